//! The numbered lines of a document, each with the style that tells which list it belongs to.

use super::Strength;
use super::mark::{Mark, is_marked_row, is_task_word};
use super::number::{Number, Numeral};
use crate::reading::document::{Block, Role};

/// No sheet has more numbered lines than this.
const MOST_MARKS: usize = 2_000;

/// Which number counts where a heading has two, as `1 Exercise 2.4` has.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Preference {
    Written,
    Counted,
}

/// A mark in its line.
#[derive(Clone)]
pub(super) struct Entry {
    pub block: usize,
    pub numbers: Vec<Number>,
    pub style: Style,
    pub indent: usize,
    pub strength: Strength,
}

/// What the marks of one list have in common.
#[derive(Clone, PartialEq, Eq)]
pub(super) struct Style {
    pub carrier: Carrier,
    pub keyword: String,
    pub shape: (Option<char>, bool),
}

/// What a mark stands in: a heading of some level, an item of some depth, or typed text.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Carrier {
    Heading(usize),
    Item(usize),
    Bold,
    Plain,
}

/// In the order of the document.
pub(super) fn all(blocks: &[Block], preference: Preference) -> Vec<Entry> {
    let marked = (0..blocks.len()).flat_map(|block| entries(blocks, block, preference));
    let mut all: Vec<Entry> = marked.take(MOST_MARKS).collect();
    count_unnumbered(blocks, &mut all);
    all
}

/// The marks of one line: its own, and a part's that follows at once, as in `1. (a) …`.
fn entries(blocks: &[Block], index: usize, preference: Preference) -> Vec<Entry> {
    let Block { role, text, .. } = &blocks[index];
    let blanks = text.len() - text.trim_start().len();
    let (carrier, printed, indent) = match role {
        Role::Heading { level, number } => (Carrier::Heading(*level), number.as_str(), 0),
        Role::Item { depth, number } => (Carrier::Item(*depth), number.as_str(), 0),
        Role::Text { begins_bold, indent } => {
            (if *begins_bold { Carrier::Bold } else { Carrier::Plain }, "", indent + blanks)
        }
        Role::Row if is_marked_row(text) => (Carrier::Plain, "", 0),
        _ => return Vec::new(),
    };
    let is_set_off = matches!(carrier, Carrier::Heading(_) | Carrier::Bold);
    let mut marks: Vec<Mark> = Mark::at_start_of(printed, true).into_iter().collect();
    let mut rest = text.as_str();
    while let Some(mark) = Mark::at_start_of(rest, is_set_off && rest.len() == text.len()).filter(|_| marks.len() < 3) {
        rest = mark.rest;
        marks.push(mark);
    }
    let is_second_number = |mark: &Mark| {
        mark.numbers[0].numeral == Numeral::Arabic && (!mark.keyword.is_empty() || mark.numbers.len() > 1 || is_set_off)
    };
    match &marks[..] {
        [first, second, ..]
            if first.keyword.is_empty() && (is_second_number(second) || !printed.is_empty() && is_set_off) =>
        {
            marks.remove(usize::from(preference == Preference::Counted));
        }
        _ => {}
    }
    let entry = |(position, mark): (usize, Mark)| {
        let strength = match mark.keyword.as_str() {
            "" if is_task_word(mark.rest.trim_end_matches([':', '.', ' '])) => Strength::Task,
            "" if is_set_off && position == 0 => Strength::SetOff,
            "" => Strength::Plain,
            word if is_task_word(word) || word == "q" => Strength::Task,
            _ => Strength::Worded,
        };
        let is_typed = matches!(carrier, Carrier::Bold | Carrier::Plain);
        let carrier = if position > 0 || is_typed && !mark.keyword.is_empty() { Carrier::Plain } else { carrier };
        let shape = if is_typed && mark.keyword.is_empty() || position > 0 { mark.shape } else { (None, false) };
        Entry {
            block: index,
            numbers: mark.numbers,
            style: Style { carrier, keyword: mark.keyword, shape },
            indent,
            strength,
        }
    };
    marks.into_iter().enumerate().map(entry).collect()
}

/// Headings that only say `Problem` were numbered by a template that was not handed in.
fn count_unnumbered(blocks: &[Block], entries: &mut Vec<Entry>) {
    let bare = blocks.iter().enumerate().filter_map(|(index, block)| match &block.role {
        Role::Heading { level, number }
            if number.is_empty() && is_task_word(block.text.trim_matches([' ', ':', '.'])) =>
        {
            Some((index, *level))
        }
        _ => None,
    });
    let counted: Vec<Entry> = (bare.zip(1..).take(MOST_MARKS))
        .map(|((block, level), value)| Entry {
            block,
            numbers: vec![Number { numeral: Numeral::Arabic, value }],
            style: Style { carrier: Carrier::Heading(level), keyword: String::new(), shape: (None, false) },
            indent: 0,
            strength: Strength::Task,
        })
        .collect();
    if counted.len() > 1 && entries.iter().all(|entry| entry.strength != Strength::Task) {
        entries.extend(counted);
        entries.sort_by_key(|entry| entry.block);
    }
}
