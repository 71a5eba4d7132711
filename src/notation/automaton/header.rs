//! What a text says about an automaton beside its moves: start, first stack, acceptance.

use super::moves::is_state;
use crate::base::OrderedSet;
use crate::notation::declaration::{Declaration, Key, declarations, tuple, word_key};
use crate::notation::reader::Reader;
use crate::notation::scan::{is_name_char, list_items, without_label};
use crate::notation::spelling::{ARROWS, is_empty_word};
use crate::wording::{self as say, codes};

#[derive(Default)]
pub(super) struct Header<'a> {
    pub states: OrderedSet<&'a str>,
    pub starts: Vec<&'a str>,
    pub stack: Option<&'a str>,
    pub stack_symbols: Vec<&'a str>,
    /// `None` if the text says nothing of final states.
    pub finals: Option<Vec<&'a str>>,
    pub says_empty_stack: bool,
    /// The mode is settled: by `accept:`, or in so many words.
    pub says_final_state: bool,
}

const EMPTY_STACK: &[&str] =
    &["empty stack", "empty-stack", "empty store", "null stack", "leerer keller", "leerem keller", "leeren keller"];
const FINAL_STATE: &[&str] = &["final states", "final state", "accepting state", "endzustand"];
const FILLERS: &[&str] = &["by", "with", "both", "durch", "mit", "per", "&", "+", "none", "keine", "-"];

/// The declarations of a line. Some tools write `initial q0`, without a colon.
pub(super) fn declarations_in(line: &str) -> Vec<Declaration<'_>> {
    let mut found = declarations(line);
    found.retain(|declaration| declaration.key != Key::Rules || declaration.value.is_empty());
    let has_arrow = ARROWS.iter().any(|arrow| line.contains(arrow));
    let source = without_label(line).trim_end();
    let bare = source.split_once(' ').filter(|_| found.is_empty() && !has_arrow).and_then(|(name, value)| {
        let key = word_key(name).filter(|key| matches!(key, Key::Start | Key::Accept | Key::States))?;
        let is_indexed =
            |name: &&str| is_state(name) && (name.chars().count() == 1 || name.contains(|c: char| c.is_ascii_digit()));
        let is_move = value.split_whitespace().count() >= 2
            && key != Key::States
            && !value.contains(',')
            && value.split_whitespace().any(|name| name.chars().count() == 1);
        (list_items(value).iter().all(is_indexed) && !is_move).then_some(Declaration {
            key,
            is_spelled_out: true,
            value,
            source,
        })
    });
    found.into_iter().filter(|_| !has_arrow).chain(bare).collect()
}

/// `text` without the first of `phrases` that it holds, in any case.
fn split_phrase<'t>(text: &'t str, phrases: &[&str]) -> Option<[&'t str; 2]> {
    let lower = text.to_ascii_lowercase();
    phrases.iter().find_map(|phrase| lower.find(phrase).map(|start| [&text[..start], &text[start + phrase.len()..]]))
}

impl<'a> Header<'a> {
    pub fn declare(&mut self, declaration: Declaration<'a>, reader: &mut Reader<'a>) {
        let Declaration { key, source, .. } = declaration;
        let (value, _) =
            reader.prose().split_remark(declaration.value, |_| key == Key::States || key == Key::StackSymbols);
        let items = || list_items(value.trim_end_matches('.'));
        match key {
            Key::States => self.states.extend(items()),
            Key::StackSymbols => {
                self.stack_symbols.extend(if value.starts_with('{') && value.len() > 2 || value.contains(", ") {
                    items()
                } else {
                    value.split_whitespace().collect()
                })
            }
            Key::Start if value.is_empty() => reader.error(say::empty_declaration(), source),
            Key::Start if !self.starts.is_empty() && self.starts != items() => {
                reader.error(say::conflicting_declaration(), source)
            }
            Key::Start => self.starts = items(),
            Key::InitialStack if self.stack.is_some_and(|stack| stack != value) => {
                reader.error(say::conflicting_declaration(), source)
            }
            Key::InitialStack => {
                self.stack = Some(if ["empty", "leer"].contains(&value) { &value[..0] } else { value })
            }
            Key::Accept => {
                let value = declaration.value.trim_end_matches('.');
                let mut parts = vec![value];
                for (phrases, said) in
                    [(EMPTY_STACK, &mut self.says_empty_stack), (FINAL_STATE, &mut self.says_final_state)]
                {
                    if let Some((index, sides)) =
                        parts.iter().enumerate().find_map(|(index, part)| Some((index, split_phrase(part, phrases)?)))
                    {
                        *said = true;
                        parts.splice(index..=index, sides);
                    }
                }
                let is_mode = parts.len() > 1;
                let parts = parts.into_iter().map(|part| reader.prose().split_remark(part, |_| true).0);
                let names = parts
                    .flat_map(|part| list_items(part.split(" (").next().unwrap_or(part)))
                    .map(|name| name.trim_matches(['(', ')', ':']));
                let names: Vec<&str> =
                    names.filter(|name| !name.is_empty() && !FILLERS.contains(name) && !is_empty_word(name)).collect();
                self.says_final_state |=
                    !names.is_empty() && (source.starts_with("accept:") || is_mode) || source == "accept:";
                if !names.is_empty() || !is_mode {
                    self.finals.get_or_insert_default().extend(names);
                }
            }
            Key::Letters | Key::Nonterminals | Key::Rules => {}
        }
    }

    /// The state names that are known before the moves are read.
    pub fn known_states(&self, frame: &'a str) -> OrderedSet<&'a str> {
        let listed = tuple(frame, 5..=7).map(|components| components[0]).filter(|set| set.starts_with('{'));
        let finals = self.finals.iter().flatten();
        self.states
            .iter()
            .chain(&self.starts)
            .chain(finals)
            .copied()
            .chain(listed.into_iter().flat_map(list_items))
            .collect()
    }

    /// Fills gaps from `(Q, Σ, Γ, δ, q0, Z, F)` or one of its relatives. Books order the last
    /// components differently, so each is told by what it is.
    pub fn add_tuple(&mut self, frame: &'a str, is_used: impl Fn(&str) -> bool, is_stacked: impl Fn(&str) -> bool) {
        let Some(components) = tuple(frame, 5..=7) else { return };
        let (sets, tail) = components.split_at(if components.len() == 5 { 3 } else { 4 });
        if sets.len() == 4 && sets[2].starts_with('{') {
            self.stack_symbols.extend(list_items(sets[2]));
        }
        let mut has_start = false;
        for &component in tail {
            let is_set = component.starts_with(['{', '∅']);
            let states = Some(list_items(component)).filter(|items| {
                (is_set || is_used(component)) && items.iter().all(|item| is_used(item) || is_set && has_start)
            });
            match states {
                Some(states) if !has_start => {
                    has_start = true;
                    if self.starts.is_empty() {
                        self.starts = states;
                    }
                }
                _ if !is_set
                    && is_stacked(component)
                    && (states.is_none() || self.stack.is_none() && tail.len() == 3) =>
                {
                    self.stack = self.stack.or(Some(component));
                }
                Some(states) => drop(self.finals.get_or_insert(states)),
                None => has_start = true,
            }
        }
    }

    /// Fills gaps from remarks such as `q2 (final)` or `accepts by empty stack`.
    pub fn add_remarks(&mut self, remarks: &[&'a str], is_used: impl Fn(&str) -> bool, reader: &mut Reader<'a>) {
        let called = |words: &[&str]| -> Vec<&'a str> {
            let clauses = remarks.iter().flat_map(|remark| remark.split([';', '.']));
            let fitting = clauses.filter(|clause| split_phrase(clause, words).is_some());
            let named = fitting.map(|clause| {
                clause.split(|c| !is_name_char(c)).filter(|name| is_used(name)).collect::<OrderedSet<_>>()
            });
            named.filter(|states| states.len() == 1).flatten().collect::<OrderedSet<_>>().into_iter().collect()
        };
        if self.finals.is_none() && !self.says_empty_stack {
            let finals = called(&["final", "accepting", "accept state", "endzust", "akzeptierend"]);
            if finals.is_empty() {
                return self.add_start_remark(called(&["start", "initial", "anfangsz"]), reader);
            }
            reader.note(say::assumed_final_states(codes(&finals)), finals[0]);
            self.finals = Some(finals);
        }
        if !self.says_final_state
            && !self.says_empty_stack
            && remarks.iter().any(|remark| {
                split_phrase(remark, EMPTY_STACK).is_some() && split_phrase(remark, &["accept", "akzept"]).is_some()
            })
        {
            self.says_empty_stack = self.finals.as_ref().is_none_or(Vec::is_empty);
        }
        self.add_start_remark(called(&["start", "initial", "anfangsz"]), reader);
    }

    fn add_start_remark(&mut self, named: Vec<&'a str>, reader: &mut Reader<'a>) {
        if let ([], &[start]) = (&self.starts[..], &named[..]) {
            reader.note(say::assumed_start_state(say::code(start)), start);
            self.starts = named;
        }
    }
}
