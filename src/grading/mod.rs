//! From one answer to an outcome, and from one student's files to their outcomes.

pub(crate) mod authoring;
mod burden;
mod describe;
pub(crate) mod editors;
pub(crate) mod evidence;
pub(crate) mod exercise;
mod explain;
pub(crate) mod figure;
pub(crate) mod found;
mod groundwork;
pub(crate) mod kinds;
mod marking;
mod outcome;
pub(crate) mod overrides;
mod parts;
pub(crate) mod preview;
mod proofreading;
mod readings;
pub(crate) mod submission;
mod threads;
pub(crate) mod variants;

pub use outcome::{Check, Comparison, Outcome, Verdict};
pub(crate) use outcome::{Details, Status};
pub(crate) use threads::{STACK_BYTES, on_threads};

use std::path::{Path, PathBuf};
use std::sync::Arc;

use rayon::prelude::*;

use self::describe::Describer;
use self::evidence::indented;
use self::explain::Explanation;
use self::groundwork::Groundwork;
use self::kinds::{Judgement, Kind};
use self::marking::{Merit, Scheme};
use self::outcome::{Criterion, Finding};
use self::submission::names::Names;
use self::variants::Variety;
use crate::Error;
use crate::grading::exercise::{Exercise, Source, Task};
use crate::reading::attempt::Wanted;
use crate::reading::document::Refusal;
use crate::reading::files::File;
use crate::reading::notation::{Diagnostic, Passage, Reading, Severity, render_all};
use crate::theory::language::Description;
use crate::theory::repair::Repairs;
use crate::wording::{self as say, Message, Phrase, Tongue};

/// An exercise, prepared for grading any number of answers, from any number of threads.
///
/// ```
/// use cfgrade::{Grader, Verdict};
///
/// let exercise = r#"
///     alphabet = "ab"
///     target.grammar = "S -> a S b | ε"
/// "#;
/// let grader = Grader::from_toml("anbn.toml", exercise, 0)?;
/// let outcome = grader.grade("answer.txt", b"S -> aSb | ab");
/// assert_eq!(outcome.verdict, Verdict::Wrong);
/// assert_eq!(outcome.comparison.unwrap().missing, [Vec::<String>::new()]);
/// # Ok::<(), cfgrade::Error>(())
/// ```
pub struct Grader {
    pub(crate) exercise: Exercise,
    kind: Box<dyn Kind>,
    names: Names,
    wanted: Wanted,
    scheme: Scheme,
    repairs: Repairs,
    describer: Describer,
    pub(crate) tongue: Tongue,
    /// The part whose answer it works on. Until it has a student's, it works on the sample solution.
    earlier: Option<Box<Grader>>,
    /// Where each student has a task of their own. This one is then the task as it was written.
    variety: Option<Arc<Variety>>,
}

/// The name of the first check of every exercise.
const READABLE: &str = "readable";

impl Grader {
    /// Reads an exercise file. The seed decides the samples and fingerprints. A file with parts is a [`Sheet`](crate::Sheet).
    pub fn load(path: impl AsRef<Path>, seed: u64) -> Result<Self, Error> {
        Self::new(Source::read(path.as_ref())?, seed)?.cross_checked()
    }

    /// Like [`Self::load`], with the file's text at hand. The path gives the exercise's id, and
    /// the folder for keys such as `grammar_file`.
    pub fn from_toml(path: impl AsRef<Path>, text: &str, seed: u64) -> Result<Self, Error> {
        Self::new(Source::new(path.as_ref(), text), seed)?.cross_checked()
    }

    /// One for each part, and for each file that has none. It fails with the faults of all files.
    pub(crate) fn load_all(files: &[PathBuf], seed: u64) -> Result<Vec<Self>, Error> {
        let load = |file: &PathBuf| {
            Self::of_file(file, seed)?.into_iter().map(Self::cross_checked).collect::<Result<Vec<_>, _>>()
        };
        let graders = Error::gather(files.par_iter().map(load).collect::<Vec<_>>())?;
        let graders: Vec<Self> = graders.into_iter().flatten().collect();
        // The files `3.toml` and `3a.toml` may both have an exercise 3a.
        let mut seen = rustc_hash::FxHashMap::default();
        for Exercise { id, source, .. } in graders.iter().map(|grader| &grader.exercise) {
            if let Some(other) = seen.insert(submission::names::key(id), &source.path) {
                let [first, second] = [other, &source.path].map(|path| say::code(path.display()));
                return Err(Error::about(&source.path, say::clashing_ids(first, second)));
            }
        }
        Ok(graders)
    }

    /// One for each part. The descriptions of their targets have only been glanced at.
    pub(crate) fn of_file(file: &Path, seed: u64) -> Result<Vec<Self>, Error> {
        let sources = Source::read(file)?.exercises()?.into_iter();
        let mut graders = sources.map(|source| Self::new(source, seed)).collect::<Result<Vec<_>, _>>()?;
        Variety::share_among(&mut graders);
        Ok(graders)
    }

    pub(crate) fn cross_checked(self) -> Result<Self, Error> {
        self.exercise.cross_check().map(|()| self)
    }

    /// It grades as a loaded one does, but the target's descriptions have only been glanced at.
    pub(crate) fn new(source: Source, seed: u64) -> Result<Self, Error> {
        match source.earlier() {
            Some((earlier, place)) => Self::after(Self::new(earlier, seed)?, source, place),
            None => Self::of(Exercise::new(source, seed, Groundwork::default())?),
        }
    }

    fn of(exercise: Exercise) -> Result<Self, Error> {
        let kind = kinds::prepare(&exercise)?;
        Ok(Self::assembled(Scheme::new(&exercise, kind.checks())?, kind, exercise))
    }

    fn assembled(scheme: Scheme, kind: Box<dyn Kind>, exercise: Exercise) -> Self {
        Self {
            scheme,
            names: Names::of(&exercise),
            wanted: kinds::wanted(&exercise, kind.as_ref()),
            kind,
            repairs: Repairs::default(),
            describer: Describer::default(),
            tongue: exercise.keys.lang.unwrap_or_default(),
            exercise,
            earlier: None,
            variety: None,
        }
    }

    /// With feedback in this tongue, if there is one, whatever the exercise says.
    pub(crate) fn speaking(self, tongue: Option<Tongue>) -> Self {
        Self { tongue: tongue.unwrap_or(self.tongue), ..self }
    }

    /// Grades the content of one file, in any supported format: the answer alone, or a whole sheet that holds it.
    pub fn grade(&self, file_name: &str, content: &[u8]) -> Outcome {
        self.grade_files(&File::of_bytes(file_name, content))
    }

    pub(crate) fn task(&self) -> Task {
        let mut task = self.exercise.task(self.kind.statement(), self.kind.facts());
        // What it works on is the student's own, and the sample solution that stands in for that is secret.
        if self.exercise.groundwork.description.is_none() {
            self.kind.complete(&mut task);
        }
        task
    }

    /// The form of an answer. It gives nothing away, since its letters are not the exercise's.
    pub(crate) fn example(&self) -> String {
        let form = self.kind.example().unwrap_or(self.exercise.kind().definition().example);
        let form = self.kind.translated(form.to_owned(), self.tongue);
        let mut free = "cdghjkrt".chars().map(String::from).filter(|letter| !self.exercise.alphabet.contains(letter));
        ["①", "②"].into_iter().fold(form, |text, slot| text.replace(slot, &free.next().unwrap_or("?".to_owned())))
    }

    /// Answers that cfgrade has worked out and not graded yet; or why the task has no solution.
    pub(crate) fn drafts(&self) -> Result<Vec<kinds::Draft>, Message> {
        self.kind.drafts(&self.exercise)
    }

    fn refused(&self, file: &str, refusal: &Refusal) -> Outcome {
        match refusal {
            Refusal::NeedsEyes(message) => self.ungraded(Verdict::Review, say::labelled(file, message)),
            Refusal::Unreadable(message) => {
                let errors = [Diagnostic::error(message.clone(), None)];
                self.ungraded(Verdict::Unreadable, render_all(&errors, file, &Passage::verbatim("")))
            }
        }
    }

    fn graded(&self, document: &Passage, reading: Reading<Judgement>) -> Outcome {
        if self.exercise.is_blind {
            return self.merely_read(document, reading);
        }
        let mut judgement = reading.value;
        let verdict = judgement.verdict();
        let is_allowed = |repaired: &Description| self.kind.meets_requirements(&self.exercise, repaired);
        let Explanation { hints, repair, described, overlap, listed_points } =
            explain::explain(&self.exercise, (&self.repairs, &self.describer), document, &mut judgement, &is_allowed);
        judgement.illustrate();
        let Judgement { read_as, findings, share, marked_lines, figures, compared, groundwork, .. } = judgement;
        let read_as = self.kind.translated(read_as, self.tongue);
        let groundwork = self.handing_on(groundwork, compared.as_ref());

        let requirements = compared.as_ref().map_or(0, |_| findings.len() - evidence::CHECK_NAMES.len());
        let merit = Merit { findings: &findings, requirements, is_joint: compared.is_some(), share, listed_points };
        let mark = (verdict == Verdict::Wrong).then(|| self.scheme.mark(merit));
        let assumptions: Vec<Message> = remarks(document, &reading.remarks, Severity::Note)
            .map(|note| say::labelled(say::note_label(), note))
            .collect();
        let readable =
            Finding::passed(Message::joined([&say::read_as(indented(&read_as))].into_iter().chain(&assumptions), "\n"));
        let outcome = self.outcome(verdict, std::iter::once(readable).chain(findings));
        Outcome {
            points: mark.as_ref().map(|mark| mark.0).or(outcome.points),
            marking: mark.map(|mark| mark.1.said_in(self.tongue)),
            comparison: compared.map(|compared| Comparison::from(&compared.evidence)),
            // A slip in writing explains more than anything that follows from it.
            hints: self.said(remarks(document, &reading.remarks, Severity::Warning).chain(hints)),
            repair,
            described,
            details: Details {
                read_as,
                assumptions: self.said(assumptions),
                marked_lines,
                figures,
                overlap,
                groundwork,
                ..outcome.details
            },
            ..outcome
        }
    }

    /// A review in place of an outcome that cannot be trusted. It keeps what was said of the reading.
    pub(crate) fn doubted(&self, outcome: &Outcome, reason: Message) -> Outcome {
        let reading = say::verbatim(&outcome.checks[0].message);
        let reading = if outcome.checks[0].is_laid_out { reading.laid_out() } else { reading };
        let review = self.hesitating(Message::joined([reason, reading], "\n"), outcome.as_choices());
        Outcome { found: outcome.found.clone(), ..review }
    }

    /// A review in place of an outcome that rests on the wrong task. It keeps only where the answer stands.
    fn put_aside(&self, outcome: &Outcome, reason: Message) -> Outcome {
        Outcome { found: outcome.found.clone(), ..self.ungraded(Verdict::Review, reason) }
    }

    /// A review, with the texts that a tutor may choose from.
    fn hesitating(&self, reason: Message, choices: Vec<String>) -> Outcome {
        let mut outcome = self.ungraded(Verdict::Review, reason);
        outcome.details.choices = choices;
        outcome
    }

    /// An outcome in which only the first check has something to say.
    fn ungraded(&self, verdict: Verdict, reason: Message) -> Outcome {
        let first = match verdict {
            Verdict::Review => Finding::undecided(reason).headed(say::review_heading()),
            Verdict::Absent => Finding::failed(reason).headed(say::no_answer_heading()),
            _ => Finding::failed(reason),
        };
        self.outcome(verdict, std::iter::once(first).chain(std::iter::repeat_with(Finding::not_run)))
    }

    fn outcome(&self, verdict: Verdict, findings: impl Iterator<Item = Finding>) -> Outcome {
        let criteria = std::iter::once(Criterion::new(READABLE, say::check_readable())).chain(self.kind.checks());
        Outcome {
            exercise: self.exercise.id.clone(),
            verdict,
            points: match verdict {
                Verdict::Correct => Some(self.exercise.points),
                Verdict::Review => None,
                Verdict::Wrong | Verdict::Unreadable | Verdict::Absent => Some(0.0),
            },
            max_points: self.exercise.points,
            checks: criteria.zip(findings).map(|(criterion, finding)| criterion.with(finding, self.tongue)).collect(),
            comparison: None,
            hints: Vec::new(),
            repair: None,
            described: None,
            marking: None,
            found: None,
            details: Details { tongue: self.tongue, level: self.exercise.keys.feedback, ..Details::default() },
        }
    }

    /// The warnings on a reading, and then its notes, for an answer that is read and not graded.
    fn remarks_said(&self, document: &Passage, all: &[Diagnostic]) -> Vec<String> {
        self.said(remarks(document, all, Severity::Warning).chain(remarks(document, all, Severity::Note)))
    }

    fn said(&self, messages: impl IntoIterator<Item = Message>) -> Vec<String> {
        messages.into_iter().map(|message| message.said_in(self.tongue)).collect()
    }
}

fn remarks(document: &Passage, all: &[Diagnostic], severity: Severity) -> impl Iterator<Item = Message> {
    all.iter().filter(move |remark| remark.severity == severity).map(|remark| remark.brief(document))
}
