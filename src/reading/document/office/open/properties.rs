//! OpenDocument's styles.

use roxmltree::Node;
use rustc_hash::FxHashMap;

use super::lists::OUTLINE;
use crate::reading::document::office::styles::{Format, Style, Styles};
use crate::reading::document::office::{attribute, child, count, key, name};
use crate::reading::document::symbol_font::Font;

/// Those of one family among a document's definitions. Each family has names of its own.
pub(super) fn styles<'x>(definitions: &[Node<'x, 'x>], family: &str) -> Styles<'x> {
    let named = |wanted: &'static str| definitions.iter().copied().filter(move |&it| name(it) == wanted);
    let face = |face| Some((attribute(face, "name")?, Font::named(attribute(face, "font-family")?)));
    let fonts: FxHashMap<&str, Font> = named("font-face").filter_map(face).collect();
    let style = |style: Node<'x, 'x>| {
        let text = child(style, "text-properties").map(|it| text_format(it, &fonts)).unwrap_or_default();
        let list = key(style, "list-style-name").or(count(style, "default-outline-level").map(|_| OUTLINE));
        Some(Style {
            name: key(style, "name")?,
            parent: key(style, "parent-style-name"),
            format: Format { list, ..text },
        })
    };
    Styles::new(named("style").filter(|&it| attribute(it, "family").is_none_or(|own| own == family)).filter_map(style))
}

fn text_format<'x>(properties: Node<'x, 'x>, fonts: &FxHashMap<&str, Font>) -> Format<'x> {
    let value = |name: &str| attribute(properties, name);
    let script = |position: &str| match position.split([' ', '%']).next().unwrap_or_default() {
        "sub" => Some('_'),
        "super" => Some('^'),
        height => height.parse::<f32>().ok().filter(|&it| it != 0.0).map(|it| if it < 0.0 { '_' } else { '^' }),
    };
    let font = value("font-name").map(|name| fonts.get(name).copied().unwrap_or_else(|| Font::named(name)));
    Format {
        script: value("text-position").map(script),
        is_struck: value("text-line-through-style")
            .map(|style| style != "none" && value("text-line-through-type") != Some("none")),
        is_hidden: value("display").map(|display| display == "none"),
        is_bold: value("font-weight").map(|weight| ["bold", "600", "700", "800", "900"].contains(&weight)),
        is_underlined: value("text-underline-style").map(|style| style != "none"),
        font: font.or(value("font-family").map(Font::named)),
        ..Format::default()
    }
}
