//! Parts that work on the student's own answer to an earlier one, so that a mistake there costs once.

use std::ops::Range;
use std::sync::Arc;

use super::authoring::solution;
use super::exercise::schema::spelled;
use super::exercise::{Exercise, Source};
use super::groundwork::{Groundwork, Worked};
use super::kinds::Compared;
use super::{Grader, Outcome, Verdict};
use crate::Error;
use crate::wording::{self as say, Message, code};

impl Grader {
    /// `place` is where the file says that it works on `earlier`.
    pub(super) fn after(earlier: Self, source: Source, place: Range<usize>) -> Result<Self, Error> {
        let fault = |message: Message| source.fault(message, place.clone());
        let sample =
            solution::find(&earlier).ok().flatten().ok_or_else(|| fault(say::earlier_part_needs_solution()))?;
        let exercise = Exercise::new(source.clone(), earlier.exercise.target.budget.seed, sample.groundwork)?;
        let (definition, Groundwork { description, worked }) = (exercise.kind().definition(), &exercise.groundwork);
        let is_used = |worked: &Worked| match worked {
            Worked::Word(_) => definition.takes("word"),
            _ => (definition.builds_on)(worked),
        };
        if description.is_none() && !worked.as_ref().is_some_and(is_used) {
            let [own, its] = [&exercise, &earlier.exercise].map(|one| code(spelled(one.kind())));
            return Err(fault(say::cannot_work_on(own, its)));
        }
        if exercise.varies() != earlier.exercise.varies() {
            return Err(fault(say::parts_vary_together()));
        }
        Ok(Self { earlier: Some(Box::new(earlier)), ..Self::of(exercise)? })
    }

    /// The position of the part that it works on.
    pub(crate) fn earlier_among<'a>(
        &self,
        mut all: impl DoubleEndedIterator<Item = &'a Self> + ExactSizeIterator,
    ) -> Option<usize> {
        let earlier = self.earlier.as_ref()?;
        all.rposition(|other| other.exercise.id == earlier.exercise.id)
    }

    /// All that it works on, and then itself.
    pub(crate) fn lineage(&self) -> Vec<&Self> {
        let mut all = Vec::from_iter(std::iter::successors(Some(self), |one| one.earlier.as_deref()));
        all.reverse();
        all
    }

    /// The same part for a student whose earlier answer came out so; or why a person has to look.
    pub(crate) fn working_on(&self, earlier: &Outcome) -> Result<Self, Message> {
        let id = code(&earlier.exercise);
        let groundwork = match (&earlier.details.groundwork, earlier.verdict) {
            (Some(groundwork), _) => Groundwork::clone(groundwork),
            (None, Verdict::Absent) => return Err(say::earlier_answer_missing(id)),
            (None, _) => return Err(say::earlier_answer_unread(id)),
        };
        let exercise = Exercise::new(self.exercise.source.clone(), self.exercise.target.budget.seed, groundwork);
        let unfit = |cause: Message| say::earlier_answer_unfit(&id, cause);
        let own = exercise.and_then(Self::of).map_err(|error| unfit(error.cause()))?;
        own.drafts().map_err(|cause| unfit(cause.without_help()))?;
        Ok(own.speaking(Some(self.tongue)))
    }

    /// The same part after the answers to all that it works on, which `answer` gives by their ids.
    pub(crate) fn after_answers<'a>(&self, answer: &dyn Fn(&str) -> &'a str) -> Result<Self, Message> {
        let earlier = self.earlier.as_deref().ok_or_else(say::internal_error)?;
        let own = earlier.earlier.is_some().then(|| earlier.after_answers(answer)).transpose()?;
        let id = &earlier.exercise.id;
        let outcome = own.as_ref().unwrap_or(earlier).grade_alone("answer", answer(id));
        self.working_on(&outcome)
    }

    /// For an answer whose task cannot be made from the earlier one.
    pub(crate) fn left_to_person(&self, cause: Message) -> Outcome {
        self.ungraded(Verdict::Review, cause)
    }

    /// Whether an outcome holds whatever the earlier answer was: there is no answer, or the right table for the target.
    pub(super) fn stands_alone(&self, outcome: &Outcome) -> bool {
        outcome.verdict == Verdict::Absent
            || outcome.verdict == Verdict::Correct && self.exercise.groundwork.description.is_none()
    }

    /// What a later part gets of an answer. A description comes down from the last part that asked for one.
    pub(super) fn handing_on(&self, own: Groundwork, compared: Option<&Compared>) -> Option<Arc<Groundwork>> {
        self.exercise.source.part().filter(|part| part.is_worked_on)?;
        let described = own.description.or_else(|| Some(compared?.answer.clone()));
        let description = described.or_else(|| self.exercise.groundwork.description.clone());
        Some(Arc::new(Groundwork { description, ..own }))
    }
}
