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
        const FEWEST_PATTERNS: usize = 3;
        let under = |wanted: &'static str| strings.iter().filter(move |it| it.0 == wanted).map(|it| &it.1);
        let options = Vec::from_iter(under("options"));
        let is_tied = options.iter().any(|it| it.get_ref().chars().count() < 2 || leans_on_others(it.get_ref()))
            || options.iter().copied().chain(under("statement")).any(|it| names_a_place(it.get_ref(), options.len()));
        let texts = Vec::from_iter(options.iter().map(|it| it.get_ref().clone()));
        let right = under("right").filter_map(|name| Some((Place::of(name), choice::named(&texts, name.get_ref())?)));
        let choice = Self { options: options.iter().map(|it| Place::of(it)).collect(), right: right.collect() };
        (choice.pattern_count() >= FEWEST_PATTERNS && !is_tied).then_some(choice)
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

fn has_any(words: &str, text: &str) -> bool {
    text.to_lowercase().split(|c: char| !c.is_alphabetic()).any(|word| words.split_whitespace().any(|it| it == word))
}

fn leans_on_others(option: &str) -> bool {
    const ANYWHERE: &str = "above below both neither none these same also too likewise similarly converse conversely either \
        otherwise however oben obigen beide beides keines dasselbe gleiche gleiches ebenso ebenfalls auch umkehrung umgekehrt dagegen";
    const AT_FIRST: &str =
        "this that it they such so then but and or dies das diese dieser dieses es sie er dann aber und oder keine";
    has_any(ANYWHERE, option) || has_any(AT_FIRST, option.split_whitespace().next().unwrap_or(""))
}

fn names_a_place(text: &str, count: usize) -> bool {
    const PLACES: &str = "first second third last former latter previous preceding next erste ersten zweite zweiten dritte \
        dritten letzte letzten vorige vorigen vorherige nächste";
    let cites = |letter: char| {
        [format!("({letter})"), format!(" {letter})"), format!("option {letter}")]
            .iter()
            .any(|it| text.to_lowercase().contains(it))
    };
    has_any(PLACES, text) || (0..count).map(choice::letter).any(cites)
}

/// How many ways there are to take some out of all.
pub(super) fn subsets(all: usize, some: usize) -> usize {
    (0..some).fold(1, |count, taken| count * all.saturating_sub(taken) / (taken + 1))
}

#[test]
fn options_that_depend_on_their_order_are_told() {
    assert!(
        ["The same holds for stars.", "Dasselbe gilt hier.", "It is regular.", "None of these"]
            .into_iter()
            .all(leans_on_others)
    );
    assert!(!leans_on_others("Every language that is finite is regular."));
    assert!(names_a_place("For (b), think of pumping.", 3) && !names_a_place("Which are true?", 3));
}
