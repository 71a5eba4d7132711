//! HTML pages. The templates escape all text that they are given.

mod class;
#[cfg(feature = "web")]
pub(crate) mod desk;
mod drawing;
mod groups;
#[cfg(feature = "web")]
pub(crate) mod hand_in;
#[cfg(feature = "lti")]
pub(crate) mod lti;
#[cfg(feature = "web")]
pub(crate) mod practice;
mod prose;
mod sheet;
mod student;

pub(crate) use class::write as report;
pub(super) use sheet::write as sheet;
pub(crate) use student::write as feedback;

use askama::Template;

use self::drawing::Picture;
use self::prose::{Markdown, Prose};
use crate::grading::exercise::{Given, Task};
use crate::grading::figure::Figure;
use crate::grading::submission::Person;
use crate::wording::{Message, Phrase, Tongue};

/// What the pages of one run share.
pub(crate) struct Site {
    tongue: Tongue,
    tasks: Vec<TaskView>,
    /// By student.
    pub file_names: Vec<String>,
    /// Under LTI, there is no file for them.
    pub has_overrides: bool,
}

impl Site {
    pub fn new<'a>(graders: &[std::sync::Arc<crate::Grader>], people: impl Iterator<Item = &'a Person>) -> Self {
        let tasks = graders.iter().map(|grader| TaskView::new(&grader.task(), grader.tongue)).collect();
        Self {
            tongue: graders.first().map_or(Tongue::English, |first| first.tongue),
            tasks,
            has_overrides: true,
            file_names: super::file_names(people),
        }
    }
}

/// Lets a template word messages.
#[derive(Clone, Copy)]
struct Voice(Tongue);

impl Voice {
    fn of(self, message: Message) -> String {
        super::visible(&message.said_in(self.0))
    }

    fn prose(self, message: Message) -> Prose {
        Prose::line(&message.said_in(self.0))
    }

    fn code(self) -> &'static str {
        self.0.code()
    }
}

#[derive(Template)]
#[template(path = "task.html")]
struct TaskView {
    title: String,
    statement: Markdown,
    facts: Vec<Prose>,
    given: Vec<GivenView>,
}

impl askama::filters::HtmlSafe for TaskView {}

impl TaskView {
    fn new(task: &Task, tongue: Tongue) -> Self {
        let voice = Voice(tongue);
        Self {
            title: super::visible(&task.title),
            statement: Markdown::new(&voice.of(task.statement.clone())),
            facts: task.facts.iter().map(|fact| voice.prose(fact.clone())).collect(),
            given: task.given.iter().map(|given| GivenView::new(given, voice)).collect(),
        }
    }
}

#[derive(Template)]
#[template(
    ext = "html",
    source = r#"{% if let Some(formula) = formula %}<p class="formula" title="{{ text }}">{{ formula|safe }}</p>{% else if !text.is_empty() %}<pre tabindex="0">{{ text }}</pre>{% endif %}{% for picture in pictures %}{{ picture }}{% endfor %}"#
)]
struct GivenView {
    text: String,
    /// The same as HTML.
    formula: Option<String>,
    pictures: Vec<Picture>,
}

impl askama::filters::HtmlSafe for GivenView {}

impl GivenView {
    fn new(Given { name, text, model, formula, diagrams, .. }: &Given, voice: Voice) -> Self {
        let drawn = model.as_ref().and_then(Figure::of_description).and_then(|figure| Picture::of(&figure, voice));
        let name = name.as_ref().map_or(String::new(), |name| format!("{name}:\n"));
        Self {
            text: super::visible(&(name.clone() + if diagrams.is_empty() { text } else { "" })),
            formula: formula
                .as_ref()
                .map(|set| html_escape::encode_text(&name).into_owned() + &super::formula::html(set)),
            pictures: drawn.into_iter().chain(diagrams.iter().map(|one| Picture::of_diagram(one, voice))).collect(),
        }
    }
}
