//! Sends the stored scores. Each platform has a thread, so one that is away holds up no other.

use std::sync::{Condvar, Mutex, PoisonError};
use std::time::{Duration, Instant};

use axum::http::{StatusCode, header};
use jiff::Timestamp;
use jiff::fmt::rfc2822::DateTimeParser;
use serde_json::{Value, json};

use super::clock;
use super::key::Key;
use super::platform::{AccessToken, Platform, Reply};
use super::store::{Delivery, Score, Store};
use crate::report::pages::lti::say;
use crate::wording::Message;

/// In seconds: the longest pause for one score, and for a platform that takes none at all.
const LONGEST_PAUSE: u32 = 900;
const LONGEST_REST: u32 = 30;
/// For scores whose pause has ended.
const BETWEEN_LOOKS: Duration = Duration::from_secs(1);

/// Wakes the couriers.
#[derive(Default)]
pub(super) struct Outbox(Mutex<()>, Condvar);

impl Outbox {
    pub fn wake(&self) {
        self.1.notify_all();
    }

    fn wait(&self) {
        drop(self.1.wait_timeout(self.0.lock().unwrap_or_else(PoisonError::into_inner), BETWEEN_LOOKS));
    }
}

/// Takes the scores of one platform there, one at a time.
pub(super) struct Courier<'a> {
    pub platform: &'a Platform,
    pub key: &'a Key,
    pub token: Option<AccessToken>,
}

/// How one try went.
struct Try {
    delivery: Delivery,
    cause: Option<Message>,
    reply: Option<Reply>,
}

impl Try {
    fn without_reply(delivery: Delivery) -> impl Fn(Message) -> Self {
        move |cause| Self { delivery, cause: Some(cause), reply: None }
    }

    fn header(&self, name: header::HeaderName) -> Option<&str> {
        self.reply.as_ref()?.headers.get(name)?.to_str().ok()
    }

    /// Other scores would fare no better now. That is not so after a 500, which is Moodle's answer for one locked grade.
    fn hits_all(&self) -> bool {
        let is_general = |reply: &Reply| (502..=504).contains(&reply.status.as_u16()) || is_throttled(reply);
        self.delivery == Delivery::Waiting && self.reply.as_ref().is_none_or(is_general)
    }
}

fn doubled(times: u32, longest: u32) -> u32 {
    2u32.saturating_pow(times).min(longest)
}

impl Courier<'_> {
    /// Never returns. A score that was on its way when the process ended is sent again, with the same timestamp.
    pub fn run(mut self, store: &Store, outbox: &Outbox) {
        let (own, mut failures_in_a_row) = (&self.platform.registration, 0);
        loop {
            let Ok(Some(score)) = store.next_score(&own.issuer, &own.client_id) else {
                outbox.wait();
                continue;
            };
            let made = store
                .sending(&score)
                .map_err(Try::without_reply(Delivery::Waiting))
                .and_then(|()| self.deliver(&score));
            let made = made.unwrap_or_else(|failed| failed);
            let asked = made.header(header::RETRY_AFTER).and_then(|it| it.parse().ok()).unwrap_or(0).min(LONGEST_PAUSE);
            let its_time = made.header(header::DATE).and_then(|it| DateTimeParser::new().parse_timestamp(it).ok());
            let (cause, pause) =
                (made.cause.as_ref().map(Message::to_string), doubled(score.tries, LONGEST_PAUSE).max(asked));
            let noted = store.tried(
                &score,
                made.delivery,
                &cause.unwrap_or_default(),
                pause,
                its_time.map(Timestamp::as_second),
            );
            if made.hits_all() || noted.is_err() {
                std::thread::sleep(Duration::from_secs(doubled(failures_in_a_row, LONGEST_REST).max(asked).into()));
                failures_in_a_row += 1;
            } else {
                failures_in_a_row = 0;
            }
        }
    }

    /// Fails if the score got no reply.
    fn deliver(&mut self, score: &Score) -> Result<Try, Try> {
        let url = score
            .link
            .column()
            .and_then(|column| self.platform.scores_url(column))
            .map_err(Try::without_reply(Delivery::Refused))?;
        let mut post = |is_renewed: bool| {
            let kept = self.token.take().filter(|token| !is_renewed && token.until > Instant::now());
            let token = self.token.insert(kept.map_or_else(|| self.platform.access_token(self.key), Ok)?);
            self.platform.post_score(&url, token, &message(score))
        };
        let mut reply = post(false).map_err(Try::without_reply(Delivery::Waiting))?;
        // Open edX answers a token that it no longer takes with 403.
        if [StatusCode::UNAUTHORIZED, StatusCode::FORBIDDEN].contains(&reply.status) && !is_throttled(&reply) {
            reply = post(true).map_err(Try::without_reply(Delivery::Waiting))?;
        }
        let delivery = match reply.status.as_u16() {
            200..300 => Delivery::Delivered,
            408 | 500.. => Delivery::Waiting,
            _ if is_throttled(&reply) => Delivery::Waiting,
            409 => Delivery::Stale,
            400 if STALE.iter().any(|words| reply.body.contains(words)) => Delivery::Stale,
            _ => Delivery::Refused,
        };
        let cause = match delivery {
            Delivery::Delivered => None,
            Delivery::Stale => Some(say::score_is_stale().and(reply.refusal(&url))),
            Delivery::Waiting | Delivery::Refused => Some(reply.refusal(&url)),
        };
        Ok(Try { delivery, cause, reply: Some(reply) })
    }
}

/// How Canvas and Open edX say that they have this score or a later one. The standard has no reply for that.
const STALE: [&str; 3] =
    ["before last updated timestamp", "to a later point in time", "already exists for the provided timestamp"];

/// Canvas says so with 403.
fn is_throttled(reply: &Reply) -> bool {
    let left = reply.headers.get("x-rate-limit-remaining").and_then(|it| it.to_str().ok()?.parse::<f64>().ok());
    reply.status == StatusCode::TOO_MANY_REQUESTS
        || reply.status == StatusCode::FORBIDDEN && left.is_some_and(|left| left <= 0.0)
}

fn message(score: &Score) -> Value {
    json!({
        "userId": score.user.0,
        "scoreGiven": score.given,
        "scoreMaximum": score.maximum,
        "timestamp": format!("{:.3}", clock::timestamp(score.timestamp)),
        "activityProgress": "Completed",
        "gradingProgress": "FullyGraded",
        // Else Canvas would count each score as an attempt, and refuse it once those are used up.
        "https://canvas.instructure.com/lti/submission": { "new_submission": false },
    })
}
