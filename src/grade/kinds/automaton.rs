//! `pda` and `dpda`: give an automaton for the target.

use super::{Judgement, Kind, at_most, located};
use crate::automaton::{Acceptance, Automaton};
use crate::exercise::Exercise;
use crate::exercise::schema::{KindName, value};
use crate::grade::evidence;
use crate::grade::outcome::Finding;
use crate::language::Description;
use crate::notation::{Document, Expect, Pick, Placed, ReadResult, acceptance_name, print};
use crate::wording as say;

pub(super) struct AutomatonKind {
    requirements: Vec<Requirement>,
}

#[derive(Clone, Copy)]
enum Requirement {
    Deterministic,
    Acceptance(Acceptance),
    MaxStates(usize),
}

impl AutomatonKind {
    pub fn new(exercise: &Exercise) -> Self {
        let require = &exercise.keys.require;
        let requirements = [
            (exercise.kind() == KindName::Dpda).then_some(Requirement::Deterministic),
            value(&require.acceptance).map(Requirement::Acceptance),
            value(&require.max_states).map(Requirement::MaxStates),
        ];
        Self { requirements: requirements.into_iter().flatten().collect() }
    }
}

impl Requirement {
    fn name(self) -> &'static str {
        match self {
            Self::Deterministic => "deterministic",
            Self::Acceptance(_) => "acceptance",
            Self::MaxStates(_) => "max states",
        }
    }

    fn check(self, Placed { value: automaton, places }: &Placed<Automaton>, answer: &Document) -> Finding {
        match self {
            Self::Deterministic => match automaton.clash() {
                None => Finding::passed(say::is_deterministic()),
                Some(clash) => {
                    let [first, second] =
                        clash.map(|id| located(print::step(automaton, automaton.step(id)), places[id.index()], answer));
                    Finding::failed(say::moves_clash(first, second))
                }
            },
            Self::Acceptance(mode) if mode == automaton.acceptance => {
                Finding::passed(say::accepts_as_required(acceptance_name(mode)))
            }
            Self::Acceptance(mode) => {
                Finding::failed(say::accepts_otherwise(acceptance_name(automaton.acceptance), acceptance_name(mode)))
            }
            Self::MaxStates(bound) => at_most(bound, automaton.state_count(), say::states),
        }
    }
}

fn read(exercise: &Exercise, answer: &Document, picks: &[Pick]) -> ReadResult<Placed<Automaton>> {
    answer.automaton(Expect {
        alphabet: Some(&exercise.alphabet),
        acceptance: value(&exercise.keys.require.acceptance),
        picks,
    })
}

impl Kind for AutomatonKind {
    fn keys(&self) -> &'static [&'static str] {
        &["acceptance", "max_states"]
    }

    fn check_names(&self) -> Vec<String> {
        evidence::CHECK_NAMES
            .into_iter()
            .chain(self.requirements.iter().map(|one| one.name()))
            .map(String::from)
            .collect()
    }

    fn judge(&self, exercise: &Exercise, answer: &Document, picks: &[Pick]) -> ReadResult<Judgement> {
        Ok(read(exercise, answer, picks)?.map(|placed| {
            let required: Vec<Finding> = self.requirements.iter().map(|one| one.check(&placed, answer)).collect();
            let read_as = print::automaton(&placed.value);
            let description = Description::Automaton(placed.value);
            let evidence = exercise.target.compare(&description);
            let findings = evidence::findings(&evidence, &description).into_iter().chain(required).collect();
            Judgement { read_as, findings, evidence: Some(evidence) }
        }))
    }
}
