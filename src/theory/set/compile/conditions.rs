//! Splits a condition into cases, and says its numbers as linear constraints. It gives up where the cases become too many.

use super::linear::{Constraint, Demand, LARGEST, Quantity, Sum, all_reduced};
use crate::base::Letter;
use crate::theory::set::{Condition, Factor, Number, Operator};

const MOST_CASES: usize = 64;

/// A condition without parts, and whether it is negated.
pub(super) type Literal<'a> = (&'a Condition, bool);

/// Each list of the first kind joined with each of the second.
pub(super) fn product<T: Clone>(first: &[Vec<T>], second: &[Vec<T>]) -> Option<Vec<Vec<T>>> {
    let joined = first.iter().flat_map(|one| second.iter().map(move |other| [&one[..], other].concat()));
    (first.len() * second.len() <= MOST_CASES).then(|| joined.collect())
}

/// The disjunctive normal form.
pub(super) fn conjunctions(condition: &Condition, is_negated: bool) -> Option<Vec<Vec<Literal<'_>>>> {
    match (condition, is_negated) {
        (Condition::Not(inner), _) => conjunctions(inner, !is_negated),
        (Condition::All(parts), false) | (Condition::Any(parts), true) => {
            parts.iter().try_fold(vec![Vec::new()], |all, part| product(&all, &conjunctions(part, is_negated)?))
        }
        (Condition::All(parts) | Condition::Any(parts), _) => {
            let each = parts.iter().map(|part| conjunctions(part, is_negated)).collect::<Option<Vec<_>>>()?;
            Some(each.concat()).filter(|cases| cases.len() <= MOST_CASES)
        }
        _ => Some(vec![vec![(condition, is_negated)]]),
    }
}

/// What a number comes to wherever the guards hold. The guards of its values exclude each other, and leave no gap.
#[derive(Clone)]
pub(super) struct Value {
    pub guards: Vec<Constraint>,
    pub sum: Sum,
    /// Positive.
    pub denominator: i64,
}

impl Value {
    fn whole(sum: Sum) -> Self {
        Self { guards: Vec::new(), sum, denominator: 1 }
    }

    fn as_constant(&self) -> Option<i64> {
        (self.sum.weights.is_empty() && self.sum.constant % self.denominator == 0)
            .then(|| self.sum.constant / self.denominator)
    }

    fn guarded(&self, guard: Constraint) -> Self {
        Self { guards: [&self.guards[..], &[guard]].concat(), ..self.clone() }
    }

    fn with(&self, operator: Operator, other: &Self) -> Option<Vec<Self>> {
        let guards = [&self.guards[..], &other.guards].concat();
        let value = |sum: Sum, denominator: i64| {
            (denominator <= LARGEST).then(|| Self { guards: guards.clone(), sum, denominator })
        };
        let both = self.denominator * other.denominator;
        let joined = |sign: i64| self.sum.mixed(other.denominator, sign * self.denominator, &other.sum);
        Some(match operator {
            Operator::Add => vec![value(joined(1)?, both)?],
            Operator::Subtract => vec![value(joined(-1)?, both)?],
            Operator::Multiply if self.sum.weights.is_empty() => {
                vec![value(other.sum.times(self.sum.constant)?, both)?]
            }
            Operator::Multiply if other.sum.weights.is_empty() => other.with(operator, self)?,
            Operator::Multiply => return None,
            Operator::Divide => {
                vec![value(self.sum.clone(), self.denominator * other.as_constant().filter(|&by| by > 0)?)?]
            }
            Operator::Power => {
                let power = self.as_constant()?.checked_pow(other.as_constant()?.try_into().ok()?)?;
                vec![value(Sum::constant(power).times(1)?, 1)?]
            }
            Operator::Remainder => {
                let modulus = self.denominator * other.as_constant()?;
                let leaving = |rest: i64| {
                    let guard = Demand::MultipleOf(modulus).of(self.sum.plus(-rest));
                    Some(value(Sum::constant(rest), self.denominator)?.guarded(guard))
                };
                (1..=MOST_CASES as i64)
                    .contains(&modulus)
                    .then(|| (0..modulus).map(leaving).collect::<Option<_>>())??
            }
            Operator::Min | Operator::Max => {
                let lead = joined(-1)?.times(if operator == Operator::Max { 1 } else { -1 })?;
                vec![
                    value(self.sum.clone(), self.denominator)?.guarded(Demand::AtLeastZero.of(lead.clone())),
                    value(other.sum.clone(), other.denominator)?
                        .guarded(Demand::AtLeastZero.of(lead.times(-1)?.plus(-1))),
                ]
            }
        })
    }
}

fn combined(first: &[Value], operator: Operator, second: &[Value]) -> Option<Vec<Value>> {
    let pairs = first.iter().flat_map(|one| second.iter().map(move |other| one.with(operator, other)));
    Some(pairs.collect::<Option<Vec<_>>>()?.concat()).filter(|values| values.len() <= MOST_CASES)
}

/// Reads the numbers of a clause whose variables range over these letters.
#[derive(Clone, Copy)]
pub(super) struct Arithmetic<'a>(pub &'a [Letter]);

impl Arithmetic<'_> {
    pub fn values(self, number: &Number) -> Option<Vec<Value>> {
        Some(match number {
            Number::Constant(value) => vec![Value::whole(Sum::constant(i64::from(*value)).times(1)?)],
            Number::Counter(counter) => vec![Value::whole(Sum::of(Quantity::Counter(*counter)))],
            Number::Apply(operator, operands) => {
                combined(&self.values(&operands[0])?, *operator, &self.values(&operands[1])?)?
            }
            Number::Absolute(inner) => {
                let either = |value: &Value| {
                    value.with(Operator::Max, &Value { guards: Vec::new(), sum: value.sum.times(-1)?, ..*value })
                };
                let values = self.values(inner)?.iter().map(either).collect::<Option<Vec<_>>>()?.concat();
                Some(values).filter(|values| values.len() <= MOST_CASES)?
            }
            Number::Factorial(_) => return None,
            Number::Count(counted, pattern) => self.count(pattern, &|letter| counted.is_none_or(|it| it == letter))?,
        })
    }

    fn count(self, pattern: &[Factor], is_counted: &dyn Fn(Letter) -> bool) -> Option<Vec<Value>> {
        pattern.iter().try_fold(vec![Value::whole(Sum::default())], |total, factor| {
            let own = match factor {
                Factor::Letter(letter) => vec![Value::whole(Sum::constant(is_counted(*letter).into()))],
                Factor::Variable { name, .. } => {
                    let counted = self.0.iter().filter(|&&letter| is_counted(letter));
                    let weights = counted.map(|&letter| (Quantity::Letters(*name, letter), 1)).collect();
                    vec![Value::whole(Sum { weights, constant: 0 })]
                }
                Factor::Power(base, exponent) => {
                    let times = combined(&self.values(exponent)?, Operator::Max, &[Value::whole(Sum::default())])?;
                    let is_possible = |value: &Value| value.guards.iter().all(|it| it.clone().reduced() != Err(false));
                    combined(
                        &self.count(base, is_counted)?,
                        Operator::Multiply,
                        &Vec::from_iter(times.into_iter().filter(is_possible)),
                    )?
                }
            };
            combined(&total, Operator::Add, &own)
        })
    }

    /// The ways in which a literal about numbers can hold.
    pub fn cases(self, (condition, is_negated): Literal) -> Option<Vec<Vec<Constraint>>> {
        let (differences, is_equation) = match condition {
            Condition::Equal(left, right) | Condition::Less(left, right) => (
                combined(&self.values(left)?, Operator::Subtract, &self.values(right)?)?,
                matches!(condition, Condition::Equal(..)),
            ),
            Condition::Over(pattern, letters) => (self.count(pattern, &|letter| !letters.contains(&letter))?, true),
            _ => return None,
        };
        let mut cases = Vec::new();
        for Value { guards, sum, .. } in differences {
            let below = Demand::AtLeastZero.of(sum.times(-1)?.plus(-1));
            let ways = match (is_equation, is_negated) {
                (true, false) => vec![Demand::Zero.of(sum)],
                (true, true) => vec![Demand::AtLeastZero.of(sum.plus(-1)), below],
                (false, false) => vec![below],
                (false, true) => vec![Demand::AtLeastZero.of(sum)],
            };
            cases.extend(ways.into_iter().filter_map(|way| all_reduced(guards.iter().cloned().chain([way]))));
        }
        Some(cases)
    }
}
