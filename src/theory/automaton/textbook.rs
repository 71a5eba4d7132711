//! Constructions just as books print them, with all that a leaner one would leave out.

use std::collections::BTreeSet;

use super::{Acceptance, Automaton, Move, StackSymbol, State};
use crate::base::{Letter, Meter, OrderedSet, OutOfWork};
use crate::theory::grammar::{Grammar, Symbol};

/// Whether the subset construction follows ε-moves after each letter or before it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Closing {
    After,
    Before,
    /// As if the ε-moves had been removed first.
    Around,
}

type Subset = BTreeSet<State>;

impl Automaton {
    /// Where one move leads that reads just `read`.
    fn successors(&self, from: &Subset, read: &[Letter]) -> Subset {
        self.moves().filter(|step| from.contains(&step.from) && step.read == read).map(|step| step.to).collect()
    }

    /// Where any number of ε-moves lead.
    fn closure(&self, from: &Subset) -> Subset {
        let mut reached = from.clone();
        while let Some(more) = Some(self.successors(&reached, &[])).filter(|more| !more.is_subset(&reached)) {
            reached.extend(more);
        }
        reached
    }

    /// The subset construction on a finite automaton that reads single letters: the subsets that are reached, or all.
    pub fn subsets(&self, closing: Closing, takes_all: bool, meter: &mut Meter) -> Result<Self, OutOfWork> {
        let is_own = |state: &State| !self.has_added_start || *state != self.start;
        let leaving = self.moves().filter(|step| step.from == self.start).map(|step| step.to);
        let starts = if self.has_added_start { leaving.collect() } else { Subset::from([self.start]) };
        let mut subsets =
            OrderedSet::from_iter([if closing == Closing::After { self.closure(&starts) } else { starts }]);
        if takes_all {
            let own = Vec::from_iter(self.states().filter(is_own));
            meter.charge(1 << own.len().min(40))?;
            let members = |bits: usize| (0..own.len()).filter(|bit| bits >> bit & 1 == 1).map(|bit| own[bit]).collect();
            subsets.extend((0..1 << own.len()).map(members));
        }
        let name =
            |set: &Subset| format!("{{{}}}", Vec::from_iter(set.iter().map(|&it| self.state_name(it))).join(","));
        let mut result = Self::new(self.alphabet.clone(), &name(&subsets[0]));
        for index in 0.. {
            let Some(set) = subsets.get_index(index).cloned() else { break };
            meter.charge(self.alphabet.len() * self.moves().len() * (1 + self.state_count() / 8))?;
            let (from, before) =
                (result.intern_state(&name(&set)), if closing == Closing::After { set } else { self.closure(&set) });
            result.finals.extend(before.iter().any(|state| self.finals.contains(state)).then_some(from));
            for letter in self.alphabet.letters() {
                let moved = self.successors(&before, &[letter]);
                let after = if closing == Closing::Before { moved } else { self.closure(&moved) };
                let to = result.intern_state(&name(&after));
                result.add(Move::finite(from, vec![letter], to));
                subsets.insert(after);
            }
        }
        Ok(result)
    }

    /// The product with a finite automaton: the pairs that are reached, or all. `accepts` is told which of the two do.
    pub fn product(
        &self,
        finite: &Self,
        accepts: fn(bool, bool) -> bool,
        takes_all: bool,
        meter: &mut Meter,
    ) -> Result<Self, OutOfWork> {
        let name = |(own, its): (State, State)| format!("{}_{}", self.state_name(own), finite.state_name(its));
        let mut pairs = OrderedSet::from_iter([(self.start, finite.start)]);
        meter.charge(if takes_all { self.state_count() * finite.state_count() } else { 0 })?;
        pairs.extend(self.states().filter(|_| takes_all).flat_map(|own| finite.states().map(move |its| (own, its))));
        let mut result = self.restarted(&name(pairs[0]));
        pairs.iter().skip(1).for_each(|&pair| _ = result.fresh_state(&name(pair)));
        result.acceptance = if self.acceptance == Acceptance::FinalState { self.acceptance } else { Acceptance::Both };
        for from in (0..).map(State::new) {
            let Some(&(own, its)) = pairs.get_index(from.index()) else { break };
            meter.charge(1 + self.moves().len() * finite.moves().len() / 4)?;
            result.finals.extend(accepts(self.accepts_in(own, true), finite.finals.contains(&its)).then_some(from));
            let partners = || finite.moves().filter(|step| step.from == its);
            let mut steps = Vec::from_iter(
                partners().filter(|it| it.read.is_empty()).map(|it| (Move::finite(from, Vec::new(), own), it.to)),
            );
            for step in self.moves().filter(|step| step.from == own) {
                let ends =
                    partners().filter(|other| other.read == step.read && !step.read.is_empty()).map(|other| other.to);
                steps.extend(ends.chain(step.read.is_empty().then_some(its)).map(|end| (step.clone(), end)));
            }
            for (step, end) in steps {
                let (to, is_new) = pairs.insert_full((step.to, end));
                is_new.then(|| result.fresh_state(&name((step.to, end))));
                result.add(Move { from, to: State::new(to), ..step });
            }
        }
        Ok(result)
    }

    /// A finite automaton with one more state, which takes the moves that are missing.
    pub fn completed(&self) -> Self {
        let has_move =
            |state: State, letter: Letter| self.moves().any(|step| step.from == state && step.read == [letter]);
        let lacking = |state: State| {
            self.alphabet.letters().filter(move |&letter| !has_move(state, letter)).map(move |it| (state, it))
        };
        let (gaps, mut result) = (Vec::from_iter(self.states().flat_map(lacking)), self.clone());
        if !gaps.is_empty() {
            let trap = result.fresh_state("trap");
            let all = gaps.into_iter().chain(self.alphabet.letters().map(|letter| (trap, letter)));
            result.moves.extend(all.map(|(from, letter)| Move::finite(from, vec![letter], trap)));
        }
        result
    }

    /// The same states, with the moves between those that pass.
    pub fn among(&self, is_kept: impl Fn(State) -> bool) -> Self {
        let moves = self.moves().filter(|step| is_kept(step.from) && is_kept(step.to)).cloned().collect();
        Self { moves, finals: self.finals.iter().copied().filter(|&it| is_kept(it)).collect(), ..self.clone() }
    }

    /// Without the moves into states from which no final one is reached.
    pub fn trimmed(&self) -> Self {
        let mut live = self.finals.clone();
        while let Some(step) = self.moves().find(|step| live.contains(&step.to) && !live.contains(&step.from)) {
            live.insert(step.from);
        }
        self.among(|state| live.contains(&state))
    }

    /// Whether the triple construction applies as it is: one symbol starts the stack, each move pops one, and it
    /// accepts by empty stack.
    pub fn is_ready_for_triples(&self) -> bool {
        self.acceptance == Acceptance::EmptyStack
            && self.initial_stack.len() == 1
            && self.moves().all(|it| it.pop.len() == 1)
    }

    /// The triple construction with a rule for every choice of states, useless or not.
    pub fn all_triples(&self, meter: &mut Meter) -> Result<Grammar, OutOfWork> {
        let mut grammar = Grammar::new(self.alphabet.clone(), "S");
        let triple = |grammar: &mut Grammar, from: State, symbol: StackSymbol, to: State| {
            grammar.intern(&format!("[{},{},{}]", self.state_name(from), self.stack_name(symbol), self.state_name(to)))
        };
        for last in self.states() {
            let body = vec![triple(&mut grammar, self.start, self.initial_stack[0], last).into()];
            grammar.add(grammar.start, body);
        }
        for step in self.moves() {
            // The bodies so far, each with the state that it ends in.
            let mut bodies = vec![(Vec::from_iter(step.read.iter().copied().map(Symbol::from)), step.to)];
            for &symbol in &step.push {
                meter.charge(bodies.len() * self.state_count() * (1 + step.push.len()))?;
                let choices = bodies.iter().flat_map(|known| self.states().map(move |next| (known, next)));
                let longer = |((body, from), next): (&(Vec<Symbol>, State), State)| {
                    ([&body[..], &[triple(&mut grammar, *from, symbol, next).into()]].concat(), next)
                };
                bodies = choices.map(longer).collect();
            }
            for (body, last) in bodies {
                let head = triple(&mut grammar, step.from, step.pop[0], last);
                grammar.add(head, body);
            }
        }
        Ok(grammar)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{all_words, derivable, plenty, random_nfa, random_pda, simulate};

    #[test]
    fn every_variant_keeps_the_language() {
        for seed in 0..60 {
            let [first, second] = [seed, seed + 100].map(|seed| random_nfa(seed).reading_single_letters());
            let takes_all = seed % 2 == 0 && first.state_count() < 8;
            let closings = [Closing::After, Closing::Before, Closing::Around];
            let subsets = closings.map(|closing| first.subsets(closing, takes_all, &mut plenty()).unwrap());
            let both = first.product(&second, |a, b| a && b, takes_all, &mut plenty()).unwrap();
            let either =
                first.completed().product(&second.completed(), |a, b| a || b, takes_all, &mut plenty()).unwrap();
            for word in all_words(5) {
                let has = |automaton: &Automaton| simulate(automaton, &word).unwrap();
                assert!(subsets.iter().all(|dfa| dfa.clash().is_none() && has(dfa) == has(&first)), "seed {seed}");
                assert_eq!([has(&both), has(&both.trimmed())], [has(&first) && has(&second); 2], "seed {seed}");
                assert_eq!(has(&either), has(&first) || has(&second), "seed {seed}");
            }
        }
    }

    #[test]
    fn all_triples_derive_what_the_needed_ones_do() {
        for seed in 0..40 {
            let mut pda = random_pda(seed).standard(&mut plenty()).unwrap();
            pda.initial_stack = pda.stack_symbols().take(1).collect();
            let Ok(all) = pda.all_triples(&mut Meter::new(20_000)) else { continue };
            assert_eq!(derivable(&all, 4), derivable(&pda.to_grammar(&mut plenty()).unwrap(), 4), "seed {seed}");
        }
    }
}
