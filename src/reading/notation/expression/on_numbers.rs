//! What a condition says of numbers.

use super::parser::{ELEMENT_OF, MINUS, Parsed, Parser, UNEQUAL, joined};
use crate::theory::set::{Condition, Number, Operator};

type Comparison = fn(Number, Number) -> Condition;
/// Something that can be said of a number.
type Predicate = Box<dyn Fn(Number) -> Condition>;

const COMPARISONS: [(&str, Comparison); 6] = [
    ("<= ≤ =< ⩽ ≦", |left, right| !Condition::Less(right, left)),
    (">= ≥ ⩾ ≧", at_least),
    (UNEQUAL, |left, right| !Condition::Equal(left, right)),
    ("<", Condition::Less),
    (">", |left, right| Condition::Less(right, left)),
    ("== =", Condition::Equal),
];
const DOTS: &str = "... .. ⋯";

fn at_least(number: Number, least: Number) -> Condition {
    !Condition::Less(number, least)
}

fn leaves(number: Number, modulus: Number, rest: u32) -> Condition {
    Condition::Equal(number.apply(Operator::Remainder, modulus), Number::Constant(rest))
}

fn multiples_of(modulus: Number) -> Predicate {
    Box::new(move |number| leaves(number, modulus.clone(), 0))
}

fn negation_if(is_denied: bool, holds: Predicate) -> Predicate {
    if is_denied { Box::new(move |number| !holds(number)) } else { holds }
}

impl<'a> Parser<'a> {
    /// `i, j, k >= 0`.
    pub fn about_each(&mut self) -> Parsed<'a, Condition> {
        let counter = |parser: &mut Self| {
            parser
                .sum()
                .and_then(|sum| if matches!(sum, Number::Counter(_)) { Ok(sum) } else { Err(parser.unexpected()) })
        };
        let counters = self.separated(",", counter)?;
        // In `1 <= n, m, n = m`, the `m` belongs to what stands before it.
        if counters.len() > 1 && self.ahead().starts_with('=') && !self.rest_of_list_has_dots() {
            Err(self.unexpected())
        } else {
            self.about_numbers(counters)
        }
    }

    fn rest_of_list_has_dots(&self) -> bool {
        let list = self.ahead().trim_start_matches(|c: char| c.is_ascii_digit() || "=, ".contains(c));
        DOTS.split(' ').any(|dots| list.starts_with(dots))
    }

    /// What is said of each of these numbers.
    pub fn about_numbers(&mut self, mut subjects: Vec<Number>) -> Parsed<'a, Condition> {
        let each = |subjects: &[Number], holds: &dyn Fn(Number) -> Condition| {
            joined(subjects.iter().cloned().map(holds).collect(), Condition::All)
        };
        if let Some(holds) = self.attempt(Self::congruence) {
            return Ok(each(&subjects, &holds));
        } else if let Some(holds) = self.predicate(subjects.len() == 1)? {
            return Ok(each(&subjects, &holds));
        }

        let mut links = Vec::new();
        while !["=>", "<=>", "<->"].iter().any(|arrow| self.ahead().starts_with(arrow))
            && let Some((_, compare)) = COMPARISONS.into_iter().find(|comparison| self.eat(comparison.0))
        {
            let mut objects = vec![self.sum()?];
            // `0 <= n, m`.
            let another = |parser: &mut Self| {
                let counter = parser.expect(",").and_then(|()| parser.sum())?;
                let ends = parser.ahead().starts_with([',', '}']) || ["and", "und"].contains(&parser.word_ahead());
                if ends && matches!(counter, Number::Counter(_)) { Ok(counter) } else { Err(parser.unexpected()) }
            };
            while matches!(subjects[..], [Number::Constant(_)])
                && let Some(counter) = self.attempt(another)
            {
                objects.push(counter);
            }
            links.extend(objects.iter().map(|object| each(&subjects, &|subject| compare(subject, object.clone()))));
            subjects = objects;
        }
        if links.is_empty() { Err(self.unexpected()) } else { Ok(joined(links, Condition::All)) }
    }

    /// `≡ j (mod 3)`, `≢ j mod 3` or `= 1 mod 3`. But `= j mod 3` is that remainder.
    fn congruence(&mut self) -> Parsed<'a, Predicate> {
        let is_plain = !self.ahead().starts_with(['≡', '≢']);
        let is_denied = self.eat(UNEQUAL) || self.eat("≢ ≡\u{338}");
        if !is_denied {
            self.expect("≡ =")?;
        }
        let [other, modulus] = match self.sum()? {
            Number::Apply(Operator::Remainder, operands) if !is_plain || matches!(operands[0], Number::Constant(_)) => {
                *operands
            }
            other => {
                let modulus = self.expect("(").and_then(|()| self.expect("mod")).and_then(|()| self.sum())?;
                self.expect(")").map(|()| [other, modulus])?
            }
        };
        let holds = move |number: Number| leaves(number.apply(Operator::Subtract, other.clone()), modulus.clone(), 0);
        Ok(negation_if(is_denied, Box::new(holds)))
    }

    /// Anything but a comparison.
    fn predicate(&mut self, is_of_one: bool) -> Parsed<'a, Option<Predicate>> {
        if self.ahead().starts_with('=') && self.rest_of_list_has_dots() && self.eat("=") {
            return self.listed_numbers().map(Some);
        }
        let is_outside = self.eat_not_in();
        if is_outside || self.eat(ELEMENT_OF) {
            return Ok(Some(negation_if(is_outside, self.number_domain()?)));
        }
        let is_no_divisor = self.eat("∤ |\u{338}") || self.says("does not divide");
        if is_no_divisor || !self.ahead().starts_with("|| ") && self.eat("| divides teilt") {
            let multiple = self.sum()?;
            return Ok(Some(negation_if(is_no_divisor, Box::new(move |number| leaves(multiple.clone(), number, 0)))));
        }

        let start = self.position();
        self.eat("is are ist sind");
        let is_denied = self.eat("not nicht kein keine");
        self.eat("both beide a an ein eine");
        let holds: Predicate = if let Some(rest) = ["even gerade", "odd ungerade"].iter().position(|it| self.eat(it)) {
            Box::new(move |number| leaves(number, Number::Constant(2), rest as u32))
        } else if self.eat("prime prim Primzahl") {
            self.eat("number");
            Box::new(Condition::Prime)
        } else if ["multiple|multiples of", "divisible by", "Vielfaches|Vielfache von", "teilbar durch"]
            .iter()
            .any(|it| self.says(it))
        {
            multiples_of(self.sum()?)
        } else if self.eat("durch") {
            let modulus = self.sum()?;
            self.expect("teilbar").map(|()| multiples_of(modulus))?
        } else if is_of_one && (self.says("perfect square") || self.eat("square Quadratzahl")) {
            let square = self.new_counter().apply(Operator::Power, Number::Constant(2));
            Box::new(move |number| Condition::Equal(number, square.clone()))
        } else if is_of_one && (self.says("power of") || self.says("Potenz von")) {
            let power = self.sum()?.apply(Operator::Power, self.new_counter());
            Box::new(move |number| Condition::Equal(number, power.clone()))
        } else {
            let stray = self.unexpected();
            return if self.go_back(start) { Err(stray) } else { Ok(None) };
        };
        Ok(Some(negation_if(is_denied, holds)))
    }

    /// Such as `ℕ ∖ {0}`, `{1, ..., 5}` or `[1, 5]`.
    fn number_domain(&mut self) -> Parsed<'a, Predicate> {
        let mut domain = self.some_numbers()?;
        while let Some(is_added) = [MINUS, "∪"].iter().position(|sign| self.eat(sign)).map(|sign| sign == 1) {
            let other = self.some_numbers()?;
            domain = Box::new(move |number| match is_added {
                true => Condition::Any(vec![domain(number.clone()), other(number)]),
                false => Condition::All(vec![domain(number.clone()), !other(number)]),
            });
        }
        Ok(domain)
    }

    fn some_numbers(&mut self) -> Parsed<'a, Predicate> {
        if self.eat("{") {
            let listed = self.nested(Self::listed_numbers)?;
            return self.expect("}").map(|()| listed);
        } else if self.eat("[") {
            let least = self.nested(Self::sum)?;
            let most = self.expect(", ... .. ;").and_then(|()| self.sum())?;
            self.expect("]")?;
            return Ok(Box::new(move |it| {
                Condition::All(vec![at_least(it.clone(), least.clone()), at_least(most.clone(), it)])
            }));
        }
        let is_integer = self.eat("ℤ Z");
        if !is_integer {
            self.expect("ℕ N IN Nat")?;
        }
        let bounded = |parser: &mut Self| {
            parser.expect("_{ ^{")?;
            let is_strict = !parser.eat(">= ≥") && parser.expect(">").map(|()| true)?;
            let Number::Constant(bound) = parser.sum()? else { return Err(parser.unexpected()) };
            parser.expect("}").map(|()| bound.saturating_add(is_strict.into()))
        };
        let least = match self.attempt(bounded) {
            Some(least) => least,
            None if self.eat("_0^+ _0^{+} ^+_0 ^{+}_0") || !is_integer && self.eat("_0 0 ^0 ^{0}") => 0,
            None if self.eat("^+ ^{+} + _+ _{+}") || !is_integer && self.eat("_1 ^* ^{*}") => 1,
            // No variable here is negative.
            None if is_integer => return Err(self.unexpected()),
            None => u32::from(self.naturals_start_at_one),
        };
        Ok(Box::new(move |number| at_least(number, Number::Constant(least))))
    }

    /// `1, 4`, or a row with equal steps such as `0, 2, 4, ...` and `1, ..., n`.
    fn listed_numbers(&mut self) -> Parsed<'a, Predicate> {
        let mut listed = vec![self.sum()?];
        while self.eat(",") && !self.ahead().starts_with(['.', '⋯']) {
            listed.push(self.sum()?);
        }
        let stray = self.unexpected();
        if !self.eat(DOTS) {
            let equal =
                move |number: Number| listed.iter().map(|it| Condition::Equal(number.clone(), it.clone())).collect();
            return Ok(Box::new(move |number| Condition::Any(equal(number))));
        }
        let constant = |number: &Number| if let Number::Constant(value) = *number { Some(value) } else { None };
        let values: Vec<u32> = listed.iter().map(constant).collect::<Option<_>>().ok_or(stray.clone())?;
        let step = values.get(1).map_or(1, |second| second.saturating_sub(values[0]));
        if step == 0 || values.windows(2).any(|pair| pair[1].checked_sub(pair[0]) != Some(step)) {
            return Err(stray);
        }
        let last = self.attempt(|parser| {
            parser.eat(",");
            let last = parser.sum()?;
            if parser.ahead().starts_with('}') { Ok(last) } else { Err(parser.unexpected()) }
        });
        Ok(Box::new(move |number| {
            let regular = (step > 1).then(|| leaves(number.clone(), Number::Constant(step), values[0] % step));
            let bounded = last.clone().map(|last| at_least(last, number.clone()));
            Condition::All([at_least(number, listed[0].clone())].into_iter().chain(regular).chain(bounded).collect())
        }))
    }
}
