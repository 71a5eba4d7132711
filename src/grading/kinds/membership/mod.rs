//! `membership`: say of each of some words whether it is in the target.

mod read;
pub(super) mod say;

use schemars::JsonSchema;
use serde::Deserialize;
use toml::Spanned;

use super::tree::some_tree;
use super::{Definition, Draft, Judgement, Kind, with_decisions_in};
use crate::Error;
use crate::base::{OrderedMap, Word};
use crate::grading::evidence::show_word;
use crate::grading::exercise::schema::{DescriptionKey, Setting};
use crate::grading::exercise::{Exercise, read_word};
use crate::grading::marking::Share;
use crate::grading::outcome::{Criterion, Finding};
use crate::reading::notation::{Passage, Pick, Prepared, ReadResult, print};
use crate::theory::grammar::Order;
use crate::wording::{Message, Tongue, code};

pub(super) const DEFINITION: Definition = Definition {
    own_keys: &["words"],
    schema: Some(Keys::json_schema),
    reserved: "ftx",
    ..Definition::new(
        |exercise| Ok(Box::new(MembershipKind::new(exercise)?)),
        "①②: yes\n②②①: no",
        include_str!("scaffold.toml"),
    )
};

#[derive(Deserialize, JsonSchema)]
struct Keys {
    /// For `membership`: the words that are asked about.
    #[schemars(with = "Option<Vec<String>>")]
    words: Setting<Vec<Spanned<String>>>,
}

struct MembershipKind {
    /// Each with whether it is in the language.
    words: OrderedMap<Word, bool>,
    listed: String,
}

const MOST_WORDS: usize = 100;

impl MembershipKind {
    fn new(exercise: &Exercise) -> Result<Self, Error> {
        let (keys, source): (Keys, _) = (exercise.own_keys()?, &exercise.source);
        let list = exercise.needs(&keys.words, "words = [\"ab\", \"ba\"]")?;
        if !(1..=MOST_WORDS).contains(&list.get_ref().len()) {
            return Err(source.fault(say::number_of_words(MOST_WORDS), list.span()));
        }
        let mut words = OrderedMap::default();
        for text in list.get_ref() {
            let word = read_word(source, text, &exercise.alphabet)?;
            let holds = exercise
                .target
                .side
                .recogniser()
                .decide(&word)
                .map_err(|_| source.fault(say::word_too_costly(), text.span()))?;
            if words.insert(word, holds).is_some() {
                return Err(source.fault(say::word_listed_twice(), text.span()));
            }
        }
        Ok(Self {
            listed: Vec::from_iter(words.keys().map(|word| format!("`{}`", exercise.alphabet.show(word)))).join(", "),
            words,
        })
    }

    fn show(&self, exercise: &Exercise, claims: impl Iterator<Item = Option<bool>>) -> String {
        let line = |(word, claim): (&Word, Option<bool>)| {
            Some(format!("{}: {}", exercise.alphabet.show(word), if claim? { "yes" } else { "no" }))
        };
        Vec::from_iter(self.words.keys().zip(claims).filter_map(line)).join("\n")
    }
}

/// A derivation, unless the grammar is secret.
fn reason(exercise: &Exercise, word: &Word) -> Option<Message> {
    const MOST_STEPS: usize = 12;
    let is_shown =
        exercise.keys.target.as_ref()?.get_ref().given.iter().any(|key| *key.get_ref() == DescriptionKey::Grammar);
    let grammar = exercise.grammar().ok().filter(|_| is_shown)?;
    let tree = some_tree(&grammar, word).filter(|tree| tree.0.len() <= MOST_STEPS)?;
    Some(say::member_derived_so(code(print::derivation(&grammar, tree.derivation(&grammar, Order::Leftmost)))))
}

impl Kind for MembershipKind {
    fn statement(&self) -> Message {
        say::ask_membership()
    }

    fn facts(&self) -> Vec<Message> {
        vec![say::fact_words(&self.listed)]
    }

    fn checks(&self) -> Vec<Criterion> {
        vec![Criterion::new("decisions", say::check_decisions())]
    }

    fn translated(&self, answer: String, tongue: Tongue) -> String {
        with_decisions_in(tongue, &answer, ": ")
    }

    fn drafts(&self, exercise: &Exercise) -> Result<Vec<Draft>, Message> {
        Ok(vec![self.show(exercise, self.words.values().copied().map(Some)).into()])
    }

    fn judge(&self, exercise: &Exercise, answer: &Passage, picks: &[Pick]) -> ReadResult<Judgement> {
        let reading = answer.read_with(exercise.expect(picks), Prepared::Unwrapped, |it| {
            read::read(it, &exercise.alphabet, &self.words)
        })?;
        Ok(reading.map(|claims| {
            let decisions = Vec::from_iter(self.words.values().copied().zip(claims.iter().copied()));
            let mut faults = self.words.keys().zip(&decisions).filter(|(_, (truth, claim))| *claim != Some(*truth));
            let fault = faults.next().map(|(word, decision)| {
                let shown = show_word(&exercise.alphabet, word);
                let first = match decision {
                    (_, None) => say::word_not_decided(shown),
                    (true, _) => say::wrongly_outside(shown).and(reason(exercise, word)),
                    (false, _) => say::wrongly_inside(shown),
                };
                first.and(Some(faults.count()).filter(|&others| others > 0).map(say::more_words_wrong))
            });
            // To list just the words of the language may be meant as a no for the others.
            let lists_members = decisions.iter().all(|&(truth, claim)| claim == truth.then_some(true));
            let finding = match fault {
                Some(_) if lists_members => Finding::undecided(say::only_members_listed()),
                fault => Finding::unless(fault, say::all_words_decided()),
            };
            Judgement {
                share: Some(Share::of_decisions(&decisions)),
                ..Judgement::new(self.show(exercise, claims.into_iter()), [finding])
            }
        }))
    }
}
