//! Simulation: each rule of the part can be replayed in the whole, by any number of its rules.
//!
//! Each nonterminal of the part has a set of stand-ins in the whole, at first all. A stand-in is struck out unless,
//! for every body, it derives that body with stand-ins in place of the nonterminals. It also stays if that holds once
//! one nonterminal of the body is replaced by each of its own bodies. When nothing more is struck out, a nonterminal's
//! words are words of all its stand-ins, by induction on the height of their trees in the part.

use super::Inclusion;
use crate::base::{Meter, OrderedSet, OutOfWork};
use crate::theory::grammar::{Grammar, Nonterminal, Positions, RuleId, Symbol, analysis, transform};

const LOOK_UPS_PER_STEP: usize = 8;

pub(super) fn holds(inclusion: Inclusion, meter: &mut Meter) -> Result<bool, OutOfWork> {
    let (part, whole) = (&transform::reduce(inclusion.part), &transform::reduce(inclusion.whole));
    meter.charge(
        part.size() + whole.size() + part.nonterminal_count() * whole.nonterminal_count() / LOOK_UPS_PER_STEP,
    )?;
    let (rules, users) = (part.rules_by_head(), part.rules_by_use());
    let mut replay = Replay::new(whole, part.nonterminal_count());
    let mut pending: OrderedSet<RuleId> = part.numbered_rules().map(|(id, _)| id).collect();
    while let Some(id) = pending.pop() {
        let rule = part.rule(id);
        let mut failing = replay.failing(replay.stand_ins[rule.head.index()].clone(), &rule.body, meter)?;
        for (place, symbol) in rule.body.iter().enumerate() {
            let Symbol::Nonterminal(unfolded) = *symbol else { continue };
            let mut saved = failing.clone();
            for &inner in &rules[unfolded.index()] {
                let form = [&rule.body[..place], &part.rule(inner).body, &rule.body[place + 1..]].concat();
                let lost = replay.failing(saved.clone(), &form, meter)?;
                saved.retain(|one| lost.binary_search(one).is_err());
            }
            failing.retain(|one| saved.binary_search(one).is_err());
        }
        if !failing.is_empty() {
            replay.stand_ins[rule.head.index()].retain(|one| failing.binary_search(one).is_err());
            if !replay.stand_ins[part.start.index()].contains(&whole.start) {
                return Ok(false);
            }
            // Every rule that may have relied on them, directly or after unfolding, is checked again.
            for &user in &users[rule.head.index()] {
                pending.extend(&users[part.rule(user).head.index()]);
                meter.charge(users[part.rule(user).head.index()].len())?;
            }
            pending.extend(&users[rule.head.index()]);
        }
    }
    Ok(true)
}

/// Parses forms of the part with the rules of the whole.
struct Replay<'a> {
    whole: &'a Grammar,
    nullable: Vec<Nonterminal>,
    /// By nonterminal of the whole, and after those by letter: the rules whose bodies can begin with it.
    begun: Vec<Vec<RuleId>>,
    /// By nonterminal of the part, in rising order.
    stand_ins: Vec<Vec<Nonterminal>>,
}

impl<'a> Replay<'a> {
    fn new(whole: &'a Grammar, count: usize) -> Self {
        let nullable = analysis::nullable(whole);
        let mut replay = Self {
            whole,
            nullable: whole.nonterminals().filter(|&one| nullable.contains(one)).collect(),
            begun: vec![Vec::new(); whole.nonterminal_count() + whole.alphabet.len()],
            stand_ins: vec![whole.nonterminals().collect(); count],
        };
        for (id, rule) in whole.numbered_rules() {
            for &symbol in analysis::leading(&rule.body, &nullable) {
                let index = replay.index(symbol);
                replay.begun[index].push(id);
            }
        }
        replay
    }

    fn index(&self, symbol: Symbol) -> usize {
        match symbol {
            Symbol::Nonterminal(one) => one.index(),
            Symbol::Letter(letter) => self.whole.nonterminal_count() + letter.index(),
        }
    }

    /// Those of the candidates that are not seen to derive the form.
    fn failing(
        &self,
        mut candidates: Vec<Nonterminal>,
        form: &[Symbol],
        meter: &mut Meter,
    ) -> Result<Vec<Nonterminal>, OutOfWork> {
        let width = form.len() + 1;
        if candidates.is_empty() || width > Positions::BITS as usize {
            return Ok(candidates);
        }
        // By start and symbol, where a stretch of the form that the symbol derives can end.
        let mut ends: Vec<Vec<Positions>> = vec![vec![0; self.begun.len()]; width];
        let mut look_ups = width * self.begun.len() / 16;
        for start in (0..width).rev() {
            self.nullable.iter().for_each(|one| ends[start][one.index()] = 1 << start);
            let mut grown: Vec<usize> = match form.get(start) {
                Some(Symbol::Nonterminal(one)) => self.stand_ins[one.index()].iter().map(|one| one.index()).collect(),
                Some(&letter) => Vec::from_iter(Some(self.index(letter)).filter(|&index| index < self.begun.len())),
                None => Vec::new(),
            };
            grown.iter().for_each(|&index| ends[start][index] |= 2 << start);
            while let Some(index) = grown.pop() {
                for rule in self.begun[index].iter().map(|&id| self.whole.rule(id)) {
                    let reached = rule.body.iter().try_fold(1 << start, |from: Positions, &symbol| {
                        look_ups += width - start;
                        let starts = (start..width).filter(|position| from >> position & 1 == 1);
                        Some(starts.fold(0, |all, position| all | ends[position][self.index(symbol)]))
                            .filter(|&all| all != 0)
                    });
                    let known = &mut ends[start][rule.head.index()];
                    if let Some(reached) = reached.filter(|reached| reached & !*known != 0) {
                        *known |= reached;
                        grown.push(rule.head.index());
                    }
                }
            }
            meter.charge(1 + std::mem::take(&mut look_ups) / LOOK_UPS_PER_STEP)?;
        }
        candidates.retain(|one| ends[0][one.index()] >> form.len() == 0);
        Ok(candidates)
    }
}
