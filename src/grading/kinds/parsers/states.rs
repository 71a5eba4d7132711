//! The item sets that a student lists, as an automaton.

use std::collections::BTreeMap;

use crate::reading::notation::parsing::Listing;
use crate::theory::grammar::parsing::{Collection, Item, Items, Lr};

/// Drops what some books have and others do not, and puts the start first.
pub(in crate::grading::kinds) fn tidied(lr: &Lr, listing: &Listing) -> Listing {
    let mut states = listing.states.clone();
    let length = lr.grammar.rule(lr.accepting).body.len();
    let (first, last) = (Item { rule: lr.accepting, dot: 0 }, Item { rule: lr.accepting, dot: length });
    // With `S' -> S $`, one more state comes after the end.
    let accepting = Vec::from_iter((0..states.len()).filter(|&state| states[state].items.contains_key(&last)));
    if let [_, _] = accepting[..]
        && let Some(&after_end) = accepting.iter().rfind(|&&state| states[state].items.len() == 1)
    {
        states.remove(after_end);
    }
    let ahead = &lr.first_kernel()[&first];
    for (_, own) in states.iter_mut().flat_map(|state| &mut state.items).filter(|it| it.0.rule == lr.accepting) {
        own.extend(ahead.iter().filter(|_| own.is_empty()).cloned().collect::<Vec<_>>());
    }
    states.sort_by_key(|state| !state.items.contains_key(&first));
    Listing { states, edges: listing.edges.clone() }
}

pub(in crate::grading::kinds) fn kernel(lr: &Lr, items: &Items) -> Items {
    items.iter().filter(|entry| lr.is_in_kernel(*entry.0)).map(|(&item, ahead)| (item, ahead.clone())).collect()
}

/// How much two sets have in common, from 0 to 1. An item counts more than all its lookaheads.
pub(in crate::grading::kinds) fn likeness(first: &Items, second: &Items) -> f64 {
    let shared = first.iter().filter_map(|(item, own)| {
        let its = second.get(item)?;
        let either = own.union(its).count();
        Some(2.0 + if either == 0 { 1.0 } else { own.intersection(its).count() as f64 / either as f64 })
    });
    shared.sum::<f64>() / (3 * first.len().max(second.len()).max(1)) as f64
}

/// The position of the state that the student calls so.
pub(in crate::grading::kinds) fn position(listing: &Listing, name: &str) -> Option<usize> {
    listing.states.iter().position(|state| state.name.as_deref() == Some(name))
}

/// A transition that is not stated leads to the state whose kernel fits best.
pub(in crate::grading::kinds) fn collection(lr: &Lr, listing: &Listing) -> Collection {
    let named = |name: &String| position(listing, name);
    let kernels = Vec::from_iter(listing.states.iter().map(|state| kernel(lr, &state.items)));
    let mut edges = vec![BTreeMap::new(); kernels.len()];
    for (state, edges) in listing.states.iter().zip(&mut edges) {
        for (symbol, due) in lr.successors(&state.items) {
            let fits = kernels.iter().map(|kernel| likeness(&due, kernel)).enumerate().filter(|fit| fit.1 > 0.0);
            edges.extend(fits.rev().max_by(|a, b| a.1.total_cmp(&b.1)).map(|best| (symbol, best.0)));
        }
    }
    for (from, symbol, to) in listing.edges.iter().filter_map(|edge| Some((named(&edge.0)?, edge.1, named(&edge.2)?))) {
        edges[from].insert(symbol, to);
    }
    Collection { states: listing.states.iter().map(|state| state.items.clone()).collect(), edges }
}
