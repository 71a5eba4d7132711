//! Names that constructions make of other names: sets of states, pairs of states, and triples.

use crate::base::Slice;
use crate::reading::notation::Text;
use crate::reading::notation::scan::{is_name_char, list_items};

const LONGEST: usize = 100;

/// The text with a name for each, in a form that the readers know.
pub(super) fn named(text: Text) -> Text {
    // In square brackets, only a single name shows that they are sets, and not pairs.
    let is_single =
        |line: &str| bracketed(from_state(line)).is_some_and(|it| it.0.len() == 1 && it.1.starts_with([',', '\t']));
    let is_square = text.as_str().lines().any(|line| from_state(line).starts_with('[') && is_single(line));
    triples(pairs(sets(text, if is_square { ['[', ']'] } else { ['{', '}'] })))
}

/// The line from the state at which its move begins.
fn from_state(line: &str) -> &str {
    let line = line.trim_start_matches(|c: char| " \t→->*".contains(c));
    line.strip_prefix("δ(").or(line.strip_prefix("δ'(")).unwrap_or(line)
}

/// The names in the brackets that a text begins with, and what follows them.
fn bracketed(text: &str) -> Option<(Vec<&str>, &str)> {
    let (names, rest) = [['(', ')'], ['[', ']'], ['⟨', '⟩']].into_iter().find_map(|it| enclosed(text, it))?;
    Some((names.split(',').map(str::trim).collect(), rest))
}

/// The list of names between these brackets that `text` begins with, and what follows.
fn enclosed(text: &str, [open, close]: [char; 2]) -> Option<(&str, &str)> {
    let inside = text.strip_prefix(open)?;
    let (end, _) = inside.char_indices().take(LONGEST).find(|&(_, c)| !is_name_char(c) && !", ".contains(c))?;
    let (names, rest) = inside.halves(end);
    Some((names, rest.strip_prefix(close)?))
}

/// `(p, q)` becomes `p_q`, if moves lead from pairs to pairs.
fn pairs(text: Text) -> Text {
    fn pair(text: &str) -> Option<(Vec<&str>, &str)> {
        bracketed(text).filter(|found| found.0.len() == 2)
    }
    let joins_pairs = |line: &&str| {
        let rest = pair(from_state(line)).map(|found| found.1.trim_start_matches([' ', '*']));
        let has_pair = |rest: &str| rest.char_indices().any(|(at, _)| pair(rest.part(at..)).is_some());
        rest.is_some_and(|rest| rest.starts_with([',', '\t']) && has_pair(rest))
    };
    if text.as_str().lines().filter(joins_pairs).count() < 2 {
        return text;
    }
    text.replace(|_, ahead| pair(ahead).map(|(names, rest)| (ahead.len() - rest.len(), names.join("_"))))
}

/// `(p, Z, q)` becomes `[p,Z,q]`, if rules for such triples follow one for the start symbol.
fn triples(text: Text) -> Text {
    fn triple(text: &str) -> Option<(Vec<&str>, &str)> {
        let is_glued = |name: &str| name.chars().count() > 2 && name.contains(char::is_uppercase);
        bracketed(text).filter(|found| {
            text.starts_with('(') && (found.0.len() == 3 || matches!(found.0[..], [one] if is_glued(one)))
        })
    }
    let after_arrow = |text| ["->", "→"].iter().find_map(|arrow| str::trim_start(text).strip_prefix(arrow));
    let lines = || text.as_str().lines().map(str::trim_start);
    let starts_at_triple = |line| {
        str::strip_prefix(line, 'S').and_then(after_arrow).is_some_and(|body| triple(body.trim_start()).is_some())
    };
    if !lines().any(starts_at_triple) || !lines().any(|line| triple(line).and_then(|it| after_arrow(it.1)).is_some()) {
        return text;
    }
    text.replace(|_, ahead| {
        triple(ahead).map(|(names, rest)| (ahead.len() - rest.len(), format!("[{}]", names.join(","))))
    })
}

/// `{p, q}` becomes `p_q`, if moves begin at sets.
fn sets(text: Text, [open, close]: [char; 2]) -> Text {
    let begins_at_set = |line: &&str| {
        let set = from_state(line).strip_prefix(open);
        set.and_then(|set| set.split_once(close))
            .is_some_and(|(_, rest)| rest.trim_start_matches([' ', '*']).starts_with([',', '\t']))
    };
    if text.as_str().lines().filter(begins_at_set).count() < 2 {
        return text;
    }
    text.replace(|before, ahead| {
        if ahead.starts_with('∅') {
            return Some(('∅'.len_utf8(), "none_".to_owned()));
        }
        let is_states = !before.ends_with(['_', '^']) && !before.trim_end_matches([' ', '=']).ends_with('Σ');
        let (names, rest) = enclosed(ahead, [open, close]).filter(|_| is_states)?;
        let mut members = list_items(names);
        members.sort_unstable();
        Some((ahead.len() - rest.len(), if members.is_empty() { "none_".to_owned() } else { members.join("_") }))
    })
}
