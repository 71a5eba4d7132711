//! `steps`: a normal form, stage by stage. Each stage is held against the student's own stage before it.

mod read;
pub(super) mod say;
mod stage;

use schemars::JsonSchema;
use serde::Deserialize;

use self::read::Split;
use self::stage::Step;
use super::{Definition, Draft, Judgement, Kind};
use crate::Error;
use crate::grading::Verdict;
use crate::grading::exercise::Exercise;
use crate::grading::exercise::schema::{DescriptionKey, Setting, spelled};
use crate::grading::groundwork::Groundwork;
use crate::grading::marking::Share;
use crate::grading::outcome::{Criterion, Finding, Status};
use crate::reading::attempt::Shape;
use crate::reading::notation::{Diagnostic, Passage, Pick, ReadResult, Reading, print};
use crate::theory::grammar::{Grammar, analysis};
use crate::theory::language::Description;
use crate::wording::{Message, Tongue, code};

pub(super) const DEFINITION: Definition = Definition {
    own_keys: &["steps"],
    schema: Some(Keys::json_schema),
    works_on: &[DescriptionKey::Grammar],
    ..Definition::new(
        |exercise| Ok(Box::new(StepsKind::new(exercise)?)),
        "Step 1:\nU -> ① W | ②\nW -> U\n\nStep 2:\nU -> ① W | ②\nW -> ① W | ②",
        include_str!("scaffold.toml"),
    )
};

#[derive(Deserialize, JsonSchema)]
struct Keys {
    /// For `steps`: the stages, in the order of the course.
    #[schemars(with = "Option<Vec<Step>>")]
    steps: Setting<Vec<Step>>,
}

struct StepsKind {
    given: Grammar,
    steps: Vec<Step>,
    solution: Vec<Grammar>,
}

const MOST_STEPS: usize = 12;
const MOST_RULES: usize = 300;

impl StepsKind {
    fn new(exercise: &Exercise) -> Result<Self, Error> {
        let keys: Keys = exercise.own_keys()?;
        let setting =
            exercise.needs(&keys.steps, "steps = [\"empty-rules\", \"unit-rules\", \"terminals\", \"long-bodies\"]")?;
        let (steps, given) = (setting.get_ref().clone(), exercise.grammar()?);
        let fault = |message: Message| exercise.source.fault(message, setting.span());
        if !(1..=MOST_STEPS).contains(&steps.len()) {
            return Err(fault(say::number_of_steps(MOST_STEPS)));
        }
        let mut solution: Vec<Grammar> = Vec::new();
        for (index, &step) in steps.iter().enumerate() {
            let keeps_empty_word = !exercise.target.ignore_empty_word && !steps[index..].contains(&Step::EmptyWord);
            let result = step.apply(solution.last().unwrap_or(&given), &given, keeps_empty_word);
            let result = result
                .ok()
                .filter(|it| it.rules().len() <= MOST_RULES)
                .ok_or_else(|| fault(say::stage_too_large(MOST_RULES)))?;
            if step.flaw(&result).is_some() {
                return Err(fault(say::stage_comes_too_early(code(spelled(step)))));
            }
            solution.push(result);
        }
        Ok(Self { given, steps, solution })
    }

    fn show(&self, stages: &[Grammar]) -> String {
        let stage = |(index, grammar): (usize, &Grammar)| {
            format!("{}\n{}", say::step_heading(index + 1), print::grammar(grammar))
        };
        Vec::from_iter(stages.iter().enumerate().map(stage)).join("\n")
    }

    /// Some write down only the rules that change.
    fn is_whole(&self, grammar: &Grammar) -> bool {
        let (productive, rules) = (analysis::productive(&self.given), grammar.rules_by_head());
        let had_words = |name: &str| self.given.nonterminal(name).is_some_and(|old| productive.contains(old));
        let has_start = grammar.nonterminal(self.given.name(self.given.start)).is_some();
        has_start && grammar.nonterminals().all(|one| !rules[one.index()].is_empty() || !had_words(grammar.name(one)))
    }

    /// `written` has `None` where the answer says that nothing changes.
    fn judged(&self, exercise: &Exercise, mut written: Vec<Option<Grammar>>, is_clear: bool) -> Judgement {
        let is_given = |first: &Option<Grammar>| first.as_ref().is_some_and(|it| stage::is_copy(it, &self.given));
        let is_first_idle = self.steps[0].is_idle(&self.given, &self.given) && written.len() == self.steps.len();
        if written.first().is_some_and(is_given) && !is_first_idle && written.len() > 1 {
            written.remove(0);
        }
        // The result may be copied out once more.
        if let [.., Some(last), Some(again)] = &written[..]
            && written.len() > self.steps.len()
            && stage::is_copy(last, again)
        {
            written.pop();
        }
        let mut spare = self.steps.len().saturating_sub(written.len());
        let is_sure = is_clear && written.len() <= self.steps.len();
        let (mut written, mut stages, mut findings) = (written.into_iter(), Vec::<Grammar>::new(), Vec::new());
        for (index, &step) in self.steps.iter().enumerate() {
            let before = stages.last().unwrap_or(&self.given);
            // A stage that changes nothing may be left out.
            let is_skipped = spare > 0 && step.is_idle(before, &self.given);
            spare -= usize::from(is_skipped);
            let Some(after) = (if is_skipped { Some(None) } else { written.next() }) else {
                findings.push(Finding::failed(say::stage_missing(index + 1)));
                continue;
            };
            let after = after.map_or_else(|| before.clone(), |after| stage::with_start_after(after, before));
            findings.push(step.check(exercise, [&self.given, before, &after], &self.steps[..index]));
            stages.push(after);
        }
        // With stages missing, those that are there may belong elsewhere.
        let is_sure = is_sure && (spare == 0 || findings[..stages.len()].iter().all(|it| it.status == Status::Passed));
        if written.next().is_some() {
            findings.fill(Finding::undecided(say::stages_unclear(self.steps.len())));
        }
        for finding in findings.iter_mut().filter(|finding| !is_sure && finding.status == Status::Failed) {
            *finding = Finding::undecided(finding.message.clone().and(say::stages_unclear(self.steps.len())));
        }
        // A stage that leaves the grammar as it is takes no work.
        let before = |index: usize| index.checked_sub(1).map_or(&self.given, |it| &self.solution[it]);
        let counted = || {
            (0..findings.len())
                .filter(|&it| findings[it].status != Status::Passed || !self.steps[it].is_idle(before(it), &self.given))
        };
        let right = counted().filter(|&index| findings[index].status == Status::Passed).count();
        Judgement {
            is_layout_sure: is_sure,
            share: Some(Share::of(right, counted().count(), say::by_stages)),
            groundwork: Groundwork { description: stages.last().cloned().map(Description::Grammar), worked: None },
            ..Judgement::new(self.show(&stages), findings)
        }
    }
}

impl Kind for StepsKind {
    fn statement(&self) -> Message {
        say::ask_steps()
    }

    fn facts(&self) -> Vec<Message> {
        self.steps.iter().enumerate().map(|(index, step)| say::fact_step(index + 1, step.title())).collect()
    }

    fn shape(&self) -> Shape {
        Shape::AmongRules
    }

    fn checks(&self) -> Vec<Criterion> {
        let criterion = |(index, step): (usize, &Step)| {
            let name = match self.steps[..index].iter().filter(|earlier| *earlier == step).count() {
                0 => spelled(step),
                earlier => format!("{} {}", spelled(step), earlier + 1),
            };
            Criterion::new(name, say::check_step(index + 1, step.title()))
        };
        self.steps.iter().enumerate().map(criterion).collect()
    }

    fn translated(&self, answer: String, tongue: Tongue) -> String {
        (1..=self.steps.len())
            .map(say::step_heading)
            .fold(answer, |text, heading| text.replace(&format!("{heading}\n"), &format!("{}\n", heading.text(tongue))))
    }

    fn drafts(&self, _: &Exercise) -> Result<Vec<Draft>, Message> {
        Ok(vec![self.show(&self.solution).into()])
    }

    fn judge(&self, exercise: &Exercise, answer: &Passage, picks: &[Pick]) -> ReadResult<Judgement> {
        let splits = read::splits(answer, &exercise.alphabet, self.steps.len());
        let judged = |Split { stages, is_clear }: &Split| {
            let texts = stages.iter().flatten().map(|lines| answer.masked(lines));
            let readings: Vec<_> = texts.map(|text| text.grammar(exercise.expect(picks))).collect::<Result<_, _>>()?;
            Ok(Reading::joined(readings).map(|grammars| {
                let mut grammars = grammars.into_iter().map(|placed| placed.value.over(&exercise.alphabet));
                let written = Vec::from_iter(stages.iter().map(|stage| stage.as_ref().and_then(|_| grammars.next())));
                let is_clear = *is_clear && written.iter().flatten().all(|grammar| self.is_whole(grammar));
                self.judged(exercise, written, is_clear)
            }))
        };
        let mut first: Option<ReadResult<Judgement>> = None;
        for reading in splits.iter().map(judged) {
            if reading.as_ref().is_ok_and(|it| it.value.verdict() == Verdict::Correct) {
                return reading;
            }
            first.get_or_insert(reading);
        }
        first.unwrap_or_else(|| Err(vec![Diagnostic::unknown_form(say::no_stages_found(), None)]))
    }
}
