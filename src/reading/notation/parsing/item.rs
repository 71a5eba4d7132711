//! One LR item: a rule with a dot.

use super::rules::{Head, clauses};
use super::signs::Signs;
use crate::base::Slice;
use crate::reading::notation::scan::first_char;
use crate::reading::notation::spelling::empty_word_at;
use crate::theory::grammar::Symbol;
use crate::theory::grammar::parsing::Item;

pub(super) const DOTS: &str = ".·•●∙⋅◦○∘▪♦*";
/// Rules with longer bodies make no exercise.
const MOST_TOKENS: usize = 64;

impl Signs {
    fn is_dot(&self, sign: &str) -> bool {
        !sign.is_empty() && DOTS.contains(sign) && !self.is_letter(sign)
    }

    pub(super) fn has_item(&self, line: &str) -> bool {
        clauses(line, self)
            .iter()
            .any(|clause| self.item_at(clause.head, clause.tail).is_some_and(|found| found.0.dot == 0))
    }

    /// The symbols and dots that a text begins with, each with where it ends. `None` is a dot.
    pub(super) fn dotted(&self, text: &str) -> Vec<(Option<Symbol>, usize)> {
        let (mut tokens, mut rest) = (Vec::<(Option<Symbol>, usize)>::new(), text);
        while tokens.len() < MOST_TOKENS {
            rest = rest.trim_start();
            let known = self.first(rest);
            let empty = empty_word_at(rest).filter(|empty| known.is_none_or(|found| found.1 < empty.len()));
            let (token, length) = match (empty, known) {
                (Some(empty), _) => (None, empty.len()),
                (None, Some((symbol, length))) => (symbol.map(Some), length),
                _ if self.is_dot(first_char(rest)) => (Some(None), first_char(rest).len()),
                _ => break,
            };
            rest = rest.part(length..);
            match (token, tokens.last_mut()) {
                (Some(token), _) => tokens.push((token, text.len() - rest.len())),
                (None, Some(last)) if empty.is_some() => last.1 = text.len() - rest.len(),
                (None, _) => {}
            }
        }
        tokens
    }

    /// The longest item that a text begins with, and the rest.
    pub(super) fn item_at<'t>(&self, head: Head, text: &'t str) -> Option<(Item, &'t str)> {
        let tokens = self.dotted(text);
        let dot = tokens.iter().position(|token| token.0.is_none())?;
        let end =
            tokens.iter().skip(dot + 1).position(|token| token.0.is_none()).map_or(tokens.len(), |it| dot + 1 + it);
        (dot + 1..=end).rev().find_map(|length| {
            let body: Vec<Symbol> = tokens[..length].iter().filter_map(|token| token.0).collect();
            Some((Item { rule: self.find(head, &body)?, dot }, text.part(tokens[length - 1].1..)))
        })
    }

    /// The items of the grammar that a sentence names, as far as they can be read.
    pub fn mentioned_items(&self, text: &str) -> Vec<Option<Item>> {
        clauses(text, self).iter().map(|clause| Some(self.item_at(clause.head, clause.tail)?.0)).collect()
    }

    pub(super) fn symbol(&self, text: &str) -> Option<Symbol> {
        self.first(text.trim()).filter(|found| found.1 == text.trim().len())?.0
    }
}
