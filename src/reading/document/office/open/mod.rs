//! OpenDocument's text. What was deleted while changes were tracked is stored apart from it.

mod lists;
mod properties;

use roxmltree::Node;

use self::lists::{List, Lists, OUTLINE};
use super::package::{Package, parse};
use super::styles::{Format, Styles};
use super::{attribute, child, count, name, number};
use crate::reading::document::page::Page;
use crate::reading::document::{Refusal, Role, mathml};

/// Comments, descriptions, definitions, and second copies of the same content.
const UNSEEN: &str = "tracked-changes annotation table-of-content number ruby-text note-citation script scripts forms \
    styles automatic-styles master-styles font-face-decls binary-data";
/// A spreadsheet fills its sheet with repeated empty cells.
const MOST_REPEATS: usize = 64;
/// The elements of a cell that is repeated.
const MOST_COPIED: usize = 8;

pub(super) fn read(package: &mut Package, page: &mut Page) -> Result<(), Refusal> {
    let text = package.text("content.xml")?.ok_or_else(super::unsupported)?;
    let shared = package.text("styles.xml")?;
    let (content, shared) = (parse(&text)?, shared.as_deref().map(parse).transpose()?);
    let is_definition = |&node: &Node| ["style", "list-style", "outline-style", "font-face"].contains(&name(node));
    let definitions: Vec<Node> =
        shared.iter().chain([&content]).flat_map(|part| part.descendants()).filter(is_definition).collect();
    let mut walk = Walk {
        paragraph_styles: properties::styles(&definitions, "paragraph"),
        span_styles: properties::styles(&definitions, "text"),
        lists: Lists::new(&definitions),
        package,
        page,
        asides: Vec::new(),
    };
    walk.node(content.root_element(), Context::default())?;
    walk.show_asides(0)
}

struct Walk<'x, 'w, 'a, 'o> {
    paragraph_styles: Styles<'x>,
    span_styles: Styles<'x>,
    lists: Lists<'x>,
    package: &'w mut Package<'a>,
    page: &'w mut Page<'o>,
    /// Notes and floating shapes, which are shown after the paragraph that they hang on.
    asides: Vec<Node<'x, 'x>>,
}

/// What an element takes over from those around it.
#[derive(Clone, Copy, Default)]
struct Context<'x> {
    format: Format<'x>,
    list: Option<List<'x>>,
    in_paragraph: bool,
}

impl<'x> Walk<'x, '_, '_, '_> {
    fn children(&mut self, node: Node<'x, 'x>, context: Context<'x>) -> Result<(), Refusal> {
        node.children().try_for_each(|child| self.node(child, context))
    }

    fn node(&mut self, node: Node<'x, 'x>, context: Context<'x>) -> Result<(), Refusal> {
        let is_in = |space: &str| node.tag_name().namespace().is_some_and(|own| own.ends_with(space));
        match name(node) {
            _ if self.page.is_full() => {}
            _ if node.is_text() && context.in_paragraph => {
                self.page.write(&node.text().unwrap_or_default().replace(['\n', '\t'], " "), context.format.look());
            }
            unseen if UNSEEN.split(' ').any(|known| known == unseen) => {}
            "section" if attribute(node, "display") == Some("none") => {}
            "hidden-text" if attribute(node, "is-hidden") == Some("true") => {}
            "p" | "h" => self.paragraph(node, context, None)?,
            "span" => {
                let format = self.span_styles.get(attribute(node, "style-name")).over(context.format);
                self.children(node, Context { format, ..context })?;
            }
            "list" => {
                let list = Some(self.lists.open(node, context.list));
                self.children(node, Context { list, ..context })?;
            }
            "list-item" => self.item(node, context)?,
            "line-break" => self.page.out().break_line(),
            "tab" => self.page.tab(),
            "s" => self.page.out().push(&" ".repeat(count(node, "c").unwrap_or(1).min(MOST_REPEATS))),
            "table" => {
                let waiting = self.asides.len();
                self.page.open_table();
                self.children(node, Context::default())?;
                self.page.close_table();
                self.show_asides(waiting)?;
            }
            "table-row" => self.row(node)?,
            "note" if !context.format.look().is_gone => self.asides.extend(child(node, "note-body")),
            "note" => {}
            "math" => mathml::write(node, self.page.out()),
            "a" => self.children(node, context)?,
            _ if is_in(":drawing:1.0") || is_in(":dr3d:1.0") => {
                let floats = attribute(node, "anchor-type").is_some_and(|anchor| anchor != "as-char");
                match () {
                    _ if floats && context.in_paragraph && !self.page.in_table() => self.asides.push(node),
                    _ if context.format.look().is_gone && child(node, "object").is_some() => self.page.out().strike(),
                    _ => self.shape(node)?,
                }
            }
            _ => self.children(node, context)?,
        }
        Ok(())
    }

    /// `item` is the item that the paragraph begins.
    fn paragraph(&mut self, node: Node<'x, 'x>, context: Context<'x>, item: Option<Node>) -> Result<(), Refusal> {
        let format = self.paragraph_styles.get(attribute(node, "style-name"));
        let level = (name(node) == "h").then(|| count(node, "outline-level").unwrap_or(1));
        let is_counted =
            attribute(node, "is-list-header") != Some("true") && format.list.is_none_or(|it| it == OUTLINE);
        let list = match context.list {
            Some(mut list) => {
                list.style = list.style.or(format.list);
                item.map(|_| list)
            }
            None => level.filter(|_| is_counted).map(List::of_headings),
        };
        let restart =
            (attribute(node, "restart-numbering") == Some("true")).then(|| number(node, "start-value").unwrap_or(1));
        let start = item.and_then(|item| number(item, "start-value")).or(restart);
        let item = list.map(|list| (list.depth, self.lists.next(list, start)));
        self.page.begin_paragraph(match level {
            Some(level) => Some(Role::Heading { level, number: item.map(|item| item.1).unwrap_or_default() }),
            None => item.map(|(depth, number)| Role::Item { depth, number }),
        });
        let waiting = self.asides.len();
        self.children(node, Context { format, list: None, in_paragraph: true })?;
        self.page.end_paragraph();
        self.show_asides(waiting)
    }

    /// One that begins with a list only carries that, and has no number.
    fn item(&mut self, item: Node<'x, 'x>, context: Context<'x>) -> Result<(), Refusal> {
        let first = item.children().find(|&part| ["p", "h", "list"].contains(&name(part)));
        item.children().try_for_each(|part| match Some(part) == first && name(part) != "list" {
            true => self.paragraph(part, context, Some(item)),
            false => self.node(part, context),
        })
    }

    fn row(&mut self, row: Node<'x, 'x>) -> Result<(), Refusal> {
        let mut owed = 0;
        for cell in row.children().filter(|&cell| name(cell).ends_with("table-cell")) {
            let repeats = count(cell, "number-columns-repeated").unwrap_or(1).clamp(1, MOST_REPEATS);
            // Only a few words are copied, since tables within repeated cells would multiply.
            let is_plain = |(index, part): (usize, Node)| {
                index < MOST_COPIED && (part.is_text() || ["p", "span"].contains(&name(part)))
            };
            let is_copied = cell.descendants().skip(1).enumerate().all(is_plain);
            let copies = if is_copied && cell.descendants().any(|part| part.is_text()) { repeats } else { 1 };
            if repeats > 1 && !is_copied {
                self.page.unread();
            }
            for _ in 0..copies {
                (0..std::mem::replace(&mut owed, 1)).for_each(|_| self.page.next_cell());
                if name(cell) == "table-cell" {
                    self.children(cell, Context::default())?;
                }
            }
            owed += repeats - copies;
        }
        self.page.end_row();
        Ok(())
    }

    /// A frame shows the first of its contents; a formula comes with a picture of itself.
    fn shape(&mut self, shape: Node<'x, 'x>) -> Result<(), Refusal> {
        let content = shape.first_element_child().filter(|_| name(shape) == "frame").unwrap_or(shape);
        match name(content) {
            "object" => return self.object(content),
            "text-box" | "page" => self.page.out().break_line(),
            _ => self.page.out().picture(),
        }
        self.children(content, Context::default())
    }

    fn object(&mut self, object: Node<'x, 'x>) -> Result<(), Refusal> {
        let path = attribute(object, "href").map(|folder| format!("{folder}/content.xml"));
        let text = path.map(|path| self.package.text(&path)).transpose()?.flatten().unwrap_or_default();
        let part = parse(&text).ok();
        match part.as_ref().map(|part| part.root_element()).or(child(object, "math")) {
            Some(formula) if name(formula) == "math" => mathml::write(formula, self.page.out()),
            _ => self.page.out().picture(),
        }
        Ok(())
    }

    /// The first `waiting` hang on something around the element that has ended.
    fn show_asides(&mut self, waiting: usize) -> Result<(), Refusal> {
        if self.page.in_table() {
            return Ok(());
        }
        for aside in self.asides.split_off(waiting) {
            match name(aside) {
                "note-body" => self.children(aside, Context::default())?,
                _ => self.shape(aside)?,
            }
            self.page.out().end_line();
        }
        Ok(())
    }
}
