//! CYK tables, cell by cell as `V[1,2] = {S}`, or as a grid.

use super::grid;
use super::members::members;
use super::say;
use crate::reading::notation::answer::cells::assignments;
use crate::reading::notation::answer::{Vocabulary, lines};
use crate::reading::notation::reader::Reader;
use crate::theory::grammar::{Cell, Indexing, Symbol, Table};
use crate::wording::code;

/// Tables are laid out in many ways. Of those that fit, the one that is closest to `model` counts.
pub(super) fn read<'a>(
    reader: &mut Reader<'a>,
    vocabulary: &Vocabulary<Symbol>,
    model: &Table,
    indexing: Option<Indexing>,
) -> Option<Table> {
    let closest = |tables: Vec<Table>| {
        tables.into_iter().min_by_key(|table| model.cells().filter(|&cell| table[cell] != model[cell]).count())
    };
    let mut entries = Vec::new();
    let given: Vec<_> = lines(reader).flat_map(assignments).collect();
    // One blank value among others that are spelled out may have been lost.
    let are_blanks_meant = given.iter().filter(|cell| cell.1.is_empty()).count() > 1;
    for (indices, value) in given {
        if !value.is_empty() || are_blanks_meant {
            reader.uses(value);
        }
        match members(value, vocabulary) {
            Ok(members) => entries.push((indices, members, value)),
            Err(unknown) => reader.error(say::not_a_nonterminal(code(unknown)), unknown),
        }
    }
    if entries.is_empty() && !reader.has_errors() {
        return closest(grid::tables(reader, vocabulary, model.word_length()));
    }

    let filled = |indices_of: &dyn Fn(Cell) -> [usize; 2]| -> Result<Table, &str> {
        let mut table = Table::empty(model.word_length());
        let cells: rustc_hash::FxHashMap<[usize; 2], Cell> =
            model.cells().map(|cell| (indices_of(cell), cell)).collect();
        for (indices, members, source) in entries.iter().filter(|entry| !entry.1.is_empty()) {
            table[*cells.get(indices).ok_or(*source)?] = members.clone();
        }
        Ok(table)
    };
    // Some courses count positions from 0, or number the gaps between letters.
    let from_zero = entries.iter().any(|entry| entry.0.contains(&0));
    let under = |indexing: Indexing| match (from_zero, indexing) {
        (false, _) => vec![filled(&|cell| indexing.indices(cell))],
        (true, Indexing::StartEnd) => {
            [0, 1].map(|gap| filled(&|cell| [cell.start, cell.start + cell.length - gap])).to_vec()
        }
        (true, Indexing::StartLength) => vec![filled(&|cell| [cell.start, cell.length])],
        (true, Indexing::LengthStart) => vec![filled(&|cell| [cell.length, cell.start])],
    };
    let all = || Indexing::ALL.into_iter().flat_map(under).flatten().collect::<Vec<_>>();
    let asked: Vec<_> = indexing.map_or_else(|| all().into_iter().map(Ok).collect(), under);
    let outside = asked.iter().find_map(|table| table.as_ref().err().copied());
    let asked = closest(asked.into_iter().flatten().collect());
    match (asked, closest(all())) {
        (Some(asked), Some(other)) if asked != other && reader.falls_back(say::doubt_indexing(), None) => Some(other),
        (Some(asked), _) => Some(asked),
        (None, Some(other)) => {
            reader.warn(say::other_indexing(), outside);
            Some(other)
        }
        (None, None) => {
            reader.error(say::cell_outside(model.word_length()), outside.or(entries.first().map(|entry| entry.2)));
            None
        }
    }
}
