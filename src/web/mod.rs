//! The servers: the practice page for students, the desk for tutors, and both inside an LMS.

pub(crate) mod desk;
mod http;
#[cfg(feature = "lti")]
pub(crate) mod lti;
pub(crate) mod practice;
