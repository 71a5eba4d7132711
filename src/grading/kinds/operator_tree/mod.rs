//! `operator-tree`: the tree of an expression in which each operator stands above its operands.

pub(super) mod say;

use super::tree::with_depths;
use super::{Definition, Draft, Judgement, Kind};
use crate::Error;
use crate::base::{Alphabet, Word};
use crate::grading::exercise::Exercise;
use crate::grading::exercise::schema::DescriptionKey;
use crate::grading::figure::{Figure, Label};
use crate::grading::marking::Share;
use crate::grading::outcome::{Criterion, Finding};
use crate::reading::notation::answer::Sketch;
use crate::reading::notation::{Passage, Pick, ReadResult, print};
use crate::theory::grammar::{Forest, Grammar, Nonterminal, Symbol};
use crate::wording::{Message, code};

pub(super) const DEFINITION: Definition = Definition {
    shared_keys: &["word"],
    works_on: &[DescriptionKey::Grammar],
    ..Definition::new(
        |exercise| Ok(Box::new(OperatorTreeKind::new(exercise)?)),
        "+(①, *(②, ①))",
        include_str!("scaffold.toml"),
    )
};

/// In preorder, with depths.
type Nodes = Vec<(String, usize)>;

struct OperatorTreeKind {
    solution: Nodes,
    /// Trees are read in terms of a grammar. In this one, any label may have children.
    labels: Grammar,
    /// The labels that are read as `*`.
    times: Vec<Nonterminal>,
}

const LONGEST_WORD: usize = 200;

/// For each inner node, the term of its subtree.
fn subtrees(nodes: &[(String, usize)]) -> Vec<String> {
    let subtree = |root: usize| {
        let below = nodes[root + 1..].iter().take_while(|node| node.1 > nodes[root].1).count();
        let own = nodes[root..=root + below].iter().map(|(label, depth)| (label.as_str(), depth - nodes[root].1));
        (below > 0).then(|| print::term(own))
    };
    (0..nodes.len().min(2 * LONGEST_WORD)).filter_map(subtree).collect()
}

impl OperatorTreeKind {
    fn new(exercise: &Exercise) -> Result<Self, Error> {
        let (grammar, word, meter) =
            (exercise.grammar()?, exercise.member()?, &mut exercise.target.budget.conversion());
        if word.len() > LONGEST_WORD {
            return Err(exercise.fault_of_word(say::word_length_outside(1usize, LONGEST_WORD)));
        }
        let trees = Forest::new(&grammar, &word, meter).and_then(|forest| forest.trees(2, meter));
        let [tree] = &trees.map_err(|_| exercise.fault_of_word(say::word_too_costly()))?[..] else {
            return Err(exercise.fault_of_word(say::needs_one_tree()));
        };
        let nodes = tree.operators(&grammar).filter(|nodes| nodes.len() > 1);
        let named = |(label, depth): (Word, usize)| (grammar.alphabet.spell(&label), depth);
        let solution: Nodes =
            nodes.ok_or_else(|| exercise.fault_of_word(say::needs_operators()))?.into_iter().map(named).collect();
        let mut labels = Grammar::new(Alphabet::default(), &solution[0].0);
        let letters = grammar.alphabet.names().filter(|name| !["(", ")", "[", "]", ","].contains(name));
        solution.iter().map(|node| node.0.as_str()).chain(letters).for_each(|label| _ = labels.intern(label));
        // Typeset, a star is often one of these.
        let times =
            ["·", "×"].into_iter().filter(|it| labels.nonterminal("*").is_some() && labels.nonterminal(it).is_none());
        let times = Vec::from_iter(times).into_iter().map(|sign| labels.intern(sign)).collect();
        Ok(Self { solution, labels, times })
    }

    fn nodes(&self, sketch: &Sketch) -> Nodes {
        let label = |symbol: Symbol| {
            let is_times = self.times.iter().any(|&sign| symbol == sign.into());
            if is_times { "*" } else { self.labels.name(symbol) }
        };
        with_depths(sketch).map(|(node, depth)| (label(node.label).to_owned(), depth)).collect()
    }
}

impl Kind for OperatorTreeKind {
    fn statement(&self) -> Message {
        say::ask_operator_tree()
    }

    fn checks(&self) -> Vec<Criterion> {
        vec![Criterion::new("nodes", say::check_operators())]
    }

    fn drafts(&self, _: &Exercise) -> Result<Vec<Draft>, Message> {
        Ok(subtrees(&self.solution).into_iter().take(1).map(Draft::from).collect())
    }

    fn judge(&self, exercise: &Exercise, answer: &Passage, picks: &[Pick]) -> ReadResult<Judgement> {
        Ok(answer.tree(exercise.expect(picks), &self.labels)?.map(|sketch| {
            let nodes = self.nodes(&sketch);
            let [given, due] = [&nodes, &self.solution].map(|nodes| subtrees(nodes));
            // The last in preorder is one whose own subtrees are all right.
            let foreign =
                given.iter().rfind(|subtree| !due.contains(subtree)).map(|it| say::subtree_is_wrong(code(it)));
            let fault = (nodes != self.solution).then(|| foreign.unwrap_or_else(say::tree_lacks_operators));
            let right = due.iter().filter(|subtree| given.contains(subtree)).count();
            let read_as = print::term(nodes.iter().map(|(label, depth)| (label.as_str(), *depth)));
            let drawn = nodes.into_iter().map(|(label, depth)| (Label::plain(label), depth));
            Judgement {
                share: Some(Share::of_best(right, due.len().max(given.len()), say::by_subtrees)),
                figures: Vec::from_iter(Figure::of_nodes(drawn)),
                ..Judgement::new(read_as, [Finding::unless(fault, say::operators_are_right())])
            }
        }))
    }
}
