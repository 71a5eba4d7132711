//! One of the two languages, in all the forms that a comparison needs.

use std::borrow::Cow;
use std::ops::RangeInclusive;
use std::sync::OnceLock;

use super::Budget;
use super::budget::Depth;
use super::census::Census;
use super::cyk::{Batch, Lanes, Plan};
use super::sample::{self, Style};
use super::slices::{GrammarSlicer, SetSlicer, Slicer, Slices};
use crate::base::{Meter, OutOfWork, Random, Word};
use crate::theory::grammar::{Cnf, Earley, Extent, Grammar};
use crate::theory::language::{Description, Recogniser};
use crate::theory::set::Set;

/// Lengths are counted up to here, if that is cheap.
const HORIZON: usize = 640;
/// Vector operations that take about as long as one step.
const OPERATIONS_PER_STEP: u64 = 24;

/// What one attempt at a random word of a set may cost.
const STEPS_PER_DRAW: u64 = 4_000;
/// A set decides words one by one, so it gets the allowance of a grammar with so many pairs.
const PAIRS_LIKE_A_SET: usize = 100;

pub(crate) struct Side {
    description: Description,
    recogniser: Recogniser,
    /// Not every set has them.
    rules: Option<Rules>,
    budget: Budget,
}

struct Rules {
    /// The grammar of an automaton or a set.
    converted: Option<Grammar>,
    cnf: Cnf,
    census: OnceLock<Census>,
}

impl Side {
    /// The first rung may cost this many batches, so that some words beyond the covered lengths are tested.
    pub(super) const FIRST_RUNG_FACTOR: u64 = 4;

    pub fn new(description: Description, budget: &Budget) -> Result<Self, OutOfWork> {
        let prepare = |grammar: Cow<Grammar>| {
            let cnf = Cnf::new(&grammar, &mut budget.conversion())?;
            let converted = if let Cow::Owned(converted) = grammar { Some(converted) } else { None };
            Ok(Rules { converted, cnf, census: OnceLock::new() })
        };
        let rules = description.to_grammar(&mut budget.conversion())?.map(prepare).transpose()?;
        Ok(Self { recogniser: description.recogniser(), description, rules, budget: budget.clone() })
    }

    pub fn description(&self) -> &Description {
        &self.description
    }

    pub fn recogniser(&self) -> &Recogniser {
        &self.recogniser
    }

    /// The grammar as written, or that of the automaton or set.
    pub fn grammar(&self) -> Option<&Grammar> {
        match &self.description {
            Description::Grammar(grammar) => Some(grammar),
            _ => self.rules.as_ref()?.converted.as_ref(),
        }
    }

    /// The set, if it is one for which no grammar was found.
    pub(super) fn set_without_rules(&self) -> Option<&Set> {
        if let (Description::Set(set), None) = (&self.description, &self.rules) { Some(set) } else { None }
    }

    pub fn slicer(&self) -> Slicer<'_> {
        match (&self.rules, &self.description) {
            (Some(rules), _) => Slicer::Grammar(GrammarSlicer::new(&rules.cnf)),
            (None, Description::Set(set)) => Slicer::Set(SetSlicer::new(set)),
            (None, _) => unreachable!("only a set has no rules"),
        }
    }

    /// As many slices as the budget allows.
    pub fn slices(&self) -> Slices {
        self.slices_to(Depth::Quick)
    }

    pub(super) fn slices_to(&self, depth: Depth) -> Slices {
        let mut pace = self.budget.slices(depth);
        let mut slicer = self.slicer();
        let by_length = (0..=pace.last).map_while(|length| slicer.advance(pace.at(length)).ok()).collect();
        Slices { dag: slicer.finish(), by_length }
    }

    pub fn extent(&self) -> Option<Extent> {
        self.rules.as_ref().map(|rules| rules.cnf.extent())
    }

    /// Whether the language is infinite. A set without rules is taken to be if it has words well beyond its constants.
    pub fn is_infinite(&self) -> bool {
        let Some(set) = self.set_without_rules() else {
            return self.extent() == Some(Extent::Infinite);
        };
        let beyond = 32 + 4 * set.clauses.iter().map(|clause| clause.largest_constant().min(200)).max().unwrap_or(0);
        (beyond..=2 * beyond).any(|length| self.random_word(length, &mut Random::new(0, 0)).is_some())
    }

    /// Up to `count` words of these lengths, shortest first, then alphabetically. If the budget ended
    /// before that many were found, also the last length that was searched.
    pub fn first_words(&self, lengths: RangeInclusive<usize>, count: usize) -> (Vec<Word>, Option<usize>) {
        let longest = match self.extent() {
            Some(Extent::Empty) => 0,
            Some(Extent::Finite { longest }) => usize::try_from(longest).unwrap_or(usize::MAX),
            _ => usize::MAX,
        };
        let mut meter = self.budget.listing();
        let mut slicer = self.slicer();
        let mut words = Vec::new();
        for length in 0..=longest.min(*lengths.end()) {
            let Ok(slice) = slicer.advance(&mut meter) else { return (words, Some(length.saturating_sub(1))) };
            if lengths.contains(&length) {
                words.extend(slicer.dag().words(slice).take(count - words.len()));
            }
            if words.len() == count {
                return (words, None);
            }
        }
        (words, (lengths.start() < lengths.end() && longest > *lengths.end()).then_some(*lengths.end()))
    }

    fn counted(&self) -> Option<(&Cnf, &Census)> {
        let Rules { cnf, census, .. } = self.rules.as_ref()?;
        Some((cnf, census.get_or_init(|| Census::new(cnf, HORIZON, &mut self.budget.census(cnf.pair_count())))))
    }

    fn pair_count(&self) -> usize {
        self.rules.as_ref().map_or(0, |rules| rules.cnf.pair_count())
    }

    /// Whether there are words of this length, as far as lengths were counted. Without rules, none are.
    pub fn has_words(&self, length: usize) -> Option<bool> {
        let (cnf, census) = self.counted()?;
        (length <= census.horizon()).then(|| if length == 0 { cnf.accepts_empty() } else { census.has_words(length) })
    }

    pub(super) fn draw(&self, length: usize, style: Style, random: &mut Random) -> Option<Word> {
        if let Some(set) = self.set_without_rules() {
            let first = random.below(set.clauses.len());
            let mut clauses = set.clauses.iter().cycle().skip(first).take(2 * set.clauses.len());
            return clauses
                .find_map(|clause| clause.random_word(length, random, &mut Meter::new(STEPS_PER_DRAW)).ok()?);
        }
        let (cnf, census) = self.counted()?;
        self.has_words(length)?
            .then(|| if length == 0 { Word::new() } else { sample::draw(cnf, census, length, style, random) })
    }

    /// A random word of this length. In a grammar, every derivation is about equally likely.
    pub fn random_word(&self, length: usize, random: &mut Random) -> Option<Word> {
        self.draw(length, Style::Uniform, random)
    }

    /// What one batch of random words may cost this side.
    pub(super) fn batch_meter(&self) -> Meter {
        self.budget.batch(if self.rules.is_some() { self.pair_count() } else { PAIRS_LIKE_A_SET })
    }

    fn cyk_steps(&self, length: usize) -> Option<u64> {
        Some(self.counted()?.1.cyk_cost(length)? / OPERATIONS_PER_STEP + length as u64)
    }

    /// A guess at what deciding the words one by one would take.
    fn plain_steps(&self, length: usize, words: usize) -> u64 {
        let per_letter = match &self.recogniser {
            Recogniser::Set(_) if self.rules.is_none() => 1,
            Recogniser::Runner(runner) if runner.is_deterministic() => 2,
            _ => 16 + self.pair_count().min(1_000) as u64 / 4,
        };
        (length * words) as u64 * per_letter
    }

    /// Whether a full batch of this length is within the budget.
    pub(super) fn affords(&self, length: usize, is_first_rung: bool) -> bool {
        let steps = self.cyk_steps(length).unwrap_or(u64::MAX).min(self.plain_steps(length, super::cyk::LANES));
        steps <= self.batch_meter().left() * if is_first_rung { Self::FIRST_RUNG_FACTOR } else { 1 }
    }

    /// The words of the batch that are in the language. Bit-sliced CYK takes as long for one word as
    /// for a full batch, so a few very long words are decided one by one.
    pub(super) fn decide(&self, batch: &Batch, meter: &mut Meter) -> Result<Lanes, OutOfWork> {
        let length = batch.length();
        if let Some(steps) = self.cyk_steps(length)
            && steps <= self.plain_steps(length, batch.words().len())
        {
            meter.charge(steps as usize)?;
            if let Some((cnf, census)) = self.counted()
                && let Ok(plan) = Plan::new(cnf, census, length, batch.letter_count())
            {
                return Ok(plan.run(batch));
            }
        }
        // A set would try every way to cut the word.
        let earley = self
            .grammar()
            .filter(|_| matches!(self.description, Description::Set(_)))
            .map(Earley::new)
            .map(Recogniser::Earley);
        let (recogniser, mut accepted) = (earley.as_ref().unwrap_or(&self.recogniser), Lanes::default());
        for (lane, word) in batch.words().iter().enumerate() {
            if recogniser.accepts(word, meter)? {
                accepted.insert(lane);
            }
        }
        Ok(accepted)
    }
}
