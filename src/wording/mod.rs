//! Everything that cfgrade says to people, in one place.
//!
//! Each entry of a catalogue becomes a function from its arguments to a [`Message`]. Other modules
//! import this one as `say`.

mod commands;
mod exercises;
mod grading;
mod reading;

pub(crate) use commands::*;
pub(crate) use exercises::*;
pub(crate) use grading::*;
pub(crate) use reading::*;

use std::fmt::{self, Display};

/// What happened, and perhaps what to do about it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Message {
    /// The entry's name, which tells messages apart whatever their arguments.
    pub key: &'static str,
    pub text: String,
    pub help: Option<String>,
}

impl Message {
    pub fn with_help(self, help: impl Into<Option<Message>>) -> Self {
        Self { help: help.into().map(|help| help.text).or(self.help), ..self }
    }

    /// Two messages as one paragraph.
    pub fn and(self, next: impl Into<Option<Message>>) -> Self {
        match next.into() {
            Some(next) => Self { text: format!("{} {next}", self.text), ..self },
            None => self,
        }
    }
}

impl Display for Message {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.text)?;
        self.help.iter().try_for_each(|help| write!(formatter, "; {help}"))
    }
}

macro_rules! catalogue {
    ($($key:ident($($argument:ident),*) => $text:literal $(, help: $help:literal)?;)*) => {$(
        pub(crate) fn $key($($argument: impl std::fmt::Display),*) -> $crate::wording::Message {
            $crate::wording::Message {
                key: stringify!($key),
                text: format!($text),
                help: None$(.or(Some(format!($help))))?,
            }
        }
    )*};
}
use catalogue;

/// A user's text in backticks, cut short if it is long.
pub(crate) fn code(text: impl Display) -> String {
    const LONGEST: usize = 160;
    let text = text.to_string();
    match text.char_indices().nth(LONGEST) {
        Some((end, _)) => format!("`{}…`", &text[..end]),
        None => format!("`{text}`"),
    }
}

/// Items in backticks, with commas; the first few of a long list.
pub(crate) fn codes<T: Display>(items: impl IntoIterator<Item = T>) -> String {
    const MOST: usize = 24;
    let mut items = items.into_iter();
    let mut shown: Vec<String> = items.by_ref().take(MOST).map(code).collect();
    shown.extend(items.next().map(|_| "…".to_owned()));
    shown.join(", ")
}

/// `1 rule`, `2 rules`.
pub(crate) fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}
