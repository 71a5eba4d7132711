//! `cfgrade try`.

use std::path::PathBuf;

use super::{Finished, input, terminal};
use crate::report::{json, text};
use crate::wording::Tongue;
use crate::{Error, Grader, Verdict, intake};

#[derive(clap::Args)]
pub(super) struct Try {
    /// An exercise file
    exercise: PathBuf,
    /// The answer, in any supported format
    answer: PathBuf,
    /// Print the result as an entry of results.json
    #[arg(long)]
    json: bool,
    /// The language of the feedback [default: the exercise's `lang`, or en]
    #[arg(long)]
    lang: Option<Tongue>,
    /// Decides which long words are sampled
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,
}

impl Try {
    pub fn run(&self) -> Finished {
        input::refuse_stdin_twice([&self.exercise, &self.answer])?;
        let grader = Grader::load(&self.exercise, self.seed)?.speaking(self.lang);
        let content = intake::read_limited(&self.answer).map_err(Error::reading(&self.answer))?;
        let file = self.answer.display().to_string();
        let outcome = grader.grade(&file, &content);
        if self.json {
            let student = self.answer.file_stem().unwrap_or_default().to_string_lossy();
            terminal::print_json(&json::Entry { student: &student, outcome: &outcome, file: Some(&file) })?;
        } else {
            terminal::print_in_colour(text::lines(&outcome))?;
        }
        Ok((outcome.verdict == Verdict::Correct).into())
    }
}
