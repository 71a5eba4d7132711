//! Values that no one can guess.

use std::fmt;

use rsa::sha2::{Digest, Sha256};

use crate::wording::{self as say, Message};

#[derive(Clone)]
pub(super) struct Token(String);

/// Tokens are kept and compared in this form, so neither a copy of the database nor the time of a comparison gives one away.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Fingerprint(pub [u8; 32]);

impl Token {
    pub fn new() -> Result<Self, Message> {
        let mut bytes = [0; 24];
        getrandom::fill(&mut bytes).map_err(|_| say::internal_error())?;
        Ok(Self(bytes.iter().map(|byte| format!("{byte:02x}")).collect()))
    }

    pub fn fingerprint(&self) -> Fingerprint {
        Fingerprint::of(&self.0)
    }
}

impl Fingerprint {
    pub fn of(presented: &str) -> Self {
        Self(Sha256::digest(presented).into())
    }
}

impl fmt::Display for Token {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0)
    }
}
