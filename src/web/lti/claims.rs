//! What a platform says in a launch, and the checks that it has to pass. Names and addresses are never read.

use std::time::Instant;

use jsonwebtoken::errors::ErrorKind;
use jsonwebtoken::{Algorithm, Validation};
use serde_json::Value;

use super::address::Address;
use super::clock;
use super::platform::{Platform, SCORE_SCOPE};
use super::store::{Choosing, CourseKey, UserId};
use super::token::Fingerprint;
use crate::report::pages::lti::say;
use crate::wording::{Message, code};

pub(super) const LTI: &str = "https://purl.imsglobal.org/spec/lti/claim/";
pub(super) const LINKING: &str = "https://purl.imsglobal.org/spec/lti-dl/claim/";
pub(super) const VERSION: &str = "1.3.0";
const ENDPOINT: &str = "https://purl.imsglobal.org/spec/lti-ags/claim/endpoint";
const MEMBERSHIP: &str = "http://purl.imsglobal.org/vocab/lis/v2/membership";
/// In seconds: how far clocks may differ, and how old a launch may be.
const LEEWAY: f64 = 25.0;
const OLDEST: f64 = 900.0;
const LONGEST_ID: usize = 255;

/// What we knew when we sent the browser to the platform.
pub(super) struct Expected<'a> {
    pub nonce: Fingerprint,
    pub deployment: Option<&'a str>,
    pub own_url: &'a Address,
}

pub(super) struct Launch {
    pub course: CourseKey,
    pub user: UserId,
    pub is_instructor: bool,
    pub purpose: Purpose,
}

pub(super) enum Purpose {
    Link { id: String, exercise: Option<String>, line_item: Option<String> },
    Choosing(Choosing),
}

pub(super) async fn verify(id_token: &str, platform: &Platform, expected: Expected<'_>) -> Result<Launch, Message> {
    let arrived = Instant::now();
    let header = jsonwebtoken::decode_header(id_token).ok().filter(|header| header.alg == Algorithm::RS256);
    let key_id = header.ok_or_else(say::not_rs256)?.kid.ok_or_else(|| say::launch_lacks("`kid`"))?;
    // The other claims are checked below, where the message can name their values.
    let mut validation = Validation::new(Algorithm::RS256);
    (validation.validate_aud, validation.validate_exp) = (false, false);
    validation.required_spec_claims.clear();
    let mut decoded = jsonwebtoken::decode::<Value>(id_token, &platform.key(&key_id, None).await?, &validation);
    // A platform may give a new key the id of the old one.
    if decoded.as_ref().is_err_and(|fault| *fault.kind() == ErrorKind::InvalidSignature) {
        decoded = jsonwebtoken::decode(id_token, &platform.key(&key_id, Some(arrived)).await?, &validation);
    }
    let claims = decoded.map_err(|_| say::bad_signature(platform.registration.keys_url.to_string()))?.claims;
    check_envelope(&claims, platform, &expected)?;
    read(&claims, platform, &expected)
}

fn text<'c>(value: &'c Value, name: &str) -> Result<&'c str, Message> {
    value.as_str().filter(|text| !text.is_empty()).ok_or_else(|| say::launch_lacks(code(name)))
}

/// One that is sent as a number is taken as its digits.
fn id(value: &Value, name: &str) -> Result<String, Message> {
    let id = value.as_u64().map_or_else(|| text(value, name).map(String::from), |number| Ok(number.to_string()))?;
    if id.len() <= LONGEST_ID { Ok(id) } else { Err(say::id_too_long(code(name), LONGEST_ID)) }
}

/// One text, or a list of them.
fn texts(value: &Value) -> Vec<&str> {
    value.as_array().map_or(std::slice::from_ref(value), Vec::as_slice).iter().filter_map(Value::as_str).collect()
}

/// Checks that the launch comes from this platform, is for us, is fresh, and answers our login.
fn check_envelope(claims: &Value, platform: &Platform, expected: &Expected) -> Result<(), Message> {
    let (own, audience, party) = (&platform.registration, texts(&claims["aud"]), claims["azp"].as_str());
    let time = |name: &str| claims[name].as_f64().ok_or_else(|| say::launch_lacks(code(name)));
    let now = clock::now() as f64;
    let (issuer, issued) = (text(&claims["iss"], "iss")?, time("iat")?);
    // Further audiences are trusted if the platform names us as the party that the launch is for.
    let is_for_us =
        audience.contains(&own.client_id.as_str()) && party.map_or(audience.len() == 1, |it| it == own.client_id);
    if issuer != own.issuer {
        Err(say::other_issuer(code(issuer), code(&own.issuer)))
    } else if !is_for_us {
        Err(say::other_audience(code(audience.join(", ")), code(party.unwrap_or("–")), code(&own.client_id)))
    } else if time("exp")? + LEEWAY < now || issued + OLDEST < now {
        Err(say::launch_expired())
    } else if issued.max(claims["nbf"].as_f64().unwrap_or(0.0)) > now + LEEWAY {
        Err(say::launch_from_future())
    } else if Fingerprint::of(text(&claims["nonce"], "nonce")?) != expected.nonce {
        Err(say::other_nonce())
    } else {
        Ok(())
    }
}

fn read(claims: &Value, platform: &Platform, expected: &Expected) -> Result<Launch, Message> {
    let (own, claim) = (&platform.registration, |name: &str| &claims[format!("{LTI}{name}")]);
    let (version, deployment) = (text(claim("version"), "version")?, id(claim("deployment_id"), "deployment_id")?);
    if version != VERSION {
        return Err(say::other_lti_version(code(version)));
    } else if own.deployments.as_ref().is_some_and(|known| !known.contains(&deployment)) {
        return Err(say::deployment_unknown(code(deployment)));
    } else if expected.deployment.is_some_and(|announced| announced != deployment) {
        return Err(say::deployment_changed());
    } else if !claim("roles").is_array() {
        return Err(say::launch_lacks("`roles`"));
    }
    let user = UserId(
        id(&claims["sub"], "sub")
            .map_err(|fault| if claims["sub"].is_null() { say::launch_is_anonymous() } else { fault })?,
    );
    let is_instructor = teaches(&texts(claim("roles")));
    let purpose = match text(claim("message_type"), "message_type")? {
        "LtiResourceLinkRequest" => {
            let target = text(claim("target_link_uri"), "target_link_uri")?;
            if Address::new(target).is_none_or(|target| target.origin() != expected.own_url.origin()) {
                return Err(say::target_elsewhere(code(target), code(expected.own_url)));
            }
            let takes_scores = texts(&claims[ENDPOINT]["scope"]).contains(&SCORE_SCOPE);
            // A platform may leave it blank where a link has no column, or several.
            let line_item = claims[ENDPOINT]["lineitem"].as_str().filter(|url| !url.trim().is_empty());
            Purpose::Link {
                id: id(&claim("resource_link")["id"], "resource_link")?,
                exercise: id(&claim("custom")["exercise"], "exercise").ok().map(|name| name.trim().to_owned()),
                line_item: line_item.filter(|_| takes_scores).map(String::from),
            }
        }
        "LtiDeepLinkingRequest" if is_instructor => {
            Purpose::Choosing(choosing(&claims[format!("{LINKING}deep_linking_settings")])?)
        }
        "LtiDeepLinkingRequest" => return Err(say::only_for_instructors()),
        other => return Err(say::other_message_type(code(other))),
    };
    // A link outside any course is a course of its own. The prefixes keep the two sorts of id apart.
    let context = match (id(&claim("context")["id"], "context"), &purpose) {
        (Ok(context), _) => format!("context {context}"),
        (Err(_), Purpose::Link { id, .. }) => format!("link {id}"),
        (Err(_), Purpose::Choosing(_)) => "none".to_owned(),
    };
    let course = CourseKey { issuer: own.issuer.clone(), client_id: own.client_id.clone(), deployment, context };
    Ok(Launch { course, user, is_instructor, purpose })
}

/// Only a role in this course counts: Canvas calls anyone who teaches anywhere an instructor of the institution.
/// Open edX calls students who look after a forum teaching assistants.
fn teaches(roles: &[&str]) -> bool {
    let has = |name: &str| roles.iter().any(|role| *role == name || *role == format!("{MEMBERSHIP}#{name}"));
    let assists = roles.iter().any(|role| role.starts_with(&format!("{MEMBERSHIP}/Instructor#")));
    has("Instructor") || has("Administrator") || assists && !has("Learner")
}

fn choosing(settings: &Value) -> Result<Choosing, Message> {
    let url = text(&settings["deep_link_return_url"], "deep_link_return_url")?;
    if !texts(&settings["accept_types"]).contains(&"ltiResourceLink") {
        return Err(say::takes_no_links());
    }
    Ok(Choosing {
        return_url: Address::new(url).ok_or_else(say::bad_return_url)?.to_string(),
        takes_several: settings["accept_multiple"] == true || settings["accept_multiple"] == "true",
        data: settings.get("data").filter(|data| !data.is_null()).cloned(),
    })
}
