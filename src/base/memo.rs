//! Results that are worth keeping, in bounded memory.

use std::collections::HashMap;
use std::hash::Hash;
use std::sync::{Mutex, MutexGuard, PoisonError};

/// When the entries weigh this much, all are forgotten. Those in frequent use are soon back.
const CAPACITY: usize = 25_000;

/// A value must depend on its key alone, so that nothing can tell whether it was kept.
pub(crate) struct Memo<K, V>(Mutex<(HashMap<K, V>, usize)>);

impl<K, V> Default for Memo<K, V> {
    fn default() -> Self {
        Self(Mutex::default())
    }
}

impl<K: Clone + Eq + Hash, V: Clone> Memo<K, V> {
    /// `weight` is the share of [`CAPACITY`] that a new entry takes.
    ///
    /// Two threads may compute the same value. Waiting instead could deadlock, since `compute` may use rayon.
    pub fn get(&self, key: &K, weight: usize, compute: impl FnOnce() -> V) -> V {
        if let Some(known) = self.lock().0.get(key) {
            return known.clone();
        }
        let value = compute();
        let (entries, total) = &mut *self.lock();
        if *total + weight > CAPACITY {
            entries.clear();
            *total = 0;
        }
        *total += weight;
        entries.insert(key.clone(), value.clone());
        value
    }

    fn lock(&self) -> MutexGuard<'_, (HashMap<K, V>, usize)> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
