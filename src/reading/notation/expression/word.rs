//! Expressions for words: letters, variables, powers, stars and choices.

use super::parser::{Look, Parsed, Parser, is_keyword, joined};
use crate::base::Letter;
use crate::reading::limits;
use crate::reading::notation::spelling::empty_word_at;
use crate::theory::set::{Factor, Number, WordVariable};
use crate::wording as say;

#[derive(Clone, Debug)]
pub(super) enum Words {
    Letter(Letter),
    Variable(WordVariable),
    Sequence(Vec<Words>),
    Choice(Vec<Words>),
    /// At least so many times, which is 0 or 1.
    Repeated(Box<Words>, u32),
    Power(Box<Words>, Number),
    Reversed(Box<Words>),
}

impl Words {
    pub fn of(pattern: &[Factor]) -> Self {
        let words = |factor: &Factor| match *factor {
            Factor::Letter(letter) => Self::Letter(letter),
            Factor::Variable { name, is_reversed: false } => Self::Variable(name),
            Factor::Variable { name, is_reversed: true } => Self::Reversed(Box::new(Self::Variable(name))),
            Factor::Power(ref base, ref exponent) => Self::Power(Box::new(Self::of(base)), exponent.clone()),
        };
        Self::Sequence(pattern.iter().map(words).collect())
    }
}

impl<'a> Parser<'a> {
    /// `+` is a union between two operands, unless the expression has `|` for that.
    pub fn choice(&mut self) -> Parsed<'a, Words> {
        Ok(joined(self.separated("| ∪ +", Self::sequence)?, Words::Choice))
    }

    pub fn sequence(&mut self) -> Parsed<'a, Words> {
        let mut parts = Vec::new();
        while parts.is_empty() || self.is_at_operand() && !self.is_at_clause() {
            parts.push(self.nested(Self::factor)?);
            if self.is_sign("·") || self.is_sign("∘") {
                self.eat("· ∘");
            }
        }
        Ok(joined(parts, Words::Sequence))
    }

    /// Whether a sign stands ahead, and is not meant as a letter.
    fn is_sign(&self, sign: &str) -> bool {
        self.ahead().starts_with(sign) && (self.is_regex || !self.alphabet.contains(sign))
    }

    fn is_at_operand(&self) -> bool {
        let word = self.word_ahead();
        let is_foreign = |c: char| !self.is_letter_char(c) && !"stuvwxyz".contains(c);
        // Over `s` and `t`, a regular expression may hold `st`.
        let is_of_letters = self.is_regex && word.chars().all(|c| self.is_letter_char(c));
        let is_prose = is_keyword(word) && !is_of_letters || word.chars().filter(|&c| is_foreign(c)).count() >= 2;
        let is_operator = self.is_regex && self.ahead().starts_with([')', '|', '+', '*', '?'])
            || self.ahead().starts_with([',', '}', '|']);
        let is_letter =
            self.letter_ahead().is_some_and(|(_, length)| !is_operator && (!is_prose || length >= word.len()));
        is_letter
            || ["(", "{", "Σ", "∅"].iter().any(|sign| self.is_sign(sign))
            || empty_word_at(self.ahead()).is_some()
            || !is_prose && self.name_ahead().is_some()
    }

    fn factor(&mut self) -> Parsed<'a, Words> {
        let mut words = self.operand()?;
        for _ in 0..limits::NESTING {
            let inner = |words| Box::new(words);
            let is_power = self.is_sign("^");
            let before = self.rest;
            words = if self.is_sign("*") && self.eat_raised("*") || is_power && self.eat("^* ^{*}") {
                Words::Repeated(inner(words), 0)
            } else if is_power && self.eat("^+ ^{+}") || self.eat_postfix_plus() {
                Words::Repeated(inner(words), 1)
            } else if self.is_sign("?") && self.eat("?") {
                Words::Choice(vec![words, Words::Sequence(Vec::new())])
            } else if self.eat("\u{20D6}")
                || is_power
                    && (self.eat_raised("^R ^{R} ^rev ^{rev} ^T")
                        || matches!(words, Words::Variable(_)) && self.eat("^r ^{r}"))
            {
                Words::Reversed(inner(words))
            } else if is_power && self.eat("^") {
                Words::Power(inner(words), self.exponent()?)
            } else {
                self.rest = before;
                return Ok(words);
            };
        }
        Err((say::nested_too_deep(limits::NESTING), self.ahead()))
    }

    fn eat_postfix_plus(&mut self) -> bool {
        let before = self.rest;
        if !self.is_sign("+") || !self.eat("+") {
            return false;
        }
        let is_glued = before.starts_with('+');
        let is_postfix =
            !self.is_at_operand() || is_glued && (self.has_bars || !self.is_regex && self.rest.starts_with([' ', '{']));
        if is_postfix {
            self.record_look(before.trim_start(), Look::Raised);
        } else {
            self.rest = before;
        }
        is_postfix
    }

    fn operand(&mut self) -> Parsed<'a, Words> {
        if self.is_sign("(") && self.eat("(") {
            let inner = self.choice()?;
            return self.expect(")").map(|()| inner);
        }
        if self.is_sign("{") && self.eat("{") {
            let options = if self.ahead().starts_with('}') { Vec::new() } else { self.separated(",", Self::sequence)? };
            return self.expect("}").map(|()| joined(options, Words::Choice));
        }
        if !self.is_at_operand() {
            return Err(self.unexpected());
        }
        let empty = empty_word_at(self.ahead()).filter(|spelling| !self.alphabet.contains(spelling));
        let (words, length) = match (empty, self.letter_ahead(), self.name_ahead()) {
            (Some(spelling), ..) => (Words::Sequence(Vec::new()), spelling.len()),
            (_, Some((letter, length)), _) => (Words::Letter(letter), length),
            (_, _, Some(name)) if self.draft.counters.iter().any(|counter| counter == name) => {
                return Err(self.unexpected());
            }
            (_, _, Some(name)) => {
                let known = self.draft.variables.iter().position(|variable| variable == name).map(WordVariable::new);
                (Words::Variable(known.unwrap_or_else(|| self.draft.new_variable(name))), name.len())
            }
            _ if self.is_sign("Σ") => (Words::Choice(self.alphabet.letters().map(Words::Letter).collect()), "Σ".len()),
            _ => (Words::Choice(Vec::new()), "∅".len()),
        };
        self.advance(length);
        Ok(words)
    }
}
