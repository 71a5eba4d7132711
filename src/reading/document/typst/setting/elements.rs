//! What each call shows. A function that is not known shows its content.

use std::rc::Rc;

use super::{After, Setter};
use crate::reading::Position;
use crate::reading::document::typst::value::{Arguments, Call, Value};
use crate::reading::document::{Role, include_figure};
use crate::reading::drawing::graphviz;
use crate::reading::outline::is_task_word;

/// Functions that change only how their argument looks, within a line.
const STYLING: &str = "text strong emph underline highlight smallcaps box bold upright italic mono sans serif cal bb \
    frak scr op lr mid display inline script sscript limits scripts stretch move scale rotate overline";
const SILENT: &str = "footnote hide cite ref outline label bibliography counter state metadata";

fn is_among(names: &str, name: &str) -> bool {
    names.split(' ').any(|known| known == name)
}

impl Setter<'_, '_, '_> {
    pub(super) fn element(&mut self, element: &Value, call: &Call) {
        let Call { name, arguments, place } = call;
        self.out.place = place.unwrap_or(self.out.place);
        self.evaluator.charge(arguments.by_name.len());
        // Rules for other elements are taken to change their looks, unless nothing is left of them.
        match (**name != *"heading").then(|| self.restyled(element, call)).flatten() {
            Some(Value::None) => return,
            Some(Value::Sequence(rest)) if rest.iter().all(|it| matches!(it, Value::At(_))) => return,
            Some(shown) if shown.as_call("hide").is_some() => return,
            Some(shown) if shown.as_call("strike").or(shown.as_call("cancel")).is_some() => return self.out.strike(),
            _ => {}
        }
        match &**name {
            "in context" => {
                let content = self.in_context(element);
                self.show(&content);
            }
            "with label" => {
                let outer = self.rules.len();
                self.enter_label(arguments);
                arguments.listed.iter().for_each(|content| self.show(content));
                self.rules.truncate(outer);
            }
            "counter step" | "counter update" | "state update" => self.evaluator.update(name, arguments),
            "counter display" | "state display" => {
                let shown = self.evaluator.display(name, arguments);
                self.show(&shown);
            }
            "enum item" => self.numbered_item(&arguments.listed, &Arguments::default()),
            "parbreak" => {
                self.admit_doubt();
                self.out.end_paragraph();
            }
            _ if is_among(SILENT, name) || element.is_rule() => {}
            _ => {
                self.last_item = None;
                let after = std::mem::replace(&mut self.after, After::Other);
                if **name == *"equation" {
                    self.equation(arguments, after);
                } else if !(self.is_math && self.mathematics(name, arguments) || self.drawing(name, arguments)) {
                    self.visible(call);
                }
                self.last_item = None;
            }
        }
    }

    fn visible(&mut self, call: &Call) {
        let Call { name, arguments, .. } = call;
        let last = arguments.listed.last().unwrap_or(&Value::None);
        match &**name {
            "strike" | "cancel" => self.out.strike(),
            "image" => include_figure(&last.text().unwrap_or_default(), self.evaluator.folder, self.out),
            "sub" | "super" => {
                let script = self.lines_of(last);
                self.out.script(if **name == *"sub" { '_' } else { '^' }, &script);
            }
            "upper" | "lower" => {
                let text = self.lines_of(last);
                self.text(&if **name == *"upper" { text.to_uppercase() } else { text.to_lowercase() });
            }
            "raw" => self.raw(last, arguments),
            "table" | "grid" | "tablex" | "gridx" | "mat" => self.table(name, arguments),
            "heading" => self.heading(arguments),
            "enum" => self.enumeration(arguments),
            "list" | "list item" => {
                let bodies =
                    arguments.listed.iter().map(|it| it.as_call("list item").and(it.parts().first()).unwrap_or(it));
                bodies.for_each(|body| self.item(self.items.len(), String::new(), body));
            }
            "terms item" => {
                self.out.break_line();
                self.content("strong", &Arguments::of(arguments.listed.first().cloned()));
                self.text(if self.out.line().ends_with([')', '.', ':']) { " " } else { ": " });
                self.show(last);
                self.out.break_line();
            }
            "cases" | "vec" | "stack" => {
                for line in arguments.listed.iter().filter(|line| !matches!(line, Value::Look(_))) {
                    self.show(line);
                    self.out.break_line();
                }
            }
            "link" | "class" => self.show(last),
            "columns" | "colspanx" | "rowspanx" => self.content(name, &Arguments::of([last.clone()])),
            "h" => self.out.push("  "),
            "linebreak" => self.out.break_line(),
            "v" | "pagebreak" | "line" | "colbreak" => self.out.end_paragraph(),
            _ if is_task_word(name) => {
                self.task(call);
                self.content(name, arguments);
            }
            _ => self.content(name, arguments),
        }
    }

    fn content(&mut self, name: &str, arguments: &Arguments) {
        let is_inline = self.is_math || is_among(STYLING, name);
        let was_bold = self.out.is_bold;
        // That of a box is set off, and may be a task's number.
        if let Some(title) = arguments.named("title").filter(|_| !is_task_word(name)) {
            let title = self.lines_of(title);
            self.out.block(Role::Text { begins_bold: true, indent: 0 }, &title);
        }
        self.out.is_bold |= name == "strong" || arguments.named("weight").is_some();
        // A package's function may take its content by name.
        let is_content = |(key, value): &(&Rc<str>, &Value)| {
            ***key == *"caption" || matches!(value, Value::Sequence(_)) && is_among("body content answer solution", key)
        };
        let by_name = arguments.by_name.iter().filter(is_content).map(|pair| pair.1);
        // Names such as `red` and `center` are settings.
        let is_setting =
            |part: &Value| matches!(part, Value::Name(name) if !name.starts_with("math.") && part.text().is_none());
        let parts: Vec<&Value> =
            arguments.listed.iter().chain(by_name).filter(|it| !matches!(it, Value::Look(_))).collect();
        for part in parts.iter().filter(|part| parts.len() == 1 || !is_setting(part)) {
            (!is_inline && !self.out.awaits_text()).then(|| self.out.break_line());
            self.show(part);
        }
        (!is_inline).then(|| self.out.break_line());
        self.out.is_bold = was_bold;
    }

    fn equation(&mut self, arguments: &Arguments, after: After) {
        let is_block = matches!(arguments.named("block"), Some(Value::Bool(true)));
        let was_math = std::mem::replace(&mut self.is_math, true);
        let begins_line = is_block || after == After::FormulaAndLine && !was_math;
        (begins_line && !self.out.awaits_text()).then(|| self.out.break_line());
        arguments.listed.iter().for_each(|body| self.show(body));
        is_block.then(|| self.out.break_line());
        (self.is_math, self.after) = (was_math, if is_block { After::Other } else { After::Formula });
    }

    /// Returns false for a function that is not only for mathematics.
    fn mathematics(&mut self, name: &str, arguments: &Arguments) -> bool {
        let Some(first) = arguments.listed.first() else { return false };
        match name {
            "attach" => {
                let script = |setter: &mut Self, mark: char, side: &str| {
                    let script = arguments.named(side).map_or(String::new(), |script| setter.lines_of(script));
                    setter.out.script(mark, &script);
                };
                [('_', "bl"), ('^', "tl")].into_iter().for_each(|(mark, side)| script(self, mark, side));
                arguments.listed.iter().for_each(|base| self.show(base));
                let sides = [('_', "b"), ('_', "br"), ('^', "t"), ('^', "tr")];
                sides.into_iter().for_each(|(mark, side)| script(self, mark, side));
            }
            "frac" | "binom" => {
                for (index, part) in arguments.listed.iter().enumerate() {
                    self.text(if index > 0 { "/" } else { "" });
                    self.show(part);
                }
            }
            "abs" => {
                let inside = self.lines_of(first);
                self.out.push(&format!("|{inside}|"));
            }
            "overline" | "macron" | "bar" | "hat" | "tilde" | "dot" | "arrow" | "accent" => {
                let mark = match arguments.listed.get(1) {
                    Some(Value::Name(mark)) => mark.trim_start_matches("math."),
                    _ => name,
                };
                let mark = match mark {
                    "hat" => '\u{302}',
                    "tilde" => '\u{303}',
                    "overline" | "macron" | "bar" => '\u{304}',
                    "dot" => '\u{307}',
                    "arrow.l" => '\u{20D6}',
                    _ => '\u{20D7}',
                };
                // The mark stands on the last character, which must not pass for all that it covers.
                let base = self.lines_of(first);
                let is_expression = base.starts_with('{') || base.contains(['*', '∗', '∪', '∩', ' ']);
                self.out.push(&if is_expression { format!("({base}){mark}") } else { format!("{base}{mark}") });
            }
            _ if is_among("underbrace overbrace underbracket overbracket underparen overparen", name) => {
                self.show(first)
            }
            _ => return false,
        }
        true
    }

    fn raw(&mut self, text: &Value, arguments: &Arguments) {
        let Value::Str(text) = text else { return self.show(text) };
        if !self.evaluator.charge(text.len() / 8) {
            self.unknown();
        } else if graphviz::begins(text) {
            graphviz::read(text).into_iter().for_each(|graph| self.out.drawing(graph));
        } else if matches!(arguments.named("block"), Some(Value::Bool(true))) {
            self.out.end_paragraph();
            for (index, line) in self.replaced(text).lines().enumerate() {
                if let Some(Value::At(first)) = arguments.named("first line") {
                    self.out.at(Position::Line(first.position.number() + index));
                }
                self.out.block(if line.trim().is_empty() { Role::Blank } else { Role::PLAIN }, line);
            }
            self.out.end_paragraph();
        } else {
            self.text(text);
        }
    }
}
