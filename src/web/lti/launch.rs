//! The second half of a launch: the platform's message is checked, and a session begins.

use std::sync::Arc;
use std::time::Duration;

use axum::body::Bytes;
use axum::extract::State;
use axum::http::{HeaderMap, header};
use axum::response::{Html, IntoResponse, Response};
use serde::Deserialize;

use super::claims::{self, Expected, Launch, Purpose};
use super::store::Session;
use super::token::{Fingerprint, Token};
use super::{Cost, Failure, Tool, course, linking, student};
use crate::report::pages::lti::{self as pages, Relay, say};
use crate::wording::code;

#[derive(Default, Deserialize)]
#[serde(default)]
struct Posted {
    id_token: String,
    state: String,
    /// What our own page got back from the platform's storage.
    stored: Option<String>,
    error: Option<String>,
    error_description: String,
}

pub(super) async fn finish(
    State(tool): State<Arc<Tool>>,
    headers: HeaderMap,
    body: Bytes,
) -> Result<Response, Failure> {
    let posted: Posted = serde_urlencoded::from_bytes(&body).unwrap_or_default();
    if let Some(error) = &posted.error {
        return Err(Failure::refused(say::platform_gave_error(code(error), code(&posted.error_description))));
    } else if posted.id_token.is_empty() || posted.state.is_empty() {
        return Err(Failure::malformed(say::not_a_launch()));
    }
    let login = tool.logins.get(&posted.state)?;
    let platform = &tool.platforms[login.platform];
    let expected = Expected {
        nonce: login.nonce,
        deployment: login.request.lti_deployment_id.as_deref(),
        own_url: &tool.config.url,
    };
    let launch = claims::verify(&posted.id_token, platform, expected).await.map_err(Failure::refused)?;

    // A student knows the stored value of their own login, so it counts only from our page, which no one else can fill in.
    let is_from_our_page = headers.get(header::ORIGIN).is_some_and(|origin| origin == tool.config.url.origin());
    let has_stored = is_from_our_page && posted.stored.as_deref().is_some_and(|it| Fingerprint::of(it) == login.mark);
    if !has_stored && !tool.has_cookie(&headers, &posted.state, &login) {
        let frame = login.request.lti_storage_target.as_ref().filter(|_| posted.stored.is_none());
        let (frame, origin) =
            (frame.ok_or_else(|| tool.offer_window(&login))?, platform.registration.auth_url.origin());
        let page = pages::relay(Relay::Get { id_token: posted.id_token }, &posted.state, frame, origin, tool.tongue());
        // Under the usual policy, a browser would not tell the origin.
        return Ok(([(header::REFERRER_POLICY, "same-origin")], Html(page)).into_response());
    }
    tool.logins.spend(&posted.state)?;
    let page = tool.blocking(move |tool| enter(tool, launch)).await?;
    Ok((tool.cookie(&posted.state, "", Duration::ZERO), Html(page)).into_response())
}

/// The first page of the session.
fn enter(tool: &Tool, Launch { course, user, is_instructor, purpose }: Launch) -> Result<String, Failure> {
    tool.charge(&course, &user, Cost::Heavy)?;
    let (link, choosing) = match purpose {
        Purpose::Choosing(choosing) => (None, Some(choosing)),
        Purpose::Link { exercise: None, .. } if is_instructor => (None, None),
        Purpose::Link { exercise: None, .. } => return Err(Failure::malformed(say::link_lacks_exercise())),
        Purpose::Link { id, exercise: Some(name), line_item } => {
            let name = name.strip_suffix(".toml").unwrap_or(&name);
            tool.parts(name).map_err(Failure::malformed)?;
            (Some(tool.store.link(&course, &id, name, line_item.as_deref())?), None)
        }
    };
    let (token, session) =
        (Token::new()?, Session { course: tool.store.course(&course)?, link, user, is_instructor, choosing });
    tool.store.begin(token.fingerprint(), &session)?;
    tool.outbox.wake();
    match &session.choosing {
        Some(choosing) => Ok(linking::page(tool, &token.to_string(), choosing)),
        None if is_instructor => course::page(tool, &token.to_string(), &session, None),
        None => Ok(student::page(tool, &token.to_string())),
    }
}
