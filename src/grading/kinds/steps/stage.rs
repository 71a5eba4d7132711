//! One stage: what it does, and whether a grammar is its result.

use std::collections::BTreeSet;

use schemars::JsonSchema;
use serde::Deserialize;

use super::say;
use crate::base::{Meter, OutOfWork};
use crate::grading::evidence::show_word;
use crate::grading::exercise::Exercise;
use crate::grading::kinds::grammar::forms::Inspector;
use crate::grading::outcome::Finding;
use crate::reading::notation::print;
use crate::theory::compare::{Budget, Target};
use crate::theory::construct;
use crate::theory::grammar::form::Form;
use crate::theory::grammar::transform::{self, Stage, Textbook};
use crate::theory::grammar::{Grammar, Nonterminal, Rule, Symbol, analysis};
use crate::theory::language::{Description, Skeleton};
use crate::wording::{Message, code};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub(super) enum Step {
    #[serde(alias = "start")]
    NewStart,
    #[serde(alias = "epsilon", alias = "epsilon-free", alias = "epsilon-rules", alias = "empty", alias = "del")]
    EmptyRules,
    #[serde(alias = "cycles")]
    UnitCycles,
    #[serde(alias = "unit", alias = "units", alias = "unit-free", alias = "chain-rules")]
    UnitRules,
    Unproductive,
    Unreachable,
    #[serde(alias = "reduced", alias = "reduce")]
    Useless,
    #[serde(alias = "term")]
    Terminals,
    #[serde(alias = "split", alias = "bin", alias = "long-rules")]
    LongBodies,
    /// Puts the empty word back, for courses that lose it with the ε-rules.
    EmptyWord,
    #[serde(alias = "no-left-recursion")]
    LeftRecursion,
    #[serde(alias = "left-factored")]
    LeftFactoring,
    /// Greibach normal form.
    Gnf,
}

fn has_empty_word(grammar: &Grammar) -> bool {
    analysis::nullable(grammar).contains(grammar.start)
}

fn rules(grammar: &Grammar) -> BTreeSet<String> {
    grammar.rules().map(|rule| print::rule(grammar, rule)).collect()
}

pub(super) fn is_copy(first: &Grammar, second: &Grammar) -> bool {
    rules(first) == rules(second)
}

/// The start symbol stays, unless a new one stands above it, wherever its rules are written.
pub(super) fn with_start_after(mut after: Grammar, before: &Grammar) -> Grammar {
    let is_new = |one: &Nonterminal| before.nonterminal(after.name(*one)).is_none() && after.first_use(*one).is_none();
    let old = after.nonterminal(before.name(before.start));
    let new = Some(after.start).filter(is_new).or_else(|| after.nonterminals().find(is_new));
    after.start = new.or(old).unwrap_or(after.start);
    after
}

impl Step {
    pub fn title(self) -> Message {
        match self {
            Self::NewStart => say::stage_new_start(),
            Self::EmptyRules => say::step_empty_rules(),
            Self::UnitCycles => say::stage_unit_cycles(),
            Self::UnitRules => say::stage_unit_rules(),
            Self::Unproductive => say::step_unproductive(),
            Self::Unreachable => say::step_unreachable(),
            Self::Useless => say::step_useless(),
            Self::Terminals => say::stage_terminals(),
            Self::LongBodies => say::stage_split(),
            Self::EmptyWord => say::step_empty_word(),
            Self::LeftRecursion => say::stage_left_recursion(),
            Self::LeftFactoring => say::stage_left_factors(),
            Self::Gnf => say::step_gnf(),
        }
    }

    /// `given` is the grammar of the task.
    pub fn apply(self, before: &Grammar, given: &Grammar, keeps_empty_word: bool) -> Result<Grammar, OutOfWork> {
        let meter = &mut construct::allowance();
        let mut to_form = |form: Form| {
            let stages = transform::normalize(before, form, Textbook::default(), meter)?;
            Ok(stages.into_iter().next_back().map_or_else(|| before.clone(), |last| last.1))
        };
        let stage = match self {
            Self::Useless => return Ok(transform::reduce(before)),
            Self::Gnf => return to_form(Form::Gnf),
            Self::LeftRecursion => return to_form(Form::NoLeftRecursion),
            Self::EmptyWord => {
                let mut after = before.clone();
                if has_empty_word(given) && !has_empty_word(before) {
                    after.start = after.fresh_like(before.start);
                    let bodies = before.rules().filter(|rule| rule.head == before.start).map(|rule| rule.body.clone());
                    bodies.chain([Vec::new()]).for_each(|body| _ = after.add(after.start, body));
                }
                return Ok(after);
            }
            Self::NewStart => Stage::NewStart,
            Self::EmptyRules => Stage::EmptyBodies,
            Self::UnitCycles => Stage::UnitCycles,
            Self::UnitRules => Stage::UnitRules,
            Self::Unproductive => Stage::Unproductive,
            Self::Unreachable => Stage::Unreachable,
            Self::Terminals => Stage::Terminals,
            Self::LongBodies => Stage::Split,
            Self::LeftFactoring => Stage::LeftFactors,
        };
        stage.apply(before, keeps_empty_word, meter)
    }

    pub fn is_idle(self, before: &Grammar, given: &Grammar) -> bool {
        self.flaw(before).is_none() && (self != Self::EmptyWord || has_empty_word(before) == has_empty_word(given))
    }

    /// What is left of that which it is meant to remove.
    pub fn flaw(self, grammar: &Grammar) -> Option<Message> {
        let rule = |rule: &Rule| code(print::rule(grammar, rule));
        let left = |is_left: &dyn Fn(&Rule) -> bool| grammar.rules().find(|it| is_left(it)).map(rule);
        let named = |id| say::verbatim(rule(grammar.rule(id)));
        let form = |form: Form| Inspector { grammar, rule: &named, budget: &Budget::default() }.flaw(form);
        match self {
            Self::NewStart => left(&|it| it.body.contains(&grammar.start.into())).map(say::start_still_used),
            Self::EmptyRules => form(Form::EpsilonFree),
            Self::UnitCycles => transform::has_unit_cycle(grammar).then(say::cycle_is_left),
            Self::UnitRules => form(Form::UnitFree),
            Self::Unproductive => {
                let productive = analysis::productive(grammar);
                left(&|it| !it.nonterminals().all(|one| productive.contains(one))).map(say::rule_never_finishes)
            }
            Self::Unreachable => {
                let reachable = analysis::reachable(grammar);
                left(&|it| !reachable.contains(it.head)).map(say::rule_never_reached)
            }
            Self::Useless => form(Form::Reduced),
            Self::Terminals => {
                left(&|it| it.body.len() > 1 && it.nonterminals().count() < it.body.len()).map(say::terminal_is_left)
            }
            Self::LongBodies => left(&|it| it.body.len() > 2).map(say::body_too_long),
            Self::EmptyWord => None,
            Self::LeftRecursion => form(Form::NoLeftRecursion),
            Self::LeftFactoring => form(Form::LeftFactored),
            Self::Gnf => form(Form::Gnf),
        }
    }

    pub fn check(self, exercise: &Exercise, [given, before, after]: [&Grammar; 3], earlier: &[Self]) -> Finding {
        let Ok(model) = self.apply(before, given, true) else { return Finding::undecided(say::stage_too_costly()) };
        // Some books add a start symbol only for the sake of the empty word.
        let is_needless = self == Self::NewStart && !has_empty_word(before);
        // What the stage itself keeps of earlier stages, the student has to keep.
        let kept = earlier
            .iter()
            .filter(|step| ![Self::NewStart, Self::Unproductive, Self::Unreachable, Self::Useless].contains(step));
        let undone = || {
            kept.clone()
                .filter(|step| step.flaw(before).is_none() && step.flaw(&model).is_none())
                .find_map(|step| step.flaw(after))
        };
        if let Some(flaw) = self.flaw(after).filter(|_| !is_needless).or_else(undone) {
            // Some courses let the start symbol keep its ε-rule, though it is in a body.
            let is_lenient = self == Self::EmptyRules
                && !is_copy(before, after)
                && after.rules().all(|rule| !rule.body.is_empty() || rule.head == after.start);
            return if is_lenient { Finding::undecided(flaw) } else { Finding::failed(flaw) };
        }
        // Some books lose the empty word with the ε-rules.
        match (has_empty_word(&model), has_empty_word(after)) {
            (true, false) if self != Self::EmptyRules => {
                return Finding::failed(say::stage_loses(say::the_empty_word()));
            }
            (false, true) if !has_empty_word(given) => return Finding::failed(say::stage_gains(say::the_empty_word())),
            _ => {}
        }
        if self.is_result(before, &model, after) == Ok(true) {
            return changed_aside(before, &model, after).map_or_else(
                || Finding::passed(say::stage_is_right()),
                |rule| Finding::undecided(say::stage_changes_aside(code(rule))),
            );
        }
        let Ok(mut target) = Target::new(Description::Grammar(before.clone()), exercise.target.budget.clone()) else {
            return Finding::undecided(say::stage_too_costly());
        };
        target.ignore_empty_word = true;
        let evidence = target.compare(&Description::Grammar(after.clone()));
        let show = |word: &Vec<_>| show_word(&evidence.alphabet, word);
        // Where the names stay, the rule itself can be named.
        let lacks = rules(&transform::reduce(&model))
            .difference(&rules(after))
            .next()
            .map(|rule| say::rule_is_missing(code(rule)));
        let keeps_names =
            matches!(self, Self::EmptyRules | Self::UnitRules | Self::Unproductive | Self::Unreachable | Self::Useless);
        let lacks = lacks.filter(|_| keeps_names && after.nonterminal(model.name(model.start)).is_some());
        match (evidence.missing.first(), evidence.extra.first()) {
            (Some(word), _) => Finding::failed(say::stage_loses(show(word)).and(lacks)),
            (None, Some(word)) => Finding::failed(say::stage_gains(show(word))),
            // These have too many ways to know them all.
            _ if matches!(self, Self::LeftRecursion | Self::LeftFactoring | Self::Gnf)
                && evidence.relation().passes() =>
            {
                Finding::passed(say::stage_keeps_language())
            }
            _ => Finding::undecided(say::stage_does_other_things()),
        }
    }

    fn is_result(self, before: &Grammar, model: &Grammar, after: &Grammar) -> Result<bool, OutOfWork> {
        let meter = &mut construct::allowance();
        let own = Skeleton::of_grammar(&essence(after, meter)?);
        if own.matches(&Skeleton::of_grammar(&essence(model, meter)?), meter)? {
            return Ok(true);
        }
        // Some books merge the cycles first.
        let merged = Stage::UnitRules.apply(&Stage::UnitCycles.apply(before, true, meter)?, true, meter)?;
        Ok(self == Self::UnitRules && own.matches(&Skeleton::of_grammar(&essence(&merged, meter)?), meter)?)
    }
}

/// A new rule with only letters, for an old nonterminal that is not reached. No word shows such a slip.
fn changed_aside(before: &Grammar, model: &Grammar, after: &Grammar) -> Option<String> {
    let (reachable, known) = (analysis::reachable(after), [before, model].map(rules));
    let is_aside = |rule: &&Rule| !reachable.contains(rule.head) && before.nonterminal(after.name(rule.head)).is_some();
    let plain = after.rules().filter(is_aside).filter(|rule| rule.nonterminals().next().is_none());
    plain.map(|rule| print::rule(after, rule)).find(|rule| known.iter().all(|rules| !rules.contains(rule)))
}

/// A grammar without all that books do differently: useless rules, rules `A -> A`, a start symbol that only stands for
/// another and perhaps for ε, and helpers with one rule. It has the same words, but perhaps for the empty one.
fn essence(grammar: &Grammar, meter: &mut Meter) -> Result<Grammar, OutOfWork> {
    let is_on_top = |it: &Grammar| it.first_use(it.start).is_none();
    let is_idle = |rule: &Rule| {
        rule.body == [rule.head.into()] || rule.body.is_empty() && rule.head == grammar.start && is_on_top(grammar)
    };
    let mut grammar = transform::reduce(&grammar.filtered(|rule| !is_idle(rule)));
    loop {
        meter.charge(grammar.size() + grammar.nonterminal_count())?;
        let by_head = grammar.rules_by_head();
        let bodies =
            |one: Nonterminal| BTreeSet::from_iter(by_head[one.index()].iter().map(|&id| &grammar.rule(id).body));
        let own = bodies(grammar.start);
        let is_like_start = |&one: &Nonterminal| {
            one != grammar.start && !own.is_empty() && (bodies(one) == own || own == [&vec![one.into()]].into())
        };
        if let Some(other) = grammar.nonterminals().find(is_like_start).filter(|_| is_on_top(&grammar)) {
            grammar.start = other;
            grammar = transform::reduce(&grammar);
            continue;
        }
        // In a reduced grammar, an only rule does not hold its own head.
        let Some(helper) = grammar.nonterminals().find(|&one| one != grammar.start && by_head[one.index()].len() == 1)
        else {
            return Ok(grammar);
        };
        let (body, mut result) = (&grammar.rule(by_head[helper.index()][0]).body, grammar.without_rules());
        for rule in grammar.rules().filter(|rule| rule.head != helper) {
            let replaced = rule
                .body
                .iter()
                .flat_map(|it| if *it == Symbol::from(helper) { &body[..] } else { std::slice::from_ref(it) });
            meter.charge(rule.body.len() * body.len() / 8)?;
            result.add(rule.head, replaced.copied().collect());
        }
        grammar = result;
    }
}
