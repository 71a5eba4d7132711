//! What can be said of a wrong answer as a whole. Each pattern is exact, or says that it was only checked.

use crate::base::{OrderedSet, Word};
use crate::grading::evidence::scope;
use crate::grading::kinds::Compared;
use crate::theory::automaton::Automaton;
use crate::theory::compare::{Direction, Evidence, Side, Target};
use crate::theory::grammar::{Extent, Grammar, Nonterminal, analysis, transform};
use crate::theory::language::Description;
use crate::wording::{self as say, Message, code, codes};

pub(super) fn find(
    Compared { answer, evidence, is_stand_in, .. }: &Compared,
    side: Option<&Side>,
    target: &Target,
) -> Vec<Message> {
    let dead_parts = match answer {
        Description::Grammar(grammar) => useless_nonterminals(grammar),
        Description::Automaton(automaton) => Vec::from_iter(unreached_states(automaton).filter(|_| !is_stand_in)),
        Description::Set(_) => Vec::new(),
    };
    let shape = side.and_then(|side| lacking_words(side, &evidence.missing, target));
    dead_parts.into_iter().chain(shape.or_else(|| direction(evidence))).collect()
}

fn useless_nonterminals(grammar: &Grammar) -> Vec<Message> {
    let (productive, reachable, rules) =
        (analysis::productive(grammar), analysis::reachable(grammar), grammar.rules_by_head());
    let named = |test: &dyn Fn(Nonterminal) -> bool| {
        Some(codes(grammar.nonterminals().filter(|&one| test(one)).map(|one| grammar.name(one))))
            .filter(|names| !names.is_empty())
    };
    let has_rules = |one: Nonterminal| !rules[one.index()].is_empty();
    // The reader warns of a nonterminal without rules, which is then the likely cause of the others.
    let is_complete = grammar.nonterminals().all(|one| has_rules(one) || !reachable.contains(one));
    let found = [
        named(&|one| is_complete && reachable.contains(one) && !productive.contains(one)).map(say::hint_never_finishes),
        named(&|one| has_rules(one) && !reachable.contains(one))
            .map(|names| say::hint_never_reached(names, code(grammar.name(grammar.start)))),
    ];
    found.into_iter().flatten().collect()
}

fn unreached_states(automaton: &Automaton) -> Option<Message> {
    let moves = automaton.moves_by_state();
    let (mut reached, mut visited) = (OrderedSet::from_iter([automaton.start]), 0);
    while let Some(&state) = reached.get_index(visited) {
        reached.extend(moves[state.index()].iter().map(|&id| automaton.step(id).to));
        visited += 1;
    }
    let others = automaton.states().filter(|state| !reached.contains(state)).map(|state| automaton.state_name(state));
    (reached.len() < automaton.state_count()).then(|| say::hint_state_never_reached(codes(others)))
}

/// A whole kind of words that the answer lacks, and that a missing word is of.
fn lacking_words(answer: &Side, missing: &[Word], target: &Target) -> Option<Message> {
    match answer.extent()? {
        Extent::Empty => return Some(say::has_no_words()),
        Extent::Finite { longest } if longest < u64::MAX && target.side.extent() == Some(Extent::Infinite) => {
            return Some(say::is_only_a_list(longest));
        }
        _ => {}
    }
    let grammar = transform::reduce(answer.grammar()?);
    let parities = analysis::parities(&grammar);
    let used: OrderedSet<_> =
        grammar.rules().flat_map(|rule| &rule.body).filter_map(|symbol| symbol.letter()).collect();
    let unused = missing.iter().flatten().find(|letter| !used.contains(*letter));
    unused.map(|&letter| say::letter_is_unused(code(grammar.name(letter)))).or_else(|| {
        let word = missing.iter().find(|word| !word.is_empty() && !parities[word.len() % 2])?;
        Some(if word.len() % 2 == 1 { say::no_odd_word() } else { say::no_even_word() })
    })
}

fn direction(evidence: &Evidence) -> Option<Message> {
    match (&evidence.missing[..], &evidence.extra[..]) {
        _ if evidence.gap.is_some() => None,
        ([only], []) | ([], [only]) if only.is_empty() => Some(say::only_empty_word_differs(scope(evidence))),
        (_, []) if evidence.proof(Direction::Extra).is_some() => Some(say::proved_too_narrow()),
        ([], _) if evidence.proof(Direction::Missing).is_some() => Some(say::proved_too_wide()),
        (_, []) => Some(say::too_narrow()),
        ([], _) => Some(say::too_wide()),
        _ => None,
    }
}
