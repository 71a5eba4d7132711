//! Several answers in one file, under headings.

use super::names::{Names, best, is_generic_heading};
use crate::notation::{Document, Format};

/// For each exercise that has a heading, a document with its lines alone. The others are blanked,
/// so that line numbers stay those of the file.
pub(super) fn split(document: &Document, names: &[Names]) -> Vec<(usize, Document)> {
    if document.format == Format::Jflap {
        return Vec::new();
    }
    let mut current = None;
    let mut owners: Vec<Option<usize>> = Vec::new();
    let mut headed = crate::base::OrderedSet::default();
    for line in document.text.lines() {
        let fitting = heading(line).map(|text| (best(names, |names| names.fit_of_heading(text)), text));
        let opens = match fitting {
            Some((exercises, _)) if exercises.len() == 1 => Some(Some(exercises[0])),
            Some((_, text)) if is_generic_heading(text) => Some(None),
            _ => None,
        };
        current = opens.unwrap_or(current);
        headed.extend(current);
        owners.push(current.filter(|_| opens.is_none()));
    }
    let section = |exercise: usize| {
        let is_macro = |line: &str| {
            ["\\newcommand", "\\renewcommand", "\\def"].iter().any(|start| line.trim_start().starts_with(start))
        };
        let lines = document
            .text
            .lines()
            .zip(&owners)
            .map(|(line, &owner)| if owner == Some(exercise) || is_macro(line) { line } else { "" });
        (
            exercise,
            Document {
                text: lines.collect::<Vec<_>>().join("\n"),
                format: document.format,
                notes: document.notes.clone(),
            },
        )
    };
    headed.into_iter().map(section).collect()
}

/// The words of a line that may be a heading.
fn heading(line: &str) -> Option<&str> {
    const LONGEST_HEADING: usize = 100;
    let is_notation = ["->", "→", "::=", "=>", "⇒", "|", "\\to", "arrow"].iter().any(|sign| line.contains(sign));
    if line.len() > LONGEST_HEADING || is_notation {
        return None;
    }
    let is_marked =
        line.trim_start().starts_with(['#', '/', '%', '=', '*', '\\', '[']) || line.trim_end().ends_with([':', ')']);
    let inside =
        line.trim_start().strip_prefix('\\').and_then(|command| command.split_once('{')).map_or(line, |split| split.1);
    let text = inside.trim_matches(|c: char| !c.is_alphanumeric());
    // A bare `a` or `1` is more likely a symbol.
    (text.chars().count() > 2 || is_marked && !text.is_empty()).then_some(text)
}
