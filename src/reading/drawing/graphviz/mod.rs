//! Graphviz's DOT. What `dot` would refuse is left to a person.

mod attributes;
mod tokens;

use std::rc::Rc;

use rustc_hash::FxHashMap;

use self::attributes::Attributes;
use self::tokens::{Name, Token, Tokens};
use super::Drawing;
use super::graph::Graph;
use crate::base::{OrderedMap, OrderedSet, Slice};
use crate::reading::limits;
use crate::wording::{self as say, code};

pub(in crate::reading) fn begins(text: &str) -> bool {
    header(&mut Tokens::new(text)).is_some()
}

/// Each graph of a file, and the text between them.
pub(in crate::reading) fn read(mut text: &str) -> Vec<Drawing> {
    // Lists of nodes and default labels multiply what is written.
    const STEPS_PER_BYTE: usize = 20;
    let (mut drawings, mut steps) = (Vec::new(), limits::SHAPES + STEPS_PER_BYTE * text.len());
    while !text.is_empty() {
        let mut tokens = Tokens::new(text);
        let Some(kind) = header(&mut tokens) else {
            let (words, rest) = text.halves(next_graph(text));
            drawings.push(Drawing::Words(words.to_owned()));
            text = rest;
            continue;
        };
        let mut reader = Reader {
            tokens,
            kind,
            steps,
            nodes: OrderedMap::default(),
            edges: OrderedMap::default(),
            named_subgraphs: 0,
            graph: Graph::default(),
        };
        let mut root = Scope::default();
        let is_whole = reader.statements(&mut root, 0).is_some();
        let left = reader.tokens.left();
        text = if is_whole { left } else { left.halves(next_graph(left)).1 };
        drawings.push(is_whole.then(|| reader.finish(&root)).flatten().map_or(Drawing::Picture, Graph::into_drawing));
        steps = reader.steps;
    }
    drawings
}

/// Where the first line after this one is that begins a graph.
fn next_graph(text: &str) -> usize {
    const LONGEST_HEADER: usize = 200;
    let mut starts = text.match_indices('\n').map(|found| found.0 + 1);
    let is_header = |&start: &usize| {
        let head = text.part(start..text.floor_char_boundary(start + LONGEST_HEADER));
        head.trim_start_matches([' ', '\t']).starts_with(char::is_alphabetic) && begins(head)
    };
    starts.find(is_header).unwrap_or(text.len())
}

#[derive(Clone, Copy)]
struct Kind {
    /// It has at most one edge from a node to another.
    is_strict: bool,
    is_directed: bool,
}

/// Up to and with the opening brace.
fn header(tokens: &mut Tokens) -> Option<Kind> {
    let is_strict = tokens.accept(&Token::Keyword("strict"));
    let is_directed = tokens.accept(&Token::Keyword("digraph"));
    (is_directed || tokens.accept(&Token::Keyword("graph"))).then_some(())?;
    // A sentence may begin with "Graph", so only a digraph is forgiven a name of two words.
    tokens.name().filter(|_| is_directed).and_then(|_| tokens.name());
    tokens.sign('{').then_some(Kind { is_strict, is_directed })
}

/// A graph or subgraph. Its defaults hold for the nodes and edges that are made after them.
#[derive(Default)]
struct Scope {
    of_nodes: Attributes,
    of_edges: Attributes,
    own: Attributes,
    members: OrderedSet<usize>,
    /// One that is named again goes on where it ended.
    subgraphs: FxHashMap<Rc<str>, Scope>,
}

/// Statements that give the same of these speak of one edge.
#[derive(PartialEq, Eq, Hash)]
enum EdgeKey {
    Ends,
    Named(Rc<str>),
    Number(usize),
}

struct Reader<'a> {
    tokens: Tokens<'a>,
    kind: Kind,
    /// How many more the file may take.
    steps: usize,
    nodes: OrderedMap<Rc<str>, Attributes>,
    edges: OrderedMap<([usize; 2], EdgeKey), Attributes>,
    named_subgraphs: usize,
    graph: Graph,
}

impl Reader<'_> {
    fn spend(&mut self, steps: usize) -> Option<()> {
        let left = self.steps.checked_sub(steps);
        self.steps = left.unwrap_or(0);
        left.filter(|_| self.nodes.len() + self.edges.len() <= limits::SHAPES).map(drop)
    }

    /// Up to and with the closing brace.
    fn statements(&mut self, scope: &mut Scope, depth: usize) -> Option<()> {
        while !self.tokens.sign('}') {
            let defaults = match self.tokens.peek()? {
                Token::Keyword("node") => &mut scope.of_nodes,
                Token::Keyword("edge") => &mut scope.of_edges,
                Token::Keyword("graph") => &mut scope.own,
                Token::Sign(';' | ',') => {
                    self.tokens.next();
                    continue;
                }
                _ => {
                    self.statement(scope, depth)?;
                    continue;
                }
            };
            self.tokens.next();
            defaults.update(&self.attributes()?);
        }
        Some(())
    }

    fn statement(&mut self, scope: &mut Scope, depth: usize) -> Option<()> {
        let first = self.tokens.name();
        if let Some(key) = first.as_ref().filter(|_| self.tokens.sign('=')) {
            scope.own.set(&key.text, self.tokens.name()?);
            return Some(());
        }
        let is_subgraph = first.is_none();
        let mut chain = vec![self.ends(first, scope, depth)?];
        while self.tokens.accept(&Token::Arrow) {
            let first = self.tokens.name();
            chain.push(self.ends(first, scope, depth)?);
        }
        let own = self.attributes()?;
        if chain.len() == 1 && !is_subgraph {
            chain[0].iter().for_each(|&node| self.nodes[node].update(&own));
        }
        for step in chain.windows(2) {
            for ends in step[0].iter().flat_map(|&from| step[1].iter().map(move |&to| [from, to])) {
                self.spend(1 + own.bytes())?;
                self.edge(ends, &own, scope);
            }
        }
        Some(())
    }

    /// The nodes of a list that begins with `first`, or else those of a subgraph.
    fn ends(&mut self, first: Option<Name>, scope: &mut Scope, depth: usize) -> Option<Vec<usize>> {
        let mut nodes = if first.is_none() { self.subgraph(scope, depth + 1)? } else { Vec::new() };
        let mut next = first;
        while let Some(name) = next {
            let entry = self.nodes.entry(name.text);
            nodes.push(entry.index());
            entry.or_insert_with(|| scope.of_nodes.clone());
            self.spend(1)?;
            // A port only says where an edge touches the node.
            while self.tokens.sign(':') {
                self.tokens.name()?;
            }
            next = self.tokens.sign(',').then(|| self.tokens.name()).flatten();
        }
        self.spend(nodes.len())?;
        scope.members.extend(&nodes);
        Some(nodes)
    }

    fn subgraph(&mut self, outer: &mut Scope, depth: usize) -> Option<Vec<usize>> {
        let name = self.tokens.accept(&Token::Keyword("subgraph")).then(|| self.tokens.name()).flatten();
        (self.tokens.sign('{') && depth < limits::NESTING).then_some(())?;
        let mut scope =
            Scope { of_nodes: outer.of_nodes.clone(), of_edges: outer.of_edges.clone(), ..Scope::default() };
        if let Some(earlier) = name.as_ref().and_then(|name| outer.subgraphs.remove(&name.text)) {
            scope.of_nodes.update(&earlier.of_nodes);
            scope.of_edges.update(&earlier.of_edges);
            (scope.members, scope.subgraphs) = (earlier.members, earlier.subgraphs);
        }
        self.statements(&mut scope, depth)?;
        let members = scope.members.iter().copied().collect();
        self.named_subgraphs += usize::from(name.is_some());
        outer.subgraphs.extend(name.map(|name| (name.text, scope)));
        (self.named_subgraphs <= limits::SHAPES).then_some(members)
    }

    fn attributes(&mut self) -> Option<Attributes> {
        let mut attributes = Attributes::default();
        while self.tokens.sign('[') {
            while !self.tokens.sign(']') {
                if !self.tokens.sign(',') && !self.tokens.sign(';') {
                    let key = self.tokens.name().filter(|_| self.tokens.sign('='))?;
                    attributes.set(&key.text, self.tokens.name()?);
                }
            }
        }
        Some(attributes)
    }

    fn edge(&mut self, ends: [usize; 2], own: &Attributes, scope: &Scope) {
        let key = match own.get("key") {
            _ if self.kind.is_strict => EdgeKey::Ends,
            Some(name) => EdgeKey::Named(name.into()),
            None => EdgeKey::Number(self.edges.len()),
        };
        let is_new_label = |earlier: &Attributes| own.get("label").is_some_and(|it| Some(it) != earlier.get("label"));
        // The picture shows only the last label, but the student may have meant both.
        let key = (ends, key);
        if self.edges.get(&key).is_some_and(is_new_label) {
            self.graph.suspect(|| say::unclear_label(code(own.edge_label())));
        }
        self.edges.entry(key).or_insert_with(|| scope.of_edges.clone()).update(own);
    }

    fn finish(&mut self, root: &Scope) -> Option<Graph> {
        self.spend(self.nodes.values().chain(self.edges.values()).map(Attributes::bytes).sum())?;
        let mut graph = std::mem::take(&mut self.graph);
        graph.caption = root.own.label("").unwrap_or_default();
        graph.is_ordered = root.own.get("ordering") == Some("out");
        for (name, attributes) in &self.nodes {
            let index = graph.loose_end();
            let node = &mut graph.nodes[index];
            node.state.name = attributes.label(name).unwrap_or_else(|| name.to_string());
            node.state.is_final = attributes.outlines() > 1;
            node.is_hidden = attributes.is_invisible()
                || attributes.get("shape") == Some("point")
                || attributes.is_bare_text() && node.state.name.trim().is_empty();
        }
        for ((ends, _), attributes) in self.edges.iter().filter(|edge| !edge.1.is_invisible()) {
            let (label, heads) = (attributes.edge_label(), attributes.heads(self.kind.is_directed));
            if !label.is_empty() && (attributes.has_no_line() || heads == [false; 2] && ends[0] != ends[1]) {
                graph.suspect(say::stray_line);
            }
            if !attributes.has_no_line() {
                graph.arrow(*ends, heads, &label);
            }
        }
        Some(graph)
    }
}
