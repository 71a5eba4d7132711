//! Arrows that stand for several steps. The steps are filled in, and then checked as if they had been written.

use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;

use crate::base::{Letter, Meter, OutOfWork, fresh_name};
use crate::grading::outcome::Finding;
use crate::reading::notation::answer::{Chain, Stride};
use crate::theory::automaton::{Automaton, Configuration};
use crate::theory::grammar::{Forest, Grammar, Order, Symbol};
use crate::theory::language::Recogniser;
use crate::wording::{self as say, Message};

/// A chain with single steps only.
pub(super) struct Filled<T> {
    pub items: Vec<T>,
    /// For each, the position of the written item that it leads up to.
    pub written: Vec<usize>,
    /// An arrow that says it takes several steps does so.
    has_leaps: bool,
    /// The first arrow that could be neither confirmed nor refuted, from 1.
    unsure: Option<usize>,
    /// The first that no steps can stand for.
    refuted: Option<usize>,
    may_skip: Option<bool>,
}

/// The items after the first of some way, if there is one.
type Way<T> = Result<Option<Vec<T>>, OutOfWork>;

impl<T: Clone> Filled<T> {
    /// Where steps may not be skipped, or no way leads on, the leap stays and fails as a single step.
    fn new(chain: &Chain<T>, may_skip: Option<bool>, mut way: impl FnMut(&T, &T, Stride) -> Way<T>) -> Self {
        let may_skip = may_skip.filter(|_| !chain.is_summary()).or(chain.is_summary().then_some(false));
        let mut filled =
            Self { items: Vec::new(), written: Vec::new(), has_leaps: false, unsure: None, refuted: None, may_skip };
        for (index, (stride, next)) in chain.links.iter().enumerate() {
            let found = filled.items.last().filter(|_| *stride != Stride::One).map(|now| way(now, next, *stride));
            let steps = match found {
                Some(Ok(Some(steps))) if steps.len() > 1 => {
                    filled.has_leaps = true;
                    let is_miscounted = matches!(stride, Stride::Counted(count) if *count != steps.len());
                    filled.unsure = filled.unsure.or(is_miscounted.then_some(index));
                    Some(steps).filter(|_| may_skip != Some(false))
                }
                Some(Err(OutOfWork)) => {
                    filled.unsure = filled.unsure.or(Some(index));
                    None
                }
                Some(Ok(None)) if *stride == Stride::Open || may_skip == Some(true) => {
                    filled.refuted = filled.refuted.or(Some(index));
                    None
                }
                Some(Ok(_)) | None => None,
            };
            filled.items.extend(steps.unwrap_or_else(|| vec![next.clone()]));
            filled.written.resize(filled.items.len(), index);
        }
        filled
    }

    /// The finding on the steps, from the first that is wrong.
    pub fn finding(&self, fault: Option<Message>, otherwise: Message) -> Finding {
        match (fault, self.may_skip, self.unsure) {
            (Some(fault), Some(false), _) if self.has_leaps => Finding::failed(fault.and(say::skipping_not_allowed())),
            (_, _, Some(step)) => Finding::undecided(say::leap_not_confirmed(step)),
            (Some(_), ..) if let Some(step) = self.refuted => Finding::failed(say::leap_is_impossible(step)),
            (Some(fault), ..) => Finding::failed(fault),
            (None, None, _) if self.has_leaps => Finding::undecided(say::skipping_not_settled()),
            (None, ..) if self.has_leaps => Finding::passed(say::leaps_are_right()),
            (None, ..) => Finding::passed(otherwise),
        }
    }
}

pub(super) fn derivation(
    grammar: &Grammar,
    chain: &Chain<Vec<Symbol>>,
    order: Order,
    may_skip: Option<bool>,
) -> Filled<Vec<Symbol>> {
    let meter = &mut Meter::new(Recogniser::STEPS_FOR_ONE_WORD);
    Filled::new(chain, may_skip, |now, next, stride| forms_between(grammar, [now, next], stride, order, meter))
}

/// Parses `next` in a grammar that starts at `now`, and in which a nonterminal may also stay as a letter of its own.
fn forms_between(
    grammar: &Grammar,
    [now, next]: [&[Symbol]; 2],
    stride: Stride,
    order: Order,
    meter: &mut Meter,
) -> Way<Vec<Symbol>> {
    const MOST_TREES: usize = 16;
    meter.charge(grammar.rules().count())?;
    let (mut wider, mut stays) = (grammar.clone(), FxHashMap::<Symbol, Letter>::default());
    wider.start = wider.fresh("S");
    wider.add(wider.start, now.to_vec());
    for nonterminal in next.iter().filter_map(|symbol| symbol.nonterminal()) {
        if let Entry::Vacant(entry) = stays.entry(nonterminal.into()) {
            let name = fresh_name(grammar.name(nonterminal), |name| wider.alphabet.contains(name));
            let letter = *entry.insert(wider.alphabet.intern(&name));
            wider.add(nonterminal, vec![letter.into()]);
        }
    }
    let word: Vec<Letter> = next.iter().map(|symbol| symbol.letter().unwrap_or_else(|| stays[symbol])).collect();
    let meanings: FxHashMap<Symbol, Symbol> = stays.iter().map(|(&symbol, &letter)| (letter.into(), symbol)).collect();
    let trees = Forest::new(&wider, &word, meter)?.trees(MOST_TREES, meter)?;
    let ways = trees.iter().map(|tree| {
        let restored =
            |form: Vec<Symbol>| form.into_iter().map(|it| meanings.get(&it).copied().unwrap_or(it)).collect();
        let mut forms: Vec<Vec<Symbol>> = tree.derivation(&wider, order).skip(1).map(restored).collect();
        let arrival = forms.iter().position(|form| form == next);
        forms.dedup();
        // A nonterminal that stays has been passed over, unless all steps come before it.
        let is_in_order = order == Order::Any || arrival == Some(forms.len() - 1);
        (!is_in_order, stride != Stride::Counted(forms.len() - 1), forms.split_off(1))
    });
    match ways.min_by_key(|way| (way.0, way.1, way.2.len())) {
        Some((true, ..)) if trees.len() == MOST_TREES => Err(OutOfWork),
        best => Ok(best.map(|way| way.2)),
    }
}

pub(super) fn run(
    automaton: &Automaton,
    chain: &Chain<Configuration>,
    may_skip: Option<bool>,
) -> Filled<Configuration> {
    let meter = &mut Meter::new(Recogniser::STEPS_FOR_ONE_WORD);
    Filled::new(chain, may_skip, |now, next, _| configurations_between(automaton, now, next, meter))
}

/// A shortest way, by breadth-first search.
fn configurations_between(
    automaton: &Automaton,
    now: &Configuration,
    next: &Configuration,
    meter: &mut Meter,
) -> Way<Configuration> {
    let mut earlier = crate::base::OrderedMap::from_iter([(now.clone(), 0)]);
    let mut index = 0;
    while let Some((current, _)) = earlier.get_index(index).filter(|entry| entry.0 != next) {
        let current = current.clone();
        meter.charge(automaton.moves().len() * (1 + current.input.len() + current.stack.len()))?;
        for after in automaton.moves().filter_map(|step| current.after(step)) {
            if after.input.len() >= next.input.len() {
                earlier.entry(after).or_insert(index);
            }
        }
        index += 1;
    }
    let back = std::iter::successors(Some(index), |&at| Some(earlier[at])).take_while(|&at| at > 0);
    let way =
        || back.filter_map(|at| Some(earlier.get_index(at)?.0.clone())).collect::<Vec<_>>().into_iter().rev().collect();
    Ok((index < earlier.len()).then(way))
}
