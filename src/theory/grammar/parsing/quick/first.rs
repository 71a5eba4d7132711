//! FIRST sets, and sets of lookaheads.

use super::Lookahead;
use crate::base::{Letter, Meter, OutOfWork};
use crate::theory::grammar::{Grammar, Symbol, analysis};

/// A bit for the end of the input, then one per letter.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Lookaheads(Vec<u64>);

impl Lookaheads {
    pub fn none(grammar: &Grammar) -> Self {
        Self(vec![0; grammar.alphabet.len() / 64 + 1])
    }

    pub fn with(mut self, lookahead: Lookahead) -> Self {
        let bit = lookahead.map_or(0, |letter| letter.index() + 1);
        self.0[bit / 64] |= 1 << (bit % 64);
        self
    }

    /// Returns whether the set grew.
    pub fn absorb(&mut self, other: &Self) -> bool {
        let grows = self.0.iter().zip(&other.0).any(|(own, new)| new & !own != 0);
        self.0.iter_mut().zip(&other.0).for_each(|(own, new)| *own |= new);
        grows
    }

    pub fn shared_with(&self, other: &Self) -> Option<Lookahead> {
        let (block, bits) = self.0.iter().zip(&other.0).map(|(a, b)| a & b).enumerate().find(|entry| entry.1 != 0)?;
        Some((64 * block + bits.trailing_zeros() as usize).checked_sub(1).map(Letter::new))
    }
}

pub(super) struct First<'a> {
    grammar: &'a Grammar,
    nullable: analysis::Rounds,
    sets: Vec<Lookaheads>,
}

impl<'a> First<'a> {
    pub fn new(grammar: &'a Grammar, meter: &mut Meter) -> Result<Self, OutOfWork> {
        let sets = vec![Lookaheads::none(grammar); grammar.nonterminal_count()];
        let mut first = Self { grammar, nullable: analysis::nullable(grammar), sets };
        let uses = grammar.rules_by_use();
        let mut pending: Vec<_> = grammar.rules().collect();
        while let Some(rule) = pending.pop() {
            let found = first.of(&rule.body, &Lookaheads::none(grammar), meter)?;
            if first.sets[rule.head.index()].absorb(&found) {
                pending.extend(uses[rule.head.index()].iter().map(|&id| grammar.rule(id)));
            }
        }
        Ok(first)
    }

    /// What can come first in `form`, if one of `then` comes after it.
    pub fn of(&self, form: &[Symbol], then: &Lookaheads, meter: &mut Meter) -> Result<Lookaheads, OutOfWork> {
        let mut result = Lookaheads::none(self.grammar);
        for &symbol in form {
            meter.charge(1 + result.0.len() / 8)?;
            match symbol {
                Symbol::Letter(letter) => return Ok(result.with(Some(letter))),
                Symbol::Nonterminal(used) => {
                    result.absorb(&self.sets[used.index()]);
                    if !self.nullable.contains(used) {
                        return Ok(result);
                    }
                }
            }
        }
        result.absorb(then);
        Ok(result)
    }
}
