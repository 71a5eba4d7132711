//! Letters that tell which item of a pattern they belong to. With those, a finite automaton can check any one part.

use super::case::{Case, Item};
use super::linear::Quantity;
use crate::base::{Alphabet, Letter};
use crate::theory::grammar::{Grammar, Nonterminal, Symbol};

pub(super) struct Tag {
    pub item: usize,
    pub meaning: Meaning,
    /// What it adds one to.
    pub counts: Option<Quantity>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Meaning {
    Letter(Letter),
    Piece(usize),
}

/// In a tagged grammar, each letter is a position among these.
pub(super) struct Tags(pub Vec<Tag>);

impl Tags {
    pub fn new(case: &Case) -> Self {
        let mut tags = Vec::new();
        for (item, own) in case.items.iter().enumerate() {
            let tag = |letter: Letter, counts| Tag { item, meaning: Meaning::Letter(letter), counts };
            match *own {
                Item::Letter(letter) => tags.push(tag(letter, None)),
                Item::Piece(piece) => tags.push(Tag { item, meaning: Meaning::Piece(piece), counts: None }),
                Item::Power(_) if case.is_zero(Quantity::Repeats(item)) => {}
                Item::Power(ref base) => {
                    let counts = |offset: usize| (offset == 0).then_some(Quantity::Repeats(item));
                    tags.extend(base.iter().enumerate().map(|(offset, &letter)| tag(letter, counts(offset))));
                }
                Item::Variable { name, .. } => {
                    let counts = |letter| (case.places(name)[0].0 == item).then_some(Quantity::Letters(name, letter));
                    tags.extend(case.domain(name).into_iter().map(|letter| tag(letter, counts(letter))));
                }
            }
        }
        Self(tags)
    }

    /// Those of a word or a power in their order, and those of a variable in the order of its domain.
    pub fn of(&self, item: usize) -> Vec<Letter> {
        (0..self.0.len()).filter(|&tag| self.0[tag].item == item).map(Letter::new).collect()
    }

    pub fn empty_grammar(&self) -> Grammar {
        Grammar::new((0..self.0.len()).map(|tag| tag.to_string()).collect(), "S")
    }

    /// For a case of one variable. Words with letters that it may not have are dropped.
    pub fn put_on(&self, grammar: &Grammar) -> Grammar {
        let mut tagged = self.empty_grammar();
        let tag = |letter| self.0.iter().position(|tag| tag.meaning == Meaning::Letter(letter)).map(Letter::new);
        tagged.start = copy(grammar, &mut tagged, |letter| tag(letter).map(Symbol::from));
        tagged
    }

    pub fn take_off(&self, tagged: &Grammar, pieces: &[Grammar], alphabet: &Alphabet) -> Grammar {
        let mut plain = Grammar::new(alphabet.clone(), "S");
        let starts = Vec::from_iter(pieces.iter().map(|piece| copy(piece, &mut plain, |letter| Some(letter.into()))));
        plain.start = copy(tagged, &mut plain, |tag| match self.0[tag.index()].meaning {
            Meaning::Letter(letter) => Some(letter.into()),
            Meaning::Piece(piece) => Some(starts[piece].into()),
        });
        plain
    }
}

/// Adds the rules whose letters all have a meaning, under new names. Returns the start symbol's.
fn copy(from: &Grammar, to: &mut Grammar, meaning: impl Fn(Letter) -> Option<Symbol>) -> Nonterminal {
    let renamed = Vec::from_iter(from.nonterminals().map(|_| to.fresh_helper()));
    let symbol = |symbol: &Symbol| match *symbol {
        Symbol::Letter(letter) => meaning(letter),
        Symbol::Nonterminal(old) => Some(renamed[old.index()].into()),
    };
    for rule in from.rules() {
        if let Some(body) = rule.body.iter().map(symbol).collect() {
            to.add(renamed[rule.head.index()], body);
        }
    }
    renamed[from.start.index()]
}
