//! A syntax diagram as SVG.

use super::{CHARACTER, MARGIN, Picture, Shapes, width};
use crate::grading::figure::Label;
use crate::reading::notation::write::diagram::{self, Diagram, Point};
use crate::report::pages::Voice;
use crate::wording as say;

const ROW: f64 = 34.0;
const HALF_STATION: f64 = 12.0;

impl Picture {
    pub fn of_diagram(diagram: &Diagram, voice: Voice) -> Self {
        let indent = width(&diagram.name) + 2.0 * MARGIN;
        let at = |[x, y]: Point| [indent + CHARACTER * x as f64, ROW * (y as f64 + 0.5)];
        let mut shapes = Shapes::default();
        shapes.label([indent / 2.0, ROW / 2.0], &Label::plain(&diagram.name));
        for [[x, y], [right, bottom]] in diagram.rails.iter().map(|rail| rail.map(at)) {
            shapes.lines.push((format!("M{x:.0} {y:.0}L{right:.0} {bottom:.0}"), false));
        }
        for ([x, y], way) in diagram.arrows.iter().map(|&(point, is_back)| (at(point), if is_back { -8 } else { 8 })) {
            shapes.arrowheads.push(format!("M{:.0} {:.0}l{way} 4l{} 4z", x - f64::from(way) / 2.0, y - 4.0, -way));
        }
        for station in &diagram.stations {
            let ([x, y], length, half) = (at(station.left), CHARACTER * (station.width() - 1) as f64, HALF_STATION);
            let (height, straight) = (2.0 * half, length - 2.0 * half);
            let outline = match station.is_round {
                true => format!(
                    "M{:.0} {:.0}h{straight:.0}a{half} {half} 0 0 1 0 {height}h-{straight:.0}a{half} {half} 0 0 1 0 -{height}",
                    x + half,
                    y - half
                ),
                false => format!("M{x:.0} {:.0}h{length:.0}v{height}h-{length:.0}z", y - half),
            };
            shapes.lines.push((outline, false));
            shapes.label([x + length / 2.0, y], &Label::plain(&station.name));
        }
        let [right, bottom] = at(diagram.size);
        let description = voice.of(say::syntax_picture(&diagram.name, diagram::ways(diagram)));
        Self::Drawing { description, frame: [0, 0, right as i32, (bottom - ROW / 2.0) as i32], shapes }
    }
}
