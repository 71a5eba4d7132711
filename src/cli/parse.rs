//! `cfgrade parse`.

use std::path::PathBuf;

use super::input::AlphabetFlag;
use super::output::Format;
use super::{Finished, Status, terminal, up_to};
use crate::base::{Letter, Meter};
use crate::grading::evidence::show_word;
use crate::reading::document::normalised;
use crate::reading::notation::parsing::Signs;
use crate::reading::notation::write::{dot, latex};
use crate::reading::notation::{print, word};
use crate::theory::automaton::{Automaton, Runner};
use crate::theory::construct;
use crate::theory::grammar::parsing::trace;
use crate::theory::grammar::transform::Textbook;
use crate::theory::grammar::{Forest, Grammar, Indexing, Order, Table, Tree};
use crate::theory::language::Description;
use crate::wording::{self as say, code};
use crate::{Error, Form};

#[derive(clap::Args)]
pub(super) struct Parse {
    /// A file with a grammar, automaton, set or `regex:`; for an automaton, an accepting run is shown
    file: PathBuf,
    /// The word, as `aabb`, `a a b b`, `a^2 b^2` or `ε`
    #[arg(allow_hyphen_values = true)]
    word: String,
    /// Show the CYK table, after converting to Chomsky normal form if necessary
    #[arg(long)]
    table: bool,
    /// Print the table as a list of cells, numbered in this way
    #[arg(long, value_name = "INDICES", requires = "table")]
    index: Option<Indexing>,
    /// Show a parse tree
    #[arg(long)]
    tree: bool,
    /// Show the operator tree of an expression
    #[arg(long)]
    operators: bool,
    /// Show a run of the grammar's top-down automaton, with the numbers of its rules
    #[arg(long)]
    top_down: bool,
    /// Show a derivation
    #[arg(long, value_name = "ORDER", num_args = 0..=1, require_equals = true, default_missing_value = "leftmost")]
    derivation: Option<Order>,
    /// Show up to this many trees or derivations
    #[arg(long, value_name = "N", default_value_t = 1, value_parser = up_to(10_000))]
    count: usize,
    /// How to print them
    #[arg(long, default_value = "text")]
    format: Format,
    #[command(flatten)]
    alphabet: AlphabetFlag,
}

/// Trees, derivations and runs may have about this many symbols in all.
const MOST_SHOWN: u64 = 5_000_000;

impl Parse {
    pub fn run(&self) -> Finished {
        let description = self.alphabet.read(&self.file)?;
        let word = match word::read(&normalised(&self.word), description.alphabet()) {
            Ok(word) => word,
            Err(foreign) => {
                return terminal::print(say::unused_letter(code(&self.word), code(foreign))).map(|()| Status::No);
            }
        };
        let is_member =
            description.recogniser().decide(&word).map_err(|_| Error::about(&self.file, say::word_too_costly()))?;
        let shown = show_word(description.alphabet(), &word);
        let mut parts = vec![self.format.comment(if is_member { say::member(shown) } else { say::not_member(shown) })];
        if self.table {
            parts.push(self.table(&description, &word)?);
        }
        match &description {
            _ if self.tree || self.operators || self.top_down || self.derivation.is_some() => {
                parts.extend(self.trees(
                    &construct::grammar(&description).map_err(|message| Error::about(&self.file, message))?,
                    &word,
                )?);
            }
            Description::Automaton(automaton) if !self.table => parts.extend(self.accepting_run(automaton, &word)?),
            _ => {}
        }
        // With nothing else to read back, the verdict need not be a comment.
        let text = parts.concat();
        terminal::print(text.strip_prefix("// ").filter(|_| parts.len() == 1).unwrap_or(&text))?;
        Ok(is_member.into())
    }

    fn too_large(&self) -> Error {
        Error::about(&self.file, say::construction_too_large(MOST_SHOWN))
    }

    fn table(&self, description: &Description, word: &[Letter]) -> Result<String, Error> {
        if word.len() > Table::LONGEST_WORD {
            return Err(say::word_length_outside(0usize, Table::LONGEST_WORD).into());
        }
        let (given, mut stages) = construct::normalize(description, Form::Cnf, Textbook::default())
            .map_err(|message| Error::about(&self.file, message))?;
        let mut text = String::new();
        if let Some((_, converted)) = stages.last() {
            text = self.format.comment(say::table_is_for())
                + &self.format.description(&Description::Grammar(converted.clone()))?
                + "\n";
        }
        let grammar = stages.pop().map_or(given, |stage| stage.1);
        let table = Table::new(&grammar, word);
        let entry = |indexing: Indexing, cell| {
            let [first, second] = indexing.indices(cell);
            format!("V[{first},{second}] = {}\n", print::members(&grammar, &table[cell]))
        };
        Ok(text
            + &match (self.format, self.index) {
                _ if word.is_empty() => String::new(),
                (Format::Text, None) => print::table(&grammar, word, &table) + "\n",
                (Format::Text, Some(indexing)) => table.cells().map(|cell| entry(indexing, cell)).collect(),
                (Format::Latex, _) => latex::table(&grammar, word, &table),
                _ => return Err(say::format_does_not_fit("a table").into()),
            })
    }

    fn trees(&self, grammar: &Grammar, word: &[Letter]) -> Result<Vec<String>, Error> {
        let mut meter = Meter::new(MOST_SHOWN);
        let trees = Forest::new(grammar, word, &mut meter)
            .and_then(|forest| forest.trees(self.count + 1, &mut meter))
            .map_err(|_| self.too_large())?;
        let mut parts = Vec::new();
        for tree in trees.iter().take(self.count) {
            if self.tree {
                parts.push(self.tree(grammar, tree)?);
            }
            if (self.operators || self.top_down) && self.format != Format::Text {
                return Err(say::format_does_not_fit("an operator tree or a top-down run").into());
            }
            if self.operators {
                let nodes = tree.operators(grammar).ok_or_else(|| Error::about(&self.file, say::no_operator_tree()))?;
                let labels = Vec::from_iter(nodes.iter().map(|node| (grammar.alphabet.spell(&node.0), node.1)));
                parts.push(print::term(labels.iter().map(|node| (node.0.as_str(), node.1))) + "\n");
            }
            if self.top_down {
                let (signs, run) = (
                    Signs::new(grammar),
                    trace::top_down(grammar, tree, word, &mut meter).map_err(|_| self.too_large())?,
                );
                parts.push(format!("{}\n\n{}\n", signs.numbered_rules(), signs.show_trace(&run, word, true)));
            }
            if let Some(order) = self.derivation {
                meter.charge(tree.0.len() * word.len().max(tree.0.len() / 64)).map_err(|_| self.too_large())?;
                parts.push(match self.format {
                    Format::Text => print::derivation(grammar, tree.derivation(grammar, order)) + "\n",
                    Format::Latex => latex::derivation(grammar, tree.derivation(grammar, order)),
                    _ => return Err(say::format_does_not_fit("a derivation").into()),
                });
            }
        }
        parts.extend((trees.len() > self.count).then(|| self.format.comment(say::more_trees())));
        Ok(parts)
    }

    fn tree(&self, grammar: &Grammar, tree: &Tree) -> Result<String, Error> {
        match self.format {
            Format::Text => Ok(print::tree(grammar, tree) + "\n"),
            Format::Latex => Ok(latex::tree(grammar, tree)),
            Format::Dot => Ok(dot::tree(grammar, tree)),
            Format::Jflap | Format::Diagram => Err(say::format_does_not_fit("a tree").into()),
        }
    }

    fn accepting_run(&self, automaton: &Automaton, word: &[Letter]) -> Result<Option<String>, Error> {
        let mut meter = Meter::new(MOST_SHOWN);
        let Ok(Some(moves)) = Runner::new(automaton).accepting_run(word, &mut meter) else { return Ok(None) };
        // Each line shows the rest of the input and the whole stack.
        if meter.charge(moves.len().pow(2)).is_err() {
            return Ok(None);
        }
        let run: Vec<_> = automaton.replay(word, &moves).collect();
        match self.format {
            Format::Text => Ok(Some(print::run(automaton, &run) + "\n")),
            Format::Latex => Ok(Some(latex::run(automaton, &run))),
            _ => Err(say::format_does_not_fit("a run").into()),
        }
    }
}
