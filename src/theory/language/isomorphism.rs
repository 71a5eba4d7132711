//! Whether two grammars or automata differ only in their names.

use std::collections::BTreeSet;

use super::Description;
use crate::base::{Meter, OrderedSet, OutOfWork};
use crate::theory::automaton::{Automaton, StackSymbol, State};
use crate::theory::grammar::{Grammar, Symbol};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Term {
    Letter(usize),
    /// It says what follows in the tuple.
    Mark(&'static str),
    Name(usize),
}

/// A description as tuples, in which only names may be exchanged. A name that is in no tuple does not count.
#[derive(Clone, Default)]
pub(crate) struct Skeleton(BTreeSet<Vec<Term>>);

impl Skeleton {
    /// An automaton's mode of acceptance is no part of it, and that of a set is empty.
    pub fn of(description: &Description) -> Self {
        match description {
            Description::Grammar(grammar) => Self::of_grammar(grammar),
            Description::Automaton(automaton) => Self::of_moves(automaton).with_start(automaton).with_finals(automaton),
            Description::Set(_) => Self::default(),
        }
    }

    pub fn of_grammar(grammar: &Grammar) -> Self {
        let term = |symbol: Symbol| match symbol {
            Symbol::Letter(letter) => Term::Letter(letter.index()),
            Symbol::Nonterminal(one) => Term::Name(one.index()),
        };
        let rules =
            grammar.rules().map(|rule| [rule.head.into()].iter().chain(&rule.body).map(|&it| term(it)).collect());
        Self(rules.chain([vec![Term::Mark("start"), term(grammar.start.into())]]).collect())
    }

    pub fn of_moves(automaton: &Automaton) -> Self {
        let tuples = automaton.moves().map(|step| {
            let read = step.read.iter().map(|letter| Term::Letter(letter.index()));
            let stack = stacked("pop", &step.pop).chain(stacked("push", &step.push));
            [state(step.from), state(step.to)].into_iter().chain(read).chain(stack).collect()
        });
        Self(tuples.collect())
    }

    fn with_start(mut self, automaton: &Automaton) -> Self {
        self.0.insert(stacked("start", &automaton.initial_stack).chain([state(automaton.start)]).collect());
        self
    }

    fn with_finals(mut self, automaton: &Automaton) -> Self {
        self.0.extend(automaton.finals.iter().map(|&last| vec![Term::Mark("final"), state(last)]));
        self
    }

    pub fn matches(&self, other: &Self, meter: &mut Meter) -> Result<bool, OutOfWork> {
        let names = |one: &Self| one.0.iter().flatten().filter_map(name).max().map_or(0, |last| last + 1);
        if self.0.len() != other.0.len() {
            return Ok(false);
        }
        search([self, other], [self, other].map(|one| vec![0; names(one)]), meter)
    }

    /// For each name, the tuples that it stands in and where, with colours for the names.
    fn surroundings(&self, colours: &[usize]) -> Vec<Vec<(usize, Vec<Term>)>> {
        let mut all = vec![Vec::new(); colours.len()];
        for tuple in &self.0 {
            let coloured =
                Vec::from_iter(tuple.iter().map(|term| name(term).map_or(*term, |it| Term::Name(colours[it]))));
            for (place, own) in tuple.iter().enumerate().filter_map(|it| Some((it.0, name(it.1)?))) {
                all[own].push((place, coloured.clone()));
            }
        }
        all.iter_mut().for_each(|one| one.sort_unstable());
        all
    }
}

fn state(state: State) -> Term {
    Term::Name(2 * state.index())
}

fn stacked(mark: &'static str, symbols: &[StackSymbol]) -> impl Iterator<Item = Term> {
    std::iter::once(Term::Mark(mark)).chain(symbols.iter().map(|symbol| Term::Name(2 * symbol.index() + 1)))
}

fn name(term: &Term) -> Option<usize> {
    if let Term::Name(name) = *term { Some(name) } else { None }
}

/// Refines the colours until they settle. Where that leaves names alike, it tries each partner for one of them.
fn search(both: [&Skeleton; 2], mut colours: [Vec<usize>; 2], meter: &mut Meter) -> Result<bool, OutOfWork> {
    let size: usize = both.iter().flat_map(|one| &one.0).map(|tuple| tuple.len().pow(2)).sum();
    let mut count = 0;
    let classes = loop {
        meter.charge(size + colours[0].len() + colours[1].len())?;
        // Colour 0 is for names that stand nowhere.
        let mut seen = OrderedSet::from_iter([(0, Vec::new())]);
        colours = [0, 1].map(|side| {
            let surroundings = both[side].surroundings(&colours[side]).into_iter().zip(&colours[side]);
            surroundings.map(|(around, &old)| seen.insert_full((old, around)).0).collect()
        });
        let mut classes = vec![[Vec::new(), Vec::new()]; seen.len()];
        for (side, name) in (0..2).flat_map(|side| (0..colours[side].len()).map(move |name| (side, name))) {
            classes[colours[side][name]][side].push(name);
        }
        if classes[1..].iter().any(|class| class[0].len() != class[1].len()) {
            return Ok(false);
        } else if std::mem::replace(&mut count, seen.len()) == seen.len() {
            break classes;
        }
    };
    let Some([own, partners]) = classes[1..].iter().find(|class| class[0].len() > 1) else {
        let coloured = |side: usize| -> BTreeSet<Vec<Term>> {
            let term = |term: &Term| name(term).map_or(*term, |it| Term::Name(colours[side][it]));
            both[side].0.iter().map(|tuple| tuple.iter().map(term).collect()).collect()
        };
        return Ok(coloured(0) == coloured(1));
    };
    for &partner in partners {
        let mut tried = colours.clone();
        (tried[0][own[0]], tried[1][partner]) = (count, count);
        if search(both, tried, meter)? {
            return Ok(true);
        }
    }
    Ok(false)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{plenty, random_grammar, typed_grammar};
    use crate::theory::grammar::Nonterminal;

    fn renamed(grammar: &Grammar, names: &[usize]) -> Grammar {
        let mut result = grammar.without_rules();
        let new = |one: Nonterminal| Nonterminal::new(names[one.index()]);
        result.start = new(grammar.start);
        for rule in grammar.rules() {
            result.add(new(rule.head), rule.body.iter().map(|&it| it.map_nonterminal(new)).collect());
        }
        result
    }

    fn permutations(count: usize) -> Vec<Vec<usize>> {
        let Some(last) = count.checked_sub(1) else { return vec![Vec::new()] };
        let longer = |shorter: Vec<usize>| (0..count).map(move |at| [&shorter[..at], &[last], &shorter[at..]].concat());
        permutations(last).into_iter().flat_map(longer).collect()
    }

    #[test]
    fn it_agrees_with_trying_every_renaming() {
        let mut verdicts = [0, 0];
        for seed in 0..400 {
            let grammar = random_grammar(seed);
            let all = permutations(grammar.nonterminal_count());
            let mut other = renamed(&grammar, &all[seed as usize % all.len()]);
            // Half get another start symbol, which may or may not matter.
            other.start = if seed % 2 == 0 { other.start } else { Nonterminal::new(0) };
            let expected = all
                .iter()
                .any(|names| Skeleton::of_grammar(&renamed(&grammar, names)).0 == Skeleton::of_grammar(&other).0);
            assert_eq!(
                Skeleton::of_grammar(&grammar).matches(&Skeleton::of_grammar(&other), &mut plenty()),
                Ok(expected),
                "{seed}"
            );
            verdicts[usize::from(expected)] += 1;
        }
        assert!(verdicts.iter().all(|&count| count > 50), "{verdicts:?}");
    }

    #[test]
    fn two_short_cycles_are_not_one_long_one() {
        let [short, long] = ["S -> a; A -> B; B -> A; C -> D; D -> C", "S -> a; A -> B; B -> C; C -> D; D -> A"]
            .map(|text| Skeleton::of_grammar(&typed_grammar(text)));
        assert_eq!([&short, &long].map(|other| short.matches(other, &mut plenty())), [Ok(true), Ok(false)]);
    }
}
