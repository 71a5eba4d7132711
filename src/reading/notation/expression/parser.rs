//! The parser's position, and the tokens that all its parts share.

use std::ops::Range;

use crate::base::{Alphabet, Letter, Slice, fresh_name};
use crate::reading::limits;
use crate::reading::notation::scan::{first_char, quoted_at, run_of, unquote};
use crate::reading::notation::text::offset;
use crate::theory::set::{Draft, Number, Pattern};
use crate::wording::{self as say, Message, code};

/// An error is a message and its place.
pub(super) type Parsed<'a, T> = Result<T, (Message, &'a str)>;

const KEYWORDS: &str = "in notin and or not und oder nicht with where mit wobei for für some ein all any exists such that st \
    mod is ist even odd gerade ungerade prime prim palindrome palindrom min max len rev union cup implies \
    if iff then as has have does starts begins ends contains divides are";
pub(super) const UNEQUAL: &str = "!= ≠ /= <> =/=";
pub(super) const ELEMENT_OF: &str = "in ∈ ϵ ε €";
pub(super) const MINUS: &str = "∖ \\ -";

/// Backtracking could take exponential time on nested brackets, so each attempt is counted.
const MOST_ATTEMPTS: usize = 200_000;
/// Operators in a row nest too.
const LONGEST_SET_BYTES: usize = 4_000;

pub(super) fn is_keyword(word: &str) -> bool {
    KEYWORDS.split_whitespace().any(|keyword| keyword == word)
}

/// The only part as it is, or else what `several` makes of them all.
pub(super) fn joined<T>(mut parts: Vec<T>, several: fn(Vec<T>) -> T) -> T {
    if parts.len() == 1 { parts.remove(0) } else { several(parts) }
}

/// How a stretch of the text is typeset.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Look {
    Word,
    Raised,
    Lowered,
}

/// A point that the parser can go back to.
#[derive(Clone, Copy)]
pub(super) struct Position<'a> {
    rest: &'a str,
    counters: usize,
    variables: usize,
    looks: usize,
}

pub(super) struct Parser<'a> {
    source: &'a str,
    pub rest: &'a str,
    pub alphabet: &'a Alphabet,
    /// In a regular expression there are no variables, and operators win over letters.
    pub is_regex: bool,
    /// A regular expression writes its unions with `|`.
    pub has_bars: bool,
    pub naturals_start_at_one: bool,
    /// The clause whose variables are in scope.
    pub draft: Draft,
    /// An odd number of negations stands above.
    pub is_negated: bool,
    /// The word of which something was said last.
    pub subject: Option<Pattern>,
    pub looks: Vec<(Range<usize>, Look)>,
    depth: usize,
    attempts: usize,
}

impl<'a> Parser<'a> {
    pub fn new(source: &'a str, alphabet: &'a Alphabet, is_regex: bool) -> Self {
        let draft = Draft::new();
        Self {
            source,
            rest: source,
            alphabet,
            is_regex,
            has_bars: is_regex && source.contains(['|', '∪']),
            naturals_start_at_one: false,
            draft,
            is_negated: false,
            subject: None,
            looks: Vec::new(),
            depth: 0,
            attempts: 0,
        }
    }

    /// What comes after the next blanks.
    pub fn ahead(&self) -> &'a str {
        self.rest.trim_start()
    }

    /// The run of ASCII or Latin letters ahead.
    pub fn word_ahead(&self) -> &'a str {
        run_of(self.ahead(), |c| c.is_ascii_alphabetic() || "äöüÄÖÜ".contains(c))
    }

    pub fn is_letter_char(&self, character: char) -> bool {
        self.alphabet.contains(character.encode_utf8(&mut [0; 4]))
    }

    pub fn advance(&mut self, length: usize) {
        self.rest = self.ahead().part(length..);
    }

    /// The first of some blank-separated tokens that stands ahead. A word must stand whole, and `-` is no part of `->`.
    fn token_ahead<'t>(&self, tokens: &'t str) -> Option<&'t str> {
        tokens.split(' ').find(|token| match token.starts_with(|c: char| c.is_ascii_alphabetic()) {
            true => self.word_ahead() == *token,
            false => self.ahead().starts_with(token) && !(*token == "-" && self.ahead().starts_with("->")),
        })
    }

    pub fn is_at(&self, tokens: &str) -> bool {
        self.token_ahead(tokens).is_some()
    }

    /// Takes the first of some blank-separated tokens that stands ahead: `eat("∉ notin")`. For a phrase, see
    /// [`Self::says`].
    pub fn eat(&mut self, tokens: &str) -> bool {
        let (start, Some(token)) = (self.ahead(), self.token_ahead(tokens)) else { return false };
        self.advance(token.len());
        if token.starts_with(|c: char| c.is_ascii_alphabetic()) {
            self.record_look(start, Look::Word);
        }
        true
    }

    pub fn eat_raised(&mut self, tokens: &str) -> bool {
        let start = self.ahead();
        let is_eaten = self.eat(tokens);
        if is_eaten {
            self.record_look(start, Look::Raised);
        }
        is_eaten
    }

    /// Takes all of some words, or none. Each has its alternatives between bars.
    pub fn says(&mut self, phrase: &str) -> bool {
        let start = self.position();
        let has_all = phrase.split(' ').all(|words| words.split('|').any(|word| self.eat(word)));
        if !has_all {
            self.go_back(start);
        }
        has_all
    }

    pub fn eat_not_in(&mut self) -> bool {
        self.eat("∉ notin") || self.says("not in")
    }

    /// Records how the text from an earlier position to here is typeset.
    pub fn record_look(&mut self, earlier: &'a str, look: Look) {
        self.looks.push((offset(self.source, earlier)..offset(self.source, self.rest), look));
    }

    pub fn position(&self) -> Position<'a> {
        let (counters, variables) = (self.draft.counters.len(), self.draft.variables.len());
        Position { rest: self.rest, counters, variables, looks: self.looks.len() }
    }

    /// Takes back all that was done since. Returns whether any text was read.
    pub fn go_back(&mut self, to: Position<'a>) -> bool {
        self.draft.counters.truncate(to.counters);
        self.draft.variables.truncate(to.variables);
        self.looks.truncate(to.looks);
        std::mem::replace(&mut self.rest, to.rest).as_ptr() != to.rest.as_ptr()
    }

    pub fn expect(&mut self, token: &str) -> Parsed<'a, ()> {
        if self.eat(token) { Ok(()) } else { Err(self.unexpected()) }
    }

    pub fn unexpected(&self) -> (Message, &'a str) {
        let found = Some(self.word_ahead()).filter(|word| !word.is_empty()).unwrap_or(first_char(self.ahead()));
        match found {
            "" => (say::ends_too_early(), self.since(self.source)),
            _ if self.is_regex => (say::not_in_regex(code(found)), found),
            _ => (say::beyond_notation(code(found)), found),
        }
    }

    /// The text from an earlier position to here.
    pub fn since(&self, earlier: &'a str) -> &'a str {
        earlier.part(..offset(earlier, self.rest)).trim()
    }

    /// Runs a rule that may contain itself.
    pub fn nested<T>(&mut self, rule: impl FnOnce(&mut Self) -> Parsed<'a, T>) -> Parsed<'a, T> {
        self.attempts += 1;
        let is_long = !self.is_regex && offset(self.source, self.rest) > LONGEST_SET_BYTES;
        if self.depth >= limits::NESTING || self.attempts > MOST_ATTEMPTS || is_long {
            return Err((say::expression_too_large(), first_char(self.ahead())));
        }
        self.depth += 1;
        let result = rule(self);
        self.depth -= 1;
        result
    }

    /// Runs a rule, and takes back all that it did if it fails.
    pub fn attempt<T>(&mut self, rule: impl FnOnce(&mut Self) -> Parsed<'a, T>) -> Option<T> {
        let start = self.position();
        let result = self.nested(rule).ok();
        if result.is_none() {
            self.go_back(start);
        }
        result
    }

    /// Items with one of the separators between them.
    pub fn separated<T>(&mut self, separators: &str, item: impl Fn(&mut Self) -> Parsed<'a, T>) -> Parsed<'a, Vec<T>> {
        let mut items = vec![self.nested(&item)?];
        while self.eat(separators) {
            items.push(self.nested(&item)?);
        }
        Ok(items)
    }

    /// The longest letter ahead, bare or in quotes, and the length of its spelling.
    pub fn letter_ahead(&self) -> Option<(Letter, usize)> {
        let ahead = self.ahead();
        let quoted = quoted_at(ahead).and_then(|quoted| Some((self.alphabet.letter(&unquote(quoted))?, quoted.len())));
        let spelled = self
            .alphabet
            .letters()
            .map(|letter| (letter, self.alphabet.name(letter)))
            .filter(|entry| ahead.starts_with(entry.1));
        quoted.or_else(|| spelled.map(|(letter, name)| (letter, name.len())).max_by_key(|entry| entry.1))
    }

    /// The name of a variable ahead: one character that is no letter of the alphabet, with an index or primes.
    pub fn name_ahead(&self) -> Option<&'a str> {
        let ahead = self.ahead();
        // In other scripts, one character may be a whole word.
        let is_latin_or_greek = |c: char| c.is_alphabetic() && matches!(c, 'A'..='Ͽ' | 'ℓ' | '𝐀'..='𝟋');
        let first =
            Some(first_char(ahead)).filter(|first| first.starts_with(is_latin_or_greek) && !"ελΛΣ".contains(first))?;
        if self.is_regex || is_keyword(self.word_ahead()) || self.letter_ahead().is_some() {
            return None;
        }
        let rest = ahead.part(first.len()..);
        let is_index = |c: char| c.is_ascii_digit() && !self.is_letter_char(c);
        let rest = match rest.strip_prefix('_') {
            Some(index) if index.starts_with(|c: char| c.is_ascii_digit()) => index.part(1..),
            _ => rest.trim_start_matches(is_index),
        };
        Some(ahead.part(..ahead.len() - rest.trim_start_matches('\'').len()))
    }

    /// For a variable that the text leaves unnamed. It must not be taken for one that the text names later.
    pub fn unused_name(&self, usual: &str) -> String {
        let is_taken = |name: &str| {
            self.source.contains(name) || self.alphabet.contains(name) || self.draft.names().any(|own| own == name)
        };
        usual
            .chars()
            .map(String::from)
            .find(|name| !is_taken(name))
            .unwrap_or_else(|| fresh_name(first_char(usual), is_taken))
    }

    pub fn new_counter(&mut self) -> Number {
        Number::Counter(self.draft.new_counter(&self.unused_name("kjlpqrh")))
    }

    pub fn end(&self) -> Parsed<'a, ()> {
        if self.ahead().is_empty() { Ok(()) } else { Err(self.unexpected()) }
    }

    /// Nothing but punctuation or a comment may be left on the line.
    pub fn end_of_line(&mut self) -> Parsed<'a, ()> {
        let line = self.rest.split('\n').next().unwrap_or(self.rest);
        let left = line.trim_matches([' ', '\t', '.', ',', ';']);
        if !left.is_empty() && !left.starts_with("//") {
            return Err((say::beyond_notation(code(left)), left));
        }
        self.rest = self.rest.part(line.len()..);
        Ok(())
    }

    /// Whether a sentence could go on from here.
    pub fn is_at_clause_end(&self) -> bool {
        self.ahead().is_empty()
            || self.ahead().starts_with(['.', ',', ';', '∈', '(', '/'])
            || self.word_ahead().len() >= 2
    }
}
