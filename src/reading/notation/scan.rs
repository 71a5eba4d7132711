//! Small scanners that all readers share: quotes, names, labels and lists.

use super::spelling::{AND_WORDS, BULLETS};
use crate::base::Slice;
use crate::reading::limits::NAME_BYTES;

/// The quoted string that `text` begins with, quotes included. It ends on its line.
pub(crate) fn quoted_at(text: &str) -> Option<&str> {
    let quote = *text.as_bytes().first().filter(|byte| b"\"'".contains(byte))?;
    let mut escaped = false;
    // Without a bound, a line full of quotes would take quadratic time.
    let end = text.bytes().skip(1).take(4 * NAME_BYTES).take_while(|&byte| byte != b'\n').position(|byte| {
        let closes = byte == quote && !escaped;
        escaped = byte == b'\\' && !escaped;
        closes
    });
    // `"\"` is a backslash, if nothing else closes it.
    end.map(|end| text.part(..end + 2))
        .or_else(|| text.get(..3).filter(|short| short.as_bytes()[1..] == [b'\\', quote]))
}

pub(crate) fn unquote(quoted: &str) -> String {
    match quoted.part(1..quoted.len() - 1) {
        "\\" => "\\".to_owned(),
        inside => inside.replace("\\\\", "\0").replace("\\\"", "\"").replace("\\'", "'").replace('\0', "\\"),
    }
}

/// `text` itself, or its content if it is one quoted string.
pub(crate) fn without_quotes(text: &str) -> &str {
    if text.len() > 2 && quoted_at(text) == Some(text) { text.part(1..text.len() - 1) } else { text }
}

/// The positions in `line` that are not inside quotes. After a name, `'` is a prime.
pub(crate) fn unquoted(line: &str) -> impl Iterator<Item = (usize, char)> {
    let mut position = 0;
    let mut after_name = false;
    std::iter::from_fn(move || {
        loop {
            let next = line.part(position..).chars().next()?;
            let is_prime = next == '\'' && after_name;
            if let Some(quoted) = quoted_at(line.part(position..)).filter(|_| !is_prime) {
                position += quoted.len();
                after_name = false;
                continue;
            }
            after_name = is_prime || next.is_alphanumeric() || "]⟩".contains(next);
            position += next.len_utf8();
            return Some((position - next.len_utf8(), next));
        }
    })
}

/// The occurrences of `spellings` outside quotes, as slices of `line`.
pub(crate) fn find_unquoted<'a>(line: &'a str, spellings: &[&str]) -> Vec<&'a str> {
    let mut free_from = 0;
    let found = unquoted(line).filter_map(|(position, _)| {
        let found =
            super::spelling::prefix_among(line.part(position..), spellings).filter(|_| position >= free_from)?;
        free_from = position + found.len();
        Some(found)
    });
    found.collect()
}

/// The pieces between the separators that stand outside quotes.
pub(super) fn split_unquoted(text: &str, separator: char) -> Vec<&str> {
    let mut start = 0;
    let ends = unquoted(text).filter(|found| found.1 == separator).map(|found| found.0).chain([text.len()]);
    ends.map(|end| text.part(std::mem::replace(&mut start, end + separator.len_utf8())..end)).collect()
}

/// What comes before and after `piece`, which is a slice of `line`.
pub(crate) fn around<'a>(line: &'a str, piece: &str) -> (&'a str, &'a str) {
    let start = super::text::offset(line, piece);
    (line.part(..start), line.part(start + piece.len()..))
}

pub(crate) fn first_char(text: &str) -> &str {
    text.part(..text.chars().next().map_or(0, char::len_utf8))
}

/// The longest start of `text` whose characters all pass.
pub(crate) fn run_of(text: &str, passes: impl Fn(char) -> bool) -> &str {
    text.part(..text.find(|c| !passes(c)).unwrap_or(text.len()))
}

pub(crate) fn is_name_char(character: char) -> bool {
    character.is_alphanumeric() || matches!(character, '_' | '\'' | '\u{300}'..='\u{36F}')
}

const BRACKETS: [(char, char); 3] = [('<', '>'), ('⟨', '⟩'), ('[', ']')];

/// A name such as `<simple term>`, `⟨⟨a⟩S⟩` or `[q, A, p]` at the start of `text`.
pub(crate) fn bracketed_at(text: &str) -> Option<&str> {
    let (open, close) = BRACKETS.into_iter().find(|pair| text.starts_with(pair.0))?;
    let inside = text.part(open.len_utf8()..text.floor_char_boundary(NAME_BYTES));
    let mut depth = 1;
    let nested = inside.find(|c| {
        depth += i32::from(c == open) - i32::from(c == close);
        depth == 0 || "|\n".contains(c) || c == '[' && open == '['
    });
    let end = nested.filter(|&end| end > 0 && depth == 0)?;
    Some(text.part(..open.len_utf8() + end + close.len_utf8()))
}

/// The name that `text` ends with: in brackets, with a braced index, or a run of name characters.
pub(crate) fn name_at_end(text: &str) -> Option<&str> {
    let tail = text.part(text.ceil_char_boundary(text.len().saturating_sub(NAME_BYTES))..);
    let core = tail.trim_end_matches('\'');
    if let Some((open, close)) = BRACKETS.into_iter().find(|pair| core.ends_with(pair.1)) {
        let mut depth = 0;
        let outermost = core.rfind(|c| {
            depth += i32::from(c == close) - i32::from(c == open);
            depth == 0
        });
        let is_name = |start: &usize| open != '[' && !core.part(*start..).contains(['|', '→', '-', '=']);
        let start = outermost.filter(is_name).or(core.rfind(open))?;
        // A triple may hold brackets of its own, as `[q,[,p]` does.
        let chunk = core.rfind(char::is_whitespace).map_or(0, |blank| blank + 1);
        let whole = chunk < start && core.part(chunk..).starts_with(open) && core.part(chunk..start).contains(',');
        return Some(tail.part(if whole { chunk } else { start }..)).filter(|name| name.chars().count() > 2);
    }
    let index = core.strip_suffix('}').and_then(|core| core.rfind("_{").or(core.rfind("^{")));
    let stem = tail.part(..index.unwrap_or(tail.len()));
    let start = stem.trim_end_matches(|c| is_name_char(c) || "-#$^".contains(c)).len();
    let start = start + run_of(stem.part(start..), |c| !c.is_alphanumeric() && c != '_').len();
    Some(tail.part(start..)).filter(|_| start < stem.len())
}

/// A name without the blanks that do not matter, with one kind of angle bracket.
pub(crate) fn canonical_name(name: &str) -> String {
    let words = name.split_whitespace().collect::<Vec<_>>().join(" ");
    [(", ", ","), (" ,", ","), ("⟨ ", "⟨"), (" ⟩", "⟩"), ("⟩ ", "⟩"), (" ⟨", "⟨")]
        .iter()
        .fold(words, |name, (old, new)| name.replace(old, new))
}

/// `line` without the bullets and numbers that it begins with, such as `-`, `2.`, `(3)`, `b)` or `R1:`.
pub(crate) fn without_label(mut line: &str) -> &str {
    const MOST_LABELS: usize = 4;
    for _ in 0..MOST_LABELS {
        line = line.trim_start();
        let inside = line.strip_prefix(['(', '[']).unwrap_or(line);
        let number = run_of(inside, |c| c.is_ascii_alphanumeric() || c == '\'');
        let after = inside.part(number.len()..);
        let is_numeral = number.starts_with(|c: char| c.is_ascii_digit());
        let is_short =
            number.len() == 1 && !number.starts_with(char::is_uppercase) || ["ii", "iii", "iv"].contains(&number);
        line = match after.chars().next() {
            Some('.' | ')' | ':') if is_numeral => after.part(1..),
            Some(']')
                if is_numeral
                    && !super::spelling::ARROWS.iter().any(|a| after.part(1..).trim_start().starts_with(a)) =>
            {
                after.part(1..)
            }
            Some(')' | '.') if is_short && after.part(1..).starts_with(char::is_whitespace) => after.part(1..),
            _ => match line.strip_prefix(|c| BULLETS.contains(c)) {
                Some(rest) if rest.starts_with(char::is_whitespace) => rest,
                _ => break,
            },
        };
    }
    line.trim_start()
}

/// `text` without a rule number at its end, such as `(3)` or `(0')`.
pub(crate) fn without_number(text: &str) -> &str {
    let stripped = text.trim_end().strip_suffix(')').and_then(|text| {
        let before = text.trim_end_matches(|c: char| c.is_ascii_digit() || "', ".contains(c));
        before.strip_suffix('(').filter(|rest| {
            rest.ends_with(char::is_whitespace) && text.part(before.len()..).starts_with(|c: char| c.is_ascii_digit())
        })
    });
    stripped.unwrap_or(text).trim_end()
}

/// The items of `{a, b}`, `a, b` or `a b`.
pub(crate) fn list_items(list: &str) -> Vec<&str> {
    let list = list.trim();
    let inside = list.strip_prefix('{').and_then(|rest| rest.rfind('}').map(|end| rest.part(..end))).unwrap_or(list);
    let items = split_outside_braces(inside, |c| c == ',' || c == ';' || c.is_whitespace());
    items
        .into_iter()
        .map(without_quotes)
        .filter(|item| !item.is_empty() && *item != "∅" && !AND_WORDS.contains(item))
        .collect()
}

pub(crate) fn split_outside_braces(text: &str, is_separator: impl Fn(char) -> bool) -> Vec<&str> {
    let (mut depth, mut start) = (0usize, 0);
    let mut parts = Vec::new();
    let mut name_end = 0;
    for (position, character) in unquoted(text) {
        // The commas of a triple such as `[q,A,p]` separate nothing.
        let is_triple =
            |name: &&str| name.part(1..).starts_with(char::is_alphanumeric) && name.matches(',').count() == 2;
        if character == '['
            && let Some(name) = bracketed_at(text.part(position..)).filter(is_triple)
        {
            name_end = position + name.len();
        }
        depth = (depth + usize::from(character == '{')).saturating_sub(usize::from(character == '}'));
        if depth == 0 && position >= name_end && is_separator(character) {
            parts.push(text.part(start..position).trim());
            start = position + character.len_utf8();
        }
    }
    parts.push(text.part(start..).trim());
    parts
}
