//! `results.json`.

use std::io::{self, Write};

use serde::Serialize;

use crate::grade::Outcome;
use crate::grade::submission::Marks;

#[derive(Serialize)]
pub(crate) struct Entry<'a> {
    pub student: &'a str,
    #[serde(flatten)]
    pub outcome: &'a Outcome,
    pub file: Option<&'a str>,
}

#[derive(Serialize)]
struct Results<'a> {
    format: u32,
    results: Vec<Entry<'a>>,
    unmatched: Vec<Unmatched<'a>>,
}

#[derive(Serialize)]
struct Unmatched<'a> {
    student: &'a str,
    files: &'a [String],
}

pub(super) fn write(class: &[Marks], out: &mut dyn Write) -> io::Result<()> {
    let results = class.iter().flat_map(|marks| {
        marks.outcomes.iter().zip(&marks.files).map(|(outcome, file)| Entry {
            student: &marks.student,
            outcome,
            file: file.as_deref(),
        })
    });
    let unmatched = class.iter().filter(|marks| !marks.unmatched.is_empty());
    let unmatched = unmatched.map(|marks| Unmatched { student: &marks.student, files: &marks.unmatched });
    serde_json::to_writer_pretty(
        &mut *out,
        &Results { format: 1, results: results.collect(), unmatched: unmatched.collect() },
    )?;
    writeln!(out)
}
