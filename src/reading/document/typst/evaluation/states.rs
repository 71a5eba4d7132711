//! Counters and states. They change as the document is set, and not as it is evaluated.

use std::rc::Rc;

use super::Evaluator;
use crate::reading::document::typst::value::{Arguments, Value, last_name};

/// The keys under which the counts of headings are kept, and the numbering of the last heading.
const HEADINGS: &str = "headings";
const HEADING_NUMBERS: &str = "numbering";
const DEEPEST: i64 = 10;

impl Evaluator<'_, '_> {
    /// A method of a counter or a state. A change takes effect where it is set.
    pub(super) fn state(&mut self, state: &Value, method: &str, arguments: Arguments) -> Option<Value> {
        let Value::Call(call) = state else { return None };
        let is_counter = *call.name == *"counter";
        let key: Rc<str> = match call.arguments.listed.first()? {
            Value::Name(element) if last_name(element) == "heading" => HEADINGS.into(),
            Value::Str(key) | Value::Label(key) if key.len() < 100 => format!("{} {key}", call.name).into(),
            // Pages, figures and equations are not counted.
            _ => return Some(if ["step", "update"].contains(&method) { Value::None } else { Value::Look("".into()) }),
        };
        let initial = if is_counter {
            Value::list(vec![Value::Int(0)])
        } else {
            call.arguments.listed.get(1).cloned().unwrap_or_default()
        };
        match (method, arguments.listed.first()) {
            ("get", None) | ("at", Some(Value::Look(_))) => Some(self.states.get(&key).cloned().unwrap_or(initial)),
            ("step" | "update" | "display", _) => {
                let name = format!("{} {method}", call.name);
                let later = arguments.and("key", Value::Str(key)).and("initial", initial);
                Some(if method == "display" && self.reading.is_empty() {
                    self.display(&name, &later)
                } else {
                    Value::call(&name, later)
                })
            }
            _ => None,
        }
    }

    /// What a counter or a state shows at the point up to which the document is set.
    pub fn display(&mut self, name: &str, arguments: &Arguments) -> Value {
        let key = arguments.named("key").and_then(Value::text).unwrap_or_default();
        let value = self.states.get(&key).or(arguments.named("initial")).cloned().unwrap_or_default();
        let usual = self.states.get(HEADING_NUMBERS).filter(|it| *key == *HEADINGS && !matches!(it, Value::None));
        let numbering = arguments.listed.first().or(usual).cloned();
        match (value.parts().iter().map(Value::int).collect::<Option<Vec<_>>>(), numbering) {
            (_, None) if name.starts_with("state") => value,
            (_, Some(function)) if name.starts_with("state") => self.apply(&function, [value]),
            (Some(counts), numbering) if !counts.is_empty() => {
                self.number(&numbering.unwrap_or(Value::Str("1.1".into())), &counts)
            }
            _ => Value::Unknown,
        }
    }

    /// Carries out a `step` or an `update`.
    pub fn update(&mut self, name: &str, arguments: &Arguments) {
        let key = arguments.named("key").and_then(Value::text).unwrap_or_default();
        let old = self.states.get(&key).or(arguments.named("initial")).cloned().unwrap_or_default();
        let is_counter = name.starts_with("counter");
        let new = match arguments.listed.first() {
            None => stepped(&old, arguments.named("level").and_then(Value::int).unwrap_or(1)),
            Some(function @ (Value::Closure(_) | Value::Partial(_))) if is_counter => {
                self.apply(function, old.parts().iter().cloned())
            }
            Some(function @ (Value::Closure(_) | Value::Partial(_))) => self.apply(function, [old]),
            Some(new) => new.clone(),
        };
        let new = match new {
            Value::Int(_) if is_counter => Value::list(vec![new]),
            Value::List(counts) if is_counter && counts.len() > DEEPEST as usize => Value::Unknown,
            new => new,
        };
        self.states.insert(key, new);
    }

    /// Counts a numbered heading, and returns the counts of all levels if they are known.
    pub fn count_heading(&mut self, level: i64, numbering: &Value) -> Option<Vec<i64>> {
        let counts = stepped(self.states.get(HEADINGS).unwrap_or(&Value::list(Vec::new())), level);
        self.states.insert(HEADINGS.into(), counts.clone());
        self.states.insert(HEADING_NUMBERS.into(), numbering.clone());
        counts.parts().iter().map(Value::int).collect::<Option<Vec<_>>>().filter(|counts| !counts.is_empty())
    }
}

fn stepped(counts: &Value, level: i64) -> Value {
    let Value::List(counts) = counts else { return Value::Unknown };
    let mut counts = counts.to_vec();
    counts.resize(level.clamp(1, DEEPEST) as usize, Value::Int(0));
    if let Some(Value::Int(last)) = counts.last_mut() {
        *last = last.saturating_add(1);
    }
    Value::list(counts)
}
