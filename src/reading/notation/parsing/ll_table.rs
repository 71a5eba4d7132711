//! LL tables: as a grid, or cell by cell as `M[S, a] = S -> a S b`.

use std::collections::BTreeMap;

use super::rules::{Citations, Cited, Numbering};
use super::{Found, assignments, attempts};
use crate::base::Word;
use crate::reading::notation::answer::grid;
use crate::reading::notation::reader::Reader;
use crate::reading::notation::spelling::is_empty_word;
use crate::theory::grammar::Nonterminal;
use crate::theory::grammar::parsing::LlTable;

/// Its row and column, where it begins, and all its text.
type Cell<'a> = (Nonterminal, Word, &'a str, String);

/// The entries of each cell that is mentioned.
#[derive(Default)]
pub(crate) struct WrittenLl(Vec<((Nonterminal, Word), Vec<Cited>)>);

impl WrittenLl {
    pub fn resolved(&self, citations: &mut Citations, numbering: Numbering) -> LlTable {
        let mut table = LlTable::default();
        for (cell, cited) in self.0.iter().filter(|entry| !entry.1.is_empty()) {
            table.0.entry(cell.clone()).or_default().extend(cited.iter().map(|&it| citations.resolve(it, numbering)));
        }
        table
    }
}

pub(super) fn take<'a>(
    reader: &mut Reader<'a>,
    lines: &mut Vec<&'a str>,
    citations: &mut Citations,
    k: usize,
) -> Found<'a, Vec<WrittenLl>> {
    let (signs, mut found) = (citations.signs, Found::<Vec<WrittenLl>>::default());
    let row = |label: &str| signs.nonterminal(label);
    let column = |title: &str| Some((signs.lookahead(title, k)?, is_empty_word(title)));
    let grids = grid::take(reader.text.as_str(), lines, (&row, &column));
    let mut tables: Vec<Vec<Cell>> = Vec::new();
    for attempt in attempts(&grids) {
        let mut cells: Vec<Cell> = Vec::new();
        for grid in attempt {
            let mut latest = BTreeMap::new();
            found.takes(grid, reader);
            for &(row, column, text) in &grid.cells {
                // ε heads the column of the end, or else one that no table has.
                let is_second = grid.columns[column].1 && grid.columns.contains(&(Word::new(), false));
                if is_second && !signs.is_blank(text) {
                    found.cannot_read(text);
                }
                // A long rule may be broken in two.
                let is_broken = |&&above: &&usize| !text.contains(['→', '>']) && cells[above].2.contains(['→', '>']);
                match latest.get(&(row, column)).filter(is_broken) {
                    Some(&above) => cells[above].3 += &format!(" {text}"),
                    None => {
                        latest.insert((row, column), cells.len());
                        cells.push((grid.rows[row], grid.columns[column].0.clone(), text, text.to_owned()));
                    }
                }
            }
        }
        tables.push(cells);
    }
    let mut given = Vec::new();
    lines.retain(|line| {
        let cells = assignments(line, &row, &|title| signs.lookahead(title, k));
        let is_used = !cells.is_empty();
        given.extend(cells.into_iter().map(|(head, ahead, text)| (head, ahead, text, text.to_owned())));
        if is_used {
            reader.uses(line);
        }
        !is_used
    });
    // Beside a table, such lines are its working, or point at a conflict.
    tables.extend(Some(given).filter(|given| tables.is_empty() && !given.is_empty()));

    for cells in tables {
        let filled = || cells.iter().filter(|cell| !signs.is_blank(cell.2));
        let is_numbered = filled().all(|cell| Citations::numbers(cell.2).is_some());
        let mut table = WrittenLl::default();
        for (head, ahead, place, text) in filled() {
            let numbers = || Citations::numbers(text);
            let written = if is_numbered { None } else { citations.written(text.trim_start_matches('{'), Some(*head)) };
            match written.or_else(numbers) {
                Some(cited) => {
                    citations.cites(&cited);
                    table.0.push(((*head, ahead.clone()), cited));
                }
                None => found.cannot_read(place),
            }
        }
        found.value.push(table);
    }
    found
}
