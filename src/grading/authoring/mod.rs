//! Help for those who write exercises: scaffolds, random tasks, sample solutions, and `cfgrade check`.

pub(crate) mod check;
pub(crate) mod generate;
mod mutants;
pub(crate) mod scaffold;
pub(crate) mod solution;
