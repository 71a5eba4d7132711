//! The desk's page, and the parts that its script asks for. Only tutors read it, so it is in English.

use askama::Template;

use super::student::{AnswerView, CheckView, OutcomeView};
use super::{TaskView, Voice};
use crate::grading::submission::Mark;
use crate::grading::{Grader, Outcome, Verdict};
use crate::report::{text, visible};
use crate::wording::{Message, Tongue};

pub(crate) const SCRIPT: &str = include_str!("templates/scripts/desk.js");
pub(crate) const ELEMENT_SCRIPT: &str = include_str!("templates/scripts/element.js");
pub(crate) const ICON: &str = r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><path d="M1 5l2 2 5-5" fill="none" stroke="green"/></svg>"#;
pub(crate) const STYLE: &str = concat!(
    include_str!("templates/style.css"),
    include_str!("templates/practice/practice.css"),
    include_str!("templates/desk/desk.css")
);

#[derive(Template)]
#[template(path = "desk/page.html")]
struct Page {
    /// Without them, each decision goes to the LMS by itself.
    has_uploads: bool,
}

pub(crate) fn page(has_uploads: bool) -> String {
    Page { has_uploads }.to_string()
}

/// One of a student's files.
#[derive(Template)]
#[template(path = "desk/work.html")]
pub(crate) struct Work {
    /// Those of all their files.
    pub names: Vec<String>,
    pub chosen: usize,
    /// Where its bytes are served.
    pub address: Option<String>,
    pub shown: Shown,
    pub is_as_read: bool,
}

pub(crate) enum Shown {
    Pdf { page: usize },
    Picture,
    Lines { lines: Vec<Line>, is_cut: bool },
    Nothing(Message),
}

pub(crate) struct Line {
    pub text: String,
    pub is_in_doubt: bool,
}

#[derive(Template)]
#[template(path = "desk/case.html")]
struct CaseView {
    task: TaskView,
    /// Why cfgrade hesitates.
    doubts: Vec<CheckView>,
    readings: Vec<Reading>,
    /// There is none while the case is as cfgrade left it for review.
    result: Option<OutcomeView>,
    has_changed: bool,
}

struct Reading {
    verdict: Verdict,
    headline: String,
    answer: AnswerView,
}

/// The side of the desk that tells the task, the doubt, and the readings to choose from.
pub(crate) fn case(grader: &Grader, original: &Mark, current: &Mark, readings: &[&Outcome]) -> String {
    let voice = Voice(Tongue::English);
    let reading = |outcome: &&Outcome| Reading {
        verdict: outcome.verdict,
        headline: voice.of(text::headline(outcome)),
        answer: AnswerView::new(&outcome.details, voice),
    };
    let is_review = original.outcome.points.is_none();
    let is_decided = current.decision.as_ref().is_some_and(|decision| decision.sets_mark());
    CaseView {
        task: TaskView::new(&grader.task(), grader.tongue),
        doubts: if is_review && !is_decided { CheckView::faults(&original.outcome, voice) } else { Vec::new() },
        readings: readings.iter().map(reading).collect(),
        result: (is_decided || !is_review).then(|| OutcomeView::new(&current.outcome)),
        has_changed: current.decision.as_ref().is_some_and(|decision| decision.answer_changed),
    }
    .to_string()
}

/// What the student would be told.
pub(crate) fn outcome(outcome: &Outcome) -> String {
    OutcomeView::new(outcome).to_string()
}
