//! A student's item sets beside the right ones, however they are numbered.

use super::say;
use crate::base::OrderedSet;
use crate::grading::kinds::parsers::{LrParser, Tally, states};
use crate::reading::notation::parsing::{Listing, Signs};
use crate::theory::grammar::parsing::{self, Collection, Items, Prefixes};
use crate::wording::{Message, code};

pub(super) struct Comparison<'a> {
    signs: &'a Signs,
    pub parser: &'a LrParser,
    pub listing: Listing,
    /// For each right state, the student's that is most like it.
    partners: Vec<Option<usize>>,
    own: Collection,
}

impl<'a> Comparison<'a> {
    pub fn new(signs: &'a Signs, parser: &'a LrParser, listing: &Listing) -> Self {
        let (lr, listing) = (&parser.lr, states::tidied(&parser.lr, listing));
        let own = states::collection(lr, &listing);
        let kernels = |all: &Collection| Vec::from_iter(all.states.iter().map(|items| states::kernel(lr, items)));
        let (due, given) = (kernels(&parser.collection), kernels(&own));
        let mut pairs = Vec::new();
        for (right, listed) in (0..due.len()).flat_map(|right| (0..given.len()).map(move |listed| (right, listed))) {
            let of_kernels = states::likeness(&due[right], &given[listed]);
            let of_all = || states::likeness(&parser.collection.states[right], &own.states[listed]);
            pairs.extend((of_kernels > 0.0).then(|| (2.0 * of_kernels + of_all(), right, listed)));
        }
        pairs.sort_by(|a, b| b.0.total_cmp(&a.0));
        let (mut partners, mut is_taken) = (vec![None; due.len()], vec![false; given.len()]);
        for (_, right, listed) in pairs {
            if partners[right].is_none() && !std::mem::replace(&mut is_taken[listed], true) {
                partners[right] = Some(listed);
            }
        }
        Self { signs, parser, listing, partners, own }
    }

    pub fn name(&self, listed: usize) -> String {
        self.listing.states[listed].name.as_ref().map_or(format!("I{listed}"), |name| format!("I{name}"))
    }

    fn right_one(&self, listed: usize) -> Option<usize> {
        self.partners.iter().position(|&partner| partner == Some(listed))
    }

    fn is_right(&self, listed: usize) -> bool {
        self.listing.states[listed].strangers.is_empty()
            && self
                .right_one(listed)
                .is_some_and(|right| self.parser.collection.states[right] == self.own.states[listed])
    }

    pub fn has_only_kernels(&self) -> bool {
        let is_kernel = |(due, partner): (&Items, &Option<usize>)| {
            partner.is_some_and(|it| [due, &states::kernel(&self.parser.lr, due)].contains(&&self.own.states[it]))
        };
        let has_closure = |items: &Items| items.keys().any(|&item| !self.parser.lr.is_in_kernel(item));
        self.parser.collection.states.iter().zip(&self.partners).all(is_kernel)
            && self.own.states.len() == self.partners.len()
            && !self.own.states.iter().skip(1).any(has_closure)
            && self.parser.collection.states.iter().skip(1).filter(|items| has_closure(items)).count() > 1
    }

    /// Whether a state is what the transitions from the student's wrong states yield.
    fn follows(&self, listed: usize) -> bool {
        let (lr, own) = (&self.parser.lr, &self.own);
        let (mut merged, mut kernels) = (Items::new(), Vec::new());
        for (from, edges) in own.edges.iter().enumerate() {
            for (symbol, _) in edges.iter().filter(|edge| *edge.1 == listed) {
                let kernel = lr.successors(&own.states[from]).swap_remove(symbol).unwrap_or_default();
                kernel.iter().for_each(|(&item, ahead)| merged.entry(item).or_default().extend(ahead.iter().cloned()));
                kernels.extend((from != listed && !self.is_right(from)).then_some(kernel));
            }
        }
        kernels.extend((!kernels.is_empty()).then_some(merged));
        let meter = &mut parsing::allowance();
        self.listing.states[listed].strangers.is_empty()
            && !own.states[..listed].contains(&own.states[listed])
            && kernels.into_iter().any(|kernel| lr.closure(kernel, meter).as_ref() == Ok(&own.states[listed]))
    }

    pub fn states(&self) -> Tally {
        let (due, mut tally) = (&self.parser.collection, Tally::default());
        for (right, partner) in self.partners.iter().enumerate() {
            let ways =
                due.edges.iter().enumerate().flat_map(|(from, edges)| edges.iter().map(move |edge| (from, edge)));
            let mut ways =
                ways.filter(|way| *way.1.1 == right).filter_map(|(from, edge)| Some((self.partners[from]?, *edge.0)));
            match *partner {
                Some(listed) if self.is_right(listed) => tally.right(),
                Some(listed) if self.follows(listed) => tally.inherited(|| self.difference(listed, &due.states[right])),
                Some(listed) => tally.wrong(|| self.difference(listed, &due.states[right])),
                None if right == 0 => tally.wrong(say::start_state_missing),
                None => {
                    match ways.find(|way| self.parser.lr.successors(&self.own.states[way.0]).contains_key(&way.1)) {
                        Some((from, symbol)) => tally
                            .wrong(|| say::state_missing(code(self.name(from)), code(self.signs.show_symbol(symbol)))),
                        None => tally.unearned(1),
                    }
                }
            }
        }
        for listed in (0..self.own.states.len()).filter(|&listed| self.right_one(listed).is_none()) {
            let twin =
                (0..self.own.states.len()).find(|&it| it != listed && self.own.states[it] == self.own.states[listed]);
            let why = || match twin {
                Some(twin) => say::state_repeated(code(self.name(listed)), code(self.name(twin))),
                None => say::state_extra(code(self.name(listed))),
            };
            if self.follows(listed) { tally.inherited(why) } else { tally.wrong(why) }
        }
        tally
    }

    fn difference(&self, listed: usize, due: &Items) -> Message {
        let (lr, given, state) = (&self.parser.lr, &self.own.states[listed], code(self.name(listed)));
        let show = |item| code(self.signs.show_item(item, &Prefixes::new(), 1));
        let lacking = lr.in_order(due).into_iter().map(|entry| entry.0).find(|item| !given.contains_key(item));
        if let Some(stranger) = self.listing.states[listed].strangers.first() {
            return say::item_of_no_rule(state, code(stranger));
        } else if let Some(item) = lacking {
            let head = code(lr.grammar.name(lr.grammar.rule(item.rule).head));
            return if lr.is_in_kernel(item) {
                say::kernel_lacks(state, show(item))
            } else {
                say::closure_lacks(state, show(item), head)
            };
        } else if let Some(&item) = given.keys().find(|item| !due.contains_key(item)) {
            return say::item_extra(state, show(item));
        }
        let ahead = |word: &Vec<_>| code(self.signs.show_ahead(word, lr.method.lookahead()));
        let differing = lr.in_order(due).into_iter().find_map(|(item, due)| {
            let lacking = due
                .difference(&given[&item])
                .next()
                .map(|word| say::lookahead_lacking(&state, show(item), ahead(word)));
            lacking
                .or_else(|| Some(say::lookahead_extra(&state, show(item), ahead(given[&item].difference(due).next()?))))
        });
        differing.unwrap_or_else(|| say::state_extra(&state))
    }

    /// Many state only the transition by which each state is found. More than those, and not all, is odd.
    pub fn lacks_transitions(&self) -> bool {
        let stated = OrderedSet::from_iter(&self.listing.edges).len();
        (self.partners.len()..self.parser.collection.edges.iter().map(|edges| edges.len()).sum()).contains(&stated)
    }

    /// Those that the student states, between states that are right.
    pub fn transitions(&self) -> Tally {
        let named = |name: &String| states::position(&self.listing, name);
        let mut tally = Tally::default();
        for (from, symbol, to) in &self.listing.edges {
            let Some(right) = named(from).filter(|&from| self.is_right(from)).and_then(|from| self.right_one(from))
            else {
                continue;
            };
            let due = self.parser.collection.edges[right].get(symbol).map(|&next| self.partners[next]);
            match due {
                Some(None) => {}
                Some(due) if due == named(to) => tally.right(),
                _ => tally.wrong(|| {
                    let [from, to] = [from, to].map(|name| code(format_args!("I{name}")));
                    say::transition_wrong(from, code(self.signs.show_symbol(*symbol)), to)
                }),
            }
        }
        tally
    }
}
