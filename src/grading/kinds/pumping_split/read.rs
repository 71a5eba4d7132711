//! A word in five parts, as `u = a; v = a; w = ε; x = b; y = b` or as a list.

use std::rc::Rc;

use super::say;
use crate::base::{Letter, OrderedMap, OrderedSet, Slice, Word};
use crate::reading::notation::answer::lines;
use crate::reading::notation::expression::family;
use crate::reading::notation::reader::Reader;
use crate::reading::notation::scan::around;
use crate::reading::notation::word;
use crate::theory::set::Clause;
use crate::wording::code;

pub(crate) struct Split {
    pub names: [char; 5],
    pub parts: [Word; 5],
}

const NAMINGS: [[char; 5]; 2] = [['u', 'v', 'w', 'x', 'y'], ['u', 'v', 'x', 'y', 'z']];

/// One of the five, which may be in terms of a number, as `a^(n-1)` is.
#[derive(Clone)]
enum Part {
    Word(Word),
    Family(Rc<Clause>),
}

pub(super) fn read<'a>(reader: &mut Reader<'a>, whole: &[Letter]) -> Option<Split> {
    let (alphabet, prose) = (reader.alphabet?, reader.prose());
    let cut = |text: &'a str| {
        word::read(text, alphabet).map(Part::Word).or_else(|unknown| {
            let shorter = text.split([',', ';', '.']).next().unwrap_or(text).split(" (").next().unwrap_or(text);
            let first_word = shorter.split_whitespace().find(|chunk| prose.is_word(chunk));
            let shorter = first_word.map_or(shorter, |word| around(shorter, word).0);
            let family =
                || family::parse(shorter, alphabet).filter(|_| shorter.contains('^')).map(|it| Part::Family(it.into()));
            word::read(shorter, alphabet).map(Part::Word).ok().or_else(family).ok_or(unknown)
        })
    };
    // The last value that is a word counts, since `z = uvwxy` or `w = aabb` may come first.
    let mut values: OrderedMap<char, Result<Part, &str>> = OrderedMap::default();
    let mut listed = Vec::new();
    for line in lines(reader).flat_map(|line| line.split(". ")) {
        // Once all parts are there, a sentence about one or two of them only discusses the split.
        let own = assignments(line);
        let is_complete = NAMINGS.iter().any(|names| names.iter().all(|name| matches!(values.get(name), Some(Ok(_)))));
        if is_complete && own.len() < 3 && prose.word_count(line) > 2 {
            continue;
        }
        for (name, value) in own {
            let part = cut(value);
            if !matches!(values.get(&name), Some(Ok(_))) || part.is_ok() {
                reader.uses(line);
                values.insert(name, part);
            }
        }
        let list = line.rsplit(['=', ':']).next().unwrap_or(line).trim();
        let list = list.trim_matches(|c: char| "().".contains(c) && !alphabet.contains(c.encode_utf8(&mut [0; 4])));
        let items: Vec<&str> = list.split([',', '|', '·', ';']).collect();
        if let Some(parts) = Some(items)
            .filter(|items| items.len() == 5)
            .and_then(|items| items.into_iter().map(|it| cut(it).ok()).collect())
        {
            reader.uses(line);
            listed.push((NAMINGS[0], Ok(parts)));
        }
    }
    let named = NAMINGS.into_iter().filter_map(|names| {
        let parts = names.iter().map(|name| values.get(name).cloned()).collect::<Option<Vec<_>>>()?;
        Some((names, parts.into_iter().collect::<Result<Vec<Part>, _>>()))
    });
    let mut splits: Vec<_> =
        named.chain(listed).map(|(names, parts)| (names, parts.map(|parts| spelled_out(&parts, whole)))).collect();
    splits.sort_by_key(|(_, parts)| (parts.is_err(), !matches!(parts, Ok(Some(parts)) if parts.concat() == whole)));
    match splits.into_iter().next() {
        Some((names, Ok(Some(parts)))) => return Some(Split { names, parts: parts.try_into().ok()? }),
        Some((_, Err(unknown))) if unknown.starts_with(char::is_alphanumeric) => {
            reader.error(say::foreign_letter(code(unknown), alphabet.names().collect::<Vec<_>>().join(", ")), unknown)
        }
        Some((_, Ok(None))) => reader.unknown_form(say::split_is_open(), lines(reader).next()),
        Some((_, Err(_))) | None => reader.unknown_form(say::no_split_found(), lines(reader).next()),
    }
    None
}

/// The parts for the value of their one number at which they spell the word. `None` if that does not settle them.
fn spelled_out(parts: &[Part], whole: &[Letter]) -> Option<Vec<Word>> {
    let numbers: OrderedSet<&String> = parts
        .iter()
        .filter_map(|part| if let Part::Family(it) = part { it.written.counters.first() } else { None })
        .collect();
    let at = |value: usize| -> Option<Vec<Word>> {
        let word = |part: &Part| match part {
            Part::Word(word) => Some(word.clone()),
            Part::Family(family) => family.instance(value),
        };
        parts.iter().map(word).collect()
    };
    let fitting =
        || (0..=2 * whole.len()).filter_map(at).filter(|parts| parts.concat() == whole).take(2).collect::<Vec<_>>();
    match numbers.len() {
        0 => at(0),
        1 => <[_; 1]>::try_from(fitting()).ok().map(|[only]| only),
        _ => None,
    }
}

/// Each `u = …` of a line, with the text up to the next. In `u = y = ε`, both get the last value.
fn assignments(line: &str) -> Vec<(char, &str)> {
    let signs = line.match_indices(['=', ':']).filter_map(|(sign, _)| {
        let before = line.part(..sign).trim_end();
        let name = before.chars().next_back().filter(|name| ('u'..='z').contains(name))?;
        let start = before.len() - 1;
        (!before.part(..start).ends_with(|c: char| c.is_alphanumeric() || "|^".contains(c))).then_some((
            name,
            start,
            sign + 1,
        ))
    });
    let mut found: Vec<(char, &str)> = Vec::new();
    let mut end = line.len();
    for (name, start, after) in signs.rev() {
        let value = line.part(after..end).trim_start_matches('=');
        found.push((name, found.last().filter(|_| value.trim().is_empty()).map_or(value, |next| next.1)));
        end = start;
    }
    found.reverse();
    found
}
