//! Evidence that a language is infinite: a nonterminal that comes back with letters around it, or words that grow.

use super::say;
use crate::base::OrderedMap;
use crate::grading::evidence::show_word;
use crate::grading::exercise::Exercise;
use crate::grading::kinds::derivation::follow::follow;
use crate::grading::kinds::{Judgement, leaps};
use crate::grading::outcome::Finding;
use crate::reading::notation::answer::Stride;
use crate::reading::notation::{Passage, Pick, ReadResult, print};
use crate::theory::grammar::{Grammar, Nonterminal, Order, Shortest, Symbol, analysis, transform};
use crate::wording::code;

/// Whether a form has `one`, and more that cannot vanish.
fn grows(shortest: &Shortest, one: Nonterminal, form: &[Symbol]) -> bool {
    let others = form.iter().position(|&symbol| symbol == one.into()).map(|at| [&form[..at], &form[at + 1..]].concat());
    others.and_then(|others| shortest.length_of(&others)).is_some_and(|length| length > 0)
}

pub(super) fn judge(exercise: &Exercise, text: &Passage, picks: &[Pick]) -> ReadResult<Judgement> {
    let grammar = exercise.grammar().map_err(|_| Vec::new())?;
    Ok(text.derivation(exercise.expect(picks), &grammar)?.map(|chain| {
        let root = if let [Symbol::Nonterminal(root)] = chain.links[0].1[..] { root } else { grammar.start };
        let mut rooted = grammar.clone();
        rooted.start = root;
        // Here a bare `S ⇒* aSb` is a claim that can be checked, and no summary of a derivation that is due.
        let mut counted = chain.clone();
        counted.links.iter_mut().filter(|_| chain.links.len() == 2).for_each(|link| link.0 = Stride::Counted(0));
        let followed = follow(&rooted, &leaps::derivation(&rooted, &counted, Order::Any, Some(true)), Order::Any);
        // `S -> A -> S` may be a cycle in the graph of the nonterminals.
        let is_cycle = chain.items().all(|form| matches!(form[..], [Symbol::Nonterminal(_)]));
        let comes_back =
            analysis::useful(&grammar).contains(root) && grows(&Shortest::new(&grammar), root, &followed.last);
        let finding = match followed.first_wrong {
            Some(fault) if !is_cycle => Finding::failed(fault),
            None if comes_back => Finding::passed(say::comes_back(code(grammar.name(root)))),
            _ => Finding::undecided(say::evidence_not_checked()),
        };
        Judgement::new(print::derivation(&grammar, chain.items()), [finding])
    }))
}

pub(super) fn judge_family(exercise: &Exercise, text: &Passage, picks: &[Pick]) -> ReadResult<Judgement> {
    const TRIED: std::ops::RangeInclusive<usize> = 4..=12;
    Ok(text.word_family(exercise.expect(picks))?.map(|family| {
        let words = Vec::from_iter(TRIED.filter_map(|n| family.word.instance(n)));
        let decided = Vec::from_iter(words.iter().map(|word| exercise.target.side.recogniser().decide(word)));
        let finding = match decided.iter().position(|holds| *holds != Ok(true)) {
            None if words.len() > 1 && words.is_sorted_by(|a, b| a.len() < b.len()) => {
                Finding::passed(say::words_grow(*TRIED.start(), *TRIED.end()))
            }
            Some(index) if decided.iter().all(|holds| *holds == Ok(false)) => {
                Finding::failed(say::not_in_language(show_word(&exercise.alphabet, &words[index])))
            }
            _ => Finding::undecided(say::evidence_not_checked()),
        };
        Judgement::new(print::pattern(&exercise.alphabet, &family.word.written), [finding])
    }))
}

/// A short derivation in which a nonterminal comes back, by breadth-first search.
pub(super) fn draft(exercise: &Exercise) -> Option<String> {
    const MOST_FORMS: usize = 2_000;
    let grammar: Grammar = transform::reduce(&exercise.grammar().ok()?);
    let shortest = Shortest::new(&grammar);
    // Each form with the one before it, and the nonterminal that it comes from.
    let mut forms =
        OrderedMap::from_iter(print::heads(&grammar).into_iter().map(|head| ((head, vec![Symbol::from(head)]), None)));
    for index in 0..MOST_FORMS {
        let (root, form) = forms.get_index(index)?.0.clone();
        if grows(&shortest, root, &form) {
            let back = Vec::from_iter(std::iter::successors(Some(index), |&at| forms[at]));
            return Some(print::derivation(
                &grammar,
                back.into_iter().rev().filter_map(|at| Some(&forms.get_index(at)?.0.1)),
            ));
        }
        for (at, rule) in (0..form.len()).flat_map(|at| grammar.rules().map(move |rule| (at, rule))) {
            if form[at] == rule.head.into() && forms.len() < MOST_FORMS {
                forms.entry((root, [&form[..at], &rule.body, &form[at + 1..]].concat())).or_insert(Some(index));
            }
        }
    }
    None
}
