//! `tree`: give a parse tree of a word.

use super::{Judgement, Kind, located, names};
use crate::Error;
use crate::base::Word;
use crate::exercise::Exercise;
use crate::grade::evidence::show_word;
use crate::grade::outcome::Finding;
use crate::grammar::{Grammar, Symbol, Tree};
use crate::notation::answer::Sketch;
use crate::notation::{Document, Pick, ReadResult, print};
use crate::wording::{self as say, Message, code};

pub(super) struct TreeKind {
    grammar: Grammar,
    word: Word,
}

impl TreeKind {
    pub fn new(exercise: &Exercise) -> Result<Self, Error> {
        Ok(Self { grammar: exercise.grammar()?, word: exercise.member()? })
    }
}

/// The tree that a sketch shows, or its first fault.
pub(super) fn tree_of(grammar: &Grammar, sketch: &Sketch, answer: &Document) -> Result<Tree, Message> {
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

pub(super) fn term(grammar: &Grammar, sketch: &Sketch) -> String {
    let mut nodes = Vec::new();
    // For each open node, how many of its children are still to come.
    let mut open: Vec<usize> = Vec::new();
    for node in &sketch.0 {
        nodes.push((grammar.name(node.label), open.len()));
        open.last_mut().into_iter().for_each(|left| *left -= 1);
        match node.children.as_ref().map(Vec::len) {
            Some(0) => nodes.push(("ε", open.len() + 1)),
            children => open.extend(children),
        }
        while open.pop_if(|left| *left == 0).is_some() {}
    }
    print::term(nodes.into_iter())
}

impl Kind for TreeKind {
    fn keys(&self) -> &'static [&'static str] {
        &["word"]
    }

    fn check_names(&self) -> Vec<String> {
        names(["nodes", "word"])
    }

    fn judge(&self, exercise: &Exercise, answer: &Document, picks: &[Pick]) -> ReadResult<Judgement> {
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
            Judgement::new(term(&self.grammar, &sketch), findings)
        }))
    }
}
