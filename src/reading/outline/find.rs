//! Which sections have a label. Documents add levels that the sheet does not have, and each one passed over costs.

use super::{Number, Numeral, Outline, Strength, Wrapping};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Match {
    pub section: usize,
    pub cost: usize,
}

const FOR_LEVEL_BETWEEN: usize = 2;
const FOR_OTHER_NUMERAL: usize = 3;
const FOR_LEVEL_ABOVE: usize = 6;

impl Outline {
    /// The cheapest first, and among those in the order of the document.
    pub fn find(&self, label: &[Number]) -> Vec<Match> {
        let matches = (0..self.sections.len()).filter_map(|section| {
            let cost = self.cost(section, label)?;
            let top = self
                .ancestors(section)
                .filter(|&it| self.sections[it].number == label[0])
                .map(|it| self.sections[it].strength)
                .max();
            let is_title = self.sections[section].wrapping == Wrapping::Likely;
            // Beside real tasks, `Step 2` is not task 2.
            let is_step =
                top == Some(Strength::Worded) && self.sections.iter().any(|other| other.strength == Strength::Task);
            ((cost < FOR_LEVEL_ABOVE || top == Some(Strength::Task)) && !is_title && !is_step)
                .then_some(Match { section, cost })
        });
        let mut matches: Vec<Match> = matches.collect();
        matches.sort_by_key(|found| found.cost);
        matches
    }

    /// What it costs to take a section for the last number of a label, with the numbers before that among its
    /// ancestors. `None` if they are not there.
    fn cost(&self, section: usize, label: &[Number]) -> Option<usize> {
        let (own, (&wanted, above)) = (&self.sections[section], label.split_last()?);
        let is_same = own.number.as_letter() == wanted.as_letter();
        let may_differ = !above.is_empty() || own.number.numeral == Numeral::Roman && own.strength > Strength::Plain;
        let for_numeral = if is_same {
            0
        } else {
            Some(FOR_OTHER_NUMERAL).filter(|_| may_differ && own.number.value == wanted.value)?
        };
        let mut passed = for_numeral
            + 2 * usize::from(own.wrapping == Wrapping::Likely)
            + usize::from(own.strength == Strength::Worded);
        let mut best: Option<usize> = None;
        for outer in self.ancestors(section).skip(1) {
            best = best.into_iter().chain(self.cost(outer, above).map(|cost| cost + passed)).min();
            passed += match self.sections[outer].wrapping {
                Wrapping::Likely => 0,
                Wrapping::Perhaps => 1,
                Wrapping::No if above.is_empty() => FOR_LEVEL_ABOVE,
                // The `(a)` of another part is not this one's.
                Wrapping::No if self.sections[outer].strength == Strength::Plain => FOR_LEVEL_ABOVE,
                Wrapping::No => FOR_LEVEL_BETWEEN,
            };
        }
        if above.is_empty() { Some(passed) } else { best }
    }
}
