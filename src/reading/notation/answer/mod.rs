//! What several kinds of answer share: derivations, trees, chains of steps, tables, and a yes or no in words.

pub(crate) mod cells;
pub(crate) mod chain;
pub(crate) mod conclusion;
mod derivation;
pub(crate) mod grid;
mod tree;
mod vocabulary;

pub(crate) use chain::{Chain, Stride};
pub(crate) use derivation::Derivation;
pub(crate) use tree::{Drawn, Sketch};
pub(crate) use vocabulary::Vocabulary;

use super::reader::Reader;
use super::{Expect, Passage, Prepared, ReadResult, Standing};
use crate::theory::grammar::Grammar;
use crate::wording::{self as say, Message};

/// How a word is said to arise.
pub(crate) enum Origin {
    Derivation(Derivation),
    Tree(Sketch),
}

impl Passage {
    /// Whether the last plain claim about it says that a word is in the language.
    pub fn conclusion(&self) -> Option<bool> {
        self.text.lines().rev().find_map(conclusion::read).map(|found| found.1)
    }

    pub fn derivation(&self, expect: Expect, grammar: &Grammar) -> ReadResult<Derivation> {
        self.read_with(expect, Prepared::WithoutComments, |reader| {
            let chains = origins(reader, grammar).into_iter().filter_map(|origin| match origin {
                Origin::Derivation(chain) => Some(chain),
                Origin::Tree(_) => None,
            });
            one_of(chains.collect(), say::no_derivation_found(), reader)
        })
    }

    pub fn tree(&self, expect: Expect, grammar: &Grammar) -> ReadResult<Sketch> {
        self.read_with(expect, Prepared::WithoutComments, |reader| {
            let sketches = origins(reader, grammar).into_iter().filter_map(|origin| match origin {
                Origin::Tree(sketch) => Some(sketch),
                Origin::Derivation(_) => None,
            });
            one_of(sketches.collect(), say::no_tree_found(), reader)
        })
    }

    /// All trees and derivations; there is at least one.
    pub fn origins(&self, expect: Expect, grammar: &Grammar) -> ReadResult<Vec<Origin>> {
        self.read_with(expect, Prepared::WithoutComments, |reader| {
            some(origins(reader, grammar), say::no_origins_found(), reader)
        })
    }
}

fn origins<'a>(reader: &mut Reader<'a>, grammar: &Grammar) -> Vec<Origin> {
    let vocabulary = Vocabulary::of(grammar);
    let (sketches, others) = tree::read(reader, grammar, &vocabulary);
    let chains = derivation::read(&others, reader, grammar, &vocabulary);
    sketches.into_iter().map(Origin::Tree).chain(chains.into_iter().map(Origin::Derivation)).collect()
}

/// Those that are not blank.
pub(crate) fn lines<'a>(reader: &Reader<'a>) -> impl Iterator<Item = &'a str> + use<'a> {
    reader.text.as_str().lines().filter(|line| !line.trim().is_empty())
}

/// `found`, unless it is empty.
fn some<T>(found: Vec<T>, if_none: Message, reader: &mut Reader) -> Option<Vec<T>> {
    if found.is_empty() && !reader.has_errors() {
        reader.unknown_form(if_none, lines(reader).next().map(str::trim));
    }
    Some(found).filter(|found| !found.is_empty())
}

/// The last one counts, since drafts come first. The others are other readings.
pub(crate) fn one_of<T>(found: Vec<T>, if_none: Message, reader: &mut Reader) -> Option<T> {
    let mut found = some(found, if_none, reader)?;
    if found.len() > 1 {
        reader.note(say::took_last_answer(), None);
    }
    let choice = reader.choose(Standing::Fallback, found.len(), say::doubt_which_answer(), None);
    Some(found.swap_remove(found.len() - 1 - choice))
}
