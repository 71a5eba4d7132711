//! From declarations and moves to an automaton.

use super::header::Header;
use super::raw::{RawMove, UsedStates};
use super::stack::{LONE_SIGNS, StackLexicon};
use super::unstated;
use crate::base::{OrderedSet, Word};
use crate::reading::limits;
use crate::reading::notation::convention::End;
use crate::reading::notation::reader::Reader;
use crate::reading::notation::scan::{quoted_at, unquote, without_quotes};
use crate::reading::notation::spelling::is_empty_word;
use crate::reading::notation::{Placed, word};
use crate::theory::automaton::{Acceptance, Automaton, Move, State};
use crate::wording::{self as say, code};

pub(super) fn build<'a>(
    header: &Header<'a>,
    moves: &[RawMove<'a>],
    start: &'a str,
    has_stack: bool,
    assumed: Option<Acceptance>,
    reader: &mut Reader<'a>,
) -> Option<Placed<Automaton>> {
    let used = UsedStates::of(moves);
    let finals = header.finals.as_deref().unwrap_or_default();
    if used.names.len().max(finals.len()).max(header.starts.len()) > limits::STATES {
        reader.error(say::too_many(say::states(limits::STATES)), None);
        return None;
    }
    let is_idle = |name: &str| used.respell(name).is_none() && !moves.is_empty();
    // `all sets that contain r` describes the final states.
    if let Some(name) = finals.iter().filter(|name| is_idle(name)).nth(2) {
        reader.mistrusts(name);
    }
    let ignores_start = is_idle(start) && reader.falls_back(say::doubt_declaration(code(start)), None);
    let hinted = header.hinted_start.filter(|&hint| reader.falls_back(say::doubt_start_state(code(hint)), None));
    let start = match header.starts.is_empty() || ignores_start {
        true if let Some(hinted) = hinted => hinted,
        true => used.respell("q0").unwrap_or(moves.first().map_or(start, |first| first.from)),
        false => start,
    };
    if header.starts.is_empty() {
        reader.note(say::assumed_start_state(code(start)), None);
    }
    let mut automaton =
        Automaton::new(reader.alphabet.cloned().unwrap_or_default(), used.respell(start).unwrap_or(start));
    let lexicon = StackLexicon::new(header, moves, reader);
    let mut places = Vec::new();
    let mut size = 0;
    // Which end is the top matters only where a field has several symbols.
    let is_lopsided = |found: &RawMove| {
        found.stack.into_iter().flatten().any(|field| field.chars().nth(1).is_some() && !is_empty_word(field))
    };
    let top_is_right = moves.iter().any(is_lopsided) && unstated::top(reader) == End::Right;
    for found in moves {
        let [pop, push] = found.stack.map_or_else(Default::default, |[pop, push]| {
            let mut symbols = lexicon.popped_and_pushed(pop, push, reader);
            symbols.iter_mut().filter(|_| top_is_right).for_each(|names| names.reverse());
            symbols.map(|names| names.iter().map(|name| automaton.intern_stack_symbol(name)).collect::<Vec<_>>())
        });
        let [from, to] = [found.from, found.to].map(|name| {
            let first = used.first_spelling(name).unwrap_or(name);
            automaton.intern_state(
                if first != name && reader.falls_back(say::doubt_spelling(code(name), code(first)), None) {
                    first
                } else {
                    name
                },
            )
        });
        let read = read_field(found.read, &lexicon, &mut automaton, reader);
        size += read.len() + pop.len() + push.len();
        if size > limits::SYMBOLS {
            reader.error(say::too_many(say::symbols(limits::SYMBOLS)), found.source);
            return None;
        }
        let step = Move { from, read, pop, to, push };
        if automaton.add(step).index() == places.len() {
            places.push(reader.text.span(found.source));
        }
    }

    let mut declared_state = |name: &'a str, automaton: &mut Automaton| -> State {
        let known = used.respell(name);
        if known.is_none() && !moves.is_empty() {
            let help = crate::base::closest(name, used.names.iter().copied()).map(|near| say::did_you_mean(code(near)));
            reader.warn(say::unused_state(code(name)).with_help(help), name);
        }
        automaton.intern_state(known.unwrap_or(name))
    };
    let starts: OrderedSet<State> = header.starts.iter().map(|name| declared_state(name, &mut automaton)).collect();
    automaton.finals = finals.iter().map(|name| declared_state(name, &mut automaton)).collect();
    if starts.len() > 1 && !ignores_start {
        (automaton.start, automaton.has_added_start) = (automaton.fresh_state("start"), true);
        for to in starts {
            automaton.add(Move::finite(automaton.start, Word::new(), to));
            places.push(reader.text.span(header.starts[0]));
        }
    }
    if has_stack {
        set_initial_stack(header, &lexicon, &mut automaton, reader)?;
        unstated::mistrust_stray_signs(&automaton, reader);
        unstated::warn_of_dead_pops(&automaton, &places, reader);
    }
    automaton.acceptance = acceptance(header, &mut automaton, has_stack, assumed, reader)?;
    Some(Placed { value: automaton, places })
}

/// If no move can start from the declared stack, the declaration may have been misread, and that is a doubt.
fn set_initial_stack<'a>(
    header: &Header<'a>,
    lexicon: &StackLexicon<'a>,
    automaton: &mut Automaton,
    reader: &mut Reader<'a>,
) -> Option<()> {
    automaton.initial_stack = match header.stack {
        Some(field) => lexicon.cut(field, reader).iter().map(|name| automaton.intern_stack_symbol(name)).collect(),
        None => unstated::assumed_stack(automaton, reader)?,
    };
    let first = automaton.first_configuration(&[]);
    let is_stuck = !automaton.moves().any(|step| step.from == first.state && first.stack.starts_with(&step.pop));
    if let Some(field) = header.stack.filter(|_| is_stuck)
        && reader.falls_back(say::doubt_declaration(code(field)), None)
    {
        automaton.initial_stack = unstated::inferred_stack(automaton, reader)?;
    }
    Some(())
}

fn acceptance(
    header: &Header,
    automaton: &mut Automaton,
    has_stack: bool,
    assumed: Option<Acceptance>,
    reader: &mut Reader,
) -> Option<Acceptance> {
    Some(match (header.says_empty_stack, header.says_final_state) {
        (true, true) => Acceptance::Both,
        (true, false) => Acceptance::EmptyStack,
        (false, true) => Acceptance::FinalState,
        // A tuple with a first stack symbol and `∅` for its final states.
        (false, false) if header.stack.is_some() && header.finals.as_ref().is_some_and(Vec::is_empty) => {
            Acceptance::EmptyStack
        }
        (false, false) if has_stack => unstated::acceptance(automaton, assumed, reader)?,
        (false, false) if header.finals.is_some() => Acceptance::FinalState,
        (false, false) => {
            unstated::report_no_final_states(reader);
            return None;
        }
    })
}

/// What a move reads.
fn read_field<'a>(
    field: &'a str,
    lexicon: &StackLexicon<'a>,
    automaton: &mut Automaton,
    reader: &mut Reader<'a>,
) -> Word {
    if let Some(letter) = reader.alphabet.and_then(|alphabet| alphabet.letter(field)) {
        return vec![letter];
    }
    if field.is_empty() || is_empty_word(field) {
        return Word::new();
    }
    let is_stacked_too = || reader.text.as_str().matches(field).count() > 1 && !automaton.is_finite();
    if lexicon.is_empty_sign(field) && (reader.alphabet.is_some() || field == "_" || is_stacked_too()) {
        reader.note(say::read_as_empty_word(code(field)), field);
        return Word::new();
    }
    let is_quoted = field.split_whitespace().any(|chunk| chunk.len() > 2 && quoted_at(chunk) == Some(chunk));
    let known = reader.alphabet.and_then(|alphabet| word::read(field, alphabet).ok());
    if let Some(word) = known.filter(|word| !word.is_empty() && !is_quoted) {
        return word;
    }
    if reader.alphabet.is_some()
        && LONE_SIGNS.contains(&field)
        && reader.falls_back(say::doubt_empty_word(code(field)), None)
    {
        return Word::new();
    }
    let mut word = Word::new();
    for chunk in field.split_whitespace() {
        let is_whole = quoted_at(chunk) == Some(chunk) || reader.alphabet.is_some_and(|alphabet| alphabet.has_words());
        let names: Vec<String> = match is_whole {
            true if without_quotes(chunk) == chunk => vec![chunk.to_owned()],
            true => vec![unquote(chunk)],
            false => chunk.chars().map(String::from).collect(),
        };
        if chunk.starts_with('\\') && chunk.len() > 1 {
            reader.unknown_form(say::unknown_command(code(chunk)), chunk);
        }
        for name in names {
            reader.warn_if_foreign(&name, chunk, None);
            // Only the first letters and digits are likely slips. Others are end markers or variables.
            if !reader.is_letter(&name) && !name.starts_with(|c: char| ('a'..='d').contains(&c) || c.is_numeric()) {
                reader.mistrusts(field);
            }
            word.push(automaton.alphabet.intern(&name));
        }
    }
    word
}
