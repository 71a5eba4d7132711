//! `regex`: give a regular expression for the target.

mod elimination;
mod read;
pub(super) mod say;

use super::{Definition, Draft, Judgement, Kind};
use crate::grading::evidence;
use crate::grading::exercise::Exercise;
use crate::grading::exercise::schema::DescriptionKey;
use crate::grading::outcome::Criterion;
use crate::reading::notation::{Passage, Pick, Placed, Prepared, ReadResult};
use crate::theory::construct::{self, Shape};
use crate::theory::language::Description;
use crate::wording::Message;

pub(super) const DEFINITION: Definition = Definition {
    shared_keys: &["mistake"],
    asks_for_language: true,
    ..Definition::new(|_| Ok(Box::new(RegexKind)), "(① | ② ②)* ①", include_str!("scaffold.toml"))
};

struct RegexKind;

impl Kind for RegexKind {
    fn statement(&self) -> Message {
        say::ask_regex()
    }

    fn checks(&self) -> Vec<Criterion> {
        evidence::checks().into()
    }

    fn drafts(&self, exercise: &Exercise) -> Result<Vec<Draft>, Message> {
        let written = exercise.descriptions.iter().filter(|one| one.key == DescriptionKey::Regex);
        let worked_out =
            exercise.descriptions.iter().filter_map(|one| match construct::convert(&one.description, Shape::Dfa) {
                Ok(Description::Automaton(finite)) => elimination::expression(&finite),
                _ => None,
            });
        Ok(written.filter_map(|one| one.written.clone()).chain(worked_out).map(Draft::from).collect())
    }

    fn judge(&self, exercise: &Exercise, answer: &Passage, picks: &[Pick]) -> ReadResult<Judgement> {
        let reading =
            answer.read_with(exercise.expect(picks), Prepared::Unwrapped, |it| read::read(it, &exercise.alphabet))?;
        Ok(reading.map(|(read_as, finite)| {
            let placed = Placed { value: Description::Automaton(finite), places: Vec::new() };
            let mut judgement = Judgement::of_language(exercise, placed, answer, |_, _| Vec::new());
            judgement.compared.iter_mut().for_each(|compared| compared.is_stand_in = true);
            Judgement { read_as, ..judgement }
        }))
    }
}
