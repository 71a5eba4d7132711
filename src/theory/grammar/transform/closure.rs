//! Union, concatenation, star and reversal.

use crate::theory::grammar::{Grammar, Nonterminal, Symbol};

/// A new start symbol above the rules of all parts, whose nonterminals are renamed apart.
/// `bodies` gets the new start symbol and those of the parts.
fn joined(parts: &[Grammar], bodies: impl FnOnce(Symbol, Vec<Symbol>) -> Vec<Vec<Symbol>>) -> Grammar {
    let mut alphabet = crate::base::Alphabet::default();
    for part in parts {
        alphabet.absorb(&part.alphabet);
    }
    let mut result = Grammar::new(alphabet, "S");
    let mut starts = Vec::new();
    for (index, part) in parts.iter().enumerate() {
        let part = part.over(&result.alphabet);
        let rename = |old: Nonterminal| match result.nonterminal(part.name(old)) {
            None => result.intern(part.name(old)),
            Some(_) if part.name(old).chars().all(char::is_alphabetic) => {
                result.fresh(&format!("{}_{}", part.name(old), index + 1))
            }
            Some(taken) => result.fresh_like(taken),
        };
        let renamed: Vec<Nonterminal> = part.nonterminals().map(rename).collect();
        let symbol = |&old: &Symbol| old.map_nonterminal(|old| renamed[old.index()]);
        for rule in part.rules() {
            result.add(renamed[rule.head.index()], rule.body.iter().map(symbol).collect());
        }
        starts.push(symbol(&part.start.into()));
    }
    for body in bodies(result.start.into(), starts) {
        result.add(result.start, body);
    }
    result
}

pub(crate) fn union(parts: &[Grammar]) -> Grammar {
    joined(parts, |_, starts| starts.into_iter().map(|start| vec![start]).collect())
}

pub(crate) fn concatenation(parts: &[Grammar]) -> Grammar {
    joined(parts, |_, starts| vec![starts])
}

pub(crate) fn star(part: &Grammar) -> Grammar {
    joined(std::slice::from_ref(part), |own, starts| vec![vec![starts[0], own], Vec::new()])
}

pub(crate) fn reversal(grammar: &Grammar) -> Grammar {
    let mut result = grammar.without_rules();
    for rule in grammar.rules() {
        result.add(rule.head, rule.body.iter().rev().copied().collect());
    }
    result
}
