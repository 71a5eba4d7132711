//! `cfgrade grade`.

use std::num::NonZeroU16;
use std::path::{Path, PathBuf};

use indicatif::{ProgressBar, ProgressStyle};
use rayon::prelude::*;

use super::out_folder::OutFolder;
use super::{Finished, Status, terminal};
use crate::grade::submission::{Marks, Sheet, names};
use crate::intake::Class;
use crate::wording::{self as say, code};
use crate::{Error, Grader, report};

#[derive(clap::Args)]
pub(super) struct Grade {
    /// An exercise file, or a folder of them
    exercises: PathBuf,
    /// A folder or zip archive with a folder or file per student
    submissions: PathBuf,
    /// The folder for the results
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    /// SUBMISSIONS is one student's folder
    #[arg(long)]
    single: bool,
    /// The number of threads [default: one per core]
    #[arg(long, value_name = "N")]
    jobs: Option<NonZeroU16>,
    /// Decides which long words are sampled
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,
}

/// A thread that waits for its batches takes on other answers meanwhile, on the same stack.
const STACK_BYTES: usize = 64 << 20;

impl Grade {
    pub fn run(&self) -> Finished {
        let threads = self.jobs.map_or(0, |jobs| usize::from(jobs.get()));
        let pool = rayon::ThreadPoolBuilder::new()
            .num_threads(threads)
            .stack_size(STACK_BYTES)
            .build()
            .map_err(say::no_threads)?;
        pool.install(|| self.grade())
    }

    fn grade(&self) -> Finished {
        let files = exercise_files(&self.exercises)?;
        let sheet =
            Sheet::new(Error::gather(files.par_iter().map(|file| Grader::load(file, self.seed)).collect::<Vec<_>>())?);
        let own: Vec<PathBuf> =
            files.iter().chain([&self.exercises, &self.out]).filter_map(|path| path.canonicalize().ok()).collect();
        let class =
            if self.single { Class::single(&self.submissions, &own) } else { Class::open(&self.submissions, &own) }?;
        let students = || class.submissions.iter().map(|submission| submission.student.as_str());
        if !self.single && students().all(|student| sheet.names_an_exercise(student)) {
            terminal::warn(format_args!("warning: {}: {}", self.submissions.display(), say::looks_like_one_student()));
        }
        let out = OutFolder::claim(&self.out, report::paths(students()))?;

        let progress = ProgressBar::new(class.submissions.len() as u64);
        progress.set_style(
            ProgressStyle::with_template("{wide_bar} {pos}/{len} students, {eta} left").expect("the template is valid"),
        );
        let graded = class
            .submissions
            .par_iter()
            .with_max_len(1)
            .map(|submission| sheet.grade(submission.student.clone(), &class.files(submission)));
        let marks: Vec<Marks> = graded.inspect(|_| progress.inc(1)).collect();
        progress.finish_and_clear();

        out.write(&report::renderers(&marks))?;
        terminal::print(report::text::summary(&marks))?;
        terminal::print(format_args!(
            "\n{}",
            say::graded(say::students(marks.len()), say::exercises(files.len()), self.out.display())
        ))?;
        Ok(Status::Yes)
    }
}

/// The file itself, or the `.toml` files in a folder and below it, sorted by id.
fn exercise_files(path: &Path) -> Result<Vec<PathBuf>, Error> {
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
                _ => files.extend(name.ends_with(".toml").then(|| entry.path())),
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
