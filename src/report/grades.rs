//! Tables for spreadsheets: `grades.csv`, and the *starter*, which is an `overrides.csv` for the instructor to fill in.

use std::io::{self, Write};

use super::{number, text, visible};
use crate::grading::submission::{Decision, Mark, Marks};
use crate::reading::files::guarded;

/// Without the byte-order mark, Excel takes a file for a Windows code page.
pub(crate) fn table(out: &mut dyn Write) -> io::Result<csv::Writer<&mut dyn Write>> {
    out.write_all("\u{FEFF}".as_bytes())?;
    Ok(csv::Writer::from_writer(out))
}

/// A row per student, a column per exercise.
pub(super) fn write(class: &[Marks], out: &mut dyn Write) -> io::Result<()> {
    let mut csv = table(out)?;
    let exercises = class.iter().take(1).flat_map(Marks::outcomes).map(|outcome| inert(&outcome.exercise));
    csv.write_record(
        ["student".to_owned()]
            .into_iter()
            .chain(exercises)
            .chain(["total", "max", "review", "overridden", "late"].map(String::from)),
    )?;
    for marks in class {
        let numbers = marks.outcomes().map(|outcome| outcome.points).chain([marks.total(), Some(marks.maximum())]);
        let listed = |test: fn(&&Mark) -> bool| {
            inert(
                &marks
                    .results
                    .iter()
                    .filter(test)
                    .map(|mark| mark.outcome.exercise.as_str())
                    .collect::<Vec<_>>()
                    .join(" "),
            )
        };
        let remarks = [
            listed(|mark| mark.outcome.points.is_none()),
            listed(|mark| mark.decision.as_ref().is_some_and(Decision::sets_mark)),
            if marks.person.is_late { "late" } else { "" }.to_owned(),
        ];
        csv.write_record(
            [inert(&marks.student)]
                .into_iter()
                .chain(numbers.map(|points| points.map(number).unwrap_or_default()))
                .chain(remarks),
        )?;
    }
    csv.flush()
}

/// A row per open review, with the points left to fill in.
pub(crate) fn starter(class: &[Marks], out: &mut dyn Write) -> io::Result<()> {
    let mut csv = table(out)?;
    csv.write_record(["student", "exercise", "points", "comment", "max", "why", "answer", "transcript"])?;
    for marks in class {
        for Mark { outcome, answer, .. } in marks.results.iter().filter(|mark| mark.outcome.points.is_none()) {
            let cells = [
                &marks.student,
                &outcome.exercise,
                "",
                "",
                &number(outcome.max_points),
                text::reason(outcome),
                &answer.to_string(),
                "",
            ];
            csv.write_record(cells.map(inert))?;
        }
    }
    csv.flush()
}

/// One line that no spreadsheet takes for a formula.
pub(crate) fn inert(text: &str) -> String {
    guarded(&visible(text).replace(['\t', '\n'], " "))
}
