//! The many ways to type the same thing.

use crate::base::Slice;

/// Characters that people and programs put for another. The alphabet's own letters are never replaced.
pub(crate) const LOOK_ALIKES: &[(&str, &str)] = &[
    // U+F0E0 is what Word's autocorrect makes of `-->`; U+F0AE is the arrow of the Symbol font.
    ("⟶➔➜➝➞➙➛➟➠➡➢➣➤⇾⭢🠂🠆🠒🡒🡢🡪⇢↦⟼⇀￫⮕\u{F0E0}\u{F0AE}", "→"),
    ("⟹⇨\u{F0E8}\u{F0F0}\u{F0DE}", "⇒"),
    ("∣│┃｜ǀ¦⏐⎮❘׀\u{F07C}\u{F0BD}", "|"),
    ("ϵɛЄєԑ\u{F065}", "ε"),
    ("\u{F06C}", "λ"),
    ("\u{F064}", "δ"),
    ("‐‑‒–—―−﹣", "-"),
    ("“”„‟«»″", "\""),
    ("‘’‚‛′´ʹʼ", "'"),
    ("∗⋆⁎", "*"),
    ("〈〈‹", "⟨"),
    ("〉〉›", "⟩"),
    ("⩴", "::="),
    ("≔", ":="),
    ("Øø⌀\u{F0C6}", "∅"),
    ("∑", "Σ"),
    ("△∆", "Δ"),
    ("…", "..."),
    ("\u{85}\u{2028}\u{2029}\u{B}\u{C}", "\n"),
    ("\u{200B}\u{200C}\u{200D}\u{200E}\u{200F}\u{2060}\u{2061}\u{2062}\u{2063}\u{FEFF}\u{AD}\u{FE0E}\u{FE0F}", ""),
    ("\u{202A}\u{202B}\u{202C}\u{202D}\u{202E}\u{2066}\u{2067}\u{2068}\u{2069}", ""),
];

/// Cyrillic and Greek letters that cannot be told from Latin ones, and those Latin ones.
pub(crate) const HOMOGLYPHS: (&str, &str) = ("аеосрхуАВСЕНКМОРТХЅΑΒΕΖΗΚΜΝΟΡΤΧο", "aeocpxyABCEHKMOPTXSABEZHKMNOPTXo");

/// UTF-8 that was once read as Windows-1252, and saved so.
pub(crate) const MOJIBAKE: &[(&str, &str)] =
    &[("â†’", "→"), ("â‡’", "⇒"), ("Îµ", "ε"), ("Ïµ", "ε"), ("Î»", "λ"), ("Î´", "δ"), ("ï»¿", ""), ("Â\u{A0}", " ")];

/// Arrows that mean a rule or a move wherever they stand. Longer spellings come first.
pub(crate) const ARROWS: &[&str] = &["--->", "-->", "->", "→", "::==", "::=", "-→"];
/// Arrows of derivations. They mean rules in a file that has no others.
pub(crate) const DOUBLE_ARROWS: &[&str] = &["==>", "=>", "⇒"];
/// Steps of a run.
pub(crate) const TURNSTILES: &[&str] = &["|--", "|-", "⊢", "├", "⊦", "|="];
pub(crate) const RELATIONS: &[&str] =
    &["<=", ">=", "!=", ":=", "=", "≠", "≤", "≥", "<", ">", "∈", "∉", "⊆", "⊂", "⊇", "⇔", "≡"];
/// Signs that mean a rule directly after the name that begins a line, in a file without arrows.
/// `à` and `®` are Word's arrows without their font, and `?` is any arrow after a lossy save.
pub(crate) const WEAK_ARROWS: &[&str] =
    &["- >", "--", ":=", "=", ":-", ":", "<-", "←", "à", "®", "è", "?", ">", "/", "-"];

/// Always the empty word, unless the alphabet holds them. Words match in any case.
const EMPTY_WORDS: &[&str] = &[
    "ε",
    "λ",
    "Λ",
    "epsilon",
    "varepsilon",
    "eps",
    "lambda",
    "empty string",
    "empty word",
    "empty",
    "leeres wort",
    "leer",
    "<empty>",
    "<epsilon>",
    "<eps>",
    "<ε>",
    "<leer>",
    "⟨empty⟩",
    "%empty",
    "(empty)",
    "(empty string)",
    "(empty word)",
    "(leer)",
    "(leeres wort)",
    "\"\"",
    "''",
];

/// The empty word when they stand alone, unless the alphabet holds them.
pub(crate) const LONE_EMPTY_WORDS: &[&str] =
    &["e", "_", "~", "$", "&", "€", "∈", "∊", "Ɛ", "ℇ", "Ε", "^", "@", "-", "?"];

/// The empty word as a word of its own, if there is an alphabet and it does not hold them.
pub(crate) const EMPTY_NAMES: &[&str] = &["null", "nil", "Null", "Nil", "NULL", "NIL", "nothing", "nichts"];

/// The empty set.
pub(crate) const NOTHING: &[&str] =
    &["∅", "{}", "-", "--", "---", "/", "none", "None", "keine", "Keine", "empty", "leer"];

/// Words for `|`.
pub(crate) const OR_WORDS: &[&str] = &["or", "oder"];
/// Words that may stand between two rules, or in a list.
pub(crate) const AND_WORDS: &[&str] = &["and", "und", "sowie"];

pub(crate) const BULLETS: &str = "-*+•·◦▪‣●○■>|,\u{F0B7}\u{F0A7}";

/// The first of `spellings` that `text` begins with.
pub(crate) fn prefix_among<'a>(text: &'a str, spellings: &[&str]) -> Option<&'a str> {
    let first = text.as_bytes().first();
    spellings
        .iter()
        .find(|spelling| spelling.as_bytes().first() == first && text.starts_with(**spelling))
        .map(|spelling| text.part(..spelling.len()))
}

/// Whether an arrow of rules or moves stands anywhere in a text, even in quotes.
pub(crate) fn has_arrow(text: &str) -> bool {
    ARROWS.iter().any(|arrow| text.contains(arrow))
}

pub(crate) fn has_double_arrow(text: &str) -> bool {
    DOUBLE_ARROWS.iter().any(|arrow| text.contains(arrow))
}

/// The spelling of the empty word that `text` begins with, if no word goes on after it.
pub(crate) fn empty_word_at(text: &str) -> Option<&str> {
    let first = text.as_bytes().first()?;
    EMPTY_WORDS.iter().filter(|spelling| spelling.as_bytes()[0].eq_ignore_ascii_case(first)).find_map(|spelling| {
        let (found, rest) = text.split_at_checked(spelling.len())?;
        let goes_on =
            spelling.starts_with(|c: char| c.is_ascii_alphabetic()) && rest.starts_with(char::is_alphanumeric);
        (found.eq_ignore_ascii_case(spelling) && !goes_on).then_some(found)
    })
}

pub(crate) fn is_empty_word(text: &str) -> bool {
    empty_word_at(text) == Some(text)
}
