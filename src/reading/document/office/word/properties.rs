//! Word's styles, and the properties of its paragraphs and runs.

use roxmltree::Node;

use crate::reading::document::office::styles::{Format, Style, Styles};
use crate::reading::document::office::{attribute, child, children, count, key};
use crate::reading::document::symbol_font::Font;

pub(super) fn value<'x>(properties: Node<'x, 'x>, name: &str) -> Option<&'x str> {
    attribute(child(properties, name)?, "val")
}

pub(super) fn flag(properties: Node, name: &str) -> Option<bool> {
    child(properties, name).map(|flag| !["0", "false", "off"].contains(&attribute(flag, "val").unwrap_or("")))
}

/// Whether properties say that their paragraph mark, row or bracket was deleted while changes were tracked.
pub(super) fn is_deleted(properties: Node) -> bool {
    let within = child(properties, "ins").unwrap_or(properties);
    [properties, within].into_iter().any(|it| child(it, "del").or(child(it, "moveFrom")).is_some())
}

pub(super) fn styles<'x>(root: Option<Node<'x, 'x>>) -> Styles<'x> {
    let style = |style: Node<'x, 'x>| {
        let [paragraph, run] = ["pPr", "rPr"].map(|name| child(style, name));
        let own = paragraph.map(paragraph_format).unwrap_or_default().over(run.map(run_format).unwrap_or_default());
        let title = value(style, "name").unwrap_or_default().to_lowercase();
        let level = title.strip_prefix("heading ").and_then(|level| level.parse().ok());
        Some(Style {
            name: key(style, "styleId")?,
            parent: child(style, "basedOn").and_then(|parent| key(parent, "val")),
            format: Format {
                level: level.map(Some).or(own.level),
                is_contents: title.strip_prefix("toc ").is_some_and(|level| level.parse::<u8>().is_ok()),
                ..own
            },
        })
    };
    Styles::new(root.into_iter().flat_map(|root| children(root, "style")).filter_map(style))
}

pub(super) fn of_paragraph<'x>(properties: Node<'x, 'x>, styles: &Styles<'x>) -> Format<'x> {
    let style = styles.get(value(properties, "pStyle"));
    Format { is_contents: style.is_contents, ..paragraph_format(properties).over(style) }
}

/// The format of a run within something that has the format `outer`.
pub(super) fn of_run<'x>(run: Node<'x, 'x>, outer: Format<'x>, styles: &Styles<'x>) -> Format<'x> {
    // A run of an equation has two sets of properties.
    children(run, "rPr").fold(outer, |outer, properties| {
        let style = styles.get(value(properties, "rStyle"));
        // These toggle what the paragraph's style says.
        let toggled = |own: Option<bool>, outer: Option<bool>| own.map(|own| own != (outer == Some(true)));
        let is_struck = toggled(style.is_struck, outer.is_struck);
        let is_hidden = toggled(style.is_hidden, outer.is_hidden);
        run_format(properties).over(Format { is_struck, is_hidden, ..style }).over(outer)
    })
}

fn paragraph_format<'x>(properties: Node<'x, 'x>) -> Format<'x> {
    const BODY_TEXT: usize = 9;
    let list = child(properties, "numPr");
    let level = child(properties, "outlineLvl").and_then(|level| count(level, "val"));
    Format {
        level: level.map(|level| (level < BODY_TEXT).then_some(level + 1)),
        list: list.and_then(|list| key(child(list, "numId")?, "val")),
        depth: list.and_then(|list| count(child(list, "ilvl")?, "val")),
        ..Format::default()
    }
}

fn run_format<'x>(properties: Node<'x, 'x>) -> Format<'x> {
    let font = |fonts: Node| {
        attribute(fonts, "asciiTheme").or(attribute(fonts, "ascii")).or(attribute(fonts, "hAnsi")).map(Font::named)
    };
    Format {
        script: value(properties, "vertAlign").map(|position| match position {
            "subscript" => Some('_'),
            "superscript" => Some('^'),
            _ => None,
        }),
        is_struck: flag(properties, "strike"),
        is_struck_twice: flag(properties, "dstrike"),
        is_hidden: flag(properties, "vanish"),
        is_bold: flag(properties, "b"),
        is_underlined: value(properties, "u").map(|style| style != "none"),
        font: child(properties, "rFonts").and_then(font),
        ..Format::default()
    }
}
