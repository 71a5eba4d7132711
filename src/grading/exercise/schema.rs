//! The keys of an exercise file.

use std::collections::BTreeMap;

use clap::ValueEnum;
use schemars::JsonSchema;
use serde::Deserialize;
use serde_json::json;
use toml::Spanned;

use crate::grading::kinds::{DEFINITIONS, KindName};
use crate::reading::notation::convention::Convention;
use crate::theory::automaton::Acceptance;
use crate::theory::grammar::form::Form;
use crate::theory::grammar::parsing::Method;
use crate::wording::{Tongue, codes};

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

/// For editors: the keys above, and those of all kinds.
pub(crate) struct WholeFile;

impl JsonSchema for WholeFile {
    fn schema_name() -> std::borrow::Cow<'static, str> {
        ExerciseFile::schema_name()
    }

    fn json_schema(generator: &mut schemars::SchemaGenerator) -> schemars::Schema {
        let mut schema = ExerciseFile::json_schema(generator);
        let mut properties = schema.get("properties").and_then(|it| it.as_object()).cloned().unwrap_or_default();
        let own = DEFINITIONS.iter().filter_map(|kind| kind.schema?(generator).get("properties")?.as_object().cloned());
        for (key, value) in own.flatten() {
            // Kinds may mean different things by one key.
            let other = properties.remove(&key).filter(|other| *other != value);
            properties.insert(key, other.map_or(value.clone(), |other| json!({ "anyOf": [other, value] })));
        }
        let mut of_part = properties.clone();
        let on = "The label of an earlier part. This one works on the student's own answer to it.";
        of_part.insert("on".to_owned(), json!({ "description": on, "type": "string" }));
        let part = json!({
            "description": "The parts of a problem. Each inherits the keys that it does not set.",
            "type": "array",
            "items": { "type": "object", "properties": of_part, "additionalProperties": false },
        });
        properties.insert("part".to_owned(), part);
        schema.insert("properties".to_owned(), properties.into());
        schema
    }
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

/// What `form` can ask for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(try_from = "String")]
pub(crate) enum Demand {
    Form(Form),
    Unambiguous,
    /// The parser never has a choice.
    Parser(Method),
    /// An s-grammar.
    Simple,
}

impl Demand {
    pub fn all() -> impl Iterator<Item = Self> {
        let forms = Form::value_variants().iter().copied().map(Self::Form);
        forms.chain([Self::Unambiguous]).chain(Method::all().map(Self::Parser)).chain([Self::Simple])
    }

    pub fn name(self) -> String {
        match self {
            Self::Form(form) => spelled(form),
            Self::Parser(method) => method.key(),
            _ => spelled(self),
        }
    }
}

impl JsonSchema for Demand {
    fn schema_name() -> std::borrow::Cow<'static, str> {
        "Form".into()
    }

    fn json_schema(_: &mut schemars::SchemaGenerator) -> schemars::Schema {
        schemars::json_schema!({ "type": "string", "enum": Self::all().map(Self::name).collect::<Vec<_>>() })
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

#[derive(Debug, Deserialize, JsonSchema)]
#[serde(
    untagged,
    expecting = "the alphabet must be a list of texts, such as [\"0\", \"1\"], or one text, such as \"01\""
)]
pub(crate) enum Letters {
    Characters(String),
    Symbols(Vec<String>),
}

/// The ways to describe a language, in the order in which they are preferred for comparing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, JsonSchema)]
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
        #[derive(Debug, Deserialize, JsonSchema)]
        #[serde(deny_unknown_fields)]
        pub(crate) struct $name {
/// A grammar, such as "S -> a S b | ε".
            #[schemars(with = "Option<String>")]
            grammar: Setting<String>,
/// A file that holds the `grammar`, relative to this one.
            #[schemars(with = "Option<String>")]
            grammar_file: Setting<String>,
/// A deterministic pushdown automaton.
            #[schemars(with = "Option<String>")]
            dpda: Setting<String>,
/// A file that holds the `dpda`, relative to this one.
            #[schemars(with = "Option<String>")]
            dpda_file: Setting<String>,
/// A pushdown automaton.
            #[schemars(with = "Option<String>")]
            pda: Setting<String>,
/// A file that holds the `pda`, relative to this one.
            #[schemars(with = "Option<String>")]
            pda_file: Setting<String>,
/// A finite automaton.
            #[schemars(with = "Option<String>")]
            nfa: Setting<String>,
/// A file that holds the `nfa`, relative to this one.
            #[schemars(with = "Option<String>")]
            nfa_file: Setting<String>,
/// A textbook regular expression, such as "(a|b)*abb".
            #[schemars(with = "Option<String>")]
            regex: Setting<String>,
/// A file that holds the `regex`, relative to this one.
            #[schemars(with = "Option<String>")]
            regex_file: Setting<String>,
/// A formula over the tables under `languages`, such as "intersect(star(A), R)".
            #[schemars(with = "Option<String>")]
            combine: Setting<String>,
/// Set-builder notation, such as "{ a^n b^n | n >= 0 }".
            #[schemars(with = "Option<String>")]
            set: Setting<String>,
/// A file that holds the `set`, relative to this one.
            #[schemars(with = "Option<String>")]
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
/// Words that are in the language.
    #[serde(default)]
    #[schemars(with = "Vec<String>")]
    pub accept: Vec<Spanned<String>>,
/// Words that are not.
    #[serde(default)]
    #[schemars(with = "Vec<String>")]
    pub reject: Vec<Spanned<String>>,
/// Compare without the empty word.
    #[serde(default)]
    pub ignore_empty_word: bool,
/// The descriptions that students may see. All else is secret.
    #[serde(default)]
    #[schemars(with = "Vec<DescriptionKey>")]
    pub given: Vec<Spanned<DescriptionKey>>,
/// Students see the grammar as syntax diagrams, and not its rules.
    #[serde(default)]
    pub diagram: bool,
});

describing!(MistakeTable {
/// What a student who makes this mistake is told.
    pub message: String,
    /// What it earns, in place of the usual partial credit.
    #[schemars(with = "Option<f64>")]
    pub points: Setting<f64>,
});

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
pub(crate) struct Require {
    /// The forms that a grammar has to have.
    #[schemars(with = "Option<Vec<Demand>>")]
    pub form: Setting<Vec<Demand>>,
    /// `false`: the start symbol may be in no body.
    #[schemars(with = "Option<bool>")]
    pub start_in_body: Setting<bool>,
    /// Every state needs a move for every letter.
    #[schemars(with = "Option<bool>")]
    pub total: Setting<bool>,
    /// A deterministic finite automaton has to have the fewest states.
    #[schemars(with = "Option<bool>")]
    pub minimal: Setting<bool>,
    /// How the trees of a grammar have to group operators, the weakest first: ["left + -", "left * /", "right ^"].
    #[schemars(with = "Option<Vec<String>>")]
    pub precedence: Setting<Vec<Spanned<String>>>,
    /// Each alternative counts as a rule.
    #[schemars(with = "Option<usize>")]
    pub max_rules: Setting<usize>,
    /// The most nonterminals that a grammar may have.
    #[schemars(with = "Option<usize>")]
    pub max_nonterminals: Setting<usize>,
    /// The most states that an automaton may have.
    #[schemars(with = "Option<usize>")]
    pub max_states: Setting<usize>,
    /// How an automaton has to accept; also the mode of one that states none.
    #[schemars(with = "Option<Acceptance>")]
    pub acceptance: Setting<Acceptance>,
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
