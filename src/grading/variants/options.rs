//! The options of a `choice`, in another order.

use toml::Spanned;

use crate::base::Random;
use crate::grading::exercise::{Edits, Place};
use crate::grading::kinds::choice;

pub(super) struct Choice {
    options: Vec<Place>,
    /// Each with the position of its option.
    right: Vec<(Place, usize)>,
}

impl Choice {
    /// Options stay in place if one refers to others, or if chance would too often put the right ones in the same places.
    pub fn of(strings: &[(String, Spanned<String>)]) -> Option<Self> {
        const REFERENCES: [&str; 12] = [
            "above", "below", "both", "neither", "none", "these", "oben", "obigen", "beide", "beides", "keine",
            "keines",
        ];
        const FEWEST_PATTERNS: usize = 3;
        let under = |wanted: &'static str| strings.iter().filter(move |it| it.0 == wanted).map(|it| &it.1);
        let options = Vec::from_iter(under("options"));
        let refers = |text: &&Spanned<String>| {
            let text = text.get_ref().to_lowercase();
            let cites = |index: usize| text.contains(&format!("({})", choice::letter(index)));
            text.chars().count() < 2
                || (0..options.len()).any(cites)
                || text.split(|c: char| !c.is_alphabetic()).any(|word| REFERENCES.contains(&word))
        };
        let texts = Vec::from_iter(options.iter().map(|it| it.get_ref().clone()));
        let right = under("right").filter_map(|name| Some((Place::of(name), choice::named(&texts, name.get_ref())?)));
        let choice = Self { options: options.iter().map(|it| Place::of(it)).collect(), right: right.collect() };
        (choice.pattern_count() >= FEWEST_PATTERNS && !options.iter().any(refers)).then_some(choice)
    }

    pub fn pattern_count(&self) -> usize {
        subsets(self.options.len(), self.right.len())
    }

    pub fn order(&self, random: &mut Random) -> Vec<usize> {
        let mut order = Vec::from_iter(0..self.options.len());
        random.shuffle(&mut order);
        order
    }

    /// `edits` has the text of each option.
    pub fn rearrange(&self, order: &[usize], edits: &mut Edits) {
        let texts = Vec::from_iter(order.iter().map(|&old| edits.texts[&self.options[old]].clone()));
        edits.texts.extend(self.options.iter().copied().zip(texts));
        let letter = |old: usize| Some(choice::letter(order.iter().position(|&it| it == old)?).to_string());
        edits.texts.extend(self.right.iter().filter_map(|&(place, old)| Some((place, letter(old)?))));
    }
}

/// How many ways there are to take some out of all.
pub(super) fn subsets(all: usize, some: usize) -> usize {
    (0..some).fold(1, |count, taken| count * all.saturating_sub(taken) / (taken + 1))
}
