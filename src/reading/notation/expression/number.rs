//! Expressions for numbers: exponents, and the sides of a comparison.

use super::parser::{Look, Parsed, Parser, is_keyword};
use crate::base::{Letter, Slice};
use crate::reading::notation::scan::run_of;
use crate::theory::set::{Counter, Number, Operator, Pattern};
use crate::wording::{self as say, code};

impl<'a> Parser<'a> {
    /// What follows `^`. Without brackets it ends at the first blank: `a^2n+1 b` has the exponent 2n+1.
    pub fn exponent(&mut self) -> Parsed<'a, Number> {
        let (start, is_bracketed) = (self.ahead(), self.ahead().starts_with(['(', '{']));
        let mut sum = self.bare_term()?;
        while !is_bracketed
            && !self.is_regex
            && let Some(operator) =
                [('+', Operator::Add), ('-', Operator::Subtract)].iter().find(|sign| self.rest.starts_with(sign.0))
            && let Some(term) = self.attempt(|parser| {
                parser.advance(1);
                if parser.rest.starts_with(char::is_alphanumeric) {
                    parser.bare_term()
                } else {
                    Err(parser.unexpected())
                }
            })
        {
            sum = sum.apply(operator.1, term);
        }
        self.record_look(start, Look::Raised);
        Ok(sum)
    }

    /// `n`, `2n`, `k^2` or anything in brackets. In `a^2w`, the `w` is a word.
    fn bare_term(&mut self) -> Parsed<'a, Number> {
        let has_coefficient = self.ahead().starts_with(|c: char| c.is_ascii_digit());
        let first = self.power()?;
        let is_counter = |name: &str| !name.starts_with(['u', 'v', 'w', 'x', 'y', 'z']) && self.rest.starts_with(name);
        Ok(if has_coefficient && self.name_ahead().is_some_and(is_counter) {
            first.apply(Operator::Multiply, self.power()?)
        } else {
            first
        })
    }

    pub fn sum(&mut self) -> Parsed<'a, Number> {
        let mut sum = self.nested(Self::term)?;
        while let Some((_, operator)) =
            [("+", Operator::Add), ("-", Operator::Subtract)].into_iter().find(|sign| self.eat(sign.0))
        {
            sum = sum.apply(operator, self.nested(Self::term)?);
        }
        Ok(sum)
    }

    fn term(&mut self) -> Parsed<'a, Number> {
        const SIGNS: [(&str, Operator); 3] =
            [("* · × ⋅", Operator::Multiply), ("% mod", Operator::Remainder), ("/", Operator::Divide)];
        let mut product = self.power()?;
        loop {
            let sign =
                SIGNS.into_iter().find(|sign| !self.ahead().starts_with("/=") && self.eat(sign.0)).map(|sign| sign.1);
            let is_juxtaposed = self.word_ahead().len() <= 2 && self.name_ahead().is_some() && !self.is_at_connective()
                || self.ahead().starts_with('#')
                || self.rest.starts_with('(') && !self.rest.starts_with("(mod")
                || matches!(product, Number::Constant(_)) && self.is_at_length();
            match sign.or(is_juxtaposed.then_some(Operator::Multiply)) {
                Some(operator) => product = product.apply(operator, self.nested(Self::power)?),
                None => return Ok(product),
            }
        }
    }

    /// A short word with an operand on each side may be "and" or "or" in another language, as in `i = j o j = k`.
    fn is_at_connective(&self) -> bool {
        let after = self.ahead().trim_start_matches(char::is_alphabetic);
        let (next, word) = (after.trim_start(), run_of(after.trim_start(), char::is_alphabetic));
        let is_operand = match word {
            _ if next.starts_with("(mod") || next.starts_with("||") => false,
            "" => next.starts_with(|c: char| c.is_ascii_digit() || "#(|".contains(c)),
            _ => word.len() <= 2 && !is_keyword(word) || ["min", "max", "len"].contains(&word),
        };
        self.rest.starts_with(char::is_whitespace) && after.starts_with(char::is_whitespace) && is_operand
    }

    /// A bar and a word variable open a length; any other bar closes something.
    fn is_at_length(&self) -> bool {
        self.ahead()
            .strip_prefix('|')
            .is_some_and(|inside| self.draft.variables.iter().any(|name| inside.starts_with(name.as_str())))
    }

    fn power(&mut self) -> Parsed<'a, Number> {
        let mut base = self.nested(Self::quantity)?;
        if self.rest.starts_with('!') && !self.rest.starts_with("!=") && self.eat("!") {
            base = Number::Factorial(Box::new(base));
        }
        let raise = |parser: &mut Self| parser.expect("^").and_then(|()| parser.power());
        let exponent =
            if self.rest.starts_with('^') && !self.rest.starts_with("^R") { self.attempt(raise) } else { None };
        Ok(exponent.into_iter().fold(base, |base, exponent| base.apply(Operator::Power, exponent)))
    }

    fn quantity(&mut self) -> Parsed<'a, Number> {
        let digits = run_of(self.ahead(), |c| c.is_ascii_digit());
        if !digits.is_empty() {
            self.advance(digits.len());
            return digits.parse().map(Number::Constant).map_err(|_| (say::beyond_notation(code(digits)), digits));
        }
        for (open, close) in [("(", ")"), ("{", "}")] {
            if self.eat(open) {
                let inner = self.sum()?;
                return self.expect(close).map(|()| inner);
            }
        }
        if let Some((_, operator)) =
            [("min", Operator::Min), ("max", Operator::Max)].into_iter().find(|name| self.eat(name.0))
        {
            let operands = self.expect("( {").and_then(|()| self.separated(",", Self::sum))?;
            self.expect(") }")?;
            return operands
                .into_iter()
                .reduce(|first, second| first.apply(operator, second))
                .ok_or_else(|| self.unexpected());
        }
        if let Some(count) = self.attempt(Self::count) {
            return Ok(count);
        }
        if self.eat("|") {
            let inner = self.sum()?;
            return self.expect("|").map(|()| Number::Absolute(Box::new(inner)));
        }
        let name = self.name_ahead().filter(|name| self.draft.variables.iter().all(|variable| variable != name));
        let name = name.ok_or_else(|| self.unexpected())?;
        self.advance(name.len());
        let known = self.draft.counters.iter().position(|counter| counter == name).map(Counter::new);
        Ok(Number::Counter(known.unwrap_or_else(|| self.draft.new_counter(name))))
    }

    /// `|w|`, `|w|_a`, `len(w)`, `#a(w)`, `n_a(w)` or `#(a, w)`.
    fn count(&mut self) -> Parsed<'a, Number> {
        if self.eat("|") {
            let pattern = self.counted_word("|")?;
            let is_indexed = self.rest.starts_with('_') && self.eat("_");
            let is_glued = !self.rest.starts_with(' ') && self.word_ahead().len() == 1 && self.letter_ahead().is_some();
            let letter = if is_indexed || is_glued { Some(self.counted_letter()?) } else { None };
            return Ok(Number::Count(letter, pattern));
        }
        if self.eat("len") {
            return self.expect("(").and_then(|()| self.counted_word(")")).map(|pattern| Number::Count(None, pattern));
        }
        let lead = ["#_", "#", "n_", "N_"]
            .into_iter()
            .find(|lead| self.ahead().starts_with(lead))
            .ok_or_else(|| self.unexpected())?;
        self.advance(lead.len());
        let is_pair = self.letter_ahead().is_none() && self.eat("(");
        let letter = self.counted_letter()?;
        self.expect(if is_pair { "," } else { "(" })?;
        Ok(Number::Count(Some(letter), self.counted_word(")")?))
    }

    fn counted_letter(&mut self) -> Parsed<'a, Letter> {
        let (start, is_braced) = (self.ahead(), self.letter_ahead().is_none() && self.eat("{"));
        let (letter, length) = self.letter_ahead().ok_or_else(|| self.unexpected())?;
        self.advance(length);
        if is_braced {
            self.expect("}")?;
        }
        if !self.ahead().starts_with(',') || is_braced {
            self.record_look(start, Look::Lowered);
        }
        Ok(letter)
    }

    pub fn counted_word(&mut self, closer: &str) -> Parsed<'a, Pattern> {
        // One variable is the usual case, and has to be told from a closer that is a letter too.
        let end = self.ahead().find(closer).ok_or_else(|| self.unexpected())?;
        let (inside, after) = self.ahead().halves(end);
        let whole = std::mem::replace(&mut self.rest, inside);
        let words = self.sequence().and_then(|words| self.end().map(|()| words));
        self.rest = if words.is_ok() { after.part(closer.len()..) } else { whole };
        self.fixed(&words?).ok_or_else(|| self.unexpected())
    }
}
