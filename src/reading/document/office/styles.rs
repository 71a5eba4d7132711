//! What formatting means for reading, and how styles inherit it.

use rustc_hash::FxHashMap;

use crate::reading::document::page::Look;
use crate::reading::document::symbol_font::Font;

/// What a style or some properties say. `None` leaves it to what they are based on.
#[derive(Clone, Copy, Default)]
pub(super) struct Format<'x> {
    /// `_` or `^`.
    pub script: Option<Option<char>>,
    pub is_struck: Option<bool>,
    pub is_struck_twice: Option<bool>,
    pub is_hidden: Option<bool>,
    pub is_bold: Option<bool>,
    pub is_underlined: Option<bool>,
    pub font: Option<Font>,
    /// The level of a heading.
    pub level: Option<Option<usize>>,
    /// The list that numbers a paragraph, and how deep the paragraph is in it.
    pub list: Option<&'x str>,
    pub depth: Option<usize>,
    /// A line of the table of contents.
    pub is_contents: bool,
}

impl Format<'_> {
    pub fn over(self, base: Self) -> Self {
        Self {
            script: self.script.or(base.script),
            is_struck: self.is_struck.or(base.is_struck),
            is_struck_twice: self.is_struck_twice.or(base.is_struck_twice),
            is_hidden: self.is_hidden.or(base.is_hidden),
            is_bold: self.is_bold.or(base.is_bold),
            is_underlined: self.is_underlined.or(base.is_underlined),
            font: self.font.or(base.font),
            level: self.level.or(base.level),
            list: self.list.or(base.list),
            depth: self.depth.or(base.depth),
            is_contents: self.is_contents,
        }
    }

    pub fn look(self) -> Look {
        Look {
            script: self.script.flatten(),
            is_gone: [self.is_struck, self.is_struck_twice, self.is_hidden].contains(&Some(true)),
            is_bold: self.is_bold == Some(true),
            is_underlined: self.is_underlined == Some(true),
            font: self.font.unwrap_or_default(),
        }
    }
}

pub(super) struct Style<'x> {
    pub name: &'x str,
    pub parent: Option<&'x str>,
    pub format: Format<'x>,
}

pub(super) struct Styles<'x>(FxHashMap<&'x str, Format<'x>>);

impl<'x> Styles<'x> {
    /// A style may stand before its parent, and parents may form a circle.
    pub fn new(styles: impl Iterator<Item = Style<'x>>) -> Self {
        const MOST_ANCESTORS: usize = 16;
        let own: FxHashMap<&str, Style> = styles.map(|style| (style.name, style)).collect();
        let inherited = |style: &Style<'x>| {
            let ancestors = std::iter::successors(Some(style), |style| own.get(style.parent?));
            ancestors.take(MOST_ANCESTORS).fold(style.format, |format, base| format.over(base.format))
        };
        Self(own.values().map(|style| (style.name, inherited(style))).collect())
    }

    pub fn get(&self, name: Option<&str>) -> Format<'x> {
        name.and_then(|name| self.0.get(name)).copied().unwrap_or_default()
    }
}
