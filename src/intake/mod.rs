//! From folders and archives to each student's files.
//!
//! Links are never followed out of a student's own folder, and archives are never unpacked to disk,
//! so nobody can hand in the reference or a neighbour's file.

mod files;
mod listing;

pub(crate) use files::File;
pub(crate) use listing::MANIFEST;

use std::io::Read;
use std::path::{Path, PathBuf};

use self::listing::{Entry, Listing};
use crate::Error;
use crate::base::OrderedMap;
use crate::notation::limits;
use crate::wording as say;

/// A file's bytes, or those of standard input for `-`. Of a file past the limit, only enough is read
/// to show that it is.
pub(crate) fn read_limited(path: &Path) -> std::io::Result<Vec<u8>> {
    let source: Box<dyn Read> =
        if path == Path::new("-") { Box::new(std::io::stdin()) } else { Box::new(std::fs::File::open(path)?) };
    let mut bytes = Vec::new();
    source.take(limits::CONTAINER_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

pub(crate) struct Submission {
    pub student: String,
    /// Their paths are within the submission.
    entries: Vec<Entry>,
}

/// Submissions by student, in alphabetical order.
pub(crate) struct Class {
    listing: Listing,
    pub submissions: Vec<Submission>,
}

impl Class {
    /// A folder or archive with a folder or a file per student. `excluded` are paths that belong
    /// to the run itself, should they lie inside.
    pub fn open(path: &Path, excluded: &[PathBuf]) -> Result<Self, Error> {
        let (listing, mut entries) = Listing::open(path, excluded, 1)?;
        if listing.is_archive() {
            strip_outer_folder(&mut entries);
        }
        let mut students: OrderedMap<String, Vec<Entry>> = OrderedMap::default();
        for mut entry in entries {
            let student = match entry.path.split_once('/') {
                Some((folder, inside)) => {
                    let student = folder.to_owned();
                    entry.path = inside.to_owned();
                    student
                }
                None if files::is_boilerplate(&entry.path) => continue,
                None => entry.path.rsplit_once('.').map_or(entry.path.as_str(), |split| split.0).to_owned(),
            };
            students.entry(student).or_default().extend(Some(entry).filter(|entry| !entry.is_folder()));
        }
        if students.is_empty() {
            return Err(Error::about(path, say::no_students()));
        }
        students.sort_keys();
        let submissions = students.into_iter().map(|(student, entries)| Submission { student, entries }).collect();
        Ok(Self { listing, submissions })
    }

    /// One student's folder, archive or file.
    pub fn single(path: &Path, excluded: &[PathBuf]) -> Result<Self, Error> {
        let full = path.canonicalize().map_err(Error::reading(path))?;
        let name =
            |part: Option<&std::ffi::OsStr>| part.map_or("student".into(), |name| name.to_string_lossy().into_owned());
        let (listing, mut entries, student) = if full.is_dir() {
            let (listing, entries) = Listing::open(path, excluded, 0)?;
            (listing, entries, name(full.file_name()))
        } else {
            (Listing::Folder, vec![Entry::on_disk(name(full.file_name()), full.clone())], name(full.file_stem()))
        };
        entries.retain(|entry| !entry.is_folder());
        Ok(Self { listing, submissions: vec![Submission { student, entries }] })
    }

    /// A student's files, with their archives opened.
    pub fn files<'a>(&'a self, submission: &'a Submission) -> Vec<File<'a>> {
        files::of(&self.listing, &submission.entries)
    }
}

/// Zipping a folder puts all of it under that folder's name.
fn strip_outer_folder(entries: &mut Vec<Entry>) {
    let Some((outer, _)) = entries.first().and_then(|entry| entry.path.split_once('/')) else { return };
    let prefix = format!("{outer}/");
    if entries.iter().all(|entry| entry.path.starts_with(&prefix)) {
        entries.iter_mut().for_each(|entry| drop(entry.path.drain(..prefix.len())));
        entries.retain(|entry| !entry.path.is_empty());
    }
}
