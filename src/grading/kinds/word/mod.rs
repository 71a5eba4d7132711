//! `word`: name one word with a property.

mod read;
pub(super) mod say;

use schemars::JsonSchema;
use serde::Deserialize;

use super::{Definition, Draft, Judgement, Kind};
use crate::Error;
use crate::base::{Letter, OutOfWork, Word};
use crate::grading::evidence::show_word;
use crate::grading::exercise::schema::{Setting, value};
use crate::grading::exercise::{Exercise, bounded};
use crate::grading::groundwork::Worked;
use crate::grading::marking::Share;
use crate::grading::outcome::{Criterion, Finding, Status};
use crate::reading::notation::{Passage, Pick, Prepared, ReadResult};
use crate::theory::compare::{Budget, Target};
use crate::wording::{Message, code};

pub(super) const DEFINITION: Definition = Definition {
    own_keys: &["length", "shortest", "differs_from"],
    schema: Some(Keys::json_schema),
    reserved: "xz",
    ..Definition::new(|exercise| Ok(Box::new(WordKind::new(exercise)?)), "①②①", include_str!("scaffold.toml"))
};

#[derive(Deserialize, JsonSchema)]
struct Keys {
    /// For `word`: how many letters it has to have.
    #[schemars(with = "Option<usize>")]
    length: Setting<usize>,
    /// For `word`: no shorter one may have the property.
    #[schemars(with = "Option<bool>")]
    shortest: Setting<bool>,
    /// For `word`: a table under `languages`. The word has to be in just one of that language and the target.
    #[schemars(with = "Option<String>")]
    differs_from: Setting<String>,
}

struct WordKind {
    length: Option<usize>,
    is_shortest: bool,
    other: Option<(String, Target)>,
    /// A right answer, and a shortest one.
    sample: Option<Word>,
}

/// The share for a word with the property, but of another length.
const FOR_OTHER_LENGTH: f64 = 0.5;

impl WordKind {
    fn new(exercise: &Exercise) -> Result<Self, Error> {
        const MOST_TRIED: usize = 2_000;
        let (keys, source): (Keys, _) = (exercise.own_keys()?, &exercise.source);
        let length = bounded(source, "length", &keys.length, 0..=Budget::LONGEST_SLICE)?;
        let is_shortest = value(&keys.shortest) == Some(true);
        if is_shortest && length.is_some() {
            return Err(exercise.fault(say::shortest_or_length()));
        }
        let named = |name: &toml::Spanned<String>| {
            let unknown = || source.fault(say::unknown_language(name.get_ref()), name.span());
            Ok::<_, Error>((name.get_ref().clone(), exercise.language(name.get_ref()).ok_or_else(unknown)??.0))
        };
        let mut kind =
            Self { length, is_shortest, other: keys.differs_from.as_ref().map(named).transpose()?, sample: None };
        let lengths = length.map_or(0..=Budget::LONGEST_SLICE, |length| length..=length);
        let candidates = match &kind.other {
            None => exercise.target.side.first_words(lengths, 1).0,
            Some((_, other)) if length.is_some() => [&exercise.target, other]
                .into_iter()
                .flat_map(|it| it.side.first_words(lengths.clone(), MOST_TRIED).0)
                .collect(),
            Some((_, other)) => {
                let evidence = exercise.target.compare(other.side.description());
                // A witness from the samples need not be a shortest one.
                let is_sure = |word: &Word| !is_shortest || word.len() <= evidence.exhaustive_to + 1;
                evidence.missing.iter().chain(&evidence.extra).filter(|word| is_sure(word)).cloned().collect()
            }
        };
        let fitting = candidates.into_iter().filter(|word| kind.property(exercise, word).status == Status::Passed);
        kind.sample = fitting.min_by_key(Vec::len);
        Ok(kind)
    }

    fn property(&self, exercise: &Exercise, word: &[Letter]) -> Finding {
        let shown = show_word(&exercise.alphabet, word);
        let has = |language: &Target| language.side.recogniser().decide(word);
        let found = || -> Result<Finding, OutOfWork> {
            Ok(match (has(&exercise.target)?, &self.other) {
                (true, None) => Finding::passed(say::in_language(&shown)),
                (false, None) => Finding::failed(say::not_in_language(&shown)),
                (own, Some((_, other))) if own != has(other)? => Finding::passed(say::in_just_one(&shown)),
                (true, Some(_)) => Finding::failed(say::word_in_both(&shown)),
                (false, Some(_)) => Finding::failed(say::word_in_neither(&shown)),
            })
        };
        found().unwrap_or_else(|_| Finding::undecided(say::too_long_to_decide(&shown)))
    }

    fn of_length(&self, word: &[Letter]) -> Option<Finding> {
        let Some(wanted) = self.length else {
            return self.is_shortest.then(|| match &self.sample {
                Some(sample) => {
                    Finding::unless((sample.len() < word.len()).then(say::shorter_one_exists), say::none_is_shorter())
                }
                None => Finding::undecided(say::shortest_not_known()),
            });
        };
        Some(Finding::unless(
            (word.len() != wanted).then(|| say::has_other_length(word.len(), wanted)),
            say::has_the_length(),
        ))
    }
}

impl Kind for WordKind {
    fn statement(&self) -> Message {
        let ask = self.other.as_ref().map_or_else(say::ask_word, |other| say::ask_word_apart(code(&other.0)));
        ask.and(self.length.map(say::with_length)).and(self.is_shortest.then(say::as_short_as_possible))
    }

    fn checks(&self) -> Vec<Criterion> {
        let optional =
            (self.is_shortest || self.length.is_some()).then(|| Criterion::new("length", say::check_length()));
        [Criterion::new("word", say::check_word())].into_iter().chain(optional).collect()
    }

    fn drafts(&self, exercise: &Exercise) -> Result<Vec<Draft>, Message> {
        Ok(vec![exercise.alphabet.spell(self.sample.as_ref().ok_or_else(say::no_such_word)?).into()])
    }

    fn judge(&self, exercise: &Exercise, answer: &Passage, picks: &[Pick]) -> ReadResult<Judgement> {
        let reading = answer.read_with(exercise.expect(picks), Prepared::Unwrapped, |it| {
            read::read(it, &exercise.alphabet, self.other.is_some())
        })?;
        Ok(reading.map(|word| {
            let property = self.property(exercise, &word);
            let share = (property.status == Status::Passed)
                .then(|| Share { value: FOR_OTHER_LENGTH, reason: say::by_property(say::percent(FOR_OTHER_LENGTH)) });
            let findings = std::iter::once(property).chain(self.of_length(&word));
            let judgement = Judgement::new(exercise.alphabet.spell(&word), findings);
            Judgement { share, groundwork: Worked::Word(word).into(), ..judgement }
        }))
    }
}
