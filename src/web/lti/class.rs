//! A course's attempts as a class, for the report and the desk.
//!
//! Both show one answer for each student and exercise: the last that waits for a review, or else the one that counts.

use std::sync::Arc;

use rayon::prelude::*;

use super::store::{Attempt, AttemptId, CourseId, LinkId, Ruling, UserId};
use super::{Tool, student};
use crate::base::{Digest, OrderedMap};
use crate::grading::overrides::{Case, Wish};
use crate::grading::submission::{Decision, Mark, Marks, Person, Sheet};
use crate::grading::variants::{Assignment, StudentId};
use crate::reading::files::File;
use crate::report::Site;
use crate::report::pages::lti::say;
use crate::web::desk::Desk;
use crate::web::desk::sources::{Change, Docket, Ledger, Written};
use crate::wording::Message;
use crate::{Error, Grader};

/// One part of one link.
struct Column {
    link: LinkId,
    part: usize,
    weights: Vec<(String, f64)>,
}

/// For each student and column.
type Shown = Vec<Vec<Option<Attempt>>>;

/// The answers are graded again, with the exercises as they are now.
pub(super) fn open(tool: &Arc<Tool>, course: CourseId) -> Result<(Desk, Site), Message> {
    let mut columns = Vec::new();
    for link in tool.store.links(course)? {
        let parts = tool.parts(&link.exercise).unwrap_or_default();
        columns.extend(parts.iter().map(|&part| Column { link: link.id, part, weights: tool.weights(&parts) }));
    }
    let graders = columns.iter().map(|column| tool.server.practice.grader(column.part, None, None));
    let sheet = Sheet { graders: graders.collect::<Result<_, _>>()? };
    let mut by_student: OrderedMap<UserId, Vec<Attempt>> = OrderedMap::default();
    tool.store.attempts_in(course)?.into_iter().for_each(|it| by_student.entry(it.user.clone()).or_default().push(it));
    by_student.sort_keys();
    if by_student.is_empty() || columns.is_empty() {
        return Err(say::no_attempts_yet());
    }
    let row = |(user, all): (&UserId, &Vec<Attempt>)| {
        let (mut shown, mut results) = (Vec::new(), Vec::new());
        for (column, grader) in columns.iter().zip(&sheet.graders) {
            let own = Vec::from_iter(all.iter().filter(|it| it.link == column.link && it.part == grader.exercise.id));
            shown.push(Attempt::awaiting_review(&own).or(Attempt::best(own.iter().copied())).cloned());
            results.push(mark(tool, column, grader, user, shown[shown.len() - 1].as_ref())?);
        }
        Ok((shown, Marks { person: Person::new(&user.0, ""), student: user.0.clone(), results, unmatched: Vec::new() }))
    };
    let rows: Result<Vec<_>, Message> = Vec::from_iter(&by_student).into_par_iter().map(row).collect();
    let (shown, marks): (Shown, Vec<Marks>) = rows?.into_iter().unzip();
    let (shown, mut site) = (Arc::new(shown), Site::new(&sheet.graders, marks.iter().map(|marks| &marks.person)));
    site.has_overrides = false;
    let ledger = Rulings {
        tool: Arc::clone(tool),
        course,
        columns,
        shown: Arc::clone(&shown),
        known: tool.store.rulings(course)?.into_iter().collect(),
    };
    Ok((Desk::new(sheet, Box::new(Answers(shown)), marks, Box::new(ledger)), site))
}

fn file_name(attempt: &Attempt) -> String {
    format!("{}.txt", attempt.part)
}

fn mark(
    tool: &Tool,
    column: &Column,
    as_written: &Grader,
    user: &UserId,
    attempt: Option<&Attempt>,
) -> Result<Mark, Message> {
    let (practice, student) = (&tool.server.practice, StudentId::new(&user.0));
    let Some(attempt) = attempt else {
        let outcome = as_written.grade_files(&[]);
        return Ok(Mark { outcome, file: None, answer: Digest::of_all([]), decision: None, assignment: None });
    };
    let own = practice.grader(column.part, student.as_ref(), None)?;
    let mut outcome = match practice.grader(column.part, student.as_ref(), Some(&attempt.earlier)) {
        Ok(grader) => grader.grade(&file_name(attempt), attempt.answer.as_bytes()),
        Err(cause) => own.left_to_person(cause),
    };
    // A mended exercise may raise a mark by itself. Only a person lowers one.
    match student::share(&outcome) {
        Some(share) if Some(share) > attempt.share => {
            tool.store.regrade(attempt, share, &column.weights)?;
        }
        share if share != attempt.share => outcome = own.doubted(&outcome, say::graded_otherwise_now()),
        _ => {}
    }
    Ok(Mark {
        outcome,
        file: Some(file_name(attempt)),
        answer: Digest::of_all(attempt.earlier.values().chain([&attempt.answer]).map(|text| Digest::of(text.bytes()))),
        decision: None,
        assignment: student.filter(|_| as_written.varies()).map(|student| Assignment::new(&student, &own)),
    })
}

struct Answers(Arc<Shown>);

impl Docket for Answers {
    fn files(&self, student: usize) -> Vec<File<'_>> {
        self.0[student].iter().flatten().flat_map(|it| File::of_bytes(&file_name(it), it.answer.as_bytes())).collect()
    }

    fn has_files(&self, _: usize) -> bool {
        true
    }

    /// There is nothing to upload.
    fn write(&self, _: &[Marks]) -> Result<Written, Error> {
        Err(say::no_such_route().into())
    }
}

struct Rulings {
    tool: Arc<Tool>,
    course: CourseId,
    columns: Vec<Column>,
    shown: Arc<Shown>,
    known: OrderedMap<AttemptId, Ruling>,
}

impl Rulings {
    fn attempt(&self, case: Case) -> Option<AttemptId> {
        self.shown[case.student][case.exercise].as_ref().map(|attempt| attempt.id)
    }
}

impl Ledger for Rulings {
    fn refresh(&mut self, _: &Sheet, _: &[Marks]) -> Result<bool, Error> {
        let now = self.tool.store.rulings(self.course)?.into_iter().collect();
        Ok(std::mem::replace(&mut self.known, now) != self.known)
    }

    fn wish(&self, case: Case) -> Wish {
        let Ruling { points, transcript, comment, .. } =
            self.attempt(case).and_then(|id| self.known.get(&id).cloned()).unwrap_or_default();
        Wish { points, comment, transcript, answer: String::new() }
    }

    fn decisions(&self, marks: &[Marks]) -> OrderedMap<Case, Decision> {
        let cases = (0..marks.len())
            .flat_map(|student| (0..self.columns.len()).map(move |exercise| Case { student, exercise }));
        let decision = |case: Case| {
            let (Wish { points, comment, transcript, .. }, mark) =
                (self.wish(case), &marks[case.student].results[case.exercise]);
            let (answer, original_verdict) = (mark.answer.to_string(), mark.outcome.verdict.to_string());
            (case, Decision { points, comment, transcript, answer, answer_changed: false, original_verdict })
        };
        cases.filter(|&case| self.attempt(case).is_some_and(|id| self.known.contains_key(&id))).map(decision).collect()
    }

    fn save(&mut self, changes: Vec<Change>, sheet: &Sheet, marks: &[Marks]) -> Result<(), Error> {
        let ruling = |Change { case, wish, points }: Change| {
            let most = sheet.graders[case.exercise].exercise.points;
            let share = points.map(|points| if most > 0.0 { points / most } else { 1.0 });
            let ruling = Ruling { share, points: wish.points, transcript: wish.transcript, comment: wish.comment };
            Ok((
                self.attempt(case).ok_or_else(say::no_attempt_to_mark)?,
                ruling,
                &self.columns[case.exercise].weights[..],
            ))
        };
        self.tool.store.rule(&changes.into_iter().map(ruling).collect::<Result<Vec<_>, Message>>()?)?;
        self.tool.outbox.wake();
        self.refresh(sheet, marks).map(drop)
    }
}
