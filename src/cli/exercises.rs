//! The exercise files that a command works on.

use std::path::{Path, PathBuf};

use crate::wording::Tongue;
use crate::{Error, Grader};

#[derive(clap::Args)]
pub(super) struct GradingFlags {
    /// The language of everything that students read [default: each exercise's `lang`, or en]
    #[arg(long)]
    lang: Option<Tongue>,
    /// The seed for random choices: which longer words are tested, and each student's variants
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,
}

impl GradingFlags {
    /// For one answer, for which a full comparison of the target's descriptions would be most of the work.
    pub fn load_quickly(&self, file: &Path) -> Result<Vec<Grader>, Error> {
        Ok(Grader::of_file(file, self.seed)?.into_iter().map(|grader| grader.speaking(self.lang)).collect())
    }

    /// Fails with the faults of all files.
    pub fn load_all(&self, files: &[PathBuf]) -> Result<Vec<Grader>, Error> {
        Ok(Grader::load_all(files, self.seed)?.into_iter().map(|grader| grader.speaking(self.lang)).collect())
    }
}
