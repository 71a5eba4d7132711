//! Takes off what follows a rule's body and is no part of it: a number, as in `aSb (1)`, or a remark.

use super::lexicon::Lexicon;
use crate::base::Slice;
use crate::reading::limits::NAME_BYTES;
use crate::reading::notation::reader::Reader;
use crate::reading::notation::scan::without_number;
use crate::reading::notation::spelling::{OR_WORDS, is_empty_word};
use crate::reading::notation::text::offset;
use crate::wording::{self as say, code};

pub(super) fn stripped<'a>(part: &'a str, lexicon: &Lexicon<'a>, reader: &mut Reader<'a>) -> &'a str {
    without_remark(without_rule_number(part, lexicon), lexicon, reader)
}

/// `(1)` stays where it could be terminals.
fn without_rule_number<'a>(part: &'a str, lexicon: &Lexicon<'a>) -> &'a str {
    let unended = part.strip_suffix([',', ';', '.']).unwrap_or(part);
    let body = without_number(unended);
    let number = unended.part(body.len()..).trim();
    let is_terminals = match lexicon.alphabet {
        Some(_) => number.chars().all(|c| c == ' ' || lexicon.is_letter_char(c)),
        None => lexicon.has_words || number.contains(' ') || body.ends_with('|') || body.is_empty(),
    };
    if is_terminals { part } else { body }
}

/// Words that end a rule are dropped where they can only be a remark. Where they could be symbols, that is a doubt.
fn without_remark<'a>(part: &'a str, lexicon: &Lexicon<'a>, reader: &mut Reader<'a>) -> &'a str {
    let has_words = lexicon.alphabet.map_or(lexicon.has_words, |alphabet| alphabet.has_words());
    let is_symbol = |chunk: &str| {
        lexicon.is_head(chunk) || lexicon.is_letter(chunk) || lexicon.alphabet.is_some() && lexicon.is_clean(chunk)
    };
    let (body, remark) = reader.prose().split_remark(part, is_symbol);
    let (body, remark, is_likely) = match remark {
        // Among words, only the alphabet can tell a remark from terminals.
        Some(remark) if lexicon.alphabet.is_none() => {
            (body, remark, !has_words && remark.starts_with('(') && !remark.starts_with("( "))
        }
        Some(remark) => (body, remark, !has_words || remark.starts_with('(') && !lexicon.is_letter("(")),
        None => match part
            .rsplit_once(' ')
            .filter(|(body, last)| !body.ends_with('|') && reader.prose().is_word(last) && !is_symbol(last))
        {
            Some((body, last)) => (body, last, false),
            None => return without_foreign_tail(part, lexicon, reader),
        },
    };
    let may_be_remark = lexicon.alphabet.is_some() && !has_words;
    let follows_empty_word =
        may_be_remark && body.trim_end_matches(['-', ' ']).rsplit(['|', ' ']).next().is_some_and(is_empty_word);
    let body = if lexicon.is_letter("-") { body } else { body.trim_end_matches(['-', ' ']) };
    if is_likely || follows_empty_word || may_be_remark && reader.falls_back(say::doubt_remark(code(remark)), remark) {
        reader.note(say::skipped_remark(code(remark)), remark);
        return without_rule_number(body, lexicon);
    }
    without_foreign_tail(part, lexicon, reader)
}

/// Signs from outside the alphabet that end a rule, as in `ε  (n>=0)`, `aSb [1]` or `aSb - adds a pair`.
/// After ε they are surely a remark; after anything else they may be.
fn without_foreign_tail<'a>(part: &'a str, lexicon: &Lexicon<'a>, reader: &mut Reader<'a>) -> &'a str {
    let mut chunks = part.rsplit('|').next().unwrap_or(part).split_whitespace();
    let is_stray_letter = |chunk: &str| chunk.len() == 1 && chunk.starts_with(char::is_alphanumeric);
    let is_separator = |chunk: &str| [",", ";", "/", "+"].contains(&chunk) || OR_WORDS.contains(&chunk);
    let first =
        chunks.next().filter(|first| lexicon.alphabet.is_some() && (is_empty_word(first) || lexicon.is_clean(first)));
    let foreign = chunks.find(|chunk| {
        !lexicon.is_clean(chunk)
            && !is_separator(chunk)
            && chunk.len() < NAME_BYTES
            && !chunk.starts_with(['*', '?', ')', ']', '}', '.'])
    });
    let Some((first, foreign)) = first.zip(foreign).filter(|found| !is_stray_letter(found.1)) else { return part };
    let (body, remark) = part.halves(offset(part, foreign));
    let is_sure = is_empty_word(first) && body.trim_end().len() == offset(part, first) + first.len();
    if is_sure || reader.falls_back(say::doubt_remark(code(remark)), None) {
        reader.note(say::skipped_remark(code(remark)), remark);
        return body.trim_end();
    }
    part
}
