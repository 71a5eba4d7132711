//! The answers that students have handed in, and what instructors have decided on them.

use rusqlite::{OptionalExtension, Params, Row, Transaction, params};

use super::{CourseId, LinkId, Store, UserId, scores};
use crate::web::lti::clock::now;
use crate::web::practice::stations::Earlier;
use crate::wording::Message;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(in crate::web::lti) struct AttemptId(i64);

#[derive(Clone)]
pub(in crate::web::lti) struct Attempt {
    pub id: AttemptId,
    pub link: LinkId,
    pub user: UserId,
    /// The id of an exercise, or of one of its parts.
    pub part: String,
    pub time: i64,
    pub answer: String,
    pub earlier: Earlier,
    /// Of the points, as cfgrade has graded it.
    pub share: Option<f64>,
    pub ruling: Ruling,
}

/// What an instructor has decided on an attempt. Its share counts before that of cfgrade.
#[derive(Clone, Default, PartialEq)]
pub(in crate::web::lti) struct Ruling {
    pub share: Option<f64>,
    pub points: Option<f64>,
    pub transcript: String,
    pub comment: String,
}

/// The parts of a link, each with its points.
pub(in crate::web::lti) type Weights = [(String, f64)];

#[derive(PartialEq)]
pub(in crate::web::lti) enum Recorded {
    New,
    /// It is an earlier attempt again, perhaps since our reply got lost, and does not count twice.
    Known,
    NoneLeft,
    /// The student has been erased meanwhile.
    NoSession,
}

impl Attempt {
    /// There is none under review.
    pub fn mark(&self) -> Option<f64> {
        self.ruling.share.or(self.share)
    }

    /// Of equally good ones, the last.
    pub fn best<'a>(all: impl Iterator<Item = &'a Self>) -> Option<&'a Self> {
        all.filter(|it| it.mark().is_some())
            .max_by(|a, b| a.mark().partial_cmp(&b.mark()).unwrap_or(std::cmp::Ordering::Equal))
    }

    /// Among one student's attempts at one part: the last that has no mark, unless another has all the points.
    pub fn awaiting_review<'a>(own: &[&'a Self]) -> Option<&'a Self> {
        own.iter().rfind(|it| it.mark().is_none()).copied().filter(|_| own.iter().all(|it| it.mark() != Some(1.0)))
    }

    /// The points of one student on a link, unless nothing has a mark.
    pub fn total(own: &[Self], weights: &Weights) -> Option<f64> {
        let best = |(part, points): &(String, f64)| {
            Some(Self::best(own.iter().filter(|it| it.part == *part))?.mark()? * points)
        };
        weights.iter().filter_map(best).reduce(|a, b| a + b).map(|sum| (sum * 1e6).round() / 1e6)
    }

    fn of(row: &Row) -> rusqlite::Result<Self> {
        Ok(Self {
            id: AttemptId(row.get("id")?),
            link: LinkId(row.get("link")?),
            user: UserId(row.get("user")?),
            part: row.get("part")?,
            time: row.get("time")?,
            answer: row.get("answer")?,
            earlier: serde_json::from_str(&row.get::<_, String>("earlier")?).unwrap_or_default(),
            share: row.get("share")?,
            ruling: Ruling::of(row)?,
        })
    }
}

impl Ruling {
    fn of(row: &Row) -> rusqlite::Result<Self> {
        Ok(Self {
            share: row.get("ruled_share")?,
            points: row.get("ruled_points")?,
            transcript: row.get("transcript")?,
            comment: row.get("comment")?,
        })
    }
}

const OF_STUDENT: &str = "link = ? AND user = ?";
const OF_COURSE: &str = "link IN (SELECT id FROM link WHERE course = ?)";

/// The oldest first.
fn select(it: &Transaction, condition: &str, values: impl Params) -> rusqlite::Result<Vec<Attempt>> {
    it.prepare_cached(&format!("SELECT * FROM attempt WHERE {condition} ORDER BY id"))?
        .query_map(values, Attempt::of)?
        .collect()
}

fn set_share(it: &Transaction, id: AttemptId, share: Option<f64>) -> rusqlite::Result<()> {
    it.execute("UPDATE attempt SET share = ? WHERE id = ?", params![share, id.0]).map(drop)
}

fn renew_score(it: &Transaction, link: LinkId, user: &UserId, weights: &Weights) -> rusqlite::Result<()> {
    let total = Attempt::total(&select(it, OF_STUDENT, params![link.0, user.0])?, weights);
    let maximum: f64 = weights.iter().map(|weight| weight.1).sum();
    total.filter(|_| maximum > 0.0).map_or(Ok(()), |given| scores::offer(it, link, user, given.min(maximum), maximum))
}

impl Store {
    pub fn attempts(&self, link: LinkId, user: &UserId) -> Result<Vec<Attempt>, Message> {
        self.with(|it| select(it, OF_STUDENT, params![link.0, user.0]))
    }

    pub fn attempts_in(&self, course: CourseId) -> Result<Vec<Attempt>, Message> {
        self.with(|it| select(it, OF_COURSE, [course.0]))
    }

    /// The score goes into the outbox in the same transaction. The attempt gets its id and its time here.
    pub fn record(&self, new: &Attempt, most: usize, weights: &Weights) -> Result<Recorded, Message> {
        self.with(|it| {
            let whose = params![new.link.0, new.user.0];
            let own = Vec::from_iter(select(it, OF_STUDENT, whose)?.into_iter().filter(|old| old.part == new.part));
            if !it.prepare_cached("SELECT 1 FROM session JOIN link ON link.course = session.course WHERE link.id = ? AND user = ?")?.exists(whose)? {
                return Ok(Recorded::NoSession);
            }
            let recorded = match own.iter().find(|old| old.answer == new.answer && old.earlier == new.earlier) {
                // The instructor may have mended the exercise since.
                Some(old) if new.share > old.share => set_share(it, old.id, new.share).map(|()| Recorded::Known)?,
                Some(_) => Recorded::Known,
                None if own.len() >= most => return Ok(Recorded::NoneLeft),
                None => {
                    let row = params![new.link.0, new.user.0, new.part, now(), new.answer, serde_json::json!(new.earlier).to_string(), new.share];
                    it.execute("INSERT INTO attempt (link, user, part, time, answer, earlier, share) VALUES (?, ?, ?, ?, ?, ?, ?)", row)?;
                    Recorded::New
                }
            };
            renew_score(it, new.link, &new.user, weights).map(|()| recorded)
        })
    }

    /// Gives an attempt the share that grading it again has found.
    pub fn regrade(&self, attempt: &Attempt, share: f64, weights: &Weights) -> Result<(), Message> {
        self.with(|it| {
            set_share(it, attempt.id, Some(share))?;
            renew_score(it, attempt.link, &attempt.user, weights)
        })
    }

    pub fn rulings(&self, course: CourseId) -> Result<Vec<(AttemptId, Ruling)>, Message> {
        let query = format!(
            "SELECT id, ruled_share, ruled_points, transcript, comment FROM attempt
            WHERE {OF_COURSE} AND (ruled_share IS NOT NULL OR transcript != '' OR comment != '') ORDER BY id"
        );
        self.with(|it| {
            it.prepare_cached(&query)?
                .query_map([course.0], |row| Ok((AttemptId(row.get("id")?), Ruling::of(row)?)))?
                .collect()
        })
    }

    /// All or none.
    pub fn rule(&self, rulings: &[(AttemptId, Ruling, &Weights)]) -> Result<(), Message> {
        let update = "UPDATE attempt SET ruled_share = ?, ruled_points = ?, transcript = ?, comment = ? WHERE id = ? RETURNING link, user";
        self.with(|it| {
            for (id, Ruling { share, points, transcript, comment }, weights) in rulings {
                let whose = it.query_row(update, params![share, points, transcript, comment, id.0], |row| {
                    Ok((LinkId(row.get(0)?), UserId(row.get(1)?)))
                });
                whose.optional()?.map_or(Ok(()), |(link, user)| renew_score(it, link, &user, weights))?;
            }
            Ok(())
        })
    }
}
