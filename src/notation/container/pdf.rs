//! The text layer of a PDF.
//!
//! A PDF holds glyphs at positions, so lines, blanks and indices are inferred from the geometry.
//! The result may be garbled, which is why it counts only if it is a correct answer.

use std::io::Read;

use hayro_interpret::font::{Glyph, GlyphRun};
use hayro_interpret::hayro_cmap::BfString;
use hayro_interpret::hayro_syntax::Pdf;
use hayro_interpret::kurbo::{Affine, BezPath, Point, Rect};
use hayro_interpret::{
    BlendMode, ClipPath, Context, Device, DrawMode, DrawProps, Image, ImageDrawProps, InterpreterCache,
    InterpreterSettings, SoftMask, interpret_page,
};
use memchr::memmem;

use crate::notation::limits;

const MOST_PAGES: usize = 50;
/// Glyphs are measured in thousandths of their font size.
const UNITS_PER_EM: f64 = 1000.0;

/// `None` if there is no text, or the file is not safe to interpret.
pub(super) fn extract(bytes: &[u8]) -> Option<String> {
    let pdf = Pdf::new(is_tame(bytes).then(|| bytes.to_vec())?).ok().filter(|pdf| pdf.pages().len() <= MOST_PAGES)?;
    let cache = InterpreterCache::new();
    let mut typist = Typist::default();
    for page in pdf.pages().iter() {
        let area = Rect::new(0.0, 0.0, 1.0, 1.0);
        let mut context = Context::new(Affine::IDENTITY, area, &cache, pdf.xref(), InterpreterSettings::default());
        interpret_page(page, &mut context, &mut typist);
        typist.end_line();
    }
    Some(typist.text).filter(|text| !text.trim().is_empty() && text.len() <= limits::TEXT_BYTES)
}

/// The crate unpacks streams without a limit, and follows forms that draw forms. So each stream
/// must be plain, a photo (which is never decoded), or deflated once within our own limit.
fn is_tame(bytes: &[u8]) -> bool {
    let mut allowance = limits::XML_BYTES as u64;
    let mut previous = 0;
    let mut starts = memmem::find_iter(bytes, "stream").filter(|&at| !bytes[..at].ends_with(b"end"));
    memmem::find(bytes, b"/Encrypt").is_none()
        && starts.all(|at| {
            let before = &bytes[std::mem::replace(&mut previous, at)..at];
            let dictionary = &before[memmem::rfind(before, b" obj").unwrap_or(0)..];
            let dictionary = String::from_utf8_lossy(dictionary).replace(|c: char| c.is_whitespace(), "");
            let filters = dictionary.matches("Decode").count() - dictionary.matches("/Decode").count();
            match filters {
                _ if dictionary.contains("/Form") || dictionary.contains('#') => false,
                0 => !dictionary.contains("/Filter"),
                1 if dictionary.contains("/DCTDecode") => true,
                1 if dictionary.contains("/Filter/FlateDecode") || dictionary.contains("/Filter[/FlateDecode]") => {
                    let content = bytes[at + "stream".len()..].trim_ascii_start();
                    let mut unpacked = flate2::read::ZlibDecoder::new(content).take(allowance);
                    let is_sound = std::io::copy(&mut unpacked, &mut std::io::sink()).is_ok();
                    allowance = unpacked.limit();
                    is_sound && allowance > 0
                }
                _ => false,
            }
        })
}

/// Where the last glyph of full size stood, and where the last glyph of any size ended.
#[derive(Clone, Copy)]
struct Cursor {
    baseline: f64,
    size: f64,
    right: f64,
}

#[derive(Default)]
struct Typist {
    text: String,
    cursor: Option<Cursor>,
}

impl Typist {
    fn end_line(&mut self) {
        self.text.extend(self.cursor.take().map(|_| '\n'));
    }

    fn put(&mut self, glyph: &str, at: Point, size: f64, width: f64) {
        if self.cursor.is_some_and(|last| (at.y - last.baseline).abs() > 0.7 * last.size) {
            self.end_line();
        }
        let last = self.cursor.unwrap_or(Cursor { baseline: at.y, size, right: at.x });
        let (gap, rise) = ((at.x - last.right) / last.size, (at.y - last.baseline) / last.size);
        self.text += if gap > 0.9 {
            "  "
        } else if gap > 0.2 {
            " "
        } else {
            ""
        };
        let right = at.x + width;
        self.cursor = Some(if size < 0.9 * last.size && rise.abs() > 0.05 {
            super::push_script(&mut self.text, if rise < 0.0 { '_' } else { '^' }, glyph);
            Cursor { right, ..last }
        } else {
            self.text += glyph;
            Cursor { baseline: at.y, size, right }
        });
    }
}

impl Device<'_> for Typist {
    fn draw_glyph_run(&mut self, run: &GlyphRun<'_, '_>, props: DrawProps<'_>, _: &DrawMode) {
        for glyph in run.glyphs().iter().take(limits::TEXT_BYTES.saturating_sub(self.text.len() / 2)) {
            let transform = props.transform * glyph.transform();
            let scale = transform.determinant().abs().sqrt();
            let advance = match &**glyph {
                Glyph::Outline(outline) => outline.advance_width().map(f64::from),
                Glyph::Type3(_) => None,
            };
            let text = match glyph.as_unicode() {
                Some(BfString::Char(character)) => character.into(),
                Some(BfString::String(string)) => string,
                None => char::REPLACEMENT_CHARACTER.into(),
            };
            self.put(
                &text,
                transform * Point::ZERO,
                scale * UNITS_PER_EM,
                scale * advance.unwrap_or(UNITS_PER_EM / 2.0),
            );
        }
    }

    fn draw_path(&mut self, _: &BezPath, _: DrawProps<'_>, _: &DrawMode) {}
    fn draw_image(&mut self, _: Image<'_, '_>, _: ImageDrawProps<'_>) {}
    fn push_clip_path(&mut self, _: &ClipPath) {}
    fn pop_clip(&mut self) {}
    fn push_transparency_group(&mut self, _: f32, _: Option<SoftMask<'_>>, _: BlendMode) {}
    fn pop_transparency_group(&mut self) {}
}
