//! LR tables: as a grid, or cell by cell as `ACTION[0, a] = s3`.

use std::collections::BTreeMap;

use super::rules::{Citations, Cited, Numbering};
use super::signs::Signs;
use super::{Found, assignments, attempts};
use crate::base::{OrderedSet, Slice, Word};
use crate::reading::notation::answer::grid;
use crate::reading::notation::reader::Reader;
use crate::reading::notation::scan::run_of;
use crate::theory::grammar::parsing::{Action, Column, LrTable};

#[derive(Clone, Copy)]
enum Entry {
    Enter(usize),
    Reduce(Cited),
    Accept,
}

#[derive(Clone, PartialEq)]
enum Title {
    Column(Column),
    /// An LR(0) table may have one column of actions for all lookaheads.
    Action,
}

/// A state is known by the position of its name. One that is only entered has an empty row.
#[derive(Default)]
pub(crate) struct WrittenLr {
    pub names: OrderedSet<String>,
    entries: Vec<(usize, Column, Entry)>,
}

impl WrittenLr {
    pub fn resolved(&self, citations: &mut Citations, numbering: Numbering) -> LrTable {
        let mut table = LrTable(vec![BTreeMap::new(); self.names.len()]);
        for (state, column, entry) in &self.entries {
            table.0[*state].entry(column.clone()).or_default().insert(match *entry {
                Entry::Enter(next) => Action::Enter(next),
                Entry::Reduce(cited) => Action::Reduce(citations.resolve(cited, numbering)),
                Entry::Accept => Action::Accept,
            });
        }
        table
    }
}

/// The number of a state that a text begins with, as in `3`, `I_3`, `state 3` or the merged `3-6`; and the rest.
pub(crate) fn state_at(text: &str) -> Option<(String, &str)> {
    const PREFIXES: &str = " i s q z c cc t e k j d l state zustand estado stato état set";
    let text = text.trim_start();
    let prefix = run_of(text, char::is_alphabetic);
    PREFIXES.split(' ').any(|known| known == prefix.to_lowercase()).then_some(())?;
    let after = text.part(prefix.len()..).trim_start_matches([' ', '_']);
    let inside = after.strip_prefix(['{', '(']).unwrap_or(after);
    let joints = if inside.len() < after.len() { ",-/_&" } else { "-_&" };
    let number = run_of(inside, |c| c.is_ascii_digit() || joints.contains(c)).trim_end_matches(|c| joints.contains(c));
    let rest = inside.part(number.len()..);
    let rest = if inside.len() < after.len() { rest.strip_prefix(['}', ')'])? } else { rest };
    let primes = run_of(rest, |c| c == '\'');
    let name = number.replace([',', '/', '_', '&'], "-") + primes;
    number.starts_with(|c: char| c.is_ascii_digit()).then(|| (name, rest.part(primes.len()..)))
}

pub(crate) fn state(text: &str) -> Option<String> {
    state_at(text).filter(|found| found.1.trim_matches([':', '.', ' ']).is_empty()).map(|found| found.0)
}

/// The entries of a cell.
fn entries(text: &str, names: &mut OrderedSet<String>, citations: &mut Citations) -> Option<Vec<Entry>> {
    const GAPS: &str = " ,;/|(){}[]*!";
    let (mut entries, mut rest) = (Vec::new(), text);
    loop {
        rest = rest.trim_start_matches([' ', ',', '/']);
        // `(8,10)` is one merged state.
        if state_at(rest).is_none() {
            rest = rest.trim_start_matches(|c| GAPS.contains(c));
        }
        if rest.is_empty() {
            return Some(entries);
        }
        let word = run_of(rest, char::is_alphabetic);
        let after = rest.part(word.len()..).trim_start_matches([' ', '_', '(', '[', ':', '-', ',']);
        let after =
            ["to ", "by ", "using ", "rule "].iter().fold(after, |text, link| text.strip_prefix(link).unwrap_or(text));
        let verb = word.to_lowercase();
        let is_reduction = ["r", "re", "red", "reduce", "reduziere"].contains(&verb.as_str());
        let digits = run_of(after, |c| c.is_ascii_digit());
        rest = match verb.as_str() {
            _ if is_reduction && !digits.is_empty() => {
                let cited = Cited::Number(digits.parse().ok()?);
                citations.cites(&[cited]);
                entries.push(Entry::Reduce(cited));
                // The rule may follow its number.
                let rest = after.part(digits.len()..);
                if citations.signs.rule(rest).is_some() { "" } else { rest }
            }
            "acc" | "accept" | "accepted" | "a" | "ac" | "ok" | "akz" | "akzeptiere" if !rest.contains(['→', '>']) => {
                entries.push(Entry::Accept);
                rest.part(word.len()..)
            }
            "shift" | "s" | "or" | "oder" | "and" | "conflict"
                if state_at(after).is_none() && !rest.contains(['→', '>']) =>
            {
                rest.part(word.len()..)
            }
            "s" | "sh" | "shift" | "g" | "go" | "goto" | "d" if let Some((name, rest)) = state_at(after) => {
                entries.push(Entry::Enter(names.insert_full(name).0));
                rest
            }
            _ if let Some((name, rest)) = state_at(rest) => {
                entries.push(Entry::Enter(names.insert_full(name).0));
                rest
            }
            _ => {
                // A rule that is written out reaches up to the next action.
                let from = if is_reduction && !after.starts_with(['→', '>']) { after } else { rest };
                let ends = from.match_indices(['/', ',', ';', ' ']).map(|found| found.0).chain([from.len()]).rev();
                let end =
                    ends.take(32).find(|&end| citations.signs.rule(from.part(..end)).is_some()).unwrap_or(from.len());
                entries.extend(citations.written(from.part(..end), None)?.into_iter().map(Entry::Reduce));
                from.part(end..)
            }
        };
    }
}

fn column(title: &str, signs: &Signs, k: usize) -> Option<Title> {
    let column = signs.nonterminal(title).map(Column::Goto).or_else(|| signs.lookahead(title, k).map(Column::Ahead));
    column.map(Title::Column).or(["action", "aktion"].contains(&title.to_lowercase().as_str()).then_some(Title::Action))
}

pub(super) fn take<'a>(
    reader: &mut Reader<'a>,
    lines: &mut Vec<&'a str>,
    citations: &mut Citations,
    k: usize,
) -> Found<'a, Vec<WrittenLr>> {
    let (signs, mut found) = (citations.signs, Found::<Vec<WrittenLr>>::default());
    let title = |title: &str| column(title, signs, k);
    let mut others = lines.clone();
    let mut grids = grid::take(reader.text.as_str(), &mut others, (&state, &title));
    // A trace has a column of actions too.
    if grids.iter().any(|grid| grid.columns == [Title::Action]) {
        let title = |text: &str| title(text).filter(|title| *title != Title::Action);
        grids = grid::take(reader.text.as_str(), lines, (&state, &title));
    } else {
        *lines = others;
    }
    let mut tables: Vec<Vec<(String, Title, &str)>> = Vec::new();
    for attempt in attempts(&grids) {
        attempt.iter().for_each(|grid| found.takes(grid, reader));
        let cells = attempt.into_iter().flat_map(|grid| {
            let rows = grid.rows.iter().map(|name| (name.clone(), Title::Action, grid.source.part(..0)));
            rows.chain(grid.cells.iter().map(|cell| (grid.rows[cell.0].clone(), grid.columns[cell.1].clone(), cell.2)))
        });
        tables.push(cells.collect());
    }
    let (mut given, has_items) = (Vec::new(), lines.iter().any(|line| signs.has_item(line)));
    lines.retain(|line| {
        // `goto(I0, a) = { … }` opens a set of items.
        let cells = Some(assignments(line, &state, &title)).filter(|cells| {
            let is_entry = |cell: &(String, Title, &str)| {
                !cell.2.is_empty()
                    && !cell.2.contains(['{', '·', '•', '=', ':'])
                    && !cell.2.trim_end_matches('.').contains('.')
            };
            !cells.is_empty() && cells.iter().all(is_entry) && (line.contains('[') || !has_items)
        });
        let Some(cells) = cells else { return true };
        given.extend(cells);
        reader.uses(line);
        false
    });
    tables.extend(Some(given).filter(|given| tables.is_empty() && !given.is_empty()));

    let everywhere = signs.grammar.alphabet.letters().filter(|&it| Some(it) != signs.marker).map(|letter| vec![letter]);
    let everywhere = Vec::from_iter(everywhere.chain([Word::new()]).map(Column::Ahead));
    for cells in tables {
        let mut table = WrittenLr { names: cells.iter().map(|cell| cell.0.clone()).collect(), entries: Vec::new() };
        for (name, title, text) in cells.into_iter().filter(|cell| !signs.is_blank(cell.2) && cell.2 != "-") {
            let Some(entries) = entries(text.trim_end_matches('.'), &mut table.names, citations) else {
                found.cannot_read(text);
                continue;
            };
            let columns = if let Title::Column(column) = &title { std::slice::from_ref(column) } else { &everywhere };
            let state = table.names.insert_full(name).0;
            table.entries.extend(columns.iter().flat_map(|it| entries.iter().map(|&entry| (state, it.clone(), entry))));
            if entries.is_empty() && title != Title::Action {
                found.cannot_read(text);
            }
        }
        found.value.push(table);
    }
    found
}
