//! The kinds of exercise. Each is a folder, and a line in the list below.
//!
//! The folder has a [`Definition`], an implementation of [`Kind`], a scaffold, and its messages.

mod blind;
mod definition;
mod judgement;
mod leaps;
pub(crate) mod parsers;

pub(super) use blind::Blind;
pub(crate) use definition::{Definition, Draft};
pub(super) use definition::{Kind, prepare, wanted};
pub(super) use judgement::{Compared, Judgement, Part};

use super::outcome::Finding;
use crate::reading::notation::{Format, Passage, Span};
use crate::wording::{self as say, Message, Tongue, code};

/// rustfmt does not look into macros, so `.ci/run` names these folders to it.
macro_rules! kinds {
    ($($folder:ident: $($name:ident = $definition:ident),+;)*) => {
        $(pub(crate) mod $folder;)*

        #[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Deserialize, schemars::JsonSchema, clap::ValueEnum)]
        #[serde(rename_all = "kebab-case")]
        pub(crate) enum KindName {
            $($($name,)+)*
        }

        /// In the order of [`KindName`].
        pub(crate) const DEFINITIONS: &[Definition] = &[$($($folder::$definition,)+)*];
    };
}

kinds! {
    grammar: Grammar = DEFINITION;
    automaton: Pda = PDA, Dpda = DPDA, Nfa = NFA, Dfa = DFA;
    set: Set = DEFINITION;
    words: Words = DEFINITION;
    symbols: Symbols = DEFINITION;
    cyk: Cyk = DEFINITION;
    derivation: Derivation = DEFINITION;
    tree: Tree = DEFINITION;
    ambiguity: Ambiguity = DEFINITION;
    run: Run = DEFINITION;
    pumping_split: PumpingSplit = DEFINITION;
    pumping_word: PumpingWord = DEFINITION;
    regex: Regex = DEFINITION;
    word: Word = DEFINITION;
    membership: Membership = DEFINITION;
    choice: Choice = DEFINITION;
    decide: Decide = DEFINITION;
    operator_tree: OperatorTree = DEFINITION;
    construction: Construction = DEFINITION;
    steps: Steps = DEFINITION;
    first_follow: FirstFollow = DEFINITION;
    ll_table: LlTable = DEFINITION;
    lr_items: LrItems = DEFINITION;
    lr_table: LrTable = DEFINITION;
    trace: Trace = DEFINITION;
}

impl KindName {
    pub fn definition(self) -> &'static Definition {
        &DEFINITIONS[self as usize]
    }
}

/// The text with each `yes` or `no` in this tongue, if it follows `before` and ends a line.
fn with_decisions_in(tongue: Tongue, text: &str, before: &str) -> String {
    let keywords = [say::keyword_yes(), say::keyword_no()];
    let translated = |line: &str| {
        let own = keywords.iter().find_map(|keyword| {
            let rest = line.strip_suffix(keyword.text(Tongue::English)).filter(|rest| rest.ends_with(before))?;
            Some(format!("{rest}{}", keyword.text(tongue)))
        });
        own.unwrap_or_else(|| line.to_owned())
    };
    Vec::from_iter(text.split('\n').map(translated)).join("\n")
}

/// A part of an answer, with the line that it stands on.
fn located(text: String, place: Span, answer: &Passage) -> Message {
    match answer.format {
        Format::Jflap => say::verbatim(code(text)),
        _ => say::at_position(code(text), answer.position(place).said()),
    }
}

fn at_most(bound: usize, found: usize, noun: fn(usize) -> Message) -> Finding {
    match found <= bound {
        true => Finding::passed(say::within_bound(noun(found), bound)),
        false => Finding::failed(say::beyond_bound(noun(found), bound)),
    }
}
