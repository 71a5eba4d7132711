//! Moves as edges with a label: letters for a finite automaton, or triples of what is read, popped and pushed.

use super::raw::{RawMove, arrows};
use crate::base::Slice;
use crate::reading::notation::prose::Prose;
use crate::reading::notation::scan::{around, find_unquoted, is_name_char, run_of};
use crate::reading::notation::spelling::{ARROWS, DOUBLE_ARROWS, is_empty_word, prefix_among};

/// Courses put any of these between the three fields, and between two labels.
const SIGNS: [&str; 5] = [",", ";", "/", "|", ":"];

/// `q → r: a, ε → A`, `q --a, Z/AZ--> r`, or an arrow with its label above it.
pub(super) fn labelled_edge<'a>(line: &'a str, prose: Prose) -> Option<Vec<RawMove<'a>>> {
    let from = run_of(line, is_name_char);
    let rest = line.part(from.len()..).trim_start();
    let (to, labels) = match prefix_among(rest, ARROWS)
        .or(prefix_among(rest, &["to ", "nach "]).filter(|_| rest.contains(':')))
    {
        Some(arrow) if let Some(above) = rest.part(arrow.len()..).strip_prefix("^{") => {
            above.rsplit_once('}').map(|(labels, to)| (to.trim().trim_end_matches([',', '.']), labels))?
        }
        Some(arrow) => {
            let rest = rest.part(arrow.len()..).trim_start();
            let to = run_of(rest, is_name_char);
            let labels = rest.part(to.len()..).trim();
            // In `qaZ → qAZ (1), qbA → q (2)` the parentheses hold numbers, not a label.
            let after_number =
                labels.strip_prefix('(').map(|rest| rest.trim_start_matches(|c: char| c.is_ascii_digit()));
            if after_number.is_some_and(|rest| rest.len() > 1 && rest.starts_with(')')) {
                return None;
            }
            let enclosed = || labels.strip_prefix(['[', '(']).and_then(|inside| inside.strip_suffix([']', ')']));
            let bare = || {
                Some(labels).filter(|labels| {
                    !labels.starts_with(',')
                        && labels.contains(',')
                        && (labels.contains('/') || !arrows(labels).is_empty())
                })
            };
            (to, labels.strip_prefix(':').or_else(enclosed).or_else(bare)?)
        }
        None => {
            let (labels, to) = around(rest, find_unquoted(rest.strip_prefix('-')?, ARROWS).last()?);
            let labels = labels.trim_matches(['-', ' ']);
            (
                to.trim(),
                labels.strip_prefix(['[', '(']).and_then(|inside| inside.strip_suffix([']', ')'])).unwrap_or(labels),
            )
        }
    };
    let found = moves([from, to], labels, line, prose)?;
    Some(found.into_iter().map(|found| RawMove { is_label: true, ..found }).collect())
}

/// A label holds letters, as `a, b`, or one or more triples, as `a, Z/AZ; b, A/ε`.
fn moves<'a>([from, to]: [&'a str; 2], label: &'a str, source: &'a str, prose: Prose) -> Option<Vec<RawMove<'a>>> {
    let is_bracket = |c: char| "()[]".contains(c) && !prose.is_letter_char(c);
    let field = |text: &'a str| match text.trim() {
        // `push(A)` keeps its bracket.
        text if text.starts_with(char::is_alphabetic) && text.contains('(') => text,
        text => text.trim_matches(is_bracket).trim(),
    };
    let (mut fields, mut signs, mut rest) = (Vec::new(), Vec::new(), label.trim().trim_end_matches(';'));
    for sign in find_unquoted(rest, &[ARROWS, DOUBLE_ARROWS, &SIGNS].concat()) {
        let (before, after) = around(rest, sign);
        // A sign that is a letter stands where a field is due.
        if !(before.trim().is_empty() && prose.is_letter(sign)) {
            fields.push(field(before));
            signs.push(sign);
            rest = after;
        }
    }
    fields.push(field(rest));
    let is_read = |field: &&str| match prose.alphabet {
        Some(_) => prose.is_letter(field) || is_empty_word(field),
        None => !field.starts_with(char::is_uppercase),
    };
    // In `a Z/AZ`, only a blank stands between what is read and what is popped.
    if let ([first, push], ["/" | "->" | "→"]) = (&fields[..], &signs[..])
        && let Some((read, pop)) = first.split_once(' ').filter(|split| is_read(&split.0) || split.0 == "e")
    {
        return Some(vec![RawMove::new(&[from, read, pop.trim()], &[to, push], source)?]);
    }
    let is_list =
        signs.iter().all(|sign| [",", "|"].contains(sign)) && (fields.len() % 3 != 0 || fields.iter().all(is_read));
    if is_list || fields.len() == 2 && fields.iter().all(is_read) && !signs[0].contains(['>', '→']) {
        let is_sound = fields.len() == 1
            || prose.alphabet.is_none()
            || 2 * fields.iter().filter(|it| is_read(it)).count() > fields.len();
        return fields
            .into_iter()
            .map(|read| RawMove::new(&[from, read], &[to], source).filter(|_| is_sound))
            .collect();
    }
    let triple = |read, pop, push| RawMove::new(&[from, read, pop], &[to, push], source);
    let repeats = |period: usize| signs.chunks(period).all(|own| own.get(..2) == signs.get(..2));
    match fields[..] {
        _ if fields.len() % 3 == 0 && repeats(3) => fields.chunks(3).map(|it| triple(it[0], it[1], it[2])).collect(),
        // Only a blank stands between two labels, so one field holds a push and the next read.
        [first, ..] if fields.len() % 2 == 1 && repeats(2) => {
            let mut read = first;
            let pairs = fields[1..].chunks(2).enumerate();
            let moves = pairs.map(|(index, pair)| {
                let (push, next) =
                    if 2 * index + 3 == fields.len() { (pair[1], "") } else { pair[1].rsplit_once(' ')? };
                triple(std::mem::replace(&mut read, next), pair[0], push.trim())
            });
            moves.collect()
        }
        [ref reads @ .., pop, push]
            if !reads.is_empty()
                && reads.iter().all(is_read)
                && signs[..signs.len() - 1].iter().all(|sign| [",", "|"].contains(sign)) =>
        {
            reads.iter().map(|read| triple(read, pop, push)).collect()
        }
        _ => None,
    }
}
