//! Environments, and all that LaTeX numbers: sections, lists and theorems.

use super::Engine;
use super::tokens::{Kind, lex, spelled};
use crate::reading::document::Damage;
use crate::reading::document::Role;
use crate::reading::drawing::syntax::split_list;
use crate::reading::limits;
use crate::reading::outline::is_task_word;

pub(super) struct Environment {
    pub name: String,
    layout: Layout,
    /// Whether it stands within mathematics.
    was_math: bool,
    definitions: usize,
}

/// What a package's command has made an environment.
pub(super) enum Declared {
    Hidden,
    /// Its line breaks show.
    Listing,
    Enumeration,
}

enum Layout {
    /// An item steps `counter` and shows `label`, which is LaTeX. Bullets have neither.
    List {
        counter: String,
        label: String,
    },
    Table {
        /// The columns after which the table itself prints an arrow.
        arrows: Vec<usize>,
        column: usize,
    },
    Math,
    Other,
}

impl Environment {
    pub fn display() -> Self {
        Self { name: "$$".to_owned(), layout: Layout::Math, was_math: false, definitions: usize::MAX }
    }

    pub fn is_math(&self) -> bool {
        matches!(self.layout, Layout::Math) && self.name != "$$"
    }
}

const MATH: &str = "equation displaymath align aligned alignat alignedat flalign gather gathered multline split \
    eqnarray cases math IEEEeqnarray dmath";
const TABLES: &str = "tabular tabularx tabulary longtable tabu tblr array matrix pmatrix bmatrix NiceTabular";
/// The lists of the `exam` class: the environment, the command of its items, and their counter.
const EXAM: [[&str; 3]; 4] = [
    ["questions", "question", "question"],
    ["parts", "part", "partno"],
    ["subparts", "subpart", "subpart"],
    ["subsubparts", "subsubpart", "subsubpart"],
];

fn is_among(names: &str, name: &str) -> bool {
    names.split(' ').any(|known| known == name)
}

fn arguments_of(environment: &str) -> usize {
    match environment {
        "tabularx" | "tabulary" | "wrapfigure" | "wraptable" | "list" => 2,
        "tabular" | "longtable" | "tabu" | "tblr" | "array" | "NiceTabular" | "alignat" | "alignedat" | "minipage"
        | "multicols" | "subfigure" | "adjustbox" | "spacing" | "IEEEeqnarray" | "varwidth" | "otherlanguage" => 1,
        "adjustwidth" | "addmargin" => 1 + usize::from(environment == "adjustwidth"),
        _ => 0,
    }
}

impl Engine<'_, '_> {
    pub(super) fn begin(&mut self, full_name: &str) {
        let place = self.out.place;
        let name = full_name.trim_end_matches('*');
        if self.state.macros.expand(&format!("begin {full_name}"), place, &mut self.state.input) {
            return;
        } else if name == "document" {
            (self.state.is_hidden, self.state.is_math, self.out.is_bold) = (false, false, false);
            self.state.groups.clear();
            return self.state.environments.clear();
        } else if matches!(self.state.declared.get(name), Some(Declared::Hidden)) {
            return self.skip_environment(full_name);
        } else if self.state.is_hidden || self.drawing_environment(full_name) {
            return;
        } else if self.state.environments.len() == limits::NESTING {
            return self.input().fault = Some(Damage::TooDeep);
        }
        // `\begin{align} [S] → …` has no option.
        let takes_option = !is_among(MATH, name) && !name.ends_with("matrix") || name.ends_with("ed");
        let option = (takes_option && self.input().peek() != Some(Kind::Newline)).then(|| self.input().option());
        let option = option.flatten().map_or(String::new(), |option| spelled(&option));
        let is_table = is_among(TABLES, name);
        self.skip_arguments(arguments_of(name).saturating_sub(usize::from(is_table)));
        let layout = match name {
            _ if is_among(MATH, name) => Layout::Math,
            _ if is_table && arguments_of(name) == 0 => Layout::Table { arrows: Vec::new(), column: 0 },
            _ if is_table => Layout::Table { arrows: self.arrow_columns(), column: 0 },
            "itemize" | "description" | "compactitem" | "list" => {
                Layout::List { counter: String::new(), label: String::new() }
            }
            _ if name.contains("enum")
                || name == "tasks"
                || matches!(self.state.declared.get(name), Some(Declared::Enumeration)) =>
            {
                self.enumeration(name, &option)
            }
            _ => match EXAM.iter().find(|list| list[0] == name) {
                Some([_, _, counter]) => {
                    self.state.macros.set(counter, 0);
                    Layout::List { counter: (*counter).to_owned(), label: format!("\\the{counter}.") }
                }
                None => Layout::Other,
            },
        };
        let was_math = self.state.is_math;
        match layout {
            Layout::Table { .. } => self.out.open_table(),
            Layout::Math if was_math => {}
            Layout::Other if is_task_word(name) => self.task(name, Some(option).filter(|option| !option.is_empty())),
            _ => self.out.break_line(),
        }
        self.state.is_math |= matches!(layout, Layout::Math);
        let definitions = self.state.macros.enter_group();
        self.state.environments.push(Environment { name: full_name.to_owned(), layout, was_math, definitions });
    }

    fn skip_environment(&mut self, name: &str) {
        let mut skipped = Vec::new();
        while let Some(token) = self.input().next().filter(|_| !self.state.input.is_exhausted()) {
            if !token.is_command("end") {
                skipped.push(token);
            } else if self.input().word() == name {
                return;
            }
        }
        self.input().unread(skipped);
    }

    /// Returns false if the command declares no environment.
    pub(super) fn declaration(&mut self, command: &str) -> bool {
        let (declared, more) = match command {
            "excludecomment" | "excludeversion" => (Some(Declared::Hidden), 0),
            "includecomment" | "includeversion" => (None, 0),
            "lstnewenvironment" | "DefineVerbatimEnvironment" => (Some(Declared::Listing), 2),
            "newlist" => (Some(Declared::Enumeration), 1),
            _ => return false,
        };
        let name = self.input().word();
        let is_bullets = command == "newlist" && !self.input().word().starts_with("enumerate");
        self.skip_arguments(more);
        self.state.declared.remove(&name);
        self.state.declared.extend(declared.filter(|_| !is_bullets).map(|declared| (name, declared)));
        true
    }

    pub(super) fn keeps_lines(&self) -> bool {
        let is_listing =
            |name: &str| name == "alltt" || matches!(self.state.declared.get(name), Some(Declared::Listing));
        self.state.keeps_lines || self.state.environments.last().is_some_and(|open| is_listing(&open.name))
    }

    pub(super) fn end(&mut self, name: &str) {
        if self.state.macros.expand(&format!("end {name}"), self.out.place, &mut self.state.input) {
            return;
        } else if name == "document" {
            return self.input().leave_file();
        }
        let Some(depth) = self.state.environments.iter().rposition(|open| open.name == name) else { return };
        for environment in self.state.environments.split_off(depth).into_iter().rev() {
            self.state.is_math = environment.was_math;
            self.state.macros.leave_group(environment.definitions);
            match environment.layout {
                Layout::Table { .. } => self.out.close_table(),
                Layout::Math if environment.was_math => {}
                Layout::Math => self.out.break_line(),
                Layout::List { .. } | Layout::Other => self.out.end_paragraph(),
            }
        }
    }

    /// Reads a table's columns, such as `r @{$\to$} l`.
    fn arrow_columns(&mut self) -> Vec<usize> {
        while self.input().option().is_some() {}
        let columns = self.input().argument();
        let depth = self.input().set_apart(columns);
        let (mut count, mut between) = (0, Vec::new());
        while let Some(token) = self.input().next() {
            match token.kind {
                Kind::Char('@' | '!') => between.push((count, self.input().argument())),
                Kind::Char(letter) if letter.is_alphabetic() => count += 1,
                Kind::Open => {
                    self.input().put_back(token);
                    self.input().argument();
                }
                _ => {}
            }
        }
        self.input().rejoin(depth);
        between.into_iter().filter_map(|(count, tokens)| self.text_of(tokens).contains('→').then_some(count)).collect()
    }

    fn table(&mut self) -> Option<(&[usize], &mut usize)> {
        let mut layouts = self.state.environments.iter_mut().rev().map(|open| &mut open.layout);
        match layouts.find(|layout| matches!(layout, Layout::Table { .. } | Layout::Math))? {
            Layout::Table { arrows, column } => Some((arrows, column)),
            _ => None,
        }
    }

    pub(super) fn is_in_table(&mut self) -> bool {
        self.table().is_some()
    }

    pub(super) fn next_cell(&mut self) {
        let Some((arrows, column)) = self.table() else { return self.out.space() };
        *column += 1;
        if arrows.contains(column) {
            self.push(" →");
        }
        self.out.next_cell();
    }

    pub(super) fn end_row(&mut self) {
        self.table().into_iter().for_each(|(_, column)| *column = 0);
        self.input().star();
        if self.input().peek() == Some(Kind::Char('[')) {
            let bracket = self.input().next();
            match self.input().peek() {
                Some(Kind::Char('0'..='9' | '-' | '.') | Kind::Command(_)) => {
                    drop(self.input().until(&Kind::Char(']')))
                }
                _ => bracket.into_iter().for_each(|bracket| self.input().put_back(bracket)),
            }
        }
        if self.is_in_table() {
            self.out.end_row();
        } else if self.out.line().trim().is_empty() && !self.state.is_math {
            self.out.end_paragraph();
        } else {
            self.out.break_line();
        }
        self.input().take(&Kind::Newline);
    }

    fn printed(&mut self, source: &str) -> String {
        self.text_of(lex(source, self.out.place, false))
    }

    pub(super) fn section(&mut self, name: &str, level: usize) {
        // The command may only be named, as in `\titleformat{\section}`.
        if self.state.is_hidden || self.input().peek() == Some(Kind::Close) {
            return;
        }
        let is_numbered = !self.input().star() && level <= 4;
        self.input().option();
        if is_numbered {
            self.state.macros.step(name);
        }
        let within_chapter = level > 1 && self.state.macros.count("chapter") > 0;
        let number = format!("{}\\the{name}", if within_chapter { "\\thechapter." } else { "" });
        let number = if is_numbered { self.printed(&number) } else { String::new() };
        let title = self.text_of_argument();
        self.heading(level, number, &title);
    }

    fn heading(&mut self, level: usize, number: String, title: &str) {
        if !self.state.is_hidden {
            // A part that was left open ends here.
            while let Some(open) =
                self.state.environments.pop_if(|open| matches!(open.layout, Layout::Table { .. } | Layout::Math))
            {
                matches!(open.layout, Layout::Table { .. }).then(|| self.out.close_table());
            }
            self.state.is_math = false;
            self.out.block(Role::Heading { level, number }, title);
        }
    }

    /// A `problem` or the like, from a class that was not handed in. Its number is given, or else counted.
    fn task(&mut self, name: &str, option: Option<String>) {
        let argument = (self.input().peek() == Some(Kind::Open)).then(|| self.text_of_argument());
        self.state.macros.step(name);
        let given = argument.clone().or(option).filter(|given| given.contains(|c: char| c.is_ascii_digit()));
        let title = match given.filter(|given| given.starts_with(|c: char| c.is_ascii_digit())) {
            Some(given) => format!("{name} {given}"),
            None => format!("{name} {}: {}", self.state.macros.count(name), argument.unwrap_or_default()),
        };
        self.heading(2, String::new(), &title);
    }

    /// `options` are those of the `enumitem` or the `enumerate` package.
    fn enumeration(&mut self, name: &str, options: &str) -> Layout {
        let is_counted =
            |open: &&Environment| matches!(&open.layout, Layout::List { counter, .. } if counter.starts_with("enum"));
        let depth = self.state.environments.iter().filter(is_counted).count();
        let counter = format!("enum{}", ["i", "ii", "iii", "iv"][depth.min(3)]);
        if name == "tasks" && self.input().take(&Kind::Char('(')) {
            self.input().until(&Kind::Char(')'));
        }
        let mut label = if name == "tasks" { format!("\\alph{{{counter}}})") } else { format!("\\label{counter}") };
        let mut start = Some(0);
        // What `\setlist` has said for all levels, and for this one.
        let level = 1 + self.state.environments.iter().filter(|open| open.name == name).count();
        let usual = [name.to_owned(), format!("{name},{level}")]
            .map(|key| self.state.list_options.get(&key).cloned().unwrap_or_default());
        let outer = self.state.environments.iter().rev().find_map(|open| match &open.layout {
            Layout::List { label, .. } if !label.is_empty() => Some(label.as_str()),
            _ => None,
        });
        for option in usual.iter().map(String::as_str).chain([options]).flat_map(split_list) {
            match option.split_once('=').map(|(key, value)| (key.trim(), value.trim())) {
                Some(("label", value)) => label = with_counter(value, &counter),
                Some(("label*", value)) => {
                    label = outer.unwrap_or_default().to_owned() + &with_counter(value, &counter)
                }
                Some(("start", value)) => start = Some(self.state.macros.number(value).saturating_sub(1)),
                Some(_) => {}
                None if option.starts_with("resume") => start = None,
                None if ["nosep", "noitemsep", "wide"].contains(&option) => {}
                None => label = from_sample(option, &counter),
            }
        }
        start.into_iter().for_each(|start| self.state.macros.set(&counter, start));
        Layout::List { counter, label }
    }

    /// Returns false if the command has nothing to do with numbering.
    pub(super) fn list_command(&mut self, name: &str) -> bool {
        let is_open = |list: &str| self.state.environments.iter().any(|open| open.name == list);
        let exam = EXAM.iter().find(|list| list[1] == name.trim_start_matches("titled").trim_start_matches("bonus"));
        match name {
            "item" => self.item(true),
            "task" if is_open("tasks") => self.item(true),
            _ if exam.is_some_and(|list| is_open(list[0])) => {
                let title = if name.starts_with("titled") { self.text_of_argument() } else { String::new() };
                self.input().option();
                self.item(false);
                self.push(&title);
            }
            "newtheorem" => self.new_theorem(),
            "setlist" | "setenumerate" => {
                const LONGEST: usize = 1_000;
                self.input().star();
                let which = self.input().option().map_or(String::new(), |which| spelled(&which).replace(' ', ""));
                let is_level = which.chars().all(|sign| sign.is_ascii_digit());
                let which = if is_level { format!("enumerate,{which}") } else { which };
                let options =
                    Some(self.input().word()).filter(|options| options.len() < LONGEST && options.contains("label"));
                self.state
                    .list_options
                    .extend(options.map(|options| (which.trim_end_matches(',').to_owned(), options)));
            }
            _ if is_task_word(name) && !self.state.is_math && !self.state.is_loose && !self.state.is_hidden => {
                self.task(name, None);
            }
            _ => return false,
        }
        true
    }

    fn item(&mut self, may_be_labelled: bool) {
        let lists = self.state.environments.iter().filter_map(|open| match &open.layout {
            Layout::List { counter, label } => Some((counter.clone(), label.clone())),
            _ => None,
        });
        let (depth, (counter, label)) = lists.enumerate().last().unwrap_or_default();
        let number = match may_be_labelled.then(|| self.input().option()).flatten() {
            Some(own) => self.text_of(own),
            None => {
                self.state.macros.step(&counter);
                self.printed(&label)
            }
        };
        self.state.is_math = false;
        if !self.state.is_hidden {
            self.out.begin(Role::Item { depth, number });
        }
    }

    fn new_theorem(&mut self) {
        let is_numbered = !self.input().star();
        let name = self.input().word();
        let shared = self.input().option().map(|shared| spelled(&shared));
        let (title, within) = (self.input().word(), self.input().option().map(|within| spelled(&within)));
        let prefix = within.as_ref().map_or(String::new(), |within| format!("\\the{within}."));
        self.state.macros.new_counter(&name, within);
        let counter = shared.unwrap_or(name.clone());
        let number = format!(" \\stepcounter{{{counter}}}{prefix}\\the{counter}");
        let number = if is_numbered { &number } else { "" };
        let definition =
            format!("\\newenvironment{{{name}}}[1][]{{\\par\\textbf{{{title}{number}.}} #1\\newline}}{{\\par}}");
        let definition = lex(&definition, self.out.place, false);
        self.input().insert(definition);
    }
}

/// `(\alph*)` as `(\alph{enumi})`.
fn with_counter(label: &str, counter: &str) -> String {
    label.replace('*', &format!("{{{counter}}}"))
}

/// `(a)` as `(\alph{enumi})`. What stands in braces is kept.
fn from_sample(sample: &str, counter: &str) -> String {
    let (mut label, mut depth) = (String::new(), 0usize);
    for token in lex(sample, Default::default(), false) {
        depth = (depth + usize::from(token.kind == Kind::Open)).saturating_sub(usize::from(token.kind == Kind::Close));
        let styles = [('1', "arabic"), ('a', "alph"), ('A', "Alph"), ('i', "roman"), ('I', "Roman")];
        label += &match styles.iter().find(|style| depth == 0 && token.kind == Kind::Char(style.0)) {
            Some((_, style)) => format!("\\{style}{{{counter}}}"),
            None if matches!(token.kind, Kind::Command(_)) => spelled(&[token]) + " ",
            None => spelled(&[token]),
        };
    }
    label
}
