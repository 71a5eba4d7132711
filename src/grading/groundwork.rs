//! What an answer hands on to the parts that work on it.

use crate::base::Word;
use crate::theory::grammar::parsing::{Collection, LlTable, Lr, LrTable, Sets};
use crate::theory::language::Description;

#[derive(Clone, Debug, Default)]
pub(crate) struct Groundwork {
    /// It takes the place of the target.
    pub description: Option<Description>,
    pub worked: Option<Worked>,
}

/// An answer about the target, right or wrong.
#[derive(Clone, Debug)]
pub(crate) enum Worked {
    Word(Word),
    Sets(Sets),
    LlTable(LlTable),
    States(Box<Lr>, Collection),
    LrTable(LrTable),
}

impl From<Worked> for Groundwork {
    fn from(worked: Worked) -> Self {
        Self { description: None, worked: Some(worked) }
    }
}
