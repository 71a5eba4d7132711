//! The search for witnesses, cheapest and surest method first.

use std::hash::BuildHasher;
use std::sync::Arc;

use rayon::prelude::*;
use rustc_hash::{FxBuildHasher, FxHashSet};

use super::cyk::{Batch, LANES, Lanes};
use super::sample::probes::{LONGEST_PROBE, Probes};
use super::sample::{LADDER, Style, shrink::shrink};
use super::slices::Difference;
use super::target::{Drawn, Stream, decide_sample};
use super::{Direction, Evidence, Gap, Relation, Side, Target, WITNESSES, proving};
use crate::base::{Meter, OrderedSet, OutOfWork, Word};
use crate::language::{Description, Recogniser};
use crate::set::Set;

/// Proofs are attempted once every word up to this length agrees in some direction.
const PROOF_LENGTH: usize = 10;

/// `answer` must be over an extension of the target's alphabet.
pub(super) fn compare(target: &Target, answer: Description) -> Evidence {
    let mut evidence = Evidence {
        alphabet: answer.alphabet().clone(),
        exact_to: 0,
        sampled: 0,
        longest_sampled: 0,
        missing: Vec::new(),
        extra: Vec::new(),
        gap: None,
        proofs: [None, None],
        is_like_a_solution: false,
    };
    let recogniser = answer.recogniser();
    match Side::new(answer, &target.budget) {
        Ok(answer) => evidence = Search { target, answer: &answer, evidence, seen: FxHashSet::default() }.run(),
        Err(OutOfWork) => {
            // Too large to normalise. The empty word can still be tried, as `exact_to` claims.
            evidence.gap = Some(Gap::TooShallow { wanted: target.budget.min_length });
            let empty_word = [target.side.recogniser(), &recogniser].map(|side| side.decide(&[]).ok());
            match empty_word {
                _ if target.ignore_empty_word => {}
                [Some(true), Some(false)] => evidence.missing.push(Word::new()),
                [Some(false), Some(true)] => evidence.extra.push(Word::new()),
                _ => {}
            }
        }
    }
    confirm(&mut evidence, target.side.recogniser(), &recogniser);
    evidence
}

/// Keeps only the witnesses that the plain recognisers agree with.
fn confirm(evidence: &mut Evidence, target: &Recogniser, answer: &Recogniser) {
    for direction in Direction::BOTH {
        let in_target = direction == Direction::Missing;
        let witnesses = evidence.witnesses_mut(direction);
        let found = witnesses.len();
        witnesses.retain(|word| target.decide(word) == Ok(in_target) && answer.decide(word) == Ok(!in_target));
        if witnesses.len() < found {
            evidence.gap = Some(Gap::Unconfirmed);
        }
    }
}

struct Search<'a> {
    target: &'a Target,
    answer: &'a Side,
    evidence: Evidence,
    /// Hashes of the long words compared, so that none is counted twice.
    seen: FxHashSet<u64>,
}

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
    fn run(mut self) -> Evidence {
        self.compare_slices();
        if !self.is_settled(1) {
            self.cover_rules();
        }
        if self.target.budget.samples > 0 {
            if !self.is_settled(1) {
                self.explore();
            }
            if !self.is_settled(1) {
                self.sample();
            }
            Direction::BOTH.into_iter().for_each(|direction| self.shrink_first(direction));
        }
        self.evidence.sampled = self.seen.len();
        self.evidence
    }

    /// Whether each direction has a proof, or so many witnesses.
    fn is_settled(&self, witnesses: usize) -> bool {
        Direction::BOTH.into_iter().all(|direction| {
            self.evidence.proof(direction).is_some() || self.evidence.witnesses(direction).len() >= witnesses
        })
    }

    fn add_witness(&mut self, direction: Direction, word: Word) {
        let witnesses = self.evidence.witnesses_mut(direction);
        if let Err(place) = witnesses.binary_search_by(|known| (known.len(), known).cmp(&(word.len(), &word))) {
            witnesses.insert(place, word);
            witnesses.truncate(WITNESSES);
        }
    }

    /// Every word, length by length.
    fn compare_slices(&mut self) {
        let budget = &self.target.budget;
        let wanted = self.target.slices();
        let mut slicer = self.answer.slicer();
        let (mut slicing, mut comparing) = (budget.slices(), budget.slices());
        let mut differences = [Difference::default(), Difference::default()];
        for (length, &in_target) in wanted.by_length.iter().enumerate() {
            let Ok(in_answer) = slicer.advance(slicing.at(length)) else { break };
            if length == 0 && self.target.ignore_empty_word {
                continue;
            }
            let views = [
                ([&wanted.dag, slicer.dag()], [in_target, in_answer]),
                ([slicer.dag(), &wanted.dag], [in_answer, in_target]),
            ];
            let mut complete = true;
            for ((direction, difference), (dags, nodes)) in Direction::BOTH.into_iter().zip(&mut differences).zip(views)
            {
                let room = WITNESSES - self.evidence.witnesses(direction).len();
                match difference.first_words(dags, nodes, room, comparing.at(length)) {
                    Ok(words) => self.evidence.witnesses_mut(direction).extend(words),
                    Err(OutOfWork) => complete = false,
                }
            }
            if !complete {
                break;
            }
            self.evidence.exact_to = length;
            if length == PROOF_LENGTH {
                proving::attempt(self.target, self.answer, &mut self.evidence);
            }
            if self.is_settled(WITNESSES) {
                break;
            }
        }
        if self.evidence.exact_to < PROOF_LENGTH {
            proving::attempt(self.target, self.answer, &mut self.evidence);
        }
        if self.evidence.relation() == Relation::Equal {
            self.evidence.exact_to = self.evidence.exact_to.max(budget.min_length);
        } else if self.evidence.exact_to < budget.min_length && !self.is_settled(WITNESSES) {
            self.evidence.gap = Some(Gap::TooShallow { wanted: budget.min_length });
        }
    }

    /// The shortest word through each rule that the slices did not reach.
    fn cover_rules(&mut self) {
        let (target, answer) = (self.target, self.answer);
        for (side, is_answer) in [(answer, true), (&target.side, false)] {
            if let Description::Set(set) = side.description() {
                self.cover_clauses(set, is_answer);
            }
            let Some(grammar) = side.grammar() else { continue };
            let probes = Probes::beyond(self.evidence.exact_to, grammar);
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
            for side in [&self.target.side, self.answer].into_iter().filter(|_| constant > self.evidence.exact_to / 2) {
                let lengths =
                    (constant.saturating_sub(2)..constant + 4).filter(|&length| length as u64 <= LONGEST_PROBE);
                words.extend(lengths.filter_map(|length| side.random_word(length, &mut random)));
            }
            words.retain(|word| word.len() > self.evidence.exact_to && word.len() as u64 <= LONGEST_PROBE);
            let is_in_reach = constant <= self.evidence.exact_to || words.iter().any(|word| word.len() > constant);
            let is_tried = (words.is_empty() || self.target.budget.samples > 0)
                && words.into_iter().all(|word| self.test(std::iter::once(word), &mut meter).is_ok());
            if is_answer && !(is_in_reach && is_tried) && constant > self.evidence.exact_to {
                self.evidence.gap.get_or_insert(Gap::UntriedRule { rule: None, shortest: constant as u64 });
            }
        }
    }

    /// Words of lengths that only one side has, and words around deep nonterminals.
    fn explore(&mut self) {
        let sides = [&self.target.side, self.answer];
        let mut random = self.target.random(Stream::Probes);
        for (has, lacks) in [(sides[0], sides[1]), (sides[1], sides[0])] {
            let lonely = (self.evidence.exact_to + 1..)
                .map_while(|length| Some((length, has.has_words(length)? && !lacks.has_words(length)?)))
                .find(|&(_, lonely)| lonely);
            let word = lonely.and_then(|(length, _)| has.draw(length, Style::Uniform, &mut random));
            let mut meter = self.target.budget.probes();
            let probes = has.grammar().map(|grammar| Probes::beyond(self.evidence.exact_to, grammar));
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

    /// Random words from both sides, at lengths spread from the slices' end to what is affordable.
    fn sample(&mut self) {
        let (target, answer) = (self.target, self.answer);
        let rungs: Vec<usize> = (0..LADDER.len())
            .filter(|&rung| LADDER[rung] > self.evidence.exact_to)
            .take_while(|&rung| target.side.affords(LADDER[rung]) && answer.affords(LADDER[rung]))
            .collect();
        let Some(last) = rungs.len().checked_sub(1) else { return };
        let visits = target.budget.samples.div_ceil(2 * LANES);
        let visit = |index: usize| match visits {
            _ if visits > last => (rungs[index % rungs.len()], index / rungs.len()),
            _ => (rungs[index * last / (visits - 1).max(1)], 0),
        };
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
    fn shrink_first(&mut self, direction: Direction) {
        let floor = self.evidence.exact_to;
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
