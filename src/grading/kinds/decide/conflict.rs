//! Evidence that a grammar does not suit a parser: two rules or items between which it cannot choose.

use std::collections::BTreeSet;

use super::say;
use crate::base::Word;
use crate::grading::exercise::Exercise;
use crate::grading::kinds::Judgement;
use crate::grading::kinds::parsers::{self, LrParser};
use crate::grading::outcome::Finding;
use crate::reading::notation::answer::lines;
use crate::reading::notation::parsing::Signs;
use crate::reading::notation::{Passage, Pick, Prepared, ReadResult};
use crate::theory::grammar::parsing::{self, Column, Item, Method, Prefixes};
use crate::wording::code;

/// The lookahead, and all that applies on it. For a top-down parser, the dots stand at 0.
type Conflict = (Word, BTreeSet<Item>);

fn conflicts(signs: &Signs, method: Method) -> Option<Vec<Conflict>> {
    if let Method::Ll(k) = method {
        let rules = |rules: &mut dyn Iterator<Item = _>| rules.map(|rule| Item { rule, dot: 0 }).collect();
        let table = parsers::ll_table(&signs.grammar, &parsers::sets(&signs.grammar, k).ok()?[0]).ok()?;
        // Beyond one letter, a conflict of the strong table need not be one of the grammar.
        return match k {
            1 => Some(table.conflicts().map(|(cell, all)| (cell.1.clone(), rules(&mut all.iter().copied()))).collect()),
            _ => Some(Vec::from_iter(
                parsing::clash(&signs.grammar, k, &mut parsing::allowance())
                    .ok()?
                    .map(|it| (it.1, rules(&mut it.0.into_iter()))),
            )),
        };
    }
    let (LrParser { lr, collection, table }, meter) =
        (LrParser::all(signs, method).ok()?.swap_remove(0), &mut parsing::allowance());
    let conflict = |(state, column, _): (usize, &Column, _)| {
        let items = collection.states[state]
            .iter()
            .filter(|it| lr.columns(*it.0, it.1, meter).is_ok_and(|all| all.contains(column)));
        if let Column::Ahead(word) = column { Some((word.clone(), items.map(|it| *it.0).collect())) } else { None }
    };
    table.conflicts().map(conflict).collect()
}

fn show<'a>(signs: &Signs, method: Method, items: impl IntoIterator<Item = &'a Item>) -> String {
    let show = |item: &Item| {
        if method.is_top_down() {
            signs.show_rule(item.rule, None)
        } else {
            signs.show_item(*item, &Prefixes::new(), 1)
        }
    };
    Vec::from_iter(items.into_iter().map(show)).join("; ")
}

pub(super) fn draft(exercise: &Exercise, method: Method) -> Option<String> {
    let signs = Signs::ending_at_marker(&exercise.grammar().ok()?);
    let (ahead, items) = conflicts(&signs, method)?.into_iter().next()?;
    Some(format!("on {}: {}", signs.show_ahead(&ahead, method.lookahead()), show(&signs, method, &items)))
}

/// The lookahead that a line names before its rules, as in `on a:` or `M[S, a] =`.
fn lookahead(line: &str, signs: &Signs, k: usize) -> Option<Word> {
    let in_cell = line.split_once(']').and_then(|cell| cell.0.split_once('[')?.1.split_once(',')).map(|sides| sides.1);
    let after_word = line.split_once(':').and_then(|sides| sides.0.trim().split_once(' ')).map(|sides| sides.1);
    signs.lookahead(in_cell.or(after_word)?, k)
}

pub(super) fn judge(exercise: &Exercise, method: Method, text: &Passage, picks: &[Pick]) -> ReadResult<Judgement> {
    text.read_with(exercise.expect(picks), Prepared::Unwrapped, |reader| {
        let signs = Signs::ending_at_marker(&exercise.grammar().ok()?);
        let named = |line: &str| match method.is_top_down() {
            true => Vec::from_iter(signs.mentioned(line).into_iter().map(|rule| Some(Item { rule: rule?, dot: 0 }))),
            false => signs.mentioned_items(line),
        };
        let all_lines = Vec::from_iter(lines(reader));
        let lines = Vec::from_iter(all_lines.iter().map(|&line| (line, named(line))).filter(|line| !line.1.is_empty()));
        let items: BTreeSet<Item> = lines.iter().flat_map(|line| line.1.iter().copied()).collect::<Option<_>>()?;
        lines.iter().for_each(|line| reader.uses(line.0));
        // A copy of the grammar, or of a whole state, names the two among others and shows nothing.
        let ahead = all_lines.iter().find_map(|line| lookahead(line, &signs, method.lookahead()));
        let is_copy = method.is_top_down()
            && items.len() == signs.grammar.rules().len()
            && ahead.is_none()
            && all_lines.iter().all(|it| reader.prose().word_count(it) == 0);
        let conflicts = conflicts(&signs, method).filter(|_| items.len() > 1 && !is_copy)?;
        let reduces = |item: &Item| {
            method.is_top_down()
                || item.rule == signs.added_rule()
                || signs.grammar.rule(item.rule).body.len() == item.dot
        };
        let fits = |it: &Conflict| {
            items.is_subset(&it.1) && items.iter().any(reduces) && ahead.as_ref().is_none_or(|word| *word == it.0)
        };
        let shown = show(&signs, method, &items);
        let finding = match () {
            _ if conflicts.iter().any(fits) => Finding::passed(say::is_conflict(code(&shown))),
            _ if items.len() > 2 || method.lookahead() > 1 => Finding::undecided(say::evidence_not_checked()),
            _ => Finding::failed(say::is_no_conflict(code(&shown))),
        };
        let on = ahead.map_or(String::new(), |word| format!("on {}: ", signs.show_ahead(&word, method.lookahead())));
        Some(Judgement::new(on + &shown, [finding]))
    })
}
