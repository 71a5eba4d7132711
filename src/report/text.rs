//! Outcomes for a terminal.

use super::number;
use crate::grade::submission::Marks;
use crate::grade::{Outcome, Status, Verdict};
use crate::notation::print;
use crate::wording as say;

/// The lists under the table show no more lines than this.
const MOST_LISTED: usize = 20;

/// One answer's verdict, checks and hints.
pub(crate) fn feedback(outcome: &Outcome) -> String {
    let headline = match outcome.points {
        Some(points) => {
            say::mark(&outcome.exercise, outcome.verdict.to_string(), number(points), number(outcome.max_points))
        }
        None => say::unmarked(&outcome.exercise, outcome.verdict.to_string()),
    };
    let mut lines = vec![headline.to_string()];
    lines.extend(outcome.note.clone());
    for check in outcome.checks.iter().filter(|check| check.status != Status::NotRun) {
        let sign = match check.status {
            Status::Passed => '✓',
            Status::Failed => '✗',
            Status::Undecided | Status::NotRun => '?',
        };
        lines.push(format!("\n{sign} {}", check.name));
        lines.extend(check.message.lines().map(|line| format!("  {line}").trim_end().to_owned()));
    }
    if !outcome.hints.is_empty() {
        lines.push(format!("\n{}", say::hints_heading()));
        lines.extend(outcome.hints.iter().map(|hint| format!("  {hint}")));
    }
    lines.join("\n")
}

/// All that a student is told.
pub(super) fn letter(marks: &Marks) -> String {
    super::visible(&marks.outcomes().map(feedback).collect::<Vec<_>>().join("\n\n\n")) + "\n"
}

/// Per exercise the verdicts and the mean mark, then what needs a person.
pub(crate) fn summary(class: &[Marks]) -> String {
    const VERDICTS: [Verdict; 5] =
        [Verdict::Correct, Verdict::Wrong, Verdict::Unreadable, Verdict::Absent, Verdict::Review];
    let header = ["exercise".to_owned()]
        .into_iter()
        .chain(VERDICTS.map(|verdict| verdict.to_string()))
        .chain(["mean".to_owned()]);
    let mut rows = vec![header.collect::<Vec<_>>()];
    for (index, first) in class.first().into_iter().flat_map(|marks| marks.outcomes().enumerate()) {
        let outcomes = || class.iter().map(|marks| &marks.results[index].outcome);
        let counts =
            VERDICTS.map(|verdict| outcomes().filter(|outcome| outcome.verdict == verdict).count().to_string());
        let marks: Vec<f64> = outcomes().filter_map(|outcome| outcome.points).collect();
        let mean = if marks.is_empty() {
            "-".to_owned()
        } else {
            format!("{:.1}", marks.iter().sum::<f64>() / marks.len() as f64)
        };
        rows.push(
            [first.exercise.clone()]
                .into_iter()
                .chain(counts)
                .chain([format!("{mean} / {}", number(first.max_points))])
                .collect(),
        );
    }

    let reviews = class.iter().flat_map(|marks| {
        let open = marks.outcomes().filter(|outcome| outcome.verdict == Verdict::Review);
        open.map(|outcome| format!("{}, {}: {}", one_line(&marks.student), outcome.exercise, reason(outcome)))
    });
    let unmatched = class.iter().filter(|marks| !marks.unmatched.is_empty());
    let unmatched = unmatched.map(|marks| one_line(&format!("{}: {}", marks.student, say::codes(&marks.unmatched))));
    let overridden = class.iter().flat_map(|marks| {
        let decided =
            marks.results.iter().filter_map(|mark| Some((&mark.outcome.exercise, mark.decision.as_ref()?.points?)));
        decided.map(|(exercise, points)| format!("{}, {exercise}: {}", one_line(&marks.student), number(points)))
    });
    let parts = [
        Some(print::columns(&rows, 1)),
        list(say::needs_review().to_string(), reviews.collect()),
        list(say::overridden().to_string(), overridden.collect()),
        list(say::matched_nothing().to_string(), unmatched.collect()),
    ];
    parts.into_iter().flatten().collect::<Vec<_>>().join("\n\n")
}

fn one_line(text: &str) -> String {
    text.replace('\n', " ")
}

/// Why an answer needs review, in a line.
pub(super) fn reason(outcome: &Outcome) -> &str {
    let undecided = outcome.checks.iter().find(|check| check.status == Status::Undecided);
    undecided.and_then(|check| check.message.lines().next()).unwrap_or("")
}

fn list(heading: String, mut lines: Vec<String>) -> Option<String> {
    if lines.len() > MOST_LISTED {
        let more = say::and_more(lines.len() - MOST_LISTED).to_string();
        lines.splice(MOST_LISTED.., [more]);
    }
    (!lines.is_empty()).then(|| format!("{heading}\n  {}", lines.join("\n  ")))
}
