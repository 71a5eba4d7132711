//! Drawn trees, and terms. An indented outline has no shape that tells it from other lines, so its reader finds it.

use super::lines::{Line, Region, arrows, squeezed};
use super::{Attempt, Cut, derivation};
use crate::reading::document::{Drawn, Role};
use crate::reading::notation::lexer::{Class, Token, open_brackets, tokens};
use crate::reading::notation::stretch;
use crate::wording as say;

/// Each tree with the word at its leaves.
fn trees(region: &Region) -> Vec<(String, Attempt)> {
    let drawn = region.lines.iter().filter(|line| matches!(line.role, Role::Drawing { of: Drawn::Tree, .. }));
    drawn.map(|line| (leaves(line), Attempt::of_drawing(line))).collect()
}

fn leaves(tree: &Line) -> String {
    let nodes: Vec<(usize, &str)> =
        tree.text.lines().filter_map(|line| line.split_once('└')).map(|it| (it.0.len(), it.1)).collect();
    let is_leaf = |&index: &usize| nodes.get(index + 1).is_none_or(|next| next.0 <= nodes[index].0);
    (0..nodes.len()).filter(is_leaf).map(|index| squeezed(nodes[index].1)).collect()
}

/// Terms such as `S(a, S(ε), b)` and `[S a [S ε] b]`, which may run over several lines.
fn terms(region: &Region) -> Vec<Attempt> {
    const MOST_LINES: usize = 60;
    let Some(given) = &region.wanted.given else { return Vec::new() };
    let begins_tree = |text: &str| {
        let opening: Vec<Token> = tokens(text).filter(|token| token.text != ".").take(2).collect();
        let is_root = |token: &Token| token.text == given.name(given.start);
        matches!(&opening[..], [a, b] if is_root(a) && b.class == Class::Open || a.class == Class::Open && is_root(b))
    };
    let (mut terms, mut lines) = (Vec::new(), region.lines.iter().filter(|line| line.is_text() && !line.is_blank()));
    while let Some(line) = lines.next() {
        let lead = line.text.split(['(', '[']).next().and_then(|lead| lead.rsplit_once([':', '=']));
        let text = lead.map_or(&*line.text, |lead| stretch(&line.text, lead.1, &line.text));
        if !begins_tree(text) || region.word_count(text) > 1 || !arrows(text).is_empty() {
            continue;
        }
        let (mut term, mut so_far) = (Attempt::of([(line.block, text.to_owned())]), text.to_owned());
        while open_brackets(&so_far, |name| region.prose().is_letter(name)) > Some(0)
            && let Some(next) =
                lines.clone().next().filter(|next| term.lines.len() < MOST_LINES && region.word_count(&next.text) == 0)
        {
            lines.next();
            so_far += &next.text;
            term.lines.push((next.block, next.text.clone()));
        }
        terms.push(term);
    }
    terms
}

pub(super) fn cut(region: &Region, word: &str) -> Cut {
    let drawn = trees(region);
    if drawn.is_empty() {
        return Cut::of(terms(region));
    }
    let (own, others): (Vec<_>, Vec<_>) = drawn.into_iter().partition(|tree| tree.0 == word);
    let doubt = (own.is_empty() && others.len() > 1).then(say::none_for_word);
    Cut::of(if own.is_empty() { others } else { own }.into_iter().map(|tree| tree.1).collect()).doubted(doubt)
}

/// Any two trees or derivations of one word may be the evidence.
pub(super) fn cut_pairs(region: &Region) -> Cut {
    const MOST_SHOWN: usize = 6;
    let chains = derivation::chains(region).into_iter().map(|chain| (chain.word(), chain.attempt()));
    let terms = terms(region).into_iter().map(|term| (String::new(), term));
    let shown: Vec<(String, Attempt)> = trees(region).into_iter().chain(terms).chain(chains).take(MOST_SHOWN).collect();
    let joined = |parts: &[&Attempt]| Attempt {
        lines: parts.iter().flat_map(|part| part.lines.clone()).collect(),
        doubt: parts.iter().find_map(|part| part.doubt.clone()),
    };
    let pairs = (0..shown.len()).rev().flat_map(|second| (0..second).rev().map(move |first| (first, second)));
    let pairs = pairs
        .filter(|pair| shown[pair.0].0 == shown[pair.1].0 && shown.len() > 2)
        .map(|pair| joined(&[&shown[pair.0].1, &shown[pair.1].1]));
    let all = (!shown.is_empty()).then(|| joined(&shown.iter().map(|one| &one.1).collect::<Vec<_>>()));
    Cut { results: all.into_iter().chain(pairs).collect(), ..Cut::default() }
        .doubted((shown.len() != 2).then(say::not_two_trees))
}
