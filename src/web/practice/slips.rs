//! Where the remarks on an answer lie in the text that was typed.

use serde::Serialize;

use crate::base::Slice;
use crate::reading::Position;
use crate::reading::notation::{Diagnostic, Passage, Severity, Span};
use crate::wording::{Phrase, Tongue};

const MOST_SLIPS: usize = 50;

/// Its ends count UTF-16 units, as browsers do.
#[derive(Serialize)]
pub(super) struct Slip {
    start: usize,
    end: usize,
    is_error: bool,
    message: String,
}

pub(super) fn slips(typed: &str, passage: &Passage, remarks: &[Diagnostic], tongue: Tongue) -> Vec<Slip> {
    let slip = |remark: &Diagnostic| {
        let Span { start, end } = retraced(typed, passage, remark.span?)?;
        let [start, end] = [start, end].map(|at| typed.part(..at).encode_utf16().count());
        Some(Slip { start, end, is_error: remark.severity == Severity::Error, message: remark.message.said_in(tongue) })
    };
    remarks.iter().filter(|remark| remark.severity != Severity::Note).take(MOST_SLIPS).filter_map(slip).collect()
}

/// Markup may have been taken off. Then it is the same piece in the same line, or else that whole line.
fn retraced(typed: &str, passage: &Passage, span: Span) -> Option<Span> {
    let Position::Line(number) = passage.position(span) else { return None };
    let before = passage.text.part(..span.start).rsplit('\n').next()?;
    let piece = passage.text.part(span.start..span.end).lines().next().unwrap_or("");
    let start: usize = typed.split_inclusive('\n').take(number - 1).map(str::len).sum();
    let line = typed.part(start..).lines().next()?;
    let found = match line.strip_prefix(before) {
        Some(rest) if rest.starts_with(piece) => Some(before.len()),
        _ => line.match_indices(piece).nth(before.matches(piece).count()).map(|found| found.0),
    };
    let range = found.filter(|_| !piece.trim().is_empty()).map_or(0..line.len(), |at| at..at + piece.len());
    Some((start + range.start..start + range.end).into())
}
