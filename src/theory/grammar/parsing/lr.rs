//! The ACTION and GOTO table of an LR parser.

use std::collections::{BTreeMap, BTreeSet};

use super::Method;
use super::items::{Collection, Item, Lr};
use super::sets::Prefixes;
use crate::base::{Meter, OutOfWork, Word};
use crate::theory::grammar::{Nonterminal, RuleId, Symbol};

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Column {
    Ahead(Word),
    Goto(Nonterminal),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Action {
    /// A shift or a goto, as the column says.
    Enter(usize),
    Reduce(RuleId),
    Accept,
}

/// By state, the cells that are not empty.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct LrTable(pub Vec<BTreeMap<Column, BTreeSet<Action>>>);

impl LrTable {
    /// A state that lacks an edge lacks its entry too.
    pub fn new(lr: &Lr, collection: &Collection, meter: &mut Meter) -> Result<Self, OutOfWork> {
        let mut table = Self(vec![BTreeMap::new(); collection.states.len()]);
        for ((row, items), edges) in table.0.iter_mut().zip(&collection.states).zip(&collection.edges) {
            for (&item, ahead) in items {
                let action = match lr.rest(item).first() {
                    Some(symbol) => edges.get(symbol).copied().map(Action::Enter),
                    None if item.rule == lr.accepting => Some(Action::Accept),
                    None => Some(Action::Reduce(item.rule)),
                };
                for column in lr.columns(item, ahead, meter)? {
                    row.entry(column).or_default().extend(action);
                }
            }
            row.retain(|_, actions| !actions.is_empty());
        }
        Ok(table)
    }

    pub fn conflicts(&self) -> impl Iterator<Item = (usize, &Column, &BTreeSet<Action>)> {
        let cells = self.0.iter().enumerate().flat_map(|(state, row)| row.iter().map(move |it| (state, it.0, it.1)));
        cells.filter(|cell| cell.2.len() > 1)
    }
}

impl Lr {
    /// Those in which an item with these lookaheads calls for an entry.
    pub fn columns(&self, item: Item, ahead: &Prefixes, meter: &mut Meter) -> Result<Vec<Column>, OutOfWork> {
        let words = match (self.rest(item), self.method) {
            (&[Symbol::Nonterminal(next), ..], _) => return Ok(vec![Column::Goto(next)]),
            (rest @ [_, ..], _) => self.sets.before(rest, ahead, meter)?,
            _ if item.rule == self.accepting => Prefixes::from([Word::new()]),
            (_, Method::Lr0) => self.grammar.alphabet.letters().map(|it| vec![it]).chain([Word::new()]).collect(),
            (_, Method::Slr) => self.sets.follow[self.grammar.rule(item.rule).head.index()].clone(),
            _ => ahead.clone(),
        };
        meter.charge(1 + words.len())?;
        Ok(words.into_iter().map(Column::Ahead).collect())
    }
}
