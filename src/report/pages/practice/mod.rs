//! The practice page, and the parts that its script asks for.

mod say;
pub(crate) mod stepping;

use askama::Template;

use super::drawing::Picture;
use super::prose::Prose;
use super::student::{AnswerView, OutcomeView};
use super::{TaskView, Voice};
use crate::grading::exercise::Task;
use crate::grading::figure::Figure;
use crate::grading::{Details, Outcome};
use crate::wording::{Message, Tongue};

pub(crate) const STYLE: &str =
    concat!(include_str!("../templates/style.css"), include_str!("../templates/practice/practice.css"));
macro_rules! scripts {
    ($($name:literal),*) => { &[$((concat!("/", $name, ".js"), include_str!(concat!("../templates/scripts/", $name, ".js")))),*] };
}

/// Each with its path.
pub(crate) const SCRIPTS: &[(&str, &str)] = scripts![
    "builder",
    "common",
    "diagram",
    "draft",
    "drawing",
    "element",
    "grid",
    "hand-in",
    "inspector",
    "practice",
    "stepper",
    "text",
    "workbench"
];

#[derive(Template)]
#[template(path = "practice/page.html")]
struct Page<'a> {
    voice: Voice,
    has_marks: bool,
    token: Option<&'a str>,
}

pub(crate) enum Setting<'a> {
    Open {
        has_marks: bool,
    },
    /// Within a session that an LMS has launched.
    Lms {
        token: &'a str,
    },
}

pub(crate) fn page(tongue: Tongue, setting: Setting) -> String {
    match setting {
        Setting::Open { has_marks } => Page { voice: Voice(tongue), has_marks, token: None },
        Setting::Lms { token } => Page { voice: Voice(tongue), has_marks: true, token: Some(token) },
    }
    .to_string()
}

#[derive(Template)]
#[template(path = "practice/example.html")]
struct Example<'a> {
    voice: Voice,
    text: &'a str,
}

pub(crate) fn example(text: &str, tongue: Tongue) -> String {
    Example { voice: Voice(tongue), text }.to_string()
}

pub(crate) fn task(task: &Task, tongue: Tongue) -> String {
    TaskView::new(task, tongue).to_string()
}

pub(crate) fn reading(details: &Details) -> String {
    AnswerView::new(details, Voice(details.tongue)).to_string()
}

pub(crate) fn picture(figure: Option<&Figure>, tongue: Tongue) -> String {
    figure.and_then(|figure| Picture::of(figure, Voice(tongue))).map_or(String::new(), |picture| picture.to_string())
}

pub(crate) fn errors(rendered: &str) -> String {
    Prose::laid_out(rendered).to_string()
}

pub(crate) fn line(message: Message, tongue: Tongue) -> String {
    Voice(tongue).prose(message).to_string()
}

pub(crate) fn outcome(outcome: &Outcome) -> String {
    OutcomeView::new(outcome).to_string()
}
