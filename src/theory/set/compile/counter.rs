//! Cases such as `#a(w) = 2 #b(w)`, which an automaton with one counter can follow. Its grammar cuts a run where the
//! counter first comes back to a level, so it is unambiguous if the automaton is.

use std::ops::RangeInclusive;

use super::case::{Case, Item};
use super::linear::{Constraint, Demand, Quantity, Sum};
use super::monitor;
use super::tags::Tags;
use crate::base::{Letter, Meter, OrderedMap, OrderedSet};
use crate::theory::grammar::{Grammar, Nonterminal, Symbol};

/// How the counter moves, and where it has to end.
struct Counting {
    /// Each tag adds any number from its weight in the first sum to that in the second.
    weights: [Sum; 2],
    at_first: RangeInclusive<i64>,
    at_last: i64,
    may_end_above_zero: bool,
    may_go_below_zero: bool,
}

impl Counting {
    fn of(low: Sum, high: Sum, demand: Demand) -> Self {
        let (at_first, may_end_above_zero) = (low.constant..=high.constant, demand == Demand::AtLeastZero);
        Self { weights: [low, high], at_first, at_last: 0, may_end_above_zero, may_go_below_zero: true }
    }

    fn new(case: &Case, constraints: &[&Constraint]) -> Option<Self> {
        const MOST_SCALE: i64 = 4;
        let is_visible = |it: &&Constraint| it.sum.weights.keys().all(|it| !matches!(it, Quantity::Counter(_)));
        constraints.iter().all(is_visible).then_some(())?;
        match (&case.floors[..], constraints) {
            ([], []) => Some(Self::of(Sum::default(), Sum::default(), Demand::Zero)),
            ([], [Constraint { sum, demand }]) => Some(Self::of(sum.clone(), sum.clone(), *demand)),
            // If `low <= 0 <= high`, some choice of the weights between them adds up to zero.
            ([], [first, second]) if [first, second].iter().all(|it| it.demand == Demand::AtLeastZero) => {
                let scales = (1..=MOST_SCALE).flat_map(|one| (1..=MOST_SCALE).map(move |other| (one, other)));
                let mut pairs = scales.filter_map(|(one, other)| first.sum.times(-one).zip(second.sum.times(other)));
                let is_rising = |gap: Sum| gap.constant >= 0 && gap.weights.values().all(|&weight| weight > 0);
                let (low, high) = pairs.find(|(low, high)| high.mixed(1, -1, low).is_some_and(is_rising))?;
                Some(Self::of(low, high, Demand::Zero))
            }
            ([(_, floor)], [] | [_]) if case.is_one_variable() => {
                let mut floor = floor.clone();
                floor.weights.retain(|&quantity, _| !case.is_zero(quantity));
                let end = constraints.first().map_or(Demand::AtLeastZero.of(floor.clone()), |&it| it.clone());
                let opposite = end.sum.times(-1).filter(|_| end.demand == Demand::Zero);
                let last = [Some(end.sum), opposite].into_iter().flatten().find(|it| it.weights == floor.weights)?;
                let at_last = last.constant - floor.constant;
                Some(Self { at_last, may_go_below_zero: false, ..Self::of(floor.clone(), floor, end.demand) })
            }
            _ => None,
        }
    }
}

/// It moves the counter by one at most.
#[derive(Clone, Copy)]
struct Step {
    tag: Option<Letter>,
    rise: i64,
    to: usize,
}

/// What a state remembers.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Place {
    Start,
    /// An item, how much of its base is read, the monitor's state, and what is still to be added to the counter.
    Within {
        item: usize,
        offset: usize,
        monitor: usize,
        owed: i64,
    },
}

/// Builds the automaton, state by state, and then its [`rules`]. There is none if a variable stands twice.
pub(super) fn grammar(case: &Case, tags: &Tags, meter: &mut Meter) -> Option<Grammar> {
    let repeats = |item: &Item| matches!(*item, Item::Variable { name, .. } if case.places(name).len() > 1);
    (!case.items.iter().any(repeats)).then_some(())?;
    let (monitored, counted): (Vec<_>, Vec<_>) = case.constraints.iter().partition(|it| it.is_regular());
    let (counting, dfa) = (Counting::new(case, &counted)?, monitor::automaton(case, tags, &monitored, meter)?);

    let (mut places, mut steps, mut finals) = (OrderedSet::from_iter([Place::Start]), Vec::new(), Vec::new());
    let end = case.items.len();
    while let Some(&place) = places.get_index(steps.len()) {
        let mut own = Vec::new();
        let mut step = |tag: Option<Letter>, weight: i64, item: usize, offset: usize, monitor: usize| {
            let next = Place::Within { item, offset, monitor, owed: weight - weight.signum() };
            own.extend((!dfa.is_trap(monitor)).then(|| Step {
                tag,
                rise: weight.signum(),
                to: places.insert_full(next).0,
            }));
        };
        match place {
            Place::Start => counting.at_first.clone().for_each(|weight| step(None, weight, 0, 0, 0)),
            Place::Within { item, offset, monitor, owed } if owed != 0 => step(None, owed, item, offset, monitor),
            Place::Within { item, monitor, .. } if item == end && dfa.accepts[monitor] => {
                step(None, counting.at_last, end + 1, 0, monitor);
            }
            Place::Within { item, .. } if item >= end => {}
            Place::Within { item, offset, monitor, .. } => {
                let all = tags.of(item);
                let (read, next) = match case.items[item] {
                    Item::Letter(_) | Item::Piece(_) => (&all[..], (item + 1, 0)),
                    Item::Power(_) if !all.is_empty() => (&all[offset..=offset], (item, (offset + 1) % all.len())),
                    Item::Power(_) | Item::Variable { .. } => (&all[..], (item, 0)),
                };
                for &tag in read {
                    let counts = tags.0[tag.index()].counts;
                    let [low, high] = counting.weights.each_ref().map(|sum| counts.map_or(0, |it| sum.weight(it)));
                    (low..=high).for_each(|weight| step(Some(tag), weight, next.0, next.1, dfa.after(monitor, &[tag])));
                }
                if next.0 == item && offset == 0 {
                    step(None, 0, item + 1, 0, monitor);
                }
            }
        }
        meter.charge(20 + 4 * own.len()).ok()?;
        finals.push(matches!(place, Place::Within { item, owed: 0, .. } if item > end));
        steps.push(own);
    }
    rules(&steps, &finals, &counting, tags.empty_grammar(), meter)
}

/// The runs from one state that a nonterminal derives.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Runs {
    /// From zero to the end.
    Rest,
    /// To the end, never below the first level.
    RestAbove,
    /// To a state on the first level, and only to one side of that.
    Back { side: i64, to: usize },
}

fn rules(
    steps: &[Vec<Step>],
    finals: &[bool],
    counting: &Counting,
    mut grammar: Grammar,
    meter: &mut Meter,
) -> Option<Grammar> {
    let mut heads: OrderedMap<(usize, Runs), Nonterminal> = OrderedMap::from_iter([((0, Runs::Rest), grammar.start)]);
    let returns =
        Vec::from_iter(steps.iter().enumerate().flat_map(|(from, own)| own.iter().map(move |&step| (from, step))));
    let mut written = 0;
    while let Some((&(from, runs), &head)) = heads.get_index(written) {
        written += 1;
        let mut bodies: Vec<Vec<(Option<Letter>, usize, Runs)>> = Vec::new();
        let (may_end, may_stay_above, sides) = match runs {
            Runs::Rest => {
                (finals[from], counting.may_end_above_zero, [1, if counting.may_go_below_zero { -1 } else { 1 }])
            }
            Runs::RestAbove => (finals[from], true, [1, 1]),
            Runs::Back { side, to } => (from == to, false, [side, side]),
        };
        bodies.extend(may_end.then(Vec::new));
        for &Step { tag, rise, to } in &steps[from] {
            bodies.extend((rise == 0).then(|| vec![(tag, to, runs)]));
            bodies.extend((rise == 1 && may_stay_above).then(|| vec![(tag, to, Runs::RestAbove)]));
            for (last, back) in returns.iter().filter(|it| sides.contains(&rise) && it.1.rise == -rise) {
                bodies.push(vec![(tag, to, Runs::Back { side: rise, to: *last }), (back.tag, back.to, runs)]);
            }
        }
        meter.charge(10 * (1 + bodies.len())).ok()?;
        for parts in bodies {
            let mut body: Vec<Symbol> = Vec::new();
            for (tag, from, runs) in parts {
                let next = *heads.entry((from, runs)).or_insert_with(|| grammar.fresh_helper());
                body.extend(tag.map(Symbol::from).into_iter().chain([next.into()]));
            }
            grammar.add(head, body);
        }
    }
    Some(grammar)
}
