//! `cfgrade grade`.

use super::run::{Arguments, Run, top_grade};
use super::{Finished, Status, terminal};
use crate::grading::submission::Marks;
use crate::lms::Layout;
use crate::lms::autograders::{self, Autograder};
use crate::wording::{self as say, Message};
use crate::{Error, Verdict, report};

pub(super) fn run(arguments: Arguments) -> Finished {
    crate::grading::on_threads(arguments.jobs, || {
        let run = Run::prepare(arguments)?;
        let mut marks = run.grade();
        conclude(&run, &mut marks)?;
        let is_all_correct = marks.iter().flat_map(Marks::outcomes).all(|outcome| outcome.verdict == Verdict::Correct);
        Ok(Status::from(!run.arguments.strict || is_all_correct))
    })
}

/// Writes the results, and says what they are.
fn conclude(run: &Run, marks: &mut [Marks]) -> Result<(), Error> {
    let warnings = run.conclude(marks)?;
    let Arguments { single, format, out, .. } = &run.arguments;
    let graded = say::graded(say::students(marks.len()), say::exercises(run.sheet.graders.len()), out.display());
    match format {
        Some(Autograder::Vpl) => terminal::print(autograders::vpl::text(&marks[0], top_grade()))?,
        _ => terminal::print(report::text::summary(marks)).and_then(|()| terminal::print(""))?,
    }
    warnings.iter().for_each(terminal::warn);
    if *single {
        return if *format == Some(Autograder::Vpl) { Ok(()) } else { terminal::print(graded) };
    }
    let layout = match run.upload.class.layout {
        Layout::Moodle => "a download from Moodle",
        Layout::MoodleQuiz => "the responses to a quiz in Moodle",
        Layout::Canvas => "a download from Canvas",
        Layout::Ilias => "a download from ILIAS",
        Layout::Plain => "a folder or file per student",
    };
    let has_reviews = marks.iter().any(|marks| marks.total().is_none());
    let settle = has_reviews.then(|| say::settle_reviews(run.overrides_file().display()));
    let closing = Message::joined(settle.into_iter().chain([say::saw_layout(layout), graded]), "\n");
    terminal::print(format_args!("{closing}\n\n{}", run.reconciliation(marks)))
}
