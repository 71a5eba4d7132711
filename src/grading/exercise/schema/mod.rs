//! The keys of an exercise file.

mod languages;
mod require;
mod whole_file;

pub(crate) use languages::{DescriptionKey, Descriptions, LanguageTable, MistakeTable};
pub(crate) use require::{Demand, Require};
pub(crate) use whole_file::WholeFile;

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::Deserialize;
use toml::Spanned;

use crate::grading::kinds::KindName;
use crate::reading::notation::convention::Convention;
use crate::wording::Tongue;

/// A value that may be missing, with its place in the file.
pub(crate) type Setting<T> = Option<Spanned<T>>;

/// An exercise for cfgrade. The file's stem is its id.
#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct ExerciseFile {
    /// The version of the file format, which is 1.
    #[schemars(with = "Option<u32>")]
    #[expect(dead_code, reason = "it is read before the other keys")]
    pub format: Setting<u32>,
    /// What students see as the heading. The default is the id.
    pub title: Option<String>,
    /// Its number on the sheet, such as "2b". The default is the number that the id begins with.
    #[schemars(with = "Option<String>")]
    pub label: Setting<String>,
    /// What students hand in.
    #[schemars(with = "Option<KindName>")]
    pub kind: Setting<KindName>,
    /// What a correct answer earns. The default is 1.
    #[schemars(with = "Option<f64>")]
    pub points: Setting<f64>,
    /// The task, in Markdown.
    pub statement: Option<String>,
    /// The letters: a list, or a text such as "ab" for one letter per character.
    #[schemars(with = "Option<Letters>")]
    pub alphabet: Setting<Letters>,
    /// Other names that an answer's file may have, beside the id. `*` stands for any text.
    #[serde(default)]
    pub files: Vec<String>,
    /// The language, by one description or several, which must agree.
    #[schemars(with = "Option<LanguageTable>")]
    pub target: Setting<LanguageTable>,
    /// The languages that `combine` names.
    #[serde(default)]
    #[schemars(with = "BTreeMap<String, LanguageTable>")]
    pub languages: BTreeMap<String, Spanned<LanguageTable>>,
    /// The word, for kinds such as `cyk`, `derivation` and `trace`.
    #[schemars(with = "Option<String>")]
    pub word: Setting<String>,
    /// Each student gets a task of their own, with other letters, names, words or rules.
    #[schemars(with = "Option<bool>")]
    pub vary: Setting<bool>,
    /// In an LMS, through LTI: how often a student may hand in an answer.
    #[schemars(with = "Option<usize>")]
    pub attempts: Setting<usize>,
    /// In an LMS, through LTI: no answer is taken after this time, such as "2027-01-15T23:59:00+01:00".
    #[schemars(with = "Option<String>")]
    pub deadline: Setting<toml::Value>,
    /// What an answer has to satisfy beside its language.
    #[serde(default)]
    pub require: Require,
    /// How pushdown automata are written, where a text does not say. A file `course.toml` sets this for a whole folder.
    #[serde(default)]
    pub convention: Convention,
    /// How much work a comparison may do.
    #[serde(default)]
    pub budget: BudgetTable,
    /// The language of the feedback.
    pub lang: Option<Tongue>,
    /// How much students are told.
    #[serde(default)]
    pub feedback: Level,
    /// What a wrong answer earns.
    #[serde(default)]
    pub marking: MarkingTable,
    /// Wrong languages to expect, each with a message.
    #[serde(default)]
    #[schemars(with = "Vec<MistakeTable>")]
    pub mistake: Vec<Spanned<MistakeTable>>,
    /// The sample solution, written as an answer. Without one, `check` and `sheet` work one out.
    #[schemars(with = "Option<String>")]
    pub solution: Setting<String>,
    /// Answers whose verdicts `check` confirms.
    #[serde(default)]
    pub answer: Vec<AnswerTable>,
    /// The keys that some kind reads itself, with the places of their values.
    #[serde(skip)]
    pub kinds_keys: Vec<(&'static str, std::ops::Range<usize>)>,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct AnswerTable {
    /// The answer, as a student would write it.
    #[schemars(with = "String")]
    pub text: Spanned<String>,
    /// The verdict that it has to get. The default is `correct`.
    #[serde(default)]
    pub verdict: Expected,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Expected {
    #[default]
    Correct,
    Wrong,
    Unreadable,
    Review,
}

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(
    untagged,
    expecting = "the alphabet must be a list of texts, such as [\"0\", \"1\"], or one text, such as \"01\""
)]
pub(crate) enum Letters {
    Characters(String),
    Symbols(Vec<String>),
}

/// How much students are told.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Level {
    /// The verdict, the mark, and how the answer was read.
    Verdict,
    /// Also what each check found, and how the mark came about.
    Witnesses,
    /// Also patterns, listed mistakes, and where a repair would be made.
    #[default]
    Hints,
    /// Also the repair.
    Repair,
}

#[derive(Debug, Default, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct MarkingTable {
    /// A wrong answer earns nothing.
    #[serde(default)]
    pub all_or_nothing: bool,
    /// By the name of a check, its share of the points. Checks that are not named weigh 1.
    #[schemars(with = "Option<BTreeMap<String, f64>>")]
    pub weights: Setting<BTreeMap<String, Spanned<f64>>>,
    /// Marks of wrong answers are multiples of this. The default is 0.01.
    #[schemars(with = "Option<f64>")]
    pub step: Setting<f64>,
    /// Which way they are rounded.
    #[serde(default)]
    pub round: Rounding,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Rounding {
    #[default]
    Nearest,
    Down,
    Up,
}

#[derive(Debug, Default, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(crate) struct BudgetTable {
    /// Scales every allowance, up to 100. The default is 1.
    #[schemars(with = "Option<f64>")]
    pub effort: Setting<f64>,
    /// If not every word up to this length could be compared, the verdict is `review`. The default is 8.
    #[schemars(with = "Option<usize>")]
    pub min_length: Setting<usize>,
    /// Every word is compared up to this length at most. The default is 200.
    #[schemars(with = "Option<usize>")]
    pub max_length: Setting<usize>,
    /// About how many longer words are drawn. The default is 4096.
    #[schemars(with = "Option<usize>")]
    pub samples: Setting<usize>,
    /// `false`: only test words, and attempt no proof.
    pub proofs: Option<bool>,
}

/// The keys that the exercise reads, and only some kinds take.
pub(super) const SHARED_KEYS: [&str; 11] = [
    "word",
    "form",
    "start_in_body",
    "total",
    "minimal",
    "precedence",
    "max_rules",
    "max_nonterminals",
    "max_states",
    "acceptance",
    "mistake",
];

impl ExerciseFile {
    pub fn kind(&self) -> KindName {
        value(&self.kind).unwrap_or(KindName::Grammar)
    }

    /// The keys that only some kinds know, as far as they are set, with their places.
    pub fn special_keys(&self) -> impl Iterator<Item = (&'static str, std::ops::Range<usize>)> {
        fn place<T>(setting: &Setting<T>) -> Option<std::ops::Range<usize>> {
            setting.as_ref().map(Spanned::span)
        }
        let require = &self.require;
        let places = [
            place(&self.word),
            place(&require.form),
            place(&require.start_in_body),
            place(&require.total),
            place(&require.minimal),
            place(&require.precedence),
            place(&require.max_rules),
            place(&require.max_nonterminals),
            place(&require.max_states),
            place(&require.acceptance),
            self.mistake.first().map(Spanned::span),
        ];
        let shared = SHARED_KEYS.into_iter().zip(places).filter_map(|(key, place)| Some((key, place?)));
        shared.chain(self.kinds_keys.iter().cloned())
    }
}

/// A setting's value, without its place.
pub(crate) fn value<T: Clone>(setting: &Setting<T>) -> Option<T> {
    setting.as_ref().map(|spanned| spanned.get_ref().clone())
}

/// An enum value as an exercise file spells it: `PumpingWord` is `pumping-word`.
pub(crate) fn spelled(value: impl std::fmt::Debug) -> String {
    let name = format!("{value:?}");
    let parts = name
        .char_indices()
        .map(|(index, c)| format!("{}{}", if index > 0 && c.is_uppercase() { "-" } else { "" }, c.to_lowercase()));
    parts.collect()
}
