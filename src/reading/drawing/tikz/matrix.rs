//! A `\matrix`, whose cells hold statements, or else the texts of nodes.

use kurbo::Affine;

use super::Picture;
use super::node::Node;
use crate::reading::drawing::syntax::Scanner;
use crate::reading::limits;

/// Between the centres of two cells. Only their order matters.
const SPACING: f64 = 2.0;

impl Picture<'_> {
    pub(super) fn matrix(&mut self, matrix: &Node) -> Option<()> {
        // TikZ allows no matrix within another.
        (!std::mem::replace(&mut self.is_in_matrix, true)).then_some(())?;
        self.is_generated = true;
        let (mut scanner, mut row, mut column) = (Scanner { rest: matrix.source }, 1u32, 1u32);
        for _ in 0..limits::SHAPES {
            let start = scanner.rest;
            let ends = ["\\\\", "&", "\\&", "\\pgfmatrixnextcell"];
            while !scanner.is_done() && !ends.iter().any(|end| scanner.rest.starts_with(end)) {
                if scanner.braces().is_none() {
                    scanner.skip();
                }
            }
            self.open_scope()?;
            self.settings.transform *= Affine::translate((SPACING * f64::from(column), -SPACING * f64::from(row)));
            self.set(&format!("column {column}, row {row}, row {row} column {column}"));
            let name = format!("{}-{row}-{column}", matrix.names.first().map_or("", String::as_str));
            self.statements(&cell(matrix, &name, start.strip_suffix(scanner.rest)?.trim())?)?;
            self.close_scope();
            let end = ends.into_iter().find(|end| scanner.take(end));
            (row, column) = if end == Some("\\\\") { (row + 1, 1) } else { (row, column + 1) };
            if scanner.rest.starts_with('[') {
                scanner.options();
            }
            if scanner.is_done() {
                self.is_in_matrix = false;
                return Some(());
            }
        }
        None
    }
}

/// The statements that a cell stands for.
fn cell(matrix: &Node, name: &str, source: &str) -> Option<String> {
    let is_math = matrix.options.has_any(&["matrix of math nodes"]);
    let is_node = (is_math || matrix.options.has_any(&["matrix of nodes"]))
        && !["\\node", "\\path", "\\draw", "\\coordinate"].iter().any(|command| source.starts_with(command))
        && (!source.is_empty() || matrix.options.has_any(&["nodes in empty cells"]));
    if !is_node {
        return Some(source.to_owned());
    }
    let (own, text) = source.strip_prefix('|').map_or(Some(("", source)), |rest| rest.split_once('|'))?;
    let dollar = if is_math && !text.trim().is_empty() { "$" } else { "" };
    Some(format!("\\node[name={{{name}}}]{own}{{{dollar}{text}{dollar}}};"))
}
