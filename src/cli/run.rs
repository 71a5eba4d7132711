//! One run over a class, from its arguments to its folder of results. `grade` and `review` share it.

use std::num::NonZeroU16;
use std::path::PathBuf;

use indicatif::{ProgressBar, ProgressStyle};

use super::exercises::GradingFlags;
use super::out_folder::OutFolder;
use super::replacing::is_held;
use crate::base::Digest;
use crate::grading::exercise::exercise_files;
use crate::grading::overrides::Overrides;
use crate::grading::submission::{Marks, Sheet};
use crate::grading::variants::{StudentId, attribution};
use crate::lms::autograders::Autograder;
use crate::lms::{Class, Layout, List, Upload, Wishes};
use crate::report::json::EarlierRun;
use crate::report::{Artifact, Site};
use crate::wording::{self as say, Message};
use crate::{Error, report};

const OVERRIDES: &str = "overrides.csv";

#[derive(clap::Args)]
pub(super) struct Arguments {
    /// An exercise file, or a folder of them
    exercises: PathBuf,
    /// A download from Moodle, Canvas or ILIAS, or a folder with a folder or file per student, zipped or not; or the responses to a Moodle quiz
    submissions: PathBuf,
    /// The folder for the results
    #[arg(long, value_name = "DIR")]
    pub out: PathBuf,
    /// How the submissions are arranged [default: detected from their names]
    #[arg(long, conflicts_with = "single")]
    layout: Option<Layout>,
    /// Moodle's grading worksheet, to be filled in
    #[arg(long, value_name = "FILE", conflicts_with_all = ["single", "roster"])]
    worksheet: Option<PathBuf>,
    /// A CSV list of the class, such as an export of Canvas's gradebook; students who handed in nothing get the verdict `absent`
    #[arg(long, value_name = "FILE", conflicts_with = "single")]
    roster: Option<PathBuf>,
    /// The column of Canvas's gradebook, by its title or number
    #[arg(long, value_name = "TITLE", conflicts_with = "single")]
    assignment: Option<String>,
    /// Also replace marks and comments that a person has entered in the LMS
    #[arg(long, conflicts_with = "single")]
    overwrite: bool,
    /// Marks and comments that replace cfgrade's [default: DIR/overrides.csv, except with --single]
    #[arg(long, value_name = "FILE")]
    pub overrides: Option<PathBuf>,
    /// SUBMISSIONS is one student's folder
    #[arg(long)]
    pub single: bool,
    /// The id of that one student, for exercises that vary [default: the folder's name]
    #[arg(long, value_name = "ID", requires = "single")]
    student: Option<StudentId>,
    /// Also write the results of that one student for this system
    #[arg(long, value_name = "SYSTEM", requires = "single")]
    pub format: Option<Autograder>,
    /// Exit with status 1 unless every answer is correct
    #[arg(long)]
    pub strict: bool,
    /// The number of threads [default: one per core]
    #[arg(long, value_name = "N")]
    pub jobs: Option<NonZeroU16>,
    /// The desk starts a file of overrides that is not there yet.
    #[arg(skip)]
    pub may_create_overrides: bool,
    #[command(flatten)]
    grading: GradingFlags,
}

pub(super) struct Run {
    pub arguments: Arguments,
    pub sheet: Sheet,
    pub upload: Upload,
    site: Site,
    /// Of the worksheet or roster, as it was read.
    list: Option<Digest>,
}

/// The end of VPL's scale.
pub(super) fn top_grade() -> Option<f64> {
    std::env::var("VPL_GRADEMAX").ok().and_then(|grade| grade.trim().parse().ok())
}

impl Arguments {
    fn list(&self) -> Option<&PathBuf> {
        self.worksheet.as_ref().or(self.roster.as_ref())
    }

    fn list_digest(&self) -> Option<Digest> {
        self.list().filter(|path| path.is_file()).and_then(|path| std::fs::read(path).ok()).map(Digest::of)
    }

    fn class(&self, exercise_files: &[PathBuf], sheet: &Sheet) -> Result<Class, Error> {
        let lists = [&self.worksheet, &self.roster, &self.overrides].into_iter().flatten();
        let own = exercise_files.iter().chain([&self.exercises, &self.out]).chain(lists);
        let own: Vec<PathBuf> = own.filter_map(|path| path.canonicalize().ok()).collect();
        if self.single {
            return Class::single(&self.submissions, &own, self.student.clone());
        }
        let list = self.worksheet.as_deref().map(List::worksheet).or_else(|| self.roster.as_deref().map(List::any));
        Class::open(&self.submissions, &own, self.layout, list.transpose()?, sheet)
    }
}

impl Run {
    /// Finds all faults that can be found before the work starts.
    pub fn prepare(arguments: Arguments) -> Result<Self, Error> {
        let files = exercise_files(&arguments.exercises)?;
        let sheet = Sheet::new(arguments.grading.load_all(&files)?);
        let (list, class) = (arguments.list_digest(), arguments.class(&files, &sheet)?);
        let site = Site::new(&sheet.graders, class.people());
        let exercises = arguments.exercises.canonicalize().unwrap_or_default();
        let title = exercises.file_stem().unwrap_or_default().to_string_lossy();
        let wishes = Wishes {
            assignment: arguments.assignment.as_deref(),
            sheet: (&title, sheet.graders.iter().map(|grader| grader.exercise.points).sum()),
            overwrite: arguments.overwrite,
            out: &arguments.out,
        };
        let run = Self { upload: Upload::new(class, wishes)?, arguments, sheet, site, list };
        run.overrides()?;
        run.claim(&run.artifacts())?;
        Ok(run)
    }

    pub fn overrides_file(&self) -> PathBuf {
        self.arguments.overrides.clone().unwrap_or(self.arguments.out.join(OVERRIDES))
    }

    fn overrides(&self) -> Result<Overrides, Error> {
        let (Arguments { overrides, single, may_create_overrides, .. }, file) =
            (&self.arguments, self.overrides_file());
        let is_required = overrides.is_some() && !may_create_overrides;
        // In a student's own repository, a file that merely lies around must not set marks.
        let is_trusted = overrides.is_some() || !single;
        match is_required || is_trusted && file.exists() {
            true => Overrides::open(&file, &self.sheet),
            false => Ok(Overrides::default()),
        }
    }

    fn artifacts(&self) -> Vec<Artifact<'_>> {
        let mut artifacts = report::artifacts(&self.site);
        artifacts.extend(self.upload.artifacts(&self.site));
        artifacts.extend(self.arguments.format.and_then(|format| format.artifact(top_grade())));
        artifacts
    }

    fn claim(&self, artifacts: &[Artifact]) -> Result<OutFolder, Error> {
        OutFolder::claim(&self.arguments.out, artifacts.iter().map(|artifact| artifact.path.clone()).collect())
    }

    /// The marks before any override.
    pub fn grade(&self) -> Vec<Marks> {
        let progress = ProgressBar::new(self.upload.class.submissions.len() as u64);
        progress.set_style(
            ProgressStyle::with_template("{wide_bar} {pos}/{len} students, {eta} left").expect("the template is valid"),
        );
        let marks = self.upload.class.grade(&self.sheet, || progress.inc(1));
        progress.finish_and_clear();
        marks
    }

    /// Applies the overrides as they are now, and writes all files. Returns warnings.
    pub fn conclude(&self, marks: &mut [Marks]) -> Result<Vec<Message>, Error> {
        let Self { arguments: Arguments { out, single, submissions, .. }, sheet, upload, .. } = self;
        // A newer list may hold marks that a person has entered.
        if let Some(path) = self.arguments.list().filter(|_| self.arguments.list_digest() != self.list) {
            return Err(Error::about(path, say::list_has_changed()));
        }
        let earlier = EarlierRun::in_folder(out);
        let mut warnings = self.overrides()?.apply(sheet, marks, &earlier.results);
        if *single {
            // A student sees all that such a run writes.
            let results = marks.iter_mut().flat_map(|marks| &mut marks.results);
            results.for_each(|mark| mark.outcome = mark.outcome.for_student());
        }
        let artifacts = self.artifacts();
        let folder = self.claim(&artifacts)?;
        folder.write(&artifacts, marks)?;
        // Read only now, since the instructor may have saved it during the run.
        let starter = out.join(OVERRIDES);
        let is_edited = std::fs::read(&starter).is_ok_and(|bytes| Digest::of(bytes).to_string() != earlier.starter);
        if !single && !is_edited {
            if is_held(&starter) {
                warnings.push(say::labelled(starter.display(), say::starter_held_open()));
            } else {
                folder.hand_over(&Artifact::new(OVERRIDES, report::starter), marks)?;
            }
        }
        let is_one_student = upload.class.people().all(|person| sheet.names_an_exercise(&person.id));
        if !single && upload.class.layout == Layout::Plain && is_one_student {
            warnings.push(say::labelled(submissions.display(), say::looks_like_one_student()));
        }
        warnings.extend(attribution::warnings(marks).into_iter().chain(upload.warnings(marks)));
        Ok(warnings)
    }

    /// Who is in the uploads, and what to do with those.
    pub fn reconciliation(&self, marks: &[Marks]) -> String {
        let instructions = self.upload.instructions().map_or(String::new(), |message| format!("\n{message}"));
        self.upload.reconcile(marks).summary() + &instructions
    }
}
