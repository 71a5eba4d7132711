//! Patterns such as `1.a)`, by which Typst prints counts.

use crate::reading::outline::Numeral;

pub(super) struct Pattern {
    /// Each counting sign, with the text before it.
    pieces: Vec<(String, char)>,
    suffix: String,
}

impl Pattern {
    pub fn of(pattern: &str) -> Self {
        const LONGEST: usize = 100;
        let (mut pieces, mut suffix) = (Vec::new(), String::new());
        let signs: Vec<char> = pattern.chars().take(LONGEST).collect();
        for run in signs.chunk_by(|a, b| a.is_alphabetic() && b.is_alphabetic()) {
            for &sign in run {
                // The `a` of `Task 1` is not meant to count.
                if run.len() < 4 && "1aAiIא一壹①⓵".contains(sign) {
                    pieces.push((std::mem::take(&mut suffix), sign));
                } else {
                    suffix.push(sign);
                }
            }
        }
        Self { pieces, suffix }
    }

    /// The last sign serves for all deeper levels.
    pub fn print(&self, counts: &[i64]) -> String {
        let mut printed = String::new();
        for (level, &count) in counts.iter().enumerate() {
            let Some((prefix, sign)) = self.pieces.get(level).or(self.pieces.last()) else { break };
            printed += if level >= self.pieces.len() && prefix.is_empty() { &self.suffix } else { prefix };
            printed += &numeral(*sign, count);
        }
        printed + &self.suffix
    }

    /// An item of a nested list shows only its own count.
    pub fn print_level(&self, level: usize, count: i64) -> String {
        let prefix = self.pieces.first().map_or("", |first| &first.0);
        let sign = self.pieces.get(level).or(self.pieces.last()).map_or('1', |piece| piece.1);
        format!("{prefix}{}{}", numeral(sign, count), self.suffix)
    }
}

fn numeral(sign: char, count: i64) -> String {
    let numeral = match sign {
        'a' | 'A' | 'א' => Numeral::Letter,
        'i' | 'I' => Numeral::Roman,
        _ => Numeral::Arabic,
    };
    if sign.is_uppercase() { numeral.print(count).to_uppercase() } else { numeral.print(count) }
}

/// A pattern of the package `numbly`, such as `{1}.{2:a}`.
pub(super) fn numbly(pattern: &str, counts: &[i64]) -> String {
    if !pattern.contains('{') {
        return Pattern::of(pattern).print(counts);
    }
    let piece = |piece: &str| {
        let (slot, rest) = piece.split_once('}')?;
        let (level, style) = slot.split_once(':').unwrap_or((slot, "1"));
        let count = *counts.get(level.parse::<usize>().ok()?.checked_sub(1)?)?;
        Some(Pattern::of(style).print(&[count]) + rest)
    };
    pattern.split('{').map(|text| piece(text).unwrap_or_else(|| text.to_owned())).collect()
}
