//! The numbers that a word processor puts before headings and items, which its files do not hold as text.

use crate::reading::outline::Numeral;

pub(super) const LEVELS: usize = 10;
/// In characters.
pub(super) const LONGEST_PATTERN: usize = 60;

/// How one level of a list counts.
pub(super) struct Level {
    pub depth: usize,
    /// A bullet has none.
    pub numeral: Option<Numeral>,
    /// `%1` stands for the number of the first level.
    pub pattern: String,
    pub start: i64,
    /// It begins anew after an item that is less deep than this.
    pub restarts_above: usize,
    /// The levels above it are shown in digits too.
    pub is_all_arabic: bool,
}

/// The number of the last item at each level of a list.
#[derive(Clone, Copy, Default)]
pub(super) struct Counter([Option<i64>; LEVELS]);

impl Counter {
    /// Lets the next item of a level have this number.
    pub fn restart(&mut self, depth: usize, at: i64) {
        if let Some(count) = self.0.get_mut(depth) {
            *count = Some(at - 1);
        }
    }

    /// Counts an item. Its number is empty for a bullet.
    pub fn next<'l>(&mut self, depth: usize, level: impl Fn(usize) -> Option<&'l Level>) -> String {
        let Some(own) = level(depth).filter(|_| depth < LEVELS) else { return String::new() };
        let mut text = own.pattern.clone();
        for (at, count) in self.0.iter_mut().enumerate() {
            let Some(level) = level(at) else { continue };
            if at > depth {
                *count = count.filter(|_| depth >= level.restarts_above);
                continue;
            }
            // A level that was skipped has had its first item.
            let value = count.map_or(level.start, |count| count + i64::from(at == depth));
            *count = Some(value);
            let numeral = level.numeral.map(|numeral| if own.is_all_arabic { Numeral::Arabic } else { numeral });
            text = text.replace(&format!("%{}", at + 1), &numeral.map_or(String::new(), |it| it.print(value)));
        }
        if own.numeral.is_some() { text } else { String::new() }
    }
}

/// For the name that either format has for it.
pub(super) fn numeral(format: &str) -> Option<Numeral> {
    const LETTERS: &str = "a A lowerLetter upperLetter hebrew1 hebrew2 russianLower russianUpper ganada";
    match format {
        "" | "bullet" | "none" => None,
        "i" | "I" | "lowerRoman" | "upperRoman" => Some(Numeral::Roman),
        _ if LETTERS.split(' ').any(|name| name == format) => Some(Numeral::Letter),
        _ => Some(Numeral::Arabic),
    }
}
