//! Printing. Users' text never reaches the terminal as control characters.

use std::fmt::Display;
use std::io::{ErrorKind, IsTerminal, Write};
use std::path::Path;

use anstyle::{AnsiColor, Style};

use crate::Error;
use crate::report::text::Tone;
use crate::report::visible;

/// Prints a line or several. A reader that has left, as `head` does, is no error.
pub(super) fn print(text: impl Display) -> Result<(), Error> {
    printed(writeln!(std::io::stdout().lock(), "{}", visible(text.to_string().trim_end_matches('\n'))))
}

/// Colours reach only a terminal, and none that has `NO_COLOR` set.
pub(super) fn print_in_colour(lines: Vec<(Tone, String)>) -> Result<(), Error> {
    let mut out = anstream::stdout().lock();
    printed(lines.into_iter().try_for_each(|(tone, line)| {
        let style = match tone {
            Tone::Plain => Style::new(),
            Tone::Heading => Style::new().bold(),
            Tone::Good => AnsiColor::Green.on_default().bold(),
            Tone::Bad => AnsiColor::Red.on_default().bold(),
            Tone::Open | Tone::Marked => AnsiColor::Yellow.on_default().bold(),
        };
        writeln!(out, "{style}{}{style:#}", visible(&line))
    }))
}

fn printed(result: std::io::Result<()>) -> Result<(), Error> {
    match result {
        Err(cause) if cause.kind() != ErrorKind::BrokenPipe => Err(Error::writing(Path::new("standard output"))(cause)),
        _ => Ok(()),
    }
}

pub(super) fn print_json(value: &impl serde::Serialize) -> Result<(), Error> {
    print(serde_json::to_string_pretty(value).expect("our types have text keys only"))
}

pub(super) fn warn(text: impl Display) {
    eprint(format_args!("warning: {text}"));
}

pub(super) fn note(text: impl Display) {
    eprint(format_args!("note: {text}"));
}

/// Prints a line or several on standard error.
pub(super) fn eprint(text: impl Display) {
    // There is nowhere left to report a failure to.
    let _ = writeln!(std::io::stderr().lock(), "{}", visible(&text.to_string()));
}

/// Clears the screen, if there is one.
pub(super) fn clear() {
    if std::io::stdout().is_terminal() {
        let _ = write!(anstream::stdout(), "\x1B[2J\x1B[H");
    }
}
