//! The marks that runs into one folder have offered for upload. Finding one of them in the LMS shows that it is ours.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use serde::{Deserialize, Serialize};

use crate::report::number;

pub(super) const FILE: &str = ".cfgrade-offered";

/// By the LMS's column, and by the person's id.
#[derive(Clone, Default, Serialize, Deserialize)]
pub(super) struct History(BTreeMap<String, BTreeMap<String, BTreeSet<String>>>);

/// A column that Canvas has made for our upload has its number after our title, so its marks may be kept under either.
fn headers(column: &str) -> [&str; 2] {
    [column, column.rsplit_once(" (").map_or(column, |split| split.0)]
}

impl History {
    /// Without one, every mark passes for a person's, and stays.
    pub fn in_folder(folder: &Path) -> Self {
        std::fs::read(folder.join(FILE)).ok().and_then(|bytes| serde_json::from_slice(&bytes).ok()).unwrap_or_default()
    }

    pub fn has(&self, column: &str, id: &str, mark: f64) -> bool {
        let columns = headers(column);
        columns.iter().filter_map(|column| self.0.get(*column)?.get(id)).any(|marks| marks.contains(&number(mark)))
    }

    /// The LMS has this mark now. Should it have another of ours later, then a person has entered that.
    pub fn see(&mut self, column: &str, id: &str, mark: f64) {
        let is_ours = self.has(column, id, mark);
        for column in headers(column) {
            self.0.get_mut(column).and_then(|people| people.remove(id));
        }
        is_ours.then(|| self.add(column, id, mark));
    }

    pub fn add(&mut self, column: &str, id: &str, mark: f64) {
        self.0.entry(column.to_owned()).or_default().entry(id.to_owned()).or_default().insert(number(mark));
    }
}
