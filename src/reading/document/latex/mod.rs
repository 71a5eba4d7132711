//! LaTeX, from a whole document down to one `\epsilon` in plain text.
//!
//! [`tokens`] are read from an [`input`], where [`macros`] expand. What is left is set by the engine here.

mod commands;
mod conditionals;
mod drawings;
mod environments;
mod input;
mod macros;
mod numbering;
mod structure;
mod tokens;

use self::commands::{Command, PRELUDE, lookup};
use self::environments::{Declared, Environment};
use self::input::Input;
use self::macros::{Macros, USUAL};
use self::tokens::{Kind, Token, command_name, lex};
use super::{Block, Composer, Folder, Place, Role};
use crate::reading::document::Damage;
use crate::reading::{Position, limits};

pub(super) fn read(text: &str, folder: &mut Folder, out: &mut Composer) {
    let is_document = text.contains("{document}") || text.contains("\\documentclass");
    // If the preamble never ends, all is shown.
    for is_hidden in [is_document, false] {
        let mut state = State { is_hidden, keeps_lines: !is_document, ..State::new(folder) };
        state.set(text, Place::default(), folder, out);
        if !state.is_hidden {
            break;
        }
    }
    out.end_line();
}

/// Whether a text without a preamble is LaTeX all through, and not plain text with some formulas.
pub(super) fn is_fragment(text: &str) -> bool {
    const STRUCTURE: &str =
        "begin section subsection newcommand renewcommand def item Tree pstree input [ documentclass";
    let names = || text.split('\\').skip(1).map(|rest| if rest.starts_with('[') { "[" } else { command_name(rest) });
    let has_rows = || text.lines().any(|line| line.trim_end().ends_with("\\\\"));
    has_commands(text) && (has_rows() || names().any(|name| STRUCTURE.split(' ').any(|known| known == name)))
        || names().any(|name| ["Tree", "pstree", "begin", "input"].contains(&name))
}

/// Whether a text has a command that is known by its name.
pub(super) fn has_commands(text: &str) -> bool {
    text.split('\\').skip(1).any(|rest| lookup(command_name(rest)).is_some())
}

/// What lasts from one formula to the next.
#[derive(Default)]
pub(super) struct State {
    macros: Macros,
    input: Input,
    groups: Vec<Group>,
    environments: Vec<Environment>,
    /// What `\tikzset` and `\tikzstyle` have said.
    styles: String,
    /// What `\setlist` has said, by keys such as `enumerate,2`.
    list_options: rustc_hash::FxHashMap<String, String>,
    /// The environments that the document has declared.
    declared: rustc_hash::FxHashMap<String, Declared>,
    is_math: bool,
    /// The preamble shows nothing.
    is_hidden: bool,
    /// Nobody will compile this text, so its line breaks are meant.
    keeps_lines: bool,
    /// Braces and the like are what they look like.
    is_loose: bool,
}

/// What a closing brace restores.
#[derive(Clone, Copy)]
struct Group {
    is_bold: bool,
    is_math: Option<bool>,
    is_shown: bool,
    definitions: usize,
}

impl State {
    pub fn new(folder: &mut Folder) -> Self {
        let mut state = Self::default();
        state.set(PRELUDE, Place::default(), folder, &mut Composer::default());
        state.keeps_lines = true;
        state
    }

    /// Sets a piece of another format, such as a formula of Markdown with its delimiters.
    pub fn set(&mut self, source: &str, place: Place, folder: &mut Folder, out: &mut Composer) {
        self.input.enter_file(place.file, lex(source, place, self.is_loose));
        Engine { state: self, folder, out }.run();
        self.input.rejoin(0);
        self.groups.clear();
        self.is_math = false;
    }

    /// Sets plain text that has some commands in it.
    pub fn set_loosely(&mut self, source: &str, folder: &mut Folder, out: &mut Composer) {
        self.is_loose = true;
        self.set(source, out.place, folder, out);
        self.is_loose = false;
    }
}

struct Engine<'e, 'a> {
    state: &'e mut State,
    folder: &'e mut Folder<'a>,
    out: &'e mut Composer,
}

impl Engine<'_, '_> {
    fn input(&mut self) -> &mut Input {
        &mut self.state.input
    }

    fn run(&mut self) {
        while let Some(token) = self.input().next().filter(|_| !self.out.is_full()) {
            self.out.place = token.place;
            self.token(token);
            if let Some(cause) = self.input().fault.take().filter(|_| !self.state.is_hidden) {
                self.out.damage(cause);
            }
        }
    }

    fn push(&mut self, text: &str) {
        if !self.state.is_hidden {
            self.out.push(text);
        }
    }

    /// The lines that some tokens show.
    fn lines_of(&mut self, tokens: Vec<Token>) -> String {
        let (outer, was_math) = (std::mem::take(self.out), self.state.is_math);
        let nesting = (std::mem::take(&mut self.state.groups), std::mem::take(&mut self.state.environments));
        let depth = self.input().set_apart(tokens);
        self.run();
        self.input().rejoin(depth);
        (self.state.groups, self.state.environments) = nesting;
        self.state.is_math = was_math;
        let blocks = std::mem::replace(self.out, outer).finish().unwrap_or_default();
        if let Some(cause) = blocks.iter().find_map(Block::damage) {
            self.input().fault = Some(cause.clone());
        }
        let lines = blocks.iter().map(|block| block.text.trim()).filter(|line| !line.is_empty());
        lines.collect::<Vec<_>>().join("\n")
    }

    fn text_of(&mut self, tokens: Vec<Token>) -> String {
        self.lines_of(tokens).replace('\n', " ")
    }

    fn text_of_argument(&mut self) -> String {
        let argument = self.input().argument();
        self.text_of(argument)
    }

    fn token(&mut self, token: Token) {
        let is_loose = self.state.is_loose;
        match token.kind {
            Kind::Command(name) if self.state.macros.expand(&name, token.place, &mut self.state.input) => {}
            Kind::Command(name) => self.command(name.trim_end_matches(USUAL)),
            Kind::Open => self.open(None, is_loose),
            Kind::Close => {
                let group = self.state.groups.pop();
                self.push(if group.map_or(is_loose, |group| group.is_shown) { "}" } else { "" });
                if let Some(Group { is_bold, is_math, definitions, .. }) = group {
                    // In the preamble, braces are mostly those of a package's command, such as `\AtBeginDocument`.
                    (!self.state.is_hidden).then(|| self.state.macros.leave_group(definitions));
                    (self.out.is_bold, self.state.is_math) = (is_bold, is_math.unwrap_or(self.state.is_math));
                }
            }
            _ if self.state.is_hidden => {}
            Kind::Char(character) if is_loose => self.push(character.encode_utf8(&mut [0; 4])),
            Kind::Char('$') => {
                let is_display = self.input().peek() == Some(Kind::Char('$')) && self.is_display_next();
                self.shift_math(!self.state.is_math, is_display);
            }
            Kind::Char('&') => self.next_cell(),
            Kind::Char(mark @ ('_' | '^')) => self.script(mark),
            Kind::Char('~') | Kind::Space => self.out.space(),
            Kind::Char('`') => self.quote(),
            Kind::Char('\'') if !self.state.is_math && self.input().peek() == Some(Kind::Char('\'')) => {
                self.input().next();
                self.push(if self.out.line().contains('"') { "\"" } else { "''" });
            }
            Kind::Char(character) => self.push(character.encode_utf8(&mut [0; 4])),
            Kind::Newline if self.keeps_lines() && !self.state.is_math && !self.is_in_table() => {
                if !self.out.awaits_text() {
                    self.out.end_line();
                }
            }
            Kind::Newline => self.out.space(),
            Kind::Paragraph => {
                self.state.is_math &= self.state.environments.last().is_some_and(Environment::is_math);
                self.out.end_paragraph();
            }
            Kind::Verbatim(text) => self.verbatim(&text),
        }
    }

    fn open(&mut self, is_math: Option<bool>, is_shown: bool) {
        self.push(if is_shown { "{" } else { "" });
        let definitions = self.state.macros.enter_group();
        self.state.groups.push(Group { is_bold: self.out.is_bold, is_math, is_shown, definitions });
        if self.state.groups.len() == limits::NESTING {
            self.input().fault = Some(Damage::TooDeep);
        }
    }

    /// `$$` is no display where the first ends a formula and the second begins the next.
    fn is_display_next(&mut self) -> bool {
        let closes = self.state.environments.pop_if(|open| open.name == "$$").is_some();
        let opens = !closes && !self.state.is_math;
        self.state.environments.extend(opens.then(Environment::display));
        (opens || closes) && self.input().next().is_some()
    }

    fn shift_math(&mut self, is_math: bool, is_display: bool) {
        self.state.is_math = is_math;
        if is_display {
            return self.out.break_line();
        }
        // Formulas on source lines of their own are rules or steps, though LaTeX would run them together.
        if !is_math && self.input().take(&Kind::Newline) {
            let kind = Kind::Newline;
            let is_next = matches!(self.input().peek(), Some(Kind::Char('$')));
            if is_next && !self.is_in_table() {
                self.out.end_line();
            } else {
                let place = self.out.place;
                self.input().put_back(Token { kind, place });
            }
        }
    }

    fn script(&mut self, mark: char) {
        let was_math = std::mem::replace(&mut self.state.is_math, true);
        let mut argument = self.input().argument();
        // In `X_\text{a}` the command brings its own argument.
        if matches!(&argument[..], [Token { kind: Kind::Command(_), .. }]) && self.input().peek() == Some(Kind::Open) {
            let place = self.out.place;
            let inner = self.input().argument();
            argument.extend([Token { kind: Kind::Open, place }].into_iter().chain(inner));
        }
        let script = self.text_of(argument);
        self.state.is_math = was_math;
        if !self.state.is_hidden {
            self.out.script(mark, &script);
        }
    }

    /// LaTeX opens quotations with backticks.
    fn quote(&mut self) {
        let is_double = self.input().peek() == Some(Kind::Char('`')) && self.input().next().is_some();
        self.push(if is_double { "\"" } else { "'" });
    }

    fn verbatim(&mut self, text: &str) {
        let Some(listing) = text.strip_suffix('\n') else { return self.push(text) };
        let first = self.out.place.position.number();
        self.out.end_paragraph();
        for (index, line) in listing.split('\n').enumerate() {
            self.out.at(Position::Line(first + index));
            // Listings can escape to mathematics.
            if has_commands(line) && line.matches('$').count() >= 2 {
                let line = self.text_of(lex(line, self.out.place, false));
                self.out.block(Role::PLAIN, &line);
            } else {
                self.out.block(if line.trim().is_empty() { Role::Blank } else { Role::PLAIN }, line);
            }
        }
        self.out.end_paragraph();
    }

    fn skip_arguments(&mut self, count: usize) {
        for _ in 0..count {
            self.input().star();
            while self.input().option().is_some() {}
            self.input().argument();
        }
    }

    /// Enters the next argument, if it has braces.
    fn enter(&mut self, is_math: Option<bool>, is_bold: bool) {
        if self.input().take(&Kind::Open) {
            self.open(Some(self.state.is_math), false);
            self.state.is_math = is_math.unwrap_or(self.state.is_math);
            self.out.is_bold |= is_bold;
        }
    }

    fn command(&mut self, name: &str) {
        let Some(command) = lookup(name) else { return self.structure(name) };
        match command {
            Command::Symbol(" ") if !self.state.is_hidden => self.out.space(),
            Command::Symbol(symbol) => {
                self.push(symbol);
                if ["⟨", "<", "ß", "i"].contains(&symbol) && self.input().peek().is_some_and(|it| it == Kind::Space)
                {
                    self.input().next();
                }
                if self.state.is_loose && self.input().peek() == Some(Kind::Open) {
                    self.enter(None, false);
                }
            }
            Command::Ignored(count) => {
                self.skip_arguments(count);
                if ["left", "right"].contains(&name) {
                    self.input().take(&Kind::Char('.'));
                } else if self.input().peek() == Some(Kind::Open) {
                    self.enter(Some(true).filter(|_| name == "ensuremath"), false);
                }
            }
            Command::Length => {
                self.input().length();
                self.push(if self.out.line().trim().is_empty() { "" } else { " " });
            }
            Command::Gap(count) => {
                self.skip_arguments(count);
                self.push(if self.out.line().trim().is_empty() { "" } else { "  " });
            }
            Command::Text(count) => {
                while name.ends_with("box") && self.input().option().is_some() {}
                self.skip_arguments(count);
                self.enter(Some(false), false);
            }
            Command::Bold => self.enter(None, true),
            Command::Weight(is_bold) => self.out.is_bold = is_bold,
            Command::Accent(mark) => {
                let base = self.text_of_argument();
                // The mark stands on the last character, which must not pass for all that it covers.
                let is_expression = base.trim_start().starts_with('{')
                    || base.contains(['*', '∪'])
                    || mark == "\u{20D6}" && base.chars().count() > 1;
                self.push(&if is_expression { format!("({base}){mark}") } else { base + mark });
            }
            Command::Stacked(mark) => {
                let (note, base) = (self.text_of_argument(), self.text_of_argument());
                self.push(&base);
                if base.starts_with(['→', '⇒', '⊢']) && !self.state.is_hidden {
                    self.out.script(mark, &note);
                }
            }
            Command::Labelled(arrow) => {
                let below = self.input().option().map_or(String::new(), |below| self.text_of(below));
                let above = self.text_of_argument();
                if !self.state.is_hidden {
                    self.push(arrow);
                    self.out.script('_', &below);
                    self.out.script('^', &above);
                }
            }
            Command::Brace => {
                let content = self.text_of_argument();
                self.push(&content);
                if self.input().take(&Kind::Char('_')) || self.input().take(&Kind::Char('^')) {
                    self.input().argument();
                }
            }
            Command::Lines => {
                self.input().option();
                let argument = self.input().argument();
                for (index, line) in self.lines_of(argument).lines().enumerate() {
                    (index > 0).then(|| self.out.break_line());
                    self.push(line);
                }
            }
            Command::Struck => {
                self.input().argument();
                self.out.strike();
            }
            Command::LineBreak => self.out.break_line(),
            Command::Break(count) => {
                self.skip_arguments(count);
                self.out.end_paragraph();
            }
            Command::Section(level) => self.section(name, level),
        }
    }
}
