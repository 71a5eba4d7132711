//! `tree`: give a parse tree of a word.

pub(super) mod say;

use super::{Definition, Draft, Judgement, Kind, located};
use crate::Error;
use crate::base::Word;
use crate::base::{Letter, Meter};
use crate::grading::editors::{Builder, Editor, Product};
use crate::grading::evidence::show_word;
use crate::grading::exercise::Exercise;
use crate::grading::exercise::schema::DescriptionKey;
use crate::grading::figure::{Figure, Label};
use crate::grading::marking::Share;
use crate::grading::outcome::{Criterion, Finding};
use crate::reading::attempt::Shape;
use crate::reading::notation::answer::{Drawn, Sketch};
use crate::reading::notation::{Passage, Pick, ReadResult, print};
use crate::theory::grammar::Forest;
use crate::theory::grammar::{Grammar, Symbol, Tree};
use crate::wording::{Message, code};

pub(super) const DEFINITION: Definition = Definition {
    shared_keys: &["word"],
    works_on: &[DescriptionKey::Grammar],
    ..Definition::new(
        |exercise| Ok(Box::new(TreeKind::new(exercise)?)),
        "U(①, W(②, U(eps)))",
        include_str!("scaffold.toml"),
    )
};

struct TreeKind {
    grammar: Grammar,
    word: Word,
}

impl TreeKind {
    fn new(exercise: &Exercise) -> Result<Self, Error> {
        Ok(Self { grammar: exercise.grammar()?, word: exercise.member()? })
    }
}

pub(super) fn some_tree(grammar: &Grammar, word: &[Letter]) -> Option<Tree> {
    const STEPS: u64 = 1_000_000;
    let meter = &mut Meter::new(STEPS);
    Forest::new(grammar, word, meter).ok()?.trees(1, meter).ok()?.pop()
}

/// The tree that a sketch shows, or its first fault.
pub(super) fn tree_of(grammar: &Grammar, sketch: &Sketch, answer: &Passage) -> Result<Tree, Message> {
    if sketch.0[0].label != grammar.start.into() {
        return Err(say::rooted_elsewhere(code(grammar.name(sketch.0[0].label)), code(grammar.name(grammar.start))));
    }
    let inner = sketch.0.iter().filter_map(|node| Some((node.label.nonterminal()?, node)));
    let rules = inner.map(|(head, node)| {
        let name = grammar.name(head);
        let children =
            node.children.as_ref().ok_or_else(|| say::unexpanded_node(located(name.to_owned(), node.place, answer)))?;
        let rule = || format!("{name} -> {}", print::form(grammar, children));
        grammar.find(head, children).ok_or_else(|| say::node_without_rule(located(rule(), node.place, answer)))
    });
    rules.collect::<Result<_, _>>().map(Tree)
}

pub(super) fn leaves(sketch: &Sketch) -> Vec<Symbol> {
    sketch.0.iter().filter(|node| node.children.is_none()).map(|node| node.label).collect()
}

/// Whether a node of a nonterminal stands for a rule. Other nodes stand for none.
fn is_rule(grammar: &Grammar, node: &Drawn) -> Option<bool> {
    let head = node.label.nonterminal()?;
    Some(node.children.as_ref().is_some_and(|children| grammar.find(head, children).is_some()))
}

pub(super) fn term(grammar: &Grammar, sketch: &Sketch) -> String {
    print::term(nodes(grammar, sketch).iter().map(|(label, depth)| (label.text.as_str(), *depth)))
}

pub(super) fn figure(grammar: &Grammar, sketch: &Sketch) -> Option<Figure> {
    Figure::of_nodes(nodes(grammar, sketch).into_iter())
}

/// The nodes of a sketch in preorder, each with its depth.
pub(super) fn with_depths(sketch: &Sketch) -> impl Iterator<Item = (&Drawn, usize)> {
    // For each open node, how many of its children are still to come.
    let mut open: Vec<usize> = Vec::new();
    sketch.0.iter().map(move |node| {
        let depth = open.len();
        open.last_mut().into_iter().for_each(|left| *left -= 1);
        open.extend(node.children.as_ref().map(Vec::len));
        while open.pop_if(|left| *left == 0).is_some() {}
        (node, depth)
    })
}

/// In preorder, with depths. An empty body gets a leaf ε.
fn nodes(grammar: &Grammar, sketch: &Sketch) -> Vec<(Label, usize)> {
    let mut nodes = Vec::new();
    for (node, depth) in with_depths(sketch) {
        let is_marked = is_rule(grammar, node) == Some(false);
        nodes.push((Label { text: grammar.name(node.label).to_owned(), is_marked }, depth));
        if node.children.as_ref().is_some_and(Vec::is_empty) {
            nodes.push((Label::plain("ε"), depth + 1));
        }
    }
    nodes
}

impl Kind for TreeKind {
    fn statement(&self) -> Message {
        say::ask_tree()
    }

    fn shape(&self) -> Shape {
        Shape::Tree { word: self.grammar.alphabet.names_of(&self.word).concat() }
    }

    fn editor(&self) -> Option<Editor> {
        Some(Editor::Builder(Builder { grammar: self.grammar.clone(), product: Product::Trees(1) }))
    }

    fn checks(&self) -> Vec<Criterion> {
        vec![Criterion::new("nodes", say::check_nodes()), Criterion::new("word", say::check_leaves())]
    }

    fn drafts(&self, _: &Exercise) -> Result<Vec<Draft>, Message> {
        Ok(some_tree(&self.grammar, &self.word)
            .map(|tree| print::tree(&self.grammar, &tree).into())
            .into_iter()
            .collect())
    }

    fn judge(&self, exercise: &Exercise, answer: &Passage, picks: &[Pick]) -> ReadResult<Judgement> {
        Ok(answer.tree(exercise.expect(picks), &self.grammar)?.map(|sketch| {
            let (leaves, word) = (leaves(&sketch), show_word(&self.grammar.alphabet, &self.word));
            let spells_word = leaves.iter().copied().eq(self.word.iter().copied().map(Symbol::from));
            let findings = [
                Finding::unless(tree_of(&self.grammar, &sketch, answer).err(), say::all_nodes_right()),
                Finding::unless(
                    (!spells_word).then(|| say::leaves_differ(code(print::form(&self.grammar, &leaves)), &word)),
                    say::leaves_spell(&word),
                ),
            ];
            let inner = || sketch.0.iter().filter_map(|node| is_rule(&self.grammar, node));
            let share = match spells_word {
                true => Share::of_best(inner().filter(|&is_rule| is_rule).count(), inner().count(), say::by_nodes),
                false => Share::none(say::nothing_for_other_word()),
            };
            Judgement {
                share: Some(share),
                figures: Vec::from_iter(figure(&self.grammar, &sketch)),
                ..Judgement::new(term(&self.grammar, &sketch), findings)
            }
        }))
    }
}
