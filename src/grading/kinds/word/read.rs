//! One word, on a line of its own or in a sentence.

use super::say;
use crate::base::{Alphabet, Word};
use crate::reading::notation::answer::conclusion::denies;
use crate::reading::notation::answer::{lines, one_of};
use crate::reading::notation::reader::Reader;
use crate::reading::notation::scan::{around, without_label};
use crate::reading::notation::sentence::Sentence;
use crate::reading::notation::word;

const LEADS: &[&str] =
    &["is", "ist", "lautet", "word", "Wort", "z.B.", "e.g.", "e.g.,", "choose", "take", "wähle", "nehme"];

/// `may_lie_outside` says that the task has a language which the word need not be in.
pub(super) fn read(reader: &mut Reader, alphabet: &Alphabet, may_lie_outside: bool) -> Option<Word> {
    let before = |text, ends: &[&str]| {
        let ends = ends.iter().filter(|end| !alphabet.contains(end.trim()));
        ends.fold(text, |text: &str, end| text.split(end).next().unwrap_or(text))
    };
    let mut found = Vec::new();
    for line in lines(reader) {
        let clause = before(line, &[" (", ", ", " because ", " since "]);
        let claim = before(clause, &["∈", "∉", " is in", " is not"]);
        let after_sign = claim.rsplit_once(['=', ':']).map(|sides| sides.1);
        let after_lead = claim.split_whitespace().rfind(|it| LEADS.contains(it)).map(|it| around(claim, it).1);
        let texts = [Some(line), Some(claim), Some(without_label(claim)), after_sign, after_lead].into_iter().flatten();
        let mut bare =
            texts.flat_map(|text| [text.trim(), text.trim().trim_end_matches('.')]).filter(|text| !text.is_empty());
        let named =
            || Sentence::new(claim).has(&["the empty word|string", "das leere wort"]).then(|| (Word::new(), claim));
        match bare.find_map(|text| Some((word::read(text, alphabet).ok()?, text))).or_else(named) {
            Some((_, text)) if denies(if may_lie_outside { around(line, text).0 } else { clause }) => {
                reader.mistrusts(line)
            }
            Some((word, text)) => {
                reader.uses(line);
                // `ab, ba` names two words.
                let next = around(line, text).1.strip_prefix(", ").and_then(|rest| rest.split([' ', ',']).next());
                next.filter(|next| word::read(next, alphabet).is_ok()).inspect(|_| reader.mistrusts(line));
                found.push(word);
            }
            None => reader.skip(say::skipped_line(), line),
        }
    }
    found.dedup();
    // A draft may stand above the answer, but a list of guesses must not pass.
    if found.len() > 2 {
        reader.unknown_form(say::several_words(), lines(reader).next());
    }
    one_of(found, say::no_word_found(), reader)
}
