//! What shows a yes or a no. Most of it is an answer of another kind.

use super::question::Question;
use super::{conflict, recursion, say};
use crate::grading::Verdict;
use crate::grading::exercise::Exercise;
use crate::grading::kinds::ll_table::LlTableKind;
use crate::grading::kinds::lr_table::LrTableKind;
use crate::grading::kinds::pumping_word::{Lemma, PumpingWordKind};
use crate::grading::kinds::symbols::{Property, SymbolsKind};
use crate::grading::kinds::{Judgement, Kind, KindName};
use crate::grading::marking::Share;
use crate::grading::outcome::Finding;
use crate::reading::notation::sentence::Sentence;
use crate::reading::notation::{Passage, Pick, ReadResult};
use crate::theory::compare::Budget;
use crate::theory::grammar::form::Form;
use crate::theory::grammar::parsing::Method;
use crate::theory::language::Description;

pub(super) struct Evidence {
    pub claim: bool,
    form: Proof,
}

enum Proof {
    Answer(Box<dyn Kind>),
    /// A right-linear or left-linear grammar.
    OneSided(Box<dyn Kind>),
    /// All the words, as a set.
    Words(Box<dyn Kind>),
    Productive(Box<dyn Kind>),
    Conflict(Method),
    Recursion,
    Family,
}

pub(super) fn all(question: Question, exercise: &Exercise) -> Vec<Evidence> {
    use KindName::*;
    // A kind that does not suit the exercise, such as CYK without its normal form, is no evidence for it.
    let prepared = |name: KindName| (name.definition().prepare)(exercise).ok();
    let kinds = |names: &[KindName]| Vec::from_iter(names.iter().filter_map(|&name| prepared(name)).map(Proof::Answer));
    let answer = |kind: Box<dyn Kind>| Proof::Answer(kind);
    let table = |method: Method, has_conflicts: bool| {
        let grammar = exercise.grammar().ok()?;
        match method {
            Method::Ll(k) => LlTableKind::of_grammar(&grammar, k)
                .ok()
                .filter(|it| it.table().conflicts().next().is_some() == has_conflicts)
                .map(|it| answer(Box::new(it))),
            _ => LrTableKind::of_grammar(&grammar, method)
                .ok()
                .filter(|it| it.table().conflicts().next().is_some() == has_conflicts)
                .map(|it| answer(Box::new(it))),
        }
    };
    let [yes, no]: [Vec<Proof>; 2] = match question {
        Question::ContextFree => [kinds(&[Grammar, Pda]), vec![answer(Box::new(PumpingWordKind(Lemma::ContextFree)))]],
        Question::Regular => [
            kinds(&[Nfa]).into_iter().chain(prepared(Grammar).map(Proof::OneSided)).chain(kinds(&[Regex])).collect(),
            vec![answer(Box::new(PumpingWordKind(Lemma::Regular)))],
        ],
        Question::Ambiguous => {
            let methods = [Method::Ll(1), Method::Slr, Method::Lalr, Method::Lr(1)];
            [kinds(&[Ambiguity]), methods.into_iter().filter_map(|method| table(method, false)).collect()]
        }
        Question::Member => [kinds(&[Derivation, Tree, Run, Cyk]), kinds(&[Cyk])],
        Question::Empty => {
            let productive = exercise
                .grammar()
                .ok()
                .map(|it| Proof::Productive(Box::new(SymbolsKind::of_grammar(it, Property::Productive))));
            [Vec::from_iter(productive), kinds(&[Word])]
        }
        Question::Finite => [Vec::from_iter(prepared(Set).map(Proof::Words)), vec![Proof::Recursion, Proof::Family]],
        Question::Parser(method) => [
            Vec::from_iter(table(method, false)),
            table(method, true).into_iter().chain([Proof::Conflict(method)]).rev().collect(),
        ],
    };
    let each = |claim: bool, forms: Vec<Proof>| forms.into_iter().map(move |form| Evidence { claim, form });
    each(true, yes).chain(each(false, no)).collect()
}

impl Evidence {
    pub fn judge(&self, exercise: &Exercise, text: &Passage, picks: &[Pick]) -> ReadResult<Judgement> {
        match &self.form {
            Proof::Answer(kind) | Proof::Words(kind) => Ok(kind.judge(exercise, text, picks)?.map(|it| with_share(it, exercise))),
            Proof::Productive(kind) => Ok(kind.judge(exercise, text, picks)?.map(|mut judgement| {
                // The other symbols show it just as well.
                let text = Sentence::new(&text.text);
                if text.has(&["unproductive|unproduktiv|nonproductive|useless|nutzlos", "not|non|nicht productive|produktiv|generating"]) {
                    judgement.leave_faults_to_person();
                } else if text.has(&["reachable|erreichbar"]) && !text.has(&["productive|produktiv|generating"]) {
                    judgement.findings.push(Finding::undecided(say::evidence_not_checked()));
                }
                judgement
            })),
            Proof::OneSided(kind) => Ok(kind.judge(exercise, text, picks)?.map(|mut judgement| {
                let is_one_sided = |grammar| [Form::RightLinear, Form::LeftLinear].iter().any(|form| form.flaw(grammar).is_none());
                if matches!(judgement.compared.as_ref().map(|it| &it.answer), Some(Description::Grammar(it)) if !is_one_sided(it)) {
                    judgement.findings.push(Finding::failed(say::grammar_not_one_sided()));
                }
                with_share(judgement, exercise)
            })),
            Proof::Conflict(method) => conflict::judge(exercise, *method, text, picks),
            Proof::Recursion => recursion::judge(exercise, text, picks),
            Proof::Family => recursion::judge_family(exercise, text, picks),
        }
    }

    pub fn drafts(&self, exercise: &Exercise) -> Vec<String> {
        const MOST_WORDS: usize = 100;
        match &self.form {
            Proof::Answer(kind) | Proof::OneSided(kind) | Proof::Productive(kind) => {
                kind.drafts(exercise).into_iter().flatten().map(|it| it.text).collect()
            }
            Proof::Words(_) => {
                let words = exercise.target.side.first_words(0..=Budget::LONGEST_SLICE, MOST_WORDS).0;
                vec![format!(
                    "{{{}}}",
                    Vec::from_iter(words.iter().map(|word| exercise.alphabet.spell(word))).join(", ")
                )]
            }
            Proof::Conflict(method) => Vec::from_iter(conflict::draft(exercise, *method)),
            Proof::Recursion => Vec::from_iter(recursion::draft(exercise)),
            Proof::Family => Vec::new(),
        }
    }
}

/// A description of a language gets its share only when it is explained, which evidence is not.
fn with_share(mut judgement: Judgement, exercise: &Exercise) -> Judgement {
    if let Some(compared) = judgement.compared.take().filter(|_| judgement.verdict() == Verdict::Wrong) {
        judgement.share = Share::of_description(&compared.answer, &exercise.target);
    }
    judgement
}
