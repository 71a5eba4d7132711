//! Seeded randomness that is the same on every machine.

use chacha20::ChaCha8Rng;
use chacha20::rand_core::{Rng, SeedableRng};

/// Uses only the raw ChaCha stream: no crate promises that its distributions stay the same.
pub(crate) struct Random(ChaCha8Rng);

impl Random {
    /// Each task takes a stream of its own, so that scheduling cannot change what is drawn.
    pub fn new(seed: u64, stream: u64) -> Self {
        let mut generator = ChaCha8Rng::seed_from_u64(seed);
        generator.set_stream(stream);
        Self(generator)
    }

    pub fn bits(&mut self) -> u64 {
        self.0.next_u64()
    }

    /// A number in `0..bound`, for bounds far below 2^32.
    pub fn below(&mut self, bound: usize) -> usize {
        ((u64::from(self.0.next_u32()) * bound as u64) >> 32) as usize
    }

    /// A number in `[0, 1)`.
    pub fn fraction(&mut self) -> f64 {
        f64::from(self.0.next_u32()) / 4_294_967_296.0
    }

    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        (1..items.len()).rev().for_each(|last| items.swap(last, self.below(last + 1)));
    }

    pub fn pick<'a, T>(&mut self, items: &'a [T]) -> &'a T {
        &items[self.below(items.len())]
    }
}

#[cfg(test)]
mod tests {
    /// Stored results and random exercises depend on this stream, so an update of a crate must not change it.
    #[test]
    fn the_stream_is_pinned() {
        let mut random = super::Random::new(1, 2);
        assert_eq!((random.bits(), random.below(1000)), (16_166_618_085_559_792_950, 919));
    }
}
