//! Glyphs that stand close together on one baseline, with their indices and accents.

use std::ops::Range;

use kurbo::{Rect, Vec2};

use super::shown::Glyph;
use crate::reading::document::Composer;

#[derive(Clone)]
pub(super) struct Phrase {
    pub text: String,
    pub glyphs: Range<usize>,
    pub area: Rect,
    pub baseline: f64,
    pub size: f64,
    pub is_bold: bool,
    pub has_struck: bool,
    /// The width of each glyph, if they are all alike.
    pub pitch: Option<f64>,
}

/// A wider gap than this many ems parts two phrases.
const WIDEST_BLANK: f64 = 0.85;

const ACCENTS: [(&str, char); 9] = [
    ("´", '\u{301}'),
    ("`", '\u{300}'),
    ("¨", '\u{308}'),
    ("¯", '\u{304}'),
    ("ˆ", '\u{302}'),
    ("˜", '\u{303}'),
    ("ˇ", '\u{30C}'),
    ("˚", '\u{30A}'),
    ("¸", '\u{327}'),
];

/// How far a glyph is along the baseline of another, and how far above it.
fn offset(glyph: &Glyph, base: &Glyph) -> Vec2 {
    let step = glyph.at - base.at;
    Vec2::new(step.dot(base.direction), base.direction.cross(step))
}

fn script_mark(glyph: &Glyph, base: &Glyph) -> Option<char> {
    let rise = offset(glyph, base).y / base.size;
    (glyph.size < 0.9 * base.size && rise.abs() > 0.07).then_some(if rise < 0.0 { '_' } else { '^' })
}

pub(super) fn cut(glyphs: &[Glyph]) -> Vec<Phrase> {
    let mut phrases = Vec::new();
    let is_shown = |at: &usize| !glyphs[*at].is_blank();
    let mut start = 0;
    while let Some(first) = (start..glyphs.len()).find(is_shown) {
        let (mut base, mut right, mut end) = (&glyphs[first], glyphs[first].width, first + 1);
        for at in (first + 1..glyphs.len()).filter(is_shown) {
            let (glyph, step) = (&glyphs[at], offset(&glyphs[at], base));
            let is_script = script_mark(glyph, base).is_some();
            let (gap, rise) = ((step.x - right) / base.size, step.y.abs() / base.size);
            // What is set on an arrow comes before or after it, and reaches back.
            let is_near = gap < WIDEST_BLANK && gap > -3.0 && rise < if is_script { 0.85 } else { 0.35 };
            // The nodes of a tree may be set from right to left.
            let is_before_all = !is_script && offset(glyph, &glyphs[first]).x + glyph.width < -0.15 * base.size;
            if !is_near || is_before_all && rise < 0.1 || glyph.direction.dot(base.direction) < 0.99 {
                break;
            }
            (base, right) = if is_script {
                (base, right.max(step.x + glyph.width))
            } else {
                (glyph, glyph.width.max(right - step.x))
            };
            end = at + 1;
        }
        phrases.push(Phrase::new(glyphs, first..end, &[]));
        start = end;
    }
    phrases
}

impl Phrase {
    pub fn has_arrow_or_bar(&self) -> bool {
        self.text.contains(['→', '|', '∣']) || self.text.contains("->")
    }

    /// `rules` are the thin horizontal lines near it, which may strike out or overline.
    pub fn new(all: &[Glyph], range: Range<usize>, rules: &[Rect]) -> Self {
        let glyphs = &all[range.clone()];
        let first = &glyphs[0];
        let corners = glyphs.iter().filter(|glyph| glyph.size > 0.9 * first.size).flat_map(|glyph| {
            let up = glyph.direction.turn_90() * glyph.size;
            [glyph.at - 0.1 * up, glyph.at + 0.7 * up]
        });
        let last = &glyphs[glyphs.len() - 1];
        let end = first.at + first.direction * (offset(last, first).x + last.width);
        let area = corners.fold(Rect::from_points(first.at, end), |area, corner| area.union_pt(corner));
        let pitch = glyphs.iter().all(|glyph| glyph.is_fixed || !glyph.text.is_ascii())
            && glyphs.iter().any(|glyph| glyph.is_fixed);
        let pitch =
            glyphs.iter().find(|glyph| glyph.is_fixed && pitch).map(|glyph| glyph.width).filter(|&width| width > 0.0);
        let text = spell(glyphs, rules);
        let has_struck = glyphs.iter().any(|glyph| glyph.is_struck);
        Self {
            text,
            has_struck,
            glyphs: range,
            area,
            baseline: first.at.y,
            size: first.size,
            is_bold: first.is_bold,
            pitch,
        }
    }
}

fn spell(glyphs: &[Glyph], rules: &[Rect]) -> String {
    let mut out = Composer::default();
    let (mut base, mut right) = (&glyphs[0], 0.0);
    // Indices wait for the next glyph, which may stand below them. So does the text that it may overprint.
    let mut scripts: Vec<(char, &Glyph)> = Vec::new();
    let mut waiting = String::new();
    let (mut has_blank, mut is_base_struck) = (false, false);
    for glyph in glyphs {
        let step = offset(glyph, base);
        if glyph.is_blank() {
            has_blank |= !glyph.text.is_empty();
            continue;
        } else if let Some(mark) = script_mark(glyph, base) {
            scripts.extend((!is_base_struck && !glyph.is_struck).then_some((mark, glyph)));
            right = f64::max(right, step.x + glyph.width);
            continue;
        }
        let overlap = base.width - step.x;
        let is_below = scripts
            .first()
            .is_some_and(|script| script.1.at.x > glyph.at.x - 0.1 * glyph.size && glyph.direction.x > 0.99);
        match overprinted(&waiting, &glyph.text)
            .filter(|_| !glyph.is_struck && (overlap > 0.1 * glyph.size || base.width == 0.0))
        {
            Some(joined) => waiting = joined,
            None => {
                out.push(&std::mem::take(&mut waiting));
                scripts
                    .drain(..if is_below { 0 } else { scripts.len() })
                    .for_each(|(mark, script)| out.script(mark, &script.text));
                if std::mem::take(&mut has_blank) || step.x - right > 0.15 * glyph.size || is_below {
                    out.space();
                }
                let middle = glyph.at.x + glyph.width / 2.0;
                let rule_at = |heights: Range<f64>, longest: f64| {
                    let mut spanning = rules
                        .iter()
                        .filter(|rule| (rule.x0..rule.x1).contains(&middle) && rule.width() < longest * glyph.size);
                    spanning.any(|rule| heights.contains(&((rule.center().y - glyph.at.y) / glyph.size)))
                };
                is_base_struck = glyph.is_struck || rule_at(0.15..0.42, f64::INFINITY);
                match is_base_struck {
                    true => out.strike(),
                    false => waiting = format!("{}{}", glyph.text, if rule_at(0.5..0.9, 1.3) { "\u{304}" } else { "" }),
                }
            }
        }
        (base, right) = (glyph, glyph.width.max(right - step.x));
    }
    out.push(&waiting);
    scripts.into_iter().for_each(|(mark, script)| out.script(mark, &script.text));
    out.line().to_owned()
}

/// TeX builds some signs from two glyphs.
fn overprinted(first: &str, second: &str) -> Option<String> {
    let accent = |text: &str| ACCENTS.iter().find(|accent| accent.0 == text).map(|accent| accent.1);
    Some(match (first, second) {
        ("", _) => return None,
        ("−" | "-" | "|" | "\u{FFFD}", "−" | "→") | ("=", "=" | "⇒") => second.to_owned(),
        ("\u{338}" | "/", sign @ ("=" | "∈")) | (sign @ ("=" | "∈"), "/" | "\u{338}") => format!("{sign}\u{338}"),
        _ if let Some(mark) = accent(first) => format!("{}{mark}", second.replace('ı', "i")),
        _ => format!("{first}{}", accent(second)?),
    })
}
