//! Regular expressions and set-builder notation, which share their words and exponents.
//!
//! The parser descends recursively and backtracks, straight on the text: whether `0` is a letter or
//! a number, and what `|` means, depends on where it stands.

mod condition;
pub(crate) mod family;
mod formula;
mod lower;
mod number;
mod on_numbers;
mod on_words;
mod parser;
pub(crate) mod print;
mod set;
mod word;

pub(crate) use formula::Piece;
pub(crate) use set::explain;

use self::parser::Parser;
use super::prose::Prose;
use super::reader::Reader;
use super::scan::without_label;
use crate::base::{Alphabet, Slice};
use crate::theory::automaton::Automaton;
use crate::theory::set::Set;
use crate::wording::{self as say, Message, codes};

/// A textbook regular expression, as a finite automaton.
pub(super) fn regex(reader: &mut Reader) -> Option<Automaton> {
    let text = reader.text.as_str().trim();
    let text = text.strip_prefix("regex:").unwrap_or(text);
    let letters = || text.chars().filter(|c| c.is_alphanumeric() && !"ελΛΣ".contains(*c)).map(String::from).collect();
    let alphabet = reader.alphabet.cloned().unwrap_or_else(letters);
    regex_in(text, &alphabet, false).map_err(|(message, place)| reader.error(message, place)).ok()
}

/// With `swaps_plus`, a `+` between two operands has the meaning that the rules do not give it.
pub(crate) fn regex_in<'a>(
    text: &'a str,
    alphabet: &'a Alphabet,
    swaps_plus: bool,
) -> Result<Automaton, (Message, &'a str)> {
    let mut parser = Parser::new(text, alphabet, true);
    parser.has_bars ^= swaps_plus;
    parser.choice().and_then(|choice| parser.end().and_then(|()| parser.automaton(&choice, text)))
}

/// Whether a text is meant as a set and not as rules or moves.
pub(super) fn is_set(text: &str) -> bool {
    // Within a clause, an arrow is an implication.
    let is_outside = |at: usize| {
        text.part(..at).matches('{').count() <= text.part(..at).matches('}').count() || !text.part(..at).contains('|')
    };
    let has_arrow = super::spelling::ARROWS.iter().any(|arrow| text.find(arrow).is_some_and(is_outside));
    let is_set_line = |line: &str| {
        let lead = line.split('{').next().unwrap_or(line).trim();
        line.contains('{') && (lead.is_empty() || lead.starts_with('L') && lead.ends_with('='))
    };
    !has_arrow && !text.contains('δ') && content_lines(text).next().is_some_and(is_set_line)
}

/// `#` and `%` are signs here, so only `//` begins a comment.
fn content_lines(text: &str) -> impl Iterator<Item = &str> {
    text.lines().map(|line| without_label(line).trim_end()).filter(|line| !line.is_empty() && !line.starts_with("//"))
}

/// Without an alphabet, the first Latin letters and the binary digits are letters where they stand as such.
fn assumed_alphabet(text: &str, reader: &mut Reader) -> Alphabet {
    let words = text.split(|c: char| !c.is_alphabetic()).filter(|word| !parser::is_keyword(word));
    let mut letters: Vec<char> = words.flat_map(str::chars).filter(|c| "abcd".contains(*c)).collect();
    if letters.is_empty() {
        letters.extend(['0', '1']);
    }
    letters.sort_unstable();
    let alphabet: Alphabet = letters.into_iter().map(String::from).collect();
    reader.note(say::assumed_alphabet(codes(alphabet.names())), None);
    alphabet
}

/// Where the set begins in its line, after a name or some words.
fn lead(line: &str, prose: Prose) -> usize {
    let opening = line.find(['{', '∅']).unwrap_or(line.len());
    let before = line.part(..opening);
    // The signs of a clause without braces are its own.
    let name = before.part(
        ..before.find(['^', '|']).filter(|_| prose.word_count(before) == 0 || opening == line.len()).unwrap_or(opening),
    );
    let is_operation = before.trim().trim_start_matches("the ").starts_with("complement of");
    match name.rfind(['=', ':']) {
        Some(sign) => sign + 1,
        None if is_operation => before.find("complement").unwrap_or(0),
        None if prose.word_count(name) > 0 => opening,
        None => 0,
    }
}

pub(super) fn formula(text: &str, alphabet: &Alphabet) -> Option<Vec<Piece>> {
    let text = text.trim();
    formula::formula(text, text.part(lead(text.lines().next()?, Prose { alphabet: Some(alphabet) })..), alphabet)
}

pub(super) fn set(reader: &mut Reader) -> Option<Set> {
    let text = reader.text.as_str();
    let lines: Vec<&str> = content_lines(text).collect();
    let is_declaration = |line: &str| !super::declaration::declarations(line).is_empty() && !line.contains('|');
    let holds_set =
        |line: &&str| line.replace("^{", "").replace("_{", "").contains(['{', '∅']) && !is_declaration(line);
    let first = lines.iter().position(holds_set).or_else(|| lines.iter().position(|line| line.contains(['*', '^'])));
    let Some(first) = first else {
        reader.unknown_form(say::no_set_found(), lines.first().copied());
        return None;
    };
    let source = text.part(super::text::offset(text, lines[first]) + lead(lines[first], reader.prose())..);

    let alphabet = reader.alphabet.cloned().unwrap_or_else(|| assumed_alphabet(source, reader));
    let mut parser = Parser::new(source, &alphabet, false);
    parser.naturals_start_at_one = source.contains(['N', 'ℕ']) && reader.falls_back(say::doubt_naturals(), None);
    let set = parser.whole_set().and_then(|set| parser.end_of_line().map(|()| set));
    // Sets are written in too many ways to tell a slip from one that we do not know.
    let set = set.map_err(|(message, place)| reader.unknown_form(message, place)).ok()?;
    reader.uses(parser.since(source));
    for line in lines[..first].iter().copied().filter(|line| !is_declaration(line)).chain(content_lines(parser.rest)) {
        match holds_set(&line) && line.contains(['|', ':']) || line.starts_with(['∪', '∩', '∖', '=']) {
            true => reader.unknown_form(say::beyond_notation(say::code(line)), line),
            false => reader.skip(say::skipped_line(), line),
        }
    }
    Some(set)
}
