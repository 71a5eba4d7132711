//! Tests of the library's public interface and of the binary, in one crate so that they link once.
#![expect(clippy::string_slice, reason = "the tests cut only their own texts")]

mod architecture;
mod authoring;
mod bison;
mod cases;
mod class;
mod commands;
mod conventions;
mod desk;
mod documents;
mod drawings;
mod exercises;
mod external;
mod feedback;
mod hand_ins;
mod interface;
mod invariance;
mod kinds;
mod lectures;
mod library;
mod limits;
mod lms;
mod manual;
mod marks;
mod markup;
mod mishaps;
mod office;
mod overrides;
mod parts;
#[cfg(feature = "pdf")]
mod pdf;
mod proofs;
mod public;
mod recipes;
mod samples;
mod serve;
mod sets;
mod submissions;
mod support;
mod templates;
mod variants;
mod verdicts;
mod windows;
mod wording;
