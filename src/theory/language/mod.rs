//! A description of a language, whatever its shape.

mod canonical;
mod isomorphism;

pub(crate) use canonical::{Canonical, Structure};
pub(crate) use isomorphism::Skeleton;

use std::borrow::Cow;

use crate::base::{Alphabet, Letter, Meter, OutOfWork};
use crate::theory::automaton::{Automaton, Runner};
use crate::theory::grammar::{Earley, Grammar};
use crate::theory::set::Set;

#[derive(Clone, Debug)]
pub(crate) enum Description {
    Grammar(Grammar),
    Automaton(Automaton),
    Set(Set),
}

impl Description {
    pub fn alphabet(&self) -> &Alphabet {
        match self {
            Self::Grammar(grammar) => &grammar.alphabet,
            Self::Automaton(automaton) => &automaton.alphabet,
            Self::Set(set) => &set.alphabet,
        }
    }

    /// The same description over an extension of `alphabet`.
    pub fn over(&self, alphabet: &Alphabet) -> Self {
        match self {
            Self::Grammar(grammar) => Self::Grammar(grammar.over(alphabet)),
            Self::Automaton(automaton) => Self::Automaton(automaton.over(alphabet)),
            Self::Set(set) => Self::Set(set.over(alphabet)),
        }
    }

    /// Not every set has one.
    pub fn to_grammar(&self, meter: &mut Meter) -> Result<Option<Cow<'_, Grammar>>, OutOfWork> {
        Ok(match self {
            Self::Grammar(grammar) => Some(Cow::Borrowed(grammar)),
            Self::Automaton(automaton) => Some(Cow::Owned(automaton.to_grammar(meter)?)),
            Self::Set(set) => set.to_grammar().map(Cow::Owned),
        })
    }

    pub fn recogniser(&self) -> Recogniser {
        match self {
            Self::Grammar(grammar) => Recogniser::Earley(Earley::new(grammar)),
            Self::Automaton(automaton) => Recogniser::Runner(Box::new(Runner::new(automaton))),
            Self::Set(set) => Recogniser::Set(set.clone()),
        }
    }
}

/// Decides one word at a time, on the description as it was written.
#[derive(Clone, Debug)]
pub(crate) enum Recogniser {
    Earley(Earley),
    Runner(Box<Runner>),
    Set(Set),
}

impl Recogniser {
    /// Enough for a word of some hundred letters under a highly ambiguous grammar.
    pub const STEPS_FOR_ONE_WORD: u64 = 30_000_000;

    pub fn accepts(&self, word: &[Letter], meter: &mut Meter) -> Result<bool, OutOfWork> {
        match self {
            Self::Earley(earley) => earley.accepts(word, meter),
            Self::Runner(runner) => runner.accepts(word, meter),
            Self::Set(set) => set.accepts(word, meter),
        }
    }

    /// [`Self::accepts`] with a meter of its own.
    pub fn decide(&self, word: &[Letter]) -> Result<bool, OutOfWork> {
        self.accepts(word, &mut Meter::new(Self::STEPS_FOR_ONE_WORD))
    }
}
