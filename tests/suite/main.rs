//! Tests of the library's public interface and of the binary, in one crate so that they link once.

mod cases;
mod public;
mod support;
