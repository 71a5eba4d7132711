//! How the conditions of a clause are joined. A comma binds most weakly, then an implication, `or` and `and`.

use super::parser::{Parsed, Parser, joined};
use crate::theory::set::{Condition, Number};
use crate::wording::{self as say, code};

const IMPLIES: &str = "⇒ → ⟹ => -> implies impliziert then dann";
const IFF: &str = "⇔ ↔ ⟺ <=> <-> iff gdw";

/// The constant with which a counter is compared.
fn bound(condition: &Condition) -> Option<u32> {
    match condition {
        Condition::Not(inner) => bound(inner),
        Condition::Less(left, right) | Condition::Equal(left, right) => match (left, right) {
            (Number::Counter(_), &Number::Constant(bound)) | (&Number::Constant(bound), Number::Counter(_)) => {
                Some(bound)
            }
            _ => None,
        },
        _ => None,
    }
}

/// Such as `i, j, k >= 1`.
fn is_range(condition: &Condition) -> bool {
    matches!(condition, Condition::All(parts) if parts.len() > 1 && parts.iter().all(|part| bound(part).is_some() && bound(part) == bound(&parts[0])))
}

impl<'a> Parser<'a> {
    pub fn conditions(&mut self) -> Parsed<'a, Condition> {
        Ok(joined(self.separated(", ; : with where mit wobei for für", Self::implication)?, Condition::All))
    }

    /// Runs a rule whose result is going to be negated.
    pub fn negated<T>(&mut self, rule: impl FnOnce(&mut Self) -> Parsed<'a, T>) -> Parsed<'a, T> {
        self.is_negated ^= true;
        let result = self.nested(rule);
        self.is_negated ^= true;
        result
    }

    fn implication(&mut self) -> Parsed<'a, Condition> {
        // A comma may stand before `and`.
        self.eat("and und");
        let start = self.position();
        let is_supposed = self.eat("if wenn falls");
        let plain = self.disjunction()?;
        let is_sign = |parser: &mut Self, signs| parser.attempt(|it| it.expect(signs)).is_some();
        if !is_supposed && !is_sign(self, IMPLIES) && !is_sign(self, IFF) && !self.says("if and only if") {
            return Ok(plain);
        }
        // Only now is it known that the first part is negated.
        self.go_back(start);
        self.eat("if wenn falls");
        let first = self.negated(Self::disjunction)?;
        if !is_supposed && (self.eat(IFF) || self.says("if and only if")) {
            let second = self.negated(Self::disjunction)?;
            let both = Condition::All(vec![first.clone(), second.clone()]);
            return Ok(Condition::Any(vec![both, Condition::All(vec![!first, !second])]));
        }
        self.eat(",");
        self.expect(IMPLIES)?;
        Ok(Condition::Any(vec![!first, self.nested(Self::implication)?]))
    }

    /// A range at either end holds for all alternatives, as in `i, j, k >= 1 and i = j or j = k`.
    fn disjunction(&mut self) -> Parsed<'a, Condition> {
        let start = self.rest;
        let mut options =
            self.separated("or oder ∨ ||", |parser| parser.separated("and und ∧ && &", Self::quantified))?;
        let mut ranges = Vec::new();
        if options.len() > 1 && options.iter().flatten().filter(|part| is_range(part)).count() == 1 {
            let last = options.len() - 1;
            ranges.extend((options[0].len() > 1 && is_range(&options[0][0])).then(|| options[0].remove(0)));
            ranges.extend(
                Some(&mut options[last]).filter(|it| it.len() > 1).and_then(|it| it.pop_if(|part| is_range(part))),
            );
        }
        // An alternative such as `i = 0` may be meant as an exception from the range.
        let excludes_some = |range: &Condition| matches!(range, Condition::All(parts) if !matches!(parts[0], Condition::Not(_)) || bound(&parts[0]) > Some(0));
        if ranges.iter().any(excludes_some) && options.iter().flatten().any(|part| bound(part).is_some()) {
            return Err((say::scope_is_unclear(code(self.since(start))), self.since(start)));
        }
        ranges.push(joined(options.into_iter().map(|parts| joined(parts, Condition::All)).collect(), Condition::Any));
        Ok(joined(ranges, Condition::All))
    }

    /// A literal, perhaps for all prefixes or suffixes of a word.
    fn quantified(&mut self) -> Parsed<'a, Condition> {
        let start = self.rest;
        let (scope, claim) = match self.attempt(Self::every_end) {
            Some(scope) => {
                self.eat(": , .");
                let _ = self.eat("has satisfies gilt erfüllt") || self.says("we have");
                self.eat(":");
                (scope, self.nested(Self::literal)?)
            }
            None => {
                let claim = self.literal()?;
                let Some(scope) = self.attempt(Self::every_end) else { return Ok(claim) };
                (scope, claim)
            }
        };
        self.for_every(scope, claim, start)
    }

    fn literal(&mut self) -> Parsed<'a, Condition> {
        if self.is_at("if wenn falls") {
            return self.nested(Self::implication);
        } else if self.eat("not nicht ¬") {
            return Ok(!self.negated(Self::literal)?);
        }
        // A variable that the pattern lacks means "for some value" in any case.
        let is_existential = !self.is_negated && self.eat("∃ exists some ein");
        let grouped = |parser: &mut Self| {
            let inner = parser.expect("(").and_then(|()| parser.conditions())?;
            parser.expect(")").map(|()| inner)
        };
        if let Some(condition) = self.attempt(grouped).or_else(|| self.attempt(Self::about_words)) {
            return Ok(condition);
        }
        if let Some(condition) = self.attempt(Self::about_each) {
            return Ok(condition);
        }
        let left = self.sum()?;
        if is_existential && self.ahead().starts_with([':', ',', '}']) {
            return Ok(Condition::All(Vec::new()));
        }
        self.about_numbers(vec![left])
    }
}
