//! `derivation`: derive a word step by step.

pub(super) mod say;

use schemars::JsonSchema;
use serde::Deserialize;

use super::leaps::Filled;
use super::tree::some_tree;
use super::{Definition, Draft, Judgement, Kind, leaps};
use crate::Error;
use crate::base::{Meter, Word};
use crate::grading::editors::{Builder, Editor, Product};
use crate::grading::evidence::show_word;
use crate::grading::exercise::Exercise;
use crate::grading::exercise::schema::{DescriptionKey, Setting, value};
use crate::grading::marking::Share;
use crate::grading::outcome::{Criterion, Finding};
use crate::reading::attempt::Shape;
use crate::reading::notation::{Passage, Pick, ReadResult, print};
use crate::theory::grammar::Tree;
use crate::theory::grammar::{Forest, Grammar, Order, RuleId, Symbol};
use crate::theory::language::Recogniser;
use crate::wording::{Message, code};

pub(super) const DEFINITION: Definition = Definition {
    shared_keys: &["word"],
    own_keys: &["order", "skip_steps"],
    schema: Some(Keys::json_schema),
    works_on: &[DescriptionKey::Grammar],
    ..Definition::new(
        |exercise| Ok(Box::new(DerivationKind::new(exercise)?)),
        "U => ① W => ① ② U => ① ②",
        include_str!("scaffold.toml"),
    )
};

#[derive(Deserialize, JsonSchema)]
struct Keys {
    /// For `derivation`: which nonterminal each step has to replace.
    #[schemars(with = "Option<Order>")]
    order: Setting<Order>,
    /// For `derivation` and `run`: whether one arrow may stand for several steps, as `=>*` does. Without this key, a
    /// right answer that skips steps goes to review.
    #[schemars(with = "Option<bool>")]
    skip_steps: Setting<bool>,
}

struct DerivationKind {
    grammar: Grammar,
    word: Word,
    order: Order,
    may_skip: Option<bool>,
}

const LONGEST_FREE_DERIVATION: usize = 200;
const FOR_OTHER_ORDER: f64 = 0.5;

impl DerivationKind {
    pub fn new(exercise: &Exercise) -> Result<Self, Error> {
        let keys: Keys = exercise.own_keys()?;
        Ok(Self {
            may_skip: value(&keys.skip_steps),
            grammar: exercise.grammar()?,
            word: exercise.member()?,
            order: value(&keys.order).unwrap_or_default(),
        })
    }

    /// How many steps lead from a form to the word, if any do.
    fn steps_from(&self, form: &[Symbol], meter: &mut Meter) -> Option<usize> {
        let mut grammar = self.grammar.clone();
        grammar.start = grammar.fresh("S");
        grammar.add(grammar.start, form.to_vec());
        Some(Forest::new(&grammar, &self.word, meter).ok()?.trees(1, meter).ok()?.first()?.0.len() - 1)
    }

    /// The way up to the last sound form from which the word can still be reached, and no further than it gets.
    fn share(&self, mut sound: Vec<Vec<Symbol>>) -> Share {
        let meter = &mut Meter::new(Recogniser::STEPS_FOR_ONE_WORD);
        sound.dedup();
        let on_the_way = &sound[..sound.partition_point(|form| self.steps_from(form, meter).is_some())];
        let mut steps = |form: &[Symbol]| self.steps_from(form, meter);
        let all = steps(&[self.grammar.start.into()]).unwrap_or(0);
        let left = on_the_way.last().and_then(|form| steps(form)).unwrap_or(all);
        Share::of_best(all.saturating_sub(left.max(1)), all, say::by_steps)
    }
}

/// What checking a derivation step by step found.
pub(super) struct Followed {
    /// The rules of the steps that were right.
    pub rules: Vec<RuleId>,
    /// Where each of them was applied, if there is only one way.
    pub places: Vec<Option<usize>>,
    pub first_wrong: Option<Message>,
    pub first_out_of_order: Option<Message>,
    pub last: Vec<Symbol>,
    /// The forms before the first that is wrong or out of order.
    pub sound: Vec<Vec<Symbol>>,
}

impl Followed {
    /// The tree of a whole derivation in any order, if its steps leave no choice.
    pub fn tree(&self, grammar: &Grammar) -> Option<Tree> {
        // Each symbol of the form has its path from the root, and the paths in their order are the preorder.
        let (mut form, mut applied): (Vec<Vec<usize>>, Vec<_>) = (vec![Vec::new()], Vec::new());
        for (&rule, &place) in self.rules.iter().zip(&self.places).take(LONGEST_FREE_DERIVATION) {
            let (place, path) = (place?, form.get(place?)?.clone());
            form.splice(place..=place, (0..grammar.rule(rule).body.len()).map(|child| [&path[..], &[child]].concat()));
            applied.push((path, rule));
        }
        applied.sort_by(|a, b| a.0.cmp(&b.0));
        (applied.len() == self.rules.len()).then(|| Tree(applied.into_iter().map(|step| step.1).collect()))
    }
}

pub(super) fn follow(
    grammar: &Grammar,
    Filled { items: chain, written: numbers, .. }: &Filled<Vec<Symbol>>,
    order: Order,
) -> Followed {
    let show = |form: &[Symbol]| code(print::form(grammar, form));
    let mut now = chain[0].clone();
    let first_wrong =
        (now != [grammar.start.into()]).then(|| say::starts_elsewhere(show(&now), code(grammar.name(grammar.start))));
    let sound = Vec::from_iter(first_wrong.is_none().then(|| now.clone()));
    let mut followed = Followed {
        rules: Vec::new(),
        places: Vec::new(),
        first_wrong,
        first_out_of_order: None,
        last: Vec::new(),
        sound,
    };
    for (number, written) in chain.iter().enumerate().skip(1) {
        let next = recut(grammar, &now, written).unwrap_or_else(|| written.clone());
        let places = replaced_places(&now, &next);
        let rule_at =
            |place: usize| grammar.find(now[place].nonterminal()?, &next[place..next.len() - (now.len() - place - 1)]);
        let mut nonterminals = (0..now.len()).filter(|&place| now[place].nonterminal().is_some());
        let due = if order == Order::Rightmost { nonterminals.next_back() } else { nonterminals.next() };
        let in_order = due.filter(|due| places.contains(due)).and_then(rule_at);
        let step = || say::step_name(numbers[number], show(&now), show(&next));
        match in_order.or_else(|| places.clone().find_map(rule_at)) {
            Some(rule) => {
                let mut fitting = places.clone().filter(|&place| rule_at(place).is_some());
                followed.rules.push(rule);
                followed.places.push(fitting.next().filter(|_| fitting.next().is_none()));
                if in_order.is_none() && order != Order::Any {
                    let due = show(due.map_or(&[], |due| &now[due..=due]));
                    followed.first_out_of_order.get_or_insert_with(|| {
                        if order == Order::Leftmost {
                            say::not_leftmost(step(), due)
                        } else {
                            say::not_rightmost(step(), due)
                        }
                    });
                }
            }
            // As in `aεb => ab`, the same form is only written again.
            None if now == next => {}
            None => {
                followed.first_wrong.get_or_insert_with(|| {
                    match places.clone().find(|&place| now[place].nonterminal().is_some()) {
                        Some(place) => {
                            let body = print::form(grammar, &next[place..next.len() - (now.len() - place - 1)]);
                            say::step_without_rule(step(), code(format_args!("{} -> {body}", grammar.name(now[place]))))
                        }
                        None => say::step_does_more(step()),
                    }
                });
            }
        }
        if followed.first_wrong.is_none() && followed.first_out_of_order.is_none() {
            followed.sound.push(next.clone());
        }
        now = next;
    }
    Followed { last: now, ..followed }
}

/// The places in `now` such that all around them is still there in `next`.
fn replaced_places(now: &[Symbol], next: &[Symbol]) -> std::ops::Range<usize> {
    let prefix = now.iter().zip(next).take_while(|(a, b)| a == b).count();
    let suffix = now.iter().rev().zip(next.iter().rev()).take_while(|(a, b)| a == b).count();
    if next.len() + 1 < now.len() { 0..0 } else { now.len().saturating_sub(suffix + 1)..now.len().min(prefix + 1) }
}

/// `0S1` may have been cut into other symbols than were meant. This finds the successor that is spelled alike.
fn recut(grammar: &Grammar, now: &[Symbol], written: &[Symbol]) -> Option<Vec<Symbol>> {
    const LONGEST_FORM: usize = 100;
    let spelled = |form: &[Symbol]| form.iter().map(|&symbol| grammar.name(symbol)).collect::<String>();
    let has_long_names = written.iter().any(|&symbol| grammar.name(symbol).chars().nth(1).is_some());
    let text = (has_long_names && now.len() <= LONGEST_FORM).then(|| spelled(written))?;
    let successors = (0..now.len()).flat_map(|place| {
        grammar
            .rules()
            .filter(move |rule| now[place] == rule.head.into())
            .map(move |rule| [&now[..place], &rule.body, &now[place + 1..]].concat())
    });
    successors.filter(|form| spelled(form) == text).min_by_key(|form| form != written)
}

impl Kind for DerivationKind {
    fn statement(&self) -> Message {
        match self.order {
            Order::Leftmost => say::ask_leftmost(),
            Order::Rightmost => say::ask_rightmost(),
            Order::Any => say::ask_derivation(),
        }
    }

    fn shape(&self) -> Shape {
        Shape::Derivation { word: self.grammar.alphabet.names_of(&self.word).concat(), order: self.order }
    }

    fn editor(&self) -> Option<Editor> {
        Some(Editor::Builder(Builder { grammar: self.grammar.clone(), product: Product::Derivation }))
    }

    fn checks(&self) -> Vec<Criterion> {
        let optional = (self.order != Order::Any).then(|| Criterion::new("order", say::check_order()));
        [Criterion::new("steps", say::check_steps()), Criterion::new("word", say::check_end())]
            .into_iter()
            .chain(optional)
            .collect()
    }

    fn drafts(&self, _: &Exercise) -> Result<Vec<Draft>, Message> {
        let draft = |tree: Tree| print::derivation(&self.grammar, tree.derivation(&self.grammar, self.order)).into();
        Ok(some_tree(&self.grammar, &self.word).map(draft).into_iter().collect())
    }

    fn judge(&self, exercise: &Exercise, answer: &Passage, picks: &[Pick]) -> ReadResult<Judgement> {
        Ok(answer.derivation(exercise.expect(picks), &self.grammar)?.map(|chain| {
            let filled = leaps::derivation(&self.grammar, &chain, self.order, self.may_skip);
            let Followed { first_wrong, first_out_of_order, last, sound, .. } =
                follow(&self.grammar, &filled, self.order);
            let word = show_word(&self.grammar.alphabet, &self.word);
            let arrives = last.iter().copied().eq(self.word.iter().copied().map(Symbol::from));
            let marked_lines = Vec::from_iter(filled.written.get(sound.len()).copied());
            let share = match first_wrong {
                None if arrives => {
                    Share { value: FOR_OTHER_ORDER, reason: say::by_order(say::percent(FOR_OTHER_ORDER)) }
                }
                _ => self.share(sound),
            };
            let in_order = match first_out_of_order {
                None if first_wrong.is_some() => Finding::not_run(),
                fault => Finding::unless(fault, say::steps_in_order()),
            };
            let findings = [
                filled.finding(first_wrong, say::all_steps_right()),
                Finding::unless(
                    (!arrives).then(|| say::ends_elsewhere(code(print::form(&self.grammar, &last)), &word)),
                    say::ends_in(&word),
                ),
            ];
            let read_as = print::chain(&chain, "=>", |form| print::form(&self.grammar, form));
            let findings = findings.into_iter().chain((self.order != Order::Any).then_some(in_order));
            Judgement { share: Some(share), marked_lines, ..Judgement::new(read_as, findings) }
        }))
    }
}
