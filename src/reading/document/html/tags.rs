//! Tags and their attributes.

use crate::base::Slice;

/// The name of the tag that `text` begins with, whether it is an end tag, and its length.
pub(in crate::reading::document) fn tag_at(text: &str) -> Option<(&str, bool, usize)> {
    let inside = text.strip_prefix('<')?;
    let named = inside.strip_prefix('/').unwrap_or(inside);
    let name = named.part(..named.find(|c: char| !c.is_ascii_alphanumeric() && !":-".contains(c))?);
    let end = sound_end(inside).or_else(|| loose_end(inside))?;
    name.starts_with(char::is_alphanumeric).then_some((name, named.len() < inside.len(), end + 2))
}

/// Where each quote opens or closes a value, a value may hold `<`. Searches that overlap are never in the same kind of
/// quotes, and one that is in none ends at the next tag, so all of them together take linear time.
fn sound_end(inside: &str) -> Option<usize> {
    let (mut quote, mut last) = (None, ' ');
    for (at, next) in inside.char_indices() {
        match (quote, next) {
            (Some(open), _) => quote = Some(open).filter(|&open| open != next),
            (None, '"' | '\'') if last == '=' => quote = Some(next),
            (None, '"' | '\'' | '<') => return None,
            (None, '>') => return Some(at),
            _ => {}
        }
        last = if next.is_whitespace() { last } else { next };
    }
    None
}

fn loose_end(inside: &str) -> Option<usize> {
    let mut is_quoted = false;
    let end = inside.find(|c: char| {
        is_quoted ^= c == '"';
        c == '<' || c == '>' && !is_quoted
    });
    end.filter(|&end| inside.part(end..).starts_with('>'))
}

/// Its value, which is empty if it has none. Entities are left as they are.
pub(super) fn attribute<'t>(tag: &'t str, wanted: &str) -> Option<&'t str> {
    let mut rest = tag.strip_suffix('>')?.split_once(char::is_whitespace)?.1.trim_start();
    while !rest.is_empty() {
        let (name, after) = rest.halves(rest.find(|c: char| c == '=' || c.is_whitespace()).unwrap_or(rest.len()));
        let (value, after) = match after.trim_start().strip_prefix('=').map(str::trim_start) {
            Some(text) if text.starts_with(['"', '\'']) => text.part(1..).split_once(text.part(..1))?,
            Some(text) => text.split_once(char::is_whitespace).unwrap_or((text, "")),
            None => ("", after),
        };
        if name.eq_ignore_ascii_case(wanted) {
            return Some(value);
        }
        rest = after.trim_start();
    }
    None
}

pub(super) fn has_class(tag: &str, is_wanted: impl Fn(&str) -> bool) -> bool {
    attribute(tag, "class").is_some_and(|classes| classes.split_whitespace().any(is_wanted))
}

/// What stands in the element whose start tag `text` follows, and the length up to the end of its end tag.
pub(super) fn content<'t>(text: &'t str, name: &str) -> (&'t str, usize) {
    let end = |(at, _)| tag_at(text.part(at..)).filter(|tag| tag.0.eq_ignore_ascii_case(name)).map(|tag| (at, tag.2));
    text.match_indices("</").find_map(end).map_or((text, text.len()), |(at, length)| (text.part(..at), at + length))
}
