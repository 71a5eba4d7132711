//! A grammar for a set that is context-free by its shape.
//!
//! Proofs about a set are proofs about this grammar, so every step is exact, and gives up where it cannot be.
//!
//! 1. [`rewrite`] says complements and unequal words in terms of patterns and numbers.
//! 2. [`conditions`] splits a condition into cases, in each of which [`linear`] constraints hold together.
//! 3. A [`case`] whose constraints tie stretches of the pattern together in pairs that nest goes to [`nesting`]. One
//!    that a single counter can follow goes to [`counter`].
//! 4. What a finite automaton can check is left to a [`monitor`].

mod case;
mod conditions;
mod cone;
mod counter;
mod linear;
mod monitor;
mod nesting;
mod rewrite;
mod tags;

use self::case::Case;
use self::tags::Tags;
use super::{Clause, Nested, Set};
use crate::base::{Alphabet, Meter};
use crate::theory::grammar::{Grammar, transform};

const STEPS: u64 = 1_000_000;
/// A larger grammar would be slower to compare with than the set itself.
const LARGEST_GRAMMAR: usize = 1_500;

impl Set {
    /// There may be none even if the language is context-free.
    pub fn to_grammar(&self) -> Option<Grammar> {
        let mut compiler = Compiler { alphabet: &self.alphabet, meter: Meter::new(STEPS) };
        let grammar = compiler.set(self)?;
        transform::tidy(&grammar, &mut compiler.meter).ok().filter(|grammar| grammar.size() <= LARGEST_GRAMMAR)
    }
}

struct Compiler<'a> {
    alphabet: &'a Alphabet,
    meter: Meter,
}

impl Compiler<'_> {
    fn union(&self, mut parts: Vec<Grammar>) -> Grammar {
        parts.push(Grammar::new(self.alphabet.clone(), "S"));
        transform::union(&parts)
    }

    fn set(&mut self, set: &Set) -> Option<Grammar> {
        let parts = set.clauses.iter().map(|clause| self.clause(clause)).collect::<Option<_>>()?;
        Some(self.union(parts))
    }

    fn nested(&mut self, nested: &Nested) -> Option<Grammar> {
        let grammar = self.set(&nested.set)?;
        Some(if nested.is_starred { transform::star(&grammar) } else { grammar })
    }

    fn clause(&mut self, clause: &Clause) -> Option<Grammar> {
        const STEPS_PER_CASE: usize = 2_000;
        let mut parts = Vec::new();
        for literals in conditions::conjunctions(&clause.written.condition, false)? {
            self.meter.charge(STEPS_PER_CASE).ok()?;
            if let Some(simpler) = rewrite::simpler(clause, &literals, self.alphabet) {
                parts.push(self.set(&Set::new(self.alphabet.clone(), [simpler]).ok()?)?);
                continue;
            }
            for case in Case::all(clause, &literals)? {
                self.meter.charge(STEPS_PER_CASE).ok()?;
                parts.push(self.case(case)?);
            }
        }
        Some(self.union(parts))
    }

    fn case(&mut self, mut case: Case) -> Option<Grammar> {
        let pieces = case.split_off_pieces().into_iter().map(|piece| self.case(piece)).collect::<Option<Vec<_>>>()?;
        let tags = Tags::new(&case);
        let tagged = match (&case.members[..], case.is_one_variable()) {
            ([], false) => nesting::grammar(&case, &tags, &mut self.meter)
                .or_else(|| counter::grammar(&case, &tags, &mut self.meter))?,
            ([], true) => counter::grammar(&case, &tags, &mut self.meter)?,
            ([(_, nested)], true) if case.floors.is_empty() => {
                let (grammar, constraints) = (self.nested(nested)?, Vec::from_iter(&case.constraints));
                let dfa = monitor::automaton(&case, &tags, &constraints, &mut self.meter)?;
                dfa.restrict(&tags.put_on(&grammar), &mut self.meter).ok()?
            }
            _ => return None,
        };
        transform::tidy(&tags.take_off(&tagged, &pieces, self.alphabet), &mut self.meter).ok()
    }
}
