//! The transition function as a matrix.

use super::{Table, cells};
use crate::base::{OrderedSet, Slice};
use crate::reading::notation::automaton::equations::targets;
use crate::reading::notation::automaton::moves::MoveParser;
use crate::reading::notation::automaton::raw::{RawMove, is_state};
use crate::reading::notation::reader::Reader;
use crate::reading::notation::scan::list_items;
use crate::reading::notation::spelling::{NOTHING, is_empty_word};
use crate::reading::notation::text::stretch;
use crate::wording as say;

/// A row per letter, and a column per state and top of the stack, such as `q0, #`.
pub(super) fn by_letter<'a>(
    lines: &[&'a str],
    declared: &OrderedSet<&'a str>,
    reader: &mut Reader<'a>,
) -> Option<Table<'a>> {
    let mut table = Table::default();
    let mut columns: Vec<(&str, &str)> = Vec::new();
    let mut states = declared.clone();
    for &line in lines {
        let (mut row, is_ruled) = (Vec::<&str>::new(), line.contains(['\t', '|']));
        for cell in cells(line) {
            match row.last_mut().filter(|last| last.ends_with(',') && !is_ruled) {
                Some(last) => *last = stretch(line, last, cell),
                None => row.push(cell),
            }
        }
        let heading = |cell: &&'a str| {
            let (state, top) = cell.trim_matches(['(', ')']).split_once(',')?;
            Some((state.trim(), top.trim())).filter(|(state, top)| {
                is_state(state) && !reader.is_letter(state) && state.len() + top.len() > 2 || declared.contains(state)
            })
        };
        let has_corner = row.first().is_some_and(|corner| corner.is_empty() || corner.starts_with(['δ', 'Δ']));
        let headings: Option<Vec<_>> = row[usize::from(has_corner)..].iter().map(heading).collect();
        let is_letter = |name: &str| {
            reader.alphabet.map_or(name.chars().count() == 1, |alphabet| alphabet.contains(name)) || is_empty_word(name)
        };
        match (headings, &row[..]) {
            (Some(headings), _)
                if headings.len() > 1
                    && headings.iter().all(|heading| !is_letter(heading.0) || declared.contains(heading.0)) =>
            {
                states.extend(headings.iter().map(|heading| heading.0));
                columns = headings;
            }
            (_, [letter, entries @ ..]) if is_letter(letter) && !columns.is_empty() => {
                let parser = MoveParser { prose: reader.prose(), states: &states };
                let is_aligned = entries.len() == columns.len() || entries.len() < columns.len() && is_ruled;
                let filled =
                    columns.iter().zip(entries).filter(|(_, entry)| !entry.is_empty() && !NOTHING.contains(entry));
                let moves = filled.map(|(&(state, top), &entry)| {
                    let rights = targets(entry, true).filter(|_| entry.starts_with(['{', '('])).map(|found| found.0);
                    let rights = rights.or_else(|| Some(vec![parser.right_side(entry, state)?.to_vec()]))?;
                    RawMove::to_each(&[state, letter, top], &rights, entry)
                });
                match moves.collect::<Option<Vec<_>>>().filter(|_| is_aligned) {
                    Some(moves) => table.moves.extend(moves.concat()),
                    None => reader.unknown_form(say::malformed_move(), line.trim()),
                }
            }
            _ => table.others.push(line),
        }
    }
    Some(table).filter(|table| !table.moves.is_empty() || reader.has_errors())
}

/// A row per state, or per state and top of the stack, and a column per letter, or per letter and top.
pub(super) fn by_state<'a>(lines: &[&'a str], reader: &mut Reader<'a>) -> Option<Table<'a>> {
    let heading = |cell: &'a str| -> Option<Vec<&'a str>> {
        let parts: Vec<&str> =
            cell.trim_matches(|c| "()".contains(c) && cell.len() > 3).splitn(2, [',', '/']).map(str::trim).collect();
        let is_letter = reader
            .alphabet
            .map_or(parts[0].chars().count() == 1 && parts[0] != "δ", |alphabet| alphabet.contains(parts[0]));
        (is_letter || is_empty_word(parts[0])).then_some(parts)
    };
    let (first, columns) = lines.iter().enumerate().find_map(|(index, line)| {
        let cells = cells(line.trim_end());
        let mut columns: Vec<Vec<&str>> = cells.iter().rev().map_while(|cell| heading(cell)).collect();
        columns.reverse();
        let corner = &cells[..cells.len() - columns.len()];
        let is_corner = |cell: &&str| {
            cell.is_empty()
                || cell.contains(['δ', 'Δ', '\\', '/'])
                || *cell == "Q"
                || reader.prose().word_count(cell) > 0
        };
        let is_distinct = columns.iter().collect::<OrderedSet<_>>().len() == columns.len();
        (!columns.is_empty() && is_distinct && corner.len() <= 2 && corner.iter().all(is_corner) && cells.len() > 1)
            .then_some((index, columns))
    })?;

    let mut table = Table { others: lines[..first].to_vec(), ..Table::default() };
    let mut rows = OrderedSet::default();
    for &line in &lines[first + 1..] {
        let row = line.trim_start_matches(|c: char| "→->*|".contains(c) || c.is_whitespace());
        let mut cells = cells(row);
        cells.resize(cells.len().max(if line.contains('\t') { columns.len() + 1 } else { 0 }), row.part(row.len()..));
        let (keys, entries) = cells.split_at(cells.len().saturating_sub(columns.len()));
        let mut keys: Vec<&str> =
            keys.iter().flat_map(|key| key.split(',')).map(|key| key.trim_matches(['(', ')', ' '])).collect();
        let is_prose = !line.contains(['\t', '|'])
            && line.split_whitespace().count() != columns.len() + 1
            && reader.prose().word_count(line) > 1;
        let marks = line.part(..line.len() - row.len());
        let is_final = marks.contains('*') || keys.first().is_some_and(|state| state.ends_with('*'));
        let Some(state) = keys
            .first_mut()
            .map(|state| state.trim_end_matches('*'))
            .filter(|state| is_state(state) && keys.len() <= 2 && !is_prose)
        else {
            table.others.push(line);
            continue;
        };
        if keys.len() == 1 && !rows.insert(state) && !line.contains(['(', ':']) {
            reader.unknown_form(say::conflicting_declaration(), line.trim());
        }
        table.starts.extend(marks.contains(['→', '>']).then_some(state));
        table.finals.extend(is_final.then_some(state));
        for (column, &entry) in columns.iter().zip(entries).filter(|(_, entry)| !["", "-", "--", "∅"].contains(entry))
        {
            let left = [&[state][..], column, &keys[1..]].concat();
            if let Some(moves) = by_top(&left, entry) {
                table.moves.extend(moves);
                continue;
            }
            let found = match left.len() {
                2 => Some(list_items(entry).into_iter().map(|state| vec![state]).collect()),
                _ => targets(entry, true).filter(|found| found.1.trim().is_empty()).map(|found| found.0),
            };
            let moves = found.and_then(|targets: Vec<Vec<&str>>| RawMove::to_each(&left, &targets, entry));
            match moves {
                Some(moves) => table.moves.extend(moves),
                None => reader.unknown_form(say::malformed_move(), entry),
            }
        }
    }
    Some(table).filter(|table| !table.moves.is_empty() || reader.has_errors())
}

/// A cell such as `Z: (p, AZ), A: (p, AA)`, which names the top of the stack before its targets.
fn by_top<'a>(left: &[&'a str], cell: &'a str) -> Option<Vec<RawMove<'a>>> {
    let (&[state, read], mut rest) = (left, cell) else { return None };
    let mut moves = Vec::new();
    while !rest.is_empty() {
        let (top, after) = rest.split_once(':')?;
        let (rights, after) = targets(Some(after.trim_start()).filter(|it| it.starts_with(['(', '{']))?, true)?;
        moves.extend(RawMove::to_each(&[state, read, top.trim()], &rights, cell)?);
        rest = after.trim_start_matches([',', ';', ' ']);
    }
    Some(moves)
}
