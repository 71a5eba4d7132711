//! A sheet and its exercises, in no format yet.

use super::template::Blank;
use crate::Grader;
use crate::grading::authoring::solution::Solution;
use crate::grading::exercise::Task;
use crate::wording::{self as say, Tongue, code};

/// A sheet, for everyone or for one student.
pub(crate) struct Printout {
    pub title: String,
    pub tongue: Tongue,
    pub entries: Vec<Entry>,
}

pub(crate) struct Entry {
    /// The exercise's label, or else its place on the sheet.
    pub number: String,
    pub task: Task,
    pub tongue: Tongue,
    /// `Some(None)` where one is wanted, but none is at hand.
    pub solution: Option<Option<Solution>>,
    /// In a template.
    pub blank: Option<Blank>,
}

impl Entry {
    /// `place` counts from 1.
    pub fn new(grader: &Grader, place: usize, solution: Option<Option<Solution>>, is_template: bool) -> Self {
        let (exercise, mut task) = (&grader.exercise, grader.task());
        task.facts.push(say::worth(say::decimal(task.points)));
        task.facts.extend((!is_template).then(|| say::file_to_hand_in(code(&task.id))));
        let number = exercise.label.as_ref().map_or(place.to_string(), ToString::to_string);
        Self { number, task, tongue: grader.tongue, solution, blank: is_template.then(|| Blank::new(grader)) }
    }
}
