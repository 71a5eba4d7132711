//! `construction`: carry out a construction of the textbook. Names do not matter, and each book's result passes.

mod books;
mod frame;
pub(super) mod say;

use schemars::JsonSchema;
use serde::Deserialize;

use self::books::{Books, Method};
use super::automaton::minimality::{self, is_dfa};
use super::{Definition, Draft, Judgement, Kind, KindName};
use crate::Error;
use crate::base::{OrderedMap, OutOfWork};
use crate::grading::editors::Editor;
use crate::grading::exercise::schema::Setting;
use crate::grading::exercise::{Exercise, Task};
use crate::grading::outcome::{Criterion, Finding, Status};
use crate::grading::{Verdict, evidence};
use crate::reading::attempt::Shape;
use crate::reading::notation::{Expect, Passage, Pick, ReadResult, acceptance_name, print};
use crate::theory::automaton::{Automaton, State};
use crate::theory::construct;
use crate::theory::language::{Description, Skeleton};
use crate::wording::{Message, code};

pub(super) const DEFINITION: Definition = Definition {
    shared_keys: &["mistake"],
    own_keys: &["method"],
    schema: Some(Keys::json_schema),
    reserved: "fprsz",
    ..Definition::new(
        |exercise| Ok(Box::new(ConstructionKind::new(exercise)?)),
        "U -> ① W | eps",
        include_str!("scaffold.toml"),
    )
};

#[derive(Deserialize, JsonSchema)]
struct Keys {
    /// For `construction`: which one.
    #[schemars(with = "Option<Method>")]
    method: Setting<Method>,
}

struct ConstructionKind {
    method: Method,
    books: Books,
    skeletons: Vec<Skeleton>,
}

impl ConstructionKind {
    fn new(exercise: &Exercise) -> Result<Self, Error> {
        let keys: Keys = exercise.own_keys()?;
        let setting = exercise.needs(&keys.method, "method = \"subset\"")?;
        let books = Books::new(exercise, *setting.get_ref(), |cause| exercise.source.fault(cause, setting.span()))?;
        Ok(Self { method: *setting.get_ref(), skeletons: books.results.iter().map(Skeleton::of).collect(), books })
    }

    fn is_known(&self, answer: &Description) -> Result<bool, OutOfWork> {
        let (own, meter) = (Skeleton::of(answer), &mut construct::allowance());
        for skeleton in &self.skeletons {
            if own.matches(skeleton, meter)? {
                return Ok(true);
            }
        }
        let Description::Automaton(automaton) = answer else { return Ok(false) };
        self.books.cores.iter().try_fold(false, |found, core| Ok(found || frame::surrounds(automaton, core, meter)?))
    }

    /// Whether a grammar uses names without rules, which the task may explain: a state, or an operand's start symbol.
    fn leans_on_task(&self, exercise: &Exercise, answer: &Description) -> bool {
        let Description::Grammar(grammar) = answer else { return false };
        grammar.alphabet.names().any(|name| !exercise.alphabet.contains(name))
            || !self.books.operands.is_empty() && grammar.rules_by_head().iter().any(|rules| rules.is_empty())
    }

    /// For an answer with the right language.
    fn check(&self, answer: &Description) -> Finding {
        if let Description::Automaton(automaton) = answer {
            if let Some(mode) = self.method.acceptance().filter(|&mode| mode != automaton.acceptance) {
                return Finding::failed(say::accepts_otherwise(
                    acceptance_name(automaton.acceptance),
                    acceptance_name(mode),
                ));
            } else if matches!(self.method, Method::Minimise | Method::Dfa) {
                let finding = minimality::check(automaton);
                return if finding.status == Status::NotRun {
                    Finding::failed(say::result_not_deterministic())
                } else {
                    finding
                };
            }
        }
        let fault = match (answer, &self.books.results[0]) {
            (Description::Automaton(own), Description::Automaton(model)) if self.books.are_all => {
                self.misfit(own, model)
            }
            _ => None,
        };
        match self.is_known(answer) {
            Ok(true) => Finding::passed(say::is_the_result()),
            _ => fault.map_or_else(|| Finding::undecided(say::result_not_known()), Finding::failed),
        }
    }

    /// Walks both automata side by side, to the first state that the construction has more often or less.
    fn misfit(&self, own: &Automaton, model: &Automaton) -> Option<Message> {
        if !is_dfa(model) {
            return None;
        } else if !is_dfa(own) {
            return Some(say::result_not_deterministic());
        }
        let next = |it: &Automaton, from: State, letter| {
            it.moves().find(|step| step.from == from && step.read == [letter]).map(|step| step.to)
        };
        let mut pairs = OrderedMap::from_iter([(own.start, model.start)]);
        let [name, meaning] = [own, model].map(|it| |state| code(it.state_name(state)));
        for index in 0.. {
            let (&state, &partner) = pairs.get_index(index)?;
            for (to, due) in
                own.alphabet.letters().filter_map(|letter| next(own, state, letter).zip(next(model, partner, letter)))
            {
                let twin = pairs.iter().find(|pair| *pair.1 == due && *pair.0 != to).map(|pair| *pair.0);
                match (*pairs.entry(to).or_insert(due), twin) {
                    (known, _) if known != due => {
                        return Some(say::state_stands_for_two(name(to), meaning(known), meaning(due)));
                    }
                    (_, Some(twin)) => return Some(say::two_states_stand_for_one(name(twin), name(to), meaning(due))),
                    _ => {}
                }
            }
        }
        None
    }
}

impl Kind for ConstructionKind {
    fn statement(&self) -> Message {
        self.method.asked()
    }

    fn complete(&self, task: &mut Task) {
        for operand in &self.books.operands {
            if task.given.iter().all(|shown| shown.name != operand.name) {
                task.given.push(operand.clone());
            }
        }
    }

    fn example(&self) -> Option<&'static str> {
        let Description::Automaton(result) = &self.books.results[0] else { return None };
        Some(if result.is_finite() { KindName::Nfa } else { KindName::Pda }.definition().example)
    }

    fn shape(&self) -> Shape {
        if matches!(self.books.results[0], Description::Grammar(_)) { Shape::Grammar } else { Shape::Automaton }
    }

    fn editor(&self) -> Option<Editor> {
        let Description::Automaton(result) = &self.books.results[0] else { return None };
        Some(Editor::Drawing { has_stack: !result.is_finite() })
    }

    fn checks(&self) -> Vec<Criterion> {
        evidence::checks().into_iter().chain([Criterion::new("construction", say::check_construction())]).collect()
    }

    fn drafts(&self, exercise: &Exercise) -> Result<Vec<Draft>, Message> {
        let draft = |result: &Description| match result {
            Description::Automaton(automaton) if !automaton.is_finite() => {
                exercise.with_top_stated(print::description(result))
            }
            _ => print::description(result),
        };
        Ok(self.books.results.iter().map(draft).map(Draft::from).collect())
    }

    fn judge(&self, exercise: &Exercise, answer: &Passage, picks: &[Pick]) -> ReadResult<Judgement> {
        let expect = Expect { acceptance: self.method.acceptance(), ..exercise.expect(picks) };
        let reading = match self.shape() {
            Shape::Grammar => answer.grammar(expect)?.map(|placed| placed.map(Description::Grammar)),
            _ => answer.automaton(expect)?.map(|placed| placed.map(Description::Automaton)),
        };
        Ok(reading.map(|placed| {
            let mut judgement = Judgement::of_language(exercise, placed, answer, |_, _| Vec::new());
            if judgement.compared.as_ref().is_some_and(|it| self.leans_on_task(exercise, &it.answer)) {
                judgement.leave_faults_to_person();
            }
            // With a wrong language, its words say more, and decide the mark.
            let compared = judgement.compared.as_ref().filter(|_| judgement.verdict() != Verdict::Wrong);
            judgement.findings.push(compared.map_or_else(Finding::not_run, |compared| self.check(&compared.answer)));
            judgement
        }))
    }

    fn meets_requirements(&self, _: &Exercise, description: &Description) -> bool {
        std::mem::discriminant(description) == std::mem::discriminant(&self.books.results[0])
            && self.check(description).status == Status::Passed
    }
}
