//! The database. Each method is one transaction, and is on the disk when it returns.

mod attempts;
mod scores;
mod sessions;

pub(super) use attempts::{Attempt, AttemptId, Recorded, Ruling};
pub(super) use scores::{Delivery, Score};
pub(super) use sessions::{Choosing, Session};

use std::fs::{File, TryLockError};
use std::path::Path;
use std::sync::{Mutex, MutexGuard, PoisonError};

use rusqlite::{Connection, Row, Transaction, params};

use super::clock::now;
use crate::Error;
use crate::report::pages::lti::say;
use crate::wording::Message;

const FORMAT: u32 = 1;
const FILE: &str = "cfgrade.sqlite";

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct UserId(pub String);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct CourseId(i64);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct LinkId(i64);

/// How a platform names a course.
#[derive(Clone)]
pub(super) struct CourseKey {
    pub issuer: String,
    pub client_id: String,
    pub deployment: String,
    pub context: String,
}

#[derive(Clone)]
pub(super) struct Course {
    pub id: CourseId,
    pub key: CourseKey,
}

#[derive(Clone)]
pub(super) struct Link {
    pub id: LinkId,
    /// The platform's id for it.
    pub resource_link: String,
    pub exercise: String,
    pub line_item: Option<String>,
}

impl Link {
    /// The address of its column in the gradebook.
    pub fn column(&self) -> Result<&str, Message> {
        self.line_item.as_deref().ok_or_else(say::link_has_no_column)
    }

    /// From a row that has the columns of `link`, with its id as `link`.
    fn of(row: &Row) -> rusqlite::Result<Self> {
        Ok(Self {
            id: LinkId(row.get("link")?),
            resource_link: row.get("resource_link")?,
            exercise: row.get("exercise")?,
            line_item: row.get("line_item")?,
        })
    }
}

pub(super) struct Store {
    connection: Mutex<Connection>,
    /// Two servers would send each score twice.
    _lock: File,
}

fn failure(cause: rusqlite::Error) -> Message {
    say::database_fails(cause.to_string())
}

impl Store {
    pub fn open(folder: &Path) -> Result<Self, Error> {
        let mut builder = std::fs::DirBuilder::new();
        #[cfg(unix)]
        std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
        let lock = builder
            .recursive(true)
            .create(folder)
            .and_then(|()| File::create(folder.join("lock")))
            .map_err(Error::writing(folder))?;
        if let Err(TryLockError::WouldBlock) = lock.try_lock() {
            return Err(Error::about(folder, say::state_in_use()));
        }
        let path = folder.join(FILE);
        let broken = |cause| Error::about(&path, failure(cause));
        let connection = Connection::open(&path).map_err(broken)?;
        let format: u32 = connection.pragma_query_value(None, "user_version", |row| row.get(0)).map_err(broken)?;
        if format > FORMAT {
            return Err(Error::about(&path, say::state_is_newer(format as usize, FORMAT as usize)));
        }
        let settings = "PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON; PRAGMA secure_delete = ON;";
        connection.execute_batch(settings).map_err(broken)?;
        if format == 0 {
            let schema = format!("BEGIN; {} PRAGMA user_version = {FORMAT}; COMMIT;", include_str!("schema.sql"));
            connection.execute_batch(&schema).map_err(broken)?;
        }
        Ok(Self { connection: connection.into(), _lock: lock })
    }

    fn connection(&self) -> MutexGuard<'_, Connection> {
        self.connection.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Does the work as one transaction.
    fn with<T>(&self, work: impl FnOnce(&Transaction) -> rusqlite::Result<T>) -> Result<T, Message> {
        let mut connection = self.connection();
        let done = connection.transaction().and_then(|it| work(&it).and_then(|value| it.commit().map(|()| value)));
        done.map_err(failure)
    }

    pub fn course(&self, key: &CourseKey) -> Result<Course, Message> {
        self.with(|it| Ok(Course { id: course_id(it, key)?, key: key.clone() }))
    }

    /// A launch that names no column leaves the known one. One that names another sends all scores of the link there,
    /// and takes it from the exercise that the link had before.
    pub fn link(
        &self,
        course: &CourseKey,
        resource_link: &str,
        exercise: &str,
        line_item: Option<&str>,
    ) -> Result<Link, Message> {
        self.with(|it| {
            let key = params![course_id(it, course)?.0, resource_link, exercise];
            it.execute("INSERT OR IGNORE INTO link (course, resource_link, exercise) VALUES (?, ?, ?)", key)?;
            let query = "SELECT id AS link, * FROM link WHERE course = ? AND resource_link = ? AND exercise = ?";
            let mut link = it.query_row(query, key, Link::of)?;
            if line_item.is_some() && line_item != link.line_item.as_deref() {
                link.line_item = line_item.map(String::from);
                it.execute(
                    "UPDATE link SET line_item = NULL WHERE course = ? AND line_item = ?",
                    params![key[0], line_item],
                )?;
                it.execute("UPDATE link SET line_item = ? WHERE id = ?", params![line_item, link.id.0])?;
                it.execute(&format!("UPDATE score SET {} WHERE link = ?2", scores::AFRESH), [now(), link.id.0])?;
            }
            Ok(link)
        })
    }

    pub fn links(&self, course: CourseId) -> Result<Vec<Link>, Message> {
        self.with(|it| {
            it.prepare("SELECT id AS link, * FROM link WHERE course = ? ORDER BY exercise, id")?
                .query_map([course.0], Link::of)?
                .collect()
        })
    }

    /// Of one person, or else the whole course. Returns the number of attempts that went.
    pub fn erase(&self, course: CourseId, user: Option<&UserId>) -> Result<usize, Message> {
        let whose = params![course.0, user.map(|user| &user.0)];
        let count = self.with(|it| {
            let own = "link IN (SELECT id FROM link WHERE course = ?1) AND (?2 IS NULL OR user = ?2)";
            let count = it.execute(&format!("DELETE FROM attempt WHERE {own}"), whose)?;
            it.execute(&format!("DELETE FROM score WHERE {own}"), whose)?;
            it.execute("DELETE FROM session WHERE course = ?1 AND user = ?2", whose)?;
            it.execute("DELETE FROM course WHERE id = ?1 AND ?2 IS NULL", whose).map(|_| count)
        })?;
        // The log still has the old pages.
        self.connection().execute_batch("PRAGMA wal_checkpoint(TRUNCATE)").map_err(failure)?;
        Ok(count)
    }
}

fn course_id(
    it: &Transaction,
    CourseKey { issuer, client_id, deployment, context }: &CourseKey,
) -> rusqlite::Result<CourseId> {
    let key = [issuer, client_id, deployment, context];
    it.execute("INSERT OR IGNORE INTO course (issuer, client_id, deployment, context) VALUES (?, ?, ?, ?)", key)?;
    let query = "SELECT id FROM course WHERE issuer = ? AND client_id = ? AND deployment = ? AND context = ?";
    it.query_row(query, key, |row| row.get(0).map(CourseId))
}

impl std::fmt::Display for LinkId {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.0.fmt(formatter)
    }
}
