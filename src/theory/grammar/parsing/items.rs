//! The states of an LR parser.

use std::collections::{BTreeMap, VecDeque};

use super::Method;
use super::sets::{Prefixes, Sets, absorb};
use crate::base::{Meter, OrderedMap, OutOfWork, Word};
use crate::theory::grammar::{Grammar, RuleId, Symbol};

/// A rule, and how many symbols stand before its dot.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Item {
    pub rule: RuleId,
    pub dot: usize,
}

/// Each with its lookaheads, if the method has them.
pub(crate) type Items = BTreeMap<Item, Prefixes>;

/// State 0 is the start.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Collection {
    pub states: Vec<Items>,
    pub edges: Vec<BTreeMap<Symbol, usize>>,
}

/// A grammar, prepared for one method.
#[derive(Clone, Debug)]
pub(crate) struct Lr {
    /// Its rules keep their ids.
    pub grammar: Grammar,
    /// To reduce by this rule is to accept.
    pub accepting: RuleId,
    pub method: Method,
    pub sets: Sets,
}

impl Lr {
    /// Adds a new start symbol and its rule.
    pub fn new(grammar: &Grammar, method: Method, meter: &mut Meter) -> Result<Self, OutOfWork> {
        let mut augmented = grammar.clone();
        augmented.start = augmented.fresh_like(grammar.start);
        let accepting = augmented.add(augmented.start, vec![grammar.start.into()]);
        Ok(Self { sets: Sets::new(&augmented, method.lookahead(), meter)?, grammar: augmented, accepting, method })
    }

    /// Without the added rule, if the grammar has such a rule of its own.
    pub fn as_given(&self) -> Option<Self> {
        let start = self.grammar.rule(self.accepting).nonterminals().next()?;
        let is_used = self.grammar.rules_by_use()[start.index()].len() > 1;
        let [accepting] = self.grammar.rules_by_head()[start.index()][..] else { return None };
        (!is_used).then(|| Self { accepting, ..self.clone() })
    }

    pub fn first_kernel(&self) -> Items {
        let ahead = Prefixes::from_iter(self.method.has_lookaheads_in_items().then(Word::new));
        Items::from([(Item { rule: self.accepting, dot: 0 }, ahead)])
    }

    pub fn is_in_kernel(&self, item: Item) -> bool {
        item.dot > 0 || item.rule == self.accepting
    }

    /// What stands after the dot.
    pub fn rest(&self, item: Item) -> &[Symbol] {
        &self.grammar.rule(item.rule).body[item.dot..]
    }

    pub fn closure(&self, mut items: Items, meter: &mut Meter) -> Result<Items, OutOfWork> {
        let mut pending: Vec<Item> = items.keys().copied().collect();
        while let Some(item) = pending.pop() {
            let [Symbol::Nonterminal(wanted), rest @ ..] = self.rest(item) else { continue };
            let ahead = match self.method.has_lookaheads_in_items() {
                true => self.sets.before(rest, &items[&item], meter)?,
                false => Prefixes::new(),
            };
            meter.charge(self.grammar.rules().len() / 8)?;
            for (rule, _) in self.grammar.numbered_rules().filter(|it| it.1.head == *wanted) {
                meter.charge(1 + ahead.len())?;
                let (added, count) = (Item { rule, dot: 0 }, items.len());
                let grows = absorb(items.entry(added).or_default(), ahead.clone());
                pending.extend((grows || items.len() > count).then_some(added));
            }
        }
        Ok(items)
    }

    /// Kernel items first, as books list them.
    pub fn in_order<'a>(&self, items: &'a Items) -> Vec<(Item, &'a Prefixes)> {
        let mut listed = Vec::from_iter(items.iter().map(|(&item, ahead)| (item, ahead)));
        listed.sort_by_key(|entry| (!self.is_in_kernel(entry.0), entry.0.rule != self.accepting));
        listed
    }

    /// For each symbol after a dot, the kernel that moving over it leads to.
    pub fn successors(&self, items: &Items) -> OrderedMap<Symbol, Items> {
        let mut kernels: OrderedMap<Symbol, Items> = OrderedMap::default();
        for (item, ahead) in self.in_order(items) {
            if let Some(&symbol) = self.rest(item).first() {
                kernels.entry(symbol).or_default().insert(Item { dot: item.dot + 1, ..item }, ahead.clone());
            }
        }
        kernels
    }

    pub fn collection(&self, meter: &mut Meter) -> Result<Collection, OutOfWork> {
        // LALR makes one state of those that differ only in lookaheads, and visits it again when they grow.
        let key = |kernel: &Items| match self.method {
            Method::Lalr => kernel.keys().map(|&item| (item, Prefixes::new())).collect(),
            _ => kernel.clone(),
        };
        let mut kernels: OrderedMap<Items, Items> = OrderedMap::default();
        kernels.insert(key(&self.first_kernel()), self.first_kernel());
        let (mut collection, mut pending) = (Collection::default(), VecDeque::from([0]));
        while let Some(state) = pending.pop_front() {
            let (items, mut edges) = (self.closure(kernels[state].clone(), meter)?, BTreeMap::new());
            meter.charge(4 * items.values().map(|ahead| 1 + ahead.len()).sum::<usize>())?;
            for (symbol, kernel) in self.successors(&items) {
                let entry = kernels.entry(key(&kernel));
                let (next, known) = (entry.index(), entry.or_default());
                let mut grows = known.is_empty();
                for (item, ahead) in kernel {
                    grows |= absorb(known.entry(item).or_default(), ahead);
                }
                pending.extend(grows.then_some(next));
                edges.insert(symbol, next);
            }
            collection.states.resize(kernels.len(), Items::new());
            collection.edges.resize(kernels.len(), BTreeMap::new());
            (collection.states[state], collection.edges[state]) = (items, edges);
        }
        Ok(collection)
    }
}
