//! Linear constraints on the numbers that a word depends on.

use std::collections::BTreeMap;

use crate::base::Letter;
use crate::theory::set::{Counter, WordVariable};

/// No product of two numbers overflows, nor a sum of such products.
pub(super) const LARGEST: i64 = 1 << 20;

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
