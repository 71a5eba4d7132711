//! Times as the database and the platforms have them: whole seconds since 1970.

use jiff::Timestamp;

pub(super) fn now() -> i64 {
    Timestamp::now().as_second()
}

/// A second that is out of range is taken as 0.
pub(super) fn timestamp(second: i64) -> Timestamp {
    Timestamp::from_second(second).unwrap_or_default()
}
