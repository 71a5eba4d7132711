//! What a file leaves unsaid about a pushdown automaton.

use super::raw::is_same_name;
use crate::base::OrderedSet;
use crate::reading::notation::convention::End;
use crate::reading::notation::reader::{Reader, Standing};
use crate::reading::notation::sentence::Sentence;
use crate::reading::notation::spelling::is_empty_word;
use crate::reading::notation::{Diagnostic, Span};
use crate::theory::automaton::{Acceptance, Automaton, StackSymbol, State};
use crate::wording::{self as say, Message, code};
use std::cell::LazyCell;

/// The symbols that some move puts on the stack, other than by putting them back.
fn newly_pushed(automaton: &Automaton) -> OrderedSet<StackSymbol> {
    automaton.moves().flat_map(|step| step.push.iter().filter(|symbol| !step.pop.contains(symbol))).copied().collect()
}

/// The end that the text declares, else the course's. The other one matters only if that reading is not right.
pub(crate) fn top(reader: &mut Reader) -> End {
    let assumed = |reader: &mut Reader| match reader.convention.top.unwrap_or_default() {
        End::Left if reader.falls_back(say::doubt_top_of_stack(), None) => End::Right,
        End::Right if reader.falls_back(say::doubt_top_on_the_left(), None) => End::Left,
        usual => usual,
    };
    let top = super::declared_top(reader.text.as_str()).unwrap_or_else(|| assumed(reader));
    if top == End::Right {
        reader.note(say::top_on_the_right(), None);
    }
    top
}

/// The course's first stack, if the automaton has a use for it; else the one that the moves suggest.
pub(super) fn assumed_stack(automaton: &Automaton, reader: &mut Reader) -> Option<Vec<StackSymbol>> {
    let stated = reader.convention.bottom.clone().and_then(|name| {
        let is_named = |symbol: &StackSymbol| is_same_name(automaton.stack_name(*symbol), &name);
        let symbol = automaton.moves().flat_map(|step| step.pop.iter().copied()).find(is_named);
        symbol.map(|symbol| vec![symbol]).or((name.is_empty() || is_empty_word(&name)).then(Vec::new))
    });
    match stated {
        Some(stack) if !reader.falls_back(say::doubt_first_stack(), None) => {
            let shown = stack.first().map_or("ε", |&bottom| automaton.stack_name(bottom));
            reader.note(say::assumed_initial_stack(code(shown)), None);
            Some(stack)
        }
        _ => inferred_stack(automaton, reader),
    }
}

/// A line that was skipped may name them in words that we do not know.
pub(super) fn report_no_final_states(reader: &mut Reader) {
    match reader.has_skipped() {
        true => reader.unknown_form(say::no_final_states(), None),
        false => reader.error(say::no_final_states(), None),
    }
}

/// The first stack that the moves suggest: the symbol that is popped without ever having been pushed.
pub(super) fn inferred_stack(automaton: &Automaton, reader: &mut Reader) -> Option<Vec<StackSymbol>> {
    let pushed = newly_pushed(automaton);
    let first_moves = || automaton.moves().filter(|step| step.from == automaton.start);
    let popped = automaton.moves().flat_map(|step| step.pop.iter().copied());
    let mut bottoms: OrderedSet<StackSymbol> = popped.filter(|symbol| !pushed.contains(symbol)).collect();
    if bottoms.is_empty() && !first_moves().any(|step| step.pop.is_empty()) {
        bottoms = first_moves().flat_map(|step| step.pop.first().copied()).collect();
        if bottoms.len() > 1 {
            bottoms.retain(|&symbol| ["Z", "Z0", "Z_0", "#", "$", "⊥", "S"].contains(&automaton.stack_name(symbol)));
        }
        if bottoms.is_empty() {
            bottoms = automaton.stack_symbols().collect();
        }
    }
    if bottoms.len() > 1 {
        reader.unknown_form(say::unclear_initial_stack(), None);
        return None;
    }
    let shown = bottoms.first().map_or("ε", |&bottom| automaton.stack_name(bottom));
    reader.note(say::assumed_initial_stack(code(shown)), None);
    Some(bottoms.into_iter().collect())
}

/// A sign that is pushed and never popped is rather punctuation than a symbol.
pub(super) fn mistrust_stray_signs(automaton: &Automaton, reader: &mut Reader) {
    let popped: OrderedSet<StackSymbol> = automaton.moves().flat_map(|step| step.pop.iter().copied()).collect();
    let unpopped = newly_pushed(automaton).into_iter().filter(|symbol| !popped.contains(symbol));
    let is_stray =
        |name: &&str| !name.contains(|c: char| c.is_alphanumeric() || "$#⊥".contains(c)) && !reader.is_letter(name);
    if let Some(sign) = unpopped.map(|symbol| automaton.stack_name(symbol)).find(is_stray) {
        reader.mistrusts(sign);
    }
}

/// A move that pops what is never there cannot apply, which is hardly ever meant.
pub(in crate::reading::notation) fn warn_of_dead_pops(automaton: &Automaton, places: &[Span], reader: &mut Reader) {
    let mut present = newly_pushed(automaton);
    present.extend(&automaton.initial_stack);
    let text = reader.text.as_str();
    let speaks_of_any = LazyCell::new(|| Sentence::new(text).has(&["any|every|arbitrary|beliebig|beliebiges|jedes"]));
    for (step, &place) in automaton.moves().zip(places) {
        for &symbol in step.pop.iter().filter(|&&symbol| present.insert(symbol)) {
            // One that is put back, or explained in a remark, may stand for any symbol.
            let is_wildcard = ["any", "*", "?", "beliebig"].contains(&automaton.stack_name(symbol));
            if step.push.contains(&symbol) || is_wildcard || *speaks_of_any {
                reader.mistrusts(automaton.stack_name(symbol));
            }
            reader.add(Diagnostic::warning(say::never_pushed(code(automaton.stack_name(symbol))), place));
        }
    }
}

pub(crate) fn name_of(mode: Acceptance) -> Message {
    match mode {
        Acceptance::FinalState => say::by_final_state(),
        Acceptance::EmptyStack => say::by_empty_stack(),
        Acceptance::Both => say::by_both(),
    }
}

/// The mode that the exercise requires. Else, with final states, the course's or by final state; else by empty stack.
pub(in crate::reading::notation) fn acceptance(
    automaton: &mut Automaton,
    assumed: Option<Acceptance>,
    reader: &mut Reader,
) -> Option<Acceptance> {
    let mode = match assumed {
        Some(mode) if mode == Acceptance::EmptyStack || !automaton.finals.is_empty() => mode,
        _ if !automaton.finals.is_empty() => {
            let mut modes = [Acceptance::FinalState, Acceptance::EmptyStack, Acceptance::Both];
            modes.sort_by_key(|&mode| Some(mode) != reader.convention.acceptance);
            modes[reader.choose(Standing::Fallback, modes.len(), say::doubt_acceptance(), None)]
        }
        _ => {
            let removes = |symbol: &StackSymbol| {
                automaton.moves().any(|step| step.pop.contains(symbol) && !step.push.contains(symbol))
            };
            let is_named_so = |state: &State| {
                let name = automaton.state_name(*state).to_lowercase().replace('_', "");
                ["f", "fin", "final", "acc", "accept"].contains(&name.strip_prefix('q').unwrap_or(&name))
            };
            let empties = automaton.initial_stack.last().is_some_and(removes);
            if let Some(state) = automaton.states().find(is_named_so).filter(|_| !empties) {
                reader.note(say::assumed_final_states(code(automaton.state_name(state))), None);
                reader.mistrusts(automaton.state_name(state));
                automaton.finals.insert(state);
                return Some(Acceptance::FinalState);
            } else if !empties {
                report_no_final_states(reader);
                return None;
            }
            // A state that nothing leaves may have been drawn with a double circle.
            let sources: OrderedSet<_> = automaton.moves().map(|step| step.from).collect();
            let sinks: OrderedSet<_> = automaton.states().filter(|state| !sources.contains(state)).collect();
            if !sinks.is_empty() && reader.falls_back(say::doubt_acceptance(), None) {
                automaton.finals = sinks;
                Acceptance::FinalState
            } else {
                Acceptance::EmptyStack
            }
        }
    };
    reader.note(say::assumed_acceptance(name_of(mode)), None);
    Some(mode)
}
