//! Moodle: an assignment's download with its grading worksheet, or a quiz's table of responses.

mod cells;
mod columns;
mod comment;
mod download;
mod groups;
mod losses;
mod quiz;
pub(super) mod upload;
mod worksheet;

pub(super) use download::claim;
pub(super) use groups::join;
pub(super) use losses::allow_for_losses;
pub(super) use quiz::Quiz;
pub(super) use worksheet::Worksheet;
