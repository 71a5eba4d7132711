//! Runs: configurations such as `(q, ab, A#)`, with `|-` between them or a line each.

use super::say;
use crate::base::Slice;
use crate::reading::notation::answer::Vocabulary;
use crate::reading::notation::answer::chain::{Chain, Stride, is_ellipsis, stride_at};
use crate::reading::notation::answer::{lines, one_of};
use crate::reading::notation::automaton::unstated;
use crate::reading::notation::convention::End;
use crate::reading::notation::reader::Reader;
use crate::reading::notation::scan::{around, find_unquoted, without_label};
use crate::reading::notation::spelling::{ARROWS, DOUBLE_ARROWS, TURNSTILES};
use crate::reading::notation::text::offset;
use crate::reading::notation::word;
use crate::theory::automaton::{Automaton, Configuration, StackSymbol, State};
use crate::wording::{Message, code};

/// Of brackets that hold no configuration, on average over a text.
const DEEPEST_NESTING: usize = 64;

pub(super) fn read<'a>(reader: &mut Reader<'a>, automaton: &Automaton) -> Option<Chain<Configuration>> {
    let parser = Parser {
        automaton,
        states: Vocabulary::new(
            automaton.states().collect::<Vec<_>>().iter().map(|&state| (automaton.state_name(state), state)),
        ),
        stack: Vocabulary::new(automaton.stack_symbols().map(|symbol| (automaton.stack_name(symbol), symbol))),
    };
    let signs = [TURNSTILES, DOUBLE_ARROWS, ARROWS].concat();
    let has_turnstiles = lines(reader).any(|line| !find_unquoted(line, TURNSTILES).is_empty());
    let (mut runs, mut awaited): (Vec<Chain<Configuration>>, Option<Stride>) = Default::default();
    for line in lines(reader) {
        let mut start = 0;
        let ends = find_unquoted(line, if has_turnstiles { TURNSTILES } else { &signs })
            .into_iter()
            .map(|step| (offset(line, step), step.len()))
            .chain([(line.len(), 0)]);
        let pieces: Vec<&str> =
            ends.map(|(end, length)| line.part(std::mem::replace(&mut start, end + length)..end)).collect();
        let (mut has_any, mut has_all) = (false, true);
        // A line that quotes a move is a remark.
        for (index, piece) in pieces.into_iter().take_while(|piece| !piece.trim_start().starts_with('δ')).enumerate() {
            let (stride, piece) = if index > 0 { stride_at(piece, false) } else { (Stride::One, piece) };
            if is_ellipsis(piece) || index > 0 && awaited != Some(Stride::Open) {
                awaited = Some(if is_ellipsis(piece) { Stride::Open } else { stride });
            }
            // The move that a step follows may stand after it.
            let reason =
                piece.split_whitespace().skip(1).find(|chunk| ["by", "using", "via", "wegen", "nach"].contains(chunk));
            let tuples = parser.tuples(reason.map_or(piece, |word| around(piece, word).0));
            has_any |= !tuples.is_empty() || is_ellipsis(piece);
            has_all &= !tuples.is_empty()
                || reader.prose().word_count(piece) > 0
                || !without_label(piece).contains([',', '(', ')']);
            for fields in tuples {
                match parser.configuration(&fields) {
                    Ok(configuration) => add(&mut runs, awaited.take(), configuration),
                    Err((message, place)) => reader.error(message, place),
                }
            }
        }
        match has_any && has_all {
            true => reader.uses(line),
            false => reader.skip(say::skipped_line(), line),
        }
    }
    let mut run = one_of(runs, say::no_run_found(), reader)?;
    let is_lopsided = |now: &Configuration| !now.stack.iter().eq(now.stack.iter().rev());
    if run.items().any(is_lopsided) && unstated::top(reader) == End::Right {
        run.links.iter_mut().for_each(|link| link.1.stack.reverse());
    }
    Some(run)
}

/// Where the first configuration comes again and no step leads to it, another run begins.
fn add(runs: &mut Vec<Chain<Configuration>>, stride: Option<Stride>, next: Configuration) {
    let begins_anew = |run: &Chain<Configuration>| stride.is_none() && run.links.len() > 1 && run.links[0].1 == next;
    match runs.last_mut().filter(|run| !begins_anew(run)) {
        Some(run) => run.links.push((stride.unwrap_or(Stride::One), next)),
        None => runs.push(Chain { links: vec![(Stride::One, next)] }),
    }
}

struct Parser<'p> {
    automaton: &'p Automaton,
    states: Vocabulary<State>,
    stack: Vocabulary<StackSymbol>,
}

impl Parser<'_> {
    fn width(&self) -> usize {
        if self.automaton.is_finite() { 2 } else { 3 }
    }

    fn state(&self, text: &str) -> Option<State> {
        self.states.first(text.trim()).filter(|found| found.1 == text.trim().len()).map(|found| found.0)
    }

    /// The fields of each tuple in a text, or those of a table's row.
    fn tuples<'a>(&self, text: &'a str) -> Vec<Vec<&'a str>> {
        let is_symbol = |sign: &str| self.automaton.alphabet.contains(sign) || self.stack.first(sign).is_some();
        let mut tuples = Vec::new();
        // What stands in brackets and is no tuple is searched again, so deep nesting has to be limited.
        let (mut rest, mut searched_again) = (text, 0);
        while let Some(opening) = rest.find(['(', '⟨', '[']) {
            let (is_call, close) = (
                rest.part(..opening).ends_with(['δ', 'Δ']),
                match rest.part(opening..) {
                    tuple if tuple.starts_with('(') => ")",
                    tuple if tuple.starts_with('[') => "]",
                    _ => "⟩",
                },
            );
            let inside = rest.part(opening + crate::reading::notation::scan::first_char(rest.part(opening..)).len()..);
            let Some(end) =
                (if is_symbol(close) { inside.rfind(close) } else { inside.find(close) }).filter(|_| !is_call)
            else {
                break;
            };
            let fields: Vec<&str> = inside.part(..end).splitn(self.width(), [',', ';']).collect();
            let is_tuple = fields.len() == self.width() || fields.len() > 1 && self.state(fields[0]).is_some();
            if is_tuple {
                tuples.push(fields);
            } else {
                searched_again += end;
            }
            if searched_again / DEEPEST_NESTING > text.len() {
                return Vec::new();
            }
            rest = if is_tuple { inside.part(end..) } else { inside };
        }
        if tuples.is_empty() {
            let row = without_label(text).trim().trim_matches('|');
            let separator = ['\t', '|', ';', ','].into_iter().find(|&separator| row.contains(separator)).unwrap_or(' ');
            let cells = row.split(separator).filter(|cell| separator != ' ' || !cell.is_empty());
            let mut fields: Vec<&str> = cells
                .skip_while(|cell| self.state(cell).is_none() && cell.trim().chars().all(|c| c.is_ascii_digit()))
                .take(self.width())
                .collect();
            if fields.len() > 1
                && self.state(fields[0]).is_some()
                && (separator != ' ' || self.configuration(&fields).is_ok())
            {
                fields.resize(self.width(), row.part(row.len()..));
                tuples.push(fields);
            }
        }
        tuples
    }

    fn configuration<'a>(&self, fields: &[&'a str]) -> Result<Configuration, (Message, &'a str)> {
        let name = fields[0].trim();
        if fields.len() < self.width() {
            return Err((say::short_configuration(), name));
        }
        let unknown = |symbol: &'a str| (say::not_in_automaton(code(symbol)), symbol);
        Ok(Configuration {
            state: self.state(name).ok_or_else(|| unknown(name))?,
            input: word::read(fields[1], &self.automaton.alphabet).map_err(unknown)?,
            stack: fields.get(2).map_or(Ok(Vec::new()), |stack| self.stack.cut(stack)).map_err(unknown)?,
        })
    }
}
