//! Other letters, and other names for nonterminals.

use super::symbols::{is_string_of, runs, stem};
use crate::base::{Alphabet, Slice};

/// Without vowels, no word of a student's sentence is one of the language. The rest are ε, exponents, or look like digits.
pub(super) const LETTERS: &str = "bcdfghprstvxz";

/// Pairs of an old and a new character.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Renaming {
    pub letters: Vec<[char; 2]>,
    pub names: Vec<[char; 2]>,
}

fn replaced(pairs: &[[char; 2]], c: char) -> char {
    pairs.iter().find(|pair| pair[0] == c).map_or(c, |pair| pair[1])
}

/// What the symbols in an answer say of the task that it was written for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Trace {
    /// It has all letters of the variant, or all names.
    Own,
    /// It has not, and has letters of other variants.
    Foreign,
    Neither,
}

impl Renaming {
    pub fn is_empty(&self) -> bool {
        self.letters.is_empty() && self.names.is_empty()
    }

    pub fn of_letters_only(&self) -> Self {
        Self { letters: self.letters.clone(), names: Vec::new() }
    }

    pub fn letter(&self, name: &str) -> String {
        name.parse().map_or(name.to_owned(), |c| replaced(&self.letters, c).into())
    }

    pub fn alphabet(&self, alphabet: &Alphabet) -> Alphabet {
        alphabet.names().map(|name| self.letter(name)).collect()
    }

    /// `E'` goes with `E`.
    pub fn name(&self, name: &str) -> String {
        stem(name).map_or(name.to_owned(), |old| format!("{}{}", replaced(&self.names, old), name.part(1..)))
    }

    /// It leaves words alone, and digits in names such as `q0` and in exponents.
    pub fn formula(&self, text: &str) -> String {
        let old = String::from_iter(self.letters.iter().map(|pair| pair[0]));
        let mut strings = runs(text).into_iter().filter(|run| is_string_of(text.part(run.clone()), &old)).peekable();
        let character = |(at, c): (usize, char)| {
            while strings.next_if(|run| run.end <= at).is_some() {}
            let is_digit = c.is_ascii_digit() && !text.part(..at).ends_with(['^', '_', 'q']);
            match is_digit || strings.peek().is_some_and(|run| run.contains(&at)) {
                true if c.is_ascii_uppercase() => replaced(&self.names, c),
                true => replaced(&self.letters, c),
                false => c,
            }
        };
        text.char_indices().map(character).collect()
    }

    pub fn trace_in(&self, answer: &str) -> Trace {
        let side = |pairs: &[[char; 2]], side: usize| String::from_iter(pairs.iter().map(|pair| pair[side]));
        let (letters, any) = (side(&self.letters, 1), side(&self.letters, 0) + LETTERS);
        let symbols = |letters: &str| {
            String::from_iter(
                runs(answer).into_iter().map(|run| answer.part(run)).filter(|run| is_string_of(run, letters)),
            )
        };
        let own = symbols(&letters);
        let has_all = |wanted: &str| !wanted.is_empty() && wanted.chars().all(|c| own.contains(c));
        let is_foreign = |c: char| any.contains(c) && !letters.contains(c);
        let has_old_digits = self.letters.iter().any(|pair| pair[0].is_ascii_digit() && answer.contains(pair[0]));
        match has_all(&letters) || has_all(&side(&self.names, 1)) {
            true => Trace::Own,
            false if !letters.is_empty() && (symbols(&any).contains(is_foreign) || has_old_digits) => Trace::Foreign,
            false => Trace::Neither,
        }
    }
}
