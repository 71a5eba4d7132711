//! A tree that grows by one rule at a time, and ways to grow one towards a word.

use super::{Forest, Grammar, RuleId, Symbol};
use crate::base::{Letter, Meter, OutOfWork};
use crate::theory::automaton::{Automaton, Runner};

pub(crate) struct Growth<'g> {
    grammar: &'g Grammar,
    /// In preorder.
    nodes: Vec<Sprout>,
}

#[derive(Clone, Copy)]
pub(crate) struct Sprout {
    /// `None` is the leaf ε.
    pub label: Option<Symbol>,
    pub depth: usize,
    /// The step that gave it children, from 0.
    pub expanded_by: Option<usize>,
}

impl<'g> Growth<'g> {
    /// The start symbol alone.
    pub fn new(grammar: &'g Grammar) -> Self {
        Self { grammar, nodes: vec![Sprout { label: Some(grammar.start.into()), depth: 0, expanded_by: None }] }
    }

    pub fn nodes(&self) -> &[Sprout] {
        &self.nodes
    }

    fn leaves(&self) -> impl Iterator<Item = (usize, Symbol)> {
        let open = self.nodes.iter().enumerate().filter(|(_, node)| node.expanded_by.is_none());
        open.filter_map(|(index, node)| Some((index, node.label?)))
    }

    pub fn form(&self) -> Vec<Symbol> {
        self.leaves().map(|leaf| leaf.1).collect()
    }

    pub fn step_count(&self) -> usize {
        self.nodes.iter().filter(|node| node.expanded_by.is_some()).count()
    }

    /// Replaces the symbol at a place of the form. It fails if that is not the rule's head.
    pub fn apply(&mut self, place: usize, id: RuleId) -> Option<()> {
        let rule = self.grammar.rules().nth(id.index())?;
        let (index, _) = self.leaves().nth(place).filter(|leaf| leaf.1 == rule.head.into())?;
        self.nodes[index].expanded_by = Some(self.step_count());
        let labels = rule.body.iter().copied().map(Some).chain(rule.body.is_empty().then_some(None));
        let depth = self.nodes[index].depth + 1;
        self.nodes.splice(index + 1..index + 1, labels.map(|label| Sprout { label, depth, expanded_by: None }));
        Some(())
    }

    pub fn apply_leftmost(&mut self, id: RuleId) -> Option<()> {
        let place = self.leaves().position(|leaf| leaf.1.nonterminal().is_some())?;
        self.apply(place, id)
    }
}

/// The rules of a leftmost derivation that gets as far into a word as any does.
pub(crate) struct Approach {
    pub rules: Vec<RuleId>,
    /// How many letters it matches, unless it derives the word.
    pub stops_after: Option<usize>,
}

impl Approach {
    pub fn new(grammar: &Grammar, word: &[Letter], meter: &mut Meter) -> Result<Self, OutOfWork> {
        if let Some(tree) = Forest::new(grammar, word, meter)?.trees(1, meter)?.pop() {
            return Ok(Self { rules: tree.0, stops_after: None });
        }
        let run = Runner::new(&Automaton::from_grammar(grammar)).furthest_run(word, meter)?;
        let is_match = |index: usize| index >= grammar.rules().len();
        // What it tries after the last letter that fits leads nowhere.
        let useful = run.iter().rposition(|step| is_match(step.index())).map_or(0, |last| last + 1);
        let rules =
            Vec::from_iter(run[..useful].iter().map(|id| id.index()).filter(|&it| !is_match(it)).map(RuleId::new));
        Ok(Self { stops_after: Some(useful - rules.len()), rules })
    }
}

#[test]
fn an_approach_derives_just_the_words_of_the_grammar() {
    use crate::testing::{all_words, derivable, plenty, random_grammar};

    for grammar in (0..150).map(random_grammar) {
        let members = derivable(&grammar, 5);
        for word in all_words(4) {
            let Approach { rules, stops_after } = Approach::new(&grammar, &word, &mut plenty()).unwrap();
            let mut growth = Growth::new(&grammar);
            rules.iter().for_each(|&rule| growth.apply_leftmost(rule).unwrap());
            let letters = Vec::from_iter(growth.form().iter().map_while(|symbol| symbol.letter()));
            assert_eq!(stops_after.is_none(), members.contains(&word));
            let Some(matched) = stops_after else {
                assert!(letters == word && growth.form().len() == word.len());
                continue;
            };
            let shared = |member: &Vec<Letter>| member.iter().zip(&word).take_while(|pair| pair.0 == pair.1).count();
            assert!(letters.starts_with(&word[..matched]) && members.iter().all(|member| shared(member) <= matched));
        }
    }
}
