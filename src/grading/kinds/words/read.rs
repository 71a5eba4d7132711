//! Lists of words.

use super::say;
use crate::base::{Slice, Word};
use crate::reading::notation::answer::lines;
use crate::reading::notation::lexer::names;
use crate::reading::notation::reader::Reader;
use crate::reading::notation::scan::without_label;
use crate::reading::notation::sentence::Sentence;
use crate::reading::notation::spelling::AND_WORDS;
use crate::reading::notation::word;

/// A word of a list, or its text if it has a symbol from outside the alphabet.
pub(super) type Listed = Result<Word, String>;

/// Which list a heading opens: 0 for the words inside, 1 for those outside.
fn list_of(heading: &str) -> Option<usize> {
    const LONGEST_LABEL: usize = 4;
    const OUTSIDE: &[&str] = &["outside|fuera|rejected|negative|außerhalb|draußen|∉"];
    const INSIDE: &[&str] = &[
        "inside|dentro|member|members|accepted|generated|positive|drin|innerhalb|enthalten|gehören|belong|∈",
        "in|of|zur l|language|sprache",
        "in|of the|this|der language|sprache",
    ];
    let sentence = Sentence::new(heading);
    // In a sentence, these words may be about anything.
    let labels = |words: &str| sentence.len() <= LONGEST_LABEL && sentence.has(&[words]);
    if sentence.affirms(OUTSIDE) || labels("out|not|non|no|reject|rejects|nicht|kein|keine|nein") {
        Some(1)
    } else if sentence.has(INSIDE) {
        Some(usize::from(!sentence.affirms(INSIDE)))
    } else {
        labels("in|yes|accept|accepts|ja").then_some(0)
    }
}

/// Words without a heading go to the `only` list, if just one is asked for.
pub(super) fn read(reader: &mut Reader, only: Option<usize>) -> Option<[Vec<Listed>; 2]> {
    let alphabet = reader.alphabet?;
    let mut lists = [Vec::new(), Vec::new()];
    let mut current = only;
    let parts = lines(reader).flat_map(|line| line.split(|c| c == ';' && !alphabet.contains(";"))).flat_map(claims);
    for line in parts {
        // `in: ab, aabb`, or `ab, aabb ∈ L`, or a line below a heading.
        let line = if word::read(line, alphabet).is_ok() { line } else { without_label(line) };
        let is_prose = |text: &str| {
            let text = text.split(" (").next().unwrap_or(text);
            reader.prose().word_count(text) > names(text).filter(|name| AND_WORDS.contains(name)).count()
        };
        // The task's language, copied out.
        let is_set = !alphabet.contains("{") && line.split_once('{').is_some_and(|sides| sides.1.contains(['|', ':']));
        let headed =
            line.split_once([':', '=']).filter(|sides| reader.prose().word_count(sides.1) < 3 || !is_prose(sides.1));
        let headed = headed.and_then(|(heading, items)| Some((list_of(heading)?, items)));
        let tailed = || {
            line.find(['∈', '∉']).filter(|&at| at > 0).and_then(|at| Some((list_of(line.part(at..))?, line.part(..at))))
        };
        let is_prose = is_prose(line);
        let (list, items) = match (headed.or_else(tailed), list_of(line), current) {
            (Some(found), ..) if !is_set => found,
            (None, Some(list), _) if is_prose || line.starts_with(['∈', '∉']) => (list, ""),
            (None, _, Some(list)) if !is_prose && !is_set => (list, line),
            _ => {
                reader.skip(say::skipped_line(), line);
                continue;
            }
        };
        current = Some(list);
        if !items.trim().is_empty() || line.contains(':') {
            reader.uses(line);
        }
        // The words of a sentence are not told from its examples.
        if items.is_empty() && names(line).any(|name| name.len() > 1 && word::read(name, alphabet).is_ok()) {
            reader.mistrusts(line);
        }
        for item in items_of(items, reader) {
            let listed = word::read(item, alphabet).map_err(|_| item.to_owned());
            if listed.is_err() && (reader.prose().word_count(item) > 0 || item.contains(|c: char| !c.is_alphanumeric()))
            {
                reader.mistrusts(item);
            }
            lists[list].push(listed);
        }
    }
    if current.is_none() || only.is_some() && lists.iter().all(Vec::is_empty) {
        reader.unknown_form(say::no_word_lists(), lines(reader).next());
    }
    Some(lists)
}

/// `ab ∈ L, ba ∉ L` is two claims.
fn claims(mut line: &str) -> Vec<&str> {
    let mut claims = Vec::new();
    while let Some((claim, rest)) = line.find(['∈', '∉']).and_then(|sign| {
        let tail = line.halves(sign).1;
        let joint_at = |at: usize| [",", " and ", " und "].into_iter().find(|joint| tail.part(at..).starts_with(joint));
        let end = tail.char_indices().find_map(|(at, _)| Some((at, joint_at(at)?.len())))?;
        Some((line.halves(sign + end.0).0, tail.halves(end.0 + end.1).1)).filter(|split| split.1.contains(['∈', '∉']))
    }) {
        claims.push(claim);
        line = rest;
    }
    claims.push(line);
    claims
}

/// Commas separate words. Where they are letters or missing, blanks do, unless letters need those.
fn items_of<'a>(text: &'a str, reader: &Reader<'a>) -> impl Iterator<Item = &'a str> + use<'a> {
    let is_sign = |sign: &str| !reader.is_letter(sign);
    let text = text.trim().trim_end_matches(|c| c == '.' && is_sign("."));
    let text =
        text.strip_prefix('{').and_then(|inside| inside.strip_suffix('}')).filter(|_| is_sign("{")).unwrap_or(text);
    let has_words = reader.alphabet.is_some_and(|alphabet| alphabet.has_words());
    let pieces: Vec<&str> = match () {
        _ if !is_sign(",") => text.split(", ").collect(),
        _ if text.contains(',') || has_words || text.contains('^') => text.split(',').collect(),
        _ if text.contains(" (") && is_sign("(") => vec![text],
        _ => text.split_whitespace().collect(),
    };
    let has_remarks = is_sign("(");
    let pieces = pieces.into_iter().flat_map(|piece| piece.split(" and ")).flat_map(|piece| piece.split(" und "));
    let pieces = pieces.map(move |piece| piece.split(" (").next().filter(|_| has_remarks).unwrap_or(piece).trim());
    let pieces = pieces.map(move |piece| if has_words { piece } else { without_lead(piece) });
    pieces.filter(|piece| !piece.is_empty() && !AND_WORDS.contains(piece))
}

/// `e.g. ab`, `also ab`, `the empty word`.
fn without_lead(item: &str) -> &str {
    const LEADS: [&str; 9] = ["e.g.", "z.B.", "also", "but", "the", "and", "auch", "aber", "das"];
    item.split_once(' ').filter(|split| LEADS.contains(&split.0)).map_or(item, |split| split.1.trim_start())
}
