//! All calls to a platform. They go to the addresses of its registration and nowhere else, so no redirect is followed.

use std::sync::Arc;
use std::time::{Duration, Instant};

use axum::http::{HeaderMap, StatusCode, header};
use jsonwebtoken::DecodingKey;
use serde::Deserialize;
use serde_json::json;
use ureq::Agent;
use ureq::tls::TlsConfig;

use super::address::Address;
use super::allowance::Allowance;
use super::config::Registration;
use super::key::Key;
use crate::report::pages::lti::say;
use crate::wording::{Message, code};

pub(super) const SCORE_SCOPE: &str = "https://purl.imsglobal.org/spec/lti-ags/scope/score";
const DEPLOYMENT: &str = "https://purl.imsglobal.org/spec/lti/claim/deployment_id";
const PATIENCE: Duration = Duration::from_secs(15);
const MOST_BYTES: u64 = 1 << 20;
/// A key that the platform has withdrawn works no longer than this.
const KEYS_LAST: Duration = Duration::from_secs(3600);

pub(super) struct Platform {
    pub registration: Registration,
    agent: Agent,
    keys: tokio::sync::Mutex<Keys>,
}

struct Keys {
    known: Vec<Jwk>,
    fetched: Option<Instant>,
    /// When the last fetch ended, well or not. It answers for all launches that waited for it.
    tried: Option<Instant>,
    /// Anyone can name a key that does not exist.
    fetches: Allowance,
    trouble: Option<Message>,
}

/// Platforms differ in the other fields, and may list keys of other types.
#[derive(Deserialize)]
struct Jwk {
    kid: Option<String>,
    n: Option<String>,
    e: Option<String>,
}

pub(super) struct Reply {
    pub status: StatusCode,
    pub headers: HeaderMap,
    pub body: String,
}

pub(super) struct AccessToken {
    pub value: String,
    pub until: Instant,
}

fn reply(url: &Address, sent: Result<axum::http::Response<ureq::Body>, ureq::Error>) -> Result<Reply, Message> {
    let (head, mut body) =
        sent.map_err(|cause| say::platform_unreachable(url.origin(), cause.to_string()))?.into_parts();
    let bytes = body.with_config().limit(MOST_BYTES).read_to_vec().unwrap_or_default();
    Ok(Reply { status: head.status, headers: head.headers, body: String::from_utf8_lossy(&bytes).into_owned() })
}

impl Reply {
    pub fn refusal(&self, url: &Address) -> Message {
        let words = Vec::from_iter(self.body.split_whitespace().filter(|word| !word.contains("eyJ")).take(40));
        say::platform_refuses(url.to_string(), self.status.to_string(), code(words.join(" ")))
    }
}

impl Platform {
    #[expect(
        deprecated,
        reason = "`ring` lacks post-quantum key exchange, but is the best-tried provider, and quick to build"
    )]
    pub fn new(registration: Registration) -> Self {
        let tls =
            TlsConfig::builder().unversioned_rustls_crypto_provider(Arc::new(rustls::crypto::ring::default_provider()));
        let config = Agent::config_builder()
            .tls_config(tls.build())
            .proxy(ureq::Proxy::try_from_env().filter(|_| registration.token_url.is_encrypted()))
            .max_redirects(0)
            .http_status_as_error(false)
            .timeout_global(Some(PATIENCE))
            .user_agent(concat!("cfgrade/", env!("CARGO_PKG_VERSION")));
        let keys =
            Keys { known: Vec::new(), fetched: None, tried: None, fetches: Allowance::new(20.0, 0.2), trouble: None };
        Self { registration, agent: config.build().into(), keys: keys.into() }
    }

    /// The keys are fetched anew if this one is unknown, or if those at hand are older than `newer_than`.
    pub async fn key(&self, id: &str, newer_than: Option<Instant>) -> Result<DecodingKey, Message> {
        let asked = Instant::now();
        let mut keys = self.keys.lock().await;
        let is_wanted = |key: &&Jwk| key.kid.as_deref() == Some(id) && key.n.is_some();
        let is_fresh =
            keys.fetched.is_some_and(|at| at.elapsed() < KEYS_LAST && newer_than.is_none_or(|time| at > time));
        let is_settled = is_fresh && keys.known.iter().any(|key| is_wanted(&key)) || keys.tried > Some(asked);
        if !is_settled && keys.fetches.spend(1.0) {
            let (agent, url) = (self.agent.clone(), self.registration.keys_url.clone());
            let fetched = tokio::task::spawn_blocking(move || fetch_keys(&agent, &url)).await;
            match fetched.unwrap_or_else(|_| Err(say::internal_error())) {
                Ok(known) => (keys.known, keys.fetched, keys.trouble) = (known, Some(Instant::now()), None),
                Err(trouble) => keys.trouble = Some(trouble),
            }
            keys.tried = Some(Instant::now());
        }
        let found =
            keys.known.iter().find(is_wanted).filter(|_| keys.fetched.is_some_and(|at| at.elapsed() < KEYS_LAST));
        let key = found.and_then(|key| DecodingKey::from_rsa_components(key.n.as_ref()?, key.e.as_ref()?).ok());
        key.ok_or_else(|| {
            keys.trouble.clone().unwrap_or(say::key_unknown(code(id), self.registration.keys_url.to_string()))
        })
    }

    pub fn access_token(&self, key: &Key) -> Result<AccessToken, Message> {
        #[derive(Deserialize)]
        struct Granted {
            access_token: String,
            expires_in: Option<f64>,
        }
        let Registration { client_id, token_url, audience, deployments, .. } = &self.registration;
        let mut claims = json!({ "iss": client_id, "sub": client_id, "aud": audience });
        // Some platforms ask for it. One token serves all deployments, so only a single one can be named.
        if let Some([only]) = deployments.as_deref() {
            claims[DEPLOYMENT] = only.as_str().into();
        }
        let assertion = key.sign(claims, "jti")?;
        let form = [
            ("grant_type", "client_credentials"),
            ("scope", SCORE_SCOPE),
            ("client_assertion_type", "urn:ietf:params:oauth:client-assertion-type:jwt-bearer"),
            ("client_assertion", &assertion),
        ];
        let (asked, reply) =
            (Instant::now(), reply(token_url, self.agent.post(token_url.to_string()).send_form(form))?);
        if !reply.status.is_success() {
            return Err(reply.refusal(token_url).and(say::check_token_settings()));
        }
        let granted: Granted =
            serde_json::from_str(&reply.body).map_err(|_| say::not_a_token(token_url.to_string()))?;
        let lifetime = Duration::from_secs_f64(0.9 * granted.expires_in.unwrap_or(300.0).clamp(0.0, 86_400.0));
        Ok(AccessToken { value: granted.access_token, until: asked + lifetime })
    }

    /// Where scores for a column go, if that is at this platform.
    pub fn scores_url(&self, line_item: &str) -> Result<Address, Message> {
        let own = Address::new(line_item).filter(|url| self.registration.origins.iter().any(|it| it == url.origin()));
        own.map(|url| url.join("scores")).ok_or_else(|| say::column_elsewhere(code(line_item)))
    }

    pub fn post_score(&self, url: &Address, token: &AccessToken, score: &serde_json::Value) -> Result<Reply, Message> {
        let request = self.agent.post(url.to_string()).header(header::AUTHORIZATION, format!("Bearer {}", token.value));
        reply(url, request.content_type("application/vnd.ims.lis.v1.score+json").send(score.to_string().as_bytes()))
    }
}

fn fetch_keys(agent: &Agent, url: &Address) -> Result<Vec<Jwk>, Message> {
    #[derive(Deserialize)]
    struct KeySet {
        keys: Vec<Jwk>,
    }
    let reply = reply(url, agent.get(url.to_string()).call())?;
    let set: Option<KeySet> = serde_json::from_str(&reply.body).ok().filter(|_| reply.status.is_success());
    set.map(|set| set.keys).ok_or_else(|| say::not_a_key_set(url.to_string(), reply.status.to_string()))
}
