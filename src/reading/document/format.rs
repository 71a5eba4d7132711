//! Tells a file's format by its content.

use super::{Context, archive, html, latex, xml};
use crate::reading::drawing::graphviz;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Binary {
    Picture,
    Pdf,
    Zip,
    Rtf,
    /// Old Word files, other programs' documents, and archives other than zip.
    Unsupported,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Markup {
    Jflap,
    Svg,
    /// The file of a drawing program.
    Picture,
    Html,
    Graphviz,
    Latex,
    Typst,
    /// Plain text is Markdown without any.
    Markdown,
}

const PICTURES: &[&[u8]] = &[b"\x89PNG", b"\xFF\xD8\xFF", b"GIF87a", b"GIF89a", b"II*\0", b"MM\0*"];
const UNSUPPORTED: &[&[u8]] = &[
    b"\xD0\xCF\x11\xE0",
    b"\x1F\x8B",
    b"7z\xBC\xAF",
    b"Rar!",
    b"\xFD7zXZ",
    b"BZh91AY",
    b"\x28\xB5\x2F\xFD",
    b"%!PS",
    // OneNote, DjVu, and the web archives of Safari, Word and Chrome.
    b"\xE4\x52\x5C\x7B",
    b"AT&TFORM",
    b"bplist00",
    b"MIME-Version:",
    b"From: <Saved by",
];
/// Documents of word processors that are one XML file.
const FLAT: [&str; 3] = ["office:document", "w:wordDocument", "pkg:package"];

/// `None` for text.
pub(super) fn binary(bytes: &[u8]) -> Option<Binary> {
    let head = &bytes[..bytes.len().min(1024)];
    let tag = |at: usize| bytes.get(at..at + 4);
    let is_bitmap = bytes.starts_with(b"BM") && tag(6) == Some(&[0; 4]);
    let begins = |magics: &[&[u8]]| magics.iter().any(|magic| bytes.starts_with(magic));
    Some(match () {
        _ if begins(PICTURES) || is_bitmap || tag(4) == Some(b"ftyp") || tag(8) == Some(b"WEBP") => Binary::Picture,
        _ if begins(UNSUPPORTED) || bytes.get(257..262) == Some(b"ustar") => Binary::Unsupported,
        _ if xml::root_name(&String::from_utf8_lossy(head).replace('\u{FEFF}', ""))
            .is_some_and(|root| FLAT.contains(&root)) =>
        {
            Binary::Unsupported
        }
        _ if archive::is_zip(bytes) => Binary::Zip,
        _ if head.windows(5).any(|window| window == b"%PDF-") => Binary::Pdf,
        _ if head.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(head).trim_ascii_start().starts_with(b"{\\rtf") => {
            Binary::Rtf
        }
        _ => return None,
    })
}

pub(super) fn markup(text: &str, context: Context) -> Markup {
    let extension = context.path.rsplit_once('.').map_or(String::new(), |split| split.1.to_lowercase());
    let begins_a_line =
        |signs: &[&str]| text.lines().any(|line| signs.iter().any(|sign| line.trim_start().starts_with(sign)));
    let has_markdown = ["md", "markdown", "rmd", "qmd"].contains(&extension.as_str())
        || begins_a_line(&["## ", "### ", "```", "![", "|--", "| --"])
        || text.starts_with("# ");
    match xml::root_name(text) {
        Some("structure") if text.contains("</structure>") || text.trim_start().starts_with("<?xml") => Markup::Jflap,
        Some("svg") => Markup::Svg,
        Some("mxfile") => Markup::Picture,
        _ if extension == "typ" => Markup::Typst,
        _ if begins_a_line(&["\\documentclass", "\\begin{document}"]) && !text.contains("```") => Markup::Latex,
        _ if begins_a_line(&["#set ", "#let ", "#show ", "#show:", "#import \"", "#align(", "#table("]) => {
            Markup::Typst
        }
        _ if html::is_page(text) || !has_markdown && html::has_tags(text) => Markup::Html,
        _ if graphviz::begins(text) => Markup::Graphviz,
        _ if has_markdown => Markup::Markdown,
        _ if latex::is_fragment(text) => Markup::Latex,
        _ if begins_a_line(&["= ", "== "]) && text.contains('$') => Markup::Typst,
        _ => Markup::Markdown,
    }
}
