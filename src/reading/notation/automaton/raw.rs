//! A move as it was written, and what all its notations share.

use crate::base::{OrderedMap, OrderedSet, Slice};
use crate::reading::notation::scan::{find_unquoted, is_name_char, unquoted};
use crate::reading::notation::spelling::{ARROWS, DOUBLE_ARROWS};
use crate::reading::notation::text::stretch;

/// A move whose fields are still text.
#[derive(Clone, Copy, Debug)]
pub(super) struct RawMove<'a> {
    pub from: &'a str,
    pub read: &'a str,
    pub to: &'a str,
    /// What is popped and pushed. A finite automaton's move has neither.
    pub stack: Option<[&'a str; 2]>,
    pub source: &'a str,
    /// It is the label of an edge, whose fields a course may order in its own way.
    pub is_label: bool,
}

impl<'a> RawMove<'a> {
    /// From `state, read, pop` and `state, push`, or from `state, read` and `state`.
    pub fn new(left: &[&'a str], right: &[&'a str], source: &'a str) -> Option<Self> {
        let (from, read, to, stack) = match (left, right) {
            (&[from, read], &[to]) => (from, read, to, None),
            (&[from, read, pop], &[to, push]) => (from, read, to, Some([pop, push])),
            _ => return None,
        };
        (is_state(from) && is_state(to)).then_some(Self { from, read, to, stack, source, is_label: false })
    }

    /// A move to each of `rights`, or `None` if one of them is malformed.
    pub fn to_each(left: &[&'a str], rights: &[Vec<&'a str>], source: &'a str) -> Option<Vec<Self>> {
        rights.iter().map(|right| Self::new(left, right, source)).collect()
    }
}

pub(super) fn is_state(name: &str) -> bool {
    let is_compound = name.starts_with(['[', '⟨', '{']) || name.contains("_{");
    !name.is_empty() && name.chars().all(|c| is_name_char(c) || "-.^".contains(c) || is_compound && !c.is_whitespace())
}

/// `q_0` and `q0` are one name.
pub(super) fn is_same_name(one: &str, other: &str) -> bool {
    one.chars().filter(|&c| c != '_').eq(other.chars().filter(|&c| c != '_'))
}

/// The states that the moves leave or enter.
pub(super) struct UsedStates<'a> {
    pub names: OrderedSet<&'a str>,
    /// By the name without `_`.
    first_spellings: OrderedMap<String, &'a str>,
}

impl<'a> UsedStates<'a> {
    pub fn of(moves: &[RawMove<'a>]) -> Self {
        let names: OrderedSet<&str> = moves.iter().flat_map(|found| [found.from, found.to]).collect();
        Self { first_spellings: names.iter().rev().map(|&name| (name.replace('_', ""), name)).collect(), names }
    }

    /// How the moves first spell the state that `name` means.
    pub fn first_spelling(&self, name: &str) -> Option<&'a str> {
        self.first_spellings.get(&name.replace('_', "")).copied()
    }

    /// The state that `name` means, as the moves spell it.
    pub fn respell(&self, name: &str) -> Option<&'a str> {
        self.names.get(name).copied().or_else(|| self.first_spelling(name))
    }
}

/// The comma-separated fields of one side of a move. Two commas in a row are the symbol `,`.
pub(super) fn fields(text: &str, most: usize) -> Vec<&str> {
    let mut start = 0;
    let mut parts: Vec<&str> = Vec::new();
    let compound_end = [('[', ']'), ('⟨', '⟩'), ('{', '}')]
        .into_iter()
        .find_map(|(open, close)| text.trim_start().starts_with(open).then(|| text.find(close))?);
    for (position, _) in unquoted(text).filter(|&(position, c)| c == ',' && Some(position) > compound_end) {
        parts.push(text.part(start..position).trim());
        start = position + 1;
    }
    parts.push(text.part(start..).trim());
    if parts.len() == most + 1
        && let Some(index) = parts.windows(2).position(|pair| pair[0].is_empty())
    {
        let joined = stretch(text, parts[index], parts[index + 1]).trim();
        parts.splice(index..index + 2, [joined]);
    }
    parts
}

/// The moves of a line, and the remark after them.
pub(super) type Parsed<'a> = (Vec<RawMove<'a>>, &'a str);

/// The single arrows of a line, or else its double ones.
pub(super) fn arrows(line: &str) -> Vec<&str> {
    let single = find_unquoted(line, ARROWS);
    if single.is_empty() { find_unquoted(line, DOUBLE_ARROWS) } else { single }
}
