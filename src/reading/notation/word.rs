//! Words as people type them: `aabb`, `a a b b`, `a^2 b^2`, `der Hund`, `ε`.

use super::scan::{first_char, run_of, without_quotes};
use super::spelling::{LONE_EMPTY_WORDS, is_empty_word};
use crate::base::{Alphabet, Letter, Slice, Word};

/// No longer word is built from exponents.
const LONGEST_WORD: usize = 100_000;

/// Cuts a text into letters, longest first. An error holds the first symbol that is no letter.
pub(crate) fn read<'a>(text: &'a str, alphabet: &Alphabet) -> Result<Word, &'a str> {
    let text = text.trim();
    if let Some(letter) = alphabet.letter(text) {
        return Ok(vec![letter]);
    }
    cut(text, alphabet).or_else(|foreign| match without_quotes(text) {
        inside if is_empty_word(inside) || LONE_EMPTY_WORDS.contains(&inside) || ["ϵ", "ɛ"].contains(&inside) => {
            Ok(Word::new())
        }
        inside if inside != text => cut(inside, alphabet),
        _ => Err(foreign),
    })
}

/// Works from the end, so that a longer letter is taken only if the rest can still be cut: over `a`, `ab` and `bc`, the
/// text `abc` is `a bc`.
fn cut<'a>(text: &'a str, alphabet: &Alphabet) -> Result<Word, &'a str> {
    let mut lengths: Vec<usize> = alphabet.names().map(str::len).collect();
    lengths.sort_unstable_by(|a, b| b.cmp(a));
    lengths.dedup();
    // For each position from which the rest can be cut: the first letter, its count, and where it ends.
    let mut steps: Vec<Option<(Option<Letter>, usize, usize)>> = vec![None; text.len() + 1];
    steps[text.len()] = Some((None, 0, text.len()));
    let options = |position: usize| {
        let ahead = text.part(position..);
        let letters =
            lengths.iter().filter_map(move |&length| Some((alphabet.letter(ahead.get(..length)?)?, position + length)));
        let repeated = letters.flat_map(|(letter, end)| {
            let power = exponent_at(text.part(end..)).filter(|_| !alphabet.contains("^"));
            power.map(|(count, length)| (Some(letter), count, end + length)).into_iter().chain([(Some(letter), 1, end)])
        });
        let filler = Some(first_char(ahead)).filter(|next| next.trim().is_empty() || ["ε", "λ", "·"].contains(next));
        repeated.chain(filler.map(|filler| (None, 0, position + filler.len())))
    };
    for (position, _) in text.char_indices().rev() {
        steps[position] = options(position).find(|step| steps[step.2].is_some());
    }
    let (mut word, mut position) = (Word::new(), 0);
    while position < text.len() {
        let foreign = || match alphabet.has_words() {
            true => run_of(text.part(position..), |c| !c.is_whitespace()),
            false => first_char(text.part(position..)),
        };
        // Where no cut exists, longest-first leads up to the offending symbol.
        let (letter, count, end) = steps[position].or_else(|| options(position).next()).ok_or_else(foreign)?;
        if word.len() + count > LONGEST_WORD {
            return Err(text.part(position..end));
        }
        word.extend(letter.into_iter().flat_map(|letter| std::iter::repeat_n(letter, count)));
        position = end;
    }
    Ok(word)
}

/// The value and length of `^12`, `^{12}` or `^(12)`.
fn exponent_at(text: &str) -> Option<(usize, usize)> {
    let after = text.strip_prefix('^')?;
    let inside = after.strip_prefix(['{', '(']).unwrap_or(after);
    let digits = run_of(inside, |c| c.is_ascii_digit());
    let rest = inside.part(digits.len()..);
    let rest = if inside.len() < after.len() { rest.strip_prefix(['}', ')'])? } else { rest };
    Some((digits.parse::<u32>().ok()? as usize, text.len() - rest.len()))
}
