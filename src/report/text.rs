//! Outcomes as text, for terminals and for the comments of an LMS.

use indexmap::IndexMap;

use super::number;
use super::order::by_number;
use crate::grading::submission::Marks;
use crate::grading::{Check, Outcome, Status, Verdict};
use crate::reading::notation::print;
use crate::wording::{self as say, Message, Phrase};

pub(super) const VERDICTS: [Verdict; 5] =
    [Verdict::Correct, Verdict::Wrong, Verdict::Unreadable, Verdict::Absent, Verdict::Review];
/// The lists under the table show no more lines than this.
const MOST_LISTED: usize = 20;

/// What a line of feedback is, for a terminal to colour it by.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Tone {
    Plain,
    Heading,
    Good,
    Bad,
    Open,
    Marked,
}

pub(crate) fn headline(outcome: &Outcome) -> Message {
    let verdict = say::term(&outcome.verdict.to_string());
    match outcome.points {
        Some(points) => say::mark(verdict, say::decimal(points), say::points(outcome.max_points)),
        None => say::unmarked(verdict),
    }
}

pub(super) fn sign(check: &Check) -> (char, Tone) {
    match check.status {
        Status::Passed => ('✓', Tone::Good),
        Status::Failed => ('✗', Tone::Bad),
        Status::Undecided | Status::NotRun => ('?', Tone::Open),
    }
}

/// What a student is told about one answer: the faults, the hints, the mark, and then all that is right.
pub(crate) fn lines(outcome: &Outcome) -> Vec<(Tone, String)> {
    let outcome = outcome.for_student();
    let said = |message: Message| message.said_in(outcome.details.tongue);
    let section = |tone: Tone, heading: String, body: &str| {
        let body = body.lines().map(|line| (Tone::Plain, format!("  {line}").trim_end().to_owned()));
        [(Tone::Plain, String::new()), (tone, heading)].into_iter().chain(body).collect::<Vec<_>>()
    };
    let checks = |passed: bool| {
        let chosen =
            outcome.checks.iter().filter(move |check| check.status != Status::NotRun && check.passed() == passed);
        chosen.filter(|check| !check.is_waived).flat_map(|check| {
            section(sign(check).1, format!("{} {}", sign(check).0, said(check.heading.clone())), check.explanation())
        })
    };
    let tone = match outcome.verdict {
        Verdict::Correct => Tone::Good,
        Verdict::Review => Tone::Open,
        _ => Tone::Bad,
    };
    let mut lines = vec![(tone, said(say::labelled(&outcome.exercise, headline(&outcome))))];
    lines.extend(outcome.details.note.clone().map(|note| (Tone::Open, note)));
    lines.extend(checks(false));
    if !outcome.hints.is_empty() {
        lines.extend(section(Tone::Heading, said(say::hints_heading()), &bullets(&outcome.hints)));
    }
    lines.extend(
        outcome.marking.iter().flat_map(|marking| section(Tone::Heading, said(say::marking_heading()), marking)),
    );
    if let Some(found) = outcome.found.as_ref().filter(|found| !found.is_whole_file) {
        lines.extend(section(Tone::Heading, said(say::found_in(found.place())), &found.quote));
    }
    // The first check that passes is `readable`, and the answer follows its heading and its first line.
    let answer = lines.len() + 3;
    lines.extend(checks(true));
    let shown = outcome.checks[0].message.lines().count().saturating_sub(1 + outcome.details.assumptions.len());
    for line in outcome.details.marked_lines.iter().filter(|&&line| line < shown) {
        let (tone, text) = &mut lines[answer + line];
        (*tone, *text) = (Tone::Marked, format!("    > {}", text.get(6..).unwrap_or_default()));
    }
    lines
}

pub(super) fn bullets(hints: &[String]) -> String {
    hints.iter().map(|hint| format!("- {}", hint.replace('\n', "\n  "))).collect::<Vec<_>>().join("\n")
}

pub(crate) fn feedback(outcome: &Outcome) -> String {
    lines(outcome).into_iter().map(|line| line.1).collect::<Vec<_>>().join("\n")
}

/// All that a student is told.
pub(crate) fn letter(marks: &Marks) -> String {
    let told = by_number(marks).into_iter().map(|index| feedback(&marks.results[index].outcome));
    super::visible(&told.collect::<Vec<_>>().join("\n\n\n")) + "\n"
}

/// Per exercise the verdicts and the mean mark, then what needs a person.
pub(crate) fn summary(class: &[Marks]) -> String {
    let header = ["exercise".to_owned()]
        .into_iter()
        .chain(VERDICTS.map(|verdict| verdict.to_string()))
        .chain(["mean".to_owned()]);
    let mut rows = vec![header.collect::<Vec<_>>()];
    for index in class.first().into_iter().flat_map(by_number) {
        let first = &class[0].results[index].outcome;
        let outcomes = || class.iter().map(|marks| &marks.results[index].outcome);
        let counts =
            VERDICTS.map(|verdict| outcomes().filter(|outcome| outcome.verdict == verdict).count().to_string());
        let mean = mean(outcomes()).map_or("-".to_owned(), |mean| format!("{mean:.2}"));
        rows.push(
            [first.exercise.clone()]
                .into_iter()
                .chain(counts)
                .chain([format!("{mean} / {}", number(first.max_points))])
                .collect(),
        );
    }

    let reviews = class.iter().flat_map(|marks| {
        // One stray file puts every missing answer under review, for the same reason.
        let mut by_reason = IndexMap::<String, Vec<&str>>::new();
        for outcome in marks.outcomes().filter(|outcome| outcome.verdict == Verdict::Review) {
            by_reason.entry(reason_with_place(outcome)).or_default().push(&outcome.exercise);
        }
        by_reason.into_iter().map(|(reason, ids)| format!("{}, {}: {reason}", one_line(&marks.student), ids.join(", ")))
    });
    let unmatched = class.iter().filter(|marks| !marks.unmatched.is_empty());
    let unmatched = unmatched.map(|marks| one_line(&format!("{}: {}", marks.student, say::codes(&marks.unmatched))));
    let overridden = class.iter().flat_map(|marks| {
        let decided = marks.results.iter().filter(|mark| mark.decision.as_ref().is_some_and(|it| it.sets_mark()));
        let decided = decided.filter_map(|mark| Some((&mark.outcome.exercise, mark.outcome.points?)));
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

/// Of the marks that are settled, to two decimals.
pub(super) fn mean<'a>(outcomes: impl Iterator<Item = &'a Outcome>) -> Option<f64> {
    let marks: Vec<f64> = outcomes.filter_map(|outcome| outcome.points).collect();
    (!marks.is_empty()).then(|| (100.0 * marks.iter().sum::<f64>() / marks.len() as f64).round() / 100.0)
}

fn one_line(text: &str) -> String {
    text.replace('\n', " ")
}

/// Why an answer needs review, in a line.
pub(super) fn reason(outcome: &Outcome) -> &str {
    let undecided = outcome.checks.iter().find(|check| check.status == Status::Undecided);
    undecided.and_then(|check| check.message.lines().next()).unwrap_or("")
}

fn reason_with_place(outcome: &Outcome) -> String {
    let place = outcome.found.as_ref().filter(|found| !found.is_whole_file).map(|found| found.place());
    place.map_or(reason(outcome).to_owned(), |place| one_line(&say::labelled(place, reason(outcome)).to_string()))
}

fn list(heading: String, mut lines: Vec<String>) -> Option<String> {
    if lines.len() > MOST_LISTED {
        let more = say::and_more(lines.len() - MOST_LISTED).to_string();
        lines.splice(MOST_LISTED.., [more]);
    }
    (!lines.is_empty()).then(|| format!("{heading}\n  {}", lines.join("\n  ")))
}
