//! `cfgrade sheet`.

use std::path::{Path, PathBuf};

use rayon::prelude::*;

use super::exercises::GradingFlags;
use super::out_folder::OutFolder;
use super::replacing::write_new;
use super::{Finished, Status, terminal};
use crate::grading::authoring::solution;
use crate::grading::exercise::exercise_files;
use crate::grading::submission::Person;
use crate::grading::variants::StudentId;
use crate::lms::Roster;
use crate::report::sheet::{self, Entry, Format, Printout};
use crate::report::{self, Artifact};
use crate::wording::{self as say, Phrase, Tongue};
use crate::{Error, Grader};

#[derive(clap::Args)]
pub(super) struct Sheet {
    /// An exercise file, or a folder of them
    exercises: PathBuf,
    /// How to print the sheet
    #[arg(long, default_value = "markdown")]
    format: Format,
    /// Add a worked solution to each exercise
    #[arg(long)]
    solutions: bool,
    /// Print a file for students to fill in and hand in, in LaTeX, Typst or Markdown
    #[arg(long, conflicts_with = "solutions")]
    template: bool,
    /// The heading of the sheet
    #[arg(long, value_name = "TEXT")]
    title: Option<String>,
    /// Print this student's variants of the exercises that vary
    #[arg(long, value_name = "ID")]
    student: Option<String>,
    /// Print a sheet for everyone on a CSV list, such as Moodle's grading worksheet; grade with the same list
    #[arg(long, value_name = "FILE", conflicts_with = "student")]
    roster: Option<PathBuf>,
    /// Write the sheet to this new file; with --roster, write a file for each student into this folder
    #[arg(long, value_name = "PATH")]
    out: Option<PathBuf>,
    #[command(flatten)]
    grading: GradingFlags,
}

impl Sheet {
    pub fn run(&self) -> Finished {
        if self.template && self.format == Format::Html {
            return Err(say::no_template_in_html().into());
        }
        let graders = self.grading.load_all(&exercise_files(&self.exercises)?)?;
        let people: Vec<Person> = match (&self.roster, &self.student) {
            (Some(roster), _) => Roster::open(roster)?.people().map(|listed| listed.1).collect(),
            (None, Some(id)) if StudentId::new(id).is_none() => return Err(say::blank_student().into()),
            (None, Some(id)) => vec![Person::new(id.trim(), "")],
            (None, None) => vec![Person::default()],
        };
        if let Some(roster) = self.roster.as_ref().filter(|_| people.is_empty()) {
            return Err(Error::about(roster, say::nobody_listed()));
        } else if people[0].id.is_empty() && graders.iter().any(Grader::varies) {
            terminal::warn(say::printed_as_written());
        }
        let print = |person: &Person| self.printout(&graders, person);
        let sheets: Vec<Printout> = crate::grading::on_threads(None, || people.par_iter().map(print).collect())?;
        for (index, grader) in graders.iter().enumerate() {
            if sheets.iter().any(|sheet| matches!(sheet.entries[index].solution, Some(None))) {
                let file = grader.exercise.source.path.display();
                terminal::warn(format_args!("{file}: {}", say::not_shown_solvable()));
            }
        }
        match &self.out {
            Some(folder) if self.roster.is_some() => self.write_each(folder, &people, &sheets)?,
            Some(file) => write_new(file, &report::visible(&sheet::write(&sheets, self.format)))?,
            None => terminal::print(sheet::write(&sheets, self.format))?,
        }
        Ok(Status::Yes)
    }

    /// A person without an id stands for everyone.
    fn printout(&self, graders: &[Grader], person: &Person) -> Result<Printout, Error> {
        let student = StudentId::new(&person.id);
        let entry = |(usual, place): (&Grader, usize)| {
            let own = student.as_ref().map(|student| usual.variant(student)).transpose()?.flatten();
            let grader = own.as_ref().unwrap_or(usual);
            Ok(Entry::new(grader, place, self.solutions.then(|| solution::find(grader).ok().flatten()), self.template))
        };
        let tongue = graders.first().map_or(Tongue::English, |first| first.tongue);
        let title = self.title.as_ref().map_or_else(say::sheet_title, say::verbatim);
        let title = if student.is_some() { say::sheet_for(title, person.label()) } else { title };
        let entries = graders.iter().zip(1..).map(entry).collect::<Result<_, Error>>()?;
        Ok(Printout { title: title.said_in(tongue), tongue, entries })
    }

    fn write_each(&self, folder: &Path, people: &[Person], sheets: &[Printout]) -> Result<(), Error> {
        // Files of an earlier run are removed, and marks must not be among them.
        if folder.join(report::json::FILE).exists() {
            return Err(Error::about(folder, say::folder_has_results()));
        }
        let file = |(name, sheet): (String, &Printout)| {
            let text = report::visible(&sheet::write(std::slice::from_ref(sheet), self.format));
            Artifact::new(format!("{name}.{}", self.format.extension()), move |_, out| out.write_all(text.as_bytes()))
        };
        let files = Vec::from_iter(report::file_names(people.iter()).into_iter().zip(sheets).map(file));
        OutFolder::claim(folder, files.iter().map(|file| file.path.clone()).collect())?.write(&files, &[])?;
        terminal::print(say::sheets_written(say::students(people.len()), folder.display()))
    }
}
