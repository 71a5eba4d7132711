//! Takes the markup off a text. Cells of tables come out separated by tabs.

mod latex;
mod latex_commands;
mod markdown;
mod yacc;

use super::{Diagnostic, Text, characters};
use crate::base::Alphabet;

/// The plain text that a document's source shows, with one spelling for each character.
pub(super) fn unwrap(source: &str, alphabet: Option<&Alphabet>) -> Result<Text, Diagnostic> {
    let is_letter = |name: &str| alphabet.is_some_and(|alphabet| alphabet.contains(name));
    let text = markdown::decode_entities(&Text::new(source));
    let text = characters::unify(&text, alphabet);
    let text = yacc::unwrap(text);
    let text = markdown::unwrap(&text, &is_letter);
    let text = latex::unwrap(text, &is_letter)?;
    Ok(characters::unify_indices(&characters::compose_accents(text)))
}
