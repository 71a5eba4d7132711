//! The graphics state, as far as it decides where something is and whether it can be seen (ISO 32000-1, 8.4 and 9.3).

use hayro_font::hayro_syntax::object::{Array, Dict, Name, Object};
use hayro_font::hayro_syntax::page::Resources;
use kurbo::{Affine, Rect};

#[derive(Clone)]
pub(super) struct State {
    pub transform: Affine,
    /// Nothing outside it is seen.
    pub clip: Rect,
    /// All inside `clip` is seen.
    pub is_clip_exact: bool,
    pub line_width: f64,
    pub fill: Fill,
    space: Space,
    pub fill_opacity: f64,
    pub stroke_opacity: f64,
    is_blended: bool,
    is_masked: bool,
    /// The form that is being drawn lets through what is below it.
    pub is_in_sheer_form: bool,
    pub is_in_hidden_form: bool,
    pub font: Option<usize>,
    pub size: f64,
    pub letter_spacing: f64,
    pub word_spacing: f64,
    pub stretch: f64,
    pub leading: f64,
    pub rise: f64,
    /// As `Tr` sets it.
    pub text_mode: u8,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Fill {
    White,
    Colour,
    Pattern,
    /// A pattern that is made of a picture or a form.
    Picture,
}

/// Which numbers stand for white.
#[derive(Clone, Copy, PartialEq)]
enum Space {
    /// Ones for grey and RGB, and zeros for CMYK.
    Plain,
    /// An amount of ink, or a place in a palette.
    Other,
}

impl State {
    pub fn new(transform: Affine, clip: Rect) -> Self {
        Self {
            transform,
            clip,
            is_clip_exact: true,
            line_width: 1.0,
            fill: Fill::Colour,
            space: Space::Plain,
            fill_opacity: 1.0,
            stroke_opacity: 1.0,
            is_blended: false,
            is_masked: false,
            is_in_sheer_form: false,
            is_in_hidden_form: false,
            font: None,
            size: 1.0,
            letter_spacing: 0.0,
            word_spacing: 0.0,
            stretch: 1.0,
            leading: 0.0,
            rise: 0.0,
            text_mode: 0,
        }
    }

    /// Follows an operator that takes only numbers and changes only the state. `n` is filled up with zeros.
    pub fn set(&mut self, operator: &[u8], n: [f64; 6], count: usize) {
        match operator {
            b"cm" if count == 6 => self.transform *= Affine::new(n),
            b"w" => self.line_width = n[0],
            b"g" | b"rg" | b"k" => {
                self.space = Space::Plain;
                self.set_colour(&n[..count]);
            }
            b"sc" | b"scn" => self.set_colour(&n[..count]),
            b"Tc" => self.letter_spacing = n[0],
            b"Tw" => self.word_spacing = n[0],
            b"\"" => (self.word_spacing, self.letter_spacing) = (n[0], n[1]),
            b"Tz" => self.stretch = n[0] / 100.0,
            b"TL" => self.leading = n[0],
            b"TD" => self.leading = -n[1],
            b"Ts" => self.rise = n[0],
            b"Tr" => self.text_mode = n[0] as u8,
            _ => {}
        }
    }

    fn set_colour(&mut self, parts: &[f64]) {
        let is_white = match parts.len() {
            1 | 3 => parts.iter().all(|&light| light > 0.97),
            4 => parts.iter().all(|&ink| ink < 0.03),
            _ => false,
        };
        self.fill = if is_white && self.space == Space::Plain { Fill::White } else { Fill::Colour };
    }

    pub fn set_space(&mut self, name: &Name, resources: &Resources) {
        let family = resources.color_spaces.get::<Array>(name).and_then(|space| space.iter::<Name>().next());
        let is_other = family.is_some_and(|it| matches!(it.as_str(), "Separation" | "DeviceN" | "Indexed" | "Lab"));
        (self.space, self.fill) = (if is_other { Space::Other } else { Space::Plain }, Fill::Colour);
    }

    pub fn set_pattern(&mut self, name: &Name, resources: &Resources) {
        let tile = resources.get_pattern(name).and_then(Object::into_stream);
        let objects = tile.and_then(|tile| tile.dict().get::<Dict>("Resources")?.get::<Dict>("XObject"));
        self.fill = if objects.is_some_and(|objects| !objects.is_empty()) { Fill::Picture } else { Fill::Pattern };
    }

    /// Follows `gs`, but for the font.
    pub fn set_parameters(&mut self, parameters: &Dict) {
        let is_not = |key: &str, plain: &[&str]| {
            let value = parameters.get::<Object>(key)?;
            Some(value.into_name().is_none_or(|name| !plain.contains(&name.as_str())))
        };
        self.line_width = parameters.get("LW").unwrap_or(self.line_width);
        self.fill_opacity = parameters.get("ca").unwrap_or(self.fill_opacity);
        self.stroke_opacity = parameters.get("CA").unwrap_or(self.stroke_opacity);
        self.is_blended = is_not("BM", &["Normal", "Compatible"]).unwrap_or(self.is_blended);
        self.is_masked = is_not("SMask", &["None"]).unwrap_or(self.is_masked);
    }

    pub fn clip_to(&mut self, area: Rect, is_exact: bool) {
        self.clip = self.clip.intersect(area);
        self.is_clip_exact &= is_exact;
    }

    /// Whether a fill hides what is below it.
    pub fn is_opaque(&self) -> bool {
        self.fill_opacity > 0.97 && !self.is_blended && !self.is_masked && !self.is_in_sheer_form
    }
}
