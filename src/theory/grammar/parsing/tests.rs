//! The sets and tables against their definitions.

use std::collections::{BTreeMap, BTreeSet};

use super::trace::{self, Step};
use super::*;
use crate::base::{OrderedSet, Word};
use crate::testing::{all_words, derivable, plenty, random_grammar, typed_grammar};
use crate::theory::grammar::{Forest, Nonterminal, RuleId, Symbol, transform};

fn grammars(count: u64) -> impl Iterator<Item = (u64, Grammar)> {
    (0..count).map(|seed| (seed, transform::reduce(&random_grammar(seed)))).filter(|it| it.1.rules().len() > 0)
}

/// The first k letters of the words that a form derives. A prefix is decided by trying all that can come after it:
/// the words of the grammar, cut to k letters, are those of its product with the automaton that counts to k.
fn slow_first(grammar: &Grammar, form: &[Symbol], k: usize) -> Prefixes {
    let mut wider = grammar.clone();
    wider.start = wider.fresh("S");
    wider.add(wider.start, form.to_vec());
    let has = |word: &Word| {
        let (end, trap) = (word.len(), word.len() + 1);
        let next = |state: usize, letter: usize| match word.get(state) {
            Some(due) if due.index() == letter => state + 1,
            None if state == end && end == k => end,
            _ => trap,
        };
        let dfa = crate::theory::automaton::Dfa {
            next: (0..=trap).map(|state| vec![next(state, 0), next(state, 1)]).collect(),
            accepts: (0..=trap).map(|state| state == end).collect(),
        };
        dfa.restrict(&wider, &mut plenty()).unwrap().rules().len() > 0
    };
    all_words(k).filter(has).collect()
}

/// All that stands after `one` in some sentential form is derived from the start symbol of this grammar.
fn what_follows(grammar: &Grammar, one: Nonterminal) -> (Grammar, Symbol) {
    let mut wider = grammar.clone();
    let after: Vec<Nonterminal> = grammar.nonterminals().map(|_| wider.fresh("After")).collect();
    wider.add(after[grammar.start.index()], Vec::new());
    for rule in grammar.rules() {
        for (place, used) in rule.body.iter().enumerate().filter_map(|it| Some((it.0, it.1.nonterminal()?))) {
            wider.add(after[used.index()], [&rule.body[place + 1..], &[after[rule.head.index()].into()]].concat());
        }
    }
    (wider, after[one.index()].into())
}

#[test]
fn first_follow_and_the_ll_table_agree_with_their_definitions() {
    let mut with_conflicts = [0, 0];
    for ((seed, grammar), k) in grammars(240).zip([1, 1, 2].into_iter().cycle()) {
        let sets = Sets::new(&grammar, k, &mut plenty()).unwrap();
        let mut cells: BTreeMap<(Nonterminal, Word), BTreeSet<RuleId>> = BTreeMap::new();
        for head in grammar.rules().map(|rule| rule.head).collect::<OrderedSet<_>>() {
            let (wider, after) = what_follows(&grammar, head);
            assert_eq!(sets.first[head.index()], slow_first(&grammar, &[head.into()], k), "seed {seed}");
            assert_eq!(sets.follow[head.index()], slow_first(&wider, &[after], k), "seed {seed}");
            for (id, rule) in grammar.numbered_rules().filter(|it| it.1.head == head) {
                for ahead in slow_first(&wider, &[&rule.body[..], &[after]].concat(), k) {
                    cells.entry((head, ahead)).or_default().insert(id);
                }
            }
        }
        let table = LlTable::new(&grammar, &sets, &mut plenty()).unwrap();
        assert_eq!(table.0, cells, "seed {seed}");
        with_conflicts[usize::from(table.conflicts().next().is_some())] += 1;
    }
    assert!(with_conflicts.iter().all(|&count| count > 30), "{with_conflicts:?}");
}

#[test]
fn the_classes_nest_and_agree_with_the_quick_tests() {
    for (seed, grammar) in grammars(400) {
        let suits = |method: Method| method.suits(&grammar, &mut plenty()).unwrap();
        let chains = [
            vec![Method::Lr0, Method::Slr, Method::Lalr, Method::Lr(1), Method::Lr(2)],
            vec![Method::Ll(1), Method::Ll(2), Method::Lr(2)],
        ];
        assert!(chains.iter().all(|chain| chain.iter().map(|&method| suits(method)).is_sorted()), "seed {seed}");
        assert_eq!(suits(Method::Ll(1)), quick::ll1_conflict(&grammar, &mut plenty()).unwrap().is_none(), "{seed}");
        assert_eq!(suits(Method::Lr(1)), quick::lr1_conflict(&grammar, &mut plenty()).unwrap().is_none(), "{seed}");
    }
}

#[test]
fn each_class_has_a_grammar_that_the_one_before_lacks() {
    let first_to_suit = |text: &str, is_top_down: bool| {
        let mut methods = Method::all().filter(|method| method.is_top_down() == is_top_down);
        methods.find(|method| method.suits(&typed_grammar(text), &mut plenty()).unwrap()).map(Method::key)
    };
    for (text, key) in [
        ("S -> a S b | c", "lr0"),
        ("S -> a S b | ε", "slr"),
        ("S -> A a | b A c | d c | b d a; A -> d", "lalr"),
        ("S -> a A d | b B d | a B x | b A x; A -> c; B -> c", "lr1"),
        ("S -> A b c | B b d; A -> a; B -> a", "lr2"),
        ("S -> A b b c | B b b d; A -> a; B -> a", "lr3"),
    ] {
        assert_eq!(first_to_suit(text, false).as_deref(), Some(key));
    }
    // The second is LL(2), though its strong table has a conflict.
    for (text, key) in
        [("S -> a b | a c", "ll2"), ("S -> a A a a | b A b a; A -> b | ε", "ll2"), ("S -> aab | aac", "ll3")]
    {
        assert_eq!(first_to_suit(text, true).as_deref(), Some(key));
    }
    assert_eq!(first_to_suit("S -> S a | b", true), None);
}

#[test]
fn a_table_without_conflicts_parses_just_the_language_as_its_trees_do() {
    let mut parsed = 0;
    for ((seed, grammar), method) in grammars(900).zip(Method::all().cycle()) {
        let (meter, k, language) = (&mut plenty(), method.lookahead(), derivable(&grammar, 5));
        let ll = LlTable::new(&grammar, &Sets::new(&grammar, k, meter).unwrap(), meter).unwrap();
        let lr = Lr::new(&grammar, method, meter).unwrap();
        let Ok(collection) = lr.collection(&mut allowance()) else { continue };
        let lr = LrTable::new(&lr, &collection, meter).unwrap();
        if if method.is_top_down() { ll.conflicts().count() } else { lr.conflicts().count() } > 0 {
            continue;
        }
        for word in all_words(5) {
            let run = match method.is_top_down() {
                true => trace::by_ll_table(&grammar, (&ll, k), &word, meter).unwrap(),
                false => trace::by_lr_table(&grammar, (&lr, k), &word, meter).unwrap(),
            };
            assert_eq!(run.last().unwrap().next == Step::Accept, language.contains(&word), "seed {seed}");
            for tree in Forest::new(&grammar, &word, meter).unwrap().trees(1, meter).unwrap() {
                let guessed = match method.is_top_down() {
                    true => trace::top_down(&grammar, &tree, &word, meter).unwrap(),
                    false => trace::bottom_up(&grammar, &tree, meter).unwrap(),
                };
                let plain =
                    |run: &trace::Trace| Vec::from_iter(run.iter().map(|it| (it.stack.clone(), it.read, it.next)));
                assert_eq!(plain(&run), plain(&guessed), "seed {seed}");
                parsed += 1;
            }
        }
    }
    assert!(parsed > 200, "{parsed}");
}
