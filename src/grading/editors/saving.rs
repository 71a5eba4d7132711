//! A drawn automaton as a file, to go into a hand-in.

use serde::Deserialize;

use super::Drawing;
use crate::grading::Grader;
use crate::reading::notation::Passage;
use crate::reading::notation::convention::End;
use crate::reading::notation::write::{jflap, tikz};
use crate::theory::automaton::Acceptance;
use crate::wording::{self as say, Message};

#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum FileFormat {
    Text,
    Jflap,
    Tikz,
}

impl FileFormat {
    pub fn extension(self) -> &'static str {
        match self {
            Self::Text => "txt",
            Self::Jflap => "jff",
            Self::Tikz => "tex",
        }
    }
}

impl Grader {
    pub(crate) fn saved(&self, drawing: &Drawing, format: FileFormat) -> Result<String, Message> {
        let text = drawing.text(&self.exercise);
        let read = Passage::verbatim(&text).automaton(self.exercise.expect(&[]));
        let automaton = read.map(|reading| reading.value.value).map_err(|_| say::mend_before_saving());
        let place = |name: &str| drawing.states.iter().find(|circle| circle.name == name).map(|circle| circle.at);
        match format {
            FileFormat::Text => Ok(text),
            FileFormat::Tikz => {
                Ok(tikz::automaton(&automaton?, &place, &self.exercise.convention.departures(End::Left)))
            }
            FileFormat::Jflap => {
                let mut automaton = automaton?;
                // JFLAP asks for the mode at each run. Without final states, the file means the empty stack.
                if automaton.acceptance == Acceptance::EmptyStack {
                    automaton.acceptance = Acceptance::FinalState;
                    automaton.finals.clear();
                }
                jflap::placed_automaton(&automaton, &place)
            }
        }
    }
}
