//! `cfgrade serve --lti`, against platforms on loopback.

mod browser;
mod instructors;
mod launches;
mod lms;
mod marks;
#[path = "../suite/support.rs"]
#[expect(dead_code, reason = "it serves the main suite too")]
mod support;
mod tool;
mod wire;
