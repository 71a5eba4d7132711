//! CSV as spreadsheets save it: in any separator and encoding. Cells keep their places, so that
//! some can be changed and every other byte stays as it was; the `csv` crate does not tell those.

mod draft;
mod formulas;

pub(crate) use formulas::{guarded, unguarded};

use std::ops::Range;
use std::path::{Path, PathBuf};

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use self::draft::Draft;
use crate::Error;
use crate::base::Slice;
use crate::reading::document::normalised;
use crate::reading::limits;
use crate::reading::notation::{Diagnostic, Passage, Span};
use crate::wording::{self as say, Message};

pub(crate) struct Spreadsheet {
    path: PathBuf,
    /// With its byte-order mark and line ends.
    text: String,
    encoding: &'static Encoding,
    separator: char,
    /// Those that are not blank, a comment above the table, or a Markdown fence.
    pub rows: Vec<Row>,
}

pub(crate) struct Row {
    cells: Vec<(String, Range<usize>)>,
}

impl Row {
    /// Trimmed, with composed accents. A cell that is not there is empty.
    pub fn get(&self, column: impl Into<Option<usize>>) -> &str {
        column.into().and_then(|column| self.cells.get(column)).map_or("", |cell| &cell.0)
    }

    pub fn cells(&self) -> impl Iterator<Item = &str> {
        self.cells.iter().map(|cell| cell.0.as_str())
    }

    /// The first column with the first of these headers that there is, in any case.
    pub fn column(&self, headers: &[&str]) -> Option<usize> {
        headers.iter().find_map(|header| self.cells().position(|cell| cell.to_lowercase() == *header))
    }

    /// Whether it is the row that a spreadsheet adds below a table.
    pub fn is_total(&self) -> bool {
        const WORDS: &[&str] = &["total", "grand total", "average", "summe", "gesamt", "ergebnis", "mittelwert"];
        let mut filled = self.cells().filter(|cell| !cell.is_empty());
        filled.next().is_some_and(|first| WORDS.contains(&first.trim_end_matches(':').to_lowercase().as_str()))
            && filled.all(|cell| !cell.contains(char::is_alphabetic))
    }

    /// With a point or a comma as the decimal sign.
    pub fn number(&self, column: usize) -> Option<f64> {
        self.get(column).replace(',', ".").parse().ok().filter(|number: &f64| number.is_finite())
    }
}

impl Spreadsheet {
    pub fn open(path: &Path) -> Result<Self, Error> {
        Self::of(path, &super::read_limited(path).map_err(Error::reading(path))?)
    }

    pub fn of(path: &Path, bytes: &[u8]) -> Result<Self, Error> {
        if bytes.len() > limits::CONTAINER_BYTES {
            return Err(Error::about(path, say::file_too_large(limits::CONTAINER_BYTES / limits::MIB)));
        } else if bytes.starts_with(b"PK") && bytes.contains(&0) || bytes.starts_with(b"\xD0\xCF") {
            return Err(Error::about(path, say::not_csv()));
        }
        let encoding = match (Encoding::for_bom(bytes), bytes) {
            (Some((marked, _)), _) => marked,
            (None, [_, 0, ..]) => UTF_16LE,
            (None, [0, ..]) => UTF_16BE,
            _ if std::str::from_utf8(bytes).is_ok() => UTF_8,
            // Every byte has a character in it, so other code pages also come back unchanged.
            _ => WINDOWS_1252,
        };
        let text = encoding.decode_without_bom_handling(bytes).0.into_owned();
        let readings = [',', ';', '\t', ':'].map(|separator| (rows(&text, separator), separator));
        // The right separator gives the first rows the most cells; a title may stand above them.
        let width = |rows: &Vec<Row>| {
            rows.iter()
                .take(2)
                .map(|row| row.cells.len())
                .min()
                .max(rows.get(1..3).and_then(|rows| rows.iter().map(|row| row.cells.len()).min()))
        };
        // A wrong separator may find more of them within long texts, but hardly in the header.
        let is_table = |rows: &Vec<Row>| {
            rows.first().is_some_and(|header| {
                header.cells.len() > 2 && rows.iter().all(|row| row.cells.len() <= header.cells.len())
            })
        };
        let (rows, separator) =
            readings.into_iter().rev().max_by_key(|it| (is_table(&it.0), width(&it.0))).unwrap_or_default();
        if rows.is_empty() {
            Err(Error::about(path, say::empty_list()))
        } else {
            Ok(Self { path: path.to_owned(), text, encoding, separator, rows })
        }
    }

    /// The first row that has one of these headers.
    pub fn header(&self, headers: &[&str]) -> Option<usize> {
        self.rows.iter().position(|row| row.column(headers).is_some())
    }

    pub fn error(&self, message: Message) -> Error {
        Error::about(&self.path, message)
    }

    pub fn fault(&self, message: Message, row: &Row, column: usize) -> Error {
        let place = &row.cells[column.min(row.cells.len() - 1)].1;
        Error::within(
            &self.path,
            &Passage::verbatim(&self.text),
            &[Diagnostic::error(message, Span::from(place.clone()))],
        )
    }

    pub fn draft(&self) -> Draft {
        let written = |row: &Row| row.cells.iter().map(|cell| self.text.part(cell.1.clone()).to_owned()).collect();
        let after_first_row = self.rows[0].cells.last().map_or(0, |cell| cell.1.end);
        Draft {
            preamble: self.text.part(..self.rows[0].cells[0].1.start).to_owned(),
            rows: self.rows.iter().map(written).collect(),
            separator: self.separator,
            line_end: if self.text.part(after_first_row..).starts_with('\r') { "\r\n" } else { "\n" },
            encoding: self.encoding,
        }
    }
}

fn rows(text: &str, separator: char) -> Vec<Row> {
    let (mut rows, mut cells) = (Vec::new(), Vec::new());
    let mut start = text.len() - text.trim_start_matches('\u{FEFF}').len();
    let mut is_quoted = false;
    for (at, character) in text.char_indices().chain([(text.len(), '\n')]) {
        if character == '"' && text.part(start..).trim_start_matches(' ').starts_with('"') {
            is_quoted = !is_quoted;
        } else if (character == separator || "\r\n".contains(character)) && (!is_quoted || at == text.len()) {
            let raw = text.part(start..at).trim();
            let value = raw
                .strip_prefix('"')
                .and_then(|inside| inside.strip_suffix('"'))
                .map_or(raw.to_owned(), |inside| inside.replace("\"\"", "\""));
            cells.push((normalised(value.trim()), start..at));
            start = at + 1;
            if character != separator {
                let row = Row { cells: std::mem::take(&mut cells) };
                let is_preamble = rows.is_empty() && ["sep=", "# "].iter().any(|sign| row.get(0).starts_with(sign));
                let is_fence = row.cells.len() == 1 && row.get(0).starts_with("```");
                let is_blank = is_preamble || is_fence || row.cells().all(str::is_empty);
                rows.extend((!is_blank).then_some(row));
            }
        }
    }
    rows
}
