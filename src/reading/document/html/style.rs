//! The little of CSS that changes what a text says. Google Docs and TextEdit write all formatting so.

use rustc_hash::FxHashMap;

use super::tags::attribute;
use crate::reading::document::symbol_font::Font;
use crate::reading::outline::Numeral;

/// What some declarations say. `None` leaves it to the element's name, or to the element around it.
#[derive(Clone, Copy, Default)]
pub(super) struct Style {
    pub is_hidden: Option<bool>,
    pub is_struck: Option<bool>,
    pub is_bold: Option<bool>,
    pub keeps_lines: Option<bool>,
    pub script: Option<char>,
    pub font: Option<Font>,
    pub numeral: Option<Numeral>,
}

impl Style {
    fn declared(declarations: &str) -> Self {
        let mut style = Self::default();
        let declarations = html_escape::decode_html_entities(declarations).to_ascii_lowercase();
        for (property, value) in declarations.split(';').filter_map(|declaration| declaration.split_once(':')) {
            let value = value.trim_end().trim_end_matches("!important").trim();
            match property.trim() {
                "display" => style.is_hidden = Some(value == "none"),
                "text-decoration" | "text-decoration-line" => style.is_struck = Some(value.contains("line-through")),
                "font-weight" => style.is_bold = Some(["bold", "bolder", "600", "700", "800", "900"].contains(&value)),
                "white-space" => style.keeps_lines = value.starts_with("pre").then_some(true),
                "vertical-align" if value == "sub" => style.script = Some('_'),
                "vertical-align" if value == "super" => style.script = Some('^'),
                "font-family" => style.font = value.split(',').next().map(Font::named),
                "list-style" | "list-style-type" => style.numeral = numeral(value),
                "content" => style.numeral = value.rsplit_once("counter(").and_then(|split| numeral(split.1)),
                _ => {}
            }
        }
        style
    }

    fn over(self, base: Self) -> Self {
        Self {
            is_hidden: self.is_hidden.or(base.is_hidden),
            is_struck: self.is_struck.or(base.is_struck),
            is_bold: self.is_bold.or(base.is_bold),
            keeps_lines: self.keeps_lines.or(base.keeps_lines),
            script: self.script.or(base.script),
            font: self.font.or(base.font),
            numeral: self.numeral.or(base.numeral),
        }
    }
}

fn numeral(value: &str) -> Option<Numeral> {
    let names = [
        ("-alpha", Numeral::Letter),
        ("-latin", Numeral::Letter),
        ("-roman", Numeral::Roman),
        ("decimal", Numeral::Arabic),
    ];
    names.into_iter().find(|name| value.contains(name.0)).map(|name| name.1)
}

/// The rules for `.class` and `name.class`.
#[derive(Default)]
pub(super) struct Sheet<'t>(FxHashMap<(&'t str, &'t str), Style>);

impl<'t> Sheet<'t> {
    pub fn add(&mut self, source: &'t str) {
        let mut depth = 0usize;
        for rule in source.split_inclusive('}') {
            // Those within `@media` hold only at times.
            let opened = rule.matches('{').count();
            let is_outermost = depth == 0 && opened == 1;
            depth = (depth + opened).saturating_sub(1);
            let Some((selectors, declarations)) = rule.split_once('{').filter(|_| is_outermost) else { continue };
            // A rule that is not read here may show what a class hides.
            let style = Style { is_hidden: None, ..Style::declared(declarations.trim_end_matches('}')) };
            let selectors = selectors.rsplit([';', '/']).next().unwrap_or_default();
            for selector in selectors.trim_start().trim_start_matches("<!--").split(',').map(str::trim) {
                let (selector, style) = match selector.strip_suffix(">li:before") {
                    Some(list) => (list, Style { numeral: style.numeral, ..Style::default() }),
                    None => (selector, style),
                };
                if let Some(key) = selector.split_once('.') {
                    let known = self.0.entry(key).or_default();
                    *known = style.over(*known);
                }
            }
        }
    }

    pub fn style_of(&self, name: &str, tag: &str) -> Style {
        const LONGEST_NAME: usize = 16;
        let name = if name.len() < LONGEST_NAME { name } else { "" };
        let numeral = attribute(tag, "type").and_then(|kind| match kind {
            "i" | "I" => Some(Numeral::Roman),
            "a" | "A" => Some(Numeral::Letter),
            _ => None,
        });
        let old = Style { numeral, font: attribute(tag, "face").map(Font::named), ..Style::default() };
        let classes = attribute(tag, "class").unwrap_or_default().split_whitespace();
        let rules = classes.flat_map(|class| [("", class), (name, class)]).filter_map(|key| self.0.get(&key).copied());
        let own = attribute(tag, "style").map(Style::declared);
        rules.chain(own).fold(old, |base, style| style.over(base))
    }
}
