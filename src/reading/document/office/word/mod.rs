//! WordprocessingML, as it shows once all tracked changes are accepted.

mod equation;
mod numbering;
mod properties;
mod table;

use roxmltree::{Document, Node};
use rustc_hash::FxHashMap;

use self::numbering::Numbering;
use self::properties::{flag, is_deleted};
use super::package::{Package, parse};
use super::styles::{Format, Styles};
use super::{attribute, child, name};
use crate::reading::document::page::{Look, Page};
use crate::reading::document::symbol_font::Font;
use crate::reading::document::{Refusal, Role, field};

/// Word on the web gives it other names than Word does.
pub(super) fn main_part(package: &mut Package) -> Result<Option<String>, Refusal> {
    let usual = ["word/document.xml", "word/document2.xml"].into_iter().find(|path| package.has(path));
    Ok(package.related("", "officeDocument")?.or(usual.map(str::to_owned)))
}

pub(super) fn read(main: &str, package: &mut Package, page: &mut Page) -> Result<(), Refusal> {
    let text = package.text(main)?.unwrap_or_default();
    let document = parse(&text)?;
    // Slides and spreadsheets come in the same kind of package.
    if name(document.root_element()) != "document" {
        return Err(super::unsupported());
    }
    let mut part = |kind: &str| {
        let path = package.related(main, kind)?.unwrap_or_else(|| format!("word/{kind}.xml"));
        package.text(&path)
    };
    let texts = [part("styles")?, part("numbering")?, part("footnotes")?, part("endnotes")?];
    let parts = texts.iter().map(|text| text.as_deref().map(parse).transpose()).collect::<Result<Vec<_>, _>>()?;
    let root = |index: usize| parts[index].as_ref().map(Document::root_element);
    let notes = [root(2), root(3)].into_iter().flatten().flat_map(|root| root.children());
    let mut walk = Walk {
        styles: properties::styles(root(0)),
        numbering: root(1).map(Numbering::new).unwrap_or_default(),
        notes: notes.filter_map(|note| Some(((name(note), attribute(note, "id")?), note))).collect(),
        page,
        asides: Vec::new(),
        in_note: false,
        fields: Vec::new(),
        goes_on: false,
        equations: 0,
        is_aligned: false,
    };
    walk.children(document.root_element(), Format::default());
    walk.show_asides(0);
    Ok(())
}

struct Walk<'x, 'p, 'o> {
    styles: Styles<'x>,
    numbering: Numbering<'x>,
    /// Those that have not been shown, by their kind and id.
    notes: FxHashMap<(&'x str, &'x str), Node<'x, 'x>>,
    page: &'p mut Page<'o>,
    /// Notes and floating shapes, which are shown after the paragraph that they hang on.
    asides: Vec<Node<'x, 'x>>,
    in_note: bool,
    /// The instructions of the fields that are open.
    fields: Vec<Field>,
    /// The mark that ended the last paragraph was deleted, so the next one is the rest of it.
    goes_on: bool,
    /// How many are open.
    equations: usize,
    /// In an array of equations, `&` only aligns.
    is_aligned: bool,
}

#[derive(Default)]
struct Field {
    instruction: String,
    has_result: bool,
}

impl<'x> Walk<'x, '_, '_> {
    fn children(&mut self, node: Node<'x, 'x>, format: Format<'x>) {
        node.children().filter(Node::is_element).for_each(|child| self.node(child, format));
    }

    fn node(&mut self, node: Node<'x, 'x>, format: Format<'x>) {
        let look = format.look();
        match name(node) {
            _ if self.page.is_full() => {}
            properties if properties.ends_with("Pr") => {}
            // The small letters above a word, and the colour of the page.
            "rt" | "background" => {}
            "del" | "moveFrom" => self.page.out().strike(),
            "AlternateContent" => {
                node.first_element_child().into_iter().for_each(|choice| self.children(choice, format));
            }
            "p" => self.paragraph(node),
            "tbl" => self.table(node),
            // In an equation, a tracked insertion holds the properties of its run.
            "r" | "ins" => self.children(node, properties::of_run(node, format, &self.styles)),
            "t" => {
                let text: String = node.children().filter_map(|text| text.text()).collect();
                self.write(&text.replace(|c| c == '\n' || c == '&' && self.is_aligned, " "), look);
            }
            "br" | "cr" if format.is_hidden != Some(true) => self.page.out().break_line(),
            "tab" | "ptab" => self.page.tab(),
            "noBreakHyphen" => self.write("-", Look { font: Font::Text, ..look }),
            "sym" | "symEx" => {
                let code = attribute(node, "char").and_then(|hex| char::from_u32(u32::from_str_radix(hex, 16).ok()?));
                let font = attribute(node, "font").map_or(look.font, Font::named);
                self.write(&String::from_iter(code), Look { font, ..look });
            }
            "fldChar" | "instrText" | "fldSimple" => self.field(node, format),
            reference @ ("footnoteReference" | "endnoteReference") if !look.is_gone && !self.in_note => {
                let id = (reference.trim_end_matches("Reference"), attribute(node, "id").unwrap_or_default());
                self.asides.extend(self.notes.remove(&id));
            }
            "drawing" | "pict" if floats(node) && !self.page.in_table() => self.asides.push(node),
            // The last three are ink, and files within the file.
            "drawing" | "pict" | "object" | "contentPart" | "altChunk" | "subDoc" => self.picture(node),
            "oMath" | "oMathPara" => {
                self.equations += 1;
                self.structure(node, format);
                self.equations -= 1;
            }
            _ if self.equations > 0 => self.structure(node, format),
            _ => self.children(node, format),
        }
    }

    fn write(&mut self, text: &str, look: Look) {
        if let Some(field) = self.fields.last_mut() {
            field.has_result |= !text.is_empty();
        }
        self.page.write(text, look);
    }

    fn paragraph(&mut self, node: Node<'x, 'x>) {
        let (settings, waiting) = (child(node, "pPr"), self.asides.len());
        let format = settings.map(|it| properties::of_paragraph(it, &self.styles)).unwrap_or_default();
        let mark = settings.and_then(|settings| child(settings, "rPr"));
        let is_mark_gone = mark.is_some_and(|mark| is_deleted(mark) || flag(mark, "vanish") == Some(true));
        // These lines repeat the numbers of the tasks.
        if format.is_contents && node.descendants().any(|it| ["hyperlink", "instrText"].contains(&name(it))) {
            return self.page.begin_paragraph(None);
        }
        let is_unseen = is_mark_gone && !self.shows_something(node, format);
        let role = if self.goes_on || is_unseen { None } else { self.role(format) };
        // Such a shape may belong to the task before, as well as to the one that this paragraph begins.
        if !self.goes_on && !self.page.in_table() && node.children().any(has_raised_shape) {
            self.page.out().picture();
        }
        self.page.begin_paragraph(role);
        if !is_unseen {
            self.goes_on = false;
            self.children(node, format);
            self.goes_on = is_mark_gone;
        }
        // A table is not joined to the paragraph before it.
        let is_last = node.next_sibling_element().is_none_or(|next| name(next) == "tbl");
        if !is_mark_gone || is_last && self.goes_on {
            self.goes_on = false;
            self.page.end_paragraph();
        }
        self.show_asides(waiting);
    }

    fn role(&mut self, format: Format) -> Option<Role> {
        let depth = format.depth.unwrap_or(0);
        let number = format.list.and_then(|list| self.numbering.next(list, depth));
        match format.level.flatten() {
            Some(level) => Some(Role::Heading { level, number: number.unwrap_or_default() }),
            None => number.map(|number| Role::Item { depth, number }),
        }
    }

    fn shows_something(&self, node: Node<'x, 'x>, format: Format<'x>) -> bool {
        match name(node) {
            "del" | "moveFrom" | "pPr" => false,
            "t" | "sym" | "symEx" | "instrText" => format.is_hidden != Some(true),
            "drawing" | "pict" | "object" | "contentPart" => true,
            _ => {
                let format = properties::of_run(node, format, &self.styles);
                node.children().any(|child| self.shows_something(child, format))
            }
        }
    }

    fn table(&mut self, node: Node<'x, 'x>) {
        let waiting = self.asides.len();
        self.page.open_table();
        for row in table::rows(node) {
            let mut column = 0;
            for cell in row {
                (column..cell.column).for_each(|_| self.page.next_cell());
                column = cell.column;
                self.children(cell.node, Format::default());
            }
            self.page.end_row();
        }
        self.page.close_table();
        self.show_asides(waiting);
    }

    fn field(&mut self, node: Node<'x, 'x>, format: Format<'x>) {
        match (name(node), attribute(node, "fldCharType"), self.fields.last_mut()) {
            ("instrText", _, Some(field)) => field.instruction += node.text().unwrap_or_default(),
            (_, Some("begin"), _) => self.fields.push(Field::default()),
            (_, Some("end"), _) => self.end_field(format),
            ("fldSimple", ..) => {
                let instruction = attribute(node, "instr").unwrap_or_default().to_owned();
                self.fields.push(Field { instruction, has_result: false });
                self.children(node, format);
                self.end_field(format);
            }
            _ => {}
        }
    }

    fn end_field(&mut self, format: Format) {
        if let Some(field) = self.fields.pop().filter(|field| !field.has_result) {
            field::show(&field.instruction, format.look(), self.page);
        }
    }

    /// The text of its boxes follows it.
    fn picture(&mut self, node: Node<'x, 'x>) {
        self.page.out().picture();
        self.children(node, Format::default());
    }

    /// The first `waiting` hang on something around the element that has ended.
    fn show_asides(&mut self, waiting: usize) {
        if self.page.in_table() {
            return;
        }
        for aside in self.asides.split_off(waiting) {
            if name(aside).ends_with("note") {
                // Notes that led to further notes would nest without bound.
                let outer = std::mem::replace(&mut self.in_note, true);
                self.children(aside, Format::default());
                self.in_note = outer;
            } else {
                self.picture(aside);
            }
        }
    }
}

fn floats(picture: Node) -> bool {
    let is_placed = |shape| attribute(shape, "style").is_some_and(|style| style.contains("position:absolute"));
    picture.children().any(|shape| name(shape) == "anchor" || is_placed(shape))
}

/// Whether a run has a floating shape that may stand above its paragraph.
fn has_raised_shape(run: Node) -> bool {
    /// One line, in English metric units.
    const SLACK: i64 = 200_000;
    let is_raised = |position: Node| {
        let offset = child(position, "posOffset").and_then(|offset| offset.text()?.trim().parse::<i64>().ok());
        !matches!(attribute(position, "relativeFrom"), Some("paragraph" | "line"))
            || offset.is_some_and(|it| it < -SLACK)
    };
    name(run) == "r" && run.descendants().any(|part| name(part) == "positionV" && is_raised(part))
}
