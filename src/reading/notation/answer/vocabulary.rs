//! Cuts a text into known symbols, in any of their spellings.

use crate::base::Alphabet;
use crate::reading::notation::grammar::aliases_of;
use crate::reading::notation::word;
use crate::theory::grammar::{Grammar, Symbol};

pub(crate) struct Vocabulary<T> {
    spellings: Alphabet,
    meanings: Vec<T>,
}

impl<T: Copy> Vocabulary<T> {
    pub fn new<'n>(names: impl Iterator<Item = (&'n str, T)> + Clone) -> Self {
        let others = names.clone().flat_map(|(name, meaning)| {
            let usual = [format!("\"{name}\""), format!("'{name}'"), name.replace(',', ", ")];
            aliases_of(name).into_iter().chain(usual).map(move |spelling| (spelling, meaning))
        });
        let mut vocabulary = Self { spellings: Alphabet::default(), meanings: Vec::new() };
        for (spelling, meaning) in names.map(|(name, meaning)| (name.to_owned(), meaning)).chain(others) {
            if vocabulary.spellings.intern(&spelling).index() == vocabulary.meanings.len() {
                vocabulary.meanings.push(meaning);
            }
        }
        vocabulary
    }

    /// An error holds the first symbol that is unknown.
    pub fn cut<'a>(&self, text: &'a str) -> Result<Vec<T>, &'a str> {
        Ok(word::read(text, &self.spellings)?.into_iter().map(|spelling| self.meanings[spelling.index()]).collect())
    }

    /// The longest symbol that a text begins with, and its length.
    pub fn first(&self, text: &str) -> Option<(T, usize)> {
        let fitting = self.spellings.names().zip(&self.meanings).filter(|entry| text.starts_with(entry.0));
        fitting.map(|(spelling, &meaning)| (meaning, spelling.len())).max_by_key(|entry| entry.1)
    }
}

impl Vocabulary<Symbol> {
    pub fn of(grammar: &Grammar) -> Self {
        let symbols: Vec<Symbol> =
            grammar.nonterminals().map(Symbol::from).chain(grammar.alphabet.letters().map(Symbol::from)).collect();
        Self::new(symbols.iter().map(|&symbol| (grammar.name(symbol), symbol)))
    }
}
