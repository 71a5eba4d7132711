//! `report.html`: what needs a person, and for each exercise the marks of the class and its answers in groups.

use std::io::{self, Write};

use askama::Template;

use super::groups::groups;
use super::prose::Prose;
use super::student::{AnswerView, CheckView, FoundView};
use super::{Site, TaskView, Voice};
use crate::base::Slice;
use crate::grading::submission::{Mark, Marks};
use crate::grading::{Outcome, Status, Verdict};
use crate::report::order::by_number;
use crate::report::{joined_letters, text, visible};
use crate::wording::{self as say, Message, code};

/// Of one exercise, so many groups show their example here. The others link to it, which keeps the page quick.
const MOST_EXAMPLES: usize = 30;
/// Nothing, ten ranges in between, and full points.
const BARS: usize = 12;
const TALLEST_BAR: usize = 80;

#[derive(Template)]
#[template(path = "class.html")]
struct Page<'a> {
    voice: Voice,
    title: String,
    scope: String,
    /// The student, the exercise, the reason and the passage.
    queue: Vec<(Link, &'a str, Prose, Option<FoundView>)>,
    unmatched: Vec<(Link, String)>,
    /// The student, the exercise, and the classmates whose task the answer solves.
    lookalikes: Vec<(Link, &'a str, String)>,
    exercises: Vec<ExerciseView<'a>>,
    has_languages: bool,
    has_overrides: bool,
}

/// To a student's feedback on one exercise.
#[derive(Template)]
#[template(ext = "html", source = r#"<a href="feedback/{{ file }}.html#e{{ exercise }}">{{ name }}</a>"#)]
struct Link {
    name: String,
    file: String,
    exercise: usize,
}

impl askama::filters::HtmlSafe for Link {}

struct ExerciseView<'a> {
    id: &'a str,
    task: &'a TaskView,
    varies: bool,
    counts: [usize; 5],
    mean: String,
    /// The label, the count and the height.
    bars: Vec<(String, usize, usize)>,
    groups: Vec<GroupView>,
}

struct GroupView {
    verdict: Verdict,
    summary: Prose,
    points: String,
    students: Vec<Link>,
    example: Option<Example>,
}

struct Example {
    heading: String,
    found: Option<FoundView>,
    answer: AnswerView,
    faults: Vec<CheckView>,
    hints: Vec<Prose>,
    diff: Vec<String>,
}

pub(crate) fn write(site: &Site, class: &[Marks], out: &mut dyn Write) -> io::Result<()> {
    let report = Report { site, class, voice: Voice(site.tongue) };
    let answers = class.iter().enumerate().flat_map(|(student, marks)| {
        marks.outcomes().enumerate().map(move |(exercise, outcome)| (student, exercise, outcome))
    });
    let lookalikes = answers.clone().filter_map(|(student, exercise, outcome)| {
        let others = Some(class[student].results[exercise].fits_task_of()).filter(|others| !others.is_empty())?;
        Some((report.link(student, exercise), outcome.exercise.part(..), visible(&others.join(", "))))
    });
    let queue = answers.filter(|answer| answer.2.verdict == Verdict::Review);
    let unmatched = class.iter().enumerate().filter(|(_, marks)| !marks.unmatched.is_empty());
    let page = Page {
        voice: report.voice,
        title: report.voice.of(say::report_title()),
        scope: report.voice.of(say::report_scope(say::students(class.len()), say::exercises(site.tasks.len()))),
        queue: queue
            .map(|(student, exercise, outcome)| {
                (
                    report.link(student, exercise),
                    outcome.exercise.part(..),
                    Prose::line(text::reason(outcome)),
                    FoundView::new(outcome, report.voice),
                )
            })
            .collect(),
        unmatched: unmatched
            .map(|(student, marks)| (report.link(student, 0), visible(&say::codes(&marks.unmatched).replace('`', ""))))
            .collect(),
        lookalikes: lookalikes.collect(),
        has_overrides: site.has_overrides,
        has_languages: class.iter().flat_map(Marks::outcomes).any(|outcome| outcome.details.overlap.is_some()),
        exercises: class.first().into_iter().flat_map(by_number).map(|exercise| report.exercise(exercise)).collect(),
    };
    page.write_into(out)
}

struct Report<'a> {
    site: &'a Site,
    class: &'a [Marks],
    voice: Voice,
}

impl<'a> Report<'a> {
    fn link(&self, student: usize, exercise: usize) -> Link {
        Link {
            name: visible(&self.class[student].student),
            file: self.site.file_names[student].replace(' ', "%20"),
            exercise,
        }
    }

    fn exercise(&self, exercise: usize) -> ExerciseView<'a> {
        let marks = || self.class.iter().map(|marks| &marks.results[exercise]);
        let outcomes = || marks().map(|mark| &mark.outcome);
        let first = &self.class[0].results[exercise].outcome;
        let mut counts = [0; BARS];
        for (outcome, points) in outcomes().filter_map(|outcome| Some((outcome, outcome.points?))) {
            let partial = (10.0 * points / first.max_points - 1e-9).ceil().clamp(0.0, 10.0) as usize;
            counts[if outcome.verdict == Verdict::Correct { BARS - 1 } else { partial }] += 1;
        }
        let most = counts.into_iter().max().unwrap_or(0).max(1);
        let label = |bar: usize| match bar {
            0 => "0".to_owned(),
            10 => "<100".to_owned(),
            11 => "100%".to_owned(),
            _ => format!("≤{}", 10 * bar),
        };
        let mean = text::mean(outcomes()).map_or(say::verbatim("–"), say::decimal);
        ExerciseView {
            id: &first.exercise,
            task: &self.site.tasks[exercise],
            varies: marks().any(|mark| mark.assignment.is_some()),
            counts: text::VERDICTS.map(|verdict| outcomes().filter(|outcome| outcome.verdict == verdict).count()),
            mean: self.voice.of(Message::joined([mean, say::decimal(first.max_points)], " / ")),
            bars: counts
                .into_iter()
                .enumerate()
                .map(|(bar, count)| (label(bar), count, (count * TALLEST_BAR).div_ceil(most)))
                .collect(),

            groups: groups(marks())
                .iter()
                .enumerate()
                .map(|(rank, group)| self.group(exercise, group, rank < MOST_EXAMPLES))
                .collect(),
        }
    }

    fn group(&self, exercise: usize, students: &[usize], has_example: bool) -> GroupView {
        let mark = |student: usize| &self.class[student].results[exercise];
        // The shortest answer with a repair shows a mistake most clearly.
        let clarity =
            |student: &usize| (mark(*student).outcome.repair.is_none(), mark(*student).outcome.details.read_as.len());
        let chosen = students.iter().copied().min_by_key(clarity).unwrap_or(0);
        let outcome = &mark(chosen).outcome;
        let points = || students.iter().filter_map(|&student| mark(student).outcome.points);
        let mut range: Vec<f64> = points().reduce(f64::min).into_iter().chain(points().reduce(f64::max)).collect();
        range.dedup();
        let example = (has_example && outcome.verdict != Verdict::Absent).then(|| Example {
            heading: self.voice.of(say::example_by(&self.class[chosen].student)),
            found: FoundView::new(outcome, self.voice),
            answer: AnswerView::new(&outcome.details, self.voice),
            faults: CheckView::faults(outcome, self.voice),
            hints: outcome.hints.iter().map(|hint| Prose::new(hint)).collect(),
            diff: outcome
                .repair
                .iter()
                .flat_map(|repair| crate::theory::repair::diff(&outcome.details.read_as, repair))
                .map(|line| visible(&line))
                .collect(),
        });
        GroupView {
            verdict: outcome.verdict,
            summary: self.voice.prose(summary(mark(chosen))),
            points: if range.is_empty() {
                String::new()
            } else {
                self.voice.of(say::points_label(Message::joined(range.into_iter().map(say::decimal), "–")))
            },
            students: students.iter().map(|&student| self.link(student, exercise)).collect(),
            example,
        }
    }
}

/// What a group has in common, in a line.
fn summary(Mark { outcome, decision, .. }: &Mark) -> Message {
    let Outcome { verdict, comparison, checks, .. } = outcome;
    let mut failed = checks.iter().filter(|check| check.status == Status::Failed);
    if decision.as_ref().is_some_and(|decision| decision.points.is_some()) {
        return Message::joined([say::term(&verdict.to_string()), say::group_overridden()], ", ");
    } else if let (Verdict::Correct, Some(comparison)) = (verdict, comparison) {
        return if comparison.proof.is_some() { say::group_proved() } else { say::group_tested() };
    } else if *verdict != Verdict::Wrong {
        return say::term(&verdict.to_string());
    }
    let Some(comparison) = comparison else {
        return say::verbatim(failed.next().and_then(|check| check.message.lines().next()).unwrap_or_default());
    };
    let word = |words: &[Vec<String>]| {
        let letters = words.first()?;
        Some(code(if letters.is_empty() { "ε".to_owned() } else { joined_letters(letters) }))
    };
    let witnesses = word(&comparison.missing)
        .map(say::group_misses)
        .into_iter()
        .chain(word(&comparison.extra).map(say::group_allows));
    let required = failed.filter(|check| !crate::grading::evidence::CHECK_NAMES.contains(&check.name.as_str()));
    let named = outcome.described.iter().map(|set| say::verbatim(code(set)));
    Message::joined(named.chain(witnesses).chain(required.map(|check| check.heading.clone())), "; ")
}
