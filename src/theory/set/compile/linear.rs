//! Conditions on numbers as linear constraints.

use std::collections::BTreeMap;

use crate::base::Letter;
use crate::theory::set::{Condition, Counter, Factor, Number, Operator, WordVariable};

const MOST_CASES: usize = 64;
/// No product of two numbers overflows, nor a sum of such products.
const LARGEST: i64 = 1 << 20;

/// A natural number that a word depends on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum Quantity {
    Counter(Counter),
    /// How often the base of the item at this place stands in the word.
    Repeats(usize),
    Letters(WordVariable, Letter),
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Sum {
    /// None is zero.
    pub weights: BTreeMap<Quantity, i64>,
    pub constant: i64,
}

impl Sum {
    pub fn constant(constant: i64) -> Self {
        Self { constant, ..Self::default() }
    }

    pub fn of(quantity: Quantity) -> Self {
        Self { weights: BTreeMap::from([(quantity, 1)]), constant: 0 }
    }

    pub fn weight(&self, quantity: Quantity) -> i64 {
        self.weights.get(&quantity).copied().unwrap_or(0)
    }

    /// `own` times this sum, plus `times` the other.
    pub fn mixed(&self, own: i64, times: i64, other: &Self) -> Option<Self> {
        let mix = |first: i64, second: i64| {
            own.checked_mul(first)?.checked_add(times.checked_mul(second)?).filter(|sum| sum.abs() <= LARGEST)
        };
        let mut weights = BTreeMap::new();
        for &quantity in self.weights.keys().chain(other.weights.keys()) {
            weights.insert(quantity, mix(self.weight(quantity), other.weight(quantity))?);
        }
        weights.retain(|_, weight| *weight != 0);
        Some(Self { weights, constant: mix(self.constant, other.constant)? })
    }

    pub fn times(&self, factor: i64) -> Option<Self> {
        self.mixed(factor, 0, self)
    }

    pub fn plus(&self, constant: i64) -> Self {
        Self { constant: self.constant + constant, ..self.clone() }
    }

    /// Whether it can only rise, or only fall, as a word is read.
    pub fn is_monotone(&self) -> bool {
        self.weights.values().all(|&weight| weight > 0) || self.weights.values().all(|&weight| weight < 0)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Demand {
    Zero,
    AtLeastZero,
    MultipleOf(i64),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Constraint {
    pub sum: Sum,
    pub demand: Demand,
}

impl Demand {
    pub fn of(self, sum: Sum) -> Constraint {
        Constraint { sum, demand: self }
    }

    pub fn is_met_by(self, value: i64) -> bool {
        match self {
            Self::Zero => value == 0,
            Self::AtLeastZero => value >= 0,
            Self::MultipleOf(modulus) => value % modulus == 0,
        }
    }
}

fn divisor(first: i64, second: i64) -> i64 {
    if second == 0 { first.abs() } else { divisor(second, first % second) }
}

impl Constraint {
    /// The same with the smallest weights; or whether it holds, if that does not depend on the quantities.
    pub fn reduced(mut self) -> Result<Self, bool> {
        let Self { sum, demand } = &mut self;
        if let Demand::MultipleOf(modulus) = *demand {
            sum.weights.values_mut().for_each(|weight| *weight = weight.rem_euclid(modulus));
            sum.weights.retain(|_, weight| *weight != 0);
        }
        let common = sum.weights.values().fold(0, |common, &weight| divisor(common, weight));
        let all = |sign: i64| sum.weights.values().all(|weight| weight.signum() == sign);
        match *demand {
            _ if common == 0 => return Err(demand.is_met_by(sum.constant)),
            Demand::MultipleOf(_) => return Ok(self),
            Demand::AtLeastZero if all(1) && sum.constant >= 0 => return Err(true),
            Demand::Zero if sum.constant % common != 0 || all(1) && sum.constant > 0 => return Err(false),
            _ if all(-1) && sum.constant < 0 => return Err(false),
            _ => {}
        }
        sum.weights.values_mut().for_each(|weight| *weight /= common);
        sum.constant = sum.constant.div_euclid(common);
        Ok(self)
    }

    /// Whether a finite automaton can check it.
    pub fn is_regular(&self) -> bool {
        (matches!(self.demand, Demand::MultipleOf(_)) || self.sum.is_monotone())
            && self.sum.weights.keys().all(|quantity| !matches!(quantity, Quantity::Counter(_)))
    }
}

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

/// Without those that always hold. `None` if one never does.
pub(super) fn all_reduced(constraints: impl IntoIterator<Item = Constraint>) -> Option<Vec<Constraint>> {
    let mut kept = Vec::new();
    for constraint in constraints {
        match constraint.reduced() {
            Ok(constraint) => kept.extend((!kept.contains(&constraint)).then_some(constraint)),
            Err(holds) => holds.then_some(())?,
        }
    }
    Some(kept)
}
