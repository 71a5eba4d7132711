//! Removes useless symbols, ε-rules and unit rules.

use super::{chomsky, emit};
use crate::base::{Meter, OrderedSet, OutOfWork, graph};
use crate::theory::grammar::{Grammar, Nonterminal, Rule, Symbol, analysis};

/// A body with more nullable symbols is split first, since k of them yield 2^k variants.
const MOST_NULLABLE_IN_BODY: usize = 6;

pub(super) fn keep_productive(grammar: &Grammar) -> Grammar {
    let productive = analysis::productive(grammar);
    grammar.filtered(|rule| rule.nonterminals().all(|used| productive.contains(used)))
}

pub(super) fn keep_reachable(grammar: &Grammar) -> Grammar {
    let reachable = analysis::reachable(grammar);
    grammar.filtered(|rule| reachable.contains(rule.head))
}

/// In this order, since dropping an unproductive rule can cut others off.
pub(crate) fn reduce(grammar: &Grammar) -> Grammar {
    keep_reachable(&keep_productive(grammar))
}

/// If the empty word is kept, a start symbol that is in no body has the only ε-rule.
pub(super) fn drop_empty_bodies(
    grammar: &Grammar,
    keeps_empty_word: bool,
    meter: &mut Meter,
) -> Result<Grammar, OutOfWork> {
    let nullable = analysis::nullable(grammar);
    let keeps_empty_word = keeps_empty_word && nullable.contains(grammar.start);
    let is_crowded =
        |rule: &Rule| rule.nonterminals().filter(|&used| nullable.contains(used)).count() > MOST_NULLABLE_IN_BODY;
    let grammar = chomsky::split(grammar, is_crowded);
    let grammar = if keeps_empty_word { chomsky::new_start(&grammar) } else { grammar };
    let nullable = analysis::nullable(&grammar);

    let mut result = grammar.without_rules();
    for rule in grammar.rules() {
        let mut variants = vec![Vec::new()];
        for &symbol in &rule.body {
            let without = if symbol.nonterminal().is_some_and(|used| nullable.contains(used)) {
                variants.clone()
            } else {
                Vec::new()
            };
            variants.iter_mut().for_each(|variant| variant.push(symbol));
            variants.extend(without);
        }
        for body in variants.into_iter().filter(|body| !body.is_empty() && *body != [rule.head.into()]) {
            emit(&mut result, rule.head, body, meter)?;
        }
    }
    // What derived nothing but ε is now a dead end.
    let productive = analysis::productive(&result);
    let mut result =
        result.filtered(|rule| rule.nonterminals().all(|used| productive.contains(used) || !nullable.contains(used)));
    if keeps_empty_word {
        result.add(result.start, Vec::new());
    }
    Ok(result)
}

/// Gives each nonterminal the other bodies of all that it reaches by unit rules.
pub(super) fn drop_unit_rules(grammar: &Grammar, meter: &mut Meter) -> Result<Grammar, OutOfWork> {
    let rules = grammar.rules_by_head();
    let mut result = grammar.without_rules();
    for head in grammar.rules().map(|rule| rule.head).collect::<OrderedSet<_>>() {
        let mut reached = OrderedSet::from_iter([head]);
        for visited in 0.. {
            let Some(&source) = reached.get_index(visited) else { break };
            for body in rules[source.index()].iter().map(|&id| &grammar.rule(id).body) {
                match body[..] {
                    [Symbol::Nonterminal(next)] => meter.charge(usize::from(reached.insert(next)))?,
                    _ => emit(&mut result, head, body.clone(), meter)?,
                }
            }
        }
    }
    Ok(result)
}

/// The nonterminals that lead to each other by unit rules.
fn unit_cycles(grammar: &Grammar) -> Vec<Vec<usize>> {
    let mut edges = vec![Vec::new(); grammar.nonterminal_count()];
    for rule in grammar.rules().filter(|rule| rule.body.len() == 1) {
        edges[rule.head.index()].extend(rule.nonterminals().map(|next| next.index()));
    }
    graph::components(&edges).into_iter().filter(|members| graph::is_cyclic(members, &edges)).collect()
}

pub(crate) fn has_unit_cycle(grammar: &Grammar) -> bool {
    !unit_cycles(grammar).is_empty()
}

/// Each cycle of unit rules becomes one nonterminal: the start symbol, or else its first.
pub(super) fn merge_unit_cycles(grammar: &Grammar) -> Grammar {
    let mut merged: Vec<Nonterminal> = grammar.nonterminals().collect();
    for members in unit_cycles(grammar) {
        let kept = if members.contains(&grammar.start.index()) { grammar.start } else { merged[members[0]] };
        members.into_iter().for_each(|member| merged[member] = kept);
    }
    let mut result = grammar.without_rules();
    for rule in grammar.rules() {
        let renamed = |&symbol: &Symbol| symbol.map_nonterminal(|one| merged[one.index()]);
        let (head, body) = (merged[rule.head.index()], Vec::from_iter(rule.body.iter().map(renamed)));
        if body != [head.into()] {
            result.add(head, body);
        }
    }
    result
}
