//! Exercises as a sheet for students, or with solutions for tutors.

mod latex;
mod markdown;

use crate::authoring::solution::Solution;
use crate::exercise::Task;
use crate::wording::{self as say, Message, Tongue, code};

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum Format {
    #[value(alias = "md")]
    Markdown,
    /// One page that needs no network
    Html,
    /// A whole document, for pdflatex
    #[value(alias = "tex")]
    Latex,
}

pub(crate) struct Entry {
    pub task: Task,
    pub tongue: Tongue,
    /// `Some(None)` where one is wanted, but none is at hand.
    pub solution: Option<Option<Solution>>,
}

impl Entry {
    pub fn new(mut task: Task, tongue: Tongue, solution: Option<Option<Solution>>) -> Self {
        task.facts.extend([say::worth(say::decimal(task.points)), say::file_to_hand_in(code(&task.id))]);
        Self { task, tongue, solution }
    }
}

pub(crate) fn write(title: Message, entries: &[Entry], format: Format) -> String {
    let tongue = entries.first().map_or(Tongue::English, |first| first.tongue);
    let title = title.text(tongue);
    match format {
        Format::Markdown => markdown::write(title, entries),
        Format::Html => super::pages::sheet(title, tongue, entries),
        Format::Latex => latex::write(title, entries),
    }
}
