//! What a parser does with a word, step by step.

use std::collections::BTreeSet;

use super::ll::LlTable;
use super::lr::{Action, Column, LrTable};
use crate::base::{Letter, Meter, OutOfWork};
use crate::theory::grammar::{Grammar, Nonterminal, RuleId, Symbol, Tree};

/// A parser between two steps.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Moment {
    /// The top is last.
    pub stack: Vec<Symbol>,
    /// Those of an LR parser: one more than it has symbols.
    pub states: Vec<usize>,
    /// How many letters it has read.
    pub read: usize,
    pub next: Step,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Step {
    /// A match or a shift.
    Read,
    Apply(RuleId),
    Accept,
    Reject,
}

pub(crate) type Trace = Vec<Moment>;

fn window(word: &[Letter], read: usize, k: usize) -> Vec<Letter> {
    word[read..].iter().copied().take(k).collect()
}

/// A cell with several entries counts as empty.
fn only<T: Copy + Ord>(cell: Option<&BTreeSet<T>>) -> Option<T> {
    cell.filter(|cell| cell.len() == 1)?.first().copied()
}

pub(crate) fn by_ll_table(
    grammar: &Grammar,
    (table, k): (&LlTable, usize),
    word: &[Letter],
    meter: &mut Meter,
) -> Result<Trace, OutOfWork> {
    expanding(grammar, word, |top, read| only(table.0.get(&(top, window(word, read, k)))), meter)
}

/// The run of the top-down automaton that guesses this tree.
pub(crate) fn top_down(grammar: &Grammar, tree: &Tree, word: &[Letter], meter: &mut Meter) -> Result<Trace, OutOfWork> {
    let mut rules = tree.0.iter().copied();
    expanding(grammar, word, |_, _| rules.next(), meter)
}

fn expanding(
    grammar: &Grammar,
    word: &[Letter],
    mut choose: impl FnMut(Nonterminal, usize) -> Option<RuleId>,
    meter: &mut Meter,
) -> Result<Trace, OutOfWork> {
    let (mut stack, mut read, mut trace) = (vec![Symbol::from(grammar.start)], 0, Trace::new());
    loop {
        let next = match stack.last() {
            None if read == word.len() => Step::Accept,
            Some(&Symbol::Letter(letter)) if word.get(read) == Some(&letter) => Step::Read,
            Some(&Symbol::Nonterminal(top)) => choose(top, read).map_or(Step::Reject, Step::Apply),
            _ => Step::Reject,
        };
        meter.charge(1 + stack.len())?;
        trace.push(Moment { stack: stack.clone(), states: Vec::new(), read, next });
        stack.pop();
        match next {
            Step::Read => read += 1,
            Step::Apply(id) => stack.extend(grammar.rule(id).body.iter().rev()),
            Step::Accept | Step::Reject => return Ok(trace),
        }
    }
}

pub(crate) fn by_lr_table(
    grammar: &Grammar,
    (table, k): (&LrTable, usize),
    word: &[Letter],
    meter: &mut Meter,
) -> Result<Trace, OutOfWork> {
    let entry = |state: usize, column: Column| only(table.0.get(state)?.get(&column));
    let (mut now, mut trace) =
        (Moment { stack: Vec::new(), states: vec![0], read: 0, next: Step::Reject }, Trace::new());
    loop {
        let height = now.stack.len();
        // The step, how much of the stack stays, and what is pushed.
        let step = match entry(now.states[height], Column::Ahead(window(word, now.read, k))) {
            Some(Action::Enter(state)) => word.get(now.read).map(|&letter| (Step::Read, height, letter.into(), state)),
            Some(Action::Reduce(id)) => height.checked_sub(grammar.rule(id).body.len()).and_then(|kept| {
                let head = grammar.rule(id).head;
                let Action::Enter(state) = entry(now.states[kept], Column::Goto(head))? else { return None };
                Some((Step::Apply(id), kept, head.into(), state))
            }),
            Some(Action::Accept) => {
                now.next = Step::Accept;
                None
            }
            None => None,
        };
        meter.charge(1 + 2 * height)?;
        let Some((next, kept, symbol, state)) = step else {
            trace.push(now);
            return Ok(trace);
        };
        trace.push(Moment { next, ..now.clone() });
        now.stack.splice(kept.., [symbol]);
        now.states.splice(kept + 1.., [state]);
        now.read += usize::from(next == Step::Read);
    }
}

/// The run of the shift-reduce automaton that guesses this tree.
pub(crate) fn bottom_up(grammar: &Grammar, tree: &Tree, meter: &mut Meter) -> Result<Trace, OutOfWork> {
    let (mut stack, mut read, mut trace) = (Vec::new(), 0, Trace::new());
    let mut rules = tree.0.iter().copied();
    // The rules that are begun, each with how many of its symbols are on the stack.
    let mut open = Vec::from_iter(rules.next().map(|id| (id, 0)));
    while let Some((id, done)) = open.pop() {
        let rule = grammar.rule(id);
        open.extend((done < rule.body.len()).then_some((id, done + 1)));
        let (next, kept, pushed) = match rule.body.get(done) {
            Some(Symbol::Nonterminal(_)) => {
                open.extend(rules.next().map(|id| (id, 0)));
                continue;
            }
            Some(&letter) => (Step::Read, stack.len(), letter),
            None => (Step::Apply(id), stack.len() - done, rule.head.into()),
        };
        meter.charge(1 + stack.len())?;
        trace.push(Moment { stack: stack.clone(), states: Vec::new(), read, next });
        stack.splice(kept.., [pushed]);
        read += usize::from(next == Step::Read);
    }
    trace.push(Moment { stack, states: Vec::new(), read, next: Step::Accept });
    Ok(trace)
}
