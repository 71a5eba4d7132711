//! `ll-table`: the table of a predictive parser, with its conflicts if it has any.

pub(super) mod say;

use std::collections::BTreeSet;

use schemars::JsonSchema;
use serde::Deserialize;
use toml::Spanned;

use super::parsers::{self, Tally};
use super::{Definition, Draft, Judgement, Kind};
use crate::Error;
use crate::base::{OutOfWork, Word};
use crate::grading::editors::{Editor, Grid, Writing};
use crate::grading::exercise::schema::{DescriptionKey, Setting};
use crate::grading::exercise::{Exercise, Given, Task};
use crate::grading::groundwork::Worked;
use crate::grading::outcome::Criterion;
use crate::reading::attempt::Shape;
use crate::reading::notation::answer::one_of;
use crate::reading::notation::parsing::{Citations, Page, Signs};
use crate::reading::notation::{Passage, Pick, Prepared, ReadResult, print};
use crate::theory::grammar::parsing::{self, LlTable, Method, Sets};
use crate::theory::grammar::{Grammar, Nonterminal, RuleId};
use crate::wording::{Message, code};

pub(super) const DEFINITION: Definition = Definition {
    own_keys: &["k", "blanks"],
    schema: Some(Keys::json_schema),
    works_on: &[DescriptionKey::Grammar],
    builds_on: |worked| matches!(worked, Worked::Sets(_)),
    reserved: "x",
    is_about_rules: true,
    ..Definition::new(
        |exercise| Ok(Box::new(LlTableKind::new(exercise)?)),
        "|   | ①        | ②      | $        |\n| U | U -> ① W |        | U -> eps |\n| W |          | W -> ② |          |",
        include_str!("scaffold.toml"),
    )
};

#[derive(Deserialize, JsonSchema)]
struct Keys {
    /// For `first-follow` and `ll-table`: the letters of lookahead, from 1 to 3.
    #[schemars(with = "Option<usize>")]
    k: Setting<usize>,
    /// For `cyk`, `ll-table` and `lr-table`: the cells that students fill in, each as "row, column". They see the others.
    #[schemars(with = "Option<Vec<String>>")]
    blanks: Setting<Vec<Spanned<String>>>,
}

type Cell = (Nonterminal, Word);

pub(crate) struct LlTableKind {
    signs: Signs,
    /// By each book's definition.
    models: Vec<(Sets, LlTable)>,
    blanks: Vec<Cell>,
}

impl LlTableKind {
    fn new(exercise: &Exercise) -> Result<Self, Error> {
        let keys: Keys = exercise.own_keys()?;
        let k = parsers::lookahead(exercise, &keys.k)?;
        let whole = Self::of_grammar(&exercise.grammar()?, k)
            .map_err(|cause| parsers::fault(exercise, parsers::too_large(cause)))?;
        let cell = |row: &str, column: &str| whole.signs.nonterminal(row).zip(whole.signs.lookahead(column, k));
        Ok(Self { blanks: parsers::blanks(exercise, &keys.blanks, "\"S, a\"", cell)?, ..whole })
    }

    pub fn of_grammar(grammar: &Grammar, k: usize) -> Result<Self, OutOfWork> {
        let model = |sets: Sets| parsers::ll_table(grammar, &sets).map(|table| (sets, table));
        let models = parsers::sets(grammar, k)?.into_iter().map(model).collect::<Result<_, _>>()?;
        Ok(Self { signs: Signs::new(grammar), models, blanks: Vec::new() })
    }

    pub fn table(&self) -> &LlTable {
        &self.models[0].1
    }

    fn k(&self) -> usize {
        self.models[0].0.k
    }

    pub fn solution(&self) -> String {
        self.show(self.table(), &|id| self.signs.show_rule(id, None))
    }

    fn entries(table: &LlTable, cell: &Cell, rule: &dyn Fn(RuleId) -> String) -> String {
        Vec::from_iter(table.0.get(cell).into_iter().flatten().map(|&id| rule(id))).join("; ")
    }

    fn name(&self, (head, ahead): &Cell) -> String {
        format!("M[{}, {}]", self.signs.show_symbol(*head), self.signs.show_ahead(ahead, self.k()))
    }

    fn show(&self, table: &LlTable, rule: &dyn Fn(RuleId) -> String) -> String {
        if self.blanks.is_empty() {
            return self.signs.show_ll_table(table, self.k(), |cell| Self::entries(table, cell, rule));
        }
        let entry =
            |cell| Some(Self::entries(table, cell, rule)).filter(|text| !text.is_empty()).unwrap_or("∅".to_owned());
        Vec::from_iter(self.blanks.iter().map(|cell| format!("{} = {}", self.name(cell), entry(cell)))).join("\n")
    }

    fn tally(&self, given: &LlTable, (sets, due): (&Sets, &LlTable), citations: &Citations) -> Tally {
        let (mut tally, none) = (Tally::default(), BTreeSet::new());
        let filled = due.0.keys().chain(given.0.keys()).filter(|_| self.blanks.is_empty());
        for cell in filled.chain(&self.blanks).collect::<BTreeSet<_>>() {
            let [given, due] = [given, due].map(|table| table.0.get(cell).unwrap_or(&none));
            let (name, ahead) = (code(self.name(cell)), code(self.signs.show_ahead(&cell.1, self.k())));
            let begins = |id: RuleId| {
                let first = sets.first_of(&self.signs.grammar.rule(id).body, &mut parsing::allowance());
                cell.1.len() == self.k() && first.is_ok_and(|first| first.contains(&cell.1))
            };
            let head = code(self.signs.show_symbol(cell.0));
            match (due.difference(given).next(), given.difference(due).next()) {
                (None, None) => tally.right(),
                (_, Some(&id)) if id >= self.signs.added_rule() => {
                    tally.wrong(|| say::cell_holds_no_rule(name, code(citations.show(id))));
                }
                (Some(&id), _) => tally.wrong(|| match begins(id) {
                    true => say::rule_can_begin(name, code(citations.show(id)), ahead),
                    false => say::rule_can_be_followed(name, code(citations.show(id)), ahead, head),
                }),
                (None, Some(&id)) => {
                    tally.wrong(|| say::rule_does_not_apply(name, code(citations.show(id)), head, ahead))
                }
            }
        }
        tally
    }

    /// Against the right table, or against the one that follows from the student's own sets.
    fn marked(&self, given: &LlTable, [earlier, working]: [Option<&Sets>; 2], citations: &Citations) -> Tally {
        let tallies = self.models.iter().map(|(sets, table)| self.tally(given, (sets, table), citations));
        let mut tally = tallies.min_by_key(Tally::faults).unwrap_or_default();
        let after = |sets: &Sets| {
            let table = parsers::ll_table(&self.signs.grammar, sets).ok()?;
            Some(self.tally(given, (sets, &table), citations))
        };
        if let Some(own) = earlier.and_then(after) {
            tally = tally.or_after_earlier_part(own);
        }
        working.and_then(after).into_iter().fold(tally, Tally::or_after_working)
    }
}

impl Kind for LlTableKind {
    fn statement(&self) -> Message {
        if self.k() == 1 { say::ask_ll_table() } else { say::ask_strong_table(self.k()) }
    }

    fn facts(&self) -> Vec<Message> {
        parsers::table_facts(&self.signs, !self.blanks.is_empty())
    }

    fn complete(&self, task: &mut Task) {
        parsers::number_rules(task, &self.signs);
        let rule = |id| self.signs.show_rule(id, None);
        let entry = |cell: &Cell| {
            if self.blanks.contains(cell) { "?".to_owned() } else { Self::entries(self.table(), cell, &rule) }
        };
        let mut shown = self.table().clone();
        shown.0.extend(self.blanks.iter().map(|cell| (cell.clone(), BTreeSet::new())));
        task.given.extend(
            (!self.blanks.is_empty()).then(|| Given::printed(self.signs.show_ll_table(&shown, self.k(), entry), None)),
        );
    }

    fn shape(&self) -> Shape {
        Shape::AmongRules
    }

    fn editor(&self) -> Option<Editor> {
        if !self.blanks.is_empty() {
            return Grid::of_blanks(self.blanks.iter().map(|cell| self.name(cell))).map(Editor::Grid);
        }
        let heads = print::heads(&self.signs.grammar).into_iter().map(|head| self.signs.show_symbol(head));
        Grid::of_entries(self.signs.all_titles(self.k())?, heads.collect(), Writing::Table).map(Editor::Grid)
    }

    fn checks(&self) -> Vec<Criterion> {
        vec![Criterion::new("cells", parsers::say::check_table())]
    }

    fn drafts(&self, _: &Exercise) -> Result<Vec<Draft>, Message> {
        Ok(vec![self.solution().into()])
    }

    fn judge(&self, exercise: &Exercise, answer: &Passage, picks: &[Pick]) -> ReadResult<Judgement> {
        let usual = &self.models[0].0;
        let earlier = match &exercise.groundwork.worked {
            Some(Worked::Sets(sets)) if sets.k == usual.k => Some(sets),
            _ => None,
        };
        answer.read_with(exercise.expect(picks), Prepared::Unwrapped, |reader| {
            let page = Page::read(reader, &self.signs, Method::Ll(self.k()));
            page.account_for_rest(reader);
            let working = page.sets.as_working().map(|stated| stated.over(earlier.unwrap_or(usual)));
            let Page { mut citations, ll_tables, .. } = page;
            let written = one_of(ll_tables.into_answer(reader), parsers::say::no_table_of_parser(), reader)?;
            let numberings = citations.numberings_of_table(!self.blanks.is_empty()).into_iter();
            let tables = Vec::from_iter(numberings.map(|it| written.resolved(&mut citations, it)));
            let marked =
                tables.into_iter().map(|table| (self.marked(&table, [earlier, working.as_ref()], &citations), table));
            let (tally, mut table) = marked.min_by_key(|marked| marked.0.faults())?;
            let read_as = self.show(&table, &|id| citations.show(id));
            table.0.values_mut().for_each(|rules| rules.retain(|&id| id < self.signs.added_rule()));
            Some(Judgement {
                share: Some(Tally::share([&tally])),
                groundwork: Worked::LlTable(if self.blanks.is_empty() { table } else { self.table().clone() }).into(),
                ..Judgement::new(read_as, [tally.finding()])
            })
        })
    }
}
