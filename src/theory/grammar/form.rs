//! The forms that a grammar can be asked to have, as far as its rules show them.

use super::{Grammar, Nonterminal, Rule, RuleId, Symbol, analysis};
use crate::base::{OrderedSet, graph};

/// A form that [`Language::normalized`](crate::Language::normalized) can give a grammar.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
#[non_exhaustive]
pub enum Form {
    /// Chomsky normal form; `S -> ε` is allowed if the start symbol is in no body
    Cnf,
    /// Chomsky normal form without any ε-rule; the empty word is lost
    StrictCnf,
    /// Greibach normal form; ε as for cnf
    Gnf,
    /// No ε-rule, except as for cnf
    EpsilonFree,
    /// No body is a single nonterminal
    UnitFree,
    /// Every nonterminal is productive and reachable
    Reduced,
    /// No nonterminal derives a form that begins with itself
    NoLeftRecursion,
    /// At most one nonterminal per body
    Linear,
    /// At most one nonterminal per body, and it stands first
    LeftLinear,
    /// At most one nonterminal per body, and it stands last
    RightLinear,
    /// No two bodies of a nonterminal begin with the same symbol
    LeftFactored,
}

/// Why a grammar lacks a form.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Flaw {
    /// The rule's body is not of an allowed shape.
    Shape(RuleId),
    /// The start symbol has an ε-rule, and this rule uses it.
    NullableStartInBody(RuleId),
    Unproductive(Nonterminal),
    Unreachable(Nonterminal),
    /// Each rule can begin with the next one's head, and the last with the first one's.
    LeftRecursion(Vec<RuleId>),
    /// Two rules of one nonterminal begin with the same symbol.
    SameBeginning([RuleId; 2]),
}

impl Form {
    /// The first flaw, or `None` if the grammar has this form.
    pub(crate) fn flaw(self, grammar: &Grammar) -> Option<Flaw> {
        let allows_empty_start = matches!(self, Self::Cnf | Self::Gnf | Self::EpsilonFree);
        let is_exempt = |rule: &Rule| allows_empty_start && rule.body.is_empty() && rule.head == grammar.start;
        let mut misfits = grammar.numbered_rules().filter(|(_, rule)| !self.allows(&rule.body) && !is_exempt(rule));
        match self {
            Self::Reduced => uselessness(grammar),
            Self::NoLeftRecursion => left_recursion(grammar).map(Flaw::LeftRecursion),
            Self::LeftFactored => same_beginning(grammar).map(Flaw::SameBeginning),
            _ => misfits.next().map(|(id, _)| Flaw::Shape(id)).or_else(|| {
                grammar
                    .first_use(grammar.start)
                    .filter(|_| grammar.rules().any(is_exempt))
                    .map(Flaw::NullableStartInBody)
            }),
        }
    }

    fn allows(self, body: &[Symbol]) -> bool {
        let nonterminals = |part: &[Symbol]| part.iter().filter(|symbol| symbol.letter().is_none()).count();
        match self {
            Self::Cnf | Self::StrictCnf => {
                matches!(body, [Symbol::Letter(_)] | [Symbol::Nonterminal(_), Symbol::Nonterminal(_)])
            }
            Self::Gnf => matches!(body, [Symbol::Letter(_), rest @ ..] if nonterminals(rest) == rest.len()),
            Self::EpsilonFree => !body.is_empty(),
            Self::UnitFree => !matches!(body, [Symbol::Nonterminal(_)]),
            Self::Linear => nonterminals(body) <= 1,
            Self::LeftLinear => body.split_first().is_none_or(|(_, rest)| nonterminals(rest) == 0),
            Self::RightLinear => body.split_last().is_none_or(|(_, rest)| nonterminals(rest) == 0),
            Self::Reduced | Self::NoLeftRecursion | Self::LeftFactored => true,
        }
    }
}

fn same_beginning(grammar: &Grammar) -> Option<[RuleId; 2]> {
    let mut seen = rustc_hash::FxHashMap::default();
    grammar.numbered_rules().find_map(|(id, rule)| Some([seen.insert((rule.head, *rule.body.first()?), id)?, id]))
}

/// A grammar without rules counts as reduced, or the empty language would have none.
fn uselessness(grammar: &Grammar) -> Option<Flaw> {
    let (productive, reachable) = (analysis::productive(grammar), analysis::reachable(grammar));
    let mentioned = || grammar.rules().flat_map(|rule| std::iter::once(rule.head).chain(rule.nonterminals()));
    let unproductive = mentioned().find(|&one| !productive.contains(one)).map(Flaw::Unproductive);
    unproductive.or_else(|| mentioned().find(|&one| !reachable.contains(one)).map(Flaw::Unreachable))
}

/// The nonterminals that a rule's body can begin with, once those before them have vanished.
fn beginnings(rule: &Rule, nullable: &analysis::Rounds) -> Vec<usize> {
    analysis::leading(&rule.body, nullable).iter().filter_map(|symbol| Some(symbol.nonterminal()?.index())).collect()
}

/// For each nonterminal, those that one of its bodies can begin with.
pub(super) fn left_corners(grammar: &Grammar) -> Vec<Vec<usize>> {
    let nullable = analysis::nullable(grammar);
    let mut edges = vec![Vec::new(); grammar.nonterminal_count()];
    grammar.rules().for_each(|rule| edges[rule.head.index()].extend(beginnings(rule, &nullable)));
    edges
}

fn left_recursion(grammar: &Grammar) -> Option<Vec<RuleId>> {
    let edges = left_corners(grammar);
    let cyclic = graph::components(&edges).into_iter().filter(|members| graph::is_cyclic(members, &edges)).min()?;
    let (nullable, rules) = (analysis::nullable(grammar), grammar.rules_by_head());
    let (mut heads, mut path) = (OrderedSet::from_iter([cyclic[0]]), Vec::new());
    loop {
        let mut steps = rules[*heads.last()?]
            .iter()
            .flat_map(|&id| beginnings(grammar.rule(id), &nullable).into_iter().map(move |next| (id, next)));
        let (id, next) = steps.find(|step| cyclic.binary_search(&step.1).is_ok())?;
        path.push(id);
        if let (first, false) = heads.insert_full(next) {
            return Some(path.split_off(first));
        }
    }
}
