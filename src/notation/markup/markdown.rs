//! Markdown and reStructuredText. Headings and bullets stay: later stages skip them like any label.

use crate::notation::Text;
use crate::notation::scan::run_of;

/// Emphasis, code and crossing out end within this many bytes.
const LONGEST_SPAN: usize = 2_000;

/// Inline HTML that Markdown allows.
const TAGS: &[(&str, &str)] = &[
    ("<br>", "\n"),
    ("<br/>", "\n"),
    ("<br />", "\n"),
    ("<sub>", "_{"),
    ("</sub>", "}"),
    ("<sup>", "^{"),
    ("</sup>", "}"),
];

/// `&rarr;` and the tags above.
pub(super) fn decode_entities(text: &Text) -> Text {
    const LONGEST_ENTITY: usize = 12;
    let closes = ["</sub>", "</sup>"].map(|tag| text.as_str().contains(tag));
    text.replace(|_, ahead| {
        if ahead.starts_with('<') {
            // `<sub>` without an end tag is a nonterminal.
            let is_tag = |tag: &str| (tag != "<sub>" || closes[0]) && (tag != "<sup>" || closes[1]);
            let (tag, meaning) = TAGS.iter().find(|entry| ahead.starts_with(entry.0) && is_tag(entry.0))?;
            return Some((tag.len(), (*meaning).to_owned()));
        }
        let end = ahead.strip_prefix('&')?.bytes().take(LONGEST_ENTITY).position(|byte| byte == b';')? + 2;
        let decoded = html_escape::decode_html_entities(&ahead[..end]);
        (decoded.chars().count() == 1).then(|| (end, decoded.into_owned()))
    })
}

pub(super) fn unwrap(text: &Text, is_letter: &dyn Fn(&str) -> bool) -> Text {
    let text = unwrap_blocks(text);
    let text = text.replace(|_, ahead| ahead.starts_with(":math:`").then_some((":math:".len(), "")));
    let text = text.replace(|before, ahead| {
        let line = || ahead[..ahead.floor_char_boundary(LONGEST_SPAN)].lines().next().unwrap_or(ahead);
        if ahead.starts_with("~~") && !is_letter("~") {
            return Some((line()[2..].find("~~")? + 4, String::new()));
        } else if ahead.starts_with("[^") && !is_letter("^") {
            return Some((line().find(']')? + 1, String::new()));
        } else if ahead.starts_with('~') && before.ends_with(char::is_alphabetic) {
            let index = Some(run_of(&ahead[1..], |c| c.is_ascii_digit()))
                .filter(|index| !index.is_empty() && ahead[1 + index.len()..].starts_with('~'))?;
            return Some((index.len() + 2, format!("_{{{index}}}")));
        }
        // LaTeX quotes a terminal as `a'.
        let (letter, _) =
            ahead.strip_prefix('`').and_then(|_| line()[1..].split_once('\'')).filter(|split| is_letter(split.0))?;
        Some((letter.len() + 2, format!("\"{letter}\"")))
    });
    let mut marks = vec!["``", "`", "**", "__"];
    if !is_letter("*") {
        marks.push("*");
    }
    marks.into_iter().fold(text, |text, mark| {
        if text.as_str().contains(mark) { unwrap_spans(&text, mark, mark == "**" && !is_letter("*")) } else { text }
    })
}

/// Drops code fences, and turns the bars of a table into tabs.
fn unwrap_blocks(text: &Text) -> Text {
    let lines: Vec<&str> = text.as_str().split_inclusive('\n').collect();
    let mut rewriter = text.rewriter();
    let mut in_table = false;
    for (index, &line) in lines.iter().enumerate() {
        in_table = line.contains('|') && (in_table || lines.get(index + 1).is_some_and(|next| is_table_rule(next)));
        let content = line.trim();
        let is_fence = ["```", "~~~"].iter().any(|fence| {
            content
                .strip_prefix(fence)
                .is_some_and(|tag| tag.chars().all(|c| c.is_alphanumeric() || "`~ {}".contains(c)))
        });
        if is_fence || is_table_rule(line) {
            rewriter.put(if in_table { "" } else { "\n" }, line);
        } else if in_table {
            let row = content.strip_prefix('|').unwrap_or(content);
            let row = row.strip_suffix('|').filter(|row| !row.ends_with('\\')).unwrap_or(row);
            for piece in row.split_inclusive('|') {
                match piece.strip_suffix('|').filter(|cell| !cell.ends_with('\\')) {
                    Some(cell) => rewriter.keep(cell) + rewriter.put("\t", &piece[cell.len()..]),
                    None => rewriter.keep(piece),
                };
            }
            rewriter.put("\n", &row[row.len()..]);
        } else {
            rewriter.keep(line);
        }
    }
    rewriter.finish()
}

/// `|---|:--:|`, or the `+---+` of a drawn table.
fn is_table_rule(line: &str) -> bool {
    line.contains("--") && line.contains(['|', '+']) && line.trim().chars().all(|c| "|-:+= ".contains(c))
}

/// Drops a mark where it opens before a word and closes after one on the same line.
fn unwrap_spans(text: &Text, mark: &str, within_words: bool) -> Text {
    let is_code = mark.starts_with('`');
    let mut closes_at = None;
    text.replace(|before, ahead| {
        let inside = ahead.strip_prefix(mark)?;
        if let Some(position) = closes_at {
            return closes_at.take_if(|_| position == before.len()).map(|_| (mark.len(), ""));
        }
        let opens = !before.ends_with(|c: char| c.is_alphanumeric() && !within_words || ")]}'\"\\*".contains(c))
            && (is_code || inside.starts_with(|c: char| c.is_alphanumeric() || "<⟨$".contains(c)));
        let line = inside[..inside.floor_char_boundary(LONGEST_SPAN)].split('\n').next().filter(|_| opens)?;
        let (end, _) = line.match_indices(mark).find(|(end, _)| is_code || !line[..*end].ends_with(' '))?;
        closes_at = Some(before.len() + mark.len() + end);
        Some((mark.len(), ""))
    })
}
