//! What a text says about an automaton beside its moves: start, first stack, acceptance.

use super::raw::{is_same_name, is_state};
use super::sentences::{self, EMPTY_STACK, FINAL, FINAL_STATE, START};
use crate::base::{OrderedSet, Slice};
use crate::reading::notation::convention::LabelOrder;
use crate::reading::notation::declaration::{Declaration, Key, declarations, word_key};
use crate::reading::notation::reader::{Reader, Standing};
use crate::reading::notation::scan::{around, list_items, without_label};
use crate::reading::notation::sentence::Sentence;
use crate::reading::notation::spelling::{has_arrow, is_empty_word};
use crate::theory::automaton::Acceptance;
use crate::wording::{self as say, code, codes};

#[derive(Default)]
pub(super) struct Header<'a> {
    pub states: OrderedSet<&'a str>,
    pub starts: Vec<&'a str>,
    /// A sentence speaks of the start and of this state, but does not plainly declare it.
    pub hinted_start: Option<&'a str>,
    pub order: Option<LabelOrder>,
    pub stack: Option<&'a str>,
    pub stack_symbols: Vec<&'a str>,
    /// `None` if the text says nothing of final states.
    pub finals: Option<Vec<&'a str>>,
    pub says_empty_stack: bool,
    /// The mode is settled: by `accept:`, or in so many words.
    pub says_final_state: bool,
}

const FILLERS: &[&str] = &["by", "with", "both", "durch", "mit", "per", "&", "+", "none", "keine", "-"];

/// The declarations of a line. Some tools write `initial q0`, without a colon.
pub(super) fn declarations_in(line: &str) -> Vec<Declaration<'_>> {
    let mut found = declarations(line);
    found.retain(|declaration| declaration.key != Key::Rules || declaration.value.is_empty());
    // `q0 = start state` and `q0: reads the a` speak of `q0`, and name no other state.
    let is_description = |found: &Declaration| {
        found
            .value
            .split_whitespace()
            .any(|word| word.len() > 4 && !word.contains(|c: char| c.is_ascii_digit() || c == '_'))
            || found.value.contains(' ')
    };
    found.retain(|found| {
        found.is_spelled_out || !matches!(found.key, Key::Start | Key::InitialStack) || !is_description(found)
    });
    for found in found.iter_mut().filter(|found| found.key == Key::InitialStack) {
        found.value = ["initially ", "anfangs ", "starts with "]
            .iter()
            .find_map(|lead| found.value.strip_prefix(lead))
            .unwrap_or(found.value);
        if found.value.starts_with('{') && found.value.len() > 2 && found.value.ends_with('}')
            || found.value.contains(", ")
        {
            found.key = Key::StackSymbols;
        }
    }
    let has_arrow = has_arrow(line);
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

/// What stands before and after the first of `phrases` that a text holds.
fn split_phrase<'t>(text: &'t str, phrases: &[&str]) -> Option<[&'t str; 2]> {
    let sentence = Sentence::new(text);
    let place = sentence.places(phrases).next()?;
    Some(around(text, sentence.source(place)).into())
}

impl<'a> Header<'a> {
    pub fn declare(&mut self, declaration: Declaration<'a>, reader: &mut Reader<'a>) {
        let Declaration { key, source, .. } = declaration;
        let (value, _) =
            reader.prose().split_remark(declaration.value, |_| key == Key::States || key == Key::StackSymbols);
        let items = || list_items(value.trim_end_matches('.'));
        match key {
            Key::States => self.states.extend(list_items(declaration.value).into_iter().filter(|name| is_state(name))),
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
                self.stack = Some(if ["empty", "leer"].contains(&value) { value.part(..0) } else { value })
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
                let is_plain_key = source.split_once(':').is_some_and(|sides| sides.0 == "accept");
                self.says_final_state |= !names.is_empty() && is_mode || is_plain_key && !is_mode;
                if !names.is_empty() || !is_mode {
                    self.finals.get_or_insert_default().extend(names);
                }
            }
            Key::Letters | Key::Nonterminals | Key::Rules => {}
        }
    }

    /// The state names that are known before the moves are read.
    pub fn known_states(&self, tuple: &[&'a str]) -> OrderedSet<&'a str> {
        let listed = tuple.first().copied().filter(|set| set.starts_with('{'));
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
    pub fn add_tuple(
        &mut self,
        components: &[&'a str],
        is_used: impl Fn(&str) -> bool,
        is_stacked: impl Fn(&str) -> bool,
    ) {
        if components.is_empty() {
            return;
        }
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
                // Where the sets are spelled out, these are no placeholders, though no move has them.
                None if !has_start && sets[0].starts_with('{') && is_state(component) && self.starts.is_empty() => {
                    (has_start, self.starts) = (true, vec![component]);
                }
                None if has_start && self.stack_symbols.contains(&component) => {
                    self.stack = self.stack.or(Some(component))
                }
                None => has_start = true,
            }
        }
    }

    /// Adds what remarks such as `q2 (final)` or `accepts by empty stack` declare. Where that goes against a
    /// declaration, either may be meant.
    ///
    /// `is_given` says whether a stack symbol must be there from the start.
    pub fn add_remarks(
        &mut self,
        remarks: &[&'a str],
        is_state: &dyn Fn(&str) -> bool,
        is_given: &dyn Fn(&str) -> bool,
        reader: &mut Reader<'a>,
    ) {
        let said: Vec<Sentence> = remarks.iter().copied().flat_map(Sentence::all_in).collect();
        let [starts, finals] = [START, FINAL].map(|role| {
            let named: OrderedSet<&str> = said.iter().flat_map(|it| sentences::states(it, role, is_state)).collect();
            named.into_iter().collect::<Vec<_>>()
        });
        starts.iter().chain(&finals).for_each(|name| reader.uses(name));
        let hinted = |role| said.iter().find_map(|it| sentences::hinted_state(it, role, is_state));
        let in_formula = said.iter().find_map(|sentence| {
            let opening = sentence.places(&["f|e =|:= {"]).next()?;
            let closing = (opening.end..sentence.len()).find(|&index| sentence.is(index, "}"))?;
            Some(list_items(sentence.source(opening.end - 1..closing + 1)))
        });
        self.finals = self.finals.take().or(in_formula);
        self.add_finals(finals, hinted(FINAL), reader);
        self.hinted_start = hinted(START).filter(|_| self.starts.is_empty() && starts.is_empty());
        self.add_start(starts, reader);

        let has_finals = self.finals.as_ref().is_some_and(|finals| !finals.is_empty());
        let mode = said.iter().rev().find_map(|sentence| sentences::acceptance(sentence, has_finals));
        if let Some(mode) = mode.filter(|_| !self.says_empty_stack) {
            let is_descriptive =
                mode != Acceptance::FinalState && has_finals && reader.falls_back(say::doubt_acceptance(), None);
            self.says_empty_stack = mode != Acceptance::FinalState && !is_descriptive;
            self.says_final_state = has_finals && (mode != Acceptance::EmptyStack || is_descriptive)
                || self.says_final_state && !has_finals;
        }
        self.stack = self.stack.or_else(|| said.iter().find_map(|sentence| sentences::bottom(sentence, is_given)));
    }

    fn add_finals(&mut self, named: Vec<&'a str>, hinted: Option<&'a str>, reader: &mut Reader<'a>) {
        if self.finals.is_none() && !named.is_empty() && !self.says_empty_stack {
            reader.note(say::assumed_final_states(codes(&named)), named[0]);
            self.finals = Some(named.clone());
        }
        let named = named.into_iter().map(|name| (name, Standing::Open));
        for (name, standing) in named.chain(hinted.map(|name| (name, Standing::Fallback))) {
            let is_new = !self.says_empty_stack && !self.finals.iter().flatten().any(|known| is_same_name(known, name));
            if is_new && reader.choose(standing, 2, say::doubt_final(code(name)), None) == 1 {
                self.finals.get_or_insert_default().push(name);
            }
        }
    }

    fn add_start(&mut self, named: Vec<&'a str>, reader: &mut Reader<'a>) {
        for name in named {
            let is_known = self.starts.iter().any(|known| is_same_name(known, name));
            if self.starts.is_empty() {
                reader.note(say::assumed_start_state(code(name)), name);
                self.starts = vec![name];
            } else if !is_known && reader.choose(Standing::Open, 2, say::doubt_start_state(code(name)), None) == 1 {
                self.starts = vec![name];
            }
        }
    }
}
