//! The words that a clause's pattern spells for chosen values of its counters, whether or not they are in the set.

use super::Clause;
use super::evaluate::Knowledge;
use super::interval::Interval;
use crate::base::{Meter, Word};

impl Clause {
    /// The pattern with every counter at one value, and every word variable empty.
    pub fn instance(&self, value: usize) -> Option<Word> {
        self.instance_with(vec![value; self.is_visible.len()])
    }

    /// Whether [`Self::instance`] is a word at all, however long.
    pub fn has_whole_exponents(&self, value: usize) -> bool {
        let numbers = vec![Interval::exactly(value as f64); self.is_visible.len()];
        Knowledge { clause: self, numbers: &numbers, words: &[] }.truth(&self.written.condition, &mut Meter::new(0))
            == Ok(Some(true))
    }

    fn instance_with(&self, counters: Vec<usize>) -> Option<Word> {
        let mut numbers: Vec<Interval> = counters.into_iter().map(|value| Interval::exactly(value as f64)).collect();
        numbers.resize(numbers.len() + self.uses.len() * self.classes.len(), Interval::exactly(0.0));
        Knowledge { clause: self, numbers: &numbers, words: &vec![Word::new(); self.uses.len()] }
            .spell(&self.written.pattern)
    }

    /// Words at the edges of the condition: with counters next to its constants, whether it holds or not.
    pub fn borderline_words(&self) -> impl Iterator<Item = Word> {
        let counters = self.is_visible.len();
        let values = self
            .constants
            .iter()
            .rev()
            .chain(&[1])
            .flat_map(|&constant| constant.saturating_sub(1) as usize..=constant as usize + 1);
        let assignments = values.flat_map(move |value| {
            let single =
                move |chosen: usize| (0..counters).map(|index| if index == chosen { value } else { 1 }).collect();
            std::iter::once(vec![value; counters]).chain((0..counters).map(single))
        });
        assignments.filter_map(|counters| self.instance_with(counters))
    }

    /// The largest number that is written in the clause.
    pub fn largest_constant(&self) -> usize {
        self.constants.last().map_or(0, |&constant| constant as usize)
    }
}
