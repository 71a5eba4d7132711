//! The files that commands other than grading work on.

use std::path::Path;

use super::terminal;
use crate::base::Alphabet;
use crate::grading::exercise::letters_of;
use crate::reading::document::normalised;
use crate::reading::files;
use crate::reading::notation::{Diagnostic, Expect, Passage, Severity};
use crate::theory::compare::{Budget, Side};
use crate::theory::language::Description;
use crate::{Error, wording as say};

#[derive(clap::Args)]
pub(super) struct AlphabetFlag {
    /// The terminals, as `ab`, `a,b` or `id + *`; use this if the file can be read in more than one way
    #[arg(long, value_name = "LETTERS", value_parser = alphabet, allow_hyphen_values = true)]
    alphabet: Option<Alphabet>,
}

fn alphabet(text: &str) -> Result<Alphabet, String> {
    let text = normalised(text);
    let is_item = |item: &str| {
        item.chars().count() == 1 || !item.is_empty() && item.chars().all(|c| c.is_alphanumeric() || c == '_')
    };
    let is_list = text.contains(',') && text.split(',').all(is_item);
    let alphabet: Alphabet = if is_list { text.split(',').collect() } else { letters_of(&text).into_iter().collect() };
    if alphabet.len() == 0 { Err(say::empty_alphabet().to_string()) } else { Ok(alphabet) }
}

pub(super) struct Input {
    pub description: Description,
    pub document: Passage,
    pub remarks: Vec<Diagnostic>,
}

impl AlphabetFlag {
    pub fn read_quietly(&self, path: &Path) -> Result<Input, Error> {
        let bytes = files::read_limited(path).map_err(Error::reading(path))?;
        let document = Passage::open(&bytes, self.alphabet.as_ref())
            .map_err(|refusal| Error::about(path, refusal.message().clone()))?;
        let reading = document.description(Expect { alphabet: self.alphabet.as_ref(), ..Expect::default() });
        let reading = reading.map_err(|errors| Error::within(path, &document, &errors))?;
        Ok(Input { description: reading.value.value, document, remarks: reading.remarks })
    }

    /// Reads a file, and says on standard error what was assumed.
    pub fn read(&self, path: &Path) -> Result<Description, Error> {
        let input = self.read_quietly(path)?;
        for remark in &input.remarks {
            let text = format!("{}: {}", path.display(), remark.brief(&input.document));
            if remark.severity == Severity::Warning { terminal::warn(text) } else { terminal::note(text) }
        }
        Ok(input.description)
    }
}

pub(super) fn prepare(path: &Path, description: Description, budget: &Budget) -> Result<Side, Error> {
    Side::new(description, budget).map_err(|_| Error::about(path, say::too_large_to_analyse()))
}

pub(super) fn refuse_stdin_twice(paths: [&Path; 2]) -> Result<(), Error> {
    if paths.iter().all(|path| *path == Path::new("-")) { Err(say::stdin_twice().into()) } else { Ok(()) }
}
