//! Named nodes and the links between them, as an automaton or as trees.

use kurbo::Point;

use super::{Diagram, Drawing, Edge, State, Tree};
use crate::base::OrderedMap;
use crate::reading::limits;
use crate::reading::notation::automaton::completes_drawing;
use crate::wording::{self as say, Message, code};

#[derive(Default)]
pub(in crate::reading) struct Graph {
    pub nodes: OrderedMap<String, Node>,
    pub links: Vec<Edge>,
    pub doubt: Option<Message>,
    pub caption: String,
    /// A node's children stand in the order of their links.
    pub is_ordered: bool,
    /// Of all labels, which one statement may repeat many times.
    bytes: usize,
}

#[derive(Default)]
pub(in crate::reading) struct Node {
    pub state: State,
    /// It only holds the loose end of an arrow.
    pub is_hidden: bool,
    /// With y upwards.
    pub at: Option<Point>,
}

impl Graph {
    /// A node that is new shows its own name.
    pub fn node(&mut self, name: &str) -> usize {
        let entry = self.nodes.entry(name.to_owned());
        let index = entry.index();
        entry.or_insert_with(|| Node { state: State { name: name.to_owned(), ..State::default() }, ..Node::default() });
        index
    }

    pub fn loose_end(&mut self) -> usize {
        let index = self.node(&format!("\0{}", self.nodes.len()));
        self.nodes[index].is_hidden = true;
        index
    }

    pub fn link(&mut self, from: usize, to: usize, label: &str) {
        self.bytes += label.len();
        self.links.push(Edge { from, to, label: label.trim().to_owned() });
    }

    /// A line with or without an arrowhead at each end. With none, it runs as it was written.
    pub fn arrow(&mut self, [from, to]: [usize; 2], heads: [bool; 2], label: &str) {
        if heads != [true, false] {
            self.link(from, to, label);
        }
        if heads[0] && (from != to || !heads[1]) {
            self.link(to, from, label);
        }
    }

    /// Keeps the first doubt.
    pub fn suspect(&mut self, doubt: impl FnOnce() -> Message) {
        self.doubt.get_or_insert_with(doubt);
    }

    pub fn is_full(&self) -> bool {
        self.nodes.len() + self.links.len() > limits::SHAPES || self.bytes > limits::SYMBOLS
    }

    pub fn into_drawing(mut self) -> Drawing {
        if self.is_full() {
            return Drawing::Picture;
        }
        self.join_at_bends();
        let is_visible = |link: &&Edge| !self.nodes[link.from].is_hidden && !self.nodes[link.to].is_hidden;
        match () {
            _ if self.links.is_empty() => Drawing::Picture,
            _ if self.links.iter().filter(is_visible).any(|link| !link.label.is_empty()) => self.into_automaton(),
            _ => self.into_trees().map_or(Drawing::Picture, Drawing::Trees),
        }
    }

    /// A hidden node with one link in and one out is a bend in one arrow, unless both have a label.
    fn join_at_bends(&mut self) {
        for node in (0..self.nodes.len()).filter(|&node| self.nodes[node].is_hidden) {
            let only = |end: fn(&Edge) -> usize| {
                let mut found = (0..self.links.len()).filter(|&link| end(&self.links[link]) == node);
                found.next().filter(|_| found.next().is_none())
            };
            let Some((first, second)) = only(|link| link.to).zip(only(|link| link.from)) else { continue };
            if first != second && [first, second].iter().any(|&link| self.links[link].label.is_empty()) {
                let label = std::mem::take(&mut self.links[second].label);
                self.links[first].label += &label;
                self.links[first].to = self.links[second].to;
                self.links.remove(second);
            }
        }
    }

    fn into_automaton(self) -> Drawing {
        let Self { nodes, links, mut doubt, caption, .. } = self;
        let is_loose = |index: usize| {
            let is_start_sign =
                links.iter().all(|link| link.to != index && (link.from != index || link.label.is_empty()));
            nodes[index].is_hidden || is_start_sign && !nodes[index].state.is_start
        };
        let loose: Vec<bool> = (0..nodes.len()).map(is_loose).collect();
        let state = |node: Node| if node.is_hidden { State::default() } else { node.state };
        let mut states: Vec<State> = nodes.into_values().map(state).collect();
        let mut edges = Vec::new();
        for link in links {
            match (loose[link.from], loose[link.to]) {
                (true, true) if link.label.is_empty() => {}
                (true, true) => doubt = doubt.or_else(|| Some(say::stray_label(code(&link.label)))),
                (true, false) => {
                    states[link.to].is_start = true;
                    // A start arrow may carry a word, such as "start".
                    let is_word = link.label.chars().filter(|c| c.is_alphabetic()).count() > 3;
                    let is_move = link.label.contains([',', '→', '/']) || !link.label.is_empty() && !is_word;
                    doubt = doubt.or(is_move.then(|| say::stray_label(code(&link.label))));
                }
                (false, true) => {
                    states[link.from].is_final = true;
                    doubt = doubt.or(Some(say::loose_arrow(code(&states[link.from].name))));
                }
                _ if link.label.is_empty() => {
                    let [from, to] = [link.from, link.to].map(|end| code(&states[end].name));
                    doubt = doubt.or(Some(say::unlabelled_arrow(from, to)));
                }
                _ => edges.push(link),
            }
        }
        let doubt = doubt.or((!states.iter().any(|state| state.is_start)).then(say::no_start_drawn));
        let remarks = caption.split(['\n', ';']).map(str::trim);
        let conventions = remarks.filter(|line| completes_drawing(line)).map(str::to_owned).collect();
        if edges.is_empty() {
            Drawing::Picture
        } else {
            Drawing::Automaton(Diagram { states, edges, conventions, doubt })
        }
    }

    /// Parents are above their children, or else come first in their links.
    fn into_trees(self) -> Option<Vec<Tree>> {
        let mut children = vec![Vec::new(); self.nodes.len()];
        let mut has_parent = vec![false; self.nodes.len()];
        for &Edge { from, to, .. } in &self.links {
            let is_upwards = self.nodes[from].at.zip(self.nodes[to].at).is_some_and(|(from, to)| from.y < to.y);
            let (parent, child) = if is_upwards { (to, from) } else { (from, to) };
            if self.nodes[parent].is_hidden || self.nodes[child].is_hidden || children[parent].contains(&child) {
                continue;
            } else if std::mem::replace(&mut has_parent[child], true) {
                return None;
            }
            children[parent].push(child);
        }
        let mut roots: Vec<usize> =
            (0..children.len()).filter(|&at| !has_parent[at] && !children[at].is_empty()).collect();
        let mut doubt = self.doubt.clone();
        for siblings in children.iter_mut().chain([&mut roots]) {
            let is_placed = siblings.iter().all(|&node| self.nodes[node].at.is_some());
            if is_placed {
                siblings.sort_by(|&a, &b| f64::total_cmp(&self.x(a), &self.x(b)));
            }
            let is_tied = |pair: &[usize]| !is_placed || self.x(pair[1]) - self.x(pair[0]) < 1e-6;
            if !self.is_ordered && siblings.windows(2).any(is_tied) {
                doubt = doubt.or(Some(say::order_of_children()));
            }
        }
        let tree = |root: usize| {
            let (mut nodes, mut pending) = (Vec::new(), vec![(0, root)]);
            while let Some((depth, node)) = pending.pop() {
                nodes.push((depth, self.nodes[node].state.name.clone()));
                pending.extend(children[node].iter().rev().map(|&child| (depth + 1, child)));
            }
            let is_sound = nodes.iter().all(|(depth, _)| *depth <= limits::NESTING);
            is_sound.then(|| Tree { nodes, doubt: doubt.clone() })
        };
        let trees = roots.into_iter().map(tree).collect::<Option<Vec<_>>>()?;
        // No root leads to the nodes of a cycle.
        let reached: usize = trees.iter().map(|tree| tree.nodes.len() - 1).sum();
        (reached > 0 && reached == has_parent.iter().filter(|&&has| has).count()).then_some(trees)
    }

    fn x(&self, node: usize) -> f64 {
        self.nodes[node].at.map_or(0.0, |at| at.x)
    }
}
