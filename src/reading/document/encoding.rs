//! From bytes to text: by a byte-order mark, else as UTF-8, else by a guess that is reported.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{BIG5, EUC_KR, Encoding, GBK, SHIFT_JIS, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252, WINDOWS_1253};
use unicode_normalization::UnicodeNormalization;

use crate::wording::{self as say, Message};

/// A guess looks at no more than this.
const SAMPLE_BYTES: usize = 64 * 1024;

/// The text, and a note if its encoding had to be guessed.
pub(crate) fn decode(bytes: &[u8]) -> Result<(String, Option<Message>), Message> {
    let sample = &bytes[..bytes.len().min(SAMPLE_BYTES)];
    let (text, guessed) = if let Some(text) = utf32(bytes) {
        (text, None)
    } else if let Some((encoding, mark)) = Encoding::for_bom(bytes) {
        (encoding.decode_without_bom_handling(&bytes[mark..]).0.into_owned(), None)
    } else {
        let encoding = utf16(sample).unwrap_or_else(|| if is_mostly_utf8(bytes) { UTF_8 } else { code_page(sample) });
        (encoding.decode_without_bom_handling(bytes).0.into_owned(), (encoding != UTF_8).then(|| encoding.name()))
    };
    let head = || text.trim_end_matches('\0').chars().take(SAMPLE_BYTES);
    let strange = head().filter(|&c| c.is_control() && !c.is_whitespace() || c == '\u{FFFD}').count();
    if strange > 8 && strange * 16 > head().count() {
        return Err(say::not_text());
    }
    Ok((text, guessed.map(say::guessed_encoding)))
}

fn utf32(bytes: &[u8]) -> Option<String> {
    let (units, _) = bytes.as_chunks::<4>();
    let read = [u32::from_le_bytes, u32::from_be_bytes]
        .into_iter()
        .find(|read| units.first().is_some_and(|&mark| read(mark) == 0xFEFF))?;
    Some(units[1..].iter().map(|&unit| char::from_u32(read(unit)).unwrap_or('\u{FFFD}')).collect())
}

/// Without a mark, UTF-16 shows by the zero in every other byte of Latin text.
fn utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let (units, _) = bytes.as_chunks::<2>();
    let zeros = |side: usize| units.iter().filter(|unit| unit[side] == 0 && unit[1 - side] != 0).count();
    let dominates =
        |side: usize| zeros(side) >= 2 && zeros(side) * 3 > units.len() && zeros(side) > 4 * zeros(1 - side);
    [(1, UTF_16LE), (0, UTF_16BE)].into_iter().find(|&(side, _)| dominates(side)).map(|(_, encoding)| encoding)
}

/// One stray byte, as from a pasted name, should not turn every `→` into three letters.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let (mut sound, mut broken) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        sound += chunk.valid().matches(['→', '⟶', '⇒', '⊢', 'ε', 'ϵ', 'λ', 'δ']).count();
        broken += chunk.invalid().len();
    }
    broken == 0 || sound > 0 && broken <= 8 * sound
}

/// Statistics fail on a few lines of symbols, so a code page that yields arrows or a lone ε wins.
fn code_page(bytes: &[u8]) -> &'static Encoding {
    let shows_notation = |encoding: &&'static Encoding| {
        let text = encoding.decode_without_bom_handling_and_without_replacement(bytes).unwrap_or_default();
        let has_lone_epsilon = text
            .split('\n')
            .filter(|line| line.contains(['>', '=']))
            .any(|line| line.split(|c: char| !c.is_alphanumeric()).any(|word| word == "ε" || word == "λ"));
        text.contains('→') || has_lone_epsilon
    };
    if let Some(encoding) = [WINDOWS_1253, GBK, SHIFT_JIS, EUC_KR, BIG5].into_iter().find(shows_notation) {
        return encoding;
    }
    // The same goes for a few accents, which are Western in most courses.
    const FEW: usize = 12;
    if bytes.iter().filter(|byte| !byte.is_ascii()).count() <= FEW
        && !bytes.windows(3).any(|run| run.iter().all(|byte| !byte.is_ascii()))
    {
        return WINDOWS_1252;
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(bytes, true);
    detector.guess(None, Utf8Detection::Deny)
}

/// With `\n` for line ends, and composed accents.
pub(crate) fn normalised(text: &str) -> String {
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    if text.is_ascii() { text } else { text.nfc().collect() }
}
