//! Paragraphs, runs and tables as word processors have them, written to the [`Composer`].

use super::symbol_font::Font;
use super::{Composer, Role};
use crate::reading::Position;

/// What formatting means for a run of text.
#[derive(Clone, Copy, Default)]
pub(super) struct Look {
    /// `_` or `^`.
    pub script: Option<char>,
    /// Crossed out, deleted or hidden.
    pub is_gone: bool,
    pub is_bold: bool,
    pub is_underlined: bool,
    pub font: Font,
}

pub(super) struct Page<'a> {
    out: &'a mut Composer,
    paragraphs: usize,
    tables: usize,
    /// A paragraph of a cell has ended. That breaks the line only if the cell goes on.
    owes_break: bool,
    /// The line has something that was not read.
    owes_picture: bool,
}

impl<'a> Page<'a> {
    pub fn new(out: &'a mut Composer) -> Self {
        Self { out, paragraphs: 0, tables: 0, owes_break: false, owes_picture: false }
    }

    /// The composer, ready for what comes next.
    pub fn out(&mut self) -> &mut Composer {
        if std::mem::take(&mut self.owes_break) {
            self.out.break_line();
        }
        self.out
    }

    pub fn is_full(&self) -> bool {
        self.out.is_full()
    }

    pub fn in_table(&self) -> bool {
        self.tables > 0
    }

    pub fn begin_paragraph(&mut self, role: Option<Role>) {
        self.paragraphs += 1;
        self.out.at(Position::Paragraph(self.paragraphs));
        if let Some(role) = role {
            self.owes_break = false;
            self.out.begin(role);
        }
    }

    pub fn end_paragraph(&mut self) {
        match () {
            _ if self.in_table() => return self.owes_break = true,
            _ if self.out.line().is_empty() => self.out.end_paragraph(),
            _ => self.out.break_line(),
        }
        self.show_unread();
    }

    pub fn write(&mut self, text: &str, look: Look) {
        // TextEdit and Pages store a break within a paragraph as a character.
        for (index, line) in text.split(['\u{2028}', '\u{2029}', '\u{B}']).enumerate() {
            if index > 0 {
                self.out().break_line();
            }
            if line.is_empty() {
                continue;
            } else if look.is_gone {
                self.out().strike();
                continue;
            }
            let shown: String = line.chars().map(|it| look.font.shown(it).unwrap_or('\u{FFFD}')).collect();
            self.owes_picture |= look.font != Font::Text && shown.contains('\u{FFFD}');
            let out = self.out();
            out.is_bold = look.is_bold;
            out.has_underlining |= look.is_underlined;
            match look.script {
                Some(mark) => out.script(mark, &shown),
                None => out.push(&shown),
            }
        }
    }

    /// Within a table, a tab would pass for the end of a cell.
    pub fn tab(&mut self) {
        if self.in_table() { self.out().space() } else { self.out.push("\t") }
    }

    /// Something that only a person can read. It is shown after its line, which stays whole.
    pub fn unread(&mut self) {
        self.owes_picture = true;
    }

    pub fn show_unread(&mut self) {
        if std::mem::take(&mut self.owes_picture) {
            self.out.picture();
        }
    }

    pub fn open_table(&mut self) {
        self.owes_break = false;
        self.tables += 1;
        self.out.open_table();
    }

    pub fn next_cell(&mut self) {
        self.owes_break = false;
        self.out.next_cell();
    }

    pub fn end_row(&mut self) {
        self.owes_break = false;
        self.out.end_row();
        if self.tables == 1 {
            self.show_unread();
        }
    }

    pub fn close_table(&mut self) {
        self.owes_break = false;
        self.tables = self.tables.saturating_sub(1);
        self.out.close_table();
        if !self.in_table() {
            self.show_unread();
        }
    }
}
