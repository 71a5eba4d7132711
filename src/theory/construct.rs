//! Constructions on descriptions of any shape. Each picks the textbook construction that fits its operands.

use crate::base::{Alphabet, Meter, OutOfWork};
use crate::theory::automaton::{Acceptance, Automaton, Regex};
use crate::theory::grammar::Grammar;
use crate::theory::grammar::form::Form;
use crate::theory::grammar::transform::{self, Stage, Textbook};
use crate::theory::language::Description;
use crate::theory::set::{Set, Unsupported};

/// About how many symbols a construction may write.
pub(crate) const LIMIT: usize = 2_000_000;

pub(crate) fn allowance() -> Meter {
    Meter::new(LIMIT as u64)
}

/// Why a construction cannot be carried out.
#[derive(Debug)]
pub(crate) enum Obstacle {
    TooLarge,
    SetHasNoGrammar,
    NotDeterministic,
    NotRegular,
    NoRegularSide,
    Operands { is_unary: bool },
    Set(Unsupported),
}

impl From<OutOfWork> for Obstacle {
    fn from(_: OutOfWork) -> Self {
        Self::TooLarge
    }
}

/// Writes the language of a finite automaton, for the condition of a set that has to name it.
pub(crate) type Spell = fn(&Automaton) -> String;

/// Another way to describe the same language.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
#[non_exhaustive]
pub enum Shape {
    /// A context-free grammar; for a pushdown automaton, by the triple construction
    Grammar,
    /// A pushdown automaton; for a grammar, the top-down parser
    Pda,
    /// A pushdown automaton that accepts by final state
    FinalState,
    /// A pushdown automaton that accepts by empty stack
    EmptyStack,
    /// A deterministic pushdown automaton that reads every input to its end
    Dpda,
    /// A finite automaton
    Nfa,
    /// The minimal deterministic finite automaton
    Dfa,
    /// A right-linear grammar
    RightLinear,
    /// A left-linear grammar
    LeftLinear,
}

/// A way to build a language from others.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
#[non_exhaustive]
pub enum Operation {
    /// The words of any of the languages
    Union,
    /// A word of each language, one after the other
    Concat,
    /// Any number of words of the language, one after the other
    Star,
    /// The words of the language, backwards
    Reverse,
    /// The words of all the languages; all but one must be regular
    Intersect,
    /// The other words over the alphabet, for a deterministic automaton or a regular language
    Complement,
}

impl Operation {
    /// Orders the descriptions of one language by how well they serve as an operand.
    pub(crate) fn unfitness(self, description: &Description) -> u8 {
        match description {
            _ if regular(description).is_some() => 0,
            Description::Automaton(automaton)
                if matches!(self, Self::Complement | Self::Intersect) && automaton.clash().is_none() =>
            {
                1
            }
            Description::Grammar(_) => 2,
            Description::Automaton(_) => 3,
            Description::Set(_) => 4,
        }
    }
}

/// A finite automaton, if the description shows that there is one.
fn regular(description: &Description) -> Option<Automaton> {
    match description {
        Description::Automaton(automaton) if automaton.is_finite() => Some(automaton.clone()),
        Description::Grammar(grammar) => Automaton::from_one_sided(&transform::reduce(grammar)),
        _ => None,
    }
}

pub(crate) fn grammar(description: &Description) -> Result<Grammar, Obstacle> {
    let grammar = description.to_grammar(&mut allowance())?.ok_or(Obstacle::SetHasNoGrammar)?;
    Ok(if matches!(description, Description::Grammar(_)) { grammar.into_owned() } else { transform::reduce(&grammar) })
}

fn deterministic(description: &Description) -> Result<Automaton, Obstacle> {
    match (regular(description), description) {
        (Some(finite), _) => finite.minimal(&mut allowance()).map_err(Obstacle::from),
        (None, Description::Automaton(automaton)) if automaton.clash().is_none() => Ok(automaton.clone()),
        _ => Err(Obstacle::NotDeterministic),
    }
}

/// The grammar that the stages start from, and the stages.
pub(crate) fn normalize(
    description: &Description,
    form: Form,
    order: Textbook,
) -> Result<(Grammar, Vec<(Stage, Grammar)>), Obstacle> {
    let given = grammar(description)?;
    let shape = match form {
        _ if form.flaw(&given).is_none() => None,
        Form::LeftLinear => Some(Shape::LeftLinear),
        Form::Linear | Form::RightLinear => Some(Shape::RightLinear),
        _ => None,
    };
    let given = shape.map_or(Ok(given), |shape| grammar(&convert(description, shape)?))?;
    let stages = transform::normalize(&given, form, order, &mut allowance())?;
    Ok((given, stages))
}

pub(crate) fn convert(description: &Description, shape: Shape) -> Result<Description, Obstacle> {
    let finite = || regular(description).ok_or(Obstacle::NotRegular);
    let pushdown = || match description {
        Description::Automaton(automaton) => Ok(automaton.clone()),
        _ => grammar(description).map(|grammar| Automaton::from_grammar(&grammar)),
    };
    let automaton = match shape {
        Shape::Grammar => return grammar(description).map(Description::Grammar),
        Shape::RightLinear => return Ok(Description::Grammar(transform::reduce(&finite()?.right_linear_grammar()))),
        Shape::LeftLinear => {
            return Ok(Description::Grammar(transform::reduce(&transform::reversal(
                &finite()?.reversed().right_linear_grammar(),
            ))));
        }
        Shape::Pda => pushdown()?.with_stack(),
        Shape::FinalState => pushdown()?.by_final_state().with_stack(),
        Shape::EmptyStack => match pushdown()? {
            automaton if automaton.acceptance == Acceptance::EmptyStack => automaton,
            automaton => automaton.by_empty_stack(),
        },
        Shape::Dpda => deterministic(description)?.reading_all_input(&mut allowance())?,
        Shape::Nfa => finite()?,
        Shape::Dfa => finite()?.minimal(&mut allowance())?,
    };
    Ok(Description::Automaton(automaton))
}

pub(crate) fn combine(operation: Operation, operands: &[Description], spell: Spell) -> Result<Description, Obstacle> {
    let is_unary = matches!(operation, Operation::Star | Operation::Reverse | Operation::Complement);
    if operands.is_empty() || is_unary != (operands.len() == 1) {
        return Err(Obstacle::Operands { is_unary });
    }
    let mut alphabet = Alphabet::default();
    for operand in operands {
        alphabet.absorb(operand.alphabet());
    }
    let operands: Vec<Description> = operands.iter().map(|operand| operand.over(&alphabet)).collect();
    let is_automaton = |operand: &Description| matches!(operand, Description::Automaton(_));
    let finite: Option<Vec<Automaton>> = operands.iter().map(regular).collect();
    match (operation, finite) {
        (Operation::Complement, _) if let Description::Set(set) = &operands[0] => {
            set.clone().complement().map(Description::Set).map_err(Obstacle::Set)
        }
        (Operation::Complement, _) => {
            Ok(Description::Automaton(deterministic(&operands[0])?.complement(&mut allowance())?))
        }
        (Operation::Intersect, _) => intersection(operands, spell),
        // Regular operands give an automaton, which later operations may need.
        (_, Some(parts)) if operands.iter().any(is_automaton) => of_finite(operation, parts, &alphabet),
        _ if operands.iter().any(|operand| matches!(operand, Description::Set(_)))
            && let result = of_sets(operation, &operands, spell)
            && !matches!(result, Err(Obstacle::SetHasNoGrammar)) =>
        {
            result
        }
        _ => {
            let parts: Vec<Grammar> = operands.iter().map(grammar).collect::<Result<_, _>>()?;
            Ok(Description::Grammar(match operation {
                Operation::Union => transform::union(&parts),
                Operation::Concat => transform::concatenation(&parts),
                Operation::Star => transform::star(&parts[0]),
                _ => transform::reversal(&parts[0]),
            }))
        }
    }
}

/// Like [`combine`], but a regular result is always an automaton.
pub(crate) fn combine_keeping_regular(
    operation: Operation,
    operands: &[Description],
    spell: Spell,
) -> Result<Description, Obstacle> {
    let operands: Vec<Description> =
        operands.iter().map(|one| regular(one).map_or_else(|| one.clone(), Description::Automaton)).collect();
    combine(operation, &operands, spell)
}

fn of_finite(operation: Operation, mut parts: Vec<Automaton>, alphabet: &Alphabet) -> Result<Description, Obstacle> {
    let regexes =
        |parts: Vec<Automaton>| parts.into_iter().map(|part| Regex::Automaton(Box::new(part))).collect::<Vec<_>>();
    let regex = match operation {
        Operation::Union => Regex::Choice(regexes(parts)),
        Operation::Concat => Regex::Sequence(regexes(parts)),
        Operation::Star => Regex::Sequence(regexes(parts)).star(),
        _ => return Ok(Description::Automaton(parts.remove(0).reversed())),
    };
    regex.to_automaton(alphabet, &mut allowance()).map(Description::Automaton).map_err(Obstacle::from)
}

fn of_sets(operation: Operation, operands: &[Description], spell: Spell) -> Result<Description, Obstacle> {
    let as_set = |operand: &Description| match (operand, regular(operand)) {
        (Description::Set(set), _) => Ok(set.clone()),
        (_, Some(finite)) => restricted_set(&Set::everything(&finite.alphabet).map_err(Obstacle::Set)?, &finite, spell),
        _ => Err(Obstacle::SetHasNoGrammar),
    };
    let sets: Vec<Set> = operands.iter().map(as_set).collect::<Result<_, _>>()?;
    let result = match operation {
        Operation::Union => Set::new(sets[0].alphabet.clone(), sets.iter().flat_map(Set::drafts)),
        Operation::Concat => sets[1..].iter().try_fold(sets[0].clone(), |first, second| first.followed_by(second)),
        Operation::Reverse => sets[0].reversed(),
        Operation::Star => sets[0].starred(),
        _ => return Err(Obstacle::SetHasNoGrammar),
    };
    result.map(Description::Set).map_err(Obstacle::Set)
}

fn intersection(mut operands: Vec<Description>, spell: Spell) -> Result<Description, Obstacle> {
    let irregular = operands.iter().position(|operand| regular(operand).is_none());
    let first = operands.remove(irregular.unwrap_or(0));
    operands
        .iter()
        .try_fold(first, |so_far, next| restricted(&so_far, &regular(next).ok_or(Obstacle::NoRegularSide)?, spell))
}

fn restricted(description: &Description, finite: &Automaton, spell: Spell) -> Result<Description, Obstacle> {
    let mut meter = allowance();
    let dfa = finite.to_dfa(&mut meter)?;
    Ok(match description {
        Description::Grammar(grammar) => Description::Grammar(dfa.restrict(grammar, &mut meter)?),
        Description::Automaton(automaton) => Description::Automaton(automaton.restricted_to(&dfa, &mut meter)?),
        Description::Set(set) => Description::Set(restricted_set(set, finite, spell)?),
    })
}

fn restricted_set(set: &Set, finite: &Automaton, spell: Spell) -> Result<Set, Obstacle> {
    let dfa = finite.to_dfa(&mut allowance())?;
    set.restricted_to(dfa, &spell(finite), true).map_err(Obstacle::Set)
}
