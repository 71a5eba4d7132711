//! The table of a predictive parser.

use std::collections::{BTreeMap, BTreeSet};

use super::sets::{Prefixes, Sets};
use crate::base::{Meter, OrderedSet, OutOfWork, Word};
use crate::theory::grammar::{Grammar, Nonterminal, RuleId};

/// The cells that are not empty. Beyond one letter of lookahead it is the strong table, with one row per nonterminal.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct LlTable(pub BTreeMap<(Nonterminal, Word), BTreeSet<RuleId>>);

impl LlTable {
    pub fn new(grammar: &Grammar, sets: &Sets, meter: &mut Meter) -> Result<Self, OutOfWork> {
        let mut table = Self::default();
        for (id, rule) in grammar.numbered_rules() {
            for ahead in sets.predicting(rule, meter)? {
                table.0.entry((rule.head, ahead)).or_default().insert(id);
            }
        }
        Ok(table)
    }

    pub fn conflicts(&self) -> impl Iterator<Item = (&(Nonterminal, Word), &BTreeSet<RuleId>)> {
        self.0.iter().filter(|cell| cell.1.len() > 1)
    }
}

/// Two rules that apply on the same lookahead in the same place of a leftmost derivation. Just the LL(k) grammars have none.
pub(crate) fn clash(grammar: &Grammar, k: usize, meter: &mut Meter) -> Result<Option<([RuleId; 2], Word)>, OutOfWork> {
    let (sets, rules) = (Sets::new(grammar, k, meter)?, grammar.rules_by_head());
    // Each nonterminal with what can follow it in one such place.
    let mut places = OrderedSet::from_iter([(grammar.start, Prefixes::from([Word::new()]))]);
    for index in 0.. {
        let Some((head, then)) = places.get_index(index).cloned() else { break };
        let mut taken: BTreeMap<Word, RuleId> = BTreeMap::new();
        for &id in &rules[head.index()] {
            let body = &grammar.rule(id).body;
            for ahead in sets.before(body, &then, meter)? {
                if let Some(other) = taken.insert(ahead.clone(), id) {
                    return Ok(Some(([other, id], ahead)));
                }
            }
            for (place, used) in body.iter().enumerate().filter_map(|it| Some((it.0, it.1.nonterminal()?))) {
                places.insert((used, sets.before(&body[place + 1..], &then, meter)?));
            }
        }
    }
    Ok(None)
}
