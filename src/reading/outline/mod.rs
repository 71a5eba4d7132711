//! The numbered sections of a document, and which of them a label means.
//!
//! A [`mark`] such as `2.` or `(b)` makes its line an [`entry`]. Entries form [`list`]s, which nest to sections, and
//! [`find`] looks a label up in those.

mod entry;
mod find;
mod list;
mod mark;
mod number;

pub(crate) use find::Match;
pub(super) use mark::is_marked_row;
pub(crate) use mark::{begins_with_number, is_task_word, without_marks};
pub(crate) use number::{Label, Number, Numeral};

use std::ops::Range;

use self::entry::{Entry, Preference};
use self::list::members;
use super::document::Block;
use super::notation::spelling;

/// No sheet nests its numbers deeper than this.
const DEEPEST: usize = 8;

#[derive(Debug, Default)]
pub(crate) struct Outline {
    /// In the order of the document, parents first.
    pub sections: Vec<Section>,
}

#[derive(Debug)]
pub(crate) struct Section {
    pub number: Number,
    pub parent: Option<usize>,
    /// From the line with its number up to the next section that is not within it.
    pub blocks: Range<usize>,
    pub strength: Strength,
    /// It is one line of a list of formulas, so its number may be that of a rule or a step.
    pub is_formula: bool,
    wrapping: Wrapping,
}

/// How surely a mark is that of a task.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Strength {
    /// A number after some other word, such as `Step 2`.
    Worded,
    Plain,
    /// A heading, or in bold.
    SetOff,
    /// A number after a word for a task.
    Task,
}

/// Whether the tasks may be the sections within a section, and not the section itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Wrapping {
    No,
    Perhaps,
    /// Such as `Homework 3`, or the last of the restated tasks, after which the answers are numbered again.
    Likely,
}

impl Outline {
    /// Of the ways to read the numbers, the one in which most of `labels` are found.
    pub fn of(blocks: &[Block], labels: &[&Label]) -> Self {
        let [written, counted] = [Preference::Written, Preference::Counted].map(|preference| {
            let entries = entry::all(blocks, preference);
            let mut outline = Self::default();
            outline.add(&entries, blocks, blocks.len(), None);
            outline
        });
        let found = |outline: &Self| labels.iter().filter(|label| !outline.find(&label.0).is_empty()).count();
        if found(&counted) > found(&written) { counted } else { written }
    }

    pub fn children(&self, parent: Option<usize>) -> impl Iterator<Item = usize> + Clone {
        (0..self.sections.len()).filter(move |&index| self.sections[index].parent == parent)
    }

    fn ancestors(&self, section: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(section), |&index| self.sections[index].parent)
    }

    /// Adds the list that the first entry belongs to, and within each of its items the others.
    fn add(&mut self, entries: &[Entry], blocks: &[Block], end: usize, parent: Option<usize>) {
        if entries.is_empty() || parent.is_some_and(|parent| self.ancestors(parent).count() == DEEPEST) {
            return;
        } else if let Some(higher) = entries.iter().position(|entry| entry.outranks(entries)) {
            self.add(&entries[..higher], blocks, entries[higher].block, parent);
            return self.add(&entries[higher..], blocks, end, parent);
        }
        let members = members(entries);
        let mut siblings: Vec<usize> = Vec::new();
        for (index, &(at, number)) in members.iter().enumerate() {
            let next = members.get(index + 1).map_or(entries.len(), |next| next.0);
            let range = entries[at].block..entries.get(next).map_or(end, |next| next.block).max(entries[at].block + 1);
            let is_formula =
                entries[at].strength == Strength::Plain && range.len() == 1 && has_arrow(&blocks[range.start]);
            let strength = entries[at].strength;
            siblings.push(self.sections.len());
            self.sections.push(Section {
                number,
                parent,
                blocks: range.clone(),
                strength,
                is_formula,
                wrapping: Wrapping::No,
            });
            // Within section 2, `2.1` and `Q2.a` are its parts.
            let inner = entries[at..next].iter().enumerate().filter_map(|(index, entry)| {
                let repeats = index == 0
                    || entry.numbers[0] == number
                        && (entry.numbers.len() > 1
                            || entry.style == entries[at].style && entry.strength > Strength::Plain);
                let numbers = entry.numbers[usize::from(repeats)..].to_vec();
                (!numbers.is_empty()).then(|| Entry { numbers, ..entry.clone() })
            });
            self.add(&inner.collect::<Vec<_>>(), blocks, range.end, siblings.last().copied());
        }
        if let [.., before, last] = siblings[..] {
            let first_line = &blocks[self.sections[last].blocks.start];
            self.sections[last].is_formula |= self.sections[before].is_formula && has_arrow(first_line);
        }
        if let Some(&last) = siblings.last() {
            self.sections[last].wrapping = self.wrapping(&siblings, blocks);
        }
    }

    /// Whether the last of some siblings only wraps the tasks. That is likely if no answer stands before it, and it is
    /// alone, or its children repeat the numbers of the siblings, or have stronger marks.
    fn wrapping(&self, siblings: &[usize], blocks: &[Block]) -> Wrapping {
        let (first, last) = (&self.sections[siblings[0]], &self.sections[siblings[siblings.len() - 1]]);
        let children: Vec<&Section> =
            self.children(siblings.last().copied()).map(|child| &self.sections[child]).collect();
        let Some(child) = children.first().filter(|child| {
            child.number.numeral == last.number.numeral || siblings.len() == 1 && last.number.numeral != Numeral::Arabic
        }) else {
            return Wrapping::No;
        };
        let is_echo = siblings.len() > 1
            && siblings.iter().map(|&it| self.sections[it].number).eq(children.iter().map(|it| it.number));
        let is_bare = !blocks[first.blocks.start..last.blocks.start]
            .iter()
            .any(|block| has_arrow(block) || !block.is_text() && !block.is_empty());
        let is_title = siblings.len() == 1 && (last.strength != Strength::Task || child.strength == Strength::Task);
        let is_outranked = child.strength > last.strength.max(Strength::Plain);
        match () {
            _ if is_bare && (is_title || is_echo || is_outranked) => Wrapping::Likely,
            _ if is_echo || is_outranked || siblings.len() == 1 => Wrapping::Perhaps,
            _ => Wrapping::No,
        }
    }
}

fn has_arrow(block: &Block) -> bool {
    spelling::has_arrow(&block.text) || spelling::has_double_arrow(&block.text)
}
