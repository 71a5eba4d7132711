//! What a page shows, once later marks have covered or struck out earlier ones.

use std::rc::Rc;

use kurbo::{Point, Rect, Vec2};
use rustc_hash::FxHashMap;

use crate::reading::drawing::geometry::{Canvas, gap};
use crate::reading::limits;

pub(super) struct Glyph {
    pub text: Rc<str>,
    pub at: Point,
    /// Along the baseline, of length 1.
    pub direction: Vec2,
    pub size: f64,
    pub width: f64,
    pub is_bold: bool,
    pub is_fixed: bool,
    /// Struck out by an annotation, or painted over.
    pub is_struck: bool,
}

impl Glyph {
    /// The middle of its box, where even a small letter has ink.
    pub fn core(&self) -> Rect {
        let (along, up) = (self.direction * self.width, self.direction.turn_90() * self.size);
        Rect::from_points(self.at + 0.3 * along + 0.1 * up, self.at + 0.7 * along + 0.45 * up)
    }

    pub fn is_blank(&self) -> bool {
        self.text.trim().is_empty()
    }
}

/// A place that only a person can judge: of text that cannot be seen or read, or of a note or a scribble.
#[derive(Clone, Copy)]
pub(super) struct Unread {
    pub area: Rect,
    /// It may take back or change what is written there.
    pub is_over_text: bool,
}

#[derive(Default)]
pub(super) struct Shown {
    pub glyphs: Vec<Glyph>,
    /// How many of the glyphs are the page's own. The others are from annotations.
    pub own_glyphs: usize,
    /// It has no labels yet.
    pub canvas: Canvas,
    pub pictures: Vec<Rect>,
    pub unread: Vec<Unread>,
    /// Where white text can be seen.
    pub backdrops: Vec<Rect>,
    pub height: f64,
    /// Something is missing, as the page is damaged or a limit was met.
    pub is_cut_short: bool,
}

impl Shown {
    pub fn add_backdrop(&mut self, area: Rect) {
        self.backdrops.extend((self.backdrops.len() < limits::SHAPES).then_some(area));
    }

    /// Printer drivers cut a picture into strips, which are joined again.
    pub fn add_picture(&mut self, area: Rect) {
        self.add_backdrop(area);
        let is_next_strip =
            |last: &Rect| (last.x0 - area.x0).abs() + (last.x1 - area.x1).abs() + gap(*last, area) < 0.5;
        let has_room = self.pictures.len() < limits::SHAPES;
        match self.pictures.last_mut() {
            Some(last) if is_next_strip(last) => *last = last.union(area),
            _ if has_room => self.pictures.push(area),
            _ => self.is_cut_short = true,
        }
    }

    /// The pictures in the head of the first page.
    pub fn logos(&self) -> Vec<Rect> {
        const MOST_LOGOS: usize = 100;
        self.pictures.iter().copied().filter(|area| area.y0 > 0.88 * self.height).take(MOST_LOGOS).collect()
    }

    /// A logo is no part of an answer. But on a later page, an answer may stand that high.
    pub fn drop_logos(&mut self, logos: &[Rect]) {
        let is_logo = |area: &Rect| {
            area.y0 > 0.93 * self.height || logos.iter().any(|logo| logo.origin().distance(area.origin()) < 1.0)
        };
        self.pictures.retain(|area| !is_logo(area));
    }

    pub fn add_unread(&mut self, area: Rect, is_over_text: bool) {
        let has_room = self.unread.len() < limits::SHAPES;
        match self.unread.last_mut() {
            Some(last) if last.is_over_text == is_over_text && (last.area.y0 - area.y0).abs() < 1.0 => {
                last.area = last.area.union(area)
            }
            _ if has_room => self.unread.push(Unread { area, is_over_text }),
            _ => self.is_cut_short = true,
        }
    }

    /// Takes back the glyphs that lie within `area`.
    pub fn strike(&mut self, area: Rect) {
        let mut struck: Option<Rect> = None;
        for glyph in self.glyphs.iter_mut().filter(|glyph| area.contains_rect(glyph.core()) && !glyph.is_blank()) {
            glyph.is_struck = true;
            struck = Some(struck.map_or(glyph.core(), |struck| struck.union(glyph.core())));
        }
        struck.into_iter().for_each(|area| self.add_unread(area, false));
    }

    pub fn has_text_in(&self, area: Rect) -> bool {
        self.glyphs.iter().any(|glyph| area.overlaps(glyph.core()) && !glyph.is_blank())
    }

    /// Text is printed several times over to look bold, or to have an outline. Only its first print is kept.
    pub fn drop_reprints(&mut self) {
        // In points. Two cells each way hold all that is within one point.
        let cell = |at: f64| (at / 2.0).floor() as i32;
        let mut printed: FxHashMap<(i32, i32, Option<char>), usize> = FxHashMap::default();
        for index in 0..self.glyphs.len() {
            let glyph = &self.glyphs[index];
            if glyph.is_struck || glyph.is_blank() {
                continue;
            }
            let key = |dx: f64, dy: f64| (cell(glyph.at.x + dx), cell(glyph.at.y + dy), glyph.text.chars().next());
            let is_same = |earlier: &Glyph| {
                earlier.text == glyph.text && earlier.at.distance(glyph.at) < (0.08 * glyph.size).min(0.5 * glyph.width)
            };
            let near = [key(-1.0, -1.0), key(-1.0, 1.0), key(1.0, -1.0), key(1.0, 1.0)];
            if near.iter().filter_map(|key| printed.get(key)).any(|&earlier| is_same(&self.glyphs[earlier])) {
                self.glyphs[index].text = "".into();
            } else {
                printed.insert(key(0.0, 0.0), index);
            }
        }
    }

    /// The direction of nearly all text, if that is along an edge of the page but not from left to right.
    pub fn sideways(&self) -> Option<Vec2> {
        [Vec2::new(0.0, 1.0), Vec2::new(0.0, -1.0), Vec2::new(-1.0, 0.0)].into_iter().find(|&direction| {
            4 * self.glyphs.iter().filter(|glyph| glyph.direction.dot(direction) > 0.99).count() > 3 * self.glyphs.len()
        })
    }
}
