//! LaTeX's tokens. Comments end here, and verbatim text is one token.

use std::rc::Rc;

use crate::base::Slice;
use crate::reading::Position;
use crate::reading::document::Place;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    /// Without its backslash.
    Command(Rc<str>),
    Char(char),
    Open,
    Close,
    Space,
    Newline,
    Paragraph,
    /// A listing has a line break at its end, and `\verb` has none.
    Verbatim(Rc<str>),
}

#[derive(Clone, Debug)]
pub(super) struct Token {
    pub kind: Kind,
    pub place: Place,
}

impl Token {
    pub fn is_blank(&self) -> bool {
        matches!(self.kind, Kind::Space | Kind::Newline | Kind::Char(' '))
    }

    pub fn is_command(&self, name: &str) -> bool {
        matches!(&self.kind, Kind::Command(own) if &**own == name)
    }
}

const LISTINGS: &[&str] = &["verbatim", "verbatim*", "Verbatim", "BVerbatim", "lstlisting", "minted", "spverbatim"];

pub(super) fn command_name(after_backslash: &str) -> &str {
    let is_name = |c: char| c.is_ascii_alphabetic() || c == '@';
    after_backslash.halves(after_backslash.find(|c| !is_name(c)).unwrap_or(after_backslash.len())).0
}

/// In `loose` text, which is plain text with a few commands, blanks and `%` are what they look like.
pub(super) fn lex(source: &str, mut place: Place, loose: bool) -> Vec<Token> {
    let mut tokens: Vec<Token> = Vec::new();
    let mut rest = source;
    let mut is_line_empty = false;
    while let Some(next) = rest.chars().next() {
        let after = rest.part(next.len_utf8()..);
        let (kind, after) = match next {
            '\\' => command(after),
            '%' if !loose => {
                let next_line = after.split_once('\n').map_or("", |split| split.1);
                (None, next_line.trim_start_matches([' ', '\t']))
            }
            '{' => (Some(Kind::Open), after),
            '}' => (Some(Kind::Close), after),
            '\n' if is_line_empty => (Some(Kind::Paragraph), after),
            '\n' => (Some(Kind::Newline), after),
            ' ' | '\t' if !loose => {
                (Some(Kind::Space).filter(|_| !is_line_empty), after.trim_start_matches([' ', '\t']))
            }
            _ => (Some(Kind::Char(next)), after),
        };
        is_line_empty = matches!(next, '\n' | '%') && !loose || is_line_empty && kind.is_none();
        tokens.extend(kind.map(|kind| Token { kind, place }));
        if let Position::Line(line) = &mut place.position {
            *line += rest.part(..rest.len() - after.len()).bytes().filter(|&byte| byte == b'\n').count();
        }
        rest = after;
    }
    tokens
}

fn command(text: &str) -> (Option<Kind>, &str) {
    let name = match command_name(text) {
        "" => text.halves(text.chars().next().map_or(0, char::len_utf8)).0,
        name => name,
    };
    let rest = text.part(name.len()..);
    let environment = rest.trim_start_matches(' ').strip_prefix('{').and_then(|inside| {
        let end = inside.bytes().take(16).position(|byte| byte == b'}')?;
        Some((inside.part(..end), inside.part(end + 1..)))
    });
    match (name, environment) {
        ("begin", Some((name, body))) if LISTINGS.contains(&name) || name == "comment" => {
            let (body, rest) = body.split_once(&format!("\\end{{{name}}}")).unwrap_or((body, ""));
            let takes_options = !["verbatim", "verbatim*", "spverbatim"].contains(&name);
            let after = if takes_options { after_options(body.trim_start_matches(' ')) } else { body };
            let after =
                if name == "minted" { after.split_once('}').map_or(after, |language| language.1) } else { after };
            // The lines keep their numbers.
            let body = "\n".repeat(body.part(..body.len() - after.len()).matches('\n').count()) + after;
            ((name != "comment").then(|| Kind::Verbatim(format!("{}\n", body.trim_end()).into())), rest)
        }
        ("verb" | "lstinline" | "mint" | "mintinline", _) => {
            let rest = if name == "lstinline" { after_options(rest) } else { rest };
            let rest = environment.filter(|_| name.starts_with("mint")).map_or(rest, |language| language.1);
            let mut characters = rest.trim_start_matches('*').chars();
            let close = characters.next().map(|open| if open == '{' { '}' } else { open });
            let inside = characters.as_str();
            let end = inside.find(|c| Some(c) == close || c == '\n').unwrap_or(inside.len());
            let rest = inside.part(end..);
            (
                Some(Kind::Verbatim(inside.part(..end).into())),
                close.and_then(|close| rest.strip_prefix(close)).unwrap_or(rest),
            )
        }
        ("\n", _) => (Some(Kind::Command("\\".into())), rest),
        _ => (Some(Kind::Command(name.into())), rest),
    }
}

/// What follows `[…]`. A bracket within braces does not end it.
fn after_options(text: &str) -> &str {
    const LONGEST: usize = 1_000;
    let mut depth = 0usize;
    let mut signs = text.char_indices().take(if text.starts_with('[') { LONGEST } else { 0 });
    let end = signs.find(|&(_, sign)| {
        depth = (depth + usize::from(sign == '{')).saturating_sub(usize::from(sign == '}'));
        sign == ']' && depth == 0
    });
    end.map_or(text, |(end, _)| text.part(end + 1..))
}

/// Tokens as source text again.
pub(super) fn spelled(tokens: &[Token]) -> String {
    let mut text = String::new();
    let mut follows_name = false;
    for token in tokens {
        match &token.kind {
            Kind::Command(name) => text.extend(["\\", name]),
            Kind::Char(character) => {
                text.extend((follows_name && character.is_alphabetic()).then_some(' '));
                text.push(*character);
            }
            Kind::Open => text.push('{'),
            Kind::Close => text.push('}'),
            Kind::Space | Kind::Newline | Kind::Paragraph => text.push(' '),
            Kind::Verbatim(content) => text += content,
        }
        follows_name = matches!(&token.kind, Kind::Command(name) if !command_name(name).is_empty());
    }
    text
}
