//! `cfgrade compare`.

use std::path::PathBuf;

use clap::builder::RangedU64ValueParser;

use super::input::{AlphabetFlag, refuse_stdin_twice};
use super::{Finished, Status, terminal};
use crate::compare::{Budget, Evidence, Relation, Target};
use crate::grade::evidence::{gap, scope, show_word};
use crate::language::Description;
use crate::{Comparison, Error, wording as say};

#[derive(clap::Args)]
pub(super) struct Compare {
    /// A grammar or automaton; words that only it has are `extra`
    answer: PathBuf,
    /// A grammar or automaton; words that only it has are `missing`
    target: PathBuf,
    #[command(flatten)]
    alphabet: AlphabetFlag,
    /// Cover every word up to this length, whatever it costs
    #[arg(long, value_name = "N", value_parser = up_to(Budget::LONGEST_SLICE))]
    length: Option<usize>,
    /// About how many longer words to sample [default: 4096]
    #[arg(long, value_name = "N", value_parser = up_to(Budget::MOST_SAMPLES))]
    samples: Option<usize>,
    /// Only test words, and attempt no proof (no proofs are attempted yet in any case)
    #[arg(long)]
    no_proof: bool,
    /// Decides which long words are sampled
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,
    /// Print the comparison as JSON
    #[arg(long)]
    json: bool,
}

pub(super) fn up_to(most: usize) -> RangedU64ValueParser<usize> {
    RangedU64ValueParser::new().range(0..=most as u64)
}

impl Compare {
    pub fn run(&self) -> Finished {
        refuse_stdin_twice([&self.answer, &self.target])?;
        let read = Error::gather([&self.answer, &self.target].map(|path| self.alphabet.read(path)))?;
        let (answer, target) = (&read[0], &read[1]);
        let budget = self.length.map_or_else(Budget::default, Budget::covering);
        let budget = Budget { samples: self.samples.unwrap_or(budget.samples), seed: self.seed, ..budget };
        let target =
            Target::new(target.clone(), budget).map_err(|_| Error::about(&self.target, say::too_large_to_analyse()))?;
        let evidence = target.compare(answer);
        if self.json {
            terminal::print_json(&Comparison::from(&evidence))?;
        }
        match evidence.relation() {
            Relation::Unknown => {
                terminal::warn(self.explain(&evidence, answer));
                return Ok(Status::Undecided);
            }
            _ if self.json => {}
            _ => terminal::print(self.explain(&evidence, answer))?,
        }
        Ok((evidence.relation() != Relation::Different).into())
    }

    fn explain(&self, evidence: &Evidence, answer: &Description) -> String {
        let gap = gap(evidence, answer);
        if evidence.relation() != Relation::Different {
            return gap
                .map_or_else(|| say::no_difference(scope(evidence)), |gap| gap.and(say::ask_for_length()))
                .to_string();
        }
        let sides = [(&self.answer, &evidence.extra), (&self.target, &evidence.missing)].map(|(path, words)| {
            let shown: Vec<String> = words.iter().map(|word| show_word(&evidence.alphabet, word).to_string()).collect();
            if shown.is_empty() {
                say::none_only_in(path.display(), scope(evidence))
            } else {
                say::only_in(path.display(), shown.join(", "))
            }
        });
        format!("{}\n{}\n{}", say::differ(), sides[0], sides[1])
    }
}
