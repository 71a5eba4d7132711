//! A short name for some bytes, to tell later whether they have changed.

use std::fmt;

/// FNV-1a, which is the same in every version and on every machine. It does not withstand forgery.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Digest(u64);

impl Digest {
    pub fn of(bytes: impl IntoIterator<Item = u8>) -> Self {
        Self(
            bytes
                .into_iter()
                .fold(0xcbf2_9ce4_8422_2325, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3)),
        )
    }

    pub fn bits(self) -> u64 {
        self.0
    }

    pub fn of_all(digests: impl IntoIterator<Item = Self>) -> Self {
        Self::of(digests.into_iter().flat_map(|digest| digest.0.to_le_bytes()))
    }
}

/// The first letter keeps spreadsheets from taking it for a number.
impl fmt::Display for Digest {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "h{:016x}", self.0)
    }
}
