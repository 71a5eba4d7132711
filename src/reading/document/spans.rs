//! Cells that cover several columns or rows, and so move the cells after them.

/// Wider or higher cells make no table that we could use.
const WIDEST: usize = 64;

#[derive(Default)]
pub(super) struct Spans {
    /// By column, how many rows are still covered, this one included.
    covered: Vec<usize>,
    next: usize,
}

impl Spans {
    /// The column of the next cell in this row.
    pub fn column(&self) -> usize {
        self.next + self.covered.iter().skip(self.next).take_while(|&&rows| rows > 0).count()
    }

    pub fn place(&mut self, columns: usize, rows: usize) {
        let start = self.column();
        self.next = start + columns.clamp(1, WIDEST);
        if rows > 1 && self.next <= WIDEST {
            self.covered.resize(self.covered.len().max(self.next), 0);
            self.covered[start..self.next].fill(rows.min(WIDEST));
        }
    }

    pub fn next_row(&mut self) {
        self.covered.iter_mut().for_each(|rows| *rows = rows.saturating_sub(1));
        self.next = 0;
    }
}
