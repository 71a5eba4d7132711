//! Word's fields. Most store what they show beside their instruction, and these do not.

use super::page::{Look, Page};
use super::symbol_font::Font;

/// Writes what a field without a stored result shows.
pub(super) fn show(instruction: &str, look: Look, page: &mut Page) {
    let mut words = instruction.split_whitespace();
    match words.next().unwrap_or_default().to_ascii_uppercase().as_str() {
        "SYMBOL" => match words.next().and_then(character) {
            Some(sign) => page.write(&sign.to_string(), Look { font: font(instruction).unwrap_or(look.font), ..look }),
            None => page.unread(),
        },
        "EQ" | "AUTONUM" | "AUTONUMLGL" | "AUTONUMOUT" | "LISTNUM" if !look.is_gone => page.unread(),
        _ => {}
    }
}

fn character(code: &str) -> Option<char> {
    let number = code.strip_prefix("0x").map_or_else(|| code.parse(), |hex| u32::from_str_radix(hex, 16));
    char::from_u32(number.ok()?)
}

/// That of the switch `\f`.
fn font(instruction: &str) -> Option<Font> {
    instruction.split_once("\\f")?.1.split('\\').next().map(Font::named)
}
