//! The stages that test chosen and random words, beyond the lengths at which every word was covered.

use std::hash::BuildHasher;
use std::sync::Arc;

use rayon::prelude::*;
use rustc_hash::FxBuildHasher;

use super::Search;
use crate::base::{Meter, OrderedSet, OutOfWork, Word};
use crate::theory::compare::cyk::{Batch, LANES, Lanes};
use crate::theory::compare::sample::contexts::Contexts;
use crate::theory::compare::sample::probes::{LONGEST_PROBE, Probes};
use crate::theory::compare::sample::{LADDER, Style, shrink::shrink};
use crate::theory::compare::target::{Drawn, Stream, decide_sample};
use crate::theory::compare::{Direction, Gap, WITNESSES};
use crate::theory::language::Description;
use crate::theory::set::Set;

/// What deciding one batch on both sides showed.
struct Tested {
    length: usize,
    hashes: Vec<u64>,
    witnesses: Vec<(Direction, Word)>,
}

impl Tested {
    fn new(batch: &Batch, in_target: Lanes, in_answer: Lanes) -> Self {
        let mut witnesses = Vec::new();
        for (direction, has, lacks) in
            [(Direction::Missing, in_target, in_answer), (Direction::Extra, in_answer, in_target)]
        {
            let words =
                batch.words().iter().enumerate().filter(|&(lane, _)| has.contains(lane) && !lacks.contains(lane));
            witnesses.extend(words.take(WITNESSES).map(|(_, word)| (direction, word.clone())));
        }
        let hashes = batch.words().iter().map(|word| FxBuildHasher.hash_one(word)).collect();
        Self { length: batch.length(), hashes, witnesses }
    }
}

impl Search<'_> {
    /// The shortest word through each rule that the slices did not reach.
    pub(super) fn cover_rules(&mut self) {
        let (target, answer) = (self.target, self.answer);
        for (side, is_answer) in [(answer, true), (&target.side, false)] {
            if let Some(set) = side.set_without_rules() {
                self.cover_clauses(set, is_answer);
            }
            let Some(grammar) = side.grammar() else { continue };
            let probes = Probes::beyond(self.evidence.exhaustive_to, grammar);
            let mut meter = target.budget.coverage();
            let untried = probes.untried_rules();
            let chunks = untried.chunk_by(|a, b| a.0 == b.0).flat_map(|rules| rules.chunks(LANES));
            for rules in chunks {
                let (shortest, rule) = rules[0];
                let tried = target.budget.samples > 0
                    && shortest <= LONGEST_PROBE
                    && meter.charge(rules.len() * shortest as usize).is_ok()
                    && self.test(rules.iter().map(|rule| probes.word_through(rule.1)), &mut meter).is_ok();
                if !tried {
                    let rule = matches!(side.description(), Description::Grammar(_)).then_some(rule);
                    let gap = if is_answer { Gap::UntriedRule { rule, shortest } } else { Gap::UntriedTargetRule };
                    self.evidence.gap.get_or_insert(gap);
                    break;
                }
            }
        }
    }

    /// Words around the constants of a set, since it may change its ways there.
    fn cover_clauses(&mut self, set: &Set, is_answer: bool) {
        const MOST_WORDS: usize = 200;
        let mut meter = self.target.budget.coverage();
        let mut random = self.target.random(Stream::Probes);
        for clause in &set.clauses {
            let constant = clause.largest_constant();
            let mut words: Vec<Word> = clause.borderline_words().take(MOST_WORDS).collect();
            // A constant may also bound a length, so the other side's words around it count too.
            for side in
                [&self.target.side, self.answer].into_iter().filter(|_| constant > self.evidence.exhaustive_to / 2)
            {
                let lengths =
                    (constant.saturating_sub(2)..constant + 4).filter(|&length| length as u64 <= LONGEST_PROBE);
                words.extend(lengths.filter_map(|length| side.random_word(length, &mut random)));
            }
            words.retain(|word| word.len() > self.evidence.exhaustive_to && word.len() as u64 <= LONGEST_PROBE);
            let is_in_reach = constant <= self.evidence.exhaustive_to || words.iter().any(|word| word.len() > constant);
            let is_tried = (words.is_empty() || self.target.budget.samples > 0)
                && words.into_iter().all(|word| self.test(std::iter::once(word), &mut meter).is_ok());
            if is_answer && !(is_in_reach && is_tried) && constant > self.evidence.exhaustive_to {
                self.evidence.gap.get_or_insert(Gap::UntriedRule { rule: None, shortest: constant as u64 });
            }
        }
    }

    /// Words of lengths that only one side has, and words around deep nonterminals.
    pub(super) fn explore(&mut self) {
        let sides = [&self.target.side, self.answer];
        let mut random = self.target.random(Stream::Probes);
        for (has, lacks) in [(sides[0], sides[1]), (sides[1], sides[0])] {
            let lonely = (self.evidence.exhaustive_to + 1..)
                .map_while(|length| Some((length, has.has_words(length)? && !lacks.has_words(length)?)))
                .find(|&(_, lonely)| lonely);
            let word = lonely.and_then(|(length, _)| has.draw(length, Style::Uniform, &mut random));
            let mut meter = self.target.budget.probes();
            let probes = has.grammar().map(|grammar| Probes::beyond(self.evidence.exhaustive_to, grammar));
            let mut words =
                probes.map_or(Vec::new(), |probes| probes.explorations(&self.evidence.alphabet, &mut random));
            words.sort_by_key(|word| std::cmp::Reverse(word.len()));
            let groups = words.chunk_by(|a, b| a.len() == b.len()).flat_map(|words| words.chunks(LANES));
            for group in std::iter::once(word.as_slice()).chain(groups) {
                if self.test(group.iter().cloned(), &mut meter).is_err() {
                    break;
                }
            }
        }
    }

    /// Words of each rule in each context, with more liberty in each round, until one is a witness.
    pub(super) fn cover_contexts(&mut self) {
        const ROUNDS: usize = 24;
        let (target, answer) = (self.target, self.answer);
        let Description::Grammar(reference) = target.side.description() else { return };
        for (direction, has, other) in
            [(Direction::Missing, &target.side, answer), (Direction::Extra, answer, &target.side)]
        {
            let Some(grammar) = has.grammar().filter(|_| !self.is_settled_in(direction, 1)) else { continue };
            let (contexts, mut random) = (Contexts::new(grammar), target.random(Stream::Probes));
            let mut meter = target.budget.contexts(reference.size());
            for round in 0..ROUNDS {
                let searched = contexts.words(round.div_ceil(3), &mut random).try_for_each(|word| {
                    meter.charge(10 + word.len())?;
                    if word.len() > self.evidence.exhaustive_to && self.may_improve(direction, &word) {
                        let hashes = vec![FxBuildHasher.hash_one(&word)];
                        let is_witness =
                            !self.seen.contains(&hashes[0]) && !other.recogniser().accepts(&word, &mut meter)?;
                        self.record(Tested {
                            length: word.len(),
                            hashes,
                            witnesses: Vec::from_iter(is_witness.then_some((direction, word))),
                        });
                    }
                    Ok::<(), OutOfWork>(())
                });
                if searched.is_err() || self.is_settled_in(direction, 1) {
                    break;
                }
            }
        }
    }

    fn may_improve(&self, direction: Direction, word: &Word) -> bool {
        self.evidence.witnesses(direction).first().is_none_or(|best| word.len() < best.len())
    }

    /// Random words from both sides, at lengths spread from the slices' end to what is affordable.
    pub(super) fn sample(&mut self) {
        let (target, answer) = (self.target, self.answer);
        let rungs: Vec<usize> = (0..LADDER.len())
            .filter(|&rung| LADDER[rung] > self.evidence.exhaustive_to)
            .enumerate()
            .take_while(|&(index, rung)| {
                [&target.side, answer].iter().all(|side| side.affords(LADDER[rung], index == 0))
            })
            .map(|(_, rung)| rung)
            .collect();
        let Some(last) = rungs.len().checked_sub(1) else { return };
        let visits = target.budget.samples.div_ceil(2 * LANES);
        // The rung and the round of a visit: all rungs in turn if there are visits enough, or else evenly spaced ones.
        let visit = |index: usize| match visits {
            _ if visits > last => (rungs[index % rungs.len()], index / rungs.len()),
            _ => (rungs[index * last / (visits - 1).max(1)], 0),
        };
        // Each visit tests a batch of the target's words, and one of the answer's.
        let tested: Vec<Tested> = (0..2 * visits)
            .into_par_iter()
            .filter_map(|job| {
                let (rung, round) = visit(job / 2);
                if job % 2 == 0 {
                    let drawn: Arc<Drawn> = target.drawn(rung, round)?;
                    Some(Tested::new(&drawn.batch, drawn.accepted, decide_sample(answer, &drawn.batch)?))
                } else {
                    let drawn = Drawn::new(answer, rung, &mut target.random(Stream::AnswerBatch { rung, round }))?;
                    Some(Tested::new(&drawn.batch, decide_sample(&target.side, &drawn.batch)?, drawn.accepted))
                }
            })
            .collect();
        tested.into_iter().for_each(|tested| self.record(tested));
    }

    /// A witness from the slices is already a shortest one.
    pub(super) fn shrink_first(&mut self, direction: Direction) {
        let floor = self.evidence.exhaustive_to;
        let Some(word) = self.evidence.witnesses(direction).first().filter(|word| word.len() > floor + 1) else {
            return;
        };
        let mut meter = self.target.budget.probes();
        let shorter = shrink(word.clone(), floor, &mut self.target.random(Stream::Shrinking), |words| {
            meter.charge(words.len() * words[0].len() / 4)?;
            let found = self.decide(words, &mut meter)?.witnesses.into_iter().find(|witness| witness.0 == direction);
            Ok(found.map(|witness| witness.1))
        });
        self.add_witness(direction, shorter);
    }

    /// Compares up to a batch of words of one length.
    fn test(&mut self, words: impl Iterator<Item = Word>, meter: &mut Meter) -> Result<(), OutOfWork> {
        let words: OrderedSet<Word> = words.collect();
        if !words.is_empty() {
            let tested = self.decide(words.into_iter().collect(), meter)?;
            self.record(tested);
        }
        Ok(())
    }

    fn decide(&self, words: Vec<Word>, meter: &mut Meter) -> Result<Tested, OutOfWork> {
        let batch = Batch::new(words, self.evidence.alphabet.len());
        Ok(Tested::new(&batch, self.target.side.decide(&batch, meter)?, self.answer.decide(&batch, meter)?))
    }

    fn record(&mut self, tested: Tested) {
        self.seen.extend(tested.hashes);
        self.evidence.longest_sampled = self.evidence.longest_sampled.max(tested.length);
        for (direction, word) in tested.witnesses {
            self.add_witness(direction, word);
        }
    }
}
