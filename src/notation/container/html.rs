//! The text of HTML, as an LMS's editor stores it.
//!
//! A full parser would swallow the `<S>` of BNF as a tag. Here only what surely is a tag is dropped.

use rustc_hash::FxHashSet;

use super::Extract;
use crate::notation::limits;
use crate::wording::{self as say, Message};

const BLOCKS: &str = "html body p div pre blockquote ul ol li dl dt dd table thead tbody tr h1 h2 h3 h4 h5 h6 section article main center";
const HIDDEN: &str = "head script style title del s strike annotation";
const VOID: &str = "br hr img meta link col input wbr";
const PICTURES: &str = "img svg canvas";

fn is_among(names: &str, name: &str) -> bool {
    names.split(' ').any(|known| known == name)
}

pub(super) fn is_html(text: &str) -> bool {
    let start = text.trim_start();
    let head = start[..start.floor_char_boundary(4096)].to_ascii_lowercase();
    let is_page = head.starts_with('<')
        && (head.contains("<!doctype html") || head.contains("<html") && text.to_ascii_lowercase().contains("</html"));
    is_page
        || ["</p>", "</div>", "</pre>", "</table>", "</body>", "</li>", "</span>"]
            .iter()
            .any(|end| text.contains(end) || text.contains(&end.to_uppercase()))
}

/// The name of the tag that `text` begins with, whether it is an end tag, and its length.
fn tag_at(text: &str) -> Option<(&str, bool, usize)> {
    let inside = text.strip_prefix('<')?;
    let named = inside.strip_prefix('/').unwrap_or(inside);
    let name = &named[..named.find(|c: char| !c.is_ascii_alphanumeric() && c != ':')?];
    let mut quote = None;
    let end = inside.find(|c: char| {
        quote = quote.map_or(Some(c).filter(|&c| c == '"'), |open| Some(open).filter(|&open| open != c));
        c == '<' || c == '>' && quote.is_none()
    })?;
    (!name.is_empty() && inside[end..].starts_with('>')).then_some((name, named.len() < inside.len(), end + 2))
}

pub(super) fn extract(html: &str) -> Result<Extract, Message> {
    let closed: FxHashSet<&str> =
        html.match_indices("</").filter_map(|(at, _)| tag_at(&html[at..])).map(|tag| tag.0).collect();
    // Without any markup for lines, as from a plain text area, line breaks are meant.
    let has_lines =
        html.contains("<br") || ["p", "div", "li", "tr", "P", "DIV"].iter().any(|name| closed.contains(name));
    let mut out = Extract::default();
    let (mut depth, mut hidden, mut preformatted, mut cells) = (0usize, 0usize, 0usize, 0usize);
    // The depth of the element whose style crosses out its text.
    let mut struck_at: Option<usize> = None;
    let mut rest = html;
    while let Some(next) = rest.chars().next() {
        if rest.starts_with("<!") || rest.starts_with("<?") {
            rest = rest.split_once(if rest.starts_with("<!--") { "-->" } else { ">" }).map_or("", |split| split.1);
            continue;
        }
        let is_tag = |name: &str| {
            closed.contains(name) || [VOID, BLOCKS, "td th"].iter().any(|names| is_among(names, name)) || name == "BR"
        };
        let Some((name, is_end, length)) = tag_at(rest).filter(|tag| is_tag(tag.0)) else {
            let (text, after) =
                rest.split_at(rest[next.len_utf8()..].find('<').map_or(rest.len(), |end| end + next.len_utf8()));
            if hidden == 0 && struck_at.is_none() {
                push_text(&mut out.text, text, preformatted > 0 || !has_lines);
            }
            rest = after;
            continue;
        };
        let name = name.to_ascii_lowercase();
        let is_empty = rest[..length].ends_with("/>") || is_among(VOID, &name);
        let count =
            |level: &mut usize| *level = if is_end { level.saturating_sub(1) } else { *level + usize::from(!is_empty) };
        let (tag, after) = rest.split_at(length);
        rest = after;
        // These may be left open, so they do not count as nesting.
        if !is_among("p li td th tr dt dd", &name) {
            count(&mut depth);
        }
        if depth > limits::NESTING {
            return Err(say::nested_too_deep(limits::NESTING));
        }
        // Canvas stores a formula as a picture with its LaTeX attached.
        let formula =
            tag.split_once("data-equation-content=\"").and_then(|split| split.1.split_once('"')).map(|split| split.0);
        out.has_pictures |= is_among(PICTURES, &name) && formula.is_none();
        struck_at = struck_at
            .filter(|&level| level <= depth)
            .or((!is_empty && tag.contains("line-through") && name != "p").then_some(depth));
        match name.as_str() {
            "img" if hidden == 0 => {
                push_text(&mut out.text, &formula.map_or(String::new(), |latex| format!("\\({latex}\\)")), true)
            }
            name if is_among(HIDDEN, name) => count(&mut hidden),
            _ if hidden > 0 => {}
            "sub" | "sup" if is_end => out.text.push('}'),
            "sub" => out.text += "_{",
            "sup" => out.text += "^{",
            "td" | "th" if !is_end => {
                out.text += if cells > 0 { "\t" } else { "" };
                cells += 1;
            }
            "br" | "hr" => out.text.push('\n'),
            "p" | "div"
                if cells > 1
                    || cells == 1 && !out.text.rsplit('\n').next().is_some_and(|line| line.contains(['→', '>'])) => {}
            name if is_among(BLOCKS, name) => {
                match name {
                    "pre" => count(&mut preformatted),
                    "tr" | "table" => cells = 0,
                    _ => {}
                }
                out.text += if out.text.is_empty() || out.text.ends_with('\n') { "" } else { "\n" };
            }
            _ => {}
        }
    }
    Ok(out)
}

/// Entities are decoded only now, so that `&lt;expr&gt;` is never taken for a tag.
fn push_text(out: &mut String, text: &str, keeps_lines: bool) {
    let text = html_escape::decode_html_entities(text);
    if keeps_lines {
        return *out += &text;
    }
    // Editors wrap long lines at any blank; a break before a new rule is the student's own.
    for (index, line) in text.split('\n').enumerate() {
        let line = line.replace(['\t', '\r'], " ");
        let starts_rule = line.split_whitespace().nth(1).is_some_and(|second| ["->", "→", "::="].contains(&second));
        if index > 0 && !out.is_empty() && !out.ends_with(['\n', '\t', ' ']) {
            out.push(if starts_rule { '\n' } else { ' ' });
        }
        *out += if index > 0 || out.ends_with('\n') { line.trim_start_matches(' ') } else { &line };
    }
}
