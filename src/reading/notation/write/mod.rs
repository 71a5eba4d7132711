//! Models for other programs: LaTeX, JFLAP and Graphviz.

mod argument;
pub(crate) mod construction;
pub(crate) mod diagram;
pub(crate) mod dot;
pub(crate) mod jflap;
pub(crate) mod latex;
