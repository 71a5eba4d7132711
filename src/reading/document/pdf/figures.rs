//! Finds the drawings of a page, and takes their labels out of its text.

use kurbo::{Line, ParamCurve, Rect};

use super::phrases::Phrase;
use super::shown::Unread;
use crate::reading::drawing::Drawing;
use crate::reading::drawing::geometry::{Canvas, Label, Stroke, gap};
use crate::reading::outline::begins_with_number;

pub(super) struct Figure {
    pub area: Rect,
    pub drawing: Drawing,
}

/// Shapes this many ems apart belong together. A node of a tree lies between two of its lines.
const REACH: f64 = 2.2;
const MOST_CROSSED: usize = 60;

/// Leaves the strokes and phrases that are in no drawing. Rules that are crossed out are added to `unread`.
pub(super) fn take(
    strokes: &mut Vec<Stroke>,
    phrases: &mut Vec<Phrase>,
    unread: &mut Vec<Unread>,
    em: f64,
) -> Vec<Figure> {
    // Frames and the backgrounds of boxes are no drawings, and neither are bullets.
    let is_pen_line = |stroke: &Stroke| {
        let beside = phrases.iter().filter(|phrase| stroke.area.overlaps(phrase.area)).take(MOST_CROSSED);
        is_lettering(stroke)
            && stroke.area.height() < 0.8 * em
            && beside.filter(|it| is_rule(it)).any(|rule| crosses(stroke, rule))
    };
    let is_frame =
        |stroke: &Stroke| stroke.is_closed() && stroke.area.width() > 12.0 * em && stroke.area.height() > 0.2 * em;
    strokes.retain(|stroke| !is_frame(stroke) || is_pen_line(stroke));
    let is_seed =
        |stroke: &Stroke| !stroke.is_ruled() && (stroke.area.size().max_side() > 0.6 * em || is_lettering(stroke));
    let mut figures = Vec::new();
    while let Some(seed) = strokes.iter().position(is_seed) {
        let mut members = vec![strokes.remove(seed)];
        let mut next = 0;
        while let Some(area) = members.get(next).map(|member| member.area) {
            members.extend(
                strokes.extract_if(.., |other| other.area.width() < 36.0 * em && gap(area, other.area) < REACH * em),
            );
            next += 1;
        }
        let area = members.iter().fold(members[0].area, |area, member| area.union(member.area));
        let near = labels_near(area, phrases, em);
        let label = |&index: &usize| Label {
            text: phrases[index].text.clone(),
            area: phrases[index].area,
            order: phrases[index].glyphs.start,
        };
        members.sort_by_key(|stroke| stroke.index);
        let canvas = Canvas { strokes: members, labels: near.iter().map(label).collect(), written: 0 };
        let is_sketch = |stroke: &&Stroke| {
            is_lettering(stroke)
                || !stroke.is_closed()
                    && !stroke.is_ruled()
                    && stroke.area.size().max_side() > 0.5 * em
                    && stroke.area.width() < 30.0 * em
        };
        match canvas.read() {
            Some((drawing, used)) => {
                let mut taken: Vec<usize> =
                    near.into_iter().zip(used).filter(|pair| pair.1).map(|pair| pair.0).collect();
                taken.sort_unstable();
                taken.into_iter().rev().for_each(|index| drop(phrases.remove(index)));
                figures.push(Figure { area, drawing });
            }
            None => {
                if canvas.strokes.iter().any(|it| is_sketch(&it)) {
                    figures.push(Figure { area, drawing: Drawing::Picture });
                    let rules = phrases.iter().filter(|phrase| area.overlaps(phrase.area) && is_rule(phrase));
                    let is_crossed =
                        |rule: &&Phrase| canvas.strokes.iter().filter(is_sketch).any(|stroke| crosses(stroke, rule));
                    let crossed = rules.take(MOST_CROSSED).filter(is_crossed);
                    unread.extend(crossed.map(|rule| Unread { area: rule.area, is_over_text: true }));
                }
                strokes.extend(canvas.strokes.into_iter().filter(Stroke::is_ruled));
            }
        }
    }
    figures
}

/// Of a grammar. The moves and items in a drawing have arrows too, and its lines may well cross them.
fn is_rule(phrase: &Phrase) -> bool {
    phrase.has_arrow_or_bar() && !phrase.text.contains([',', '•', '·'])
}

fn crosses(stroke: &Stroke, phrase: &Phrase) -> bool {
    let middle = phrase.area.inflate(0.0, -0.25 * phrase.area.height());
    // A line is tried where it is level with the phrase's centre, where it is above or below that, and at its start.
    let meets = |line: Line| {
        let step = line.p1 - line.p0;
        let shares = [(middle.center().y - line.p0.y) / step.y, (middle.center().x - line.p0.x) / step.x, 0.0];
        shares.iter().any(|share| middle.contains(line.eval(share.clamp(0.0, 1.0))))
    };
    stroke.area.overlaps(middle) && stroke.points.windows(2).any(|ends| meets(Line::new(ends[0], ends[1])))
}

/// Letters or handwriting, drawn as shapes.
fn is_lettering(stroke: &Stroke) -> bool {
    stroke.points.len() > 60 && stroke.paint.is_filled
}

/// The phrases that may be labels: those in or beside an area, and those stacked on them.
fn labels_near(area: Rect, phrases: &[Phrase], em: f64) -> Vec<usize> {
    const MOST_LABELS: usize = 600;
    let may_be_label = |phrase: &Phrase| {
        let words = phrase.text.split(' ').filter(|word| word.chars().filter(|c| c.is_lowercase()).count() > 2);
        let is_outside = !area.contains(phrase.area.center());
        let is_heading = is_outside
            && phrase.text.len() > 1
            && !phrase.text.contains([',', '/', '→'])
            && begins_with_number(&phrase.text);
        words.count() < 2 && !phrase.has_struck && !phrase.text.ends_with(':') && !is_heading
    };
    let is_near = |index: &usize| gap(area, phrases[*index].area) < 1.8 * em;
    let (mut near, mut others): (Vec<usize>, Vec<usize>) =
        (0..phrases.len()).filter(|&it| may_be_label(&phrases[it])).partition(is_near);
    others.retain(|&other| phrases[other].text.contains([',', '/', '→', ';']));
    let mut next = 0;
    while let Some(own) = near.get(next).map(|&index| &phrases[index]).filter(|_| near.len() < MOST_LABELS) {
        let is_stacked = |other: &mut usize| {
            own.text.contains([',', '/', '→', ';']) && gap(own.area, phrases[*other].area) < 0.75 * em
        };
        near.extend(others.extract_if(.., is_stacked));
        next += 1;
    }
    near
}
