//! Word's equations. They store brackets, accents and large operators as properties of what these enclose.

use roxmltree::Node;

use super::Walk;
use super::properties::{self, flag, is_deleted, value};
use crate::base::Slice;
use crate::reading::document::formula;
use crate::reading::document::office::styles::Format;
use crate::reading::document::office::{attribute, child, children, name};

impl<'x> Walk<'x, '_, '_> {
    /// Any element within an equation that is neither text nor a run.
    pub(super) fn structure(&mut self, node: Node<'x, 'x>, format: Format<'x>) {
        let settings = node.first_element_child().filter(|&first| name(first).ends_with("Pr"));
        // It is one character, or none.
        let sign = |name: &str, default: &'static str| {
            let own = settings.and_then(|it| child(it, name)).map(|sign| attribute(sign, "val").unwrap_or(""));
            own.map_or(default, |sign| sign.part(..sign.ceil_char_boundary(1.min(sign.len()))))
        };
        let setting = |name: &str| value(settings?, name);
        let is_set = |name: &str| settings.and_then(|settings| flag(settings, name));
        let control = settings.and_then(|settings| child(settings, "ctrlPr"));
        let is_gone =
            control.is_some_and(|it| is_deleted(it) || properties::of_run(it, format, &self.styles).look().is_gone);
        self.page.out().is_bold = format.look().is_bold;
        match name(node) {
            "oMathPara" => self.lines(children(node, "oMath"), format),
            "eqArr" => {
                let outer = std::mem::replace(&mut self.is_aligned, true);
                self.lines(children(node, "e"), format);
                self.is_aligned = outer;
            }
            "m" => self.lines(children(node, "mr"), format),
            "mr" => children(node, "e").for_each(|cell| {
                self.children(cell, format);
                self.page.out().space();
            }),
            part @ ("sub" | "sup") => {
                let script = self.text(Some(node), format);
                self.page.out().script(if part == "sub" { '_' } else { '^' }, &script);
            }
            "d" | "acc" | "bar" | "f" | "rad" | "nary" | "groupChr" if is_gone => {
                self.page.out().strike();
                self.children(node, format);
            }
            "d" => {
                self.page.out().push(sign("begChr", "("));
                let separator = sign("sepChr", "|");
                for (index, part) in children(node, "e").enumerate() {
                    self.page.out().push(if index > 0 { separator } else { "" });
                    self.children(part, format);
                }
                self.page.out().push(sign("endChr", ")"));
            }
            "acc" => self.accented(node, sign("chr", "^"), format),
            "bar" if setting("pos") == Some("top") => self.accented(node, "¯", format),
            "f" if setting("type") == Some("noBar") => {
                self.lines(children(node, "num").chain(children(node, "den")), format);
            }
            "f" => {
                let [above, below] = ["num", "den"].map(|part| self.text(child(node, part), format));
                formula::fraction(&above, &below, self.page.out());
            }
            "rad" => {
                let [degree, radicand] = ["deg", "e"].map(|part| self.text(child(node, part), format));
                formula::root(&degree, &radicand, self.page.out());
            }
            "nary" => {
                self.page.out().push(sign("chr", "∫"));
                self.children(node, format);
            }
            // An arrow with something above or below it.
            "groupChr" if !formula::is_brace(sign("chr", "⏟")) => {
                let label = self.text(child(node, "e"), format);
                self.page.out().push(sign("chr", ""));
                self.page.out().script('^', &label);
            }
            kind @ ("limLow" | "limUpp") => {
                children(node, "e").for_each(|base| self.children(base, format));
                if !child(node, "e").and_then(|base| child(base, "groupChr")).is_some_and(is_brace) {
                    let limit = self.text(child(node, "lim"), format);
                    self.page.out().script(if kind == "limLow" { '_' } else { '^' }, &limit);
                }
            }
            "phant" if is_set("show") == Some(false) => {}
            "borderBox" if ["strikeH", "strikeBLTR", "strikeTLBR"].into_iter().any(|it| is_set(it) == Some(true)) => {
                self.page.out().strike();
            }
            _ => self.children(node, format),
        }
    }

    fn lines(&mut self, lines: impl Iterator<Item = Node<'x, 'x>>, format: Format<'x>) {
        for (index, line) in lines.enumerate() {
            if index > 0 {
                self.page.out().break_line();
            }
            self.node(line, format);
        }
    }

    fn accented(&mut self, node: Node<'x, 'x>, sign: &str, format: Format<'x>) {
        let base = self.text(child(node, "e"), format);
        match formula::accent(sign) {
            Some(mark) => formula::accented(&base, mark, self.page.out()),
            None => self.page.out().push(&(base + sign)),
        }
    }

    /// What a part shows, for the caller to write.
    fn text(&mut self, part: Option<Node<'x, 'x>>, format: Format<'x>) -> String {
        let outer = std::mem::take(self.page.out());
        part.into_iter().for_each(|part| self.children(part, format));
        let inner = std::mem::replace(self.page.out(), outer);
        formula::flattened(inner, self.page.out())
    }
}

fn is_brace(group: Node) -> bool {
    child(group, "groupChrPr").and_then(|settings| value(settings, "chr")).is_none_or(formula::is_brace)
}
