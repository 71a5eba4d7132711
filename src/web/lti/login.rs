//! The first half of a launch: the browser is sent to the platform, and marked so that only it can come back.

use std::sync::{Arc, Mutex, PoisonError};
use std::time::{Duration, Instant};

use axum::body::Bytes;
use axum::extract::{RawQuery, State};
use axum::http::{HeaderMap, StatusCode, header};
use axum::response::{IntoResponse, Response};
use serde::{Deserialize, Serialize};

use super::address::Address;
use super::token::{Fingerprint, Token};
use super::{Failure, Tool};
use crate::base::OrderedMap;
use crate::report::pages::lti::{self as pages, Relay, say};
use crate::wording::code;

const LIFETIME: Duration = Duration::from_secs(600);
const MOST_OPEN: usize = 20_000;
const LONGEST_REQUEST: usize = 8 << 10;

#[derive(Clone, Default, Deserialize, Serialize)]
#[serde(default)]
pub(super) struct Request {
    iss: String,
    login_hint: String,
    target_link_uri: String,
    lti_message_hint: Option<String>,
    client_id: Option<String>,
    pub lti_deployment_id: Option<String>,
    /// The frame in which the platform keeps values for us. A new window has none.
    #[serde(skip_serializing)]
    pub lti_storage_target: Option<String>,
}

#[derive(Clone)]
pub(super) struct Login {
    pub platform: usize,
    pub request: Request,
    pub nonce: Fingerprint,
    /// Of the value that the browser keeps, in a cookie or with the platform.
    pub mark: Fingerprint,
    onward: Address,
    began: Instant,
}

/// The logins that wait for their launch, by their `state`, the oldest first. After a restart, none is known.
#[derive(Default)]
pub(super) struct Logins(Mutex<OrderedMap<Fingerprint, Login>>);

impl Logins {
    fn add(&self, state: &Token, login: Login) {
        let mut all = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if all.len() >= MOST_OPEN || all.first().is_some_and(|first| first.1.began.elapsed() > 2 * LIFETIME) {
            all.retain(|_, login| login.began.elapsed() < LIFETIME);
            let surplus = all.len().saturating_sub(MOST_OPEN * 9 / 10);
            all.drain(..surplus);
        }
        all.insert(state.fingerprint(), login);
    }

    pub fn get(&self, state: &str) -> Result<Login, Failure> {
        let all = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let login = all.get(&Fingerprint::of(state)).filter(|login| login.began.elapsed() < LIFETIME);
        login.cloned().ok_or_else(|| Failure::refused(say::state_unknown()))
    }

    /// It succeeds once, so no launch can be played again.
    pub fn spend(&self, state: &str) -> Result<(), Failure> {
        let mut all = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        all.shift_remove(&Fingerprint::of(state)).map(drop).ok_or_else(|| Failure::refused(say::state_unknown()))
    }
}

impl Tool {
    /// Each launch has its own, since a page may hold several links. With the prefix, no other host of the domain can set it.
    pub(super) fn cookie_name(&self, state: &str) -> String {
        format!("{}cfgrade-{state}", if self.config.url.is_encrypted() { "__Host-" } else { "" })
    }

    pub(super) fn cookie(&self, state: &str, value: &str, lifetime: Duration) -> [(header::HeaderName, String); 1] {
        let (name, seconds) = (self.cookie_name(state), lifetime.as_secs());
        [(
            header::SET_COOKIE,
            format!("{name}={value}; Max-Age={seconds}; Path=/; Secure; HttpOnly; SameSite=None; Partitioned"),
        )]
    }

    pub(super) fn has_cookie(&self, headers: &HeaderMap, state: &str, login: &Login) -> bool {
        let cookies =
            headers.get_all(header::COOKIE).iter().filter_map(|all| all.to_str().ok()).flat_map(|all| all.split(';'));
        let name = self.cookie_name(state);
        cookies.filter_map(|it| it.trim().split_once('=')).any(|it| it.0 == name && Fingerprint::of(it.1) == login.mark)
    }

    /// For a browser that keeps nothing in a frame.
    pub(super) fn offer_window(&self, login: &Login) -> Failure {
        let again = self.config.route("login").with_query(&login.request).to_string();
        Failure { new_window: Some(again), ..Failure::refused(say::browser_not_known()) }
    }
}

fn found(url: &Address) -> Response {
    (StatusCode::FOUND, [(header::LOCATION, url.to_string())]).into_response()
}

pub(super) async fn begin(
    State(tool): State<Arc<Tool>>,
    RawQuery(query): RawQuery,
    headers: HeaderMap,
    body: Bytes,
) -> Result<Response, Failure> {
    let sent = if body.is_empty() { query.as_deref().unwrap_or("").as_bytes() } else { &body };
    let request: Option<Request> =
        Some(sent).filter(|it| it.len() <= LONGEST_REQUEST).and_then(|it| serde_urlencoded::from_bytes(it).ok());
    let is_whole = |it: &Request| [&it.iss, &it.login_hint, &it.target_link_uri].iter().all(|field| !field.is_empty());
    let mut request = request.filter(is_whole).ok_or_else(|| Failure::malformed(say::not_a_login()))?;
    for field in [&mut request.client_id, &mut request.lti_deployment_id, &mut request.lti_storage_target] {
        field.take_if(|value| value.is_empty());
    }
    let platform = choose_platform(&tool, &request)?;
    let (state, nonce, mark, own) =
        (Token::new()?, Token::new()?, Token::new()?, &tool.platforms[platform].registration);
    let onward = own.auth_url.with_query(&[
        ("scope", Some("openid".to_owned())),
        ("response_type", Some("id_token".to_owned())),
        ("response_mode", Some("form_post".to_owned())),
        ("prompt", Some("none".to_owned())),
        ("client_id", Some(own.client_id.clone())),
        ("redirect_uri", Some(tool.config.route("launch").to_string())),
        ("login_hint", Some(request.login_hint.clone())),
        ("lti_message_hint", request.lti_message_hint.clone()),
        ("state", Some(state.to_string())),
        ("nonce", Some(nonce.to_string())),
    ]);
    // A platform may take its hints only once, so in a frame we see first whether the cookie comes back.
    let trial = tool.config.route("proceed").with_query(&[("state", state.to_string())]);
    let response = match &request.lti_storage_target {
        Some(frame) => {
            let store =
                Relay::Put { value: mark.to_string(), onward: onward.to_string(), otherwise: trial.to_string() };
            axum::response::Html(pages::relay(store, &state.to_string(), frame, own.auth_url.origin(), tool.tongue()))
                .into_response()
        }
        None if headers.get("sec-fetch-dest").is_some_and(|it| it == "iframe") => found(&trial),
        None => found(&onward),
    };
    let login = Login {
        platform,
        request,
        nonce: nonce.fingerprint(),
        mark: mark.fingerprint(),
        onward,
        began: Instant::now(),
    };
    tool.logins.add(&state, login);
    Ok((tool.cookie(&state.to_string(), &mark.to_string(), LIFETIME), response).into_response())
}

fn choose_platform(tool: &Tool, request: &Request) -> Result<usize, Failure> {
    let fits = |&index: &usize| {
        let own = &tool.platforms[index].registration;
        own.is(&request.iss, request.client_id.as_ref().unwrap_or(&own.client_id))
    };
    let is_ours =
        Address::new(&request.target_link_uri).is_some_and(|target| target.origin() == tool.config.url.origin());
    let fault = match Vec::from_iter((0..tool.platforms.len()).filter(fits))[..] {
        [only] if is_ours => return Ok(only),
        [_] => say::target_elsewhere(code(&request.target_link_uri), code(&tool.config.url)),
        [] => say::platform_unknown(code(&request.iss), code(request.client_id.as_deref().unwrap_or("–"))),
        _ => say::platform_ambiguous(code(&request.iss)),
    };
    Err(Failure::refused(fault))
}

pub(super) async fn proceed(
    State(tool): State<Arc<Tool>>,
    RawQuery(query): RawQuery,
    headers: HeaderMap,
) -> Result<Response, Failure> {
    let state = query.as_deref().and_then(|query| query.strip_prefix("state=")).unwrap_or("");
    let login = tool.logins.get(state)?;
    if tool.has_cookie(&headers, state, &login) { Ok(found(&login.onward)) } else { Err(tool.offer_window(&login)) }
}
