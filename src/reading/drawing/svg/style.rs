//! The properties of an element, from its attributes, its `style` and the simple rules of style sheets.

use roxmltree::{Document, Node};
use rustc_hash::FxHashMap;

const PROPERTIES: [&str; 12] = [
    "fill",
    "stroke",
    "stroke-width",
    "font-size",
    "text-anchor",
    "marker-start",
    "marker-end",
    "visibility",
    "display",
    "opacity",
    "stroke-opacity",
    "fill-opacity",
];

/// A value for each of [`PROPERTIES`]. Nothing within a hidden element is looked at, so all count as inherited.
#[derive(Clone, Copy, Default)]
pub(super) struct Style<'a>([Option<&'a str>; PROPERTIES.len()]);

impl<'a> Style<'a> {
    pub fn get(&self, property: &str) -> Option<&'a str> {
        self.0[PROPERTIES.iter().position(|known| *known == property)?]
    }

    fn set(&mut self, property: &str, value: &'a str) {
        // Each descendant reads the value again.
        const LONGEST: usize = 100;
        let value = value.trim().trim_end_matches("!important").trim_end();
        let index = PROPERTIES.iter().position(|known| *known == property.trim());
        if let Some(index) = index.filter(|_| value != "inherit" && value.len() < LONGEST) {
            self.0[index] = Some(value);
        }
    }

    fn declare(&mut self, declarations: &'a str) {
        declarations.split(';').filter_map(|it| it.split_once(':')).for_each(|(name, value)| self.set(name, value));
    }

    fn update(&mut self, newer: &Self) {
        self.0 = std::array::from_fn(|index| newer.0[index].or(self.0[index]));
    }

    fn is_zero(&self, property: &str) -> bool {
        self.get(property).and_then(|value| value.parse().ok()) == Some(0.0)
    }

    /// Along with all that is in it.
    pub fn is_removed(&self) -> bool {
        self.get("display") == Some("none") || self.is_zero("opacity")
    }

    pub fn is_hidden(&self) -> bool {
        matches!(self.get("visibility"), Some("hidden" | "collapse"))
    }

    /// Whether the `fill` or the `stroke` shows on white paper.
    pub fn paints(&self, property: &str) -> bool {
        let blank = ["none", "transparent", "white", "#fff", "#ffffff", "rgb(255,255,255)"];
        let is_shown = |colour: &str| !blank.contains(&colour.to_lowercase().replace(' ', "").as_str());
        self.get(property).map_or(property == "fill", is_shown) && !self.is_zero(&format!("{property}-opacity"))
    }
}

/// By selector. Only `tag`, `.class`, `tag.class` and `#id` are looked up.
pub(super) struct Sheet<'a>(FxHashMap<&'a str, Style<'a>>);

impl<'a> Sheet<'a> {
    pub fn of(document: &'a Document) -> Self {
        let mut rules = FxHashMap::<_, Style>::default();
        let sheets = document.descendants().filter(|node| node.has_tag_name("style")).filter_map(|node| node.text());
        for (selectors, declarations) in sheets.flat_map(|it| it.split('}')).filter_map(|it| it.split_once('{')) {
            let mut style = Style::default();
            style.declare(declarations);
            let selectors = selectors.rsplit("*/").next().unwrap_or(selectors);
            selectors.split(',').for_each(|selector| rules.entry(selector.trim()).or_default().update(&style));
        }
        Self(rules)
    }

    pub fn style(&self, node: Node<'a, '_>, mut style: Style<'a>) -> Style<'a> {
        for property in PROPERTIES {
            node.attribute(property).into_iter().for_each(|value| style.set(property, value));
        }
        const LONGEST_TAG: usize = 20;
        let tag = Some(node.tag_name().name()).filter(|tag| tag.len() < LONGEST_TAG).unwrap_or_default();
        let names = || node.attribute("class").unwrap_or_default().split_whitespace();
        let classes = ["", tag].into_iter().flat_map(|before| names().map(move |name| format!("{before}.{name}")));
        let id = node.attribute("id").map(|id| format!("#{id}"));
        for selector in [tag.to_owned()].into_iter().chain(classes).chain(id) {
            self.0.get(selector.as_str()).into_iter().for_each(|rule| style.update(rule));
        }
        style.declare(node.attribute("style").unwrap_or_default());
        style
    }
}
