//! Grades exercises on context-free grammars and pushdown automata.
//!
//! Load an exercise into a [`Grader`], and give it answers; each yields an [`Outcome`].
//! A [`Sheet`] grades a whole class. [`Language`] compares languages, and offers the constructions of a course.
//!
//! # Glossary
//!
//! - A *letter* is a terminal symbol, and a *word* a sequence of letters.
//! - A *rule* has a *head* and one *body*: `S -> a | b` is two rules. An automaton has *moves*.
//! - A *description* is anything that defines a language, such as a grammar or an automaton.
//! - The *target* is the language that an exercise asks for, and the *answer* what a student gave.
//! - A *witness* is a word in just one of the two: *missing* from the answer, or *extra* in it.
//! - A *slice* is the set of a language's words of one length.
//! - A *hand-in* is a student's file. Its *document* is a list of *blocks*, and its *outline* the numbered sections.
//! - A *region* is the blocks where an exercise stands. An *attempt* in it is a draft, a stage or the *result*.
//! - A *reading* is one way to understand a text, and a *doubt* a place where readings part.

#![cfg_attr(not(all(feature = "pdf", feature = "lti")), allow(dead_code, reason = "some helpers serve only a feature"))]

mod base;
mod cli;
mod grading;
#[cfg(feature = "internals")]
#[doc(hidden)]
pub mod internals;
mod library;
mod lms;
mod reading;
mod report;
#[cfg(any(test, feature = "internals"))]
#[cfg_attr(not(test), expect(dead_code, reason = "the benchmarks use only the random models"))]
mod testing;
mod theory;
#[cfg(feature = "web")]
mod web;
mod wording;

#[doc(hidden)]
pub use cli::run as run_command_line;
pub use grading::{Check, Comparison, Grader, Outcome, Verdict};
pub use library::{Language, Sheet, Student};
pub use reading::error::{Error, ErrorKind, Fault};
pub use theory::compare::Relation;
pub use theory::construct::{Operation, Shape};
pub use theory::grammar::form::Form;
