//! What the attributes of a node or an edge make it look like.

use super::tokens::Name;
use crate::reading::drawing::syntax::without_tags;

/// The attributes that can change what a drawing says.
const KEYS: [&str; 14] = [
    "label",
    "xlabel",
    "taillabel",
    "headlabel",
    "shape",
    "style",
    "color",
    "penwidth",
    "peripheries",
    "dir",
    "arrowhead",
    "arrowtail",
    "key",
    "ordering",
];

/// A value for each of [`KEYS`].
#[derive(Clone, Default)]
pub(super) struct Attributes([Option<Name>; KEYS.len()]);

impl Attributes {
    pub fn set(&mut self, key: &str, value: Name) {
        if let Some(index) = KEYS.iter().position(|known| *known == key) {
            self.0[index] = Some(value);
        }
    }

    pub fn update(&mut self, newer: &Self) {
        for (own, newer) in self.0.iter_mut().zip(&newer.0).filter(|pair| pair.1.is_some()) {
            own.clone_from(newer);
        }
    }

    fn value(&self, key: &str) -> Option<&Name> {
        self.0[KEYS.iter().position(|known| *known == key)?].as_ref()
    }

    pub fn get(&self, key: &str) -> Option<&str> {
        self.value(key).map(|value| &*value.text)
    }

    pub fn bytes(&self) -> usize {
        self.0.iter().flatten().map(|value| value.text.len()).sum()
    }

    /// `node` is the name that `\N` stands for.
    pub fn label(&self, node: &str) -> Option<String> {
        self.value("label").map(|label| shown(label, node))
    }

    /// All that is written along an edge.
    pub fn edge_label(&self) -> String {
        let labels = KEYS.iter().filter(|key| key.ends_with("label")).filter_map(|key| self.value(key));
        let lines = labels.map(|label| shown(label, "")).collect::<Vec<_>>().join("\n");
        lines.lines().filter(|line| !line.trim().is_empty()).collect::<Vec<_>>().join("\n")
    }

    pub fn is_invisible(&self) -> bool {
        self.get("style").is_some_and(|styles| styles.split(',').any(|style| style.trim().starts_with("invis")))
    }

    /// The label of such a node or edge is still shown.
    pub fn has_no_line(&self) -> bool {
        matches!(self.get("color"), Some("transparent" | "invis" | "none" | "white"))
            || self.get("penwidth").and_then(|width| width.parse().ok()) == Some(0.0)
    }

    pub fn is_bare_text(&self) -> bool {
        matches!(self.get("shape"), Some("none" | "plain" | "plaintext"))
            || self.outlines() == 0
            || self.has_no_line() && self.get("style").is_none_or(|style| !style.contains("filled"))
    }

    pub fn outlines(&self) -> usize {
        self.get("peripheries").and_then(|count| count.parse().ok()).unwrap_or(match self.get("shape") {
            Some("doublecircle" | "doubleoctagon") => 2,
            Some("tripleoctagon") => 3,
            _ => 1,
        })
    }

    /// Whether an edge has an arrowhead where it begins, and where it ends.
    pub fn heads(&self, is_directed: bool) -> [bool; 2] {
        let direction = self.get("dir").unwrap_or(if is_directed { "forward" } else { "none" });
        [("back", "arrowtail"), ("forward", "arrowhead")].map(|(own, shape)| {
            (direction == own || direction == "both") && !matches!(self.get(shape), Some("none" | "dot" | "odot"))
        })
    }
}

/// Written for `dot2tex`, which hands labels to LaTeX.
const COMMANDS: [(&str, char); 5] =
    [("varepsilon", 'ε'), ("epsilon", 'ε'), ("lambda", 'λ'), ("rightarrow", '→'), ("to ", '→')];

fn shown(label: &Name, node: &str) -> String {
    if label.is_html {
        return without_tags(&label.text.replace('\n', " "));
    }
    let (mut text, mut characters, mut node) = (String::new(), label.text.chars(), Some(node));
    while let Some(next) = characters.next() {
        let rest = characters.as_str();
        if next != '\\' {
            text.push(next);
        } else if let Some((rest, sign)) = COMMANDS.iter().find_map(|it| Some((rest.strip_prefix(it.0)?, it.1))) {
            text.push(sign);
            characters = rest.chars();
        } else {
            match characters.next() {
                Some('n' | 'l' | 'r') => text.push('\n'),
                // Once is enough to tell the node, and keeps the label short.
                Some('N') => text.extend(node.take()),
                other => text.extend(other),
            }
        }
    }
    html_escape::decode_html_entities(&text).into_owned()
}
