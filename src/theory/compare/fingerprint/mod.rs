//! Fingerprints: every word of a length, as one number.
//!
//! Each letter gets a random weight at each position, and a grammar's fingerprint at a length is the weight of
//! all its trees. Equal fingerprints mean the same words, but for a chance that the manual derives
//! in `docs/contributors/comparison.md`.
//! Unequal ones mean that some word has different numbers of trees, which need not make it a witness.

mod field;
mod table;

use self::field::Field;
use self::table::Table;
use crate::base::{Letter, Meter, OutOfWork, Random, Word};
use crate::theory::grammar::{Cnf, Grammar, Rule, Symbol};

pub(super) struct Fingerprints<'a> {
    field: Field,
    tables: [Table<'a>; 2],
    letter_count: usize,
    /// By position, then by letter.
    weights: Vec<Vec<u64>>,
    random: Random,
}

impl<'a> Fingerprints<'a> {
    pub fn new(grammars: &'a [Cnf; 2], letter_count: usize, mut random: Random) -> Self {
        let field = Field::draw(&mut random);
        let tables = grammars.each_ref().map(|cnf| Table::new(cnf, field));
        Self { field, tables, letter_count, weights: Vec::new(), random }
    }

    /// Whether the grammars agree at the next length, starting at 1.
    pub fn advance(&mut self, meter: &mut Meter) -> Result<bool, OutOfWork> {
        self.weights.push((0..self.letter_count).map(|_| self.field.element(&mut self.random)).collect());
        self.agree_from(self.weights.len() - 1, meter)
    }

    /// Once the grammars disagree: the first word of that length whose numbers of trees differ. At one
    /// position after the other, letters are taken away by halves for as long as they still disagree.
    pub fn culprit(mut self, meter: &mut Meter) -> Result<Word, OutOfWork> {
        let mut word = Word::new();
        for position in 0..self.weights.len() {
            let (all, mut letters) = (self.weights[position].clone(), 0..self.letter_count);
            let only = |letters: std::ops::Range<usize>| {
                all.iter()
                    .enumerate()
                    .map(|(letter, &weight)| if letters.contains(&letter) { weight } else { 0 })
                    .collect()
            };
            while letters.len() > 1 {
                let middle = letters.start.midpoint(letters.end);
                self.weights[position] = only(letters.start..middle);
                letters = if self.agree_from(position.saturating_sub(1), meter)? {
                    middle..letters.end
                } else {
                    letters.start..middle
                };
            }
            word.push(Letter::new(letters.start));
            self.weights[position] = only(letters);
        }
        Ok(word)
    }

    /// Computes the tables anew from a position on.
    fn agree_from(&mut self, position: usize, meter: &mut Meter) -> Result<bool, OutOfWork> {
        let [first, second] = self.tables.each_mut().map(|table| {
            table.truncate(position);
            self.weights[position..].iter().try_fold(0, |_, weights| table.advance(weights, meter))
        });
        Ok(first? == second?)
    }
}

/// The normal form that fingerprints are taken of. It lacks the commonest ambiguity, that of `S -> S S` and
/// `E -> E + E`: any chain of such rules is a list of what the other rules derive, so `A -> A γ A | β`
/// becomes `A -> B γ A | B` and `B -> β`.
pub(super) fn normal_form(grammar: &Grammar, meter: &mut Meter) -> Result<Cnf, OutOfWork> {
    let chains = |rule: &Rule| matches!(rule.body[..], [first, .., last] if first == last && last == rule.head.into());
    let mut result = grammar.without_rules();
    let mut items = vec![None; grammar.nonterminal_count()];
    for rule in grammar.rules().filter(|rule| chains(rule)) {
        let item = *items[rule.head.index()].get_or_insert_with(|| result.fresh_helper());
        result.add(rule.head, vec![item.into()]);
        result.add(rule.head, [&[Symbol::from(item)], &rule.body[1..]].concat());
    }
    for rule in grammar.rules().filter(|rule| !chains(rule)) {
        result.add(items[rule.head.index()].unwrap_or(rule.head), rule.body.clone());
    }
    Cnf::new(&result, meter)
}
