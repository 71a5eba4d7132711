//! `trace`: the steps of a parser on a word.

mod follow;
mod read;
pub(super) mod say;

use schemars::JsonSchema;
use serde::Deserialize;

use self::follow::Followed;
use self::read::Rows;
use super::parsers::{self, LrParser};
use super::{Definition, Draft, Judgement, Kind};
use crate::Error;
use crate::base::{Meter, OutOfWork, Word};
use crate::grading::exercise::schema::{DescriptionKey, Setting};
use crate::grading::exercise::{Exercise, Task};
use crate::grading::groundwork::Worked;
use crate::grading::marking::Share;
use crate::grading::outcome::{Criterion, Finding, Status};
use crate::reading::attempt::Shape;
use crate::reading::notation::answer::grid::is_ruling;
use crate::reading::notation::parsing::{Citations, Page, Signs, print};
use crate::reading::notation::{Passage, Pick, Prepared, ReadResult};
use crate::theory::grammar::parsing::Method;
use crate::theory::grammar::parsing::trace::{self, Step, Trace};
use crate::theory::grammar::{Forest, RuleId};
use crate::wording::{Message, code};

pub(super) const DEFINITION: Definition = Definition {
    shared_keys: &["word"],
    own_keys: &["method"],
    schema: Some(Keys::json_schema),
    works_on: &[DescriptionKey::Grammar],
    builds_on: |worked| matches!(worked, Worked::LlTable(_) | Worked::LrTable(_)),
    reserved: "rs",
    ..Definition::new(
        |exercise| Ok(Box::new(TraceKind::new(exercise)?)),
        "| stack | input |\n| $ U   | ① ② $ |\n| $ W ① | ① ② $ |\n| $ W   | ② $   |",
        include_str!("scaffold.toml"),
    )
};

#[derive(Deserialize, JsonSchema)]
struct Keys {
    /// For `trace`: ll1, ll2, ll3, lr0, slr, lalr, lr1, lr2 or lr3; or top-down or bottom-up, which guess their rules.
    #[schemars(with = "Option<String>")]
    method: Setting<String>,
}

#[derive(Clone, Copy)]
enum Parser {
    Table(Method),
    /// The pushdown automaton of a grammar, which may take any of its trees.
    Guessing {
        is_top_down: bool,
    },
}

struct TraceKind {
    signs: Signs,
    parser: Parser,
    word: Word,
    /// Each that is right.
    traces: Vec<Trace>,
    /// The one with the student's own table of an earlier part.
    own: Option<Trace>,
}

const LONGEST_WORD: usize = 100;
const MOST_TREES: usize = 64;

/// It bounds the symbols on the stack, over all steps.
fn allowance() -> Meter {
    Meter::new(50_000)
}

impl TraceKind {
    fn new(exercise: &Exercise) -> Result<Self, Error> {
        let tables = Method::all().map(|method| (method.key(), Parser::Table(method)));
        let guessing = [("top-down", true), ("bottom-up", false)]
            .map(|it| (it.0.to_owned(), Parser::Guessing { is_top_down: it.1 }));
        let keys: Keys = exercise.own_keys()?;
        let parser = parsers::named(
            exercise,
            exercise.needs(&keys.method, "method = \"ll1\"")?,
            tables.chain(guessing).collect(),
        )?;
        let (signs, mut word) = (Signs::ending_at_marker(&exercise.grammar()?), exercise.word()?);
        word.pop_if(|last| Some(*last) == signs.marker);
        if word.len() > LONGEST_WORD {
            return Err(exercise.fault_of_word(say::word_length_outside(0usize, LONGEST_WORD)));
        }
        let mut kind = Self { signs, parser, word, traces: Vec::new(), own: None };
        kind.traces = kind.right_traces(exercise)?;
        let (grammar, k) = (&kind.signs.grammar, kind.method().lookahead());
        let own = match (&exercise.groundwork.worked, parser) {
            (Some(Worked::LlTable(table)), Parser::Table(Method::Ll(_))) => {
                trace::by_ll_table(grammar, (table, k), &kind.word, &mut allowance()).ok()
            }
            (Some(Worked::LrTable(table)), Parser::Table(method)) if !method.is_top_down() => {
                trace::by_lr_table(grammar, (table, k), &kind.word, &mut allowance()).ok()
            }
            _ => None,
        };
        Ok(Self { own, ..kind })
    }

    /// The one whose tables may stand beside the trace.
    fn method(&self) -> Method {
        match self.parser {
            Parser::Table(method) => method,
            Parser::Guessing { is_top_down: true } => Method::Ll(1),
            Parser::Guessing { is_top_down: false } => Method::Slr,
        }
    }

    fn right_traces(&self, exercise: &Exercise) -> Result<Vec<Trace>, Error> {
        let (signs, grammar, word, k) = (&self.signs, &self.signs.grammar, &self.word, self.method().lookahead());
        let fault = |message: Message| parsers::fault(exercise, message);
        let conflict = |cell: String| fault(say::parser_has_conflict(self.method().name(), code(cell)));
        let traces: Result<Vec<Trace>, OutOfWork> = match self.parser {
            Parser::Table(Method::Ll(_)) => {
                let table = parsers::sets(grammar, k).and_then(|sets| parsers::ll_table(grammar, &sets[0]));
                let table = table.map_err(|cause| fault(parsers::too_large(cause)))?;
                if let Some(((head, ahead), _)) = table.conflicts().next() {
                    return Err(conflict(format!("M[{}, {}]", signs.show_symbol(*head), signs.show_ahead(ahead, k))));
                }
                trace::by_ll_table(grammar, (&table, k), word, &mut allowance()).map(|trace| vec![trace])
            }
            Parser::Table(method) => {
                let all = LrParser::all(signs, method).map_err(fault)?;
                if let Some((state, column, _)) = all[0].table.conflicts().next() {
                    return Err(conflict(format!("ACTION[{state}, {}]", signs.show_column(column, k))));
                }
                all.iter()
                    .map(|parser| trace::by_lr_table(grammar, (&parser.table, k), word, &mut allowance()))
                    .collect()
            }
            Parser::Guessing { is_top_down } => {
                let meter = &mut exercise.target.budget.conversion();
                let trees = Forest::new(grammar, word, meter).and_then(|forest| forest.trees(MOST_TREES + 1, meter));
                match trees.as_ref().map(Vec::len) {
                    Ok(0) => return Err(exercise.fault_of_word(say::word_not_in_target())),
                    Ok(count) if count > MOST_TREES => {
                        return Err(exercise.fault_of_word(say::too_many_runs(MOST_TREES)));
                    }
                    _ => {}
                }
                let run = |tree| match is_top_down {
                    true => trace::top_down(grammar, &tree, word, &mut allowance()),
                    false => trace::bottom_up(grammar, &tree, &mut allowance()),
                };
                trees.and_then(|trees| trees.into_iter().map(run).collect())
            }
        };
        traces.map_err(|_| exercise.fault_of_word(say::trace_too_long()))
    }

    fn step(&self, step: Step) -> Message {
        match step {
            Step::Read if self.method().is_top_down() => say::step_matches(),
            Step::Read => say::step_shifts(),
            Step::Apply(id) if self.method().is_top_down() => say::step_expands(code(self.signs.show_rule(id, None))),
            Step::Apply(id) => say::step_reduces(code(self.signs.show_rule(id, None))),
            Step::Accept => say::step_accepts(),
            Step::Reject => say::step_rejects(),
        }
    }

    fn steps_finding(&self, trace: &Trace, followed: &Followed, rows: &Rows) -> Finding {
        let Some(before) = followed.reached.checked_sub(1).map(|index| &trace[index]) else {
            let stack = self.signs.show_stack(&trace[0].stack, self.method().is_top_down());
            return Finding::failed(say::begins_otherwise(code(stack), code(self.signs.show_input(&self.word))));
        };
        let lacks = trace.len() - followed.reached;
        match followed.wrong_row {
            Some(_) if before.next == Step::Reject => Finding::undecided(say::goes_on_after_error()),
            Some(row) => {
                Finding::failed(say::row_does_not_follow(row + 1, code(rows.show(row)), self.step(before.next)))
            }
            None if followed.has_skipped => Finding::undecided(say::rows_left_out()),
            None if lacks == 1 && trace[followed.reached].next == Step::Accept && self.method().is_top_down() => {
                Finding::passed(say::all_rows_right())
            }
            None if lacks == 1 && rows.outcome.is_some() => Finding::undecided(say::rows_left_out()),
            None if lacks > 0 => Finding::failed(say::trace_breaks_off(self.step(before.next))),
            None => Finding::passed(say::all_rows_right()),
        }
    }

    /// On what the rows say besides their stack and input.
    fn actions_finding(&self, trace: &Trace, rows: &Rows, citations: &mut Citations) -> Finding {
        let due: Vec<RuleId> =
            trace.iter().filter_map(|now| if let Step::Apply(id) = now.next { Some(id) } else { None }).collect();
        let last = trace.last().map_or(Step::Reject, |last| last.next);
        citations.cites(&rows.rules);
        let numberings = citations.numberings().into_iter();
        let mut readings = Vec::from_iter(
            numberings.map(|it| Vec::from_iter(rows.rules.iter().map(|&rule| citations.resolve(rule, it)))),
        );
        readings.iter_mut().for_each(|cited| _ = cited.pop_if(|id| *id == self.signs.added_rule()));
        let differing = readings[0].iter().zip(&due).find(|pair| pair.0 != pair.1);
        match differing {
            _ if rows.outcome.is_some_and(|accepts| accepts != (last == Step::Accept)) => {
                Finding::failed(say::ends_otherwise(self.step(last)))
            }
            _ if readings.iter().any(|cited| cited.is_empty() || *cited == due) => Finding::passed(say::actions_fit()),
            Some((&cited, &right))
                if readings.len() == 1 && readings[0].len() == due.len() && cited < self.signs.added_rule() =>
            {
                Finding::failed(say::other_rule_cited(code(citations.show(cited)), code(citations.show(right))))
            }
            _ => Finding::undecided(say::actions_unclear()),
        }
    }

    fn judged(&self, trace: &Trace, rows: &Rows, citations: &mut Citations) -> (Followed, [Finding; 2]) {
        let followed = follow::follow(&self.signs, trace, &self.word, rows, self.method().is_top_down());
        let steps = self.steps_finding(trace, &followed, rows);
        let is_whole = steps.status == Status::Passed;
        let actions = if is_whole { self.actions_finding(trace, rows, citations) } else { Finding::not_run() };
        (followed, [steps, actions])
    }
}

impl Kind for TraceKind {
    fn statement(&self) -> Message {
        let ask = match self.parser {
            Parser::Table(method) => say::ask_trace(method.name()),
            Parser::Guessing { is_top_down: true } => say::ask_top_down(),
            Parser::Guessing { is_top_down: false } => say::ask_bottom_up(),
        };
        ask.and(say::row_per_step())
    }

    fn facts(&self) -> Vec<Message> {
        vec![parsers::end_fact(&self.signs)]
    }

    fn complete(&self, task: &mut Task) {
        parsers::number_rules(task, &self.signs);
    }

    fn shape(&self) -> Shape {
        Shape::AmongRules
    }

    fn checks(&self) -> Vec<Criterion> {
        vec![Criterion::new("steps", say::check_trace()), Criterion::new("actions", say::check_actions())]
    }

    fn drafts(&self, _: &Exercise) -> Result<Vec<Draft>, Message> {
        Ok(vec![self.signs.show_trace(&self.traces[0], &self.word, self.method().is_top_down()).into()])
    }

    fn judge(&self, exercise: &Exercise, answer: &Passage, picks: &[Pick]) -> ReadResult<Judgement> {
        answer.read_with(exercise.expect(picks), Prepared::Unwrapped, |reader| {
            let mut lines = reader.text.as_str().lines().filter(|line| !is_ruling(line)).collect();
            let rows = read::rows(reader, &mut lines, &self.signs, &self.word)?;
            let mut page = Page::of_lines(reader, lines, &self.signs, self.method());
            page.account_for_rest(reader);
            let judged = self
                .traces
                .iter()
                .chain(&self.own)
                .map(|trace| (trace, self.judged(trace, &rows, &mut page.citations)));
            let rank = |findings: &[Finding; 2]| findings.each_ref().map(|finding| finding.status != Status::Passed);
            let (trace, (followed, mut findings)) =
                judged.min_by_key(|(_, (followed, findings))| (rank(findings), usize::MAX - followed.reached))?;
            if !self.traces.contains(trace) {
                let is_trivial = 2 * trace.len() < self.traces[0].len() && rank(&findings) == [false; 2];
                if is_trivial {
                    findings[0] = Finding::undecided(parsers::say::earlier_part_far_off());
                } else {
                    findings[0].message = findings[0].message.clone().and(parsers::say::follows_from_earlier_part());
                }
            }
            followed.unclear_row.into_iter().for_each(|row| reader.mistrusts(rows.lines[row]));
            let steps = self.traces[0].len().max(trace.len());
            Some(Judgement {
                share: Some(Share::of_best(followed.reached.saturating_sub(1), steps, say::by_steps)),
                // Rows that were followed have shown it.
                is_layout_sure: followed.reached > 2,
                marked_lines: Vec::from_iter(
                    followed.wrong_row.map(|row| row + rows.as_read().len() - rows.cells.len()),
                ),
                ..Judgement::new(print::table(&rows.as_read()), findings)
            })
        })
    }
}
