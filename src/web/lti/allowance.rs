//! Limits how often something is done.

use std::time::Instant;

/// It fills at a steady rate, up to its capacity.
pub(super) struct Allowance {
    capacity: f64,
    per_second: f64,
    left: f64,
    since: Instant,
}

impl Allowance {
    pub fn new(capacity: f64, per_second: f64) -> Self {
        Self { capacity, per_second, left: capacity, since: Instant::now() }
    }

    fn available(&self) -> f64 {
        (self.left + self.since.elapsed().as_secs_f64() * self.per_second).min(self.capacity)
    }

    pub fn is_full(&self) -> bool {
        self.available() >= self.capacity
    }

    /// Whether there was enough.
    pub fn spend(&mut self, cost: f64) -> bool {
        (self.left, self.since) = (self.available(), Instant::now());
        let is_enough = self.left >= cost;
        self.left -= if is_enough { cost } else { 0.0 };
        is_enough
    }
}
