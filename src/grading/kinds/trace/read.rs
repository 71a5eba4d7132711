//! The rows of a trace. Its columns come in any order, so the input is known by what it holds.

use super::say;
use crate::base::{Letter, Slice, Word};
use crate::reading::notation::answer::grid::split;
use crate::reading::notation::parsing::{Cited, Signs};
use crate::reading::notation::reader::Reader;
use crate::reading::notation::scan::find_unquoted;
use crate::reading::notation::sentence::Sentence;
use crate::reading::notation::spelling::TURNSTILES;
use crate::reading::notation::text::offset;

const MOST_COLUMNS: usize = 8;

pub(super) struct Rows<'a> {
    pub lines: Vec<&'a str>,
    pub cells: Vec<Vec<&'a str>>,
    separator: Separator,
    titles: Option<Vec<&'a str>>,
    pub input_column: usize,
    pub inputs: Vec<Word>,
    /// Those that the actions name, in their order.
    pub rules: Vec<Cited>,
    /// Whether the last action accepts, if it says.
    pub outcome: Option<bool>,
}

impl Rows<'_> {
    pub fn as_read(&self) -> Vec<Vec<String>> {
        self.titles.iter().chain(&self.cells).map(|cells| cells.iter().map(|&cell| cell.to_owned()).collect()).collect()
    }

    pub fn show(&self, row: usize) -> String {
        Vec::from_iter(self.cells[row].iter().copied().filter(|cell| !cell.is_empty())).join(" | ")
    }
}

#[derive(Clone, Copy)]
enum Separator {
    Sign(char),
    /// `(S, ab) ⊢ (aSb, ab)`: several rows on one line.
    Tuples,
    WideGaps,
    Blanks,
}

impl Separator {
    fn rows(self, line: &str) -> Vec<Vec<&str>> {
        match self {
            Self::Sign(sign) => vec![split(line, sign)],
            Self::WideGaps => vec![line.split("  ").map(str::trim).filter(|cell| !cell.is_empty()).collect()],
            Self::Blanks => vec![line.split_whitespace().collect()],
            Self::Tuples => {
                let turnstiles = find_unquoted(line, TURNSTILES).into_iter().map(|it| offset(line, it));
                let mut start = 0;
                let pieces =
                    turnstiles.chain([line.len()]).map(|end| line.part(std::mem::replace(&mut start, end)..end));
                pieces.filter_map(tuple).collect()
            }
        }
    }
}

/// The number of a move may stand before it, as in `⊢_(1) (q, ab, S)`.
fn tuple(text: &str) -> Option<Vec<&str>> {
    let (before, _) = text.split_once(',')?;
    let is_after_label = |&(at, _): &(usize, &str)| {
        !before.part(..at).contains('(') || before.part(..at).trim_end().ends_with([')', '}'])
    };
    let open = before.match_indices('(').rfind(is_after_label)?.0;
    Some(split(text.part(open + 1..).rsplit_once(')')?.0, ','))
}

/// The last run of rows that begins with the whole word, or else the longest.
fn cut<'a>(lines: &[&'a str], separator: Separator, column: usize, signs: &Signs, word: &[Letter]) -> Option<Rows<'a>> {
    let mut runs: Vec<Rows> = Vec::new();
    let mut is_open = false;
    for &line in lines {
        let rows = separator.rows(line);
        is_open &= !rows.is_empty();
        for cells in rows {
            let text = cells.get(column).copied().filter(|_| cells.len() > 1);
            let is_action_only = text == Some("") && cells.iter().filter(|cell| !cell.is_empty()).count() < 2;
            let input = text.and_then(|text| signs.word(text)).filter(|_| is_open || text != Some(""));
            let Some(input) = input.filter(|_| !is_action_only) else {
                is_open &= is_action_only;
                continue;
            };
            let begins_anew = runs
                .last()
                .and_then(|run| run.inputs.last())
                .is_some_and(|last| input == word && last.is_empty() && !word.is_empty());
            if !std::mem::replace(&mut is_open, true) || begins_anew {
                runs.push(Rows {
                    lines: Vec::new(),
                    cells: Vec::new(),
                    separator,
                    titles: None,
                    input_column: column,
                    inputs: Vec::new(),
                    rules: Vec::new(),
                    outcome: None,
                });
            }
            let run = runs.last_mut()?;
            run.lines.push(line);
            run.cells.push(cells);
            run.inputs.push(input);
        }
    }
    runs.into_iter()
        .filter(|run| run.inputs.len() > 1 || lines.len() < 3)
        .max_by_key(|run| (run.inputs[0] == word, if run.inputs[0] == word { 0 } else { run.inputs.len() }))
}

/// Takes them out of `lines`.
pub(super) fn rows<'a>(
    reader: &mut Reader<'a>,
    lines: &mut Vec<&'a str>,
    signs: &Signs,
    word: &[Letter],
) -> Option<Rows<'a>> {
    let signs_used =
        ['\t', '|', '&', ';', ','].into_iter().filter(|&sign| lines.iter().any(|line| line.contains(sign)));
    let separators = [Separator::Tuples]
        .into_iter()
        .chain(signs_used.map(Separator::Sign))
        .chain([Separator::WideGaps, Separator::Blanks]);
    let all = Vec::from_iter(separators.flat_map(|separator| (0..MOST_COLUMNS).map(move |column| (separator, column))));
    let suffixes = |rows: &Rows| rows.inputs.iter().filter(|input| word.ends_with(input)).count();
    let fit = |rows: &Rows| (rows.inputs[0] == word, suffixes(rows));
    let best = all
        .into_iter()
        .rev()
        .filter_map(|(separator, column)| cut(lines, separator, column, signs, word))
        .max_by_key(fit);
    let Some(mut rows) = best.filter(|rows| {
        rows.inputs.iter().any(|input| input.len() > 1 || input == word) && 2 * suffixes(rows) > rows.inputs.len()
    }) else {
        reader.unknown_form(say::no_trace_found(), lines.first().copied());
        return None;
    };
    let text = reader.text.as_str();
    let [first, last] = [0, rows.lines.len() - 1]
        .map(|row| lines.partition_point(|line| offset(text, line) < offset(text, rows.lines[row])));
    let has_titles = first > 0 && !lines[first - 1].contains(['$', '→', '>', '{']);
    let own = Vec::from_iter(lines.drain(first - usize::from(has_titles)..=last));
    own.iter().for_each(|line| reader.uses(line));
    rows.titles = rows.separator.rows(own[0]).pop().filter(|titles| has_titles && titles.len() == rows.cells[0].len());

    let actions = || {
        rows.cells.iter().map(|cells| cells.iter().enumerate().filter(|it| it.0 != rows.input_column).map(|it| *it.1))
    };
    rows.rules = actions()
        .filter_map(|mut cells| {
            cells.clone().find_map(|it| written_rule(it, signs)).or_else(|| cells.find_map(rule_number))
        })
        .collect();
    let ending = Sentence::new(own[own.len() - 1]);
    let (accepts, rejects) = (
        ending.affirms(&["acc|accept|accepted|akzeptiert|akzeptieren|success"]),
        ending.affirms(&["error|reject|rejected|fehler"]),
    );
    rows.outcome = (accepts != rejects).then_some(accepts);
    Some(rows)
}

fn written_rule(cell: &str, signs: &Signs) -> Option<Cited> {
    signs.mentioned(cell).last().map(|rule| rule.map_or(Cited::Number(usize::MAX), Cited::Rule))
}

/// `r3` or `reduce 3`.
fn rule_number(cell: &str) -> Option<Cited> {
    let cell = cell.to_lowercase();
    let rest = cell.strip_prefix("reduce").or(cell.strip_prefix('r'))?.trim_start_matches([' ', '_', '(']);
    rest.split(|c: char| !c.is_ascii_digit()).next()?.parse().ok().map(Cited::Number)
}
