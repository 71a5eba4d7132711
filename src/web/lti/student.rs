//! The practice page for one link: it has that link's exercise alone, in the student's variant, and stores each attempt.

use std::sync::Arc;

use axum::Json;
use axum::extract::{Path, Request, State};
use axum::http::{HeaderMap, StatusCode, header};
use axum::response::Html;
use jiff::Timestamp;
use serde_json::{Value, json};

use super::store::{Attempt, Delivery, Link, Recorded, Ruling, Session};
use super::{Cost, Failure, Tool, clock};
use crate::grading::exercise::Exercise;
use crate::grading::variants::StudentId;
use crate::report::pages::lti::{self as pages, Standing, Tried, say};
use crate::report::pages::practice::{self, Setting};
use crate::web::http::Refusal;
use crate::web::practice::Reply;
use crate::web::practice::api::{self, Action, Question};
use crate::web::practice::stations::Earlier;
use crate::wording::{Message, Phrase, code};
use crate::{Grader, Outcome, Verdict};

const LONGEST_ANSWER: usize = 64 << 10;
/// The others are only counted.
const ATTEMPTS_LISTED: usize = 20;

pub(super) fn page(tool: &Tool, token: &str) -> String {
    practice::page(tool.tongue(), Setting::Lms { token })
}

/// After a reload, the page finds its token in the browser.
pub(super) async fn reloaded(State(tool): State<Arc<Tool>>) -> Html<String> {
    Html(page(&tool, ""))
}

/// Someone at work on a link.
struct Visit {
    tool: Arc<Tool>,
    session: Session,
    link: Link,
    /// The positions of its exercises.
    parts: Vec<usize>,
}

fn deadline(exercise: &Exercise) -> Option<Timestamp> {
    let moment = exercise.terms.deadline?;
    // The end of 9999 means "never", and is past what jiff holds. No other fault may leave the exercise open.
    let is_never = moment.date.is_some_and(|date| date.year == 9999);
    Some(moment.to_string().parse().unwrap_or(if is_never { Timestamp::MAX } else { Timestamp::UNIX_EPOCH }))
}

/// The part of the points that an outcome earns. There is none under review.
pub(super) fn share(outcome: &Outcome) -> Option<f64> {
    let without_points = f64::from(outcome.verdict == Verdict::Correct);
    outcome.points.map(|points| if outcome.max_points > 0.0 { points / outcome.max_points } else { without_points })
}

impl Visit {
    async fn of(tool: &Arc<Tool>, headers: &HeaderMap, cost: Cost) -> Result<Self, Refusal> {
        let sent = headers.get(header::AUTHORIZATION).and_then(|it| it.to_str().ok()?.strip_prefix("Bearer "));
        let (token, shared) = (sent.unwrap_or("").to_owned(), Arc::clone(tool));
        let work = move |tool: &Tool| {
            let session = tool.session(&token, cost)?;
            let link = session.link.clone().ok_or_else(|| Failure::malformed(say::link_lacks_exercise()))?;
            Ok(Self { parts: tool.parts(&link.exercise).map_err(Failure::malformed)?, tool: shared, session, link })
        };
        tool.blocking(work).await.map_err(|failure| tool.server.refusal(failure.status, &failure.cause))
    }

    fn student(&self) -> Option<StudentId> {
        StudentId::new(&self.session.user.0)
    }

    fn attempts(&self) -> Result<Vec<Attempt>, Message> {
        self.tool.store.attempts(self.link.id, &self.session.user)
    }

    fn entries(&self) -> Result<Value, Message> {
        let (all, Self { tool, session, link, .. }) = (self.attempts()?, self);
        let (weights, score) = (tool.weights(&self.parts), tool.store.score(link.id, &session.user)?);
        let is_on_its_way = score.as_ref().is_some_and(|score| score.delivery == Delivery::Waiting);
        let delivery = score.map(|score| match score.delivery {
            Delivery::Waiting => say::mark_is_on_its_way(),
            Delivery::Delivered => say::mark_has_arrived(),
            Delivery::Stale => say::mark_was_there(),
            Delivery::Refused => say::mark_was_refused(),
        });
        let entry = |&part: &usize| {
            let station = tool.server.practice.station(part, self.student().as_ref())?;
            let exercise = &station.blind.exercise;
            let own = Vec::from_iter(all.iter().filter(|attempt| attempt.part == exercise.id));
            let best = Attempt::best(own.iter().copied()).and_then(Attempt::mark);
            let tried = |(index, attempt): (usize, &&Attempt)| Tried {
                number: index + 1,
                time: clock::timestamp(attempt.time),
                points: attempt.mark().map(|share| share * exercise.points),
                comment: attempt.ruling.comment.clone(),
                answer: attempt.answer.clone(),
            };
            let standing = Standing {
                is_trial: session.is_instructor,
                best: best.map(|share| (share * exercise.points, exercise.points)),
                total: Attempt::total(&all, &weights)
                    .filter(|_| weights.len() > 1)
                    .map(|it| (it, weights.iter().map(|it| it.1).sum())),
                delivery: delivery.clone(),
                attempts_left: exercise
                    .terms
                    .limits_attempts()
                    .then(|| exercise.terms.most_attempts().saturating_sub(own.len())),
                deadline: deadline(exercise),
                attempts: own.iter().enumerate().rev().take(ATTEMPTS_LISTED).map(tried).collect(),
            };
            let mut entry = station.entry.clone();
            entry["standing"] = json!({
                "html": pages::standing(&standing, tool.tongue()),
                "is_solved": best == Some(1.0),
                "is_on_its_way": is_on_its_way,
                "last_answer": own.last().map(|attempt| &attempt.answer),
            });
            Ok(entry)
        };
        let entries: Value = self.parts.iter().map(entry).collect::<Result<_, Message>>()?;
        Ok(json!({ "exercises": entries, "owner": format!("{} {}", link.id, session.user.0) }))
    }

    /// A later part works on the attempt that counts, or else on the last one under review.
    fn earlier(&self, part: usize, drafts: Option<&Earlier>) -> Result<Earlier, Message> {
        let grader = self.tool.server.practice.grader(part, None, None)?;
        let lineage = grader.lineage();
        let all = if lineage.len() > 1 { self.attempts()? } else { Vec::new() };
        let answer = |earlier: &&Grader| {
            let id = &earlier.exercise.id;
            let mut own = all.iter().filter(|attempt| attempt.part == *id);
            let counted = Attempt::best(own.clone()).or(own.next_back());
            let text =
                counted.map(|it| if it.ruling.transcript.is_empty() { &it.answer } else { &it.ruling.transcript });
            let text = text.or_else(|| drafts?.get(id).filter(|_| self.session.is_instructor));
            Ok((id.clone(), text.ok_or_else(|| say::hand_in_earlier_first(code(id)))?.clone()))
        };
        lineage[..lineage.len() - 1].iter().map(answer).collect()
    }

    fn reply(&self, (part, action): (usize, Action), question: Question) -> Result<Value, Failure> {
        let (practice, student) = (&self.tool.server.practice, self.student());
        let earlier = self.earlier(part, question.earlier.as_ref()).map_err(Failure::malformed)?;
        let blind = Arc::clone(&practice.station(part, student.as_ref())?.blind);
        let marking = practice.grader(part, student.as_ref(), Some(&earlier));
        let question = question.put_to(marking.as_ref().unwrap_or(&blind));
        // Only a graded attempt may tell whether an answer is right. Where a part asks about words, the language does.
        let file = || {
            practice.as_written().map(|it| &it.blind.exercise).filter(|it| it.source.path == blind.exercise.source.path)
        };
        let grader = match (action, marking) {
            (Action::Grade, Ok(marking)) => return self.hand_in(&marking, &question, earlier, api::grade),
            (Action::Grade, Err(cause)) => {
                let usual = practice.grader(part, student.as_ref(), None)?;
                return self.hand_in(&usual, &question, earlier, |grader, _| grader.left_to_person(cause));
            }
            (Action::Word, Ok(marking)) if file().all(|it| it.kind().definition().asks_for_language) => marking,
            (Action::Read | Action::Steps | Action::Save, Ok(marking)) if !earlier.is_empty() => marking,
            _ => blind,
        };
        api::reply(&grader, action, &question).map_err(Failure::malformed)
    }

    /// No verdict leaves before its attempt is stored.
    fn hand_in(
        &self,
        grader: &Grader,
        question: &Question,
        earlier: Earlier,
        grade: impl FnOnce(&Grader, &Question) -> Outcome,
    ) -> Result<Value, Failure> {
        let (exercise, Self { tool, session, link, .. }) = (&grader.exercise, self);
        let answer = std::str::from_utf8(question.content()).ok().filter(|text| text.len() <= LONGEST_ANSWER);
        let answer =
            answer.ok_or_else(|| Failure::malformed(say::answer_is_no_short_text(LONGEST_ANSWER >> 10)))?.trim_end();
        if !session.is_instructor && deadline(exercise).is_some_and(|end| Timestamp::now() > end) {
            return Err(Failure::forbidden(say::deadline_has_passed()));
        }
        let outcome = grade(grader, question);
        let is_attempt = !answer.is_empty() && ![Verdict::Absent, Verdict::Unreadable].contains(&outcome.verdict);
        let note = match is_attempt && !session.is_instructor {
            false => (!is_attempt).then(say::not_an_attempt),
            true => {
                let (user, part, answer) = (session.user.clone(), exercise.id.clone(), answer.to_owned());
                let attempt = Attempt {
                    id: Default::default(),
                    link: link.id,
                    user,
                    part,
                    time: 0,
                    answer,
                    earlier,
                    share: share(&outcome),
                    ruling: Ruling::default(),
                };
                match tool.store.record(&attempt, exercise.terms.most_attempts(), &tool.weights(&self.parts))? {
                    Recorded::New => Some(say::attempt_is_stored()),
                    Recorded::Known => Some(say::attempt_is_known()),
                    Recorded::NoneLeft => return Err(Failure::forbidden(say::no_attempts_left())),
                    Recorded::NoSession => return Err(Failure::refused(say::session_has_ended())),
                }
            }
        };
        tool.outbox.wake();
        let mut reply = api::graded(grader, &outcome);
        reply["note"] = json!(note.map(|note| note.said_in(grader.tongue)));
        Ok(reply)
    }
}

pub(super) async fn list(State(tool): State<Arc<Tool>>, request: Request) -> Reply {
    let visit = Visit::of(&tool, request.headers(), Cost::Light).await?;
    tool.server.work(request, move |_, _| visit.entries()).await.map(Json)
}

pub(super) async fn answer(
    State(tool): State<Arc<Tool>>,
    Path((id, action)): Path<(String, String)>,
    request: Request,
) -> Reply {
    let cost = if Action::named(&action) == Some(Action::Grade) { Cost::Heavy } else { Cost::Light };
    let visit = Visit::of(&tool, request.headers(), cost).await?;
    let route = tool.server.route(&id, &action)?;
    if !visit.parts.contains(&route.0) {
        return Err(tool.server.refusal(StatusCode::NOT_FOUND, &say::no_such_exercise()));
    }
    let reply = tool.server.work(request, move |_, question| Ok(visit.reply(route, question))).await?;
    reply.map(Json).map_err(|failure| tool.server.refusal(failure.status, &failure.cause))
}
