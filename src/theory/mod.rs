//! Grammars, automata and sets, and what can be computed about them. Nothing here knows of files, notations or wording.
//!
//! [`grammar`], [`automaton`] and [`set`] are the three models, and [`language`] is any one of them. [`compare`] looks for
//! witnesses and asks [`proof`] to show that there are none. [`construct`] builds descriptions from others, [`mutation`]
//! lists the slips of one, and [`repair`] looks for an edit that makes a wrong one right.

pub(crate) mod automaton;
pub(crate) mod compare;
pub(crate) mod construct;
pub(crate) mod grammar;
pub(crate) mod language;
pub(crate) mod mutation;
pub(crate) mod proof;
pub(crate) mod repair;
pub(crate) mod set;
