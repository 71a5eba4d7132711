//! How often and until when answers are taken, where students hand in through LTI.

use toml::value::Datetime;
use toml::{Spanned, Value};

use super::schema::ExerciseFile;
use super::{Source, bounded};
use crate::{Error, wording as say};

/// Also where an exercise sets no limit, so that no one can fill the disk.
const MOST_ATTEMPTS: usize = 500;

#[derive(Clone, Copy)]
pub(crate) struct Terms {
    attempts: Option<usize>,
    /// It has a date, a time and an offset.
    pub deadline: Option<Datetime>,
}

impl Terms {
    pub(super) fn read(source: &Source, keys: &ExerciseFile) -> Result<Self, Error> {
        let moment = |value: &Spanned<Value>| {
            let read = value.get_ref().as_datetime().copied().or_else(|| value.get_ref().as_str()?.trim().parse().ok());
            let whole = read.filter(|it: &Datetime| it.date.is_some() && it.time.is_some() && it.offset.is_some());
            whole.ok_or_else(|| source.fault(say::bad_deadline(), value.span()))
        };
        Ok(Self {
            attempts: bounded(source, "attempts", &keys.attempts, 1..=MOST_ATTEMPTS)?,
            deadline: keys.deadline.as_ref().map(moment).transpose()?,
        })
    }

    pub fn most_attempts(self) -> usize {
        self.attempts.unwrap_or(MOST_ATTEMPTS)
    }

    pub fn limits_attempts(self) -> bool {
        self.attempts.is_some()
    }
}
