//! `decide`: yes or no, with evidence that is checked.

mod conflict;
mod evidence;
mod question;
mod read;
mod recursion;
pub(super) mod say;

use std::sync::OnceLock;

use schemars::JsonSchema;
use serde::Deserialize;

use self::evidence::Evidence;
use self::question::Question;
use super::{Definition, Draft, Judgement, Kind, parsers, with_decisions_in};
use crate::Error;
use crate::base::Slice;
use crate::grading::Verdict;
use crate::grading::exercise::schema::{Setting, value};
use crate::grading::exercise::{Exercise, Given, Task};
use crate::grading::marking::Share;
use crate::grading::outcome::{Criterion, Finding, Status};
use crate::reading::attempt::Shape;
use crate::reading::notation::parsing::Signs;
use crate::reading::notation::prose::Prose;
use crate::reading::notation::{Passage, Pick, Prepared, ReadResult, Reading, Severity};
use crate::wording::{Message, Tongue};

pub(super) const DEFINITION: Definition = Definition {
    shared_keys: &["word"],
    own_keys: &["question", "holds"],
    schema: Some(Keys::json_schema),
    reserved: "prsvxz",
    ..Definition::new(
        |exercise| Ok(Box::new(DecideKind::new(exercise)?)),
        "yes\nU -> ① U | ②",
        include_str!("scaffold.toml"),
    )
};

#[derive(Deserialize, JsonSchema)]
struct Keys {
    /// For `decide`: context-free, regular, ambiguous, member, empty or finite; or a parser, such as ll1, slr or lr1.
    #[schemars(with = "Option<String>")]
    question: Setting<String>,
    /// For `decide`: whether the answer is yes, where cfgrade cannot work that out.
    #[schemars(with = "Option<bool>")]
    holds: Setting<bool>,
}

struct DecideKind {
    question: Question,
    /// What is computed, or what the author says.
    truth: Option<bool>,
    /// What some evidence that cfgrade works out passes for. It is only tested.
    presumed: OnceLock<Option<bool>>,
    evidence: Vec<Evidence>,
    subject: Option<Given>,
    /// Where a table may cite rules by number.
    signs: Option<Signs>,
}

/// Half of all guesses get this share.
const FOR_DECISION: f64 = 0.25;
/// Faulty evidence adds its own share of this.
const FOR_EVIDENCE: f64 = 0.5;

fn word(claim: bool) -> &'static str {
    if claim { "yes" } else { "no" }
}

impl DecideKind {
    fn new(exercise: &Exercise) -> Result<Self, Error> {
        let keys: Keys = exercise.own_keys()?;
        let question =
            parsers::named(exercise, exercise.needs(&keys.question, "question = \"context-free\"")?, Question::all())?;
        if exercise.keys.word.is_some() && question != Question::Member {
            return Err(exercise.fault_of_word(say::word_needs_member()));
        }
        let computed = question.truth(exercise)?.filter(|_| !exercise.is_blind);
        // The author cannot know it of a student's own answer.
        let holds = keys.holds.filter(|_| exercise.groundwork.description.is_none());
        if let Some(holds) = holds.as_ref().filter(|holds| computed == Some(!holds.get_ref())) {
            return Err(exercise.source.fault(say::holds_is_wrong(word(!holds.get_ref())), holds.span()));
        }
        let truth = computed.or(value(&holds));
        let evidence = evidence::all(question, exercise).into_iter().filter(|it| truth != Some(!it.claim)).collect();
        let is_bottom_up = matches!(question, Question::Parser(method) if !method.is_top_down());
        let signs = exercise.grammar().ok().filter(|_| is_bottom_up).map(|it| Signs::ending_at_marker(&it));
        Ok(Self { question, truth, signs, presumed: OnceLock::new(), evidence, subject: question.subject(exercise) })
    }

    fn truth(&self, exercise: &Exercise) -> Option<bool> {
        let passes = |one: &&Evidence| {
            let verdict =
                |draft: &String| one.judge(exercise, &Passage::verbatim(draft), &[]).map(|it| it.value.verdict());
            one.drafts(exercise).iter().any(|draft| matches!(verdict(draft), Ok(Verdict::Correct)))
        };
        self.truth.or_else(|| *self.presumed.get_or_init(|| self.evidence.iter().find(passes).map(|one| one.claim)))
    }

    /// The reading of the evidence that gets furthest, and what it is evidence for.
    fn best(
        &self,
        exercise: &Exercise,
        claim: Option<bool>,
        rest: &Passage,
        picks: &[Pick],
    ) -> Option<(bool, Reading<Judgement>)> {
        let mut best: Option<(bool, Reading<Judgement>)> = None;
        let rank = |reading: &Reading<Judgement>| {
            let oddities = reading.remarks.iter().filter(|remark| remark.severity == Severity::Warning).count();
            (
                [Verdict::Correct, Verdict::Review].iter().position(|&it| it == reading.value.verdict()).unwrap_or(2),
                oddities,
            )
        };
        for one in self.evidence.iter().filter(|one| claim != Some(!one.claim)) {
            let Ok(reading) = one.judge(exercise, rest, picks) else { continue };
            if reading.value.verdict() == Verdict::Correct {
                return Some((one.claim, reading));
            } else if best.as_ref().is_none_or(|best| rank(&reading) < rank(&best.1)) {
                best = Some((one.claim, reading));
            }
        }
        best
    }

    /// `has_prose` says that words stand beside the evidence, and may make up for its fault.
    fn with_evidence(&self, exercise: &Exercise, claim: bool, evidence: Judgement, has_prose: bool) -> Judgement {
        let (verdict, read_as) = (evidence.verdict(), format!("{}\n{}", word(claim), evidence.read_as));
        let truth = if verdict == Verdict::Correct { Some(claim) } else { self.truth(exercise) };
        let among = |status| evidence.findings.iter().filter(move |finding| finding.status == status).cloned();
        let finding = match among(Status::Failed).chain(among(Status::Undecided)).next() {
            None => Finding::passed(Message::joined(among(Status::Passed).map(|it| it.message), " ")),
            Some(fault) if has_prose && truth != Some(!claim) => {
                Finding::undecided(fault.message.and(say::prose_needs_person()))
            }
            // The decision may still be worth its share.
            Some(fault) if truth.is_none() => Finding::undecided(fault.message),
            Some(fault) => fault,
        };
        let share = (truth == Some(claim)).then(|| {
            let own = evidence.share.as_ref().map_or(0.0, |share| share.value);
            let value = FOR_DECISION + FOR_EVIDENCE * own;
            let reason = say::by_evidence(
                say::percent(FOR_DECISION),
                say::percent(FOR_EVIDENCE),
                say::percent(own),
                say::percent(value),
            );
            Share { value, reason }
        });
        Judgement {
            share,
            figures: evidence.figures,
            ..Judgement::new(read_as, [self.decision(claim, truth), finding])
        }
    }

    fn decision(&self, claim: bool, truth: Option<bool>) -> Finding {
        match truth {
            Some(truth) => {
                Finding::unless((truth != claim).then(|| self.question.answer(truth)), self.question.answer(truth))
            }
            None => Finding::undecided(say::decision_not_known()),
        }
    }

    fn without_evidence(&self, exercise: &Exercise, claim: bool, has_text: bool) -> Judgement {
        let truth = self.truth(exercise);
        let finding = match () {
            _ if truth == Some(!claim) => Finding::not_run(),
            _ if has_text => Finding::undecided(say::evidence_not_checked()),
            _ if truth.is_none() => Finding::undecided(say::evidence_missing()),
            _ => Finding::failed(say::evidence_missing()),
        };
        let share = (truth == Some(claim))
            .then(|| Share { value: FOR_DECISION, reason: say::by_decision(say::percent(FOR_DECISION)) });
        Judgement { share, ..Judgement::new(word(claim).to_owned(), [self.decision(claim, truth), finding]) }
    }
}

impl Kind for DecideKind {
    fn statement(&self) -> Message {
        self.question.asked()
    }

    fn facts(&self) -> Vec<Message> {
        vec![say::fact_yes_or_no(), self.question.evidence_wanted()]
    }

    fn complete(&self, task: &mut Task) {
        task.given.extend(self.subject.clone().filter(|_| task.given.is_empty()));
        self.signs.iter().for_each(|signs| parsers::number_rules(task, signs));
    }

    fn shape(&self) -> Shape {
        // A copy of the task's grammar is no evidence, but a conflict cites its rules.
        if matches!(self.question, Question::Parser(_)) { Shape::AmongRules } else { Shape::Other }
    }

    fn checks(&self) -> Vec<Criterion> {
        vec![Criterion::new("decision", say::check_decision()), Criterion::new("evidence", say::check_evidence())]
    }

    fn translated(&self, answer: String, tongue: Tongue) -> String {
        // The evidence may be a word that is spelled `no`.
        let (decision, evidence) = answer.halves(answer.find('\n').unwrap_or(answer.len()));
        with_decisions_in(tongue, decision, "") + evidence
    }

    fn drafts(&self, exercise: &Exercise) -> Result<Vec<Draft>, Message> {
        let drafts = |one: &Evidence| {
            Vec::from_iter(one.drafts(exercise).into_iter().map(|text| format!("{}\n{text}", word(one.claim)).into()))
        };
        Ok(self.evidence.iter().flat_map(drafts).collect())
    }

    fn judge(&self, exercise: &Exercise, answer: &Passage, picks: &[Pick]) -> ReadResult<Judgement> {
        let (claims, rest) = read::claims(answer, self.question);
        let claim = claims.first().copied().filter(|first| claims.iter().all(|other| other == first));
        let prose = Prose { alphabet: Some(&exercise.alphabet) };
        let has_prose = rest.text.lines().any(|line| prose.word_count(line) > 3);
        let evidence =
            (claim.is_some() || claims.is_empty()).then(|| self.best(exercise, claim, &rest, picks)).flatten();
        // Evidence that is right says yes or no by itself.
        if let Some((claim, reading)) =
            evidence.filter(|found| claim.is_some() || found.1.value.verdict() == Verdict::Correct)
        {
            return Ok(reading.map(|evidence| self.with_evidence(exercise, claim, evidence, has_prose)));
        }
        answer.read_with(exercise.expect(picks), Prepared::Unwrapped, |reader| {
            reader.uses(reader.text.as_str());
            if claim.is_none() {
                reader.unknown_form(say::no_decision_found(), reader.text.as_str().lines().next());
            }
            Some(self.without_evidence(exercise, claim?, rest.text.contains(char::is_alphanumeric)))
        })
    }
}
