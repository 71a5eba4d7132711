//! `symbols`: which nonterminals of a grammar are nullable, productive, reachable or useless.

mod read;
pub(super) mod say;

use schemars::JsonSchema;
use serde::Deserialize;

use self::read::SetNames;
use super::{Definition, Draft, Judgement, Kind};
use crate::Error;
use crate::base::OrderedSet;
use crate::grading::exercise::Exercise;
use crate::grading::exercise::schema::{DescriptionKey, Setting, spelled};
use crate::grading::marking::Share;
use crate::grading::outcome::{Criterion, Finding};
use crate::reading::notation::{Passage, Pick, Prepared, ReadResult, print};
use crate::theory::grammar::{Grammar, Nonterminal, Rule, analysis};
use crate::wording::{Message, code};

pub(super) const DEFINITION: Definition = Definition {
    own_keys: &["property"],
    schema: Some(Keys::json_schema),
    works_on: &[DescriptionKey::Grammar],
    is_about_rules: true,
    ..Definition::new(|exercise| Ok(Box::new(SymbolsKind::new(exercise)?)), "{U, W}", include_str!("scaffold.toml"))
};

#[derive(Deserialize, JsonSchema)]
struct Keys {
    /// For `symbols`: which nonterminals are asked for.
    #[schemars(with = "Option<Property>")]
    property: Setting<Property>,
}

pub(super) struct SymbolsKind {
    grammar: Grammar,
    property: Property,
    /// In the order in which the textbook's rounds find them.
    members: OrderedSet<Nonterminal>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, JsonSchema, clap::ValueEnum)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Property {
    Nullable,
    Productive,
    Reachable,
    Useless,
}

impl SymbolsKind {
    fn new(exercise: &Exercise) -> Result<Self, Error> {
        let grammar = exercise.grammar()?;
        Ok(Self::of_grammar(
            grammar,
            *exercise.needs(&exercise.own_keys::<Keys>()?.property, "property = \"nullable\"")?.get_ref(),
        ))
    }

    pub fn of_grammar(grammar: Grammar, property: Property) -> Self {
        let found = |rounds: analysis::Rounds| rounds.rounds().into_iter().flatten().collect();
        let members = match property {
            Property::Nullable => found(analysis::nullable(&grammar)),
            Property::Productive => found(analysis::productive(&grammar)),
            Property::Reachable => found(analysis::reachable(&grammar)),
            Property::Useless => {
                let useful = analysis::useful(&grammar);
                grammar.nonterminals().filter(|&one| !useful.contains(one)).collect()
            }
        };
        Self { grammar, property, members }
    }

    fn why_member(&self, member: Nonterminal) -> Message {
        let grammar = &self.grammar;
        let name = code(grammar.name(member));
        let is_earlier = |other: Nonterminal| {
            self.members.get_index_of(&other).is_some_and(|index| Some(index) < self.members.get_index_of(&member))
        };
        let rule = |fits: &dyn Fn(&Rule) -> bool| {
            code(grammar.rules().find(|rule| fits(rule)).map(|rule| print::rule(grammar, rule)).unwrap_or_default())
        };
        let finishes = |rule: &Rule| rule.head == member && rule.nonterminals().all(is_earlier);
        match self.property {
            Property::Nullable => {
                say::is_nullable(name, rule(&|rule| finishes(rule) && rule.nonterminals().count() == rule.body.len()))
            }
            Property::Productive => say::is_productive(name, rule(&finishes)),
            Property::Reachable if member == grammar.start => say::is_the_start(name),
            Property::Reachable => {
                say::is_reachable(name, rule(&|rule| is_earlier(rule.head) && rule.body.contains(&member.into())))
            }
            Property::Useless if !analysis::productive(grammar).contains(member) => say::never_finishes(name),
            Property::Useless if !analysis::reachable(grammar).contains(member) => say::never_reached(name),
            Property::Useless => say::only_beside_unproductive(name),
        }
    }

    fn why_not(&self, other: Nonterminal) -> Message {
        let name = code(self.grammar.name(other));
        match self.property {
            Property::Nullable => say::is_not_nullable(name),
            Property::Productive => say::never_finishes(name),
            Property::Reachable => say::never_reached(name),
            Property::Useless => say::is_useful(name),
        }
    }
}

fn set_names(property: Property) -> SetNames {
    let (asked, opposite): (&[&str], &[&str]) = match property {
        Property::Nullable => (&["nullable", "nullierbar"], &["nonnullable"]),
        Property::Productive => {
            (&["productive", "generating", "produktiv"], &["unproductive", "nongenerating", "unproduktiv"])
        }
        Property::Reachable => (&["reachable", "erreichbar"], &["unreachable", "unerreichbar"]),
        Property::Useless => (&["useless", "nutzlos"], &["useful", "nützlich"]),
    };
    SetNames { asked, opposite }
}

impl Kind for SymbolsKind {
    fn statement(&self) -> Message {
        say::ask_symbols(say::term(&spelled(self.property)))
    }

    fn checks(&self) -> Vec<Criterion> {
        vec![
            Criterion::new("no extra symbols", say::check_extra_symbols()),
            Criterion::new("no missing symbols", say::check_missing_symbols()),
        ]
    }

    fn drafts(&self, _: &Exercise) -> Result<Vec<Draft>, Message> {
        let work = self.members.iter().map(|&member| (self.why_member(member), None)).collect();
        Ok(vec![Draft { text: print::members(&self.grammar, &self.members), work }])
    }

    fn judge(&self, exercise: &Exercise, answer: &Passage, picks: &[Pick]) -> ReadResult<Judgement> {
        Ok(answer
            .read_with(exercise.expect(picks), Prepared::WithoutComments, |reader| {
                read::read(reader, &self.grammar, set_names(self.property))
            })?
            .map(|given| {
                let (mut extra, mut missing) = (given.difference(&self.members), self.members.difference(&given));
                let more = |others: usize| (others > 0).then(|| say::and_others(others));
                let extra = extra.next().map(|&first| say::extra_symbol(self.why_not(first)).and(more(extra.count())));
                let missing =
                    missing.next().map(|&first| say::missing_symbol(self.why_member(first)).and(more(missing.count())));
                let findings = [
                    Finding::unless(extra, say::no_extra_symbol()),
                    Finding::unless(missing, say::no_missing_symbol()),
                ];
                let (shared, either) = (given.intersection(&self.members).count(), given.union(&self.members).count());
                // Naming every symbol is no better than naming none.
                let (right, wrong) = (shared.min(self.grammar.nonterminal_count() - either), either - shared);
                let share = Share::of(right, right + wrong, |right, _, share| say::by_symbols(right, wrong, share));
                Judgement { share: Some(share), ..Judgement::new(print::members(&self.grammar, &given), findings) }
            }))
    }
}
