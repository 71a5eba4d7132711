//! `derivation`: derive a word step by step.

pub(super) mod follow;
pub(super) mod say;

use schemars::JsonSchema;
use serde::Deserialize;

use self::follow::{Followed, follow};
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
use crate::theory::grammar::{Forest, Grammar, Order, Symbol, Tree};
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

/// The share for a derivation that is right, but in another order.
const FOR_OTHER_ORDER: f64 = 0.5;

impl DerivationKind {
    fn new(exercise: &Exercise) -> Result<Self, Error> {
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
