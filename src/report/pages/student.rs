//! `feedback/STUDENT.html`, and the views of an outcome that the other pages share with it.

use std::io::{self, Write};

use askama::Template;

use super::drawing::Picture;
use super::prose::Prose;
use super::{Site, TaskView, Voice};
use crate::base::Slice;
use crate::grading::figure::Label;
use crate::grading::submission::{Mark, Marks};
use crate::grading::{Check, Details, Outcome, Status, Verdict};
use crate::report::order::by_number;
use crate::report::{text, visible};
use crate::wording as say;

#[derive(Template)]
#[template(path = "student.html")]
struct Page<'a> {
    voice: Voice,
    title: String,
    total: String,
    /// Each with its position among the results, by which the class report links to it, and its heading.
    parts: Vec<(usize, String, &'a TaskView, OutcomeView)>,
}

pub(crate) fn write(site: &Site, marks: &Marks, addressee: &str, out: &mut dyn Write) -> io::Result<()> {
    let voice = Voice(site.tongue);
    let total = marks
        .total()
        .map_or_else(say::total_is_open, |total| say::total_of(say::decimal(total), say::points(marks.maximum())));
    let own = |mark: &Mark| mark.assignment.as_ref().map(|it| TaskView::new(&it.task, mark.outcome.details.tongue));
    let own = Vec::from_iter(marks.results.iter().map(own));
    let part = |index: usize| {
        let (task, outcome) = (own[index].as_ref().unwrap_or(&site.tasks[index]), &marks.results[index].outcome);
        // The parts of a problem share its title.
        let heading = match site.tasks.iter().filter(|other| other.title == task.title).count() {
            0 | 1 => task.title.clone(),
            _ => format!("{} ({})", task.title, crate::report::visible(&outcome.exercise)),
        };
        (index, heading, task, OutcomeView::new(outcome))
    };
    let parts = by_number(marks).into_iter().map(part).collect();
    Page { voice, title: voice.of(say::feedback_for(addressee)), total: voice.of(total), parts }.write_into(out)
}

/// What a student is told about one answer.
#[derive(Template)]
#[template(path = "outcome.html")]
pub(super) struct OutcomeView {
    voice: Voice,
    pub verdict: Verdict,
    pub headline: String,
    note: Option<String>,
    faults: Vec<CheckView>,
    hints: Vec<Prose>,
    found: Option<FoundView>,
    answer: AnswerView,
    marking: Option<Prose>,
    /// The length, the four counts, and the overlap.
    counts: Vec<[String; 6]>,
    passed: Vec<CheckView>,
}

impl askama::filters::HtmlSafe for OutcomeView {}

fn count_labels() -> [say::Message; 6] {
    [
        say::length_label(),
        say::in_both(),
        say::only_yours(),
        say::only_wanted(),
        say::in_neither(),
        say::overlap_label(),
    ]
}

impl OutcomeView {
    pub fn new(outcome: &Outcome) -> Self {
        let outcome = outcome.for_student();
        let voice = Voice(outcome.details.tongue);
        let tallies = outcome
            .details
            .overlap
            .iter()
            .filter(|_| outcome.marking.is_some())
            .flat_map(|overlap| overlap.tallies.iter().enumerate());
        let counts = tallies.filter(|(_, tally)| tally.has_words()).map(|(length, tally)| {
            let count = |count: f64| if count < 1e12 { count.to_string() } else { format!("{count:.3e}") };
            [
                length.to_string(),
                count(tally.both),
                count(tally.extra),
                count(tally.missing),
                count(tally.neither),
                voice.of(say::percent(tally.agreement())),
            ]
        });
        Self {
            voice,
            verdict: outcome.verdict,
            headline: voice.of(text::headline(&outcome)),
            note: outcome.details.note.as_deref().map(visible),
            faults: CheckView::faults(&outcome, voice),
            hints: outcome.hints.iter().map(|hint| Prose::new(hint)).collect(),
            found: FoundView::new(&outcome, voice),
            answer: AnswerView::new(&outcome.details, voice),
            marking: outcome.marking.as_deref().map(Prose::new),
            counts: counts.collect(),
            passed: outcome.checks[1..]
                .iter()
                .filter(|check| check.passed() && !check.is_waived)
                .map(|check| CheckView::new(check, voice))
                .collect(),
        }
    }
}

#[derive(Template)]
#[template(path = "check.html")]
pub(super) struct CheckView {
    sign: char,
    class: &'static str,
    title: String,
    pub message: Prose,
    pictures: Vec<Picture>,
}

impl askama::filters::HtmlSafe for CheckView {}

impl CheckView {
    fn new(check: &Check, voice: Voice) -> Self {
        let class = match check.status {
            Status::Passed => "correct",
            Status::Failed => "wrong",
            Status::Undecided | Status::NotRun => "review",
        };
        let message = if check.is_laid_out { Prose::laid_out(&check.message) } else { Prose::new(check.explanation()) };
        Self {
            sign: text::sign(check).0,
            class,
            title: voice.of(check.heading.clone()),
            message,
            pictures: Picture::all(&check.figures, voice),
        }
    }

    pub fn faults(outcome: &Outcome, voice: Voice) -> Vec<Self> {
        let faults = outcome.checks.iter().filter(|check| matches!(check.status, Status::Failed | Status::Undecided));
        faults.map(|check| Self::new(check, voice)).collect()
    }
}

/// Where an answer stands in the hand-in, with the passage.
#[derive(Template)]
#[template(path = "found.html")]
pub(super) struct FoundView {
    place: Prose,
    quote: String,
    is_open: bool,
}

impl askama::filters::HtmlSafe for FoundView {}

impl FoundView {
    /// There is none for a file that is nothing but an answer that was read.
    pub fn new(outcome: &Outcome, voice: Voice) -> Option<Self> {
        let found = outcome.found.as_ref().filter(|found| !found.is_whole_file)?;
        let place = Prose::line(&voice.of(say::found_in(found.place())));
        Some(Self { place, quote: visible(&found.quote), is_open: outcome.verdict == Verdict::Review })
    }
}

/// An answer as it was read.
#[derive(Template)]
#[template(path = "answer.html")]
pub(super) struct AnswerView {
    voice: Voice,
    pub lines: Vec<Label>,
    pictures: Vec<Picture>,
    assumptions: Vec<Prose>,
}

impl askama::filters::HtmlSafe for AnswerView {}

impl AnswerView {
    pub fn new(details: &Details, voice: Voice) -> Self {
        const MOST_BYTES: usize = 20_000;
        let shown = details.read_as.part(..details.read_as.floor_char_boundary(MOST_BYTES));
        let lines = shown.lines().chain((shown.len() < details.read_as.len()).then_some("…")).enumerate();
        Self {
            voice,
            lines: lines
                .map(|(index, line)| Label { text: visible(line), is_marked: details.marked_lines.contains(&index) })
                .collect(),
            pictures: Picture::all(&details.figures, voice),
            assumptions: details.assumptions.iter().map(|note| Prose::line(note)).collect(),
        }
    }
}
