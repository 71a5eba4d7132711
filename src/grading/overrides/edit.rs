//! Changes rows of an overrides file, and leaves all else in it as it is.

use std::io::{ErrorKind, Write};
use std::path::{Path, PathBuf};

use rustc_hash::FxHashMap;

use super::names::{Directory, Precision};
use super::{COLUMNS, Case, Overrides, Wish};
use crate::Error;
use crate::grading::submission::{Marks, Sheet};
use crate::reading::files::{Spreadsheet, guarded, read_limited};
use crate::wording::{self as say, code};

const NEW_FILE: &str = "\u{FEFF}student,exercise,points,comment,transcript,answer\n";

/// An overrides file as it was at one moment.
pub(crate) struct Snapshot {
    path: PathBuf,
    /// Empty if there was no file.
    bytes: Vec<u8>,
    table: Spreadsheet,
    pub overrides: Overrides,
    /// For each case, the row that is about it alone, as an index into the overrides.
    own_rows: FxHashMap<Case, usize>,
}

fn content(path: &Path) -> Result<Vec<u8>, Error> {
    match read_limited(path) {
        Err(cause) if cause.kind() == ErrorKind::NotFound => Ok(Vec::new()),
        read => read.map_err(Error::reading(path)),
    }
}

impl Snapshot {
    pub fn take(path: &Path, sheet: &Sheet, class: &[Marks]) -> Result<Self, Error> {
        Self::of(path, content(path)?, sheet, class)
    }

    fn of(path: &Path, bytes: Vec<u8>, sheet: &Sheet, class: &[Marks]) -> Result<Self, Error> {
        let table = Spreadsheet::of(path, if bytes.is_empty() { NEW_FILE.as_bytes() } else { &bytes })?;
        let (overrides, directory) = (Overrides::read(&table, sheet)?, Directory::new(class));
        let mut rows = Vec::from_iter(overrides.0.iter().enumerate().filter_map(|(index, it)| {
            let (precision, students) = directory.find(&it.student).ok().filter(|found| found.0 != Precision::Team)?;
            Some(((!it.wish.is_blank(), precision), Case { student: students[0], exercise: it.exercise }, index))
        }));
        rows.sort_by_key(|row| row.0);
        let own_rows = rows.into_iter().map(|row| (row.1, row.2)).collect();
        Ok(Self { path: path.to_owned(), bytes, table, overrides, own_rows })
    }

    pub fn is_current(&self) -> Result<bool, Error> {
        Ok(content(&self.path)? == self.bytes)
    }

    /// What the case's own row says.
    pub fn wish(&self, case: Case) -> Wish {
        self.own_rows.get(&case).map(|&index| self.overrides.0[index].wish.clone()).unwrap_or_default()
    }

    /// Returns once the changes are on the disk. It fails if the file is no longer as it was.
    pub fn save(&self, changes: &[(Case, Wish)], sheet: &Sheet, class: &[Marks]) -> Result<Self, Error> {
        let (mut draft, header) = (self.table.draft(), self.table.header(&["student"]).unwrap_or(0));
        let [student, exercise, points, comment, transcript, answer] = COLUMNS
            .map(|name| self.table.rows[header].column(&[name]).unwrap_or_else(|| draft.add_column(header, name)));
        for (case, wish) in changes {
            let row = self.own_rows.get(case).map(|&index| self.overrides.0[index].row).unwrap_or_else(|| {
                let row = draft.add_row(header);
                draft.set(row, student, &guarded(&class[case.student].student));
                draft.set(row, exercise, &guarded(&sheet.graders[case.exercise].exercise.id));
                row
            });
            draft.set(row, points, &wish.points.map(|points| points.to_string()).unwrap_or_default());
            for (column, text) in [(comment, &wish.comment), (transcript, &wish.transcript), (answer, &wish.answer)] {
                draft.set(row, column, &guarded(text));
            }
        }
        let saved = Self::of(&self.path, draft.bytes(), sheet, class)?;
        if let Some((case, _)) = changes.iter().find(|change| !saved.own_rows.contains_key(&change.0)) {
            return Err(Error::about(&self.path, say::cannot_be_named(code(&class[case.student].student))));
        }
        self.replace_by(&saved.bytes).map(|()| saved)
    }

    fn replace_by(&self, bytes: &[u8]) -> Result<(), Error> {
        // A link stays one.
        let place = self
            .path
            .canonicalize()
            .or_else(|_| std::path::absolute(&self.path))
            .map_err(Error::writing(&self.path))?;
        let folder = place.parent().unwrap_or(&place);
        let stage = || {
            let mut staged = tempfile::Builder::new().prefix(".cfgrade-overrides-").tempfile_in(folder)?;
            staged.write_all(bytes)?;
            place.metadata().map_or(Ok(()), |old| staged.as_file().set_permissions(old.permissions()))?;
            staged.as_file().sync_all().map(|()| staged)
        };
        let staged = stage().map_err(Error::writing(&self.path))?;
        if !self.is_current()? {
            return Err(Error::about(&self.path, say::changed_meanwhile()));
        }
        staged.persist(&place).map_err(|failed| Error::about(&self.path, say::cannot_replace(failed.error)))?;
        // Not every system can flush a folder.
        let _ = std::fs::File::open(folder).and_then(|folder| folder.sync_all());
        Ok(())
    }
}
