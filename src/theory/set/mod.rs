//! Set-builder descriptions such as `{ a^i b^j | i != j }`: membership, and words by length.
//!
//! A clause is a pattern of letters and variables, and a condition on the variables. Everything
//! numeric about a word, such as its exponents and the letter counts of its variables, is found by
//! bisecting intervals ([`solve`]), so no search tries all words. Many sets also [`compile`] to a grammar.

mod algebra;
mod compile;
mod draft;
mod evaluate;
mod instance;
mod interval;
mod matching;
mod shape;
mod solve;
#[cfg(test)]
mod tests;
mod walk;

pub(crate) use draft::{Draft, Unsupported};
pub(crate) use shape::Piece;
pub(crate) use walk::reversed;

use std::sync::Arc;

use crate::base::{Alphabet, Letter, Meter, OutOfWork, id};
use crate::theory::automaton::Dfa;

id! {
    /// A variable that ranges over 0, 1, 2, …
    Counter
}

id! {
    /// A variable that ranges over all words.
    WordVariable
}

pub(crate) type Pattern = Vec<Factor>;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Factor {
    Letter(Letter),
    Variable { name: WordVariable, is_reversed: bool },
    Power(Pattern, Number),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Number {
    Constant(u32),
    Counter(Counter),
    Apply(Operator, Box<[Number; 2]>),
    Absolute(Box<Number>),
    Factorial(Box<Number>),
    /// How often a letter occurs; without one, the length.
    Count(Option<Letter>, Pattern),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Operator {
    Add,
    Subtract,
    Multiply,
    /// Exact: `3 / 2` is not a whole number.
    Divide,
    Remainder,
    Power,
    Min,
    Max,
}

#[derive(Clone, Debug)]
pub(crate) enum Condition {
    All(Vec<Condition>),
    Any(Vec<Condition>),
    Not(Box<Condition>),
    Equal(Number, Number),
    Less(Number, Number),
    Prime(Number),
    Same(Pattern, Pattern),
    /// The pattern has no other letters than these.
    Over(Pattern, Vec<Letter>),
    /// With the regular expression as it was typed.
    Matches(Pattern, Arc<Dfa>, String),
    Member(Pattern, Arc<Nested>),
}

/// A set within a condition. It shares no variable with the clause around it.
#[derive(Debug)]
pub(crate) struct Nested {
    pub set: Set,
    /// Any number of its words in a row.
    pub is_starred: bool,
}

/// One `{ pattern | condition }`. Its readers bound its size, so that it can be walked recursively.
#[derive(Clone, Debug)]
pub(crate) struct Clause {
    pub written: Draft,
    /// Letters that the condition cannot tell apart. Of a word variable, only their total is known.
    classes: Vec<Vec<Letter>>,
    /// For each counter, whether the pattern depends on it.
    is_visible: Vec<bool>,
    /// How often each word variable stands in the pattern; twice for one under an exponent.
    uses: Vec<usize>,
    /// For each word variable, whether it stands under an exponent, which may be 0.
    may_vanish: Vec<bool>,
    /// The condition looks at more of a word than its letter counts.
    compares_words: bool,
    constants: Vec<u32>,
    length: Number,
}

/// A union of clauses.
#[derive(Clone, Debug)]
pub(crate) struct Set {
    pub alphabet: Alphabet,
    pub clauses: Vec<Clause>,
}

impl Set {
    pub fn accepts(&self, word: &[Letter], meter: &mut Meter) -> Result<bool, OutOfWork> {
        for clause in &self.clauses {
            if clause.accepts(word, meter)? {
                return Ok(true);
            }
        }
        Ok(false)
    }
}

impl Nested {
    fn accepts(&self, word: &[Letter], meter: &mut Meter) -> Result<bool, OutOfWork> {
        if !self.is_starred {
            return self.set.accepts(word, meter);
        }
        // Where a row of words can end.
        let mut cuts = vec![0];
        for end in 1..=word.len() {
            let is_cut = cuts
                .iter()
                .rev()
                .try_fold(false, |any, &start| Ok(any || self.set.accepts(&word[start..end], meter)?))?;
            cuts.extend(is_cut.then_some(end));
        }
        Ok(cuts.last() == Some(&word.len()))
    }
}

impl Number {
    pub fn apply(self, operator: Operator, other: Number) -> Self {
        Self::Apply(operator, Box::new([self, other]))
    }
}

impl Factor {
    pub fn variable(name: WordVariable) -> Self {
        Self::Variable { name, is_reversed: false }
    }
}

impl std::ops::Not for Condition {
    type Output = Self;

    fn not(self) -> Self {
        match self {
            Self::Not(inner) => *inner,
            other => Self::Not(Box::new(other)),
        }
    }
}
