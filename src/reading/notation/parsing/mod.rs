//! What answers on parsers are made of: FIRST and FOLLOW sets, numbered rules, item sets and tables.
//!
//! Students show one as the working for another, so all are read from every answer, and a kind takes what it asks for.

mod item;
mod ll_table;
mod lr_table;
pub(crate) mod print;
mod rules;
mod sets;
mod signs;
mod states;
mod topics;

pub(crate) use ll_table::WrittenLl;
pub(crate) use lr_table::{WrittenLr, state, state_at};
pub(crate) use rules::{Citations, Cited};
pub(crate) use signs::Signs;
pub(crate) use states::Listing;
pub(crate) use topics::{Stated, Topic};

use super::answer::grid::{Grid, is_ruling};
use super::reader::Reader;
use super::sentence::Sentence;
use super::text::offset;
use crate::theory::grammar::parsing::Method;
use crate::wording::{self as say, code};

/// All that an answer holds.
pub(crate) struct Page<'a, 's> {
    pub citations: Citations<'s>,
    pub sets: Found<'a, Stated>,
    /// Each attempt at the table.
    pub ll_tables: Found<'a, Vec<WrittenLl>>,
    pub lr_tables: Found<'a, Vec<WrittenLr>>,
    pub items: Found<'a, Listing>,
    /// The lines that are none of these.
    pub rest: Vec<&'a str>,
    /// Where the first of its components begins.
    start: usize,
}

/// One component of a page. Its flaws matter only if it is the answer.
#[derive(Default)]
pub(crate) struct Found<'a, T> {
    pub value: T,
    unread: Option<&'a str>,
    guessed: Option<&'a str>,
}

impl<'a, T> Found<'a, T> {
    fn cannot_read(&mut self, piece: &'a str) {
        self.unread.get_or_insert(piece);
    }

    fn guesses(&mut self, piece: &'a str) {
        self.guessed.get_or_insert(piece);
    }

    fn takes<R, C>(&mut self, grid: &Grid<'a, R, C>, reader: &mut Reader<'a>) {
        reader.uses(grid.source);
        (self.unread, self.guessed) = (self.unread.or(grid.stray), self.guessed.or(grid.guessed));
    }

    pub fn into_answer(self, reader: &mut Reader<'a>) -> T {
        if let Some(piece) = self.unread {
            reader.unknown_form(say::entry_not_understood(code(piece.trim())), piece);
        }
        if let Some(piece) = self.guessed {
            reader.mistrusts(piece);
        }
        self.value
    }

    /// Working that may have been misread excuses nothing.
    pub fn as_working(&self) -> Option<&T> {
        (self.unread.is_none() && self.guessed.is_none()).then_some(&self.value)
    }
}

impl<'a, 's> Page<'a, 's> {
    pub fn read(reader: &mut Reader<'a>, signs: &'s Signs, method: Method) -> Self {
        Self::of_lines(reader, reader.text.as_str().lines().collect(), signs, method)
    }

    pub fn of_lines(reader: &mut Reader<'a>, mut lines: Vec<&'a str>, signs: &'s Signs, method: Method) -> Self {
        let (k, mut citations) = (method.lookahead(), Citations::new(signs));
        let all = Vec::from_iter(reader.text.as_str().lines().filter(|line| !is_ruling(line)));
        let (mut ll_tables, mut lr_tables, mut items) = Default::default();
        // A row of a table of sets may look like the heading of a parser's table.
        let early = lines.iter().any(|line| topics::is_heading(line)).then(|| sets::take(reader, &mut lines, signs, k));
        match method.is_top_down() {
            true => ll_tables = ll_table::take(reader, &mut lines, &mut citations, k),
            false => lr_tables = lr_table::take(reader, &mut lines, &mut citations, k),
        }
        let sets = early.unwrap_or_else(|| sets::take(reader, &mut lines, signs, k));
        if !method.is_top_down() {
            items = states::take(reader, &mut lines, signs, method);
        }
        // The answer starts at the first line that has been taken.
        let place = |line: &&str| offset(reader.text.as_str(), line);
        let mut left = lines.iter().filter(|line| !is_ruling(line)).map(place);
        let start = all.iter().map(place).find(|&own| left.next() != Some(own)).unwrap_or(0);
        lines.retain(|line| {
            let is_known = is_ruling(line) || is_caption(line) || citations.notes_listing(line);
            if is_known {
                reader.uses(line);
            }
            !is_known
        });
        Self { citations, sets, ll_tables, lr_tables, items, rest: lines, start }
    }

    /// Claims the lines that are left, if they are titles or stand before the answer. A formula among the others may be
    /// a piece of the answer, and is mistrusted.
    pub fn account_for_rest(&self, reader: &mut Reader<'a>) {
        for &line in self.rest.iter().filter(|line| reader.prose().word_count(line) < 3).collect::<Vec<_>>() {
            let is_before = offset(reader.text.as_str(), line) < self.start;
            let has_entries = line.contains(['{', '\t', '·', '•']);
            let is_symbols = line.contains(['|', '→', '>', '=', '$']) || self.citations.signs.form(line).is_some();
            match has_entries || is_symbols && !is_before {
                true => reader.mistrusts(line),
                false if is_before || line.contains(char::is_alphabetic) => reader.uses(line),
                false => {}
            }
        }
        if let Some(number) = self.citations.unlisted_number() {
            reader.mistrusts(&format!("({number})"));
        }
    }
}

/// A line that only names what follows, such as groups of columns.
fn is_caption(line: &str) -> bool {
    const WORDS: &str = "state|states|zustand|action|actions|aktion|goto|sprung|input|symbol|symbols|terminal|terminals|\
        non|nonterminal|nonterminals|lookahead|table|tabelle";
    let sentence = Sentence::new(line);
    (0..sentence.len()).all(|index| sentence.is(index, WORDS) || !sentence.is_name(index))
        && (0..sentence.len()).any(|index| sentence.is_name(index))
}

/// Sorts tables into attempts. One that fills other rows or columns goes on with the one before.
fn attempts<'g, 'a, R: PartialEq, C: PartialEq>(grids: &'g [Grid<'a, R, C>]) -> Vec<Vec<&'g Grid<'a, R, C>>> {
    const MOST_PIECES: usize = 16;
    let mut attempts: Vec<Vec<&Grid<R, C>>> = Vec::new();
    for grid in grids {
        let overlaps = |other: &&Grid<R, C>| {
            other.rows.contains(&grid.rows[0]) && other.columns.iter().any(|column| grid.columns.contains(column))
        };
        match attempts.last_mut().filter(|last| last.len() < MOST_PIECES && !last.iter().any(overlaps)) {
            Some(last) => last.push(grid),
            None => attempts.push(vec![grid]),
        }
    }
    attempts
}

/// The cells that a line gives one by one, as `M[S, a] = …`: the row, the column and the entry of each.
fn assignments<'a, R, C>(
    line: &'a str,
    row: &dyn Fn(&str) -> Option<R>,
    column: &dyn Fn(&str) -> Option<C>,
) -> Vec<(R, C, &'a str)> {
    use crate::base::Slice;
    const LONGEST_ADDRESS: usize = 80;
    // Where an address begins, its row and column, and where its entry begins.
    let address = |(open, bracket): (usize, &str)| {
        let inside = line.part(open + 1..line.floor_char_boundary(open + LONGEST_ADDRESS));
        let (first, rest) = inside.split_once(',')?;
        let row = row(first.trim())?;
        let (column, end) = rest.match_indices(if bracket == "[" { ']' } else { ')' }).find_map(|(close, _)| {
            let after = line.part(open + first.len() + close + 3..).trim_start();
            let entry = after.strip_prefix(":=").or(after.strip_prefix(['=', ':', '∋']))?;
            Some((column(rest.part(..close).trim())?, line.len() - entry.len()))
        })?;
        Some((
            line.part(..open).trim_end().trim_end_matches(|c: char| c.is_alphanumeric() || c == '_').len(),
            row,
            column,
            end,
        ))
    };
    let mut found: Vec<(R, C, &str)> = Vec::new();
    let mut end = line.len();
    for (start, row, column, entry) in line.rmatch_indices(['[', '(']).filter_map(address) {
        if entry <= end {
            // In `M[S, a] = M[S, b] = 1`, both get the last entry.
            let own = line.part(entry..end).trim();
            let text = found.last().filter(|_| own.is_empty()).map_or(own, |next| next.2);
            found.push((row, column, text));
            end = start;
        }
    }
    found.reverse();
    found
}
