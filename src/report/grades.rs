//! `grades.csv`: a row per student, a column per exercise.

use std::io::{self, Write};

use super::{number, visible};
use crate::grade::submission::Marks;

pub(super) fn write(class: &[Marks], out: &mut dyn Write) -> io::Result<()> {
    // Without the byte-order mark, Excel takes the file for a Windows code page.
    out.write_all("\u{FEFF}".as_bytes())?;
    let mut csv = csv::Writer::from_writer(out);
    let exercises = class.first().into_iter().flat_map(|marks| &marks.outcomes).map(|outcome| inert(&outcome.exercise));
    csv.write_record(
        ["student".to_owned()].into_iter().chain(exercises).chain(["total", "max", "review"].map(String::from)),
    )?;
    for marks in class {
        let points = || marks.outcomes.iter().map(|outcome| outcome.points);
        // A total that lacks a mark would pass for a final one, so it stays empty.
        let numbers =
            points().chain([points().sum(), Some(marks.outcomes.iter().map(|outcome| outcome.max_points).sum())]);
        let open: Vec<&str> = marks
            .outcomes
            .iter()
            .filter(|outcome| outcome.points.is_none())
            .map(|outcome| outcome.exercise.as_str())
            .collect();
        let cells = numbers.map(|points| points.map(number).unwrap_or_default());
        csv.write_record([inert(&marks.student)].into_iter().chain(cells).chain([inert(&open.join(" "))]))?;
    }
    csv.flush()
}

/// Text that no spreadsheet takes for a formula, even if it splits cells at semicolons or tabs.
fn inert(text: &str) -> String {
    let text = visible(text).replace(['\t', '\n'], " ");
    let defuse = |part: &str| {
        format!(
            "{}{part}",
            if part.trim_start_matches([' ', '"']).starts_with(['=', '+', '-', '@']) { "'" } else { "" }
        )
    };
    text.split(';').map(defuse).collect::<Vec<_>>().join(";")
}
