//! `grammar`: give a grammar for the target.

use super::{Judgement, Kind, at_most};
use crate::exercise::Exercise;
use crate::exercise::schema::value;
use crate::grade::evidence;
use crate::grade::outcome::Finding;
use crate::grammar::Grammar;
use crate::language::Description;
use crate::notation::{Document, Expect, Pick, Placed, ReadResult, print};

use crate::wording as say;

pub(super) struct GrammarKind {
    requirements: Vec<Requirement>,
}

#[derive(Clone, Copy)]
enum Requirement {
    MaxRules(usize),
    MaxNonterminals(usize),
}

impl GrammarKind {
    pub fn new(exercise: &Exercise) -> Self {
        let require = &exercise.keys.require;
        let bounds = [
            value(&require.max_rules).map(Requirement::MaxRules),
            value(&require.max_nonterminals).map(Requirement::MaxNonterminals),
        ];
        Self { requirements: bounds.into_iter().flatten().collect() }
    }
}

impl Requirement {
    fn name(self) -> String {
        match self {
            Self::MaxRules(_) => "max rules".to_owned(),
            Self::MaxNonterminals(_) => "max nonterminals".to_owned(),
        }
    }

    fn check(self, grammar: &Grammar) -> Finding {
        match self {
            Self::MaxRules(bound) => at_most(bound, grammar.rules().len(), say::rules),
            Self::MaxNonterminals(bound) => at_most(bound, grammar.nonterminal_count(), say::nonterminals),
        }
    }
}

fn read(exercise: &Exercise, answer: &Document, picks: &[Pick]) -> ReadResult<Placed<Grammar>> {
    answer.grammar(Expect { alphabet: Some(&exercise.alphabet), acceptance: None, picks })
}

impl Kind for GrammarKind {
    fn keys(&self) -> &'static [&'static str] {
        &["max_rules", "max_nonterminals"]
    }

    fn check_names(&self) -> Vec<String> {
        evidence::CHECK_NAMES
            .map(String::from)
            .into_iter()
            .chain(self.requirements.iter().map(|one| one.name()))
            .collect()
    }

    fn judge(&self, exercise: &Exercise, answer: &Document, picks: &[Pick]) -> ReadResult<Judgement> {
        Ok(read(exercise, answer, picks)?.map(|placed| {
            let required: Vec<Finding> = self.requirements.iter().map(|one| one.check(&placed.value)).collect();
            let read_as = print::grammar(&placed.value);
            let description = Description::Grammar(placed.value);
            let evidence = exercise.target.compare(&description);
            let findings = evidence::findings(&evidence, &description).into_iter().chain(required).collect();
            Judgement { read_as, findings, evidence: Some(evidence) }
        }))
    }

    fn is_refuted(&self, exercise: &Exercise, answer: &Document, picks: &[Pick], first: &Judgement) -> bool {
        let Ok(reading) = read(exercise, answer, picks) else { return true };
        first
            .evidence
            .as_ref()
            .is_some_and(|evidence| evidence::tells_against(evidence, &Description::Grammar(reading.value.value)))
    }
}
