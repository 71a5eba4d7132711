//! The LL(1) table.

use super::first::{First, Lookaheads};
use super::{Action, Conflict};
use crate::base::{Meter, OutOfWork};
use crate::theory::grammar::{Grammar, Symbol};

/// Two rules of one nonterminal that apply on the same lookahead.
pub(crate) fn ll1_conflict(grammar: &Grammar, meter: &mut Meter) -> Result<Option<Conflict>, OutOfWork> {
    let first = First::new(grammar, meter)?;
    let rules = grammar.rules_by_head();
    let mut follow = vec![Lookaheads::none(grammar); grammar.nonterminal_count()];
    follow[grammar.start.index()] = Lookaheads::none(grammar).with(None);
    // FOLLOW speaks of sentential forms, so rules that the start symbol never reaches add nothing.
    let mut pending = vec![grammar.start];
    while let Some(head) = pending.pop() {
        for body in rules[head.index()].iter().map(|&id| &grammar.rule(id).body) {
            for (place, symbol) in body.iter().enumerate() {
                if let Symbol::Nonterminal(used) = *symbol {
                    let found = first.of(&body[place + 1..], &follow[head.index()], meter)?;
                    pending.extend(follow[used.index()].absorb(&found).then_some(used));
                }
            }
        }
    }

    for (head, rules) in rules.iter().enumerate() {
        let mut earlier = Vec::new();
        for &id in rules {
            let own = first.of(&grammar.rule(id).body, &follow[head], meter)?;
            meter.charge(earlier.len() / 8)?;
            if let Some((other, lookahead)) =
                earlier.iter().find_map(|(other, set)| Some((*other, own.shared_with(set)?)))
            {
                return Ok(Some(Conflict { after: Vec::new(), lookahead, actions: [other, id].map(Action::Expand) }));
            }
            earlier.push((id, own));
        }
    }
    Ok(None)
}
