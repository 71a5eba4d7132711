//! Scanning the source of a drawing: groups in brackets, and lists of options.

use crate::base::Slice;

/// Turns the source of a label into the lines that it shows.
pub(in crate::reading) type Typeset<'a> = &'a mut dyn FnMut(&str) -> String;

#[derive(Clone, Copy)]
pub(super) struct Scanner<'a> {
    pub rest: &'a str,
}

impl<'a> Scanner<'a> {
    pub fn is_done(&mut self) -> bool {
        self.rest = self.rest.trim_start();
        self.rest.is_empty()
    }

    pub fn take(&mut self, text: &str) -> bool {
        self.rest.trim_start().strip_prefix(text).map(|rest| self.rest = rest).is_some()
    }

    /// The letters that come next, with a backslash before them if there is one.
    pub fn word(&mut self) -> Option<&'a str> {
        let text = self.rest.trim_start();
        let name = text.strip_prefix('\\').unwrap_or(text);
        let rest = name.trim_start_matches(|c: char| c.is_ascii_alphabetic());
        (rest.len() < name.len()).then(|| {
            self.rest = rest;
            text.halves(text.len() - rest.len()).0
        })
    }

    /// Drops one character, or one that is escaped.
    pub fn skip(&mut self) {
        let mut characters = self.rest.trim_start().chars();
        if characters.next() == Some('\\') {
            characters.next();
        }
        self.rest = characters.as_str();
    }

    /// What stands between these brackets, if they come next. One that is never closed takes all that is left.
    pub fn group(&mut self, open: char, close: char) -> Option<&'a str> {
        let inside = self.rest.trim_start().strip_prefix(open)?;
        let mut depth = 0usize;
        let mut outside = unbraced(inside, open == '{');
        let end = outside.find(|&(_, c)| {
            let ends = c == close && depth == 0;
            depth = (depth + usize::from(c == open)).saturating_sub(usize::from(c == close));
            ends
        });
        let (group, rest) = inside.halves(end.map_or(inside.len(), |end| end.0));
        self.rest = rest.strip_prefix(close).unwrap_or(rest);
        Some(group)
    }

    pub fn braces(&mut self) -> Option<&'a str> {
        self.group('{', '}')
    }

    pub fn options(&mut self) -> Option<&'a str> {
        self.group('[', ']')
    }

    /// All up to the semicolon that ends a statement of TikZ.
    pub fn statement(&mut self) -> &'a str {
        // A formula in a coordinate or a lone `\$` must not hide the end, so only brackets count.
        let start = self.rest;
        while !self.is_done() && !self.rest.starts_with(';') {
            if self.braces().or_else(|| self.options()).is_none() {
                self.skip();
            }
        }
        start.strip_suffix(self.rest).unwrap_or_default()
    }

    /// All up to the first character outside braces and formulas at which `ends` holds.
    pub fn until(&mut self, ends: impl Fn(char) -> bool) -> &'a str {
        let mut is_math = false;
        let end = unbraced(self.rest, false).find(|&(_, c)| {
            is_math ^= c == '$';
            !is_math && ends(c)
        });
        let (taken, rest) = self.rest.halves(end.map_or(self.rest.len(), |end| end.0));
        self.rest = rest;
        taken
    }
}

/// The characters that are not escaped, and unless `all` are wanted, not within braces.
fn unbraced(text: &str, all: bool) -> impl Iterator<Item = (usize, char)> {
    let (mut depth, mut is_escaped) = (0usize, false);
    text.char_indices().filter(move |&(_, c)| {
        if std::mem::take(&mut is_escaped) {
            return false;
        }
        is_escaped = c == '\\';
        let was_outside = depth == 0;
        depth = (depth + usize::from(c == '{')).saturating_sub(usize::from(c == '}'));
        all || was_outside
    })
}

/// The items of `a, b={c, d}`.
pub(in crate::reading) fn split_list(list: &str) -> Vec<&str> {
    let ends = unbraced(list, false).filter(|found| found.1 == ',').map(|found| found.0).chain([list.len()]);
    let mut start = 0;
    let items = ends.map(|end| list.part(std::mem::replace(&mut start, end + 1)..end).trim());
    items.filter(|item| !item.is_empty()).collect()
}

/// Without the braces that enclose all of it.
pub(super) fn unwrapped(text: &str) -> &str {
    let mut scanner = Scanner { rest: text };
    scanner.braces().filter(|_| scanner.is_done()).unwrap_or(text).trim()
}

/// The value of `key=value` among options, without its braces.
pub(super) fn value_of<'a>(options: &[&'a str], key: &str) -> Option<&'a str> {
    options.iter().rev().find_map(|option| option.strip_prefix(key)?.trim_start().strip_prefix('=')).map(unwrapped)
}

/// The lines that a label in HTML shows. A `<` that begins no tag stands for itself.
pub(super) fn without_tags(html: &str) -> String {
    const SILENT: &str = "b i u o em strong font span table td hr vr div p";
    let mut pieces = html.split('<');
    let (mut text, mut is_struck) = (pieces.next().unwrap_or_default().to_owned(), false);
    // Without its end, this tag is a nonterminal.
    let strikes = html.contains("</s>") || html.contains("</S>");
    for piece in pieces {
        let (tag, after) = piece.split_once('>').unwrap_or(("", piece));
        let name = tag.trim_end_matches('/').split_whitespace().next().unwrap_or_default().to_lowercase();
        is_struck = strikes && (name == "s" || is_struck && name != "/s");
        text.extend(match name.as_str() {
            _ if is_struck => ["", ""],
            "br" | "/tr" => ["\n", after],
            "/td" => [" ", after],
            "sub" => ["_{", after],
            "sup" => ["^{", after],
            "/sub" | "/sup" => ["}", after],
            "tr" | "/s" => ["", after],
            _ if SILENT.split(' ').any(|silent| silent == name.trim_start_matches('/')) => ["", after],
            _ => ["<", piece],
        });
    }
    html_escape::decode_html_entities(&text).into_owned()
}
