//! Constructions in words: their stages, and what stands in their way.

use crate::reading::notation::{explain_unsupported, print};
use crate::theory::automaton::Automaton;
use crate::theory::construct::{LIMIT, Obstacle};
use crate::theory::grammar::transform::Stage;
use crate::theory::grammar::{Grammar, analysis};
use crate::wording::{self as say, Message};

impl From<Obstacle> for Message {
    fn from(obstacle: Obstacle) -> Self {
        match obstacle {
            Obstacle::TooLarge => say::construction_too_large(LIMIT),
            Obstacle::SetHasNoGrammar => say::set_has_no_grammar(),
            Obstacle::NotDeterministic => say::needs_deterministic(),
            Obstacle::NotRegular => say::needs_regular(),
            Obstacle::NoRegularSide => say::needs_regular_side(),
            Obstacle::Operands { is_unary: true } => say::needs_operands(say::one_language()),
            Obstacle::Operands { is_unary: false } => say::needs_operands(say::several_languages()),
            Obstacle::Set(unsupported) => explain_unsupported(unsupported),
        }
    }
}

pub(crate) fn language_of(finite: &Automaton) -> String {
    format!("L({})", print::automaton(finite).trim_end().replace('\n', "; "))
}

pub(crate) fn stage_title(stage: Stage, before: &Grammar) -> Message {
    let rounds = |found: analysis::Rounds| {
        let rounds: Vec<String> = found.rounds().iter().map(|round| print::members(before, round)).collect();
        if rounds.is_empty() { "{}".to_owned() } else { rounds.join(", ") }
    };
    match stage {
        Stage::NewStart => say::stage_new_start(),
        Stage::Terminals | Stage::InnerTerminals => say::stage_terminals(),
        Stage::Split => say::stage_split(),
        Stage::EmptyBodies => say::stage_empty_bodies(rounds(analysis::nullable(before))),
        Stage::UnitCycles => say::stage_unit_cycles(),
        Stage::LeftFactors => say::stage_left_factors(),
        Stage::UnitRules => say::stage_unit_rules(),
        Stage::Unproductive => say::stage_unproductive(rounds(analysis::productive(before))),
        Stage::Unreachable => say::stage_unreachable(rounds(analysis::reachable(before))),
        Stage::LeftRecursion => say::stage_left_recursion(),
        Stage::LeftCorners => say::stage_left_corners(),
        Stage::LeadingNonterminals => say::stage_leading(),
    }
}
