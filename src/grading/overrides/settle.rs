//! What a decision makes of a mark.

use crate::grading::submission::{Decision, Mark};
use crate::grading::{Grader, Outcome, Status, Verdict};
use crate::wording::{self as say, Phrase};

impl Grader {
    /// A tutor's slip in typing must not cost the student, so what cannot be read stays under review.
    /// `earlier` is the student's outcome for the part that this one works on.
    pub(crate) fn grade_transcript(&self, text: &str, earlier: Option<&Outcome>) -> Outcome {
        let outcome = match earlier.map(|earlier| self.working_on(earlier)) {
            None => self.grade_alone("transcript", text),
            Some(Ok(own)) => own.grade_alone("transcript", text),
            Some(Err(reason)) => self.ungraded(Verdict::Review, reason),
        };
        match outcome.verdict {
            Verdict::Unreadable | Verdict::Absent => self.doubted(&outcome, say::transcript_unreadable()),
            Verdict::Correct | Verdict::Wrong | Verdict::Review => outcome,
        }
    }
}

impl Mark {
    /// `transcribed` is the outcome of [`Decision::graded_text`]. The checks follow the mark, since some systems know
    /// nothing but checks.
    pub(crate) fn settle(&mut self, decision: Decision, transcribed: Option<Outcome>) {
        let outcome = &mut self.outcome;
        let said = match (decision.points, transcribed) {
            (Some(points), _) => {
                set_points(outcome, points);
                say::set_by_instructor()
            }
            (None, Some(transcribed)) => {
                *outcome = Outcome { found: outcome.found.take(), ..transcribed };
                say::typed_by_instructor()
            }
            (None, None) => say::instructor_says(),
        };
        let comment = (!decision.comment.is_empty()).then(|| say::verbatim(&decision.comment));
        outcome.details.note = Some(said.and(comment).said_in(outcome.details.tongue));
        self.decision = Some(decision);
    }
}

fn set_points(outcome: &mut Outcome, points: f64) {
    let is_full = points == outcome.max_points;
    (outcome.points, outcome.marking) = (Some(points), None);
    outcome.verdict = match outcome.verdict {
        _ if is_full => Verdict::Correct,
        Verdict::Absent | Verdict::Unreadable if points == 0.0 => outcome.verdict,
        _ => Verdict::Wrong,
    };
    let had_passed = outcome.checks.iter().all(|check| check.passed());
    let last = outcome.checks.len() - 1;
    for (index, check) in outcome.checks.iter_mut().enumerate() {
        let status = match check.status {
            _ if is_full => Status::Passed,
            Status::Undecided => Status::Failed,
            _ if had_passed && index == last => Status::Failed,
            status => status,
        };
        // The check's own headings would claim what no one has shown.
        if status != check.status {
            let heading = if is_full { say::accepted_heading() } else { say::not_accepted_heading() };
            (check.status, check.heading, check.is_waived) = (status, heading, is_full);
        }
    }
}
