//! The checks of `form`, in words.

use super::say;
use crate::base::OutOfWork;
use crate::grading::evidence::show_word;
use crate::grading::exercise::schema::Demand;
use crate::grading::figure::Figure;
use crate::grading::outcome::Finding;
use crate::reading::notation::parsing::Signs;
use crate::reading::notation::print;
use crate::theory::compare::{Ambiguity, Budget, ambiguity};
use crate::theory::grammar::form::{Flaw, Form};
use crate::theory::grammar::parsing::quick::{Action, Conflict, ll1_conflict, lr1_conflict};
use crate::theory::grammar::parsing::{self, Lr, LrTable, Method};
use crate::theory::grammar::{Grammar, RuleId};
use crate::wording::{Message, code};

pub(crate) struct Inspector<'a> {
    pub grammar: &'a Grammar,
    /// How to name a rule.
    pub rule: &'a dyn Fn(RuleId) -> Message,
    pub budget: &'a Budget,
}

impl Inspector<'_> {
    pub fn check(&self, demand: Demand) -> Finding {
        match demand {
            Demand::Form(form) => Finding::unless(self.flaw(form), say::has_form(name_of(form))),
            Demand::Unambiguous => self.ambiguity(),
            Demand::Parser(Method::Ll(1)) => {
                self.table("LL(1)", ll1_conflict(self.grammar, &mut self.budget.conversion()))
            }
            Demand::Parser(Method::Lr(1)) => {
                self.table("LR(1)", lr1_conflict(self.grammar, &mut self.budget.conversion()))
            }
            Demand::Parser(method) => {
                self.parser(method).unwrap_or_else(|_| Finding::undecided(say::table_too_large(method.name())))
            }
            Demand::Simple => {
                let misfit = self
                    .grammar
                    .numbered_rules()
                    .find(|it| it.1.body.is_empty())
                    .map(|it| say::no_empty_body((self.rule)(it.0)));
                let flaw = misfit.or_else(|| self.reason(Form::Gnf)).or_else(|| self.reason(Form::LeftFactored));
                Finding::unless(flaw.map(|why| say::lacks_form(say::simple(), why)), say::has_form(say::simple()))
            }
        }
    }

    pub fn flaw(&self, form: Form) -> Option<Message> {
        Some(say::lacks_form(name_of(form), self.reason(form)?))
    }

    fn reason(&self, form: Form) -> Option<Message> {
        let (grammar, rule) = (self.grammar, self.rule);
        Some(match form.flaw(grammar)? {
            Flaw::Shape(id) if grammar.rule(id).body.is_empty() && form == Form::StrictCnf => {
                say::no_empty_body(rule(id))
            }
            Flaw::Shape(id) if grammar.rule(id).body.is_empty() => say::only_start_is_empty(rule(id)),
            Flaw::Shape(id) => match form {
                Form::Cnf | Form::StrictCnf => say::not_chomsky(rule(id)),
                Form::Gnf => say::not_greibach(rule(id)),
                Form::UnitFree => say::is_unit_rule(rule(id)),
                Form::LeftLinear => say::nonterminal_not_first(rule(id)),
                Form::RightLinear => say::nonterminal_not_last(rule(id)),
                _ => say::several_nonterminals(rule(id)),
            },
            Flaw::NullableStartInBody(id) => say::nullable_start_in_body(rule(id)),
            Flaw::Unproductive(nonterminal) => say::never_finishes(code(grammar.name(nonterminal))),
            Flaw::Unreachable(nonterminal) => say::never_reached(code(grammar.name(nonterminal))),
            Flaw::LeftRecursion(cycle) => {
                const MOST_SHOWN: usize = 8;
                let rules = cycle
                    .iter()
                    .take(MOST_SHOWN)
                    .map(|&id| rule(id))
                    .chain((cycle.len() > MOST_SHOWN).then(|| say::verbatim("…")));
                say::begins_with_itself(code(grammar.name(grammar.rule(cycle[0]).head)), Message::joined(rules, ", "))
            }
            Flaw::SameBeginning([first, second]) => say::begin_alike(rule(first), rule(second)),
        })
    }

    fn parser(&self, method: Method) -> Result<Finding, OutOfWork> {
        let (signs, meter, k) = (Signs::new(self.grammar), &mut parsing::allowance(), method.lookahead());
        let fault = if method.is_top_down() {
            let clash = parsing::clash(self.grammar, k, meter)?;
            clash.map(|(rules, ahead)| (rules.map(self.rule), signs.show_ahead(&ahead, k)))
        } else {
            let lr = Lr::new(self.grammar, method, meter)?;
            let table = LrTable::new(&lr, &lr.collection(meter)?, meter)?;
            let said = |action: &parsing::Action| match *action {
                parsing::Action::Reduce(id) => say::reducing_by((self.rule)(id)),
                parsing::Action::Enter(_) => say::reading_on(),
                parsing::Action::Accept => say::accepting(),
            };
            let conflict = table.conflicts().next().map(|it| (Vec::from_iter(it.2.iter().map(said)), it.1));
            conflict.map(|(actions, column)| ([actions[0].clone(), actions[1].clone()], signs.show_column(column, k)))
        };
        let fault =
            fault.map(|([first, second], ahead)| say::parser_cannot_choose(method.name(), code(ahead), first, second));
        Ok(Finding::unless(fault, say::no_conflict(method.name())))
    }

    fn ambiguity(&self) -> Finding {
        const LONGEST_TREE: usize = 2_000;
        match ambiguity(self.grammar, self.budget) {
            Ambiguity::Impossible => Finding::passed(say::proved_unambiguous()),
            Ambiguity::NoneUpTo(depth) if depth < self.budget.min_length => {
                Finding::undecided(say::too_shallow(depth, self.budget.min_length))
            }
            Ambiguity::NoneUpTo(depth) => Finding::passed(say::no_ambiguity_found(depth)),
            Ambiguity::Witness { word, trees } => {
                let trees = trees.into_iter().flatten().filter(|tree| tree.0.len() <= LONGEST_TREE);
                let terms: String =
                    trees.clone().map(|tree| format!("\n    {}", print::tree(self.grammar, &tree))).collect();
                let figures = trees.filter_map(|tree| Figure::of_tree(self.grammar, &tree)).collect();
                Finding {
                    figures,
                    ..Finding::failed(say::is_ambiguous(show_word(&self.grammar.alphabet, &word), terms))
                }
            }
        }
    }

    fn table(&self, name: &str, conflict: Result<Option<Conflict>, OutOfWork>) -> Finding {
        let Ok(conflict) = conflict else { return Finding::undecided(say::table_too_large(name)) };
        let Some(Conflict { after, lookahead, actions }) = conflict else {
            return Finding::passed(say::no_conflict(name));
        };
        let next = lookahead.map_or_else(say::at_the_end, |letter| say::before_letter(code(self.grammar.name(letter))));
        let [first, second] = actions.map(|action| match action {
            Action::Expand(id) => (self.rule)(id),
            Action::Reduce(id) => say::reducing_by((self.rule)(id)),
            Action::Shift(id) => say::reading_on_in((self.rule)(id)),
            Action::Accept => say::accepting(),
        });
        Finding::failed(match actions[0] {
            Action::Expand(_) => say::ll1_conflict(next, first, second),
            _ => say::lr1_conflict(code(print::form(self.grammar, &after)), next, first, second),
        })
    }
}

/// What completes "The grammar is …".
pub(super) fn demanded(demand: Demand) -> Message {
    match demand {
        Demand::Form(form) => name_of(form),
        Demand::Unambiguous => say::unambiguous(),
        Demand::Parser(method) => say::verbatim(method.name()),
        Demand::Simple => say::simple(),
    }
}

fn name_of(form: Form) -> Message {
    match form {
        Form::Cnf => say::in_chomsky_form(),
        Form::StrictCnf => say::in_strict_chomsky_form(),
        Form::Gnf => say::in_greibach_form(),
        Form::EpsilonFree => say::epsilon_free(),
        Form::UnitFree => say::unit_free(),
        Form::Reduced => say::reduced(),
        Form::NoLeftRecursion => say::free_of_left_recursion(),
        Form::Linear => say::linear(),
        Form::LeftLinear => say::left_linear(),
        Form::RightLinear => say::right_linear(),
        Form::LeftFactored => say::left_factored(),
    }
}
