//! Automata and trees that are drawn. Each comes out in plain notation.
//!
//! Sources that name their nodes give a [`graph`]. Bare circles and curves give a canvas, which [`geometry`] reads.

pub(super) mod brackets;
pub(super) mod geometry;
pub(super) mod graph;
pub(super) mod graphviz;
pub(super) mod mermaid;
pub(super) mod pstricks;
pub(super) mod svg;
pub(super) mod syntax;
pub(super) mod tikz;

use std::fmt;

use crate::base::OrderedSet;
use crate::reading::notation::parsing::state_at;
use crate::wording::Message;

pub(super) enum Drawing {
    Automaton(Diagram),
    Trees(Vec<Tree>),
    /// Only text is set.
    Words(String),
    /// Anything else.
    Picture,
}

pub(super) struct Diagram {
    pub states: Vec<State>,
    pub edges: Vec<Edge>,
    /// Lines of its caption that say how it accepts, or how its stack begins.
    pub conventions: Vec<String>,
    /// Why this may not be what was drawn.
    pub doubt: Option<Message>,
}

#[derive(Clone, Default)]
pub(super) struct State {
    pub name: String,
    pub is_start: bool,
    pub is_final: bool,
}

pub(super) struct Edge {
    pub from: usize,
    pub to: usize,
    /// It may have several lines.
    pub label: String,
}

#[derive(Default)]
pub(super) struct Tree {
    /// In preorder, each with its depth.
    pub nodes: Vec<(usize, String)>,
    pub doubt: Option<Message>,
}

impl Diagram {
    /// The automaton of an LR parser has items in its states, which no name can hold. It becomes a list of them.
    pub fn item_sets(&self) -> Option<String> {
        let has_items = |state: &State| state.name.contains(['→', '>']) && state.name.contains(['.', '·', '•']);
        (self.states.iter().filter(|state| has_items(state)).count() > 1).then_some(())?;
        // Graphviz sets a record in braces, with bars between its fields.
        let label = |state: &State| match state.name.trim().strip_prefix('{').and_then(|it| it.strip_suffix('}')) {
            Some(fields) => fields.replace('|', "\n"),
            None => state.name.replace("\\nodepart two", "\n"),
        };
        let labels = Vec::from_iter(self.states.iter().map(label));
        let own = Vec::from_iter(labels.iter().map(|label| state_at(label)));
        let numbers = OrderedSet::from_iter(own.iter().flatten().map(|found| &found.0));
        let is_numbered = numbers.len() == self.states.iter().filter(|state| has_items(state)).count();
        let name =
            |state: usize| own[state].as_ref().filter(|_| is_numbered).map_or(state.to_string(), |it| it.0.clone());
        let mut lines = Vec::new();
        for index in (0..labels.len()).filter(|&index| has_items(&self.states[index])) {
            let items =
                own[index].as_ref().map_or(labels[index].as_str(), |found| found.1).trim_start_matches([':', ' ']);
            lines.push(format!("I{}:\n{}", name(index), items.trim()));
            let leaving = self.edges.iter().filter(|edge| edge.from == index && has_items(&self.states[edge.to]));
            lines.extend(leaving.map(|edge| format!("on {} goto I{}", edge.label, name(edge.to))));
        }
        Some(lines.join("\n"))
    }

    /// Names that the notation for moves can hold, all different.
    fn names(&self) -> OrderedSet<String> {
        let mut names = OrderedSet::default();
        for (index, state) in self.states.iter().enumerate() {
            let kept = state.name.chars().filter(|&c| c.is_alphanumeric() || "_'".contains(c));
            let name = kept.take(40).collect::<String>().trim_start_matches(['_', '\'']).to_owned();
            let numbered = (index..).map(|number| format!("{}_{number}", if name.is_empty() { "s" } else { &name }));
            let mut candidates = Some(name.clone()).filter(|name| !name.is_empty()).into_iter().chain(numbered);
            names.extend(candidates.find(|name| !names.contains(name)));
        }
        names
    }
}

impl fmt::Display for Diagram {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let names = self.names();
        let declared =
            [("start", (|state| state.is_start) as fn(&State) -> bool), ("final states", |state| state.is_final)];
        let declarations = declared.into_iter().filter_map(|(key, has)| {
            let listed = self.states.iter().zip(&names).filter(|pair| has(pair.0)).map(|pair| pair.1.as_str());
            Some(listed.collect::<Vec<_>>().join(", "))
                .filter(|list| !list.is_empty())
                .map(|list| format!("{key}: {list}"))
        });
        let moves = self.edges.iter().flat_map(|edge| {
            let (from, to) = (&names[edge.from], &names[edge.to]);
            edge.label.lines().map(move |label| format!("{from} -> {to}: {}", label.trim()))
        });
        out.write_str(&declarations.chain(moves).chain(self.conventions.clone()).collect::<Vec<_>>().join("\n"))
    }
}

/// As an outline, which needs no brackets, since those may be letters.
impl fmt::Display for Tree {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (depth, label) in &self.nodes {
            match depth.checked_sub(1) {
                None => write!(out, "{}", label.replace('\n', " "))?,
                Some(above) => write!(out, "\n{}└ {}", "  ".repeat(above), label.replace('\n', " "))?,
            }
        }
        Ok(())
    }
}
