//! Numbers of tasks and parts, in any of the usual numerals.

use crate::base::Slice;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Numeral {
    Arabic,
    /// Of any alphabet.
    Letter,
    Roman,
}

const ROMAN: [&str; 20] = [
    "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii", "xiii", "xiv", "xv", "xvi", "xvii",
    "xviii", "xix", "xx",
];
const ALPHABETS: [&str; 4] = ["abcdefghijklmnopqrstuvwxyz", "אבגדהוזחטי", "абвгдежзик", "가나다라마바사"];
const CHINESE: &str = "一二三四五六七八九十";

impl Numeral {
    /// A count that the numeral has no sign for is printed in digits.
    pub fn print(self, count: i64) -> String {
        let index = usize::try_from(count).ok().and_then(|count| count.checked_sub(1));
        let printed = index.and_then(|index| match self {
            Self::Arabic => None,
            Self::Letter => ALPHABETS[0].chars().nth(index).map(String::from),
            Self::Roman => ROMAN.get(index).map(|&printed| printed.to_owned()),
        });
        printed.unwrap_or_else(|| count.to_string())
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Number {
    pub numeral: Numeral,
    pub value: usize,
}

impl Number {
    /// `i`, `v` and `x` are taken for Roman. [`Self::as_letter`] gives their other meaning.
    pub(super) fn parse(text: &str) -> Option<Self> {
        let text = text.to_lowercase();
        let only = text.parse::<char>().ok();
        let place =
            |signs: &str| only.and_then(|only| signs.chars().position(|sign| sign == only)).map(|index| index + 1);
        let (numeral, value) = match text.parse::<usize>().ok().or_else(|| place(CHINESE)) {
            Some(value) => (Numeral::Arabic, value),
            None => match ROMAN.iter().position(|roman| *roman == text) {
                Some(index) => (Numeral::Roman, index + 1),
                None => (Numeral::Letter, ALPHABETS.into_iter().find_map(place)?),
            },
        };
        (value < 1000).then_some(Self { numeral, value })
    }

    pub(super) fn as_letter(self) -> Self {
        let value = match (self.numeral, self.value) {
            (Numeral::Roman, 1) => 9,
            (Numeral::Roman, 5) => 22,
            (Numeral::Roman, 10) => 24,
            _ => return self,
        };
        Self { numeral: Numeral::Letter, value }
    }
}

/// A task's number on the sheet, such as `2b` or `3.1a-ii`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Label(pub Vec<Number>);

impl Label {
    /// The numbers that a name begins with, perhaps after a word for a task: `02-dyck` is 2, and `ex3b-tree` is 3b.
    pub fn at_start_of(name: &str) -> Option<Self> {
        let mut runs = runs(name).peekable();
        runs.next_if(|word| super::is_task_word(word) || ["q", "a", "p", "ex"].contains(&word.to_lowercase().as_str()));
        let numbers: Vec<Number> = runs.map_while(Number::parse).collect();
        numbers.first().is_some_and(|first| first.numeral == Numeral::Arabic).then_some(Self(numbers))
    }

    /// For a text that is nothing but numbers.
    pub fn parse(text: &str) -> Option<Self> {
        runs(text).map(Number::parse).collect::<Option<Vec<_>>>().filter(|numbers| !numbers.is_empty()).map(Self)
    }

    pub fn is_all_of(&self, name: &str) -> bool {
        Self::parse(name).as_ref() == Some(self)
    }
}

impl std::fmt::Display for Label {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        for (index, number) in self.0.iter().enumerate() {
            let follows_digits = index > 0 && self.0[index - 1].numeral == Numeral::Arabic;
            let separator = if index == 0 || follows_digits && number.numeral == Numeral::Letter { "" } else { "." };
            write!(out, "{separator}{}", number.numeral.print(number.value as i64))?;
        }
        Ok(())
    }
}

/// The run of digits or of letters that a text begins with, and the rest.
pub(super) fn split_run(text: &str) -> (&str, &str) {
    let is_digits = text.starts_with(|c: char| c.is_ascii_digit());
    let goes_on = |c: char| if is_digits { c.is_ascii_digit() } else { c.is_alphabetic() };
    text.halves(text.find(|c| !goes_on(c)).unwrap_or(text.len()))
}

fn runs(mut text: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let run;
        (run, text) = split_run(text.trim_start_matches(|c: char| !c.is_ascii_digit() && !c.is_alphabetic()));
        Some(run).filter(|run| !run.is_empty())
    })
}
