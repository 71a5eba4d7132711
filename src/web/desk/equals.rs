//! Which cases are equal: a tutor would see the same in both, so one decision settles them.

use std::hash::{BuildHasher, RandomState};

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::sources::Docket;
use crate::grading::overrides::Case;
use crate::grading::submission::Marks;

#[derive(Default)]
pub(super) struct Equals {
    likeness: FxHashMap<Case, u64>,
    alike: FxHashMap<u64, Vec<Case>>,
}

impl Equals {
    /// `has_reading` tells whether the passage that was found can be graded in some way.
    pub fn new(
        docket: &dyn Docket,
        marks: &[Marks],
        reviews: &[Case],
        has_reading: impl Fn(Case) -> bool + Sync,
    ) -> Self {
        let hasher = RandomState::new();
        let mut by_student: FxHashMap<usize, Vec<Case>> = FxHashMap::default();
        reviews.iter().for_each(|&case| by_student.entry(case.student).or_default().push(case));
        let of_student = |(&student, cases): (&usize, &Vec<Case>)| {
            let Marks { results, unmatched, .. } = &marks[student];
            let files = docket.files(student);
            // A file that cannot be read is like no other.
            let contents =
                Vec::from_iter(files.iter().map(|file| (&file.path, file.read().ok().map(|it| hasher.hash_one(it)))));
            let likeness = |&case: &Case| {
                let mark = &results[case.exercise];
                let task = (case.exercise, mark.assignment.as_ref().map(|assignment| &assignment.student));
                let passage = mark
                    .outcome
                    .found
                    .as_ref()
                    .filter(|it| it.is_all_text && unmatched.is_empty() && has_reading(case));
                if let Some(found) = passage {
                    return Some((
                        case,
                        hasher.hash_one((task, mark.answer, &found.quote, &mark.outcome.details.choices)),
                    ));
                }
                // The answer may be in any file that is not just the answer to another exercise.
                let is_elsewhere = |path: &String| {
                    let mut others = results.iter().filter(|other| other.file.as_ref() == Some(path));
                    mark.file.as_ref() != Some(path)
                        && others.any(|it| it.outcome.found.as_ref().is_some_and(|it| it.is_whole_file))
                };
                let seen = contents.iter().filter(|file| !is_elsewhere(file.0)).map(|file| file.1);
                let mut seen: Vec<u64> = seen.collect::<Option<_>>().filter(|seen: &Vec<u64>| !seen.is_empty())?;
                seen.sort_unstable();
                Some((case, hasher.hash_one((task, mark.answer, seen))))
            };
            Vec::from_iter(cases.iter().filter_map(likeness))
        };
        let likeness: FxHashMap<Case, u64> = by_student.par_iter().flat_map(of_student).collect();
        let mut alike: FxHashMap<u64, Vec<Case>> = FxHashMap::default();
        for (case, likeness) in reviews.iter().filter_map(|case| Some((*case, *likeness.get(case)?))) {
            alike.entry(likeness).or_default().push(case);
        }
        Self { likeness, alike }
    }

    /// Without the case itself. The members of a team share their files, so theirs are always equal.
    pub fn of(&self, case: Case, marks: &[Marks]) -> Vec<Case> {
        let team = &marks[case.student].person.group;
        let mut equals = self.likeness.get(&case).map_or(Vec::new(), |likeness| self.alike[likeness].clone());
        let members = (0..marks.len()).filter(|&student| !team.is_empty() && marks[student].person.group == *team);
        equals.extend(members.map(|student| Case { student, ..case }));
        equals.sort_by_key(|other| other.student);
        equals.dedup();
        equals.retain(|&other| other != case);
        equals
    }
}
