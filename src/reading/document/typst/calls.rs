//! What a call shows: a document's own function its body, and any other its content.

use typst_syntax::ast::{self, Arg, AstNode, Param};
use typst_syntax::{SyntaxKind, SyntaxNode};

use super::{Scope, Walk, numeral};
use crate::reading::document::spans::Spans;
use crate::reading::document::{Role, include_figure};
use crate::reading::limits;
use crate::reading::outline::is_task_word;

#[derive(Default)]
pub(super) struct Arguments<'n> {
    pub listed: Vec<&'n SyntaxNode>,
    by_name: Vec<(&'n str, &'n SyntaxNode)>,
    /// Some are spread from a list that would have to be computed.
    pub is_partial: bool,
}

impl<'n> Arguments<'n> {
    pub fn of(items: impl Iterator<Item = Arg<'n>>) -> Self {
        let mut arguments = Self::default();
        for item in items {
            match item {
                Arg::Pos(value) => arguments.listed.push(value.to_untyped()),
                Arg::Named(pair) => arguments.by_name.push((pair.name().as_str(), pair.expr().to_untyped())),
                Arg::Spread(_) => arguments.is_partial = true,
            }
        }
        arguments
    }

    pub fn named(&self, name: &str) -> Option<&'n SyntaxNode> {
        self.by_name.iter().find(|pair| pair.0 == name).map(|pair| pair.1)
    }
}

/// The function of a call, and its arguments.
pub(super) fn parts(node: &SyntaxNode) -> Option<(&SyntaxNode, Arguments<'_>)> {
    let in_math =
        || node.cast::<ast::MathCall>().map(|call| Arguments::of(call.args().arg_items().map(|item| item.arg)));
    let arguments = node.cast::<ast::FuncCall>().map(|call| Arguments::of(call.args().items()));
    Some((node.children().next()?, arguments.or_else(in_math)?))
}

/// `node` for `fletcher.node`.
pub(super) fn last_name(function: &SyntaxNode) -> &str {
    function.children().next_back().unwrap_or(function).leaf_text()
}

impl Walk<'_, '_> {
    pub(super) fn call(&mut self, node: &SyntaxNode) {
        let Some((function, arguments)) = parts(node) else { return };
        let (definition, scope) = self.scope.resolve(function);
        if let Some(closure) = definition.cast::<ast::Closure>() {
            return self.apply(closure, scope, &arguments);
        }
        let name = last_name(function);
        if self.count(function, &arguments) || self.drawing(name, &arguments) {
            return;
        }
        let first = arguments.listed.first().copied();
        let text_of =
            |walk: &mut Self, node: Option<&SyntaxNode>| node.map_or(String::new(), |node| walk.lines_of(node));
        match name {
            "strike" | "cancel" => self.out.strike(),
            "image" => include_figure(&text_of(self, first), self.folder, self.out),
            "sub" | "super" => {
                let script = text_of(self, first);
                self.out.script(if name == "sub" { '_' } else { '^' }, &script);
            }
            "table" | "grid" | "tablex" | "mat" => self.table(node, &arguments),
            "heading" => {
                let level = text_of(self, arguments.named("level").or(arguments.named("depth"))).parse().unwrap_or(1);
                first.into_iter().for_each(|body| self.heading(level, body));
            }
            "enum" | "list" => {
                let pattern = text_of(self, arguments.named("numbering"));
                for (body, count) in arguments
                    .listed
                    .iter()
                    .zip(text_of(self, arguments.named("start")).parse::<i32>().map_or(1, i64::from)..)
                {
                    let number = if pattern.is_empty() {
                        self.numbered(super::ITEM_NUMBERS, self.lists, count)
                    } else {
                        numeral(&pattern, 0).print(count) + "."
                    };
                    self.item(if name == "enum" { number } else { String::new() }, body);
                }
            }
            "cases" | "vec" | "stack" => arguments.listed.iter().for_each(|line| {
                self.show(line);
                self.out.break_line();
            }),
            "overline" | "macron" | "hat" | "tilde" if self.is_math => {
                let base = text_of(self, first);
                self.out.push(
                    &(base
                        + match name {
                            "hat" => "\u{302}",
                            "tilde" => "\u{303}",
                            _ => "\u{304}",
                        }),
                );
            }
            "abs" => {
                let inside = text_of(self, first);
                self.out.push(&format!("|{inside}|"));
            }
            "underbrace" | "overbrace" | "attach" => first.into_iter().for_each(|base| self.show(base)),
            "h" => self.out.push("  "),
            "linebreak" => self.out.break_line(),
            "v" | "pagebreak" | "parbreak" | "line" | "colbreak" => self.out.end_paragraph(),
            "footnote" | "hide" | "cite" | "outline" | "label" | "rgb" | "luma" | "today" | "bibliography"
            | "counter" => {}
            _ if self.is_math && node.kind() == SyntaxKind::MathCall && !is_styling(name) => {
                // A symbol such as `delta` with its arguments.
                self.show(function);
                for part in node.children().skip(1).flat_map(SyntaxNode::children) {
                    if matches!(part.kind(), SyntaxKind::LeftParen | SyntaxKind::RightParen) {
                        self.out.push(part.leaf_text())
                    } else {
                        self.show(part)
                    }
                }
            }
            _ => self.content(name, &arguments),
        }
    }

    fn content(&mut self, name: &str, arguments: &Arguments) {
        let is_inline = self.is_math || is_styling(name);
        if is_task_word(name) {
            let count = self.counters.entry(name.to_owned()).or_default();
            *count += 1;
            let counted = count.to_string();
            let given = arguments
                .listed
                .first()
                .copied()
                .filter(|first| matches!(first.kind(), SyntaxKind::Str | SyntaxKind::Int));
            let given =
                given.or(arguments.named("title")).or(arguments.named("number")).map(|given| self.lines_of(given));
            let given = given.map(|given| given.trim_start_matches(|c: char| c.is_alphabetic() || c == ' ').to_owned());
            let number = given.filter(|given| given.starts_with(|c: char| c.is_ascii_digit())).unwrap_or(counted);
            self.out.block(Role::Heading { level: 2, number: String::new() }, &format!("{name} {number}"));
        }
        let was_bold = self.out.is_bold;
        // That of a box is set off, and may be a task's number.
        if let Some(title) = arguments.named("title").filter(|_| !is_task_word(name)) {
            let title = self.lines_of(title);
            self.out.block(Role::Text { begins_bold: true, indent: 0 }, &title);
        }
        self.out.is_bold |= name == "strong" || arguments.named("weight").is_some();
        for part in arguments.listed.iter().copied().chain(arguments.named("caption")) {
            (!is_inline && !self.out.awaits_text()).then(|| self.out.break_line());
            self.show(part);
        }
        (!is_inline).then(|| self.out.break_line());
        self.out.is_bold = was_bold;
    }

    fn apply(&mut self, closure: ast::Closure, mut scope: Scope, arguments: &Arguments) {
        let mut listed = arguments.listed.iter();
        for parameter in closure.params().children() {
            match parameter {
                Param::Pos(pattern) => {
                    let pair = pattern.bindings().first().copied().zip(listed.next());
                    pair.into_iter().for_each(|(name, value)| scope.bind(name.as_str(), value, self.scope.clone()));
                }
                Param::Named(default) => match arguments.named(default.name().as_str()) {
                    Some(value) => scope.bind(default.name().as_str(), value, self.scope.clone()),
                    None => scope.bind(default.name().as_str(), default.expr().to_untyped(), scope.clone()),
                },
                Param::Spread(_) => {}
            }
        }
        let outer = self.deadline;
        self.deadline = outer.min(self.steps + limits::MACRO_STEPS);
        self.show_in(closure.body().to_untyped(), scope);
        // What a function takes by `..` is likely its content.
        listed.for_each(|rest| self.show(rest));
        self.deadline = if outer == usize::MAX { outer } else { self.deadline };
    }

    /// `counter("x").step()` and its relatives. Returns false for any other call.
    fn count(&mut self, method: &SyntaxNode, arguments: &Arguments) -> bool {
        let Some(access) = method.cast::<ast::FieldAccess>() else { return false };
        let target = self.scope.resolve(access.target().to_untyped()).0;
        let Some((function, key)) = parts(&target) else { return false };
        if last_name(function) == "get" {
            return self.count(function, &Arguments::default());
        }
        let Some(key) = key.listed.first().filter(|_| last_name(function) == "counter").map(|key| key.full_text())
        else {
            return false;
        };
        let value = arguments.listed.first().map_or(String::new(), |value| self.lines_of(value));
        let count = self.counters.entry(key.to_string()).or_default();
        match access.field().as_str() {
            "step" => *count += 1,
            "update" if key == "heading" => self.headings = vec![value.parse::<i32>().map_or(0, i64::from)],
            "update" => *count = value.parse::<i32>().map_or(*count + 1, i64::from),
            _ => {
                let printed = numeral(&value, 0).print(*count);
                self.out.push(&printed);
            }
        }
        true
    }

    fn table(&mut self, call: &SyntaxNode, arguments: &Arguments) {
        let columns = match arguments.named("columns").map(|columns| self.scope.resolve(columns).0) {
            Some(ref list) if let Some(list) = list.cast::<ast::Array>() => Some(list.items().count()),
            Some(ref count) => count.children().chain([count]).find_map(|part| part.leaf_text().parse().ok()),
            None => call
                .cast::<ast::MathCall>()
                .and_then(|call| call.args().arg_items().position(|item| item.ends_in_semicolon))
                .map(|last| last + 1),
        };
        arguments.is_partial.then(|| self.out.picture());
        self.out.open_table();
        let cells = arguments.listed.iter().flat_map(|&cell| match parts(cell) {
            Some((function, inner)) if ["header", "footer", "hline", "vline"].contains(&last_name(function)) => {
                inner.listed
            }
            _ => vec![cell],
        });
        let (mut spans, mut column) = (Spans::default(), 0);
        for cell in cells {
            let span = |key: &str| parts(cell)?.1.named(key)?.leaf_text().parse().ok();
            while spans.column() >= columns.unwrap_or(1).max(1) {
                spans.next_row();
                self.out.end_row();
                column = 0;
            }
            (std::mem::replace(&mut column, spans.column())..column).for_each(|_| self.out.next_cell());
            spans.place(span("colspan").unwrap_or(1), span("rowspan").unwrap_or(1));
            self.show(cell);
        }
        self.out.close_table();
    }
}

/// Whether a function changes only how its argument looks, within a line.
fn is_styling(name: &str) -> bool {
    const STYLING: &str = "text strong emph underline highlight smallcaps box raw str link bold upright italic mono sans \
        serif cal bb frak scr op lr mid display inline limits scripts stretch class";
    STYLING.split(' ').any(|known| known == name)
}
