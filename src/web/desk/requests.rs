//! What the desk's script asks for, and what it gets. This is no stable interface.

use serde::Deserialize;
use serde_json::{Value, json};

use super::cases::{Desk, State};
use super::exhibits::{self, Wanted};
use super::sources::Written;
use crate::Error;
use crate::base::{Digest, OrderedMap};
use crate::grading::overrides::{Case, Wish};
use crate::report::pages::desk as page;
use crate::report::{text, visible};
use crate::wording::{self as say, Message};

const MOST_FOUND: usize = 60;
const MOST_COMMENTS: usize = 30;

#[derive(Deserialize)]
#[serde(tag = "do", rename_all = "lowercase")]
pub(super) enum Request {
    /// Without a case, the first that is open.
    Show {
        case: Option<Case>,
    },
    /// The next that is open.
    Skip {
        case: Case,
    },
    /// The review before this one, open or not.
    Back {
        case: Option<Case>,
    },
    Work {
        case: Case,
        wanted: Wanted,
    },
    Try {
        case: Case,
        transcript: String,
    },
    Decide(Ruling),
    Undo,
    Find {
        text: String,
    },
    Write,
}

/// Without points and transcript, it takes an earlier decision back.
#[derive(Deserialize)]
pub(super) struct Ruling {
    case: Case,
    /// The `version` of the case that the tutor saw.
    version: String,
    points: Option<f64>,
    #[serde(default)]
    transcript: String,
    #[serde(default)]
    comment: String,
    /// Equal cases are settled too.
    together: bool,
    /// Whether to go on to the next case.
    moves_on: bool,
}

pub(super) fn reply(desk: &Desk, request: Request) -> Result<Value, Error> {
    let known = |case: Case| if desk.has(case) { Ok(case) } else { Err(Error::from(say::no_such_exercise())) };
    let shown = |choose: &dyn Fn(&State) -> Option<Case>| {
        let mut state = desk.state()?;
        let case = choose(&state).map(known).transpose()?;
        Ok(view(desk, &mut state, case, None))
    };
    match request {
        Request::Show { case } => shown(&|state| case.or(state.open().next())),
        Request::Skip { case } => shown(&|state| next(state, case)),
        Request::Back { case } => shown(&|state| {
            let mut reviews = state.queue.iter().map(|entry| entry.0);
            reviews.rfind(|&other| case.is_none_or(|case| place(other) < place(case))).or(case)
        }),
        Request::Work { case, wanted } => Ok(work(desk, known(case)?, wanted)),
        Request::Try { case, transcript } => Ok(
            json!({ "html": page::outcome(&desk.transcribed(Some(&*desk.state()?), known(case)?, transcript.trim())) }),
        ),
        Request::Decide(ruling) => decide(desk, known(ruling.case)?, ruling),
        Request::Undo => {
            let mut state = desk.state()?;
            let case = desk.undo(&mut state)?;
            Ok(view(desk, &mut state, Some(case), Some(say::undone())))
        }
        Request::Find { text } => find(desk, &text),
        Request::Write => {
            let Written { warnings, reconciliation } = desk.write()?;
            let warnings = Vec::from_iter(warnings.iter().map(|warning| visible(&warning.to_string())));
            Ok(json!({ "reconciliation": visible(&reconciliation), "warnings": warnings }))
        }
    }
}

fn place(case: Case) -> (usize, usize) {
    (case.exercise, case.student)
}

/// After the last one it starts again, with those that were skipped.
fn next(state: &State, case: Case) -> Option<Case> {
    state.open().find(|&other| place(other) > place(case)).or(state.open().next())
}

fn version(state: &State, case: Case) -> String {
    let decision = state.decisions.get(&case).map(|it| (it.points, &it.transcript, &it.comment));
    Digest::of(format!("{decision:?}").bytes()).to_string()
}

fn decide(desk: &Desk, case: Case, ruling: Ruling) -> Result<Value, Error> {
    let Ruling { version: seen, points, transcript, comment, together, moves_on, .. } = ruling;
    let wish = Wish {
        points,
        transcript: transcript.trim().to_owned(),
        comment: comment.trim().to_owned(),
        answer: String::new(),
    };
    let most = desk.original(case).outcome.max_points;
    let given = match points {
        Some(points) if !(0.0..=most).contains(&points) => {
            return Err(say::out_of_range(say::decimal(points), format_args!("from 0 to {most}")).into());
        }
        None if !wish.transcript.is_empty() => {
            let outcome = desk.transcribed(Some(&*desk.state()?), case, &wish.transcript);
            Some(outcome.points.ok_or_else(say::transcript_not_saved)?)
        }
        points => points,
    };
    let mut state = desk.state()?;
    if version(&state, case) != seen {
        return Ok(view(desk, &mut state, Some(case), Some(say::changed_elsewhere())));
    }
    let others = if together { desk.equals(&state, case) } else { Vec::new() };
    desk.decide(&mut state, case, &others, &wish)?;
    let who = say::labelled(&desk.marks[case.student].student, &desk.original(case).outcome.exercise);
    let saved =
        given.map_or(say::saved_without_mark(&who), |points| say::saved(&who, say::decimal(points), say::points(most)));
    let is_set_by_team = given.is_none() && state.decisions.get(&case).is_some_and(|it| it.sets_mark());
    let saved = saved.and(is_set_by_team.then(say::team_row_applies));
    let saved = saved.and((!others.is_empty()).then(|| say::saved_for_equals(others.len())));
    let shown = if moves_on { next(&state, case) } else { Some(case) };
    Ok(view(desk, &mut state, shown, Some(saved)))
}

fn view(desk: &Desk, state: &mut State, case: Option<Case>, notice: Option<Message>) -> Value {
    let reopened = std::mem::take(&mut state.reopened);
    let notice = notice.into_iter().chain((reopened > 0).then(|| say::reopened(reopened)));
    let mut uses: OrderedMap<&str, usize> = OrderedMap::default();
    state
        .decisions
        .values()
        .filter(|it| !it.comment.is_empty())
        .for_each(|it| *uses.entry(&it.comment).or_default() += 1);
    uses.sort_by(|_, a, _, b| b.cmp(a));
    json!({
        "progress": say::desk_progress(state.open().count(), state.queue.len()).to_string(),
        "notice": visible(&Message::joined(notice, " ").to_string()),
        "can_undo": state.can_undo(),
        "comments": Vec::from_iter(uses.keys().take(MOST_COMMENTS)),
        "item": case.map(|case| item(desk, state, case)),
    })
}

fn item(desk: &Desk, state: &State, case: Case) -> Value {
    let (grader, student) = (&desk.sheet.graders[case.exercise], &desk.marks[case.student].student);
    let (current, choices) = (desk.current(state, case), desk.choices(case));
    let decision = state.decisions.get(&case);
    let equals =
        Vec::from_iter(desk.equals(state, case).iter().map(|other| desk.marks[other.student].student.as_str()));
    let readings = Vec::from_iter(choices.iter().map(|choice| &*choice.1));
    json!({
        "case": case,
        "version": version(state, case),
        "title": visible(&format!("{student} · {}", grader.exercise.id)),
        "maximum": grader.exercise.points,
        "points": decision.and_then(|it| it.points),
        "transcript": decision.map_or("", |it| &it.transcript),
        "comment": decision.map_or("", |it| &it.comment),
        "choices": Vec::from_iter(choices.iter().map(|choice| &choice.0)),
        "equals": (!equals.is_empty()).then(|| visible(&say::also_for(equals.len(), say::codes(&equals)).to_string())),
        "html": grader.as_assigned(current.assignment.as_ref(), |own| page::case(own, desk.original(case), &current, &readings)),
        "work": work(desk, case, Wanted::default()),
    })
}

fn work(desk: &Desk, Case { student, exercise }: Case, wanted: Wanted) -> Value {
    let (files, assignment) = (desk.docket.files(student), &desk.marks[student].results[exercise].assignment);
    let letters = &desk.sheet.graders[exercise].as_assigned(assignment.as_ref(), |own| own.exercise.alphabet.clone());
    let work = exhibits::work(&files, &desk.marks[student], exercise, letters, &format!("files/{student}"), wanted);
    json!({ "exhibit": work.chosen, "exhibits": work.names.len(), "as_read": work.is_as_read, "html": work.to_string() })
}

/// The results whose student and exercise hold all the words.
fn find(desk: &Desk, text: &str) -> Result<Value, Error> {
    let (state, text) = (desk.state()?, text.to_lowercase());
    let title = |case: Case| format!("{} · {}", desk.marks[case.student].student, desk.original(case).outcome.exercise);
    let fits = |&case: &Case| {
        let title = title(case).to_lowercase();
        text.split_whitespace().all(|word| title.contains(word))
    };
    let entry = |case: Case| {
        let headline = text::headline(&desk.current(&state, case).outcome);
        json!({ "case": case, "title": visible(&say::labelled(title(case), headline).to_string()) })
    };
    Ok(json!({ "found": desk.cases().filter(fits).take(MOST_FOUND).map(entry).collect::<Value>() }))
}
