//! Spells out what stands for several rules, moves or letters: `… for x in {a, b}`, `0 | … | 9`, `a^2`.
//!
//! Only the alphabet can tell these from terminals, so this stage needs one.

use super::scan::{first_char, list_items, run_of};
use super::spelling::{ARROWS, has_arrow};
use super::{Diagnostic, Text};
use crate::base::{Alphabet, Slice};
use crate::reading::limits;
use crate::wording::{self as say, code};

const QUANTIFIERS: &[&str] =
    &["for", "für", "fuer", "where", "wobei", "with", "mit", "∀", "all", "alle", "each", "every", "any", "jedes"];
/// One line stands for no more lines than this, and a power for no more letters.
const MOST_COPIES: usize = 200;

pub(super) fn spell_out(text: &Text, alphabet: &Alphabet, notes: &mut Vec<Diagnostic>) -> Text {
    let text = spell_out_schemas(text, alphabet, notes);
    let mut is_in_rule = false;
    let mut added = 0;
    text.replace(|before, ahead| {
        is_in_rule =
            is_in_rule && !ahead.starts_with('\n') || ARROWS.iter().chain(&["|"]).any(|sign| before.ends_with(sign));
        let found = || {
            range(before, ahead, alphabet)
                .or_else(|| power(before, ahead, alphabet))
                .or_else(|| product(ahead, alphabet))
        };
        let (length, meaning) = (is_in_rule && added < limits::SYMBOLS).then(found)??;
        added += meaning.len();
        notes.push(Diagnostic::note(say::spelled_out(code(ahead.part(..length))), text.span(ahead.part(..length))));
        Some((length, meaning))
    })
}

/// `0-9`, `[a-z]`, `0..9` or `0 | … | 9`, where an alternative begins.
fn range(before: &str, ahead: &str, alphabet: &Alphabet) -> Option<(usize, String)> {
    let is_bracketed = ahead.starts_with('[') && !alphabet.contains("[");
    let inside = ahead.get(usize::from(is_bracketed)..)?;
    let first = inside.chars().next().filter(char::is_ascii_alphanumeric)?;
    // This looks back over a run of blanks, so it must not be asked at each of them.
    let opens = before.trim_end_matches(' ').ends_with(['|', '>', '→', '=', ',']);
    if !opens && !is_bracketed {
        return None;
    }
    let link = run_of(inside.part(1..), |c| " |,.-".contains(c));
    let last =
        inside.part(1 + link.len()..).chars().next().filter(|&last| last.is_ascii_alphanumeric() && last > first)?;
    let rest = inside.part(2 + link.len()..);
    let rest = if is_bracketed { rest.strip_prefix(']')? } else { rest };
    let is_link = link.contains("..") && !alphabet.contains(".") || link.trim() == "-" && !alphabet.contains("-");
    let is_whole = opens
        && (rest.trim_start_matches(' ').starts_with(['|', '\n', ';']) || rest.trim_start_matches(' ').is_empty());
    let letters: Vec<String> = (first..=last).map(String::from).collect();
    let joined = letters.join(if link.contains(',') { ", " } else { " | " });
    let fits = is_link
        && letters.iter().all(|letter| alphabet.contains(letter))
        && (is_whole || is_bracketed && !alphabet.contains("("));
    fits.then(|| (ahead.len() - rest.len(), if is_whole { joined } else { format!("({joined})") }))
}

/// The exponent of `a^2` or `a^{2}`, as the copies that it adds.
fn power(before: &str, ahead: &str, alphabet: &Alphabet) -> Option<(usize, String)> {
    let exponent = ahead.strip_prefix('^').filter(|_| !alphabet.contains("^"))?;
    let letter = alphabet.names().filter(|name| before.ends_with(name)).max_by_key(|name| name.len())?;
    let (digits, length) = match exponent.strip_prefix('{') {
        Some(inside) => Some(run_of(inside, |c| c.is_ascii_digit()))
            .filter(|digits| inside.part(digits.len()..).starts_with('}'))
            .map(|digits| (digits, digits.len() + 2))?,
        None if alphabet.names().any(|name| name.starts_with(|c: char| c.is_ascii_digit())) => {
            (first_char(exponent), 1)
        }
        None => Some(run_of(exponent, |c| c.is_ascii_digit())).map(|digits| (digits, digits.len()))?,
    };
    let times: usize = digits.parse().ok().filter(|times| (1..=MOST_COPIES).contains(times))?;
    Some((1 + length, format!(" {letter}").repeat(times - 1) + " "))
}

/// A dot or cross is the alphabet's `*` if it has one, and else only joins symbols.
fn product(ahead: &str, alphabet: &Alphabet) -> Option<(usize, String)> {
    let sign =
        Some(first_char(ahead)).filter(|sign| ["·", "⋅", "×", "∘"].contains(sign) && !alphabet.contains(sign))?;
    Some((sign.len(), if alphabet.contains("*") { "*" } else { " " }.to_owned()))
}

/// A line that ends in `for all x ∈ {a, b}` becomes a line for each value.
fn spell_out_schemas(text: &Text, alphabet: &Alphabet, notes: &mut Vec<Diagnostic>) -> Text {
    let mut rewriter = text.rewriter();
    for line in text.as_str().split_inclusive('\n') {
        let is_rule = line.contains("δ(") || has_arrow(line);
        let Some((schema, quantifiers)) = split_schema(line).filter(|_| is_rule && rewriter.len() < limits::TEXT_BYTES)
        else {
            rewriter.keep(line);
            continue;
        };
        let place = text.span(line.part(schema.len()..).trim());
        let mut lines = vec![schema.to_owned()];
        for (variable, domain) in quantifiers {
            let values: Vec<&str> = if domain == "Σ" { alphabet.names().collect() } else { list_items(domain) };
            if domain != "Σ" && !domain.starts_with('{') || lines.len() * values.len() > MOST_COPIES {
                notes.push(Diagnostic::unknown_form(say::beyond_schema(code(domain)), place));
                break;
            }
            lines = lines
                .iter()
                .flat_map(|line| values.iter().map(move |value| substituted(line, variable, value)))
                .collect();
        }
        notes.push(Diagnostic::note(say::spelled_out(code(line.part(schema.len()..).trim())), place));
        for copy in lines {
            rewriter.put(&(copy + "\n"), schema);
        }
    }
    rewriter.finish()
}

/// The rule or move of a line, and each variable that it holds with the set that it ranges over.
fn split_schema(line: &str) -> Option<(&str, Vec<(char, &str)>)> {
    const LONGEST_SCHEMA: usize = 400;
    let mut quantifiers = Vec::new();
    let mut rest =
        Some(line.trim_end().trim_end_matches(['.', ')', ';'])).filter(|line| line.len() <= LONGEST_SCHEMA)?;
    while let Some((before, domain)) =
        rest.rsplit_once('∈').into_iter().chain(rest.rsplit_once(" in ")).min_by_key(|split| split.1.len())
    {
        let domain = domain.trim();
        if !(domain.starts_with('{') && domain.ends_with('}')
            || domain.chars().count() == 1
            || domain.starts_with(['Γ', 'Σ']))
        {
            break;
        }
        rest = before;
        // `x, y ∈ …` names several.
        while let Some(variable) = rest.trim_end().chars().next_back().filter(|c| c.is_alphabetic())
            && let Some(earlier) =
                rest.trim_end().strip_suffix(variable).filter(|earlier| earlier.ends_with([' ', ',', '(', '∀']))
        {
            quantifiers.push((variable, domain));
            rest = earlier.trim_end();
            match rest.strip_suffix(',') {
                Some(list) if !list.ends_with(['Σ', 'Γ']) => rest = list,
                _ => break,
            }
        }
        let unlinked = |text: &'_ str| {
            QUANTIFIERS
                .iter()
                .chain(&["and", "und", ",", "("])
                .find_map(|word| Some(text.strip_suffix(word)?.trim_end().len()))
        };
        while let Some(length) = unlinked(rest) {
            rest = rest.part(..length);
        }
    }
    quantifiers.retain(|&(variable, _)| substituted(rest, variable, "") != rest);
    quantifiers.reverse();
    (!quantifiers.is_empty()).then_some((rest, quantifiers))
}

/// Indices and the letters of longer words, such as the `x` of `next`, are left alone.
fn substituted(line: &str, variable: char, value: &str) -> String {
    let replace = |(at, character): (usize, char)| {
        let (before, ahead) = line.halves(at);
        let word =
            before.len() - before.trim_end_matches(char::is_lowercase).len() + run_of(ahead, char::is_lowercase).len();
        // Beside the variable `q`, `q1` is another state. In a rule, digits may be letters.
        let has_index = line.contains("δ(")
            && value.ends_with(char::is_numeric)
            && value.len() > 1
            && ahead.part(character.len_utf8()..).starts_with(|c: char| c.is_numeric() || c == '_');
        let is_variable =
            character == variable && !before.ends_with('_') && !has_index && (character.is_uppercase() || word < 3);
        if is_variable { value.to_owned() } else { character.to_string() }
    };
    line.char_indices().map(replace).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_long_run_of_blanks_is_passed_once() {
        let lead = format!("S -> 1S |{}", " ".repeat(500_000));
        let alphabet: Alphabet = "0 1 2".split(' ').collect();
        let text = spell_out(&Text::new(&format!("{lead}0-2")), &alphabet, &mut Vec::new());
        assert_eq!(text.as_str().strip_prefix(&lead), Some("0 | 1 | 2"));
    }
}
