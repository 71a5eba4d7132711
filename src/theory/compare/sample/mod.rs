//! Long words worth testing: random ones, and ones chosen from a grammar's structure. One that is a witness is then shrunk.

pub(super) mod contexts;
mod draw;
pub(super) mod probes;
pub(super) mod shrink;

pub(super) use draw::{Style, draw};

use super::Side;
use super::cyk::{Batch, LANES};
use crate::base::{Letter, OrderedSet, Random, Word};

/// Random words are drawn at these lengths, or just above. The lengths are fixed so that the
/// target's words can be drawn once; odd and even ones take turns.
pub(super) const LADDER: [usize; 32] = [
    2, 3, 4, 5, 7, 9, 10, 11, 12, 13, 15, 18, 21, 24, 27, 30, 33, 36, 41, 48, 55, 64, 75, 88, 105, 128, 161, 202, 257,
    320, 401, 512,
];

/// Drawing costs more than deciding, so most of a batch are near misses of these many words.
const DRAWN_PER_BATCH: usize = 96;
/// Batches of words longer than this hold fewer of them, in proportion.
const FULL_BATCH_LENGTH: usize = 128;
/// The same for the words that are drawn.
const FULL_DRAW_LENGTH: usize = 40;

/// A batch of words of the language, and near misses, at the first length of a rung that has any.
pub(super) fn batch(side: &Side, rung: usize, random: &mut Random) -> Option<Batch> {
    let next_rung = LADDER.get(rung + 1).map_or(LADDER[rung] + 16, |&length| length);
    let length = (LADDER[rung]..next_rung.max(LADDER[rung] + 2))
        .find(|&length| side.draw(length, Style::Uniform, random).is_some())?;
    let mut draw_some = |length: usize, count: usize| -> OrderedSet<Word> {
        let style = |index: usize| if index.is_multiple_of(3) { Style::Uniform } else { Style::Habitual };
        (0..count).map_while(|index| side.draw(length, style(index), random)).collect()
    };
    let size = LANES.min(LANES * FULL_BATCH_LENGTH / length);
    let drawn = DRAWN_PER_BATCH.min(DRAWN_PER_BATCH * FULL_DRAW_LENGTH / length);
    let mut words = draw_some(length, drawn);
    let neighbours = [length - 1, length + 1].map(|length| draw_some(length, drawn.div_ceil(8)));
    let seeds: Vec<Word> = words.iter().cloned().chain(neighbours.into_iter().flatten()).collect();
    if seeds.is_empty() {
        return None;
    }
    let letter_count = side.description().alphabet().len();
    for _ in 0..size + size / 4 {
        if words.len() < size {
            let seed = random.pick(&seeds);
            words.insert(near_miss(seed, length, letter_count, random));
        }
    }
    Some(Batch::new(words.into_iter().collect(), letter_count))
}

/// `word` with one letter added or dropped to reach `length`, or else changed, swapped or moved.
fn near_miss(word: &[Letter], length: usize, letter_count: usize, random: &mut Random) -> Word {
    let mut word = word.to_vec();
    let letter = Letter::new(random.below(letter_count));
    let (place, other) = (random.below(word.len()), random.below(word.len()));
    match (word.len().cmp(&length), random.below(4)) {
        (std::cmp::Ordering::Less, _) => word.insert(random.below(length), letter),
        (std::cmp::Ordering::Greater, _) => drop(word.remove(place)),
        (_, 0) => word[place] = letter,
        (_, 1) => word.swap(place, other),
        (_, 2) => word[place.min(other)..=place.max(other)].rotate_left(1),
        _ => {
            word.remove(place);
            word.insert(other, letter);
        }
    }
    word
}
