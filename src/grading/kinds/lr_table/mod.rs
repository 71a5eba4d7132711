//! `lr-table`: the ACTION and GOTO table of an LR parser, with its conflicts if it has any.

mod matching;
pub(super) mod say;

use std::collections::BTreeSet;

use schemars::JsonSchema;
use serde::Deserialize;
use toml::Spanned;

use self::matching::Written;
use super::parsers::{self, LrParser, MOST_STATES, Tally, states};
use super::{Definition, Draft, Judgement, Kind};
use crate::Error;
use crate::grading::editors::{Editor, Grid, Writing};
use crate::grading::exercise::schema::{DescriptionKey, Setting};
use crate::grading::exercise::{Exercise, Given, Task};
use crate::grading::groundwork::Worked;
use crate::grading::outcome::Criterion;
use crate::reading::attempt::Shape;
use crate::reading::notation::answer::one_of;
use crate::reading::notation::parsing::{Citations, Page, Signs};
use crate::reading::notation::{Passage, Pick, Prepared, ReadResult};
use crate::theory::grammar::parsing::{self, Action, Collection, Column, Lr, LrTable, Method, Sets};
use crate::theory::grammar::{Grammar, RuleId};
use crate::wording::{Message, code};

pub(super) const DEFINITION: Definition = Definition {
    own_keys: &["method", "blanks"],
    schema: Some(Keys::json_schema),
    works_on: &[DescriptionKey::Grammar],
    builds_on: |worked| matches!(worked, Worked::Sets(_) | Worked::States(..)),
    reserved: "rsx",
    is_about_rules: true,
    ..Definition::new(
        |exercise| Ok(Box::new(LrTableKind::new(exercise)?)),
        "|   | ①  | ②     | $   | U |\n| 0 | s2 |       |     | 1 |\n| 1 |    |       | acc |   |\n| 2 |    | s3/r2 | r2  |   |",
        include_str!("scaffold.toml"),
    )
};

#[derive(Deserialize, JsonSchema)]
struct Keys {
    /// For `lr-items` and `lr-table`: lr0, slr, lalr, lr1, lr2 or lr3.
    #[schemars(with = "Option<String>")]
    method: Setting<String>,
    /// For `cyk`, `ll-table` and `lr-table`: the cells that students fill in, each as "row, column". They see the others.
    #[schemars(with = "Option<Vec<String>>")]
    blanks: Setting<Vec<Spanned<String>>>,
}

pub(crate) struct LrTableKind {
    signs: Signs,
    method: Method,
    parsers: Vec<LrParser>,
    /// With any, the states have the numbers of the table that is shown.
    blanks: Vec<(usize, Column)>,
}

impl LrTableKind {
    fn new(exercise: &Exercise) -> Result<Self, Error> {
        let keys: Keys = exercise.own_keys()?;
        let method = parsers::lr_method(exercise, &keys.method)?;
        let mut whole =
            Self::of_grammar(&exercise.grammar()?, method).map_err(|cause| parsers::fault(exercise, cause))?;
        let cell = |row: &str, title: &str| {
            let column = whole.signs.nonterminal(title).map(Column::Goto);
            let column = column.or_else(|| whole.signs.lookahead(title, method.lookahead()).map(Column::Ahead));
            row.parse().ok().filter(|&state| state < whole.table().0.len()).zip(column)
        };
        let blanks = parsers::blanks(exercise, &keys.blanks, "\"3, a\"", cell)?;
        whole.parsers.truncate(if blanks.is_empty() { usize::MAX } else { 1 });
        Ok(Self { blanks, ..whole })
    }

    pub fn of_grammar(grammar: &Grammar, method: Method) -> Result<Self, Message> {
        let signs = Signs::ending_at_marker(grammar);
        Ok(Self { parsers: LrParser::all(&signs, method)?, signs, method, blanks: Vec::new() })
    }

    pub fn table(&self) -> &LrTable {
        &self.parsers[0].table
    }

    pub fn states(&self) -> String {
        self.parsers[0].show_states(&self.signs)
    }

    pub fn solution(&self) -> String {
        self.show(self.table(), &self.parsers[0].names(), &|id| self.signs.show_rule(id, None))
    }

    fn name(&self, state: &str, column: &Column) -> String {
        let part = if matches!(column, Column::Goto(_)) { "GOTO" } else { "ACTION" };
        format!("{part}[{state}, {}]", self.signs.show_column(column, self.method.lookahead()))
    }

    fn show(&self, table: &LrTable, names: &[String], rule: &dyn Fn(RuleId) -> String) -> String {
        let entries =
            |state: usize, column: &Column| self.signs.show_actions((column, table.0[state].get(column)), names, rule);
        if self.blanks.is_empty() {
            return self.signs.show_lr_table(table, names, self.method.lookahead(), entries);
        }
        let line = |(state, column): &(usize, Column)| {
            let text = Some(entries(*state, column)).filter(|text| !text.is_empty());
            format!("{} = {}", self.name(&names[*state], column), text.as_deref().unwrap_or("∅"))
        };
        Vec::from_iter(self.blanks.iter().map(line)).join("\n")
    }

    /// `given` has been arranged to fit `due`.
    fn tally(&self, given: &Written, due: &LrTable, citations: &Citations) -> Tally {
        let (mut tally, none) = (Tally::default(), BTreeSet::new());
        // A wrong FOLLOW set shows in every state that reduces to its nonterminal.
        let mut known_slips = BTreeSet::new();
        for (state, (row, due)) in given.table.0.iter().zip(&due.0).enumerate() {
            if given.is_missing(state) && self.blanks.is_empty() {
                tally.wrong(|| say::row_missing(code(self.way_to(state))));
                tally.unearned(due.len().saturating_sub(1));
                continue;
            }
            let asked = self.blanks.iter().filter(|blank| blank.0 == state).map(|blank| &blank.1);
            let filled = due.keys().chain(row.keys()).filter(|_| self.blanks.is_empty());
            for column in filled.chain(asked).collect::<BTreeSet<_>>() {
                let [own, due] = [row, due].map(|row| row.get(column).unwrap_or(&none));
                let why = || self.explain(given, (state, column), [own, due], citations);
                let head = |action: &Action| match *action {
                    Action::Reduce(id) if id < self.signs.added_rule() => Some(self.signs.grammar.rule(id).head),
                    _ => None,
                };
                let slip = match Vec::from_iter(own.symmetric_difference(due))[..] {
                    [only] if self.method == Method::Slr => head(only).map(|head| (head, column, own.contains(only))),
                    _ => None,
                };
                match slip {
                    _ if own == due => tally.right(),
                    Some(slip) if !known_slips.insert(slip) && (slip.2 || !row.is_empty()) => tally.inherited(why),
                    _ => tally.wrong(why),
                }
            }
        }
        for name in given.names.iter().skip(due.0.len()).filter(|_| self.blanks.is_empty()) {
            tally.wrong(|| say::row_extra(code(name)));
        }
        tally
    }

    /// The symbols of a shortest way to a state of the right table.
    fn way_to(&self, state: usize) -> String {
        let edges = &self.parsers[0].collection.edges;
        let before = |&(to, _): &(usize, _)| {
            edges
                .iter()
                .enumerate()
                .take(to)
                .find_map(|(from, out)| Some((from, Some(*out.iter().find(|it| *it.1 == to)?.0))))
        };
        let mut way = Vec::from_iter(std::iter::successors(Some((state, None)), before).filter_map(|step| step.1));
        way.reverse();
        self.signs.show_form(&way)
    }

    fn explain(
        &self,
        given: &Written,
        (state, column): (usize, &Column),
        [own, due]: [&BTreeSet<Action>; 2],
        citations: &Citations,
    ) -> Message {
        let cell = code(self.name(&given.names[state], column));
        let show = |action: Action| {
            code(self.signs.show_actions((column, Some(&[action].into())), &given.names, |id| citations.show(id)))
        };
        match (due.difference(own).next(), own.difference(due).next()) {
            (Some(&Action::Enter(due)), Some(&Action::Enter(own))) if !given.is_missing(due) => {
                say::enters_other_state(cell, code(&given.names[own]), code(&given.names[due]))
            }
            (Some(Action::Enter(_)), _) => say::lacks_move_on(cell),
            (Some(&Action::Reduce(id)), _) => say::lacks_reduction(cell, code(citations.show(id))),
            (Some(Action::Accept), _) => say::lacks_accept(cell),
            (None, Some(&Action::Reduce(id))) => say::extra_reduction(cell, code(citations.show(id))),
            (None, extra) => say::extra_action(cell, extra.copied().map(show).unwrap_or_default()),
        }
    }

    /// The table that follows from a student's own states or FOLLOW sets.
    fn implied(&self, states: Option<(&Lr, &Collection)>, sets: Option<&Sets>) -> Option<(RuleId, LrTable)> {
        let usual = &self.parsers[0];
        let sets = sets.filter(|sets| self.method == Method::Slr && sets.k == 1);
        let states = states.filter(|it| it.0.method.has_lookaheads_in_items() == self.method.has_lookaheads_in_items());
        let (own, collection) = states.or(sets.map(|_| (&usual.lr, &usual.collection)))?;
        let mut lr = Lr { method: self.method, accepting: own.accepting, ..usual.lr.clone() };
        for (follow, own) in lr.sets.follow.iter_mut().zip(sets.iter().flat_map(|sets| &sets.follow)) {
            follow.clone_from(own);
        }
        Some((lr.accepting, LrTable::new(&lr, collection, &mut parsing::allowance()).ok()?))
            .filter(|_| self.blanks.is_empty())
    }
}

impl Kind for LrTableKind {
    fn statement(&self) -> Message {
        let ask = say::ask_lr_table(self.method.name());
        ask.and(self.blanks.is_empty().then(say::number_states_freely))
    }

    fn facts(&self) -> Vec<Message> {
        parsers::table_facts(&self.signs, !self.blanks.is_empty())
    }

    fn complete(&self, task: &mut Task) {
        parsers::number_rules(task, &self.signs);
        let (names, mut shown) = (self.parsers[0].names(), self.table().clone());
        self.blanks.iter().for_each(|(state, column)| _ = shown.0[*state].insert(column.clone(), BTreeSet::new()));
        let entries = |state: usize, column: &Column| match shown.0[state].get(column) {
            Some(actions) if actions.is_empty() => "?".to_owned(),
            actions => self.signs.show_actions((column, actions), &names, |id| self.signs.show_rule(id, None)),
        };
        let text = || self.signs.show_lr_table(&shown, &names, self.method.lookahead(), entries);
        task.given.extend((!self.blanks.is_empty()).then(|| Given::printed(text(), None)));
    }

    fn shape(&self) -> Shape {
        Shape::AmongRules
    }

    fn editor(&self) -> Option<Editor> {
        if !self.blanks.is_empty() {
            let names = self.blanks.iter().map(|(state, column)| self.name(&state.to_string(), column));
            return Grid::of_blanks(names).map(Editor::Grid);
        }
        let mut columns = self.signs.all_titles(self.method.lookahead())?;
        columns.extend(self.signs.grammar.nonterminals().map(|one| self.signs.show_symbol(one)));
        // The number of states is part of the task.
        Grid::of_entries(columns, vec!["0".to_owned()], Writing::Growing).map(Editor::Grid)
    }

    fn checks(&self) -> Vec<Criterion> {
        vec![Criterion::new("cells", parsers::say::check_table())]
    }

    fn drafts(&self, _: &Exercise) -> Result<Vec<Draft>, Message> {
        Ok(vec![self.solution().into()])
    }

    fn judge(&self, exercise: &Exercise, answer: &Passage, picks: &[Pick]) -> ReadResult<Judgement> {
        let earlier = match &exercise.groundwork.worked {
            Some(Worked::States(lr, collection)) => self.implied(Some((lr, collection)), None),
            Some(Worked::Sets(sets)) => self.implied(None, Some(sets)),
            _ => None,
        };
        answer.read_with(exercise.expect(picks), Prepared::Unwrapped, |reader| {
            let page = Page::read(reader, &self.signs, self.method);
            page.account_for_rest(reader);
            let lr = &self.parsers[0].lr;
            let listing = page.items.as_working().filter(|it| (1..=MOST_STATES).contains(&it.states.len()));
            let collection = listing.map(|listing| states::collection(lr, &states::tidied(lr, listing)));
            let sets = page.sets.as_working().map(|stated| stated.over(&lr.sets));
            let working = self.implied(collection.as_ref().map(|it| (lr, it)), sets.as_ref());

            let Page { mut citations, lr_tables, .. } = page;
            let written = one_of(lr_tables.into_answer(reader), parsers::say::no_table_of_parser(), reader)?;
            if written.names.len() > 2 * MOST_STATES {
                reader.error(say::too_many(say::states(2 * MOST_STATES)), None);
                return None;
            }
            let numberings = citations.numberings_of_table(!self.blanks.is_empty()).into_iter();
            let tables = Vec::from_iter(numberings.map(|it| written.resolved(&mut citations, it)));
            let against = |accepting: RuleId, due: &LrTable| {
                let marked = tables.iter().map(|table| {
                    let given = Written::new(table, &written.names, accepting, self.method);
                    let given =
                        if self.blanks.is_empty() { given.arranged_like(due) } else { given.by_numbers(due.0.len()) };
                    (self.tally(&given, due, &citations), given)
                });
                marked.min_by_key(|marked| marked.0.faults())
            };
            let marked = self.parsers.iter().filter_map(|parser| against(parser.lr.accepting, &parser.table));
            let (mut tally, given) = marked.min_by_key(|marked| marked.0.faults())?;
            if let Some(own) = earlier.and_then(|(accepting, due)| against(accepting, &due)) {
                tally = tally.or_after_earlier_part(own.0);
            }
            if let Some(own) = working.and_then(|(accepting, due)| against(accepting, &due)) {
                tally = tally.or_after_working(own.0);
            }
            let shown = if self.blanks.is_empty() { given.in_written_order() } else { given.clone() };
            let mut table = if self.blanks.is_empty() { given.table } else { self.table().clone() };
            let is_known = |action: &Action| !matches!(action, Action::Reduce(id) if *id >= self.signs.added_rule());
            table.0.iter_mut().flat_map(|row| row.values_mut()).for_each(|actions| actions.retain(is_known));
            Some(Judgement {
                share: Some(Tally::share([&tally])),
                groundwork: Worked::LrTable(table).into(),
                ..Judgement::new(self.show(&shown.table, &shown.names, &|id| citations.show(id)), [tally.finding()])
            })
        })
    }
}
