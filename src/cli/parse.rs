//! `cfgrade parse`.

use std::path::PathBuf;

use super::input::AlphabetFlag;
use super::{Finished, Status, terminal};
use crate::Error;
use crate::automaton::Runner;
use crate::base::Meter;
use crate::grade::evidence::show_word;
use crate::language::{Description, Recogniser};
use crate::notation::container::normalised;
use crate::notation::{print, word};
use crate::wording::{self as say, code};

#[derive(clap::Args)]
pub(super) struct Parse {
    /// A grammar or automaton
    file: PathBuf,
    /// The word, as `aabb`, `a a b b`, `a^2 b^2` or `ε`
    #[arg(allow_hyphen_values = true)]
    word: String,
    #[command(flatten)]
    alphabet: AlphabetFlag,
}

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
        terminal::print(if is_member { say::member(shown) } else { say::not_member(shown) })?;
        if let Description::Automaton(automaton) = &description
            && let Ok(Some(moves)) =
                Runner::new(automaton).accepting_run(&word, &mut Meter::new(Recogniser::STEPS_FOR_ONE_WORD))
        {
            let run: Vec<String> =
                automaton.replay(&word, &moves).map(|now| print::configuration(automaton, &now)).collect();
            terminal::print(format_args!("   {}", run.join("\n|- ")))?;
        }
        Ok(is_member.into())
    }
}
