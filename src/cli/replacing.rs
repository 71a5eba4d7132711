//! Putting a file in its place. Windows refuses that while another program has the old one open, as Excel does.

use std::path::Path;
use std::time::Duration;
use std::{fs, io, thread};

use crate::{Error, wording as say};

/// Virus scanners and search indexers let go of a file within moments.
fn patiently(attempt: impl Fn() -> io::Result<()>) -> io::Result<()> {
    let retries = if cfg!(windows) { 10 } else { 0 };
    for _ in 0..retries {
        if attempt().is_ok() {
            return Ok(());
        }
        thread::sleep(Duration::from_millis(100));
    }
    attempt()
}

pub(super) fn replace(staged: &Path, place: &Path) -> io::Result<()> {
    patiently(|| fs::rename(staged, place))
}

/// Whether another program keeps this file from being replaced.
#[cfg(windows)]
pub(super) fn is_held(place: &Path) -> bool {
    use std::os::windows::fs::OpenOptionsExt;
    const DELETE_ACCESS: u32 = 0x0001_0000;
    const SHARING_VIOLATION: i32 = 32;
    let open = || match fs::File::options().access_mode(DELETE_ACCESS).open(place) {
        Err(cause) if cause.raw_os_error() == Some(SHARING_VIOLATION) => Err(cause),
        _ => Ok(()),
    };
    patiently(open).is_err()
}

#[cfg(not(windows))]
pub(super) fn is_held(_: &Path) -> bool {
    false
}

/// Writes a file that is not there yet, whole or not at all.
pub(super) fn write_new(place: &Path, content: &str) -> Result<(), Error> {
    if place.symlink_metadata().is_ok() {
        return Err(Error::about(place, say::already_there()));
    }
    let folder = place.parent().filter(|folder| *folder != Path::new("")).unwrap_or(Path::new("."));
    let written = fs::create_dir_all(folder).and_then(|()| {
        // A file made within a temporary folder gets the usual permissions.
        let staging = tempfile::Builder::new().prefix(".cfgrade-").tempdir_in(folder)?;
        let staged = staging.path().join("file");
        fs::write(&staged, content).and_then(|()| replace(&staged, place))
    });
    written.map_err(Error::writing(place))
}
