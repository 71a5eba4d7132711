//! Reads a pushdown or finite automaton from plain text.
//!
//! [`mod@gather`] sorts the lines into a [`header`] and moves whose fields are still text, [`order`] settles which
//! field is which, and [`mod@build`] cuts them into symbols. [`unstated`] fills in what the text leaves open.

mod build;
mod equations;
mod gather;
mod header;
mod labels;
mod moves;
mod order;
mod raw;
pub(in crate::reading) mod sentences;
mod signs;
mod stack;
mod table;
mod tuples;
pub(crate) mod unstated;

use self::build::build;
use self::gather::gather;
use self::raw::RawMove;
pub(in crate::reading) use self::signs::{completes_drawing, declares, declares_start, has_moves};
pub(super) use self::signs::{count_signs, declared_top};
use super::Placed;
use super::reader::Reader;
use crate::base::Slice;
use crate::reading::limits;
use crate::theory::automaton::{Acceptance, Automaton};
use crate::wording as say;

/// `assumed` is the acceptance mode of a text that states none.
pub(super) fn read<'a>(reader: &mut Reader<'a>, assumed: Option<Acceptance>) -> Option<Placed<Automaton>> {
    let (header, mut moves) = gather(reader);
    if reader.has_errors() {
        return None;
    }
    // Without moves, whatever was skipped is probably the moves.
    let start = header.starts.first().filter(|_| !moves.is_empty() || !reader.has_skipped());
    let Some(&start) = start.or(moves.first().map(|first| &first.from)) else {
        reader.unknown_form(
            say::no_moves_found(),
            reader.text.as_str().lines().map(str::trim).find(|line| !line.is_empty()),
        );
        return None;
    };
    let has_stack = header.stack.is_some() || moves.iter().any(|found| found.stack.is_some());
    // On an edge, people leave out a stack that does not change.
    for found in moves.iter_mut().filter(|found| has_stack && found.stack.is_none() && found.source.contains(':')) {
        reader.note(say::stack_left_alone(), found.source);
        found.stack = Some([found.read.part(..0); 2]);
    }
    if let Some(odd) = moves.iter().find(|found| found.stack.is_some() != has_stack) {
        reader.error(say::mixed_moves(), odd.source);
    }
    if let Some(alphabet) = reader.alphabet.filter(|alphabet| !alphabet.contains("Σ")) {
        let spelled_out = |found: RawMove<'a>| match found.read {
            "Σ" => alphabet.names().map(|read| RawMove { read, ..found }).collect(),
            _ => vec![found],
        };
        moves = moves.into_iter().flat_map(spelled_out).take(limits::RULES + 1).collect();
    }
    if let Some(surplus) = moves.get(limits::RULES) {
        reader.error(say::too_many(say::moves(limits::RULES)), surplus.source);
    }
    if reader.has_errors() {
        return None;
    }
    order::arrange(&mut moves, header.order, reader);
    build(&header, &moves, start, has_stack, assumed, reader)
}
