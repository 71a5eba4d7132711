//! What a template adds to a task: a heading by which its answer is found again, and an example of the answer's form.

use crate::Grader;
use crate::wording::{self as say, Message};

pub(crate) struct Blank {
    pub heading: Message,
    pub example: String,
}

impl Blank {
    pub fn new(grader: &Grader) -> Self {
        let exercise = &grader.exercise;
        let whole = exercise.source.part().and(exercise.label.as_ref()).map(ToString::to_string);
        let stated = exercise.keys.label.as_ref().map(|label| whole.as_ref().unwrap_or(label.get_ref()));
        let names: Vec<&String> = stated.into_iter().chain([&exercise.id]).chain(&exercise.keys.title).collect();
        let rest = names[1..].iter().map(|name| name.as_str()).collect::<Vec<_>>().join(" – ");
        let heading = say::exercise_heading(names[0]);
        Self {
            heading: if rest.is_empty() { heading } else { say::labelled(heading, rest) },
            example: grader.example(),
        }
    }
}
