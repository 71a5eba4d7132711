//! A CYK table as rows of cells. Every way to separate cells is tried with every layout.

use super::members::{Members, members};
use super::say;
use crate::base::Slice;
use crate::reading::notation::answer::{Vocabulary, lines};
use crate::reading::notation::lexer::{Class, Token, open_brackets, tokens};
use crate::reading::notation::reader::Reader;
use crate::reading::notation::scan::split_outside_braces;
use crate::reading::notation::spelling::ARROWS;
use crate::reading::notation::text::offset;
use crate::theory::grammar::{Cell, Symbol, Table};
use crate::wording::code;

/// The row and column of a cell, from its length less one and its start. Rows may also run upwards.
type Layout = fn(usize, usize) -> (usize, usize);

const LAYOUTS: [Layout; 7] = [
    |level, start| (level, start),
    |level, start| (level, start + level),
    |level, start| (level, 2 * start + level),
    |level, start| (start, start + level),
    |level, start| (start, level),
    |level, start| (start + level, start),
    |level, start| (start + level, level),
];

#[derive(Clone, Copy, PartialEq, Eq)]
enum Separator {
    Sign(char),
    Blanks,
    WideGaps,
    /// Blanks, with empty cells left out and the others aligned to the fullest row.
    Columns,
}

/// The tables that the text can be read as. If there is none, an error was reported.
pub(super) fn tables<'a>(reader: &mut Reader<'a>, vocabulary: &Vocabulary<Symbol>, size: usize) -> Vec<Table> {
    let mut lines = Vec::new();
    for line in reader.text.as_str().lines() {
        let content = line.rsplit(':').next().unwrap_or(line);
        let is_word = |chunk: &&str| reader.prose().is_word(chunk) && members(chunk, vocabulary).is_err();
        let words = content.split_whitespace().filter(is_word).count();
        let is_prose =
            words >= 2 || words == 1 && !content.contains(['\t', '|', ';', '{']) || content.contains(['∈', '∉']);
        match is_prose || ARROWS.iter().any(|arrow| content.contains(arrow)) {
            true => reader.skip(say::skipped_line(), line),
            false => lines.push(content),
        }
        if !is_prose && is_sound(content, reader, vocabulary) {
            reader.uses(content);
        }
    }
    let signs =
        ['\t', '|', '&', ';', ','].into_iter().filter(|&sign| lines.iter().any(|line| split(line, sign).len() > 1));
    let mut separators: Vec<Separator> = signs.map(Separator::Sign).collect();
    if separators.iter().all(|&separator| separator == Separator::Sign(',')) {
        separators.splice(..0, [Separator::Blanks, Separator::WideGaps, Separator::Columns]);
    }

    let (mut tables, mut unknown) = (Vec::new(), None);
    for separator in separators {
        let rows: Result<Vec<_>, _> = cut(&lines, separator).iter().map(|cells| row(cells, vocabulary)).collect();
        let rows: Vec<Vec<Members>> = match rows {
            Ok(rows) => rows.into_iter().flatten().collect(),
            Err(name) => {
                unknown = unknown.or(Some(name));
                continue;
            }
        };
        // An empty line may be layout, or a row of empty cells.
        let spaced = rows.iter().position(|row| !row.is_empty()).zip(rows.iter().rposition(|row| !row.is_empty()));
        let Some(spaced) = spaced.map(|(first, last)| rows[first..=last].to_vec()) else { continue };
        let dense: Vec<Vec<Members>> = spaced.iter().filter(|row| !row.is_empty()).cloned().collect();
        for mut rows in [dense, spaced] {
            for _ in ["downwards", "upwards"] {
                tables.extend(LAYOUTS.into_iter().filter_map(|layout| laid_out(&rows, layout, size)));
                rows.reverse();
            }
        }
    }
    match unknown {
        _ if !tables.is_empty() => {}
        Some(name) if !name.contains(['{', '}']) => reader.error(say::not_a_nonterminal(code(name)), name),
        _ => reader.unknown_form(say::no_table_found(size), self::lines(reader).next()),
    }
    tables
}

/// Whether a row has only cells and labels. Anything else is read as an empty cell, which may be a misreading.
fn is_sound(line: &str, reader: &Reader, vocabulary: &Vocabulary<Symbol>) -> bool {
    let is_known = |token: Token| match token.class {
        Class::Name => {
            let is_label = token.text.contains(char::is_numeric) || ["i", "j", "k", "l", "w"].contains(&token.text);
            is_label || vocabulary.cut(token.text).is_ok() || token.text.len() > 2 && reader.prose().is_word(token.text)
        }
        Class::Sign => reader.is_letter(token.text) || ",;|&-+∅/\\.─│".contains(token.text),
        Class::Open | Class::Close | Class::Quoted | Class::Relation | Class::Turnstile => true,
        Class::Arrow | Class::DoubleArrow => false,
    };
    !line.is_empty() && open_brackets(line, |name| reader.is_letter(name)) == Some(0) && tokens(line).all(is_known)
}

fn split(line: &str, sign: char) -> Vec<&str> {
    // A bar that begins a line is the table's edge.
    split_outside_braces(line.trim_start_matches(' ').strip_prefix('|').unwrap_or(line), |c| c == sign)
}

fn cut<'a>(lines: &[&'a str], separator: Separator) -> Vec<Vec<&'a str>> {
    let chunks = |line: &'a str| -> Vec<&'a str> {
        let pieces =
            split_outside_braces(line, char::is_whitespace).into_iter().flat_map(|piece| piece.split_inclusive("}{"));
        let mut cells: Vec<&str> = Vec::new();
        for piece in pieces.filter(|piece| !piece.is_empty()) {
            // `A, B` is one cell, and `{A}{B}` is two.
            let piece = line.part(
                offset(line, piece) - usize::from(line.part(..offset(line, piece)).ends_with("}{"))
                    ..offset(line, piece) + piece.len(),
            );
            let piece = piece.strip_suffix('{').unwrap_or(piece);
            match cells.last_mut().filter(|last| last.ends_with(',') && !last.ends_with("},")) {
                Some(last) => *last = crate::reading::notation::text::stretch(line, last, piece),
                None => cells.push(piece),
            }
        }
        cells.into_iter().map(|cell| cell.trim_end_matches(',')).collect()
    };
    let column = |line: &str, cell: &str| line.part(..offset(line, cell)).chars().count();
    let fullest = lines.iter().max_by_key(|line| chunks(line).len()).filter(|_| separator == Separator::Columns);
    let columns: Vec<usize> = fullest.map_or(Vec::new(), |line| {
        chunks(line).iter().take(2 * Table::LONGEST_WORD).map(|cell| column(line, cell)).collect()
    });
    let cells = |&line: &&'a str| match separator {
        _ if line.trim().is_empty() && !line.contains('\t') => Vec::new(),
        Separator::Sign(sign) => split(line, sign),
        Separator::Blanks => chunks(line),
        Separator::WideGaps => line.split("  ").filter(|cell| !cell.trim().is_empty()).collect(),
        Separator::Columns => {
            let mut cells = Vec::new();
            for cell in chunks(line).into_iter().take(columns.len()) {
                let nearest =
                    (0..columns.len()).min_by_key(|&index| columns[index].abs_diff(column(line, cell))).unwrap_or(0);
                cells.resize(nearest.max(cells.len()), line.part(..0));
                cells.push(cell);
            }
            cells
        }
    };
    lines.iter().map(cells).collect()
}

/// A row without its labels, or `None` for a row of labels. A label is a number, a letter or a word.
fn row<'a>(cells: &[&'a str], vocabulary: &Vocabulary<Symbol>) -> Result<Option<Vec<Members>>, &'a str> {
    let mut row = Vec::new();
    let (mut labels, mut has_entries) = (0, false);
    for cell in cells {
        match members(cell, vocabulary) {
            Ok(members) => {
                has_entries |= !cell.trim().is_empty();
                row.push(members);
            }
            Err(name)
                if cell.contains('{') || name.starts_with(char::is_uppercase) && !name.contains(char::is_lowercase) =>
            {
                return Err(name);
            }
            Err(_) if has_entries => row.push(Members::new()),
            Err(_) => {
                labels += 1;
                row.clear();
            }
        }
    }
    Ok((has_entries || labels == 0 || labels == 1 && !row.is_empty()).then_some(row))
}

/// `None` if something stands outside the triangle.
fn laid_out(rows: &[Vec<Members>], layout: Layout, size: usize) -> Option<Table> {
    let mut table = Table::empty(size);
    for cell @ Cell { length, start } in table.cells() {
        let (row, column) = layout(length - 1, start);
        table[cell] = rows.get(row).and_then(|row| row.get(column)).cloned().unwrap_or_default();
    }
    let placed = table.cells().filter(|&cell| !table[cell].is_empty()).count();
    (placed == rows.iter().flatten().filter(|members| !members.is_empty()).count()).then_some(table)
}
