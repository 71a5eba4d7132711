//! Walks through the parts of a clause.

use std::sync::Arc;

use super::{Condition, Counter, Factor, Nested, Number, Pattern, WordVariable};
use crate::base::{Alphabet, Letter};

/// Something that stands in a clause.
pub(super) enum Part<'a> {
    Pattern(&'a mut Pattern),
    Number(&'a mut Number),
}

pub(super) type Visitor<'v> = dyn FnMut(Part) + 'v;

/// Inner parts come first, so that a visitor can replace what it is given.
pub(super) fn visit_pattern(pattern: &mut Pattern, visitor: &mut Visitor) {
    for factor in pattern.iter_mut() {
        if let Factor::Power(base, exponent) = factor {
            visit_pattern(base, visitor);
            visit_number(exponent, visitor);
        }
    }
    visitor(Part::Pattern(pattern));
}

pub(super) fn visit_number(number: &mut Number, visitor: &mut Visitor) {
    match number {
        Number::Constant(_) | Number::Counter(_) => {}
        Number::Apply(_, operands) => operands.iter_mut().for_each(|operand| visit_number(operand, visitor)),
        Number::Absolute(inner) | Number::Factorial(inner) => visit_number(inner, visitor),
        Number::Count(_, pattern) => visit_pattern(pattern, visitor),
    }
    visitor(Part::Number(number));
}

pub(super) fn visit_condition(condition: &mut Condition, visitor: &mut Visitor) {
    match condition {
        Condition::All(parts) | Condition::Any(parts) => {
            parts.iter_mut().for_each(|part| visit_condition(part, visitor))
        }
        Condition::Not(inner) => visit_condition(inner, visitor),
        Condition::Equal(left, right) | Condition::Less(left, right) => {
            [left, right].into_iter().for_each(|side| visit_number(side, visitor))
        }
        Condition::Prime(number) => visit_number(number, visitor),
        Condition::Same(left, right) => [left, right].into_iter().for_each(|side| visit_pattern(side, visitor)),
        Condition::Over(pattern, _) | Condition::Matches(pattern, ..) | Condition::Member(pattern, _) => {
            visit_pattern(pattern, visitor)
        }
    }
}

/// What some parts of a clause hold, with repetitions.
#[derive(Default)]
pub(super) struct Inventory {
    pub counters: Vec<Counter>,
    pub variables: Vec<WordVariable>,
    /// The variables under an exponent.
    pub repeated: Vec<WordVariable>,
    pub exponents: Vec<Number>,
    pub counted: Vec<Letter>,
    pub constants: Vec<u32>,
    pub size: usize,
}

impl Inventory {
    pub fn of(condition: &Condition) -> Self {
        let mut found = Self::default();
        visit_condition(&mut condition.clone(), &mut |part| match part {
            Part::Number(number) => {
                found.size += 1;
                match *number {
                    Number::Counter(counter) => found.counters.push(counter),
                    Number::Constant(value) => found.constants.push(value),
                    Number::Count(letter, _) => found.counted.extend(letter),
                    _ => {}
                }
            }
            Part::Pattern(pattern) => {
                found.size += pattern.len();
                found.variables.extend(variables_of(pattern));
                for factor in pattern.iter() {
                    if let Factor::Power(base, exponent) = factor {
                        found.repeated.extend(variables_of(base));
                        found.exponents.push(exponent.clone());
                    }
                }
            }
        });
        for (atom, _) in atoms(condition) {
            let Condition::Member(_, nested) = atom else { continue };
            found.size += nested.set.clauses.iter().map(|clause| clause.written.size()).sum::<usize>();
            found.constants.extend(nested.set.clauses.iter().flat_map(|clause| &clause.constants));
        }
        found
    }

    pub fn of_pattern(pattern: &[Factor]) -> Self {
        Self::of(&Condition::Over(pattern.to_vec(), Vec::new()))
    }
}

fn variables_of(pattern: &[Factor]) -> impl Iterator<Item = WordVariable> {
    pattern.iter().filter_map(|factor| if let Factor::Variable { name, .. } = factor { Some(*name) } else { None })
}

/// The conditions that have no parts, each with whether it is negated.
pub(super) fn atoms(condition: &Condition) -> Vec<(&Condition, bool)> {
    match condition {
        Condition::All(parts) | Condition::Any(parts) => parts.iter().flat_map(atoms).collect(),
        Condition::Not(inner) => atoms(inner).into_iter().map(|(atom, is_negated)| (atom, !is_negated)).collect(),
        atom => vec![(atom, false)],
    }
}

pub(super) fn conjuncts(condition: Condition) -> Vec<Condition> {
    if let Condition::All(parts) = condition {
        parts.into_iter().flat_map(conjuncts).collect()
    } else {
        vec![condition]
    }
}

/// Renames the letters that stand outside patterns.
pub(super) fn rename_in_condition(condition: &mut Condition, renamed: &[Letter], alphabet: &Alphabet) {
    match condition {
        Condition::All(parts) | Condition::Any(parts) => {
            parts.iter_mut().for_each(|part| rename_in_condition(part, renamed, alphabet))
        }
        Condition::Not(inner) => rename_in_condition(inner, renamed, alphabet),
        Condition::Over(_, letters) => letters.iter_mut().for_each(|letter| *letter = renamed[letter.index()]),
        Condition::Matches(_, dfa, _) => *dfa = Arc::new(dfa.renamed(renamed, alphabet.len())),
        Condition::Member(_, nested) => *nested = Arc::new(Nested { set: nested.set.over(alphabet), ..**nested }),
        _ => {}
    }
}

pub(crate) fn reversed(pattern: &[Factor]) -> Pattern {
    let mirror = |factor: &Factor| match factor {
        Factor::Letter(_) => factor.clone(),
        &Factor::Variable { name, is_reversed } => Factor::Variable { name, is_reversed: !is_reversed },
        Factor::Power(base, exponent) => Factor::Power(reversed(base), exponent.clone()),
    };
    pattern.iter().rev().map(mirror).collect()
}
