//! Books agree on the moves at the heart of a pushdown construction, and differ in how a run starts and ends.

use crate::base::{Meter, OrderedSet, OutOfWork};
use crate::theory::automaton::{Automaton, Move, State};
use crate::theory::language::Skeleton;

const MOST_ADDED: usize = 3;
const MOST_CANDIDATES: usize = 12;
const MOST_MOVES: usize = 1_000;

/// Whether an automaton is `core`, but for a few more states that read nothing.
pub(super) fn surrounds(automaton: &Automaton, core: &Automaton, meter: &mut Meter) -> Result<bool, OutOfWork> {
    Meter::new(MOST_MOVES as u64).charge(automaton.moves().len())?;
    let [automaton, core] = [automaton, core].map(contracted);
    let used = |it: &Automaton| OrderedSet::from_iter(it.moves().flat_map(|step| [step.from, step.to]));
    let is_silent =
        |state: &State| automaton.moves().all(|step| step.read.is_empty() || ![step.from, step.to].contains(state));
    let candidates = Vec::from_iter(used(&automaton).into_iter().filter(is_silent).take(MOST_CANDIDATES));
    let added = used(&automaton).len().checked_sub(used(&core).len()).filter(|&added| added <= MOST_ADDED);
    for chosen in (0usize..1 << candidates.len()).filter(|chosen| Some(chosen.count_ones() as usize) == added) {
        let is_added =
            |state: State| candidates.iter().position(|&it| it == state).is_some_and(|bit| chosen >> bit & 1 == 1);
        if Skeleton::of_moves(&automaton.among(|state| !is_added(state))).matches(&Skeleton::of_moves(&core), meter)? {
            return Ok(true);
        }
    }
    Ok(false)
}

/// Some books push one symbol at a time, through states of their own. This makes one move of each such chain.
fn contracted(automaton: &Automaton) -> Automaton {
    let mut moves: Vec<Move> = automaton.moves().cloned().collect();
    for state in automaton.states().filter(|state| *state != automaton.start && !automaton.finals.contains(state)) {
        let only =
            |fits: &dyn Fn(&Move) -> bool| match Vec::from_iter((0..moves.len()).filter(|&it| fits(&moves[it])))[..] {
                [only] => Some(only),
                _ => None,
            };
        let link = only(&|step| step.to == state).zip(only(&|step| step.from == state));
        if let Some((into, out)) =
            link.filter(|&(into, out)| into != out && moves[out].read.is_empty() && moves[out].pop.is_empty())
        {
            let next = moves[out].clone();
            moves[into].push.splice(..0, next.push);
            moves[into].to = next.to;
            moves.remove(out);
        }
    }
    let mut result = automaton.without_moves();
    moves.into_iter().for_each(|step| _ = result.add(step));
    result
}
