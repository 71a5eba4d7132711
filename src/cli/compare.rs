//! `cfgrade compare`.

use std::path::PathBuf;

use super::input::{AlphabetFlag, refuse_stdin_twice};
use super::{Finished, Status, terminal, up_to};
use crate::grading::evidence::{gap, scope, show_word};
use crate::theory::compare::{Budget, Direction, Evidence, Relation, Side, Target};
use crate::theory::language::Description;
use crate::wording::{self as say, Message};
use crate::{Comparison, Error};

#[derive(clap::Args)]
pub(super) struct Compare {
    /// A file with a grammar, automaton, set or `regex:`; words that only this language has are called `extra`
    answer: PathBuf,
    /// The file to compare it with; words that only this language has are called `missing`
    target: PathBuf,
    #[command(flatten)]
    alphabet: AlphabetFlag,
    /// Compare all words up to this length, however long that takes
    #[arg(long, value_name = "N", value_parser = up_to(Budget::LONGEST_SLICE))]
    length: Option<usize>,
    /// About how many longer words to sample [default: 4096]
    #[arg(long, value_name = "N", value_parser = up_to(Budget::MOST_SAMPLES))]
    samples: Option<usize>,
    /// Only test words, and do not look for a proof
    #[arg(long)]
    no_proof: bool,
    /// Explain each proof
    #[arg(long, conflicts_with_all = ["no_proof", "json"])]
    explain: bool,
    /// The seed for random choices, such as which longer words are tested
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,
    /// Print the comparison as JSON
    #[arg(long)]
    json: bool,
}

impl Compare {
    pub fn run(&self) -> Finished {
        refuse_stdin_twice([&self.answer, &self.target])?;
        let read = Error::gather([&self.answer, &self.target].map(|path| self.alphabet.read(path)))?;
        let (answer, target) = (&read[0], &read[1]);
        let budget = self.length.map_or_else(Budget::default, Budget::covering);
        let budget = Budget {
            samples: self.samples.unwrap_or(budget.samples),
            seed: self.seed,
            proves: !self.no_proof,
            ..budget
        };
        let target =
            Target::new(target.clone(), budget).map_err(|_| Error::about(&self.target, say::too_large_to_analyse()))?;
        let evidence = target.compare_as_written(answer);
        if self.json {
            terminal::print_json(&Comparison::from(&evidence))?;
        }
        match evidence.relation() {
            Relation::Unknown => {
                terminal::eprint(self.summary(&evidence, answer));
                return Ok(Status::Undecided);
            }
            _ if self.json => {}
            _ => terminal::print(self.summary(&evidence, answer))?,
        }
        if self.explain {
            terminal::print(self.proofs(&evidence, answer, &target))?;
        }
        Ok((evidence.relation() != Relation::Different).into())
    }

    /// The part and the whole.
    fn files(&self, direction: Direction) -> [std::path::Display<'_>; 2] {
        if direction == Direction::Extra { [&self.answer, &self.target] } else { [&self.target, &self.answer] }
            .map(|file| file.display())
    }

    /// What `--explain` prints.
    fn proofs(&self, evidence: &Evidence, answer: &Description, target: &Target) -> String {
        let answer = Side::new(answer.over(&evidence.alphabet), &target.budget);
        let argument = |direction: Direction| {
            let (proof, [part, whole]) = (evidence.proof(direction)?, self.files(direction));
            let inclusion = direction.inclusion(answer.as_ref().ok()?.grammar()?, target.side.grammar()?, false);
            Some(format!("\n{part} ⊆ {whole}:\n{}\n", proof.argument(inclusion)))
        };
        Direction::BOTH.into_iter().rev().filter_map(argument).collect()
    }

    fn summary(&self, evidence: &Evidence, answer: &Description) -> String {
        let gap = gap(evidence, answer);
        if let Some(methods) = evidence.methods() {
            return say::proved_equal(methods).to_string();
        } else if evidence.relation() != Relation::Different {
            return gap
                .map_or_else(|| say::no_difference(scope(evidence)), |gap| gap.and(say::ask_for_length()))
                .to_string();
        }
        let sides = [Direction::Extra, Direction::Missing].map(|direction| {
            let ([part, whole], words) = (self.files(direction), evidence.witnesses(direction));
            match evidence.proof(direction) {
                _ if !words.is_empty() => say::only_in(
                    part,
                    Message::joined(words.iter().map(|word| show_word(&evidence.alphabet, word)), ", "),
                ),
                Some(proof) => say::proved_within(part, whole, proof.method().name()),
                None => say::none_only_in(part, scope(evidence)),
            }
        });
        format!("{}\n{}\n{}", say::differ(), sides[0], sides[1])
    }
}
