//! The simple shape of a deterministic pushdown automaton: it accepts by final state, every move
//! pops one symbol and reads at most one letter, and the stack never runs empty.

use super::{Acceptance, Automaton, Move, StackSymbol, State};
use crate::base::{Meter, OrderedSet, OutOfWork, Word};

/// A state of the original, with a move of it under way.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Progress {
    state: State,
    read: Word,
    popped: Vec<StackSymbol>,
    /// The original's stack is empty here, and it accepts.
    is_emptied: bool,
}

impl Progress {
    fn at(state: State) -> Self {
        Self { state, read: Word::new(), popped: Vec::new(), is_emptied: false }
    }
}

impl Automaton {
    /// The same language in that shape. The automaton must be deterministic.
    ///
    /// A move first looks as deep into the stack as it has to, and reads only then. Among the moves
    /// that fit the stack, none reads a prefix of what another reads, so no letter is read in vain.
    pub(super) fn simple(&self, meter: &mut Meter) -> Result<Self, OutOfWork> {
        let mut result = self.restarted(self.state_name(self.start));
        let bottom = result.fresh_stack_symbol("□");
        result.initial_stack.push(bottom);
        result.acceptance = Acceptance::FinalState;
        let moves = self.moves_by_state();
        let mut states = OrderedSet::from_iter([Progress::at(self.start)]);
        for from in (0..).map(State::new) {
            let Some(now) = states.get_index(from.index()).cloned() else { break };
            let is_idle = now == Progress::at(now.state);
            result.finals.extend((now.is_emptied || is_idle && self.accepts_in(now.state, false)).then_some(from));
            let leaving = || moves[now.state.index()].iter().map(|&id| self.step(id));
            for top in result.stack_symbols() {
                meter.charge(4 + 4 * leaving().len())?;
                let seen = [&now.popped[..], &[top]].concat();
                let mut add = |read: Word, next: Progress, push: Vec<StackSymbol>| {
                    let name = self.state_name(next.state);
                    let (to, is_new) = states.insert_full(next);
                    if is_new {
                        result.fresh_state(name);
                    }
                    result.add(Move { from, read, pop: vec![top], to: State::new(to), push });
                };
                if is_idle && top == bottom && self.accepts_in(now.state, true) && !self.accepts_in(now.state, false) {
                    add(Word::new(), Progress { is_emptied: true, ..now.clone() }, vec![top]);
                    continue;
                }
                let later = Progress { is_emptied: false, ..now.clone() };
                if now.read.is_empty()
                    && leaving().any(|step| step.pop.len() > seen.len() && step.pop.starts_with(&seen))
                {
                    add(Word::new(), Progress { popped: seen, ..later }, Vec::new());
                    continue;
                }
                for step in leaving() {
                    let (Some(kept), Some(unread)) =
                        (seen.strip_prefix(&step.pop[..]), step.read.strip_prefix(&now.read[..]))
                    else {
                        continue;
                    };
                    match unread {
                        [] | [_] => add(unread.to_vec(), Progress::at(step.to), [&step.push, kept].concat()),
                        [next, ..] => add(
                            vec![*next],
                            Progress { read: step.read[..=now.read.len()].to_vec(), ..later.clone() },
                            vec![top],
                        ),
                    }
                }
            }
        }
        Ok(result)
    }
}
