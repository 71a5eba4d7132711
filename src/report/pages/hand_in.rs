//! How a whole hand-in was read, for the student who wrote it.

use askama::Template;
use serde::Serialize;

use super::prose::Prose;
use super::student::{AnswerView, FoundView};
use super::{Voice, practice};
use crate::grading::{Grader, Outcome, Verdict};
use crate::wording::{self as say, Phrase, Tongue, code};

/// What students are told of an exercise besides its reading. A blind grader does not know it.
pub(crate) struct Guide {
    title: String,
    heading: String,
    example: String,
}

impl Guide {
    pub fn of(grader: &Grader) -> Self {
        let (id, title) = (&grader.exercise.id, grader.task().title);
        let title = if title == *id { title } else { format!("{id} – {title}") };
        Self { title, heading: id.clone(), example: grader.example() }
    }
}

#[derive(Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Standing {
    Read,
    Unclear,
    Missing,
}

/// The outcome of a blind grader.
pub(crate) struct Proofread<'a> {
    pub guide: &'a Guide,
    pub outcome: &'a Outcome,
}

impl Proofread<'_> {
    pub fn standing(&self) -> Standing {
        match self.outcome.verdict {
            Verdict::Correct | Verdict::Wrong => Standing::Read,
            Verdict::Review | Verdict::Unreadable => Standing::Unclear,
            Verdict::Absent => Standing::Missing,
        }
    }

    pub fn message(&self) -> String {
        let check = &self.outcome.checks[usize::from(self.standing() == Standing::Read)];
        match self.standing() {
            Standing::Missing => say::put_under_heading(code(&self.guide.heading)).said_in(self.outcome.details.tongue),
            Standing::Read | Standing::Unclear => check.message.clone(),
        }
    }

    fn view(&self) -> Entry {
        let (outcome, voice) = (self.outcome, Voice(self.outcome.details.tongue));
        let (tone, standing) = match self.standing() {
            Standing::Read => ("read", say::standing_read()),
            Standing::Unclear => ("review", say::standing_unclear()),
            Standing::Missing => ("absent", say::standing_missing()),
        };
        let message = self.message();
        Entry {
            title: self.guide.title.clone(),
            tone,
            standing: voice.of(standing),
            is_open: self.standing() != Standing::Missing,
            message: if outcome.checks[0].is_laid_out { Prose::laid_out(&message) } else { Prose::new(&message) },
            answer: AnswerView::new(&outcome.details, voice),
            found: FoundView::new(outcome, voice),
            example: (self.standing() != Standing::Read).then(|| practice::example(&self.guide.example, voice.0)),
        }
    }
}

struct Entry {
    title: String,
    tone: &'static str,
    standing: String,
    is_open: bool,
    message: Prose,
    answer: AnswerView,
    found: Option<FoundView>,
    /// As HTML.
    example: Option<String>,
}

#[derive(Template)]
#[template(path = "practice/hand-in.html")]
struct Report {
    summary: String,
    entries: Vec<Entry>,
}

pub(crate) fn report(all: &[Proofread], tongue: Tongue) -> String {
    let count = |standing| all.iter().filter(|one| one.standing() == standing).count();
    let summary = say::hand_in_summary(count(Standing::Read), count(Standing::Unclear), count(Standing::Missing));
    Report { summary: summary.said_in(tongue), entries: all.iter().map(Proofread::view).collect() }.to_string()
}
