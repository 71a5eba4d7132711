//! What an instructor can do with their own course. The session alone says which course that is.

use std::sync::Arc;

use axum::body::Bytes;
use axum::extract::State;
use axum::http::header;
use axum::response::{Html, IntoResponse, Redirect, Response};
use serde::Deserialize;
use serde_json::{Value, json};

use super::store::{Attempt, Delivery, Link, Score, Session, UserId};
use super::{Failure, Tool, clock, student};
use crate::base::{OrderedMap, OrderedSet};
use crate::report::pages::lti::{self as pages, CoursePage, LinkRow, Undelivered, say};
use crate::wording::{Message, code};

#[derive(Clone, Copy, Default, Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Wish {
    #[default]
    Show,
    Try,
    Report,
    Desk,
    SendAgain,
    Export,
    EraseStudent,
    EraseCourse,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Form {
    token: String,
    wish: Wish,
    student: String,
    /// Erasing cannot be undone, so it takes a second step.
    sure: Option<String>,
}

pub(super) async fn act(State(tool): State<Arc<Tool>>, body: Bytes) -> Result<Response, Failure> {
    let form: Form = serde_urlencoded::from_bytes(&body).unwrap_or_default();
    let shared = Arc::clone(&tool);
    let work = move |tool: &Tool| {
        let session = tool.instructor(&form.token)?;
        let (course, with) =
            (session.course.id, |notice| Ok(Html(page(tool, &form.token, &session, notice)?).into_response()));
        let view = |path: &str| {
            Ok(Redirect::to(&format!("view/{}/{path}", tool.views.open(&shared, &form.token, &session)?))
                .into_response())
        };
        let erase = |user: Option<&UserId>| tool.store.erase(course, user).inspect(|_| tool.views.close(course));
        match form.wish {
            Wish::Show => with(None),
            Wish::Try => Ok(Html(student::page(tool, &form.token)).into_response()),
            Wish::Report => view("report.html"),
            Wish::Desk => view("desk/"),
            Wish::SendAgain => {
                with(Some(say::scores_sent_again(tool.store.send_again(course).inspect(|_| tool.outbox.wake())?)))
            }
            Wish::Export => {
                let download = [(header::CONTENT_DISPOSITION, "attachment; filename=\"cfgrade-course.json\"")];
                Ok((download, axum::Json(export(tool, &session)?)).into_response())
            }
            Wish::EraseStudent | Wish::EraseCourse if form.sure.is_none() => with(Some(say::nothing_erased())),
            Wish::EraseStudent => {
                let student = form.student.trim();
                with(Some(say::student_erased(code(student), erase(Some(&UserId(student.to_owned())))?)))
            }
            Wish::EraseCourse => Ok(Html(pages::notice(&say::course_erased(erase(None)?))).into_response()),
        }
    };
    tool.blocking(work).await
}

pub(super) fn page(tool: &Tool, token: &str, session: &Session, notice: Option<Message>) -> Result<String, Failure> {
    let (store, course) = (&tool.store, session.course.id);
    let (attempts, scores) = (store.attempts_in(course)?, store.scores_in(course)?);
    let row = |link: Link| {
        let mut by_part: OrderedMap<(&UserId, &str), Vec<&Attempt>> = OrderedMap::default();
        attempts
            .iter()
            .filter(|it| it.link == link.id)
            .for_each(|it| by_part.entry((&it.user, &it.part)).or_default().push(it));
        let platform = tool.platform_of(&session.course.key);
        LinkRow {
            students: OrderedSet::from_iter(by_part.keys().map(|key| key.0)).len(),
            attempts: by_part.values().map(Vec::len).sum(),
            reviews: by_part.values().filter_map(|own| Attempt::awaiting_review(own)).count(),
            delivered: scores.iter().filter(|it| it.link.id == link.id && it.delivery == Delivery::Delivered).count(),
            trouble: tool
                .parts(&link.exercise)
                .and(link.column())
                .and_then(|it| platform.map(|own| own.scores_url(it)).transpose())
                .err(),
            exercise: link.exercise,
        }
    };
    let undelivered = |score: &Score| Undelivered {
        student: score.user.0.clone(),
        exercise: score.link.exercise.clone(),
        score: (score.given, score.maximum),
        is_waiting: score.delivery == Delivery::Waiting,
        cause: score.cause.clone(),
    };
    let mut students = OrderedSet::from_iter(attempts.iter().map(|attempt| attempt.user.0.clone()));
    students.sort_unstable();
    Ok(pages::course(&CoursePage {
        token,
        notice,
        exercise: session.link.as_ref().map(|link| link.exercise.as_str()),
        links: store.links(course)?.into_iter().map(row).collect(),
        undelivered: scores.iter().filter(|score| score.delivery != Delivery::Delivered).map(undelivered).collect(),
        students: students.into_iter().collect(),
    }))
}

fn export(tool: &Tool, session: &Session) -> Result<Value, Message> {
    let (store, course) = (&tool.store, &session.course);
    let (attempts, scores) = (store.attempts_in(course.id)?, store.scores_in(course.id)?);
    let time = |second: i64| clock::timestamp(second).to_string();
    let attempt = |it: &Attempt| {
        json!({
            "student": it.user.0,
            "exercise": it.part,
            "time": time(it.time),
            "answer": it.answer,
            "works_on": it.earlier,
            "share": it.mark(),
            "graded_share": it.share,
            "transcript": it.ruling.transcript,
            "comment": it.ruling.comment,
        })
    };
    let score = |it: &Score| json!({ "student": it.user.0, "points": it.given, "max_points": it.maximum, "time": time(it.timestamp), "delivery": it.delivery.name(), "cause": it.cause });
    let link = |link: Link| {
        json!({
            "id": link.resource_link,
            "exercise": link.exercise,
            "column": link.line_item,
            "attempts": attempts.iter().filter(|it| it.link == link.id).map(attempt).collect::<Value>(),
            "scores": scores.iter().filter(|it| it.link.id == link.id).map(score).collect::<Value>(),
        })
    };
    let links: Value = store.links(course.id)?.into_iter().map(link).collect();
    Ok(json!({ "format": 1, "issuer": course.key.issuer, "course": course.key.context, "links": links }))
}
