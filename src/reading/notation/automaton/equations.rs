//! Moves as values of the transition function: `δ(q, a, A) = {(p, BA), (r, ε)}`.

use super::raw::{Parsed, RawMove, fields};
use crate::base::Slice;
use crate::reading::notation::scan::{is_name_char, list_items, run_of};
use crate::reading::notation::spelling::{ARROWS, prefix_among};
use crate::reading::notation::text::offset;

/// If `text` begins like `δ(q, a, A) =` or `(q, a, A) →`: what is in the parentheses, and the rest.
pub(super) fn equation_start(text: &str) -> Option<(&str, &str)> {
    const LONGEST_FUNCTION_NAME: usize = 8;
    let (name, inside) = text.split_once('(')?;
    if name.len() > LONGEST_FUNCTION_NAME || !name.trim().chars().all(is_name_char) || name.trim().contains(' ') {
        return None;
    }
    let inside = inside.part(..inside.floor_char_boundary(4 * crate::reading::limits::NAME_BYTES));
    inside.match_indices(')').find_map(|(end, _)| {
        let after = text.part(offset(text, inside) + end + 1..).trim_start();
        let sign = prefix_among(after, ARROWS).or_else(|| prefix_among(after, &["=>", "⇒", "=", "∋", "⊢", "|-"]))?;
        inside.part(..end).contains(',').then(|| (inside.part(..end), after.part(sign.len()..).trim_start()))
    })
}

/// The moves of all equations on a line, and the remark after them.
pub(super) fn equations(line: &str) -> Option<Parsed<'_>> {
    let mut moves = Vec::new();
    let mut rest = line;
    while let Some((left, mut right)) = equation_start(rest) {
        // `δ(q, b, A) = δ(p, b, A) = …` gives both the same targets.
        let mut lefts = vec![fields(left, 3)];
        while let Some((left, further)) = equation_start(right).filter(|_| !right.starts_with('(')) {
            lefts.push(fields(left, 3));
            right = further;
        }
        let (targets, after) = targets(right, lefts[0].len() == 3)?;
        let source = rest.part(..rest.len() - after.len()).trim();
        for (left, target) in lefts.iter().flat_map(|left| targets.iter().map(move |target| (left, target))) {
            moves.push(RawMove::new(left, target, source)?);
        }
        rest = after.trim_start_matches(|c: char| c.is_whitespace() || ",;.".contains(c));
        // A number may stand between two equations.
        let unnumbered = rest
            .strip_prefix('(')
            .and_then(|inside| inside.trim_start_matches(|c: char| c.is_ascii_digit()).strip_prefix(')'));
        rest = unnumbered.map_or(rest, str::trim_start);
    }
    // What is left must not be a move that went wrong.
    let is_stray_pair = rest.starts_with('(') && fields(rest, 2).len() == 2 && !rest.contains(", ");
    (!rest.contains("δ(") && !is_stray_pair).then_some((moves, rest))
}

/// `{(p, γ), …}`, `(p, γ)` or `∅`; without a stack, `{p, …}` or `p`. Also returns what follows.
pub(super) fn targets(text: &str, has_stack: bool) -> Option<(Vec<Vec<&str>>, &str)> {
    if let Some(nothing) = prefix_among(text, &["∅", "{}", "{ }", "{∅}"]) {
        return Some((Vec::new(), text.part(nothing.len()..)));
    }
    let inside = text.strip_prefix('{').map(str::trim_start);
    if !has_stack {
        let (states, rest) = match inside {
            Some(inside) => inside.split_once('}')?,
            None => Some(text.halves(run_of(text, is_name_char).len()))
                .filter(|it| !it.0.is_empty() || it.1.starts_with('-'))?,
        };
        return Some((list_items(states).into_iter().map(|state| vec![state]).collect(), rest));
    }
    let mut rest = inside.unwrap_or(text);
    let mut pairs = Vec::new();
    if !rest.starts_with('(') {
        // One pair without its parentheses.
        let (pair, rest) = if inside.is_some() { rest.split_once('}')? } else { rest.halves(rest.len()) };
        return Some((vec![fields(pair, 2)], rest));
    }
    loop {
        let (state, after_state) = rest.strip_prefix('(')?.split_once(',')?;
        // The push string may hold `)`: the pair ends at one that no symbol follows.
        let ends_pair = |end: &usize| {
            after_state.part(end + 1..).chars().next().is_none_or(|c| c.is_whitespace() || ",;.}|(".contains(c))
        };
        let end = after_state.match_indices(')').map(|found| found.0).find(ends_pair)?;
        pairs.push(vec![state.trim(), after_state.part(..end).trim()]);
        rest = after_state.part(end + 1..);
        let next = rest.trim_start_matches(|c: char| c.is_whitespace() || ",;|".contains(c));
        let is_separated = inside.is_some() || rest.trim_start().starts_with([',', '|']);
        if !is_separated || !next.starts_with('(') || equation_start(next).is_some() {
            return Some((pairs, if inside.is_some() { rest.trim_start().strip_prefix('}')? } else { rest }));
        }
        rest = next;
    }
}
