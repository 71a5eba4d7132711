//! Membership: lays the pattern over a word in every way, and solves for the numbers.

use super::evaluate::Knowledge;
use super::interval::Interval;
use super::solve::Solver;
use super::{Clause, Factor, Number};
use crate::base::{Letter, Meter, OutOfWork, Word};

/// What is still to be matched.
enum Rest<'r, 'c> {
    Nothing,
    Factors(&'c [Factor], &'r Rest<'r, 'c>),
    /// A power's base was matched once, from `start`. Variables are the same in every repetition,
    /// so the others are copies.
    Copies {
        start: usize,
        exponent: &'c Number,
        then: &'r Rest<'r, 'c>,
    },
}

struct Matcher<'c, 'w> {
    clause: &'c Clause,
    word: &'w [Letter],
    numbers: Vec<Interval>,
    /// Where each word variable was matched, and whether in reverse.
    places: Vec<Option<(&'w [Letter], bool)>>,
    equations: Vec<(&'c Number, usize)>,
    meter: &'w mut Meter,
}

impl Clause {
    pub fn accepts(&self, word: &[Letter], meter: &mut Meter) -> Result<bool, OutOfWork> {
        let (numbers, places) = (self.bounds(word.len()), vec![None; self.uses.len()]);
        let mut matcher = Matcher { clause: self, word, numbers, places, equations: Vec::new(), meter };
        matcher.matches(0, &Rest::Factors(&self.written.pattern, &Rest::Nothing))
    }
}

impl<'c> Matcher<'c, '_> {
    fn matches(&mut self, at: usize, rest: &Rest<'_, 'c>) -> Result<bool, OutOfWork> {
        self.meter.charge(1)?;
        let (word, ahead) = (self.word, &self.word[at..]);
        match *rest {
            Rest::Nothing => Ok(ahead.is_empty() && self.has_solution()?),
            Rest::Copies { start, then, .. } if start == at => self.matches(at, then),
            Rest::Copies { start, exponent, then } => {
                let unit = &word[start..at];
                let copies = word[at..].iter().zip(&word[start..]).take_while(|(a, b)| a == b).count() / unit.len();
                self.meter.charge(copies * unit.len() / 32)?;
                let allowed = Knowledge { clause: self.clause, numbers: &self.numbers, words: &[] }.number(exponent);
                for times in (allowed.low.max(1.0) as usize..=(1 + copies).min(allowed.high as usize)).rev() {
                    let end = start + times * unit.len();
                    if may_follow(then, word.get(end)) && self.matches_with(exponent, times, end, then)? {
                        return Ok(true);
                    }
                }
                Ok(false)
            }
            Rest::Factors([], then) => self.matches(at, then),
            Rest::Factors([factor, others @ ..], then) => {
                let then = &Rest::Factors(others, then);
                match factor {
                    Factor::Letter(letter) => Ok(ahead.first() == Some(letter) && self.matches(at + 1, then)?),
                    Factor::Power(base, exponent) => {
                        let copies = Rest::Copies { start: at, exponent, then };
                        Ok(self.matches(at, &Rest::Factors(base, &copies))?
                            || self.matches_with(exponent, 0, at, then)?)
                    }
                    &Factor::Variable { name, is_reversed } => {
                        if let Some((value, was_reversed)) = self.places[name.index()] {
                            let Some(here) = ahead.get(..value.len()) else { return Ok(false) };
                            let is_same = if is_reversed == was_reversed {
                                here == value
                            } else {
                                here.iter().eq(value.iter().rev())
                            };
                            return Ok(is_same && self.matches(at + value.len(), then)?);
                        }
                        for length in (0..=ahead.len()).rev().filter(|&length| may_follow(then, ahead.get(length))) {
                            self.places[name.index()] = Some((&ahead[..length], is_reversed));
                            if self.matches(at + length, then)? {
                                return Ok(true);
                            }
                        }
                        self.places[name.index()] = None;
                        Ok(false)
                    }
                }
            }
        }
    }

    /// Goes on under the assumption that an exponent has a value.
    fn matches_with(
        &mut self,
        exponent: &'c Number,
        value: usize,
        at: usize,
        rest: &Rest<'_, 'c>,
    ) -> Result<bool, OutOfWork> {
        let exactly = Interval::exactly(value as f64);
        if (Knowledge { clause: self.clause, numbers: &self.numbers, words: &[] }).number(exponent).equals(exactly)
            == Some(false)
        {
            return Ok(false);
        }
        if let Number::Counter(counter) = exponent {
            let before = std::mem::replace(&mut self.numbers[counter.index()], exactly);
            let found = self.matches(at, rest);
            self.numbers[counter.index()] = before;
            return found;
        }
        self.equations.push((exponent, value));
        let found = self.matches(at, rest);
        self.equations.pop();
        found
    }

    fn has_solution(&mut self) -> Result<bool, OutOfWork> {
        let spelled = |(&place, &may_vanish): (&Option<(&[Letter], bool)>, &bool)| match place {
            Some((value, true)) => Some(value.iter().rev().copied().collect()),
            Some((value, false)) => Some(value.to_vec()),
            None => (!may_vanish).then(Word::new),
        };
        self.is_solvable(&mut Vec::from_iter(self.places.iter().zip(&self.clause.may_vanish).map(spelled)))
    }

    /// A variable under the exponent 0 has no word yet, and may be any that the condition allows.
    fn is_solvable(&mut self, words: &mut [Option<Word>]) -> Result<bool, OutOfWork> {
        let clause = self.clause;
        self.meter.charge(words.len() * self.word.len() / 16)?;
        let mut numbers = self.numbers.clone();
        for (index, word) in words.iter().enumerate().filter_map(|(index, word)| Some((index, word.as_ref()?))) {
            let counts = clause.classes.iter().map(|class| word.iter().filter(|letter| class.contains(letter)).count());
            let counts: Vec<usize> = counts.collect();
            if counts.iter().sum::<usize>() < word.len() {
                // It has a letter from beyond the set's alphabet.
                return Ok(false);
            }
            numbers.splice(
                clause.counts_of(super::WordVariable::new(index)),
                counts.into_iter().map(|count| Interval::exactly(count as f64)),
            );
        }
        let known: Vec<Word> = words.iter().cloned().collect::<Option<_>>().unwrap_or_default();
        let may_hold = Solver::new(clause, numbers, &self.equations, &known).next(None, self.meter)?.is_some();
        let Some(open) = words.iter().position(Option::is_none).filter(|_| may_hold && clause.compares_words) else {
            return Ok(may_hold);
        };
        for word in first_words(&clause.classes.concat()) {
            words[open] = Some(word);
            if self.is_solvable(words)? {
                return Ok(true);
            }
        }
        words[open] = None;
        Ok(false)
    }
}

/// The shortest words over some letters.
fn first_words(letters: &[Letter]) -> Vec<Word> {
    const MOST: usize = 64;
    let mut words = vec![Word::new()];
    for index in 0..MOST {
        let Some(stem) = words.get(index).filter(|_| words.len() < MOST).cloned() else { break };
        words.extend(letters.iter().map(|&letter| [&stem[..], &[letter]].concat()));
    }
    words
}

/// A quick look ahead, which spares most hopeless attempts. `next` is `None` at the end of the word.
fn may_follow(rest: &Rest, next: Option<&Letter>) -> bool {
    let (mut factors, then) = match *rest {
        Rest::Nothing => return next.is_none(),
        Rest::Copies { .. } => return true,
        Rest::Factors(factors, then) => (factors, then),
    };
    while let [Factor::Power(base, _), others @ ..] = factors
        && matches!(base.first(), Some(Factor::Letter(first)) if Some(first) != next)
    {
        factors = others;
    }
    match factors.first() {
        None => may_follow(then, next),
        Some(Factor::Letter(letter)) => Some(letter) == next,
        Some(_) => true,
    }
}
