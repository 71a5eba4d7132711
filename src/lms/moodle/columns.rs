//! The columns of a grading worksheet: by their headers in English and German, and else by their order and content.
//!
//! The order is: identifier, name, fields of the site's choice, status, dates, group, marker, grade, maximum, workflow,
//! "can be changed", date of the submission, online text, date of the grade, comment. Many are optional.

use super::cells::{is_blank, is_date, key_column};
use crate::reading::files::Row;

pub(in crate::lms) struct Columns {
    pub grade: usize,
    pub maximum: usize,
    pub changeable: Option<usize>,
    pub submitted: Option<usize>,
    pub comment: Option<usize>,
    pub key: Option<usize>,
}

impl Columns {
    pub fn of(header: &Row, rows: &[Row]) -> Option<Self> {
        let width = header.cells().count();
        let all =
            |column: usize, test: &dyn Fn(&Row) -> bool| column < width && !rows.is_empty() && rows.iter().all(test);
        let has_dates = |&column: &usize| all(column, &|row| row.get(column) == "-" || is_date(row.get(column)));
        let is_maximum = |&column: &usize| {
            all(column, &|row| row.number(column).is_some() && row.number(column) == rows[0].number(column))
                && all(column, &|row| is_blank(row.get(column - 1)) || row.number(column - 1).is_some())
                && (column + 2..width).any(|later| has_dates(&later))
        };
        let maximum = header.column(&["maximum grade", "bestwertung"]).or_else(|| (2..width).rev().find(is_maximum))?;
        let named = header.column(&["grade", "bewertung"]);
        let grade = named.or(maximum.checked_sub(1))?;
        // With known headers, the columns may have been moved or deleted, so their order says nothing.
        let dates: Vec<usize> = (maximum + 1..width).filter(|_| named.is_none()).filter(has_dates).take(2).collect();
        Some(Self {
            grade,
            maximum,
            changeable: (header.column(&["grade can be changed", "bewertung kann geändert werden"]))
                .or(dates.first().map(|first| first - 1).filter(|&column| column > maximum)),
            submitted: (header.column(&["last modified (submission)", "zuletzt geändert (abgabe)"]))
                .or((dates.len() == 2).then(|| dates[0])),
            comment: (header.column(&["feedback comments", "feedback als kommentar"]))
                .or(dates.last().map(|last| last + 1).filter(|&column| column < width)),
            key: key_column(header, rows, grade),
        })
    }
}
