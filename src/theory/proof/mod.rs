//! Proofs that one grammar's language lies within another's.
//!
//! [`search`] guesses certificates, and may be as wild as it likes. Only [`check`] can make a [`Proof`], and it
//! trusts nothing in a certificate. No sample or fingerprint takes part in a proof.

pub(crate) mod check;
mod exponents;
mod search;
#[cfg(test)]
mod tests;

pub(crate) use check::{Inclusion, Proof};
pub(crate) use exponents::{Exponents, Progression, Row};

use self::check::{Block, Certificate};
use self::search::Survey;
use crate::base::Meter;

/// Larger grammars get no more work for a simulation than those of this size.
const LARGEST_SIMULATED: usize = 2_500;

/// In the order in which they are tried.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Method {
    Renaming,
    Simulation,
    Regular,
    Bounded,
    Split,
    Counting,
    Classes,
    Induction,
    Brackets,
    Transitivity,
}

impl Method {
    /// All that need no third language, each at the position of its discriminant.
    pub const DIRECT: [Self; 9] = [
        Self::Renaming,
        Self::Simulation,
        Self::Regular,
        Self::Bounded,
        Self::Split,
        Self::Counting,
        Self::Classes,
        Self::Induction,
        Self::Brackets,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::Renaming => "renaming",
            Self::Simulation => "simulation",
            Self::Regular => "regular",
            Self::Bounded => "bounded",
            Self::Counting => "counting",
            Self::Brackets => "brackets",
            Self::Split => "split",
            Self::Classes => "classes",
            Self::Induction => "induction",
            Self::Transitivity => "transitivity",
        }
    }
}

/// Each attempt gets a copy of `allowance`, so that one that fails cannot starve the next.
pub(crate) fn prove(inclusion: Inclusion, methods: &[Method], allowance: &Meter) -> Option<Proof> {
    let verify = |certificate: Certificate| inclusion.verify(certificate, &mut allowance.clone());
    let survey = std::cell::LazyCell::new(|| Survey::new(inclusion, &mut allowance.clone()).ok().flatten());
    methods.iter().find_map(|method| match method {
        Method::Renaming => verify(Certificate::Renaming),
        Method::Simulation => {
            // Every nonterminal of one grammar is held against every rule of the other.
            let size = inclusion.part.size().min(inclusion.whole.size()).min(LARGEST_SIMULATED) as u64;
            inclusion.verify(Certificate::Simulation, &mut Meter::new(allowance.left() * (1 + size * size / 50_000)))
        }
        Method::Brackets => verify(Certificate::Brackets),
        Method::Regular => verify(Certificate::Regular),
        Method::Bounded => {
            let words = search::blocks(inclusion.part, &mut allowance.clone()).ok()??;
            verify(Certificate::Bounded(vec![Block::all_repeated(&words)]))
        }
        Method::Counting => survey
            .as_ref()?
            .countings(&mut allowance.clone())
            .ok()?
            .into_iter()
            .map(Certificate::Counting)
            .find_map(verify),
        Method::Split => {
            let row = survey.as_ref()?.order_of_gaps()?;
            let [_, outside] = &inclusion.split_by(&row, &mut allowance.clone()).ok()?;
            let others =
                prove(Inclusion { part: outside, ..inclusion }, &[Method::Simulation, Method::Counting], allowance)?;
            verify(Certificate::Split(
                row.clone(),
                Box::new([Certificate::Bounded(vec![row]), others.certificate().clone()]),
            ))
        }
        Method::Classes => {
            let meter = &mut allowance.clone();
            let [part, whole] = &check::over_classes(inclusion, meter).ok()?;
            // Without a class of several letters, nothing is gained. A class is named by its letters, between blanks.
            part.alphabet.names().any(|class| class.contains(' ')).then_some(())?;
            let inner = match search::rows(part, meter).ok()? {
                Some(rows) => Certificate::Bounded(rows),
                None if part.alphabet.len() < inclusion.part.alphabet.len() => {
                    search::induction(Inclusion { part, whole, ignores_empty_word: true }, allowance)?
                }
                None => return None,
            };
            verify(Certificate::Classes(Box::new(inner)))
        }
        Method::Induction => verify(search::induction(inclusion, allowance)?),
        Method::Transitivity => None,
    })
}
