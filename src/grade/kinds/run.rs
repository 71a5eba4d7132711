//! `run`: give an accepting run of an automaton.

use super::{Judgement, Kind, names};
use crate::Error;
use crate::automaton::{Automaton, Configuration};
use crate::exercise::Exercise;
use crate::grade::outcome::Finding;
use crate::notation::{Document, Pick, ReadResult, print};
use crate::wording::{self as say, Message, code};

pub(super) struct RunKind {
    automaton: Automaton,
    first: Configuration,
}

impl RunKind {
    pub fn new(exercise: &Exercise) -> Result<Self, Error> {
        let automaton = exercise.automaton()?;
        Ok(Self { first: automaton.first_configuration(&exercise.member()?), automaton })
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
    fn keys(&self) -> &'static [&'static str] {
        &["word"]
    }

    fn check_names(&self) -> Vec<String> {
        names(["start", "steps", "accepts"])
    }

    fn judge(&self, exercise: &Exercise, answer: &Document, picks: &[Pick]) -> ReadResult<Judgement> {
        Ok(answer.run(exercise.expect(picks), &self.automaton)?.map(|run| {
            let wrong_start =
                (run[0] != self.first).then(|| say::starts_elsewhere(self.show(&run[0]), self.show(&self.first)));
            let wrong_step =
                run.windows(2).enumerate().find_map(|(index, pair)| self.fault_of_step(index + 1, &pair[0], &pair[1]));
            let findings = [
                Finding::unless(wrong_start, say::starts_rightly()),
                Finding::unless(wrong_step, say::all_moves_right()),
                Finding::unless(self.fault_of_end(&run[run.len() - 1]), say::ends_accepting()),
            ];
            Judgement::new(print::run(&self.automaton, &run), findings)
        }))
    }
}
