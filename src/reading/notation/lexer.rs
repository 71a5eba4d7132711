//! Cuts a line into tokens, which do not depend on the exercise or on the notation.
//!
//! Among tokens, `restart` holds no `start`, and `"->"` no arrow. To cut a name such as `aSb` into symbols takes the
//! alphabet and the heads, and is left to each notation.

use super::scan::{first_char, is_name_char, quoted_at, run_of};
use super::spelling::{ARROWS, DOUBLE_ARROWS, RELATIONS, TURNSTILES, prefix_among};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Class {
    /// A word, a number or a string of symbols, with its indices and primes.
    Name,
    Quoted,
    Arrow,
    DoubleArrow,
    Turnstile,
    /// `=`, `≤`, `∈` and the like.
    Relation,
    Open,
    Close,
    Sign,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Token<'a> {
    pub class: Class,
    /// A slice of the line.
    pub text: &'a str,
}

pub(crate) fn tokens(mut rest: &str) -> impl Iterator<Item = Token<'_>> {
    std::iter::from_fn(move || {
        rest = rest.trim_start();
        let token = first_token(rest)?;
        rest = rest.strip_prefix(token.text)?;
        Some(token)
    })
}

fn first_token(text: &str) -> Option<Token<'_>> {
    const SPELLED: [(Class, &[&str]); 4] = [
        (Class::Arrow, ARROWS),
        (Class::DoubleArrow, DOUBLE_ARROWS),
        (Class::Turnstile, TURNSTILES),
        (Class::Relation, RELATIONS),
    ];
    let (class, text) = match text.chars().next()? {
        _ if let Some(quoted) = quoted_at(text) => (Class::Quoted, quoted),
        first if first.is_alphanumeric() => (Class::Name, run_of(text, is_name_char)),
        '(' | '[' | '{' | '⟨' => (Class::Open, first_char(text)),
        ')' | ']' | '}' | '⟩' => (Class::Close, first_char(text)),
        _ => (SPELLED.into_iter())
            .find_map(|(class, spellings)| Some((class, prefix_among(text, spellings)?)))
            .unwrap_or((Class::Sign, first_char(text))),
    };
    Some(Token { class, text })
}

pub(crate) fn names(text: &str) -> impl Iterator<Item = &str> {
    tokens(text).filter(|token| token.class == Class::Name).map(|token| token.text)
}

/// How many more brackets are opened than closed; `None` if one is closed too early.
pub(crate) fn open_brackets(text: &str, is_letter: impl Fn(&str) -> bool) -> Option<usize> {
    tokens(text).filter(|token| !is_letter(token.text)).try_fold(0usize, |depth, token| match token.class {
        Class::Open => Some(depth + 1),
        Class::Close => depth.checked_sub(1),
        _ => Some(depth),
    })
}
