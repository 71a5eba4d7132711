//! Intersection with a regular language. Both sides must have the same alphabet.

use super::finite::Dfa;
use super::{Automaton, Move, State};
use crate::base::{Meter, OrderedMap, OrderedSet, OutOfWork};
use crate::theory::grammar::{Grammar, Nonterminal, Symbol, transform};

impl Automaton {
    /// Runs both side by side. A deterministic or finite automaton stays so.
    pub fn restricted_to(&self, dfa: &Dfa, meter: &mut Meter) -> Result<Self, OutOfWork> {
        let name = |(state, other): (State, usize)| format!("{}_{other}", self.state_name(state));
        let mut result = self.restarted(&name((self.start, 0)));
        let all_states_accept = self.acceptance == super::Acceptance::EmptyStack;
        if all_states_accept {
            result.acceptance = super::Acceptance::Both;
        }
        let moves = self.moves_by_state();
        let mut pairs = OrderedSet::from_iter([(self.start, 0)]);
        for from in (0..).map(State::new) {
            let Some(&(state, other)) = pairs.get_index(from.index()) else { break };
            result
                .finals
                .extend((dfa.accepts[other] && (all_states_accept || self.finals.contains(&state))).then_some(from));
            for step in moves[state.index()].iter().map(|&id| self.step(id)) {
                let pair = (step.to, dfa.after(other, &step.read));
                if !dfa.is_trap(pair.1) {
                    meter.charge(4 + step.read.len() + step.pop.len() + step.push.len())?;
                    let (to, is_new) = pairs.insert_full(pair);
                    if is_new {
                        result.fresh_state(&name(pair));
                    }
                    result.add(Move { from, to: State::new(to), ..step.clone() });
                }
            }
        }
        Ok(result)
    }
}

impl Dfa {
    /// The triple construction: `[p,A,q]` derives those words of A that lead from state p to state q.
    pub fn restrict(&self, grammar: &Grammar, meter: &mut Meter) -> Result<Grammar, OutOfWork> {
        let grammar = transform::split(grammar, |rule| rule.nonterminals().count() > 2);
        let mut result = Grammar::new(grammar.alphabet.clone(), "S");
        let mut triples: OrderedMap<(usize, Nonterminal, usize), Nonterminal> = OrderedMap::default();
        let mut triple = |result: &mut Grammar, from: usize, old: Nonterminal, to: usize| {
            let name = grammar.name(old).replace(|c: char| !c.is_alphanumeric() && !"_'".contains(c), "");
            *triples.entry((from, old, to)).or_insert_with(|| result.fresh(&format!("[q{from},{name},q{to}]")))
        };
        let states = || (0..self.next.len()).filter(|&state| !self.is_trap(state));
        for last in states().filter(|&state| self.accepts[state]) {
            let body = vec![triple(&mut result, 0, grammar.start, last).into()];
            result.add(result.start, body);
        }
        for (rule, from) in grammar.rules().flat_map(|rule| states().map(move |from| (rule, from))) {
            // The bodies so far, each with the state that it ends in.
            let mut bodies: Vec<(Vec<Symbol>, usize)> = vec![(Vec::new(), from)];
            for &symbol in &rule.body {
                let mut longer = Vec::new();
                for (body, state) in bodies {
                    let ends: Vec<usize> =
                        symbol.letter().map_or_else(|| states().collect(), |letter| vec![self.after(state, &[letter])]);
                    meter.charge(ends.len() * (1 + body.len() / 8))?;
                    for end in ends.into_iter().filter(|&end| !self.is_trap(end)) {
                        let next = symbol.map_nonterminal(|old| triple(&mut result, state, old, end));
                        longer.push(([&body[..], &[next]].concat(), end));
                    }
                }
                bodies = longer;
            }
            for (body, to) in bodies {
                let head = triple(&mut result, from, rule.head, to);
                result.add(head, body);
            }
        }
        Ok(transform::reduce(&result))
    }
}
