//! The tables that describe a language: the target, its operands, and expected mistakes.

use schemars::JsonSchema;
use serde::Deserialize;
use toml::Spanned;

use super::Setting;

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
