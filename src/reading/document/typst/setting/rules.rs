//! `set` and `show` rules. They hold for the content that follows them, wherever that was written.

use std::rc::Rc;

use super::Setter;
use crate::reading::document::typst::evaluation::equal;
use crate::reading::document::typst::value::{Arguments, Call, Value, last_name};
use crate::reading::limits;

pub(super) enum Rule {
    Set(Value),
    Show {
        selector: Value,
        transform: Value,
    },
    /// Text, and what shows in its place.
    Replace(Rc<str>, String),
    /// A regular expression replaces some text.
    Unknown,
}

impl Setter<'_, '_, '_> {
    pub(super) fn rule(&mut self, rule: &Value) {
        let Some(parts) = rule.as_call("show rule") else {
            // Settings for lists begin a new one.
            self.last_item = self.last_item.filter(|_| settings_of(rule, "enum").is_none());
            return self.rules.push(Rule::Set(rule.clone()));
        };
        let [selector, transform] = ["selector", "transform"].map(|key| parts.named(key).cloned().unwrap_or_default());
        let pattern = selector.as_call("regex").and_then(|regex| regex.listed.first()?.text());
        let is_literal = |pattern: &Rc<str>| !pattern.contains(|c| "\\.+*?()|[]{}^$".contains(c));
        let text =
            selector.text().filter(|_| !matches!(selector, Value::Label(_))).or(pattern.clone().filter(is_literal));
        match (&selector, text) {
            (Value::None, _) => self.template(&transform),
            _ if transform.is_rule() && pattern.is_some() => {}
            (_, Some(text)) if !text.is_empty() => {
                let shown = self.transformed(&transform, &Value::Text(text.clone()));
                let shown = self.lines_of(&shown);
                self.rules.push(Rule::Replace(text, shown));
            }
            _ if pattern.is_some() => {
                let found = Value::element("emph", [Value::Str("".into())]);
                let keeps_text = self.transformed(&transform, &found).holds(&found);
                self.rules.extend((!keeps_text).then_some(Rule::Unknown));
            }
            _ => self.rules.push(Rule::Show { selector, transform }),
        }
    }

    pub(super) fn leave_rules(&mut self, outer: usize) {
        let is_for_lists = |rule: &Rule| matches!(rule, Rule::Set(rule) if settings_of(rule, "enum").is_some());
        self.last_item = self.last_item.filter(|_| !self.rules.iter().skip(outer).any(is_for_lists));
        self.rules.truncate(outer);
    }

    fn transformed(&mut self, transform: &Value, element: &Value) -> Value {
        match transform {
            Value::Name(_) if transform.text().is_some() => transform.clone(),
            _ if transform.is_function() => self.evaluator.apply(transform, [element.clone()]),
            _ if transform.is_rule() => element.clone(),
            _ => transform.clone(),
        }
    }

    /// Of a function that wraps the whole document, only the rules and counts that reach the document matter.
    fn template(&mut self, transform: &Value) {
        let body = Value::element("the document", []);
        let mut around = self.transformed(transform, &body);
        for _ in 0..limits::NESTING {
            if around.as_call("in context").is_some() {
                around = self.in_context(&around);
                continue;
            } else if !self.evaluator.charge(around.size()) {
                return;
            }
            let parts = around.parts();
            let is_late = |part: &Value| part.as_call("in context").is_some();
            let holder = parts.iter().position(|part| part.holds(&body)).or(parts.iter().rposition(is_late));
            let Some(holder) = holder else { return };
            for part in &parts[..holder] {
                match part {
                    Value::Call(call) if call.name.ends_with(" update") || call.name.ends_with(" step") => {
                        self.show(part)
                    }
                    _ if part.is_rule() && self.depth < limits::NESTING => {
                        self.depth += 1;
                        self.rule(part);
                        self.depth -= 1;
                    }
                    _ => {}
                }
            }
            around = parts[holder].clone();
        }
    }

    pub(super) fn in_context(&mut self, value: &Value) -> Value {
        let Some((function, arguments)) = value.parts().split_first() else { return Value::Unknown };
        self.evaluator.apply(function, arguments.iter().cloned())
    }

    pub(super) fn replaced(&mut self, text: &str) -> String {
        let mut text = text.to_owned();
        for rule in self.rules.iter().rev() {
            match rule {
                Rule::Replace(old, new) => {
                    let added = text.matches(&**old).count().saturating_mul(new.len());
                    if added < limits::MACRO_STEPS && self.evaluator.charge(1 + (text.len() + added) / 8) {
                        text = text.replace(&**old, new);
                    } else {
                        self.is_unsure = true;
                        break;
                    }
                }
                Rule::Unknown => self.is_unsure = true,
                _ => {}
            }
        }
        text
    }

    /// What a call says, or else the innermost rule.
    pub(super) fn setting(&self, element: &str, arguments: &Arguments, key: &str) -> Option<Value> {
        let ruled = self.rules.iter().rev().find_map(|rule| match rule {
            Rule::Set(rule) => settings_of(rule, element)?.named(key),
            Rule::Show { selector, transform } if selects(selector, element, arguments) => {
                settings_of(transform, element)?.named(key)
            }
            _ => None,
        });
        arguments.named(key).or(ruled).cloned()
    }

    /// What the innermost `show` rule makes of an element, unless that is the element in another look.
    pub(super) fn restyled(&mut self, element: &Value, call: &Call) -> Option<Value> {
        let is_selected = |rule: &&Rule| matches!(rule, Rule::Show { selector, .. } if selects(selector, &call.name, &call.arguments));
        let transforms = self.rules.iter().rev().filter(is_selected).filter_map(|rule| match rule {
            Rule::Show { transform, .. } if !transform.is_rule() => Some(transform.clone()),
            _ => None,
        });
        transforms.collect::<Vec<_>>().iter().find_map(|transform| {
            let shown = self.transformed(transform, element);
            let is_gone = ["strike", "cancel", "hide"].iter().any(|name| shown.as_call(name).is_some());
            let is_same = self.evaluator.charge(shown.size()) && shown.holds(element) && !is_gone;
            (!is_same).then_some(shown)
        })
    }

    /// The settings that `show` rules give to labelled content.
    pub(super) fn enter_label(&mut self, arguments: &Arguments) {
        let settings = self.rules.iter().filter_map(|rule| match rule {
            Rule::Show { selector, transform } if selects(selector, "with label", arguments) => Some(transform.clone()),
            _ => None,
        });
        let settings: Vec<Rule> = settings.filter(Value::is_rule).map(Rule::Set).collect();
        self.rules.extend(settings);
    }
}

fn settings_of<'v>(rule: &'v Value, element: &str) -> Option<&'v Arguments> {
    rule.as_call("set rule").filter(|it| matches!(it.named("set for"), Some(Value::Str(name)) if **name == *element))
}

fn selects(selector: &Value, element: &str, arguments: &Arguments) -> bool {
    let has = |key: &str, wanted: &Value| arguments.named(key).is_some_and(|own| equal(own, wanted) == Some(true));
    match selector {
        Value::Name(name) => last_name(name) == element,
        Value::Label(_) => element == "with label" && has("label", selector),
        _ => selector.as_call("where").is_some_and(|filter| {
            filter.listed.iter().all(|name| selects(name, element, arguments))
                && filter.by_name.iter().all(|(key, wanted)| wanted.size() < 100 && has(key, wanted))
        }),
    }
}
