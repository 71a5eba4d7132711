//! Whole sets: clauses in braces, and what can be built from them.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use super::parser::{ELEMENT_OF, MINUS, Parsed, Parser};
use super::word::Words;
use crate::base::Slice;
use crate::reading::notation::text::offset;
use crate::theory::set::{Condition, Draft, Number, Set, Unsupported};
use crate::wording::{self as say, Message, code};

const SUCH_THAT: &str = "| : ; / with where mit";
const OVERLINE: &str = "\u{304} \u{305}";

pub(crate) fn explain(unsupported: Unsupported) -> Message {
    match unsupported {
        Unsupported::Unbound(name) => say::unbound_variable(code(name)),
        Unsupported::TooLarge => say::expression_too_large(),
    }
}

impl<'a> Parser<'a> {
    /// All of a text, which may be one clause without its braces.
    pub fn whole_set(&mut self) -> Parsed<'a, Set> {
        let start = self.rest;
        let head = |parser: &mut Self| {
            let words = parser.sequence()?;
            if parser.is_at(SUCH_THAT) || parser.is_at(",") { Ok(words) } else { Err(parser.unexpected()) }
        };
        let line_end = start.len() - self.ahead().len() + self.ahead().find('\n').unwrap_or(self.ahead().len());
        let is_bare = !self.ahead().starts_with('{');
        let bare = self.up_to(line_end, |parser| match parser.attempt(head).filter(|_| is_bare) {
            Some(words) => parser.clause(&words, start, ",").map(Some),
            None => Ok(None),
        });
        match bare? {
            Some(draft) => self.checked(Set::new(self.alphabet.clone(), [draft]), start),
            None => {
                self.rest = start;
                self.set()
            }
        }
    }

    fn set(&mut self) -> Parsed<'a, Set> {
        let start = self.rest;
        let parts = self.separated("∪ u U + union cup or oder", Self::difference)?;
        self.checked(Set::new(self.alphabet.clone(), parts.iter().flat_map(Set::drafts)), start)
    }

    pub fn checked(&self, set: Result<Set, Unsupported>, start: &'a str) -> Parsed<'a, Set> {
        set.map_err(|unsupported| (explain(unsupported), self.since(start)))
    }

    fn difference(&mut self) -> Parsed<'a, Set> {
        let start = self.rest;
        let mut set = self.nested(Self::product)?;
        while let Some(is_inside) = [MINUS, "∩"].iter().position(|sign| self.eat(sign)).map(|sign| sign == 1) {
            let other = self.rest;
            let regular = |parser: &mut Self| {
                let words = parser.listing()?;
                if parser.is_at_clause() || parser.is_at(OVERLINE) {
                    return Err(parser.unexpected());
                }
                Ok((parser.dfa(&words, parser.since(other))?, parser.spelled(&words)))
            };
            let restricted = match self.attempt(regular) {
                Some((dfa, name)) => set.restricted_to(dfa, &name, is_inside),
                None => set.restricted_by(self.nested(Self::product)?, is_inside),
            };
            set = self.checked(restricted, start)?;
        }
        Ok(set)
    }

    pub fn product(&mut self) -> Parsed<'a, Set> {
        let start = self.rest;
        let mut set = self.nested(Self::operation)?;
        loop {
            let is_on_this_line = !self.rest.trim_start_matches(' ').starts_with('\n');
            let is_word = self.letter_ahead().is_some() && self.word_ahead().chars().all(|c| self.is_letter_char(c));
            let goes_on = self.ahead().starts_with(['{', 'Σ'])
                || is_word && !self.is_at("u U + - , . ; ) | :")
                || self.is_at_clause();
            if !(self.eat("· ∘") || is_on_this_line && goes_on) {
                return Ok(set);
            }
            let next = self.nested(Self::operation)?;
            set = self.checked(set.followed_by(&next), start)?;
        }
    }

    /// A set with its stars, powers, reversals and complements.
    fn operation(&mut self) -> Parsed<'a, Set> {
        let start = self.rest;
        if self.eat("¬ ∁") || self.says("complement|Komplement of|von") {
            let inner = self.nested(Self::operation)?;
            return self.checked(inner.complement(), start);
        }
        let mut set = self.primary()?;
        loop {
            let is_plus = self.rest.starts_with('+') && !self.rest.part(1..).trim_start().starts_with(['{', '(']);
            let result = if self.eat_raised("* ^* ^{*}") {
                set.starred()
            } else if self.eat_raised("^+ ^{+}") || is_plus && self.eat_raised("+") {
                set.starred().and_then(|any| set.followed_by(&any))
            } else if self.eat_raised("^R ^{R} ^rev ^{rev}") {
                set.reversed()
            } else if self.eat_raised("^c ^C ^{c} ^{C} ^∁") || self.since(start).ends_with(')') && self.eat(OVERLINE)
            {
                set.complement()
            } else if self.eat("^") {
                let stray = self.unexpected();
                let Number::Constant(times @ ..=64) = self.exponent()? else { return Err(stray) };
                Set::new(self.alphabet.clone(), [Draft::new()])
                    .and_then(|one| (0..times).try_fold(one, |all, _| all.followed_by(&set)))
            } else {
                return Ok(set);
            };
            set = self.checked(result, start)?;
        }
    }

    /// `{ pattern | condition }`, a list of words, a regular expression, or a set in brackets.
    fn primary(&mut self) -> Parsed<'a, Set> {
        let start = self.rest;
        (self.draft, self.subject) = (Draft::new(), None);
        let head = |parser: &mut Self| {
            let words = parser.expect("{").and_then(|()| parser.sequence())?;
            if parser.ahead().starts_with([',', '}']) { Err(parser.unexpected()) } else { Ok(words) }
        };
        let bracketed = |parser: &mut Self| {
            let set = parser.expect("(").and_then(|()| parser.set())?;
            parser.expect(")").map(|()| set)
        };
        let is_listing = |parser: &mut Self| {
            let before = parser.position();
            let is_whole = parser.attempt(Self::listing).is_some() && !parser.is_at(OVERLINE);
            parser.go_back(before);
            is_whole
        };
        let drafts = match self.attempt(head) {
            Some(words) => {
                let draft = self.clause(&words, start, "|")?;
                self.expect("}").map(|()| vec![draft])?
            }
            None if self.is_at("(") && (self.is_at_clause() || !is_listing(self)) => return self.nested(bracketed),
            None => match self.listing()? {
                Words::Choice(options) => {
                    options.iter().map(|words| self.unconditional(words, start)).collect::<Result<_, _>>()?
                }
                words => vec![self.unconditional(&words, start)?],
            },
        };
        self.checked(Set::new(self.alphabet.clone(), drafts), start)
    }

    /// Whether `{ pattern |` stands ahead, perhaps in brackets.
    pub fn is_at_clause(&mut self) -> bool {
        if self.is_regex || !self.ahead().trim_start_matches(['(', ' ']).starts_with('{') {
            return false;
        }
        let (before, outer) = (self.position(), std::mem::replace(&mut self.draft, Draft::new()));
        self.rest = self.ahead().trim_start_matches(['(', ' ']).part(1..);
        let is_clause = self.attempt(Self::sequence).is_some() && (self.is_at(SUCH_THAT) || self.is_at(ELEMENT_OF));
        self.draft = outer;
        self.go_back(before);
        is_clause
    }

    /// A regular expression ends with its line.
    fn listing(&mut self) -> Parsed<'a, Words> {
        self.rest = self.ahead();
        let ahead = self.rest;
        let is_balanced =
            |end: &usize| ahead.part(..*end).matches('{').count() == ahead.part(..*end).matches('}').count();
        let end = ahead.match_indices(['\n', 'u', 'U']).map(|found| found.0).take(100).find(is_balanced);
        self.up_to(end.unwrap_or(ahead.len()), Self::sequence)
    }

    /// Runs a rule on the next so many bytes.
    fn up_to<T>(&mut self, end: usize, rule: impl FnOnce(&mut Self) -> T) -> T {
        let whole = self.rest;
        self.rest = whole.part(..end);
        let result = rule(self);
        self.rest = whole.part(offset(whole, self.rest)..);
        result
    }

    fn unconditional(&mut self, words: &Words, start: &'a str) -> Parsed<'a, Draft> {
        let mut conditions = Vec::new();
        let pattern = self.pattern(words, self.since(start), &mut conditions)?;
        self.explained(Draft { pattern, condition: Condition::All(conditions), ..self.draft.clone() }, start)
    }

    /// What follows the pattern. `separator` is a further way to begin the conditions.
    fn clause(&mut self, words: &Words, start: &'a str, separator: &str) -> Parsed<'a, Draft> {
        let mut conditions = Vec::new();
        let pattern = self.pattern(words, self.since(start), &mut conditions)?;
        if self.eat(ELEMENT_OF) {
            conditions.push(self.domain(&pattern)?);
        }
        if self.says("such that") || self.eat(SUCH_THAT) || self.eat(separator) {
            conditions.push(self.conditions()?);
        }
        self.explained(Draft { pattern, condition: Condition::All(conditions), ..self.draft.clone() }, start)
    }

    /// Refuses what looks like a variable, but is more likely an operation or a language that the sheet defines
    /// elsewhere: `û`, and where nothing else mentions them `w'`, `L` and the `c` of `(ab)^c`.
    fn explained(&self, draft: Draft, start: &'a str) -> Parsed<'a, Draft> {
        let source = self.since(start);
        let is_doubtful = |name: &&String| {
            let is_variable = draft.variables.contains(name);
            let is_primed =
                name.ends_with('\'') && draft.variables.iter().any(|other| other == name.trim_end_matches('\''));
            let is_odd = if is_variable {
                is_primed || name.starts_with(char::is_uppercase)
            } else {
                ["c", "C"].contains(&name.as_str())
            };
            name.nfd().any(is_combining_mark) || is_odd && source.matches(name.as_str()).count() == 1
        };
        let doubtful = draft.names().find(is_doubtful).cloned();
        match doubtful {
            Some(name) => {
                Err((say::unexplained_name(code(&name)), source.matches(name.as_str()).next().unwrap_or(source)))
            }
            None => Ok(draft),
        }
    }
}
