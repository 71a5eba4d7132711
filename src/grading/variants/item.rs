//! What one string of an exercise file means to its variants.

use toml::Spanned;

use crate::base::{Alphabet, Word};
use crate::grading::exercise::schema::DescriptionKey;
use crate::grading::exercise::{Described, Exercise, Place, read_word};
use crate::reading::notation::convention::Convention;
use crate::theory::automaton::Automaton;
use crate::theory::grammar::Grammar;
use crate::theory::language::Description;
use crate::theory::set::Set;

#[derive(Clone)]
pub(super) enum Item {
    /// One letter of the alphabet, or all.
    Letters(String),
    /// `part` is the first that has it. It is asked about, or only an example.
    Word {
        word: Word,
        alphabet: Alphabet,
        part: usize,
        is_asked: bool,
    },
    Grammar {
        grammar: Grammar,
        is_shown: bool,
    },
    Automaton(Automaton, Convention),
    Regex(Automaton, String),
    Set(Set, String),
    /// Beside a statement it is only a name, and keeps letters that cannot be replaced.
    Title(String),
    /// What all students read.
    Prose(String),
    /// What a student reads after an expected mistake.
    Remark(String),
    /// An answer, a cell or an operator. It may speak of the nonterminals of the task.
    Formula {
        text: String,
        has_names: bool,
    },
}

impl Item {
    pub fn is_grammar(&self) -> bool {
        matches!(self, Self::Grammar { .. })
    }
}

/// Those of one part.
pub(super) fn collect<'a>(
    exercise: &'a Exercise,
    part: usize,
    strings: &'a [(String, Spanned<String>)],
) -> impl Iterator<Item = (Place, Item)> + 'a {
    let further = exercise.further_descriptions();
    let task = exercise.task(crate::wording::verbatim(""), Vec::new());
    let shows_grammar = task.given.iter().any(|it| it.key == Some(DescriptionKey::Grammar) || !it.diagrams.is_empty());
    let described = move |string: &Spanned<String>| {
        let mut all = exercise.descriptions.iter().map(|it| (it, true)).chain(further.iter().map(|it| (it, false)));
        let (Described { key: kind, description, written, .. }, is_target) =
            all.find(|it| it.0.place == string.span())?;
        Some(match (kind, description.clone()) {
            (DescriptionKey::Combine, _) => return None,
            (DescriptionKey::Regex, Description::Automaton(automaton)) => Item::Regex(automaton, written.clone()?),
            (_, Description::Automaton(automaton)) => Item::Automaton(automaton, exercise.convention.clone()),
            (_, Description::Grammar(grammar)) => Item::Grammar { grammar, is_shown: is_target && shows_grammar },
            (_, Description::Set(set)) => Item::Set(set, string.get_ref().clone()),
        })
    };
    let is_listed = strings.iter().filter(|it| it.0 == "alphabet").count() > 1;
    let item = move |(key, string): &(String, Spanned<String>)| {
        let text = string.get_ref().clone();
        let item = match key.as_str() {
            "alphabet" if exercise.alphabet.has_words() && !is_listed => Item::Formula { text, has_names: false },
            "alphabet" => (text.len() == 1 || !is_listed).then_some(Item::Letters(text))?,
            "word" | "words" | "accept" | "reject" => {
                let word = read_word(&exercise.source, string, &exercise.alphabet).ok()?;
                Item::Word { word, alphabet: exercise.alphabet.clone(), part, is_asked: key.starts_with("word") }
            }
            "title" if exercise.keys.statement.is_some() || exercise.source.lead().is_some() => Item::Title(text),
            "title" | "statement" | "options" => Item::Prose(text),
            // An option may be named by its text, which then has to change with it.
            "right" if text.chars().count() > 1 => Item::Prose(text),
            "message" => Item::Remark(text),
            "solution" | "text" | "blanks" | "precedence" => {
                Item::Formula { text, has_names: !exercise.kind().definition().asks_for_language }
            }
            _ => described(string)?,
        };
        Some((Place::of(string), item))
    };
    strings.iter().filter_map(item)
}
