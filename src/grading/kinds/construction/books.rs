//! The constructions, and what each yields in the books that we know.

use schemars::JsonSchema;
use serde::Deserialize;

use super::say;
use crate::Error;
use crate::base::{Meter, OutOfWork, Word};
use crate::grading::exercise::schema::{DescriptionKey, spelled};
use crate::grading::exercise::{Described, Exercise, Given};
use crate::theory::automaton::{Acceptance, Automaton, Closing, Move};
use crate::theory::construct::{self, Obstacle, Shape};
use crate::theory::grammar::form::Form;
use crate::theory::grammar::transform::{self, Stage};
use crate::theory::grammar::{Grammar, Symbol};
use crate::theory::language::Description;
use crate::wording::{Message, code};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub(super) enum Method {
    Subset,
    #[serde(alias = "intersect")]
    Product,
    #[serde(alias = "minimize")]
    Minimise,
    Grammar,
    Pda,
    FinalState,
    EmptyStack,
    Dpda,
    Nfa,
    Dfa,
    RightLinear,
    LeftLinear,
    Union,
    Concat,
    Star,
    Reverse,
    Complement,
}

pub(super) struct Books {
    /// What students are shown.
    pub operands: Vec<Given>,
    /// There is at least one. The first is the sample solution.
    pub results: Vec<Description>,
    /// Moves that make a right answer, with any few states around them that start and end a run.
    pub cores: Vec<Automaton>,
    /// No book has another result.
    pub are_all: bool,
}

/// Nobody writes down more rules or moves.
const MOST_PARTS: usize = 500;

fn allowance() -> Meter {
    Meter::new(500_000)
}

impl Method {
    pub fn acceptance(self) -> Option<Acceptance> {
        match self {
            Self::FinalState => Some(Acceptance::FinalState),
            Self::EmptyStack => Some(Acceptance::EmptyStack),
            _ => None,
        }
    }

    pub fn asked(self) -> Message {
        match self {
            Self::Subset => say::ask_subset(),
            Self::Product => say::ask_product(),
            Self::Minimise | Self::Dfa => say::ask_minimal(),
            Self::Grammar => say::ask_construction(say::a_grammar()),
            Self::Pda => say::ask_construction(say::a_pda()),
            Self::FinalState => say::ask_construction(say::a_pda_by_state()),
            Self::EmptyStack => say::ask_construction(say::a_pda_by_stack()),
            Self::Dpda => say::ask_construction(say::a_dpda()),
            Self::Nfa => say::ask_construction(say::an_nfa()),
            Self::RightLinear => say::ask_construction(say::a_right_linear()),
            Self::LeftLinear => say::ask_construction(say::a_left_linear()),
            Self::Union => say::ask_closure(say::the_union()),
            Self::Concat => say::ask_closure(say::the_concatenation()),
            Self::Star => say::ask_closure(say::the_star()),
            Self::Reverse => say::ask_closure(say::the_reversal()),
            Self::Complement => say::ask_closure(say::the_complement()),
        }
    }

    /// How many tables under `[languages]` it works on. The others work on the target.
    fn operand_count(self) -> usize {
        match self {
            Self::Product | Self::Union | Self::Concat => 2,
            Self::Star | Self::Reverse | Self::Complement => 1,
            _ => 0,
        }
    }

    fn works_on(self, key: DescriptionKey) -> bool {
        use DescriptionKey::*;
        match self {
            Self::Subset | Self::Minimise => key == Nfa,
            Self::Product | Self::Complement | Self::Grammar | Self::FinalState | Self::EmptyStack | Self::Dpda => {
                [Dpda, Pda, Nfa].contains(&key)
            }
            Self::Pda | Self::Union | Self::Concat | Self::Star | Self::Reverse => key == Grammar,
            Self::Nfa => [Grammar, Regex].contains(&key),
            Self::Dfa | Self::RightLinear | Self::LeftLinear => [Grammar, Nfa, Regex].contains(&key),
        }
    }
}

impl Books {
    pub fn new(exercise: &Exercise, method: Method, fault: impl Fn(Message) -> Error) -> Result<Self, Error> {
        let unfit = || fault(say::nothing_to_construct_from(code(spelled(method))));
        let (mut operands, mut descriptions) = (Vec::new(), Vec::new());
        let mut take = |name: Option<&String>, all: &[Described]| {
            let one = all.iter().find(|one| method.works_on(one.key)).ok_or_else(unfit)?;
            operands.push(Given::new(name, one));
            descriptions.push(one.description.clone());
            Ok::<_, Error>(())
        };
        if method.operand_count() == 0 {
            take(None, &exercise.descriptions)?;
        } else {
            // They come in the order of the formula that combines them.
            let formula = exercise
                .descriptions
                .iter()
                .find(|one| one.key == DescriptionKey::Combine)
                .and_then(|it| it.written.as_deref());
            let mut names = Vec::from_iter(exercise.keys.languages.keys());
            names.sort_by_key(|name| {
                formula.map(|it| it.split(['(', ')', ',', ' ']).position(|part| part == *name).unwrap_or(usize::MAX))
            });
            if names.len() < method.operand_count() {
                return Err(fault(say::needs_languages(method.operand_count())));
            }
            for name in names.into_iter().take(method.operand_count()) {
                take(Some(name), &exercise.language(name).ok_or_else(unfit)??.1)?;
            }
        }
        let mut books = Self { operands, results: Vec::new(), cores: Vec::new(), are_all: false };
        books.work_out(method, &descriptions).map_err(&fault)?;
        let size = |result: &Description| match result {
            Description::Grammar(grammar) => grammar.rules().len(),
            Description::Automaton(automaton) => automaton.moves().len(),
            Description::Set(_) => 0,
        };
        books.results.retain(|result| size(result) <= MOST_PARTS);
        if books.results.is_empty() {
            return Err(fault(say::result_too_large(MOST_PARTS)));
        } else if method.operand_count() > 0 {
            books.results.retain(|result| exercise.target.compare(result).relation().passes());
        }
        if books.results.is_empty() { Err(fault(say::result_is_not_target())) } else { Ok(books) }
    }

    fn automata(&mut self, all: impl IntoIterator<Item = Automaton>) {
        self.results.extend(all.into_iter().map(Description::Automaton));
    }

    /// Each also without its useless rules, in either sense.
    fn grammars(&mut self, all: impl IntoIterator<Item = Grammar>) {
        for grammar in all {
            let without = |stage: Stage| stage.apply(&grammar, true, &mut allowance()).ok();
            let leaner = [without(Stage::Unproductive), without(Stage::Unreachable), Some(transform::reduce(&grammar))];
            self.results.extend(std::iter::once(grammar).chain(leaner.into_iter().flatten()).map(Description::Grammar));
        }
    }

    fn work_out(&mut self, method: Method, operands: &[Description]) -> Result<(), Message> {
        use Description::{Automaton as A, Grammar as G};
        let converted = |shape: Shape| construct::convert(&operands[0], shape).map_err(Message::from);
        let too_large = |_: OutOfWork| say::result_too_large(MOST_PARTS);
        match (method, operands) {
            (Method::Subset, [A(nfa)]) => self.subsets(&nfa.reading_single_letters()).map_err(too_large)?,
            (Method::Product, [A(first), A(second)]) if first.is_finite() || second.is_finite() => {
                let [first, second] = if second.is_finite() { [first, second] } else { [second, first] };
                self.products(&first.reading_single_letters(), &second.reading_single_letters());
            }
            (Method::Product, _) => return Err(Obstacle::NoRegularSide.into()),
            (Method::Minimise | Method::Dfa, _) => self.results.push(converted(Shape::Dfa)?),
            (Method::Grammar | Method::RightLinear, [A(finite)]) if finite.is_finite() => {
                self.grammars(right_linear(finite))
            }
            (Method::Grammar, [A(pda)]) => {
                self.grammars(pda.is_ready_for_triples().then(|| pda.all_triples(&mut allowance()).ok()).flatten());
                self.results.push(converted(Shape::Grammar)?);
            }
            (Method::Pda, [G(grammar)]) => {
                self.cores.extend([Automaton::from_grammar(grammar)].into_iter().chain(greibach(grammar)));
                self.automata(self.cores.clone());
            }
            (Method::FinalState | Method::EmptyStack, [A(pda)])
                if method.acceptance() == Some(pda.acceptance) && !pda.is_finite() =>
            {
                return Err(say::accepts_so_already());
            }
            (Method::FinalState | Method::EmptyStack, [A(pda)]) => {
                self.results.push(converted(if method == Method::FinalState {
                    Shape::FinalState
                } else {
                    Shape::EmptyStack
                })?);
                self.cores.push(pda.clone());
            }
            (Method::Nfa, [G(grammar)]) if Form::RightLinear.flaw(grammar).is_none() => {
                self.results.push(converted(Shape::Nfa)?);
                self.automata(Automaton::from_one_sided(grammar));
            }
            (Method::Union, [G(first), G(second)]) => {
                self.grammars([transform::union(&[first.clone(), second.clone()])])
            }
            (Method::Concat, [G(first), G(second)]) => {
                self.grammars([transform::concatenation(&[first.clone(), second.clone()])])
            }
            (Method::Star, [G(inner)]) => self.grammars(stars(inner)),
            (Method::Reverse, [G(grammar)]) => self.grammars([transform::reversal(grammar)]),
            (Method::Complement, [A(dfa)]) if dfa.clash().is_some() => return Err(Obstacle::NotDeterministic.into()),
            (Method::Complement, [A(dfa)]) if dfa.is_finite() => {
                let mut total = dfa.completed();
                total.finals = total.states().filter(|state| !total.finals.contains(state)).collect();
                self.automata([total.clone(), total.trimmed()]);
            }
            (Method::Complement, [A(dpda)]) => self.automata([dpda.complement(&mut allowance()).map_err(too_large)?]),
            (Method::Dpda, _) => self.results.push(converted(Shape::Dpda)?),
            (Method::LeftLinear, _) => self.results.push(converted(Shape::LeftLinear)?),
            (Method::RightLinear, _) => self.results.push(converted(Shape::RightLinear)?),
            _ => self.results.push(converted(Shape::Nfa)?),
        }
        Ok(())
    }

    /// With the empty set or without, with the subsets that are never reached or without.
    fn subsets(&mut self, nfa: &Automaton) -> Result<(), OutOfWork> {
        self.are_all = true;
        for (takes_all, closing) in [false, true]
            .into_iter()
            .flat_map(|all| [Closing::After, Closing::Before, Closing::Around].map(|it| (all, it)))
        {
            let dfa = match nfa.subsets(closing, takes_all, &mut allowance()) {
                Err(OutOfWork) if takes_all => continue,
                dfa => dfa?,
            };
            self.automata([dfa.clone(), dfa.among(|state| dfa.state_name(state) != "{}"), dfa.trimmed()]);
        }
        Ok(())
    }

    /// For every way to combine two languages. The target tells which is meant.
    fn products(&mut self, first: &Automaton, finite: &Automaton) {
        const WAYS: [fn(bool, bool) -> bool; 5] =
            [|a, b| a && b, |a, b| a || b, |a, b| a && !b, |a, b| !a && b, |a, b| a != b];
        self.are_all = first.is_finite();
        let total = if first.is_finite() { first.completed() } else { first.clone() };
        for (first, second) in [(first, finite), (&total, &finite.completed())] {
            for (accepts, takes_all) in [false, true].into_iter().flat_map(|all| WAYS.map(|way| (way, all))) {
                let product = first.product(second, accepts, takes_all, &mut allowance()).ok();
                self.automata(product.into_iter().flat_map(|it| [it.clone(), it.trimmed()]));
            }
        }
    }
}

/// A word ends with an ε-rule of a final state, or with the last letter's rule. The empty word may get a new start.
fn right_linear(finite: &Automaton) -> Vec<Grammar> {
    let usual = finite.right_linear_grammar();
    let ends = |symbol: &Symbol| symbol.nonterminal().is_some_and(|one| usual.find(one, &[]).is_some());
    let mut by_letters = usual.filtered(|rule| !rule.body.is_empty());
    for rule in usual.rules().filter(|rule| rule.body.last().is_some_and(ends)) {
        by_letters.add(rule.head, rule.body[..rule.body.len() - 1].to_vec());
    }
    if usual.find(usual.start, &[]).is_none() {
        return vec![usual, by_letters];
    }
    let restarted = |bodies: Vec<Vec<Symbol>>| {
        let mut grammar = by_letters.clone();
        grammar.start = grammar.fresh("S");
        bodies.into_iter().chain([Vec::new()]).for_each(|body| _ = grammar.add(grammar.start, body));
        grammar
    };
    let copied = by_letters.rules().filter(|rule| rule.head == usual.start).map(|rule| rule.body.clone());
    let with_new_start = [restarted(vec![vec![usual.start.into()]]), restarted(copied.collect())];
    by_letters.add(usual.start, Vec::new());
    [usual, by_letters].into_iter().chain(with_new_start).collect()
}

fn stars(inner: &Grammar) -> Vec<Grammar> {
    let usual = transform::star(inner);
    let own = Symbol::from(usual.start);
    let Some(&old) = usual.rules().filter(|rule| rule.head == usual.start).flat_map(|rule| &rule.body).next() else {
        return vec![usual];
    };
    let with = |bodies: &[&[Symbol]]| {
        let mut grammar = usual.filtered(|rule| rule.head != usual.start || rule.body.is_empty());
        bodies.iter().for_each(|body| _ = grammar.add(usual.start, body.to_vec()));
        grammar
    };
    let variants: [&[&[Symbol]]; 5] =
        [&[&[old, own]], &[&[own, old]], &[&[own, own], &[old]], &[&[old, own], &[old]], &[&[own, old], &[old]]];
    variants.map(with).to_vec()
}

/// For a grammar in Greibach normal form, books read a rule's letter at once, and stack only nonterminals.
fn greibach(grammar: &Grammar) -> Option<Automaton> {
    let usual = Form::Gnf.flaw(grammar).is_none().then(|| Automaton::from_grammar(grammar))?;
    let mut result = usual.without_moves();
    for (step, rule) in usual.moves().zip(grammar.rules()) {
        let read = Word::from_iter(rule.body.first().and_then(|first| first.letter()));
        result.add(Move { push: step.push[read.len()..].to_vec(), read, ..step.clone() });
    }
    Some(result)
}
