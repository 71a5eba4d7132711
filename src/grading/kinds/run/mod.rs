//! `run`: give an accepting run of an automaton.

mod read;
pub(super) mod say;

use schemars::JsonSchema;
use serde::Deserialize;

use super::{Definition, Draft, Judgement, Kind, leaps};
use crate::Error;
use crate::base::Meter;
use crate::grading::exercise::Exercise;
use crate::grading::exercise::schema::{DescriptionKey, Setting, value};
use crate::grading::marking::Share;
use crate::grading::outcome::{Criterion, Finding};
use crate::reading::notation::{Passage, Pick, Prepared, ReadResult, print};
use crate::theory::automaton::{Automaton, Configuration, MoveId, Runner};
use crate::theory::language::Recogniser;
use crate::wording::{Message, code};

pub(super) const DEFINITION: Definition = Definition {
    shared_keys: &["word"],
    own_keys: &["skip_steps"],
    schema: Some(Keys::json_schema),
    works_on: &[DescriptionKey::Dpda, DescriptionKey::Pda, DescriptionKey::Nfa],
    reserved: "fprsz",
    ..Definition::new(
        |exercise| Ok(Box::new(RunKind::new(exercise)?)),
        "(q0, ①②, Z) |- (q0, ②, A Z) |- (q1, eps, Z)",
        include_str!("scaffold.toml"),
    )
};

#[derive(Deserialize, JsonSchema)]
struct Keys {
    /// For `derivation` and `run`: whether one arrow may stand for several steps, as `=>*` does. Without this key, a
    /// right answer that skips steps goes to review.
    #[schemars(with = "Option<bool>")]
    skip_steps: Setting<bool>,
}

struct RunKind {
    automaton: Automaton,
    first: Configuration,
    may_skip: Option<bool>,
    /// Of some accepting run, unless that is too long to find.
    moves: Option<Vec<MoveId>>,
}

impl RunKind {
    fn new(exercise: &Exercise) -> Result<Self, Error> {
        let automaton = exercise.automaton()?;
        let word = exercise.member()?;
        let run = Runner::new(&automaton).accepting_run(&word, &mut Meter::new(Recogniser::STEPS_FOR_ONE_WORD));
        let may_skip = value(&exercise.own_keys::<Keys>()?.skip_steps);
        Ok(Self { may_skip, first: automaton.first_configuration(&word), moves: run.ok().flatten(), automaton })
    }

    fn show(&self, now: &Configuration) -> String {
        code(print::configuration(&self.automaton, now))
    }

    fn fault_of_step(&self, number: usize, now: &Configuration, next: &Configuration) -> Option<Message> {
        const MOST_SHOWN: usize = 4;
        let automaton = &self.automaton;
        let options: Vec<_> = automaton.moves().filter_map(|step| Some((step, now.after(step)?))).collect();
        // A long run may repeat a configuration where a line breaks.
        if now == next || options.iter().any(|option| option.1 == *next) {
            return None;
        }
        let shown = options
            .iter()
            .take(MOST_SHOWN)
            .map(|(step, after)| say::move_leads_to(code(print::step(automaton, step)), self.show(after)));
        let reason = if options.is_empty() {
            say::no_move_applies()
        } else {
            say::moves_that_apply(Message::joined(shown, "; "))
        };
        Some(say::step_without_move(number, self.show(now), self.show(next)).and(reason))
    }

    fn fault_of_end(&self, last: &Configuration) -> Option<Message> {
        let reason = match () {
            _ if self.automaton.accepts_at(last) => return None,
            _ if !last.input.is_empty() => say::input_is_left(),
            _ if self.automaton.accepts_in(last.state, true) => say::stack_is_left(),
            _ => say::state_is_not_final(),
        };
        Some(say::ends_without_accepting(self.show(last), reason))
    }
}

impl Kind for RunKind {
    fn statement(&self) -> Message {
        say::ask_run()
    }

    fn checks(&self) -> Vec<Criterion> {
        vec![
            Criterion::new("start", say::check_start()),
            Criterion::new("steps", say::check_moves()),
            Criterion::new("accepts", say::check_accepts()),
        ]
    }

    fn drafts(&self, exercise: &Exercise) -> Result<Vec<Draft>, Message> {
        const MOST_STEPS: usize = 10_000;
        let runs = self
            .moves
            .iter()
            .filter(|moves| moves.len() <= MOST_STEPS)
            .map(|moves| self.automaton.replay(&self.first.input, moves).collect::<Vec<_>>());
        Ok(runs.map(|run| exercise.with_top_stated(print::run(&self.automaton, &run)).into()).collect())
    }

    fn judge(&self, exercise: &Exercise, answer: &Passage, picks: &[Pick]) -> ReadResult<Judgement> {
        Ok(answer
            .read_with(exercise.expect(picks), Prepared::WithoutComments, |reader| read::read(reader, &self.automaton))?
            .map(|chain| {
                let filled = leaps::run(&self.automaton, &chain, self.may_skip);
                let run = &filled.items;
                let wrong_start =
                    (run[0] != self.first).then(|| say::starts_elsewhere(self.show(&run[0]), self.show(&self.first)));
                let wrong_step = (1..run.len()).find_map(|step| {
                    Some((step, self.fault_of_step(filled.written[step], &run[step - 1], &run[step])?))
                });
                let first_wrong = wrong_start.as_ref().map(|_| 0).or(wrong_step.as_ref().map(|wrong| wrong.0));
                let right =
                    run[..first_wrong.unwrap_or(run.len())].windows(2).filter(|pair| pair[0] != pair[1]).count();
                let steps = self.moves.as_ref().map_or(run.len(), Vec::len);
                let share = Share::of_best(right.min(steps.saturating_sub(1)), steps, say::by_steps);
                let findings = [
                    Finding::unless(wrong_start, say::starts_rightly()),
                    filled.finding(wrong_step.map(|wrong| wrong.1), say::all_moves_right()),
                    Finding::unless(self.fault_of_end(&run[run.len() - 1]), say::ends_accepting()),
                ];
                Judgement {
                    share: Some(share),
                    marked_lines: Vec::from_iter(first_wrong.map(|index| filled.written[index])),
                    ..Judgement::new(
                        print::chain(&chain, "|-", |now| print::configuration(&self.automaton, now)),
                        findings,
                    )
                }
            }))
    }
}
