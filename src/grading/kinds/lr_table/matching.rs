//! Finds out which of a student's states is which.

use std::collections::{BTreeMap, BTreeSet};

use crate::base::{OrderedSet, Word};
use crate::theory::grammar::RuleId;
use crate::theory::grammar::parsing::{Action, Column, LrTable, Method};

type Row = BTreeMap<Column, BTreeSet<Action>>;

#[derive(Clone)]
pub(super) struct Written {
    pub table: LrTable,
    pub names: Vec<String>,
    /// Where each row stood in the answer. A state that the answer lacks stood nowhere.
    places: Vec<Option<usize>>,
}

fn entered(row: &Row) -> impl Iterator<Item = (&Column, usize)> {
    let cells = row.iter().flat_map(|(column, actions)| actions.iter().map(move |action| (column, action)));
    cells.filter_map(|(column, action)| if let Action::Enter(state) = action { Some((column, *state)) } else { None })
}

/// From 0 to 1, whatever states they enter.
fn likeness(first: &Row, second: &Row) -> f64 {
    let plain = |actions: &BTreeSet<Action>| {
        BTreeSet::from_iter(actions.iter().map(|&it| if let Action::Enter(_) = it { Action::Enter(0) } else { it }))
    };
    let shared =
        first.iter().filter_map(|(column, own)| Some(if plain(own) == plain(second.get(column)?) { 1.0 } else { 0.3 }));
    shared.sum::<f64>() / first.len().max(second.len()).max(1) as f64
}

impl Written {
    /// With one way to accept, of those that books have.
    pub fn new(table: &LrTable, names: &OrderedSet<String>, accepting: RuleId, method: Method) -> Self {
        let (mut table, end) = (table.clone(), Column::Ahead(Word::new()));
        for actions in table.0.iter_mut().flat_map(Row::values_mut) {
            actions.take(&Action::Reduce(accepting)).into_iter().for_each(|_| _ = actions.insert(Action::Accept));
        }
        // Some shift the end, into a state that does nothing but accept.
        let only_accepts =
            Vec::from_iter(table.0.iter().map(|row| row.values().flatten().all(|it| *it == Action::Accept)));
        let mut after_end = BTreeSet::new();
        for row in &mut table.0 {
            let shifted = entered(row).find(|way| *way.0 == end && only_accepts[way.1]).map(|way| way.1);
            if let Some((state, actions)) = shifted.zip(row.get_mut(&end)) {
                actions.remove(&Action::Enter(state));
                actions.insert(Action::Accept);
                after_end.insert(state);
            }
            // An LR(0) parser does not look ahead.
            if method == Method::Lr0 && row.get(&end).is_some_and(|actions| actions.contains(&Action::Accept)) {
                row.iter_mut().filter(|cell| *cell.0 != end).for_each(|cell| _ = cell.1.remove(&Action::Accept));
                row.retain(|_, actions| !actions.is_empty());
            }
        }
        let is_entered = BTreeSet::from_iter(table.0.iter().flat_map(entered).map(|way| way.1));
        let is_idle = |state: &usize| table.0[*state].is_empty() || after_end.contains(state);
        let kept =
            Vec::from_iter((0..names.len()).filter(|state| is_entered.contains(state) || !is_idle(state)).map(Some));
        Self { places: (0..names.len()).map(Some).collect(), names: names.iter().cloned().collect(), table }
            .reordered(&kept)
    }

    pub fn is_missing(&self, state: usize) -> bool {
        self.places[state].is_none()
    }

    /// `order` must name every state that is entered.
    fn reordered(&self, order: &[Option<usize>]) -> Self {
        let new = BTreeMap::from_iter(order.iter().enumerate().filter_map(|(new, old)| Some(((*old)?, new))));
        let renamed = |action: &Action| if let Action::Enter(old) = action { Action::Enter(new[old]) } else { *action };
        let row = |old: usize| {
            self.table.0[old].iter().map(|cell| (cell.0.clone(), cell.1.iter().map(renamed).collect())).collect()
        };
        Self {
            table: LrTable(order.iter().map(|old| old.map(row).unwrap_or_default()).collect()),
            names: order
                .iter()
                .enumerate()
                .map(|(new, old)| old.map_or(new.to_string(), |old| self.names[old].clone()))
                .collect(),
            places: order.iter().map(|old| self.places[(*old)?]).collect(),
        }
    }

    pub fn in_written_order(&self) -> Self {
        let mut order = Vec::from_iter((0..self.names.len()).filter(|&state| !self.is_missing(state)).map(Some));
        order.sort_by_key(|state| state.map(|state| self.places[state]));
        self.reordered(&order)
    }

    /// The states of `partners` first, and then the others.
    fn with_first(&self, mut partners: Vec<Option<usize>>) -> Self {
        let others = Vec::from_iter((0..self.names.len()).map(Some).filter(|state| !partners.contains(state)));
        partners.extend(others);
        self.reordered(&partners)
    }

    /// Each state at the place that its number says.
    pub fn by_numbers(&self, count: usize) -> Self {
        self.with_first((0..count).map(|state| self.names.iter().position(|name| *name == state.to_string())).collect())
    }

    /// Each state at the place of the right one that it is most like.
    ///
    /// A pair counts more if the same cell of a known pair enters it. In a right table some such pair is always fully
    /// alike, and so is taken first. The walk from the start then finds the one numbering that fits.
    pub fn arranged_like(&self, due: &LrTable) -> Self {
        let (own, is_entered) =
            (&self.table.0, BTreeSet::from_iter(self.table.0.iter().flat_map(entered).map(|way| way.1)));
        let mut scores =
            Vec::from_iter(due.0.iter().map(|row| Vec::from_iter(own.iter().map(|it| 2.0 * likeness(row, it)))));
        (0..own.len()).filter(|state| !is_entered.contains(state)).for_each(|start| scores[0][start] += 1.0);
        let (mut partners, mut is_taken) = (vec![None; due.0.len()], vec![false; own.len()]);
        let mut votes = BTreeSet::new();
        loop {
            let open = (0..due.0.len()).filter(|&right| partners[right].is_none());
            let pairs = open.flat_map(|right| (0..own.len()).filter(|&it| !is_taken[it]).map(move |it| (right, it)));
            let best = pairs.rev().max_by(|a, b| scores[a.0][a.1].total_cmp(&scores[b.0][b.1]));
            let Some((right, state)) = best.filter(|pair| scores[pair.0][pair.1] > 0.0) else { break };
            (partners[right], is_taken[state]) = (Some(state), true);
            for (column, next) in entered(&due.0[right]) {
                for (_, its) in entered(&own[state]).filter(|way| way.0 == column) {
                    scores[next][its] += if votes.insert((next, its)) { 1.0 } else { 0.01 };
                }
            }
        }
        self.with_first(partners)
    }
}
