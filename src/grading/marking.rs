//! The mark of a wrong answer, with its arithmetic.

use super::outcome::{Criterion, Finding, Status};
use crate::Error;
use crate::base::closest;
use crate::grading::exercise::schema::Rounding;
use crate::grading::exercise::{Exercise, bounded};
use crate::reading::notation::print;
use crate::theory::compare::{Budget, Side, Tally, Target};
use crate::theory::grammar::Extent;
use crate::theory::language::Description;
use crate::wording::{self as say, Message, Phrase, code, codes, decimal, percent};

/// What a wrong language, derivation, tree or run earns at best. The gap to full points is the price of the fault itself.
pub(super) const BEST_SHARE: f64 = 0.75;
const LEAST_FOR_EMPTY_WORD: f64 = 0.6;
const MOST_FOR_LIST: f64 = 0.2;
const FINEST_STEP: f64 = 0.01;

/// How much of the points a wrong answer deserves, and why.
#[derive(Clone)]
pub(super) struct Share {
    pub value: f64,
    pub reason: Message,
}

impl Share {
    pub fn none(reason: Message) -> Self {
        Self { value: 0.0, reason }
    }

    /// `reason` is told the counts and the share.
    pub fn of(right: usize, all: usize, reason: impl FnOnce(usize, usize, Message) -> Message) -> Self {
        let value = right as f64 / all.max(1) as f64;
        Self { value, reason: reason(right, all, percent(value)) }
    }

    /// As [`Self::of`], but no more than [`BEST_SHARE`], which `reason` is told first.
    pub fn of_best(right: usize, all: usize, reason: impl FnOnce(Message, usize, usize, Message) -> Message) -> Self {
        let value = BEST_SHARE * right as f64 / all.max(1) as f64;
        Self { value, reason: reason(percent(BEST_SHARE), right, all, percent(value)) }
    }

    /// For a list of yes and no, each with what is true and what was said: the share of the true ones that were
    /// affirmed, less the share of the false ones that were. So to guess, or to say the same of all, earns nothing.
    pub fn of_decisions(decisions: &[(bool, Option<bool>)]) -> Self {
        let [yes, no] = [true, false].map(|truth| {
            let own = || decisions.iter().filter(move |it| it.0 == truth);
            (own().filter(|it| it.1 == Some(truth)).count(), own().count())
        });
        // Where all are alike, each mistake takes back a right answer.
        let (yes, no) = if yes.1 == 0 {
            (no, no)
        } else if no.1 == 0 {
            (yes, yes)
        } else {
            (yes, no)
        };
        let value = (yes.0 as f64 / yes.1.max(1) as f64 + no.0 as f64 / no.1.max(1) as f64 - 1.0).max(0.0);
        Self { value, reason: say::by_decisions(yes.0, yes.1, no.0, no.1, percent(value)) }
    }

    pub fn of_description(answer: &Description, target: &Target) -> Option<Self> {
        let side = Side::new(answer.clone(), &Budget::default()).ok()?;
        Some(Self::of_language(&target.overlap(&side).tallies, &side, &target.side))
    }

    pub fn of_language(tallies: &[Tally], answer: &Side, target: &Side) -> Self {
        let (empty_word, longer) = tallies.split_at(tallies.len().min(1));
        let is_all = |tally: &Tally| tally.missing + tally.neither == 0.0;
        let has_extra = tallies.iter().any(|tally| tally.extra > 0.0);
        let counted = || tallies.iter().enumerate().filter(|(_, tally)| tally.has_words());
        if answer.extent() == Some(Extent::Empty) || counted().all(|(_, tally)| tally.both + tally.extra == 0.0) {
            return Self::none(say::nothing_for_nothing());
        } else if has_extra && longer.iter().all(is_all) {
            return Self::none(say::nothing_for_everything());
        }

        let mean = counted().map(|(_, tally)| tally.agreement()).sum::<f64>() / counted().count() as f64;
        let table = Message::composed(|tongue| {
            let lengths = counted().map(|(length, _)| length.to_string());
            let shares = counted().map(|(_, tally)| percent(tally.agreement()).said_in(tongue));
            let row =
                |label: Message, cells: Vec<String>| [vec![format!("    {}", label.said_in(tongue))], cells].concat();
            print::columns(
                &[row(say::length_label(), lengths.collect()), row(say::overlap_label(), shares.collect())],
                1,
            )
        });
        let value = BEST_SHARE * mean;
        let reason = say::by_overlap(tallies.len() - 1, table, percent(BEST_SHARE), percent(mean), percent(value));
        let is_right = |tallies: &[Tally]| tallies.iter().all(|tally| tally.agreement() == 1.0);
        if !answer.is_infinite() && target.is_infinite() && value > MOST_FOR_LIST {
            Self { value: MOST_FOR_LIST, reason: reason.and(say::capped_for_list(percent(MOST_FOR_LIST))) }
        } else if !is_right(empty_word)
            && is_right(longer)
            && longer.iter().any(Tally::has_words)
            && value < LEAST_FOR_EMPTY_WORD
        {
            Self {
                value: LEAST_FOR_EMPTY_WORD,
                reason: reason.and(say::raised_for_empty_word(percent(LEAST_FOR_EMPTY_WORD))),
            }
        } else {
            Self { value, reason }
        }
    }
}

/// What a wrong answer has to show for itself.
pub(super) struct Merit<'a> {
    pub findings: &'a [Finding],
    /// The last so many findings are on `[require]`; the share is about the others.
    pub requirements: usize,
    /// Whether those others stand and fall together, as the two on a language do: each is easy to pass alone.
    pub is_joint: bool,
    pub share: Option<Share>,
    /// What the exercise sets for a listed mistake.
    pub listed_points: Option<f64>,
}

/// An exercise's `[marking]`.
pub(super) struct Scheme {
    most: f64,
    all_or_nothing: bool,
    checks: Vec<Criterion>,
    weights: Option<Vec<f64>>,
    step: f64,
    rounding: Rounding,
}

impl Scheme {
    pub fn new(exercise: &Exercise, checks: Vec<Criterion>) -> Result<Self, Error> {
        const HEAVIEST: f64 = 1e6;
        let (source, table) = (&exercise.source, &exercise.keys.marking);
        let mut weights = table.weights.as_ref().map(|_| vec![1.0; checks.len()]);
        if let Some((given, weights)) = table.weights.as_ref().zip(weights.as_mut()) {
            for (name, weight) in given.get_ref() {
                let names = || checks.iter().map(|check| check.name.as_str());
                let index = names().position(|check| check == name.replace('_', " ")).ok_or_else(|| {
                    let near = closest(name, names()).map(|near| say::did_you_mean(code(near)));
                    source.fault(
                        say::unknown_check(code(name)).with_help(near.unwrap_or(say::use_one_of(codes(names())))),
                        weight.span(),
                    )
                })?;
                weights[index] = bounded(source, name, &Some(weight.clone()), 0.0..=HEAVIEST)?.unwrap_or(1.0);
            }
            if table.all_or_nothing || weights.iter().all(|&weight| weight == 0.0) {
                let message =
                    if table.all_or_nothing { say::weights_without_partial_credit() } else { say::weights_are_zero() };
                return Err(source.fault(message, given.span()));
            }
        }
        let step = bounded(source, "step", &table.step, FINEST_STEP..=exercise.points.max(FINEST_STEP))?
            .unwrap_or(FINEST_STEP);
        Ok(Self {
            most: exercise.points,
            all_or_nothing: table.all_or_nothing,
            checks,
            weights,
            step,
            rounding: table.round,
        })
    }

    pub fn mark(&self, merit: Merit) -> (f64, Message) {
        let Merit { findings, requirements, listed_points, .. } = merit;
        let failed =
            (findings.len() - requirements..findings.len()).find(|&index| findings[index].status == Status::Failed);
        let Share { value, reason } = match (&self.weights, failed, listed_points) {
            (_, None, Some(points)) => return (points, say::listed_mistake_earns(decimal(points))),
            _ if self.all_or_nothing => Share::none(say::all_or_nothing()),
            // Any junk can be put into a normal form.
            (Some(_), ..) if let Some(share) = merit.share.clone().filter(|it| merit.is_joint && it.value == 0.0) => {
                share
            }
            (Some(weights), ..) => weighted(weights, merit),
            (None, Some(index), _) => Share::none(say::nothing_for_requirement(self.checks[index].headings.failed())),
            (None, None, None) => merit.share.unwrap_or(Share::none(say::all_or_nothing())),
        };
        if value == 0.0 {
            return (0.0, reason);
        }
        let (exact, points) = (value * self.most, self.rounded(value * self.most));
        let product = say::share_of_points(percent(value), decimal(self.most), decimal(exact));
        let rounding =
            (decimal(points) != decimal(exact)).then(|| say::rounded_to(decimal(self.step), decimal(points)));
        (points, Message::joined([reason, product.and(rounding)], "\n"))
    }

    /// A multiple of the step, below full points.
    fn rounded(&self, points: f64) -> f64 {
        // Such a slack keeps 0.3 / 0.1 from being rounded down to 2.
        const SLACK: f64 = 1e-9;
        let steps = match self.rounding {
            Rounding::Nearest => (points / self.step + SLACK).round(),
            Rounding::Down => (points / self.step + SLACK).floor(),
            Rounding::Up => (points / self.step - SLACK).ceil(),
        };
        let below_full = (self.most / self.step - SLACK).ceil() - 1.0;
        (steps.min(below_full).max(0.0) * self.step * 1e6).round() / 1e6
    }
}

/// A check that passes earns its weight, and one that the share is about earns that share of it.
fn weighted(weights: &[f64], Merit { findings, requirements, is_joint, share, .. }: Merit) -> Share {
    let own = findings.len() - requirements;
    let earned = |index: usize| match &share {
        Some(share) if index < own && (is_joint || findings[index].status == Status::Failed) => share.value,
        _ => f64::from(findings[index].status == Status::Passed),
    };
    let total: f64 = weights.iter().sum();
    let value = weights.iter().enumerate().map(|(index, weight)| weight * earned(index)).sum::<f64>() / total;
    let terms = weights
        .iter()
        .enumerate()
        .map(|(index, &weight)| Message::joined([decimal(weight), percent(earned(index))], " × "));
    let sum = say::by_weights(Message::joined(terms, " + "), decimal(total), percent(value));
    Share { value, reason: Message::joined(share.map(|share| share.reason).into_iter().chain([sum]), "\n") }
}
