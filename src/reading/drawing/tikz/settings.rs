//! What a scope hands down to its paths, and where coordinates lie. Lengths are in centimetres.

use kurbo::{Affine, Point, Vec2};

use super::options::{Options, heads};
use crate::reading::drawing::brackets::turns_tree;

/// The size of the font, which no transformation changes.
pub(super) const EM: f64 = 0.35;

#[derive(Clone, Copy)]
pub(super) struct Settings {
    pub transform: Affine,
    /// What numbers without a unit count in.
    unit: Vec2,
    /// Between a node and one that is placed beside it.
    pub distance: Vec2,
    /// At the two ends of a line.
    pub heads: [bool; 2],
    pub is_transparent: bool,
    /// Trees grow so that the first child is not at the left.
    pub is_turned: bool,
}

impl Default for Settings {
    fn default() -> Self {
        let one = Vec2::new(1.0, 1.0);
        let (is_transparent, is_turned) = (false, false);
        Self { transform: Affine::IDENTITY, unit: one, distance: one, heads: [false; 2], is_transparent, is_turned }
    }
}

impl Settings {
    pub fn with(mut self, options: &Options) -> Self {
        for (key, value) in options.iter() {
            match (key, length(value, 1.0)) {
                ("x", Some(x)) => self.unit.x = x,
                ("y", Some(y)) => self.unit.y = y,
                ("scale", Some(both)) => self.transform *= Affine::scale(both),
                ("xscale", Some(x)) => self.transform *= Affine::scale_non_uniform(x, 1.0),
                ("yscale", Some(y)) => self.transform *= Affine::scale_non_uniform(1.0, y),
                ("rotate", Some(angle)) => self.transform *= Affine::rotate(angle.to_radians()),
                ("shift" | "xshift" | "yshift", _) => self.transform *= Affine::translate(self.shift(key, value)),
                ("node distance", _) => self.distance = distances(value).unwrap_or(self.distance),
                ("opacity", Some(opacity)) => self.is_transparent = opacity == 0.0,
                ("transparent", _) => self.is_transparent = true,
                ("grow" | "grow'", _) => self.is_turned = turns_tree(&format!("{key}={value}")),
                _ => self.heads = heads(if key == "arrows" { value } else { key }).unwrap_or(self.heads),
            }
        }
        self
    }

    /// How far an option moves something.
    pub fn shift(&self, key: &str, value: &str) -> Vec2 {
        let shift = match key {
            "xshift" => length(value, POINT).map(|x| Vec2::new(x, 0.0)),
            "yshift" => length(value, POINT).map(|y| Vec2::new(0.0, y)),
            "shift" => self.vector(value.trim_matches(['(', ')'])),
            _ => None,
        };
        shift.unwrap_or_default()
    }

    /// `1, 2` or `30:2`, before it is transformed.
    fn vector(&self, text: &str) -> Option<Vec2> {
        let (first, second) = text.split_once([',', ':'])?;
        if !text.contains(':') {
            return Some(Vec2::new(length(first, self.unit.x)?, length(second, self.unit.y)?));
        }
        Some(on_ellipse(self.radii(second)?, length(first, 1.0)?))
    }

    /// `3` or `3 and 2`.
    pub fn radii(&self, text: &str) -> Option<Vec2> {
        let (x, y) = text.split_once("and").unwrap_or((text, text));
        Some(Vec2::new(length(x, self.unit.x)?, length(y, self.unit.y)?))
    }

    pub fn point(&self, text: &str) -> Option<Point> {
        Some(self.transform * self.vector(text)?.to_point())
    }

    /// The transformation that has this point for its origin.
    pub fn around(&self, origin: Point) -> Affine {
        self.transform.with_translation(origin.to_vec2())
    }
}

pub(super) fn on_ellipse(radii: Vec2, degrees: f64) -> Vec2 {
    let (sine, cosine) = degrees.to_radians().sin_cos();
    Vec2::new(radii.x * cosine, radii.y * sine)
}

const POINT: f64 = 0.035;

/// `bare` is the unit of a number that names none.
pub(super) fn length(text: &str, bare: f64) -> Option<f64> {
    let text = text.trim();
    let number = text.trim_end_matches(char::is_alphabetic);
    let unit = match text.strip_prefix(number)? {
        "" => bare,
        "cm" => 1.0,
        "mm" => 0.1,
        "pt" | "bp" => POINT,
        "em" => EM,
        "ex" => 0.15,
        "in" => 2.54,
        _ => return None,
    };
    let product: Option<f64> = number.split('*').map(|factor| factor.trim().parse::<f64>().ok()).product();
    product.map(|number| number * unit).filter(|length| length.abs() < 1e6)
}

/// `2cm`, or `1cm and 2cm`, where the vertical one comes first.
pub(super) fn distances(text: &str) -> Option<Vec2> {
    let (y, x) = text.split_once("and").unwrap_or((text, text));
    Some(Vec2::new(length(x, 1.0)?, length(y, 1.0)?))
}

/// Where words such as `above left` point. An anchor points the other way.
pub(super) fn direction(words: &str) -> Vec2 {
    let step = |word: &str| match word {
        "above" | "south" => (0.0, 1.0),
        "below" | "north" => (0.0, -1.0),
        "left" | "east" => (-1.0, 0.0),
        "right" | "west" => (1.0, 0.0),
        _ => (0.0, 0.0),
    };
    words.split(' ').map(|word| Vec2::from(step(word))).fold(Vec2::ZERO, |sum, step| sum + step)
}
