//! `results.json`.

use std::io::{self, Write};
use std::path::Path;

use serde::{Deserialize, Serialize};

use crate::base::Digest;
use crate::grading::Outcome;
use crate::grading::overrides::Earlier;
use crate::grading::submission::Decision;
use crate::grading::submission::Marks;
use crate::grading::variants::StudentId;

pub(crate) const FILE: &str = "results.json";

#[derive(Serialize)]
pub(crate) struct Entry<'a> {
    pub student: &'a str,
    #[serde(flatten)]
    pub outcome: &'a Outcome,
    pub file: Option<&'a str>,
}

#[derive(Serialize)]
struct ClassEntry<'a> {
    #[serde(flatten)]
    entry: Entry<'a>,
    id: &'a str,
    late: bool,
    draft: bool,
    answer: String,
    #[serde(rename = "override", skip_serializing_if = "Option::is_none")]
    decision: Option<&'a Decision>,
    /// The id that the task was drawn for.
    #[serde(skip_serializing_if = "Option::is_none")]
    variant: Option<&'a StudentId>,
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    fits_task_of: &'a [String],
}

#[derive(Serialize)]
struct Results<'a> {
    format: u32,
    results: Vec<ClassEntry<'a>>,
    unmatched: Vec<Unmatched<'a>>,
    /// The digest of the starter for overrides that goes with these results, to tell later whether it was edited.
    starter: String,
}

#[derive(Serialize)]
struct Unmatched<'a> {
    student: &'a str,
    files: &'a [String],
}

/// What a run needs to know of the one before it.
#[derive(Default, Deserialize)]
pub(crate) struct EarlierRun {
    pub results: Vec<Earlier>,
    pub starter: String,
}

impl EarlierRun {
    pub fn in_folder(folder: &Path) -> Self {
        std::fs::read(folder.join(FILE)).ok().and_then(|bytes| serde_json::from_slice(&bytes).ok()).unwrap_or_default()
    }
}

pub(super) fn write(class: &[Marks], out: &mut dyn Write) -> io::Result<()> {
    let results = class.iter().flat_map(|marks| {
        marks.results.iter().map(|mark| ClassEntry {
            entry: Entry { student: &marks.student, outcome: &mark.outcome, file: mark.file.as_deref() },
            id: &marks.person.id,
            late: marks.person.is_late,
            draft: marks.person.is_draft,
            answer: mark.answer.to_string(),
            decision: mark.decision.as_ref(),
            variant: mark.assignment.as_ref().map(|assignment| &assignment.student),
            fits_task_of: mark.fits_task_of(),
        })
    });
    let unmatched = class.iter().filter(|marks| !marks.unmatched.is_empty());
    let unmatched = unmatched.map(|marks| Unmatched { student: &marks.student, files: &marks.unmatched });
    let mut starter = Vec::new();
    super::starter(class, &mut starter)?;
    let starter = Digest::of(starter).to_string();
    serde_json::to_writer_pretty(
        &mut *out,
        &Results { format: 1, results: results.collect(), unmatched: unmatched.collect(), starter },
    )?;
    writeln!(out)
}
