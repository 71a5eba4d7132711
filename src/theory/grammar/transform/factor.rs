//! Left factoring.

use super::emit;
use crate::base::{Meter, OrderedMap, OutOfWork};
use crate::theory::grammar::{Grammar, Nonterminal, Symbol};

/// Bodies that begin alike share their longest common beginning, and a new nonterminal derives what is left of them.
pub(super) fn left_factor(grammar: &Grammar, meter: &mut Meter) -> Result<Grammar, OutOfWork> {
    let mut result = grammar.without_rules();
    let mut pending: OrderedMap<Nonterminal, Vec<&[Symbol]>> = OrderedMap::default();
    grammar.rules().for_each(|rule| pending.entry(rule.head).or_default().push(&rule.body));
    for index in 0.. {
        let Some((&head, bodies)) = pending.get_index(index) else { break };
        let mut groups: OrderedMap<Option<&Symbol>, Vec<&[Symbol]>> = OrderedMap::default();
        bodies.iter().for_each(|body| groups.entry(body.first()).or_default().push(body));
        for group in groups.into_values() {
            let shared =
                (0..group[0].len()).take_while(|&at| group.iter().all(|body| body.get(at) == group[0].get(at))).count();
            meter.charge(group.len() * (1 + shared))?;
            let rest = (group.len() > 1).then(|| result.fresh_like(head));
            emit(&mut result, head, group[0][..shared].iter().copied().chain(rest.map(Symbol::from)).collect(), meter)?;
            pending.extend(rest.map(|rest| (rest, group.iter().map(|body| &body[shared..]).collect())));
        }
    }
    Ok(result)
}
