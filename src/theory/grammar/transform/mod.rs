//! The textbook constructions on grammars, with readable names, stage by stage.
//!
//! The comparison has a normal form of its own ([`Cnf`](super::Cnf)), which needs no names.

mod chomsky;
mod clean;
mod closure;
mod factor;
mod recursion;
mod tidy;

pub(crate) use chomsky::split;
pub(crate) use clean::{has_unit_cycle, reduce};
pub(crate) use closure::{concatenation, reversal, star, union};
pub(crate) use tidy::tidy;

use super::form::Form;
use super::{Grammar, Nonterminal, Symbol, analysis};
use crate::base::{Meter, OutOfWork};

/// One pass over a grammar.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Stage {
    NewStart,
    Terminals,
    Split,
    EmptyBodies,
    UnitCycles,
    UnitRules,
    Unproductive,
    Unreachable,
    LeftFactors,
    LeftRecursion,
    /// Takes the place of [`Self::LeftRecursion`] where the textbook's way explodes.
    LeftCorners,
    LeadingNonterminals,
    InnerTerminals,
}

impl Stage {
    pub fn apply(self, before: &Grammar, keeps_empty_word: bool, meter: &mut Meter) -> Result<Grammar, OutOfWork> {
        Ok(match self {
            Self::NewStart => chomsky::new_start(before),
            Self::Terminals => chomsky::lift_terminals(before, 0),
            Self::InnerTerminals => chomsky::lift_terminals(before, 1),
            Self::Split => chomsky::split(before, |rule| rule.body.len() > 2),
            Self::EmptyBodies => clean::drop_empty_bodies(before, keeps_empty_word, meter)?,
            Self::UnitCycles => clean::merge_unit_cycles(before),
            Self::LeftFactors => factor::left_factor(before, meter)?,
            Self::UnitRules => clean::drop_unit_rules(before, meter)?,
            Self::Unproductive => clean::keep_productive(before),
            Self::Unreachable => clean::keep_reachable(before),
            Self::LeftRecursion => recursion::remove_left_recursion(before, meter)?,
            Self::LeftCorners => recursion::left_corner_transform(before, meter)?,
            Self::LeadingNonterminals => recursion::expand_leading(before, meter)?,
        })
    }
}

/// The order of the stages towards Chomsky normal form.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum Textbook {
    /// New start symbol, terminals, long bodies, ε-rules, unit rules; it keeps the result smallest
    #[default]
    SplitFirst,
    /// ε-rules, unit rules, useless symbols, terminals, long bodies
    HopcroftUllman,
    /// New start symbol, ε-rules, unit rules, long bodies, terminals
    Sipser,
    /// ε-rules, terminals, long bodies, unit rules
    UnitsLast,
    /// ε-rules, cycles of unit rules merged, the other unit rules, terminals, long bodies
    MergeCycles,
}

/// The textbook's removal of left recursion may write this many symbols before the other way is taken.
const TEXTBOOK_SYMBOLS: u64 = 20_000;

/// The stages that changed something, each with its result. No linear form can be reached this way.
pub(crate) fn normalize(
    grammar: &Grammar,
    form: Form,
    order: Textbook,
    meter: &mut Meter,
) -> Result<Vec<(Stage, Grammar)>, OutOfWork> {
    use Stage::*;
    let keeps_empty_word = form != Form::StrictCnf;
    let needs_new_start =
        order == Textbook::Sipser || keeps_empty_word && analysis::nullable(grammar).contains(grammar.start);
    let has_empty_bodies = grammar.rules().any(|rule| rule.body.is_empty());
    let mut stages = match (form, order) {
        (Form::Cnf | Form::StrictCnf, Textbook::Sipser) => {
            vec![NewStart, EmptyBodies, UnitRules, Split, Terminals, Unproductive, Unreachable]
        }
        (Form::Reduced, _) => vec![Unproductive, Unreachable],
        _ if form.flaw(grammar).is_none() => Vec::new(),
        (Form::Cnf | Form::StrictCnf, Textbook::SplitFirst) => {
            vec![NewStart, Terminals, Split, EmptyBodies, UnitRules, Unproductive, Unreachable]
        }
        (Form::Cnf | Form::StrictCnf, Textbook::HopcroftUllman) => {
            vec![EmptyBodies, UnitRules, Unproductive, Unreachable, Terminals, Split]
        }
        (Form::Cnf | Form::StrictCnf, Textbook::UnitsLast) => {
            vec![EmptyBodies, Terminals, Split, UnitRules, Unproductive, Unreachable]
        }
        (Form::Cnf | Form::StrictCnf, Textbook::MergeCycles) => {
            vec![EmptyBodies, UnitCycles, UnitRules, Unproductive, Unreachable, Terminals, Split]
        }
        (Form::Gnf, _) => vec![
            EmptyBodies,
            UnitRules,
            Unproductive,
            Unreachable,
            LeftRecursion,
            LeadingNonterminals,
            InnerTerminals,
            Unproductive,
            Unreachable,
        ],
        (Form::EpsilonFree, _) => vec![EmptyBodies],
        (Form::LeftFactored, _) => vec![LeftFactors],
        (Form::UnitFree, Textbook::MergeCycles) => vec![UnitCycles, UnitRules],
        (Form::UnitFree, _) => vec![UnitRules],
        (Form::NoLeftRecursion, _) if has_empty_bodies || has_unit_cycle(grammar) => {
            vec![EmptyBodies, UnitRules, LeftRecursion]
        }
        (Form::NoLeftRecursion, _) => vec![LeftRecursion],
        (Form::Linear | Form::LeftLinear | Form::RightLinear, _) => Vec::new(),
    };
    stages.retain(|&stage| stage != NewStart || needs_new_start);
    let Some(place) = stages.iter().position(|&stage| stage == LeftRecursion) else {
        return run(grammar, &stages, keeps_empty_word, meter);
    };
    run(grammar, &stages, keeps_empty_word, &mut Meter::new(TEXTBOOK_SYMBOLS)).or_else(|OutOfWork| {
        stages.splice(place..=place, [EmptyBodies, UnitRules, LeftCorners, Unproductive, Unreachable, EmptyBodies]);
        run(grammar, &stages, keeps_empty_word, meter)
    })
}

fn run(
    grammar: &Grammar,
    stages: &[Stage],
    keeps_empty_word: bool,
    meter: &mut Meter,
) -> Result<Vec<(Stage, Grammar)>, OutOfWork> {
    let mut steps: Vec<(Stage, Grammar)> = Vec::new();
    for &stage in stages {
        let before = steps.last().map_or(grammar, |step| &step.1);
        let after = stage.apply(before, keeps_empty_word, meter)?;
        let is_same = after.rules().len() == before.rules().len()
            && after.rules().all(|rule| before.find(rule.head, &rule.body).is_some());
        if !is_same {
            steps.push((stage, after));
        }
    }
    Ok(steps)
}

/// Adds a rule, and charges its symbols.
fn emit(grammar: &mut Grammar, head: Nonterminal, body: Vec<Symbol>, meter: &mut Meter) -> Result<(), OutOfWork> {
    meter.charge(1 + body.len())?;
    grammar.add(head, body);
    Ok(())
}
