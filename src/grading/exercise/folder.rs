//! The exercise files of a folder.

use std::path::{Path, PathBuf};

use super::course::is_course_file;
use crate::Error;
use crate::grading::submission::names;
use crate::wording::{self as say, code};

/// The file itself, or the `.toml` files in a folder and below it, sorted by id.
pub(crate) fn exercise_files(path: &Path) -> Result<Vec<PathBuf>, Error> {
    if !path.is_dir() {
        return Ok(vec![path.to_owned()]);
    }
    let (mut files, mut folders) = (Vec::new(), vec![path.to_owned()]);
    while let Some(folder) = folders.pop() {
        for entry in std::fs::read_dir(&folder).map_err(Error::reading(&folder))? {
            let entry = entry.map_err(Error::reading(&folder))?;
            let name = entry.file_name().to_string_lossy().to_lowercase();
            match entry.file_type() {
                _ if name.starts_with('.') || name == "__macosx" => {}
                Ok(kind) if kind.is_dir() => folders.push(entry.path()),
                // Notepad and TextEdit add such an ending, and the system hides it.
                _ if name.ends_with(".toml.txt") || name.ends_with(".toml.rtf") => {
                    if !entry.path().with_extension("").exists() {
                        return Err(Error::about(&entry.path(), say::second_ending()));
                    }
                }
                _ => files.extend(Some(entry.path()).filter(|file| name.ends_with(".toml") && !is_course_file(file))),
            }
        }
    }
    let id = |file: &PathBuf| file.file_stem().unwrap_or_default().to_string_lossy().into_owned();
    files.sort_by_key(|file| (id(file), file.clone()));
    let mut seen = rustc_hash::FxHashMap::default();
    for file in &files {
        if let Some(other) = seen.insert(names::key(&id(file)), file) {
            return Err(Error::about(file, say::clashing_ids(code(other.display()), code(file.display()))));
        }
    }
    if files.is_empty() { Err(Error::about(path, say::no_exercises())) } else { Ok(files) }
}
