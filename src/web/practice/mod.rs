//! The practice page and its JSON API. Nothing is stored or logged, and replies are made only from what
//! students may see: an exercise's task, and outcomes as students get them.

pub(super) mod api;
mod gate;
mod slips;
pub(super) mod stations;

pub(crate) use stations::Practice;

use std::io;
use std::sync::Arc;

use axum::extract::{Path, Query, Request, State};
use axum::http::{StatusCode, header};
use axum::response::Html;
use axum::routing::{get, post};
use axum::{Json, Router};
use serde_json::{Value, json};

use self::api::{Action, Question};
use self::gate::Gate;
use super::http::{self, CSS, JAVASCRIPT, Refusal, asset};
use crate::grading::variants::StudentId;
use crate::report::pages::practice::{self, Setting};
use crate::wording::{self as say, Message, Phrase};

const POLICY: &str = "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src 'self'; \
    base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

pub(super) struct Server {
    pub practice: Practice,
    answers: Gate,
    documents: Gate,
}

pub(super) type Reply = Result<Json<Value>, Refusal>;

/// Whose variants are meant.
#[derive(serde::Deserialize)]
struct Asker {
    student: Option<String>,
}

impl Asker {
    fn id(&self) -> Option<StudentId> {
        StudentId::new(self.student.as_deref()?)
    }
}

/// Serves until the process ends. `jobs` answers are worked on at a time.
pub(crate) fn run(listener: std::net::TcpListener, practice: Practice, jobs: usize) -> io::Result<()> {
    http::serve(listener, routes(Server::new(practice, jobs)), POLICY, jobs)
}

/// What the page loads, beside itself.
pub(super) fn assets<S: Clone + Send + Sync + 'static>() -> Router<S> {
    let with_script = |router: Router<S>, (path, script)| router.route(path, asset(JAVASCRIPT, script));
    practice::SCRIPTS.iter().copied().fold(Router::new(), with_script).route("/style.css", asset(CSS, practice::STYLE))
}

pub(super) fn routes(server: Arc<Server>) -> Router {
    assets()
        .route(
            "/",
            get(Html(practice::page(server.practice.tongue, Setting::Open { has_marks: server.practice.has_marks }))),
        )
        .route("/favicon.ico", get(StatusCode::NO_CONTENT))
        .route("/api/exercises", get(list))
        .route("/api/exercises/{id}/{action}", post(answer))
        .route("/api/hand-in/{name}", post(hand_in))
        .fallback(Refusal(StatusCode::NOT_FOUND, say::no_such_route().to_string()))
        .with_state(server)
}

impl Server {
    pub fn new(practice: Practice, jobs: usize) -> Arc<Self> {
        let answers = Gate::new(jobs);
        Arc::new(Self { practice, documents: answers.for_documents(), answers })
    }

    pub fn refusal(&self, status: StatusCode, message: &Message) -> Refusal {
        Refusal(status, message.said_in(self.practice.tongue))
    }

    /// Waits for a turn. What `work` refuses is a bad request.
    pub async fn work<T: Send + 'static>(
        self: &Arc<Self>,
        request: Request,
        work: impl FnOnce(&Practice, Question) -> Result<T, Message> + Send + 'static,
    ) -> Result<T, Refusal> {
        let media = request.headers().get(header::CONTENT_TYPE);
        let (is_json, server) =
            (media.is_some_and(|it| it.as_bytes().starts_with(b"application/json")), Arc::clone(self));
        let done =
            self.answers.pass(request.into_body(), move |body| work(&server.practice, Question::new(body, is_json)?));
        let done = done.await.map_err(|(status, message)| self.refusal(status, &message))?;
        done.map_err(|message| self.refusal(StatusCode::BAD_REQUEST, &message))
    }

    /// The exercise's position, and the action.
    pub fn route(&self, id: &str, action: &str) -> Result<(usize, Action), Refusal> {
        let not_found = |message: Message| Refusal(StatusCode::NOT_FOUND, message.to_string());
        let exercise = self.practice.position(id).ok_or_else(|| not_found(say::no_such_exercise()))?;
        match Action::named(action).ok_or_else(|| not_found(say::no_such_route()))? {
            Action::Grade if !self.practice.has_marks => {
                Err(self.refusal(StatusCode::FORBIDDEN, &say::marks_are_off()))
            }
            action => Ok((exercise, action)),
        }
    }

    async fn answer(
        self: &Arc<Self>,
        (exercise, action): (usize, Action),
        student: Option<StudentId>,
        request: Request,
    ) -> Reply {
        let work = move |practice: &Practice, question: Question| {
            // The usual cause promises a person's review, and here there is none.
            let earlier = || say::codes(question.earlier.iter().flat_map(|all| all.keys()));
            let grader = practice
                .grader(exercise, student.as_ref(), question.earlier.as_ref())
                .map_err(|_| say::answer_earlier_first(earlier()))?;
            api::reply(&grader, action, &question.put_to(&grader))
        };
        self.work(request, work).await.map(Json)
    }
}

async fn list(State(server): State<Arc<Server>>, Query(asker): Query<Asker>, request: Request) -> Reply {
    let entries = match asker.id() {
        None => Vec::from_iter(server.practice.as_written().map(|station| station.entry.clone())),
        student => {
            let stations = server.work(request, move |practice, _| practice.stations(student.as_ref())).await?;
            stations.iter().map(|station| station.entry.clone()).collect()
        }
    };
    Ok(Json(json!({ "exercises": entries })))
}

async fn hand_in(
    State(server): State<Arc<Server>>,
    Path(name): Path<String>,
    Query(asker): Query<Asker>,
    request: Request,
) -> Reply {
    let shared = Arc::clone(&server);
    let work = move |body: &[u8]| {
        let practice = &shared.practice;
        practice.stations(asker.id().as_ref()).map(|stations| api::hand_in(&stations, &name, body, practice.tongue))
    };
    let reply = server.documents.pass(request.into_body(), work).await;
    let reply = reply.map_err(|(status, message)| server.refusal(status, &message))?;
    reply.map(Json).map_err(|message| server.refusal(StatusCode::INTERNAL_SERVER_ERROR, &message))
}

async fn answer(
    State(server): State<Arc<Server>>,
    Path((id, action)): Path<(String, String)>,
    Query(asker): Query<Asker>,
    request: Request,
) -> Reply {
    server.answer(server.route(&id, &action)?, asker.id(), request).await
}
