//! What the kinds about parsers share: their keys, their limits, and the marking of cells.
//!
//! `cyk` and `decide` read some of their keys in the same way.

pub(super) mod say;
pub(super) mod states;
mod tally;

pub(super) use tally::Tally;

use toml::Spanned;

use crate::Error;
use crate::base::{Meter, OutOfWork};
use crate::grading::exercise::schema::{DescriptionKey, Setting};
use crate::grading::exercise::{Exercise, Given, Task, bounded};
use crate::reading::notation::parsing::Signs;
use crate::theory::grammar::parsing::{self, Collection, LONGEST_LOOKAHEAD, LlTable, Lr, LrTable, Method, Sets};
use crate::theory::grammar::{Grammar, analysis, transform};
use crate::wording::{Message, code, codes};

const MOST_RULES: usize = 200;
pub(super) const MOST_STATES: usize = 200;
const MOST_ENTRIES: usize = 5_000;

/// Why a table is not built.
pub(crate) fn too_large(_: OutOfWork) -> Message {
    say::table_past_limit(MOST_RULES, MOST_STATES, MOST_ENTRIES)
}

fn within(count: usize, limit: usize) -> Result<(), OutOfWork> {
    Meter::new(limit as u64).charge(count)
}

/// The sets by each book's definition, the usual one first. They differ only where some symbol is useless.
pub(super) fn sets(grammar: &Grammar, k: usize) -> Result<Vec<Sets>, OutOfWork> {
    within(grammar.rules().len(), MOST_RULES)?;
    let (meter, productive) = (&mut parsing::allowance(), analysis::productive(grammar));
    let usual = Sets::new(grammar, k, meter)?;
    within(usual.first.iter().chain(&usual.follow).map(|set| set.len()).sum(), MOST_ENTRIES)?;
    let follow = Sets::new(&transform::reduce(grammar), k, meter)?.follow;
    let first =
        Sets::new(&grammar.filtered(|rule| rule.nonterminals().all(|it| productive.contains(it))), k, meter)?.first;
    let mut all = vec![usual.clone(), Sets { follow: follow.clone(), ..usual }, Sets { k, first, follow }];
    all.dedup();
    Ok(all)
}

pub(super) fn ll_table(grammar: &Grammar, sets: &Sets) -> Result<LlTable, OutOfWork> {
    let table = LlTable::new(grammar, sets, &mut parsing::allowance())?;
    within(table.0.len(), MOST_ENTRIES).map(|()| table)
}

/// An LR parser with all that is asked about it.
pub(super) struct LrParser {
    pub lr: Lr,
    pub collection: Collection,
    pub table: LrTable,
}

impl LrParser {
    /// With an added start rule, and also without if the grammar has one of its own. The likelier comes first.
    pub fn all(signs: &Signs, method: Method) -> Result<Vec<Self>, Message> {
        let (grammar, meter) = (&signs.grammar, &mut parsing::allowance());
        let (productive, reachable) = (analysis::productive(grammar), analysis::reachable(grammar));
        if let Some(dead) = grammar.nonterminals().find(|&one| reachable.contains(one) && !productive.contains(one)) {
            return Err(say::parser_needs_productive(code(grammar.name(dead))));
        }
        within(grammar.rules().len(), MOST_RULES).map_err(too_large)?;
        let added = Lr::new(grammar, method, meter).map_err(too_large)?;
        let is_augmented = signs.marker.is_some() || grammar.name(grammar.start).ends_with('\'');
        let mut all = Vec::from_iter(added.as_given());
        all.insert(if is_augmented { all.len() } else { 0 }, added);
        let build = |lr: Lr| {
            let collection = lr.collection(meter)?;
            within(collection.states.len(), MOST_STATES)?;
            let table = LrTable::new(&lr, &collection, meter)?;
            within(table.0.iter().map(|row| row.len()).sum(), MOST_ENTRIES).map(|()| Self { lr, collection, table })
        };
        all.into_iter().map(build).collect::<Result<_, _>>().map_err(too_large)
    }

    pub fn show_states(&self, signs: &Signs) -> String {
        signs.show_states(&self.lr, &self.collection, &self.names())
    }

    /// The numbers of its states.
    pub fn names(&self) -> Vec<String> {
        (0..self.table.0.len()).map(|state| state.to_string()).collect()
    }
}

/// A fault that lies in the grammar.
pub(super) fn fault(exercise: &Exercise, message: Message) -> Error {
    exercise.source.fault(message, exercise.descriptions.first().map(|first| first.place.clone()))
}

pub(super) fn lookahead(exercise: &Exercise, k: &Setting<usize>) -> Result<usize, Error> {
    Ok(bounded(&exercise.source, "k", k, 1..=LONGEST_LOOKAHEAD)?.unwrap_or(1))
}

/// The one of `known` that a value names.
pub(super) fn named<T>(exercise: &Exercise, value: &Spanned<String>, known: Vec<(String, T)>) -> Result<T, Error> {
    let help = say::use_one_of(codes(known.iter().map(|entry| &entry.0)));
    let plain =
        |name: &str| name.to_lowercase().replace(['(', ')', ' '], "").replace("slr1", "slr").replace("lalr1", "lalr");
    let found = known.into_iter().find(|entry| entry.0 == plain(value.get_ref())).map(|entry| entry.1);
    found.ok_or_else(|| exercise.source.fault(say::unknown_value(code(value.get_ref())).with_help(help), value.span()))
}

pub(super) fn lr_method(exercise: &Exercise, setting: &Setting<String>) -> Result<Method, Error> {
    let known = Method::all().filter(|method| !method.is_top_down()).map(|method| (method.key(), method));
    named(exercise, exercise.needs(setting, "method = \"slr\"")?, known.collect())
}

/// The cells that `blanks` names as `row, column`. There are none if the whole table is asked for.
pub(super) fn blanks<T>(
    exercise: &Exercise,
    setting: &Setting<Vec<Spanned<String>>>,
    example: &str,
    cell: impl Fn(&str, &str) -> Option<T>,
) -> Result<Vec<T>, Error> {
    let read = |text: &Spanned<String>| {
        let found = text.get_ref().split_once(',').and_then(|(row, column)| cell(row.trim(), column.trim()));
        found.ok_or_else(|| exercise.source.fault(say::no_such_cell(code(example)), text.span()))
    };
    Error::gather(setting.iter().flat_map(Spanned::get_ref).map(read))
}

/// Shows the grammar with the numbers that answers may cite.
pub(super) fn number_rules(task: &mut Task, signs: &Signs) {
    for given in task.given.iter_mut().filter(|it| it.name.is_none() && it.key == Some(DescriptionKey::Grammar)) {
        *given = Given { key: given.key, ..Given::printed(signs.numbered_rules(), None) };
    }
}

/// What students are told of a table that they fill in, wholly or only in its blanks.
pub(super) fn table_facts(signs: &Signs, has_blanks: bool) -> Vec<Message> {
    std::iter::once(end_fact(signs)).chain(has_blanks.then(say::fact_blanks)).collect()
}

pub(super) fn end_fact(signs: &Signs) -> Message {
    say::fact_end(code(&signs.end))
}
