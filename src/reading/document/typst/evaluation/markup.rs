//! Markup and mathematics, as the calls that they stand for.

use typst_syntax::ast::{self, AstNode, Expr};
use typst_syntax::{SyntaxKind, SyntaxNode};

use super::Evaluator;
use crate::reading::document::typst::value::{Arguments, Value};

/// Any other name before a bracket is a symbol, as in `delta(q, a)`.
const MATH_FUNCTIONS: &str = "abs accent arrow attach bar bb binom bold cal cancel cases class display dot frac frak \
    hat inline italic limits lr macron mat mid mono op overbrace overbracket overline overparen sans scr script scripts \
    serif sscript stretch text tilde underbrace underbracket underline underparen upright vec";

impl Evaluator<'_, '_> {
    /// The children of a piece of markup or mathematics.
    pub(super) fn markup(&mut self, node: &SyntaxNode) -> Value {
        let (mut items, mut text, mut last_place) = (Vec::new(), String::new(), None);
        for child in node.children() {
            let value = match self.evaluate(child) {
                Value::None => continue,
                value => value,
            };
            let place = self.place(child).filter(|&place| last_place.replace(place) != Some(place));
            // A `show` rule finds its text across the parser's pieces.
            if !text.is_empty() && (place.is_some() || !matches!(value, Value::Text(_))) {
                items.push(Value::Text(std::mem::take(&mut text).into()));
            }
            items.extend(place.map(Value::At));
            match value {
                Value::Text(piece) if self.charge(piece.len() / 8) => text += &piece,
                Value::Label(_) => label_last(&mut items, value),
                value => items.push(value),
            }
            if self.leaving.is_some() || !self.charge(0) {
                items.extend(self.leaving.is_none().then(Value::endless));
                break;
            }
        }
        items.extend((!text.is_empty()).then(|| Value::Text(text.into())));
        Value::sequence(items)
    }

    /// `None` for an expression of code.
    pub(super) fn content(&mut self, expression: Expr) -> Option<Value> {
        let node = expression.to_untyped();
        let text = |text: &str| Value::Text(text.into());
        let mut around = |name: &str, body: ast::Markup| Value::element(name, [self.evaluate(body.to_untyped())]);
        Some(match expression {
            Expr::Text(_) | Expr::MathText(_) | Expr::SmartQuote(_) | Expr::Link(_) => text(node.leaf_text()),
            Expr::MathAlignPoint(_) => Value::Space(false),
            Expr::Linebreak(_) => Value::element("linebreak", []),
            Expr::Parbreak(_) => Value::element("parbreak", []),
            Expr::Escape(escape) => text(&escape.get().to_string()),
            Expr::Shorthand(_) => text(&node.leaf_text().as_str().replace('~', " ").replace("-?", "")),
            Expr::MathShorthand(shorthand) => text(&shorthand.get().to_string()),
            Expr::MathPrimes(primes) => text(&"'".repeat(primes.count())),
            Expr::Label(label) => Value::Label(label.get().into()),
            Expr::Ref(_) => Value::None,
            Expr::Strong(strong) => around("strong", strong.body()),
            Expr::Emph(emphasis) => around("emph", emphasis.body()),
            Expr::ListItem(item) => around("list item", item.body()),
            Expr::EnumItem(item) => {
                let number = item.number().map(|number| Value::Int(number.min(1 << 20) as i64));
                Value::element("enum item", number.into_iter().chain([self.evaluate(item.body().to_untyped())]))
            }
            Expr::TermItem(item) => {
                Value::element("terms item", [item.term(), item.description()].map(|it| self.evaluate(it.to_untyped())))
            }
            Expr::Heading(heading) => {
                let body = Arguments::of([self.evaluate(heading.body().to_untyped())]);
                Value::call("heading", body.and("depth", Value::Int(heading.depth().get() as i64)))
            }
            Expr::Raw(raw) => {
                let lines = raw.lines().map(|line| line.get().as_str()).collect::<Vec<_>>().join("\n");
                self.charge(lines.len() / 8);
                let first = raw.lines().next().and_then(|line| self.place(line.to_untyped()));
                let arguments = Arguments::of([Value::Str(lines.into())])
                    .and("block", Value::Bool(raw.block()))
                    .and("lang", raw.lang().map_or(Value::None, |language| Value::Str(language.get().as_str().into())));
                Value::call("raw", arguments.and("first line", first.map_or(Value::None, Value::At)))
            }
            Expr::Equation(equation) => {
                let body = Arguments::of([self.evaluate(equation.body().to_untyped())]);
                Value::call("equation", body.and("block", Value::Bool(equation.block())))
            }
            Expr::Math(_) | Expr::MathDelimited(_) => self.markup(node),
            Expr::MathAttach(attached) => {
                let primes = attached.primes().map(|primes| self.evaluate(primes.to_untyped()));
                let mut arguments =
                    Arguments::of([self.evaluate(attached.base().to_untyped())].into_iter().chain(primes));
                for (side, script) in [("b", attached.bottom()), ("t", attached.top())] {
                    arguments.by_name.extend(script.map(|script| (side.into(), self.evaluate(script.to_untyped()))));
                }
                Value::call("attach", arguments)
            }
            Expr::MathFrac(fraction) => {
                Value::element("frac", [fraction.num(), fraction.denom()].map(|part| self.evaluate(part.to_untyped())))
            }
            Expr::MathRoot(root) => Value::sequence(vec![text("√"), self.evaluate(root.radicand().to_untyped())]),
            Expr::MathIdent(name) => self
                .get(name.as_str())
                .cloned()
                .unwrap_or_else(|| Value::Name(format!("math.{}", name.as_str()).into())),
            Expr::MathFieldAccess(access) => {
                let target = self.evaluate(node.children().next()?);
                self.field(&target, access.field().as_str())
            }
            Expr::MathCall(call) => self.math_call(call)?,
            _ => return None,
        })
    }

    fn math_call(&mut self, call: ast::MathCall) -> Option<Value> {
        let node = call.to_untyped();
        let function = self.evaluate(node.children().next()?);
        let is_symbol = match &function {
            Value::Name(name) if let Some(name) = name.strip_prefix("math.") => {
                !MATH_FUNCTIONS.split(' ').any(|known| known == name)
            }
            function => !function.is_function(),
        };
        if is_symbol {
            let mut items = vec![function];
            for part in node.children().skip(1).flat_map(SyntaxNode::children) {
                self.spell(part, &mut items);
            }
            return Some(Value::sequence(items));
        }
        let (mut arguments, mut rows, mut is_row_open) = (Arguments::default(), Vec::new(), false);
        for item in call.args().arg_items() {
            self.argument(item.arg, &mut arguments);
            is_row_open = !item.ends_in_semicolon && !arguments.listed.is_empty();
            rows.extend(item.ends_in_semicolon.then(|| Value::list(std::mem::take(&mut arguments.listed))));
        }
        if !rows.is_empty() {
            rows.extend(is_row_open.then(|| Value::list(std::mem::take(&mut arguments.listed))));
            arguments.listed = rows;
        }
        Some(self.call(&function, arguments, None))
    }

    /// An argument of a symbol shows as it is typed.
    fn spell(&mut self, part: &SyntaxNode, items: &mut Vec<Value>) {
        use SyntaxKind::{Colon, Comma, Dots, Ident, LeftParen, Named, RightParen, Semicolon, Spread};
        match part.kind() {
            LeftParen | RightParen | Comma | Semicolon | Colon | Dots => {
                items.push(Value::Text(part.leaf_text().as_str().into()));
            }
            Named | Spread => {
                for (index, inner) in part.children().enumerate() {
                    match inner.kind() {
                        Ident if index == 0 => items.push(Value::Text(inner.leaf_text().as_str().into())),
                        _ => self.spell(inner, items),
                    }
                }
            }
            _ => items.push(self.evaluate(part)),
        }
    }
}

/// A label belongs to the element before it.
fn label_last(items: &mut [Value], label: Value) {
    const MOST_BLANKS: usize = 4;
    let is_element = |item: &&mut Value| !matches!(item, Value::Space(_) | Value::At(_));
    if let Some(last) = items.iter_mut().rev().take(MOST_BLANKS).find(is_element).filter(|last| !last.is_rule()) {
        *last = Value::call("with label", Arguments::of([std::mem::take(last)]).and("label", label));
    }
}
