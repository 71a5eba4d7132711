//! When to attempt which proof.

use super::{Direction, Evidence, Side, Target};
use crate::base::Meter;
use crate::theory::grammar::Grammar;
use crate::theory::proof::{Inclusion, Method, Proof, prove};

/// Another description of a target, or a right solution, through which an answer may be proved.
pub(super) struct Kin {
    pub grammar: Grammar,
    /// From its comparison with the target.
    pub proofs: [Option<Proof>; 2],
}

impl Direction {
    /// The statement that there is no witness in this direction.
    pub fn inclusion<'a>(self, answer: &'a Grammar, target: &'a Grammar, ignores_empty_word: bool) -> Inclusion<'a> {
        let (part, whole) = if self == Self::Extra { (answer, target) } else { (target, answer) };
        Inclusion { part, whole, ignores_empty_word }
    }
}

/// Attempts each direction that has no witness yet.
pub(super) fn attempt(target: &Target, answer: &Side, evidence: &mut Evidence) {
    let open: Vec<Direction> =
        Direction::BOTH.into_iter().filter(|&direction| evidence.witnesses(direction).is_empty()).collect();
    let Some(answer) = answer.grammar().filter(|_| target.budget.proves) else { return };
    let allowance = target.budget.proof(open.len() == 2);
    for &direction in &open {
        evidence.proofs[direction as usize] = target.side.grammar().and_then(|grammar| {
            prove(direction.inclusion(answer, grammar, target.ignore_empty_word), &Method::DIRECT, &allowance)
        });
    }
    if open.len() == 2 {
        target.kin.iter().for_each(|kin| attempt_through(kin, target, answer, &allowance, evidence));
    }
}

/// Chains a proof against the kin with the kin's own against the target. If the kin is not proved equal to the target,
/// an answer that is proved equal to the kin is still noted to be like a solution.
fn attempt_through(kin: &Kin, target: &Target, answer: &Grammar, allowance: &Meter, evidence: &mut Evidence) {
    let is_linked = kin.proofs.iter().all(Option::is_some);
    if evidence.proofs.iter().all(Option::is_some) || evidence.is_like_a_solution && !is_linked {
        return;
    }
    let mut is_like = !is_linked;
    for direction in Direction::BOTH {
        let (known, link) = (&mut evidence.proofs[direction as usize], &kin.proofs[direction as usize]);
        let is_of_use = is_like || known.is_none() && link.is_some();
        let inclusion = direction.inclusion(answer, &kin.grammar, target.ignore_empty_word);
        let proof = is_of_use.then(|| prove(inclusion, &Method::DIRECT, allowance)).flatten();
        is_like &= proof.is_some();
        let chain = proof.zip(link.clone()).zip(target.side.grammar()).and_then(|((proof, link), grammar)| {
            let links = if direction == Direction::Extra { [proof, link] } else { [link, proof] };
            direction.inclusion(answer, grammar, target.ignore_empty_word).chain(links, &mut allowance.clone())
        });
        *known = known.take().or(chain);
    }
    evidence.is_like_a_solution |= is_like;
}
