//! Other views of an answer than its text: a drawing, a grid, or trees that are built rule by rule.
//!
//! Only text is graded. An editor writes its view as text, and makes a view of what was read.

mod builder;
mod drawing;
mod grid;
pub(crate) mod saving;
#[cfg(test)]
mod tests;

pub(crate) use builder::{Builder, Product, Step};
pub(crate) use drawing::Drawing;
pub(crate) use grid::{Content, Grid, Row, Slot, Writing};

use serde::{Deserialize, Serialize};

use super::Grader;
use super::preview::Preview;
use crate::theory::language::Description;

pub(crate) enum Editor {
    Drawing { has_stack: bool },
    Grid(Grid),
    Builder(Builder),
}

/// What an editor holds. This is also the JSON format.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "type", rename_all = "lowercase")]
pub(crate) enum View {
    Drawing(Drawing),
    Grid { rows: Vec<grid::Filled> },
    Builder { trees: Vec<Vec<Step>> },
}

impl Grader {
    /// A part that works on an earlier answer has none until it has the student's, since the sample solution would show.
    pub(crate) fn editor(&self) -> Option<Editor> {
        self.kind.editor().filter(|_| self.earlier.is_none())
    }

    /// The text of a view, if it is one of this editor.
    pub(crate) fn written(&self, editor: &Editor, view: &View) -> Option<String> {
        match (editor, view) {
            (Editor::Drawing { .. }, View::Drawing(drawing)) => Some(drawing.text(&self.exercise)),
            (Editor::Grid(grid), View::Grid { rows }) => Some(grid.text(rows)),
            (Editor::Builder(builder), View::Builder { trees }) => Some(builder.text(trees)),
            _ => None,
        }
    }

    pub(crate) fn blank_view(&self, editor: &Editor) -> View {
        match editor {
            Editor::Drawing { has_stack } => View::Drawing(Drawing::blank(&self.exercise, *has_stack)),
            Editor::Grid(grid) => View::Grid { rows: grid.blank() },
            Editor::Builder(builder) => View::Builder { trees: builder.blank() },
        }
    }

    /// There is none for an answer that the editor cannot hold, such as a derivation with a wrong step.
    pub(crate) fn view(&self, editor: &Editor, preview: &Preview) -> Option<View> {
        let read_as = &preview.details.read_as;
        match (editor, &preview.description) {
            (Editor::Drawing { .. }, Some(Description::Automaton(automaton))) => {
                Drawing::of(automaton, &self.exercise).map(View::Drawing)
            }
            (Editor::Drawing { .. }, _) => None,
            (Editor::Grid(grid), _) => Some(View::Grid { rows: grid.filled(read_as)? }),
            (Editor::Builder(builder), _) => {
                Some(View::Builder { trees: builder.steps(read_as, self.exercise.expect(&[]))? })
            }
        }
    }

    /// The signs that an answer needs, and the letters that few keyboards have.
    pub(crate) fn signs(&self) -> Vec<String> {
        const SIGNS: [&str; 14] = ["ε", "->", "=>", "|-", "|", "$", "{", "}", "(", ")", "^", "*", ">=", "."];
        let mut form = self.example().replace("eps", "ε");
        let mut takes = |sign: &&str| {
            let is_used = form.contains(sign) || *sign == "ε" && self.exercise.kind().definition().asks_for_language;
            form = form.replace(sign, " ");
            is_used
        };
        let rare = self.exercise.alphabet.names().filter(|name| !name.is_ascii());
        SIGNS.into_iter().filter(&mut takes).chain(rare).map(String::from).collect()
    }
}
