//! What was added to a page afterwards: typed text, form fields, ink and marks (ISO 32000-1, 12.5 and 12.7).

use hayro_font::hayro_syntax::object::{self, Array, Dict, Name, Object, Stream};
use hayro_font::hayro_syntax::page::Page;
use kurbo::{Affine, Point, Rect};

use super::content::{Interpreter, matrix, rectangle};
use super::signs::decoded;
use super::state::State;

/// The flags `Hidden` and `NoView`.
const UNSEEN: u32 = 2 | 32;

impl<'a> Interpreter<'a> {
    /// `None` at a limit.
    pub(super) fn annotate(&mut self, page: &Page<'a>, state: &State) -> Option<()> {
        let listed = page.raw().get::<Array>("Annots").unwrap_or_default();
        let mut items = listed.flex_iter();
        for _ in listed.raw_iter() {
            let annotation = items.next::<Object>().and_then(Object::into_dict).unwrap_or_default();
            self.spend_on(&annotation)?;
            let is_seen = annotation.get::<u32>("F").unwrap_or(0) & UNSEEN == 0;
            if let Some(place) = rectangle(&annotation, "Rect")
                && is_seen
                && !self.layers.hide_object(&annotation)
            {
                self.annotation(&annotation, place, page, state)?;
            }
        }
        Some(())
    }

    fn annotation(&mut self, annotation: &Dict<'a>, place: Rect, page: &Page<'a>, state: &State) -> Option<()> {
        let area = state.transform.transform_rect_bbox(place);
        let comment = text(annotation, "Contents").unwrap_or_default();
        let has_comment = !comment.trim().is_empty();
        match annotation.get::<Name>("Subtype").as_ref().map_or("", Name::as_str) {
            "Link" | "Popup" => {}
            "Highlight" | "Underline" | "Squiggly" if !has_comment => {}
            "Highlight" | "Underline" | "Squiggly" | "Text" | "FileAttachment" => self.shown.add_unread(area, false),
            "StrikeOut" | "Redact" => {
                for quad in quads(annotation).unwrap_or(vec![place]) {
                    self.strike(state.transform.transform_rect_bbox(quad))?;
                }
                self.shown.add_unread(area, has_comment);
            }
            kind @ ("FreeText" | "Widget") => {
                let value = if kind == "Widget" { value(annotation).unwrap_or_default() } else { comment };
                let start = self.shown.glyphs.len();
                self.appearance(annotation, place, page, state)?;
                self.spend_on_glyphs()?;
                let (earlier, typed) = self.shown.glyphs.split_at(start);
                let inked = typed.iter().filter(|it| !it.is_blank()).map(|it| it.core()).reduce(|a, b| a.union(b));
                let is_over_text = earlier.iter().any(|glyph| {
                    inked.is_some_and(|inked| inked.overlaps(glyph.core()))
                        && !glyph.is_struck
                        && !glyph.text.trim_matches([' ', '_', '.']).is_empty()
                });
                // Some programs store a value and leave it to the viewer to draw it.
                let letters = |text: &str| text.replace(|c: char| !c.is_ascii_alphanumeric(), "");
                let is_stale = !value.is_empty()
                    && letters(&value) != letters(&typed.iter().map(|glyph| &*glyph.text).collect::<String>());
                if inked.is_some() || !value.trim().is_empty() {
                    self.shown.add_unread(inked.unwrap_or(area), is_over_text || is_stale);
                }
            }
            // A frame around an answer changes nothing, unless it is filled.
            "Square" | "Circle" if annotation.get::<Vec<f64>>("IC").is_none_or(|colour| colour.is_empty()) => {
                self.shown.add_unread(area, false)
            }
            "Caret" => self.shown.add_unread(area, true),
            _ => {
                self.spend_on_glyphs()?;
                self.shown.add_unread(area, self.shown.has_text_in(area));
            }
        }
        Some(())
    }

    /// Draws the form that an annotation looks like, fitted into its place.
    fn appearance(&mut self, annotation: &Dict<'a>, place: Rect, page: &Page<'a>, state: &State) -> Option<()> {
        let looks = annotation.get::<Dict>("AP").unwrap_or_default();
        let Some(form) = looks.get::<Stream>("N") else { return Some(()) };
        let own = matrix(form.dict()).transform_rect_bbox(rectangle(form.dict(), "BBox").unwrap_or(place));
        let fitted = Affine::translate(place.origin().to_vec2())
            * Affine::scale_non_uniform(place.width() / own.width(), place.height() / own.height())
            * Affine::translate(-own.origin().to_vec2());
        self.form(form, page.resources(), State::new(state.transform * fitted, state.clip), 0)
    }
}

fn text(dictionary: &Dict, key: &str) -> Option<String> {
    dictionary.get::<object::String>(key).map(|text| decoded(text.as_bytes()))
}

/// What a field holds. It may be stated by a field above it, and a long text may be a stream.
fn value(widget: &Dict) -> Option<String> {
    const DEEPEST_FIELD: usize = 8;
    let mut fields = std::iter::successors(Some(widget.clone()), |field| field.get("Parent")).take(DEEPEST_FIELD);
    let field = fields.find(|field| field.contains_key("V"))?;
    text(&field, "V").or_else(|| field.get::<Stream>("V").map(|_| "\u{FFFD}".to_owned()))
}

/// The stretches of text that a mark is on.
fn quads(annotation: &Dict) -> Option<Vec<Rect>> {
    let numbers = annotation.get::<Vec<f64>>("QuadPoints").filter(|numbers| numbers.len() >= 8)?;
    let around = |quad: &[f64; 8]| {
        let [a, b, c, d] = [0, 2, 4, 6].map(|at| Point::new(quad[at], quad[at + 1]));
        Rect::from_points(a, b).union(Rect::from_points(c, d))
    };
    Some(numbers.as_chunks().0.iter().map(around).collect())
}
