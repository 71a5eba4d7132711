//! Why a job could not be done.

use std::fmt;
use std::ops::Range;
use std::path::{Path, PathBuf};

use crate::reading::notation::{Diagnostic, Passage, render_all};
use crate::wording::{self as say, Message, Tongue};

/// One or more faults in the input that stop a job. It displays as the file, the place, the cause and the cure of each.
///
/// A faulty answer is no error: it is an [`Outcome`](crate::Outcome).
#[derive(Clone, Debug)]
pub struct Error {
    kind: ErrorKind,
    faults: Vec<Fault>,
    rendered: String,
}

/// What went wrong, broadly.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// A file could not be opened, read or written.
    Io,
    /// A file or text has a fault, or is past a limit.
    Invalid,
    /// The input is sound, but what was asked cannot be done with it, or would take too much work.
    Impossible,
}

/// One cause of an [`Error`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Fault {
    /// The file, if it is about one.
    pub file: Option<PathBuf>,
    /// The bytes at fault, in the text once it is UTF-8 with `\n` for line ends and without markup.
    pub span: Option<Range<usize>>,
    /// The line of that text on which the span begins, from 1.
    pub line: Option<usize>,
    /// The cause, in English.
    pub message: String,
    /// The cure, if one is known.
    pub help: Option<String>,
    worded: Message,
}

impl Fault {
    fn new(message: &Message) -> Self {
        let help = message.help(Tongue::English).map(str::to_owned);
        let (worded, message) = (message.without_help(), message.text(Tongue::English).to_owned());
        Self { file: None, span: None, line: None, message, help, worded }
    }
}

impl Error {
    /// That of the first fault.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// There is at least one.
    pub fn faults(&self) -> &[Fault] {
        &self.faults
    }

    /// That of the first fault, in every tongue.
    pub(crate) fn cause(&self) -> Message {
        self.faults[0].worded.clone()
    }

    /// Diagnostics whose spans point into `passage`.
    pub(crate) fn within(file: &Path, passage: &Passage, diagnostics: &[Diagnostic]) -> Self {
        let fault = |Diagnostic { message, span, .. }: &Diagnostic| Fault {
            file: Some(file.to_owned()),
            span: span.map(|span| span.start..span.end),
            line: span.map(|span| span.line(&passage.text)),
            ..Fault::new(message)
        };
        Self {
            kind: ErrorKind::Invalid,
            faults: diagnostics.iter().map(fault).collect(),
            rendered: render_all(diagnostics, &file.display().to_string(), passage).to_string(),
        }
    }

    pub(crate) fn about(file: &Path, message: impl Into<Message>) -> Self {
        Self::within(file, &Passage::verbatim(""), &[Diagnostic::error(message.into(), None)])
    }

    pub(crate) fn reading(file: &Path) -> impl FnOnce(std::io::Error) -> Self {
        move |cause| Self { kind: ErrorKind::Io, ..Self::about(file, say::cannot_read(cause)) }
    }

    pub(crate) fn writing(file: &Path) -> impl FnOnce(std::io::Error) -> Self {
        move |cause| Self { kind: ErrorKind::Io, ..Self::about(file, say::cannot_write(cause)) }
    }

    /// All values, or all errors as one.
    pub(crate) fn gather<T>(results: impl IntoIterator<Item = Result<T, Self>>) -> Result<Vec<T>, Self> {
        let (mut values, mut errors) = (Vec::new(), Vec::new());
        for result in results {
            match result {
                Ok(value) => values.push(value),
                Err(error) => errors.push(error),
            }
        }
        let joined = errors.into_iter().reduce(|mut all, next| {
            all.faults.extend(next.faults);
            all.rendered.extend(["\n\n", &next.rendered]);
            all
        });
        joined.map_or(Ok(values), Err)
    }
}

impl From<Message> for Error {
    fn from(message: Message) -> Self {
        Self { kind: ErrorKind::Impossible, faults: vec![Fault::new(&message)], rendered: format!("error: {message}") }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.rendered)
    }
}

impl std::error::Error for Error {}
