//! In which column each cell of one of Word's tables stands.

use roxmltree::Node;

use super::properties::is_deleted;
use crate::reading::document::office::{child, children, count, name};

/// Word's tables have no more columns than this.
const WIDEST: usize = 63;
/// In twentieths of a point. A narrower column is only the gap between two borders that nearly line up.
const NARROWEST: usize = 120;

pub(super) struct Cell<'x> {
    pub node: Node<'x, 'x>,
    pub column: usize,
}

pub(super) fn rows<'x>(table: Node<'x, 'x>) -> Vec<Vec<Cell<'x>>> {
    let grid = child(table, "tblGrid").into_iter().flat_map(|grid| children(grid, "gridCol")).take(WIDEST);
    let is_gap: Vec<bool> =
        grid.map(|it| count(it, "w").is_some_and(|width| (1..NARROWEST).contains(&width))).collect();
    let column = |edge: usize| edge - is_gap.iter().take(edge).filter(|&&is_gap| is_gap).count();
    let setting = |node: Node, properties: &str, name: &str| {
        Some(count(child(child(node, properties)?, name)?, "val")?.min(WIDEST))
    };
    let mut narrowest = WIDEST;
    let mut rows = Vec::new();
    for row in parts(table, "tr").into_iter().filter(|&row| !child(row, "trPr").is_some_and(is_deleted)) {
        let mut edge = setting(row, "trPr", "gridBefore").unwrap_or(0);
        let cell = |node| {
            let start = column(edge);
            edge += setting(node, "tcPr", "gridSpan").unwrap_or(1).max(1);
            narrowest = narrowest.min(column(edge) - start);
            Cell { node, column: start }
        };
        rows.push(parts(row, "tc").into_iter().map(cell).collect::<Vec<_>>());
    }
    // Rows with equally many cells differ only in their widths. In a pyramid, each cell covers two columns.
    let is_even = rows.iter().all(|row| row.len() == rows[0].len());
    for (index, cell) in rows.iter_mut().flat_map(|row| row.iter_mut().enumerate()) {
        cell.column = if is_even || narrowest == 0 { index } else { cell.column / narrowest };
    }
    rows
}

/// Content controls may wrap rows and cells.
fn parts<'x>(node: Node<'x, 'x>, wanted: &str) -> Vec<Node<'x, 'x>> {
    let within = |child| match name(child) {
        "sdt" | "sdtContent" | "customXml" => parts(child, wanted),
        name => Vec::from_iter((name == wanted).then_some(child)),
    };
    node.children().flat_map(within).collect()
}
