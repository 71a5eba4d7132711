//! Random models and slow, obvious twins of the fast algorithms, for property tests.

pub mod sets;
pub mod trial;

use std::collections::{BTreeMap, BTreeSet};

use crate::base::{Alphabet, Letter, Meter, Random, Word};
use crate::reading::notation::{Expect, Passage};
use crate::theory::automaton::{Acceptance, Automaton, Move, StackSymbol, State};
use crate::theory::compare::{Budget, Target};
use crate::theory::grammar::{Grammar, Nonterminal, Symbol};
use crate::theory::language::Description;

pub fn plenty() -> Meter {
    Meter::new(1 << 40)
}

pub fn ab() -> Alphabet {
    ["a", "b"].into_iter().collect()
}

/// All words over {a, b} up to a length, shortest first.
pub fn all_words(longest: usize) -> impl Iterator<Item = Word> {
    (0..=longest).flat_map(words_of_length)
}

/// In alphabetical order.
pub fn words_of_length(length: usize) -> impl Iterator<Item = Word> {
    (0..1usize << length).map(move |bits| (0..length).rev().map(|place| Letter::new(bits >> place & 1)).collect())
}

/// Small, and rich in ε-rules, unit cycles and useless symbols. Some names are those that
/// constructions would like to use.
pub fn random_grammar(seed: u64) -> Grammar {
    let mut random = Random::new(seed, 1);
    let mut grammar = Grammar::new(ab(), "S");
    let names = ["S", "S'", "H4", "X_a", "A"];
    let heads: Vec<Nonterminal> = names[..1 + random.below(5)].iter().map(|name| grammar.intern(name)).collect();
    for _ in 0..heads.len() + random.below(2 * heads.len() + 2) {
        let body = (0..*random.pick(&[0, 1, 1, 2, 2, 2, 3, 3, 4, 5]))
            .map(|_| match random.below(2) {
                0 => Symbol::from(Letter::new(random.below(2))),
                _ => Symbol::from(*random.pick(&heads)),
            })
            .collect();
        grammar.add(*random.pick(&heads), body);
    }
    grammar
}

/// Small, in any acceptance mode, with ε-loops and moves that read, pop and push several symbols.
pub fn random_pda(seed: u64) -> Automaton {
    let mut random = Random::new(seed, 2);
    let mut pda = Automaton::new(ab(), "q");
    let states: Vec<State> =
        ["q", "end", "s3"][..1 + random.below(3)].iter().map(|name| pda.intern_state(name)).collect();
    let symbols = ["⊥", "A"].map(|name| pda.intern_stack_symbol(name));
    let string = |random: &mut Random, lengths: &[usize]| -> Vec<StackSymbol> {
        (0..*random.pick(lengths)).map(|_| *random.pick(&symbols)).collect()
    };
    pda.initial_stack = string(&mut random, &[0, 1, 1, 1, 2]);
    pda.acceptance = *random.pick(&[Acceptance::FinalState, Acceptance::EmptyStack, Acceptance::Both]);
    if pda.acceptance != Acceptance::EmptyStack {
        pda.finals.extend([*random.pick(&states), *random.pick(&states)]);
    }
    let pops: &[usize] = if seed.is_multiple_of(3) { &[1] } else { &[0, 1, 1, 1, 2] };
    for _ in 0..2 + random.below(7) {
        pda.add(Move {
            from: *random.pick(&states),
            read: (0..*random.pick(&[0, 1, 1, 1, 1, 2])).map(|_| Letter::new(random.below(2))).collect(),
            pop: string(&mut random, pops),
            to: *random.pick(&states),
            push: string(&mut random, &[0, 0, 1, 2, 3]),
        });
    }
    pda
}

/// Like [`random_pda`], without the moves that would clash.
pub fn random_dpda(seed: u64) -> Automaton {
    let mut dpda = random_pda(seed).without_moves();
    let donors = (0..40).map(|offset| random_pda(seed + 3 * offset));
    let state_count = dpda.state_count();
    for donor in donors.filter(|donor| donor.state_count() <= state_count).take(3) {
        for step in donor.moves() {
            let mut larger = dpda.clone();
            larger.add(step.clone());
            if larger.clash().is_none() {
                dpda = larger;
            }
        }
    }
    dpda
}

/// Small, with ε-moves and moves that read several letters.
pub fn random_nfa(seed: u64) -> Automaton {
    let pda = random_pda(seed);
    let mut nfa = Automaton::new(ab(), "q");
    for state in pda.states() {
        nfa.intern_state(pda.state_name(state));
    }
    nfa.finals.extend(pda.finals.iter().copied().chain(pda.states().last()));
    for step in pda.moves() {
        nfa.add(Move::finite(step.from, step.read.clone(), step.to));
    }
    nfa
}

/// The words up to a length, by applying all rules until nothing changes.
pub fn derivable(grammar: &Grammar, longest: usize) -> BTreeSet<Word> {
    tree_counts(grammar, longest, 1).into_keys().collect()
}

/// The number of trees of each word up to a length, counted no further than `most`.
pub fn tree_counts(grammar: &Grammar, longest: usize, most: usize) -> BTreeMap<Word, usize> {
    let mut counts = vec![BTreeMap::<Word, usize>::new(); grammar.nonterminal_count()];
    loop {
        let mut next = vec![BTreeMap::new(); counts.len()];
        let add = |counts: &mut BTreeMap<Word, usize>, word: Word, count: usize| {
            counts.entry(word).and_modify(|sum| *sum = most.min(*sum + count)).or_insert(most.min(count));
        };
        for rule in grammar.rules() {
            let mut products = BTreeMap::from([(Word::new(), 1)]);
            for symbol in &rule.body {
                let parts = match *symbol {
                    Symbol::Letter(letter) => &BTreeMap::from([(vec![letter], 1)]),
                    Symbol::Nonterminal(used) => &counts[used.index()],
                };
                for (left, ways) in std::mem::take(&mut products) {
                    for (right, more) in parts.iter().filter(|part| left.len() + part.0.len() <= longest) {
                        add(&mut products, [&left[..], right].concat(), ways * more);
                    }
                }
            }
            products.into_iter().for_each(|(word, count)| add(&mut next[rule.head.index()], word, count));
        }
        if next == counts {
            return counts.swap_remove(grammar.start.index());
        }
        counts = next;
    }
}

/// Tries all configurations. `None` if it found no accepting one but had to ignore some with tall stacks.
pub fn simulate(pda: &Automaton, word: &[Letter]) -> Option<bool> {
    const TALLEST: usize = 8;
    let mut pending = vec![(pda.start, word, pda.initial_stack.clone())];
    let mut seen = BTreeSet::new();
    let mut complete = true;
    while let Some((state, rest, stack)) = pending.pop() {
        if rest.is_empty() && pda.accepts_in(state, stack.is_empty()) {
            return Some(true);
        }
        complete &= stack.len() <= TALLEST;
        if stack.len() <= TALLEST && seen.insert((state, rest, stack.clone())) {
            for step in pda.moves().filter(|step| step.from == state) {
                if let (Some(rest), Some(below)) =
                    (rest.strip_prefix(&step.read[..]), stack.strip_prefix(&step.pop[..]))
                {
                    pending.push((step.to, rest, [&step.push, below].concat()));
                }
            }
        }
    }
    complete.then_some(false)
}

pub fn typed_grammar(text: &str) -> Grammar {
    Passage::of_text(text, None).grammar(Expect::default()).unwrap().value.value
}

#[track_caller]
pub fn assert_same_language(first: &Grammar, second: &Grammar) {
    let target = Target::new(Description::Grammar(first.clone()), Budget::default()).unwrap();
    assert!(target.compare(&Description::Grammar(second.clone())).relation().passes());
}
