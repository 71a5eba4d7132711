//! The checker: the only code that makes a [`Proof`].
//!
//! Each file says why its method is sound. Beyond them, a proof rests on reducing a grammar, on its normal
//! form, on the subset construction and, for an automaton or a set, on its conversion to a grammar. Running out of
//! work never proves anything.

mod bounded;
mod brackets;
mod claims;
mod classes;
mod counting;
mod heights;
mod merged;
mod regular;
mod semilinear;
mod simulation;
mod theory;

pub(crate) use bounded::{Block, Blocks};
pub(crate) use claims::{Claim, Cut, End, Step, size, thins};
pub(super) use classes::{Factored, over_classes};
pub(crate) use counting::{Counting, Guide, Profile};
pub(super) use heights::{FAR, Heights};
pub(crate) use merged::{Form, Merged};
pub(super) use regular::{automaton, lies_within};
pub(crate) use theory::Theory;

use std::sync::Arc;

use super::Method;
use crate::base::{Meter, OutOfWork};
use crate::theory::grammar::{Cnf, Grammar, analysis};

/// The statement that every word of `part` is a word of `whole`. A letter is the same in both.
#[derive(Clone, Copy)]
pub(crate) struct Inclusion<'a> {
    pub part: &'a Grammar,
    pub whole: &'a Grammar,
    /// The statement is only about the other words.
    pub ignores_empty_word: bool,
}

#[derive(Clone, Debug)]
pub(crate) enum Certificate {
    Renaming,
    Simulation,
    Regular,
    Brackets,
    /// Rows of blocks, within which the part lies.
    Bounded(Vec<Vec<Block>>),
    Counting(Counting),
    /// For both grammars over classes of letters.
    Classes(Box<Certificate>),
    /// For the words of the part that lie within a row of blocks, and for the others.
    Split(Vec<Block>, Box<[Certificate; 2]>),
    /// The first claim is the inclusion itself. Mirrored claims are about both grammars read backwards.
    Induction {
        is_mirrored: bool,
        claims: Vec<Claim>,
    },
    /// Proofs of the inclusion in a third language, and of that in the whole.
    Chain([Proof; 2]),
}

#[derive(Clone, Debug)]
pub(crate) struct Proof(Arc<Proved>);

/// A certificate, with the statement that it was checked against.
#[derive(Debug)]
struct Proved {
    certificate: Certificate,
    part: Grammar,
    whole: Grammar,
    ignores_empty_word: bool,
}

impl Proof {
    pub fn certificate(&self) -> &Certificate {
        &self.0.certificate
    }

    pub fn method(&self) -> Method {
        self.0.certificate.method()
    }
}

impl Certificate {
    pub fn method(&self) -> Method {
        match self {
            Certificate::Renaming => Method::Renaming,
            Certificate::Simulation => Method::Simulation,
            Certificate::Regular => Method::Regular,
            Certificate::Brackets => Method::Brackets,
            Certificate::Bounded(_) => Method::Bounded,
            Certificate::Counting(_) => Method::Counting,
            Certificate::Classes(_) => Method::Classes,
            Certificate::Split(..) => Method::Split,
            Certificate::Induction { .. } => Method::Induction,
            Certificate::Chain(_) => Method::Transitivity,
        }
    }
}

impl Inclusion<'_> {
    pub(super) fn letter_count(self) -> usize {
        self.part.alphabet.len().max(self.whole.alphabet.len())
    }

    /// The words of the part that lie within a row of blocks, and the others.
    pub(super) fn split_by(self, row: &[Block], meter: &mut Meter) -> Result<[Grammar; 2], OutOfWork> {
        let dfa = Blocks::to_dfa(&[Blocks::new(row).ok_or(OutOfWork)?], self.letter_count(), meter)?.minimal(meter)?;
        Ok([dfa.restrict(self.part, meter)?, dfa.complement().restrict(self.part, meter)?])
    }

    pub(super) fn verify(self, certificate: Certificate, meter: &mut Meter) -> Option<Proof> {
        let Self { part, whole, ignores_empty_word } = self;
        (self.holds_by(&certificate, meter) == Ok(true)).then(|| {
            Proof(Arc::new(Proved { certificate, part: part.clone(), whole: whole.clone(), ignores_empty_word }))
        })
    }

    /// Proves it through a third language, if the two proofs lead from the part to the whole without a gap.
    pub fn chain(self, links: [Proof; 2], meter: &mut Meter) -> Option<Proof> {
        self.verify(Certificate::Chain(links), meter)
    }

    /// At each joint stands the same grammar twice, up to its names and its useless rules.
    fn is_bridged_by(self, [first, second]: [&Proved; 2], meter: &mut Meter) -> Result<bool, OutOfWork> {
        for (part, whole) in [(self.part, &first.part), (&first.whole, &second.part), (&second.whole, self.whole)] {
            let letters_agree = part.alphabet.names().zip(whole.alphabet.names()).all(|(one, other)| one == other);
            if !letters_agree || !(Inclusion { part, whole, ..self }).holds_by(&Certificate::Renaming, meter)? {
                return Ok(false);
            }
        }
        Ok(self.ignores_empty_word || !first.ignores_empty_word && !second.ignores_empty_word)
    }

    /// The empty word is decided here, and the methods need only be right about all others.
    fn holds_by(self, certificate: &Certificate, meter: &mut Meter) -> Result<bool, OutOfWork> {
        let has_empty_word = |grammar: &Grammar| analysis::nullable(grammar).contains(grammar.start);
        if !self.ignores_empty_word && has_empty_word(self.part) && !has_empty_word(self.whole) {
            return Ok(false);
        }
        match certificate {
            Certificate::Renaming => Merged::new(self, false, meter).map(|merged| merged.part == merged.whole),
            Certificate::Regular => {
                let Some(dfa) = regular::automaton(&Cnf::new(self.whole, meter)?, self.letter_count(), meter)? else {
                    return Ok(false);
                };
                lies_within(&Cnf::new(self.part, meter)?, &dfa, meter)
            }
            Certificate::Brackets => brackets::holds(self, meter),
            Certificate::Simulation => simulation::holds(self, meter),
            Certificate::Bounded(rows) => bounded::holds(self, rows, meter),
            Certificate::Counting(counting) => {
                counting::holds(&Cnf::new(self.part, meter)?, &Cnf::new(self.whole, meter)?, counting, meter)
            }
            Certificate::Classes(inner) => {
                let [part, whole] = &over_classes(self, meter)?;
                Inclusion { part, whole, ignores_empty_word: true }.holds_by(inner, meter)
            }
            Certificate::Split(row, inner) => self
                .split_by(row, meter)?
                .iter()
                .zip(&**inner)
                .try_fold(true, |all, (part, own)| Ok(all && Inclusion { part, ..self }.holds_by(own, meter)?)),
            Certificate::Induction { is_mirrored, claims } => {
                let theory = Theory::new(Merged::new(self, *is_mirrored, meter)?, meter)?;
                Ok(claims::hold(&theory, claims))
            }
            Certificate::Chain([first, second]) => self.is_bridged_by([&first.0, &second.0], meter),
        }
    }
}
