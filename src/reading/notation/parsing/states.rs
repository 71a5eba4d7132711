//! Sets of LR items under the names of their states, and the transitions between them.

use super::Found;
use super::item::DOTS;
use super::lr_table::{state, state_at};
use super::rules::{Clause, Head, clauses};
use super::signs::Signs;
use crate::base::{OrderedMap, Slice};
use crate::reading::notation::answer::grid::{is_ruling, split};
use crate::reading::notation::reader::Reader;
use crate::reading::notation::scan::without_label;
use crate::reading::notation::spelling::{empty_word_at, is_empty_word};
use crate::theory::grammar::Symbol;
use crate::theory::grammar::parsing::{Item, Items, Method, Prefixes};

#[derive(Clone, Default)]
pub(crate) struct ListedState {
    pub name: Option<String>,
    pub items: Items,
    /// Items of rules that the grammar does not have.
    pub strangers: Vec<String>,
}

#[derive(Default)]
pub(crate) struct Listing {
    pub states: Vec<ListedState>,
    /// By the names of states.
    pub edges: Vec<(String, Symbol, String)>,
}

struct Scanner<'a, 's> {
    signs: &'s Signs,
    method: Method,
    found: Found<'a, Listing>,
    /// By column of a table, the state that is being listed there.
    open: OrderedMap<usize, usize>,
    /// The state that the next items belong to, if it has none yet.
    announced: Option<usize>,
    /// The transition that leads to the latest state, while that has no name.
    arrival: Option<(String, Symbol)>,
    last_item: Option<(usize, Item)>,
}

pub(super) fn take<'a>(
    reader: &mut Reader<'a>,
    lines: &mut Vec<&'a str>,
    signs: &Signs,
    method: Method,
) -> Found<'a, Listing> {
    let mut scanner = Scanner {
        signs,
        method,
        found: Found::default(),
        open: OrderedMap::default(),
        announced: None,
        arrival: None,
        last_item: None,
    };
    if !lines.iter().any(|line| signs.has_item(line)) {
        return scanner.found;
    }
    lines.retain(|&line| {
        // Sets without names are told apart by blank lines.
        if is_ruling(line) && scanner.found.value.states.iter().rev().take(1).all(|last| last.name.is_none()) {
            scanner.open.clear();
        }
        let sign = if line.contains('\t') { Some('\t') } else { line.trim().starts_with('|').then_some('|') };
        let cells = sign.map_or(vec![line], |sign| split(line, sign));
        // Tabs at the start of a line only indent it, unless there are several columns of states.
        let is_indented = cells.iter().filter(|cell| !cell.is_empty()).count() == 1 && scanner.open.len() < 2;
        scanner.last_item = None;
        if reader.prose().word_count(line) > 2 && line.contains(['·', '•', '[']) && line.contains(['→', '>', '⇒'])
        {
            scanner.found.guesses(line);
        }
        let (mut is_used, mut unknown) = (false, None);
        for (column, cell) in cells.into_iter().enumerate().filter(|cell| !cell.1.is_empty()) {
            match scanner.cell(if is_indented { 0 } else { column }, cell) {
                true => is_used = true,
                false => unknown = unknown.or(Some(cell).filter(|_| column == 0)),
            }
        }
        // It may be the name of a state, in some way that we do not know.
        if let Some(cell) = unknown.filter(|_| is_used) {
            scanner.found.guesses(cell);
        }
        if is_used {
            reader.uses(line);
        }
        !is_used
    });
    scanner.finish()
}

impl<'a> Scanner<'a, '_> {
    fn states(&mut self) -> &mut Vec<ListedState> {
        &mut self.found.value.states
    }

    fn begin(&mut self, name: Option<String>, column: usize) -> usize {
        self.states().push(ListedState { name, ..ListedState::default() });
        let state = self.states().len() - 1;
        self.open.insert(column, state);
        *self.announced.insert(state)
    }

    /// Reads a line, or one cell of it: transitions, the name of a state, items, or a note on the last item. Returns
    /// whether it was understood.
    fn cell(&mut self, column: usize, text: &'a str) -> bool {
        if self.transitions(text, column) {
            return true;
        }
        let (whole, (text, target)) = (text, split_target(text));
        let clauses = clauses(text, self.signs);
        let has_items =
            clauses.iter().any(|clause| self.signs.dotted(clause.tail).iter().any(|token| token.0.is_none()));
        let is_empty_rule = || {
            self.open.get(&column).is_some_and(|&state| !self.found.value.states[state].items.is_empty())
                && matches!(&clauses[..], [only] if is_empty_word(only.tail.trim()))
        };
        if !has_items && !is_empty_rule() {
            return clauses.is_empty() && (self.annotation(text, target) || self.heading(whole, column, false));
        }
        self.heading(clauses[0].lead, column, true);
        // A row of names may stand above a row of sets.
        let above = self.open.get(&column).copied();
        let waiting = above.filter(|&state| self.found.value.states[state].items.is_empty());
        let known = waiting.or(self.announced).or(above);
        let state = known.unwrap_or_else(|| self.begin(None, column));
        self.announced = None;
        self.open.insert(column, state);
        clauses.iter().for_each(|clause| self.clause(state, clause));
        if let Some(target) = target {
            self.leads_to(target);
        }
        true
    }

    /// Adds the items of one arrow to a state. An item of a rule that the grammar lacks is kept as a stranger.
    fn clause(&mut self, state: usize, &Clause { lead, head, tail }: &Clause<'a>) {
        let mut rest = tail;
        let mut items = Vec::new();
        // `A -> .a | .b` is two items.
        while let Some((item, after)) = self.signs.item_at(head, rest) {
            items.push(item);
            rest = after
                .trim_start()
                .strip_prefix('|')
                .filter(|it| self.signs.item_at(head, it).is_some())
                .unwrap_or(after);
            if rest.len() == after.len() {
                break;
            }
        }
        if let Some((empty, rule)) =
            empty_word_at(rest.trim_start()).zip(self.signs.find(head, &[])).filter(|_| items.is_empty())
        {
            (items, rest) = (vec![Item { rule, dot: 0 }], rest.trim_start().part(empty.len()..));
        }
        // The state's name may follow its items.
        let named = rest.rsplit_once('=').and_then(|(before, name)| Some((before, state_name(name)?)));
        if let Some((before, name)) = named.filter(|it| it.0.contains('}')) {
            rest = before;
            self.name(state, name);
        } // A remark such as `the rest as in I_6` stands for items.
        if rest.split([' ', ',']).any(|word| word.starts_with(char::is_alphabetic) && state_name(word).is_some()) {
            self.found.guesses(rest);
        }
        match self.lookaheads(lead, rest).filter(|_| !items.is_empty()) {
            Some(ahead) => {
                for item in items {
                    self.states()[state].items.entry(item).or_default().extend(ahead.iter().cloned());
                    self.last_item = Some((state, item));
                }
            }
            None if let Head::Known(head) = head
                && let tokens = self.signs.dotted(tail)
                && let Some(&(_, end)) =
                    tokens.last().filter(|_| tokens.iter().filter(|it| it.0.is_none()).count() == 1)
                && self.lookaheads(lead, tail.part(end..)).is_some() =>
            {
                let text = format!("{} -> {}", self.signs.grammar.name(head), tail.part(..end).trim());
                self.states()[state].strangers.push(text);
            }
            None => self.found.cannot_read(tail),
        }
    }

    /// What follows an item: its lookaheads if the method has any, and else at most a remark.
    fn lookaheads(&self, lead: &str, rest: &str) -> Option<Prefixes> {
        let signs = self.signs;
        let is_frame = |c: char| c.is_whitespace() || ",;.[]{}()⟨⟩<>|".contains(c) && !signs.is_letter_char(c);
        let is_remark = |text: &str| {
            let text = text.trim_start_matches(|c: char| !c.is_alphanumeric() && !DOTS.contains(c));
            !text.contains(|c| DOTS.contains(c))
                && (text.is_empty() || signs.form(text.split([' ', ',']).next().unwrap_or(text)).is_none())
        };
        if !self.method.has_lookaheads_in_items() {
            return is_remark(rest.trim_end_matches(is_frame)).then(Prefixes::new);
        }
        let rest = rest.trim_start();
        let rest = rest.strip_prefix([',', ';', '|', ':']).unwrap_or(rest).trim_end_matches(is_frame);
        // The item's own bracket may be a letter too.
        let closer =
            ["[]", "()"].into_iter().find(|pair| lead.trim_end().ends_with(pair.part(..1))).map(|pair| pair.part(1..));
        let bare = closer
            .filter(|closer| signs.is_letter(closer))
            .and_then(|closer| rest.rsplit_once(closer))
            .map_or(rest, |it| it.0);
        let list = bare.trim_start_matches(is_frame).trim_end_matches(is_frame);
        // Nothing comes after a rule that ends in the end.
        signs.lookaheads(if list == "?" && !signs.is_letter(list) { "ε" } else { list }, self.method.lookahead())
    }

    /// A cell beside an item, with its lookaheads or the state that it leads to.
    fn annotation(&mut self, text: &str, target: Option<String>) -> bool {
        let Some((state, item)) = self.last_item else { return false };
        let lacks_them = self.method.has_lookaheads_in_items() && self.states()[state].items[&item].is_empty();
        match self.lookaheads("", text).filter(|ahead| lacks_them && !ahead.is_empty()) {
            Some(ahead) => self.states()[state].items.insert(item, ahead).is_some(),
            None => target.map(|target| self.leads_to(target)).is_some(),
        }
    }

    fn leads_to(&mut self, target: String) {
        let Some((state, item)) = self.last_item else { return };
        let (grammar, from) = (&self.signs.grammar, self.found.value.states[state].name.clone());
        let body = if item.rule == self.signs.added_rule() {
            &[grammar.start.into()][..]
        } else {
            &grammar.rule(item.rule).body
        };
        self.found.value.edges.extend(from.zip(body.get(item.dot)).map(|(from, &symbol)| (from, symbol, target)));
    }

    fn name(&mut self, state: usize, name: String) {
        self.found.value.edges.extend(self.arrival.take().map(|(from, symbol)| (from, symbol, name.clone())));
        self.states()[state].name = Some(name);
    }

    /// `goto(I0, a)` within a text: what stands before it, its state and its symbol, and what follows.
    fn goto<'t>(&self, text: &'t str) -> Option<(&'t str, String, Symbol, &'t str)> {
        text.match_indices(['(', '[']).take(8).find_map(|(open, _)| {
            let (from, rest) = state_at(text.part(open + 1..))?;
            let rest = rest.trim_start().strip_prefix(',')?.trim_start();
            let (symbol, length) = self.signs.first(rest)?;
            let after = rest.part(length..).trim_start().strip_prefix([')', ']'])?;
            Some((
                text.part(..open).trim_end().trim_end_matches(|c: char| c.is_alphabetic() || c == '_'),
                from,
                symbol?,
                after,
            ))
        })
    }

    /// Such as `I3:`, `I3 = goto(I0, a) = {` or `goto(I0, a) = I3`.
    fn heading(&mut self, text: &'a str, column: usize, has_items: bool) -> bool {
        let goto = self.goto(text);
        let around = goto.as_ref().map_or([text, ""], |found| [found.0, found.3]);
        let parts = around.into_iter().flat_map(|part| {
            // The brace of an index opens no set.
            let mut last = ' ';
            part.split(move |c| std::mem::replace(&mut last, c) != '_' && "=:{(;".contains(c))
        });
        // Among words, only a name with its letter is one, as in `For I_0:`.
        let among_words = |part: &'a str| {
            part.split([' ', ',']).filter(|it| it.starts_with(char::is_alphabetic)).filter_map(state_name)
        };
        let names = Vec::from_iter(
            parts.flat_map(|part| state_name(part).map_or_else(|| among_words(part).collect(), |name| vec![name])),
        );
        // In a list, `2.` counts items and not states.
        let is_counted = has_items && without_label(text).trim_matches(['[', ' ']).is_empty() && !text.contains(':');
        if names.iter().any(|name| *name != names[0]) || text.split("  ").filter_map(state_name).count() > 1 {
            self.found.guesses(text);
        }
        let arrival = goto.map(|(_, from, symbol, _)| (from, symbol));
        match (names.into_iter().next().filter(|_| !is_counted), arrival) {
            (None, None) if text.contains('{') && self.announced.is_none() && self.is_unnamed(column) => {
                self.open.swap_remove(&column);
            }
            (None, None) => return !text.contains(char::is_alphanumeric),
            (name, arrival) => {
                // `I3` and `goto(I0, a)` may stand in two cells, or on two lines.
                let is_same = |state: &usize| name.is_none() != self.found.value.states[*state].name.is_none();
                let known = self.announced.filter(is_same).filter(|_| column > 0 || name.is_some());
                let state = known.unwrap_or_else(|| self.begin(None, column));
                let name = name.or(self.states()[state].name.clone());
                self.arrival = arrival.or(self.arrival.take().filter(|_| known.is_some()));
                if let Some(name) = name {
                    self.name(state, name);
                }
            }
        }
        true
    }

    fn is_unnamed(&self, column: usize) -> bool {
        self.open.get(&column).is_some_and(|&state| self.found.value.states[state].name.is_none())
    }

    /// Whether a text is only transitions: `goto(I0, a) = I3`, `I0 --a--> I3`, or within a state `on a goto 3`.
    fn transitions(&mut self, text: &str, column: usize) -> bool {
        let (mut edges, mut rest) = (Vec::new(), without_label(text));
        let here = self
            .open
            .get(&column)
            .or(self.open.values().next())
            .and_then(|&it| self.found.value.states[it].name.clone());
        let is_arrow = |c: char| " -=>→⇒_^{}:,".contains(c);
        while !rest.is_empty() {
            let by_goto = || {
                let (before, from, symbol, after) = self.goto(rest)?;
                let (to, after) = state_at(after.trim_start_matches(is_arrow)).filter(|_| before.trim().is_empty())?;
                Some(((from, symbol, to), after))
            };
            let over = |from: String, text| {
                let starts =
                    str::char_indices(text).map(|it| it.0).take_while(|&at| str::chars(text.part(..at)).all(is_arrow));
                Vec::from_iter(starts).into_iter().rev().find_map(|at| {
                    let (symbol, length) = self.signs.first(text.part(at..))?;
                    let link = text.part(at + length..).trim_start_matches(is_arrow);
                    let link =
                        ["goto", "go to", "shift", "to"].iter().find_map(|it| link.strip_prefix(it)).unwrap_or(link);
                    let (to, after) =
                        state_at(link).filter(|_| !text.part(at + length..).starts_with(char::is_alphanumeric))?;
                    Some(((from.clone(), symbol?, to), after))
                })
            };
            let by_arrow =
                || state_at(rest).filter(|it| it.1.contains(['>', '→'])).and_then(|(from, after)| over(from, after));
            let from_here = || {
                let after = rest.strip_prefix("on ").or(rest.strip_prefix("On "));
                let is_letter =
                    |text: &str| text.split(['-', '→', '=']).next().and_then(|it| self.signs.symbol(it)).is_some();
                over(here.clone()?, after.or(Some(rest).filter(|rest| is_letter(rest) && rest.contains(['>', '→'])))?)
            };
            let Some((edge, after)) = by_goto().or_else(by_arrow).or_else(from_here) else { return false };
            edges.push(edge);
            rest = after.trim_start_matches([' ', ',', ';']);
        }
        // The items of the state that is entered may follow.
        let is_heading =
            matches!(&edges[..], [edge] if self.found.value.states.iter().all(|it| it.name.as_ref() != Some(&edge.2)));
        if is_heading && self.goto(text).is_some() && self.announced.is_none() {
            let (open, name) = (self.open.clone(), edges[0].2.clone());
            self.begin(Some(name), column);
            self.open = open;
        }
        self.found.value.edges.extend(edges.iter().cloned());
        !edges.is_empty()
    }

    /// A state may be listed again wherever a transition leads to it.
    fn finish(mut self) -> Found<'a, Listing> {
        let mut states: Vec<ListedState> = Vec::new();
        let mut listed = std::mem::take(self.states());
        listed.retain(|state| !state.items.is_empty() || !state.strangers.is_empty()); // Before the first state that has a name may stand a list of all items, or the working for that state.
        let named = listed.iter().position(|state| state.name.is_some()).unwrap_or(0);
        let has_start =
            |state: &ListedState| state.items.keys().any(|item| item.dot == 0 && item.rule == self.signs.added_rule());
        listed.drain(..if listed[named..].iter().any(has_start) { named } else { 0 });
        listed.sort_by_key(|state| state.name.is_none());
        for state in listed {
            let is_part = |own: &Items, all: &Items| {
                own.iter().all(|(item, ahead)| all.get(item).is_some_and(|it| it.is_superset(ahead)))
            };
            let is_same = |other: &&mut ListedState| {
                if state.name.is_some() { other.name == state.name } else { other.items == state.items }
            };
            match states.iter_mut().rev().take(1000).find(is_same) {
                Some(other) if is_part(&state.items, &other.items) => {}
                Some(other) => *other = state,
                None => states.push(state),
            }
        }
        self.found.value.states = states;
        self.found
    }
}

fn state_name(text: &str) -> Option<String> {
    state(text.trim_matches(|c: char| c.is_whitespace() || "#*-•[]),".contains(c)))
}

/// A text without the `goto 3` or `→ I3` that it ends with, and that state.
fn split_target(text: &str) -> (&str, Option<String>) {
    let links = ["goto", "go to", "GOTO", "Goto", "shift", "Shift", "→", "->", "⇒", "=>"];
    let found = links.iter().find_map(|link| {
        let (before, after) = text.rsplit_once(link)?;
        // After a rule's own arrow, a digit is its body.
        let is_link = link.starts_with(char::is_alphabetic)
            || before.contains(['→', '>']) && !after.contains(|c| DOTS.contains(c));
        Some((before.trim_end_matches(['(', '[', ' ']), state_name(after).filter(|_| is_link)?))
    });
    found.map_or((text, None), |(before, name)| (before, Some(name)))
}
