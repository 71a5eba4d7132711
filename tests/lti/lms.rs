//! A platform of our own. It follows what the sources of Moodle or Canvas say of scores, and is stricter than either.

use std::collections::{BTreeMap, BTreeSet, VecDeque};
use std::sync::{Arc, LazyLock, Mutex, MutexGuard};

use jiff::{SignedDuration, Timestamp};
use jsonwebtoken::jwk::{Jwk, JwkSet};
use jsonwebtoken::{Algorithm, DecodingKey, EncodingKey, Header, Validation};
use rsa::pkcs1::EncodeRsaPrivateKey;
use rsa::{Generate, PrivateKey};
use serde_json::{Value, json};

use crate::wire::{self, Packet, encoded, fields};

pub const CLIENT: &str = "client-1";
pub const LTI: &str = "https://purl.imsglobal.org/spec/lti/claim/";
pub const ENDPOINT: &str = "https://purl.imsglobal.org/spec/lti-ags/claim/endpoint";
pub const ROLES: &str = "http://purl.imsglobal.org/vocab/lis/v2/";
const SCOPE: &str = "https://purl.imsglobal.org/spec/lti-ags/scope/score";

pub static KEYS: LazyLock<[EncodingKey; 2]> = LazyLock::new(|| {
    [(); 2].map(|()| EncodingKey::from_rsa_der(PrivateKey::generate().to_pkcs1_der().unwrap().as_bytes()))
});

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Flavour {
    #[default]
    Moodle,
    Canvas,
}

#[derive(Default)]
pub struct State {
    pub flavour: Flavour,
    /// The id and the position of the key that it signs with.
    pub key: (&'static str, usize),
    pub tool_url: String,
    pub tool_keys: Option<JwkSet>,
    pub tokens: BTreeSet<String>,
    assertions: BTreeSet<String>,
    /// By column and user: the share of the points, and its time.
    pub gradebook: BTreeMap<(String, String), (f64, Timestamp)>,
    /// Canvas's count of them.
    attempts: BTreeMap<(String, String), usize>,
    pub is_away: bool,
    /// How far its clock is ahead.
    pub ahead: SignedDuration,
    /// What it answers to the next scores. `None` takes the score and loses the answer.
    pub mishaps: VecDeque<Option<Packet>>,
    pub requests: Vec<Packet>,
}

#[derive(Clone)]
pub struct Lms {
    pub address: String,
    state: Arc<Mutex<State>>,
}

impl Lms {
    pub fn new(flavour: Flavour) -> Self {
        let (listener, address) = wire::listener();
        let lms =
            Self { address, state: Arc::new(Mutex::new(State { flavour, key: ("first", 0), ..State::default() })) };
        let served = lms.clone();
        wire::serve(listener, move |request| served.respond(request));
        lms
    }

    pub fn state(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap()
    }

    pub fn url(&self) -> String {
        format!("http://{}", self.address)
    }

    pub fn registration(&self) -> String {
        let url = self.url();
        format!(
            "[[platform]]\nissuer = '{url}'\nclient_id = '{CLIENT}'\nauth_url = '{url}/auth?site=1'\ntoken_url = '{url}/token'\nkeys_url = '{url}/keys'\ndeployments = [1]\n"
        )
    }

    pub fn login(&self, hint: &str) -> Vec<(&'static str, String)> {
        let target = format!("{}/lti/launch", self.state().tool_url);
        vec![
            ("iss", self.url()),
            ("login_hint", hint.to_owned()),
            ("target_link_uri", target),
            ("lti_message_hint", "a b&c".to_owned()),
        ]
    }

    /// Someone whose name begins with `teacher` is one. Everyone is a teacher somewhere.
    pub fn claims(&self, user: &str, exercise: &str) -> Value {
        let (now, role) =
            (Timestamp::now().as_second(), if user.starts_with("teacher") { "Instructor" } else { "Learner" });
        json!({
            "iss": self.url(), "aud": CLIENT, "sub": user, "iat": now, "exp": now + 300, "name": "Ada Example", "email": "ada@example.edu",
            format!("{LTI}version"): "1.3.0",
            format!("{LTI}message_type"): "LtiResourceLinkRequest",
            format!("{LTI}deployment_id"): "1",
            format!("{LTI}target_link_uri"): format!("{}/lti/launch", self.state().tool_url),
            format!("{LTI}resource_link"): { "id": format!("link-{exercise}") },
            format!("{LTI}context"): { "id": "course-1" },
            format!("{LTI}roles"): [format!("{ROLES}membership#{role}"), format!("{ROLES}institution/person#Instructor")],
            format!("{LTI}custom"): { "exercise": exercise },
            ENDPOINT: { "scope": [SCOPE], "lineitem": format!("{}/columns/{exercise}?type_id=7", self.url()) },
        })
    }

    pub fn sign(&self, claims: &Value) -> String {
        let ((id, key), mut header) = (self.state().key, Header::new(Algorithm::RS256));
        header.kid = Some(id.to_owned());
        jsonwebtoken::encode(&header, claims, &KEYS[key]).unwrap()
    }

    /// A message that the tool has signed for this audience.
    pub fn verified(&self, token: &str, audience: &str) -> Option<Value> {
        let keys = self.state().tool_keys.clone()?;
        let key = DecodingKey::from_jwk(keys.find(&jsonwebtoken::decode_header(token).ok()?.kid?)?).ok()?;
        let mut validation = Validation::new(Algorithm::RS256);
        validation.set_audience(&[audience]);
        validation.set_issuer(&[CLIENT]);
        Some(jsonwebtoken::decode(token, &key, &validation).ok()?.claims)
    }

    pub fn mark(&self, exercise: &str, user: &str) -> Option<f64> {
        self.state().gradebook.get(&(exercise.to_owned(), user.to_owned())).map(|entry| entry.0)
    }

    pub fn requests(&self, part: &str) -> Vec<Packet> {
        self.state().requests.iter().filter(|request| request.line.contains(part)).cloned().collect()
    }

    fn respond(&self, request: Packet) -> Option<Packet> {
        self.state().requests.push(request.clone());
        let page = |html: String| Packet::new(200, html).with("content-type", "text/html");
        Some(match request.line.split('?').next()? {
            "GET /keys" => {
                let (id, key) = self.state().key;
                let public = json!(Jwk::from_encoding_key(&KEYS[key], Algorithm::RS256).unwrap());
                Packet::new(
                    200,
                    json!({ "keys": [{ "kty": "new", "kid": id }, { "kty": "RSA", "kid": id, "n": public["n"], "e": public["e"] }] }),
                )
            }
            "GET /course" => page(self.course_page(&fields(&request.line))),
            "GET /auth" => {
                let asked = fields(&request.line);
                let mut claims = self.claims(&asked["login_hint"], "anbn");
                claims["nonce"] = asked["nonce"].clone().into();
                let inputs = format!(
                    "<input name=id_token value={}><input name=state value={}>",
                    self.sign(&claims),
                    asked["state"]
                );
                page(format!(
                    "<form method=post action={}>{inputs}</form><script>document.forms[0].submit()</script>",
                    asked["redirect_uri"]
                ))
            }
            _ if self.state().is_away => return None,
            "POST /token" => self.grant(&fields(&request.body)).unwrap_or(Packet::new(400, "invalid_client")),
            _ => return self.take_score(&request),
        })
    }

    /// It frames the tool, and keeps values for it if `storage` is asked for.
    fn course_page(&self, asked: &BTreeMap<String, String>) -> String {
        let mut login = self.login(&asked["user"]);
        login.extend(asked.contains_key("storage").then(|| ("lti_storage_target", "_parent".to_owned())));
        let query = encoded(&Vec::from_iter(login.iter().map(|field| (field.0, field.1.as_str()))));
        let script = "const kept = {}; onmessage = ({ data, origin, source }) => {
            if (data.subject === 'lti.put_data') kept[origin + data.key] = data.value;
            source.postMessage({ ...data, subject: data.subject + '.response', value: kept[origin + data.key] }, origin);
        }";
        format!(
            "<script>{script}</script><iframe width=1000 height=900 src='{}/lti/login?{query}'></iframe>",
            self.state().tool_url
        )
    }

    fn grant(&self, form: &BTreeMap<String, String>) -> Option<Packet> {
        let claims = self.verified(&form["client_assertion"], &format!("{}/token", self.url()))?;
        let is_asked_rightly = form["grant_type"] == "client_credentials"
            && form["scope"] == SCOPE
            && form["client_assertion_type"] == "urn:ietf:params:oauth:client-assertion-type:jwt-bearer";
        let (mut state, unique) = (self.state(), claims["jti"].as_str()?);
        (is_asked_rightly
            && claims["sub"] == CLIENT
            // Its clock is behind the tool's, and it grants no leeway.
            && claims["iat"].as_i64()? <= Timestamp::now().as_second() - 10
            && claims[format!("{LTI}deployment_id")] == "1"
            && state.assertions.insert(unique.to_owned()))
        .then_some(())?;
        state.tokens.insert(format!("Bearer secret-{unique}"));
        Some(Packet::new(200, json!({ "access_token": format!("secret-{unique}"), "expires_in": 3600 })))
    }

    fn take_score(&self, request: &Packet) -> Option<Packet> {
        let column =
            request.line.strip_prefix("POST /columns/").and_then(|rest| rest.strip_suffix("/scores?type_id=7"));
        let (Some(column), mut state) = (column, self.state()) else { return Some(Packet::new(404, "")) };
        if !state.tokens.contains(request.header("authorization")) {
            return Some(Packet::new(401, ""));
        } else if request.header("content-type") != "application/vnd.ims.lis.v1.score+json" {
            return Some(Packet::new(400, "Invalid content type"));
        }
        let mishap = state.mishaps.pop_front();
        if let Some(Some(answer)) = mishap {
            return Some(answer);
        }
        let (score, is_moodle) = (request.json(), state.flavour == Flavour::Moodle);
        let (stamp, key) = (
            score["timestamp"].as_str().filter(|it| it.contains('.'))?,
            (column.to_owned(), score["userId"].as_str()?.to_owned()),
        );
        let (time, before): (Timestamp, _) = (stamp.parse().ok()?, state.gradebook.get(&key).map(|entry| entry.1));
        let (now, canvas) = (Timestamp::now() + state.ahead, &score["https://canvas.instructure.com/lti/submission"]);
        let attempts = state.attempts.entry(key.clone()).or_default();
        *attempts += usize::from(canvas["new_submission"] != false);
        let answer = match () {
            () if key.1.starts_with("guest") => Packet::new(if is_moodle { 400 } else { 422 }, "not a student"),
            () if key.1.starts_with("locked") => Packet::new(500, ""),
            () if !is_moodle && before.is_some() && canvas["prioritize_non_tool_grade"] == true => Packet::new(200, ""),
            () if !is_moodle && *attempts > 1 => Packet::new(422, "attempts are used up"),
            () if is_moodle && before.is_some_and(|it| it.as_second() >= time.as_second()) => Packet::new(409, ""),
            () if before > Some(time) => Packet::new(400, "Provided timestamp is before last updated timestamp"),
            () if score["gradingProgress"] != "FullyGraded" || score["scoreGiven"].is_null() => {
                Packet::new(200, state.gradebook.remove(&key).is_some())
            }
            () => {
                // Moodle notes when it stored a score, and not the score's own time.
                state.gradebook.insert(
                    key,
                    (
                        score["scoreGiven"].as_f64()? / score["scoreMaximum"].as_f64()?,
                        if is_moodle { now } else { time },
                    ),
                );
                Packet::new(200, "")
            }
        };
        mishap.is_none().then_some(answer.with("date", now.strftime("%a, %d %b %Y %H:%M:%S GMT")))
    }
}
