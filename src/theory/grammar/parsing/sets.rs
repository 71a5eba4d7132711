//! FIRST and FOLLOW, for any lookahead.

use std::collections::BTreeSet;

use crate::base::{Meter, OutOfWork, Word};
use crate::theory::grammar::{Grammar, Nonterminal, Rule, Symbol};

/// Words of at most k letters. A shorter one is all that there is: the input, or what is derived, ends after it.
pub(crate) type Prefixes = BTreeSet<Word>;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Sets {
    pub k: usize,
    /// By nonterminal.
    pub first: Vec<Prefixes>,
    pub follow: Vec<Prefixes>,
}

fn nothing_more() -> Prefixes {
    Prefixes::from([Word::new()])
}

/// Returns whether the set grew.
pub(super) fn absorb(set: &mut Prefixes, more: Prefixes) -> bool {
    let before = set.len();
    set.extend(more);
    set.len() > before
}

impl Sets {
    pub fn empty(grammar: &Grammar, k: usize) -> Self {
        let none = vec![Prefixes::new(); grammar.nonterminal_count()];
        Self { k, first: none.clone(), follow: none }
    }

    /// By rounds over all rules, useless ones too.
    pub fn new(grammar: &Grammar, k: usize, meter: &mut Meter) -> Result<Self, OutOfWork> {
        let mut sets = Self::empty(grammar, k);
        sets.grow_first(grammar, |_| true, meter)?;
        sets.grow_follow(grammar, |_| true, meter)?;
        Ok(sets)
    }

    /// What one FIRST set has to be, if the others are as they stand here.
    pub fn implied_first(&self, grammar: &Grammar, one: Nonterminal, meter: &mut Meter) -> Result<Prefixes, OutOfWork> {
        let mut sets = self.copy(meter)?;
        sets.first[one.index()].clear();
        sets.grow_first(grammar, |head| head == one, meter)?;
        Ok(sets.first.swap_remove(one.index()))
    }

    pub fn implied_follow(
        &self,
        grammar: &Grammar,
        one: Nonterminal,
        meter: &mut Meter,
    ) -> Result<Prefixes, OutOfWork> {
        let mut sets = self.copy(meter)?;
        sets.follow[one.index()].clear();
        sets.grow_follow(grammar, |used| used == one, meter)?;
        Ok(sets.follow.swap_remove(one.index()))
    }

    fn copy(&self, meter: &mut Meter) -> Result<Self, OutOfWork> {
        meter.charge(self.first.iter().chain(&self.follow).map(|set| 1 + set.len()).sum()).map(|()| self.clone())
    }

    fn grow_first(
        &mut self,
        grammar: &Grammar,
        is_open: impl Fn(Nonterminal) -> bool,
        meter: &mut Meter,
    ) -> Result<(), OutOfWork> {
        let mut grows = true;
        while std::mem::take(&mut grows) {
            for rule in grammar.rules().filter(|rule| is_open(rule.head)) {
                let found = self.first_of(&rule.body, meter)?;
                grows |= absorb(&mut self.first[rule.head.index()], found);
            }
        }
        Ok(())
    }

    fn grow_follow(
        &mut self,
        grammar: &Grammar,
        is_open: impl Fn(Nonterminal) -> bool,
        meter: &mut Meter,
    ) -> Result<(), OutOfWork> {
        self.follow[grammar.start.index()].extend(is_open(grammar.start).then(Word::new));
        let mut grows = true;
        while std::mem::take(&mut grows) {
            for Rule { head, body } in grammar.rules() {
                meter.charge(1 + body.len())?;
                for (place, symbol) in body.iter().enumerate() {
                    if let Some(used) = symbol.nonterminal().filter(|&used| is_open(used)) {
                        let found = self.before(&body[place + 1..], &self.follow[head.index()], meter)?;
                        grows |= absorb(&mut self.follow[used.index()], found);
                    }
                }
            }
        }
        Ok(())
    }

    pub fn first_of(&self, form: &[Symbol], meter: &mut Meter) -> Result<Prefixes, OutOfWork> {
        self.before(form, &nothing_more(), meter)
    }

    /// The lookaheads on which a top-down parser applies a rule.
    pub fn predicting(&self, rule: &Rule, meter: &mut Meter) -> Result<Prefixes, OutOfWork> {
        self.before(&rule.body, &self.follow[rule.head.index()], meter)
    }

    /// What can come first in `form`, if one of `then` comes after it.
    pub fn before(&self, form: &[Symbol], then: &Prefixes, meter: &mut Meter) -> Result<Prefixes, OutOfWork> {
        let mut found = nothing_more();
        for &symbol in form {
            if found.iter().all(|word| word.len() >= self.k) {
                return Ok(found);
            }
            found = match symbol {
                Symbol::Letter(letter) => self.joined(found, &Prefixes::from([vec![letter]]), meter)?,
                Symbol::Nonterminal(used) => self.joined(found, &self.first[used.index()], meter)?,
            };
        }
        self.joined(found, then, meter)
    }

    fn joined(&self, heads: Prefixes, tails: &Prefixes, meter: &mut Meter) -> Result<Prefixes, OutOfWork> {
        let (mut whole, short): (Prefixes, Prefixes) = heads.into_iter().partition(|word| word.len() >= self.k);
        meter.charge(1 + whole.len() + short.len() * tails.len())?;
        for head in &short {
            whole.extend(tails.iter().map(|tail| head.iter().chain(tail).copied().take(self.k).collect()));
        }
        Ok(whole)
    }
}
