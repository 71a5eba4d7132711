//! Spells out the `\foreach` loops of a picture, and the macros without parameters that it defines.

use rustc_hash::FxHashMap;

use crate::base::Slice;
use crate::reading::drawing::syntax::{Scanner, split_list, unwrapped};
use crate::reading::limits;

/// `None` if a loop computes something, or if all that takes more than `budget` bytes.
pub(super) fn expanded(source: &str, budget: usize) -> Option<String> {
    Expander { values: FxHashMap::default(), budget }.text(source, 0)
}

struct Expander<'a> {
    /// By name, with its backslash.
    values: FxHashMap<&'a str, String>,
    budget: usize,
}

impl<'a> Expander<'a> {
    fn text(&mut self, source: &'a str, depth: usize) -> Option<String> {
        self.budget = self.budget.checked_sub(source.len() + 1).filter(|_| depth < limits::NESTING)?;
        let (mut out, mut scanner) = (String::new(), Scanner { rest: source });
        while let Some(start) = scanner.rest.find('\\') {
            let (plain, from_command) = scanner.rest.halves(start);
            append(&mut out, plain);
            scanner.rest = from_command;
            match scanner.word() {
                Some("\\foreach") => self.repeat(&mut scanner, &mut out, depth + 1)?,
                Some("\\def" | "\\newcommand" | "\\renewcommand") => self.define(&mut scanner, depth + 1)?,
                // The code in a style runs only where the style is used.
                Some("\\tikzset") if depth == 0 => {
                    scanner.braces();
                    out += from_command.strip_suffix(scanner.rest)?;
                }
                Some("\\iffalse") => {
                    let (skipped, rest) = scanner.rest.split_once("\\fi")?;
                    let is_plain = !skipped.contains("\\if") && !skipped.contains("\\else");
                    scanner.rest = Some(rest).filter(|rest| is_plain && !rest.starts_with(char::is_alphabetic))?;
                }
                Some(command) if let Some(value) = self.values.get(command) => {
                    self.budget = self.budget.checked_sub(value.len())?;
                    append(&mut out, value);
                    scanner.is_done();
                }
                Some(command) => out += command,
                None => {
                    scanner.skip();
                    out += from_command.strip_suffix(scanner.rest)?;
                }
            }
        }
        append(&mut out, scanner.rest);
        Some(out)
    }

    /// A macro with parameters stays unknown.
    fn define(&mut self, scanner: &mut Scanner<'a>, depth: usize) -> Option<()> {
        let name = scanner.braces().or_else(|| scanner.word())?.trim();
        let parameters = scanner.until(|c| c == '{');
        let body = scanner.braces()?;
        if parameters.trim().is_empty() {
            let value = self.text(body, depth)?;
            self.values.insert(name, value);
        }
        Some(())
    }

    /// `\x/\y [count=\n] in {a/b, c/d}`, and its body.
    fn repeat(&mut self, scanner: &mut Scanner<'a>, out: &mut String, depth: usize) -> Option<()> {
        let Head { names, counter, list } = head(scanner)?;
        let body = body(scanner)?;
        let list = self.text(list, depth)?;
        let bound = names.iter().copied().chain(counter.map(|counter| counter.0));
        let outer: Vec<_> = bound.map(|name| (name, self.values.remove(name))).collect();
        for (index, item) in items(&list, &mut self.budget)?.iter().enumerate() {
            let mut parts = Scanner { rest: if names.len() > 1 { unwrapped(item) } else { item } };
            let mut value = "";
            for &name in &names {
                // Where an item has too few parts, its last one is used again.
                if !parts.is_done() || value.is_empty() {
                    value = unwrapped(parts.until(|c| c == '/' && names.len() > 1));
                }
                let is_followed = parts.take("/");
                self.budget = self.budget.checked_sub(value.len() + 1)?;
                self.values.insert(name, value.to_owned());
                value = if is_followed { "" } else { value };
            }
            self.values.extend(counter.map(|(name, first)| (name, (i64::from(first) + index as i64).to_string())));
            append(out, &self.text(body, depth)?);
            out.push(' ');
        }
        for (name, value) in outer {
            self.values.remove(name);
            self.values.extend(value.map(|value| (name, value)));
        }
        Some(())
    }
}

/// Keeps a command apart from the letters that come to stand after it.
fn append(out: &mut String, text: &str) {
    const LONGEST_COMMAND: usize = 40;
    let before_letters = out.chars().rev().take(LONGEST_COMMAND).enumerate().find(|it| !it.1.is_ascii_alphabetic());
    if matches!(before_letters, Some((1.., '\\'))) && text.starts_with(char::is_alphabetic) {
        out.push(' ');
    }
    *out += text;
}

struct Head<'a> {
    names: Vec<&'a str>,
    /// With the number that it begins at.
    counter: Option<(&'a str, i32)>,
    list: &'a str,
}

fn head<'a>(scanner: &mut Scanner<'a>) -> Option<Head<'a>> {
    let (mut names, mut counter) = (Vec::new(), None);
    while !scanner.take("in") {
        if let Some(options) = scanner.options() {
            let count = options.trim().strip_prefix("count")?.trim_start().strip_prefix('=')?;
            let (name, first) = count.split_once("from").unwrap_or((count, "1"));
            counter = Some((Some(name.trim()).filter(|name| !name.contains(','))?, first.trim().parse().ok()?));
        } else if !scanner.take("/") {
            names.push(scanner.word().filter(|name| name.starts_with('\\'))?);
        }
    }
    let list = scanner.braces().or_else(|| scanner.word())?;
    Some(Head { names, counter, list })
}

/// A group, a statement, or another loop.
fn body<'a>(scanner: &mut Scanner<'a>) -> Option<&'a str> {
    if let Some(group) = scanner.braces() {
        return Some(group);
    }
    let start = scanner.rest;
    while scanner.take("\\foreach") {
        head(scanner)?;
    }
    if scanner.braces().is_none() {
        scanner.statement();
        scanner.take(";");
    }
    start.strip_suffix(scanner.rest)
}

/// With the whole numbers that `...` stands for.
fn items(list: &str, budget: &mut usize) -> Option<Vec<String>> {
    let (mut items, mut written) = (Vec::<String>::new(), split_list(list).into_iter());
    while let Some(item) = written.next() {
        if !item.contains("...") {
            items.push(item.to_owned());
            continue;
        }
        let number = |text: &str| text.parse::<i32>().ok().map(i64::from);
        let (last, end) = (number(items.last().filter(|_| item == "...")?)?, number(written.next()?)?);
        let before = items.iter().rev().nth(1).and_then(|item| number(item));
        let step = before.map_or(if end < last { -1 } else { 1 }, |before| last - before);
        let count = (end - last).checked_div(step)?.max(0);
        *budget = budget.checked_sub(usize::try_from(count).ok()?)?;
        items.extend((1..=count).map(|index| (last + index * step).to_string()));
    }
    Some(items)
}
