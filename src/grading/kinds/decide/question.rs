//! What can be asked, and what cfgrade knows of the answer.

use super::say;
use crate::Error;
use crate::grading::exercise::schema::DescriptionKey;
use crate::grading::exercise::{Exercise, Given};
use crate::grading::kinds::parsers;
use crate::reading::notation::parsing::Signs;
use crate::theory::compare::{Ambiguity, ambiguity};
use crate::theory::construct::{self, Shape};
use crate::theory::grammar::Extent;
use crate::theory::grammar::parsing::{self, Method};
use crate::wording::Message;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Question {
    ContextFree,
    Regular,
    Ambiguous,
    Member,
    Empty,
    Finite,
    Parser(Method),
}

impl Question {
    /// As exercise files spell them.
    pub fn all() -> Vec<(String, Self)> {
        let plain = [
            ("context-free", Self::ContextFree),
            ("regular", Self::Regular),
            ("ambiguous", Self::Ambiguous),
            ("member", Self::Member),
            ("empty", Self::Empty),
            ("finite", Self::Finite),
        ];
        let parsers = Method::all().map(|method| (method.key(), Self::Parser(method)));
        plain.into_iter().map(|(key, question)| (key.to_owned(), question)).chain(parsers).collect()
    }

    /// The answer, if it can be computed.
    pub fn truth(self, exercise: &Exercise) -> Result<Option<bool>, Error> {
        let (side, mut descriptions) =
            (&exercise.target.side, exercise.descriptions.iter().map(|one| &one.description));
        let is_finite = side.extent().map(|extent| extent != Extent::Infinite);
        Ok(match self {
            Self::ContextFree => side.grammar().map(|_| true),
            Self::Regular => (is_finite == Some(true)
                || descriptions.any(|it| construct::convert(it, Shape::Nfa).is_ok()))
            .then_some(true),
            Self::Ambiguous => match ambiguity(&exercise.grammar()?, &exercise.target.budget) {
                Ambiguity::Impossible => Some(false),
                Ambiguity::NoneUpTo(_) => None,
                Ambiguity::Witness { .. } => Some(true),
            },
            Self::Member => Some(
                side.recogniser()
                    .decide(&exercise.word()?)
                    .map_err(|_| exercise.fault_of_word(say::word_too_costly()))?,
            ),
            Self::Empty => side.extent().map(|extent| extent == Extent::Empty),
            Self::Finite => is_finite,
            Self::Parser(method) => {
                let suits =
                    method.suits(&Signs::ending_at_marker(&exercise.grammar()?).grammar, &mut parsing::allowance());
                Some(suits.map_err(|cause| parsers::fault(exercise, parsers::too_large(cause)))?)
            }
        })
    }

    /// What students are shown, if the exercise names nothing. A grammar would give away that a language has one.
    pub fn subject(self, exercise: &Exercise) -> Option<Given> {
        let mut all = exercise.descriptions.iter();
        let one = match self {
            Self::ContextFree | Self::Regular if exercise.keys.statement.is_some() => None,
            Self::ContextFree | Self::Regular => all.find(|one| one.key == DescriptionKey::Set),
            _ => all.next(),
        };
        one.map(|one| Given::new(None, one))
    }

    pub fn asked(self) -> Message {
        match self {
            Self::ContextFree => say::ask_context_free(),
            Self::Regular => say::ask_regular(),
            Self::Ambiguous => say::ask_ambiguous(),
            Self::Member => say::ask_member(),
            Self::Empty => say::ask_empty(),
            Self::Finite => say::ask_finite(),
            Self::Parser(method) => say::ask_class(method.name()),
        }
    }

    pub fn evidence_wanted(self) -> Message {
        match self {
            Self::ContextFree => say::evidence_context_free(),
            Self::Regular => say::evidence_regular(),
            Self::Ambiguous => say::evidence_ambiguous(),
            Self::Member => say::evidence_member(),
            Self::Empty => say::evidence_empty(),
            Self::Finite => say::evidence_finite(),
            Self::Parser(method) if method.is_top_down() => say::evidence_top_down(),
            Self::Parser(_) => say::evidence_bottom_up(),
        }
    }

    pub fn answer(self, truth: bool) -> Message {
        self.asked().and(if truth { say::answer_is_yes() } else { say::answer_is_no() })
    }

    /// The phrases that affirm it, and those that deny it without a `not`.
    pub fn phrases(self) -> [Vec<String>; 2] {
        let [yes, no]: [&[&str]; 2] = match self {
            Self::ContextFree => [&["context free", "kontextfrei|contextfree|cfl"], &[]],
            Self::Regular => [&["regular|regulär"], &["nonregular|irregular"]],
            Self::Ambiguous => [&["ambiguous|mehrdeutig"], &["unambiguous|eindeutig"]],
            Self::Member => {
                [&["in the language", "in l", "∈ l", "in der sprache", "accepted|generated"], &["∉ l", "rejected"]]
            }
            Self::Empty => [&["empty|leer"], &["nonempty|nichtleer"]],
            Self::Finite => [&["finite|endlich"], &["infinite|unendlich"]],
            Self::Parser(method) => {
                let spaced = method.name().to_lowercase().replace('(', " ( ").replace(')', " )");
                return [vec![spaced, method.key()], Vec::new()];
            }
        };
        [yes, no].map(|phrases| phrases.iter().map(|&phrase| phrase.to_owned()).collect())
    }
}
