//! The Symbol and Wingdings fonts show other signs than the letters that documents store.

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Font {
    #[default]
    Text,
    Symbol,
    Wingdings,
    Wingdings3,
    /// Any other font of small pictures.
    Dingbats,
}

/// Adobe's Symbol encoding from 0x20 and from 0xA0, sixteen codes to a row. `?` stands for pieces of tall brackets.
const SYMBOL_LOW: [&str; 6] = [
    " !∀#∃%&∋()*+,-./",
    "0123456789:;<=>?",
    "≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟ",
    "ΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_",
    "‾αβχδεφγηιϕκλμνο",
    "πθρστυϖωξψζ{|}~?",
];
const SYMBOL_HIGH: [&str; 6] = [
    "€ϒ′≤/∞ƒ♣♦♥♠↔←↑→↓",
    "°±″≥×∝∂•÷≠≡≈…|—↵",
    "ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉",
    "∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓",
    "◊⟨®©™∑?|??|????|",
    "?⟩∫????|??|?????",
];

/// What AutoCorrect and the usual bullets put in.
const WINGDINGS: (&str, &str) = ("ßàçèïðóJKLl\u{9F}n§Øûü", "←→⇐⇒⇐⇒⇔☺😐☹●•■▪➢✗✓");

impl Font {
    pub fn named(name: &str) -> Self {
        match name.trim().trim_matches(['\'', '"']).to_ascii_lowercase().replace(' ', "").as_str() {
            "symbol" | "symbolmt" => Self::Symbol,
            "wingdings" | "wingdings-regular" => Self::Wingdings,
            "wingdings3" => Self::Wingdings3,
            "wingdings2" | "webdings" | "mtextra" => Self::Dingbats,
            _ => Self::Text,
        }
    }

    /// What a character shows, if that is known. Documents store it as it is, or moved up by 0xF000.
    pub fn shown(self, character: char) -> Option<char> {
        let code = u32::from(character);
        let Ok(code) = u8::try_from(code.checked_sub(0xF000).unwrap_or(code)) else { return Some(character) };
        let in_rows = |rows: [&str; 6], at: u8| {
            rows[usize::from(at / 16)].chars().nth(usize::from(at % 16)).filter(|&sign| sign != '?' || code == b'?')
        };
        match (self, code) {
            (Self::Text, _) => Some(character),
            _ if character == '\u{A0}' => Some(' '),
            (_, ..=b' ') => Some(code.into()),
            (Self::Symbol, 0x21..0x80) => in_rows(SYMBOL_LOW, code - 0x20),
            (Self::Symbol, 0xA0..) => in_rows(SYMBOL_HIGH, code - 0xA0),
            (Self::Wingdings, _) => {
                WINGDINGS.0.chars().zip(WINGDINGS.1.chars()).find(|pair| pair.0 == char::from(code)).map(|pair| pair.1)
            }
            (Self::Wingdings3, 0x22) => Some('→'),
            _ => None,
        }
    }
}
