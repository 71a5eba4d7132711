//! One statement of TikZ: a pen that moves through coordinates, and leaves lines and nodes.

use kurbo::{BezPath, Ellipse, Point, Shape, Vec2};

use super::Picture;
use super::node::Node;
use super::options::Options;
use super::settings::{Settings, length, on_ellipse};
use crate::reading::drawing::Tree;
use crate::reading::drawing::geometry::Paint;
use crate::reading::drawing::syntax::Scanner;
use crate::reading::limits;
use crate::wording::{self as say, code};

#[derive(Default)]
struct Pen {
    options: Options,
    settings: Settings,
    at: Point,
    /// Whether the last coordinate is one that is not computed here.
    is_lost: bool,
    /// The node at which it is.
    node: Option<usize>,
    /// The node that was set since the last coordinate. An `edge` begins there, and a `child` hangs from it.
    placed: Option<usize>,
    /// A line whose end is still to come.
    line: Option<Line>,
    routes: Vec<Route>,
    /// Whether the last route was just drawn, so that a node may still label it.
    is_on_route: bool,
    ink: BezPath,
}

#[derive(Default)]
struct Line {
    /// An `edge` is a path of its own, and leaves the pen where it was.
    is_edge: bool,
    options: Options,
    labels: Vec<String>,
    controls: Vec<Point>,
}

/// The lines from one node to the next, through any bare points.
struct Route {
    /// `None` is a bare point.
    ends: [Option<usize>; 2],
    labels: Vec<String>,
    /// Those of an `edge`, and whether it is drawn. Other lines follow the whole path, with its later options too.
    own: Option<(Settings, bool)>,
}

const INK: Paint = Paint { stroke: Some(1.0), is_filled: false };

impl Picture<'_> {
    /// `first` is the operation that the command itself stands for.
    pub(super) fn path(&mut self, command: &str, mut first: Option<&str>, source: &str) -> Option<()> {
        self.open_scope()?;
        let options = self.styles.read("every path");
        let settings = self.settings.with(&options);
        let mut pen = Pen { options, settings, at: settings.transform * Point::ZERO, ..Pen::default() };
        let (mut scanner, mut root) = (Scanner { rest: source }, None);
        while first.is_some() || !scanner.is_done() {
            match first.take().or_else(|| scanner.word()) {
                None => self.sign(&mut pen, &mut scanner),
                Some(operation @ ("node" | "coordinate" | "matrix")) => {
                    let node = self.node(operation, &mut scanner)?;
                    self.set_node(&node, &mut pen)?;
                    root = Some(node);
                }
                Some(operation @ ("edge" | "to")) => {
                    let mut options = self.styles.read(&format!("every {operation}"));
                    self.styles.take(&mut scanner, &mut options);
                    self.check(&options);
                    let labels = self.labels(&options)?;
                    pen.line = Some(Line { is_edge: operation == "edge", options, labels, ..Line::default() });
                }
                Some("child") => {
                    if let Some(root) = root.take() {
                        pen.settings.is_turned = pen.settings.with(&root.options).is_turned;
                        self.standing_alone.extend(pen.placed);
                        self.trees.push(Tree { nodes: vec![(0, root.text)], doubt: None });
                    }
                    pen.placed?;
                    self.child(&mut scanner, 1, pen.settings)?;
                }
                Some("controls" | "and") => {
                    let is_relative = scanner.take("++") || scanner.take("+");
                    let control = scanner.group('(', ')').and_then(|text| pen.settings.point(text));
                    pen.line.get_or_insert_default().controls.extend(control.filter(|_| !is_relative));
                }
                Some("cycle") if !pen.ink.is_empty() => {
                    pen.line = None;
                    pen.ink.close_path();
                }
                Some(shape @ ("circle" | "ellipse" | "arc")) => self.curve(shape == "arc", &mut pen, &mut scanner),
                Some("pic" | "graph" | "foreach") => return None,
                Some(word) if word.starts_with('\\') && !["\\p", "\\n", "\\x", "\\y"].contains(&word) => return None,
                Some(_) => {}
            }
            self.has_room().filter(|()| pen.routes.len() <= limits::SHAPES)?;
        }
        let is_filled = pen.options.get("fill").map_or(command.starts_with("fill"), |colour| colour != "none");
        let is_drawn = pen.options.paints("draw").unwrap_or(command.ends_with("draw"));
        if !pen.settings.is_transparent {
            self.canvas.add(&pen.ink, Paint { stroke: is_drawn.then_some(1.0), is_filled });
        }
        if !pen.routes.is_empty() {
            self.check(&pen.options);
        }
        for route in pen.routes {
            let (settings, is_drawn) = route.own.unwrap_or((pen.settings, is_drawn));
            self.link(route, settings, is_drawn);
        }
        self.close_scope();
        Some(())
    }

    fn sign(&mut self, pen: &mut Pen, scanner: &mut Scanner) {
        if let Some(options) = scanner.options() {
            let options = self.styles.read(options);
            pen.settings = pen.settings.with(&options);
            return pen.options.extend(options);
        } else if ["--", "-|", "|-", ".."].iter().any(|line| scanner.take(line)) {
            pen.line.get_or_insert_default();
            return;
        }
        let is_relative = scanner.take("++") || scanner.take("+");
        let Some(coordinate) = scanner.group('(', ')').map(str::trim) else { return scanner.skip() };
        let (node, point) = (self.named(coordinate), pen.settings.point(coordinate));
        let is_computed = coordinate.contains(['$', ',', '|', ':']);
        if node.is_none() && point.is_none() && !coordinate.is_empty() && !is_computed {
            self.graph.suspect(|| say::unknown_node(code(coordinate)));
        }
        let origin = pen.settings.transform * Point::ZERO;
        let point = point.map(|point| if is_relative { pen.at + (point - origin) } else { point });
        let point = point.or(node.and_then(|node| self.graph.nodes[node].at));
        let is_lost = point.is_none() || is_relative && pen.is_lost;
        let point = point.unwrap_or(pen.at);
        match pen.line.take() {
            Some(line) if line.is_edge => return self.edge(line, node, point, pen),
            Some(line) => self.line(line, node, point, pen),
            None => {
                (pen.node, pen.is_on_route) = (node, false);
                pen.ink.move_to(point);
            }
        }
        (pen.at, pen.is_lost, pen.placed) = (point, is_lost, None);
    }

    fn edge(&mut self, line: Line, to: Option<usize>, point: Point, pen: &mut Pen) {
        let (from, settings) = (pen.placed.or(pen.node), pen.settings.with(&line.options));
        let ends = [from, if is_loop(&line, pen) { from } else { to }];
        let is_drawn = line.options.paints("draw") != Some(false);
        if is_drawn && ends == [None; 2] {
            self.canvas.add(&kurbo::Line::new(pen.at, point).to_path(0.1), INK);
        }
        pen.routes.push(Route { ends, labels: line.labels, own: Some((settings, is_drawn)) });
        pen.is_on_route = true;
    }

    fn line(&mut self, line: Line, to: Option<usize>, point: Point, pen: &mut Pen) {
        if pen.ink.elements().is_empty() {
            pen.ink.move_to(pen.at);
        }
        match line.controls[..] {
            [first, .., second] | [first @ second] => pen.ink.curve_to(first, second, point),
            [] => pen.ink.line_to(point),
        }
        if [pen.node, to] == [None; 2] {
            line.labels.iter().for_each(|label| self.write(label, pen.at.midpoint(point), Vec2::ZERO));
        }
        let to = if is_loop(&line, pen) { pen.node } else { to };
        let is_bend = pen.is_on_route && pen.node.is_none_or(|node| self.graph.nodes[node].is_hidden);
        match pen.routes.last_mut().filter(|route| is_bend && route.own.is_none()) {
            Some(route) => {
                route.ends[1] = to;
                route.labels.extend(line.labels);
            }
            None => pen.routes.push(Route { ends: [pen.node, to], labels: line.labels, own: None }),
        }
        (pen.node, pen.is_on_route) = (to, true);
    }

    fn link(&mut self, route: Route, settings: Settings, is_drawn: bool) {
        let label = route.labels.iter().filter(|label| !label.is_empty()).cloned().collect::<Vec<_>>().join("\n");
        if settings.is_transparent || !is_drawn && label.is_empty() {
            return;
        } else if route.ends == [None; 2] {
            if !label.is_empty() || settings.heads.contains(&true) {
                self.graph.suspect(say::stray_line);
            }
            return;
        }
        let ends = route.ends.map(|end| end.unwrap_or_else(|| self.graph.loose_end()));
        // On an arrow with two heads, each label may be meant for one way.
        if settings.heads == [true; 2] && route.labels.len() > 1 {
            self.graph.suspect(|| say::unclear_label(code(&route.labels[0])));
        }
        if is_drawn { self.graph.arrow(ends, settings.heads, &label) } else { self.carriers.push((ends, label)) }
    }

    /// A node in a path labels a line, or else is a node of the graph.
    fn set_node(&mut self, node: &Node, pen: &mut Pen) -> Option<()> {
        if node.is_matrix {
            return self.matrix(node);
        }
        let route = pen.routes.last_mut().filter(|route| pen.is_on_route && route.ends != [None; 2]);
        let is_label = node.is_on_line() || !node.looks_like_state() && node.at.is_none();
        let labels = match (&mut pen.line, route) {
            (Some(line), _) => &mut line.labels,
            (None, Some(route)) if is_label => {
                // TikZ sets such a node at a state, and not along the arrow.
                if !node.text.is_empty() && route.ends[1].is_some() && (route.own.is_some() || !node.is_on_line()) {
                    self.graph.suspect(|| say::unclear_label(code(&node.text)));
                }
                &mut route.labels
            }
            _ => {
                let index = self.place(node, Some(pen.at).filter(|_| !pen.is_lost), pen.settings)?;
                pen.placed = Some(index);
                if node.looks_like_state() && node.at.is_none() && pen.node.is_none() {
                    pen.node = Some(index);
                    let open = pen.routes.last_mut().filter(|route| pen.is_on_route && route.own.is_none());
                    open.into_iter().for_each(|route| route.ends[1] = Some(index));
                }
                return Some(());
            }
        };
        labels.extend(Some(node.text.clone()).filter(|text| !text.is_empty()));
        labels.extend(self.labels(&node.options)?);
        for name in &node.names {
            self.names.insert(name.clone(), self.graph.loose_end());
        }
        Some(())
    }

    /// `circle (3)`, `ellipse (3 and 2)` or `arc (30:200:2)`, or the same in options.
    fn curve(&mut self, is_arc: bool, pen: &mut Pen, scanner: &mut Scanner) {
        const STEPS: u8 = 24;
        let mut options = Options::default();
        self.styles.take(scanner, &mut options);
        // A ring around a node may mark it as final, and an arc from it may be a loop.
        if pen.node.is_some() {
            self.graph.suspect(say::stray_line);
        }
        let given = |key: &str| options.get(key).or(options.get("radius")).unwrap_or_default();
        let sizes = match options.has_any(&["radius", "x radius"]) {
            true => {
                let [start, end] = ["start angle", "end angle"].map(|key| options.get(key).unwrap_or_default());
                format!("{start}:{end}:{} and {}", given("x radius"), given("y radius"))
            }
            false => scanner.group('(', ')').unwrap_or_default().to_owned(),
        };
        let mut sizes = sizes.rsplit(':');
        let Some(radii) = sizes.next().and_then(|radii| pen.settings.radii(radii)) else { return };
        let (frame, angles) = (pen.settings.around(pen.at), [(); 2].map(|()| length(sizes.next()?, 1.0)));
        if !is_arc {
            let ellipse = Ellipse::new(Point::ZERO, radii, 0.0).to_path(radii.length() / 140.0 + 1e-6);
            pen.ink.extend(frame * ellipse);
        } else if let ([Some(end), Some(start)], false) = (angles, pen.ink.elements().is_empty()) {
            for step in 1..=STEPS {
                let angle = start + (end - start) * f64::from(step) / f64::from(STEPS);
                pen.at = frame * (on_ellipse(radii, angle) - on_ellipse(radii, start)).to_point();
                pen.ink.line_to(pen.at);
            }
        }
    }
}

/// A loop returns to where it began, whatever it names as its end.
fn is_loop(line: &Line, pen: &Pen) -> bool {
    line.options.has_sided("loop") || pen.options.has_sided("loop")
}
