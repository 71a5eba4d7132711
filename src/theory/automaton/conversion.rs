//! From grammars to automata, and to acceptance by final state.

use super::{Acceptance, Automaton, Move, StackSymbol, State};
use crate::base::{OrderedSet, Word};
use crate::theory::grammar::form::Form;
use crate::theory::grammar::{Grammar, Symbol, transform};

impl Automaton {
    /// The top-down parser: one state, and a leftmost derivation on the stack.
    ///
    /// Its first moves are the rules, in their order. The others match a letter each.
    pub fn from_grammar(grammar: &Grammar) -> Self {
        let mut result = Self::new(grammar.alphabet.clone(), "q");
        result.acceptance = Acceptance::EmptyStack;
        let symbols: Vec<Symbol> =
            grammar.nonterminals().map(Symbol::from).chain(grammar.alphabet.letters().map(Symbol::from)).collect();
        for &symbol in &symbols {
            // The notation for moves has no room for blanks in a name.
            result.fresh_stack_symbol(&grammar.name(symbol).replace(' ', "_"));
        }
        let stacked = |symbol: Symbol| match symbol {
            Symbol::Nonterminal(nonterminal) => StackSymbol::new(nonterminal.index()),
            Symbol::Letter(letter) => StackSymbol::new(grammar.nonterminal_count() + letter.index()),
        };
        let state = result.start;
        let step = |read: Word, pop: Symbol, push: &[Symbol]| Move {
            pop: vec![stacked(pop)],
            push: push.iter().copied().map(stacked).collect(),
            ..Move::finite(state, read, state)
        };
        result.initial_stack = vec![stacked(grammar.start.into())];
        result.moves.extend(grammar.rules().map(|rule| step(Word::new(), rule.head.into(), &rule.body)));
        result.moves.extend(grammar.alphabet.letters().map(|letter| step(vec![letter], letter.into(), &[])));
        result
    }

    /// The finite automaton of a right-linear or left-linear grammar.
    pub fn from_one_sided(grammar: &Grammar) -> Option<Self> {
        if Form::RightLinear.flaw(grammar).is_some() {
            let mirrored = Form::LeftLinear.flaw(grammar).is_none().then(|| transform::reversal(grammar))?;
            return Some(Self::from_one_sided(&mirrored)?.reversed());
        }
        let name = |one| format!("q_{}", grammar.name(one).replace(|c: char| !c.is_alphanumeric() && c != '\'', ""));
        let mut result = Self::new(grammar.alphabet.clone(), &name(grammar.start));
        let state = |one| if one == grammar.start { result.start } else { result.fresh_state(&name(one)) };
        let states: Vec<State> = grammar.nonterminals().map(state).collect();
        let mut end = None;
        for rule in grammar.rules() {
            let from = states[rule.head.index()];
            let to = match rule.nonterminals().next() {
                Some(next) => states[next.index()],
                None if rule.body.is_empty() => from,
                None => *end.get_or_insert_with(|| result.fresh_state("end")),
            };
            result.finals.extend(rule.nonterminals().next().is_none().then_some(to));
            if !rule.body.is_empty() {
                result.add(Move::finite(from, rule.body.iter().filter_map(|symbol| symbol.letter()).collect(), to));
            }
        }
        Some(result.reading_single_letters())
    }

    /// A finite automaton as a pushdown automaton that never changes its stack; any other as it is.
    pub fn with_stack(self) -> Self {
        if !self.is_finite() {
            return self;
        }
        let mut result = self.without_moves();
        result.initial_stack = vec![result.intern_stack_symbol("Z")];
        let stack = result.initial_stack.clone();
        result.moves.extend(self.moves().map(|step| Move { pop: stack.clone(), push: stack.clone(), ..step.clone() }));
        result
    }

    /// The same language, accepted by final state. A new bottom symbol shows when the old stack is empty.
    pub fn by_final_state(&self) -> Self {
        let mut result = self.clone();
        if self.acceptance != Acceptance::FinalState {
            let (bottom, end) = (result.fresh_stack_symbol("⊥"), result.fresh_state("end"));
            result.initial_stack.push(bottom);
            result.acceptance = Acceptance::FinalState;
            result.finals = OrderedSet::from_iter([end]);
            let accepting = self.states().filter(|&state| self.accepts_in(state, true));
            result
                .moves
                .extend(accepting.map(|state| Move { pop: vec![bottom], ..Move::finite(state, Word::new(), end) }));
        }
        result
    }
}
