//! How an answer is read, without grading it.

use super::Grader;
use super::figure::Figure;
use super::outcome::Details;
use crate::reading::attempt::Shape;
use crate::reading::notation::{Diagnostic, Passage, ReadResult, print};
use crate::theory::language::Description;

pub(crate) struct Preview {
    pub details: Details,
    /// There is one where the answer describes a language.
    pub description: Option<Description>,
    pub remarks: Vec<Diagnostic>,
}

impl Grader {
    /// Whether a word can be followed through an answer.
    pub(crate) fn has_steps(&self) -> bool {
        matches!(self.wanted.shape, Shape::Grammar | Shape::Automaton)
    }

    pub(crate) fn preview(&self, document: &Passage) -> Result<Preview, Vec<Diagnostic>> {
        let expect = self.exercise.expect(&[]);
        let described = |description: Description| (print::description(&description), Some(description));
        let reading: ReadResult<(String, Option<Description>)> = match self.wanted.shape {
            Shape::Grammar => {
                document.grammar(expect).map(|read| read.map(|placed| described(Description::Grammar(placed.value))))
            }
            Shape::Automaton => document
                .automaton(expect)
                .map(|read| read.map(|placed| described(Description::Automaton(placed.value)))),
            Shape::Set => document.set(expect).map(|read| read.map(|set| described(Description::Set(set)))),
            _ => self
                .kind
                .judge(&self.exercise, document, &[])
                .map(|read| read.map(|judgement| (judgement.read_as, None))),
        };
        let reading = reading?;
        let (read_as, description) = reading.value;
        let figures = description.iter().filter_map(Figure::of_description).collect();
        Ok(Preview {
            details: Details {
                tongue: self.tongue,
                read_as,
                assumptions: self.remarks_said(document, &reading.remarks),
                figures,
                ..Details::default()
            },
            description,
            remarks: reading.remarks,
        })
    }
}
