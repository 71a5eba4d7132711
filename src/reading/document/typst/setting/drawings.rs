//! The drawings of the packages `finite`, `fletcher`, `syntree`, `tdtr` and `cetz`.

use std::rc::Rc;

use kurbo::Point;
use rustc_hash::{FxHashMap, FxHashSet};

use super::Setter;
use crate::reading::document::typst::value::{Arguments, Call, Entries, Value};
use crate::reading::drawing::graph::Graph;
use crate::reading::drawing::{Drawing, Tree, brackets};
use crate::reading::limits;

impl Setter<'_, '_, '_> {
    /// Returns false if the call draws nothing.
    pub(super) fn drawing(&mut self, name: &str, arguments: &Arguments) -> bool {
        let is_drawing = ["automaton", "diagram", "canvas", "syntree", "tree", "transition-table", "tidy-tree-graph"];
        if !is_drawing.contains(&name) {
            return false;
        }
        let (place, was_unsure) = (self.out.place, std::mem::take(&mut self.is_unsure));
        let drawing = match (name, &arguments.listed[..]) {
            _ if !self.evaluator.charge(arguments.values().map(Value::size).sum()) => None,
            (_, listed) if listed.iter().any(Value::has_unknown) => None,
            ("automaton" | "transition-table", [Value::Dict(table)]) => self.table_of_moves(table, arguments),
            ("diagram" | "canvas", _) => self.diagram(arguments),
            ("syntree", [Value::Str(source)]) => Some(brackets::qtree(source, &mut |label| label.replace('$', ""))),
            ("tree", _) => self.tree(&arguments.listed),
            ("tidy-tree-graph", [list]) => self.tree_of_items(list),
            _ => None,
        };
        let is_sure = !std::mem::replace(&mut self.is_unsure, was_unsure);
        self.out.place = place;
        self.out.drawing(drawing.filter(|_| is_sure).unwrap_or(Drawing::Picture));
        true
    }

    /// A label, or a list of them. One with a style is a dictionary.
    fn labels(&mut self, label: &Value) -> Vec<String> {
        match label {
            Value::List(items) => items.iter().map(|item| self.lines_of(item)).collect(),
            Value::Dict(style) => style.get("text").map_or(Vec::new(), |text| self.labels(text)),
            _ => vec![self.lines_of(label)],
        }
    }

    /// The label that is given, or else the inputs.
    fn label_of_move(&mut self, label: Option<&Value>, inputs: Option<&Value>) -> String {
        let is_shown = |label: &&Value| match label {
            Value::Dict(style) => style.contains_key("text"),
            label => !matches!(label, Value::Look(_)),
        };
        label.filter(is_shown).or(inputs).map_or(String::new(), |label| self.labels(label).join("\n"))
    }

    /// `(q0: (q1: "a", q0: ("a", "b")), q1: ())`. The first state is the start and the last is final, unless said.
    fn table_of_moves(&mut self, table: &Entries, arguments: &Arguments) -> Option<Drawing> {
        let (table, whole) = match table.get("transitions") {
            Some(Value::Dict(moves)) => (&**moves, Some(table)),
            _ => (table, None),
        };
        let mut graph = Graph::default();
        let entry =
            |key: &str, name: &str| if let Value::Dict(all) = arguments.named(key)? { all.get(name) } else { None };
        let style =
            |name: &str, key: &str| if let Value::Dict(own) = entry("style", name)? { own.get(key) } else { None };
        table.keys().for_each(|state| _ = graph.node(state));
        for (from, targets) in table {
            let Value::Dict(targets) = targets else { continue };
            for (to, inputs) in targets.iter() {
                (!graph.is_full() && from.len().max(to.len()) <= limits::NAME_BYTES).then_some(())?;
                let name = format!("{from}-{to}");
                let own = style(&name, "label").filter(|it| !matches!(it, Value::Dict(it) if !it.contains_key("text")));
                let label = self.label_of_move(own.or(entry("labels", &name)), Some(inputs));
                let ends = (graph.node(from), graph.node(to));
                graph.link(ends.0, ends.1, &label);
            }
        }
        let mut named = |key: &str, usual: &Rc<str>| {
            let given =
                arguments.named(key).filter(|it| !matches!(it, Value::Look(_))).or(whole.and_then(|it| it.get(key)));
            FxHashSet::from_iter(given.map_or(vec![usual.to_string()], |names| self.labels(names)))
        };
        let (starts, finals) = (named("initial", table.first()?.0), named("final", table.last()?.0));
        if graph.is_full() || arguments.named("input-format").or(arguments.named("input-labels")).is_some() {
            return None;
        }
        for (name, node) in &mut graph.nodes {
            let is =
                |key: &str, names: &FxHashSet<String>| style(name, key).map_or_else(|| names.contains(name), is_set);
            (node.state.is_start, node.state.is_final) = (is("initial", &starts), is("final", &finals));
        }
        Some(graph.into_drawing())
    }

    /// Calls of `node` and `edge`, or of `state` and `transition`.
    fn diagram(&mut self, arguments: &Arguments) -> Option<Drawing> {
        const KNOWN: [&str; 6] = ["node", "edge", "state", "transition", "loop", "tree"];
        let (mut calls, mut pending) = (Vec::<&Call>::new(), Vec::from_iter(arguments.listed.iter().rev()));
        while let Some(value) = pending.pop() {
            match value {
                Value::Call(call) if KNOWN.contains(&&*call.name) => calls.push(call),
                Value::Call(call) if *call.name == *"set-style" => {}
                // It may draw a state or a move.
                Value::Call(_) | Value::Broken(_) => return None,
                _ => pending.extend(value.parts().iter().rev()),
            }
        }
        (calls.len() <= limits::SHAPES).then_some(())?;
        if let Some(tree) = calls.iter().find(|call| *call.name == *"tree") {
            return self.tree(&tree.arguments.listed);
        }
        // An edge may name a node that comes after it, so the nodes are placed first.
        let (mut figure, mut placed, mut nodes_before) = (Figure::default(), Vec::new(), Vec::new());
        for call in &calls {
            if ["node", "state"].contains(&&*call.name) {
                placed.push(self.node(call, &mut figure)?);
            }
            nodes_before.push(placed.len());
        }
        for (Call { name, arguments, .. }, before) in calls.into_iter().zip(nodes_before) {
            let (last, next) = (placed[..before].last().copied(), placed.get(before).copied());
            let (ends, label, heads) = match &**name {
                "edge" => Edge::of(arguments)
                    .and_then(|edge| Some((figure.route(&edge.ends, last)?, edge.label, edge.heads)))?,
                "transition" | "loop" => {
                    let ends = arguments.listed.iter().map(|end| Some(figure.node_at(&key(end)?)));
                    (ends.collect::<Option<Vec<_>>>()?, arguments.named("inputs"), (false, true))
                }
                _ => continue,
            };
            let (from, to) = match ends[..] {
                [from, .., to] => (from, to),
                [only] if **name == *"loop" => (only, only),
                [to] => (last?, to),
                [] => (last?, next?),
            };
            let label = self.label_of_move(arguments.named("label"), label);
            heads.0.then(|| figure.graph.link(to, from, &label));
            (heads.1 || !heads.0).then(|| figure.graph.link(from, to, &label));
        }
        Some(figure.graph.into_drawing())
    }

    fn node(&mut self, call: &Call, figure: &mut Figure) -> Option<usize> {
        let (arguments, is_state) = (&call.arguments, *call.name == *"state");
        let (spot, rest) = arguments.listed.split_first()?;
        let own = arguments.named("name").or(rest.first().filter(|_| is_state));
        let index = figure.graph.node(&key(own.unwrap_or(spot))?);
        let node = &mut figure.graph.nodes[index];
        node.state.name = self.label_of_move(arguments.named("label"), rest.first());
        // A state is a circle even without a label.
        node.is_hidden = node.state.name.is_empty() && !is_state;
        let is = |key: &str| arguments.named(key).is_some_and(is_set);
        let has_rings = arguments.named("extrude").is_some_and(|rings| rings.parts().len() > 1);
        (node.state.is_start, node.state.is_final) = (is("initial"), is("final") || has_rings);
        node.at = point(spot);
        key(spot).into_iter().for_each(|spot| _ = figure.spots.entry(spot).or_insert(index));
        Some(index)
    }

    /// A nested list, whose items are the nodes.
    fn tree_of_items(&mut self, list: &Value) -> Option<Drawing> {
        let is_item = |part: &&Value| part.as_call("list item").is_some();
        let mut tree = Tree::default();
        let mut pending = Vec::from_iter(list.parts().iter().filter(is_item).map(|item| (0, item)));
        (pending.len() == 1).then_some(())?;
        while let Some((depth, item)) = pending.pop() {
            let body = item.parts().first().filter(|_| depth < limits::NESTING)?;
            let (children, label): (Vec<&Value>, Vec<&Value>) = body.parts().iter().partition(is_item);
            tree.nodes.push((depth, self.lines_of(&Value::sequence(label.into_iter().cloned().collect()))));
            pending.extend(children.into_iter().rev().map(|child| (depth + 1, child)));
        }
        (tree.nodes.len() > 1).then(|| Drawing::Trees(vec![tree]))
    }

    /// `tree(root, child, …)`, where a child is another call, or a list that begins with its root.
    fn tree(&mut self, arguments: &[Value]) -> Option<Drawing> {
        let mut tree = Tree::default();
        let mut pending = vec![(0, arguments)];
        while let Some((depth, nodes)) = pending.pop() {
            let (root, children) = nodes.split_first().filter(|_| depth < limits::NESTING)?;
            if root.as_call("tree").is_some() || matches!(root, Value::List(_)) {
                children.is_empty().then(|| pending.push((depth, root.parts())))?;
            } else {
                tree.nodes.push((depth, self.lines_of(root)));
                pending.extend(children.iter().rev().map(|child| (depth + 1, std::slice::from_ref(child))));
            }
        }
        (tree.nodes.len() > 1).then(|| Drawing::Trees(vec![tree]))
    }
}

#[derive(Default)]
struct Figure {
    graph: Graph,
    /// Nodes by their coordinates.
    spots: FxHashMap<String, usize>,
}

impl Figure {
    /// The node of a name or a coordinate. A name may be followed by an anchor, as in `q0.north`.
    fn node_at(&mut self, key: &str) -> usize {
        let anchored = key.rsplit_once('.').filter(|_| !key.contains(',')).map(|split| split.0);
        let named = [key].into_iter().chain(anchored).find_map(|name| self.graph.nodes.get_index_of(name));
        named.or(self.spots.get(key).copied()).unwrap_or_else(|| self.graph.loose_end())
    }

    /// The nodes at the points of an edge. Steps such as `rr` lead on from the point before, or from the last node.
    fn route(&mut self, points: &[&Value], last: Option<usize>) -> Option<Vec<usize>> {
        let (mut nodes, mut at) = (Vec::new(), last.and_then(|last| self.graph.nodes[last].at));
        for end in points {
            let spot = match end {
                Value::Str(steps) => {
                    nodes.extend(last.filter(|_| nodes.is_empty()));
                    let to = moved(at?, steps);
                    Value::list(vec![Value::Float(to.x), Value::Float(0.0 - to.y)])
                }
                _ => Value::clone(end),
            };
            let node = self.node_at(&key(&spot)?);
            at = self.graph.nodes[node].at.or(point(&spot));
            nodes.push(node);
        }
        Some(nodes)
    }
}

struct Edge<'v> {
    ends: Vec<&'v Value>,
    label: Option<&'v Value>,
    /// Whether it points backwards, and forwards.
    heads: (bool, bool),
}

impl<'v> Edge<'v> {
    /// `fletcher` tells the arguments of an edge by their types: first the points, then marks, label and options.
    fn of(arguments: &'v Arguments) -> Option<Self> {
        const OPTIONS: [&str; 8] = ["dashed", "dotted", "double", "triple", "crossing", "wave", "zigzag", "coil"];
        let is_end = |part: &&Value| match part {
            Value::Str(steps) => !steps.is_empty() && steps.chars().all(|c| "utdblrnsew,".contains(c)),
            part => matches!(part, Value::List(_) | Value::Label(_) | Value::Dict(_)),
        };
        let mut ends: Vec<&Value> = arguments.listed.iter().take_while(is_end).collect();
        let (mut marks, mut label) = (arguments.named("marks"), None);
        for part in &arguments.listed[ends.len()..] {
            match part {
                Value::Str(option) if OPTIONS.contains(&&**option) => {}
                Value::Str(text) if marks.is_none() && text.contains(['-', '=', '~', '.']) => marks = Some(part),
                Value::Name(_) if part.text().is_none() => {}
                _ => label = label.or(Some(part)),
            }
        }
        ends.extend(arguments.named("vertices").map_or(&[][..], Value::parts));
        let marks = marks.map_or(Some("-".into()), Value::text)?;
        Some(Self { ends, label, heads: (marks.starts_with('<'), marks.ends_with('>')) })
    }
}

fn is_set(value: &Value) -> bool {
    !matches!(value, Value::Bool(false) | Value::None)
}

/// A name or a coordinate. One that is relative to another has none.
fn key(value: &Value) -> Option<String> {
    let part = |part: &Value| {
        if let Value::Look(length) = part { Some(length.clone()).filter(|it| !it.is_empty()) } else { part.text() }
    };
    match value {
        Value::List(parts) => {
            Some(parts.iter().map(part).collect::<Option<Vec<_>>>()?.join(",")).filter(|it| !it.is_empty())
        }
        _ => value.text().map(|text| text.to_string()),
    }
}

/// `fletcher`'s y axis points down.
fn point(spot: &Value) -> Option<Point> {
    let text = key(spot)?;
    let (x, y) = text.split_once(',')?;
    Some(Point::new(x.parse().ok()?, -y.parse::<f64>().ok()?))
}

/// After steps such as `rr` or `d,l`.
fn moved(from: Point, steps: &str) -> Point {
    let count = |signs: &str| steps.chars().filter(|&sign| signs.contains(sign)).count() as f64;
    Point::new(from.x + count("re") - count("lw"), from.y + count("utn") - count("dbs"))
}
