//! Tables, grids and matrices.

use super::Setter;
use crate::reading::document::spans::Spans;
use crate::reading::document::typst::value::{Arguments, Value};

impl Setter<'_, '_, '_> {
    pub(super) fn table(&mut self, name: &str, arguments: &Arguments) {
        if name == "mat" {
            return self.matrix(&arguments.listed);
        }
        let columns = match self.setting(name, arguments, "columns") {
            Some(Value::List(widths)) => widths.len(),
            Some(Value::Int(count)) => usize::try_from(count).unwrap_or(1),
            Some(Value::Look(_)) | None => 1,
            Some(_) => {
                self.is_unsure = true;
                1
            }
        };
        let cells = arguments.listed.iter().flat_map(|cell| match cell.as_call("header").or(cell.as_call("footer")) {
            Some(row) => &row.listed[..],
            None => std::slice::from_ref(cell),
        });
        let is_line = |cell: &Value| ["hline", "vline", "hlinex", "vlinex"].iter().any(|it| cell.as_call(it).is_some());
        self.out.open_table();
        let (mut spans, mut column) = (Spans::default(), 0);
        for cell in cells.filter(|cell| !is_line(cell)) {
            let setting = |key: &str| cell.as_call("cell").or(cell.as_call("cellx"))?.named(key);
            let span = |key: &str| {
                let span = setting(key).or_else(|| cell.as_call(&format!("{key}x"))?.listed.first());
                span.and_then(Value::int).and_then(|span| usize::try_from(span).ok()).unwrap_or(1)
            };
            // A cell that names its own place is shown in its turn.
            self.is_unsure |= setting("x").or(setting("y")).is_some();
            while spans.column() >= columns.max(1) {
                spans.next_row();
                self.out.end_row();
                column = 0;
            }
            (std::mem::replace(&mut column, spans.column())..column).for_each(|_| self.out.next_cell());
            spans.place(span("colspan"), span("rowspan"));
            self.show(cell);
        }
        self.out.close_table();
    }

    fn matrix(&mut self, rows: &[Value]) {
        let rows = match rows.iter().all(|row| matches!(row, Value::List(_))) {
            true => rows.iter().map(Value::parts).collect(),
            false => vec![rows],
        };
        self.out.open_table();
        for row in rows {
            for (column, cell) in row.iter().enumerate() {
                (column > 0).then(|| self.out.next_cell());
                self.show(cell);
            }
            self.out.end_row();
        }
        self.out.close_table();
    }
}
