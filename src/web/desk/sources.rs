//! Where a desk gets the students' work from, and where it keeps its decisions.

use std::path::{Path, PathBuf};

use crate::Error;
use crate::base::OrderedMap;
use crate::grading::overrides::{Case, Earlier, Snapshot, Wish};
use crate::grading::submission::{Decision, Marks, Sheet};
use crate::reading::files::File;
use crate::wording::Message;

/// What writing the uploads has to say.
#[derive(Default)]
pub(crate) struct Written {
    pub warnings: Vec<Message>,
    pub reconciliation: String,
}

/// The work of a class.
pub(crate) trait Docket: Send + Sync {
    fn files(&self, student: usize) -> Vec<File<'_>>;

    fn has_files(&self, student: usize) -> bool;

    /// Writes the uploads, from the marks before any decision.
    fn write(&self, marks: &[Marks]) -> Result<Written, Error>;
}

pub(crate) struct Change {
    pub case: Case,
    pub wish: Wish,
    /// What the wish comes to.
    pub points: Option<f64>,
}

/// The decisions. Others may change them at any time.
pub(crate) trait Ledger: Send {
    /// Looks again, and tells whether anything has changed.
    fn refresh(&mut self, sheet: &Sheet, marks: &[Marks]) -> Result<bool, Error>;

    fn wish(&self, case: Case) -> Wish;

    fn decisions(&self, marks: &[Marks]) -> OrderedMap<Case, Decision>;

    /// Returns once the changes are on the disk.
    fn save(&mut self, changes: Vec<Change>, sheet: &Sheet, marks: &[Marks]) -> Result<(), Error>;
}

/// The ledger of `cfgrade review`.
pub(crate) struct OverridesFile {
    path: PathBuf,
    file: Snapshot,
    earlier: Vec<Earlier>,
}

impl OverridesFile {
    pub fn open(path: &Path, earlier: Vec<Earlier>, sheet: &Sheet, marks: &[Marks]) -> Result<Self, Error> {
        Ok(Self { path: path.to_owned(), file: Snapshot::take(path, sheet, marks)?, earlier })
    }
}

impl Ledger for OverridesFile {
    fn refresh(&mut self, sheet: &Sheet, marks: &[Marks]) -> Result<bool, Error> {
        let has_changed = !self.file.is_current()?;
        if has_changed {
            self.file = Snapshot::take(&self.path, sheet, marks)?;
        }
        Ok(has_changed)
    }

    fn wish(&self, case: Case) -> Wish {
        self.file.wish(case)
    }

    fn decisions(&self, marks: &[Marks]) -> OrderedMap<Case, Decision> {
        self.file.overrides.decisions(marks, &self.earlier).0
    }

    fn save(&mut self, changes: Vec<Change>, sheet: &Sheet, marks: &[Marks]) -> Result<(), Error> {
        self.file = self.file.save(&Vec::from_iter(changes.into_iter().map(|it| (it.case, it.wish))), sheet, marks)?;
        Ok(())
    }
}
