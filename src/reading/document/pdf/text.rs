//! Sets the glyphs of a string (ISO 32000-1, 9.4).

use hayro_font::hayro_syntax::object::Object;
use kurbo::{Affine, Point, Rect, Vec2};

use super::content::{COMPARISONS_IN_A_STEP, Interpreter};
use super::shown::Glyph;
use super::state::{Fill, State};

const GLYPHS_ON_A_PAGE: usize = 30_000;

impl Interpreter<'_> {
    /// A string, or a number by which the pen moves back.
    pub(super) fn write(&mut self, item: &Object, state: &State, pen: &mut Affine) -> Option<()> {
        let mut bytes = match item {
            Object::String(text) => text.as_bytes(),
            Object::Number(back) => {
                *pen *= Affine::translate((-back.as_f64() / 1000.0 * state.size * state.stretch, 0.0));
                return Some(());
            }
            _ => return Some(()),
        };
        let page = state.transform * *pen;
        let [a, b, c, d, ..] = page.as_coeffs();
        let (along, direction) = (a.hypot(b), Vec2::new(a, b).normalize() * (state.size * state.stretch).signum());
        let mut advance = 0.0;
        while !bytes.is_empty() {
            let mut font = state.font.map(|font| self.fonts.get(font));
            let (text, width, length) = font.as_mut().map_or(("\u{FFFD}".into(), 0.5, 1), |font| font.glyph(bytes));
            let (scale, is_bold, is_fixed) = font.map_or((1.0, false, false), |it| (it.scale, it.is_bold, it.is_fixed));
            let (at, step) = (page * Point::new(advance, state.rise), width * state.size * state.stretch);
            let (size, width) = ((state.size * scale).abs() * c.hypot(d), (step * along).abs());
            if at.is_finite() && direction.is_finite() && (size + width).is_finite() {
                self.show(Glyph { text, at, direction, size, width, is_bold, is_fixed, is_struck: false }, state)?;
            }
            let spacing = state.letter_spacing + if bytes[..length] == *b" " { state.word_spacing } else { 0.0 };
            advance += step + state.stretch * spacing;
            bytes = &bytes[length..];
            self.spend(1).filter(|()| self.shown.glyphs.len() < GLYPHS_ON_A_PAGE)?;
        }
        *pen *= Affine::translate((advance, 0.0));
        Some(())
    }

    /// Text that cannot be seen is not read, such as what a scanner has guessed. But its place is noted.
    fn show(&mut self, glyph: Glyph, state: &State) -> Option<()> {
        let core = glyph.core();
        let is_stroked = matches!(state.text_mode, 1 | 2 | 5 | 6) && state.stroke_opacity > 0.0;
        // Browsers draw some letters as shapes, and put their text right on them, in a paint that cannot be seen.
        let is_drawn = |shape: &Rect| shape.overlaps(core) && shape.height() < 1.5 * glyph.size;
        let has_paint = state.fill_opacity > 0.0 || self.shown.backdrops.last().is_some_and(is_drawn);
        let mut is_filled = matches!(state.text_mode, 0 | 2 | 4 | 6) && has_paint;
        if state.fill == Fill::White {
            let behind = self.shown.backdrops.iter().rev().position(|backdrop| backdrop.overlaps(core));
            self.spend(behind.unwrap_or(self.shown.backdrops.len()) / COMPARISONS_IN_A_STEP)?;
            is_filled &= behind.is_some();
        }
        // A line that is too long for its box is cut off by accident.
        let goes_on = |last: &Glyph| (last.at.y - glyph.at.y).abs() < 0.6 * last.size && glyph.at.x > state.clip.x0;
        let is_within = state.clip.overlaps(core) || self.shown.glyphs.last().is_some_and(goes_on);
        if (is_stroked || is_filled) && is_within && glyph.size > 0.5 && !self.is_hidden(state) {
            self.shown.glyphs.push(glyph);
        } else if !glyph.is_blank() {
            self.shown.add_unread(core, false);
        }
        Some(())
    }

    /// Gives the glyphs from `start` on the text that the file states for them, if their font has no name for one.
    pub(super) fn rename(&mut self, start: usize, actual: &str) {
        const LONGEST_LIGATURE: usize = 4;
        let glyphs = &mut self.shown.glyphs[start..];
        let is_short = glyphs.len().max(actual.chars().count()) <= LONGEST_LIGATURE;
        if is_short && !actual.is_empty() && glyphs.iter().any(|glyph| &*glyph.text == "\u{FFFD}") {
            glyphs[0].width = glyphs.iter().map(|glyph| glyph.width).sum();
            glyphs.iter_mut().for_each(|glyph| glyph.text = "".into());
            glyphs[0].text = actual.replace(char::is_control, " ").into();
        }
    }
}
