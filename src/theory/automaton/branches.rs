//! All runs on a word side by side, move by move, for people to watch.

use rustc_hash::FxHashSet;

use super::{Automaton, Configuration, MoveId, Runner};
use crate::base::{Letter, Meter, OutOfWork};

const MOST_BRANCHES: usize = 8;
pub(crate) const MOST_STAGES: usize = 200;
/// Branches that push for ever are followed so far beyond the run that reads the most.
const OVERTIME: usize = 12;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Fate {
    GoesOn,
    Accepts,
    /// No move applies.
    Dies,
    /// It, or another branch, has been here.
    Repeats,
}

pub(crate) struct Branch {
    /// From 1. Where a branch splits, the first part keeps its number.
    pub number: usize,
    /// The number of the branch that it comes from, and the move.
    pub origin: Option<(usize, MoveId)>,
    pub now: Configuration,
    pub fate: Fate,
}

/// The branches after the same number of moves.
pub(crate) struct Stage {
    pub branches: Vec<Branch>,
    /// So many more arose here, and are not followed.
    pub left_out: usize,
}

pub(crate) struct Branching {
    pub stages: Vec<Stage>,
    /// This is decided on all runs, also those that the stages leave out.
    pub is_accepted: bool,
}

impl Branching {
    /// An accepting run, or else one that reads the most, is never left out.
    pub fn new(automaton: &Automaton, word: &[Letter], meter: &mut Meter) -> Result<Self, OutOfWork> {
        let (runner, moves) = (Runner::new(automaton), automaton.moves_by_state());
        let accepting = runner.accepting_run(word, meter)?;
        let is_accepted = accepting.is_some();
        let guide = accepting.map_or_else(|| runner.furthest_run(word, meter), Ok)?;
        let mut guide_stages = automaton.replay(word, &guide).skip(1);
        let successors = |now: &Configuration| {
            Vec::from_iter(moves[now.state.index()].iter().filter_map(|&id| Some((id, now.after(automaton.step(id))?))))
        };

        let (mut seen, mut stages, mut numbers) = (FxHashSet::default(), Vec::<Stage>::new(), 2..);
        let mut fate = |now: &Configuration, is_guide: bool| match () {
            () if automaton.accepts_at(now) => Fate::Accepts,
            () if !seen.insert(now.clone()) && !is_guide => Fate::Repeats,
            () if successors(now).is_empty() => Fate::Dies,
            () => Fate::GoesOn,
        };
        let now = automaton.first_configuration(word);
        let first = Branch { number: 1, origin: None, fate: fate(&now, true), now };
        let mut stage = Stage { branches: vec![first], left_out: 0 };
        while stages.len() < (guide.len() + OVERTIME).min(MOST_STAGES)
            && !stage.has(Fate::Accepts)
            && stage.has(Fate::GoesOn)
        {
            let alive = stage.branches.iter().filter(|branch| branch.fate == Fate::GoesOn);
            let mut next = Vec::from_iter(
                alive.flat_map(|branch| successors(&branch.now).into_iter().map(|(id, now)| (branch.number, id, now))),
            );
            meter.charge(next.iter().map(|it| 1 + it.2.stack.len() / 8).sum())?;
            let guided = guide_stages.next().and_then(|wanted| next.iter().position(|it| it.2 == wanted));
            guided.into_iter().for_each(|index| next[..=index].rotate_right(1));
            let left_out = next.len().saturating_sub(MOST_BRANCHES);
            let mut branches: Vec<Branch> = Vec::new();
            for (parent, id, now) in next.into_iter().take(MOST_BRANCHES) {
                let is_taken = branches.iter().any(|other| other.number == parent);
                let number = if is_taken { numbers.next().unwrap_or(parent) } else { parent };
                let fate = fate(&now, guided.is_some() && branches.is_empty());
                branches.push(Branch { number, origin: Some((parent, id)), now, fate });
            }
            branches.sort_by_key(|branch| branch.number);
            stages.push(std::mem::replace(&mut stage, Stage { branches, left_out }));
        }
        stages.push(stage);
        Ok(Self { stages, is_accepted })
    }

    /// Whether the stages stop before the outcome shows.
    pub fn is_cut_short(&self) -> bool {
        self.stages.last().is_some_and(|last| !last.has(Fate::Accepts) && last.has(Fate::GoesOn))
    }
}

impl Stage {
    fn has(&self, fate: Fate) -> bool {
        self.branches.iter().any(|branch| branch.fate == fate)
    }
}

#[test]
fn the_branches_end_in_acceptance_just_where_the_word_is_accepted() {
    use crate::testing::{all_words, plenty, random_pda, simulate};

    for (pda, word) in (0..200).flat_map(|seed| all_words(3).map(move |word| (random_pda(seed), word))) {
        let Branching { stages, is_accepted } = Branching::new(&pda, &word, &mut plenty()).unwrap();
        assert!(simulate(&pda, &word).is_none_or(|slow| slow == is_accepted));
        assert_eq!(stages.last().unwrap().has(Fate::Accepts), is_accepted);
        for (before, branch) in stages.windows(2).flat_map(|two| two[1].branches.iter().map(|it| (&two[0], it))) {
            let (number, id) = branch.origin.unwrap();
            let parent = before.branches.iter().find(|other| other.number == number).unwrap();
            assert_eq!(parent.now.after(pda.step(id)).as_ref(), Some(&branch.now));
        }
    }
}
