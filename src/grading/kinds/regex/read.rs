//! The line that holds a regular expression.

use super::say;
use crate::base::{Alphabet, Slice};
use crate::reading::notation::answer::conclusion::denies;
use crate::reading::notation::answer::{lines, one_of};
use crate::reading::notation::expression::regex_in;
use crate::reading::notation::lexer::open_brackets;
use crate::reading::notation::reader::Reader;
use crate::reading::notation::scan::{around, without_label};
use crate::reading::notation::text::stretch;
use crate::theory::automaton::Automaton;

/// The expression as it was typed, and its automaton.
pub(super) fn read<'a>(reader: &mut Reader<'a>, alphabet: &Alphabet) -> Option<(String, Automaton)> {
    let (text, prose) = (reader.text.as_str(), reader.prose());
    // An operator at the end of a line, or at the start of the next, joins the two.
    let mut joined: Vec<&str> = Vec::new();
    for line in lines(reader).map(str::trim).filter(|line| !line.starts_with("//")) {
        match joined
            .last_mut()
            .filter(|last| last.ends_with(['|', '∪']) || last.ends_with(" +") || line.starts_with(['|', '∪', '+']))
        {
            Some(last) => *last = stretch(text, last, line),
            None => joined.push(line),
        }
    }
    let (mut found, has_one_line) = (Vec::new(), lines(reader).count() == 1);
    for line in joined {
        let line = line.split(" //").next().unwrap_or(line);
        // A name or some words may stand before it.
        let after_sign = line.rsplit(['=', ':']).next().filter(|_| !alphabet.contains("=") && !alphabet.contains(":"));
        let after_words = line.split_whitespace().rfind(|chunk| prose.is_word(chunk)).map(|word| around(line, word).1);
        let candidates = [
            Some(line),
            Some(without_label(line)),
            after_sign,
            after_words.filter(|rest| rest.contains(['*', '|', '+', '∪'])),
        ];
        let bare = candidates.into_iter().flatten().map(|text| unwrapped(text, alphabet));
        let is_set = line.contains('{') && line.contains(['|', ':', 'Σ']) && !line.contains('*')
            || line.trim_start().starts_with("Σ =");
        match bare.into_iter().find(|text| regex_in(text, alphabet, false).is_ok()).filter(|_| !is_set) {
            Some(expression) if denies(around(line, expression).0) => reader.mistrusts(line),
            Some(expression) => found.push(expression),
            None if prose.word_count(line) > 1 || is_set => reader.skip(say::skipped_line(), line),
            None if open_brackets(line, |sign| alphabet.contains(sign)) != Some(0) && has_one_line => {
                regex_in(line, alphabet, false)
                    .err()
                    .into_iter()
                    .for_each(|(message, place)| reader.error(message, place));
            }
            // It may put the expressions above it together.
            None if line.contains(['=', '*', '|', '+']) => reader.mistrusts(line),
            None => {}
        }
    }
    found.iter().for_each(|expression| reader.uses(expression));
    found.first().filter(|_| found.len() > 1).into_iter().for_each(|first| reader.mistrusts(first));
    let expression = one_of(found, say::no_regex_found(), reader)?;
    let swaps_plus = expression.contains('+') && reader.falls_back(say::doubt_plus(), None);
    let finite =
        regex_in(expression, alphabet, swaps_plus).map_err(|(message, place)| reader.error(message, place)).ok()?;
    Some((Vec::from_iter(expression.split_whitespace()).join(" "), finite))
}

/// Without the quotes, anchors, full stop or `L( )` around it.
fn unwrapped<'a>(text: &'a str, alphabet: &Alphabet) -> &'a str {
    let text = text.trim().trim_end_matches(|c| c == '.' && !alphabet.contains("."));
    let inside = text.strip_prefix("L(").and_then(|rest| rest.strip_suffix(')')).filter(|_| !alphabet.contains("L"));
    let text = inside.unwrap_or(text);
    ["``", "//", "$$", "^$"].into_iter().filter(|pair| !alphabet.contains(pair.part(1..))).fold(text, |text, pair| {
        text.strip_prefix(pair.part(..1)).and_then(|rest| rest.strip_suffix(pair.part(1..))).unwrap_or(text)
    })
}
