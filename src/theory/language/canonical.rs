//! One form for all descriptions that differ only in names and order, so that they can share their results.
//!
//! Symbols are numbered by colour refinement. Where that leaves a tie, two such descriptions may get
//! different forms, which costs time and nothing else.

use rustc_hash::FxHashMap;

use super::Description;
use crate::base::Letter;
use crate::theory::automaton::{Automaton, Move, MoveId, StackSymbol, State};
use crate::theory::grammar::{Grammar, Nonterminal, RuleId, Symbol};

const ROUNDS: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Token {
    Letter(Letter),
    /// A nonterminal; or a state, or after the states a stack symbol.
    Symbol(usize),
    Mark(usize),
}

type Row = Vec<Token>;

/// All that there is to a description but the names of its symbols.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Structure {
    letters: Vec<String>,
    /// For each symbol, 0 for the start, 1 for another nonterminal or state, and 2 for a stack symbol.
    sorts: Vec<u64>,
    header: Vec<Row>,
    /// The rules or moves.
    parts: Vec<Row>,
}

impl Structure {
    fn of(description: &Description) -> Option<Self> {
        let letters = description.alphabet().names().map(String::from).collect();
        match description {
            Description::Grammar(grammar) => {
                let token = |symbol: &Symbol| match *symbol {
                    Symbol::Letter(letter) => Token::Letter(letter),
                    Symbol::Nonterminal(one) => Token::Symbol(one.index()),
                };
                let parts =
                    grammar.rules().map(|rule| [rule.head.into()].iter().chain(&rule.body).map(token).collect());
                let sorts = grammar.nonterminals().map(|one| u64::from(one != grammar.start)).collect();
                Some(Self { letters, sorts, header: Vec::new(), parts: parts.collect() })
            }
            Description::Automaton(automaton) => {
                let state = |state: State| Token::Symbol(state.index());
                let stack = |symbols: &[StackSymbol], mark: usize| -> Row {
                    let tokens = symbols.iter().map(|symbol| Token::Symbol(automaton.state_count() + symbol.index()));
                    std::iter::once(Token::Mark(mark)).chain(tokens).collect()
                };
                let part = |step: &Move| {
                    let read = step.read.iter().copied().map(Token::Letter).collect();
                    [vec![state(step.from)], read, stack(&step.pop, 0), stack(&step.push, 0), vec![state(step.to)]]
                        .concat()
                };
                let header = std::iter::once(stack(&automaton.initial_stack, automaton.acceptance as usize));
                let states = automaton.states().map(|state| u64::from(state != automaton.start));
                Some(Self {
                    letters,
                    sorts: states.chain(automaton.stack_symbols().map(|_| 2)).collect(),
                    header: header.chain(automaton.finals.iter().map(|&one| vec![state(one)])).collect(),
                    parts: automaton.moves().map(part).collect(),
                })
            }
            Description::Set(_) => None,
        }
    }

    pub fn size(&self) -> usize {
        self.letters.len() + self.sorts.len() + self.parts.iter().map(Vec::len).sum::<usize>()
    }

    /// For each symbol, a number that depends on how it is used, and not on names or order.
    fn colours(&self) -> Vec<u64> {
        let mix = |state: u64, value: u64| {
            let mixed = (state.rotate_left(23) ^ value).wrapping_add(1).wrapping_mul(0x9e37_79b9_7f4a_7c15);
            mixed ^ mixed >> 29
        };
        (0..ROUNDS).fold(self.sorts.clone(), |colours, _| {
            let mut refined = colours.clone();
            for row in self.header.iter().chain(&self.parts) {
                let colour = row.iter().fold(0, |state, token| match *token {
                    Token::Letter(letter) => mix(mix(state, 0), letter.index() as u64),
                    Token::Symbol(symbol) => mix(mix(state, 1), colours[symbol]),
                    Token::Mark(mark) => mix(mix(state, 2), mark as u64),
                });
                for (place, token) in row.iter().enumerate() {
                    if let Token::Symbol(symbol) = *token {
                        refined[symbol] = refined[symbol].wrapping_add(mix(colour, place as u64));
                    }
                }
            }
            refined
        })
    }
}

pub(crate) struct Canonical<'a> {
    pub description: Description,
    pub structure: Structure,
    original: &'a Description,
    /// For each symbol, its number in the original.
    symbols: Vec<usize>,
    /// The same for each rule or move.
    parts: Vec<usize>,
}

impl<'a> Canonical<'a> {
    /// A set has no such form.
    pub fn of(original: &'a Description) -> Option<Self> {
        let written = Structure::of(original)?;
        let colours = written.colours();
        let symbols = order(colours.len(), |symbol| (written.sorts[symbol], colours[symbol]));
        let numbers = order(symbols.len(), |number| symbols[number]);
        let renumbered =
            |&token: &Token| if let Token::Symbol(old) = token { Token::Symbol(numbers[old]) } else { token };
        let parts = order(written.parts.len(), |part| written.parts[part].iter().map(renumbered).collect::<Row>());
        let description = copied(original, &unnamed(original), |symbol| numbers[symbol], &parts);
        Some(Self { structure: Structure::of(&description)?, description, original, symbols, parts })
    }

    pub fn original_rule(&self, rule: RuleId) -> RuleId {
        RuleId::new(self.parts[rule.index()])
    }

    pub fn original_move(&self, step: MoveId) -> MoveId {
        MoveId::new(self.parts[step.index()])
    }

    pub fn original_nonterminal(&self, nonterminal: Nonterminal) -> Nonterminal {
        Nonterminal::new(self.symbols[nonterminal.index()])
    }

    pub fn original_state(&self, state: State) -> State {
        State::new(self.symbols[state.index()])
    }

    /// An edited copy of the canonical form, with the original's names and order. A new rule or move takes
    /// the place of one that was dropped.
    pub fn restore(&self, edited: &Description) -> Description {
        let [before, after] =
            [&self.description, edited].map(|one| Structure::of(one).map_or(Vec::new(), |one| one.parts));
        let mut places: FxHashMap<&Row, usize> = before.iter().zip(self.parts.iter().copied()).collect();
        let kept: Vec<Option<usize>> = after.iter().map(|part| places.remove(part)).collect();
        let vacant = places.into_values().min().unwrap_or(usize::MAX);
        let parts = order(kept.len(), |part| kept[part].unwrap_or(vacant));
        copied(edited, self.original, |symbol| self.symbols[symbol], &parts)
    }
}

/// The numbers below `count`, sorted by a key.
fn order<K: Ord>(count: usize, key: impl Fn(usize) -> K) -> Vec<usize> {
    let mut numbers: Vec<usize> = (0..count).collect();
    numbers.sort_by_cached_key(|&number| key(number));
    numbers
}

/// As many symbols as a description has, with names that tell nothing.
fn unnamed(description: &Description) -> Description {
    let alphabet = description.alphabet().clone();
    match description {
        Description::Grammar(grammar) => {
            let mut result = Grammar::new(alphabet, "N0");
            grammar.nonterminals().for_each(|one| _ = result.intern(&format!("N{}", one.index())));
            Description::Grammar(result)
        }
        Description::Automaton(automaton) => {
            let mut result = Automaton::new(alphabet, "q0");
            automaton.states().for_each(|one| _ = result.intern_state(&format!("q{}", one.index())));
            automaton.stack_symbols().for_each(|one| _ = result.intern_stack_symbol(&format!("Z{}", one.index())));
            Description::Automaton(result)
        }
        Description::Set(_) => description.clone(),
    }
}

/// `source` with the names of `model`, its symbols renumbered, and its rules or moves in the order of `parts`.
fn copied(source: &Description, model: &Description, number: impl Fn(usize) -> usize, parts: &[usize]) -> Description {
    match (source, model) {
        (Description::Grammar(source), Description::Grammar(model)) => {
            let renamed = |one: Nonterminal| Nonterminal::new(number(one.index()));
            let mut result = model.without_rules();
            result.start = renamed(source.start);
            for rule in parts.iter().map(|&part| source.rule(RuleId::new(part))) {
                let body = rule.body.iter().map(|&symbol| symbol.map_nonterminal(renamed));
                result.add(renamed(rule.head), body.collect());
            }
            Description::Grammar(result)
        }
        (Description::Automaton(source), Description::Automaton(model)) => {
            let (state, first) = (|one: State| State::new(number(one.index())), source.state_count());
            let stack = |symbols: &[StackSymbol]| {
                symbols.iter().map(|symbol| StackSymbol::new(number(first + symbol.index()) - first)).collect()
            };
            let mut result = model.without_moves();
            result.start = state(source.start);
            result.acceptance = source.acceptance;
            result.initial_stack = stack(&source.initial_stack);
            // The model's own final states keep their order.
            let mut finals: Vec<State> = source.finals.iter().copied().map(state).collect();
            finals.sort_by_key(|one| (model.finals.get_index_of(one).unwrap_or(usize::MAX), *one));
            result.finals = finals.into_iter().collect();
            for Move { from, read, pop, to, push } in parts.iter().map(|&part| source.step(MoveId::new(part))) {
                result.add(Move {
                    from: state(*from),
                    read: read.clone(),
                    pop: stack(pop),
                    to: state(*to),
                    push: stack(push),
                });
            }
            Description::Automaton(result)
        }
        _ => source.clone(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::Random;
    use crate::reading::notation::print;
    use crate::testing::{random_grammar, random_pda};

    #[test]
    fn names_and_order_rarely_change_the_form_and_are_always_restored() {
        let mut shared = 0;
        for seed in 0..300 {
            for original in [Description::Grammar(random_grammar(seed)), Description::Automaton(random_pda(seed))] {
                let (written, mut random) = (Structure::of(&original).unwrap(), Random::new(seed, 0));
                let keys: Vec<u64> = (0..written.size()).map(|_| random.bits()).collect();
                let numbers = order(written.sorts.len(), |symbol| (written.sorts[symbol] == 2, keys[symbol]));
                let parts = order(written.parts.len(), |part| keys[part]);
                let shuffled = copied(&original, &original, |symbol| numbers[symbol], &parts);
                let [first, second] = [&original, &shuffled].map(|one| Canonical::of(one).unwrap());
                let form = if first.structure == second.structure { &first.description } else { &second.description };
                assert_eq!(print::description(&second.restore(form)), print::description(&shuffled), "seed {seed}");
                shared += usize::from(first.structure == second.structure);
            }
        }
        assert!(shared > 590, "{shared}");
    }
}
