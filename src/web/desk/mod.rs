//! The desk, at which a tutor settles reviews and appeals. All that it decides is in its ledger.

mod cases;
mod equals;
mod exhibits;
mod guard;
mod requests;
pub(crate) mod sources;

pub(crate) use cases::Desk;
pub(crate) use guard::Secret;

use std::io;
use std::sync::Arc;

use axum::Router;
use axum::body::{Body, to_bytes};
use axum::extract::{Request, State};
use axum::http::{Method, StatusCode, header};
use axum::response::{Html, IntoResponse, Redirect, Response};

use self::exhibits::Media;
use super::http::{self, CSS, JAVASCRIPT, Refusal};
use crate::reading::limits::MIB;
use crate::report::pages::desk as page;
use crate::wording as say;

const POLICY: &str = "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src 'self'; \
    frame-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
/// Even in a tab of its own, a student's file runs nothing, loads nothing, and has no origin.
const FILE_POLICY: &str = "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:";
/// A browser's viewer does not start in a sandbox. It keeps a PDF apart from the page by itself.
const PDF_POLICY: &str = "script-src 'none'; frame-ancestors 'self'";
const BODY_MIB: usize = 2;
/// A slow transcript must not hold up the next case.
const THREADS: usize = 8;

struct Server {
    desk: Arc<Desk>,
    secret: Secret,
}

/// Serves until the process ends.
pub(crate) fn serve(listener: std::net::TcpListener, desk: Desk, secret: Secret) -> io::Result<()> {
    // There are no routes beside this one, so nothing can get past its guard.
    http::serve(
        listener,
        Router::new().fallback(respond).with_state(Arc::new(Server { desk: Arc::new(desk), secret })),
        POLICY,
        THREADS,
    )
}

async fn respond(State(server): State<Arc<Server>>, request: Request) -> Result<Response, Refusal> {
    let (request, body) = request.into_parts();
    let path: Vec<&str> = request.uri.path().split('/').skip(1).collect();
    if !guard::is_from_here(&request.headers) || !path.first().is_some_and(|guess| server.secret.is(guess)) {
        return Err(Refusal(StatusCode::FORBIDDEN, say::desk_refuses().to_string()));
    }
    match path[1..] {
        [] if request.method == Method::GET => Ok(Redirect::to(&format!("/{}/", server.secret)).into_response()),
        _ => at_desk(Arc::clone(&server.desk), true, (&request.method, &path[1..]), body).await,
    }
}

/// For a request that has passed a guard. Its path is relative to the desk's page.
pub(super) async fn at_desk(
    desk: Arc<Desk>,
    has_uploads: bool,
    route: (&Method, &[&str]),
    body: Body,
) -> Result<Response, Refusal> {
    let not_found = || Refusal(StatusCode::NOT_FOUND, say::no_such_route().to_string());
    let failed = |_| Refusal(StatusCode::INTERNAL_SERVER_ERROR, say::internal_error().to_string());
    let asset = |media_type, content: &'static str| ([(header::CONTENT_TYPE, media_type)], content).into_response();
    Ok(match route {
        (&Method::GET, [""]) => Html(page::page(has_uploads)).into_response(),
        (&Method::GET, ["style.css"]) => asset(CSS, page::STYLE),
        (&Method::GET, ["desk.js"]) => asset(JAVASCRIPT, page::SCRIPT),
        (&Method::GET, ["element.js"]) => asset(JAVASCRIPT, page::ELEMENT_SCRIPT),
        (&Method::GET, ["icon.svg"]) => asset("image/svg+xml", page::ICON),
        (&Method::GET, ["files", student, exhibit, _name]) => {
            let (student, exhibit) = student.parse().ok().zip(exhibit.parse().ok()).ok_or_else(not_found)?;
            let work = tokio::task::spawn_blocking(move || desk.file(student, exhibit));
            let (media, bytes) = work.await.map_err(failed)?.ok_or_else(not_found)?;
            let (media_type, policy, disposition) = match media {
                Media::Pdf => ("application/pdf", PDF_POLICY, "inline"),
                Media::Picture(media_type) => (media_type, FILE_POLICY, "inline"),
                Media::Other => ("application/octet-stream", FILE_POLICY, "attachment"),
            };
            let headers = [
                (header::CONTENT_TYPE, media_type),
                (header::CONTENT_SECURITY_POLICY, policy),
                (header::CONTENT_DISPOSITION, disposition),
            ];
            (headers, bytes).into_response()
        }
        (&Method::POST, ["api"]) => {
            let too_large = |_| Refusal(StatusCode::PAYLOAD_TOO_LARGE, say::body_too_large(BODY_MIB).to_string());
            let request = serde_json::from_slice(&to_bytes(body, BODY_MIB * MIB).await.map_err(too_large)?);
            let request = request.map_err(|cause| Refusal(StatusCode::BAD_REQUEST, cause.to_string()))?;
            let reply = tokio::task::spawn_blocking(move || requests::reply(&desk, request)).await.map_err(failed)?;
            axum::Json(reply.map_err(|fault| Refusal(StatusCode::CONFLICT, fault.to_string()))?).into_response()
        }
        _ => return Err(not_found()),
    })
}
