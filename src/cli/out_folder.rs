//! The folder that `grade`, `review` and `sheet --roster` write into.
//!
//! A manifest lists the files that earlier runs wrote, and no others are ever replaced or removed.
//! Each file is written in full beside its place, then renamed, so none is ever half-written.

use std::fs;
use std::io::{self, BufWriter, Write};
use std::path::{Component, Path, PathBuf};

use rayon::prelude::*;

use super::replacing::{is_held, replace};
use crate::base::OrderedSet;
use crate::grading::submission::Marks;
use crate::reading::files::MANIFEST;
use crate::report::Artifact;
use crate::{Error, wording as say};

const STAGING_PREFIX: &str = ".cfgrade-staging-";

pub(super) struct OutFolder {
    root: PathBuf,
    paths: OrderedSet<String>,
    earlier: OrderedSet<String>,
}

impl OutFolder {
    /// Makes sure, before the work starts, that these paths can be written.
    pub fn claim(root: &Path, paths: Vec<String>) -> Result<Self, Error> {
        fs::create_dir_all(root).map_err(Error::writing(root))?;
        let manifest = fs::read_to_string(root.join(MANIFEST)).unwrap_or_default();
        // A student's repository may bring a manifest and links of its own.
        let is_inside = |path: &&str| {
            let mut folders = Path::new(path).ancestors().skip(1).filter(|folder| *folder != Path::new(""));
            Path::new(path).components().all(|part| matches!(part, Component::Normal(_)))
                && !folders.any(|folder| root.join(folder).is_symlink())
        };
        let earlier: OrderedSet<String> = manifest.lines().filter(is_inside).map(str::to_owned).collect();
        // Windows and macOS take `ada.html` for `Ada.html`, which an earlier run may have written.
        let is_earlier = |path: &String| {
            let real = |path: &String| root.join(path).canonicalize().ok();
            let is_same = |other: &String| other.to_lowercase() == path.to_lowercase() && real(other) == real(path);
            earlier.contains(path) || earlier.iter().any(is_same)
        };
        for path in &paths {
            let place = root.join(path);
            let folder = place.parent().filter(|&folder| folder != root && (folder.is_symlink() || folder.is_file()));
            let is_foreign = place.symlink_metadata().is_ok_and(|found| !found.is_file() || !is_earlier(path));
            if let Some(obstacle) = folder.or(is_foreign.then_some(&place)) {
                return Err(Error::about(obstacle, say::not_ours()));
            } else if is_held(&place) {
                return Err(Error::about(&place, say::held_open()));
            }
        }
        let folder = Self { root: root.to_owned(), paths: paths.into_iter().collect(), earlier };
        folder.remove_stale_staging();
        folder.staging().map(|_| folder)
    }

    fn staging(&self) -> Result<tempfile::TempDir, Error> {
        tempfile::Builder::new().prefix(STAGING_PREFIX).tempdir_in(&self.root).map_err(Error::writing(&self.root))
    }

    /// What a killed run left behind.
    fn remove_stale_staging(&self) {
        for entry in fs::read_dir(&self.root).into_iter().flatten().flatten() {
            if entry.file_name().to_string_lossy().starts_with(STAGING_PREFIX) {
                let _ = fs::remove_dir_all(entry.path());
            }
        }
    }

    /// `artifacts` are in the order of the claimed paths.
    pub fn write(&self, artifacts: &[Artifact], class: &[Marks]) -> Result<(), Error> {
        let staging = self.staging()?;
        let staged = |index: usize| staging.path().join(index.to_string());
        artifacts.par_iter().enumerate().try_for_each(|(index, artifact)| {
            write_file(&staged(index), artifact, class).map_err(Error::writing(&self.root.join(&self.paths[index])))
        })?;

        // The manifest goes first, so that a run killed among the renames still owns all its files.
        self.write_manifest(staging.path(), self.earlier.union(&self.paths))?;
        // These go before the renames, since a new name may differ from one of them in case alone.
        for stale in self.earlier.difference(&self.paths) {
            let _ = fs::remove_file(self.root.join(stale));
        }
        for (index, path) in self.paths.iter().enumerate() {
            let place = self.root.join(path);
            place
                .parent()
                .map_or(Ok(()), fs::create_dir_all)
                .and_then(|()| replace(&staged(index), &place))
                .map_err(Error::writing(&place))?;
        }
        self.write_manifest(staging.path(), self.paths.iter())
    }

    /// Writes a file that is the user's from then on, and so is not in the manifest.
    pub fn hand_over(&self, artifact: &Artifact, class: &[Marks]) -> Result<(), Error> {
        let (staging, place) = (self.staging()?, self.root.join(&artifact.path));
        let staged = staging.path().join("file");
        write_file(&staged, artifact, class).and_then(|()| replace(&staged, &place)).map_err(Error::writing(&place))
    }

    fn write_manifest<'a>(&self, staging: &Path, paths: impl Iterator<Item = &'a String>) -> Result<(), Error> {
        let (staged, place) = (staging.join(MANIFEST), self.root.join(MANIFEST));
        let text: String = paths.map(|path| format!("{path}\n")).collect();
        fs::write(&staged, text).and_then(|()| replace(&staged, &place)).map_err(Error::writing(&place))
    }
}

fn write_file(path: &Path, artifact: &Artifact, class: &[Marks]) -> io::Result<()> {
    let mut file = BufWriter::new(fs::File::create(path)?);
    (artifact.render)(class, &mut file)?;
    file.flush()
}
