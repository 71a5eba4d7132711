//! What a condition says of words.

use std::sync::Arc;

use super::parser::{ELEMENT_OF, Look, MINUS, Parsed, Parser, UNEQUAL, joined};
use super::word::Words;
use crate::theory::set::{Condition, Draft, Factor, Nested, Pattern, Set, WordVariable, reversed};
use crate::wording::{self as say, code};

/// Where in a word another may stand.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Place {
    Start,
    End,
    Anywhere,
}

const NOUNS: [(&str, Place); 3] = [
    ("prefix prefixes Präfix Präfixe Anfangsstück", Place::Start),
    ("suffix suffixes Suffix Suffixe Endstück", Place::End),
    ("substring subword factor infix Teilwort Infix", Place::Anywhere),
];
const VERBS: [(&str, Place); 3] = [
    ("starts|start|begins|begin|beginnt", Place::Start),
    ("ends|end|endet", Place::End),
    ("contains|contain|enthält|has|have", Place::Anywhere),
];

/// `every prefix u of w`.
pub(super) struct Scope {
    place: Place,
    part: WordVariable,
    whole: Pattern,
}

impl<'a> Parser<'a> {
    fn fixed_word(&mut self) -> Parsed<'a, Pattern> {
        self.sequence().and_then(|words| self.fixed(&words).ok_or_else(|| self.unexpected()))
    }

    fn noun(&mut self) -> Option<Place> {
        NOUNS.into_iter().find(|noun| self.eat(noun.0)).map(|noun| noun.1)
    }

    /// `x, y in {a,b}*`, `w != w^R`, `w is a palindrome` or `w contains ab`.
    pub fn about_words(&mut self) -> Parsed<'a, Condition> {
        let known = self.draft.variables.len();
        // In `w starts with a and ends with b`, the second part has no subject of its own.
        if let Some(subject) = self.subject.clone()
            && let Some(condition) = self.attempt(|parser| parser.has_part(&subject))
        {
            return Ok(condition);
        }
        if let Some(condition) = self.attempt(Self::occurrences) {
            return Ok(condition);
        }
        let subjects = self.separated(",", Self::fixed_word)?;
        let is_outside = self.eat_not_in();
        if is_outside || self.eat(ELEMENT_OF) {
            if ["N", "IN", "Nat", "Z"].contains(&self.word_ahead()) || self.ahead().starts_with('ℤ') {
                return Err(self.unexpected());
            }
            let start = self.rest;
            let of_one = |subject: &Pattern| {
                self.rest = start;
                if is_outside { Ok(!self.negated(|parser| parser.domain(subject))?) } else { self.domain(subject) }
            };
            return Ok(joined(subjects.iter().map(of_one).collect::<Result<_, _>>()?, Condition::All));
        }
        let [left] = &subjects[..] else { return Err(self.unexpected()) };
        let is_known = |factor: &Factor| matches!(factor, Factor::Variable { name, .. } if name.index() < known);
        if left.iter().any(is_known)
            && let Some(condition) = self.attempt(|parser| parser.has_part(left))
        {
            self.subject = Some(left.clone());
            return Ok(condition);
        }
        let (right, is_unequal) = if self.eat("is ist") {
            let is_denied = self.eat("not nicht kein no");
            self.eat("a an ein");
            if let Some(place) = self.noun() {
                let whole = self.expect("of von").and_then(|()| self.fixed_word())?;
                return self.is_part(&Words::of(left), place, &whole, is_denied, known);
            }
            self.expect("palindrome Palindrom")?;
            (reversed(left), is_denied)
        } else {
            let is_unequal = self.eat(UNEQUAL);
            if !is_unequal {
                self.expect("== =")?;
            }
            (self.fixed_word()?, is_unequal)
        };
        let same = Condition::Same(left.clone(), right.clone());
        if left.iter().chain(&right).any(is_known) {
            Ok(if is_unequal { !same } else { same })
        } else {
            Err(self.unexpected())
        }
    }

    /// `|w|_{ab} = 0` or `|w|_{ab} > 0`. Factors are not counted any further.
    fn occurrences(&mut self) -> Parsed<'a, Condition> {
        let known = self.draft.variables.len();
        let whole = self.expect("|").and_then(|()| self.counted_word("|"))?;
        self.expect("_")?;
        let (start, is_bracketed) = (self.ahead(), self.eat("{ ("));
        let part = self.fixed_word()?;
        if is_bracketed {
            self.expect("} )")?;
        }
        self.record_look(start, Look::Lowered);
        let is_denied = self.says("= 0");
        let is_settled = is_denied || self.says(">=|≥ 1") || self.says(">|≠|!= 0");
        let is_factor = part.len() > 1 && part.iter().all(|factor| matches!(factor, Factor::Letter(_)));
        if !is_settled || !is_factor {
            return Err(self.unexpected());
        }
        self.is_part(&Words::of(&part), Place::Anywhere, &whole, is_denied, known)
    }

    /// `contains ab`, `does not end with b` or `has ab as a prefix`.
    fn has_part(&mut self, whole: &Pattern) -> Parsed<'a, Condition> {
        let known = self.draft.variables.len();
        let mut is_denied = self.says("does not");
        let needs_noun = ["has", "have"].contains(&self.word_ahead());
        let (_, verb) = VERBS.into_iter().find(|verb| self.says(verb.0)).ok_or_else(|| self.unexpected())?;
        is_denied ^= self.eat("no not nicht kein");
        if verb != Place::Anywhere {
            self.expect("with in mit auf")?;
        }
        // Where `a` is a letter, `a b` may be one word or an article and a word.
        let (has_article, stray) = (self.ahead().starts_with("a "), self.unexpected());
        self.eat(if self.alphabet.contains("a") { "an the das" } else { "a an the das" });
        let mut noun = self.noun();
        let part = self.sequence()?;
        if has_article && self.alphabet.contains("a") && matches!(part, Words::Sequence(_)) {
            return Err(stray);
        } else if self.eat("as als") {
            self.eat("a an");
            noun = Some(self.noun().ok_or_else(|| self.unexpected())?);
        }
        is_denied ^= self.eat("nicht");
        match noun {
            None if needs_noun => Err(self.unexpected()),
            _ => self.is_part(&part, noun.filter(|_| verb == Place::Anywhere).unwrap_or(verb), whole, is_denied, known),
        }
    }

    /// Only the first `known` variables may occur: any other would be a word of prose that was taken for one.
    fn is_part(
        &mut self,
        part: &Words,
        place: Place,
        whole: &Pattern,
        is_denied: bool,
        known: usize,
    ) -> Parsed<'a, Condition> {
        if self.draft.variables.len() > known {
            return Err(self.unexpected());
        }
        let anything =
            Words::Repeated(Box::new(Words::Choice(self.alphabet.letters().map(Words::Letter).collect())), 0);
        let [before, after] = [Place::Start, Place::End].map(|own| (place != own).then(|| anything.clone()));
        let words = Words::Sequence(before.into_iter().chain([part.clone()]).chain(after).collect());
        let source = self.unexpected().1;
        match (part.is_regular(), is_denied) {
            (true, _) => self.membership(whole, &words, source).map(|it| if is_denied { !it } else { it }),
            (false, false) => self.within(whole, &words, source),
            (false, true) => Err(self.unexpected()),
        }
    }

    pub fn every_end(&mut self) -> Parsed<'a, Scope> {
        self.eat("for für");
        self.expect("every each all any ∀ jedes alle")?;
        let before = self.noun();
        let [Factor::Variable { name: part, is_reversed: false }] = self.fixed_word()?[..] else {
            return Err(self.unexpected());
        };
        let place = before
            .or_else(|| self.noun())
            .filter(|&place| place != Place::Anywhere)
            .ok_or_else(|| self.unexpected())?;
        Ok(Scope { place, part, whole: self.expect("of von").and_then(|()| self.fixed_word())? })
    }

    /// All prefixes meet a claim if the word does not begin with one that fails it.
    pub fn for_every(
        &mut self,
        Scope { place, part, whole }: Scope,
        claim: Condition,
        start: &'a str,
    ) -> Parsed<'a, Condition> {
        let mut failing = Draft { condition: !claim, ..self.draft.clone() };
        let [part, rest] = [part, failing.new_variable(&self.unused_name("vzyxst"))].map(Factor::variable);
        failing.pattern = if place == Place::Start { vec![part, rest] } else { vec![rest, part] };
        if failing.has_counters() {
            return Err((say::beyond_notation(code(self.since(start))), self.since(start)));
        }
        let set = self.checked(Set::new(self.alphabet.clone(), [failing]), start)?;
        Ok(!Condition::Member(whole, Arc::new(Nested { set, is_starred: false })))
    }

    /// That a word is in a union, difference or intersection of sets.
    pub fn domain(&mut self, subject: &Pattern) -> Parsed<'a, Condition> {
        let difference = |parser: &mut Self| {
            let mut parts = vec![parser.simple_domain(subject)?];
            while let Some(sign) = [MINUS, "∩"].iter().position(|sign| parser.eat(sign)) {
                let other = |parser: &mut Self| parser.simple_domain(subject);
                parts.push(if sign == 0 { !parser.negated(other)? } else { parser.nested(other)? });
            }
            Ok(joined(parts, Condition::All))
        };
        Ok(joined(self.separated("∪", difference)?, Condition::Any))
    }

    fn simple_domain(&mut self, subject: &Pattern) -> Parsed<'a, Condition> {
        let (start, is_clause) = (self.rest, self.is_at_clause());
        let plain = |parser: &mut Self| {
            let words = parser.sequence()?;
            let names_a_language = parser
                .since(start)
                .contains(|c: char| c.is_uppercase() && parser.draft.variables.contains(&c.to_string()));
            if names_a_language || parser.is_at_clause() {
                return Err(parser.unexpected());
            }
            parser.within(subject, &words, parser.since(start))
        };
        if let Some(condition) = self.attempt(|parser| if is_clause { Err(parser.unexpected()) } else { plain(parser) })
        {
            return Ok(condition);
        }
        let (outer, was_negated) =
            (std::mem::replace(&mut self.draft, Draft::new()), std::mem::take(&mut self.is_negated));
        let subject_before = self.subject.take();
        let set = self.nested(Self::product);
        (self.draft, self.is_negated, self.subject) = (outer, was_negated, subject_before);
        let (set, source) = (set?, self.since(start));
        // The inner set has variables of its own, so it cannot speak of the outer ones.
        let own = if is_clause { source.split(['|', ':', '∈']).next().unwrap_or_default() } else { "" };
        let is_shared = |name: &&String| {
            let is_inner = set.drafts().any(|draft| draft.names().any(|inner| inner == *name));
            is_inner && source.contains(name.as_str()) && !own.contains(name.as_str())
        };
        match self.draft.names().find(is_shared) {
            Some(name) => Err((say::variable_is_shared(code(name)), source)),
            None => Ok(Condition::Member(subject.clone(), Arc::new(Nested { set, is_starred: false }))),
        }
    }

    /// Where it can, the domain becomes a pattern for the variable, so that no other word is tried.
    fn within(&mut self, subject: &Pattern, domain: &Words, source: &'a str) -> Parsed<'a, Condition> {
        let is_variable = matches!(subject[..], [Factor::Variable { is_reversed: false, .. }]);
        if self.is_negated || !is_variable || domain.as_domain(subject).is_some() || matches!(domain, Words::Choice(_))
        {
            return self.membership(subject, domain, source);
        }
        let mut conditions = Vec::new();
        let pattern = self.pattern(domain, source, &mut conditions)?;
        conditions.push(Condition::Same(subject.clone(), pattern));
        Ok(Condition::All(conditions))
    }
}
