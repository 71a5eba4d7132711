//! The moves of one line. Those with a plain arrow are read here; equations, labelled edges and tuples have a module
//! each.

use super::equations::{equation_start, equations, targets};
use super::labels::labelled_edge;
use super::raw::{Parsed, RawMove, arrows, fields, is_state};
use crate::base::{OrderedSet, Slice};
use crate::reading::notation::prose::Prose;
use crate::reading::notation::scan::{around, first_char, is_name_char, list_items, split_unquoted, without_number};
use crate::reading::notation::spelling::empty_word_at;
use crate::reading::notation::text::{offset, stretch};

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
        // `(p, BA) ∈ δ(q, a, A)`.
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

    /// The state and the pushed string of `p, BA`, `p BA` or `pBA`. `model` is the state on the left side.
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
