//! Several answers in one file, under headings.

use super::names::{Names, best, is_generic_heading};
use crate::notation::{Document, Format};

const POWERS: [char; 7] = ['^', 'ⁿ', 'ᵐ', 'ᵏ', 'ᵖ', 'ⁱ', 'ʲ'];

/// For each exercise that has a heading, a document with its lines alone. The others are blanked,
/// so that line numbers stay those of the file.
pub(super) fn split(document: &Document, names: &[Names]) -> Vec<(usize, Document)> {
    if document.format == Format::Jflap {
        return Vec::new();
    }
    let mut current = None;
    // For each line, the exercise that it belongs to, and what is left of it without a heading.
    let mut owners: Vec<(Option<usize>, &str)> = Vec::new();
    let mut headed = crate::base::OrderedSet::default();
    let opened_by = |text: &str| match best(names, |names| names.fit_of_heading(text))[..] {
        [exercise] => Some(Some(exercise)),
        _ => is_generic_heading(text).then_some(None),
    };
    // Among marked headings, a bare `a^n b^n` is an answer, even if it is also an exercise's title.
    let has_marked_headings =
        document.text.lines().any(|line| is_marked(line) && heading(line).and_then(opened_by).is_some());
    let is_formula = |line: &str| has_marked_headings && !is_marked(line) && line.contains(POWERS);
    for line in document.text.lines() {
        // An answer may begin on the line of its heading.
        let inline = line.split_once(':').filter(|(_, answer)| answer.contains(['{', '(', '→', '>', '=', '|']));
        let opens = inline.and_then(|(lead, answer)| Some((opened_by(heading(lead)?)?, answer)));
        let opens = opens.or_else(|| Some((opened_by(heading(line).filter(|_| !is_formula(line))?)?, "")));
        current = opens.map_or(current, |opens| opens.0);
        headed.extend(current);
        owners.push((current, opens.map_or(line, |opens| opens.1)));
    }
    let section = |exercise: usize| {
        let is_macro = |line: &str| {
            ["\\newcommand", "\\renewcommand", "\\def"].iter().any(|start| line.trim_start().starts_with(start))
        };
        let lines = document
            .text
            .lines()
            .zip(&owners)
            .map(|(line, &(owner, content))| if owner == Some(exercise) || is_macro(line) { content } else { "" });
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
    let inside =
        line.trim_start().strip_prefix('\\').and_then(|command| command.split_once('{')).map_or(line, |split| split.1);
    let text = inside.trim_matches(|c: char| !c.is_alphanumeric());
    // A bare `a` or `1` is more likely a symbol.
    (text.chars().count() > 2 || is_marked(line) && !text.is_empty()).then_some(text)
}

fn is_marked(line: &str) -> bool {
    line.trim_start().starts_with(['#', '/', '%', '=', '*', '\\', '[']) || line.trim_end().ends_with([':', ')'])
}
