//! The sets, states and tables of LL and LR parsers, as textbooks build them. [`quick`] only looks for a first conflict.

mod items;
mod ll;
mod lr;
pub(crate) mod quick;
mod sets;
#[cfg(test)]
mod tests;
pub(crate) mod trace;

pub(crate) use items::{Collection, Item, Items, Lr};
pub(crate) use ll::{LlTable, clash};
pub(crate) use lr::{Action, Column, LrTable};
pub(crate) use sets::{Prefixes, Sets};

use super::Grammar;
use crate::base::{Meter, OutOfWork};

/// The most letters that a parser looks ahead.
pub(crate) const LONGEST_LOOKAHEAD: usize = 3;

/// What building one table may cost.
pub(crate) fn allowance() -> Meter {
    Meter::new(5_000_000)
}

/// A way to parse, with its lookahead.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Method {
    Ll(usize),
    Lr0,
    Slr,
    Lalr,
    Lr(usize),
}

impl Method {
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        let lookaheads = || 1..=LONGEST_LOOKAHEAD;
        lookaheads().map(Self::Ll).chain([Self::Lr0, Self::Slr, Self::Lalr]).chain(lookaheads().map(Self::Lr))
    }

    /// How many letters head a column of its table.
    pub fn lookahead(self) -> usize {
        if let Self::Ll(k) | Self::Lr(k) = self { k } else { 1 }
    }

    pub fn is_top_down(self) -> bool {
        matches!(self, Self::Ll(_))
    }

    pub fn has_lookaheads_in_items(self) -> bool {
        matches!(self, Self::Lalr | Self::Lr(_))
    }

    /// As exercise files spell it.
    pub fn key(self) -> String {
        match self {
            Self::Ll(k) => format!("ll{k}"),
            Self::Lr(k) => format!("lr{k}"),
            _ => format!("{self:?}").to_lowercase(),
        }
    }

    /// As books spell it.
    pub fn name(self) -> String {
        match self {
            Self::Ll(k) => format!("LL({k})"),
            Self::Lr0 => "LR(0)".to_owned(),
            Self::Slr => "SLR(1)".to_owned(),
            Self::Lalr => "LALR(1)".to_owned(),
            Self::Lr(k) => format!("LR({k})"),
        }
    }

    /// Whether it never has a choice in this grammar.
    pub fn suits(self, grammar: &Grammar, meter: &mut Meter) -> Result<bool, OutOfWork> {
        if let Self::Ll(k) = self {
            return Ok(clash(grammar, k, meter)?.is_none());
        }
        let lr = Lr::new(grammar, self, meter)?;
        Ok(LrTable::new(&lr, &lr.collection(meter)?, meter)?.conflicts().next().is_none())
    }
}
