//! The cases of a class, and the decisions on them. Those are read anew for every request, since a spreadsheet or
//! another tutor may have changed them.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::equals::Equals;
use super::exhibits::{self, Media};
use super::sources::{Change, Docket, Ledger, Written};
use crate::base::{Memo, OrderedMap};
use crate::grading::overrides::{Case, Wish};
use crate::grading::submission::{Decision, Mark, Marks, Sheet};
use crate::grading::variants::StudentId;
use crate::wording as say;
use crate::{Error, Outcome};

/// There is a key for each.
const MOST_CHOICES: usize = 9;

pub(crate) struct Desk {
    pub(super) sheet: Sheet,
    pub(super) docket: Box<dyn Docket>,
    /// Before any override.
    pub(super) marks: Vec<Marks>,
    equals: Equals,
    /// For each review, the texts that it may mean and that can be graded.
    choices: FxHashMap<Case, Vec<(String, Arc<Outcome>)>>,
    transcripts: Memo<(usize, Option<StudentId>, String), Arc<Outcome>>,
    state: Mutex<State>,
}

pub(super) struct State {
    ledger: Box<dyn Ledger>,
    pub decisions: OrderedMap<Case, Decision>,
    /// The reviews and the decisions on answers that have changed since, by exercise. Each is open or settled.
    pub queue: Vec<(Case, bool)>,
    /// What each decision changed, with the rows before and after it.
    undo: Vec<Vec<(Case, Wish, Wish)>>,
    /// How many cases that were settled are open again, since another program saved the file.
    pub reopened: usize,
}

impl State {
    pub fn can_undo(&self) -> bool {
        !self.undo.is_empty()
    }

    pub fn wish(&self, case: Case) -> Wish {
        self.ledger.wish(case)
    }

    pub fn open(&self) -> impl DoubleEndedIterator<Item = Case> + Clone {
        self.queue.iter().filter(|entry| entry.1).map(|entry| entry.0)
    }
}

impl Desk {
    pub fn new(sheet: Sheet, docket: Box<dyn Docket>, marks: Vec<Marks>, ledger: Box<dyn Ledger>) -> Self {
        let state =
            State { ledger, decisions: OrderedMap::default(), queue: Vec::new(), undo: Vec::new(), reopened: 0 };
        let mut desk = Self {
            sheet,
            docket,
            marks,
            equals: Equals::default(),
            choices: FxHashMap::default(),
            transcripts: Memo::default(),
            state: Mutex::new(state),
        };
        // All that takes time is done now, so that no case keeps a tutor waiting.
        let reviews = Vec::from_iter(desk.cases().filter(|&case| desk.is_review(case)));
        desk.choices = reviews.par_iter().map(|&case| (case, desk.gradable_choices(case))).collect();
        desk.equals = Equals::new(&*desk.docket, &desk.marks, &reviews, |case| !desk.choices(case).is_empty());
        desk.settle(&mut desk.lock());
        desk
    }

    /// By exercise, so that a tutor keeps one task in mind.
    pub(super) fn cases(&self) -> impl Iterator<Item = Case> {
        let students = self.marks.len();
        (0..self.sheet.graders.len())
            .flat_map(move |exercise| (0..students).map(move |student| Case { student, exercise }))
    }

    pub(super) fn has(&self, case: Case) -> bool {
        case.student < self.marks.len() && case.exercise < self.sheet.graders.len()
    }

    pub(super) fn original(&self, case: Case) -> &Mark {
        &self.marks[case.student].results[case.exercise]
    }

    /// Without files there is nothing to look at. The reconciliation names those people.
    fn is_review(&self, case: Case) -> bool {
        self.original(case).outcome.points.is_none() && self.docket.has_files(case.student)
    }

    fn gradable_choices(&self, case: Case) -> Vec<(String, Arc<Outcome>)> {
        let mut choices: Vec<(String, Arc<Outcome>)> = Vec::new();
        for text in self.original(case).outcome.as_choices().iter().take(MOST_CHOICES) {
            let outcome = self.transcribed(None, case, text.trim());
            let is_new = choices.iter().all(|other| other.1.details.read_as != outcome.details.read_as);
            choices.extend((outcome.points.is_some() && is_new).then(|| (text.trim().to_owned(), outcome)));
        }
        choices
    }

    pub(super) fn choices(&self, case: Case) -> &[(String, Arc<Outcome>)] {
        self.choices.get(&case).map_or(&[], Vec::as_slice)
    }

    /// A part that works on an earlier answer takes that as it stands in `state`, or else as it was first read.
    pub(super) fn transcribed(&self, state: Option<&State>, case: Case, text: &str) -> Arc<Outcome> {
        let (grader, assignment) = (&self.sheet.graders[case.exercise], self.original(case).assignment.as_ref());
        let grade = |earlier: Option<&Outcome>| {
            Arc::new(grader.as_assigned(assignment, |own| own.grade_transcript(text, earlier)))
        };
        let Some(exercise) = self.sheet.earlier(case.exercise) else {
            let key = (case.exercise, assignment.map(|it| it.student.clone()), text.to_owned());
            return self.transcripts.get(&key, 1 + text.len() / 1000, || grade(None));
        };
        let earlier = Case { exercise, ..case };
        let earlier = state.map_or_else(|| self.original(earlier).clone(), |state| self.current(state, earlier));
        grade(Some(&earlier.outcome))
    }

    /// As the next run would have it.
    pub(super) fn current(&self, state: &State, case: Case) -> Mark {
        let mut mark = self.original(case).clone();
        if let Some(decision) = state.decisions.get(&case) {
            let transcribed =
                decision.graded_text().map(|text| Outcome::clone(&self.transcribed(Some(state), case, text)));
            mark.settle(decision.clone(), transcribed);
        }
        mark
    }

    fn lock(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Works out from the ledger what is decided and what is open.
    fn settle(&self, state: &mut State) {
        state.decisions = state.ledger.decisions(&self.marks);
        let entry = |case: Case| {
            let decision = state.decisions.get(&case).filter(|decision| decision.sets_mark());
            let is_unclear = |text: &str| self.transcribed(Some(state), case, text).points.is_none();
            let is_open = decision
                .map_or(self.is_review(case), |it| it.answer_changed || it.graded_text().is_some_and(is_unclear));
            (is_open || self.is_review(case)).then_some((case, is_open))
        };
        state.queue = self.cases().filter_map(entry).collect();
    }

    pub(super) fn state(&self) -> Result<MutexGuard<'_, State>, Error> {
        let mut state = self.lock();
        if state.ledger.refresh(&self.sheet, &self.marks)? {
            let before: rustc_hash::FxHashSet<Case> = state.open().collect();
            self.settle(&mut state);
            state.reopened += state.open().filter(|case| !before.contains(case)).count();
        }
        Ok(state)
    }

    /// The other cases that a decision on this one fits: equal ones that stand as it does.
    pub(super) fn equals(&self, state: &State, case: Case) -> Vec<Case> {
        let standing =
            |case: &Case| state.decisions.get(case).filter(|it| it.sets_mark()).map(|it| (it.points, &it.transcript));
        self.equals.of(case, &self.marks).into_iter().filter(|other| standing(other) == standing(&case)).collect()
    }

    /// The others keep comments of their own.
    pub(super) fn decide(&self, state: &mut State, case: Case, others: &[Case], wish: &Wish) -> Result<(), Error> {
        let shared_comment = state.wish(case).comment;
        let change = |case: Case| {
            let before = state.wish(case);
            let is_own = !before.comment.is_empty() && before.comment != shared_comment;
            let comment = if is_own { &before.comment } else { &wish.comment }.clone();
            let after = Wish { comment, answer: self.original(case).answer.to_string(), ..wish.clone() };
            (case, before, after)
        };
        let changes = Vec::from_iter([case].iter().chain(others).copied().map(change));
        self.save(state, changes.iter().map(|(case, _, after)| (*case, after.clone())).collect())?;
        // As they read back, so that a later change shows.
        let saved = changes.into_iter().map(|(case, before, _)| (case, before, state.wish(case))).collect();
        state.undo.push(saved);
        Ok(())
    }

    /// Takes back the last decision, but for rows that were changed since. Returns its case.
    pub(super) fn undo(&self, state: &mut State) -> Result<Case, Error> {
        let changes = state.undo.last().ok_or_else(say::nothing_to_undo)?;
        let case = changes[0].0;
        let untouched = changes.iter().filter(|(case, _, after)| state.wish(*case) == *after);
        let restored = Vec::from_iter(untouched.map(|(case, before, _)| (*case, before.clone())));
        let result = if restored.is_empty() { Err(say::changed_since_decision().into()) } else { Ok(case) };
        self.save(state, restored)?;
        state.undo.pop();
        result
    }

    fn save(&self, state: &mut State, changes: Vec<(Case, Wish)>) -> Result<(), Error> {
        if !changes.is_empty() {
            let change = |(case, wish): (Case, Wish)| {
                let transcript = Some(&wish.transcript).filter(|text| !text.is_empty());
                let points = wish.points.or_else(|| self.transcribed(Some(state), case, transcript?).points);
                Change { case, wish, points }
            };
            let changes = changes.into_iter().map(change).collect();
            state.ledger.save(changes, &self.sheet, &self.marks)?;
            self.settle(state);
        }
        Ok(())
    }

    /// No decision is taken meanwhile.
    pub(super) fn write(&self) -> Result<Written, Error> {
        let _state = self.state()?;
        self.docket.write(&self.marks)
    }

    /// The marks with all decisions.
    pub fn settled(&self) -> Result<Vec<Marks>, Error> {
        let (state, mut class) = (self.state()?, self.marks.clone());
        state
            .decisions
            .keys()
            .for_each(|&case| class[case.student].results[case.exercise] = self.current(&state, case));
        Ok(class)
    }

    pub(super) fn file(&self, student: usize, exhibit: usize) -> Option<(Media, Vec<u8>)> {
        let files = (student < self.marks.len()).then(|| self.docket.files(student))?;
        let bytes = exhibits::list(&files).get(exhibit)?.read().ok()?;
        Some((Media::of(&bytes), bytes))
    }
}
