//! Moodle's offline grading worksheet, in any language.

use std::path::Path;

use rustc_hash::FxHashMap;

use super::cells::{drop_shared_keys, has_digit, is_blank, is_date};
use super::columns::Columns;
use super::{comment, groups};
use crate::Error;
use crate::lms::roster::{GROUP_HEADERS, LMS_ID_HEADERS, Listed, Roster, participant};
use crate::lms::{Reason, Submission};
use crate::reading::files::Row;
use crate::wording::{self as say, code};

/// In another language a locked row is filled in, and Moodle skips it.
const NO: &[&str] =
    &["No", "Nein", "Non", "Não", "Nee", "Nej", "Nei", "Nie", "Ne", "Ei", "Нет", "Hayır", "否", "いいえ"];

/// Those of a status such as `Submitted for grading - 2 days late`.
fn parts(cell: &str) -> impl Iterator<Item = &str> + Clone {
    cell.split(" - ").flat_map(|part| part.split(" – ")).flat_map(|part| part.split(" — "))
}

pub(crate) struct Worksheet {
    pub roster: Roster,
    pub header: usize,
    pub(super) columns: Columns,
}

impl Worksheet {
    pub fn open(path: &Path) -> Result<Self, Error> {
        let roster = Roster::open(path)?;
        let sheet = &roster.sheet;
        let lacks = |column: &str| Error::about(path, say::worksheet_lacks(code(column)));
        let index = roster.header().ok_or_else(|| lacks("Identifier"))?;
        let (header, rows) = (&sheet.rows[index], &sheet.rows[index + 1..]);
        if header.column(LMS_ID_HEADERS).is_none() && !rows.iter().all(|row| participant(row.get(0)).is_some()) {
            return Err(lacks("Identifier"));
        } else if let Some(scale) = header.column(&["scale", "skala"]) {
            return Err(sheet.fault(say::worksheet_has_scale(), header, scale));
        } else if let Some(row) = rows.iter().find(|row| row.cells().count() != header.cells().count()) {
            return Err(sheet.fault(say::ragged_row(row.cells().count(), header.cells().count()), row, 0));
        }
        let columns = Columns::of(header, rows).ok_or_else(|| lacks("Maximum grade"))?;
        if let Some(row) = rows.iter().find(|row| row.number(columns.maximum).is_none_or(|most| most <= 0.0)) {
            return Err(sheet.fault(say::no_maximum(code(row.get(columns.maximum))), row, columns.maximum));
        }
        Ok(Self { roster, header: index, columns })
    }

    pub fn maximum(&self, row: usize) -> f64 {
        self.roster.sheet.rows[row].number(self.columns.maximum).unwrap_or_default()
    }

    /// The header of the column by which the gradebook finds people.
    pub fn key(&self) -> Option<&str> {
        Some(self.roster.sheet.rows[self.header].get(self.columns.key?))
    }

    fn rows(&self) -> &[Row] {
        &self.roster.sheet.rows[self.header + 1..]
    }

    /// The last column before the grade whose first part tells who has submitted.
    fn status_column(&self, group: Option<usize>) -> Option<usize> {
        let is_status = |&column: &usize| {
            let mut meanings: FxHashMap<&str, bool> = FxHashMap::default();
            self.rows().iter().all(|row| {
                let first = parts(row.get(column)).next().unwrap_or_default();
                let has_submitted = has_digit(row.get(self.columns.submitted));
                first.contains(char::is_alphabetic)
                    && !has_digit(first)
                    && *meanings.entry(first).or_insert(has_submitted) == has_submitted
            })
        };
        let free = (1..self.columns.grade).rev().filter(|&column| ![group, self.columns.key].contains(&Some(column)));
        self.roster.column(&["status"]).or_else(|| self.columns.submitted.and(free.into_iter().find(is_status)))
    }

    /// Columns of dates before the grade, each with the date that most people have.
    fn deadlines(&self, group: Option<usize>) -> Vec<(usize, &str)> {
        let usual = |column: usize| {
            let mut counts = crate::base::OrderedMap::<&str, usize>::default();
            self.rows().iter().for_each(|row| *counts.entry(row.get(column)).or_default() += 1);
            let has_dates = counts.keys().all(|cell| is_blank(cell) || is_date(cell) && parts(cell).count() == 1);
            Some((column, *counts.iter().max_by_key(|entry| entry.1).filter(|_| has_dates)?.0))
        };
        (2..self.columns.grade).filter(|&column| Some(column) != group).filter_map(usual).collect()
    }

    /// Adds what only a worksheet tells of people.
    pub(in crate::lms) fn describe(&self, listed: &mut [Listed], found: &[Submission]) {
        let (Self { roster, columns, .. }, rows) = (self, &self.roster.sheet.rows);
        let group = roster.column(GROUP_HEADERS).or_else(|| groups::column(self.rows(), columns.grade, found));
        let (status, deadlines) = (self.status_column(group), self.deadlines(group));
        let has_names = columns.grade > 2 && status != Some(1) && columns.key != Some(1);
        for listed in listed.iter_mut() {
            let row = &rows[listed.row];
            let mut remarks = parts(row.get(status));
            let state = remarks.next().unwrap_or_default();
            // Every language has it as `Draft (not submitted)`.
            let is_draft = state.ends_with([')', '）']);
            let begins = |words: [&str; 2]| words.iter().any(|word| state.starts_with(word));
            listed.has_submitted = match columns.submitted {
                Some(date) => Some(has_digit(row.get(date)) || is_draft || begins(["Submitted", "Zur Bewertung"])),
                None => (!state.is_empty()).then(|| !begins(["No submission", "Keine Abgabe"])),
            };
            // A remark with a date is an extension. One with a duration says how late, or how overdue.
            let before_grade = (1..columns.grade).filter(|&column| Some(column) != group);
            listed.has_own_deadline = before_grade.chain(status).flat_map(|it| parts(row.get(it)).skip(1)).any(is_date)
                || deadlines.iter().any(|&(column, usual)| row.get(column) != usual);
            listed.person.is_late =
                listed.has_submitted == Some(true) && remarks.any(|it| has_digit(it) && !is_date(it));
            listed.person.is_draft = is_draft;
            if listed.person.name.is_empty() && has_names && found.first().is_none_or(|it| !it.person.name.is_empty()) {
                listed.person.name = row.get(1).to_owned();
            }
            listed.group = row.get(group).to_owned();
            listed.bar = NO.contains(&row.get(columns.changeable)).then_some(Reason::Locked);
            listed.existing =
                comment::existing(row.get(columns.grade), row.number(columns.grade), row.get(columns.comment));
            listed.key = row.get(columns.key).to_owned();
        }
        drop_shared_keys(listed.iter_mut().map(|listed| &mut listed.key).collect());
    }
}
