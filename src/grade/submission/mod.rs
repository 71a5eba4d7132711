//! Which of a student's files answers which exercise.

pub(crate) mod names;
mod sections;

use std::panic::{AssertUnwindSafe, catch_unwind};

use rayon::prelude::*;

use self::names::{Names, best};
use self::sections::{EarlyEnd, Section};
use super::overrides::Decision;
use super::{Grader, Outcome, Verdict};
use crate::base::Digest;
use crate::intake::{File, Person};
use crate::notation::container::Refusal;
use crate::notation::{Document, Format};
use crate::wording::{self as say, code, codes};

/// Files are searched for headings up to this many, and up to this much text.
const MOST_SEARCHED: usize = 50;

/// One student's results, in the order of the exercises.
pub(crate) struct Marks {
    pub person: Person,
    /// The person's label.
    pub student: String,
    pub results: Vec<Mark>,
    /// Files that answer no exercise.
    pub unmatched: Vec<String>,
}

pub(crate) struct Mark {
    pub outcome: Outcome,
    /// The file that it is about.
    pub file: Option<String>,
    /// Of all that the outcome rests on.
    pub answer: Digest,
    pub decision: Option<Decision>,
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

#[derive(Clone)]
struct Candidate {
    file: String,
    digest: Digest,
    document: Result<Document, Refusal>,
    early_end: Option<EarlyEnd>,
}

impl Candidate {
    fn is_copy_of(&self, other: &Self) -> bool {
        matches!((&self.document, &other.document), (Ok(own), Ok(its)) if own.text == its.text && own.format == its.format)
    }

    fn grade(&self, grader: &Grader) -> Outcome {
        let grade = |document| grader.guarded(|| grader.grade_document(&self.file, document));
        let outcome = grade(self.document.as_ref());
        match &self.early_end {
            Some(end) if outcome.verdict != Verdict::Correct && grade(Ok(&end.before)).points > outcome.points => {
                grader.ungraded(Verdict::Review, say::maybe_another_task(code(&end.heading)))
            }
            _ => outcome,
        }
    }
}

/// The exercises of one run.
pub(crate) struct Sheet {
    pub graders: Vec<Grader>,
    names: Vec<Names>,
}

impl Sheet {
    pub fn new(graders: Vec<Grader>) -> Self {
        Self { names: graders.iter().map(|grader| Names::of(&grader.exercise)).collect(), graders }
    }

    pub fn names_an_exercise(&self, file: &str) -> bool {
        self.names.iter().any(|names| names.fit_of_file(file).is_some())
    }

    pub fn grade(&self, person: &Person, files: &[File]) -> Marks {
        let (candidates, unmatched) = self.assign(files);
        let (unmatched, digests): (Vec<String>, Vec<Digest>) = unmatched.into_iter().unzip();
        let results = self.graders.par_iter().zip(&candidates).map(|(grader, candidates)| {
            let outcome = match &candidates[..] {
                [] if unmatched.is_empty() => grader.ungraded(Verdict::Absent, say::nothing_handed_in()),
                [] => grader.ungraded(Verdict::Review, say::maybe_among(codes(&unmatched))),
                [only] => only.grade(grader),
                several => grader
                    .ungraded(Verdict::Review, say::several_candidates(codes(several.iter().map(|one| &one.file)))),
            };
            let answer = Digest::of_all(
                candidates
                    .iter()
                    .map(|one| one.digest)
                    .chain(digests.iter().copied().filter(|_| candidates.is_empty())),
            );
            Mark {
                outcome,
                file: candidates.first().filter(|_| candidates.len() == 1).map(|only| only.file.clone()),
                answer,
                decision: None,
            }
        });
        Marks { student: person.label(), person: person.clone(), results: results.collect(), unmatched }
    }

    /// For each exercise its candidates, and the files that are none.
    fn assign(&self, files: &[File]) -> (Vec<Vec<Candidate>>, Vec<(String, Digest)>) {
        let mut candidates: Vec<Vec<Candidate>> = vec![Vec::new(); self.graders.len()];
        let mut unmatched = Vec::new();
        let mut searched = 0;
        let is_only = |file: &File| files.iter().all(|other| std::ptr::eq(other, file) || other.is_boilerplate());
        for file in files {
            let mut named = best(&self.names, |names| names.fit_of_file(&file.path));
            searched += usize::from(named.is_empty());
            // Once an exercise has several candidates, more of them change nothing.
            let is_settled = !named.is_empty() && named.iter().all(|&exercise| candidates[exercise].len() > 3);
            if is_settled || named.is_empty() && searched > MOST_SEARCHED {
                unmatched.extend(named.is_empty().then(|| (file.path.clone(), Digest::of(file.path.bytes()))));
                continue;
            }
            let (document, digest) = open(file);
            let mut found = document.as_ref().map_or(Vec::new(), |document| sections::split(document, &self.names));
            // A file named after an exercise answers it whole, unless it has other answers too.
            if !named.is_empty() && found.iter().all(|section| named.contains(&section.exercise)) && found.len() <= 1 {
                found.clear();
            }
            if found.is_empty() && named.is_empty() && is_only(file) {
                match &document {
                    _ if self.graders.len() == 1 => named.push(0),
                    Ok(document) => found = sections::split_at_numbers(document, &self.names),
                    Err(_) => {}
                }
            }
            named.retain(|&exercise| found.iter().all(|section| section.exercise != exercise));
            if found.is_empty() && named.is_empty() && !file.is_boilerplate() {
                unmatched.push((file.path.clone(), digest));
            }
            let has_text = |Section { document, .. }: &Section| {
                !document.text.trim().is_empty() || document.format == Format::Unreliable
            };
            let whole = Candidate { file: file.path.clone(), digest, document, early_end: None };
            let sections = found.into_iter().filter(has_text).map(|Section { exercise, document, early_end }| {
                let digest = Digest::of(document.text.trim().bytes());
                (exercise, Candidate { file: file.path.clone(), digest, document: Ok(document), early_end })
            });
            for (exercise, candidate) in sections.chain(named.into_iter().map(|exercise| (exercise, whole.clone()))) {
                if !candidates[exercise].iter().any(|other| other.is_copy_of(&candidate)) {
                    candidates[exercise].push(candidate);
                }
            }
        }
        (candidates, unmatched)
    }
}

fn open(file: &File) -> (Result<Document, Refusal>, Digest) {
    let bytes = file.read();
    let digest = Digest::of(bytes.iter().flat_map(|bytes| bytes.iter().copied()));
    let document = catch_unwind(AssertUnwindSafe(|| Document::open(&bytes?)));
    (document.unwrap_or_else(|_| Err(Refusal::NeedsEyes(say::internal_error()))), digest)
}
