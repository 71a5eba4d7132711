//! Pushdown and finite automata: models, runs, and conversions to and from grammars.
//!
//! A finite automaton is a pushdown automaton that has no stack, so one model serves both.

pub(crate) mod branches;
mod complement;
mod configuration;
mod conversion;
mod determinism;
mod finite;
mod intersection;
mod regex;
mod run;
mod simple;
mod standard;
#[cfg(test)]
mod tests;
mod textbook;
mod triples;

pub(crate) use configuration::Configuration;
pub(crate) use finite::Dfa;
pub(crate) use regex::Regex;
pub(crate) use run::Runner;
pub(crate) use textbook::Closing;

use crate::base::{Alphabet, OrderedSet, Word, fresh_name, id};

id! {
    /// A state's position in its automaton.
    State
}

id! {
    /// A stack symbol's position in its automaton.
    StackSymbol
}

id! {
    /// A move's position in its automaton.
    MoveId
}

/// What must hold, once the whole input is read, for a word to be accepted.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Deserialize, serde::Serialize, schemars::JsonSchema)]
pub(crate) enum Acceptance {
    #[serde(rename = "final state")]
    FinalState,
    #[serde(rename = "empty stack")]
    EmptyStack,
    #[serde(rename = "both")]
    Both,
}

/// In `pop` and `push`, the first symbol is the top of the stack.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Move {
    pub from: State,
    pub read: Word,
    pub pop: Vec<StackSymbol>,
    pub to: State,
    pub push: Vec<StackSymbol>,
}

impl Move {
    /// A move that leaves the stack alone.
    pub fn finite(from: State, read: Word, to: State) -> Self {
        Self { from, read, pop: Vec::new(), to, push: Vec::new() }
    }
}

/// An automaton as written. Its moves are a set, kept in the order of their first mention.
#[derive(Clone, Debug)]
pub(crate) struct Automaton {
    pub alphabet: Alphabet,
    pub start: State,
    pub initial_stack: Vec<StackSymbol>,
    pub finals: OrderedSet<State>,
    pub acceptance: Acceptance,
    /// It was written with several start states, and `start` was added to lead to them.
    pub has_added_start: bool,
    states: OrderedSet<String>,
    stack_symbols: OrderedSet<String>,
    moves: OrderedSet<Move>,
}

impl Automaton {
    /// A finite automaton with one state, which accepts nothing.
    pub fn new(alphabet: Alphabet, start: &str) -> Self {
        Self {
            alphabet,
            start: State::new(0),
            initial_stack: Vec::new(),
            finals: OrderedSet::default(),
            acceptance: Acceptance::FinalState,
            has_added_start: false,
            states: OrderedSet::from_iter([start.to_owned()]),
            stack_symbols: OrderedSet::default(),
            moves: OrderedSet::default(),
        }
    }

    pub fn without_moves(&self) -> Self {
        Self { moves: OrderedSet::default(), ..self.clone() }
    }

    /// With each string that is popped or pushed turned around, to be shown where the top is on the right.
    pub fn with_top_on_right(&self) -> Self {
        let reversed = |symbols: &[StackSymbol]| symbols.iter().rev().copied().collect();
        let turned = |step: &Move| Move { pop: reversed(&step.pop), push: reversed(&step.push), ..step.clone() };
        Self { moves: self.moves().map(turned).collect(), ..self.clone() }
    }

    /// Whether it never touches a stack.
    pub fn is_finite(&self) -> bool {
        self.stack_symbols.is_empty() && self.acceptance == Acceptance::FinalState
    }

    pub fn intern_state(&mut self, name: &str) -> State {
        State::new(self.states.insert_full(name.to_owned()).0)
    }

    pub fn fresh_state(&mut self, base: &str) -> State {
        self.intern_state(&fresh_name(base, |name| self.states.contains(name)))
    }

    /// A new state, numbered on from the others.
    fn next_state(&mut self) -> State {
        self.fresh_state(&format!("q{}", self.state_count()))
    }

    /// The same letters and stack, with one state and no moves.
    fn restarted(&self, start: &str) -> Self {
        Self {
            initial_stack: self.initial_stack.clone(),
            acceptance: self.acceptance,
            stack_symbols: self.stack_symbols.clone(),
            ..Self::new(self.alphabet.clone(), start)
        }
    }

    pub fn intern_stack_symbol(&mut self, name: &str) -> StackSymbol {
        StackSymbol::new(self.stack_symbols.insert_full(name.to_owned()).0)
    }

    pub fn fresh_stack_symbol(&mut self, base: &str) -> StackSymbol {
        // Only a letter can carry a prime or an index.
        let base = if self.stack_symbols.contains(base) && !base.starts_with(char::is_alphabetic) { "Z" } else { base };
        self.intern_stack_symbol(&fresh_name(base, |name| self.stack_symbols.contains(name)))
    }

    pub fn add(&mut self, step: Move) -> MoveId {
        MoveId::new(self.moves.insert_full(step).0)
    }

    pub fn state_name(&self, state: State) -> &str {
        &self.states[state.index()]
    }

    pub fn stack_name(&self, symbol: StackSymbol) -> &str {
        &self.stack_symbols[symbol.index()]
    }

    pub fn state_count(&self) -> usize {
        self.states.len()
    }

    pub fn states(&self) -> impl Iterator<Item = State> + use<> {
        (0..self.states.len()).map(State::new)
    }

    pub fn stack_symbols(&self) -> impl ExactSizeIterator<Item = StackSymbol> + Clone + use<> {
        (0..self.stack_symbols.len()).map(StackSymbol::new)
    }

    pub fn step(&self, id: MoveId) -> &Move {
        &self.moves[id.index()]
    }

    pub fn moves(&self) -> impl ExactSizeIterator<Item = &Move> + Clone {
        self.moves.iter()
    }

    /// For each state, the moves that leave it.
    pub fn moves_by_state(&self) -> Vec<Vec<MoveId>> {
        let mut table = vec![Vec::new(); self.state_count()];
        for (index, step) in self.moves().enumerate() {
            table[step.from.index()].push(MoveId::new(index));
        }
        table
    }

    /// Whether it accepts in this situation, once the input is read.
    pub fn accepts_in(&self, state: State, stack_is_empty: bool) -> bool {
        match self.acceptance {
            Acceptance::FinalState => self.finals.contains(&state),
            Acceptance::EmptyStack => stack_is_empty,
            Acceptance::Both => stack_is_empty && self.finals.contains(&state),
        }
    }

    /// The same automaton over an extension of `alphabet`. Moves keep their ids.
    pub fn over(&self, alphabet: &Alphabet) -> Self {
        let mut result = self.without_moves();
        result.alphabet = alphabet.clone();
        let renamed = result.alphabet.absorb(&self.alphabet);
        for step in self.moves() {
            result.add(Move { read: step.read.iter().map(|letter| renamed[letter.index()]).collect(), ..step.clone() });
        }
        result
    }
}
