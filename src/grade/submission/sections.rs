//! Several answers in one file, under headings.

use super::names::{Names, best, is_generic_heading};
use crate::base::OrderedSet;
use crate::notation::{Document, Format};

const POWERS: [char; 7] = ['^', 'ⁿ', 'ᵐ', 'ᵏ', 'ᵖ', 'ⁱ', 'ʲ'];
/// LaTeX's definitions, which hold in every section.
const MACROS: [&str; 3] = ["\\newcommand", "\\renewcommand", "\\def"];

/// The lines under an exercise's heading. All others are blanked, so that line numbers stay those of the file.
pub(super) struct Section {
    pub exercise: usize,
    pub document: Document,
    pub early_end: Option<EarlyEnd>,
}

/// A heading in the style of the section's own. It may begin a task that is not graded here.
#[derive(Clone)]
pub(super) struct EarlyEnd {
    pub heading: String,
    pub before: Document,
}

#[derive(Clone, Copy)]
struct Line<'a> {
    exercise: Option<usize>,
    /// What is left of it without a heading.
    content: &'a str,
    /// The last heading of an early end since the section began.
    under: Option<&'a str>,
}

pub(super) fn split(document: &Document, names: &[Names]) -> Vec<Section> {
    let lines = if document.format == Format::Jflap { Vec::new() } else { lines(&document.text, names) };
    let only = |is_kept: &dyn Fn(&Line) -> bool| {
        let is_macro = |line: &Line| MACROS.iter().any(|start| line.content.trim_start().starts_with(start));
        let kept = lines.iter().map(|line| if is_kept(line) || is_macro(line) { line.content } else { "" });
        Document { text: kept.collect::<Vec<_>>().join("\n"), format: document.format, notes: document.notes.clone() }
    };
    let section = |exercise: usize| {
        let is_own = |line: &Line| line.exercise == Some(exercise);
        let early_end = lines.iter().filter(|line| is_own(line)).find_map(|line| line.under).map(|heading| EarlyEnd {
            heading: heading.to_owned(),
            before: only(&|line| is_own(line) && line.under.is_none()),
        });
        Section { exercise, document: only(&is_own), early_end }
    };
    lines.iter().filter_map(|line| line.exercise).collect::<OrderedSet<_>>().into_iter().map(section).collect()
}

/// Takes each line that holds only a number, as `1)` or `## 2` do, for the heading of that exercise.
pub(super) fn split_at_numbers(document: &Document, names: &[Names]) -> Vec<Section> {
    let spelled_out = |line: &str| {
        let number = line.trim().trim_matches(['#', '*', '.', ':', '(', ')', ' ']);
        let is_heading = number.len() < line.trim().len() && number.parse::<u8>().is_ok();
        if is_heading { format!("Exercise {number}") } else { line.to_owned() }
    };
    let text = document.text.lines().map(spelled_out).collect::<Vec<_>>().join("\n");
    let sections = split(&Document { text, format: document.format, notes: document.notes.clone() }, names);
    // A single number may as well count something else.
    if sections.len() > 1 { sections } else { Vec::new() }
}

fn lines<'a>(text: &'a str, names: &[Names]) -> Vec<Line<'a>> {
    let opened_by = |text: &str| match best(names, |names| names.fit_of_heading(text))[..] {
        [exercise] => Some(Some(exercise)),
        _ => is_generic_heading(text).then_some(None),
    };
    // Among marked headings, a bare `a^n b^n` is an answer, even if it is also an exercise's title.
    let has_marked_headings = text.lines().any(|line| is_marked(line) && heading(line).and_then(opened_by).is_some());
    let is_formula = |line: &str| has_marked_headings && !is_marked(line) && line.contains(POWERS);
    let (mut opening, mut current) = ("", Line { exercise: None, content: "", under: None });
    let assign = |line: &'a str| {
        // An answer may begin on the line of its heading.
        let inline = line.split_once(':').filter(|(_, answer)| answer.contains(['{', '(', '→', '>', '=', '|']));
        let opens = inline.and_then(|(lead, answer)| Some((opened_by(heading(lead)?)?, answer)));
        let opens = opens.or_else(|| Some((opened_by(heading(line).filter(|_| !is_formula(line))?)?, "")));
        let sibling = heading(line).filter(|_| style(line).is_some() && style(line) == style(opening));
        match opens.or(sibling.filter(|_| is_numbered(opening) && is_numbered(line)).map(|_| (None, ""))) {
            Some((exercise, content)) => (opening, current) = (line, Line { exercise, content, under: None }),
            None => current = Line { content: line, under: sibling.or(current.under), ..current },
        }
        current
    };
    text.lines().map(assign).collect()
}

/// The `##` or `\section` that a heading begins with.
fn style(line: &str) -> Option<&str> {
    let (start, _) = line.trim_start().split_once([' ', '{'])?;
    let is_command = start.starts_with('\\') && ["section", "paragraph"].iter().any(|word| start.contains(word));
    (is_command || !start.is_empty() && start.chars().all(|c| c == '#')).then_some(start)
}

/// Numbered headings are surely those of tasks, but for a single `#`, which also begins comments.
fn is_numbered(line: &str) -> bool {
    style(line) != Some("#") && heading(line).is_some_and(|text| text.starts_with(char::is_numeric))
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
