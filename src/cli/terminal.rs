//! Printing. Users' text never reaches the terminal as control characters.

use std::fmt::Display;
use std::io::{ErrorKind, Write};
use std::path::Path;

use crate::Error;
use crate::report::visible;

/// Prints a line or several. A reader that has left, as `head` does, is no error.
pub(super) fn print(text: impl Display) -> Result<(), Error> {
    match writeln!(std::io::stdout().lock(), "{}", visible(text.to_string().trim_end_matches('\n'))) {
        Err(cause) if cause.kind() != ErrorKind::BrokenPipe => Err(Error::writing(Path::new("standard output"))(cause)),
        _ => Ok(()),
    }
}

pub(super) fn print_json(value: &impl serde::Serialize) -> Result<(), Error> {
    print(serde_json::to_string_pretty(value).expect("our types have text keys only"))
}

pub(super) fn warn(text: impl Display) {
    // There is nowhere left to report a failure to.
    let _ = writeln!(std::io::stderr().lock(), "{}", visible(&text.to_string()));
}
