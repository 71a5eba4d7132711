//! Knuth's canonical LR(1) automaton. States are never merged, as LALR would.

use std::collections::BTreeMap;

use super::first::{First, Lookaheads};
use super::{Action, Conflict};
use crate::base::{Meter, OrderedMap, OutOfWork};
use crate::theory::grammar::{Grammar, RuleId, Symbol};

/// Rules with the position of their dot, and their lookaheads.
type Items = BTreeMap<(RuleId, usize), Lookaheads>;

/// The conflict that a shortest stack leads to.
pub(crate) fn lr1_conflict(grammar: &Grammar, meter: &mut Meter) -> Result<Option<Conflict>, OutOfWork> {
    let mut grammar = grammar.clone();
    let root = grammar.fresh_like(grammar.start);
    let accepting = grammar.add(root, vec![grammar.start.into()]);
    let (first, rules) = (First::new(&grammar, meter)?, grammar.rules_by_head());

    // Each state's kernel, with the state and symbol that it was first reached by.
    let mut states: OrderedMap<Items, Option<(usize, Symbol)>> = OrderedMap::default();
    states.insert(Items::from([((accepting, 0), Lookaheads::none(&grammar).with(None))]), None);
    for state in 0.. {
        let Some((kernel, _)) = states.get_index(state) else { break };
        let mut items = kernel.clone();
        let mut pending: Vec<(RuleId, usize)> = items.keys().copied().collect();
        while let Some((id, dot)) = pending.pop() {
            let [Symbol::Nonterminal(wanted), rest @ ..] = &grammar.rule(id).body[dot..] else { continue };
            let lookaheads = first.of(rest, &items[&(id, dot)], meter)?;
            meter.charge(rules[wanted.index()].len())?;
            for &rule in &rules[wanted.index()] {
                if items.entry((rule, 0)).or_insert_with(|| Lookaheads::none(&grammar)).absorb(&lookaheads) {
                    pending.push((rule, 0));
                }
            }
        }
        items.retain(|_, lookaheads| lookaheads.shared_with(lookaheads).is_some());

        if let Some(mut conflict) = conflict_among(&items, &grammar, accepting, meter)? {
            let steps = std::iter::successors(states[state], |&(previous, _)| states[previous]);
            conflict.after = steps.map(|step| step.1).collect();
            conflict.after.reverse();
            return Ok(Some(conflict));
        }
        let mut successors: BTreeMap<Symbol, Items> = BTreeMap::new();
        meter.charge(2 * items.len())?;
        for ((id, dot), lookaheads) in items {
            if let Some(&symbol) = grammar.rule(id).body.get(dot) {
                successors.entry(symbol).or_default().insert((id, dot + 1), lookaheads);
            }
        }
        for (symbol, kernel) in successors {
            states.entry(kernel).or_insert(Some((state, symbol)));
        }
    }
    Ok(None)
}

fn conflict_among(
    items: &Items,
    grammar: &Grammar,
    accepting: RuleId,
    meter: &mut Meter,
) -> Result<Option<Conflict>, OutOfWork> {
    let reduction = |id: RuleId| if id == accepting { Action::Accept } else { Action::Reduce(id) };
    for (&(finished, _), lookaheads) in items.iter().filter(|((id, dot), _)| grammar.rule(*id).body.len() == *dot) {
        meter.charge(items.len() / 4)?;
        for (&(id, dot), others) in items {
            let (action, shared) = match grammar.rule(id).body.get(dot) {
                None if id != finished => (reduction(id), lookaheads.shared_with(others)),
                Some(&Symbol::Letter(letter)) => {
                    (Action::Shift(id), lookaheads.shared_with(&Lookaheads::none(grammar).with(Some(letter))))
                }
                _ => continue,
            };
            if let Some(lookahead) = shared {
                return Ok(Some(Conflict { after: Vec::new(), lookahead, actions: [reduction(finished), action] }));
            }
        }
    }
    Ok(None)
}
