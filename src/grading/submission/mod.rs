//! From a student's files to their marks.

mod hand_in;
mod marks;
pub(crate) mod names;
mod person;
mod regions;

pub(crate) use marks::{Decision, Mark, Marks};
pub(crate) use person::Person;

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;

use self::hand_in::{Evidence, Offer};
use self::names::{best, stem};
use super::burden::Graded;
use super::variants::{Assignment, StudentId};
use super::{Grader, Outcome, Verdict};
use crate::base::{Alphabet, Digest, OrderedSet};
use crate::reading::document::{Context, Document, Files, Refusal};
use crate::reading::files::File;
use crate::wording::{self as say, code, codes};

/// Files that are named after no exercise are opened up to this many.
const MOST_SEARCHED: usize = 50;
/// Once so many files are named after an exercise, more of them change nothing.
const MOST_NAMED: usize = 4;

/// The exercises of one run.
#[derive(Clone)]
pub(crate) struct Sheet {
    pub graders: Vec<Arc<Grader>>,
}

/// A file that may hold answers.
struct HandIn<'a> {
    path: &'a str,
    digest: Digest,
    /// The exercises that it is named after.
    named: Vec<usize>,
    document: Result<Document, Refusal>,
    is_boilerplate: bool,
}

/// What one file has for one exercise.
struct Candidate<'a> {
    hand_in: &'a HandIn<'a>,
    offer: Offer,
}

impl Sheet {
    pub fn new(graders: Vec<Grader>) -> Self {
        Self { graders: graders.into_iter().map(Arc::new).collect() }
    }

    /// The position of the part that an exercise works on.
    pub fn earlier(&self, exercise: usize) -> Option<usize> {
        self.graders[exercise].earlier_among(self.graders[..exercise].iter().map(Arc::as_ref))
    }

    pub fn names_an_exercise(&self, file: &str) -> bool {
        self.graders.iter().any(|grader| grader.names.fit_of_file(file).is_some())
    }

    /// The exercises that are this task, or parts of it.
    pub fn numbered(&self, task: usize) -> Vec<usize> {
        let has_number = |grader: &Grader| grader.exercise.label.as_ref().is_some_and(|label| label.0[0].value == task);
        (0..self.graders.len()).filter(|&exercise| has_number(&self.graders[exercise])).collect()
    }

    /// For someone who may have handed in what we do not have.
    pub fn postpone(&self, person: &Person, student: Option<&StudentId>) -> Marks {
        let mut marks = self.grade(person, student, &[]);
        for (mark, grader) in marks.results.iter_mut().zip(&self.graders) {
            mark.outcome = grader.ungraded(Verdict::Review, say::not_among_the_files());
        }
        marks
    }

    pub fn varies(&self) -> bool {
        self.graders.iter().any(|grader| grader.varies())
    }

    /// Where an exercise varies, it takes the variant of `student`. Without that, a person has to look.
    pub fn grade(&self, person: &Person, student: Option<&StudentId>, files: &[File]) -> Marks {
        let own = Vec::from_iter(self.graders.iter().map(|grader| grader.variant(student?).ok()?));
        let graders = Vec::from_iter(own.iter().zip(&self.graders).map(|(own, usual)| own.as_ref().unwrap_or(usual)));
        let mut marks = grade(&graders, person, files);
        for ((mark, own), usual) in marks.results.iter_mut().zip(&own).zip(&self.graders) {
            mark.assignment = own.as_ref().zip(student).map(|(own, student)| Assignment::new(student, own));
            if usual.varies() && own.is_none() && mark.outcome.verdict != Verdict::Absent {
                mark.outcome = usual.put_aside(&mark.outcome, say::task_is_unknown());
            }
        }
        marks
    }
}

impl Grader {
    /// Grades the only file, or the files of the only archive, that someone hands in for this exercise.
    pub(crate) fn grade_files(&self, files: &[File]) -> Outcome {
        let graders = self.lineage();
        grade(&graders, &Person::default(), files).results.swap_remove(graders.len() - 1).outcome
    }

    /// Grades a text that answers no other part. Where it works on an earlier answer, that is the one which it holds.
    pub(crate) fn grade_alone(&self, name: &str, text: &str) -> Outcome {
        let files = File::of_bytes(name, text.as_bytes());
        grade(&[self], &Person::default(), &files).results.swap_remove(0).outcome
    }
}

/// Each grader stands for itself, and none for its variants.
pub(crate) fn grade(graders: &[&Grader], person: &Person, files: &[File]) -> Marks {
    let letters: Alphabet = graders.iter().flat_map(|grader| grader.exercise.alphabet.names()).collect();
    let (hand_ins, unopened) = open_all(graders, &letters, files);
    let (mut results, unmatched) = grade_opened(graders, &hand_ins, unopened.clone());
    // Each round settles the parts that work on a part which the round before has settled.
    let mut waiting: Vec<Option<usize>> = graders.iter().map(|it| it.earlier_among(graders.iter().copied())).collect();
    let mut own: Vec<Option<Grader>> = graders.iter().map(|_| None).collect();
    while waiting.iter().any(Option::is_some) {
        let is_due = |part: usize| Some((part, waiting[part].filter(|&earlier| waiting[earlier].is_none())?));
        let due: Vec<(usize, usize)> = (0..graders.len()).filter_map(is_due).collect();
        for &(part, earlier) in &due {
            match graders[part].working_on(&results[earlier].outcome) {
                Ok(grader) => own[part] = Some(grader),
                Err(_) if graders[part].stands_alone(&results[part].outcome) => {}
                Err(reason) => results[part].outcome = graders[part].put_aside(&results[part].outcome, reason),
            }
        }
        let current = Vec::from_iter(own.iter().zip(graders).map(|(own, &usual)| own.as_ref().unwrap_or(usual)));
        let mut again = None;
        for (part, earlier) in due {
            if own[part].is_some() {
                let again = again.get_or_insert_with(|| grade_opened(&current, &hand_ins, unopened.clone()).0);
                results[part] = again[part].clone();
            }
            results[part].answer = Digest::of_all([results[part].answer, results[earlier].answer]);
            waiting[part] = None;
        }
    }
    Marks { student: person.label(), person: person.clone(), results, unmatched }
}

/// The marks, and the files that answer no exercise.
fn grade_opened(
    graders: &[&Grader],
    hand_ins: &[HandIn],
    mut unmatched: Vec<(String, Digest)>,
) -> (Vec<Mark>, Vec<String>) {
    let is_only = |own: &HandIn| {
        hand_ins.iter().all(|other| std::ptr::eq(other, own) || other.is_boilerplate || other.is_twin_of(own))
    };
    let mut candidates: Vec<Vec<Candidate>> = graders.iter().map(|_| Vec::new()).collect();
    let mut matched: Vec<&HandIn> = Vec::new();
    for hand_in in hand_ins {
        let offers = hand_in.offers(graders, unmatched.is_empty() && is_only(hand_in));
        if offers.iter().any(|offer| offer.1.evidence > Evidence::None) {
            offers.into_iter().for_each(|(exercise, offer)| candidates[exercise].push(Candidate { hand_in, offer }));
            matched.push(hand_in);
        }
    }
    let is_matched = |own: &&HandIn| {
        own.is_boilerplate || matched.iter().any(|other| std::ptr::eq(*other, *own) || other.is_twin_of(own))
    };
    unmatched.extend(hand_ins.iter().filter(|own| !is_matched(own)).map(|own| (own.path.to_owned(), own.digest)));
    unmatched.sort_by(|a, b| a.0.cmp(&b.0));
    let results =
        graders.iter().zip(candidates).map(|(grader, candidates)| choose(grader, candidates, &unmatched)).collect();
    (results, unmatched.into_iter().map(|file| file.0).collect())
}

/// The files that stand for themselves and are not part of another, and those that were not looked at.
fn open_all<'a>(
    graders: &[&Grader],
    letters: &Alphabet,
    files: &'a [File],
) -> (Vec<HandIn<'a>>, Vec<(String, Digest)>) {
    let (mut hand_ins, mut unopened): (Vec<HandIn>, Vec<&File>) = Default::default();
    // Alone, `1.pdf` may be the whole first sheet.
    let numbered = |file: &File| best(graders, |grader| grader.names.is_label_of(&file.path).then_some((0, 0)));
    let numbers: OrderedSet<Vec<usize>> = files.iter().map(numbered).filter(|named| !named.is_empty()).collect();
    for file in files.iter().filter(|file| !file.is_by_product() || files.len() == 1) {
        let named = best(graders, |grader| grader.names.fit_of_file(&file.path));
        let named = if named.is_empty() && numbers.len() > 1 { numbered(file) } else { named };
        let alike = hand_ins.iter().filter(|other| other.named == named).count();
        if alike >= if named.is_empty() { MOST_SEARCHED } else { MOST_NAMED } {
            unopened.extend(named.is_empty().then_some(file));
            continue;
        }
        let bytes = file.read();
        let letters = if let [only] = named[..] { &graders[only].exercise.alphabet } else { letters };
        let context = Context { path: &file.path, letters: Some(letters), files: Some(&files) };
        let digest = Digest::of(bytes.iter().flat_map(|bytes| bytes.iter().copied()));
        let document = catch_unwind(AssertUnwindSafe(|| Document::open(&bytes?, context)));
        let document = document.unwrap_or_else(|_| Err(Refusal::NeedsEyes(say::internal_error())));
        hand_ins.push(HandIn { path: &file.path, digest, named, document, is_boilerplate: file.is_boilerplate() });
    }
    // Of files that include each other, the one that includes the most stays.
    let included = |own: &HandIn| own.document.as_ref().map_or(Vec::new(), |document| document.files[1..].to_vec());
    let mut parts: Vec<String> = Vec::new();
    let mut order: Vec<&HandIn> = hand_ins.iter().collect();
    order.sort_by_cached_key(|own| std::cmp::Reverse(included(own).len()));
    for own in order {
        if !parts.iter().any(|part| part == own.path) {
            parts.extend(included(own));
        }
    }
    hand_ins.retain(|own| !parts.iter().any(|part| part == own.path));
    unopened.retain(|file| !parts.contains(&file.path));
    (hand_ins, unopened.into_iter().map(|file| (file.path.clone(), Digest::of(file.path.bytes()))).collect())
}

impl Files for &[File<'_>] {
    fn find(&self, path: &str) -> Option<(String, Vec<u8>)> {
        let file = self
            .iter()
            .find(|file| file.path == path)
            .or_else(|| self.iter().find(|file| file.path.eq_ignore_ascii_case(path)))?;
        Some((file.path.clone(), file.read().ok()?.into_owned()))
    }
}

impl HandIn<'_> {
    fn is_pdf(&self) -> bool {
        self.document
            .as_ref()
            .map_or_else(|_| self.path.to_lowercase().ends_with(".pdf"), |document| document.is_inferred)
    }

    /// Whether one is a source and the other its PDF, going by their names.
    fn is_twin_of(&self, other: &Self) -> bool {
        let name = |own: &Self| stem(own.path.rsplit('/').next().unwrap_or(own.path)).to_lowercase();
        self.is_pdf() != other.is_pdf() && name(self) == name(other)
    }

    fn offers(&self, graders: &[&Grader], is_only: bool) -> Vec<(usize, Offer)> {
        let is_default = self.named.is_empty() && is_only && graders.len() == 1;
        let refused = |refusal: &Refusal| {
            let owners = self.named.iter().copied().chain(is_default.then_some(0));
            let offer = |outcome| Offer { graded: Graded { outcome, blocks: Vec::new() }, evidence: Evidence::Place };
            owners.map(|exercise| (exercise, offer(graders[exercise].refused(self.path, refusal)))).collect()
        };
        let offers =
            |document| catch_unwind(AssertUnwindSafe(|| hand_in::grade(document, graders, &self.named, is_only)));
        match self.document.as_ref().map(offers) {
            Ok(Ok(offers)) => offers,
            Ok(Err(_)) => refused(&Refusal::NeedsEyes(say::internal_error())),
            Err(refusal) => refused(refusal),
        }
    }
}

impl Candidate<'_> {
    fn verdict(&self) -> Verdict {
        self.offer.graded.outcome.verdict
    }

    fn quote(&self) -> Option<&str> {
        Some(&self.offer.graded.outcome.found.as_ref()?.quote)
    }

    fn digest(&self) -> Digest {
        self.offer.graded.outcome.found.as_ref().and_then(|found| found.digest).unwrap_or(self.hand_in.digest)
    }
}

/// The mark from what all files have for an exercise.
fn choose(grader: &Grader, mut candidates: Vec<Candidate>, unmatched: &[(String, Digest)]) -> Mark {
    let mark = |outcome, file, answer| Mark { outcome, file, answer, decision: None, assignment: None };
    let review =
        |reason, digests: Vec<Digest>| mark(grader.ungraded(Verdict::Review, reason), None, Digest::of_all(digests));
    let is_answer = |one: &Candidate| one.offer.evidence >= Evidence::Content;
    if !candidates.iter().any(is_answer) {
        let is_pdf_beside_source =
            |one: &Candidate| one.hand_in.is_pdf() && candidates.iter().any(|it| it.hand_in.is_twin_of(one.hand_in));
        let open = candidates.iter().position(|one| one.verdict() == Verdict::Review && !is_pdf_beside_source(one));
        let empty = candidates
            .iter()
            .position(|one| one.offer.evidence == Evidence::Heading && one.verdict() == Verdict::Absent);
        return match open.or(empty.filter(|_| unmatched.is_empty())).map(|index| candidates.swap_remove(index)) {
            Some(one) => {
                let (file, answer) = (Some(one.hand_in.path.to_owned()), Digest::of_all([one.digest()]));
                mark(one.offer.graded.outcome, file, answer)
            }
            None if unmatched.is_empty() => {
                mark(grader.ungraded(Verdict::Absent, say::nothing_handed_in()), None, Digest::of_all([]))
            }
            None => review(
                say::maybe_among(codes(unmatched.iter().map(|file| &file.0))),
                unmatched.iter().map(|file| file.1).collect(),
            ),
        };
    }
    // What is only found by its content yields to a file that has the exercise's place, but for its own PDF or source.
    let placed: Vec<&HandIn> =
        candidates.iter().filter(|one| one.offer.evidence == Evidence::Place).map(|one| one.hand_in).collect();
    candidates.retain(|one| {
        is_answer(one)
            && (one.offer.evidence == Evidence::Place
                || placed.iter().all(|other| other.is_pdf() != one.hand_in.is_pdf()))
    });
    let mut distinct: Vec<Candidate> = Vec::new();
    for one in candidates {
        let is_copy = |other: &Candidate| {
            let [own, its] = [&one, other].map(|it| &it.offer.graded.outcome.details.read_as);
            one.verdict() == other.verdict()
                && (!own.is_empty() && own == its
                    || one.digest() == other.digest()
                    || one.quote().is_some() && one.quote() == other.quote())
        };
        distinct.extend((!distinct.iter().any(is_copy)).then_some(one));
    }
    distinct.sort_by_key(|one| one.hand_in.is_pdf());
    let digests: Vec<Digest> = distinct.iter().map(Candidate::digest).collect();
    let review = |reason, digests| {
        let mut mark = review(reason, digests);
        mark.outcome.details.choices = distinct.iter().flat_map(|one| one.offer.graded.outcome.as_choices()).collect();
        mark
    };
    let chosen = match &distinct[..] {
        [_] => 0,
        // A source and its PDF are one hand-in. The PDF counts where the source could not be read.
        [source, pdf] if pdf.hand_in.is_pdf() && !source.hand_in.is_pdf() => match (source.verdict(), pdf.verdict()) {
            (Verdict::Wrong, Verdict::Correct) => {
                return review(say::pdf_differs(code(source.hand_in.path), code(pdf.hand_in.path)), digests);
            }
            (Verdict::Review | Verdict::Unreadable, Verdict::Correct) => 1,
            _ if source.hand_in.is_twin_of(pdf.hand_in) || pdf.hand_in.document.is_ok() => 0,
            _ => return review(say::several_candidates(codes([source.hand_in.path, pdf.hand_in.path])), digests),
        },
        several => return review(say::several_candidates(codes(several.iter().map(|one| one.hand_in.path))), digests),
    };
    let one = distinct.swap_remove(chosen);
    let (file, answer) = (Some(one.hand_in.path.to_owned()), Digest::of_all([one.digest()]));
    mark(one.offer.graded.outcome, file, answer)
}
