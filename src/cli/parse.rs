//! `cfgrade parse`.

use std::path::PathBuf;

use super::input::AlphabetFlag;
use super::{Finished, Status, terminal};
use crate::Error;
use crate::grade::evidence::show_word;
use crate::notation::container::normalised;
use crate::notation::word;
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
        Ok(is_member.into())
    }
}
