//! Grading a whole class.

use std::path::Path;

use crate::grading::exercise::exercise_files;
use crate::grading::submission;
use crate::lms::Class;
use crate::{Error, Grader, Outcome};

/// The exercises of one sheet. See `examples/grade_class.rs`.
pub struct Sheet(submission::Sheet);

/// What one student has handed in, graded.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Student {
    /// As in the results of `cfgrade grade`, such as `s01` or `Ada Example (4711)`.
    pub name: String,
    /// One for each exercise, in the order of their ids.
    pub outcomes: Vec<Outcome>,
    /// The sum of the marks. There is none while an answer needs review.
    pub total: Option<f64>,
}

impl Sheet {
    /// Reads an exercise file, or all those in a folder. The seed decides the samples and fingerprints.
    pub fn load(path: impl AsRef<Path>, seed: u64) -> Result<Self, Error> {
        Ok(Self(submission::Sheet::new(Grader::load_all(&exercise_files(path.as_ref())?, seed)?)))
    }

    /// Grades a download from an LMS, or a folder with a folder or file per student. It uses all cores, and writes nothing.
    pub fn grade_class(&self, submissions: impl AsRef<Path>) -> Result<Vec<Student>, Error> {
        let exercises = self.0.graders.iter().filter_map(|grader| grader.exercise.source.path.canonicalize().ok());
        let class = Class::open(submissions.as_ref(), &Vec::from_iter(exercises), None, None, &self.0)?;
        let student = |marks: submission::Marks| Student {
            total: marks.total(),
            outcomes: marks.results.into_iter().map(|mark| mark.outcome).collect(),
            name: marks.student,
        };
        crate::grading::on_threads(None, || Ok(class.grade(&self.0, || {}).into_iter().map(student).collect()))
    }
}
