//! The instructor has the last word: a CSV file of marks, comments and transcripts that settle reviews and appeals.

#[cfg(feature = "web")]
mod edit;
mod names;
mod settle;

#[cfg(feature = "web")]
pub(crate) use edit::Snapshot;

use std::path::Path;

use rustc_hash::{FxHashMap, FxHashSet};
use serde::Deserialize;

use self::names::{Directory, Precision};
use super::submission::{Decision, Marks, Sheet, names::key};
use crate::Error;
use crate::base::OrderedMap;
use crate::reading::files::{Row, Spreadsheet, unguarded};
use crate::wording::{self as say, Message, code};

const COLUMNS: [&str; 6] = ["student", "exercise", "points", "comment", "transcript", "answer"];

/// One student's answer to one exercise, by their indices.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, serde::Serialize, Deserialize)]
pub(crate) struct Case {
    pub student: usize,
    pub exercise: usize,
}

/// What a row asks for.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Wish {
    pub points: Option<f64>,
    pub comment: String,
    /// It is graded in place of the file, unless there are points.
    pub transcript: String,
    /// The digest of the answer that it is about, if that is known.
    pub answer: String,
}

impl Wish {
    fn has_mark(&self) -> bool {
        self.points.is_some() || !self.transcript.is_empty()
    }

    fn is_blank(&self) -> bool {
        !self.has_mark() && self.comment.is_empty()
    }
}

struct Override {
    row: usize,
    student: String,
    exercise: usize,
    wish: Wish,
}

#[derive(Default)]
pub(crate) struct Overrides(Vec<Override>);

/// What an earlier run's `results.json` says of one answer.
#[derive(Deserialize)]
pub(crate) struct Earlier {
    student: String,
    exercise: String,
    answer: String,
    #[serde(rename = "override")]
    decision: Option<Decision>,
}

impl Overrides {
    pub fn open(path: &Path, exercises: &Sheet) -> Result<Self, Error> {
        Self::read(&Spreadsheet::open(path)?, exercises)
    }

    fn read(table: &Spreadsheet, exercises: &Sheet) -> Result<Self, Error> {
        let lacks = |column: &str| table.error(say::overrides_lack(code(column)));
        let first = table.header(&["student"]).ok_or_else(|| lacks("student"))?;
        let header = &table.rows[first];
        let [student, exercise, points, comment, transcript, answer] = COLUMNS.map(|name| header.column(&[name]));
        let exercise = exercise.ok_or_else(|| lacks("exercise"))?;
        let last_word = points.or(transcript).ok_or_else(|| lacks("points"))?;
        let ids: Vec<String> = exercises.graders.iter().map(|grader| key(&grader.exercise.id)).collect();
        let mut taken = FxHashSet::default();
        let read = |(index, row): (usize, &Row)| {
            let [student, comment, transcript, answer] =
                [student, comment, transcript, answer].map(|it| unguarded(row.get(it)));
            let given = points.and_then(|points| row.number(points));
            let wish = Wish { points: given, comment, transcript, answer };
            let known = key(row.get(exercise));
            let known = ids.iter().position(|id| *id == known);
            if !wish.is_blank() || !row.get(points).is_empty() {
                if row.cells().skip(header.cells().count()).any(|cell| !cell.is_empty()) {
                    return Err(table.fault(
                        say::ragged_row(row.cells().count(), header.cells().count()),
                        row,
                        last_word,
                    ));
                }
                let known =
                    known.ok_or_else(|| table.fault(say::unknown_exercise(code(row.get(exercise))), row, exercise))?;
                let most = exercises.graders[known].exercise.points;
                if !row.get(points).is_empty() && given.is_none_or(|given| !(0.0..=most).contains(&given)) {
                    let message = say::out_of_range(code(row.get(points)), format_args!("from 0 to {most}"));
                    return Err(table.fault(message, row, last_word));
                } else if !taken.insert((student.clone(), known)) {
                    return Err(table.fault(
                        say::conflicting_declaration(),
                        row,
                        header.column(&["student"]).unwrap_or(0),
                    ));
                }
            }
            Ok(known.map(|exercise| Override { row: index, student, exercise, wish }))
        };
        let rows = Error::gather(table.rows.iter().enumerate().skip(first + 1).map(read))?;
        Ok(Self(rows.into_iter().flatten().collect()))
    }

    /// A row about one person counts before one about their team. The messages are warnings.
    fn wishes(&self, class: &[Marks]) -> (OrderedMap<Case, Wish>, Vec<Message>) {
        let (directory, mut warnings) = (Directory::new(class), Vec::new());
        let mut named: Vec<(Precision, Case, &Wish)> = Vec::new();
        for Override { student, exercise, wish, .. } in self.0.iter().filter(|it| !it.wish.is_blank()) {
            match directory.find(student) {
                Ok((precision, students)) => {
                    named.extend(
                        students.iter().map(|&student| (precision, Case { student, exercise: *exercise }, wish)),
                    );
                }
                Err(warning) => warnings.push(warning),
            }
        }
        named.sort_by_key(|entry| entry.0);
        let mut wishes: OrderedMap<Case, Wish> = OrderedMap::default();
        let mut own_marks: FxHashMap<Case, &Wish> = FxHashMap::default();
        for (precision, case, wish) in named {
            if precision != Precision::Team
                && wish.has_mark()
                && own_marks
                    .insert(case, wish)
                    .is_some_and(|it| (it.points, &it.transcript) != (wish.points, &wish.transcript))
            {
                let marks = &class[case.student];
                warnings.push(say::overrides_disagree(&marks.student, &marks.results[case.exercise].outcome.exercise));
            }
            let known = wishes.entry(case).or_default();
            *known = match wish.has_mark() || known.is_blank() {
                true => wish.clone(),
                false => Wish { comment: wish.comment.clone(), ..known.clone() },
            };
        }
        (wishes, warnings)
    }

    /// A row without a digest is about the answer that the run before it saw. The messages are warnings.
    pub fn decisions(&self, class: &[Marks], earlier: &[Earlier]) -> (OrderedMap<Case, Decision>, Vec<Message>) {
        let (wishes, mut warnings) = self.wishes(class);
        let earlier: FxHashMap<(&str, &str), &Earlier> =
            earlier.iter().map(|entry| ((entry.student.as_str(), entry.exercise.as_str()), entry)).collect();
        let decide = |(case, Wish { points, comment, transcript, answer }): (Case, Wish)| {
            let (student, mark) = (&class[case.student].student, &class[case.student].results[case.exercise]);
            let before = earlier.get(&(student.as_str(), mark.outcome.exercise.as_str()));
            let same_decision = (before.and_then(|entry| entry.decision.as_ref()))
                .filter(|old| old.points == points && old.comment == comment && old.transcript == transcript);
            let seen = same_decision.map(|old| &old.answer).or(before.map(|entry| &entry.answer));
            let answer = Some(answer).filter(|it| !it.is_empty()).or(seen.cloned()).unwrap_or(mark.answer.to_string());
            let answer_changed = answer != mark.answer.to_string();
            warnings.extend(answer_changed.then(|| say::answer_changed(student, &mark.outcome.exercise)));
            let original_verdict = mark.outcome.verdict.to_string();
            (case, Decision { points, comment, transcript, answer, answer_changed, original_verdict })
        };
        (wishes.into_iter().map(decide).collect(), warnings)
    }

    /// Returns warnings.
    pub fn apply(&self, sheet: &Sheet, class: &mut [Marks], earlier: &[Earlier]) -> Vec<Message> {
        let (mut decisions, mut warnings) = self.decisions(class, earlier);
        for (case, _) in decisions.iter().filter(|entry| entry.1.graded_text().is_some()) {
            let Marks { student, results, .. } = &class[case.student];
            let is_stale = |&exercise: &usize| {
                sheet.earlier(exercise) == Some(case.exercise)
                    && results[exercise].outcome.verdict == crate::Verdict::Wrong
                    && !decisions.get(&Case { exercise, ..*case }).is_some_and(Decision::sets_mark)
            };
            let id = |exercise: usize| &results[exercise].outcome.exercise;
            let stale = (0..results.len()).filter(is_stale);
            warnings.extend(stale.map(|later| say::graded_on_other_reading(student, id(later), id(case.exercise))));
        }
        // A part comes after the one that it works on.
        decisions.sort_by_cached_key(|case, _| sheet.graders[case.exercise].lineage().len());
        for (Case { student, exercise }, decision) in decisions {
            let Marks { student, results, .. } = &mut class[student];
            let earlier = sheet.earlier(exercise).map(|earlier| &results[earlier].outcome);
            let (grader, assignment) = (&sheet.graders[exercise], results[exercise].assignment.as_ref());
            let transcribed = decision
                .graded_text()
                .map(|text| grader.as_assigned(assignment, |own| own.grade_transcript(text, earlier)));
            let is_unclear = transcribed.as_ref().is_some_and(|outcome| outcome.points.is_none());
            warnings
                .extend(is_unclear.then(|| say::transcript_unclear(&*student, &results[exercise].outcome.exercise)));
            results[exercise].settle(decision, transcribed);
        }
        warnings
    }
}
