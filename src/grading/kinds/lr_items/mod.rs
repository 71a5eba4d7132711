//! `lr-items`: the states of an LR parser, as sets of items.

mod comparison;
pub(super) mod say;

use schemars::JsonSchema;
use serde::Deserialize;

use self::comparison::Comparison;
use super::parsers::{self, LrParser, MOST_STATES, Tally, states};
use super::{Definition, Draft, Judgement, Kind};
use crate::Error;
use crate::grading::exercise::Exercise;
use crate::grading::exercise::schema::{DescriptionKey, Setting};
use crate::grading::groundwork::Worked;
use crate::grading::outcome::{Criterion, Finding};
use crate::reading::attempt::Shape;
use crate::reading::notation::parsing::{Listing, Page, Signs};
use crate::reading::notation::{Passage, Pick, Prepared, ReadResult};
use crate::theory::grammar::parsing::Method;
use crate::wording::Message;

pub(super) const DEFINITION: Definition = Definition {
    own_keys: &["method"],
    schema: Some(Keys::json_schema),
    works_on: &[DescriptionKey::Grammar],
    reserved: "s",
    is_about_rules: true,
    ..Definition::new(
        |exercise| Ok(Box::new(LrItemsKind::new(exercise)?)),
        "I0:\n  U' -> . U\n  U -> . ① W\nI1:\n  U' -> U .",
        include_str!("scaffold.toml"),
    )
};

#[derive(Deserialize, JsonSchema)]
struct Keys {
    /// For `lr-items` and `lr-table`: lr0, slr, lalr, lr1, lr2 or lr3.
    #[schemars(with = "Option<String>")]
    method: Setting<String>,
}

struct LrItemsKind {
    signs: Signs,
    method: Method,
    parsers: Vec<LrParser>,
}

impl LrItemsKind {
    fn new(exercise: &Exercise) -> Result<Self, Error> {
        let method = parsers::lr_method(exercise, &exercise.own_keys::<Keys>()?.method)?;
        let signs = Signs::ending_at_marker(&exercise.grammar()?);
        let parsers = LrParser::all(&signs, method).map_err(|cause| parsers::fault(exercise, cause))?;
        Ok(Self { signs, method, parsers })
    }

    fn show(&self, comparison: &Comparison) -> String {
        let mut lines = Vec::new();
        for (index, state) in comparison.listing.states.iter().enumerate() {
            lines.push(format!("{}:", comparison.name(index)));
            let items = comparison.parser.lr.in_order(&state.items).into_iter();
            let items = items.map(|(item, ahead)| self.signs.show_item(item, ahead, self.method.lookahead()));
            let edges = comparison.listing.edges.iter().filter(|edge| Some(&edge.0) == state.name.as_ref());
            let edges = edges.map(|edge| format!("on {} goto I{}", self.signs.show_symbol(edge.1), edge.2));
            lines.extend(items.chain(state.strangers.iter().cloned()).chain(edges).map(|line| format!("  {line}")));
        }
        lines.join("\n")
    }

    fn judged(&self, listing: &Listing) -> Option<Judgement> {
        let compared = self.parsers.iter().map(|parser| Comparison::new(&self.signs, parser, listing));
        let (tally, comparison) = compared.map(|one| (one.states(), one)).min_by_key(|one| one.0.faults())?;
        let edges = comparison.transitions();
        let lr = &comparison.parser.lr;
        let cores = Vec::from_iter(comparison.listing.states.iter().map(|state| Vec::from_iter(state.items.keys())));
        let doubt = match () {
            _ if tally.faults() == 0 => None,
            _ if comparison.has_only_kernels() => Some(say::only_kernels()),
            _ if cores.iter().flatten().all(|item| item.rule != lr.accepting) => Some(say::no_start_rule()),
            // The states of LR(1) may be the working, before they are merged.
            _ if self.method == Method::Lalr
                && (1..cores.len()).any(|later| cores[..later].contains(&cores[later])) =>
            {
                Some(say::states_not_merged())
            }
            _ => None,
        };
        let findings = match doubt {
            Some(doubt) => [Finding::undecided(doubt), Finding::not_run()],
            None if listing.edges.is_empty() => [tally.finding(), Finding::passed(say::no_transitions_given())],
            None if edges.faults() + tally.faults() == 0 && comparison.lacks_transitions() => {
                [tally.finding(), Finding::undecided(say::some_transitions_missing())]
            }
            None => [tally.finding(), edges.finding()],
        };
        // A transition is much less work than a state.
        let counted = [&tally].into_iter().chain((tally.faults() == 0).then_some(&edges));
        Some(Judgement {
            share: Some(Tally::share(counted)),
            groundwork: Worked::States(Box::new(lr.clone()), states::collection(lr, &comparison.listing)).into(),
            ..Judgement::new(self.show(&comparison), findings)
        })
    }
}

impl Kind for LrItemsKind {
    fn statement(&self) -> Message {
        match self.method {
            Method::Lr0 | Method::Slr => say::ask_items(Method::Lr0.name()),
            method => say::ask_items(method.name()).and(say::lookaheads_after_comma()),
        }
    }

    fn facts(&self) -> Vec<Message> {
        Vec::from_iter(self.method.has_lookaheads_in_items().then(|| parsers::end_fact(&self.signs)))
    }

    fn shape(&self) -> Shape {
        Shape::AmongRules
    }

    fn checks(&self) -> Vec<Criterion> {
        vec![
            Criterion::new("item sets", say::check_item_sets()),
            Criterion::new("transitions", say::check_transitions()),
        ]
    }

    fn drafts(&self, _: &Exercise) -> Result<Vec<Draft>, Message> {
        Ok(vec![self.parsers[0].show_states(&self.signs).into()])
    }

    fn judge(&self, exercise: &Exercise, answer: &Passage, picks: &[Pick]) -> ReadResult<Judgement> {
        answer.read_with(exercise.expect(picks), Prepared::Unwrapped, |reader| {
            let page = Page::read(reader, &self.signs, self.method);
            page.account_for_rest(reader);
            let listing = page.items.into_answer(reader);
            if listing.states.is_empty() {
                reader.unknown_form(say::no_items_found(), page.rest.first().copied());
            } else if listing.states.len() > 2 * MOST_STATES {
                reader.error(say::too_many(say::states(2 * MOST_STATES)), None);
            }
            self.judged(Some(&listing).filter(|_| !reader.has_errors())?)
        })
    }
}
