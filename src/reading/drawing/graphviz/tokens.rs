//! The tokens of DOT.

use std::rc::Rc;

use crate::base::Slice;

#[derive(Clone, PartialEq)]
pub(super) enum Token {
    /// In lower case.
    Keyword(&'static str),
    Name(Name),
    Arrow,
    Sign(char),
}

#[derive(Clone, PartialEq)]
pub(super) struct Name {
    /// Escapes and tags are still in it, since they mean something only in a label.
    pub text: Rc<str>,
    pub is_html: bool,
}

const KEYWORDS: [&str; 6] = ["strict", "graph", "digraph", "subgraph", "node", "edge"];

pub(super) struct Tokens<'a> {
    next: Option<Token>,
    /// The text from the next token on, and that after it.
    here: &'a str,
    rest: &'a str,
}

impl<'a> Tokens<'a> {
    pub fn new(text: &'a str) -> Self {
        let mut tokens = Self { next: None, here: text, rest: text };
        tokens.next();
        tokens
    }

    pub fn left(&self) -> &'a str {
        self.here
    }

    pub fn peek(&self) -> Option<&Token> {
        self.next.as_ref()
    }

    pub fn accept(&mut self, token: &Token) -> bool {
        self.peek() == Some(token) && self.next().is_some()
    }

    pub fn sign(&mut self, sign: char) -> bool {
        self.accept(&Token::Sign(sign))
    }

    pub fn name(&mut self) -> Option<Name> {
        let Some(Token::Name(name)) = self.next.clone() else { return None };
        self.next();
        Some(name)
    }
}

impl Iterator for Tokens<'_> {
    type Item = Token;

    fn next(&mut self) -> Option<Token> {
        self.here = without_blanks(self.rest);
        let found = first_token(self.here);
        self.rest = found.as_ref().map_or("", |found| found.1);
        std::mem::replace(&mut self.next, found.map(|found| found.0))
    }
}

/// Comments count as blanks.
fn without_blanks(mut text: &str) -> &str {
    loop {
        text = text.trim_start();
        let (comment, end) = match text.strip_prefix("/*") {
            Some(comment) => (comment, "*/"),
            None if text.starts_with("//") || text.starts_with('#') => (text, "\n"),
            None => return text,
        };
        text = comment.split_once(end).map_or("", |split| split.1);
    }
}

fn first_token(text: &str) -> Option<(Token, &str)> {
    let name = |text: &str, is_html| Token::Name(Name { text: text.into(), is_html });
    let is_name = |c: char| c.is_alphanumeric() || "_.".contains(c) || !c.is_ascii() && !c.is_whitespace();
    let first = text.chars().next()?;
    let after = text.part(first.len_utf8()..);
    Some(match first {
        '-' if after.starts_with(['>', '-']) => (Token::Arrow, after.part(1..)),
        '"' => {
            let (joined, rest) = quoted(after);
            (name(&joined, false), rest)
        }
        '<' => {
            let mut depth = 1usize;
            let end = after.find(|c| {
                depth = depth + usize::from(c == '<') - usize::from(c == '>');
                depth == 0
            });
            let (inside, rest) = after.halves(end.unwrap_or(after.len()));
            (name(inside, true), rest.strip_prefix('>').unwrap_or(rest))
        }
        _ if is_name(first) || first == '-' && after.starts_with(|c: char| c.is_ascii_digit() || c == '.') => {
            let (word, rest) = text.halves(text.len() - after.trim_start_matches(is_name).len());
            let keyword = KEYWORDS.into_iter().find(|keyword| keyword.eq_ignore_ascii_case(word));
            (keyword.map_or_else(|| name(word, false), Token::Keyword), rest)
        }
        sign => (Token::Sign(sign), after),
    })
}

/// A string whose first quote is gone, with those that `+` joins to it, and the text after them.
fn quoted(inside: &str) -> (String, &str) {
    let (mut text, mut characters) = (String::new(), inside.chars());
    while let Some(next) = characters.next() {
        match next {
            '\\' => match characters.next() {
                Some('"') => text.push('"'),
                Some('\n') | None => {}
                Some(other) => text.extend(['\\', other]),
            },
            '"' => {
                let more = without_blanks(characters.as_str()).strip_prefix('+').map(without_blanks);
                let Some(more) = more.and_then(|more| more.strip_prefix('"')) else { break };
                characters = more.chars();
            }
            _ => text.push(next),
        }
    }
    (text, characters.as_str())
}
