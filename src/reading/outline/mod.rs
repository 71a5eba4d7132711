//! The numbered sections of a document, and which of them a label means.

mod find;
mod mark;
mod number;

pub(crate) use find::Match;
pub(super) use mark::is_marked_row;
pub(crate) use mark::{begins_with_number, is_task_word, without_marks};
pub(crate) use number::{Label, Number, Numeral};

use std::ops::Range;

use self::mark::Mark;
use super::document::{Block, Role};
use super::notation::spelling;

/// No sheet has more numbered lines than this, nor are they nested deeper.
const MOST_MARKS: usize = 2_000;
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

/// Which number counts where a heading has two, as `1 Exercise 2.4` has.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Preference {
    Written,
    Counted,
}

/// A mark in its line.
#[derive(Clone)]
struct Entry {
    block: usize,
    numbers: Vec<Number>,
    style: Style,
    indent: usize,
    strength: Strength,
}

/// What the marks of one list have in common.
#[derive(Clone, PartialEq, Eq)]
struct Style {
    carrier: Carrier,
    keyword: String,
    shape: (Option<char>, bool),
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Carrier {
    Heading(usize),
    Item(usize),
    Bold,
    Plain,
}

impl Outline {
    /// Of the ways to read the numbers, the one in which most of `labels` are found.
    pub fn of(blocks: &[Block], labels: &[&Label]) -> Self {
        let [written, counted] = [Preference::Written, Preference::Counted].map(|preference| {
            let entries = (0..blocks.len()).flat_map(|block| entries(blocks, block, preference));
            let mut entries: Vec<Entry> = entries.take(MOST_MARKS).collect();
            count_unnumbered(blocks, &mut entries);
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
        siblings.last().into_iter().for_each(|&last| self.sections[last].wrapping = self.wrapping(&siblings, blocks));
    }

    /// Of the last of some siblings.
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

impl Entry {
    /// Whether it ends the list that the first of some entries begins, and is no part of it.
    fn outranks(&self, entries: &[Entry]) -> bool {
        let first = &entries[0];
        let is_heading = matches!(self.style.carrier, Carrier::Heading(_));
        match (self.style.carrier, first.style.carrier) {
            (Carrier::Heading(level), Carrier::Heading(other)) | (Carrier::Item(level), Carrier::Item(other)) => {
                level < other
            }
            _ if first.strength > Strength::Plain => false,
            // A lone `Problem 2` may begin a sentence.
            _ if self.strength == Strength::Task => {
                is_heading || entries.iter().filter(|other| other.style == self.style).nth(1).is_some()
            }
            _ => is_heading && [Numeral::Arabic, first.numbers[0].numeral].contains(&self.numbers[0].numeral),
        }
    }
}

fn has_arrow(block: &Block) -> bool {
    spelling::has_arrow(&block.text) || spelling::has_double_arrow(&block.text)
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

/// The entries that are items of the first one's list, each with its number.
fn members(entries: &[Entry]) -> Vec<(usize, Number)> {
    let first = &entries[0];
    let is_typed = matches!(first.style.carrier, Carrier::Bold | Carrier::Plain) && first.style.keyword.is_empty();
    let mut members = vec![(0, first.numbers[0])];
    // The last entry of a list of the same shape within the current item.
    let mut inner: Option<&Entry> = None;
    for (index, entry) in entries.iter().enumerate().skip(1) {
        let (at, last) = members[members.len() - 1];
        let follows_letter = last.numeral == Numeral::Letter && entry.numbers[0].as_letter().value == last.value + 1;
        let number = if follows_letter { entry.numbers[0].as_letter() } else { entry.numbers[0] };
        if number.numeral != last.numeral
            || number == last
                && (entry.numbers.len() > 1 || entry.strength > Strength::Plain && entry.style == first.style)
        {
            continue;
        }
        // Later numbers of its style, up to where they begin anew.
        let later = || {
            let alike = entries[index + 1..]
                .iter()
                .filter(|other| other.style == entry.style && other.numbers[0].numeral == number.numeral);
            alike.map(|other| other.numbers[0].value).take_while(|&value| value > 1).take(20)
        };
        let is_member = match () {
            _ if entry.style != first.style => fills_in(entries, at, index, last, number),
            _ if !is_typed => true,
            // Parts are lettered once for the tasks and again for the answers. Numbers begin anew for steps.
            _ if number.value <= last.value => number.numeral != Numeral::Arabic && number.value == 1,
            // It may go on either list. The indent tells, or else whether the number comes once more.
            _ if inner.is_some_and(|inner| inner.numbers[0].value + 1 == number.value) => match inner {
                Some(inner) if inner.indent > first.indent + 1 => entry.indent <= first.indent + 1,
                _ => number.value == last.value + 1 && later().all(|value| value != number.value),
            },
            // A stray number must not hide those after it.
            _ => later().all(|value| value <= last.value || value >= number.value),
        };
        if is_member {
            members.push((index, number));
            inner = None;
        } else if entry.style == first.style {
            inner = Some(entry);
        }
    }
    members
}

/// People are not consistent, so the next number counts in any style, unless it goes on a list within the item.
fn fills_in(entries: &[Entry], item: usize, index: usize, last: Number, number: Number) -> bool {
    let (first, entry) = (&entries[0], &entries[index]);
    let are_tasks = entry.strength == Strength::Task && first.strength == Strength::Task;
    let is_next = number.value == last.value + 1 || number.value > last.value && are_tasks;
    let may_be_task = entry.strength != Strength::Worded
        && (entry.strength >= first.strength || !matches!(entry.style.carrier, Carrier::Item(_)));
    let is_inner = |other: &Entry| {
        other.style == entry.style && other.numbers.len() == 1 && other.numbers[0].numeral == number.numeral
    };
    is_next
        && may_be_task
        && !entries[item + 1..index].iter().any(is_inner)
        && !entries[index + 1..].iter().any(|other| other.style == first.style && other.numbers[0] == number)
}
