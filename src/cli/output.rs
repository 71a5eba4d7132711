//! The formats that constructions are printed in.

use crate::Error;
use crate::reading::notation::print;
use crate::reading::notation::write::diagram::{self, Diagram};
use crate::reading::notation::write::{dot, jflap, latex};
use crate::theory::language::Description;
use crate::wording as say;

#[derive(Clone, Copy, Default, PartialEq, Eq, clap::ValueEnum)]
pub(super) enum Format {
    /// Plain text, which cfgrade can read again
    #[default]
    #[value(alias = "plain")]
    Text,
    /// For the package amsmath; trees need forest
    Latex,
    /// A .jff file, for grammars and automata
    Jflap,
    /// For Graphviz: automata and trees
    Dot,
    /// Syntax diagrams of a grammar, as text
    Diagram,
}

impl Format {
    pub fn description(self, description: &Description) -> Result<String, Error> {
        Ok(match (self, description) {
            (Self::Text, _) => print::description(description),
            (Self::Latex, Description::Grammar(grammar)) => latex::grammar(grammar),
            (Self::Latex, Description::Automaton(automaton)) => latex::automaton(automaton),
            (Self::Jflap, Description::Grammar(grammar)) => jflap::grammar(grammar)?,
            (Self::Jflap, Description::Automaton(automaton)) => jflap::automaton(automaton)?,
            (Self::Dot, Description::Automaton(automaton)) => dot::automaton(automaton),
            (Self::Dot, Description::Grammar(_)) => return Err(say::format_does_not_fit("a grammar").into()),
            (Self::Diagram, Description::Grammar(grammar)) => diagram::text(&Diagram::all(grammar)),
            (Self::Diagram, Description::Automaton(_)) => return Err(say::format_does_not_fit("an automaton").into()),
            (_, Description::Set(_)) => return Err(say::format_does_not_fit("a set").into()),
        })
    }

    /// A line that the format's readers pass over.
    pub fn comment(self, text: impl std::fmt::Display) -> String {
        format!("{} {text}\n", if self == Self::Latex { "%" } else { "//" })
    }
}
