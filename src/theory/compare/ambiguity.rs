//! The search for a word with two trees, on the grammar as written.
//!
//! It computes slices as the comparison does, but keeps unit and ε-rules. A word has two trees exactly
//! when, somewhere in it, two rules or two cuts of one rule yield the same letters: that is, when a
//! union of slices holds fewer words than its parts together.

use super::Budget;
use super::sample::probes::{LONGEST_PROBE, Probes};
use super::slices::{DagBuilder, Node, splits};
use crate::base::{Meter, OutOfWork, Word, graph};
use crate::theory::grammar::parsing::quick::lr1_conflict;
use crate::theory::grammar::{
    Forest, Grammar, Nonterminal, Shortest, Symbol, Tree, analysis, split_long_bodies, transform,
};

pub(crate) enum Ambiguity {
    /// The trees are missing if they are too large to build.
    Witness { word: Word, trees: Option<[Tree; 2]> },
    /// The grammar is LR(1), which proves that it has none.
    Impossible,
    /// Every word up to this length has at most one tree.
    NoneUpTo(usize),
}

pub(crate) fn ambiguity(grammar: &Grammar, budget: &Budget) -> Ambiguity {
    if lr1_conflict(&transform::reduce(grammar), &mut budget.conversion()) == Ok(None) {
        return Ambiguity::Impossible;
    }
    let two_trees = |word: &Word| {
        let mut meter = budget.probes();
        Forest::new(grammar, word, &mut meter).and_then(|forest| forest.trees(2, &mut meter))
    };
    let short = transform::reduce(&split_long_bodies(grammar));
    let search = Search::new(&short);
    let (depth, word) = search.run(Aim::ShortestWord, budget);
    // Deep in a large grammar, a short overlap may lie behind a long context.
    let word = word.or_else(|| search.run(Aim::ShortestOverlap, budget).1).or_else(|| {
        const MOST_RULES: usize = 50;
        let probes = Probes::beyond(depth, grammar);
        let rules = probes.untried_rules().into_iter().take(MOST_RULES).filter(|rule| rule.0 <= LONGEST_PROBE);
        rules.map(|rule| probes.word_through(rule.1)).find(|word| two_trees(word).is_ok_and(|trees| trees.len() == 2))
    });
    match word.map(|word| (two_trees(&word), word)) {
        Some((Ok(trees), word)) if trees.len() == 2 => Ambiguity::Witness { word, trees: trees.try_into().ok() },
        Some((Err(OutOfWork), word)) => Ambiguity::Witness { word, trees: None },
        // The plain parser does not confirm it, so nothing is known.
        Some((Ok(_), _)) => Ambiguity::NoneUpTo(0),
        None => Ambiguity::NoneUpTo(depth),
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Aim {
    /// Nonterminals are searched by the length of a whole word through them.
    ShortestWord,
    /// They are searched by the length of their own words, however long their contexts are.
    ShortestOverlap,
}

struct Search<'a> {
    /// Reduced, and every body is ε, one symbol, or two nonterminals.
    grammar: &'a Grammar,
    shortest: Shortest<'a>,
    /// Each nonterminal comes after those that it derives without any letter around them.
    order: Vec<Nonterminal>,
    /// Of the nonterminals that derive themselves, the one in the shortest word, and that word's length.
    cycle: Option<(u64, Nonterminal)>,
}

impl<'a> Search<'a> {
    fn new(grammar: &'a Grammar) -> Self {
        let (nullable, shortest) = (analysis::nullable(grammar), Shortest::new(grammar));
        let mut edges = vec![Vec::new(); grammar.nonterminal_count()];
        for rule in grammar.rules() {
            let parts: Vec<Nonterminal> = rule.nonterminals().collect();
            let alone = (0..parts.len()).filter(|&kept| parts.len() == 1 || nullable.contains(parts[1 - kept]));
            edges[rule.head.index()].extend(alone.map(|kept| parts[kept].index()));
        }
        let components = graph::components(&edges);
        let cyclic = components
            .iter()
            .filter(|members| graph::is_cyclic(members, &edges))
            .flatten()
            .copied()
            .map(Nonterminal::new);
        let through = |one: Nonterminal| {
            Some((shortest.length_around(one)?.saturating_add(shortest.length_of(&[one.into()])?), one))
        };
        let cycle = cyclic.filter_map(through).min();
        let order = components
            .into_iter()
            .flatten()
            .map(Nonterminal::new)
            .filter(|&one| shortest.length_around(one).is_some())
            .collect();
        Self { grammar, shortest, order, cycle }
    }

    /// `middle` in the shortest context of `head`.
    fn in_context(&self, head: Nonterminal, middle: &[crate::base::Letter]) -> Word {
        let (before, after) = self.shortest.words_around(head);
        [&before[..], middle, &after].concat()
    }

    /// The last length that was searched in full, and a word with two trees.
    fn run(&self, aim: Aim, budget: &Budget) -> (usize, Option<Word>) {
        let around = |head: Nonterminal| self.shortest.length_around(head).unwrap_or(u64::MAX);
        let margin = |head: Nonterminal| if aim == Aim::ShortestWord { around(head) } else { 0 };
        let mut order = self.order.clone();
        order.retain(|&head| around(head) <= LONGEST_PROBE);
        order.sort_by_key(|&head| std::cmp::Reverse(margin(head)));
        let mut table =
            Table { builder: DagBuilder::new(), slices: vec![Vec::new(); self.grammar.nonterminal_count()] };
        let (rules, mut meter) = (self.grammar.rules_by_head(), budget.ambiguity(self.grammar.size()));
        let cycle = self.cycle.filter(|cycle| cycle.0 <= LONGEST_PROBE);
        let cyclic_word = || cycle.map(|(_, one)| self.in_context(one, &self.shortest.word_of(&[one.into()])));
        for total in 0..=budget.max_length {
            if cycle.is_some_and(|cycle| cycle.0 <= total as u64) {
                break;
            }
            for &head in order.iter().filter(|&&head| margin(head) <= total as u64) {
                let bodies = rules[head.index()].iter().map(|&id| &self.grammar.rule(id).body[..]);
                match table.derive(head, bodies, total - margin(head) as usize, &mut meter) {
                    Ok(None) => {}
                    Ok(Some(shared)) => return (total, Some(self.in_context(head, &shared))),
                    Err(OutOfWork) => return (total.saturating_sub(1), cyclic_word()),
                }
            }
        }
        (budget.max_length, cyclic_word())
    }
}

struct Table {
    builder: DagBuilder,
    /// For each nonterminal, its slices that are not empty, by rising length from 0.
    slices: Vec<Vec<(usize, Node)>>,
}

impl Table {
    /// Adds a slice, or returns a word that arises in two ways.
    fn derive<'b>(
        &mut self,
        head: Nonterminal,
        bodies: impl Iterator<Item = &'b [Symbol]>,
        length: usize,
        meter: &mut Meter,
    ) -> Result<Option<Word>, OutOfWork> {
        let mut parts = Vec::new();
        for body in bodies {
            meter.charge(1)?;
            match *body {
                [] => parts.extend((length == 0).then_some(Node::EMPTY_WORD)),
                [Symbol::Letter(letter)] => {
                    parts.extend((length == 1).then(|| self.builder.node([(letter, Node::EMPTY_WORD)])))
                }
                [Symbol::Nonterminal(only)] => parts.extend(
                    self.slices[only.index()].iter().rev().find(|slice| slice.0 == length).map(|slice| slice.1),
                ),
                [Symbol::Nonterminal(left), Symbol::Nonterminal(right)] => {
                    for (left, right) in splits(&self.slices[left.index()], &self.slices[right.index()], length) {
                        parts.push(if right.0 == 0 {
                            left.1
                        } else {
                            self.builder.concatenation(left.1, right.1, meter)?
                        });
                    }
                }
                _ => unreachable!("bodies were split"),
            }
        }
        let mut slice = Node::NOTHING;
        for part in parts {
            let union = self.builder.union(slice, part, meter)?;
            if self.builder.has_overlapped() {
                return Ok(self.builder.dag().shared_word(slice, part));
            }
            slice = union;
        }
        self.slices[head.index()].extend((slice != Node::NOTHING).then_some((length, slice)));
        Ok(None)
    }
}
