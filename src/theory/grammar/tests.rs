//! Constructions and parsers against the words that a grammar derives.

use std::collections::BTreeSet;

use super::form::Form;
use super::parsing::quick::{ll1_conflict, lr1_conflict};
use super::transform::{self, Textbook};
use super::*;
use crate::base::Word;
use crate::testing::*;

fn normalized(grammar: &Grammar, form: Form, order: Textbook) -> Grammar {
    transform::normalize(grammar, form, order, &mut plenty()).unwrap().pop().map_or(grammar.clone(), |step| step.1)
}

#[test]
fn every_stage_keeps_the_language_and_the_last_has_the_form() {
    use Form::*;
    let orders = [Textbook::SplitFirst, Textbook::HopcroftUllman, Textbook::Sipser, Textbook::UnitsLast];
    for seed in 0..300 {
        let (grammar, order) = (random_grammar(seed), orders[seed as usize % 4]);
        for form in [Cnf, StrictCnf, Gnf, EpsilonFree, UnitFree, Reduced, NoLeftRecursion] {
            let words = |grammar: &Grammar| -> Vec<Word> {
                let earley = Earley::new(grammar);
                let words = all_words(4).skip(usize::from(form == StrictCnf));
                words.filter(|word| earley.accepts(word, &mut plenty()).unwrap()).collect()
            };
            let steps = transform::normalize(&grammar, form, order, &mut plenty()).unwrap();
            for (stage, result) in &steps {
                assert_eq!(words(result), words(&grammar), "seed {seed}, {form:?}, {stage:?}");
            }
            assert_eq!(form.flaw(steps.last().map_or(&grammar, |step| &step.1)), None, "seed {seed}, {form:?}");
        }
    }
}

#[test]
fn greibach_normal_form_stays_small_where_the_textbook_explodes() {
    let levels: String = (0..24).map(|level| format!("A{level} -> A{0} a | A{0} b\n", level + 1)).collect();
    let grammar = typed_grammar(&format!("{levels}A24 -> A0 a | b"));
    let result = normalized(&grammar, Form::Gnf, Textbook::default());
    assert!(Form::Gnf.flaw(&result).is_none() && result.size() < 5_000, "{}", result.size());
    assert_same_language(&grammar, &result);
}

#[test]
fn closures_yield_the_right_words() {
    let products = |xs: &BTreeSet<Word>, ys: &BTreeSet<Word>| -> BTreeSet<Word> {
        xs.iter().flat_map(|x| ys.iter().map(move |y| [&x[..], y].concat())).filter(|word| word.len() <= 4).collect()
    };
    for seed in 0..150 {
        let parts = [random_grammar(seed), random_grammar(seed + 1000)];
        let [xs, ys] = parts.each_ref().map(|part| derivable(part, 4));
        assert_eq!(derivable(&transform::union(&parts), 4), &xs | &ys);
        assert_eq!(derivable(&transform::concatenation(&parts), 4), products(&xs, &ys));
        let star = (0..4).fold(BTreeSet::from([Word::new()]), |words, _| &words | &products(&words, &xs));
        assert_eq!(derivable(&transform::star(&parts[0]), 4), star);
        let mirrored: BTreeSet<Word> = xs.iter().map(|word| word.iter().rev().copied().collect()).collect();
        assert_eq!(derivable(&transform::reversal(&parts[0]), 4), mirrored);
    }
}

#[test]
fn the_forest_holds_as_many_trees_as_there_are_and_each_derives_the_word() {
    for seed in 0..300 {
        let grammar = random_grammar(seed);
        let counts = tree_counts(&grammar, 4, 5);
        for word in all_words(4) {
            let trees = Forest::new(&grammar, &word, &mut plenty()).unwrap().trees(5, &mut plenty()).unwrap();
            let distinct: crate::base::OrderedSet<&Tree> = trees.iter().collect();
            assert_eq!(distinct.len(), counts.get(&word).copied().unwrap_or(0), "seed {seed}, {word:?}");
            for (tree, order) in trees.iter().zip([Order::Leftmost, Order::Rightmost].into_iter().cycle()) {
                let forms: Vec<Vec<Symbol>> = tree.derivation(&grammar, order).collect();
                assert_eq!(forms.len(), tree.0.len() + 1);
                assert!(forms[forms.len() - 1].iter().copied().eq(word.iter().copied().map(Symbol::from)));
            }
        }
    }
}

#[test]
fn each_cell_of_a_table_holds_the_nonterminals_that_derive_its_letters() {
    for seed in 0..100 {
        let grammar = normalized(&random_grammar(seed), Form::Cnf, Textbook::default());
        let word = words_of_length(5).nth(seed as usize % 32).unwrap();
        let table = Table::new(&grammar, &word);
        for start in grammar.nonterminals() {
            let earley = Earley::new(&Grammar { start, ..grammar.clone() });
            for cell in table.cells() {
                assert_eq!(Ok(table[cell].contains(&start)), earley.accepts(cell.letters(&word), &mut plenty()));
            }
        }
    }
}

#[test]
fn ll1_implies_lr1_which_implies_one_tree_per_word() {
    let mut found = [0, 0];
    for grammar in (0..1500).map(|seed| transform::reduce(&random_grammar(seed))) {
        let [is_ll1, is_lr1] =
            [ll1_conflict, lr1_conflict].map(|conflict| conflict(&grammar, &mut plenty()).unwrap().is_none());
        assert!(is_lr1 || !is_ll1, "{grammar:?}");
        assert!(!is_lr1 || tree_counts(&grammar, 5, 2).values().all(|&count| count == 1), "{grammar:?}");
        found[usize::from(is_ll1)] += usize::from(is_lr1 && grammar.rules().len() > 1);
    }
    assert!(found.iter().all(|&count| count > 20), "{found:?}");
}

#[test]
fn known_grammars_are_classified() {
    for (text, expected) in [
        ("S -> a S b S | ε", [true, true]),
        ("S -> S a | ε", [false, true]),
        ("S -> a A d | b B d | a B e | b A e; A -> c; B -> c", [false, true]),
        ("S -> A a A b | B b B a; A -> ε; B -> ε", [true, true]),
        ("S -> a S a | b S b | ε", [false, false]),
        ("S -> A c a | B c b; A -> d; B -> d", [false, false]),
        ("S -> S | a", [false, false]),
    ] {
        let grammar = typed_grammar(text);
        assert_eq!(
            [ll1_conflict, lr1_conflict].map(|conflict| conflict(&grammar, &mut plenty()).unwrap().is_none()),
            expected,
            "{text}"
        );
    }
}

#[test]
fn spans_decide_as_plain_derivation_does() {
    let mut spans = super::Spans::default();
    for seed in 0..300 {
        let grammar = random_grammar(seed);
        let words = derivable(&grammar, 5);
        for word in all_words(5) {
            spans.fill(grammar.rules(), grammar.nonterminal_count(), &word, &mut plenty()).unwrap();
            assert_eq!(spans.derives_all(grammar.start), words.contains(&word), "seed {seed}, {word:?}");
        }
    }
}
