//! From a finite automaton to an expression, by eliminating states.

use std::collections::BTreeMap;

use crate::theory::automaton::Automaton;

/// A longer one is no sample solution.
const LONGEST: usize = 2_000;
const MOST_STATES: usize = 40;

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    Choice,
    Sequence,
    Whole,
}

/// The empty text is ε.
#[derive(Clone)]
struct Expression(String, Binding);

impl Expression {
    fn within(&self, binding: Binding) -> String {
        if self.1 < binding { format!("({})", self.0) } else { self.0.clone() }
    }

    fn shown(&self) -> &str {
        if self.0.is_empty() { "ε" } else { &self.0 }
    }

    fn or(&self, other: &Self) -> Self {
        Self(format!("{} | {}", self.shown(), other.shown()), Binding::Choice)
    }

    fn sequence(parts: &[&Self]) -> Self {
        match Vec::from_iter(parts.iter().filter(|part| !part.0.is_empty()))[..] {
            [only] => (*only).clone(),
            ref several => {
                Self(Vec::from_iter(several.iter().map(|it| it.within(Binding::Sequence))).join(" "), Binding::Sequence)
            }
        }
    }
}

/// The automaton must have no ε-moves.
pub(super) fn expression(finite: &Automaton) -> Option<String> {
    let (finite, empty) = (finite.trimmed(), Expression(String::new(), Binding::Whole));
    let (first, last) = (Some(finite.state_count()).filter(|&count| count <= MOST_STATES)?, finite.state_count() + 1);
    let mut edges: BTreeMap<(usize, usize), Expression> = BTreeMap::new();
    let add = |edges: &mut BTreeMap<_, Expression>, ends: (usize, usize), new: Expression| {
        let both = edges.get(&ends).map_or(new.clone(), |old| old.or(&new));
        (both.0.len() <= LONGEST).then(|| _ = edges.insert(ends, both))
    };
    add(&mut edges, (first, finite.start.index()), empty.clone())?;
    finite.finals.iter().try_for_each(|state| add(&mut edges, (state.index(), last), empty.clone()))?;
    for step in finite.moves() {
        let name = finite.alphabet.name(step.read[0]);
        let text = if name.chars().all(char::is_alphanumeric) { name.to_owned() } else { format!("\"{name}\"") };
        add(&mut edges, (step.from.index(), step.to.index()), Expression(text, Binding::Whole))?;
    }
    for state in (0..first).rev() {
        let around = edges
            .remove(&(state, state))
            .map_or(empty.clone(), |it| Expression(it.within(Binding::Whole) + "*", Binding::Sequence));
        let into = Vec::from_iter(edges.extract_if(.., |ends, _| ends.1 == state));
        let out = Vec::from_iter(edges.extract_if(.., |ends, _| ends.0 == state));
        for ((from, _), before) in &into {
            out.iter().try_for_each(|((_, to), after)| {
                add(&mut edges, (*from, *to), Expression::sequence(&[before, &around, after]))
            })?;
        }
    }
    Some(edges.get(&(first, last)).map_or("∅", Expression::shown).to_owned())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::reading::notation::expression::regex_in;
    use crate::testing::{all_words, plenty, random_nfa, simulate};

    #[test]
    fn the_expression_has_the_automaton_s_language() {
        for seed in 0..100 {
            let nfa = random_nfa(seed);
            let text = expression(&nfa.minimal(&mut plenty()).unwrap()).unwrap();
            let read = regex_in(&text, &nfa.alphabet, false).unwrap().to_dfa(&mut plenty()).unwrap();
            assert!(
                all_words(6).all(|word| Some(read.accepts[read.after(0, &word)]) == simulate(&nfa, &word)),
                "{text}"
            );
        }
    }
}
