//! Figures as SVG and tables. Coordinates are whole pixels, and colours come from the page's style.

#[cfg(feature = "web")]
mod automaton;
mod railway;

use askama::Template;

use super::Voice;
use crate::grading::figure::{Figure, Label};
use crate::reading::notation::print;
use crate::report::visible;
use crate::wording as say;

/// Of one character in the drawings' font.
const CHARACTER: f64 = 8.5;
const LINE: f64 = 17.0;
const MARGIN: f64 = 10.0;

#[derive(Template)]
#[template(path = "picture.html")]
pub(super) enum Picture {
    #[template(block = "drawing")]
    Drawing { description: String, frame: [i32; 4], shapes: Shapes },
    #[template(block = "table")]
    Table { letters: Vec<String>, rows: Vec<Vec<Label>> },
}

impl askama::filters::HtmlSafe for Picture {}

#[derive(Default)]
pub(super) struct Shapes {
    /// Path data, and whether the path is marked.
    lines: Vec<(String, bool)>,
    arrowheads: Vec<String>,
    /// The centre and the radii.
    rings: Vec<[i32; 4]>,
    /// Blank rectangles that keep lines out of labels: the corner and the size.
    plates: Vec<[i32; 4]>,
    labels: Vec<([i32; 2], Label)>,
}

impl Shapes {
    fn label(&mut self, [x, y]: [f64; 2], label: &Label) {
        self.labels.push(([x as i32, y as i32], Label { text: visible(&label.text), ..*label }));
    }
}

fn width(text: &str) -> f64 {
    CHARACTER * visible(text).chars().count() as f64
}

impl Picture {
    pub fn of(figure: &Figure, voice: Voice) -> Option<Self> {
        match figure {
            Figure::Tree(nodes) => Some(tree(nodes, voice)),
            #[cfg(feature = "web")]
            Figure::Automaton(diagram) => {
                std::panic::catch_unwind(|| automaton::picture(diagram, voice)).ok().flatten()
            }
            // Laying out a graph takes half a megabyte of code.
            #[cfg(not(feature = "web"))]
            Figure::Automaton(_) => None,
            Figure::Table(letters, rows) => Some(Self::Table { letters: letters.clone(), rows: rows.clone() }),
        }
    }

    pub fn all(figures: &[Figure], voice: Voice) -> Vec<Self> {
        figures.iter().filter_map(|figure| Self::of(figure, voice)).collect()
    }
}

/// Every subtree has a strip of its own, and a node stands midway over its children.
fn tree(nodes: &[(Label, usize)], voice: Voice) -> Picture {
    const LEVEL: f64 = 46.0;
    const GAP: f64 = 16.0;
    let children = |parent: usize| {
        let below = (parent + 1..nodes.len()).take_while(move |&index| nodes[index].1 > nodes[parent].1);
        below.filter(move |&index| nodes[index].1 == nodes[parent].1 + 1)
    };
    let (mut strips, mut lefts, mut centres) = (vec![0.0; nodes.len()], vec![0.0; nodes.len()], vec![0.0; nodes.len()]);
    for index in (0..nodes.len()).rev() {
        strips[index] = (width(&nodes[index].0.text) + GAP).max(children(index).map(|child| strips[child]).sum());
    }
    for index in 0..nodes.len() {
        let mut left = lefts[index] + (strips[index] - children(index).map(|child| strips[child]).sum::<f64>()) / 2.0;
        for child in children(index) {
            lefts[child] = left;
            left += strips[child];
        }
    }
    let mut shapes = Shapes::default();
    for (index, (label, depth)) in nodes.iter().enumerate().rev() {
        let ends = children(index).next().zip(children(index).last());
        centres[index] =
            ends.map_or(lefts[index] + strips[index] / 2.0, |(first, last)| (centres[first] + centres[last]) / 2.0);
        let (x, y) = (centres[index], MARGIN + LEVEL * *depth as f64);
        let line = |child: usize| format!("M{x:.0} {:.0}L{:.0} {:.0}", y + 10.0, centres[child], y + LEVEL - 10.0);
        shapes.lines.extend(children(index).map(|child| (line(child), label.is_marked)));
        shapes.label([x, y], label);
    }
    let height = 2.0 * MARGIN + LEVEL * nodes.iter().map(|node| node.1).max().unwrap_or(0) as f64;
    let term = print::term(nodes.iter().map(|(label, depth)| (label.text.as_str(), *depth)));
    Picture::Drawing {
        description: voice.of(say::tree_picture(term)),
        frame: [0, 0, strips[0] as i32, height as i32],
        shapes,
    }
}
