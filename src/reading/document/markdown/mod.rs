//! Markdown, and so plain text. Lines stay lines, since people type rules one below the other whatever a renderer does.

mod inline;
mod lines;

use self::lines::{
    command_block, fence, fence_in_item, formula_lines, front_matter, is_link_definition, is_table_rule, leaves_open,
    struck_lines, unquoted,
};
use super::latex::{self, State};
use super::{Composer, Folder, Role};
use crate::base::Slice;
use crate::reading::Position;
use crate::reading::drawing::{graphviz, mermaid};

pub(super) fn read(text: &str, folder: &mut Folder, out: &mut Composer) {
    let mut reader = Reader { has_math: has_math(text, folder), folder, out, latex: None, numbers: Vec::new() };
    let lines = unquoted(text);
    // Each search for an end that never comes would take the rest of the file.
    let mut unclosed: Vec<String> = Vec::new();
    let mut index = front_matter(&lines);
    while index < lines.len() && !reader.out.is_full() {
        reader.out.at(Position::Line(index + 1));
        let rest = &lines[index..];
        let closer = reader.closer(rest[0]).filter(|closer| !unclosed.contains(closer));
        let length = closer.as_ref().and_then(|closer| rest[1..].iter().position(|line| line.contains(closer)));
        index += match (closer, length) {
            _ if let Some(fence) = fence(rest[0]) => reader.listing(fence, rest),
            _ if let Some((item, fence)) = fence_in_item(rest[0]) => {
                reader.block(&[item], false);
                reader.listing(fence, rest)
            }
            _ if is_link_definition(rest[0]) => 1,
            (None, _)
                if let Some(length) = struck_lines(rest)
                    .filter(|_| !reader.folder.is_letter("~"))
                    .or_else(|| formula_lines(rest).filter(|_| reader.has_math)) =>
            {
                reader.line(&rest[..length].join("\n"));
                length
            }
            _ if let Some(length) = command_block(rest) => {
                reader.formula(&rest[..length].join("\n"));
                length
            }
            (Some(closer), Some(mut length)) => {
                // The line that ends one comment may begin the next.
                while closer == "-->"
                    && leaves_open(rest[length + 1], "<!--", "-->")
                    && let Some(more) = rest[length + 2..].iter().position(|line| line.contains("-->"))
                {
                    length += more + 1;
                }
                reader.line(&rest[..length + 2].join("\n"));
                length + 2
            }
            (closer, _) => {
                unclosed.extend(closer.filter(|_| unclosed.len() < 100));
                // Between two rules, `#` begins a comment.
                let previous = lines[..index].last().filter(|line| line.contains("->") || line.contains('→'));
                reader.block(rest, previous.is_some())
            }
        };
    }
}

/// The text without the data of the pictures in it.
pub(super) fn without_data(text: &str) -> String {
    let is_data = |c: char| c.is_ascii_alphanumeric() || "+/=".contains(c);
    let pieces = text.split(";base64,").enumerate();
    pieces.map(|(index, piece)| if index == 0 { piece } else { piece.trim_start_matches(is_data) }).collect()
}

struct Reader<'r, 'a> {
    folder: &'r mut Folder<'a>,
    out: &'r mut Composer,
    /// It starts only when there is a formula.
    latex: Option<State>,
    /// `$` begins and ends formulas.
    has_math: bool,
    /// For each open list: its indent, the number typed last, and the one shown.
    numbers: Vec<(usize, usize, usize)>,
}

impl Reader<'_, '_> {
    /// What ends the formula or comment that a line leaves open.
    fn closer(&self, line: &str) -> Option<String> {
        let leaves_open = |open: &str, close: &str| leaves_open(line, open, close);
        let environment = line.split_once("\\begin{").and_then(|split| split.1.split_once('}'));
        match environment.map(|split| format!("\\end{{{}}}", split.0)) {
            _ if self.has_math && line.matches("$$").count() % 2 == 1 => Some("$$".to_owned()),
            _ if self.has_math && line.trim() == "$" => Some("$".to_owned()),
            _ if leaves_open("<!--", "-->") => Some("-->".to_owned()),
            _ if leaves_open("<del>", "</del>") => Some("</del>".to_owned()),
            _ if leaves_open("<strike>", "</strike>") => Some("</strike>".to_owned()),
            // `<s>` may as well be a nonterminal.
            _ if leaves_open("<s>", "</s>")
                && line.strip_prefix("<s>").is_some_and(|rest| !rest.starts_with([' ', ':', '-', '→'])) =>
            {
                Some("</s>".to_owned())
            }
            _ if line.trim() == "\\[" => Some("\\]".to_owned()),
            _ if leaves_open("<table", "</table>") => Some("</table>".to_owned()),
            end => end.filter(|end| !line.contains(end)),
        }
    }

    /// Reads what begins at the first line, and returns how many lines that took.
    fn block(&mut self, lines: &[&str], follows_rule: bool) -> usize {
        let (line, next) = (lines[0], lines.get(1).copied().unwrap_or_default());
        let level = line.chars().take_while(|&c| c == '#').count();
        let is_underlined =
            next.len() >= 3 && ['=', '-'].iter().any(|&sign| next.trim_end().chars().all(|c| c == sign));
        if line.trim().is_empty() {
            self.out.block(Role::Blank, line);
        } else if line.contains('|') && is_table_rule(next) {
            return self.table(lines);
        } else if is_table_rule(line) || line.trim().len() >= 3 && line.trim().chars().all(|c| "-_=".contains(c)) {
            self.out.block(Role::Blank, "");
        } else if (2..=6).contains(&level) || line.starts_with("# ") && !follows_rule {
            self.out.begin(Role::Heading { level, number: String::new() });
            self.line(line.part(level..).trim_start());
        } else if is_underlined && !next.trim().is_empty() && !line.contains(['>', '→', '|', '=']) {
            self.out.begin(Role::Heading { level: if next.starts_with('=') { 1 } else { 2 }, number: String::new() });
            self.line(line);
            return 2;
        } else {
            let renumbered = self.renumbered(line);
            self.line(renumbered.as_deref().unwrap_or(line));
        }
        1
    }

    /// Markdown counts the items of a list, even if each is typed with the same number.
    fn renumbered(&mut self, line: &str) -> Option<String> {
        let indent = line.len() - line.trim_start().len();
        let rest = line.trim_start().trim_start_matches(|c: char| c.is_ascii_digit());
        let is_item = rest.starts_with(". ") || rest.starts_with(") ");
        let typed = line.part(indent..line.len() - rest.len()).parse::<u16>().ok().filter(|_| is_item).map(usize::from);
        self.numbers.retain(|list| list.0 < indent + usize::from(typed.is_some()));
        let (typed, previous) = (typed?, self.numbers.pop_if(|list| list.0 == indent));
        let shown = previous.filter(|list| list.1 == typed).map_or(typed, |list| list.2 + 1);
        self.numbers.push((indent, typed, shown));
        (shown != typed).then(|| format!("{}{shown}{rest}", " ".repeat(indent)))
    }

    fn table(&mut self, lines: &[&str]) -> usize {
        let first = self.out.place.position.number();
        let length = lines.iter().take_while(|line| line.contains('|') || is_table_rule(line)).count();
        self.out.open_table();
        for (index, line) in lines[..length].iter().enumerate().filter(|line| !is_table_rule(line.1)) {
            self.out.at(Position::Line(first + index));
            let row = line.trim().strip_prefix('|').unwrap_or(line.trim());
            let row = row.strip_suffix('|').filter(|row| !row.ends_with('\\')).unwrap_or(row);
            for (column, cell) in row.replace("\\|", "∣").split('|').enumerate() {
                (column > 0).then(|| self.out.next_cell());
                self.inline(&cell.replace('∣', "|").replace('\t', " "));
            }
            self.out.end_row();
        }
        self.out.close_table();
        length
    }

    fn listing(&mut self, (fence, language): (&str, &str), lines: &[&str]) -> usize {
        // A fence that is left open spoils nothing beyond the next heading.
        let is_heading = |line: &str| {
            line.starts_with("##") && crate::reading::outline::begins_with_number(line.trim_start_matches('#'))
        };
        // People also close it at the end of its last line.
        let is_end =
            |line: &str| line.trim_start().starts_with(fence) || fence == "```" && line.trim_end().ends_with(fence);
        let length = lines[1..].iter().position(|line| is_end(line) || is_heading(line));
        let mut body = lines[1..=length.unwrap_or(lines.len() - 1)].to_vec();
        let end = lines.get(body.len() + 1).filter(|line| is_end(line));
        let taken = body.len() + 1 + usize::from(end.is_some());
        body.extend(
            end.filter(|line| !line.trim_start().starts_with(fence)).map(|line| line.trim_end().trim_end_matches('`')),
        );
        let (source, first) = (body.join("\n"), self.out.place.position.number());
        self.out.block(Role::Blank, "");
        self.out.at(Position::Line(first + 1));
        match language.to_lowercase().trim_matches(['{', '}', '.', ' ']) {
            "mermaid" => self.out.drawing(mermaid::read(&source)),
            "math" => self.formula(&format!("\\[{source}\\]")),
            _ if graphviz::begins(&source) => graphviz::read(&source).into_iter().for_each(|it| self.out.drawing(it)),
            _ if source.contains("\\begin{") => self.formula(&source),
            _ => {
                for (index, line) in body.iter().enumerate() {
                    self.out.at(Position::Line(first + 1 + index));
                    self.code(line);
                    if line.trim().is_empty() { self.out.block(Role::Blank, "") } else { self.out.end_line() }
                }
            }
        }
        self.out.block(Role::Blank, "");
        taken
    }

    fn line(&mut self, line: &str) {
        self.inline(line);
        self.out.end_line();
    }

    fn formula(&mut self, source: &str) {
        let state = self.latex.get_or_insert_with(|| State::new(self.folder));
        state.set(source, self.out.place, self.folder, self.out);
    }

    /// Text in which only commands such as `\epsilon` mean anything.
    fn code(&mut self, text: &str) {
        if latex::has_commands(text) {
            self.latex.get_or_insert_with(|| State::new(self.folder)).set_loosely(text, self.folder, self.out);
        } else {
            self.out.push(text);
        }
    }
}

/// `$` is also a letter, a stack symbol and a spelling of ε. The first one tells which.
fn has_math(text: &str, folder: &Folder) -> bool {
    const ARROWS: [&str; 5] = ["->", "→", "::=", "\\to", "arrow"];
    let mut is_code = false;
    let mut lines = text.lines().filter(|line| {
        is_code ^= fence(line).is_some() || fence_in_item(line).is_some();
        !is_code && !line.starts_with('%') && !line.starts_with("//")
    });
    let first = lines.find_map(|line| line.split_once('$').filter(|sides| !sides.0.ends_with('\\')));
    let Some((before, after)) = first.filter(|_| latex::has_commands(text) || !folder.is_letter("$")) else {
        return false;
    };
    let closes_on_its_line = after.contains('$');
    let has_formula =
        |line: &str| line.split('$').skip(1).step_by(2).any(latex::has_commands) && line.matches('$').count() > 1;
    if before.trim().is_empty() || text.lines().any(has_formula) {
        return text.matches('$').nth(1).is_some();
    }
    let follows_arrow = ARROWS.iter().any(|arrow| before.contains(arrow));
    let ends_a_field =
        after.starts_with([' ', ',', ')', '}', '|', ';', '/']) || ARROWS.iter().any(|it| after.starts_with(it));
    closes_on_its_line && !follows_arrow && !ends_a_field && !before.ends_with(char::is_alphanumeric)
}
