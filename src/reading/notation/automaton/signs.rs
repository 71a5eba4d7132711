//! What a line shows of an automaton, before any is read.

use super::header::declarations_in;
use super::moves::MoveParser;
use super::raw::RawMove;
use super::sentences;
use crate::base::OrderedSet;
use crate::reading::notation::convention::End;
use crate::reading::notation::declaration::{self, Declaration, Key, automaton_tuple};
use crate::reading::notation::prose::Prose;
use crate::reading::notation::scan::without_label;
use crate::reading::notation::sentence::Sentence;

/// How many lines speak for an automaton rather than a grammar.
pub(in crate::reading::notation) fn count_signs(text: &str, prose: Prose) -> usize {
    let parser = MoveParser { prose, states: &OrderedSet::default() };
    let is_sign = |line: &&str| {
        let keys = declarations_in(line)
            .into_iter()
            .filter(|declaration| declaration.is_spelled_out || declaration.key == Key::States)
            .map(|declaration| declaration.key);
        let is_move = |found: &RawMove| {
            found.source.contains([',', ':', '-'])
                && found.read != "="
                && !found.from.starts_with(|c: char| c.is_uppercase() && !found.source.contains(','))
        };
        let is_start_row = line.contains('\t') && line.trim_start().starts_with(['→', '-']);
        is_start_row
            || keys
                .into_iter()
                .any(|key| matches!(key, Key::Accept | Key::InitialStack | Key::States | Key::StackSymbols))
            || parser.parse(content(line)).is_some_and(|(moves, _)| {
                moves
                    .iter()
                    .any(|found| is_move(found) && (found.stack.is_some() || found.source.contains([',', ':', '('])))
            })
    };
    let has_tuple =
        automaton_tuple(text).is_some_and(|components| components.iter().any(|part| ["δ", "Δ", "K"].contains(part)));
    declaration::statements(text).filter(is_sign).count()
        + usize::from(has_tuple)
        + usize::from(text.trim_start().starts_with('δ'))
}

/// Whether a line gives moves, and not the rules of a grammar.
pub(in crate::reading) fn has_moves(line: &str, prose: Prose) -> bool {
    let is_move = |found: &RawMove| {
        found.source.contains([',', ':', '(', '^'])
            || found.source.contains("--")
            || found.stack.is_some() && found.from.starts_with(char::is_lowercase)
    };
    let parsed = MoveParser { prose, states: &OrderedSet::default() }.parse(content(line));
    parsed.is_some_and(|(moves, _)| moves.iter().all(|found| is_move(found) && prose.word_count(found.read) == 0))
}

/// Whether a line declares something that matters to an automaton.
pub(in crate::reading) fn declares(line: &str) -> bool {
    !declarations_in(line).is_empty()
}

/// Whether a line declares the start state.
pub(in crate::reading) fn declares_start(line: &str) -> bool {
    declarations_in(line).iter().any(|declaration| declaration.key == Key::Start)
}

/// Whether a line says something that a drawing does not show.
pub(in crate::reading) fn completes_drawing(line: &str) -> bool {
    let is_bottom =
        |found: &Declaration| found.key == Key::InitialStack && found.is_spelled_out && !found.value.contains(' ');
    sentences::tells_convention(line) || declarations_in(line).iter().any(is_bottom)
}

pub(in crate::reading::notation) fn declared_top(text: &str) -> Option<End> {
    text.lines().flat_map(Sentence::all_in).find_map(|sentence| sentences::top(&sentence))
}

/// A line without its label, and without a lead such as `δ:` or `δ = {`.
pub(super) fn content(line: &str) -> &str {
    let line = without_label(line).trim_end();
    match declaration::declarations(line).first() {
        Some(declaration) if declaration.key == Key::Rules => without_label(declaration.value.trim_start_matches('{')),
        _ => line,
    }
}
