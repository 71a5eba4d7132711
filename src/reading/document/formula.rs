//! How the parts of an equation editor's formula are spelled in a line, in the same way as those of LaTeX.

use super::Composer;

/// The text of a part that was composed by itself. What is no text is shown in `out`.
pub(super) fn flattened(part: Composer, out: &mut Composer) -> String {
    let blocks = part.finish();
    if blocks.as_ref().is_none_or(|blocks| blocks.iter().any(|block| !block.is_text() && !block.is_empty())) {
        out.picture();
    }
    blocks.iter().flatten().map(|block| block.text.trim()).collect::<Vec<_>>().join(" ")
}

pub(super) fn is_arrow(text: &str) -> bool {
    text.starts_with(['→', '⟶', '⇒', '⟹', '⊢', '↦'])
}

/// One that lies above or below a formula, to explain it.
pub(super) fn is_brace(text: &str) -> bool {
    ["⏞", "⏟", "︷", "︸", "⏜", "⏝", "⎴", "⎵"].contains(&text)
}

/// The combining character for a sign that stands above a letter.
pub(super) fn accent(sign: &str) -> Option<char> {
    Some(match sign.parse::<char>().ok()? {
        '¯' | '‾' | '―' | 'ˉ' | '_' | '\u{305}' => '\u{304}',
        '^' | 'ˆ' => '\u{302}',
        '~' | '˜' => '\u{303}',
        '˙' => '\u{307}',
        '¨' => '\u{308}',
        'ˇ' => '\u{30C}',
        '←' => '\u{20D6}',
        '→' => '\u{20D7}',
        mark @ ('\u{300}'..='\u{36F}' | '\u{20D0}'..='\u{20EF}') => mark,
        _ => return None,
    })
}

/// The mark stands on the last character, which must not pass for all that it covers.
pub(super) fn accented(base: &str, mark: char, out: &mut Composer) {
    let letters = base.split(['_', '\'']).next().unwrap_or_default();
    match letters.chars().count() {
        0 => out.push(base),
        1 => out.push(&format!("{base}{mark}")),
        _ => out.push(&format!("({base}){mark}")),
    }
}

/// Editors turn a typed `a/b` into a fraction, and drop the brackets of `(n+1)/2`.
pub(super) fn fraction(above: &str, below: &str, out: &mut Composer) {
    let [above, below] =
        [above, below].map(|part| if part.contains(['+', '-', '−']) { format!("({part})") } else { part.to_owned() });
    out.push(&format!("{above}/{below}"));
}

pub(super) fn root(degree: &str, radicand: &str, out: &mut Composer) {
    out.script('^', degree);
    out.push(&format!("√({radicand})"));
}
