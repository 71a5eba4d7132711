//! `pda`, `dpda`, `nfa` and `dfa`: give an automaton for the target.

pub(super) mod minimality;
pub(super) mod say;

use super::{Definition, Draft, Judgement, Kind, Part, at_most};
use crate::grading::editors::Editor;
use crate::grading::evidence;
use crate::grading::exercise::Exercise;
use crate::grading::exercise::schema::value;
use crate::grading::outcome::{Criterion, Finding, Status};
use crate::reading::attempt;
use crate::reading::notation::print;
use crate::reading::notation::{Passage, Pick, ReadResult, acceptance_name};
use crate::theory::automaton::{Acceptance, Automaton, MoveId};
use crate::theory::construct::{self, Shape};
use crate::theory::language::Description;
use crate::wording::{Message, code};

pub(super) const PDA: Definition = Definition {
    shared_keys: &["acceptance", "max_states", "mistake"],
    asks_for_language: true,
    reserved: "fprsz",
    ..Definition::new(
        |exercise| Ok(Box::new(AutomatonKind::new(exercise, false, false))),
        "start: q0\nstack: Z\naccept: q1\nq0, ①, Z -> q0, A Z\nq0, ②, A -> q1, eps",
        include_str!("pda.toml"),
    )
};

pub(super) const DPDA: Definition = Definition {
    prepare: |exercise| Ok(Box::new(AutomatonKind::new(exercise, false, true))),
    scaffold: include_str!("dpda.toml"),
    ..PDA
};

pub(super) const NFA: Definition = Definition {
    prepare: |exercise| Ok(Box::new(AutomatonKind::new(exercise, true, false))),
    shared_keys: &["total", "max_states", "mistake"],
    example: "start: q0\naccept: q1\nq0, ① -> q1\nq1, ② -> q0",
    scaffold: include_str!("nfa.toml"),
    ..PDA
};

pub(super) const DFA: Definition = Definition {
    prepare: |exercise| Ok(Box::new(AutomatonKind::new(exercise, true, true))),
    shared_keys: &["total", "minimal", "max_states", "mistake"],
    scaffold: include_str!("dfa.toml"),
    ..NFA
};

struct AutomatonKind {
    is_finite: bool,
    is_deterministic: bool,
    requirements: Vec<Requirement>,
}

#[derive(Clone, Copy)]
enum Requirement {
    Finite,
    /// A finite automaton must also read exactly one letter in each move.
    Deterministic {
        is_finite: bool,
    },
    Total,
    Minimal,
    Acceptance(Acceptance),
    MaxStates(usize),
}

impl AutomatonKind {
    fn new(exercise: &Exercise, is_finite: bool, is_deterministic: bool) -> Self {
        let require = &exercise.keys.require;
        let requirements = [
            is_finite.then_some(Requirement::Finite),
            is_deterministic.then_some(Requirement::Deterministic { is_finite }),
            (value(&require.total) == Some(true)).then_some(Requirement::Total),
            (value(&require.minimal) == Some(true)).then_some(Requirement::Minimal),
            value(&require.acceptance).map(Requirement::Acceptance),
            value(&require.max_states).map(Requirement::MaxStates),
        ];
        Self { is_finite, is_deterministic, requirements: requirements.into_iter().flatten().collect() }
    }

    fn check(&self, answer: &Description, name: &dyn Fn(Part) -> Message) -> Vec<Finding> {
        let Description::Automaton(automaton) = answer else { unreachable!("this kind reads automata") };
        self.requirements.iter().map(|one| one.check(automaton, name)).collect()
    }
}

impl Requirement {
    fn criterion(self) -> Criterion {
        match self {
            Self::Finite => Criterion::new("no stack", say::check_no_stack()),
            Self::Deterministic { .. } => Criterion::new("deterministic", say::check_deterministic()),
            Self::Total => Criterion::new("total", say::check_total()),
            Self::Minimal => Criterion::new("minimal", say::check_minimal()),
            Self::Acceptance(_) => Criterion::new("acceptance", say::check_acceptance()),
            Self::MaxStates(_) => Criterion::new("max states", say::check_max_states()),
        }
    }

    fn check(self, automaton: &Automaton, name: &dyn Fn(Part) -> Message) -> Finding {
        let step = |id: MoveId| name(Part::Move(id));
        match self {
            Self::Finite => Finding::unless((!automaton.is_finite()).then(say::uses_a_stack), say::uses_no_stack()),
            Self::Deterministic { is_finite } => {
                let uneven = automaton.moves().position(|step| is_finite && step.read.len() != 1);
                let uneven = uneven.map(|index| say::reads_not_one_letter(step(MoveId::new(index))));
                let clash = || automaton.clash().map(|[first, second]| say::moves_clash(step(first), step(second)));
                Finding::unless(uneven.or_else(clash), say::is_deterministic())
            }
            Self::Total => {
                let defined: rustc_hash::FxHashSet<_> =
                    automaton.moves().map(|step| (step.from, &step.read[..])).collect();
                let mut pairs = automaton
                    .states()
                    .flat_map(|state| automaton.alphabet.letters().map(move |letter| (state, letter)));
                let gap = pairs.find(|&(state, letter)| !defined.contains(&(state, &[letter][..])));
                let gap = gap.map(|(state, letter)| {
                    say::lacks_move(code(automaton.state_name(state)), code(automaton.alphabet.name(letter)))
                });
                Finding::unless(gap, say::is_total())
            }
            Self::Minimal => minimality::check(automaton),
            Self::Acceptance(mode) if mode == automaton.acceptance => {
                Finding::passed(say::accepts_as_required(acceptance_name(mode)))
            }
            Self::Acceptance(mode) => {
                Finding::failed(say::accepts_otherwise(acceptance_name(automaton.acceptance), acceptance_name(mode)))
            }
            Self::MaxStates(bound) => {
                at_most(bound, automaton.state_count() - usize::from(automaton.has_added_start), say::states)
            }
        }
    }
}

impl Kind for AutomatonKind {
    fn statement(&self) -> Message {
        match (self.is_finite, self.is_deterministic) {
            (false, false) => say::ask_pda(),
            (false, true) => say::ask_dpda(),
            (true, false) => say::ask_nfa(),
            (true, true) => say::ask_dfa(),
        }
    }

    fn shape(&self) -> attempt::Shape {
        attempt::Shape::Automaton
    }

    fn editor(&self) -> Option<Editor> {
        Some(Editor::Drawing { has_stack: !self.is_finite })
    }

    fn checks(&self) -> Vec<Criterion> {
        evidence::checks().into_iter().chain(self.requirements.iter().map(|one| one.criterion())).collect()
    }

    fn drafts(&self, exercise: &Exercise) -> Result<Vec<Draft>, Message> {
        let shapes: &[Shape] = if self.is_finite {
            &[Shape::Nfa, Shape::Dfa]
        } else {
            &[Shape::Pda, Shape::FinalState, Shape::EmptyStack, Shape::Dpda]
        };
        let converted = exercise
            .descriptions
            .iter()
            .flat_map(|one| shapes.iter().filter_map(|&shape| construct::convert(&one.description, shape).ok()));
        Ok(converted
            .map(|automaton| print::description(&automaton))
            .map(|text| if self.is_finite { text } else { exercise.with_top_stated(text) }.into())
            .collect())
    }

    fn judge(&self, exercise: &Exercise, answer: &Passage, picks: &[Pick]) -> ReadResult<Judgement> {
        Ok(answer.automaton(exercise.expect(picks))?.map(|placed| {
            Judgement::of_language(exercise, placed.map(Description::Automaton), answer, |automaton, name| {
                self.check(automaton, name)
            })
        }))
    }

    fn meets_requirements(&self, _: &Exercise, description: &Description) -> bool {
        self.check(description, &|_| say::verbatim("")).iter().all(|finding| finding.status == Status::Passed)
    }
}
