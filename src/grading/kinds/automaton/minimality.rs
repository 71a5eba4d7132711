//! `minimal`: no state of a deterministic finite automaton can be spared.

use super::say;
use crate::base::OrderedMap;
use crate::grading::outcome::Finding;
use crate::theory::automaton::Automaton;
use crate::theory::construct;
use crate::wording::code;

pub(in crate::grading::kinds) fn is_dfa(automaton: &Automaton) -> bool {
    automaton.is_finite() && automaton.clash().is_none() && automaton.moves().all(|step| step.read.len() == 1)
}

/// One state from which nothing is accepted may stay, if it makes the automaton total.
pub(in crate::grading::kinds) fn check(automaton: &Automaton) -> Finding {
    if !is_dfa(automaton) {
        return Finding::not_run();
    }
    let Ok(minimal) = automaton.to_dfa(&mut construct::allowance()) else {
        return Finding::undecided(say::too_large_to_minimise());
    };
    // For each state that is reached, the state of the minimal automaton that the same words lead to.
    let (mut classes, moves) = (OrderedMap::from_iter([(automaton.start, 0)]), automaton.moves_by_state());
    for index in 0.. {
        let Some((&state, &class)) = classes.get_index(index) else { break };
        for step in moves[state.index()].iter().map(|&id| automaton.step(id)) {
            classes.entry(step.to).or_insert(minimal.after(class, &step.read));
        }
    }
    let name = |state| code(automaton.state_name(state));
    let unreached =
        automaton.states().find(|state| !classes.contains_key(state)).map(|it| say::state_never_reached(name(it)));
    let mut firsts = OrderedMap::default();
    let twins = classes
        .iter()
        .find_map(|(&state, &class)| Some(say::states_alike(name(firsts.insert(class, state)?), name(state))));
    Finding::unless(unreached.or(twins), say::is_minimal())
}
