//! A table to fill in, cell by cell.

use serde::{Deserialize, Serialize};

use crate::reading::notation::{parsing, print};

/// A larger table is typed.
const MOST_CELLS: usize = 1_000;

/// It shows nothing that the task does not. This is also the JSON format.
#[derive(Serialize)]
pub(crate) struct Grid {
    columns: Vec<String>,
    rows: Vec<Row>,
    writing: Writing,
}

#[derive(Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Writing {
    /// Rows of sets below the columns' titles.
    Triangle,
    /// Between bars, with titles.
    Table,
    /// The same, with as many rows like the first as the student adds.
    Growing,
    /// A line `name = value` for each cell.
    Equations,
}

#[derive(Serialize)]
pub(crate) struct Row {
    pub title: String,
    pub slots: Vec<Option<Slot>>,
}

#[derive(Serialize)]
pub(crate) struct Slot {
    /// Such as `FIRST(S)`. Without one, a cell goes by its row and column.
    pub name: String,
    pub content: Content,
    /// It is filled in already.
    pub given: Option<String>,
}

#[derive(Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Content {
    /// Typed without its braces.
    Set,
    Truth,
    Entries,
}

/// A row with what the student has typed.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Filled {
    title: String,
    cells: Vec<String>,
}

impl Slot {
    pub fn new(name: String, content: Content) -> Self {
        Self { name, content, given: None }
    }

    fn written(&self, typed: &str, writing: Writing) -> String {
        let typed = Vec::from_iter(self.given.as_deref().unwrap_or(typed).split_whitespace()).join(" ");
        match (self.content, typed.as_str()) {
            // In a FOLLOW set, `{}` may be what is left of `{$}`.
            (Content::Set, "" | "∅" | "{}") => if writing == Writing::Equations { "∅" } else { "{}" }.to_owned(),
            (Content::Set, _) if !typed.starts_with('{') => format!("{{{typed}}}"),
            (Content::Truth, "") => "no".to_owned(),
            (Content::Entries, "") if writing == Writing::Equations => "∅".to_owned(),
            _ => typed,
        }
    }

    fn typed(&self, written: &str) -> String {
        let inside = written.strip_prefix('{').and_then(|rest| rest.strip_suffix('}'));
        match (self.content, written) {
            (Content::Set, _) => inside.unwrap_or(written),
            (Content::Truth, "no") | (Content::Entries, "∅") => "",
            _ => written,
        }
        .to_owned()
    }
}

impl Grid {
    pub fn new(columns: Vec<String>, rows: Vec<Row>, writing: Writing) -> Option<Self> {
        (columns.len() * rows.len() <= MOST_CELLS).then_some(Self { columns, rows, writing })
    }

    /// A table whose cells all hold entries.
    pub fn of_entries(columns: Vec<String>, titles: Vec<String>, writing: Writing) -> Option<Self> {
        (columns.len() * titles.len() <= MOST_CELLS).then_some(())?;
        let slots = || columns.iter().map(|_| Some(Slot::new(String::new(), Content::Entries))).collect();
        let rows = titles.into_iter().map(|title| Row { title, slots: slots() }).collect();
        Self::new(columns, rows, writing)
    }

    /// Some cells of a table that the task shows.
    pub fn of_blanks(names: impl Iterator<Item = String>) -> Option<Self> {
        let row = |name: String| Row { title: name.clone(), slots: vec![Some(Slot::new(name, Content::Entries))] };
        Self::new(vec![String::new()], names.map(row).collect(), Writing::Equations)
    }

    pub(super) fn blank(&self) -> Vec<Filled> {
        self.fill(|_, _, _| None)
    }

    fn fill<'t>(&self, written: impl Fn(usize, usize, &Slot) -> Option<&'t str>) -> Vec<Filled> {
        let row = |(index, Row { title, slots }): (usize, &Row)| {
            let cell = |(column, slot): (usize, &Option<Slot>)| {
                let slot = slot.as_ref().filter(|slot| slot.given.is_none())?;
                Some(slot.typed(written(index, column, slot)?))
            };
            Filled {
                title: title.clone(),
                cells: slots.iter().enumerate().map(|it| cell(it).unwrap_or_default()).collect(),
            }
        };
        self.rows.iter().enumerate().map(row).collect()
    }

    pub(super) fn text(&self, rows: &[Filled]) -> String {
        if rows.iter().flat_map(|row| &row.cells).all(|cell| cell.trim().is_empty()) {
            return String::new();
        }
        let model = |index: usize| self.rows.get(if self.writing == Writing::Growing { 0 } else { index });
        let cell = |index: usize, column: usize| {
            let slot = model(index)?.slots.get(column)?.as_ref()?;
            Some((slot, slot.written(rows[index].cells.get(column).map_or("", String::as_str), self.writing)))
        };
        let indices = 0..rows.len().min(MOST_CELLS);
        let cells = |index: usize| (0..self.columns.len()).filter_map(move |column| Some(cell(index, column)?.1));
        let text = match self.writing {
            Writing::Triangle => {
                let lines = std::iter::once(self.columns.clone()).chain(indices.map(|index| cells(index).collect()));
                print::columns(&Vec::from_iter(lines), usize::MAX)
            }
            Writing::Table | Writing::Growing => {
                let line = |index: usize| std::iter::once(rows[index].title.clone()).chain(cells(index)).collect();
                let heading = std::iter::once(String::new()).chain(self.columns.clone()).collect();
                parsing::print::table(&Vec::from_iter(std::iter::once(heading).chain(indices.map(line))))
            }
            Writing::Equations => {
                let all =
                    (0..self.columns.len()).flat_map(|column| indices.clone().filter_map(move |it| cell(it, column)));
                Vec::from_iter(all.map(|(slot, value)| format!("{} = {value}", slot.name))).join("\n")
            }
        };
        text + "\n"
    }

    /// From a table as its kind prints it. It fails if a table between bars has an entry for which there is no cell.
    pub(super) fn filled(&self, printed: &str) -> Option<Vec<Filled>> {
        match self.writing {
            Writing::Triangle => {
                let cells =
                    |line| Vec::from_iter(str::split(line, "  ").map(str::trim).filter(|cell| !cell.is_empty()));
                let rows = Vec::from_iter(printed.lines().skip(1).map(cells));
                Some(self.fill(|row, column, _| rows.get(row)?.get(column).copied()))
            }
            Writing::Equations => {
                let value =
                    |slot: &Slot| printed.lines().find_map(|line| line.strip_prefix(&slot.name)?.strip_prefix(" = "));
                Some(self.fill(|_, _, slot| value(slot)))
            }
            Writing::Table | Writing::Growing => {
                let mut lines = printed.lines().map(barred_cells);
                let heading = lines.next()?;
                let row = |line: Vec<&str>| {
                    let mut cells = vec![String::new(); self.columns.len()];
                    for (title, cell) in heading.iter().zip(&line).skip(1).filter(|it| !it.1.is_empty()) {
                        cells[self.columns.iter().position(|column| column == title)?] = (*cell).to_owned();
                    }
                    Some(Filled { title: (*line.first()?).to_owned(), cells })
                };
                let rows: Vec<Filled> = lines.map(row).collect::<Option<_>>()?;
                (self.writing == Writing::Growing || rows.len() == self.rows.len()).then_some(rows)
            }
        }
    }
}

/// A bar that is a letter stands in quotes, so no blank follows it.
fn barred_cells(line: &str) -> Vec<&str> {
    line.strip_suffix('|').unwrap_or(line).split("| ").skip(1).map(str::trim).collect()
}
