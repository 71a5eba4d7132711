//! Budgets count work, never time, so that results are the same on every machine.

/// The work that a computation may still do.
///
/// Whatever allocates also charges, so a meter bounds memory too.
#[derive(Clone, Debug)]
pub(crate) struct Meter {
    left: u64,
}

/// A computation stopped because its meter ran out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct OutOfWork;

impl Meter {
    pub fn new(steps: u64) -> Self {
        Self { left: steps }
    }

    pub fn left(&self) -> u64 {
        self.left
    }

    /// Once a charge has failed, nothing is left, so every later one of a step or more fails too.
    #[inline]
    pub fn charge(&mut self, steps: usize) -> Result<(), OutOfWork> {
        let left = self.left.checked_sub(steps as u64);
        self.left = left.unwrap_or(0);
        left.map(drop).ok_or(OutOfWork)
    }
}
