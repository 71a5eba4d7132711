//! Collects what a format shows into blocks.

use super::{Block, Damage, Drawn, Place, Role, normalised};
use crate::base::Slice;
use crate::reading::drawing::Drawing;
use crate::reading::{Position, limits};

/// Stands where text was struck out, until the line is done.
const STRUCK: char = '\u{FDD0}';

#[derive(Default)]
pub(super) struct Composer {
    blocks: Vec<Block>,
    /// Of what is written next.
    pub place: Place,
    pub is_bold: bool,
    /// Something in this line is underlined.
    pub has_underlining: bool,
    /// The line so far, and what it is once it has begun.
    line: String,
    begun: Option<(Role, Place)>,
    follows_index: bool,
    /// Up to this byte of the line, its last cell has no arrow.
    searched: usize,
    /// How many tables are open.
    tables: usize,
    /// The line goes on with a row that was broken, so it is no row of its own if it stays empty.
    goes_on: bool,
    bytes: usize,
}

impl Composer {
    pub fn at(&mut self, position: Position) {
        self.place.position = position;
    }

    pub fn is_full(&self) -> bool {
        self.bytes > 2 * limits::TEXT_BYTES
    }

    pub fn line(&self) -> &str {
        &self.line
    }

    pub fn push(&mut self, text: &str) {
        self.bytes += text.len();
        if text.is_empty() || self.is_full() {
            return;
        }
        // Without a blank, `X_3 01` would be `X_301`.
        if std::mem::take(&mut self.follows_index) && text.starts_with(char::is_alphanumeric) {
            self.line.push(' ');
        }
        if self.begun.is_none() && !text.trim().is_empty() {
            self.begun = Some((Role::Text { begins_bold: self.is_bold, indent: 0 }, self.place));
        }
        self.line += text;
    }

    /// A blank between words, unless there is one.
    pub fn space(&mut self) {
        if !self.line.is_empty() && !self.line.ends_with([' ', '\t']) {
            self.push(" ");
        }
    }

    /// `mark` is `_` or `^`. Editors cut one index into several runs, which are joined again.
    pub fn script(&mut self, mark: char, script: &str) {
        const LONGEST_SCRIPT: usize = 32;
        if script.trim().is_empty() {
            return self.push(script);
        }
        let tail = self.line.part(self.line.ceil_char_boundary(self.line.len().saturating_sub(LONGEST_SCRIPT))..);
        let open = tail.strip_suffix('}').and_then(|open| open.rsplit_once('{'));
        if open.is_some_and(|(before, inside)| before.ends_with(mark) && !inside.contains('}')) {
            self.line.pop();
            self.follows_index = false;
        } else {
            self.push(&format!("{mark}{{"));
        }
        self.push(script.trim());
        self.push(if script.ends_with(' ') { "} " } else { "}" });
        self.follows_index = mark == '_' && !script.ends_with(' ');
    }

    /// Marks where struck-out text stood.
    pub fn strike(&mut self) {
        if !self.line.ends_with(STRUCK) {
            self.line.push(STRUCK);
        }
    }

    /// Begins a line of this role.
    pub fn begin(&mut self, role: Role) {
        self.end_line();
        self.begun = Some((role, self.place));
    }

    /// Whether a heading or an item has begun, and has no text yet.
    pub fn awaits_text(&self) -> bool {
        self.begun.is_some() && self.line.trim().is_empty()
    }

    /// Within a table's cell, only whole rules or moves stay on lines of their own.
    pub fn break_line(&mut self) {
        let unsearched = self.line.part(self.line.floor_char_boundary(self.searched)..);
        let cell = unsearched.rsplit('\t').next().unwrap_or_default();
        if self.tables > 0 && !cell.contains(['→', '>', '⇒', '⟶', '\u{F0E0}']) {
            self.searched = self.line.len();
            return self.space();
        }
        // What follows stays in its column.
        let columns = if self.tables > 0 { self.line.matches('\t').count() } else { 0 };
        self.end_line();
        self.push(&"\t".repeat(columns));
        self.goes_on = columns > 0;
    }

    pub fn end_line(&mut self) {
        let line = std::mem::take(&mut self.line);
        let has_underlining = std::mem::take(&mut self.has_underlining);
        (self.follows_index, self.goes_on, self.searched) = (false, false, 0);
        let Some((role, place)) = self.begun.take() else { return };
        let line = if line.contains(STRUCK) { without_struck(&line) } else { line };
        let is_row = self.tables > 0 && matches!(role, Role::Text { .. }) && line.contains('\t');
        let text = if is_row { line.split('\t').map(str::trim).collect::<Vec<_>>().join("\t") } else { line };
        self.add(Block {
            role: if is_row { Role::Row } else { role },
            text: normalised(&text),
            place,
            has_underlining,
        });
    }

    pub fn end_paragraph(&mut self) {
        if self.tables > 0 {
            return self.break_line();
        }
        self.end_line();
        if self.blocks.last().is_some_and(|last| last.role != Role::Blank) {
            self.block(Role::Blank, "");
        }
    }

    pub fn open_table(&mut self) {
        self.break_line();
        self.tables += 1;
    }

    pub fn next_cell(&mut self) {
        self.push(if self.tables > 1 { " " } else { "\t" });
    }

    pub fn end_row(&mut self) {
        if self.tables > 1 {
            return self.break_line();
        }
        if self.line.contains('\t') && !self.goes_on {
            self.begun.get_or_insert((Role::PLAIN, self.place));
        }
        self.end_line();
    }

    pub fn close_table(&mut self) {
        self.end_row();
        self.tables = self.tables.saturating_sub(1);
    }

    /// A whole block, as it is.
    pub fn block(&mut self, role: Role, text: &str) {
        self.end_line();
        self.bytes += text.len();
        self.add(Block { role, text: text.to_owned(), place: self.place, has_underlining: false });
    }

    pub fn picture(&mut self) {
        if self.begun.is_some() || self.blocks.last().is_none_or(|last| last.role != Role::Picture) {
            self.block(Role::Picture, "");
        }
    }

    pub fn damage(&mut self, cause: impl Into<Damage>) {
        if self.blocks.last().is_none_or(|last| last.damage().is_none()) {
            self.block(Role::Damage(cause.into()), "");
        }
    }

    pub fn drawing(&mut self, drawing: Drawing) {
        match drawing {
            Drawing::Automaton(diagram) if let Some(text) = diagram.item_sets() => self.drawing(Drawing::Words(text)),
            Drawing::Automaton(diagram) => {
                self.block(Role::Drawing { of: Drawn::Automaton, doubt: diagram.doubt.clone() }, &diagram.to_string());
            }
            Drawing::Trees(trees) => {
                for tree in trees {
                    self.block(Role::Drawing { of: Drawn::Tree, doubt: tree.doubt.clone() }, &tree.to_string());
                }
            }
            Drawing::Words(text) => text.lines().for_each(|line| self.block(Role::PLAIN, line)),
            Drawing::Picture => self.picture(),
        }
    }

    fn add(&mut self, block: Block) {
        self.bytes += 1;
        if !self.is_full() {
            self.blocks.push(block);
        }
    }

    /// `None` if there was too much text.
    pub fn finish(mut self) -> Option<Vec<Block>> {
        self.end_line();
        let size: usize = self.blocks.iter().map(|block| block.text.len()).sum();
        (!self.is_full() && size <= limits::TEXT_BYTES).then_some(self.blocks)
    }
}

/// An alternative that is struck out takes its bar with it, and the only one takes its rule. Else each would be ε.
fn without_struck(line: &str) -> String {
    let is_gone = |text: &str| text.contains(STRUCK) && text.chars().all(|c| c == STRUCK || c.is_whitespace());
    let body = ["→", "->", "::="].iter().find_map(|arrow| line.find(arrow).map(|at| at + arrow.len()));
    let (head, body) = line.halves(body.unwrap_or(0));
    let kept: Vec<&str> = body.split(['|', '∣']).filter(|alternative| !is_gone(alternative)).collect();
    if kept.is_empty() { String::new() } else { format!("{head}{}", kept.join("|")).replace(STRUCK, "") }
}
