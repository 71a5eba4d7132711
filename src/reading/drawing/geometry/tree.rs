//! A tree is labels with lines between them, each from a parent down to a child.

use super::{Canvas, gap_to, nearest};
use crate::reading::drawing::graph::Graph;
use crate::wording as say;

pub(super) fn read(canvas: &Canvas, em: f64) -> Option<(Graph, Vec<bool>)> {
    let mut graph = Graph::default();
    for (index, label) in canvas.labels.iter().enumerate() {
        let node = graph.node(&index.to_string());
        (graph.nodes[node].state.name, graph.nodes[node].at) = (label.text.clone(), Some(label.area.center()));
    }
    let mut used = vec![false; canvas.labels.len()];
    let is_branch = |stroke: &&super::Stroke| {
        !stroke.is_closed() && stroke.paint.stroke.is_some() && (stroke.points.len() == 2 || stroke.size() > em)
    };
    for stroke in canvas.strokes.iter().filter(is_branch) {
        let [mut upper, mut lower] = stroke.ends();
        if upper.y < lower.y {
            (upper, lower) = (lower, upper);
        }
        // A line stops short of its nodes, so each is sought a little further along it.
        let onward = (upper - lower).normalize() * 0.5 * em;
        let ends = [(upper, upper + onward, 1.0), (lower, lower - onward, -1.0)].map(|(end, beyond, side)| {
            let distances =
                canvas.labels.iter().map(|label| match side * (label.area.center().y - end.y) > -0.3 * em {
                    true => gap_to(label.area, beyond) + gap_to(label.area, end),
                    false => f64::INFINITY,
                });
            nearest(distances).filter(|found| found.1 < 3.0 * em).map(|found| found.0)
        });
        match ends {
            [Some(parent), Some(child)] if parent != child && upper.y - lower.y > 0.1 * em => {
                // Two lines to one label mean that it is two nodes which stand close.
                if graph.links.iter().any(|link| link.to == child) {
                    graph.suspect(say::stray_line);
                }
                graph.link(parent, child, "");
                (used[parent], used[child]) = (true, true);
            }
            _ => graph.doubt = Some(say::stray_line()),
        }
    }
    Some((graph, used))
}
