//! HTML, as browsers and an LMS's editor store it.
//!
//! A full parser would swallow the `<S>` of BNF as a tag. Here only what surely is a tag is dropped.

mod style;
mod tags;

use rustc_hash::FxHashSet;

use self::style::Sheet;
pub(super) use self::tags::tag_at;
use self::tags::{attribute, has_class};
use super::latex::{self, State};
use super::spans::Spans;
use super::symbol_font::Font;
use super::{Composer, Folder, Role, include_figure, mathml, xml};
use crate::base::Slice;
use crate::reading::drawing::svg;
use crate::reading::outline::Numeral;
use crate::reading::{Position, limits};
use crate::wording::{self as say, Message};

const BLOCKS: &str = "html body p div pre blockquote ul ol li dl dt dd table thead tbody tr h1 h2 h3 h4 h5 h6 section article main center";
/// Blocks whose names may as well be those of nonterminals, unless they are closed.
const RARE_BLOCKS: &str =
    "header footer nav aside address figure figcaption caption details summary fieldset legend textarea";
const HIDDEN: &str = "head title template annotation";
const VOID: &str = "br hr img meta link col input wbr";
const EMBEDDED: &str = "canvas iframe object embed video audio";
/// KaTeX and Canvas write each formula twice.
const COPIES: &str = "katex-html hidden-readable";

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

/// An `<img>`. Canvas stores a formula as a picture with its LaTeX attached.
pub(super) fn picture(tag: &str, folder: &mut Folder, out: &mut Composer) {
    match attribute(tag, "data-equation-content").map(html_escape::decode_html_entities) {
        Some(formula) => State::new(folder).set(&format!("\\({formula}\\)"), out.place, folder, out),
        None => include_figure(attribute(tag, "src").unwrap_or_default(), folder, out),
    }
}

/// An element that is open.
#[derive(Default)]
struct Element {
    name: String,
    is_hidden: bool,
    is_struck: bool,
    is_bold: bool,
    keeps_lines: bool,
    font: Font,
    script: Option<char>,
    /// That of an index within an index.
    inner_script: Option<char>,
    /// How a list counts, and the number of its last item.
    counting: Option<(Numeral, i64)>,
    /// How deep a list says that it is.
    depth: Option<usize>,
    /// A table's column of the current cell.
    column: usize,
    spans: Spans,
}

struct Reader<'r, 'a, 't> {
    folder: &'r mut Folder<'a>,
    out: &'r mut Composer,
    open: Vec<Element>,
    latex: Option<State>,
    sheet: Sheet<'t>,
    /// MathJax keeps the source of each formula in a script, beside what it shows.
    has_sources: bool,
    /// A block within a cell has ended. That breaks the line only if the cell goes on.
    owes_break: bool,
}

pub(super) fn read(html: &str, folder: &mut Folder, out: &mut Composer) -> Result<(), Message> {
    let closed: FxHashSet<&str> =
        html.match_indices("</").filter_map(|(at, _)| tag_at(html.part(at..))).map(|tag| tag.0).collect();
    // Without any markup for lines, as from a plain text area, line breaks are meant.
    let has_lines =
        html.contains("<br") || ["p", "div", "li", "tr", "P", "DIV"].iter().any(|name| closed.contains(name));
    let root = Element { keeps_lines: !has_lines, ..Element::default() };
    let has_sources = html.contains("type=\"math/tex");
    let mut reader =
        Reader { folder, out, open: vec![root], latex: None, sheet: Sheet::default(), has_sources, owes_break: false };
    let has_capitals = ["HTML", "BODY", "TABLE", "OL", "UL", "DIV"].iter().any(|name| closed.contains(name));
    let is_tag = |name: &str| {
        let is_known = |name: &str| [VOID, BLOCKS, "td th"].iter().any(|names| is_among(names, name));
        closed.contains(name) || is_known(name) || name == "BR" || has_capitals && is_known(&name.to_ascii_lowercase())
    };
    let mut rest = html;
    while let Some(next) = rest.chars().next().filter(|_| !reader.out.is_full()) {
        let line = reader.out.place.position.number();
        let length = match tag_at(rest).filter(|tag| is_tag(tag.0)) {
            _ if rest.starts_with("<!") || rest.starts_with("<?") => {
                let end = if rest.starts_with("<!--") { "-->" } else { ">" };
                rest.find(end).map_or(rest.len(), |at| at + end.len())
            }
            Some((name, true, length)) => {
                reader.close(&name.to_ascii_lowercase());
                length
            }
            Some((name, false, length)) => reader.element(name.to_ascii_lowercase(), rest, length)?,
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

impl<'t> Reader<'_, '_, 't> {
    /// Begins the element whose start tag is the first `length` bytes of `source`. Returns how much it has read.
    fn element(&mut self, name: String, source: &'t str, length: usize) -> Result<usize, Message> {
        let (tag, after) = source.halves(length);
        if !is_among("script style svg math", &name) || tag.ends_with("/>") {
            return self.begin(name, tag).map(|()| length);
        }
        let (content, rest) = tags::content(after, &name);
        let whole = source.part(..length + rest);
        let Some(outer) = self.open.last() else { return Ok(whole.len()) };
        let is_formula = name == "math" || attribute(tag, "type").is_some_and(|kind| kind.starts_with("math/tex"));
        match name.as_str() {
            "style" => self.sheet.add(content),
            _ if outer.is_hidden || self.sheet.style_of(&name, tag).is_hidden == Some(true) => {}
            _ if outer.is_struck && is_formula => self.out().strike(),
            "svg" => self.out().drawing(svg::read(whole)),
            "math" => self.math(whole, attribute(tag, "display") == Some("block")),
            _ if is_formula => {
                let place = self.out().place;
                let state = self.latex.get_or_insert_with(|| State::new(self.folder));
                state.set(&format!("\\({content}\\)"), place, self.folder, self.out);
            }
            _ => {}
        }
        Ok(whole.len())
    }

    fn math(&mut self, source: &str, is_block: bool) {
        // XML knows only five of HTML's entities.
        let decoded = |piece: &str| html_escape::encode_text(&html_escape::decode_html_entities(piece)).into_owned();
        let pieces =
            source.split_inclusive('<').map(|piece| match piece.strip_suffix('<').and_then(|it| it.split_once('>')) {
                Some((tag, text)) => format!("{tag}>{}<", decoded(text)),
                None => piece.to_owned(),
            });
        let source: String = pieces.collect();
        if is_block {
            self.end_block();
        }
        match xml::parse(&source, "MathML") {
            Ok(formula) => mathml::write(formula.root_element(), self.out()),
            Err(_) => self.out().picture(),
        }
        if is_block {
            self.end_block();
        }
    }

    /// The composer, ready for what comes next.
    fn out(&mut self) -> &mut Composer {
        if std::mem::take(&mut self.owes_break) {
            self.out.break_line();
        }
        self.out
    }

    fn end_block(&mut self) {
        match () {
            _ if self.out.line().is_empty() || self.out.awaits_text() => {}
            _ if self.open.iter().any(|open| open.name == "table") => self.owes_break = true,
            _ => self.out.break_line(),
        }
    }

    /// Items, rows, cells and paragraphs may be left open until the next one begins.
    fn close_implied(&mut self, name: &str) {
        let (ended, scope) = match name {
            "li" => ("li", "ol ul table"),
            "dt" | "dd" => ("dt dd", "dl table"),
            "td" | "th" => ("td th", "table"),
            "tr" => ("tr", "table"),
            "p" => ("p", "li td th div blockquote"),
            _ => return,
        };
        let nearest = self.open.iter().rposition(|open| is_among(ended, &open.name) || is_among(scope, &open.name));
        self.open.truncate(nearest.filter(|&at| is_among(ended, &self.open[at].name)).unwrap_or(self.open.len()));
    }

    fn begin(&mut self, name: String, tag: &str) -> Result<(), Message> {
        self.close_implied(&name);
        let Some(outer) = self.open.last() else { return Ok(()) };
        let style = self.sheet.style_of(&name, tag);
        let script = [("sub", '_'), ("sup", '^')].into_iter().find(|it| it.0 == name).map(|it| it.1);
        let start = attribute(tag, "start").and_then(|start| start.parse::<i32>().ok()).map_or(1, i64::from);
        let is_copy =
            has_class(tag, |class| is_among(COPIES, class) || self.has_sources && class.starts_with("MathJax"));
        // Google Docs writes the levels of a list one after the other, each with a class that ends in its depth.
        let level = attribute(tag, "class").and_then(|it| it.split(' ').find(|class| class.starts_with("lst-kix_")));
        let element = Element {
            is_hidden: outer.is_hidden
                || is_among(HIDDEN, &name)
                || is_copy
                || style.is_hidden.unwrap_or_else(|| attribute(tag, "hidden").is_some()),
            is_struck: outer.is_struck
                || style
                    .is_struck
                    .unwrap_or_else(|| is_among("del s strike", &name) || has_class(tag, |it| it == "line-through")),
            is_bold: style.is_bold.unwrap_or(outer.is_bold || is_among("b strong", &name)),
            keeps_lines: style.keeps_lines.unwrap_or(outer.keeps_lines || is_among("pre textarea", &name)),
            font: style.font.unwrap_or(outer.font),
            script: outer.script.or(script).or(style.script),
            inner_script: script.filter(|_| outer.script.is_some()).or(outer.inner_script),
            counting: (name == "ol").then_some((style.numeral.unwrap_or(Numeral::Arabic), start - 1)),
            depth: level.and_then(|class| class.rsplit('-').next()?.parse::<u8>().ok()).map(usize::from),
            name,
            ..Element::default()
        };
        match element.name.as_str() {
            _ if element.is_hidden => {}
            "img" if element.is_struck && attribute(tag, "data-equation-content").is_some() => self.out().strike(),
            "img" => {
                self.out();
                picture(tag, self.folder, self.out);
            }
            name if is_among(EMBEDDED, name) => self.out().picture(),
            "br" | "hr" if self.out.line().is_empty() => self.out.end_paragraph(),
            "br" | "hr" => self.end_line(),
            "table" | "tr" | "td" | "th" => self.table_part(&element.name, tag),
            "li" => self.item(tag, style.numeral),
            name if let Some(level) = name.strip_prefix('h').and_then(|level| level.parse().ok()) => {
                self.owes_break = false;
                self.out.begin(Role::Heading { level, number: String::new() });
            }
            name if is_among(BLOCKS, name) || is_among(RARE_BLOCKS, name) => self.end_block(),
            _ => {}
        }
        if !tag.ends_with("/>") && !is_among(VOID, &element.name) {
            self.open.push(element);
        }
        if self.open.len() > limits::NESTING { Err(say::nested_too_deep(limits::NESTING)) } else { Ok(()) }
    }

    fn end_line(&mut self) {
        if self.open.iter().any(|open| open.name == "table") { self.owes_break = true } else { self.out.break_line() }
    }

    fn table_part(&mut self, name: &str, tag: &str) {
        self.owes_break = false;
        match (name, self.open.iter_mut().rfind(|open| open.name == "table")) {
            ("table", _) => self.out.open_table(),
            ("tr", table) => {
                self.out.end_row();
                if let Some(table) = table {
                    table.spans.next_row();
                    table.column = 0;
                }
            }
            (_, Some(table)) => {
                let [columns, rows] =
                    ["colspan", "rowspan"].map(|key| attribute(tag, key).and_then(|it| it.parse().ok()).unwrap_or(1));
                (std::mem::replace(&mut table.column, table.spans.column())..table.column)
                    .for_each(|_| self.out.next_cell());
                table.spans.place(columns, rows);
            }
            (_, None) if self.out.line().trim().is_empty() => {}
            (_, None) => self.out.next_cell(),
        }
    }

    fn item(&mut self, tag: &str, numeral: Option<Numeral>) {
        let lists = self.open.iter_mut().filter(|open| is_among("ol ul", &open.name));
        let (depth, counting) =
            lists.enumerate().last().map_or((0, None), |(at, list)| (list.depth.unwrap_or(at), list.counting.as_mut()));
        let number = counting.map_or(String::new(), |(usual, count)| {
            *count = attribute(tag, "value").and_then(|value| value.parse::<i32>().ok()).map_or(*count + 1, i64::from);
            numeral.unwrap_or(*usual).print(*count) + "."
        });
        self.owes_break = false;
        self.out.begin(Role::Item { depth, number });
    }

    fn close(&mut self, name: &str) {
        let depth = self.open.iter().rposition(|open| open.name == name).filter(|&depth| depth > 0);
        let closed = self.open.split_off(depth.unwrap_or(self.open.len()));
        for _ in closed.iter().filter(|element| element.name == "table" && !element.is_hidden) {
            self.owes_break = false;
            self.out.close_table();
        }
        let is_block = is_among(BLOCKS, name) || is_among(RARE_BLOCKS, name);
        match name {
            _ if !is_block || closed.first().is_some_and(|element| element.is_hidden) => {}
            _ if self.out.line().is_empty() => {}
            _ => self.end_line(),
        }
    }

    /// Entities are decoded only now, so that `&lt;expr&gt;` is never taken for a tag.
    fn text(&mut self, source: &str) {
        let Some(element) = self.open.last().filter(|element| !element.is_hidden) else { return };
        let Element { is_struck, is_bold, keeps_lines, font, script, inner_script, .. } = *element;
        let text = html_escape::decode_html_entities(source);
        // Many browsers show Latin letters whatever the font, so only those for ε, λ and δ are taken for signs.
        let is_sign = ["e", "l", "d"].contains(&text.trim());
        let text: String =
            text.chars().map(|it| font.shown(it).filter(|_| is_sign || !it.is_ascii()).unwrap_or(it)).collect();
        if self.owes_break && text.trim().is_empty() {
            return;
        }
        self.out().is_bold = is_bold;
        match (script, inner_script) {
            _ if is_struck => return self.out.strike(),
            (Some(mark), Some(inner)) => return self.out.script(mark, &format!("{inner}{{{text}}}")),
            (Some(mark), None) => return self.out.script(mark, &text.replace('\n', " ")),
            (None, _) => {}
        }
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
