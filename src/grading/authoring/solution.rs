//! The sample solution of an exercise: the author's, or one worked out. Either way it is graded first.

use crate::grading::exercise::Given;
use crate::grading::exercise::schema::Expected;
use crate::grading::figure::Figure;
use crate::grading::groundwork::Groundwork;
use crate::grading::kinds::Draft;
use crate::reading::notation::Passage;
use crate::theory::language::Description;
use crate::wording::Message;
use crate::{Grader, Verdict};

pub(crate) struct Solution {
    pub work: Vec<(Message, Option<Given>)>,
    pub answer: Given,
    pub figures: Vec<Figure>,
    pub(in crate::grading) groundwork: Groundwork,
}

/// Fails with the reason if the task can have none.
pub(crate) fn find(grader: &Grader) -> Result<Option<Solution>, Message> {
    let keys = &grader.exercise.keys;
    let listed = keys.answer.iter().filter(|answer| answer.verdict == Expected::Correct).map(|answer| &answer.text);
    let confirm = |draft: Draft| confirmed(grader, draft);
    let own = |text: &toml::Spanned<String>| confirm(text.get_ref().clone().into());
    if let Some(solution) = keys.solution.as_ref().and_then(own) {
        return Ok(Some(solution));
    }
    match grader.drafts() {
        Ok(drafts) => Ok(drafts.into_iter().find_map(confirm).or_else(|| listed.into_iter().find_map(own))),
        Err(reason) => listed.into_iter().find_map(own).map(Some).ok_or(reason),
    }
}

fn confirmed(grader: &Grader, Draft { text, mut work }: Draft) -> Option<Solution> {
    let outcome = Some(grader.grade_alone("solution", &text)).filter(|outcome| outcome.verdict == Verdict::Correct)?;
    let model = grader.preview(&Passage::of_text(&text, None)).ok().and_then(|preview| preview.description);
    // The last step yields the answer itself.
    work.last_mut().into_iter().for_each(|last| last.1 = None);
    Some(Solution {
        groundwork: outcome.details.groundwork.as_deref().cloned().unwrap_or_default(),
        work: work
            .into_iter()
            .map(|(title, grammar)| (title, grammar.map(Description::Grammar).map(Given::of)))
            .collect(),
        figures: if model.is_some() { Vec::new() } else { outcome.details.figures },
        answer: Given::printed(outcome.details.read_as.trim_end().to_owned(), model),
    })
}
