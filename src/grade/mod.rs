//! From one answer to an outcome, and from one student's files to their outcomes.

pub(crate) mod evidence;
pub(crate) mod kinds;
mod outcome;
pub(crate) mod overrides;
mod readings;
pub(crate) mod submission;

pub(crate) use outcome::Status;
pub use outcome::{Check, Comparison, Outcome, Verdict};

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::Path;

use self::kinds::{Judgement, Kind};
use self::outcome::Finding;
use self::readings::Rival;
use crate::Error;
use crate::exercise::{Exercise, Source};
use crate::notation::container::Refusal;
use crate::notation::{Diagnostic, Document, Format, Reading, Severity, render_all};
use crate::wording::{self as say, Message};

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
}

/// The name of the first check of every exercise.
const READABLE: &str = "readable";

impl Grader {
    /// Reads an exercise file. The seed decides which long words are sampled.
    pub fn load(path: impl AsRef<Path>, seed: u64) -> Result<Self, Error> {
        Self::new(Source::read(path.as_ref())?, seed)
    }

    /// Like [`Self::load`], with the file's text at hand. The path gives the exercise's id, and
    /// the folder for keys such as `grammar_file`.
    pub fn from_toml(path: impl AsRef<Path>, text: &str, seed: u64) -> Result<Self, Error> {
        Self::new(Source::new(path.as_ref(), text), seed)
    }

    fn new(source: Source, seed: u64) -> Result<Self, Error> {
        let exercise = Exercise::new(source, seed)?;
        Ok(Self { kind: kinds::prepare(&exercise)?, exercise })
    }

    /// Grades the content of one file, in any supported format. Its name appears in messages only.
    pub fn grade(&self, file_name: &str, content: &[u8]) -> Outcome {
        self.guarded(|| self.grade_document(file_name, Document::open(content).as_ref()))
    }

    /// A bug that one answer triggers must not stop a class, nor cost the student a mark.
    fn guarded(&self, grade: impl FnOnce() -> Outcome) -> Outcome {
        catch_unwind(AssertUnwindSafe(grade)).unwrap_or_else(|_| self.ungraded(Verdict::Review, say::internal_error()))
    }

    fn grade_document(&self, file: &str, document: Result<&Document, &Refusal>) -> Outcome {
        let document = match document {
            Ok(document) => document,
            Err(Refusal::NeedsEyes(message)) => return self.ungraded(Verdict::Review, say::labelled(file, message)),
            Err(Refusal::Unreadable(message)) => {
                return self
                    .ungraded(Verdict::Unreadable, render_all(&[Diagnostic::error(message.clone(), None)], file, ""));
            }
        };
        let outcome = match self.kind.judge(&self.exercise, document, &[]) {
            Err(errors) => {
                // A condition in plain words may be right, though no parser can tell.
                let is_beyond_us = |error: &Diagnostic| {
                    ["beyond_notation", "beyond_schema", "unbound_variable"].contains(&error.message.key)
                };
                let verdict = if errors.iter().any(is_beyond_us) { Verdict::Review } else { Verdict::Unreadable };
                self.ungraded(verdict, render_all(&errors, file, &document.text))
            }
            Ok(reading) => match readings::find_rival(self, document, &reading) {
                None => self.graded(document, reading),
                Some(rival) => Outcome {
                    hints: hints(document, &reading.remarks),
                    ..self.ungraded(Verdict::Review, explain(rival, &reading.value))
                },
            },
        };
        match outcome.verdict {
            Verdict::Wrong | Verdict::Unreadable if document.format == Format::Unreliable => self.ungraded(
                Verdict::Review,
                Message::joined([say::unreliable_text(), say::verbatim(&outcome.checks[0].message)], "\n"),
            ),
            _ => outcome,
        }
    }

    fn graded(&self, document: &Document, reading: Reading<Judgement>) -> Outcome {
        let verdict = reading.value.verdict();
        let Judgement { read_as, findings, evidence } = reading.value;
        let notes = reading.remarks.iter().filter(|remark| remark.severity == Severity::Note);
        let notes = notes.map(|note| say::labelled(say::note_label(), note.brief(&document.text)));
        let readable = Message::joined(std::iter::once(say::read_as(indented(&read_as))).chain(notes), "\n");
        let findings = std::iter::once(Finding::passed(readable)).chain(findings);
        Outcome {
            comparison: evidence.as_ref().map(Comparison::from),
            hints: hints(document, &reading.remarks),
            ..self.outcome(verdict, findings.map(|finding| (finding.status, finding.message)))
        }
    }

    /// An outcome in which only the first check has something to say.
    fn ungraded(&self, verdict: Verdict, reason: Message) -> Outcome {
        let first = (if verdict == Verdict::Review { Status::Undecided } else { Status::Failed }, reason);
        self.outcome(verdict, std::iter::once(first).chain(std::iter::repeat((Status::NotRun, say::not_checked()))))
    }

    fn outcome(&self, verdict: Verdict, findings: impl Iterator<Item = (Status, Message)>) -> Outcome {
        let names = std::iter::once(READABLE.to_owned()).chain(self.kind.check_names());
        Outcome {
            exercise: self.exercise.id.clone(),
            verdict,
            points: match verdict {
                Verdict::Correct => Some(self.exercise.points),
                Verdict::Review => None,
                Verdict::Wrong | Verdict::Unreadable | Verdict::Absent => Some(0.0),
            },
            max_points: self.exercise.points,
            checks: names
                .zip(findings)
                .map(|(name, (status, message))| Check { name, status, message: message.to_string() })
                .collect(),
            comparison: None,
            hints: Vec::new(),
            repair: None,
            note: None,
        }
    }
}

fn hints(document: &Document, remarks: &[Diagnostic]) -> Vec<String> {
    remarks
        .iter()
        .filter(|remark| remark.severity == Severity::Warning)
        .map(|warning| warning.brief(&document.text).to_string())
        .collect()
}

fn explain(rival: Rival, first: &Judgement) -> Message {
    match rival {
        Rival::Untried => say::too_many_readings(indented(&first.read_as)),
        Rival::Found { doubts, read_as } => {
            say::two_readings(Message::joined(doubts, "; "), indented(&first.read_as), indented(&read_as))
        }
    }
}

/// An answer set off from the message around it. LMSs cut messages at about 20,000 characters.
fn indented(text: &str) -> String {
    const LONGEST: usize = 6_000;
    let shown = &text[..text.floor_char_boundary(LONGEST)];
    let lines = shown.lines().chain((shown.len() < text.len()).then_some("…"));
    lines.map(|line| format!("    {line}")).collect::<Vec<_>>().join("\n")
}
