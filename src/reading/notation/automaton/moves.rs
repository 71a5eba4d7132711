//! Moves written with an arrow or as equations.

use super::raw::{RawMove, is_state};
use crate::base::{OrderedSet, Slice};
use crate::reading::notation::prose::Prose;
use crate::reading::notation::scan::{
    around, find_unquoted, first_char, is_name_char, list_items, run_of, split_unquoted, unquoted, without_number,
};
use crate::reading::notation::spelling::{ARROWS, DOUBLE_ARROWS, empty_word_at, prefix_among};
use crate::reading::notation::text::{offset, stretch};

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

pub(super) struct MoveParser<'p, 'a> {
    pub prose: Prose<'a>,
    /// Declared states help to cut `q00Z`.
    pub states: &'p OrderedSet<&'a str>,
}

impl<'a> MoveParser<'_, 'a> {
    /// Whether a line has what only moves have.
    pub fn has_move_sign(line: &str) -> bool {
        !arrows(line).is_empty() || equation_start(line).is_some()
    }

    pub fn parse(&self, line: &'a str) -> Option<Parsed<'a>> {
        if equation_start(line).is_some() {
            return equations(line);
        }
        if let Some((target, source)) =
            line.split_once('∈').filter(|sides| sides.0.starts_with('(') && sides.1.trim_start().starts_with("δ("))
        {
            let (left, rest) = source.split_once('(')?.1.split_once(')')?;
            return Some((vec![RawMove::new(&fields(left, 3), targets(target, true)?.0.first()?, line)?], rest));
        }
        let moves = labelled_edge(line, self.prose)
            .or_else(|| self.arrow_moves(line))
            .or_else(|| super::tuples::moves(line, self.prose))?;
        Some((moves, line.part(line.len()..)))
    }

    /// `q, a, A -> p, B A`, `q a A -> p BA` or `qaA → pBA`, perhaps several on a line.
    fn arrow_moves(&self, line: &'a str) -> Option<Vec<RawMove<'a>>> {
        let arrows = arrows(line);
        let mut left = around(line, arrows.first()?).0.trim();
        let mut moves = Vec::new();
        for (index, &arrow) in arrows.iter().enumerate() {
            let end = arrows.get(index + 1).map_or(line.len(), |next| offset(line, next));
            let between = line.part(offset(line, arrow) + arrow.len()..end).trim();
            let is_last = end == line.len() || self.prose.word_count(between) >= 2;
            let (right, next_left) = if is_last { (between, "") } else { split_between(between, left)? };
            let left_fields = if left.contains(',') { fields(left, 3) } else { self.unseparated_left(left)? };
            let right = without_number(right.trim_end_matches([';', ' ']));
            let source = stretch(line, left, right);
            // `p, a, b -> q` reads either letter, and pops nothing.
            if let [from, reads @ ..] = &left_fields[..]
                && reads.len() > 1
                && left.contains(',')
                && reads.iter().all(|read| self.prose.is_letter(read))
                && is_state(right)
                && (self.states.contains(right) || right == indexed_name(right))
            {
                moves.extend(
                    reads
                        .iter()
                        .map(|read| RawMove::new(&[from, read], &[right], source))
                        .collect::<Option<Vec<_>>>()?,
                );
                left = next_left;
                if is_last { break } else { continue }
            }
            // Without commas on the left, one on the right separates alternatives that each begin with a state.
            let begins_with_state = |target: &str| {
                self.states.iter().chain(&left_fields[..1]).any(|state| target.trim_start().starts_with(state))
            };
            let has_commas = !left.contains(',') && left_fields.len() == 3 && right.split(',').all(begins_with_state);
            for target in split_unquoted(right, if has_commas && right.contains(',') { ',' } else { '|' }) {
                let target = target.trim().trim_end_matches('.');
                if left_fields.len() == 2 {
                    let (states, _) = self.prose.split_remark(Some(target).filter(|it| !it.is_empty())?, |_| false);
                    for state in list_items(states) {
                        moves.push(RawMove::new(&left_fields, &[state], source)?);
                    }
                } else {
                    moves.push(RawMove::new(&left_fields, &self.right_side(target, left_fields[0])?, source)?);
                }
            }
            left = next_left;
            if is_last {
                break;
            }
        }
        Some(moves)
    }

    pub fn right_side(&self, text: &'a str, model: &str) -> Option<[&'a str; 2]> {
        let text = text.strip_prefix('(').and_then(|inside| inside.strip_suffix(')')).unwrap_or(text);
        let first = fields(text, usize::MAX - 1)[0];
        if let Some(push) = around(text, first).1.trim_start().strip_prefix(',').filter(|_| is_state(first)) {
            let push = push.trim();
            return Some([first, push.strip_suffix(',').filter(|rest| !rest.is_empty()).unwrap_or(push)]);
        }
        // Without a comma, the state is one that is known, or one shaped like the left side's.
        let chunk = text.split_whitespace().next()?;
        let known = self.states.iter().filter(|state| chunk.starts_with(**state)).map(|state| state.len()).max();
        let is_whole = model.chars().filter(|c| c.is_alphabetic()).count() > 1 || self.states.contains(chunk);
        let length = if is_whole { chunk.len() } else { known.unwrap_or_else(|| indexed_name(chunk).len()) };
        let (state, push) = text.trim_start().split_at_checked(length)?;
        Some([state, push.trim().trim_end_matches(',')])
    }

    /// `q a A` or `qaA`.
    fn unseparated_left(&self, text: &'a str) -> Option<Vec<&'a str>> {
        let chunks: Vec<&str> = text.split_whitespace().collect();
        if let [from, read, first, .., last] | [from, read, first @ last] = chunks[..] {
            return (self.prose.word_count(text) < 2 || self.states.contains(from))
                .then(|| vec![from, read, stretch(text, first, last)]);
        }
        let chunk = *chunks.first()?;
        let known = self.states.iter().filter(|state| chunk.starts_with(**state)).map(|state| state.len());
        let guessed = indexed_name(chunk).char_indices().map(|(position, c)| position + c.len_utf8());
        let mut lengths: Vec<usize> = known.collect();
        lengths.sort_unstable_by(|a, b| b.cmp(a));
        let spaced = (chunks.len() == 2 && chunks[1].chars().count() == 1)
            .then_some(chunk.len())
            .filter(|_| chunk == indexed_name(chunk));
        lengths.into_iter().chain(spaced).chain(guessed.rev()).find_map(|length| {
            let rest = text.part(length..).trim_start();
            let letters = self.prose.alphabet.into_iter().flat_map(|alphabet| alphabet.names());
            let letter = letters
                .filter(|name| rest.starts_with(name))
                .map(|name| rest.part(..name.len()))
                .max_by_key(|name| name.len());
            let any = Some(first_char(rest))
                .filter(|next| !next.is_empty() && (self.prose.alphabet.is_none() || *next == "e"));
            let read = letter.or(empty_word_at(rest)).or(any)?;
            let pop = rest.part(read.len()..).trim();
            Some([text.part(..length), read, pop].into_iter().filter(|field| !field.is_empty()).collect())
        })
    }
}

/// One character with its index and primes: `q`, `q12`, `q_f`, `Z'`.
pub(super) fn indexed_name(text: &str) -> &str {
    let rest = text.part(first_char(text).len()..);
    let rest = match rest.strip_prefix('_') {
        Some(index) if index.starts_with('{') => index.split_once('}').map_or(rest, |split| split.1),
        Some(index) if index.starts_with(char::is_alphabetic) => index.part(first_char(index).len()..),
        index => index.unwrap_or(rest).trim_start_matches(|c: char| c.is_ascii_digit()),
    };
    text.part(..text.len() - rest.trim_start_matches('\'').len())
}

fn arrows(line: &str) -> Vec<&str> {
    let single = find_unquoted(line, ARROWS);
    if single.is_empty() { find_unquoted(line, DOUBLE_ARROWS) } else { single }
}

/// Splits the text between two arrows into a right side and a left side shaped like `model`.
fn split_between<'a>(between: &'a str, model: &str) -> Option<(&'a str, &'a str)> {
    let commas = model.matches(',').count();
    let start = match between.rsplit_once(';').or_else(|| between.rsplit_once("  ").filter(|_| commas == 0)) {
        Some((_, left)) => offset(between, left),
        None if commas == 0 => {
            offset(between, between.split_whitespace().rev().nth(model.split_whitespace().count().checked_sub(1)?)?)
        }
        None => {
            let state_end = between.rmatch_indices(',').nth(commas - 1)?.0;
            between.part(..state_end).trim_end().trim_end_matches(is_name_char).len()
        }
    };
    let (right, left) = between.halves(start);
    Some((right.trim_end().trim_end_matches([',', ';']), left.trim())).filter(|sides| !sides.0.is_empty())
}

/// If `text` begins like `δ(q, a, A) =` or `(q, a, A) →`: what is in the parentheses, and the rest.
fn equation_start(text: &str) -> Option<(&str, &str)> {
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

fn equations(line: &str) -> Option<Parsed<'_>> {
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

/// `q → r: a, ε → A`, `q --a, Z/AZ--> r`, or an arrow with its label above it.
fn labelled_edge<'a>(line: &'a str, prose: Prose) -> Option<Vec<RawMove<'a>>> {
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
    let moves = super::labels::moves([from, to], labels, line, prose)?;
    Some(moves.into_iter().map(|found| RawMove { is_label: true, ..found }).collect())
}
