//! Whether the textbook LL(1) and LR(1) tables of a grammar have conflicts.
//!
//! Every answer to a task on these forms comes here, whatever its size. So this works on sets of bits, keeps no table, and
//! stops at the first conflict.

mod first;
mod ll1;
mod lr1;

pub(crate) use ll1::ll1_conflict;
pub(crate) use lr1::lr1_conflict;

use crate::base::Letter;
use crate::theory::grammar::{RuleId, Symbol};

/// The next letter, or `None` at the end of the input.
pub(crate) type Lookahead = Option<Letter>;

/// One cell of a parsing table with two entries.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Conflict {
    /// What an LR parser has on its stack by then.
    pub after: Vec<Symbol>,
    pub lookahead: Lookahead,
    pub actions: [Action; 2],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Action {
    Expand(RuleId),
    Reduce(RuleId),
    /// Read on within this rule.
    Shift(RuleId),
    Accept,
}
