//! What pages draw. Figures hold text and structure only, and none is made that is too large to take in.

use crate::base::{Letter, OrderedMap};
use crate::reading::notation::print;
use crate::theory::automaton::{Acceptance, Automaton, MoveId};
use crate::theory::grammar::growth::Growth;
use crate::theory::grammar::{Cell, Grammar, Table, Tree};
use crate::theory::language::Description;

const MOST_NODES: usize = 150;
const MOST_STATES: usize = 16;
const MOST_MOVES: usize = 60;
const LONGEST_TABLE: usize = 20;

#[derive(Clone, Debug)]
pub(crate) struct Label {
    pub text: String,
    /// The feedback is about it.
    pub is_marked: bool,
}

impl Label {
    pub fn plain(text: impl Into<String>) -> Self {
        Self { text: text.into(), is_marked: false }
    }
}

#[derive(Clone, Debug)]
pub(crate) enum Figure {
    /// In preorder, with depths.
    Tree(Vec<(Label, usize)>),
    Automaton(Diagram),
    /// The word's letters, and a row of cells per length.
    Table(Vec<String>, Vec<Vec<Label>>),
}

#[derive(Clone, Debug)]
pub(crate) struct Diagram {
    /// Each with whether it is final.
    pub states: Vec<(String, bool)>,
    pub start: usize,
    /// For two states, the moves from one to the other.
    pub arrows: OrderedMap<[usize; 2], Vec<Label>>,
}

impl Figure {
    pub fn of_nodes(nodes: impl Iterator<Item = (Label, usize)>) -> Option<Self> {
        let nodes: Vec<_> = nodes.take(MOST_NODES + 1).collect();
        (nodes.len() <= MOST_NODES).then_some(Self::Tree(nodes))
    }

    pub fn of_tree(grammar: &Grammar, tree: &Tree) -> Option<Self> {
        let nodes = (tree.0.len() <= MOST_NODES).then(|| tree.nodes(grammar))?;
        Self::of_nodes(
            nodes.iter().map(|node| (Label::plain(node.label.map_or("ε", |symbol| grammar.name(symbol))), node.depth)),
        )
    }

    /// The node that was expanded last is marked.
    pub fn of_growth(grammar: &Grammar, growth: &Growth) -> Option<Self> {
        let last = growth.step_count().checked_sub(1);
        Self::of_nodes(growth.nodes().iter().map(|node| {
            let text = node.label.map_or("ε", |symbol| grammar.name(symbol)).to_owned();
            (Label { text, is_marked: last.is_some() && node.expanded_by == last }, node.depth)
        }))
    }

    pub fn of_description(description: &Description) -> Option<Self> {
        if let Description::Automaton(automaton) = description { Self::of_automaton(automaton, &[]) } else { None }
    }

    pub fn of_automaton(automaton: &Automaton, marked: &[MoveId]) -> Option<Self> {
        if automaton.state_count() > MOST_STATES || automaton.moves().len() > MOST_MOVES {
            return None;
        }
        let mut arrows: OrderedMap<[usize; 2], Vec<Label>> = OrderedMap::default();
        for (index, step) in automaton.moves().enumerate() {
            let label = Label { text: print::label(automaton, step), is_marked: marked.contains(&MoveId::new(index)) };
            arrows.entry([step.from.index(), step.to.index()]).or_default().push(label);
        }
        let is_final = |state| automaton.acceptance != Acceptance::EmptyStack && automaton.finals.contains(&state);
        let states =
            automaton.states().map(|state| (automaton.state_name(state).to_owned(), is_final(state))).collect();
        Some(Self::Automaton(Diagram { states, start: automaton.start.index(), arrows }))
    }

    pub fn of_table(grammar: &Grammar, word: &[Letter], table: &Table, marked: &[Cell]) -> Option<Self> {
        let mut rows = (word.len() <= LONGEST_TABLE).then(|| vec![Vec::new(); word.len()])?;
        for cell in table.cells() {
            let names: Vec<&str> = table[cell].iter().map(|&member| grammar.name(member)).collect();
            let text = if names.is_empty() { "∅".to_owned() } else { names.join(", ") };
            rows[cell.length - 1].push(Label { text, is_marked: marked.contains(&cell) });
        }
        Some(Self::Table(grammar.alphabet.names_of(word), rows))
    }
}
