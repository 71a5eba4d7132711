//! Code: blocks, bindings, conditions, loops, rules and imports.

use typst_syntax::ast::{self, AstNode, BinOp, DestructuringItem, Expr, Pattern};

use super::{Evaluator, Leaving, operators};
use crate::reading::document::typst::value::{Arguments, Entries, Value, last_name};

/// Bound where all symbols are imported. No document can use this name.
pub(super) const SYMBOLS: &str = "import sym";

impl Evaluator<'_, '_> {
    pub(super) fn value(&mut self, expression: Expr) -> Value {
        self.evaluate(expression.to_untyped())
    }

    pub(super) fn code(&mut self, expression: Expr) -> Value {
        let node = expression.to_untyped();
        match expression {
            Expr::None(_) => Value::None,
            Expr::Bool(truth) => Value::Bool(truth.get()),
            Expr::Int(number) => Value::Int(number.get()),
            Expr::Float(number) => Value::Float(number.get()),
            Expr::Auto(_) | Expr::Numeric(_) => Value::Look(node.leaf_text().as_str().into()),
            Expr::Str(_) if !self.charge(node.len() / 8) => Value::endless(),
            Expr::Str(text) => Value::Str(text.get().as_str().into()),
            Expr::Ident(name) => self.name(name.as_str()),
            Expr::ContentBlock(block) => self.evaluate(block.body().to_untyped()),
            Expr::CodeBlock(block) => self.scoped(|this| this.block(block.body())),
            Expr::Parenthesized(inner) => self.value(inner.expr()),
            Expr::Array(_) | Expr::Dict(_) => self.collection(expression),
            Expr::Unary(unary) => operators::unary(unary.op(), self.value(unary.expr())),
            Expr::Binary(binary) => self.binary(binary),
            Expr::FieldAccess(access) => {
                let target = self.value(access.target());
                self.field(&target, access.field().as_str())
            }
            Expr::FuncCall(call) => self.call_of(call),
            Expr::Closure(_) => self.closure(node),
            Expr::Contextual(_) => Value::element("in context", [self.closure(node)]),
            Expr::LetBinding(binding) => self.binding(binding),
            Expr::SetRule(rule) => self.set_rule(rule),
            Expr::ShowRule(rule) => self.show_rule(rule),
            Expr::Conditional(conditional) => self.conditional(conditional),
            Expr::ForLoop(rounds) => self.limited(|this| this.for_loop(rounds)),
            Expr::WhileLoop(rounds) => self.limited(|this| this.while_loop(rounds)),
            Expr::LoopBreak(_) => self.leave(Leaving::Loop),
            Expr::LoopContinue(_) => self.leave(Leaving::Round),
            Expr::FuncReturn(result) => {
                let result = result.body().map(|body| self.value(body));
                self.leave(Leaving::Function(result))
            }
            Expr::ModuleImport(import) => self.import(import),
            Expr::ModuleInclude(include) => match self.value(include.source()) {
                Value::Str(name) => {
                    self.open(&name).map_or_else(Value::broken, |(file, path, text)| self.file(file, &path, &text).0)
                }
                _ => Value::Unknown,
            },
            _ => Value::Unknown,
        }
    }

    fn name(&self, name: &str) -> Value {
        let symbol = || self.get(SYMBOLS).map(|_| Value::Name(format!("sym.{name}").into()));
        let found = self.get(name).cloned().or_else(|| symbol().filter(|symbol| symbol.text().is_some()));
        found.unwrap_or_else(|| Value::Name(name.into()))
    }

    fn leave(&mut self, leaving: Leaving) -> Value {
        self.leaving = Some(leaving);
        Value::None
    }

    fn block(&mut self, code: ast::Code) -> Value {
        let mut values = Vec::new();
        for child in code.to_untyped().children().filter(|child| !child.kind().is_trivia()) {
            values.push(self.evaluate(child));
            if self.leaving.is_some() || !self.charge(0) {
                break;
            }
        }
        self.joined(values)
    }

    fn collection(&mut self, expression: Expr) -> Value {
        let mut all = Arguments::default();
        for child in expression.to_untyped().children() {
            if let Some(pair) = child.cast::<ast::Keyed>() {
                let Some(key) = self.value(pair.key()).text() else { return Value::Unknown };
                all.by_name.insert(key, self.value(pair.expr()));
            } else if let Some(item) = child.cast::<ast::Arg>() {
                self.argument(item, &mut all);
            }
        }
        match expression {
            Expr::Array(_) => Value::list(all.listed),
            _ if all.listed.is_empty() => Value::dict(all.by_name),
            _ => Value::Unknown,
        }
    }

    fn binary(&mut self, binary: ast::Binary) -> Value {
        let left = self.value(binary.lhs());
        let operator = match (binary.op(), &left) {
            (BinOp::And, Value::Bool(false)) | (BinOp::Or, Value::Bool(true)) => return left,
            (BinOp::AddAssign, _) => BinOp::Add,
            (BinOp::SubAssign, _) => BinOp::Sub,
            (BinOp::MulAssign, _) => BinOp::Mul,
            (BinOp::DivAssign, _) => BinOp::Div,
            (operator, _) => operator,
        };
        let right = self.value(binary.rhs());
        let result = if operator == BinOp::Assign { right } else { self.operate(operator, left, right) };
        if operator == binary.op() && operator != BinOp::Assign {
            return result;
        }
        self.assign(binary.lhs(), result);
        Value::None
    }

    /// Where only a part of a variable is assigned to, all of it becomes unknown.
    pub(super) fn assign(&mut self, mut target: Expr, mut value: Value) {
        loop {
            target = match target {
                Expr::Ident(name) => {
                    let variable = self.scopes.iter_mut().rev().find_map(|scope| scope.get_mut(name.as_str()));
                    return variable.into_iter().for_each(|variable| *variable = std::mem::take(&mut value));
                }
                Expr::FieldAccess(access) => access.target(),
                Expr::FuncCall(call) => call.callee(),
                _ => return,
            };
            value = Value::Unknown;
        }
    }

    fn binding(&mut self, binding: ast::LetBinding) -> Value {
        let was_defined = std::mem::replace(&mut self.is_defined, true);
        let value = binding.init().map_or(Value::None, |value| self.value(value));
        self.is_defined = was_defined;
        match binding.kind() {
            ast::LetBindingKind::Normal(pattern) => self.destructure(pattern, value),
            ast::LetBindingKind::Closure(name) => self.bind(name.as_str(), value),
        }
        Value::None
    }

    pub(super) fn destructure(&mut self, pattern: Pattern, value: Value) {
        self.charge(pattern.to_untyped().len() / 4);
        let Pattern::Destructuring(parts) = pattern else {
            return pattern.bindings().iter().for_each(|name| self.bind(name.as_str(), value.clone()));
        };
        let mut items = if let Value::List(items) = &value { &items[..] } else { &[] };
        let spare = (items.len() + 1).saturating_sub(parts.items().count());
        for part in parts.items() {
            match part {
                DestructuringItem::Pattern(Pattern::Normal(Expr::Ident(name))) if matches!(value, Value::Dict(_)) => {
                    let entry = self.field(&value, name.as_str());
                    self.bind(name.as_str(), entry);
                }
                DestructuringItem::Pattern(inner) => {
                    self.destructure(inner, items.split_off_first().cloned().unwrap_or(Value::Unknown));
                }
                DestructuringItem::Named(pair) => {
                    let entry = self.field(&value, pair.name().as_str());
                    self.destructure(pair.pattern(), entry);
                }
                DestructuringItem::Spread(sink) => {
                    let rest =
                        items.split_off(..spare).filter(|_| matches!(value, Value::List(_)) && self.charge(spare));
                    let rest = rest.map_or(Value::Unknown, |rest| Value::list(rest.to_vec()));
                    sink.sink_ident().into_iter().for_each(|name| self.bind(name.as_str(), rest.clone()));
                }
            }
        }
    }

    fn set_rule(&mut self, rule: ast::SetRule) -> Value {
        let holds = rule.condition().is_none_or(|condition| !matches!(self.value(condition), Value::Bool(false)));
        match self.value(rule.target()) {
            Value::Name(target) if holds && ["heading", "enum", "table", "grid"].contains(&last_name(&target)) => {
                let settings = Arguments { listed: Vec::new(), ..self.arguments(rule.args()) };
                Value::call("set rule", settings.and("set for", Value::Str(last_name(&target).into())))
            }
            _ => Value::None,
        }
    }

    fn show_rule(&mut self, rule: ast::ShowRule) -> Value {
        let selector = rule.selector().map_or(Value::None, |selector| self.value(selector));
        match (rule.transform(), self.value(rule.transform())) {
            // It sets only looks, which is not to show nothing.
            (Expr::SetRule(_), Value::None) => Value::None,
            (_, transform) => {
                Value::call("show rule", Arguments::default().and("selector", selector).and("transform", transform))
            }
        }
    }

    fn conditional(&mut self, conditional: ast::Conditional) -> Value {
        match self.value(conditional.condition()) {
            Value::Bool(true) => self.value(conditional.if_body()),
            Value::Bool(false) => conditional.else_body().map_or(Value::None, |branch| self.value(branch)),
            // A person has to see whether the first branch is the one that shows.
            _ => {
                let likely = self.value(conditional.if_body());
                let leaves = self.leaving.take().is_some();
                match likely {
                    Value::None if !leaves && conditional.else_body().is_none() => Value::None,
                    likely => Value::sequence(vec![likely, Value::Unknown]),
                }
            }
        }
    }

    fn for_loop(&mut self, rounds: ast::ForLoop) -> Value {
        let iterable = self.value(rounds.iterable());
        let Some(items) = self.items(&iterable) else { return Value::Unknown };
        let mut values = Vec::new();
        for item in items {
            values.push(self.scoped(|this| {
                this.destructure(rounds.pattern(), item);
                this.value(rounds.body())
            }));
            if self.ends_loop() {
                break;
            }
        }
        self.joined(values)
    }

    fn while_loop(&mut self, rounds: ast::WhileLoop) -> Value {
        let mut values = Vec::new();
        loop {
            match self.value(rounds.condition()) {
                Value::Bool(true) => values.push(self.value(rounds.body())),
                Value::Bool(false) => break,
                _ => return Value::Unknown,
            }
            if self.ends_loop() {
                break;
            }
        }
        self.joined(values)
    }

    fn ends_loop(&mut self) -> bool {
        let leaving = self.leaving.take_if(|leaving| !matches!(leaving, Leaving::Function(_)));
        matches!(leaving, Some(Leaving::Loop)) || self.leaving.is_some() || !self.charge(0)
    }

    /// A package, or a file that was not handed in, is known only by the names that are taken from it.
    fn import(&mut self, import: ast::ModuleImport) -> Value {
        let module = match self.value(import.source()) {
            Value::Str(name) => match self.open(&name) {
                Ok((file, path, text)) => Value::dict(self.file(file, &path, &text).1),
                Err(_) => Value::Name("package".into()),
            },
            module => module,
        };
        match (import.imports(), &module) {
            (Some(ast::Imports::Items(items)), _) => {
                for item in items.iter() {
                    let value = item.path().iter().fold(module.clone(), |outer, name| {
                        match self.field(&outer, name.as_str()) {
                            // The module has it from a package.
                            Value::Unknown => Value::Name(name.as_str().into()),
                            value => value,
                        }
                    });
                    self.bind(item.bound_name().as_str(), value);
                }
            }
            (Some(ast::Imports::Wildcard), Value::Dict(names)) if self.charge(names.len()) => {
                self.scopes.last_mut().into_iter().for_each(|scope| scope.extend(Entries::clone(names)));
            }
            (Some(_), Value::Name(name)) if ["sym", "math"].contains(&&**name) => self.bind(SYMBOLS, Value::None),
            _ => {}
        }
        let bare = import.bare_name().ok().filter(|_| import.imports().is_none());
        if let Some(name) = import.new_name().map(|name| name.get().clone()).or(bare) {
            self.bind(&name, module);
        }
        Value::None
    }
}
