//! Moves written without arrows: one per row or tuple, or as a [`matrix`].

mod matrix;

use self::matrix::{by_letter, by_state};
use super::equations::targets;
use super::raw::{RawMove, fields, is_state};
use crate::base::{OrderedSet, Slice};
use crate::reading::notation::reader::Reader;
use crate::reading::notation::scan::{first_char, split_outside_braces};
use crate::reading::notation::sentence::Sentence;
use crate::wording as say;

#[derive(Default)]
pub(super) struct Table<'a> {
    pub moves: Vec<RawMove<'a>>,
    /// States that the table marks with `→` and with `*`.
    pub starts: Vec<&'a str>,
    pub finals: Vec<&'a str>,
    /// The lines that are not part of it.
    pub others: Vec<&'a str>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Column {
    From,
    Read,
    Pop,
    To,
    Push,
}

/// Words in headers. The first entry that fits counts, so `new state` is not taken for `state`.
const HEADERS: &[(Column, &str)] = &[
    (Column::Push, "push|write|replacement|schreiben|schreibe|apila"),
    (Column::To, "to|next|target|move|moves|destination|destino|nach|ziel|folgezustand|zielzustand"),
    (Column::Read, "read|input|symbol|letter|eingabe|lesen|liest|zeichen|eingabezeichen|eingabesymbol"),
    (Column::Pop, "pop|top|stack|keller|kellersymbol|kellerzeichen|oberstes"),
    (Column::From, "from|state|current|source|origin|origen|von|zustand"),
];

pub(super) fn read<'a>(lines: Vec<&'a str>, states: &OrderedSet<&'a str>, reader: &mut Reader<'a>) -> Table<'a> {
    by_letter(&lines, states, reader)
        .or_else(|| by_state(&lines, reader))
        .unwrap_or_else(|| rows(lines, states, reader))
}

fn cells(line: &str) -> Vec<&str> {
    if line.contains('\t') {
        line.split('\t').map(str::trim).collect()
    } else if line.contains('|') {
        line.trim().trim_matches('|').split('|').map(str::trim).collect()
    } else {
        let mut cells = split_outside_braces(line, char::is_whitespace);
        cells.retain(|cell| !cell.is_empty());
        cells
    }
}

fn header(cells: &[&str]) -> Option<Vec<Option<Column>>> {
    let mut seen = Vec::new();
    for cell in cells {
        let spaced = cell.replace('_', " ");
        let cell = Sentence::new(&spaced);
        let is_new = cell.has(&["new|neu|neuer|neues|neue"]);
        let is_stack = cell.has(&["stack|keller|kellersymbol|kellerzeichen|kellerinhalt"]);
        let fits = |entry: &&(Column, &str)| {
            cell.has(&[entry.1])
                && !cell.has(&["number|no|nr"])
                && !(is_stack && matches!(entry.0, Column::Read | Column::To))
        };
        let column = match HEADERS.iter().find(fits).map(|entry| entry.0) {
            Some(Column::From) if is_new || seen.contains(&Some(Column::From)) => Some(Column::To),
            Some(Column::Pop) if is_new || seen.contains(&Some(Column::Pop)) => Some(Column::Push),
            column => column.filter(|_| !seen.contains(&column)),
        };
        seen.push(column);
    }
    [Column::From, Column::Read, Column::To].iter().all(|&needed| seen.contains(&Some(needed))).then_some(seen)
}

/// The rows of a line: its cells, or the fields of each of its tuples.
fn rows_of(line: &str) -> Vec<Vec<&str>> {
    let content = line.trim().trim_matches(['{', '}', ' ', ',', ';', '.']);
    if content.starts_with('(') && !line.contains('\t') {
        let tuples = split_tuples(content).into_iter();
        return tuples.map(|tuple| tuple.split(',').map(unwrapped).collect()).collect();
    }
    let cells = cells(line);
    match cells[..] {
        _ if line.contains(['\t', '|']) => vec![cells],
        // `q0 q1 a,XY`: one character each to pop and to push.
        [from, to, label] if label.matches(',').count() == 1 && line.matches(',').count() == 1 => {
            let (read, stack) = label.split_once(',').unwrap_or_default();
            let (pop, push) = stack.halves(first_char(stack).len());
            vec![vec![from, to, read, pop, push]]
        }
        _ if line.contains(',') => {
            line.split(';').filter(|row| !row.trim().is_empty()).map(|row| fields(row, 5)).collect()
        }
        _ => vec![cells],
    }
}

fn split_tuples(text: &str) -> Vec<&str> {
    let (mut depth, mut start) = (0, 0);
    let mut tuples = Vec::new();
    for (position, character) in text.match_indices(['(', ')']) {
        depth += if character == "(" { 1 } else { -1 };
        match (character, depth) {
            ("(", 1) => start = position,
            (")", 0) => tuples.push(text.part(start..=position)),
            _ => {}
        }
    }
    if depth == 0 { tuples } else { vec![text] }
}

/// A field without the parentheses of its tuple, unless it is one itself.
fn unwrapped(field: &str) -> &str {
    Some(field.trim().trim_matches(['(', ')']).trim()).filter(|inside| !inside.is_empty()).unwrap_or(field.trim())
}

fn rows<'a>(lines: Vec<&'a str>, states: &OrderedSet<&'a str>, reader: &mut Reader<'a>) -> Table<'a> {
    let mut table = Table::default();
    let mut columns = None;
    let mut rows: Vec<(Vec<&str>, &str)> = Vec::new();
    for line in lines {
        let found = rows_of(line);
        let is_row = |row: &Vec<&str>| match &columns {
            Some(columns) => {
                row.len() == Vec::len(columns) || row.len() + 1 == Vec::len(columns) && line.contains('\t')
            }
            None => {
                [3, 5].contains(&row.len())
                    && is_state(row[0])
                    && (states.contains(row[0]) || reader.prose().word_count(&row.join(" ")) < 2)
            }
        };
        match found.first().and_then(|row| header(row)) {
            Some(header) if columns.is_none() => columns = Some(header),
            _ if !found.is_empty() && found.iter().all(is_row) => {
                rows.extend(found.into_iter().map(|row| (row, line.trim())))
            }
            _ => table.others.push(line),
        }
    }
    let Some((_, first_line)) = rows.first() else { return table };
    let Some(columns) = columns.or_else(|| infer_columns(&rows, states, reader)) else {
        reader.unknown_form(say::unclear_columns(), *first_line);
        return table;
    };
    for (row, source) in rows {
        let cell = |wanted: Column| {
            let index = columns.iter().position(|&column| column == Some(wanted))?;
            Some(row.get(index).copied().unwrap_or(source.part(source.len()..)))
        };
        let [left, right] = [&[Column::From, Column::Read, Column::Pop][..], &[Column::To, Column::Push]]
            .map(|side| side.iter().filter_map(|&column| cell(column)).collect::<Vec<_>>());
        // One column may hold whole pairs `(p, γ)`.
        let rights = match right[..] {
            [pairs] if left.len() == 3 => targets(pairs, true).map(|found| found.0),
            _ => Some(vec![right]),
        };
        let moves = rights.and_then(|rights| RawMove::to_each(&left, &rights, source));
        match moves.filter(|_| row.len() + 1 >= columns.len() && row.len() <= columns.len()) {
            Some(moves) => table.moves.extend(moves),
            None => reader.unknown_form(say::malformed_move(), source),
        }
    }
    table
}

/// Tools agree on state, read, pop, push in this order, but not on where the next state goes.
/// It is the one column that holds states.
fn infer_columns<'a>(
    rows: &[(Vec<&'a str>, &'a str)],
    declared: &OrderedSet<&'a str>,
    reader: &mut Reader<'a>,
) -> Option<Vec<Option<Column>>> {
    let width = rows.iter().map(|row| row.0.len()).max()?;
    let states: OrderedSet<&str> = rows.iter().map(|row| row.0[0]).chain(declared.iter().copied()).collect();
    let score =
        |index: usize| rows.iter().filter(|row| row.0.get(index).is_some_and(|cell| states.contains(cell))).count();
    let best = (1..width).max_by_key(|&index| score(index))?;
    if (1..width).any(|index| index != best && score(index) == score(best)) {
        return None;
    }
    let mut columns = [Column::From, Column::Read, Column::Pop, Column::Push][..width - 1].to_vec();
    columns.insert(best, Column::To);
    reader.note(
        say::assumed_columns(
            columns.iter().map(|column| format!("{column:?}").to_lowercase()).collect::<Vec<_>>().join(", "),
        ),
        None,
    );
    Some(columns.into_iter().map(Some).collect())
}
