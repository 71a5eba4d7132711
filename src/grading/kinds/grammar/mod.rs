//! `grammar`: give a grammar for the target.

pub(crate) mod forms;
mod precedence;
pub(super) mod say;

use self::forms::Inspector;
use self::precedence::Grouping;
use super::{Definition, Draft, Judgement, Kind, Part, at_most};
use crate::Error;
use crate::grading::evidence;
use crate::grading::exercise::Exercise;
use crate::grading::exercise::schema::{Demand, value};
use crate::grading::outcome::{Criterion, Finding, Status};
use crate::reading::attempt::Shape;
use crate::reading::notation::print;
use crate::reading::notation::{Passage, Pick, ReadResult};
use crate::theory::construct;
use crate::theory::grammar::form::Form;
use crate::theory::grammar::parsing::Method;
use crate::theory::grammar::transform::Textbook;
use crate::theory::language::Description;
use crate::wording::Message;

pub(super) const DEFINITION: Definition = Definition {
    shared_keys: &["form", "start_in_body", "max_rules", "max_nonterminals", "precedence", "mistake"],
    asks_for_language: true,
    ..Definition::new(
        |exercise| Ok(Box::new(GrammarKind::new(exercise)?)),
        "S -> ① T | eps\nT -> T ② | ②",
        include_str!("scaffold.toml"),
    )
};

struct GrammarKind {
    requirements: Vec<Requirement>,
    grouping: Option<Grouping>,
}

#[derive(Clone, Copy, PartialEq)]
enum Requirement {
    Form(Demand),
    StartInNoBody,
    MaxRules(usize),
    MaxNonterminals(usize),
}

impl GrammarKind {
    fn new(exercise: &Exercise) -> Result<Self, Error> {
        let require = &exercise.keys.require;
        let demanded = value(&require.form).unwrap_or_default();
        let others = [
            (value(&require.start_in_body) == Some(false)).then_some(Requirement::StartInNoBody),
            value(&require.max_rules).map(Requirement::MaxRules),
            value(&require.max_nonterminals).map(Requirement::MaxNonterminals),
        ];
        let forms = Demand::all().filter(|demand| demanded.contains(demand)).map(Requirement::Form);
        let grouping = Grouping::new(exercise)?;
        Ok(Self { requirements: forms.chain(others.into_iter().flatten()).collect(), grouping })
    }

    fn check(&self, exercise: &Exercise, answer: &Description, name: &dyn Fn(Part) -> Message) -> Vec<Finding> {
        let Description::Grammar(grammar) = answer else { unreachable!("this kind reads grammars") };
        let inspector = Inspector { grammar, rule: &|id| name(Part::Rule(id)), budget: &exercise.target.budget };
        let grouping = self.grouping.iter().map(|it| it.check(grammar, &mut exercise.target.budget.coverage()));
        self.requirements.iter().map(|one| one.check(&inspector)).chain(grouping).collect()
    }
}

impl Requirement {
    fn criterion(self) -> Criterion {
        match self {
            Self::Form(Demand::Unambiguous) => Criterion::new(Demand::Unambiguous.name(), say::check_unambiguous()),
            Self::Form(demand) => Criterion::new(demand.name(), say::check_form(forms::demanded(demand))),
            Self::StartInNoBody => Criterion::new("start in no body", say::check_start_symbol()),
            Self::MaxRules(_) => Criterion::new("max rules", say::check_max_rules()),
            Self::MaxNonterminals(_) => Criterion::new("max nonterminals", say::check_max_nonterminals()),
        }
    }

    fn check(self, inspector: &Inspector) -> Finding {
        let grammar = inspector.grammar;
        match self {
            Self::Form(demand) => inspector.check(demand),
            Self::StartInNoBody => Finding::unless(
                grammar.first_use(grammar.start).map(|id| say::start_in_body((inspector.rule)(id))),
                say::start_in_no_body(),
            ),
            Self::MaxRules(bound) => at_most(bound, grammar.rules().len(), say::rules),
            Self::MaxNonterminals(bound) => at_most(bound, grammar.nonterminal_count(), say::nonterminals),
        }
    }
}

impl Kind for GrammarKind {
    fn statement(&self) -> Message {
        say::ask_grammar()
    }

    fn facts(&self) -> Vec<Message> {
        let forms = self.requirements.iter().filter_map(|one| match one {
            Requirement::Form(demand) => Some(say::fact_form(forms::demanded(*demand))),
            _ => None,
        });
        self.grouping.iter().map(|it| it.fact.clone()).chain(forms).collect()
    }

    fn shape(&self) -> Shape {
        Shape::Grammar
    }

    fn checks(&self) -> Vec<Criterion> {
        let grouping = self.grouping.as_ref().map(|_| Criterion::new("precedence", say::check_precedence()));
        evidence::checks()
            .into_iter()
            .chain(self.requirements.iter().map(|one| one.criterion()))
            .chain(grouping)
            .collect()
    }

    fn drafts(&self, exercise: &Exercise) -> Result<Vec<Draft>, Message> {
        let forms = self
            .requirements
            .iter()
            .filter_map(|one| if let Requirement::Form(Demand::Form(form)) = one { Some(*form) } else { None });
        let forms: Vec<Form> = forms.collect();
        if forms.contains(&Form::StrictCnf)
            && !exercise.target.ignore_empty_word
            && exercise.target.side.recogniser().decide(&[]) == Ok(true)
        {
            return Err(say::strict_form_lacks_empty_word());
        }
        let draft = |description: &Description, forms: &[Form]| {
            let (mut grammar, mut work) = (construct::grammar(description).ok()?, Vec::new());
            // Reducing keeps every other form, so it comes last.
            for &form in forms
                .iter()
                .rev()
                .filter(|&&form| form != Form::Reduced)
                .chain(forms.iter().find(|&&form| form == Form::Reduced))
            {
                let (given, stages) =
                    construct::normalize(&Description::Grammar(grammar), form, Textbook::default()).ok()?;
                grammar = given;
                for (stage, after) in stages {
                    work.push((
                        crate::reading::notation::write::construction::stage_title(stage, &grammar),
                        Some(after.clone()),
                    ));
                    grammar = after;
                }
            }
            if self.requirements.contains(&Requirement::StartInNoBody) && grammar.first_use(grammar.start).is_some() {
                let (old, new) = (grammar.clone(), grammar.fresh_like(grammar.start));
                old.rules()
                    .filter(|rule| rule.head == old.start)
                    .for_each(|rule| _ = grammar.add(new, rule.body.clone()));
                grammar.start = new;
                work.push((say::stage_new_start(), Some(grammar.clone())));
            }
            Some(Draft { text: print::grammar(&grammar), work })
        };
        let layered = self
            .grouping
            .as_ref()
            .zip(exercise.grammar().ok())
            .map(|(it, flat)| Description::Grammar(it.layered(&flat)));
        let sources = || exercise.descriptions.iter().map(|one| &one.description).chain(&layered);
        let mut drafts = Vec::from_iter(sources().filter_map(|source| draft(source, &forms)));
        // This is how books make a grammar fit for top-down parsing, where it works.
        if self.requirements.contains(&Requirement::Form(Demand::Parser(Method::Ll(1)))) {
            drafts.extend(sources().filter_map(|source| draft(source, &[Form::LeftFactored, Form::NoLeftRecursion])));
        }
        Ok(drafts)
    }

    fn judge(&self, exercise: &Exercise, answer: &Passage, picks: &[Pick]) -> ReadResult<Judgement> {
        Ok(answer.grammar(exercise.expect(picks))?.map(|placed| {
            Judgement::of_language(exercise, placed.map(Description::Grammar), answer, |grammar, name| {
                self.check(exercise, grammar, name)
            })
        }))
    }

    fn meets_requirements(&self, exercise: &Exercise, description: &Description) -> bool {
        self.check(exercise, description, &|_| say::verbatim("")).iter().all(|finding| finding.status == Status::Passed)
    }

    fn is_refuted(&self, exercise: &Exercise, answer: &Passage, picks: &[Pick], first: &Judgement) -> bool {
        let Ok(reading) = answer.grammar(exercise.expect(picks)) else { return true };
        let other = Description::Grammar(reading.value.value);
        first.compared.as_ref().is_some_and(|compared| evidence::tells_against(&compared.evidence, &other))
    }
}
