//! What the codes of a font stand for.

use std::rc::Rc;
use std::sync::Arc;

use hayro_font::hayro_cmap::BfString;
use hayro_font::hayro_syntax::object::{Array, Dict, Name, Object, Stream};
use hayro_font::{CMapResolverFn, FontCache, FontGlyph, FontQuery, FontResolverFn, UNITS_PER_EM};
use rustc_hash::FxHashMap;

use super::{signs, streams};
use crate::reading::limits;

pub(super) struct Fonts<'a> {
    cache: FontCache<'a>,
    /// By the address of their dictionaries.
    loaded: FxHashMap<*const u8, Option<usize>>,
    fonts: Vec<Font<'a>>,
    /// The bytes that their tables may still take.
    allowance: usize,
}

pub(super) struct Font<'a> {
    font: hayro_font::Font<'a>,
    name: String,
    codes: Codes,
    pub is_bold: bool,
    pub is_fixed: bool,
    /// The height of an em for a size of 1. Only bitmap fonts depart from 1.
    pub scale: f64,
    /// The text and the width in ems.
    glyphs: FxHashMap<u32, (Rc<str>, f64)>,
}

/// How the codes of a font relate to text.
#[derive(Clone, Copy)]
enum Codes {
    Stated,
    /// TeX's bitmap fonts state little or nothing, but keep letters in their usual places.
    Bitmap,
    /// The codes are the font's own affair. The crate would take them for ASCII.
    Private,
}

impl<'a> Fonts<'a> {
    pub fn new() -> Self {
        Self {
            cache: FontCache::new(),
            loaded: FxHashMap::default(),
            fonts: Vec::new(),
            allowance: limits::UNPACKED_BYTES,
        }
    }

    pub fn load(&mut self, dictionary: &Dict<'a>) -> Option<usize> {
        const MOST_FONTS: usize = 500;
        let key = dictionary.data().as_ptr();
        if !self.loaded.contains_key(&key) {
            let font = (self.fonts.len() < MOST_FONTS)
                .then(|| Font::new(dictionary, &self.cache, &mut self.allowance))
                .flatten();
            self.loaded.insert(key, font.is_some().then_some(self.fonts.len()));
            self.fonts.extend(font);
        }
        self.loaded[&key]
    }

    pub fn get(&mut self, index: usize) -> &mut Font<'a> {
        &mut self.fonts[index]
    }
}

impl<'a> Font<'a> {
    fn new(dictionary: &Dict<'a>, cache: &FontCache<'a>, allowance: &mut usize) -> Option<Self> {
        let inner = dictionary.get::<Array>("DescendantFonts").and_then(|fonts| fonts.iter::<Dict>().next());
        let descriptor = inner.as_ref().unwrap_or(dictionary).get::<Dict>("FontDescriptor");
        let parts = [Some(dictionary), inner.as_ref(), descriptor.as_ref()];
        parts.into_iter().flatten().try_for_each(|part| pay_for(part, allowance))?;
        let standard: FontResolverFn = Arc::new(|query| match query {
            FontQuery::Standard(font) => Some(font.get_font_data()),
            FontQuery::Fallback(font) => Some(font.pick_standard_font().get_font_data()),
        });
        let no_maps: CMapResolverFn = Arc::new(|_| None);
        let font = cache.font(dictionary, &standard, &no_maps)?;
        let name = dictionary.get::<Name>("BaseFont").or_else(|| descriptor.as_ref()?.get("FontName"));
        let name = name.map_or(String::new(), |name| name.as_str().rsplit('+').next().unwrap_or_default().to_owned());
        let has = |parts: &[&str]| parts.iter().any(|part| name.contains(part));
        let widths = dictionary.get::<Array>("Widths").into_iter().flat_map(|widths| widths.iter::<f64>());
        let matrix = dictionary.get::<[f64; 6]>("FontMatrix");
        // The letters of a bitmap font are about half an em wide.
        let (sum, count) = widths.filter(|&width| width > 0.0).fold((0.0, 0.0), |it, width| (it.0 + width, it.1 + 1.0));
        let scale = matrix
            .map(|matrix| 1.8 * matrix[0].abs() * sum / count)
            .filter(|scale| !(0.4..2.5).contains(scale) && *scale > 0.0);
        Some(Self {
            is_bold: has(&["Bold", "bold", "BX", "SFSX", "Medi", "Black", "CMB", "MIB", "Hei", "Demi"]),
            is_fixed: has(&["Mono", "Courier", "CMTT", "SFTT", "Consol", "Menlo", "NimbusMon", "Code"]),
            scale: scale.unwrap_or(1.0),
            codes: Codes::of(dictionary, &descriptor.unwrap_or_default(), &name),
            glyphs: FxHashMap::default(),
            font,
            name,
        })
    }

    /// The first glyph of a string: its text, its width in ems, and how many bytes it takes.
    pub fn glyph(&mut self, bytes: &[u8]) -> (Rc<str>, f64, usize) {
        let (code, length) = self.font.read_code(bytes, 0);
        let (text, width) = self.glyphs.entry(code).or_insert_with(|| {
            let mapped = match self.font.glyph(self.font.map_code(code), code) {
                FontGlyph::Outline(glyph) => glyph.as_unicode(),
                FontGlyph::Type3(glyph) => glyph.as_unicode(),
            };
            let mapped = mapped.map(|text| match text {
                BfString::Char(character) => character.to_string(),
                BfString::String(text) => text,
            });
            let stated = || mapped.and_then(|text| signs::believed(&self.name, text));
            let text = match self.codes {
                Codes::Stated => stated().or_else(|| signs::by_place(&self.name, code, length)),
                Codes::Bitmap => stated().or_else(|| signs::of_bitmap(code)),
                Codes::Private => {
                    signs::of_symbol_font(&self.name, code).or_else(|| signs::by_place(&self.name, code, length))
                }
            };
            (text.as_deref().unwrap_or("\u{FFFD}").into(), self.font.code_advance(code).x / f64::from(UNITS_PER_EM))
        });
        (text.clone(), *width, length.clamp(1, bytes.len()))
    }
}

impl Codes {
    fn of(font: &Dict, descriptor: &Dict, name: &str) -> Self {
        const SYMBOLIC: u32 = 4;
        let has_map = font.contains_key("ToUnicode");
        let is_symbolic = descriptor.get::<u32>("Flags").is_some_and(|flags| flags & SYMBOLIC != 0);
        let is_own = is_symbolic && descriptor.contains_key("FontFile2") && !font.contains_key("Encoding");
        let has_signs = signs::of_symbol_font(name, 0xE0).or(signs::of_symbol_font(name, 0xAE)).is_some();
        match font.get::<Name>("Subtype").as_ref().map(Name::as_str) {
            // Browsers number their glyphs as they like, and state all that they know.
            Some("Type3") if !(has_map && font.contains_key("FontDescriptor")) => Self::Bitmap,
            Some("TrueType") if !has_map && (is_own || has_signs && !font.contains_key("Encoding")) => Self::Private,
            _ => Self::Stated,
        }
    }
}

/// The crate builds a font's tables without a limit, and anew for each font. `None` if they are too large.
fn pay_for(part: &Dict, allowance: &mut usize) -> Option<()> {
    // A stream that passes for a picture has not been checked for its size.
    let programs = ["FontFile", "FontFile2", "FontFile3"].map(|key| part.get::<Stream>(key));
    if programs.iter().flatten().any(streams::is_picture) || part.get::<usize>("FirstChar") > Some(255) {
        return None;
    }
    let maps = ["ToUnicode", "Encoding", "CIDToGIDMap"].map(|key| part.get::<Stream>(key));
    maps.iter().flatten().try_for_each(|map| streams::unpack(map, allowance, &mut Vec::new()))?;
    // Widths are listed after a first code, or given for all codes from a first to a last.
    for (key, range_length) in [("W", 3), ("W2", 5)] {
        let mut numbers = Vec::new();
        for item in part.get::<Array>(key).unwrap_or_default().iter::<Object>() {
            let entries = match item {
                Object::Number(number) if numbers.len() + 1 < range_length => {
                    numbers.push(number.as_f64());
                    continue;
                }
                Object::Number(_) => (numbers[1] - numbers[0]) as usize,
                Object::Array(widths) if numbers.len() == 1 => widths.data().len() / 2,
                _ => return None,
            };
            numbers.clear();
            *allowance = allowance.checked_sub(entries.saturating_mul(8))?;
        }
    }
    Some(())
}
