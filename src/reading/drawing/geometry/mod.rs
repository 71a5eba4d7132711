//! Reads a drawing from its circles, curves, arrowheads and labels. The y axis points up.

mod automaton;
mod tree;

use kurbo::{BezPath, Line, ParamCurve, ParamCurveNearest, PathEl, PathSeg, Point, Rect};

use super::Drawing;
use crate::reading::limits;

#[derive(Default)]
pub(in crate::reading) struct Canvas {
    pub strokes: Vec<Stroke>,
    pub labels: Vec<Label>,
    /// How much text has been written so far, in the unit of [`Label::order`].
    pub written: usize,
}

#[derive(Clone, Copy)]
pub(in crate::reading) struct Paint {
    /// The width of the line, if there is one.
    pub stroke: Option<f64>,
    pub is_filled: bool,
}

#[derive(Clone)]
pub(in crate::reading) struct Stroke {
    /// At least two. Curves are cut into short lines.
    pub points: Vec<Point>,
    pub area: Rect,
    pub paint: Paint,
    /// That of the text which was written next.
    order: usize,
    /// Among the strokes of its canvas.
    pub index: usize,
}

#[derive(Clone)]
pub(in crate::reading) struct Label {
    pub text: String,
    /// From a little below the baseline to the height of capitals, which is [`Label::HEIGHT`] ems.
    pub area: Rect,
    /// How much text was written before it.
    pub order: usize,
}

impl Label {
    pub const HEIGHT: f64 = 0.8;
}

impl Canvas {
    pub fn is_full(&self) -> bool {
        self.strokes.len() + self.labels.len() > limits::SHAPES
    }

    pub fn add(&mut self, path: &BezPath, paint: Paint) {
        const STEPS: u8 = 6;
        const MOST_POINTS: usize = 400;
        if paint.stroke.is_none() && !paint.is_filled {
            return;
        }
        for elements in path.elements().chunk_by(|_, next| !matches!(next, PathEl::MoveTo(_))) {
            if self.is_full() || !matches!(elements[0], PathEl::MoveTo(_)) {
                return;
            }
            let mut points = Vec::new();
            for segment in kurbo::segments(elements.iter().copied()) {
                points.extend(points.is_empty().then(|| segment.start()));
                let steps = if matches!(segment, PathSeg::Line(_)) { 1 } else { STEPS };
                points.extend((1..=steps).map(|step| segment.eval(f64::from(step) / f64::from(steps))));
            }
            if let Some(&last) = points.last().filter(|_| points.len() > MOST_POINTS) {
                points = points.iter().copied().step_by(points.len().div_ceil(MOST_POINTS)).chain([last]).collect();
            }
            let index = self.strokes.len();
            self.strokes.extend(Stroke::new(points, paint, self.written).map(|stroke| Stroke { index, ..stroke }));
        }
    }

    pub fn write(&mut self, text: &str, area: Rect) {
        self.labels.push(Label { text: text.to_owned(), area, order: self.written });
        self.written += 1;
    }

    /// The font size of most labels.
    fn em(&self) -> Option<f64> {
        let mut heights: Vec<f64> = self.labels.iter().map(|label| label.area.height()).collect();
        heights.sort_by(f64::total_cmp);
        heights.get(heights.len() / 2).map(|height| height / Label::HEIGHT).filter(|&em| em > 0.0)
    }

    /// The drawing, and for each label whether it is part of it.
    pub fn read(&self) -> Option<(Drawing, Vec<bool>)> {
        // Matching labels with curves is quadratic, and nobody draws an automaton this large.
        const MOST_READ: usize = 600;
        let em = self.em().filter(|_| self.strokes.len().max(self.labels.len()) <= MOST_READ)?;
        let readings = [automaton::read, tree::read].into_iter().filter_map(|read| read(self, em));
        readings.map(|(graph, used)| (graph.into_drawing(), used)).find(|found| !matches!(found.0, Drawing::Picture))
    }

    /// For a canvas that holds nothing but the drawing.
    pub fn read_whole(&self) -> Drawing {
        let Some((mut drawing, used)) = self.read() else { return Drawing::Picture };
        let stray = self.labels.iter().zip(used).find(|pair| !pair.1);
        let stray = stray.map(|(label, _)| crate::wording::stray_label(crate::wording::code(&label.text)));
        match &mut drawing {
            Drawing::Automaton(diagram) => diagram.doubt = diagram.doubt.take().or(stray),
            Drawing::Trees(trees) => trees.iter_mut().for_each(|tree| tree.doubt = tree.doubt.take().or(stray.clone())),
            Drawing::Words(_) | Drawing::Picture => {}
        }
        drawing
    }
}

impl Stroke {
    fn new(mut points: Vec<Point>, paint: Paint, order: usize) -> Option<Self> {
        points.dedup();
        let first = Rect::from_points(*points.first()?, *points.get(1)?);
        let area = points.iter().fold(first, |area, &point| area.union_pt(point));
        area.is_finite().then_some(Self { points, area, paint, order, index: 0 })
    }

    fn ends(&self) -> [Point; 2] {
        [self.points[0], self.points[self.points.len() - 1]]
    }

    fn size(&self) -> f64 {
        self.area.width().hypot(self.area.height())
    }

    pub fn is_closed(&self) -> bool {
        self.ends()[0].distance(self.ends()[1]) < 0.02 * self.size()
    }

    /// Whether it has only horizontal and vertical lines, as the rules of tables and frames do.
    pub fn is_ruled(&self) -> bool {
        self.lines().all(|line| (line.p0.x - line.p1.x).abs().min((line.p0.y - line.p1.y).abs()) < 0.05)
    }

    fn lines(&self) -> impl Iterator<Item = Line> {
        self.points.windows(2).map(|pair| Line::new(pair[0], pair[1]))
    }

    fn distance(&self, point: Point) -> f64 {
        self.lines().map(|line| line.nearest(point, 0.0).distance_sq).fold(f64::INFINITY, f64::min).sqrt()
    }
}

/// How far apart two rectangles are.
pub(in crate::reading) fn gap(a: Rect, b: Rect) -> f64 {
    (a.x0 - b.x1).max(b.x0 - a.x1).max(0.0).hypot((a.y0 - b.y1).max(b.y0 - a.y1).max(0.0))
}

fn gap_to(area: Rect, point: Point) -> f64 {
    gap(area, Rect::from_points(point, point))
}

/// The index of the least of some distances, and that distance.
fn nearest(distances: impl Iterator<Item = f64>) -> Option<(usize, f64)> {
    distances.enumerate().min_by(|a, b| a.1.total_cmp(&b.1))
}
