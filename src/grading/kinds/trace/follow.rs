//! Holds a student's rows against a trace. A stack is compared as text with what is due, so it needs no blanks, and
//! its states may have any numbers.

use std::collections::BTreeMap;

use super::read::Rows;
use crate::base::Letter;
use crate::reading::notation::parsing::{Signs, state};
use crate::reading::notation::spelling::is_empty_word;
use crate::theory::grammar::Symbol;
use crate::theory::grammar::parsing::trace::{Moment, Step, Trace};

#[derive(Clone, Copy, Default)]
pub(super) struct Followed {
    /// How many moments of the trace the rows get to.
    pub reached: usize,
    pub wrong_row: Option<usize>,
    /// The wrong row, if its stack is written in some way that we do not know.
    pub unclear_row: Option<usize>,
    /// Steps that only read are left out.
    pub has_skipped: bool,
}

/// What a column shows of the stack.
#[derive(Clone, Copy, PartialEq)]
enum View {
    Symbols {
        is_top_left: bool,
    },
    States,
    /// `0 a 2 S 4`, or in pairs `(0, $) (2, a)`.
    Both {
        is_state_first: bool,
    },
}

/// It is not known which column is the stack, or how that is written. So each is tried in each [`View`], and the one
/// that gets furthest counts.
pub(super) fn follow(signs: &Signs, trace: &Trace, word: &[Letter], rows: &Rows, is_top_down: bool) -> Followed {
    let columns = || (0..rows.cells[0].len()).filter(|&column| column != rows.input_column);
    let best = |views: &[View]| {
        let walks = columns().flat_map(|column| views.iter().map(move |&view| (column, view)));
        let walks = walks.map(|(column, view)| {
            (column, Walk { signs, view, names: BTreeMap::new() }.along(trace, word, rows, column, is_top_down))
        });
        walks.rev().max_by_key(|walk| (walk.1.reached, walk.1.wrong_row.is_none(), walk.1.unclear_row.is_none()))
    };
    let symbols = best(&[false, true].map(|is_top_left| View::Symbols { is_top_left }));
    let with_states = [View::States, View::Both { is_state_first: false }, View::Both { is_state_first: true }];
    let states = best(&with_states).filter(|_| !trace[0].states.is_empty());
    match (symbols, states) {
        // Where there are two columns, both have to be right.
        (Some(one), Some(other)) if one.0 != other.0 && one.1.reached.min(other.1.reached) > 1 => {
            if (other.1.reached, other.1.wrong_row.is_none()) < (one.1.reached, one.1.wrong_row.is_none()) {
                other.1
            } else {
                one.1
            }
        }
        (one, other) => other.into_iter().chain(one).map(|walk| walk.1).max_by_key(|it| it.reached).unwrap_or_default(),
    }
}

struct Walk<'a> {
    signs: &'a Signs,
    view: View,
    /// What the student calls each state that has come up.
    names: BTreeMap<usize, String>,
}

impl Walk<'_> {
    /// Without all that only separates.
    fn squeezed(&self, text: &str) -> String {
        let is_gap = |c: char| {
            c.is_whitespace()
                || "\"_,;()[]{}<>⟨⟩·ελ".contains(c) && (c == '"' || !self.signs.is_letter(c.encode_utf8(&mut [0; 4])))
        };
        let text: String = text.chars().filter(|&c| !is_gap(c)).collect();
        let text = self.signs.without_ends(&text);
        if is_empty_word(text) || text == "-" && !self.signs.is_letter("-") {
            String::new()
        } else {
            text.replacen(&self.signs.end, "", 1)
        }
    }

    /// Those of a stack, without its states.
    fn symbols(&self, stack: &str) -> Option<Vec<Symbol>> {
        let is_state = |c: char| c.is_ascii_digit() && !self.signs.is_letter(c.encode_utf8(&mut [0; 4]));
        self.signs.form(&stack.replace(is_state, ""))
    }

    fn along(mut self, trace: &Trace, word: &[Letter], rows: &Rows, column: usize, is_top_down: bool) -> Followed {
        let mut followed = Followed::default();
        for (row, (cells, input)) in rows.cells.iter().zip(&rows.inputs).enumerate() {
            let (stack, due) = (self.squeezed(cells.get(column).unwrap_or(&"")), followed.reached);
            // A last row may say only that the word is accepted.
            let is_closing = row + 1 == rows.cells.len()
                && input.is_empty()
                && self.symbols(&stack).is_none_or(|symbols| matches!(symbols[..], [] | [Symbol::Nonterminal(_)]));
            let mut fits = |index: usize, is_whole: bool| {
                trace.get(index).is_some_and(|now| word[now.read..] == **input && self.fits(now, &stack, is_whole))
            };
            let is_after = |step: fn(Step) -> bool| due > 0 && step(trace[due - 1].next);
            let only_reads =
                |index: &usize| [*index - 1, index.saturating_sub(2)].iter().any(|&it| trace[it].next == Step::Read);
            if fits(due, true) {
                followed.reached += 1;
                continue;
            }
            // A row may be repeated, the start symbol may be pushed first, and a goto may have a row of its own.
            let takes_no_step = due > 0 && fits(due - 1, true)
                || row == 0 && is_top_down && stack.is_empty()
                || is_after(|step| matches!(step, Step::Apply(_))) && fits(due, false)
                || is_after(|step| step == Step::Accept) && is_closing;
            if takes_no_step {
                continue;
            }
            if let Some(later) = (due + 1..trace.len()).take_while(only_reads).find(|&later| fits(later, true)) {
                (followed.reached, followed.has_skipped) = (later + 1, true);
            } else {
                let is_clear = self.symbols(&stack).is_some() && due > 1 && due < trace.len();
                return Followed { wrong_row: Some(row), unclear_row: (!is_clear).then_some(row), ..followed };
            }
        }
        followed
    }

    /// If it is not `is_whole`, the state on top is still to come.
    fn fits(&mut self, now: &Moment, text: &str, is_whole: bool) -> bool {
        let mut symbols =
            Vec::from_iter(now.stack.iter().map(|&symbol| self.squeezed(self.signs.grammar.name(symbol))));
        if let View::Symbols { is_top_left } = self.view {
            is_top_left.then(|| symbols.reverse());
            return is_whole && symbols.concat() == text;
        } else if self.view == View::States {
            symbols.fill(String::new());
        }
        symbols.insert(0, String::new());
        let (mut rest, is_state_first) = (text, self.view == View::Both { is_state_first: true });
        for (height, (state, symbol)) in now.states.iter().zip(&symbols).enumerate() {
            let is_top = height + 1 == now.states.len();
            let (before, after) = if is_state_first { ("", symbol.as_str()) } else { (symbol.as_str(), "") };
            let Some(from_name) = rest.strip_prefix(before) else { return false };
            let name = match self.names.get(state) {
                _ if is_top && !is_whole => return from_name == after,
                Some(name) => name,
                None => return is_top && from_name.strip_suffix(after).is_some_and(|name| self.learns(*state, name)),
            };
            let Some(next) = from_name.strip_prefix(name.as_str()).and_then(|it| it.strip_prefix(after)) else {
                return false;
            };
            rest = next;
        }
        rest.is_empty()
    }

    /// Some leave the first state out.
    fn learns(&mut self, new: usize, name: &str) -> bool {
        let is_name = state(name).is_some() || name.is_empty() && self.names.is_empty();
        let is_free = is_name && self.names.values().all(|other| other != name);
        self.names.extend(is_free.then(|| (new, name.to_owned())));
        is_free
    }
}
