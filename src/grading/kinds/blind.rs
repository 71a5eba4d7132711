//! A kind that reads answers, and says the same of every one.

use super::{Draft, Judgement, Kind};
use crate::grading::editors::Editor;
use crate::grading::exercise::Exercise;
use crate::grading::outcome::{Criterion, Finding};
use crate::reading::attempt::Shape;
use crate::reading::notation::{Passage, Pick, Prepared, ReadResult};
use crate::theory::language::Description;
use crate::wording::{self as say, Message, Tongue};

/// Without a kind, an answer is only found.
pub(in crate::grading) struct Blind(pub Option<Box<dyn Kind>>);

impl Kind for Blind {
    fn statement(&self) -> Message {
        say::read_not_graded()
    }

    fn shape(&self) -> Shape {
        self.0.as_ref().map_or(Shape::Other, |kind| kind.shape())
    }

    fn editor(&self) -> Option<Editor> {
        self.0.as_ref()?.editor()
    }

    fn checks(&self) -> Vec<Criterion> {
        vec![Criterion::new("reading", say::check_readable())]
    }

    fn translated(&self, answer: String, tongue: Tongue) -> String {
        match &self.0 {
            Some(kind) => kind.translated(answer, tongue),
            None => answer,
        }
    }

    /// No answer passes, so each gets all the doubts that would keep it from being marked wrong.
    fn judge(&self, exercise: &Exercise, answer: &Passage, picks: &[Pick]) -> ReadResult<Judgement> {
        let Some(kind) = &self.0 else {
            return answer.read_with(exercise.expect(picks), Prepared::Unwrapped, |reader| {
                reader.uses(reader.text.as_str());
                Some(Judgement::new(answer.text.clone(), [Finding::failed(say::found_not_read())]))
            });
        };
        Ok(kind.judge(exercise, answer, picks)?.map(|Judgement { read_as, compared, .. }| Judgement {
            compared,
            ..Judgement::new(read_as, [Finding::failed(say::read_not_graded())])
        }))
    }

    fn drafts(&self, _: &Exercise) -> Result<Vec<Draft>, Message> {
        Ok(Vec::new())
    }

    fn meets_requirements(&self, exercise: &Exercise, description: &Description) -> bool {
        self.0.as_ref().is_none_or(|kind| kind.meets_requirements(exercise, description))
    }
}
