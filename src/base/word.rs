//! Letters, alphabets and words.

use super::{OrderedSet, id};

id! {
    /// A terminal symbol: its position in an alphabet.
    Letter
}

pub(crate) type Word = Vec<Letter>;

/// The names of letters. Alphabets only grow, so a letter stays valid in every extension.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Alphabet {
    names: OrderedSet<String>,
}

/// Longer words are shown with exponents, as `a^40 b^40`.
const LONGEST_SPELLED_OUT: usize = 60;
const SHORTEST_FOLDED_RUN: usize = 6;

impl Alphabet {
    pub fn intern(&mut self, name: &str) -> Letter {
        self.letter(name).unwrap_or_else(|| Letter::new(self.names.insert_full(name.to_owned()).0))
    }

    pub fn letter(&self, name: &str) -> Option<Letter> {
        self.names.get_index_of(name).map(Letter::new)
    }

    pub fn contains(&self, name: &str) -> bool {
        self.names.contains(name)
    }

    pub fn name(&self, letter: Letter) -> &str {
        &self.names[letter.index()]
    }

    pub fn len(&self) -> usize {
        self.names.len()
    }

    pub fn letters(&self) -> impl Iterator<Item = Letter> + Clone + use<> {
        (0..self.len()).map(Letter::new)
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.names.iter().map(String::as_str)
    }

    /// Whether some letter has several characters, so that words need blanks.
    pub fn has_words(&self) -> bool {
        self.names().any(|name| name.chars().nth(1).is_some())
    }

    /// Adds the letters of `other`, and returns what each of them is called here.
    pub fn absorb(&mut self, other: &Alphabet) -> Vec<Letter> {
        other.names().map(|name| self.intern(name)).collect()
    }

    pub fn names_of(&self, word: &[Letter]) -> Vec<String> {
        word.iter().map(|&letter| self.name(letter).to_owned()).collect()
    }

    /// A word in full, as one would type it.
    pub fn spell(&self, word: &[Letter]) -> String {
        if word.is_empty() {
            return "ε".to_owned();
        }
        self.names_of(word).join(if self.has_words() { " " } else { "" })
    }

    /// A word for a message: long runs in a long word become exponents.
    pub fn show(&self, word: &[Letter]) -> String {
        if word.len() <= LONGEST_SPELLED_OUT {
            return self.spell(word);
        }
        let mut parts = Vec::new();
        let mut plain = Vec::new();
        for run in word.chunk_by(|a, b| a == b) {
            if run.len() < SHORTEST_FOLDED_RUN {
                plain.extend_from_slice(run);
                continue;
            }
            if !plain.is_empty() {
                parts.push(self.spell(&std::mem::take(&mut plain)));
            }
            parts.push(format!("{}^{}", self.name(run[0]), run.len()));
        }
        if !plain.is_empty() {
            parts.push(self.spell(&plain));
        }
        parts.join(" ")
    }
}

impl<S: AsRef<str>> FromIterator<S> for Alphabet {
    fn from_iter<I: IntoIterator<Item = S>>(names: I) -> Self {
        Self { names: names.into_iter().map(|name| name.as_ref().to_owned()).collect() }
    }
}
