//! The functions, fields and methods of Typst's library that documents compute their text with.

use super::Evaluator;
use crate::reading::document::typst::numbering::{Pattern, numbly};
use crate::reading::document::typst::value::{Arguments, Entries, Value, last_name};
use crate::reading::limits;

const LOOKS: &str = "rgb luma cmyk oklab oklch color gradient stroke tiling datetime duration here measure";
const DATA: &str = "json csv yaml toml xml cbor query repr plugin bytes lorem";

impl Evaluator<'_, '_> {
    /// `None` for a function that makes content.
    pub(super) fn library(&mut self, name: &str, arguments: &Arguments) -> Option<Value> {
        let module = name.split('.').next().unwrap_or(name);
        let is_among = |names: &str, name: &str| names.split(' ').any(|known| known == name);
        let text = arguments.listed.first().and_then(Value::text).filter(|text| self.charge(text.len() / 8));
        let computed = match (name, &arguments.listed[..]) {
            ("str" | "symbol", _) => text.map(Value::Str),
            ("int", [Value::Float(number)]) => Some(Value::Int(*number as i64)),
            ("int", _) => text.and_then(|text| text.parse().ok()).map(Value::Int),
            ("upper", [Value::Str(text)]) => Some(Value::Str(text.to_uppercase().into())),
            ("lower", [Value::Str(text)]) => Some(Value::Str(text.to_lowercase().into())),
            ("type", [value]) => type_of(value).map(|name| Value::Name(name.into())),
            ("range", _) => self.range(arguments),
            ("numbering", [numbering, counts @ ..]) => {
                counts.iter().map(Value::int).collect::<Option<Vec<_>>>().map(|counts| self.number(numbering, &counts))
            }
            ("calc.rem", [Value::Int(a), Value::Int(b)]) => a.checked_rem(*b).map(Value::Int),
            ("calc.even" | "calc.odd", [Value::Int(a)]) => Some(Value::Bool((a % 2 == 0) == (name == "calc.even"))),
            ("read", _) => text.map(|name| self.open(&name).map_or_else(Value::broken, |it| Value::Str(it.2.into()))),
            ("eval", _) => text.map(|source| self.eval(&source, arguments)),
            ("image", [Value::Str(file), ..]) => Some(Value::element("image", [Value::Str(self.path_of(file).into())])),
            ("locate" | "layout" | "style", [function]) => {
                Some(Value::element("in context", [function.clone(), Value::Look("".into())]))
            }
            _ if module == "assert" => Some(Value::None),
            _ if is_among(LOOKS, module) || is_among("darken lighten transparentize", last_name(name)) => {
                Some(Value::Look("".into()))
            }
            _ if is_among(DATA, module) || module == "calc" => None,
            _ => return None,
        };
        Some(computed.unwrap_or(Value::Unknown))
    }

    fn range(&mut self, arguments: &Arguments) -> Option<Value> {
        let (start, end) = match &arguments.listed[..] {
            [end] => (0, end.int()?),
            [start, end] => (start.int()?, end.int()?),
            _ => return None,
        };
        let step = arguments.named("step").map_or(Some(1), Value::int).filter(|&step| step != 0)?;
        let numbers = std::iter::successors(Some(start), |number| number.checked_add(step));
        let numbers = numbers.take_while(|&number| if step > 0 { number < end } else { number > end });
        let numbers: Vec<Value> = numbers.take(limits::MACRO_STEPS).map(Value::Int).collect();
        (self.charge(numbers.len()) && numbers.len() < limits::MACRO_STEPS).then(|| Value::list(numbers))
    }

    fn eval(&mut self, source: &str, arguments: &Arguments) -> Value {
        if !self.charge(source.len()) {
            return Value::endless();
        }
        let source = match arguments.named("mode").and_then(Value::text).as_deref() {
            Some("markup") => source.to_owned(),
            Some("math") => format!("${source}$"),
            _ => format!("#{{{source}}}"),
        };
        let names = if let Some(Value::Dict(names)) = arguments.named("scope") {
            Entries::clone(names)
        } else {
            Entries::default()
        };
        self.charge(names.len());
        let outer = (std::mem::replace(&mut self.scopes, vec![names]), std::mem::replace(&mut self.is_defined, true));
        let value = self.evaluate(&typst_syntax::parse(&source));
        (self.scopes, self.is_defined) = outer;
        value
    }

    /// Counts as a pattern or a function prints them.
    pub fn number(&mut self, numbering: &Value, counts: &[i64]) -> Value {
        match numbering {
            _ if !self.charge(16 * counts.len()) => Value::endless(),
            Value::None => Value::None,
            Value::Str(pattern) => Value::Str(Pattern::of(pattern).print(counts).into()),
            _ if let Some(patterns) = numbering.as_call("numbly") => {
                match patterns.listed.get(counts.len().saturating_sub(1)).or(patterns.named("default")) {
                    Some(Value::Str(pattern)) if pattern.len() < 100 => Value::Str(numbly(pattern, counts).into()),
                    Some(Value::None) => Value::None,
                    _ => Value::Str(Pattern::of("1.").print(counts).into()),
                }
            }
            function => self.apply(function, counts.iter().copied().map(Value::Int)),
        }
    }

    pub(super) fn field(&mut self, target: &Value, name: &str) -> Value {
        let found = match target {
            Value::Dict(entries) => entries.get(name).cloned(),
            Value::Name(module) if (&**module, name) == ("sys", "inputs") => Some(Value::dict(Entries::default())),
            Value::Name(module) if **module == *"std" => Some(Value::Name(name.into())),
            Value::Name(module) if module.len() < 100 => Some(Value::Name(format!("{module}.{name}").into())),
            Value::Look(_) => Some(Value::Look("".into())),
            Value::Text(text) if name == "text" => Some(Value::Str(text.clone())),
            Value::Call(call) if ["body", "text"].contains(&name) => call.arguments.listed.last().cloned(),
            Value::Call(call) => call.arguments.named(name).cloned(),
            _ => None,
        };
        found.unwrap_or(Value::Unknown)
    }

    /// What a loop goes through.
    pub(super) fn items(&mut self, value: &Value) -> Option<Vec<Value>> {
        let items: Vec<Value> = match value {
            Value::List(items) => items.to_vec(),
            Value::Str(text) if text.len() < limits::MACRO_STEPS => {
                text.chars().map(|letter| Value::Str(letter.to_string().into())).collect()
            }
            Value::Dict(entries) => {
                entries.iter().map(|(key, value)| Value::list(vec![Value::Str(key.clone()), value.clone()])).collect()
            }
            _ => return None,
        };
        self.charge(items.len()).then_some(items)
    }

    /// A collection after a method that changes it, and the method's result.
    pub(super) fn changed(&mut self, value: &Value, method: &str, arguments: Arguments) -> Option<(Value, Value)> {
        let mut items = self.items(value)?;
        let result = match (value, method, &arguments.listed[..]) {
            (Value::Dict(entries), "insert", [Value::Str(key), entry]) => {
                let mut entries = Entries::clone(entries);
                entries.insert(key.clone(), entry.clone());
                return Some((Value::dict(entries), Value::None));
            }
            (Value::List(_), "push", [item]) => {
                items.push(item.clone());
                Value::None
            }
            (Value::List(_), "pop", []) => items.pop()?,
            _ => return None,
        };
        Some((Value::list(items), result))
    }

    pub(super) fn method(&mut self, target: &Value, method: &str, arguments: Arguments) -> Option<Value> {
        let first = arguments.listed.first();
        Some(match (target, method) {
            (Value::Look(_), _) | (Value::Call(_), "location") => Value::Look("".into()),
            (Value::Name(element), "where") => {
                Value::call("where", Arguments { listed: vec![Value::Name(element.clone())], ..arguments })
            }
            (Value::Call(call), _) if ["counter", "state"].contains(&&*call.name) => {
                self.state(target, method, arguments)?
            }
            (Value::Arguments(all), "pos") if self.charge(all.listed.len()) => Value::list(all.listed.clone()),
            (Value::Arguments(all), "named") if self.charge(all.by_name.len()) => Value::dict(all.by_name.clone()),
            (Value::Arguments(all), "at") => {
                let found = first?.int().map_or_else(|| all.named(&first?.text()?), |at| all.listed.get(at as usize));
                found.or(arguments.named("default"))?.clone()
            }
            (Value::Dict(entries), "at") => entries.get(&first?.text()?).or(arguments.named("default"))?.clone(),
            (Value::Dict(_), "keys" | "values") => {
                let side = usize::from(method == "values");
                Value::list(self.items(target)?.iter().filter_map(|pair| pair.parts().get(side).cloned()).collect())
            }
            (Value::Dict(_), "pairs") | (Value::Str(_), "clusters" | "codepoints") => Value::list(self.items(target)?),
            (_, "contains") => Value::Bool(self.contains(target, first?)?),
            (Value::Str(text), "len") => Value::Int(text.len() as i64),
            (Value::Str(text), "split" | "trim" | "replace" | "starts-with" | "ends-with") => {
                self.of_text(text, method, &arguments)?
            }
            (Value::Str(_), "slice" | "rev") => {
                let letters = self.of_list(target, method, &arguments)?;
                self.joined(letters.parts().iter().cloned().chain([Value::Str("".into())]).collect())
            }
            _ => self.of_list(target, method, &arguments)?,
        })
    }

    fn of_text(&mut self, text: &str, method: &str, arguments: &Arguments) -> Option<Value> {
        let string = |text: &str| Value::Str(text.into());
        (arguments.by_name.is_empty() && text.len() < limits::MACRO_STEPS && self.charge(text.len())).then_some(())?;
        Some(match (method, &arguments.listed[..]) {
            ("split", []) => Value::list(text.split_whitespace().map(string).collect()),
            ("split", [Value::Str(between)]) => Value::list(text.split(&**between).map(string).collect()),
            ("trim", []) => string(text.trim()),
            ("replace", [Value::Str(old), Value::Str(new)]) if new.len() < 100 => {
                self.charge(text.matches(&**old).count() * new.len() / 8).then(|| string(&text.replace(&**old, new)))?
            }
            ("starts-with", [Value::Str(start)]) => Value::Bool(text.starts_with(&**start)),
            ("ends-with", [Value::Str(end)]) => Value::Bool(text.ends_with(&**end)),
            _ => return None,
        })
    }

    fn of_list(&mut self, list: &Value, method: &str, arguments: &Arguments) -> Option<Value> {
        let mut items = self.items(list)?;
        let length = items.len() as i64;
        let index = |at: &Value| usize::try_from(at.int().map(|at| if at < 0 { at + length } else { at })?).ok();
        Some(match (method, &arguments.listed[..]) {
            ("len", []) => Value::Int(length),
            ("first", []) => items.first()?.clone(),
            ("last", []) => items.pop()?,
            ("at", [at]) => items.get(index(at)?).or(arguments.named("default"))?.clone(),
            ("slice", [start]) if arguments.by_name.is_empty() => Value::list(items.get(index(start)?..)?.to_vec()),
            ("slice", [start, end]) => Value::list(items.get(index(start)?..index(end)?)?.to_vec()),
            ("rev", []) => Value::list(items.into_iter().rev().collect()),
            ("enumerate", []) => {
                let start = arguments.named("start").map_or(Some(0), Value::int)?;
                let pair = |(item, at): (Value, i64)| Value::list(vec![Value::Int(start.saturating_add(at)), item]);
                Value::list(items.into_iter().zip(0..).map(pair).collect())
            }
            ("map", [function]) => Value::list(items.into_iter().map(|item| self.apply(function, [item])).collect()),
            ("filter", [function]) => {
                let mut kept = Vec::new();
                for item in items {
                    let Value::Bool(is_kept) = self.apply(function, [item.clone()]) else { return None };
                    kept.extend(is_kept.then_some(item));
                }
                Value::list(kept)
            }
            ("flatten", []) if self.charge(list.size()) => {
                let mut flat = Vec::new();
                while let Some(item) = items.pop() {
                    if let Value::List(inner) = item { items.extend(inner.iter().cloned()) } else { flat.push(item) }
                }
                Value::list(flat.into_iter().rev().collect())
            }
            ("join" | "intersperse", between) => {
                let between = between.first().cloned().unwrap_or_default();
                let mut all: Vec<Value> = items.into_iter().flat_map(|item| [between.clone(), item]).skip(1).collect();
                if let (Some(last), [.., between, _]) = (arguments.named("last"), &mut all[..]) {
                    *between = last.clone();
                }
                if method == "join" { self.joined(all) } else { Value::list(all) }
            }
            _ => return None,
        })
    }
}

fn type_of(value: &Value) -> Option<&'static str> {
    Some(match value {
        Value::None => "none",
        Value::Bool(_) => "bool",
        Value::Int(_) => "int",
        Value::Float(_) => "float",
        Value::Str(_) => "str",
        Value::Label(_) => "label",
        Value::List(_) => "array",
        Value::Dict(_) => "dictionary",
        Value::Closure(_) | Value::Partial(_) => "function",
        Value::Text(_) | Value::Sequence(_) | Value::Call(_) => "content",
        _ => return None,
    })
}
