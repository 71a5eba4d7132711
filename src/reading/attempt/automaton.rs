//! Automata are drawn, tabled, or listed move by move. Their declarations may stand in the sentences around them.

use std::ops::Range;

use rustc_hash::FxHashSet;

use super::lines::{Line, Region, arrows, squeezed};
use super::{Attempt, Cut, not_understood};
use crate::reading::document::{Drawn, Role};
use crate::reading::notation::automaton::sentences;
use crate::reading::notation::declaration::automaton_tuple;
use crate::reading::notation::scan::around;
use crate::reading::notation::{Expect, Passage, automaton};

#[derive(Clone, Copy, PartialEq)]
enum Form {
    Drawing,
    Table,
    Moves,
}

/// Each drawing, table or list of moves is an attempt, and gets the declarations that stand between its neighbours.
/// Lines that look like moves and are none put the result in doubt.
pub(super) fn cut(region: &Region) -> Cut {
    let mut found: Vec<(Form, Attempt)> = Vec::new();
    let (mut seen, mut strays): (FxHashSet<String>, Vec<&Line>) = Default::default();
    let lines: Vec<(&Line, Option<String>)> =
        region.lines.iter().filter(|line| !line.is_blank()).map(|line| (line, moves_in(region, line))).collect();
    // A typed table has tabs, whatever the format makes of its lines.
    let is_row = |line: &Line| {
        *line.role == Role::Row || line.is_text() && line.text.trim().contains('\t') && moves_in(region, line).is_none()
    };
    // A second `start:` after moves begins another automaton.
    let (mut has_start, mut begins_anew) = (false, false);
    // The blocks between the last two runs of moves, if those are one attempt.
    let mut before_last_run = None;
    for run in lines.chunk_by(|a, b| {
        is_row(a.0) == is_row(b.0) && (is_row(a.0) && a.0.block + 1 == b.0.block || a.1.is_some() && b.1.is_some())
    }) {
        let first = run[0].0;
        let moves = Attempt::of(run.iter().filter_map(|(line, moves)| Some((line.block, moves.clone()?))));
        let rows = || Attempt::of(run.iter().map(|(line, _)| (line.block, line.text.clone())));
        match first.role {
            Role::Drawing { of: Drawn::Automaton, .. } => found.push((Form::Drawing, Attempt::of_drawing(first))),
            _ if is_row(first) && run.len() > 1 && is_table(region, &rows()) => found.push((Form::Table, rows())),
            _ if !moves.lines.is_empty() => {
                // Moves that come again begin another attempt, unless a few are only cited.
                let repeated = moves.lines.iter().filter(|line| seen.contains(&squeezed(&line.1))).count();
                match found.last_mut().filter(|last| last.0 == Form::Moves) {
                    _ if !begins_anew && repeated == moves.lines.len() && 2 * repeated <= seen.len() => continue,
                    Some((_, current)) if !begins_anew && 2 * repeated < moves.lines.len().min(3) => {
                        before_last_run = Some(current.lines.last().map_or(0, |line| line.0)..moves.lines[0].0);
                        current.lines.extend(moves.lines.iter().cloned())
                    }
                    _ => {
                        before_last_run = None;
                        seen.clear();
                        found.push((Form::Moves, moves.clone()));
                    }
                }
                begins_anew = false;
                seen.extend(moves.lines.iter().map(|line| squeezed(&line.1)));
            }
            Role::Row => strays.extend((run.len() > 1 && !is_run(region, &rows())).then_some(first)),
            _ if !first.is_text() => {}
            _ if automaton::declares_start(&first.text) => {
                begins_anew = std::mem::replace(&mut has_start, true) && !found.is_empty();
            }
            _ if first.text.contains("δ(")
                || first.text.contains(',')
                    && !arrows(&first.text).is_empty()
                    && region.word_count(&first.text) == 0
                    && !is_rule(first) =>
            {
                strays.push(first);
            }
            _ => {}
        }
    }
    const MOST_ATTEMPTS: usize = 30;
    found.drain(..found.len().saturating_sub(MOST_ATTEMPTS));
    let bounds: Vec<(usize, usize)> =
        found.iter().map(|it| (it.1.lines[0].0, it.1.lines[it.1.lines.len() - 1].0)).collect();
    for (index, (form, attempt)) in found.iter_mut().enumerate() {
        let since = index.checked_sub(1).map_or(0, |before| bounds[before].1 + 1);
        let until = bounds.get(index + 1).map_or(usize::MAX, |after| after.0);
        let around = region
            .lines
            .iter()
            .filter(|line| (since..until).contains(&line.block) && line.is_text() && *line.role != Role::Row);
        let own: FxHashSet<usize> = attempt.blocks().collect();
        let around = around.filter(|line| *form != Form::Drawing || automaton::completes_drawing(&line.text));
        attempt.lines.extend(around.flat_map(|line| declarations(region, line, own.contains(&line.block))));
        attempt.lines.sort_by_key(|line| line.0);
    }
    let forms: Vec<Form> = found.iter().map(|it| it.0).collect();
    let mut cut = Cut::of(found.into_iter().map(|it| it.1).collect());
    match forms[..] {
        // The same automaton is shown twice, and the drawing may have been misread.
        [.., Form::Table | Form::Moves, Form::Drawing] if cut.results[0].doubt.is_some() => {
            cut.results.extend(cut.drafts.pop())
        }
        [.., Form::Moves, Form::Moves] => {
            cut.rivals.push(Attempt::of(cut.drafts.iter().chain(&cut.results).flat_map(|it| it.lines.clone())))
        }
        _ => {}
    }
    // Moves below some words may be an example, or what must not be added.
    let has_words = |gap: &Range<usize>| {
        region.lines.iter().any(|line| gap.contains(&line.block) && region.word_count(&line.text) > 0)
    };
    if let Some((gap, result)) = before_last_run.filter(has_words).zip(cut.results.first()) {
        let is_kept = |line: &&(usize, String)| line.0 < gap.end || !automaton::has_moves(&line.1, region.prose());
        cut.rivals.push(Attempt::of(result.lines.iter().filter(is_kept).cloned()));
    }
    let since = bounds.len().checked_sub(2).map_or(0, |before| bounds[before].1);
    let is_drawn = forms.last() == Some(&Form::Drawing);
    strays.retain(|line| line.block >= if is_drawn { bounds[bounds.len() - 1].0 } else { since });
    let is_garbled_move = |line: &&&Line| !is_drawn && *line.role != Role::Row && region.word_count(&line.text) == 0;
    cut.gap = strays.iter().find(is_garbled_move).filter(|_| !forms.is_empty()).map(|line| not_understood(line));
    cut.doubted(strays.first().map(|line| not_understood(line)))
}

/// The new moves may come without declarations, and then the old ones still hold.
pub(super) fn cut_revised(earlier: &Region, later: &Region) -> Cut {
    let mut cut = cut(later);
    let declares = |line: &(usize, String)| is_declaration(&line.1);
    let old = earlier.lines.iter().filter(|line| line.is_text()).flat_map(|line| declarations(earlier, line, false));
    let old: Vec<(usize, String)> = old.collect();
    for result in &mut cut.results {
        let is_listed = result.lines.iter().any(|line| automaton::has_moves(&line.1, later.prose()));
        let is_bare = is_listed && !result.lines.iter().any(|line| line.1.contains('\n') || declares(line));
        let holds = |line: &&(usize, String)| {
            is_bare && declares(line) || sentences::tells_convention(&line.1) && !declares(line)
        };
        result.lines.splice(..0, old.iter().filter(holds).cloned());
    }
    cut
}

/// Such as `start: q0`, or the automaton's tuple.
fn is_declaration(text: &str) -> bool {
    automaton::declares(text) || automaton_tuple(text).is_some()
}

/// A grammar's rule, or the type of a function, as in `δ: Q × Σ → Q`.
fn is_rule(line: &Line) -> bool {
    let before = arrows(&line.text).first().map_or("", |arrow| around(&line.text, arrow).0);
    before.contains(['{', '×'])
        || !before.contains([',', ':', '(']) && before.trim_start().starts_with(char::is_uppercase)
}

/// The moves of a line, without the words before them.
fn moves_in(region: &Region, line: &Line) -> Option<String> {
    let text = Some(line.text.replace('\t', "  ")).filter(|_| line.is_text() && !line.text.contains('⊢'))?;
    let led = region
        .formulas(&text)
        .into_iter()
        .filter(|it| it.lead.ends_with(':') || it.trail.trim().is_empty() && it.text.contains(['δ', 'Δ']));
    let candidates = [text.clone()].into_iter().chain(led.map(|formula| format!("{}{}", formula.text, formula.trail)));
    candidates.take(4).find(|text| automaton::has_moves(text, region.prose()))
}

fn is_table(region: &Region, rows: &Attempt) -> bool {
    let text: String = rows.lines.iter().map(|line| format!("{}\n", line.1)).collect();
    let expect = Expect { alphabet: Some(&region.wanted.alphabet), ..Expect::default() };
    let is_read =
        |text: &str| Passage::verbatim(text).automaton(expect).is_ok_and(|read| read.value.value.moves().len() > 1);
    is_read(&text) || is_read(&format!("{text}accept:"))
}

/// A table that traces a run shows the unread input, which shrinks by a letter from row to row.
fn is_run(region: &Region, rows: &Attempt) -> bool {
    let is_input = |cell: &str| cell.chars().count() > 1 && cell.chars().all(|c| region.prose().is_letter_char(c));
    rows.lines.windows(2).any(|pair| {
        let mut columns =
            pair[0].1.split('\t').zip(pair[1].1.split('\t')).map(|(above, below)| (squeezed(above), squeezed(below)));
        columns.any(|(above, below)| is_input(&above) && is_input(&below) && above.chars().skip(1).eq(below.chars()))
    })
}

/// A sentence as it is, since it may name the final states, and each equation in it on a line of its own.
fn declarations(region: &Region, line: &Line, has_moves: bool) -> Vec<(usize, String)> {
    let (text, words) = (&line.text, region.word_count(&line.text));
    if !has_moves && sentences::tells_convention(text) && !automaton::declares(text) && words < 2 {
        return vec![(line.block, text.clone())];
    }
    let is_other =
        text.contains('⊢') || !arrows(text).is_empty() && !sentences::has_legend(text) || text.contains("δ(");
    let formulas = region.formulas(text).into_iter().filter(|formula| words > 0 && arrows(formula.text).is_empty());
    let equations = formulas.map(|formula| formula.text.trim_matches([',', '.', ':', ' ']));
    let equations = equations.filter(|text| is_declaration(text));
    let whole = Some(text.as_str()).filter(|text| {
        !has_moves
            && !is_other
            && (words > 1 || is_declaration(text) || words == 1 && (!text.contains(',') || text.contains('{')))
    });
    equations.chain(whole).map(|text| (line.block, text.to_owned())).collect()
}
