//! What numbers, patterns and conditions come to, as far as their variables are known.

use super::interval::Interval;
use super::{Clause, Condition, Factor, Number, Operator, WordVariable};
use crate::base::{Letter, Meter, OutOfWork, Word};

/// No longer word is spelled out.
const LONGEST_WORD: usize = 100_000;

/// What is known of a clause's variables.
#[derive(Clone, Copy)]
pub(super) struct Knowledge<'a> {
    pub clause: &'a Clause,
    /// The counters, then for each word variable its count of each class of letters.
    pub numbers: &'a [Interval],
    /// The word variables' values, or none at all.
    pub words: &'a [Word],
}

impl Clause {
    /// Where a word variable's counts stand among the numbers.
    pub(super) fn counts_of(&self, variable: WordVariable) -> std::ops::Range<usize> {
        let first = self.is_visible.len() + variable.index() * self.classes.len();
        first..first + self.classes.len()
    }
}

impl Knowledge<'_> {
    pub fn number(self, number: &Number) -> Interval {
        match number {
            Number::Constant(value) => Interval::exactly(f64::from(*value)),
            Number::Counter(counter) => self.numbers[counter.index()],
            Number::Apply(operator, operands) => self.number(&operands[0]).apply(*operator, self.number(&operands[1])),
            Number::Absolute(inner) => self.number(inner).absolute(),
            Number::Factorial(inner) => self.number(inner).factorial(),
            Number::Count(counted, pattern) => {
                self.count(pattern, &|letter| counted.is_none_or(|counted| counted == letter))
            }
        }
    }

    /// `is_counted` must treat all letters of a class alike.
    fn count(self, pattern: &[Factor], is_counted: &impl Fn(Letter) -> bool) -> Interval {
        let add = |sum: Interval, part: Interval| sum.apply(Operator::Add, part);
        let part = |factor: &Factor| match factor {
            Factor::Letter(letter) => Interval::exactly(f64::from(is_counted(*letter))),
            Factor::Variable { name, .. } => {
                let counts = self.clause.classes.iter().zip(&self.numbers[self.clause.counts_of(*name)]);
                counts
                    .filter(|(class, _)| is_counted(class[0]))
                    .map(|(_, &count)| count)
                    .fold(Interval::exactly(0.0), add)
            }
            Factor::Power(base, exponent) => {
                let times = self.number(exponent).apply(Operator::Max, Interval::exactly(0.0));
                self.count(base, is_counted).apply(Operator::Multiply, times)
            }
        };
        pattern.iter().map(part).fold(Interval::exactly(0.0), add)
    }

    /// `None` if something is unknown, an exponent is no natural number, or the word is too long.
    pub fn spell(self, pattern: &[Factor]) -> Option<Word> {
        let mut word = Word::new();
        for factor in pattern {
            match factor {
                Factor::Letter(letter) => word.push(*letter),
                Factor::Variable { name, is_reversed: false } => word.extend(self.words.get(name.index())?),
                Factor::Variable { name, is_reversed: true } => word.extend(self.words.get(name.index())?.iter().rev()),
                Factor::Power(base, exponent) => {
                    let times = self.number(exponent).value().filter(|times| *times >= 0.0 && times.fract() == 0.0)?;
                    let unit = if times == 0.0 { Word::new() } else { self.spell(base)? };
                    if word.len() as f64 + unit.len() as f64 * times > LONGEST_WORD as f64 {
                        return None;
                    }
                    word.extend(unit.repeat(if unit.is_empty() { 0 } else { times as usize }));
                }
            }
        }
        Some(word)
    }

    /// `None` if it depends on what is not known yet.
    pub fn truth(self, condition: &Condition, meter: &mut Meter) -> Result<Option<bool>, OutOfWork> {
        Ok(match condition {
            Condition::All(parts) | Condition::Any(parts) => {
                let decisive = matches!(condition, Condition::Any(_));
                let mut result = Some(!decisive);
                for part in parts {
                    match self.truth(part, meter)? {
                        Some(truth) if truth == decisive => return Ok(Some(decisive)),
                        Some(_) => {}
                        None => result = None,
                    }
                }
                result
            }
            Condition::Not(inner) => self.truth(inner, meter)?.map(|truth| !truth),
            Condition::Member(pattern, nested) => {
                self.known_word(pattern).map(|word| nested.accepts(&word, meter)).transpose()?
            }
            Condition::Equal(left, right) => self.number(left).equals(self.number(right)),
            Condition::Less(left, right) => self.number(left).is_less(self.number(right)),
            Condition::Prime(number) => self.number(number).value().map(is_prime),
            Condition::Over(pattern, letters) => {
                self.count(pattern, &|letter| !letters.contains(&letter)).equals(Interval::exactly(0.0))
            }
            Condition::Same(left, right) => {
                self.known_word(left).and_then(|left| Some(left == self.known_word(right)?))
            }
            Condition::Matches(pattern, dfa, _) => self.known_word(pattern).map(|word| {
                word.iter().all(|letter| letter.index() < dfa.next[0].len()) && dfa.accepts[dfa.after(0, &word)]
            }),
        })
    }

    fn known_word(self, pattern: &[Factor]) -> Option<Word> {
        if self.words.len() == self.clause.uses.len() { self.spell(pattern) } else { None }
    }
}

fn is_prime(value: f64) -> bool {
    let number = value as u32;
    f64::from(number) == value && number >= 2 && (2..=number.isqrt()).all(|divisor| !number.is_multiple_of(divisor))
}
