//! An answer's own language in set-builder notation.
//!
//! Descriptions are guessed from the answer alone, so they tell nothing of a secret target. A guess counts once it has
//! been read back and compared with the answer, like any target.

mod blocks;
mod learning;
mod numbers;
mod words;

use std::collections::BTreeSet;
use std::sync::Arc;

use self::learning::Atom;
use crate::base::{Alphabet, Letter, Memo, Meter};
use crate::reading::notation::expression::print;
use crate::reading::notation::{Expect, Passage};
use crate::theory::compare::{Budget, Relation, Side, Target};
use crate::theory::grammar::{Extent, transform};
use crate::theory::language::{Canonical, Description, Structure};

/// In characters. A longer description explains nothing.
const LONGEST: usize = 110;
const MOST_LISTED: usize = 6;
const MOST_COMPARISONS: usize = 2;
/// Without a proof, every word up to this length has to agree.
const FULLY_COMPARED: usize = 20;
const STEPS: u64 = 60_000;

/// Finds the descriptions for one exercise. Answers that differ only in names and order share one search.
#[derive(Default)]
pub(super) struct Describer {
    of_answers: Memo<Structure, Option<String>>,
    /// By the letters that an answer uses.
    of_words: Memo<Vec<Letter>, Arc<Vec<Atom>>>,
}

impl Describer {
    /// The answer's alphabet extends the exercise's.
    pub fn find(&self, answer: &Description, alphabet: &Alphabet) -> Option<String> {
        let canonical = Canonical::of(answer)?;
        self.of_answers
            .get(&canonical.structure, canonical.structure.size(), || self.search(&canonical.description, alphabet))
    }

    fn search(&self, answer: &Description, alphabet: &Alphabet) -> Option<String> {
        let side = Side::new(answer.clone(), &Budget::default()).ok()?;
        let grammar = transform::reduce(side.grammar()?);
        let letters: BTreeSet<Letter> =
            grammar.rules().flat_map(|rule| &rule.body).filter_map(|it| it.letter()).collect();
        letters.iter().all(|letter| letter.index() < alphabet.len()).then_some(())?;
        let writer = Writer(alphabet);
        let confirmed = |mut guesses: Vec<String>| {
            guesses.retain(|guess| guess.chars().count() <= LONGEST);
            guesses.dedup();
            guesses.into_iter().take(MOST_COMPARISONS).find(|guess| describes(guess, &side, alphabet))
        };
        if side.extent()? != Extent::Infinite {
            let (words, end) = side.first_words(0..=LONGEST / 2, MOST_LISTED + 1);
            let list = Vec::from_iter(words.iter().map(|word| writer.word(word))).join(", ");
            let is_all = words.len() <= MOST_LISTED && end.is_none();
            return confirmed(Vec::from_iter(
                is_all.then(|| if words.is_empty() { "∅".to_owned() } else { format!("{{ {list} }}") }),
            ));
        }
        let meter = &mut Meter::new(STEPS);
        confirmed(blocks::guesses(&grammar, writer, meter)).or_else(|| {
            let letters = Vec::from_iter(letters);
            let atoms = self.of_words.get(&letters, 1_000, || Arc::new(words::atoms(&letters, writer)));
            confirmed(words::guesses(&grammar, &letters, &atoms, writer, &mut Meter::new(STEPS)))
        })
    }
}

fn describes(text: &str, answer: &Side, alphabet: &Alphabet) -> bool {
    let is_confirmed = || {
        let set = Passage::of_text(text, Some(alphabet))
            .set(Expect { alphabet: Some(alphabet), ..Expect::default() })
            .ok()?;
        let target = Target::new(Description::Set(set.value), Budget::default()).ok()?;
        let evidence = target.compare_as_written(answer.description());
        Some(
            evidence.relation() == Relation::Equal
                || evidence.relation().passes() && evidence.exhaustive_to >= FULLY_COMPARED,
        )
    };
    is_confirmed() == Some(true)
}

/// Spells letters and variables so that they are read back as meant.
#[derive(Clone, Copy)]
struct Writer<'a>(&'a Alphabet);

impl Writer<'_> {
    fn word(self, word: &[Letter]) -> String {
        let letters = Vec::from_iter(word.iter().map(|&letter| print::letter(self.0, letter)));
        if word.is_empty() { "ε".to_owned() } else { letters.join(if self.0.has_words() { " " } else { "" }) }
    }

    /// Any one of these letters.
    fn class(self, letters: &[Letter]) -> String {
        match letters {
            [_] => self.word(letters),
            _ if letters.len() == self.0.len() => "Σ".to_owned(),
            _ => format!("{{{}}}", Vec::from_iter(letters.iter().map(|&letter| self.word(&[letter]))).join(",")),
        }
    }

    fn star(self) -> &'static str {
        if self.0.contains("*") { "^*" } else { "*" }
    }

    /// Those of some names that are no letters.
    fn names(self, usual: &'static str) -> Vec<String> {
        usual.chars().map(String::from).filter(|name| self.0.names().all(|letter| !letter.starts_with(name))).collect()
    }
}
