//! A message, worded in every language at once, so that only the output needs to know which is wanted.

use std::fmt::{self, Display};

/// A human language. "Language" is taken: it means a set of words here.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Deserialize, schemars::JsonSchema, clap::ValueEnum)]
pub(crate) enum Tongue {
    /// English
    #[default]
    #[serde(rename = "en")]
    #[value(name = "en")]
    English,
    /// German
    #[serde(rename = "de")]
    #[value(name = "de")]
    German,
}

/// What happened, and perhaps what to do about it. It displays in English.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Message {
    /// The entry's name, which tells messages apart whatever their arguments.
    pub key: &'static str,
    wordings: Box<[(String, Option<String>); 2]>,
}

impl Message {
    /// `word` gives the text and the help.
    pub(super) fn new(key: &'static str, word: impl Fn(Tongue) -> (String, Option<String>)) -> Self {
        Self { key, wordings: Box::new([Tongue::English, Tongue::German].map(word)) }
    }

    /// Text that is put together from other messages and from users' text.
    pub fn composed(word: impl Fn(Tongue) -> String) -> Self {
        Self::new("composed", |tongue| (word(tongue), None))
    }

    pub fn joined<P: Phrase>(parts: impl IntoIterator<Item = P>, separator: &str) -> Self {
        let parts: Vec<P> = parts.into_iter().collect();
        Self::composed(|tongue| parts.iter().map(|part| part.said_in(tongue)).collect::<Vec<_>>().join(separator))
    }

    pub fn text(&self, tongue: Tongue) -> &str {
        &self.wordings[tongue as usize].0
    }

    pub fn help(&self, tongue: Tongue) -> Option<&str> {
        self.wordings[tongue as usize].1.as_deref()
    }

    pub fn with_help(self, help: impl Into<Option<Message>>) -> Self {
        let Some(help) = help.into() else { return self };
        Self::new(self.key, |tongue| (self.text(tongue).to_owned(), Some(help.said_in(tongue))))
    }

    /// Two messages as one paragraph.
    pub fn and(self, next: impl Into<Option<Message>>) -> Self {
        let Some(next) = next.into() else { return self };
        Self { key: self.key, ..Self::joined([self, next], " ") }
    }
}

impl Display for Message {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.said_in(Tongue::English))
    }
}

/// What can stand in a message.
pub(crate) trait Phrase {
    fn said_in(&self, tongue: Tongue) -> String;
}

impl Phrase for Message {
    fn said_in(&self, tongue: Tongue) -> String {
        std::iter::once(self.text(tongue)).chain(self.help(tongue)).collect::<Vec<_>>().join("; ")
    }
}

impl<P: Phrase + ?Sized> Phrase for &P {
    fn said_in(&self, tongue: Tongue) -> String {
        P::said_in(self, tongue)
    }
}

macro_rules! the_same_in_every_tongue {
    ($($type:ty),*) => {$(
        impl Phrase for $type {
            fn said_in(&self, _: Tongue) -> String {
                self.to_string()
            }
        }
    )*};
}

the_same_in_every_tongue!(str, String, usize, u64, fmt::Arguments<'_>, std::path::Display<'_>);
the_same_in_every_tongue!(std::io::Error, zip::result::ZipError, rayon::ThreadPoolBuildError);
