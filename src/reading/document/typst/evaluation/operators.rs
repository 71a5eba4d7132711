//! Operators, and the joining of a block's values.

use std::cmp::Ordering;

use typst_syntax::ast::{BinOp, UnOp};

use super::Evaluator;
use crate::reading::document::typst::value::{Entries, Value};
use crate::reading::limits;

pub(super) fn unary(operator: UnOp, value: Value) -> Value {
    match (operator, value) {
        (UnOp::Not, Value::Bool(truth)) => Value::Bool(!truth),
        (UnOp::Neg, Value::Int(number)) => Value::Int(number.saturating_neg()),
        (UnOp::Neg, Value::Float(number)) => Value::Float(-number),
        (UnOp::Neg, Value::Look(look)) if look.len() < 20 => Value::Look(format!("-{look}").into()),
        (UnOp::Pos, value) => value,
        _ => Value::Unknown,
    }
}

impl Evaluator<'_, '_> {
    pub(super) fn operate(&mut self, operator: BinOp, left: Value, right: Value) -> Value {
        use BinOp::{Add, And, Div, Eq, Geq, Gt, In, Leq, Lt, Mul, Neq, NotIn, Or, Sub};
        let truth = |truth: Option<bool>| truth.map_or(Value::Unknown, Value::Bool);
        let is_look = |value: &Value| matches!(value, Value::Look(_) | Value::Name(_)) && value.text().is_none();
        match (operator, &left, &right) {
            (_, Value::Broken(_), _) => left,
            (And | Or, Value::Bool(_), _) | (And, _, Value::Bool(false)) | (Or, _, Value::Bool(true)) => right,
            (Eq | Neq | In | NotIn, ..) if !self.charge(left.size().min(right.size())) => Value::endless(),
            (Eq | Neq, ..) => truth(equal(&left, &right).map(|is_equal| is_equal == (operator == Eq))),
            (In | NotIn, ..) => truth(self.contains(&right, &left).map(|is_in| is_in == (operator == In))),
            (Lt, ..) => truth(order(&left, &right).map(Ordering::is_lt)),
            (Leq, ..) => truth(order(&left, &right).map(Ordering::is_le)),
            (Gt, ..) => truth(order(&left, &right).map(Ordering::is_gt)),
            (Geq, ..) => truth(order(&left, &right).map(Ordering::is_ge)),
            (Add, Value::Int(a), Value::Int(b)) => Value::Int(a.saturating_add(*b)),
            (Sub, Value::Int(a), Value::Int(b)) => Value::Int(a.saturating_sub(*b)),
            (Mul, Value::Int(a), Value::Int(b)) => Value::Int(a.saturating_mul(*b)),
            (Add | Sub | Mul | Div, ..) if let Some((a, b)) = number(&left).zip(number(&right)) => {
                Value::Float(match operator {
                    Add => a + b,
                    Sub => a - b,
                    Mul => a * b,
                    _ => a / b,
                })
            }
            (Add | Sub | Mul | Div, ..) if [&left, &right].iter().all(|it| is_look(it) || number(it).is_some()) => {
                Value::Look("".into())
            }
            (Add, ..) => self.joined(vec![left, right]),
            (Mul, Value::Int(count), repeated) | (Mul, repeated, Value::Int(count)) => {
                let count = usize::try_from(*count).unwrap_or(0);
                match repeated {
                    _ if count > limits::MACRO_STEPS || !self.charge(count) => Value::endless(),
                    Value::List(_) if count == 0 => Value::list(Vec::new()),
                    _ => self.joined(vec![repeated.clone(); count]),
                }
            }
            _ => Value::Unknown,
        }
    }

    pub(super) fn contains(&mut self, whole: &Value, part: &Value) -> Option<bool> {
        self.charge(whole.size()).then_some(())?;
        match (whole, part) {
            (Value::Str(whole), Value::Str(part)) => Some(whole.contains(&**part)),
            (Value::Dict(entries), Value::Str(key)) => Some(entries.contains_key(key)),
            (Value::List(items), _) => items.iter().try_fold(false, |found, item| Some(found || equal(item, part)?)),
            _ => None,
        }
    }

    /// Strings, lists and dictionaries stay what they are. Anything else becomes content.
    pub(super) fn joined(&mut self, mut values: Vec<Value>) -> Value {
        values.retain(|value| !matches!(value, Value::None));
        let all = |is_kind: fn(&Value) -> bool| values.iter().all(is_kind);
        let is_copied = |value: &&Value| matches!(value, Value::Str(_) | Value::List(_) | Value::Dict(_));
        let copied = values.iter().filter(is_copied).map(Value::size).fold(0, usize::saturating_add);
        match &values[..] {
            [] => Value::None,
            [only] if !only.is_rule() => only.clone(),
            _ if copied > limits::MACRO_STEPS / 8 || !self.charge(copied / 4) => Value::endless(),
            _ if all(|value| matches!(value, Value::Str(_))) => {
                self.charge(copied);
                Value::Str(values.iter().filter_map(Value::text).collect::<Vec<_>>().concat().into())
            }
            _ if all(|value| matches!(value, Value::List(_))) => {
                self.charge(values.iter().map(|list| list.parts().len()).sum());
                Value::list(values.iter().flat_map(Value::parts).cloned().collect())
            }
            _ if all(|value| matches!(value, Value::Dict(_))) => {
                self.charge(copied);
                let entries = |value: &Value| if let Value::Dict(it) = value { Some(Entries::clone(it)) } else { None };
                Value::dict(values.iter().filter_map(entries).flatten().collect())
            }
            // Content that grows piece by piece does not grow deeper.
            [Value::Sequence(first), next] if first.len() < 1_000 && !first.iter().any(Value::is_rule) => {
                self.charge(first.len());
                Value::sequence(first.iter().chain([next]).cloned().collect())
            }
            _ => Value::sequence(values),
        }
    }
}

fn number(value: &Value) -> Option<f64> {
    if let Value::Float(number) = value { Some(*number) } else { value.int().map(|number| number as f64) }
}

fn order(left: &Value, right: &Value) -> Option<Ordering> {
    number(left)?.partial_cmp(&number(right)?)
}

/// `None` if that is not known.
pub(in crate::reading::document::typst) fn equal(left: &Value, right: &Value) -> Option<bool> {
    let is_empty = |content: &[Value]| content.iter().all(|part| matches!(part, Value::At(_)));
    match (left, right) {
        (Value::Unknown | Value::Broken(_), _) | (_, Value::Unknown | Value::Broken(_)) => None,
        (Value::None, Value::None) => Some(true),
        (Value::Bool(a), Value::Bool(b)) => Some(a == b),
        (Value::Str(a), Value::Str(b)) | (Value::Label(a), Value::Label(b)) => Some(a == b),
        (Value::Name(a), Value::Name(b)) => Some(a == b),
        // Up to Typst 0.12, a type was equal to its name.
        (Value::Name(a), Value::Str(b)) | (Value::Str(b), Value::Name(a)) => Some(b.starts_with(&**a)),
        (Value::Look(a), Value::Look(b)) if **a == *"auto" || **b == *"auto" => Some(a == b),
        (Value::List(a), Value::List(b)) if a.len() != b.len() => Some(false),
        (Value::List(a), Value::List(b)) => {
            a.iter().zip(b.iter()).try_fold(true, |all, (a, b)| Some(all && equal(a, b)?))
        }
        (Value::Sequence(a), Value::Sequence(b)) if is_empty(a) || is_empty(b) => Some(is_empty(a) == is_empty(b)),
        _ if let Some(order) = order(left, right) => Some(order.is_eq()),
        _ => (std::mem::discriminant(left) != std::mem::discriminant(right)).then_some(false),
    }
}
