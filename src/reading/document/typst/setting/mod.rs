//! Shows content as Typst would print it.

mod drawings;
mod elements;
mod numbered;
mod rules;
mod tables;

use std::rc::Rc;

use self::rules::Rule;
use super::evaluation::Evaluator;
use super::value::{Value, last_name};
use crate::reading::document::{Composer, Damage, Role};
use crate::reading::limits;
use crate::wording as say;

pub(super) fn set(content: &Value, evaluator: &mut Evaluator, out: &mut Composer) {
    let mut setter = Setter {
        evaluator,
        out,
        rules: Vec::new(),
        tasks: Default::default(),
        items: Vec::new(),
        last_item: None,
        is_math: false,
        is_unsure: false,
        after: After::Other,
        depth: 0,
    };
    setter.show(content);
    setter.admit_doubt();
}

struct Setter<'s, 'e, 'a> {
    evaluator: &'s mut Evaluator<'e, 'a>,
    out: &'s mut Composer,
    /// Those in force, innermost last.
    rules: Vec<Rule>,
    /// How often each of a package's functions for tasks was called.
    tasks: rustc_hash::FxHashMap<Rc<str>, usize>,
    /// The counts of the numbered items that are open, and of the one that has just ended.
    items: Vec<i64>,
    last_item: Option<i64>,
    is_math: bool,
    /// Something in this paragraph could not be computed.
    is_unsure: bool,
    after: After,
    depth: usize,
}

/// Formulas on source lines of their own are rules or steps, though Typst would run them together.
#[derive(Clone, Copy, PartialEq, Eq)]
enum After {
    Formula,
    FormulaAndLine,
    Other,
}

impl Setter<'_, '_, '_> {
    fn show(&mut self, value: &Value) {
        if !self.evaluator.charge(1 + self.rules.len() / 8) {
            return self.out.damage(say::endless_macro(limits::MACRO_STEPS));
        } else if self.depth > 3 * limits::NESTING {
            return self.out.damage(Damage::TooDeep);
        }
        self.depth += 1;
        match value {
            Value::None | Value::Bool(_) | Value::Look(_) | Value::Label(_) => {}
            Value::At(place) => self.out.place = *place,
            Value::Space(ends_line) => {
                self.after =
                    if *ends_line && self.after == After::Formula { After::FormulaAndLine } else { self.after };
                self.out.space();
            }
            Value::Sequence(items) => {
                let outer = self.rules.len();
                items.iter().for_each(|item| if item.is_rule() { self.rule(item) } else { self.show(item) });
                self.leave_rules(outer);
            }
            Value::Call(call) => self.element(value, call),
            Value::Broken(cause) => self.out.damage(Damage::clone(cause)),
            _ if let Some(text) = value.text() => self.text(&text),
            // It comes from a package or a file that is not here, and its name may tell what it shows.
            Value::Name(name) if !self.out.line().trim().is_empty() || self.is_math => {
                self.is_unsure = true;
                self.text(last_name(name));
            }
            Value::List(items) => {
                self.text("(");
                for (index, item) in items.iter().enumerate() {
                    self.text(if index > 0 { ", " } else { "" });
                    self.show(item);
                }
                self.text(")");
            }
            _ => self.unknown(),
        }
        self.depth -= 1;
    }

    fn text(&mut self, text: &str) {
        self.evaluator.charge(text.len() / 8);
        (self.last_item, self.after) = (None, After::Other);
        for (index, line) in self.replaced(text).split('\n').enumerate() {
            (index > 0).then(|| self.out.break_line());
            if line == " " { self.out.space() } else { self.out.push(line) }
        }
    }

    /// A line must not pass for whole where a part of it is missing.
    fn unknown(&mut self) {
        self.is_unsure = true;
        if !self.out.line().trim().is_empty() {
            self.out.push("\u{FFFD}");
        }
    }

    /// Leaves the part that ends here to a person, if something in it could not be computed.
    fn admit_doubt(&mut self) {
        if std::mem::take(&mut self.is_unsure) {
            self.out.picture();
        }
    }

    fn lines_of(&mut self, value: &Value) -> String {
        let (outer, was_unsure) = (std::mem::take(self.out), std::mem::take(&mut self.is_unsure));
        self.out.place = outer.place;
        self.show(value);
        let blocks = std::mem::replace(self.out, outer).finish().unwrap_or_default();
        blocks.iter().filter_map(|block| block.damage()).for_each(|cause| self.out.damage(cause.clone()));
        self.is_unsure |= was_unsure || blocks.iter().any(|block| block.role == Role::Picture);
        let lines = blocks.iter().map(|block| block.text.trim()).filter(|line| !line.is_empty());
        let lines = lines.collect::<Vec<_>>().join("\n");
        self.evaluator.charge(lines.len() / 8);
        lines
    }
}
