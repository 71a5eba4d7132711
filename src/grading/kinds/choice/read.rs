//! Ticked options: a list of letters, a line for each option with a tick or a yes or no, or an option's own words.

use std::collections::{BTreeMap, BTreeSet};

use super::{LETTERS, say};
use crate::base::Slice;
use crate::reading::notation::answer::conclusion::vote;
use crate::reading::notation::answer::{lines, one_of};
use crate::reading::notation::reader::Reader;
use crate::reading::notation::sentence::Sentence;

type Ticked = BTreeSet<usize>;

const FILLERS: &str = "and|und|the|my|i|choose|answer|answers|option|options|choice|only|is|are|correct|right|true|solution|\
    antwort|antworten|lösung|nur|ist|sind|richtig|wahr|die|statement|statements|aussage|aussagen|both";
const REASONS: &str = "because|since|as|weil|da|denn";

fn option(name: &str, count: usize) -> Option<usize> {
    LETTERS.find(&name.to_lowercase()).filter(|&index| name.len() == 1 && index < count)
}

fn plain(text: &str) -> String {
    text.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

/// `a, c`, `ac` or `The answer is (b), because …`.
fn list(line: &str, options: &[String]) -> Option<Ticked> {
    let sentence = Sentence::new(line);
    let end = (0..sentence.len()).find(|&index| sentence.is(index, REASONS)).unwrap_or(sentence.len());
    let is_filler =
        |index: usize| sentence.is(index, FILLERS) && option(sentence.token(index), options.len()).is_none();
    let names = Vec::from_iter(
        (0..end).filter(|&index| sentence.is_name(index) && !is_filler(index)).map(|it| sentence.token(it)),
    );
    let has_other_signs = (0..end).any(|it| !sentence.is_name(it) && !",.:;()[]{}&+-*=/".contains(sentence.token(it)));
    let glued = |name: &str| name.chars().map(|c| option(&c.to_string(), options.len())).collect::<Option<Vec<_>>>();
    match names[..] {
        _ if has_other_signs => None,
        [] => (line.trim() == "{}").then(Ticked::new),
        [only] if ["none", "keine", "nothing"].contains(&only.to_lowercase().as_str()) => Some(Ticked::new()),
        [only] => glued(only).filter(|letters| letters.is_sorted_by(|a, b| a < b)).map(Ticked::from_iter),
        _ => names.iter().map(|name| option(name, options.len())).collect(),
    }
}

/// A line about one option, and whether it ticks that, if it says.
fn entry(line: &str, options: &[String]) -> Option<(usize, Option<bool>)> {
    const BOXES: [(&str, bool); 9] = [
        ("[x]", true),
        ("[X]", true),
        ("(x)", true),
        ("☒", true),
        ("☑", true),
        ("[ ]", false),
        ("[]", false),
        ("( )", false),
        ("☐", false),
    ];
    let line = line.trim_matches([' ', '|', '\t']).trim_start_matches(['-', '•', ' ']);
    let boxed =
        BOXES.iter().find_map(|(sign, tick)| Some((line.strip_prefix(sign).or(line.strip_suffix(sign))?, Some(*tick))));
    let (text, tick) = boxed.unwrap_or((line, None));
    let inside = text.trim_start().trim_start_matches('(');
    let label = inside.get(..1).and_then(|name| option(name, options.len())).map(|index| (index, inside.part(1..)));
    let label = label.filter(|it| it.1.is_empty() || it.1.starts_with([')', '.', ':', '\t', ' ']));
    let Some((index, rest)) = label.filter(|it| !it.1.starts_with(' ') || it.1.split_whitespace().count() < 3) else {
        return Some((
            options.iter().position(|option| plain(option) == plain(text) && !plain(text).is_empty())?,
            tick,
        ));
    };
    let says = |word: &str| {
        vote(word).or(match word.to_lowercase().as_str() {
            "t" | "w" | "correct" | "richtig" => Some(true),
            "f" | "wrong" | "incorrect" => Some(false),
            _ => None,
        })
    };
    let words = Vec::from_iter(
        rest.split(|c: char| c.is_whitespace() || ").:,|-=(".contains(c)).filter(|it| !it.is_empty() && *it != "is"),
    );
    // The option's own words may be copied, and a reason may follow the yes or no.
    let (own, all) = (plain(&options[index]), plain(rest));
    let said = match all.strip_prefix(&own).filter(|_| !own.is_empty()) {
        Some("") => words.last().filter(|it| plain(it).is_empty()).and_then(|it| says(it)),
        Some(_) => Some(words.last().and_then(|it| says(it))?),
        None if words.is_empty() => None,
        None => Some(says(words[0]).filter(|_| !rest.contains(" not "))?),
    };
    Some((index, tick.or(said)))
}

pub(super) fn read(reader: &mut Reader, options: &[String]) -> Option<Ticked> {
    let (mut lists, mut entries, mut unclear) = (Vec::new(), BTreeMap::new(), None);
    for line in lines(reader) {
        // `a: true, b: false` is two entries.
        let several = line
            .split([',', ';'])
            .map(|part| entry(part, options).filter(|it| it.1.is_some()))
            .collect::<Option<Vec<_>>>();
        let after_label = line.split_once(':').and_then(|sides| entry(sides.1, options)).filter(|it| it.1.is_none());
        match (several.or_else(|| Some(vec![entry(line, options)?])), list(line, options)) {
            (Some(found), _) => entries.extend(found),
            (None, Some(list)) => lists.push(list),
            (None, None)
                if let Some((only, _)) =
                    after_label.filter(|_| list(line.split(':').next().unwrap_or(line), options).is_none()) =>
            {
                lists.push([only].into());
            }
            (None, None) => {
                let sentence = Sentence::new(line);
                let names_option = |index: usize| {
                    sentence.is(index + 1, ")|:") && option(sentence.token(index), options.len()).is_some()
                };
                unclear = unclear.or((0..sentence.len()).any(names_option).then_some(line));
                reader.skip(say::skipped_line(), line);
                continue;
            }
        }
        reader.uses(line);
    }
    let has_ticks = entries.values().any(Option::is_some);
    // Options that are all copied out may be marked in some way that was lost, such as in bold.
    let is_copy = !has_ticks && entries.len() == options.len();
    let chosen = entries.iter().filter(|entry| entry.1.unwrap_or(!has_ticks)).map(|entry| *entry.0);
    if let Some(line) = unclear.filter(|_| lists.is_empty()) {
        reader.unknown_form(say::no_options_found(), line);
    }
    unclear.into_iter().for_each(|line| reader.mistrusts(line));
    // A list sums up what is said of single options.
    lists.splice(..0, (!entries.is_empty() && !is_copy).then(|| chosen.collect()));
    lists.dedup();
    if lists.len() > 1 {
        reader.unknown_form(say::options_disagree(), lines(reader).last());
    }
    one_of(lists, say::no_options_found(), reader)
}
