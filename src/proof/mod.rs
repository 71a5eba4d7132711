//! Proofs that one grammar's language lies within another's.
//!
//! [`search`] guesses certificates, and may be as wild as it likes. Only [`check`] can make a [`Proof`], and it
//! trusts nothing in a certificate. No sample or fingerprint takes part in a proof.

mod argument;
mod check;
mod search;
#[cfg(test)]
mod tests;
#[cfg(any(test, feature = "bench"))]
pub(crate) mod trial;

pub(crate) use check::{Inclusion, Proof};

use self::check::Certificate;
use crate::base::Meter;

/// In the order in which they are tried.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Method {
    Renaming,
    Regular,
    Bounded,
    Induction,
    Transitivity,
}

impl Method {
    pub const DIRECT: [Self; 4] = [Self::Renaming, Self::Regular, Self::Bounded, Self::Induction];

    pub fn name(self) -> &'static str {
        match self {
            Self::Renaming => "renaming",
            Self::Regular => "regular",
            Self::Bounded => "bounded",
            Self::Induction => "induction",
            Self::Transitivity => "transitivity",
        }
    }
}

/// Each attempt gets a copy of `allowance`, so that one that fails cannot starve the next.
pub(crate) fn prove(inclusion: Inclusion, methods: &[Method], allowance: &Meter) -> Option<Proof> {
    let verify = |certificate: Certificate| inclusion.verify(certificate, &mut allowance.clone());
    methods.iter().find_map(|method| match method {
        Method::Renaming => verify(Certificate::Renaming),
        Method::Regular => verify(Certificate::Regular),
        Method::Bounded => verify(Certificate::Bounded(search::blocks(inclusion.part, &mut allowance.clone()).ok()??)),
        Method::Induction => verify(search::induction(inclusion, allowance)?),
        Method::Transitivity => None,
    })
}
