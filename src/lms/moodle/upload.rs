//! Moodle's grading worksheet, filled in; a table for its gradebook; and its archive of feedback files.

use std::io::{self, Write};

use rustc_hash::FxHashSet;

use super::cells::is_blank;
use super::{Worksheet, comment};
use crate::lms::reconciliation::Posting;
use crate::report::{inert, number, safe_name, text};

/// Moodle stores every comment that differs from its own, so the rows of those who get no mark are left out.
pub(in crate::lms) fn worksheet(
    worksheet: &Worksheet,
    postings: &[Posting],
    overwrite: bool,
    out: &mut dyn Write,
) -> io::Result<()> {
    let sheet = &worksheet.roster.sheet;
    let (mut draft, mut kept) = (sheet.draft(), FxHashSet::from_iter([worksheet.header]));
    for Posting { submission, marks, mark } in postings {
        let Some(row) = submission.row else { continue };
        // Moodle reads a decimal point in every language, but a comma only in some.
        draft.set(row, worksheet.columns.grade, &number(*mark));
        let is_free = |&column: &usize| {
            let present = sheet.rows[row].get(column);
            is_blank(present) || comment::is_stamped(present) || overwrite && !marks.handed_in_nothing()
        };
        if let Some(column) = worksheet.columns.comment.filter(is_free) {
            draft.set(row, column, &comment::stamped(&text::letter(marks), *mark));
        }
        kept.insert(row);
    }
    draft.retain(|row| kept.contains(&row));
    out.write_all(&draft.bytes())
}

/// For "Import, CSV file". `key` is the header of the column that names people.
pub(in crate::lms) fn gradebook(
    key: &str,
    title: &str,
    maximum: Option<f64>,
    postings: &[Posting],
    out: &mut dyn Write,
) -> io::Result<()> {
    let mut csv = csv::Writer::from_writer(out);
    let title = maximum.map_or(title.to_owned(), |most| format!("{title} (out of {})", number(most)));
    csv.write_record([&inert(key), &inert(&title), "Feedback"])?;
    for Posting { submission, marks, mark } in postings.iter().filter(|it| !it.submission.key.is_empty()) {
        csv.write_record([inert(&submission.key), number(*mark), comment::html(&text::letter(marks))])?;
    }
    csv.flush()
}

/// The trailing underscore suits old and new versions. The name must have none.
pub(in crate::lms) fn feedback_path(name: &str, id: &str) -> String {
    format!("{}_{id}_assignsubmission_file_/feedback.html", safe_name(name).replace('_', " "))
}
