//! HTML, as browsers and an LMS's editor store it.
//!
//! A full parser would swallow the `<S>` of BNF as a tag. Here only what surely is a tag is dropped.

use rustc_hash::FxHashSet;

use super::latex::{self, State};
use super::spans::Spans;
use super::{Composer, Folder, Role, include_figure};
use crate::base::Slice;
use crate::reading::drawing::svg;
use crate::reading::outline::Numeral;
use crate::reading::{Position, limits};
use crate::wording::{self as say, Message};

const BLOCKS: &str = "html body p div pre blockquote ul ol li dl dt dd table thead tbody tr h1 h2 h3 h4 h5 h6 section article main center";
const HIDDEN: &str = "head script style title annotation";
const VOID: &str = "br hr img meta link col input wbr";
/// These may be left open.
const UNNESTED: &str = "p li td th tr dt dd";

fn is_among(names: &str, name: &str) -> bool {
    names.split(' ').any(|known| known == name)
}

pub(super) fn is_page(text: &str) -> bool {
    let start = text.trim_start();
    let head = start.part(..start.floor_char_boundary(4096)).to_ascii_lowercase();
    head.starts_with('<')
        && (head.contains("<!doctype html") || head.contains("<html") && text.to_ascii_lowercase().contains("</html"))
}

pub(super) fn has_tags(text: &str) -> bool {
    ["</p>", "</div>", "</pre>", "</table>", "</body>", "</li>", "</span>"]
        .iter()
        .any(|end| text.contains(end) || text.contains(&end.to_uppercase()))
}

/// The name of the tag that `text` begins with, whether it is an end tag, and its length.
pub(super) fn tag_at(text: &str) -> Option<(&str, bool, usize)> {
    let inside = text.strip_prefix('<')?;
    let named = inside.strip_prefix('/').unwrap_or(inside);
    let name = named.part(..named.find(|c: char| !c.is_ascii_alphanumeric() && c != ':')?);
    let mut quote = None;
    let end = inside.find(|c: char| {
        quote = quote.map_or(Some(c).filter(|&c| c == '"'), |open| Some(open).filter(|&open| open != c));
        c == '<' || c == '>' && quote.is_none()
    })?;
    (!name.is_empty() && inside.part(end..).starts_with('>')).then_some((name, named.len() < inside.len(), end + 2))
}

fn attribute<'t>(tag: &'t str, name: &str) -> Option<&'t str> {
    Some(tag.split_once(&format!(" {name}=\""))?.1.split_once('"')?.0)
}

/// An `<img>`. Canvas stores a formula as a picture with its LaTeX attached.
pub(super) fn picture(tag: &str, folder: &mut Folder, out: &mut Composer) {
    match attribute(tag, "data-equation-content").map(html_escape::decode_html_entities) {
        Some(formula) => State::new(folder).set(&format!("\\({formula}\\)"), out.place, folder, out),
        None => include_figure(attribute(tag, "src").unwrap_or_default(), folder, out),
    }
}

/// An element that is open.
#[derive(Clone, Default)]
struct Element {
    name: String,
    is_hidden: bool,
    is_struck: bool,
    is_bold: bool,
    keeps_lines: bool,
    script: Option<char>,
    /// How a list counts, and the number of its last item.
    counting: Option<(Numeral, i64)>,
    /// How many elements have begun directly within it.
    children: usize,
}

struct Reader<'r, 'a> {
    folder: &'r mut Folder<'a>,
    out: &'r mut Composer,
    open: Vec<Element>,
    latex: Option<State>,
    /// That of the current cell of a table.
    column: usize,
    spans: Spans,
}

pub(super) fn read(html: &str, folder: &mut Folder, out: &mut Composer) -> Result<(), Message> {
    let closed: FxHashSet<&str> =
        html.match_indices("</").filter_map(|(at, _)| tag_at(html.part(at..))).map(|tag| tag.0).collect();
    // Without any markup for lines, as from a plain text area, line breaks are meant.
    let has_lines =
        html.contains("<br") || ["p", "div", "li", "tr", "P", "DIV"].iter().any(|name| closed.contains(name));
    let root = Element { keeps_lines: !has_lines, ..Element::default() };
    let mut reader = Reader { folder, out, open: vec![root], latex: None, column: 0, spans: Spans::default() };
    let is_tag = |name: &str| {
        closed.contains(name) || [VOID, BLOCKS, "td th"].iter().any(|names| is_among(names, name)) || name == "BR"
    };
    let mut rest = html;
    while let Some(next) = rest.chars().next().filter(|_| !reader.out.is_full()) {
        let line = reader.out.place.position.number();
        let length = match tag_at(rest).filter(|tag| is_tag(tag.0)) {
            _ if rest.starts_with("<!") || rest.starts_with("<?") => {
                let end = if rest.starts_with("<!--") { "-->" } else { ">" };
                rest.find(end).map_or(rest.len(), |at| at + end.len())
            }
            Some(("svg", false, _)) => {
                let length = rest.find("</svg>").map_or(rest.len(), |at| at + "</svg>".len());
                reader.out.drawing(svg::read(rest.part(..length)));
                length
            }
            Some((name, is_end, length)) => {
                let name = name.to_ascii_lowercase();
                if is_end {
                    reader.close(&name)
                } else {
                    reader.begin(name, rest.part(..length))?
                }
                length
            }
            None => {
                let length = rest.part(next.len_utf8()..).find('<').map_or(rest.len(), |end| end + next.len_utf8());
                reader.text(rest.part(..length));
                length
            }
        };
        reader.out.at(Position::Line(line + rest.part(..length).matches('\n').count()));
        rest = rest.part(length..);
    }
    Ok(())
}

impl Reader<'_, '_> {
    fn begin(&mut self, name: String, tag: &str) -> Result<(), Message> {
        let Some(outer) = self.open.last_mut() else { return Ok(()) };
        outer.children += 1;
        // MathML's index is the second child.
        let script = match (name.as_str(), outer.name.as_str(), outer.children) {
            ("sub", ..) | (_, "msub" | "msubsup", 2) => Some('_'),
            ("sup", ..) | (_, "msup", 2) | (_, "msubsup", 3) => Some('^'),
            _ => outer.script,
        };
        let start =
            attribute(tag, "start").and_then(|start| start.parse::<i32>().ok()).map_or(0, |it| i64::from(it) - 1);
        let numeral = match attribute(tag, "type") {
            Some("i" | "I") => Numeral::Roman,
            Some("a" | "A") => Numeral::Letter,
            _ if tag.contains("-alpha") || tag.contains("-latin") => Numeral::Letter,
            _ => Numeral::Arabic,
        };
        let element = Element {
            // KaTeX writes each formula twice.
            is_hidden: outer.is_hidden || is_among(HIDDEN, &name) || attribute(tag, "class") == Some("katex-html"),
            is_struck: outer.is_struck || is_among("del s strike", &name) || tag.contains("line-through"),
            is_bold: outer.is_bold || is_among("b strong", &name),
            keeps_lines: outer.keeps_lines || name == "pre",
            script,
            counting: (name == "ol").then_some((numeral, start)),
            children: 0,
            name,
        };
        match element.name.as_str() {
            _ if element.is_hidden => {}
            "img" => picture(tag, self.folder, self.out),
            "canvas" => self.out.picture(),
            "br" | "hr" | "mtr" if self.out.line().is_empty() => self.out.end_paragraph(),
            "br" | "hr" | "mtr" => self.out.break_line(),
            "table" => {
                self.out.open_table();
                self.spans = Spans::default();
            }
            "tr" => {
                self.out.end_row();
                self.spans.next_row();
                self.column = 0;
            }
            "td" | "th" => {
                let [columns, rows] =
                    ["colspan", "rowspan"].map(|key| attribute(tag, key).and_then(|it| it.parse().ok()).unwrap_or(1));
                (std::mem::replace(&mut self.column, self.spans.column())..self.column)
                    .for_each(|_| self.out.next_cell());
                self.spans.place(columns, rows);
            }
            "li" => {
                let lists = self.open.iter_mut().filter(|open| is_among("ol ul", &open.name));
                let (depth, counting) = lists.enumerate().last().map_or((0, None), |it| (it.0, it.1.counting.as_mut()));
                let number = counting.map_or(String::new(), |(numeral, count)| {
                    *count += 1;
                    numeral.print(*count) + "."
                });
                self.out.begin(Role::Item { depth, number });
            }
            name if let Some(level) = name.strip_prefix('h').and_then(|level| level.parse().ok()) => {
                self.out.begin(Role::Heading { level, number: String::new() });
            }
            name if is_among(BLOCKS, name) && !self.out.awaits_text() => self.out.break_line(),
            _ => {}
        }
        if is_among(UNNESTED, &element.name) {
            self.open.pop_if(|open| open.name == element.name);
        }
        if !tag.ends_with("/>") && !is_among(VOID, &element.name) {
            self.open.push(element);
        }
        if self.open.len() > limits::NESTING { Err(say::nested_too_deep(limits::NESTING)) } else { Ok(()) }
    }

    fn close(&mut self, name: &str) {
        let depth = self.open.iter().rposition(|open| open.name == name).filter(|&depth| depth > 0);
        self.open.truncate(depth.unwrap_or(self.open.len()));
        match name {
            "table" => self.out.close_table(),
            _ if is_among(BLOCKS, name) && name != "tr" && !self.out.line().is_empty() => self.out.break_line(),
            _ => {}
        }
    }

    /// Entities are decoded only now, so that `&lt;expr&gt;` is never taken for a tag.
    fn text(&mut self, source: &str) {
        let Some(element) = self.open.last().filter(|element| !element.is_hidden) else { return };
        let text = html_escape::decode_html_entities(source);
        self.out.is_bold = element.is_bold;
        match element.script {
            _ if element.is_struck => return self.out.strike(),
            Some(mark) => return self.out.script(mark, &text),
            None => {}
        }
        let keeps_lines = element.keeps_lines;
        if latex::has_commands(&text) && (text.contains("\\(") || text.contains("\\[") || text.contains('$')) {
            let state = self.latex.get_or_insert_with(|| State::new(self.folder));
            return state.set(&text, self.out.place, self.folder, self.out);
        }
        for (index, line) in text.split('\n').enumerate() {
            // Editors wrap long lines at any blank; a break before a new rule is the student's own.
            let starts_rule = line.split_whitespace().nth(1).is_some_and(|second| ["->", "→", "::="].contains(&second));
            match index {
                0 => {}
                _ if keeps_lines && self.out.line().is_empty() => self.out.end_paragraph(),
                _ if keeps_lines || starts_rule && !self.out.awaits_text() => self.out.break_line(),
                _ => self.out.space(),
            }
            let line = if keeps_lines { line.to_owned() } else { line.replace('\t', " ") };
            let line = if keeps_lines || index == 0 && !self.out.line().is_empty() {
                &line
            } else {
                line.trim_start_matches(' ')
            };
            match latex::has_commands(line) {
                true => {
                    self.latex.get_or_insert_with(|| State::new(self.folder)).set_loosely(line, self.folder, self.out)
                }
                false => self.out.push(line),
            }
        }
    }
}
