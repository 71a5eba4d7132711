//! `ambiguity`: show that a grammar is ambiguous.

pub(super) mod say;

use schemars::JsonSchema;
use serde::Deserialize;

use super::derivation::follow::follow;
use super::tree::{figure, leaves, term, tree_of};
use super::{Definition, Draft, Judgement, Kind, leaps};
use crate::Error;
use crate::base::{Meter, Word};
use crate::grading::editors::{Builder, Editor, Product};
use crate::grading::exercise::Exercise;
use crate::grading::exercise::schema::{DescriptionKey, Setting, value};
use crate::grading::figure::Figure;
use crate::grading::outcome::{Criterion, Finding, Status};
use crate::reading::attempt::Shape;
use crate::reading::notation::answer::{Origin, Stride};
use crate::reading::notation::{Passage, Pick, ReadResult, print};
use crate::theory::compare::{Ambiguity, ambiguity};
use crate::theory::grammar::{Forest, Grammar, Order, Symbol, Tree};
use crate::theory::language::Recogniser;
use crate::wording::{Message, code};

pub(super) const DEFINITION: Definition = Definition {
    shared_keys: &["word"],
    own_keys: &["order"],
    schema: Some(Keys::json_schema),
    works_on: &[DescriptionKey::Grammar],
    ..Definition::new(
        |exercise| Ok(Box::new(AmbiguityKind::new(exercise)?)),
        "U(①, W(②))\nU(W(①), ②)",
        include_str!("scaffold.toml"),
    )
};

#[derive(Deserialize, JsonSchema)]
struct Keys {
    /// For `ambiguity`: asks for two leftmost or two rightmost derivations, and takes no trees.
    #[schemars(with = "Option<Order>")]
    order: Setting<Order>,
}

struct AmbiguityKind {
    grammar: Grammar,
    /// Without it, students choose one.
    word: Option<Word>,
    order: Order,
}

impl AmbiguityKind {
    fn new(exercise: &Exercise) -> Result<Self, Error> {
        let keys: Keys = exercise.own_keys()?;
        let has_word = exercise.word().is_ok() || exercise.keys.word.is_some();
        let word = has_word.then(|| exercise.member()).transpose()?;
        Ok(Self { grammar: exercise.grammar()?, word, order: value(&keys.order).unwrap_or_default() })
    }

    /// The word and the rules, in the order of a derivation in `order`.
    fn check(&self, origin: &Origin, order: Order, answer: &Passage) -> Result<(Vec<Symbol>, Tree), Message> {
        let grammar = &self.grammar;
        match origin {
            Origin::Tree(_) if self.order != Order::Any => Err(say::tree_for_derivation()),
            Origin::Tree(sketch) => Ok((leaves(sketch), tree_of(grammar, sketch, answer)?)),
            Origin::Derivation(chain) => {
                // Some leave out the start symbol, and begin with its body.
                let (mut chain, start) = (chain.clone(), vec![Symbol::from(grammar.start)]);
                let is_first_step =
                    |form: &Vec<Symbol>| grammar.rules().any(|it| it.head == grammar.start && it.body == *form);
                if chain.links.first().is_some_and(|first| first.1 != start && is_first_step(&first.1)) {
                    chain.links.insert(0, (Stride::One, start));
                }
                let followed = follow(grammar, &leaps::derivation(grammar, &chain, order, Some(true)), order);
                let is_unfinished = followed.last.iter().any(|symbol| symbol.nonterminal().is_some());
                let unfinished =
                    is_unfinished.then(|| say::ends_unfinished(code(print::form(grammar, &followed.last))));
                let tree = match order {
                    Order::Any => followed.tree(grammar),
                    Order::Leftmost | Order::Rightmost => Some(Tree(followed.rules)),
                };
                let fault = followed.first_wrong.or(unfinished).or(followed.first_out_of_order);
                fault.map_or(tree.map(|tree| (followed.last, tree)).ok_or_else(say::same_tree), Err)
            }
        }
    }

    fn findings(&self, origins: &[Origin], answer: &Passage) -> [Finding; 3] {
        let all_in = |order: Order| -> Result<Vec<_>, Message> {
            let checked = origins.iter().enumerate().map(|(index, origin)| {
                self.check(origin, order, answer).map_err(|fault| say::in_number(index + 1, fault))
            });
            checked.collect()
        };
        // Two rightmost derivations show it just as well.
        let has_no_trees = origins.iter().all(|origin| matches!(origin, Origin::Derivation(_)));
        let in_some_order = || {
            all_in(Order::Leftmost)
                .or_else(|fault| all_in(Order::Rightmost).ok().filter(|_| has_no_trees).ok_or(fault))
                // So do two in any order, if they stand for different trees.
                .or_else(|fault| {
                    all_in(Order::Any).ok().filter(|all| all.iter().any(|one| one.1 != all[0].1)).ok_or(fault)
                })
        };
        let found = match if self.order == Order::Any { in_some_order() } else { all_in(self.order) } {
            Err(fault) => return [Finding::failed(fault), Finding::not_run(), Finding::not_run()],
            Ok(found) if found.len() < 2 => {
                return [Finding::failed(say::only_one_tree()), Finding::not_run(), Finding::not_run()];
            }
            Ok(found) => found,
        };
        let show = |word: &[Symbol]| code(print::form(&self.grammar, word));
        let valid = Finding::passed(say::all_trees_right());
        let asked = self.word.as_ref().map(|word| Vec::from_iter(word.iter().map(|&letter| Symbol::from(letter))));
        match found.iter().find(|other| other.0 != found[0].0) {
            Some(other) => {
                [valid, Finding::failed(say::words_differ(show(&found[0].0), show(&other.0))), Finding::not_run()]
            }
            None if let Some(asked) = asked.filter(|asked| *asked != found[0].0) => {
                [valid, Finding::failed(say::not_the_word(show(&found[0].0), show(&asked))), Finding::not_run()]
            }
            None => {
                let is_one_tree = found.iter().all(|other| other.1 == found[0].1);
                [
                    valid,
                    Finding::passed(say::same_word(show(&found[0].0))),
                    Finding::unless(is_one_tree.then(say::same_tree), say::trees_differ()),
                ]
            }
        }
    }
}

impl Kind for AmbiguityKind {
    fn statement(&self) -> Message {
        match self.order {
            Order::Any if self.word.is_some() => say::ask_ambiguous_word(),
            Order::Any => say::ask_ambiguity(),
            Order::Leftmost => say::ask_two_leftmost(),
            Order::Rightmost => say::ask_two_rightmost(),
        }
    }

    fn shape(&self) -> Shape {
        Shape::TwoTrees
    }

    fn editor(&self) -> Option<Editor> {
        let builder = Builder { grammar: self.grammar.clone(), product: Product::Trees(2) };
        (self.order == Order::Any).then_some(Editor::Builder(builder))
    }

    fn example(&self) -> Option<&'static str> {
        (self.order != Order::Any).then_some("U => ① W => ① ②\nU => W ② => ① ②")
    }

    fn checks(&self) -> Vec<Criterion> {
        vec![
            Criterion::new("two trees", say::check_two_trees()),
            Criterion::new(
                "same word",
                if self.word.is_some() { say::check_given_word() } else { say::check_same_word() },
            ),
            Criterion::new("different", say::check_different()),
        ]
    }

    fn drafts(&self, exercise: &Exercise) -> Result<Vec<Draft>, Message> {
        let grammar = &self.grammar;
        let trees = match &self.word {
            Some(word) => {
                let meter = &mut Meter::new(Recogniser::STEPS_FOR_ONE_WORD);
                let trees = Forest::new(grammar, word, meter).and_then(|forest| forest.trees(2, meter)).ok();
                trees.map(<[Tree; 2]>::try_from).transpose().map_err(|_| say::word_has_one_tree())?
            }
            None => match ambiguity(grammar, &exercise.target.budget.much_larger()) {
                Ambiguity::Impossible => return Err(say::grammar_is_unambiguous()),
                Ambiguity::NoneUpTo(length) => return Err(say::no_two_trees(length)),
                Ambiguity::Witness { trees, .. } => trees,
            },
        };
        let show = |tree: Tree| match self.order {
            Order::Any => print::tree(grammar, &tree),
            order => print::derivation(grammar, tree.derivation(grammar, order)),
        };
        Ok(trees.map(|trees| trees.map(show).join("\n").into()).into_iter().collect())
    }

    fn judge(&self, exercise: &Exercise, answer: &Passage, picks: &[Pick]) -> ReadResult<Judgement> {
        Ok(answer.origins(exercise.expect(picks), &self.grammar)?.map(|origins| {
            let lines = origins.iter().map(|origin| match origin {
                Origin::Tree(sketch) => term(&self.grammar, sketch),
                Origin::Derivation(chain) => print::derivation(&self.grammar, chain.items()),
            });
            let figures = origins.iter().take(2).filter_map(|origin| match origin {
                Origin::Tree(sketch) => figure(&self.grammar, sketch),
                Origin::Derivation(_) => {
                    Figure::of_tree(&self.grammar, &self.check(origin, Order::Leftmost, answer).ok()?.1)
                }
            });
            // The steps that we filled in may be others than the student meant.
            let has_leaps = origins.iter().any(|origin| {
                matches!(origin, Origin::Derivation(chain) if chain.links.iter().any(|link| link.0 != Stride::One))
            });
            let findings = self.findings(&origins, answer).map(|finding| match finding.status {
                Status::Failed if has_leaps => Finding::undecided(say::steps_skipped()),
                _ => finding,
            });
            Judgement { figures: figures.collect(), ..Judgement::new(lines.collect::<Vec<_>>().join("\n"), findings) }
        }))
    }
}
