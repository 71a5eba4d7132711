//! The keys of an exercise file.

use std::collections::BTreeMap;

use clap::ValueEnum;
use serde::Deserialize;
use toml::Spanned;

use crate::automaton::Acceptance;
use crate::grammar::form::Form;
use crate::grammar::{Indexing, Order};
use crate::wording::{Tongue, codes};

/// A value that may be missing, with its place in the file.
pub(crate) type Setting<T> = Option<Spanned<T>>;

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct ExerciseFile {
    pub title: Option<String>,
    pub kind: Setting<KindName>,
    pub points: Setting<f64>,
    pub statement: Option<String>,
    pub alphabet: Setting<Letters>,
    #[serde(default)]
    pub files: Vec<String>,
    pub target: Setting<LanguageTable>,
    #[serde(default)]
    pub languages: BTreeMap<String, Spanned<LanguageTable>>,
    pub word: Setting<String>,
    pub inside: Setting<usize>,
    pub outside: Setting<usize>,
    pub property: Setting<Property>,
    pub index: Setting<Indexing>,
    pub order: Setting<Order>,
    pub pumping_length: Setting<usize>,
    #[serde(default)]
    pub require: Require,
    #[serde(default)]
    pub budget: BudgetTable,
    pub lang: Option<Tongue>,
    #[serde(default)]
    pub feedback: Level,
    #[serde(default)]
    pub marking: MarkingTable,
    #[serde(default)]
    pub mistake: Vec<Spanned<MistakeTable>>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum KindName {
    #[default]
    Grammar,
    Pda,
    Dpda,
    Nfa,
    Dfa,
    Set,
    Words,
    Symbols,
    Cyk,
    Derivation,
    Tree,
    Ambiguity,
    Run,
    PumpingSplit,
    PumpingWord,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Property {
    Nullable,
    Productive,
    Reachable,
    Useless,
}

/// What `form` can ask for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(try_from = "String")]
pub(crate) enum Demand {
    Form(Form),
    Unambiguous,
    Ll1,
    Lr1,
}

impl Demand {
    pub fn all() -> impl Iterator<Item = Self> {
        Form::value_variants().iter().copied().map(Self::Form).chain([Self::Unambiguous, Self::Ll1, Self::Lr1])
    }

    pub fn name(self) -> String {
        if let Self::Form(form) = self { spelled(form) } else { spelled(self) }
    }
}

impl TryFrom<String> for Demand {
    type Error = String;

    /// The error is worded as serde's own, so that it gets the same suggestions.
    fn try_from(name: String) -> Result<Self, String> {
        let unknown = || format!("unknown variant `{name}`, expected one of {}", codes(Self::all().map(Self::name)));
        Self::all().find(|demand| demand.name() == name).ok_or_else(unknown)
    }
}

#[derive(Debug, Deserialize)]
#[serde(
    untagged,
    expecting = "the alphabet must be a list of texts, such as [\"0\", \"1\"], or one text, such as \"01\""
)]
pub(crate) enum Letters {
    Characters(String),
    Symbols(Vec<String>),
}

/// The ways to describe a language, in the order in which they are preferred for comparing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum DescriptionKey {
    Grammar,
    Dpda,
    Pda,
    Nfa,
    Regex,
    Combine,
    Set,
}

/// Each way to describe a language, with its text and its file.
pub(crate) type Descriptions<'a> = [(DescriptionKey, &'a Setting<String>, &'a Setting<String>); 7];

/// A table that describes a language and has further keys. `#[serde(flatten)]` would lose the places.
macro_rules! describing {
    ($name:ident { $($further:tt)* }) => {
        #[derive(Debug, Deserialize)]
        #[serde(deny_unknown_fields)]
        pub(crate) struct $name {
            grammar: Setting<String>,
            grammar_file: Setting<String>,
            dpda: Setting<String>,
            dpda_file: Setting<String>,
            pda: Setting<String>,
            pda_file: Setting<String>,
            nfa: Setting<String>,
            nfa_file: Setting<String>,
            regex: Setting<String>,
            regex_file: Setting<String>,
            combine: Setting<String>,
            set: Setting<String>,
            set_file: Setting<String>,
            $($further)*
        }

        impl $name {
            pub fn descriptions(&self) -> Descriptions<'_> {
                [
                    (DescriptionKey::Grammar, &self.grammar, &self.grammar_file),
                    (DescriptionKey::Dpda, &self.dpda, &self.dpda_file),
                    (DescriptionKey::Pda, &self.pda, &self.pda_file),
                    (DescriptionKey::Nfa, &self.nfa, &self.nfa_file),
                    (DescriptionKey::Regex, &self.regex, &self.regex_file),
                    (DescriptionKey::Combine, &self.combine, &None),
                    (DescriptionKey::Set, &self.set, &self.set_file),
                ]
            }
        }
    };
}

describing!(LanguageTable {
    #[serde(default)]
    pub accept: Vec<Spanned<String>>,
    #[serde(default)]
    pub reject: Vec<Spanned<String>>,
    #[serde(default)]
    pub ignore_empty_word: bool,
    #[serde(default)]
    pub given: Vec<Spanned<DescriptionKey>>,
});

describing!(MistakeTable {
    pub message: String,
    pub points: Setting<f64>,
});

/// How much students are told.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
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

#[derive(Debug, Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct MarkingTable {
    #[serde(default)]
    pub all_or_nothing: bool,
    pub weights: Setting<BTreeMap<String, Spanned<f64>>>,
    pub step: Setting<f64>,
    #[serde(default)]
    pub round: Rounding,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Rounding {
    #[default]
    Nearest,
    Down,
    Up,
}

#[derive(Debug, Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Require {
    pub form: Setting<Vec<Demand>>,
    pub start_in_body: Setting<bool>,
    pub total: Setting<bool>,
    pub max_rules: Setting<usize>,
    pub max_nonterminals: Setting<usize>,
    pub max_states: Setting<usize>,
    pub acceptance: Setting<Acceptance>,
}

#[derive(Debug, Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct BudgetTable {
    pub effort: Setting<f64>,
    pub min_length: Setting<usize>,
    pub max_length: Setting<usize>,
    pub samples: Setting<usize>,
}

impl ExerciseFile {
    /// The keys that only some kinds know, as far as they are set, with their places.
    pub fn special_keys(&self) -> impl Iterator<Item = (&'static str, std::ops::Range<usize>)> {
        fn place<T>(setting: &Setting<T>) -> Option<std::ops::Range<usize>> {
            setting.as_ref().map(Spanned::span)
        }
        let require = &self.require;
        [
            ("word", place(&self.word)),
            ("inside", place(&self.inside)),
            ("outside", place(&self.outside)),
            ("property", place(&self.property)),
            ("index", place(&self.index)),
            ("order", place(&self.order)),
            ("pumping_length", place(&self.pumping_length)),
            ("form", place(&require.form)),
            ("start_in_body", place(&require.start_in_body)),
            ("total", place(&require.total)),
            ("max_rules", place(&require.max_rules)),
            ("max_nonterminals", place(&require.max_nonterminals)),
            ("max_states", place(&require.max_states)),
            ("acceptance", place(&require.acceptance)),
            ("mistake", self.mistake.first().map(Spanned::span)),
        ]
        .into_iter()
        .filter_map(|(key, place)| Some((key, place?)))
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
