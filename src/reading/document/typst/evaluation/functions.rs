//! Closures and calls.

use typst_syntax::ast::{self, Arg, AstNode, Expr, Param};
use typst_syntax::{SyntaxKind, SyntaxNode};

use super::code::SYMBOLS;
use super::{Evaluator, Leaving};
use crate::reading::document::Place;
use crate::reading::document::typst::value::{Arguments, Call, Closure, Entries, Value, last_name};

impl Evaluator<'_, '_> {
    /// A closure keeps the values of the names that it mentions.
    pub(super) fn closure(&mut self, node: &SyntaxNode) -> Value {
        let (mut captured, mut pending) = (Entries::default(), vec![node]);
        captured.extend(self.get(SYMBOLS).map(|_| (SYMBOLS.into(), Value::None)));
        while let Some(part) = pending.pop() {
            if !self.charge(usize::from(part.children().len() > 0)) {
                return Value::endless();
            } else if matches!(part.kind(), SyntaxKind::Ident | SyntaxKind::MathIdent) {
                let name = part.leaf_text().as_str();
                captured.extend(self.get(name).map(|value| (name.into(), value.clone())));
            }
            self.charge(part.children().len() / 4 + part.leaf_text().len() / 32);
            pending.extend(part.children());
        }
        Value::closure(Closure { node: node.clone(), captured })
    }

    pub(super) fn arguments(&mut self, items: ast::Args) -> Arguments {
        let mut arguments = Arguments::default();
        items.items().for_each(|item| self.argument(item, &mut arguments));
        arguments
    }

    pub(super) fn argument(&mut self, item: Arg, arguments: &mut Arguments) {
        match item {
            Arg::Pos(value) => arguments.listed.push(self.value(value)),
            Arg::Named(pair) => _ = arguments.by_name.insert(pair.name().as_str().into(), self.value(pair.expr())),
            Arg::Spread(spread) => match self.value(spread.expr()) {
                Value::None => {}
                Value::List(items) if self.charge(items.len()) => arguments.listed.extend(items.iter().cloned()),
                Value::Dict(entries) if self.charge(entries.len()) => {
                    arguments.by_name.extend(Entries::clone(&entries))
                }
                Value::Arguments(more) if self.charge(more.values().count()) => {
                    arguments.listed.extend(more.listed.iter().cloned());
                    arguments.by_name.extend(more.by_name.clone());
                }
                _ => arguments.listed.push(Value::Unknown),
            },
        }
    }

    pub(super) fn call_of(&mut self, call: ast::FuncCall) -> Value {
        let place = self.place(call.to_untyped());
        let (target, name) = match call.callee() {
            Expr::FieldAccess(access) => (Some(access.target()), access.field().as_str()),
            callee => (None, callee.to_untyped().leaf_text().as_str()),
        };
        let value = self.value(target.unwrap_or(call.callee()));
        let arguments = match call.args().items().next_back() {
            // The brackets of this package's trees are no markup.
            Some(Arg::Pos(Expr::ContentBlock(tree))) if name == "syntree" && self.charge(tree.to_untyped().len()) => {
                Arguments::of([Value::Str(tree.to_untyped().full_text().as_str().into())])
            }
            _ => self.arguments(call.args()),
        };
        let function = match (target, &value) {
            (Some(_), _) if name == "with" => return arguments.given_to(value),
            (Some(_), Value::Name(_)) if !["where", "or"].contains(&name) => self.field(&value, name),
            (Some(_), Value::Dict(module)) if let Some(function) = module.get(name) => function.clone(),
            (Some(target), _) if ["push", "insert", "pop", "remove"].contains(&name) => {
                let (changed, result) = self.changed(&value, name, arguments).unwrap_or((Value::Unknown, Value::None));
                self.assign(target, changed);
                return result;
            }
            (Some(_), _) => return self.method(&value, name, arguments).unwrap_or(Value::Unknown),
            (None, _) => value,
        };
        match function {
            // What a package's function made is known by the name that the document gave it.
            Value::Call(_) | Value::Unknown => self.call(&Value::Name(name.into()), arguments, place),
            function => self.call(&function, arguments, place),
        }
    }

    pub(super) fn call(&mut self, function: &Value, arguments: Arguments, place: Option<Place>) -> Value {
        // A call takes more memory than a step.
        self.charge(3);
        match function {
            Value::Closure(closure) => self.limited(|this| this.run(function, closure, arguments)),
            Value::Partial(partial) if self.charge(partial.1.values().count()) => {
                let mut all = partial.1.clone();
                all.listed.extend(arguments.listed);
                all.by_name.extend(arguments.by_name);
                self.call(&partial.0, all, place)
            }
            Value::Name(name) => self.library(name, &arguments).unwrap_or_else(|| {
                let name = match name.rsplit('.').take(2).collect::<Vec<_>>()[..] {
                    ["item", list] => format!("{list} item").into(),
                    _ => last_name(name).into(),
                };
                Call { name, arguments, place }.into_value()
            }),
            Value::Broken(_) => function.clone(),
            _ => Value::sequence(arguments.listed.into_iter().chain([Value::Unknown]).collect()),
        }
    }

    fn run(&mut self, itself: &Value, closure: &Closure, arguments: Arguments) -> Value {
        self.charge(closure.captured.len());
        let given = arguments.listed.clone();
        let outer = std::mem::replace(&mut self.scopes, vec![closure.captured.clone()]);
        let was_defined = std::mem::replace(&mut self.is_defined, true);
        let body = match closure.node.cast::<Expr>() {
            Some(Expr::Closure(function)) => {
                function.name().into_iter().for_each(|name| self.bind(name.as_str(), itself.clone()));
                self.bind_parameters(function.params(), arguments);
                self.value(function.body())
            }
            Some(Expr::Contextual(contextual)) => self.value(contextual.body()),
            _ => Value::Unknown,
        };
        (self.scopes, self.is_defined) = (outer, was_defined);
        let result = if let Some(Leaving::Function(Some(result))) = self.leaving.take() { result } else { body };
        if !result.has_unknown() {
            return result;
        }
        // Content that went into something unknown most likely shows.
        let is_lost = |it: &Value| matches!(it, Value::Sequence(_)) && self.charge(result.size()) && !result.holds(it);
        let lost: Vec<Value> = given.into_iter().filter(is_lost).collect();
        if lost.is_empty() { result } else { Value::sequence([result].into_iter().chain(lost).collect()) }
    }

    fn bind_parameters(&mut self, parameters: ast::Params, mut arguments: Arguments) {
        self.charge(parameters.to_untyped().children().len());
        let required = parameters.children().filter(|parameter| matches!(parameter, Param::Pos(_))).count();
        let spare = arguments.listed.len().saturating_sub(required);
        let (mut listed, mut rest) = (arguments.listed.into_iter(), None);
        for parameter in parameters.children() {
            match parameter {
                Param::Pos(pattern) => self.destructure(pattern, listed.next().unwrap_or(Value::Unknown)),
                Param::Named(default) => {
                    let given = arguments.by_name.swap_remove(default.name().as_str());
                    let value = given.unwrap_or_else(|| self.value(default.expr()));
                    self.bind(default.name().as_str(), value);
                }
                Param::Spread(sink) => rest = sink.sink_ident().zip(Some(listed.by_ref().take(spare).collect())),
            }
        }
        if let Some((name, listed)) = rest {
            self.bind(name.as_str(), Arguments { listed, by_name: arguments.by_name }.into_value());
        }
    }
}
