//! Sets from clauses, and from other sets.

use std::sync::Arc;

use super::walk::{Part, rename_in_condition, reversed};
use super::{Condition, Draft, Factor, Nested, Number, Pattern, Set, Unsupported};
use crate::base::Alphabet;
use crate::theory::automaton::Dfa;

const MOST_CLAUSES: usize = 64;
const MOST_PARTS: usize = 2_000;

impl Set {
    pub fn new(alphabet: Alphabet, drafts: impl IntoIterator<Item = Draft>) -> Result<Self, Unsupported> {
        let mut clauses = Vec::new();
        for draft in drafts {
            let mut pending = vec![draft];
            while let Some(draft) = pending.pop() {
                if draft.size() > MOST_PARTS || clauses.len() + pending.len() >= MOST_CLAUSES {
                    return Err(Unsupported::TooLarge);
                }
                match draft.unfolded() {
                    Some(cases) => pending.extend(cases.into_iter().rev()),
                    None => clauses.push(draft.finished(&alphabet)?),
                }
            }
        }
        Ok(Self { alphabet, clauses })
    }

    /// The same set over an extension of `alphabet`.
    pub fn over(&self, alphabet: &Alphabet) -> Self {
        let mut result = Self { alphabet: alphabet.clone(), clauses: self.clauses.clone() };
        let renamed = result.alphabet.absorb(&self.alphabet);
        for clause in &mut result.clauses {
            clause.classes.iter_mut().flatten().for_each(|letter| *letter = renamed[letter.index()]);
            rename_in_condition(&mut clause.written.condition, &renamed, &result.alphabet);
            clause.written.visit(&mut |part| match part {
                Part::Number(Number::Count(Some(letter), _)) => *letter = renamed[letter.index()],
                Part::Number(_) => {}
                Part::Pattern(pattern) => {
                    for factor in pattern {
                        if let Factor::Letter(letter) = factor {
                            *letter = renamed[letter.index()];
                        }
                    }
                }
            });
            clause.length = Number::Count(None, clause.written.pattern.clone());
        }
        result
    }

    pub fn drafts(&self) -> impl Iterator<Item = Draft> + Clone {
        self.clauses.iter().map(|clause| clause.written.clone())
    }

    pub fn followed_by(&self, other: &Self) -> Result<Self, Unsupported> {
        Self::new(
            self.alphabet.clone(),
            self.drafts().flat_map(|first| other.drafts().map(move |second| first.followed_by(&second))),
        )
    }

    pub fn reversed(&self) -> Result<Self, Unsupported> {
        Self::new(
            self.alphabet.clone(),
            self.drafts().map(|draft| Draft { pattern: reversed(&draft.pattern), ..draft }),
        )
    }

    /// All words over an alphabet.
    pub fn everything(alphabet: &Alphabet) -> Result<Self, Unsupported> {
        let mut draft = Draft::new();
        draft.pattern = vec![Factor::variable(draft.new_variable("w"))];
        Self::new(alphabet.clone(), [draft])
    }

    pub fn complement(self) -> Result<Self, Unsupported> {
        Self::everything(&self.alphabet)?.restricted_by(self, false)
    }

    pub fn starred(&self) -> Result<Self, Unsupported> {
        let nested = Arc::new(Nested { set: self.clone(), is_starred: true });
        Self::everything(&self.alphabet)?.restricted(true, |word| Condition::Member(word, nested.clone()))
    }

    /// The words that are in another set, or that are not.
    pub fn restricted_by(&self, other: Self, is_inside: bool) -> Result<Self, Unsupported> {
        let nested = Arc::new(Nested { set: other, is_starred: false });
        self.restricted(is_inside, |word| Condition::Member(word, nested.clone()))
    }

    /// The words that are in a regular language, or that are not.
    pub fn restricted_to(&self, dfa: Dfa, name: &str, is_inside: bool) -> Result<Self, Unsupported> {
        let dfa = Arc::new(dfa);
        self.restricted(is_inside, |word| Condition::Matches(word, dfa.clone(), name.to_owned()))
    }

    fn restricted(&self, is_inside: bool, said_of: impl Fn(Pattern) -> Condition) -> Result<Self, Unsupported> {
        let restrict = |mut draft: Draft| {
            let holds = said_of(draft.pattern.clone());
            draft.require(if is_inside { holds } else { !holds });
            draft
        };
        Self::new(self.alphabet.clone(), self.drafts().map(restrict))
    }
}
