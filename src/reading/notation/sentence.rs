//! Looks for phrases in what a student says. A phrase matches whole words, in any case, and never a part of one.
//!
//! In a phrase, blanks separate the words, and `|` the choices for one: `final answer|version`.

use std::ops::Range;

use super::lexer::{Class, Token, tokens};
use super::scan::around;
use super::text::stretch;

const NEGATIONS: &str = "not|non|no|never|neither|nor|without|instead|than|could|would|cannot|can't|don't|doesn't|isn't|aren't|won't|\
    nicht|nie|kein|keine|keinen|ohne|statt";

/// A run of linking words, such as `is the only`, is followed no further than this.
const MOST_LINKS: usize = 12;

pub(crate) struct Sentence<'a> {
    line: &'a str,
    /// Each with its text in lower case.
    tokens: Vec<(Token<'a>, String)>,
}

impl<'a> Sentence<'a> {
    /// All of a text, as one sentence.
    pub fn new(line: &'a str) -> Self {
        let is_hyphen = |token: &Token| {
            let (before, after) = around(line, token.text);
            token.text == "-" && before.ends_with(char::is_alphabetic) && after.starts_with(char::is_alphabetic)
        };
        let tokens = tokens(line).filter(|token| !is_hyphen(token));
        Self { line, tokens: tokens.map(|token| (token, token.text.to_lowercase())).collect() }
    }

    pub fn all_in(line: &'a str) -> Vec<Self> {
        let whole = Self::new(line);
        let parts = whole.tokens.split(|token| [".", ";", "!", "?"].contains(&token.0.text));
        parts.filter(|part| !part.is_empty()).map(|part| Self { line, tokens: part.to_vec() }).collect()
    }

    pub fn len(&self) -> usize {
        self.tokens.len()
    }

    /// As it was typed. Past the end, it is empty.
    pub fn token(&self, index: usize) -> &'a str {
        self.tokens.get(index).map_or("", |token| token.0.text)
    }

    pub fn is_name(&self, index: usize) -> bool {
        self.tokens.get(index).is_some_and(|token| token.0.class == Class::Name)
    }

    /// The stretch of the line that some tokens cover. There must be one.
    pub fn source(&self, range: Range<usize>) -> &'a str {
        stretch(self.line, self.token(range.start), self.token(range.end - 1))
    }

    /// Whether a token is one of `choices`, such as `is|are`.
    pub fn is(&self, index: usize, choices: &str) -> bool {
        self.tokens.get(index).is_some_and(|token| choices.split('|').any(|choice| choice == token.1))
    }

    /// Where the first of `phrases` that begins at a token ends.
    pub fn phrase_at(&self, start: usize, phrases: &[&str]) -> Option<usize> {
        let next = |index: usize, choices: &str| self.is(index, choices).then_some(index + 1);
        phrases.iter().find_map(|phrase| phrase.split(' ').try_fold(start, next))
    }

    pub fn places(&self, phrases: &[&str]) -> impl Iterator<Item = Range<usize>> {
        (0..self.len()).filter_map(|start| Some(start..self.phrase_at(start, phrases)?))
    }

    pub fn has(&self, phrases: &[&str]) -> bool {
        self.places(phrases).next().is_some()
    }

    /// The places that no `not` or the like precedes in their clause.
    pub fn affirmed(&self, phrases: &[&str]) -> impl Iterator<Item = Range<usize>> {
        const REACH: usize = 8;
        self.places(phrases).filter(|place| {
            let clause =
                (0..place.start).rev().take(REACH).take_while(|&index| !self.is(index, ",|:|but|sondern|aber"));
            !clause.into_iter().any(|index| self.is(index, NEGATIONS))
        })
    }

    pub fn affirms(&self, phrases: &[&str]) -> bool {
        self.affirmed(phrases).next().is_some()
    }

    /// The first token from `start` on that is none of `links`.
    pub fn past(&self, start: usize, links: &str) -> usize {
        start + (start..).take(MOST_LINKS).take_while(|&index| self.is(index, links)).count()
    }

    /// Where the run of `links` begins that ends before `end`.
    pub fn back_past(&self, end: usize, links: &str) -> usize {
        end - (0..end).rev().take(MOST_LINKS).take_while(|&index| self.is(index, links)).count()
    }
}
