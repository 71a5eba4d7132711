//! Rules that an answer refers to: written out, or by their numbers.

use std::collections::{BTreeMap, BTreeSet};

use super::signs::Signs;
use crate::base::{OrderedSet, Slice};
use crate::reading::notation::print;
use crate::reading::notation::scan::{find_unquoted, name_at_end, run_of};
use crate::reading::notation::spelling::{ARROWS, DOUBLE_ARROWS};
use crate::reading::notation::text::offset;
use crate::theory::grammar::{Nonterminal, RuleId, Symbol};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Cited {
    Rule(RuleId),
    Number(usize),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Numbering {
    /// As the answer lists the rules.
    Own,
    /// The grammar's first rule has this number.
    From(usize),
}

/// After the grammar's ids comes that of the rule which LR parsers add, and then those of rules that do not exist.
pub(crate) struct Citations<'s> {
    pub signs: &'s Signs,
    listed: BTreeMap<usize, RuleId>,
    strangers: OrderedSet<String>,
    numbers: BTreeSet<usize>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Head {
    Known(Nonterminal),
    /// A new start symbol, or a slip.
    Unknown,
    Missing,
}

/// An arrow with what stands around it.
pub(super) struct Clause<'a> {
    /// All from the arrow before, or from the beginning, up to the head.
    pub lead: &'a str,
    pub head: Head,
    /// Up to the next head.
    pub tail: &'a str,
}

pub(super) fn clauses<'a>(text: &'a str, signs: &Signs) -> Vec<Clause<'a>> {
    const LONGEST_NAME: usize = 60;
    let mut arrows = find_unquoted(text, ARROWS);
    if arrows.is_empty() {
        arrows = find_unquoted(text, &[DOUBLE_ARROWS, &[":="]].concat());
    }
    let (mut clauses, mut start): (Vec<Clause>, usize) = (Vec::new(), 0);
    for arrow in arrows.into_iter().filter(|arrow| !signs.is_letter(arrow)) {
        let before = text.part(start..offset(text, arrow)).trim_end();
        let starts = before.char_indices().map(|it| it.0).filter(|at| at + LONGEST_NAME >= before.len());
        let known = starts
            .into_iter()
            .find_map(|at| Some((signs.nonterminal(before.part(at..))?, before.part(at..).trim_start())));
        // In `Goal`, the last letter is no head. But a cell may have lost the break between two rules.
        let name = name_at_end(before).filter(|name| name.starts_with(|c: char| c.is_alphabetic() || "<⟨".contains(c)));
        let is_within = |own: &str| {
            clauses.is_empty() && name.is_some_and(|it| it.len() > own.len() && it.len() == before.trim().len())
        };
        let (head, length) = match (known.filter(|found| !is_within(found.1)), name) {
            (Some((head, own)), _) => (Head::Known(head), own.len()),
            (None, Some(name)) => (Head::Unknown, name.len()),
            (None, None) => (Head::Missing, 0),
        };
        let lead = before.part(..before.len() - length);
        if let Some(last) = clauses.last_mut() {
            last.tail = lead;
        }
        start = offset(text, arrow) + arrow.len();
        clauses.push(Clause { lead, head, tail: text.part(start..) });
    }
    clauses
}

/// A text without the number that it ends with, as in `(3)`, `3.` or `r3:`, and that number.
fn split_label(text: &str) -> Option<(&str, usize)> {
    let inside = text.trim_end().trim_end_matches([')', ']', '.', ':', ' ']);
    let before = inside.trim_end_matches(|c: char| c.is_ascii_digit());
    let number = inside.part(before.len()..).parse().ok()?;
    Some((before.trim_end_matches('_').trim_end_matches(['r', 'R', 'p', 'P']).trim_end_matches(['(', '[']), number))
}

impl Signs {
    /// The id of the rule that LR parsers add.
    pub fn added_rule(&self) -> RuleId {
        RuleId::new(self.grammar.rules().len())
    }

    pub(super) fn find(&self, head: Head, body: &[Symbol]) -> Option<RuleId> {
        match head {
            Head::Known(head) => self.grammar.find(head, body),
            _ => (head == Head::Unknown && body == [self.grammar.start.into()]).then(|| self.added_rule()),
        }
    }

    /// What may be meant of a text that begins with a body: all of it, or less some punctuation and a number.
    fn bodies(&self, text: &str) -> impl Iterator<Item = Vec<Symbol>> {
        let bare = |text| str::trim_end_matches(text, [',', ';', '/', '|', '.', '}', ']', ' ', '\t']);
        let unlabelled = split_label(text).map(|split| split.0);
        let texts = [Some(text), Some(bare(text)), unlabelled, unlabelled.map(bare), bare(text).strip_suffix(')')];
        let texts = texts.into_iter().flatten().map(str::trim).filter(|text| !text.is_empty());
        texts.filter_map(|text| if self.is_lone_empty(text) { Some(Vec::new()) } else { self.form(text) })
    }

    fn alternatives<'t>(&self, tail: &'t str) -> Vec<&'t str> {
        match self.is_letter("|") {
            true => vec![tail],
            false => tail.split('|').filter(|part| !part.trim().is_empty()).collect(),
        }
    }

    /// The one rule of the grammar that a text is.
    pub fn rule(&self, text: &str) -> Option<RuleId> {
        let [Clause { head, tail, .. }] = clauses(text, self)[..] else { return None };
        self.bodies(tail).find_map(|body| self.find(head, &body))
    }

    /// The rules of the grammar that a sentence names, each as far as it can be read.
    pub fn mentioned(&self, text: &str) -> Vec<Option<RuleId>> {
        let clauses = clauses(text, self);
        let parts = clauses.iter().flat_map(|it| self.alternatives(it.tail).into_iter().map(|part| (it.head, part)));
        let longest = |(head, part): (Head, &str)| {
            // Chinese and the like put no blank after a formula.
            let part = run_of(part, |c| c < '\u{2E80}');
            const MOST_WORDS: usize = 40;
            let ends = part.split_whitespace().take(MOST_WORDS).map(|word| offset(part, word) + word.len());
            let ends = Vec::from_iter(ends);
            // The body goes on as long as there are symbols.
            let end = ends.into_iter().rev().find(|&end| self.bodies(part.part(..end)).next().is_some())?;
            self.bodies(part.part(..end)).find_map(|body| self.find(head, &body))
        };
        parts.map(longest).collect()
    }
}

impl<'s> Citations<'s> {
    pub(super) fn new(signs: &'s Signs) -> Self {
        Self { signs, listed: BTreeMap::new(), strangers: OrderedSet::default(), numbers: BTreeSet::new() }
    }

    fn stranger(&mut self, text: String) -> RuleId {
        RuleId::new(self.signs.added_rule().index() + 1 + self.strangers.insert_full(text).0)
    }

    /// The rules of a cell. Those without a head are of `row`.
    pub(super) fn written(&mut self, text: &str, row: Option<Nonterminal>) -> Option<Vec<Cited>> {
        let signs = self.signs;
        let mut parts: Vec<(Head, &str)> = Vec::new();
        for Clause { head, tail, .. } in clauses(text, signs) {
            let head = if head == Head::Missing { Head::Known(row?) } else { head };
            let bodies = Some(signs.alternatives(tail)).filter(|bodies| !bodies.is_empty());
            parts.extend(bodies.unwrap_or(vec!["ε"]).into_iter().map(|body| (head, body)));
        }
        if parts.is_empty() {
            let (head, is_gap) = (Head::Known(row?), |c: char| ",;/|".contains(c) && !signs.is_letter_char(c));
            parts.extend(text.split(is_gap).map(|body| (head, body)));
        }
        let mut cited = |(head, text): (Head, &str)| {
            signs.bodies(text).find_map(|body| signs.find(head, &body)).or_else(|| {
                let (Head::Known(head), Some(body)) = (head, signs.bodies(text).next()) else { return None };
                Some(self.stranger(format!("{} -> {}", signs.grammar.name(head), print::form(&signs.grammar, &body))))
            })
        };
        parts.into_iter().map(|part| cited(part).map(Cited::Rule)).collect()
    }

    /// Such as `2`, `(2)`, `r2` or `2, 3`.
    pub(super) fn numbers(text: &str) -> Option<Vec<Cited>> {
        let items = text.split([',', ';', '/', ' ', '|', '{', '}']).filter(|item| !item.is_empty());
        let number = |item| split_label(item).filter(|split| split.0.is_empty()).map(|split| Cited::Number(split.1));
        items.map(number).collect::<Option<Vec<_>>>().filter(|numbers| !numbers.is_empty())
    }

    /// Whether a line is nothing but rules of the grammar. Their numbers are then noted.
    pub(super) fn notes_listing(&mut self, line: &str) -> bool {
        let clauses = clauses(line, self.signs);
        let mut numbers = Vec::new();
        for Clause { lead, head, tail } in &clauses {
            let find = |part| self.signs.bodies(part).find_map(|body| self.signs.find(*head, &body));
            let Some(rules) = self.signs.alternatives(tail).into_iter().map(find).collect::<Option<Vec<_>>>() else {
                return false;
            };
            let is_led = split_label(clauses[0].lead).is_some();
            let label = if is_led {
                split_label(lead)
            } else {
                split_label(tail).filter(|it| it.0.ends_with(' ') && tail.contains('('))
            };
            numbers.extend(label.zip(rules.first()).filter(|_| rules.len() == 1).map(|(label, &rule)| (label.1, rule)));
        }
        let lead = clauses.first().map(|first| split_label(first.lead).map_or(first.lead, |split| split.0));
        let is_listing =
            lead.is_some_and(|lead| run_of(lead, |c| !c.is_alphanumeric()) == lead || lead.trim_end().ends_with(':'));
        self.listed.extend(numbers.into_iter().filter(|_| is_listing));
        is_listing
    }

    pub fn cites(&mut self, cited: &[Cited]) {
        self.numbers
            .extend(cited.iter().filter_map(|it| if let Cited::Number(number) = it { Some(number) } else { None }));
    }

    /// One that is cited, and that the answer's own list lacks. Its line may have been missed.
    pub(super) fn unlisted_number(&self) -> Option<usize> {
        self.numbers.iter().copied().find(|number| !self.listed.is_empty() && !self.listed.contains_key(number))
    }

    /// The likeliest first. Many count the added rule too, or begin at 0.
    pub fn numberings(&self) -> Vec<Numbering> {
        match (!self.numbers.is_empty(), self.listed.is_empty()) {
            (false, _) => vec![Numbering::From(1)],
            (true, true) => [1, 2, 0].map(Numbering::From).to_vec(),
            (true, false) => vec![Numbering::Own, Numbering::From(1)],
        }
    }

    /// For a table. If some of its cells are given, they settle how rules are numbered.
    pub fn numberings_of_table(&self, has_given_cells: bool) -> Vec<Numbering> {
        self.numberings().into_iter().take(if has_given_cells { 1 } else { usize::MAX }).collect()
    }

    pub fn resolve(&mut self, cited: Cited, numbering: Numbering) -> RuleId {
        let added = self.signs.added_rule();
        let (number, found) = match (cited, numbering) {
            (Cited::Rule(id), _) => return id,
            (Cited::Number(number), Numbering::Own) => (number, self.listed.get(&number).copied()),
            (Cited::Number(number), Numbering::From(first)) if number.checked_add(1) == Some(first) => {
                (number, Some(added))
            }
            (Cited::Number(number), Numbering::From(first)) => {
                (number, number.checked_sub(first).filter(|&index| index < added.index()).map(RuleId::new))
            }
        };
        found.unwrap_or_else(|| self.stranger(format!("({number})")))
    }

    pub fn show(&self, id: RuleId) -> String {
        match id.index().checked_sub(self.signs.added_rule().index() + 1) {
            Some(index) => self.strangers[index].clone(),
            None => self.signs.show_rule(id, None),
        }
    }
}
