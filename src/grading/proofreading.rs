//! Tells students how their hand-in is read, before it is graded.
//!
//! This gives no verdict, and nothing secret can show: a blind grader is made from what students see, and has no other target.

use super::figure::Figure;
use super::kinds::{self, Blind, Judgement};
use super::marking::Scheme;
use super::outcome::Finding;
use super::{Details, Grader, Outcome, Verdict};
use crate::Error;
use crate::reading::notation::{Passage, Reading};
use crate::wording as say;

impl Grader {
    pub(crate) fn blind(&self) -> Result<Self, Error> {
        let exercise = self.exercise.blind(&self.task().given)?;
        // A part that works on an earlier answer can be read only once that is graded.
        let kind = Box::new(Blind(self.earlier.is_none().then(|| kinds::prepare(&exercise).ok()).flatten()));
        let scheme = Scheme::new(&exercise, self.kind.checks())?;
        Ok(Self::assembled(scheme, kind, exercise).speaking(Some(self.tongue)))
    }

    /// What a blind grader has in place of a mark. Its verdict only says that the answer was read.
    pub(super) fn merely_read(&self, document: &Passage, reading: Reading<Judgement>) -> Outcome {
        let Judgement { read_as, findings, compared, .. } = reading.value;
        let read_as = self.kind.translated(read_as, self.tongue);
        let outcome = self.outcome(Verdict::Wrong, [Finding::passed(say::standing_read())].into_iter().chain(findings));
        let figures = Vec::from_iter(compared.and_then(|compared| Figure::of_description(&compared.answer)));
        let assumptions = self.remarks_said(document, &reading.remarks);
        Outcome { details: Details { read_as, assumptions, figures, ..outcome.details }, ..outcome }
    }
}
