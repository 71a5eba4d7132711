//! `cfgrade check`.

use std::path::{Path, PathBuf};

use rayon::prelude::*;

use super::{Finished, terminal};
use crate::grading::authoring::check::{self, Review};
use crate::grading::exercise::exercise_files;
use crate::report::text::Tone;
use crate::{Error, wording as say};

#[derive(clap::Args)]
pub(super) struct Check {
    /// An exercise file, or a folder of them
    exercises: PathBuf,
    /// Print the findings as JSON
    #[arg(long)]
    json: bool,
    /// The seed for random choices, such as the words and the changes to the target that are tried
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,
}

impl Check {
    pub fn run(&self) -> Finished {
        if self.exercises != Path::new("-") {
            self.exercises.metadata().map_err(Error::reading(&self.exercises))?;
        }
        let files = exercise_files(&self.exercises)?;
        let reviews: Vec<Review> = crate::grading::on_threads(None, || {
            Ok(files.par_iter().flat_map(|file| check::reviews(file, self.seed)).collect())
        })?;
        let faulty = reviews.iter().filter(|review| !review.sound).count();
        if self.json {
            terminal::print_json(&serde_json::json!({ "sound": faulty == 0, "exercises": reviews }))?;
        } else {
            let warnings = reviews.iter().map(|review| review.warnings.len()).sum::<usize>();
            let closing = (Tone::Plain, say::checked(say::exercises(reviews.len()), faulty, warnings).to_string());
            terminal::print_in_colour(reviews.iter().flat_map(lines).chain([closing]).collect())?;
        }
        Ok((faulty == 0).into())
    }
}

fn lines(review: &Review) -> impl Iterator<Item = (Tone, String)> {
    let name = review.part.as_ref().map_or(review.file.clone(), |part| format!("{} ({part})", review.file));
    let heading = if review.sound { (Tone::Good, format!("✓ {name}")) } else { (Tone::Bad, format!("✗ {name}")) };
    let findings = review.findings.iter().map(|finding| format!("  {finding}"));
    let remarks = review.faults.iter().chain(&review.warnings).map(|remark| format!("\n{remark}"));
    std::iter::once(heading).chain(findings.chain(remarks).chain([String::new()]).map(|line| (Tone::Plain, line)))
}
