//! What a student has got, and what the instructor has said about it.

use serde::{Deserialize, Serialize};

use super::person::Person;
use crate::base::Digest;
use crate::grading::variants::Assignment;
use crate::grading::{Outcome, Verdict};

/// One student's results, in the order of the exercises.
#[derive(Clone)]
pub(crate) struct Marks {
    pub person: Person,
    /// The person's label.
    pub student: String,
    pub results: Vec<Mark>,
    /// Files that answer no exercise.
    pub unmatched: Vec<String>,
}

#[derive(Clone)]
pub(crate) struct Mark {
    pub outcome: Outcome,
    /// The file that it is about.
    pub file: Option<String>,
    /// Of all that the outcome rests on.
    pub answer: Digest,
    pub decision: Option<Decision>,
    /// Where the exercise varies.
    pub assignment: Option<Assignment>,
}

/// What the instructor said about one answer.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Decision {
    pub points: Option<f64>,
    pub comment: String,
    /// The answer as a tutor typed it in.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub transcript: String,
    /// The digest of the answer that was decided on.
    pub answer: String,
    pub answer_changed: bool,
    /// What cfgrade itself had found.
    pub original_verdict: String,
}

impl Decision {
    /// What is graded in place of the file.
    pub fn graded_text(&self) -> Option<&str> {
        Some(self.transcript.as_str()).filter(|text| !text.is_empty() && self.points.is_none())
    }

    /// Otherwise it is only a comment.
    pub fn sets_mark(&self) -> bool {
        self.points.is_some() || !self.transcript.is_empty()
    }
}

impl Mark {
    pub fn fits_task_of(&self) -> &[String] {
        self.assignment.as_ref().map_or(&[], |assignment| &assignment.fits_task_of)
    }
}

impl Marks {
    pub fn outcomes(&self) -> impl Iterator<Item = &Outcome> + Clone {
        self.results.iter().map(|mark| &mark.outcome)
    }

    /// There is none while a mark is missing, since it would pass for a final one.
    pub fn total(&self) -> Option<f64> {
        self.outcomes().map(|outcome| outcome.points).sum()
    }

    pub fn maximum(&self) -> f64 {
        self.outcomes().map(|outcome| outcome.max_points).sum()
    }

    /// The total on a scale up to `most`.
    pub fn scaled(&self, most: f64) -> Option<f64> {
        self.total().map(|total| if total > 0.0 { total / self.maximum() * most } else { 0.0 })
    }

    pub fn handed_in_nothing(&self) -> bool {
        self.results.iter().all(|mark| mark.outcome.verdict == Verdict::Absent && mark.decision.is_none())
    }
}
