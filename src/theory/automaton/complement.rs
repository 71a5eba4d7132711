//! The complement of a deterministic automaton.
//!
//! Swapping final and other states is not enough: the automaton may stop or loop before the end of
//! its input, and it may pass both kinds of state after the last letter.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Automaton, Move, StackSymbol, State};
use crate::base::{Meter, OrderedSet, OutOfWork, Word};

/// The ε-moves of an automaton in [simple](super::simple) shape, by state and top.
type Silent<'a> = FxHashMap<(State, StackSymbol), &'a Move>;

impl Automaton {
    /// The same language, by an automaton that reads every input to its end. It must be deterministic.
    pub fn reading_all_input(&self, meter: &mut Meter) -> Result<Self, OutOfWork> {
        let simple = self.simple(meter)?;
        let silent: Silent =
            simple.moves().filter(|step| step.read.is_empty()).map(|step| ((step.from, step.pop[0]), step)).collect();
        let mut result = simple.without_moves();
        let trap = result.fresh_state("trap");
        let mut detour = None;
        let stay = |from, read, top, to| Move { from, read, pop: vec![top], to, push: vec![top] };
        for step in simple.moves() {
            let top = step.pop[0];
            let looping = if step.read.is_empty() { simple.endless_run(&silent, step, meter)? } else { None };
            let to = match looping {
                None => {
                    result.add(step.clone());
                    continue;
                }
                Some(false) => trap,
                Some(true) => *detour.get_or_insert_with(|| result.fresh_state("last")),
            };
            result.add(stay(step.from, Word::new(), top, to));
            if to != trap {
                result.finals.insert(to);
                result.add(stay(to, Word::new(), top, trap));
            }
        }
        let defined: FxHashSet<_> =
            simple.moves().map(|step| (step.from, step.pop[0], step.read.first().copied())).collect();
        for (state, top) in
            simple.states().chain([trap]).flat_map(|state| simple.stack_symbols().map(move |top| (state, top)))
        {
            meter.charge(4 * simple.alphabet.len())?;
            let is_stuck =
                |&letter: &_| !defined.contains(&(state, top, None)) && !defined.contains(&(state, top, Some(letter)));
            result
                .moves
                .extend(simple.alphabet.letters().filter(is_stuck).map(|letter| stay(state, vec![letter], top, trap)));
        }
        Ok(result)
    }

    /// If ε-moves go on for ever from `first`, without reaching below its symbol: whether they pass a final state.
    fn endless_run(&self, silent: &Silent, first: &Move, meter: &mut Meter) -> Result<Option<bool>, OutOfWork> {
        let (mut state, mut stack) = (first.from, first.pop.clone());
        // Situations whose symbol is still on the stack or has only been replaced, with their heights.
        let mut open: crate::base::OrderedMap<(State, StackSymbol), usize> = Default::default();
        let mut passes_final = false;
        while let Some(step) = stack.last().and_then(|&top| silent.get(&(state, top))) {
            meter.charge(1 + step.push.len())?;
            while open.last().is_some_and(|(_, &height)| height > stack.len()) {
                open.pop();
            }
            passes_final |= self.finals.contains(&state);
            if open.insert((state, step.pop[0]), stack.len()).is_some() {
                return Ok(Some(passes_final));
            }
            stack.pop();
            stack.extend(step.push.iter().rev());
            state = step.to;
        }
        Ok(None)
    }

    /// The automaton must be finite or deterministic.
    ///
    /// Each state notes whether a final one was passed since the last letter. If not, the complement
    /// passes a final state of its own just before it reads on.
    pub fn complement(&self, meter: &mut Meter) -> Result<Self, OutOfWork> {
        #[derive(Clone, Copy, PartialEq, Eq, Hash)]
        enum Note {
            NotYet = 1,
            Passed = 2,
            Accepting = 3,
        }
        if self.is_finite() {
            let mut result = self.minimal(meter)?;
            result.finals = result.states().filter(|state| !result.finals.contains(state)).collect();
            return Ok(result);
        }
        let total = self.reading_all_input(meter)?;
        let entering = |state: State| (state, if total.finals.contains(&state) { Note::Passed } else { Note::NotYet });
        let name = |(state, note): (State, Note)| format!("{}_{}", total.state_name(state), note as u8);
        let mut result = total.restarted(&name(entering(total.start)));
        let moves = total.moves_by_state();
        let mut states = OrderedSet::from_iter([entering(total.start)]);
        for from in (0..).map(State::new) {
            let Some(&(state, note)) = states.get_index(from.index()) else { break };
            result.finals.extend((note == Note::Accepting).then_some(from));
            for step in moves[state.index()].iter().map(|&id| total.step(id)) {
                meter.charge(4 + step.push.len())?;
                let (next, step) = match (note, step.read.is_empty()) {
                    (Note::Accepting, true) => continue,
                    (Note::Passed, true) => ((step.to, Note::Passed), step.clone()),
                    (Note::NotYet, false) => {
                        ((state, Note::Accepting), Move { read: Word::new(), push: step.pop.clone(), ..step.clone() })
                    }
                    _ => (entering(step.to), step.clone()),
                };
                let (to, is_new) = states.insert_full(next);
                if is_new {
                    result.fresh_state(&name(next));
                }
                result.add(Move { from, to: State::new(to), ..step });
            }
        }
        Ok(result)
    }
}
