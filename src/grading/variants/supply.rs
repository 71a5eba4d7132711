//! The letters and names that the variants of one file can have.

use super::material::Material;
use super::options::subsets;
use super::renaming::{LETTERS, Renaming};
use crate::base::Random;
use crate::grading::Grader;

/// The other capitals stand for languages, grammars, tables or states, or in the examples of an answer's form.
const NAMES: &str = "ABCDFHJKTXYZ";

/// For letters and for names: those to replace, and those that may take their place.
pub(super) struct Supply([(String, String); 2]);

impl Supply {
    pub fn new(material: &Material, graders: &[&Grader]) -> Self {
        let reserved: String = graders.iter().map(|grader| grader.exercise.kind().definition().reserved).collect();
        // With an old letter among the new ones, no one could tell which of them a text means.
        let taken = reserved + &material.taken + &material.letters;
        let free = |all: &str| all.chars().filter(|&c| !taken.contains(c)).collect();
        let mut supply = Self([(material.letters.clone(), free(LETTERS)), (material.names.clone(), free(NAMES))]);
        supply.0.iter_mut().filter(|(old, new)| old.len() > new.len()).for_each(|(old, _)| old.clear());
        if !material.can_take(&supply.draw(&mut Random::new(0, 0), &mut Random::new(0, 0))) {
            supply.0[0].0.clear();
        }
        supply
    }

    pub fn count(&self) -> usize {
        let [(letters, free_letters), (names, free_names)] = &self.0;
        let orders: usize = (0..names.len()).map(|taken| free_names.len() - taken).fold(1, usize::saturating_mul);
        subsets(free_letters.len(), letters.len()).saturating_mul(orders)
    }

    /// Letters keep their order, so a variant is known by the set of its letters.
    pub fn draw(&self, for_letters: &mut Random, for_names: &mut Random) -> Renaming {
        // All are shuffled, so that one more that is taken changes only the variants that had it.
        let pick = |all: &str, (old, free): &(String, String), random: &mut Random| {
            let mut new = Vec::from_iter(all.chars());
            random.shuffle(&mut new);
            Vec::from_iter(new.into_iter().filter(|&c| free.contains(c)).take(old.len()))
        };
        let (mut letters, names) = (pick(LETTERS, &self.0[0], for_letters), pick(NAMES, &self.0[1], for_names));
        letters.sort_unstable();
        let pairs = |old: &str, new: Vec<char>| old.chars().zip(new).map(<[char; 2]>::from).collect();
        Renaming { letters: pairs(&self.0[0].0, letters), names: pairs(&self.0[1].0, names) }
    }
}
