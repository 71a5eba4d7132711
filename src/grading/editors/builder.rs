//! Derivations and trees, built by choosing a nonterminal and one of its rules.

use serde::{Deserialize, Serialize};

use crate::grading::figure::Figure;
use crate::reading::notation::answer::Sketch;
use crate::reading::notation::{Expect, Passage, print};
use crate::theory::grammar::growth::Growth;
use crate::theory::grammar::{Grammar, RuleId, Symbol};

const MOST_STEPS: usize = 200;

pub(crate) struct Builder {
    pub grammar: Grammar,
    pub product: Product,
}

#[derive(Clone, Copy)]
pub(crate) enum Product {
    Derivation,
    /// So many.
    Trees(usize),
}

/// A rule, applied to the symbol at a place of the form. Both count from 0.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Step {
    place: usize,
    rule: usize,
}

/// A symbol of the form that some steps lead to, and the rules that can replace it.
#[derive(Serialize)]
pub(crate) struct Offer {
    symbol: String,
    rules: Vec<(usize, String)>,
}

impl Builder {
    pub(super) fn blank(&self) -> Vec<Vec<Step>> {
        vec![Vec::new(); if let Product::Trees(count) = self.product { count } else { 1 }]
    }

    /// The tree, and all forms. It stops at a step that does not apply.
    fn follow(&self, steps: &[Step]) -> (Growth<'_>, Vec<Vec<Symbol>>) {
        let mut growth = Growth::new(&self.grammar);
        let mut forms = vec![growth.form()];
        let apply = |step: &Step| {
            growth.apply(step.place, RuleId::new(step.rule.min(self.grammar.rules().len()))).map(|()| growth.form())
        };
        forms.extend(steps.iter().take(MOST_STEPS).map_while(apply));
        (growth, forms)
    }

    /// For each of its trees, what can be done next, and a picture.
    pub fn offers(&self, trees: &[Vec<Step>]) -> Vec<(Vec<Offer>, Option<Figure>)> {
        let (grammar, rules) = (&self.grammar, self.grammar.rules_by_head());
        let offer = |symbol: Symbol| {
            let own = symbol.nonterminal().into_iter().flat_map(|head| &rules[head.index()]);
            let rules = own.map(|&id| (id.index(), print::rule(grammar, grammar.rule(id)))).collect();
            Offer { symbol: grammar.name(symbol).to_owned(), rules }
        };
        let of_tree = |index: usize| {
            let (growth, _) = self.follow(trees.get(index).map_or(&[], Vec::as_slice));
            (growth.form().into_iter().map(offer).collect(), Figure::of_growth(grammar, &growth))
        };
        (0..self.blank().len()).map(of_tree).collect()
    }

    pub(super) fn text(&self, trees: &[Vec<Step>]) -> String {
        let line = |steps: &Vec<Step>| {
            let (growth, forms) = self.follow(steps);
            let name = |label: Option<Symbol>| label.map_or("ε", |symbol| self.grammar.name(symbol));
            let text = match self.product {
                Product::Derivation => print::derivation(&self.grammar, forms.iter()),
                Product::Trees(_) => print::term(growth.nodes().iter().map(|node| (name(node.label), node.depth))),
            };
            text + "\n"
        };
        trees.iter().take(self.blank().len()).filter(|steps| !steps.is_empty()).map(line).collect()
    }

    /// From an answer as its kind prints it.
    pub(super) fn steps(&self, printed: &str, expect: Expect) -> Option<Vec<Vec<Step>>> {
        let Product::Trees(count) = self.product else {
            let chain = Passage::verbatim(printed).derivation(expect, &self.grammar).ok()?.value;
            return Some(vec![self.of_forms(&Vec::from_iter(chain.items().cloned()))?]);
        };
        let tree = |line: &str| self.of_sketch(&Passage::verbatim(line).tree(expect, &self.grammar).ok()?.value);
        let mut trees: Vec<Vec<Step>> = printed.lines().map(tree).collect::<Option<_>>()?;
        (trees.len() <= count).then(|| trees.resize(count, Vec::new()))?;
        Some(trees)
    }

    fn of_forms(&self, forms: &[Vec<Symbol>]) -> Option<Vec<Step>> {
        (forms.len() <= MOST_STEPS && *forms.first()? == [self.grammar.start.into()]).then_some(())?;
        let step = |[now, next]: &[Vec<Symbol>; 2]| {
            (0..now.len()).find_map(|place| {
                let body = next.strip_prefix(&now[..place])?.strip_suffix(&now[place + 1..])?;
                Some(Step { place, rule: self.grammar.find(now[place].nonterminal()?, body)?.index() })
            })
        };
        forms.array_windows().map(step).collect()
    }

    fn of_sketch(&self, Sketch(nodes): &Sketch) -> Option<Vec<Step>> {
        let (mut steps, mut place) = (Vec::new(), 0);
        for node in nodes {
            match &node.children {
                Some(body) => {
                    steps.push(Step { place, rule: self.grammar.find(node.label.nonterminal()?, body)?.index() })
                }
                None => place += 1,
            }
        }
        (steps.len() <= MOST_STEPS && nodes.first()?.label == self.grammar.start.into()).then_some(steps)
    }
}
