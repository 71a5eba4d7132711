//! Who is behind a token. Sessions outlast a restart, so that no student's page stops working.

use rusqlite::{OptionalExtension, Row, params};
use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::{Course, CourseId, CourseKey, Link, Store, UserId};
use crate::web::lti::clock::now;
use crate::web::lti::token::Fingerprint;
use crate::wording::Message;

/// In seconds.
const LIFETIME: i64 = 12 * 3600;
const MOST_PER_USER: i64 = 100;

/// All that a request may touch follows from this, and nothing from the request.
#[derive(Clone)]
pub(in crate::web::lti) struct Session {
    pub course: Course,
    pub link: Option<Link>,
    pub user: UserId,
    pub is_instructor: bool,
    pub choosing: Option<Choosing>,
}

/// How the platform takes the exercises that an instructor chooses.
#[derive(Clone, Serialize, Deserialize)]
pub(in crate::web::lti) struct Choosing {
    pub return_url: String,
    pub takes_several: bool,
    pub data: Option<Value>,
}

impl Store {
    pub fn begin(&self, token: Fingerprint, session: &Session) -> Result<(), Message> {
        let Session { course, link, user, is_instructor, choosing } = session;
        let (link, choosing) =
            (link.as_ref().map(|it| it.id.0), choosing.as_ref().map(|it| serde_json::json!(it).to_string()));
        self.with(|it| {
            it.execute("DELETE FROM session WHERE expires < ?", [now()])?;
            let oldest =
                "SELECT rowid FROM session WHERE course = ? AND user = ? ORDER BY expires DESC LIMIT -1 OFFSET ?";
            it.execute(
                &format!("DELETE FROM session WHERE rowid IN ({oldest})"),
                params![course.id.0, user.0, MOST_PER_USER],
            )?;
            let row = params![token.0, course.id.0, link, user.0, is_instructor, choosing, now() + LIFETIME];
            it.execute("INSERT INTO session VALUES (?, ?, ?, ?, ?, ?, ?)", row).map(drop)
        })
    }

    pub fn session(&self, token: Fingerprint) -> Result<Option<Session>, Message> {
        let query = "SELECT session.*, issuer, client_id, deployment, context, resource_link, exercise, line_item FROM session
            JOIN course ON course.id = session.course LEFT JOIN link ON link.id = session.link WHERE fingerprint = ? AND expires > ?";
        self.with(|it| it.prepare_cached(query)?.query_row(params![token.0, now()], of_row).optional())
    }
}

fn of_row(row: &Row) -> rusqlite::Result<Session> {
    let key = CourseKey {
        issuer: row.get("issuer")?,
        client_id: row.get("client_id")?,
        deployment: row.get("deployment")?,
        context: row.get("context")?,
    };
    Ok(Session {
        course: Course { id: CourseId(row.get("course")?), key },
        link: row.get::<_, Option<i64>>("link")?.map(|_| Link::of(row)).transpose()?,
        user: UserId(row.get("user")?),
        is_instructor: row.get("is_instructor")?,
        choosing: row.get::<_, Option<String>>("choosing")?.and_then(|json| serde_json::from_str(&json).ok()),
    })
}
