//! `cfgrade words`.

use std::path::PathBuf;

use super::input::{AlphabetFlag, prepare};
use super::{Finished, Status, terminal, up_to};
use crate::base::{OrderedSet, Random, Word};
use crate::theory::compare::{Budget, Side};
use crate::theory::grammar::Extent;
use crate::{Error, wording as say};

#[derive(clap::Args)]
pub(super) struct Words {
    /// A file with a grammar, automaton, set or `regex:`
    file: PathBuf,
    /// How many words to print at most
    #[arg(long, value_name = "N", default_value_t = 20, value_parser = up_to(1_000_000))]
    count: usize,
    /// Only words of this length
    #[arg(long, value_name = "N", value_parser = up_to(Budget::LONGEST_SLICE))]
    length: Option<usize>,
    /// Draw random words of that length instead of the first ones
    #[arg(long, requires = "length")]
    random: bool,
    /// The seed for the random words
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,
    #[command(flatten)]
    alphabet: AlphabetFlag,
}

impl Words {
    pub fn run(&self) -> Finished {
        let side = prepare(&self.file, self.alphabet.read(&self.file)?, &Budget { effort: 10.0, ..Budget::default() })?;
        let words = match self.length {
            Some(length) if self.random => self.draw(&side, length)?,
            _ => self.list(&side)?,
        };
        match self.length {
            _ if !words.is_empty() => {
                terminal::print(
                    words.iter().map(|word| side.description().alphabet().spell(word)).collect::<Vec<_>>().join("\n"),
                )?;
            }
            _ if side.extent() == Some(Extent::Empty) => terminal::note(say::empty_language()),
            Some(length) if self.count > 0 => terminal::note(say::no_words_of_length(length)),
            _ => {}
        }
        Ok(Status::Yes)
    }

    fn draw(&self, side: &Side, length: usize) -> Result<Vec<Word>, Error> {
        if side.grammar().is_some() && side.has_words(length).is_none() {
            return Err(Error::about(&self.file, say::length_too_costly(length)));
        }
        let mut random = Random::new(self.seed, 0);
        let mut words = OrderedSet::default();
        // Some slack, since a thin language repeats its words.
        for _ in 0..4 * self.count {
            if words.len() < self.count {
                words.extend(side.random_word(length, &mut random));
            }
        }
        Ok(words.into_iter().collect())
    }

    fn list(&self, side: &Side) -> Result<Vec<Word>, Error> {
        let lengths = self.length.map_or(0..=Budget::LONGEST_SLICE, |length| length..=length);
        let (words, stopped_at) = side.first_words(lengths, self.count);
        match (stopped_at, self.length) {
            (Some(_), Some(length)) => return Err(Error::about(&self.file, say::length_too_costly(length))),
            (Some(length), None) => terminal::note(say::listed_up_to(length)),
            (None, _) => {}
        }
        Ok(words)
    }
}
