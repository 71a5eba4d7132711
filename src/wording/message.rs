//! A message, worded in every language at once, so that only the output needs to know which is wanted.

use std::fmt::{self, Display};

use super::catalogue::{Catalogue, Tongue};

/// What happened, and perhaps what to do about it. It displays in English.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Message {
    /// The entry's name, for tests. No decision may rest on it.
    #[cfg(test)]
    pub key: &'static str,
    wordings: Box<[(String, Option<String>); Tongue::ALL.len()]>,
    is_laid_out: bool,
}

impl Message {
    pub fn of(catalogue: &Catalogue, key: &'static str, arguments: &[(&str, &dyn Phrase)]) -> Self {
        let word = |tongue: Tongue| {
            let said: Vec<(&str, String)> = arguments.iter().map(|it| (it.0, it.1.said_in(tongue))).collect();
            catalogue.say(tongue, key, &said).unwrap_or_else(|| (key.to_owned(), None))
        };
        Self {
            #[cfg(test)]
            key,
            wordings: Box::new(Tongue::ALL.map(word)),
            is_laid_out: arguments.iter().any(|it| it.1.is_laid_out()),
        }
    }

    /// Text that is put together from other messages and from users' text.
    pub fn composed(word: impl Fn(Tongue) -> String) -> Self {
        Self {
            #[cfg(test)]
            key: "composed",
            wordings: Box::new(Tongue::ALL.map(|tongue| (word(tongue), None))),
            is_laid_out: false,
        }
    }

    pub fn joined<P: Phrase>(parts: impl IntoIterator<Item = P>, separator: &str) -> Self {
        let parts: Vec<P> = parts.into_iter().collect();
        let word = |tongue| parts.iter().map(|part| part.said_in(tongue)).collect::<Vec<_>>().join(separator);
        Self { is_laid_out: parts.iter().any(Phrase::is_laid_out), ..Self::composed(word) }
    }

    /// Marks it as text whose columns matter, such as a line with carets below it.
    pub fn laid_out(self) -> Self {
        Self { is_laid_out: true, ..self }
    }

    pub fn text(&self, tongue: Tongue) -> &str {
        &self.wordings[tongue as usize].0
    }

    pub fn help(&self, tongue: Tongue) -> Option<&str> {
        self.wordings[tongue as usize].1.as_deref()
    }

    pub fn with_help(self, help: impl Into<Option<Message>>) -> Self {
        let Some(help) = help.into() else { return self };
        Self {
            wordings: Box::new(Tongue::ALL.map(|tongue| (self.text(tongue).to_owned(), Some(help.said_in(tongue))))),
            ..self
        }
    }

    /// For a reader who is not the one to put it right.
    pub fn without_help(&self) -> Self {
        Self::composed(|tongue| self.text(tongue).to_owned())
    }

    /// Two messages as one paragraph.
    pub fn and(self, next: impl Into<Option<Message>>) -> Self {
        let Some(next) = next.into() else { return self };
        Self::joined([self, next], " ")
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

    fn is_laid_out(&self) -> bool {
        false
    }
}

impl Phrase for Message {
    fn said_in(&self, tongue: Tongue) -> String {
        std::iter::once(self.text(tongue)).chain(self.help(tongue)).collect::<Vec<_>>().join("; ")
    }

    fn is_laid_out(&self) -> bool {
        self.is_laid_out
    }
}

impl<P: Phrase + ?Sized> Phrase for &P {
    fn said_in(&self, tongue: Tongue) -> String {
        P::said_in(self, tongue)
    }

    fn is_laid_out(&self) -> bool {
        P::is_laid_out(self)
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
