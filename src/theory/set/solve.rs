//! Finds values for a clause's numbers by halving intervals, and dropping those in which the
//! condition cannot hold.

use super::evaluate::Knowledge;
use super::interval::Interval;
use super::{Clause, Number};
use crate::base::{Meter, OutOfWork, Random, Word};

/// The bound on a counter that only the condition mentions.
const HIDDEN_BOUND: f64 = (1u64 << 40) as f64;

pub(super) struct Solver<'a> {
    clause: &'a Clause,
    /// Numbers that must have these values.
    equations: &'a [(&'a Number, usize)],
    words: &'a [Word],
    /// Boxes that are still to be searched.
    pending: Vec<Vec<Interval>>,
}

impl Clause {
    /// Where the numbers of a word of this length can lie.
    ///
    /// With a subtraction in an exponent, a counter can exceed the length. Four times the length,
    /// plus twice the largest constant, is taken to be enough.
    pub(super) fn bounds(&self, length: usize) -> Vec<Interval> {
        let constant = f64::from(self.constants.last().copied().unwrap_or(0));
        let visible = 4.0 * length as f64 + 2.0 * constant + 8.0;
        let counters = self.is_visible.iter().map(|&is_visible| if is_visible { visible } else { HIDDEN_BOUND });
        let most = |(&uses, &may_vanish): (&usize, &bool)| match uses {
            0 => 0.0,
            // Under the exponent 0, a variable may be longer than the word.
            _ if may_vanish => (length as f64).max(constant + 4.0),
            _ => length as f64,
        };
        let counts = self.uses.iter().zip(&self.may_vanish).flat_map(|it| vec![most(it); self.classes.len()]);
        counters.chain(counts).map(|high| Interval { low: 0.0, high }).collect()
    }

    fn shows(&self, number: usize) -> bool {
        self.is_visible.get(number).copied().unwrap_or(true)
    }
}

impl<'a> Solver<'a> {
    pub fn new(
        clause: &'a Clause,
        bounds: Vec<Interval>,
        equations: &'a [(&'a Number, usize)],
        words: &'a [Word],
    ) -> Self {
        Self { clause, equations, words, pending: vec![bounds] }
    }

    /// The next values under which the condition may hold; small ones first, unless `random` is given.
    /// Two solutions always differ in a number that the pattern depends on.
    pub fn next(
        &mut self,
        mut random: Option<&mut Random>,
        meter: &mut Meter,
    ) -> Result<Option<Vec<Interval>>, OutOfWork> {
        let clause = self.clause;
        while let Some(mut numbers) = self.pending.pop() {
            meter.charge(1 + numbers.len() / 4)?;
            let known = Knowledge { clause, numbers: &numbers, words: self.words };
            let is_refuted = |(number, value): &(&Number, usize)| {
                known.number(number).equals(Interval::exactly(*value as f64)) == Some(false)
            };
            if self.equations.iter().any(is_refuted) {
                continue;
            }
            let truth = known.truth(&clause.written.condition, meter)?;
            if truth == Some(false) {
                continue;
            }
            let open = (0..numbers.len())
                .filter(|&index| numbers[index].width() > 0.0 && (clause.shows(index) || truth.is_none()));
            let Some(widest) = open.max_by_key(|&index| (clause.shows(index), numbers[index].width() as u64)) else {
                // Still undecided with everything known, it divides by zero or the like.
                if truth.is_none() && (!clause.compares_words || self.words.len() == clause.uses.len()) {
                    continue;
                }
                let is_repeat = |other: &mut Vec<Interval>| {
                    (0..numbers.len()).all(|index| !clause.shows(index) || other[index] == numbers[index])
                };
                while self.pending.pop_if(is_repeat).is_some() {}
                return Ok(Some(numbers));
            };
            let middle = ((numbers[widest].low + numbers[widest].high) / 2.0).floor();
            let mut upper = numbers.clone();
            (numbers[widest].high, upper[widest].low) = (middle, middle + 1.0);
            let is_upper_first = clause.shows(widest) && random.as_mut().is_some_and(|random| random.below(2) == 0);
            self.pending.extend(if is_upper_first { [numbers, upper] } else { [upper, numbers] });
        }
        Ok(None)
    }
}
