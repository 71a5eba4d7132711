//! What a quiz's table of responses does to the text that students typed.

use crate::grading::submission::{Marks, Sheet};
use crate::wording as say;
use crate::{Outcome, Verdict};

/// Newer versions of Moodle write three blanks for a line break.
pub(super) fn with_lines(response: &str) -> String {
    let lines = response.split("   ").map(str::trim).filter(|line| !line.is_empty());
    if response.contains('\n') { response.to_owned() } else { Vec::from_iter(lines).join("\n") }
}

/// They also drop whatever looks like a tag, such as `<S>`. What may have suffered from either goes to a person.
pub(in crate::lms) fn allow_for_losses(sheet: &Sheet, marks: &mut Marks) {
    let has_gap = |line: &str| ["->", "→", "::=", "=>", "⇒"].iter().any(|arrow| line.starts_with(arrow));
    let may_have_suffered = |outcome: &Outcome| {
        let mut lines = outcome.found.iter().flat_map(|found| found.quote.lines());
        // In a table, three blanks may just as well stand between two cells.
        let has_columns = outcome.comparison.is_none() && lines.clone().count() > 1;
        outcome.verdict == Verdict::Unreadable
            || outcome.verdict == Verdict::Wrong && (has_columns || lines.any(has_gap))
    };
    for (mark, grader) in marks.results.iter_mut().zip(&sheet.graders).filter(|it| may_have_suffered(&it.0.outcome)) {
        mark.outcome = grader.doubted(&mark.outcome, say::table_may_have_garbled());
    }
}
