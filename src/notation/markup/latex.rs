//! LaTeX, from a whole document down to one `\epsilon` in plain text.

use rustc_hash::FxHashMap;

use super::latex_commands::{Command, ENVIRONMENTS_WITH_ARGUMENT, VERBATIM_ENVIRONMENTS, lookup};
use crate::notation::scan::quoted_at;
use crate::notation::spelling::{ARROWS, prefix_among};
use crate::notation::text::{Rewriter, offset};
use crate::notation::{Diagnostic, Text, limits};
use crate::wording as say;

/// Macros may use macros, but not without end.
const DEEPEST_MACRO: usize = 4;
const LONGEST_MACRO: usize = 100;

pub(super) fn unwrap(text: Text, is_letter: &dyn Fn(&str) -> bool) -> Result<Text, Diagnostic> {
    let source = text.as_str();
    let has_commands =
        source.split('\\').skip(1).any(|rest| lookup(command_name(rest)).is_some() || rest.starts_with("->"));
    let dollars_delimit = dollars_delimit(source) && (has_commands || !is_letter("$"));
    if !dollars_delimit && (!source.contains('\\') || is_letter("\\") && !has_commands) {
        return Ok(text);
    }
    let is_typeset =
        dollars_delimit || has_commands && ["\\begin", "\\[", "\\(", "\\{"].iter().any(|s| source.contains(s));
    let mut unwrapper = Unwrapper {
        rewriter: text.rewriter(),
        has_commands: has_commands || source.contains("\\{"),
        dollars_delimit,
        is_typeset,
        has_letter_brackets: is_letter("("),
        aligns: is_typeset || has_commands && source.contains("\\\\"),
        macros: FxHashMap::default(),
        closers: Vec::new(),
        steps_left: 4 * limits::TEXT_BYTES,
    };
    match unwrapper.run(source, None, 0) {
        Ok(()) => Ok(unwrapper.rewriter.finish()),
        Err(place) => Err(Diagnostic::error(say::nested_too_deep(limits::NESTING), text.span(place))),
    }
}

fn command_name(after_backslash: &str) -> &str {
    &after_backslash[..after_backslash.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(after_backslash.len())]
}

/// `$` is also a letter, a stack symbol and a spelling of ε. The first one tells which.
fn dollars_delimit(source: &str) -> bool {
    let lines = source.lines().filter(|line| !line.starts_with('%') && !line.starts_with("//"));
    let mut dollars = lines.flat_map(|line| line.matches('$')).map(|dollar| offset(source, dollar));
    let Some(first) = dollars.find(|&at| !source[..at].ends_with('\\')) else { return false };
    let before = source[..first].rsplit('\n').next().unwrap_or_default();
    let after = &source[first + 1..];
    let closes_on_its_line = after.split('\n').next().is_some_and(|line| line.contains('$'));
    if before.trim().is_empty() || after.trim_start_matches(' ').starts_with('\\') && closes_on_its_line {
        return after.contains('$');
    }
    let follows_arrow = ARROWS.iter().chain(&["\\to", "arrow"]).any(|arrow| before.contains(arrow));
    let ends_a_field = after.starts_with([' ', ',', ')', '}', '|', ';', '/']) || prefix_among(after, ARROWS).is_some();
    closes_on_its_line && !follows_arrow && !ends_a_field && !before.ends_with(char::is_alphanumeric)
}

struct Unwrapper<'a> {
    rewriter: Rewriter<'a>,
    /// Without commands, only Markdown's escapes are resolved.
    has_commands: bool,
    dollars_delimit: bool,
    /// Bare braces only group, and `%` starts a comment.
    is_typeset: bool,
    has_letter_brackets: bool,
    /// `&` separates cells.
    aligns: bool,
    macros: FxHashMap<&'a str, &'a str>,
    /// For each open brace, what its closing brace turns into.
    closers: Vec<&'static str>,
    steps_left: usize,
}

impl<'a> Unwrapper<'a> {
    /// Within a macro, `used_at` is where it was used. An error holds the place that nests too deep.
    fn run(&mut self, mut rest: &'a str, used_at: Option<&'a str>, depth: usize) -> Result<(), &'a str> {
        while let Some(next) = rest.chars().next() {
            let single = &rest[..next.len_utf8()];
            self.steps_left = self.steps_left.checked_sub(1).ok_or(single)?;
            if self.closers.len() > limits::NESTING || self.rewriter.len() > 2 * limits::TEXT_BYTES {
                return Err(single);
            }
            let (after, replacement) = match next {
                '\\' => match self.macros.get(command_name(&rest[1..])).copied().filter(|_| depth < DEEPEST_MACRO) {
                    Some(body) => {
                        let (call, after) = rest.split_at(1 + command_name(&rest[1..]).len());
                        self.run(body, used_at.or(Some(call)), depth + 1)?;
                        (after.strip_prefix("{}").unwrap_or(after), Some(""))
                    }
                    None => self.command(rest),
                },
                '"' | '\'' if !self.has_commands => (&rest[quoted_at(rest).unwrap_or(single).len()..], None),
                '_' | '^' if rest[1..].starts_with('{') => {
                    self.closers.push("}");
                    (&rest[2..], None)
                }
                '{' => {
                    self.closers.push(if self.is_typeset { "" } else { "}" });
                    (&rest[1..], self.is_typeset.then_some(""))
                }
                '}' => (&rest[1..], self.closers.pop()),
                '$' if self.dollars_delimit => (&rest[1..], Some("")),
                '&' if self.aligns => (&rest[1..], Some("\t")),
                '~' if self.is_typeset => (&rest[1..], Some(" ")),
                '%' if self.is_typeset => (&rest[rest.find('\n').unwrap_or(rest.len())..], Some("")),
                _ => (&rest[single.len()..], None),
            };
            let piece = &rest[..rest.len() - after.len()];
            match (replacement, used_at) {
                (None, None) => self.rewriter.keep(piece),
                _ => self.rewriter.put(replacement.unwrap_or(piece), used_at.unwrap_or(piece)),
            };
            rest = after;
        }
        Ok(())
    }

    /// What follows a command, and what the command stands for. `None` keeps it as it is.
    fn command(&mut self, text: &'a str) -> (&'a str, Option<&'a str>) {
        let name = command_name(&text[1..]);
        let rest = &text[1 + name.len()..];
        let Some(command) = lookup(name) else {
            return if name.is_empty() { self.escape(rest) } else { (rest, None) };
        };
        let skip = |rest: &'a str, count: usize| (0..count).fold(rest, |rest, _| argument(rest).1);
        match command {
            Command::Symbol("⟨") => (rest.trim_start_matches(' '), Some("⟨")),
            Command::Symbol(symbol) => (rest.strip_prefix("{}").unwrap_or(rest), Some(symbol)),
            // The label of an edge, unlike that of a derivation's step, has to stay.
            Command::Layout(1, "→") if argument(rest).0.contains(',') => (self.open(rest, "-->"), Some("--")),
            Command::Layout(0, "") if matches!(name, "left" | "right") => {
                (rest.strip_prefix('.').unwrap_or(rest), Some(""))
            }
            Command::Layout(0, layout) if name != "item" => (rest, Some(layout)),
            Command::Layout(count, layout) => (skip(skip_options(rest), count), Some(layout)),
            Command::Wrapper(count) => (self.open(skip(rest.trim_start_matches('*'), count), ""), Some("")),
            Command::Accent(mark) => (self.open(rest, mark), Some("")),
            Command::End => match argument(rest) {
                ("document", _) => (&rest[rest.len()..], Some("\n")),
                (_, rest) => (rest, Some("\n")),
            },
            Command::Begin => {
                let (environment, rest) = argument(rest);
                let rest = skip(skip_options(rest), usize::from(ENVIRONMENTS_WITH_ARGUMENT.contains(&environment)));
                if VERBATIM_ENVIRONMENTS.contains(&environment) {
                    let (content, rest) = rest.split_at(rest.find("\\end{").unwrap_or(rest.len()));
                    self.rewriter.keep(content);
                    return (rest, Some(""));
                }
                (rest, Some("\n"))
            }
            Command::Verbatim => {
                let mut characters = rest.chars();
                let split = characters.next().and_then(|delimiter| characters.as_str().split_once(delimiter));
                split.map_or((&rest[rest.len()..], None), |(content, rest)| (rest, Some(content)))
            }
            Command::Define => {
                let (defined, rest) = argument(rest.trim_start_matches('*'));
                let has_parameters = rest.starts_with(['[', '#']);
                let (body, rest) = argument(skip_options(rest));
                if !has_parameters && body.len() <= LONGEST_MACRO && defined.len() > 1 {
                    self.macros.insert(defined.trim_start_matches('\\'), body);
                }
                (rest, Some(""))
            }
        }
    }

    /// Enters an argument whose content is shown.
    fn open(&mut self, text: &'a str, closer: &'static str) -> &'a str {
        text.trim_start_matches(' ').strip_prefix('{').inspect(|_| self.closers.push(closer)).unwrap_or(text)
    }

    /// A backslash before something other than a letter.
    fn escape(&self, text: &'a str) -> (&'a str, Option<&'a str>) {
        let (single, rest) = text.split_at(text.chars().next().map_or(0, char::len_utf8));
        match single {
            "|" | "*" | "_" | "#" | "<" | ">" | "-" | "$" => (rest, Some(single)),
            "\n" | "" => (rest, Some("\n")),
            "[" | "]" if !self.has_commands => (rest, Some(single)),
            "(" | ")" if !self.has_commands && self.has_letter_brackets => (rest, Some(single)),
            _ if !self.has_commands => (rest, None),
            // Markdown doubles the backslash of `\(` and `\{`.
            "\\" if rest.starts_with(['(', ')', '{', '}']) => (text, Some("")),
            "\\" => {
                let is_spacing =
                    rest.starts_with('[') && rest[1..].starts_with(|c: char| c.is_ascii_digit() || "-.".contains(c));
                let rest = if is_spacing { skip_options(rest) } else { rest };
                (rest.trim_start_matches(' ').strip_prefix('\n').unwrap_or(rest), Some("\n"))
            }
            "[" | "]" => (rest, Some("\n")),
            "(" | ")" | "!" | "/" => (rest, Some("")),
            "," | ";" | ":" | " " => (rest, Some(" ")),
            "\"" | "'" => (rest, Some("")),
            _ => (rest, Some(single)),
        }
    }
}

/// Skips `*` and `[…]`.
fn skip_options(text: &str) -> &str {
    const LONGEST_OPTION: usize = 80;
    let text = text.trim_start_matches('*');
    let end =
        text.strip_prefix('[').and_then(|inside| inside.bytes().take(LONGEST_OPTION).position(|byte| byte == b']'));
    end.map_or(text, |end| &text[end + 2..])
}

/// A braced group's content, or a single command or character; and what follows it.
fn argument(text: &str) -> (&str, &str) {
    let text = text.trim_start_matches(' ');
    if let Some(name) = text.strip_prefix('\\') {
        return text.split_at(1 + command_name(name).len());
    }
    let Some(inside) = text.strip_prefix('{') else {
        return text.split_at(text.chars().next().map_or(0, char::len_utf8));
    };
    let mut depth = 1;
    let end = inside.find(|c: char| {
        depth += i32::from(c == '{') - i32::from(c == '}');
        depth == 0
    });
    end.map_or((inside, &inside[inside.len()..]), |end| (&inside[..end], &inside[end + 1..]))
}
