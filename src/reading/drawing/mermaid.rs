//! Mermaid's flowcharts and state diagrams, as Markdown holds them.

use super::Drawing;
use super::graph::Graph;
use super::syntax::{Scanner, without_tags};
use crate::base::Slice;
use crate::reading::limits;

pub(in crate::reading) fn read(text: &str) -> Drawing {
    graph(text).map_or(Drawing::Picture, Graph::into_drawing)
}

/// Statements that begin with these words draw nothing.
const LAYOUT: [&str; 8] = ["direction", "style", "class", "classDef", "linkStyle", "subgraph", "end", "hide"];

struct Reader {
    graph: Graph,
    is_flowchart: bool,
}

fn graph(text: &str) -> Option<Graph> {
    let front_matter = text.trim_start().strip_prefix("---").and_then(|rest| rest.split_once("\n---"));
    let lines = front_matter.map_or(text, |split| split.1).lines().map(str::trim);
    let mut lines = lines.filter(|line| !line.is_empty() && !line.starts_with("%%"));
    let first = lines.next()?;
    let (header, after) = first.split_once(';').unwrap_or((first, ""));
    let words: Vec<&str> = header.split_whitespace().collect();
    let is_flowchart = match words[..] {
        ["graph" | "flowchart"] | ["graph" | "flowchart", _] => true,
        ["stateDiagram" | "stateDiagram-v2"] => false,
        _ => return None,
    };
    let mut reader = Reader { graph: Graph::default(), is_flowchart };
    for rest in [after].into_iter().chain(lines) {
        let mut scanner = Scanner { rest };
        while !scanner.is_done() && !scanner.take("%%") {
            if !scanner.take(";") {
                reader.statement(&mut scanner)?;
            }
        }
    }
    Some(reader.graph)
}

impl Reader {
    fn statement(&mut self, scanner: &mut Scanner) -> Option<()> {
        let mut probe = *scanner;
        match name(&mut probe) {
            Some(word) if LAYOUT.contains(&word) => drop(scanner.until(|c| c == ';')),
            Some("state") if !self.is_flowchart && probe.take("\"") => {
                let (label, rest) = probe.rest.split_once('"')?;
                scanner.rest = rest.trim_start().strip_prefix("as ")?;
                let node = self.node(scanner)?;
                self.graph.nodes[node].state.name = shown(label);
            }
            _ => self.chain(scanner)?,
        }
        (scanner.is_done() || scanner.take(";") || scanner.rest.starts_with("%%")).then_some(())
    }

    /// `A --> B : label`, `A -->|label| B --> C` or `A & B -- label --> C`.
    fn chain(&mut self, scanner: &mut Scanner) -> Option<()> {
        let mut sources = self.nodes(scanner)?;
        if let [state] = sources[..]
            && let Some(description) = self.description(scanner)
        {
            self.graph.nodes[state].state.name += &format!("\n{}", shown(description));
        }
        while !scanner.is_done() && scanner.rest.starts_with(['-', '=', '<', '~']) {
            let (heads, label) = link(scanner)?;
            let targets = self.nodes(scanner).filter(|targets| sources.len() * targets.len() <= limits::SHAPES)?;
            let label = shown(self.description(scanner).unwrap_or(label));
            for [from, to] in sources.iter().flat_map(|&from| targets.iter().map(move |&to| [from, to])) {
                match heads {
                    _ if self.graph.is_full() => return None,
                    Some(_) if self.graph.nodes[to].is_hidden && label.is_empty() => {
                        self.graph.nodes[from].state.is_final = true;
                    }
                    Some(heads) => self.graph.arrow([from, to], heads, &label),
                    None => {}
                }
            }
            sources = targets;
        }
        Some(())
    }

    /// What follows a colon in a state diagram.
    fn description<'a>(&self, scanner: &mut Scanner<'a>) -> Option<&'a str> {
        let line = (!self.is_flowchart && scanner.take(":")).then(|| std::mem::take(&mut scanner.rest))?;
        let text = line.split_once("%%").map_or(line, |split| split.0).trim();
        // A semicolon at the end closes an entity, or else the statement.
        let last = text.rsplit([' ', ',']).next().unwrap_or(text);
        let is_entity = last.rsplit_once(['#', '&']).is_some_and(|split| split.1.len() > 2);
        Some(if is_entity { text } else { text.trim_end_matches(';') })
    }

    fn nodes(&mut self, scanner: &mut Scanner) -> Option<Vec<usize>> {
        let mut nodes = vec![self.node(scanner)?];
        while scanner.take("&") {
            nodes.push(self.node(scanner)?);
        }
        Some(nodes)
    }

    fn node(&mut self, scanner: &mut Scanner) -> Option<usize> {
        if self.graph.is_full() {
            return None;
        } else if scanner.take("[*]") {
            return Some(self.graph.loose_end());
        }
        let index = self.graph.node(name(scanner)?);
        let (shape, state) = (scanner.rest, &mut self.graph.nodes[index].state);
        let inside = shape.trim_start_matches(['(', '[', '{']);
        if inside.len() < shape.len() {
            let quoted = inside.strip_prefix('"').and_then(|quoted| quoted.split_once('"'));
            let (label, after) = quoted.or_else(|| Some(inside.halves(inside.find([')', ']', '}'])?)))?;
            (state.name, state.is_final) = (shown(label), shape.starts_with("((("));
            scanner.rest = after.trim_start_matches([')', ']', '}']);
        }
        if scanner.take(":::") {
            name(scanner)?;
        }
        Some(index)
    }
}

fn name<'a>(scanner: &mut Scanner<'a>) -> Option<&'a str> {
    let text = scanner.rest.trim_start();
    let (name, rest) = text.halves(text.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(text.len()));
    scanner.rest = rest;
    Some(name).filter(|name| !name.is_empty())
}

/// The arrowheads at both ends of a link unless it is invisible, and its label.
fn link<'a>(scanner: &mut Scanner<'a>) -> Option<(Option<[bool; 2]>, &'a str)> {
    let is_line = |c: char| "-=.~".contains(c);
    let points_back = scanner.take("<");
    let (line, mut rest) = scanner.rest.halves(scanner.rest.find(|c| !is_line(c))?);
    let mut label = "";
    if line.len() < 3 && !rest.starts_with('>') {
        let end = [("--", "--"), ("==", "=="), ("-.", ".-")].into_iter().find(|pair| pair.0 == line)?.1;
        (label, rest) = label_before(rest, end)?;
        rest = rest.trim_start_matches(is_line);
    }
    let points_on = rest.starts_with('>');
    // These letters would be a circle or a cross at the end of the line.
    (!rest.starts_with(['o', 'x']) && line.len() > 1).then_some(())?;
    scanner.rest = rest.strip_prefix('>').unwrap_or(rest);
    if scanner.take("|") {
        (label, scanner.rest) = label_before(scanner.rest, "|")?;
    }
    Some((Some([points_back, points_on]).filter(|_| !line.starts_with('~')), label))
}

/// A label, in which quotes may hide its `end`, and the text after that end.
fn label_before<'a>(text: &'a str, end: &str) -> Option<(&'a str, &'a str)> {
    match text.trim_start().strip_prefix('"').and_then(|quoted| quoted.split_once('"')) {
        Some((label, rest)) => Some((label, rest.trim_start().strip_prefix(end)?)),
        None => text.split_once(end),
    }
}

/// Mermaid writes the entities `&#949;` and `&epsilon;` as `#949;` and `#epsilon;`.
fn shown(label: &str) -> String {
    let label = label.trim().trim_matches(['"', '`']).replace("\\n", "\n");
    let mut pieces = label.split('#');
    let mut text = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let name = piece.split_once(';').map_or("", |split| split.0);
        let is_named = name.len() > 1 && html_escape::decode_html_entities(&format!("&{name};")).chars().count() == 1;
        let is_number = !text.ends_with('&') && name.len() > 1 && name.chars().all(|c| c.is_ascii_digit());
        text.extend([
            if is_named {
                "&"
            } else if is_number {
                "&#"
            } else {
                "#"
            },
            piece,
        ]);
    }
    without_tags(&text)
}
