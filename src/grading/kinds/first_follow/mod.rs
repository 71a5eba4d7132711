//! `first-follow`: the FIRST and FOLLOW sets of a grammar, and their kin.

pub(super) mod say;

use schemars::JsonSchema;
use serde::Deserialize;

use super::parsers::{self, Tally};
use super::{Definition, Draft, Judgement, Kind, with_decisions_in};
use crate::Error;
use crate::base::{Meter, OrderedMap, OrderedSet, OutOfWork, Word};
use crate::grading::editors::{Content, Editor, Grid, Row, Slot, Writing};
use crate::grading::exercise::Exercise;
use crate::grading::exercise::schema::{DescriptionKey, Setting, spelled, value};
use crate::grading::groundwork::Worked;
use crate::grading::outcome::Criterion;
use crate::reading::attempt::Shape;
use crate::reading::notation::parsing::{Page, Signs, Stated, Topic};
use crate::reading::notation::{Passage, Pick, Prepared, ReadResult, print};
use crate::theory::grammar::parsing::{self, Method, Prefixes, Sets};
use crate::theory::grammar::{Grammar, Rule, Symbol};
use crate::wording::{Message, Tongue, code};

pub(super) const DEFINITION: Definition = Definition {
    own_keys: &["sets", "k"],
    schema: Some(Keys::json_schema),
    works_on: &[DescriptionKey::Grammar],
    is_about_rules: true,
    ..Definition::new(
        |exercise| Ok(Box::new(FirstFollowKind::new(exercise)?)),
        "FIRST(U) = {①, eps}\nFOLLOW(U) = {②, $}",
        include_str!("scaffold.toml"),
    )
};

#[derive(Deserialize, JsonSchema)]
struct Keys {
    /// For `first-follow`: which sets are asked for. The default is ["first", "follow"].
    #[schemars(with = "Option<Vec<Family>>")]
    sets: Setting<Vec<Family>>,
    /// For `first-follow` and `ll-table`: the letters of lookahead, from 1 to 3.
    #[schemars(with = "Option<usize>")]
    k: Setting<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Family {
    Nullable,
    First,
    /// FIRST of the bodies.
    Bodies,
    Follow,
    /// For each rule, the lookaheads on which it applies.
    Predict,
}

pub(crate) struct FirstFollowKind {
    signs: Signs,
    asked: Vec<Family>,
    /// By each book's definition.
    models: Vec<Sets>,
}

impl FirstFollowKind {
    fn new(exercise: &Exercise) -> Result<Self, Error> {
        let keys: Keys = exercise.own_keys()?;
        let mut asked = value(&keys.sets).unwrap_or(vec![Family::First, Family::Follow]);
        asked.sort_unstable();
        asked.dedup();
        if let Some(sets) = keys.sets.as_ref().filter(|_| asked.is_empty()) {
            return Err(exercise.source.fault(say::no_sets_asked(), sets.span()));
        }
        Self::of_grammar(&exercise.grammar()?, asked, parsers::lookahead(exercise, &keys.k)?)
            .map_err(|cause| parsers::fault(exercise, parsers::too_large(cause)))
    }

    pub fn of_grammar(grammar: &Grammar, asked: Vec<Family>, k: usize) -> Result<Self, OutOfWork> {
        Ok(Self { models: parsers::sets(grammar, k)?, signs: Signs::new(grammar), asked })
    }

    pub fn solution(&self) -> Result<String, OutOfWork> {
        let (sets, meter) = (&self.models[0], &mut parsing::allowance());
        let topics = self.asked.iter().flat_map(|&family| self.topics(family));
        let stated =
            topics.map(|topic| Ok((topic.clone(), self.set(&topic, sets, meter)?))).collect::<Result<_, _>>()?;
        Ok(self.signs.show_sets(&Stated(stated), sets.k))
    }

    fn topics(&self, family: Family) -> OrderedSet<Topic> {
        let grammar = &self.signs.grammar;
        let heads = print::heads(grammar).into_iter();
        match family {
            Family::Nullable => heads.map(Topic::Nullable).collect(),
            Family::First => heads.map(|head| Topic::First(vec![head.into()])).collect(),
            Family::Bodies => grammar.rules().map(|rule| Topic::First(rule.body.clone())).collect(),
            Family::Follow => heads.map(Topic::Follow).collect(),
            Family::Predict => grammar.numbered_rules().map(|(id, _)| Topic::Predict(id)).collect(),
        }
    }

    fn set(&self, topic: &Topic, sets: &Sets, meter: &mut Meter) -> Result<Prefixes, OutOfWork> {
        match topic {
            Topic::Nullable(one) => {
                Ok(sets.first[one.index()].iter().filter(|word| word.is_empty()).cloned().collect())
            }
            Topic::First(form) => sets.first_of(form, meter),
            Topic::Follow(one) => Ok(sets.follow[one.index()].clone()),
            Topic::Predict(id) => sets.predicting(self.signs.grammar.rule(*id), meter),
        }
    }

    /// What a set has to be if the student's other sets were right.
    fn implied(&self, topic: &Topic, own: &Sets, meter: &mut Meter) -> Result<Prefixes, OutOfWork> {
        let grammar = &self.signs.grammar;
        match topic {
            Topic::First(form) if let [Symbol::Nonterminal(one)] = form[..] => own.implied_first(grammar, one, meter),
            Topic::Nullable(one) => {
                Ok(own.implied_first(grammar, *one, meter)?.into_iter().filter(Word::is_empty).collect())
            }
            Topic::Follow(one) => own.implied_follow(grammar, *one, meter),
            _ => self.set(topic, own, meter),
        }
    }

    fn tally(&self, family: Family, stated: &Stated, model: &Sets) -> Tally {
        let (grammar, mut tally, meter) = (&self.signs.grammar, Tally::default(), &mut parsing::allowance());
        let (own, none) = (stated.over(model), Prefixes::new());
        let names_nullable = stated.0.keys().any(|topic| matches!(topic, Topic::Nullable(_)));
        for topic in self.topics(family) {
            let as_written = |mut set: Prefixes| {
                set.retain(|word| !word.is_empty() || !matches!(topic, Topic::First(_)) || !stated.omits_empty_word());
                set
            };
            let due = self.set(&topic, model, meter).map(as_written).unwrap_or_default();
            let given = stated.0.get(&topic).or((family == Family::Nullable && names_nullable).then_some(&none));
            // Books differ on whether anything follows a marker of the grammar's own.
            let marker = Signs::marker_of(grammar).filter(|_| topic == Topic::Follow(grammar.start));
            let is_after_marker =
                marker.is_some_and(|marker| given.into_iter().flatten().flatten().all(|&it| it == marker));
            let is_obvious = matches!(&topic, Topic::First(form) if form.iter().all(|it| it.letter().is_some()));
            match given {
                _ if is_after_marker => tally.right(),
                None if is_obvious => {}
                None => tally.wrong(|| say::set_not_given(code(self.signs.show_topic(&topic)))),
                Some(given) if *given == due => tally.right(),
                Some(given) if self.implied(&topic, &own, meter).map(as_written).as_ref() != Ok(given) => {
                    tally.wrong(|| self.explain(&topic, given, &due, model));
                }
                Some(given) if given.is_empty() && family != Family::Nullable && tally.faults() > 0 => {
                    tally.unearned(1)
                }
                Some(given) => tally.inherited(|| self.explain(&topic, given, &due, model)),
            }
        }
        tally
    }

    fn explain(&self, topic: &Topic, given: &Prefixes, due: &Prefixes, model: &Sets) -> Message {
        let (signs, grammar, meter) = (&self.signs, &self.signs.grammar, &mut parsing::allowance());
        let (set, member) =
            (code(signs.show_topic(topic)), |word: &Word| code(signs.show_member(topic, word, model.k)));
        let Some(lacking) = due.difference(given).next() else {
            let extra = given.difference(due).next().map(member).unwrap_or_default();
            return match topic {
                Topic::Nullable(one) => say::wrongly_nullable(code(grammar.name(*one))),
                Topic::First(_) => say::first_has_extra(set, extra),
                Topic::Follow(_) => say::follow_has_extra(set, extra),
                Topic::Predict(_) => say::predict_has_extra(set, extra),
            };
        };
        let mut yields =
            |form: &[Symbol], then: &Prefixes| model.before(form, then, meter).is_ok_and(|it| it.contains(lacking));
        let nothing_more = Prefixes::from([Word::new()]);
        let mut is_cause = |Rule { head, body }: &Rule| match topic {
            Topic::Nullable(one) => head == one && yields(body, &nothing_more),
            Topic::First(form) => {
                form[..] == [(*head).into()] && body.first() != form.first() && yields(body, &nothing_more)
            }
            Topic::Follow(one) => (0..body.len()).any(|place| {
                let is_circular = head == one && place + 1 == body.len();
                body[place] == (*one).into() && !is_circular && yields(&body[place + 1..], &model.follow[head.index()])
            }),
            Topic::Predict(_) => false,
        };
        let cause = match topic {
            Topic::Follow(one) if *one == grammar.start && lacking.is_empty() => Some(say::end_follows_start()),
            _ => {
                grammar.rules().find(|rule| is_cause(rule)).map(|rule| say::see_rule(code(print::rule(grammar, rule))))
            }
        };
        match topic {
            Topic::Nullable(one) => say::wrongly_not_nullable(code(grammar.name(*one))).and(cause),
            _ => say::set_lacks(set, member(lacking)).and(cause),
        }
    }
}

impl Kind for FirstFollowKind {
    fn statement(&self) -> Message {
        let names = self.asked.iter().map(|family| match family {
            Family::Nullable => say::sets_nullable(),
            Family::First => say::sets_first(),
            Family::Bodies => say::sets_bodies(),
            Family::Follow => say::sets_follow(),
            Family::Predict => say::sets_predict(),
        });
        say::ask_sets(Message::joined(names, "; "))
    }

    fn facts(&self) -> Vec<Message> {
        let k = self.models[0].k;
        (k > 1).then(|| say::fact_lookahead(k)).into_iter().chain([parsers::end_fact(&self.signs)]).collect()
    }

    fn shape(&self) -> Shape {
        Shape::AmongRules
    }

    fn editor(&self) -> Option<Editor> {
        let mut rows: OrderedMap<String, Vec<Option<Slot>>> = OrderedMap::default();
        let (mut columns, mut placed) = (Vec::new(), OrderedSet::default());
        for (column, &family) in self.asked.iter().enumerate() {
            columns.push(
                match family {
                    Family::Nullable => "nullable",
                    Family::First | Family::Bodies => "FIRST",
                    Family::Follow => "FOLLOW",
                    Family::Predict => "PREDICT",
                }
                .to_owned(),
            );
            for topic in self.topics(family).into_iter().filter(|topic| placed.insert(topic.clone())) {
                let content = if family == Family::Nullable { Content::Truth } else { Content::Set };
                let slots = rows.entry(self.signs.show_subject(&topic)).or_default();
                slots.resize_with(column, || None);
                slots.push(Some(Slot::new(self.signs.show_topic(&topic), content)));
            }
        }
        let rows = rows.into_iter().map(|(title, slots)| Row { title, slots }).collect();
        Grid::new(columns, rows, Writing::Equations).map(Editor::Grid)
    }

    fn checks(&self) -> Vec<Criterion> {
        let headings = |family: &Family| match family {
            Family::Nullable => say::check_nullable(),
            Family::First => say::check_first(),
            Family::Bodies => say::check_bodies(),
            Family::Follow => say::check_follow(),
            Family::Predict => say::check_predict(),
        };
        self.asked.iter().map(|family| Criterion::new(spelled(family), headings(family))).collect()
    }

    fn translated(&self, answer: String, tongue: Tongue) -> String {
        with_decisions_in(tongue, &answer, "= ")
    }

    fn drafts(&self, _: &Exercise) -> Result<Vec<Draft>, Message> {
        Ok(vec![self.solution().map_err(parsers::too_large)?.into()])
    }

    fn judge(&self, exercise: &Exercise, answer: &Passage, picks: &[Pick]) -> ReadResult<Judgement> {
        let k = self.models[0].k;
        let reading = answer.read_with(exercise.expect(picks), Prepared::Unwrapped, |reader| {
            let page = Page::read(reader, &self.signs, Method::Ll(k));
            page.account_for_rest(reader);
            let stated = page.sets.into_answer(reader);
            if stated.0.is_empty() {
                reader.unknown_form(say::no_sets_found(), page.rest.first().copied());
            }
            Some(stated)
        })?;
        Ok(reading.map(|stated| {
            let tallies = |model| Vec::from_iter(self.asked.iter().map(|&family| self.tally(family, &stated, model)));
            let all = self.models.iter().map(tallies);
            let best = all.min_by_key(|tallies| tallies.iter().map(Tally::faults).sum::<usize>()).unwrap_or_default();
            Judgement {
                share: Some(Tally::share(&best)),
                groundwork: Worked::Sets(stated.over(&self.models[0])).into(),
                ..Judgement::new(self.signs.show_sets(&stated, k), best.iter().map(Tally::finding))
            }
        }))
    }
}
