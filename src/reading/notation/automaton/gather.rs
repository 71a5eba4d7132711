//! From the lines of a text to its declarations and moves, as they were written.

use rustc_hash::FxHashSet;

use super::header::{Header, declarations_in};
use super::moves::MoveParser;
use super::raw::{self, RawMove, UsedStates};
use super::signs::{content, declares};
use super::{sentences, table};
use crate::base::OrderedSet;
use crate::reading::limits;
use crate::reading::notation::declaration::{self, Key, automaton_tuple};
use crate::reading::notation::reader::Reader;
use crate::reading::notation::scan::{is_name_char, run_of, without_label};
use crate::reading::notation::sentence::Sentence;
use crate::reading::notation::text::stretch;
use crate::wording::{self as say, code};

/// The lines that are not empty. A set of targets that is wrapped stays one line.
fn whole_lines(text: &str) -> Vec<&str> {
    let mut lines: Vec<&str> = Vec::new();
    let mut is_open = false;
    for line in declaration::statements(text).filter(|line| !line.trim().is_empty()) {
        let goes_on = is_open && line.trim_start().starts_with('(') && !line.contains('=');
        is_open = (goes_on || line.contains("δ(") && line.contains('{')) && !line.contains('}');
        match lines.last_mut().filter(|_| goes_on) {
            Some(last) => *last = stretch(text, last, line),
            // A sentence may follow a declaration.
            None if let Some((declared, sentence)) =
                line.split_once(". ").filter(|it| declares(without_label(it.0))) =>
            {
                lines.extend([declared, sentence])
            }
            None => lines.push(line),
        }
    }
    lines
}

/// Sorts the lines into declarations, moves and prose. Prose comes last, since only the moves tell which of its words
/// are states and stack symbols.
pub(super) fn gather<'a>(reader: &mut Reader<'a>) -> (Header<'a>, Vec<RawMove<'a>>) {
    let text = reader.text.as_str();
    let tuple = automaton_tuple(text)
        .filter(|parts| parts[0].starts_with('{') || parts.iter().any(|part| ["δ", "Δ", "Σ"].contains(part)))
        .unwrap_or_default();
    let (mut header, mut remarks) = (Header::default(), Vec::new());
    let lines = take_declarations(&tuple, &mut header, &mut remarks, reader);

    let states = header.known_states(&tuple);
    let (moves, others) = take_moves(lines, &states, &mut header, &mut remarks, reader);
    let used = UsedStates::of(&moves);
    let is_state = |name: &str| used.names.contains(name) || states.contains(name);
    report_others(&others, moves.len(), is_state, reader);

    let stacked: String =
        moves.iter().filter_map(|found| found.stack).flatten().collect::<Vec<_>>().join(" ").replace('_', "");
    let is_used =
        |name: &str| used.names.contains(name) || name.contains(char::is_numeric) && used.respell(name).is_some();
    let is_stacked = |name: &str| stacked.contains(&name.replace('_', ""));
    let popped: FxHashSet<&str> = moves.iter().filter_map(|found| Some(found.stack?[0])).collect();
    // A symbol that is popped and never newly pushed must be there from the start.
    let is_given = |name: &str| {
        popped.contains(name)
            && !moves
                .iter()
                .filter_map(|found| found.stack)
                .any(|[pop, push]| push.contains(name) && !pop.contains(name))
    };
    header.add_tuple(&tuple, |name| used.respell(name).is_some(), is_stacked);
    header.add_remarks(&[remarks, others].concat(), &is_used, &is_given, reader);
    (header, moves)
}

/// Puts the declarations into `header`, and returns the other lines.
fn take_declarations<'a>(
    tuple: &[&str],
    header: &mut Header<'a>,
    remarks: &mut Vec<&'a str>,
    reader: &mut Reader<'a>,
) -> Vec<&'a str> {
    let text = reader.text.as_str();
    let (mut lines, mut lists_finals) = (Vec::new(), false);
    for line in whole_lines(text) {
        let declarations = declarations_in(line);
        let holds = |part: &&str| line.as_bytes().as_ptr_range().contains(&part.as_ptr());
        let is_tuple = tuple.iter().any(holds) && !MoveParser::has_move_sign(content(line));
        // A list of final states may go on below.
        if lists_finals && line.starts_with([' ', '\t', '-']) && raw::is_state(without_label(line).trim_end()) {
            header.finals.get_or_insert_default().push(without_label(line).trim_end());
            reader.uses(line);
            continue;
        }
        // A legend such as `read, pop -> push` looks like a move.
        if line.len() < limits::NAME_BYTES
            && let Some(order) = sentences::label_order(&Sentence::new(line))
        {
            header.order = Some(order);
            remarks.push(line);
            reader.uses(line);
            continue;
        }
        if is_tuple || !declarations.is_empty() {
            reader.uses(line);
        }
        lists_finals = declarations.last().is_some_and(|last| last.key == Key::Accept);
        if declarations.is_empty() && !is_tuple {
            lines.push(line);
        } else if is_tuple || declarations[0].key == Key::States && line.contains('(') {
            remarks.push(line);
        }
        declarations.into_iter().for_each(|declaration| header.declare(declaration, reader));
    }
    lines
}

/// The moves of the lines, or else of a table among them; and the lines that are left.
fn take_moves<'a>(
    lines: Vec<&'a str>,
    states: &OrderedSet<&'a str>,
    header: &mut Header<'a>,
    remarks: &mut Vec<&'a str>,
    reader: &mut Reader<'a>,
) -> (Vec<RawMove<'a>>, Vec<&'a str>) {
    let parser = MoveParser { prose: reader.prose(), states };
    let (mut moves, mut others) = (Vec::new(), Vec::new());
    for line in lines {
        match parser.parse(content(line)) {
            Some((found, remark)) => {
                reader.uses(line);
                reader.skip(say::skipped_remark(code(remark)), remark);
                // `for i = 0, 1` makes several moves of one.
                if Sentence::new(remark).has(&["for|für|where|∀"]) && remark.contains(['=', '∈', '{']) {
                    reader.mistrusts(line);
                }
                // A long pushed string may end in a remark.
                remarks.extend(
                    found
                        .iter()
                        .filter_map(|found| found.stack)
                        .map(|[_, push]| push)
                        .filter(|push| push.len() > 8)
                        .chain([remark]),
                );
                moves.extend(found);
            }
            None => others.push(if content(line).len() < without_label(line).trim_end().len() {
                content(line)
            } else {
                line
            }),
        }
    }
    if moves.is_empty() {
        let table = table::read(others.clone(), states, reader);
        let left: FxHashSet<*const u8> = table.others.iter().map(|line| line.as_ptr()).collect();
        others.iter().filter(|line| !left.contains(&line.as_ptr())).for_each(|line| reader.uses(line));
        header.starts.extend(table.starts.into_iter().filter(|start| !states.contains(start)));
        if !table.finals.is_empty() {
            header.finals.get_or_insert_default().extend(table.finals);
        }
        (moves, others) = (table.moves, table.others);
    }
    (moves, others)
}

/// A line that is left is a move that went wrong, a statement of a convention, or prose.
fn report_others<'a>(others: &[&'a str], move_count: usize, is_state: impl Fn(&str) -> bool, reader: &mut Reader<'a>) {
    let mut malformed = Vec::new();
    for &line in others {
        let line = content(line);
        let first = run_of(line.trim_start_matches('('), is_name_char);
        let words = reader.prose().word_count(line);
        let is_fields = is_state(first)
            && !(words > 0 && line.contains(['=', ':']))
            && line.split([',', ' ']).filter(|field| !field.is_empty()).count() >= 3;
        match words < 2 && (MoveParser::has_move_sign(line) || line.contains("δ(") || is_fields)
            || line.starts_with("δ(")
        {
            true => malformed.push(line),
            false if sentences::tells_convention(line) => reader.uses(line),
            false => reader.skip(say::skipped_line(), line),
        }
    }
    // Only among moves that could be read is one that could not a slip.
    for &line in &malformed {
        match malformed.len() < move_count {
            true => reader.error(say::malformed_move(), line),
            false => reader.unknown_form(say::malformed_move(), line),
        }
    }
}
