//! What grading one answer yields. These types are also the JSON format.

use std::sync::Arc;

use serde::{Serialize, Serializer};

use super::figure::Figure;
use super::found::Found;
use super::groundwork::Groundwork;
use crate::grading::exercise::schema::Level;
use crate::theory::compare::{Evidence, Overlap, Relation};
use crate::wording::{self as say, Headings, Message, Phrase, Tongue};

/// The verdict on one answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Verdict {
    /// Every check passed.
    Correct,
    /// A check failed, and the outcome holds the evidence.
    Wrong,
    /// The answer could not be read. The first check says where and why.
    Unreadable,
    /// Nothing was handed in.
    Absent,
    /// A person has to look.
    Review,
}

impl std::fmt::Display for Verdict {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.pad(&format!("{self:?}").to_lowercase())
    }
}

/// The result of grading one answer to one exercise.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Outcome {
    /// The exercise's id.
    pub exercise: String,
    /// The verdict.
    pub verdict: Verdict,
    /// The mark. There is none while the answer needs review.
    pub points: Option<f64>,
    /// What a correct answer earns.
    pub max_points: f64,
    /// The exercise's checks. Their names and order are the same for every answer.
    pub checks: Vec<Check>,
    /// What comparing the answer's language with the target's showed, if that was done.
    pub comparison: Option<Comparison>,
    /// What may help the student, the most useful first.
    pub hints: Vec<String>,
    /// For the instructor: the answer after the smallest edit found that makes it correct.
    pub repair: Option<String>,
    /// The language of a wrong answer in set-builder notation, if a short description is proved or fully compared.
    pub described: Option<String>,
    /// How the mark of a wrong answer came about. It may have several lines.
    pub marking: Option<String>,
    pub(crate) found: Option<Found>,
    #[serde(skip)]
    pub(crate) details: Details,
}

/// What text and pages show beyond the JSON.
#[derive(Clone, Debug, Default)]
pub(crate) struct Details {
    pub tongue: Tongue,
    pub level: Level,
    /// What the instructor says.
    pub note: Option<String>,
    /// The answer in plain notation, and what was assumed to read it.
    pub read_as: String,
    pub assumptions: Vec<String>,
    /// Those lines of it, from 0, that the feedback is about.
    pub marked_lines: Vec<usize>,
    pub figures: Vec<Figure>,
    pub overlap: Option<Overlap>,
    /// Under review: texts that the student may have meant, for a tutor to choose from.
    pub choices: Vec<String>,
    /// Only where a later part works on the answer.
    pub groundwork: Option<Arc<Groundwork>>,
}

impl Outcome {
    /// What it offers to a tutor, should it come under review.
    pub(crate) fn as_choices(&self) -> Vec<String> {
        let own = [Some(&self.details.read_as), self.found.as_ref().map(|found| &found.quote)];
        self.details.choices.iter().chain(own.into_iter().flatten()).filter(|text| !text.is_empty()).cloned().collect()
    }

    /// The outcome without the repair, and without what the exercise's `feedback` setting withholds.
    pub fn for_student(&self) -> Self {
        let mut shown = Self { repair: None, ..self.clone() };
        let Details { tongue, level, .. } = self.details;
        if level < Level::Hints {
            (shown.hints, shown.described) = (Vec::new(), None);
        }
        if level < Level::Witnesses {
            for check in shown.checks.iter_mut().skip(1).filter(|check| check.status != Status::NotRun) {
                (check.message, check.figures) = (say::withheld().said_in(tongue), Vec::new());
            }
            (shown.comparison, shown.marking) = (None, None);
            shown.details = Details { marked_lines: Vec::new(), figures: Vec::new(), overlap: None, ..shown.details };
        }
        shown
    }
}

/// One thing that an answer has to satisfy.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Check {
    /// Such as `readable` or `no missing words`.
    pub name: String,
    #[serde(rename = "passed", serialize_with = "passed")]
    pub(crate) status: Status,
    /// What was found, for the student. It may have several lines.
    pub message: String,
    /// What people read in place of the name. It says what is the case, such as "Words are missing".
    #[serde(skip)]
    pub(crate) heading: Message,
    #[serde(skip)]
    pub(crate) figures: Vec<Figure>,
    /// The message has carets that point at the line above.
    #[serde(skip)]
    pub(crate) is_laid_out: bool,
    /// It passes only because the instructor gave full points, so its message would mislead a student.
    #[serde(skip)]
    pub(crate) is_waived: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Status {
    Passed,
    Failed,
    /// It ran, but could not settle the question.
    Undecided,
    NotRun,
}

fn passed<S: Serializer>(status: &Status, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_bool(*status == Status::Passed)
}

impl Check {
    /// A check that could not run or could not decide has not passed.
    pub fn passed(&self) -> bool {
        self.status == Status::Passed
    }

    /// The message, unless it only repeats the heading.
    pub(crate) fn explanation(&self) -> &str {
        let is_heading = |tongue| self.message.strip_suffix('.') == Some(self.heading.text(tongue));
        if Tongue::ALL.into_iter().any(is_heading) { "" } else { &self.message }
    }
}

/// A check before it has run.
#[derive(Clone)]
pub(crate) struct Criterion {
    /// For programs. It is part of the interface: LMSs attach weights to it.
    pub name: String,
    /// For people.
    pub headings: Headings,
}

impl Criterion {
    pub fn new(name: impl Into<String>, headings: Headings) -> Self {
        Self { name: name.into(), headings }
    }

    pub fn with(self, Finding { status, heading, message, figures }: Finding, tongue: Tongue) -> Check {
        let heading = heading.unwrap_or_else(|| match status {
            Status::Passed => self.headings.passed(),
            Status::Failed => self.headings.failed(),
            Status::Undecided => say::not_certain_whether(self.headings.whether()),
            Status::NotRun => say::not_checked_whether(self.headings.whether()),
        });
        let is_laid_out = message.is_laid_out();
        Check {
            name: self.name,
            status,
            message: message.said_in(tongue),
            heading,
            figures,
            is_laid_out,
            is_waived: false,
        }
    }
}

/// The result of a check, without its name.
#[derive(Clone, Debug)]
pub(crate) struct Finding {
    pub status: Status,
    /// Where it can say more than the check's usual heading for this status.
    pub heading: Option<Message>,
    pub message: Message,
    pub figures: Vec<Figure>,
}

impl Finding {
    fn new(status: Status, message: Message) -> Self {
        Self { status, heading: None, message, figures: Vec::new() }
    }

    pub fn headed(self, heading: Message) -> Self {
        Self { heading: Some(heading), ..self }
    }

    pub fn passed(message: Message) -> Self {
        Self::new(Status::Passed, message)
    }

    pub fn failed(message: Message) -> Self {
        Self::new(Status::Failed, message)
    }

    /// Failed if there is a fault, else passed.
    pub fn unless(fault: Option<Message>, otherwise: Message) -> Self {
        fault.map_or(Self::passed(otherwise), Self::failed)
    }

    pub fn not_run() -> Self {
        Self::new(Status::NotRun, say::not_checked())
    }

    pub fn undecided(message: Message) -> Self {
        Self::new(Status::Undecided, message)
    }
}

/// What comparing an answer's language with a target's showed.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Comparison {
    /// The conclusion.
    pub relation: Relation,
    /// Every word up to this length was compared, with certainty.
    pub exact_to: usize,
    /// Every word up to this length was covered: beyond `exact_to` by fingerprints, with a negligible chance of error.
    pub exhaustive_to: usize,
    /// How many longer words were compared.
    pub sampled: usize,
    /// The length of the longest of them.
    pub longest_sampled: usize,
    /// Up to three words of the target that the answer lacks, shortest first, as lists of letters.
    pub missing: Vec<Vec<String>>,
    /// Up to three words of the answer that the target lacks.
    pub extra: Vec<Vec<String>>,
    /// If the relation is `equal`, the method of the proof, or both methods joined by ` and `.
    pub proof: Option<String>,
    /// The method that proves that no word at all is missing, if one does.
    pub proof_none_missing: Option<String>,
    /// The same for extra words.
    pub proof_none_extra: Option<String>,
}

impl From<&Evidence> for Comparison {
    fn from(evidence: &Evidence) -> Self {
        let [missing, extra] = [&evidence.missing, &evidence.extra]
            .map(|words| words.iter().map(|word| evidence.alphabet.names_of(word)).collect());
        let [proof_none_missing, proof_none_extra] =
            evidence.proofs.each_ref().map(|proof| Some(proof.as_ref()?.method().name().to_owned()));
        let &Evidence { exact_to, exhaustive_to, sampled, longest_sampled, .. } = evidence;
        Self {
            relation: evidence.relation(),
            exact_to,
            exhaustive_to,
            sampled,
            longest_sampled,
            missing,
            extra,
            proof: evidence.methods(),
            proof_none_missing,
            proof_none_extra,
        }
    }
}
