//! What the outbox has to send: for each column and user, the newest score and how its delivery stands.

use rusqlite::types::{FromSql, FromSqlError, FromSqlResult, ValueRef};
use rusqlite::{OptionalExtension, Params, Row, Transaction, params};

use super::{CourseId, Link, LinkId, Store, UserId};
use crate::web::lti::clock::now;
use crate::wording::Message;

/// Sets a score to be sent as a new one at the time `?1`. Moodle compares whole seconds, and refuses an equal one.
pub(super) const AFRESH: &str =
    "timestamp = max(timestamp + 1, stored_by + 1, ?1), state = 'waiting', tries = 0, due = ?1, cause = ''";

/// In seconds: a platform whose clock is further ahead is not followed.
const MOST_AHEAD: i64 = 3600;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::web::lti) enum Delivery {
    Waiting,
    Delivered,
    /// The platform has this score, or a newer one.
    Stale,
    Refused,
}

impl Delivery {
    pub fn name(self) -> &'static str {
        match self {
            Self::Waiting => "waiting",
            Self::Delivered => "delivered",
            Self::Stale => "stale",
            Self::Refused => "refused",
        }
    }
}

impl FromSql for Delivery {
    fn column_result(value: ValueRef) -> FromSqlResult<Self> {
        let name = value.as_str()?;
        [Self::Waiting, Self::Delivered, Self::Stale, Self::Refused]
            .into_iter()
            .find(|it| it.name() == name)
            .ok_or(FromSqlError::InvalidType)
    }
}

pub(in crate::web::lti) struct Score {
    pub link: Link,
    pub user: UserId,
    pub given: f64,
    pub maximum: f64,
    /// It stays the same on every try.
    pub timestamp: i64,
    pub delivery: Delivery,
    pub tries: u32,
    /// Why the last try failed.
    pub cause: String,
}

impl Score {
    fn of(row: &Row) -> rusqlite::Result<Self> {
        Ok(Self {
            link: Link::of(row)?,
            user: UserId(row.get("user")?),
            given: row.get("given")?,
            maximum: row.get("maximum")?,
            timestamp: row.get("timestamp")?,
            delivery: row.get("state")?,
            tries: row.get("tries")?,
            cause: row.get("cause")?,
        })
    }
}

const SELECT: &str = "SELECT score.*, resource_link, exercise, line_item FROM score JOIN link ON link.id = score.link";

fn first(it: &Transaction, rest: &str, values: impl Params) -> rusqlite::Result<Option<Score>> {
    it.prepare_cached(&format!("{SELECT} {rest} LIMIT 1"))?.query_row(values, Score::of).optional()
}

/// A score that has not changed is sent again only if it is not known to have arrived.
pub(super) fn offer(it: &Transaction, link: LinkId, user: &UserId, given: f64, maximum: f64) -> rusqlite::Result<()> {
    let upsert = format!(
        "INSERT INTO score VALUES (?2, ?3, ?4, ?5, ?1, 'waiting', 0, ?1, '', 0) ON CONFLICT DO UPDATE
        SET given = ?4, maximum = ?5, {AFRESH} WHERE given != ?4 OR maximum != ?5 OR state IN ('refused', 'stale')"
    );
    it.prepare_cached(&upsert)?.execute(params![now(), link.0, user.0, given, maximum]).map(drop)
}

impl Store {
    pub fn score(&self, link: LinkId, user: &UserId) -> Result<Option<Score>, Message> {
        self.with(|it| first(it, "WHERE link = ? AND user = ?", params![link.0, user.0]))
    }

    pub fn scores_in(&self, course: CourseId) -> Result<Vec<Score>, Message> {
        self.with(|it| {
            it.prepare(&format!("{SELECT} WHERE course = ? ORDER BY exercise, user"))?
                .query_map([course.0], Score::of)?
                .collect()
        })
    }

    /// One of a platform that is due. Those that keep failing come last.
    pub fn next_score(&self, issuer: &str, client_id: &str) -> Result<Option<Score>, Message> {
        let rest = "JOIN course ON course.id = link.course WHERE state = 'waiting' AND due <= ? AND issuer = ? AND client_id = ? ORDER BY tries, due";
        self.with(|it| first(it, rest, params![now(), issuer, client_id]))
    }

    /// Notes that the platform may have it from now on.
    pub fn sending(&self, score: &Score) -> Result<(), Message> {
        let update = "UPDATE score SET stored_by = max(stored_by, ?) WHERE link = ? AND user = ?";
        self.with(|it| {
            it.prepare_cached(update)?.execute(params![score.timestamp, score.link.id.0, score.user.0]).map(drop)
        })
    }

    /// Notes how a try went. A next one is due after `pause` seconds. `its_time` is what the platform's clock showed.
    pub fn tried(
        &self,
        score: &Score,
        delivery: Delivery,
        cause: &str,
        pause: u32,
        its_time: Option<i64>,
    ) -> Result<(), Message> {
        let (link, user, sent) = (score.link.id.0, &score.user.0, score.timestamp);
        let by = its_time.unwrap_or(0).clamp(now(), now() + MOST_AHEAD);
        self.with(|it| {
            // A newer score may have come meanwhile. It has not been sent, so its timestamp is still free.
            let update = "UPDATE score SET stored_by = max(stored_by, ?4), timestamp = iif(timestamp = ?3, timestamp, max(timestamp, ?4 + 1))
                WHERE link = ?1 AND user = ?2";
            it.prepare_cached(update)?.execute(params![link, user, sent, by])?;
            let update = "UPDATE score SET state = ?, cause = ?, tries = tries + 1, due = ? WHERE link = ? AND user = ? AND timestamp = ?";
            it.prepare_cached(update)?.execute(params![delivery.name(), cause, now() + i64::from(pause), link, user, sent]).map(drop)
        })
    }

    /// After a start, nothing waits for its pause to end, since its cause may have been mended. A score may have been
    /// on its way when the process ended, so the one that follows it needs a time after now.
    pub fn resume(&self) -> Result<(), Message> {
        let update = "UPDATE score SET due = ?1,
            stored_by = iif(stored_by >= timestamp, max(stored_by, ?1), stored_by),
            timestamp = iif(stored_by BETWEEN 1 AND timestamp - 1, max(timestamp, ?1 + 1), timestamp)
            WHERE state = 'waiting'";
        self.with(|it| it.execute(update, [now()]).map(drop))
    }

    /// Those that are not known to have arrived. Returns their number.
    pub fn send_again(&self, course: CourseId) -> Result<usize, Message> {
        let update = format!(
            "UPDATE score SET {AFRESH} WHERE state != 'delivered' AND link IN (SELECT id FROM link WHERE course = ?2)"
        );
        self.with(|it| it.execute(&update, [now(), course.0]))
    }
}
