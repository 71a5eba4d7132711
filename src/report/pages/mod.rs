//! HTML pages. Each is one file without scripts, and the templates escape all text that they are given.

mod class;
mod drawing;
mod groups;
mod prose;
mod student;

pub(super) use class::write as report;
pub(super) use student::write as feedback;

use askama::Template;

use self::drawing::Picture;
use self::prose::{Markdown, Prose};
use crate::exercise::Task;
use crate::grade::figure::Figure;
use crate::intake::Person;
use crate::language::Description;
use crate::wording::{Message, Phrase, Tongue};

/// What the pages of one run share.
pub(crate) struct Site {
    tongue: Tongue,
    tasks: Vec<TaskView>,
    /// By student.
    pub(super) file_names: Vec<String>,
}

impl Site {
    pub fn new<'a>(graders: &[crate::Grader], people: impl Iterator<Item = &'a Person>) -> Self {
        let tasks = graders.iter().map(|grader| TaskView::new(&grader.exercise.task(), grader.tongue)).collect();
        Self {
            tongue: graders.first().map_or(Tongue::English, |first| first.tongue),
            tasks,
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
        if self.0 == Tongue::German { "de" } else { "en" }
    }
}

#[derive(Template)]
#[template(path = "task.html")]
struct TaskView {
    title: String,
    statement: Markdown,
    facts: Vec<Prose>,
    /// Each with its name, if it has one, and its diagram.
    given: Vec<(Option<String>, String, Option<Picture>)>,
}

impl askama::filters::HtmlSafe for TaskView {}

impl TaskView {
    fn new(task: &Task, tongue: Tongue) -> Self {
        let voice = Voice(tongue);
        let given = task.given.iter().map(|given| {
            let figure = match &given.model {
                Some(Description::Automaton(automaton)) => Figure::of_automaton(automaton, &[]),
                _ => None,
            };
            (given.name.clone(), super::visible(&given.text), figure.and_then(|figure| Picture::of(&figure, voice)))
        });
        Self {
            title: super::visible(&task.title),
            statement: Markdown::new(&voice.of(task.statement.clone())),
            facts: task.facts.iter().map(|fact| voice.prose(fact.clone())).collect(),
            given: given.collect(),
        }
    }
}
