//! What every wing shares: ids and names, words, work meters, seeded randomness, digests, a cache, and safe cuts of text.

mod digest;
pub(crate) mod graph;
mod memo;
mod random;
mod slice;
mod word;
mod work;

pub(crate) use digest::Digest;
pub(crate) use memo::Memo;
pub(crate) use random::Random;
pub(crate) use slice::Slice;
pub(crate) use word::{Alphabet, Letter, Word};
pub(crate) use work::{Meter, OutOfWork};

/// A set that keeps insertion order, so that no hash order can reach the output.
pub(crate) type OrderedSet<T> = indexmap::IndexSet<T, rustc_hash::FxBuildHasher>;
/// A map that keeps insertion order.
pub(crate) type OrderedMap<K, V> = indexmap::IndexMap<K, V, rustc_hash::FxBuildHasher>;

/// Declares a dense index type, so that tables are plain vectors.
macro_rules! id {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub(crate) struct $name(u32);

        impl $name {
            pub(crate) const fn new(index: usize) -> Self {
                Self(index as u32)
            }

            pub(crate) const fn index(self) -> usize {
                self.0 as usize
            }
        }
    };
}
pub(crate) use id;

/// The first of `base`, `base'`, `base_2`, `base_3`, … that is not taken.
pub(crate) fn fresh_name(base: &str, taken: impl Fn(&str) -> bool) -> String {
    [base.to_owned(), format!("{base}'")]
        .into_iter()
        .chain((2..).map(|number| format!("{base}_{number}")))
        .find(|name| !taken(name))
        .expect("the candidates never end")
}

/// The candidate that `typed` is most likely a slip for.
pub(crate) fn closest<'a>(typed: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    const LONGEST_NAME: usize = 64;
    if typed.len() > LONGEST_NAME {
        return None;
    }
    let typed = typed.to_lowercase();
    candidates
        .into_iter()
        .filter(|candidate| candidate.len() <= LONGEST_NAME)
        .map(|candidate| (strsim::osa_distance(&typed, &candidate.to_lowercase()), candidate))
        .filter(|(distance, _)| *distance <= typed.chars().count() / 3)
        .min_by_key(|(distance, _)| *distance)
        .map(|(_, candidate)| candidate)
}
