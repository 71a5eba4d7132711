//! cfgrade as an LTI 1.3 tool: students work inside their LMS, and marks reach its gradebook by themselves.
//!
//! [`login`] and [`launch`] turn a platform's message into a session. A page keeps the session's token, so nothing after
//! that needs a cookie. [`student`], [`linking`], [`course`] and [`views`] serve sessions, and [`outbox`] sends the scores.

mod address;
mod allowance;
mod claims;
mod class;
mod clock;
mod config;
mod course;
mod key;
mod launch;
mod linking;
mod login;
mod outbox;
mod platform;
mod store;
mod student;
mod token;
mod views;

pub(crate) use config::Config;

use std::io;
use std::path::Path;
use std::sync::{Arc, Mutex, PoisonError};

use axum::Router;
use axum::extract::{DefaultBodyLimit, State};
use axum::http::StatusCode;
use axum::response::{Html, IntoResponse, Response};
use axum::routing::{any, get, post};

use self::allowance::Allowance;
use self::key::Key;
use self::outbox::{Courier, Outbox};
use self::platform::Platform;
use self::store::{CourseKey, Session, Store, UserId};
use self::token::Fingerprint;
use super::http::{self, JAVASCRIPT, Refusal};
use super::practice::{self, Practice, Server};
use crate::Error;
use crate::report::pages::lti::{self as pages, say};
use crate::wording::{Message, Tongue, code};

/// Any page may frame ours: platforms nest frames from hosts that they do not name, and no page does anything without its launch.
const POLICY: &str =
    "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src 'self'; base-uri 'none'";
/// Beside those that grade: for the database, and for platforms that are slow to answer.
const FURTHER_THREADS: usize = 32;
const LONGEST_FORM: usize = 128 << 10;

pub(crate) struct Tool {
    config: Config,
    server: Arc<Server>,
    key: Key,
    store: Store,
    platforms: Vec<Platform>,
    logins: login::Logins,
    views: views::Views,
    outbox: Outbox,
    /// By issuer and user.
    allowances: Mutex<std::collections::HashMap<(String, UserId), Allowance>>,
}

/// A user has 600 of these, and gets 30 more each second. That is enough for any typist, and for an attempt each second.
#[derive(Clone, Copy)]
enum Cost {
    Light = 1,
    Heavy = 20,
}

/// Why a request is not served. It never holds a token.
struct Failure {
    status: StatusCode,
    cause: Message,
    /// An address that may work outside a frame.
    new_window: Option<String>,
}

impl Failure {
    fn new(status: StatusCode, cause: Message) -> Self {
        Self { status, cause, new_window: None }
    }

    fn malformed(cause: Message) -> Self {
        Self::new(StatusCode::BAD_REQUEST, cause)
    }

    fn refused(cause: Message) -> Self {
        Self::new(StatusCode::UNAUTHORIZED, cause)
    }

    fn forbidden(cause: Message) -> Self {
        Self::new(StatusCode::FORBIDDEN, cause)
    }
}

/// A fault of our own, such as a full disk.
impl From<Message> for Failure {
    fn from(cause: Message) -> Self {
        Self::new(StatusCode::INTERNAL_SERVER_ERROR, cause)
    }
}

impl IntoResponse for Failure {
    fn into_response(self) -> Response {
        (self.status, Html(pages::failure(&self.cause, self.new_window.as_deref()))).into_response()
    }
}

impl Tool {
    /// Makes the folder with its key and database, where they are missing.
    pub fn open(config: Config, folder: &Path, practice: Practice, jobs: usize) -> Result<Self, Error> {
        let store = Store::open(folder)?;
        store.resume()?;
        Ok(Self {
            key: Key::open(folder)?,
            platforms: config.platforms.iter().cloned().map(Platform::new).collect(),
            server: Server::new(practice, jobs),
            logins: Default::default(),
            views: Default::default(),
            outbox: Outbox::default(),
            allowances: Mutex::default(),
            config,
            store,
        })
    }

    /// Serves until the process ends.
    pub fn run(self, listener: std::net::TcpListener, has_open_practice: bool, jobs: usize) -> io::Result<()> {
        let tool = Arc::new(self);
        for index in 0..tool.platforms.len() {
            let tool = Arc::clone(&tool);
            let work = move || {
                Courier { platform: &tool.platforms[index], key: &tool.key, token: None }.run(&tool.store, &tool.outbox)
            };
            std::thread::Builder::new().spawn(work)?;
        }
        let routes = practice::assets()
            .route("/lti.js", http::asset(JAVASCRIPT, pages::SCRIPT))
            .route("/jwks", get(|State(tool): State<Arc<Self>>| async move { axum::Json(tool.key.key_set()) }))
            .route("/login", get(login::begin).post(login::begin))
            .route("/proceed", get(login::proceed))
            .route("/launch", get(launch::finish).post(launch::finish))
            .route("/link", post(linking::reply))
            .route("/course", post(course::act))
            .route("/view/{secret}/{*path}", any(views::respond))
            .route("/work", get(student::reloaded))
            .route("/api/exercises", get(student::list))
            .route("/api/exercises/{id}/{action}", post(student::answer))
            .layer(DefaultBodyLimit::max(LONGEST_FORM));
        let rest = match has_open_practice {
            true => practice::routes(Arc::clone(&tool.server)),
            false => Router::new()
                .route("/favicon.ico", get(StatusCode::NO_CONTENT))
                .fallback(Refusal(StatusCode::NOT_FOUND, say::only_through_lms().to_string())),
        };
        http::serve(listener, rest.nest("/lti", routes.with_state(tool)), POLICY, jobs + FURTHER_THREADS)
    }

    fn tongue(&self) -> Tongue {
        self.server.practice.tongue
    }

    /// For work that waits for the disk.
    async fn blocking<T: Send + 'static>(
        self: &Arc<Self>,
        work: impl FnOnce(&Self) -> Result<T, Failure> + Send + 'static,
    ) -> Result<T, Failure> {
        let tool = Arc::clone(self);
        tokio::task::spawn_blocking(move || work(&tool)).await.unwrap_or_else(|_| Err(say::internal_error().into()))
    }

    fn platform_of(&self, course: &CourseKey) -> Option<&Platform> {
        self.platforms.iter().find(|platform| platform.registration.is(&course.issuer, &course.client_id))
    }

    fn charge(&self, course: &CourseKey, user: &UserId, cost: Cost) -> Result<(), Failure> {
        let mut all = self.allowances.lock().unwrap_or_else(PoisonError::into_inner);
        if all.len() == all.capacity() {
            all.retain(|_, allowance| !allowance.is_full());
        }
        let own = all.entry((course.issuer.clone(), user.clone())).or_insert_with(|| Allowance::new(600.0, 30.0));
        own.spend(f64::from(cost as u8))
            .then_some(())
            .ok_or_else(|| Failure::new(StatusCode::TOO_MANY_REQUESTS, say::too_many_requests()))
    }

    /// A platform that is no longer registered has no sessions.
    fn session_of(&self, token: Fingerprint, cost: Cost) -> Result<Session, Failure> {
        let session = self.store.session(token)?.filter(|session| self.platform_of(&session.course.key).is_some());
        let session = session.ok_or_else(|| Failure::refused(say::session_has_ended()))?;
        self.charge(&session.course.key, &session.user, cost).map(|()| session)
    }

    fn session(&self, token: &str, cost: Cost) -> Result<Session, Failure> {
        self.session_of(Fingerprint::of(token), cost)
    }

    fn instructor(&self, token: &str) -> Result<Session, Failure> {
        Some(self.session(token, Cost::Heavy)?)
            .filter(|it| it.is_instructor)
            .ok_or_else(|| Failure::forbidden(say::only_for_instructors()))
    }

    /// The positions of the exercises that a link names: all parts of a file, or one that stands alone.
    fn parts(&self, name: &str) -> Result<Vec<usize>, Message> {
        let all = || self.server.practice.as_written().map(|station| &station.blind.exercise).enumerate();
        let is_meant = |exercise: &crate::grading::exercise::Exercise| {
            exercise.source.name() == name || exercise.id == name && exercise.source.earlier().is_none()
        };
        let parts = Vec::from_iter(all().filter(|it| is_meant(it.1)).map(|it| it.0));
        if parts.is_empty() { Err(say::link_names_no_exercise(code(name))) } else { Ok(parts) }
    }

    fn weights(&self, parts: &[usize]) -> Vec<(String, f64)> {
        let own = self.server.practice.as_written().enumerate().filter(|it| parts.contains(&it.0));
        own.map(|(_, station)| (station.blind.exercise.id.clone(), station.blind.exercise.points)).collect()
    }
}
