//! All that LaTeX numbers: sections, lists and theorems.

use super::Engine;
use super::environments::{EXAM, Environment, Layout};
use super::tokens::{Kind, lex, spelled};
use crate::reading::document::Role;
use crate::reading::drawing::syntax::split_list;
use crate::reading::outline::is_task_word;

impl Engine<'_, '_> {
    pub(super) fn printed(&mut self, source: &str) -> String {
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

    pub(super) fn heading(&mut self, level: usize, number: String, title: &str) {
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
    pub(super) fn task(&mut self, name: &str, option: Option<String>) {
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
    pub(super) fn enumeration(&mut self, name: &str, options: &str) -> Layout {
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

    pub(super) fn new_theorem(&mut self) {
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
