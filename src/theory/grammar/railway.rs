//! The rules of a nonterminal as a syntax diagram, in which recursion at one end becomes a loop.

use std::collections::BTreeSet;

use super::{Grammar, Nonterminal, Symbol};
use crate::base::OrderedSet;

/// A way through takes a forward track, and then any number of times a track back and a forward one.
#[derive(Debug, PartialEq)]
pub(crate) struct Railway {
    pub forward: Vec<Vec<Symbol>>,
    /// Each in the order in which it is passed.
    pub back: Vec<Vec<Symbol>>,
}

impl Railway {
    pub fn of(grammar: &Grammar, head: Nonterminal) -> Self {
        let bodies = Vec::from_iter(grammar.rules().filter(|rule| rule.head == head).map(|rule| rule.body.clone()));
        let mirrored =
            |tracks: &[Vec<Symbol>]| Vec::from_iter(tracks.iter().map(|it| it.iter().rev().copied().collect()));
        let left_recursive = || {
            let Self { forward, back } = Self::looping(head, &mirrored(&bodies))?;
            Some(Self { forward: mirrored(&forward), back: mirrored(&back) })
        };
        Self::looping(head, &bodies).or_else(left_recursive).unwrap_or(Self { forward: bodies, back: Vec::new() })
    }

    /// For bodies `f` and `f b A`, with every forward track `f` and every track back `b`.
    fn looping(head: Nonterminal, bodies: &[Vec<Symbol>]) -> Option<Self> {
        let (recursive, forward): (Vec<_>, Vec<_>) =
            bodies.iter().cloned().partition(|body| body.last() == Some(&head.into()));
        let rounds = BTreeSet::from_iter(recursive.iter().map(|body| body[..body.len() - 1].to_vec()));
        let shortest = forward.iter().min_by_key(|track| track.len())?;
        let rests = recursive.iter().filter_map(|body| body[..body.len() - 1].strip_prefix(&shortest[..]));
        let is_track = |back: &&[Symbol]| forward.iter().all(|track| rounds.contains(&[track, *back].concat()));
        let back = Vec::from_iter(rests.filter(is_track).map(<[_]>::to_vec).collect::<OrderedSet<_>>());
        let all =
            BTreeSet::from_iter(forward.iter().flat_map(|track| back.iter().map(move |it| [&track[..], it].concat())));
        (!back.is_empty() && all == rounds).then_some(Self { forward, back })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{derivable, random_grammar, typed_grammar};

    #[test]
    fn the_ways_through_the_diagrams_spell_the_language() {
        let typed =
            ["S -> a | a b S", "S -> ε | S a | S b b", "S -> a | b | a S | b S", "S -> a | b | a S"].map(typed_grammar);
        let mut loops = 0;
        for grammar in typed.into_iter().chain((0..400).map(random_grammar)) {
            let mut walked = grammar.without_rules();
            for head in grammar.nonterminals() {
                let (Railway { forward, back }, again) = (Railway::of(&grammar, head), walked.fresh("Again"));
                loops += usize::from(!back.is_empty());
                forward.iter().for_each(|track| _ = walked.add(head, [&track[..], &[again.into()]].concat()));
                back.iter().for_each(|track| _ = walked.add(again, [&track[..], &[head.into()]].concat()));
                walked.add(again, Vec::new());
            }
            assert_eq!(derivable(&walked, 5), derivable(&grammar, 5));
        }
        assert!(loops > 10, "{loops}");
    }
}
