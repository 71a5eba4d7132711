//! What codes stand for, also where a file does not say or says it badly.

use crate::reading::document::symbol_font::Font;

/// Font names, and the sign for each code.
type Signs = (&'static [&'static str], &'static [(u32, &'static str)]);

/// Where TeX's fonts for mathematics have their signs, for files that do not say.
const TEX_SIGNS: &[Signs] = &[
    (
        &["CMSY", "CMBSY", "LMMathSymbols"],
        &[
            (0, "-"),
            (1, "·"),
            (2, "×"),
            (3, "*"),
            (20, "≤"),
            (21, "≥"),
            (33, "→"),
            (41, "⇒"),
            (48, "'"),
            (50, "∈"),
            (54, "\u{338}"),
            (55, ""),
            (59, "∅"),
            (63, "⊥"),
            (91, "∪"),
            (92, "∩"),
            (96, "⊢"),
            (102, "{"),
            (103, "}"),
            (104, "⟨"),
            (105, "⟩"),
            (106, "|"),
        ],
    ),
    (&["CMMI", "LMMathItalic", "EURM"], &[(14, "δ"), (15, "ε"), (21, "λ"), (34, "ε"), (58, "."), (59, ","), (61, "/")]),
];

/// By the place that a glyph has in a well-known font. `length` is that of the code, in bytes.
pub(super) fn by_place(font: &str, code: u32, length: usize) -> Option<String> {
    if length == 1 {
        let tables = TEX_SIGNS.iter().filter(|table| table.0.iter().any(|name| font.starts_with(name)));
        return tables.flat_map(|table| table.1).find(|sign| sign.0 == code).map(|sign| sign.1.to_owned());
    }
    // The italic letters of Word's formulas.
    let (first, letter) = match code {
        _ if !font.starts_with("CambriaMath") => return None,
        0x723..=0x73C => (0x723, 'A'),
        0x73D..=0x756 => (0x73D, 'a'),
        0x7D9..=0x7E3 => (0x7D9, 'α'),
        _ => return None,
    };
    char::from_u32(u32::from(letter) + code - first).map(String::from)
}

/// TeX's bitmap fonts for text have ASCII, and their ligatures just below it.
pub(super) fn of_bitmap(code: u32) -> Option<String> {
    match code {
        27..=31 => Some(["ff", "fi", "fl", "ffi", "ffl"][code as usize - 27].to_owned()),
        _ => char::from_u32(code).filter(char::is_ascii_graphic).map(String::from),
    }
}

/// What Symbol or Wingdings show for a code. `None` for other fonts and unknown signs.
pub(super) fn of_symbol_font(font: &str, code: u32) -> Option<String> {
    let family = ["Symbol", "Wingdings"].into_iter().find(|family| {
        font.strip_prefix(family).is_some_and(|rest| rest.is_empty() || rest.starts_with(['M', '-', ',']))
    })?;
    Font::named(family).shown(char::from(u8::try_from(code).ok()?)).map(String::from)
}

/// The text that a file states for a glyph, if it can be believed.
pub(super) fn believed(font: &str, text: String) -> Option<String> {
    const LONGEST: usize = 32;
    if text.len() > LONGEST {
        return None;
    }
    match Vec::from_iter(text.chars())[..] {
        // Quartz lists all characters that share the glyph.
        [_, _, ..] if text.trim().is_empty() => Some(" ".to_owned()),
        ['-', '\u{AD}', ..] => Some("-".to_owned()),
        // Word may state a letter of a formula twice, and then it is not always the right letter.
        [first @ '\u{1D400}'..='\u{1D7FF}', second] if first == second => None,
        [private @ '\u{F020}'..='\u{F0FF}'] => of_symbol_font(font, u32::from(private) - 0xF000).or(Some(text)),
        _ => Some(text).filter(|text| !text.contains(char::is_control) && text != "\u{FFFD}"),
    }
}

/// A string outside the content of a page. Beyond ASCII, PDF's own encoding is taken for Latin-1.
pub(super) fn decoded(bytes: &[u8]) -> String {
    match bytes {
        [0xFE, 0xFF, units @ ..] => {
            String::from_utf16_lossy(&Vec::from_iter(units.as_chunks().0.iter().map(|&it| u16::from_be_bytes(it))))
        }
        [0xEF, 0xBB, 0xBF, text @ ..] => String::from_utf8_lossy(text).into_owned(),
        _ => bytes.iter().copied().map(char::from).collect(),
    }
}
