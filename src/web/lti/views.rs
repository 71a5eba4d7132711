//! The report and the desk of a course. They have links and files, so the secret that opens them stands in their path.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use axum::extract::{Path, Request, State};
use axum::http::{Method, StatusCode, header};
use axum::response::{Html, IntoResponse, Response};

use super::store::{CourseId, Session};
use super::token::{Fingerprint, Token};
use super::{Cost, Failure, Tool, class};
use crate::base::OrderedMap;
use crate::report::pages::lti::say;
use crate::report::{Site, pages};
use crate::web::desk::{self, Desk};
use crate::web::http::Refusal;

/// In all, and of one session. The oldest gives way.
const MOST_OPEN: usize = 24;
const MOST_OF_SESSION: usize = 4;
/// These pages bring their style with them, and have no script.
const REPORT_POLICY: &str = "default-src 'none'; style-src 'unsafe-inline'; base-uri 'none'";

#[derive(Clone)]
struct View {
    /// It ends with this session.
    session: Fingerprint,
    course: CourseId,
    desk: Arc<Desk>,
    site: Arc<Site>,
}

#[derive(Default)]
pub(super) struct Views(Mutex<OrderedMap<Fingerprint, View>>);

impl Views {
    fn lock(&self) -> MutexGuard<'_, OrderedMap<Fingerprint, View>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// The course as it is now. Each opening has a secret of its own, since the desk knows its cases by their positions.
    pub fn open(&self, tool: &Arc<Tool>, token: &str, session: &Session) -> Result<Token, Failure> {
        let (course, session, secret) = (session.course.id, Fingerprint::of(token), Token::new()?);
        let opened =
            crate::grading::on_threads(None, || Ok(class::open(tool, course))).map_err(|_| say::internal_error())?;
        let (desk, site) = opened.map_err(Failure::malformed)?;
        let mut all = self.lock();
        let own = Vec::from_iter(all.values().enumerate().filter(|it| it.1.session == session).map(|it| it.0));
        if own.len() >= MOST_OF_SESSION {
            all.shift_remove_index(own[0]);
        } else if all.len() >= MOST_OPEN {
            all.shift_remove_index(0);
        }
        all.insert(secret.fingerprint(), View { session, course, desk: desk.into(), site: site.into() });
        Ok(secret)
    }

    pub fn close(&self, course: CourseId) {
        self.lock().retain(|_, view| view.course != course);
    }
}

pub(super) async fn respond(
    State(tool): State<Arc<Tool>>,
    Path((secret, path)): Path<(String, String)>,
    request: Request,
) -> Response {
    let is_api = request.method() == Method::POST;
    serve(&tool, secret, &path, request).await.unwrap_or_else(|failure| match is_api {
        true => Refusal(failure.status, failure.cause.to_string()).into_response(),
        false => failure.into_response(),
    })
}

async fn serve(tool: &Arc<Tool>, secret: String, path: &str, request: Request) -> Result<Response, Failure> {
    let find = move |tool: &Tool| {
        let view = tool
            .views
            .lock()
            .get(&Fingerprint::of(&secret))
            .cloned()
            .ok_or_else(|| Failure::refused(say::view_is_closed()))?;
        tool.session_of(view.session, Cost::Light).map(|_| view)
    };
    let (View { desk, site, .. }, (request, body)) = (tool.blocking(find).await?, request.into_parts());
    let not_found = || Failure::new(StatusCode::NOT_FOUND, say::no_such_route());
    let student = match Vec::from_iter(path.split('/'))[..] {
        ["desk", ref rest @ ..] => {
            return Ok(desk::at_desk(desk, false, (&request.method, rest), body).await.into_response());
        }
        ["report.html"] => None,
        ["feedback", file] => {
            let is_meant = |name: &String| file.strip_suffix(".html") == Some(name);
            Some(site.file_names.iter().position(is_meant).ok_or_else(not_found)?)
        }
        _ => return Err(not_found()),
    };
    let write = move |_: &Tool| {
        let (class, mut page) = (desk.settled().map_err(|fault| say::verbatim(fault.to_string()))?, Vec::new());
        let written = match student {
            Some(student) => pages::feedback(&site, &class[student], &class[student].student, &mut page),
            None => pages::report(&site, &class, &mut page),
        };
        written.map(|()| page).map_err(|_| say::internal_error().into())
    };
    Ok(([(header::CONTENT_SECURITY_POLICY, REPORT_POLICY)], Html(tool.blocking(write).await?)).into_response())
}
