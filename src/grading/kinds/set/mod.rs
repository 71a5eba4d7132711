//! `set`: describe the target in set-builder notation.

pub(super) mod say;

use super::{Definition, Draft, Judgement, Kind};
use crate::grading::evidence;
use crate::grading::exercise::Exercise;
use crate::grading::outcome::Criterion;
use crate::reading::attempt::Shape;
use crate::reading::notation::print;
use crate::reading::notation::{Passage, Pick, Placed, ReadResult};
use crate::theory::language::Description;
use crate::wording::Message;

pub(super) const DEFINITION: Definition = Definition {
    shared_keys: &["mistake"],
    asks_for_language: true,
    reserved: "txz",
    ..Definition::new(|_| Ok(Box::new(SetKind)), "{ ①^n ②^m | n >= 2, m < 4 }", include_str!("scaffold.toml"))
};

struct SetKind;

impl Kind for SetKind {
    fn statement(&self) -> Message {
        say::ask_set()
    }

    fn shape(&self) -> Shape {
        Shape::Set
    }

    fn checks(&self) -> Vec<Criterion> {
        evidence::checks().into()
    }

    fn drafts(&self, exercise: &Exercise) -> Result<Vec<Draft>, Message> {
        let sets = exercise.descriptions.iter().filter(|one| matches!(one.description, Description::Set(_)));
        Ok(sets.map(|one| print::description(&one.description).into()).collect())
    }

    fn judge(&self, exercise: &Exercise, answer: &Passage, picks: &[Pick]) -> ReadResult<Judgement> {
        Ok(answer.set(exercise.expect(picks))?.map(|set| {
            Judgement::of_language(
                exercise,
                Placed { value: Description::Set(set), places: Vec::new() },
                answer,
                |_, _| Vec::new(),
            )
        }))
    }
}
