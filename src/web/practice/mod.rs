//! The practice page and its JSON API. Nothing is stored or logged, and replies are made only from what
//! students may see: an exercise's task, and outcomes as students get them.

mod api;
mod gate;

use std::io;
use std::sync::Arc;

use axum::Router;
use axum::extract::{Path, Request, State};
use axum::http::{StatusCode, header};
use axum::response::{Html, IntoResponse, Response};
use axum::routing::{get, post};

use self::api::{Action, Question};
use self::gate::Gate;
use super::http::{self, CSS, JAVASCRIPT, Refusal, asset};
use crate::grading::submission::Sheet;
use crate::report::pages::hand_in::Guide;
use crate::report::pages::practice;
use crate::wording::{self as say, Message, Phrase, Tongue};
use crate::{Error, Grader};

const POLICY: &str = "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src 'self'; \
    base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

/// All that the routes know.
pub(crate) struct Practice {
    /// There are none where no marks are given, so nothing secret is left to show.
    marking: Option<Vec<Grader>>,
    blind: Sheet,
    guides: Vec<Guide>,
    list: serde_json::Value,
    tongue: Tongue,
}

impl Practice {
    pub fn new(graders: Vec<Grader>, has_marks: bool) -> Result<Self, Error> {
        Ok(Self {
            blind: Sheet::new(Error::gather(graders.iter().map(Grader::blind))?),
            guides: graders.iter().map(Guide::of).collect(),
            list: api::exercises(&graders),
            tongue: graders.first().map_or(Tongue::English, |first| first.tongue),
            marking: has_marks.then_some(graders),
        })
    }

    fn graders(&self) -> &[Grader] {
        self.marking.as_ref().unwrap_or(&self.blind.graders)
    }
}

struct Server {
    practice: Practice,
    answers: Gate,
    documents: Gate,
}

/// Serves until the process ends. `jobs` answers are worked on at a time.
pub(crate) fn run(listener: std::net::TcpListener, practice: Practice, jobs: usize) -> io::Result<()> {
    let page = Html(practice::page(practice.tongue, practice.marking.is_some()));
    let scripts = practice::SCRIPTS.into_iter();
    let answers = Gate::new(jobs);
    let router = scripts
        .fold(Router::new(), |router, (path, script)| router.route(path, asset(JAVASCRIPT, script)))
        .route("/", get(page))
        .route("/style.css", asset(CSS, practice::STYLE))
        .route("/favicon.ico", get(StatusCode::NO_CONTENT))
        .route("/api/exercises", get(axum::Json(practice.list.clone())))
        .route("/api/exercises/{id}/{action}", post(answer))
        .route("/api/hand-in/{name}", post(hand_in))
        .fallback(Refusal(StatusCode::NOT_FOUND, say::no_such_route().to_string()))
        .with_state(Arc::new(Server { practice, documents: answers.for_documents(), answers }));
    http::serve(listener, router, POLICY, jobs)
}

async fn hand_in(
    State(server): State<Arc<Server>>,
    Path(name): Path<String>,
    request: Request,
) -> Result<Response, Refusal> {
    let (shared, tongue) = (Arc::clone(&server), server.practice.tongue);
    let work = move |body: &[u8]| api::hand_in(&shared.practice.blind, &shared.practice.guides, &name, body, tongue);
    let reply = server.documents.pass(request.into_body(), work).await;
    Ok(axum::Json(reply.map_err(|(status, message)| Refusal(status, message.said_in(tongue)))?).into_response())
}

async fn answer(
    State(server): State<Arc<Server>>,
    Path((id, action)): Path<(String, String)>,
    request: Request,
) -> Result<Response, Refusal> {
    let not_found = |message: Message| Refusal(StatusCode::NOT_FOUND, message.to_string());
    let exercise = server
        .practice
        .graders()
        .iter()
        .position(|grader| grader.exercise.id == id)
        .ok_or_else(|| not_found(say::no_such_exercise()))?;
    let action = Action::named(&action).ok_or_else(|| not_found(say::no_such_route()))?;
    let tongue = server.practice.graders()[exercise].tongue;
    let refused = |(status, message): (StatusCode, Message)| Refusal(status, message.said_in(tongue));
    if matches!(action, Action::Grade) && server.practice.marking.is_none() {
        return Err(refused((StatusCode::FORBIDDEN, say::marks_are_off())));
    }

    let is_json = request
        .headers()
        .get(header::CONTENT_TYPE)
        .is_some_and(|media| media.as_bytes().starts_with(b"application/json"));
    let shared = Arc::clone(&server);
    let work = move |body: &[u8]| {
        Question::new(body, is_json).map(|question| api::reply(&shared.practice.graders()[exercise], action, &question))
    };
    let reply = server.answers.pass(request.into_body(), work).await.map_err(refused)?;
    Ok(axum::Json(reply.map_err(|message| refused((StatusCode::BAD_REQUEST, message)))?).into_response())
}
