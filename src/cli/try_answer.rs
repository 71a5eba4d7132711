//! `cfgrade try`.

use std::path::{Path, PathBuf};
use std::time::Duration;

use super::exercises::GradingFlags;
use super::{Finished, input, terminal};
use crate::grading::submission::{Person, Sheet};
use crate::grading::variants::StudentId;
use crate::reading::files::{self, File};
use crate::report::{json, text};
use crate::wording::{self as say, code};
use crate::{Error, Grader, Outcome, Verdict};

const BETWEEN_LOOKS: Duration = Duration::from_millis(100);

#[derive(clap::Args)]
pub(super) struct Try {
    /// An exercise file
    exercise: PathBuf,
    /// The answer, in any supported format
    answer: PathBuf,
    /// Grade only this part of an exercise that has several
    #[arg(long, value_name = "LABEL")]
    part: Option<String>,
    /// Grade against this student's variant of an exercise that varies
    #[arg(long, value_name = "ID")]
    student: Option<StudentId>,
    /// Print the result as an entry of results.json; for several parts, as a list
    #[arg(long)]
    json: bool,
    /// Grade again whenever either file is saved
    #[arg(long)]
    watch: bool,
    #[command(flatten)]
    grading: GradingFlags,
}

impl Try {
    pub fn run(&self) -> Finished {
        input::refuse_stdin_twice([&self.exercise, &self.answer])?;
        if self.watch { self.watch() } else { self.grade() }
    }

    fn grade(&self) -> Finished {
        let graders = self.grading.load_quickly(&self.exercise)?;
        if self.student.is_none() && graders.iter().any(Grader::varies) {
            terminal::warn(say::tried_as_written());
        }
        let graders = Error::gather(graders.into_iter().map(|grader| grader.for_student(self.student.as_ref())))?;
        let content = files::read_limited(&self.answer).map_err(Error::reading(&self.answer))?;
        let file = self.answer.display().to_string();
        let has_parts = self.part.is_none() && graders[0].exercise.source.part().is_some();
        let outcomes: Vec<Outcome> = match &self.part {
            Some(name) => {
                let is_meant = |grader: &&Grader| grader.exercise.source.part().is_some_and(|part| part.name == *name);
                let grader = graders.iter().find(is_meant);
                vec![
                    grader
                        .ok_or_else(|| Error::about(&self.exercise, say::no_such_part(code(name))))?
                        .grade(&file, &content),
                ]
            }
            None if has_parts => {
                let marks = Sheet::new(graders).grade(&Person::default(), None, &File::of_bytes(&file, &content));
                marks.results.into_iter().map(|mark| mark.outcome).collect()
            }
            None => vec![graders[0].grade(&file, &content)],
        };
        let student = self.answer.file_stem().unwrap_or_default().to_string_lossy();
        let entry = |outcome| json::Entry { student: &student, outcome, file: Some(&file) };
        match (self.json, has_parts) {
            (true, true) => terminal::print_json(&Vec::from_iter(outcomes.iter().map(entry)))?,
            (true, false) => terminal::print_json(&entry(&outcomes[0]))?,
            (false, _) => {
                let gap = (text::Tone::Plain, String::new());
                terminal::print_in_colour(Vec::from_iter(outcomes.iter().map(text::lines)).join(&gap))?;
            }
        }
        Ok(outcomes.iter().all(|outcome| outcome.verdict == Verdict::Correct).into())
    }

    /// Looks at the files in turns, which also works where editors replace them, and on network drives.
    fn watch(&self) -> Finished {
        let files = [&self.exercise, &self.answer];
        if files.iter().any(|file| *file == Path::new("-")) {
            return Err(say::cannot_watch_stdin().into());
        }
        let look = || {
            files.map(|file| (files::read_limited(file).ok(), file.metadata().and_then(|found| found.modified()).ok()))
        };
        let (mut graded, mut seen) = (None, look());
        loop {
            // A file that is still being written differs at the next look.
            let now = look();
            if now == seen && graded.as_ref() != Some(&now) {
                terminal::clear();
                self.grade().err().into_iter().for_each(terminal::eprint);
                terminal::eprint(format_args!("\n{}", say::watching(self.answer.display())));
                graded = Some(seen);
            }
            seen = now;
            std::thread::sleep(BETWEEN_LOOKS);
        }
    }
}
