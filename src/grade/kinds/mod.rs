//! The kinds of exercise, a file each. To add one, implement [`Kind`] and list it in [`prepare`].

mod automaton;
mod grammar;

use super::outcome::{Finding, Status, Verdict};
use crate::Error;
use crate::compare::Evidence;
use crate::exercise::Exercise;
use crate::exercise::schema::{KindName, spelled};
use crate::notation::{Document, Format, Pick, ReadResult, Span};
use crate::wording::{self as say, Message, code};

pub(super) trait Kind: Send + Sync {
    /// The keys of an exercise file that it takes, beyond those that every kind takes.
    fn keys(&self) -> &'static [&'static str];

    /// Its checks after `readable`. These names are part of the interface: LMSs attach weights to them.
    fn check_names(&self) -> Vec<String>;

    /// Reads an answer in one way, and checks it.
    fn judge(&self, exercise: &Exercise, answer: &Document, picks: &[Pick]) -> ReadResult<Judgement>;

    /// Whether another reading is surely wrong too, if that is much cheaper to see than to judge.
    fn is_refuted(&self, _exercise: &Exercise, _answer: &Document, _picks: &[Pick], _first: &Judgement) -> bool {
        false
    }
}

pub(super) struct Judgement {
    /// The answer in plain notation.
    pub read_as: String,
    /// One for each check, in the order of their names.
    pub findings: Vec<Finding>,
    pub evidence: Option<Evidence>,
}

impl Judgement {
    pub fn verdict(&self) -> Verdict {
        let has = |status| self.findings.iter().any(|finding| finding.status == status);
        match (has(Status::Failed), has(Status::Undecided)) {
            (true, _) => Verdict::Wrong,
            (false, true) => Verdict::Review,
            (false, false) => Verdict::Correct,
        }
    }
}

pub(super) fn prepare(exercise: &Exercise) -> Result<Box<dyn Kind>, Error> {
    let kind: Box<dyn Kind> = match exercise.kind() {
        KindName::Grammar => Box::new(grammar::GrammarKind::new(exercise)),
        KindName::Pda | KindName::Dpda => Box::new(automaton::AutomatonKind::new(exercise)),
    };
    match exercise.keys.special_keys().find(|(key, _)| !kind.keys().contains(key)) {
        Some((key, place)) => {
            Err(exercise.source.fault(say::key_needs_other_kind(code(key), spelled(exercise.kind())), place))
        }
        None => Ok(kind),
    }
}

/// A rule or move, with the line that it stands on.
fn located(text: String, place: Span, answer: &Document) -> Message {
    match answer.format {
        Format::Jflap => say::verbatim(code(text)),
        _ => say::at_line(code(text), place.position(&answer.text).0),
    }
}

fn at_most(bound: usize, found: usize, noun: fn(usize) -> Message) -> Finding {
    match found <= bound {
        true => Finding::passed(say::within_bound(noun(found), bound)),
        false => Finding::failed(say::beyond_bound(noun(found), bound)),
    }
}
