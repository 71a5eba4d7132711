//! Trees of expressions: how they group operators, and their operator trees.

use std::collections::BTreeSet;
use std::ops::Range;

use super::{Grammar, Symbol, Tree};
use crate::base::{Alphabet, Letter, Word};

const BRACKETS: [[&str; 2]; 3] = [["(", ")"], ["[", "]"], ["{", "}"]];

fn depth_change(alphabet: &Alphabet, letter: Letter) -> isize {
    let side = BRACKETS.iter().find_map(|pair| pair.iter().position(|&sign| sign == alphabet.name(letter)));
    side.map_or(0, |side| 1 - 2 * side as isize)
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Associativity {
    Left,
    Right,
}

/// Levels of binary operators, the weakest first.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Precedence(pub Vec<(Option<Associativity>, Vec<Letter>)>);

impl Precedence {
    fn level(&self, letter: Letter) -> Option<usize> {
        self.0.iter().position(|level| level.1.contains(&letter))
    }

    /// The stretches of a word that have to be subtrees. There are none unless it is operands with operators between them.
    pub fn groups(&self, alphabet: &Alphabet, word: &[Letter]) -> Option<Vec<Range<usize>>> {
        let (mut groups, mut pending) = (Vec::new(), vec![(0, word.len())]);
        while let Some((start, end)) = pending.pop() {
            let (mut depth, mut operators, mut opened) = (0, Vec::new(), start);
            let mut bracketed = Vec::new();
            for (at, &letter) in word.iter().enumerate().take(end).skip(start) {
                let change = depth_change(alphabet, letter);
                depth += change;
                match (depth, change) {
                    (1, 1) => opened = at + 1,
                    (0, -1) => bracketed.push((opened, at)),
                    (0, _) => operators.extend(self.level(letter).map(|level| (level, at))),
                    _ => (depth > 0).then_some(())?,
                }
            }
            (start < end && depth == 0).then_some(())?;
            let Some(weakest) = operators.iter().map(|it| it.0).min() else {
                pending.extend(bracketed);
                continue;
            };
            groups.push(start..end);
            let cuts = Vec::from_iter(operators.iter().filter(|it| it.0 == weakest).map(|it| it.1));
            let cuts = match self.0[weakest].0 {
                Some(Associativity::Left) => &cuts[cuts.len() - 1..],
                Some(Associativity::Right) => &cuts[..1],
                None => &cuts[..],
            };
            let starts = std::iter::once(start).chain(cuts.iter().map(|cut| cut + 1));
            pending.extend(starts.zip(cuts.iter().copied().chain([end])));
        }
        Some(groups)
    }

    /// Words with up to three operators around an operand, bare and in brackets.
    pub fn trials(&self, alphabet: &Alphabet, operand: &[Letter]) -> Vec<Word> {
        // The operators of one level are tried with each other in pairs, and by their first in threes.
        let all = Vec::from_iter(self.0.iter().flat_map(|level| &level.1).copied());
        let firsts = Vec::from_iter(self.0.iter().filter_map(|level| level.1.first()).copied());
        let longer = |words: &[Word], operators: &[Letter]| {
            Vec::from_iter(
                words.iter().flat_map(|word| operators.iter().map(move |&it| [word, &[it][..], operand].concat())),
            )
        };
        let one = longer(&[operand.to_vec()], &firsts);
        let pairs = longer(&longer(&[operand.to_vec()], &all), &all);
        let mut words = [pairs.clone(), longer(&longer(&one, &firsts), &firsts)].concat();
        for [open, close] in
            BRACKETS.iter().filter_map(|pair| Some([alphabet.letter(pair[0])?, alphabet.letter(pair[1])?]))
        {
            words.extend(pairs.iter().map(|inside| [&[open], &inside[..], &[close]].concat()));
        }
        words
    }
}

impl Tree {
    /// The stretch of the word below each inner node.
    pub fn stretches(&self, grammar: &Grammar) -> BTreeSet<(usize, usize)> {
        let nodes = self.nodes(grammar);
        let is_letter = |index: usize| usize::from(nodes[index].label.is_some_and(|label| label.letter().is_some()));
        let mut lengths = Vec::from_iter((0..nodes.len()).map(is_letter));
        for index in (0..nodes.len()).rev() {
            lengths[index] += nodes[index].children.iter().map(|&child| lengths[child]).sum::<usize>();
        }
        let mut start = 0;
        let stretch = |index: usize| {
            start += is_letter(index);
            (!nodes[index].children.is_empty()).then_some((start, start + lengths[index]))
        };
        (0..nodes.len()).filter_map(stretch).collect()
    }

    /// The letters of each rule take the place of its nonterminal, and brackets and chains drop out. The nodes are in
    /// preorder, with their depths. There is none if a rule joins subtrees with no letter between them.
    pub fn operators(&self, grammar: &Grammar) -> Option<Vec<(Word, usize)>> {
        let nodes = self.nodes(grammar);
        let (mut result, mut pending) = (Vec::new(), vec![(0, 0)]);
        while let Some((index, depth)) = pending.pop() {
            let children = || nodes[index].children.iter().filter_map(|&child| Some((child, nodes[child].label?)));
            let letters = children().filter_map(|child| child.1.letter());
            let label = Word::from_iter(letters.filter(|&letter| depth_change(&grammar.alphabet, letter) == 0));
            let operands =
                Vec::from_iter(children().filter(|it| matches!(it.1, Symbol::Nonterminal(_))).map(|it| it.0));
            (!label.is_empty() || operands.len() == 1).then_some(())?;
            pending.extend(operands.into_iter().rev().map(|child| (child, depth + usize::from(!label.is_empty()))));
            result.extend((!label.is_empty()).then_some((label, depth)));
        }
        Some(result)
    }
}
