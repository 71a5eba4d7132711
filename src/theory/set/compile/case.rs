//! A pattern as a row of items, with demands that all have to hold.

use std::collections::BTreeSet;
use std::ops::Range;
use std::sync::Arc;

use super::conditions::{Arithmetic, Literal, Value, conjunctions, product};
use super::linear::{Constraint, Demand, Quantity, Sum, all_reduced};
use crate::base::{Letter, Word};
use crate::theory::automaton::Dfa;
use crate::theory::set::{Clause, Condition, Factor, Nested, Number, WordVariable, reversed};

const MOST_ITEMS: usize = 400;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Item {
    Letter(Letter),
    /// Its base is not empty.
    Power(Word),
    Variable {
        name: WordVariable,
        is_reversed: bool,
    },
    /// A word of a language that is compiled on its own, by its position among those.
    Piece(usize),
}

#[derive(Clone, Default)]
pub(super) struct Case {
    pub items: Vec<Item>,
    letters: Vec<Letter>,
    /// The quantities that have to be zero. No constraint mentions them.
    zeros: BTreeSet<Quantity>,
    pub constraints: Vec<Constraint>,
    /// Rows of items that an automaton has to accept.
    pub regulars: Vec<(Range<usize>, Arc<Dfa>)>,
    pub members: Vec<(WordVariable, Arc<Nested>)>,
    /// Sums over a variable's letters that are at least zero for each of its prefixes.
    pub floors: Vec<(WordVariable, Sum)>,
}

/// The items of a pattern, each power with its exponent.
pub(super) fn items(pattern: &[Factor]) -> Option<Vec<(Item, Option<&Number>)>> {
    let mut all = Vec::new();
    for factor in pattern {
        match factor {
            Factor::Letter(letter) => all.push((Item::Letter(*letter), None)),
            &Factor::Variable { name, is_reversed } => all.push((Item::Variable { name, is_reversed }, None)),
            Factor::Power(base, Number::Constant(times)) => {
                let base = items(base).filter(|base| (1 + base.len()) * *times as usize <= MOST_ITEMS)?;
                all.extend((0..*times).flat_map(|_| base.clone()));
            }
            Factor::Power(base, exponent) => {
                all.push((Item::Power(word(base).filter(|word| !word.is_empty())?), Some(exponent)));
            }
        }
    }
    Some(all).filter(|all| all.len() <= MOST_ITEMS)
}

/// The one word of a pattern without variables.
pub(super) fn word(pattern: &[Factor]) -> Option<Word> {
    items(pattern)?
        .into_iter()
        .map(|item| if let Item::Letter(letter) = item.0 { Some(letter) } else { None })
        .collect()
}

impl Case {
    /// Together they hold the words of the clause's pattern for which the literals hold.
    pub fn all(clause: &Clause, literals: &[Literal]) -> Option<Vec<Self>> {
        let (pattern, letters) = (&clause.written.pattern, clause.letters());
        let (arithmetic, row) = (Arithmetic(&letters), items(pattern)?);
        let mut ways = vec![Vec::new()];
        for (place, exponent) in row.iter().enumerate().filter_map(|(place, item)| Some((place, item.1?))) {
            let repeats = |value: Value| {
                let equation = value.sum.mixed(1, -value.denominator, &Sum::of(Quantity::Repeats(place)))?;
                Some([value.guards, vec![Demand::Zero.of(equation)]].concat())
            };
            ways = product(&ways, &arithmetic.values(exponent)?.into_iter().map(repeats).collect::<Option<Vec<_>>>()?)?;
        }
        let mut shared =
            Self { items: row.into_iter().map(|item| item.0).collect(), letters: letters.clone(), ..Self::default() };
        for &(condition, is_negated) in literals {
            match condition {
                Condition::Matches(part, dfa, _) => {
                    let dfa = if is_negated { Arc::new(dfa.complement()) } else { dfa.clone() };
                    let forwards = place_of(part, pattern).map(|place| (place, dfa.clone()));
                    let backwards = || Some((place_of(&reversed(part), pattern)?, Arc::new(dfa.reversed()?)));
                    shared.regulars.push(forwards.or_else(backwards)?);
                }
                Condition::Member(part, nested) => {
                    let [Factor::Variable { name, is_reversed: false }] = part[..] else { return None };
                    match is_negated {
                        true => shared.floors.push((name, floor(nested, name)?)),
                        false => shared.members.push((name, nested.clone())),
                    }
                }
                _ => ways = product(&ways, &arithmetic.cases((condition, is_negated))?)?,
            }
        }
        let mut cases = Vec::new();
        for constraints in ways {
            cases.extend(Self { constraints, ..shared.clone() }.simplified()?);
        }
        Some(cases)
    }

    /// Without the counters that equations fix, and the quantities that must be zero. The inner `None` is a case
    /// that has no words.
    fn simplified(mut self) -> Option<Option<Self>> {
        loop {
            let Some(constraints) = all_reduced(std::mem::take(&mut self.constraints)) else { return Some(None) };
            self.constraints = constraints;
            let forces_zeros = |it: &&Constraint| {
                !matches!(it.demand, Demand::MultipleOf(_)) && it.sum.constant == 0 && it.sum.is_monotone()
            };
            let equations = self.constraints.iter().filter(|it| it.demand == Demand::Zero);
            let pivots =
                equations.flat_map(|it| it.sum.weights.iter().map(move |(&own, &weight)| (&it.sum, own, weight)));
            let pivot = pivots.filter(|it| matches!(it.1, Quantity::Counter(_))).min_by_key(|it| it.2.abs());
            if let Some(forcing) = self.constraints.iter().find(forces_zeros) {
                self.zeros.extend(forcing.sum.weights.keys());
                self.constraints.iter_mut().for_each(|it| it.sum.weights.retain(|own, _| !self.zeros.contains(own)));
            } else if let Some((equation, counter, weight)) = pivot {
                // `scale` times the counter is `value`.
                let (scale, equation) = (weight.abs(), equation.times(weight.signum())?);
                let value = Sum::of(counter).mixed(scale, -1, &equation)?;
                for Constraint { sum, demand } in self.constraints.iter_mut().filter(|it| it.sum.weight(counter) != 0) {
                    *sum = sum.mixed(scale, -sum.weight(counter), &equation)?;
                    if let Demand::MultipleOf(modulus) = demand {
                        *modulus = Sum::constant(*modulus).times(scale)?.constant;
                    }
                }
                self.constraints.extend([Demand::MultipleOf(scale).of(value.clone()), Demand::AtLeastZero.of(value)]);
            } else {
                return Some(Some(self));
            }
        }
    }

    pub fn is_zero(&self, quantity: Quantity) -> bool {
        self.zeros.contains(&quantity)
    }

    pub fn zeros(&self) -> impl Iterator<Item = Quantity> {
        self.zeros.iter().copied()
    }

    /// The letters that a variable may have.
    pub fn domain(&self, variable: WordVariable) -> Vec<Letter> {
        self.letters.iter().copied().filter(|&letter| !self.is_zero(Quantity::Letters(variable, letter))).collect()
    }

    /// Where a variable stands, and whether in reverse.
    pub fn places(&self, variable: WordVariable) -> Vec<(usize, bool)> {
        let own = |(place, item): (usize, &Item)| match *item {
            Item::Variable { name, is_reversed } if name == variable => Some((place, is_reversed)),
            _ => None,
        };
        self.items.iter().enumerate().filter_map(own).collect()
    }

    pub fn is_one_variable(&self) -> bool {
        matches!(self.items[..], [Item::Variable { is_reversed: false, .. }])
    }

    /// Makes a case of its own of each variable that nothing else depends on, and puts a piece in its place.
    pub fn split_off_pieces(&mut self) -> Vec<Self> {
        let mut pieces = Vec::new();
        if self.items.len() == 1 {
            return pieces;
        }
        for place in 0..self.items.len() {
            let Item::Variable { name, is_reversed: false } = self.items[place] else { continue };
            let is_own = |quantity: &Quantity| matches!(quantity, Quantity::Letters(variable, _) if *variable == name);
            let mentions = |it: &Constraint| it.sum.weights.keys().any(is_own);
            let shares_constraint =
                self.constraints.iter().any(|it| mentions(it) && !it.sum.weights.keys().all(is_own));
            let shares_automaton = self.regulars.iter().any(|it| it.0.contains(&place) && it.0.len() > 1);
            if self.places(name).len() > 1 || shares_constraint || shares_automaton {
                continue;
            }
            let item = std::mem::replace(&mut self.items[place], Item::Piece(pieces.len()));
            pieces.push(Self {
                items: vec![item],
                letters: self.letters.clone(),
                zeros: self.zeros.clone(),
                constraints: self.constraints.extract_if(.., |it| mentions(it)).collect(),
                regulars: self.regulars.extract_if(.., |it| it.0.contains(&place)).map(|it| (0..1, it.1)).collect(),
                members: self.members.extract_if(.., |it| it.0 == name).collect(),
                floors: self.floors.extract_if(.., |it| it.0 == name).collect(),
            });
        }
        pieces
    }
}

/// The items of a pattern that spell a part of it.
fn place_of(part: &[Factor], pattern: &[Factor]) -> Option<Range<usize>> {
    let first = (0..=pattern.len()).find(|&first| pattern[first..].starts_with(part))?;
    let start = items(&pattern[..first])?.len();
    Some(start..start + items(part)?.len())
}

/// A word is outside `{ u v | s(u) >= 0 }` if `-s - 1` is at least zero for each of its prefixes.
fn floor(nested: &Nested, variable: WordVariable) -> Option<Sum> {
    let ([clause], false) = (&nested.set.clauses[..], nested.is_starred) else { return None };
    let [Factor::Variable { name: prefix, is_reversed: false }, Factor::Variable { name: rest, .. }] =
        clause.written.pattern[..]
    else {
        return None;
    };
    let [literals] = &conjunctions(&clause.written.condition, false)?[..] else { return None };
    let ([literal], true) = (&literals[..], prefix != rest && clause.letters().len() == nested.set.alphabet.len())
    else {
        return None;
    };
    let [constraints] = &Arithmetic(&clause.letters()).cases(*literal)?[..] else { return None };
    let [Constraint { sum, demand: Demand::AtLeastZero }] = &constraints[..] else { return None };
    let renamed = |(quantity, weight): (&Quantity, &i64)| match *quantity {
        Quantity::Letters(own, letter) if own == prefix => Some((Quantity::Letters(variable, letter), -weight)),
        _ => None,
    };
    Some(Sum { weights: sum.weights.iter().map(renamed).collect::<Option<_>>()?, constant: -sum.constant - 1 })
}
