//! A clause's words of one length, grouped by the values of its numbers.

use super::evaluate::Knowledge;
use super::interval::Interval;
use super::solve::Solver;
use super::{Clause, Factor, WordVariable};
use crate::base::{Letter, Meter, OutOfWork, Random, Word};

/// Values for all exponents, and for the letter counts of all word variables.
pub(crate) struct Shape<'a> {
    clause: &'a Clause,
    numbers: Vec<Interval>,
}

/// A stretch of a shape's words.
pub(crate) enum Piece {
    Fixed(Word),
    /// Any word with so many letters of each class.
    Free(Vec<usize>),
}

impl Clause {
    pub fn classes(&self) -> &[Vec<Letter>] {
        &self.classes
    }

    /// Those that its variables range over.
    pub(super) fn letters(&self) -> Vec<Letter> {
        let mut letters = self.classes.concat();
        letters.sort_unstable();
        letters
    }

    pub fn shapes(&self, length: usize, meter: &mut Meter) -> Result<Vec<Shape<'_>>, OutOfWork> {
        let equations = [(&self.length, length)];
        let mut solver = Solver::new(self, self.bounds(length), &equations, &[]);
        std::iter::from_fn(|| solver.next(None, meter).transpose())
            .map(|numbers| Ok(Shape { clause: self, numbers: numbers? }))
            .collect()
    }

    /// A word of this length, if one turns up. Words with long runs are as likely as well-mixed ones.
    pub fn random_word(
        &self,
        length: usize,
        random: &mut Random,
        meter: &mut Meter,
    ) -> Result<Option<Word>, OutOfWork> {
        let equations = [(&self.length, length)];
        let Some(numbers) = Solver::new(self, self.bounds(length), &equations, &[]).next(Some(random), meter)? else {
            return Ok(None);
        };
        let shape = Shape { clause: self, numbers };
        let values: Vec<Word> = shape.counts().map(|counts| self.arrangement(counts, random)).collect();
        shape.word(&values, meter)
    }

    /// A random word with so many letters of each class.
    fn arrangement(&self, mut counts: Vec<usize>, random: &mut Random) -> Word {
        // In 64 letters, how many are drawn afresh and do not repeat the one before.
        let changes = *random.pick(&[64, 64, 16, 4, 1]);
        let total: usize = counts.iter().sum();
        let mut last: Option<(usize, Letter)> = None;
        let draw = |left: usize| {
            let (class, letter) =
                last.filter(|&(class, _)| counts[class] > 0 && random.below(64) >= changes).unwrap_or_else(|| {
                    let (point, mut sum) = (random.below(left), 0);
                    let reaches_point = |&count: &usize| {
                        sum += count;
                        sum > point
                    };
                    let class = counts.iter().position(reaches_point).unwrap_or(0);
                    (class, *random.pick(&self.classes[class]))
                });
            counts[class] -= 1;
            last = Some((class, letter));
            letter
        };
        (1..=total).rev().map(draw).collect()
    }
}

impl Shape<'_> {
    /// For each word variable, its count of each class.
    pub fn counts(&self) -> impl Iterator<Item = Vec<usize>> {
        (0..self.clause.uses.len()).map(|index| self.counts_of(WordVariable::new(index)))
    }

    fn counts_of(&self, variable: WordVariable) -> Vec<usize> {
        self.numbers[self.clause.counts_of(variable)].iter().map(|count| count.low as usize).collect()
    }

    /// The shape as pieces that can be filled independently, if it is like that.
    pub fn pieces(&self) -> Option<Vec<Piece>> {
        let clause = self.clause;
        if clause.compares_words && !clause.uses.is_empty() || clause.uses.iter().any(|&uses| uses > 1) {
            return None;
        }
        let known = Knowledge { clause, numbers: &self.numbers, words: &[] };
        let piece = |factor: &Factor| match factor {
            Factor::Variable { name, .. } => Some(Piece::Free(self.counts_of(*name))),
            _ => known.spell(std::slice::from_ref(factor)).map(Piece::Fixed),
        };
        clause.written.pattern.iter().map(piece).collect()
    }

    /// The word for these values of the word variables, if the condition holds for them.
    pub fn word(&self, values: &[Word], meter: &mut Meter) -> Result<Option<Word>, OutOfWork> {
        let known = Knowledge { clause: self.clause, numbers: &self.numbers, words: values };
        let Some(word) = known.spell(&self.clause.written.pattern) else { return Ok(None) };
        meter.charge(1 + word.len() / 16)?;
        let holds =
            known.truth(&self.clause.written.condition, meter)? == Some(true) || self.clause.accepts(&word, meter)?;
        Ok(holds.then_some(word))
    }
}
