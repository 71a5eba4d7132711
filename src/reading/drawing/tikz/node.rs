//! Nodes: what they show, where they stand, and their `child`ren.

use kurbo::{Point, Rect, Vec2};

use super::Picture;
use super::options::{Options, QUOTED};
use super::settings::{EM, Settings, direction, distances};
use crate::reading::drawing::geometry::Label;
use crate::reading::drawing::syntax::{Scanner, unwrapped};
use crate::reading::limits;
use crate::wording::{self as say, code};

#[derive(Default)]
pub(super) struct Node<'a> {
    pub options: Options,
    pub names: Vec<String>,
    pub at: Option<String>,
    /// Of its text, or of its cells.
    pub source: &'a str,
    pub text: String,
    pub is_matrix: bool,
}

impl Node<'_> {
    pub fn looks_like_state(&self) -> bool {
        self.options.has_any(&["state", "circle", "ellipse"]) || self.is_marked()
    }

    fn is_marked(&self) -> bool {
        self.options.has_sided("initial") || self.options.is_final()
    }

    /// Whether it stands somewhere along the line before it, and not at its end.
    pub fn is_on_line(&self) -> bool {
        let places = ["pos", "midway", "near start", "near end", "very near start", "very near end", "at start"];
        self.options.has_any(&places)
    }
}

impl Picture<'_> {
    /// `operation` is `node`, `coordinate` or `matrix`.
    pub(super) fn node<'a>(&mut self, operation: &str, scanner: &mut Scanner<'a>) -> Option<Node<'a>> {
        let has_text = operation != "coordinate";
        let mut node = Node { options: self.styles.read(if has_text { "every node" } else { "" }), ..Node::default() };
        loop {
            self.styles.take(scanner, &mut node.options);
            if node.options.has_any(&["node contents"]) {
                break;
            } else if scanner.take("at") {
                // A relative place is not computed.
                let is_relative = scanner.take("++") || scanner.take("+");
                node.at = scanner.group('(', ')').map(|at| if is_relative { "" } else { at }.to_owned());
            } else if let Some(name) = (has_text || node.names.is_empty()).then(|| scanner.group('(', ')')).flatten() {
                node.names.push(name.trim().to_owned());
            } else {
                node.source = if has_text { scanner.braces()? } else { "" };
                break;
            }
        }
        let named = node.options.iter().filter(|option| ["name", "alias"].contains(&option.0));
        node.names.extend(named.map(|option| option.1.to_owned()));
        node.at = node.at.or(node.options.get("at").map(|at| at.trim_matches(['(', ')']).to_owned()));
        node.is_matrix =
            operation == "matrix" || node.options.has_any(&["matrix", "matrix of nodes", "matrix of math nodes"]);
        if has_text && !node.is_matrix {
            node.text = (self.typeset)(node.options.get("node contents").unwrap_or(node.source));
        }
        Some(node)
    }

    /// The texts that options set beside a node or along a line.
    pub(super) fn labels(&mut self, options: &Options) -> Option<Vec<String>> {
        let mut labels = Vec::new();
        for (key, value) in options.iter() {
            let mut scanner = Scanner { rest: value };
            match key {
                QUOTED | "edge label" | "edge label'" => labels.push((self.typeset)(value)),
                "edge node" => {
                    while !scanner.is_done() {
                        scanner.word().filter(|word| *word == "node")?;
                        labels.push(self.node("node", &mut scanner)?.text);
                    }
                }
                "label" => {
                    scanner.options();
                    let first = scanner.until(|c| c == ':');
                    labels.push((self.typeset)(unwrapped(if scanner.take(":") { scanner.rest } else { first })));
                }
                _ => {}
            }
        }
        labels.retain(|label| !label.is_empty());
        Some(labels)
    }

    pub(super) fn check(&mut self, options: &Options) {
        if let Some(option) = self.styles.unknown(options) {
            self.graph.suspect(|| say::line_not_understood(code(option)));
        }
    }

    /// The node that a coordinate such as `[xshift=1mm]q.north` names.
    pub(super) fn named(&self, coordinate: &str) -> Option<usize> {
        let name = coordinate.rsplit(']').next()?.trim();
        let is_anchor = |anchor: &str| anchor.chars().all(|c| c.is_alphanumeric() || " .-".contains(c));
        let before_anchor = || name.split_once('.').filter(|split| is_anchor(split.1)).map(|split| split.0.trim());
        self.names.get(name).or_else(|| self.names.get(before_anchor()?)).copied()
    }

    /// Adds a node that is no label. `pen` is where it stands unless it says otherwise.
    pub(super) fn place(&mut self, node: &Node, pen: Option<Point>, settings: Settings) -> Option<usize> {
        let (options, at) = (&node.options, self.position(node, pen, settings));
        // A node that is set again on top of itself is still one state.
        let is_same = |&earlier: &usize| {
            let earlier = &self.graph.nodes[earlier];
            earlier.at == at && earlier.state.name == node.text
        };
        let earlier = node.names.iter().chain(&node.at).find_map(|name| self.named(name).filter(is_same));
        let index = earlier.filter(|_| node.looks_like_state()).unwrap_or_else(|| self.graph.loose_end());
        self.names.extend(node.names.iter().map(|name| (name.clone(), index)));
        self.check(options);

        let is_outlined = options.paints("draw").unwrap_or(node.is_marked()) || options.paints("fill") == Some(true);
        self.has_outlines |=
            options.paints("draw") == Some(true) && !node.text.contains('→') || node.looks_like_state();
        if node.looks_like_state() && !node.is_marked() && !node.text.is_empty() || options.has_any(&["fit"]) {
            self.standing_alone.insert(index);
        }
        let beside = self.labels(options)?.join("\n");
        if !beside.is_empty() && !node.text.is_empty() {
            self.graph.suspect(|| say::stray_label(code(&beside)));
        }
        let placed = &mut self.graph.nodes[index];
        placed.at = at;
        placed.state.name = if node.text.is_empty() { beside } else { node.text.clone() };
        placed.is_hidden = node.text.is_empty() && !is_outlined || settings.with(options).is_transparent;
        placed.state.is_start |= options.has_sided("initial");
        placed.state.is_final |= options.is_final();

        let pointing = options.iter().map(|option| match option {
            ("anchor", words) | (words, "") => direction(words),
            _ => Vec2::ZERO,
        });
        self.write(&node.text, at.or(pen).unwrap_or_default(), pointing.fold(Vec2::ZERO, |sum, step| sum + step));
        Some(index)
    }

    /// Sets text on the canvas, to that side of a point to which `away` points.
    pub(super) fn write(&mut self, text: &str, at: Point, away: Vec2) {
        let lines = text.lines().count();
        for (index, line) in text.lines().enumerate() {
            let width = 0.5 * EM * line.chars().filter(|c| !"_^{} ".contains(*c)).count() as f64;
            let rise = 0.6 * EM * (lines as f64 * (1.0 + away.y) - 1.0 - 2.0 * index as f64);
            let centre = at + Vec2::new(away.x * (width / 2.0 + 0.3 * EM), rise + 0.1 * EM * away.y);
            self.canvas.write(line, Rect::from_center_size(centre, (width, Label::HEIGHT * EM)));
        }
    }

    /// Exact for coordinates. Beside another node, the sizes of both are left out.
    fn position(&self, node: &Node, pen: Option<Point>, settings: Settings) -> Option<Point> {
        let of = |name: &str| self.graph.nodes[self.named(name)?].at;
        let beside = node.options.iter().rev().find_map(|(key, value)| {
            let way = Some(direction(key)).filter(|&way| way != Vec2::ZERO)?;
            let (distance, other) = if key.ends_with(" of") { ("", value) } else { value.split_once("of ")? };
            let distance = distances(distance).unwrap_or(settings.with(&node.options).distance);
            Some(of(other).map(|other| other + Vec2::new(way.x * distance.x, way.y * distance.y)))
        });
        let at = beside.unwrap_or_else(|| node.at.as_ref().map_or(pen, |at| settings.point(at).or_else(|| of(at))))?;
        Some(node.options.iter().fold(at, |at, (key, value)| at + settings.shift(key, value)))
    }

    /// Adds a `child` and its descendants to the last tree.
    pub(super) fn child(&mut self, scanner: &mut Scanner, depth: usize, settings: Settings) -> Option<()> {
        let mut options = Options::default();
        self.styles.take(scanner, &mut options);
        (depth < limits::NESTING && !scanner.take("foreach")).then_some(())?;
        let Some(rest) = scanner.braces().filter(|_| !options.has_any(&["missing"])) else { return Some(()) };
        if settings.with(&options).is_turned {
            self.trees.last_mut()?.doubt = Some(say::order_of_children());
        }
        let (mut inside, mut has_node) = (Scanner { rest }, false);
        while !inside.is_done() {
            match inside.word() {
                Some("node") => {
                    let node = self.node("node", &mut inside)?;
                    // Further nodes label the line from the parent.
                    if !std::mem::replace(&mut has_node, true) {
                        self.trees.last_mut()?.nodes.push((depth, node.text));
                    }
                }
                // A child without a node is a bend in the line.
                Some("child") => {
                    self.open_scope()?;
                    self.child(&mut inside, depth + usize::from(has_node), settings)?;
                    self.close_scope();
                }
                Some("parent") => has_node = true,
                Some(_) => {}
                None if inside.options().is_none() => inside.skip(),
                None => {}
            }
        }
        Some(())
    }
}
