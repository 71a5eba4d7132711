//! The ways in which an alphabet is written.

use super::Source;
use super::schema::{ExerciseFile, Letters, Setting};
use crate::Error;
use crate::base::Alphabet;
use crate::reading::limits;
use crate::reading::notation::{Expect, Passage};
use crate::theory::language::Description;
use crate::wording::{self as say, code};

/// The letters of a text such as `ab`, `a b` or `a, b`.
pub(crate) fn letters_of(text: &str) -> Vec<String> {
    match text.trim().contains(char::is_whitespace) {
        true => text
            .split_whitespace()
            .map(|name| name.strip_suffix(',').filter(|rest| !rest.is_empty()).unwrap_or(name).to_owned())
            .collect(),
        false => text.trim().chars().map(String::from).collect(),
    }
}

/// The letters of `a,b` or `{a, b}`. But in `(,)` the comma may be one, which the target shows.
fn listed_letters(text: &str, keys: &ExerciseFile) -> Option<Vec<String>> {
    let inside = text.trim().strip_prefix('{').and_then(|rest| rest.strip_suffix('}')).unwrap_or(text);
    let names = Vec::from_iter(inside.split(',').map(|name| name.trim().to_owned()));
    if names.len() < 2 || names.iter().any(|name| name.chars().count() != 1) {
        return None;
    }
    let all: Alphabet = letters_of(text).into_iter().collect();
    let has_comma = |(_, text, file): (_, &Setting<String>, &Setting<String>)| {
        let expect = Expect { alphabet: Some(&all), ..Expect::default() };
        let read = text
            .as_ref()
            .map(|text| (text.get_ref(), Passage::of_text(text.get_ref(), Some(&all)).description(expect)));
        let is_comma = |&letter: &_| all.letter(",") == Some(letter);
        match read {
            None => file.is_some(),
            Some((text, _)) if text.contains("\",\"") || text.contains("','") => true,
            Some((_, read)) => read.is_ok_and(|read| match read.value.value {
                Description::Grammar(grammar) => {
                    grammar.rules().flat_map(|rule| &rule.body).filter_map(|it| it.letter()).any(|it| is_comma(&it))
                }
                Description::Automaton(automaton) => automaton.moves().flat_map(|step| &step.read).any(is_comma),
                Description::Set(_) => false,
            }),
        }
    };
    let mut tables = keys.target.iter().chain(keys.languages.values());
    let is_comma_a_letter = text.matches(',').count() == 1
        && all.contains(",")
        && tables.any(|table| table.get_ref().descriptions().into_iter().any(has_comma));
    (!is_comma_a_letter).then_some(names)
}

pub(super) fn alphabet(source: &Source, keys: &ExerciseFile) -> Result<Alphabet, Error> {
    let letters = keys.alphabet.as_ref().ok_or_else(|| source.fault(say::missing_alphabet(), None))?;
    let names = match letters.get_ref() {
        Letters::Characters(text) => listed_letters(text, keys).unwrap_or_else(|| letters_of(text)),
        Letters::Symbols(names) => names.clone(),
    };
    let mut alphabet = Alphabet::default();
    for name in &names {
        let is_bad = name.is_empty()
            || name == "ε"
            || name.trim() != name
            || name.len() > limits::NAME_BYTES
            || name.contains(char::is_control);
        if is_bad || alphabet.contains(name) {
            let message = if is_bad { say::bad_letter(code(name)) } else { say::repeated_letter(code(name)) };
            return Err(source.fault(message, letters.span()));
        }
        alphabet.intern(name);
    }
    if names.is_empty() { Err(source.fault(say::empty_alphabet(), letters.span())) } else { Ok(alphabet) }
}
