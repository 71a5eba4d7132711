//! Tells comments and sentences from symbols.

use super::Text;
use super::scan::{first_char, unquoted};
use super::spelling::{OR_WORDS, has_arrow, is_empty_word};
use super::text::offset;
use crate::base::{Alphabet, Slice};

#[derive(Clone, Copy)]
pub(crate) struct Prose<'a> {
    pub alphabet: Option<&'a Alphabet>,
}

impl Prose<'_> {
    pub fn is_letter(self, name: &str) -> bool {
        self.alphabet.is_some_and(|alphabet| alphabet.contains(name))
    }

    pub fn is_letter_char(self, character: char) -> bool {
        self.is_letter(character.encode_utf8(&mut [0; 4]))
    }

    /// Whether a chunk is a word of a human language, and not a string of symbols.
    pub fn is_word(self, chunk: &str) -> bool {
        let word = chunk.trim_start_matches('(').trim_end_matches([',', '.', ':', ';', '!', '?', ')']);
        let tail = word.strip_prefix(char::is_uppercase).unwrap_or(word);
        let is_plain =
            tail.chars().all(|c| c.is_lowercase() || "-'".contains(c)) && word.starts_with(char::is_alphabetic);
        let is_foreign = |c: char| match self.alphabet {
            Some(_) => !self.is_letter_char(c),
            None => !"abcdxyz".contains(c),
        };
        is_plain
            && word.chars().count() >= 2
            && tail.chars().any(|c| c.is_alphabetic() && !"ελ".contains(c) && is_foreign(c))
            && word.contains(|c: char| "aeiouyAEIOU".contains(c) || !c.is_ascii())
            && !self.is_letter(word)
            && !is_empty_word(word)
            && !OR_WORDS.contains(&word)
    }

    pub fn word_count(self, text: &str) -> usize {
        text.split_whitespace().filter(|chunk| self.is_word(chunk)).count()
    }

    /// Splits off the remark that ends a rule or a move: words in parentheses, words set off by a
    /// wide gap, or several words. `is_symbol` protects names that look like words.
    pub fn split_remark(self, text: &str, is_symbol: impl Fn(&str) -> bool) -> (&str, Option<&str>) {
        let is_in_name = |chunk: &str| {
            let before = text.part(..offset(text, chunk));
            before.rfind('⟨') > before.rfind('⟩')
        };
        let is_word = |chunk: &str| {
            self.is_word(chunk)
                && !is_in_name(chunk)
                && !is_symbol(chunk.trim_matches(|c: char| c.is_ascii_punctuation()))
        };
        let last_alternative = text.rsplit('|').next().unwrap_or(text);
        let chunks: Vec<&str> = last_alternative.split_whitespace().collect();
        let Some(first_word) = chunks.iter().position(|chunk| is_word(chunk)) else { return (text, None) };
        let is_set_off = |chunk: &&str| {
            let before = text.part(..offset(text, chunk));
            let opens = chunk.starts_with('(') && text.trim_end_matches(['.', ',', ';', ' ']).ends_with(')');
            opens && (!self.is_letter("(") || is_word(chunk))
                || before.len() >= before.trim_end().len() + 2
                || before.ends_with('\t')
        };
        // The alternative keeps its first chunk: it would be ε otherwise.
        let start = match chunks[..=first_word].iter().skip(1).rposition(is_set_off) {
            Some(set_off) => set_off + 1,
            None if first_word > 0 && chunks.iter().filter(|chunk| is_word(chunk)).count() >= 2 => first_word,
            None => return (text, None),
        };
        let (kept, remark) = text.halves(offset(text, chunks[start]));
        (kept.trim_end(), Some(remark.trim_end()))
    }

    /// The text without `/* … */`, `(* … *)`, and comments that run to the end of their line. One of the last that
    /// `declares` something gets a line of its own.
    pub fn without_comments(self, text: &Text, declares: impl Fn(&str) -> bool) -> Text {
        let text = self.without_block_comments(text);
        let mut rewriter = text.rewriter();
        for line in text.as_str().split_inclusive('\n') {
            let content = line.trim_end_matches('\n');
            let (code, comment) = content.halves(self.comment_start(content).unwrap_or(content.len()));
            rewriter.keep(code);
            let words = comment.trim_start_matches(['/', '#', '%', '-']);
            if !words.is_empty() && declares(words) {
                rewriter.put("\n", first_char(comment));
                rewriter.keep(words);
            }
            rewriter.keep(line.part(content.len()..));
        }
        rewriter.finish()
    }

    fn without_block_comments(self, text: &Text) -> Text {
        let source = text.as_str();
        let pairs =
            [("/*", "*/"), ("(*", "*)"), ("<!--", "-->")].map(|(open, close)| (open, close, source.rfind(close)));
        text.replace(|before, ahead| {
            let (open, close, _) =
                pairs.iter().find(|pair| ahead.starts_with(pair.0) && pair.2 >= Some(before.len() + pair.0.len()))?;
            let stands_free = !before.ends_with(|c: char| !c.is_whitespace() && c != ';');
            let may_be_symbols = open.chars().all(|c| self.is_letter_char(c));
            let inside = ahead.part(open.len()..);
            if !stands_free || may_be_symbols && !inside.starts_with(char::is_whitespace) {
                return None;
            }
            let end = inside.find(close)?;
            Some((open.len() + end + close.len(), if inside.part(..end).contains('\n') { "\n" } else { " " }))
        })
    }

    fn comment_start(self, line: &str) -> Option<usize> {
        const MOST_CANDIDATES: usize = 16;
        let indent = line.len() - line.trim_start().len();
        let markers = unquoted(line).filter_map(|(position, _)| {
            Some((position, super::spelling::prefix_among(line.part(position..), &["//", "#", "%", "--"])?))
        });
        markers.take(MOST_CANDIDATES).find_map(|(position, marker)| {
            let (before, rest) = (line.part(..position), line.part(position + marker.len()..));
            let is_comment = match marker {
                "%" if rest.starts_with("empty") => false,
                "--" if rest.starts_with(['>', '-']) && rest.contains('>') => false,
                "#" if rest.starts_with([')', ',']) => false,
                // `#F = {q}` declares something in one tool's files.
                "#" if position == indent => !rest.starts_with(char::is_alphabetic) || !rest.contains(" = "),
                _ if position == indent => true,
                "//" => {
                    !self.is_letter("/") || before.ends_with(' ') && rest.starts_with(' ') || self.word_count(rest) > 0
                }
                _ => before.ends_with(char::is_whitespace) && self.is_comment_text(marker, before, rest),
            };
            is_comment.then_some(position)
        })
    }

    /// Whether `rest` is a comment, after a marker that may also be a symbol.
    fn is_comment_text(self, marker: &str, before: &str, rest: &str) -> bool {
        let before = before.trim();
        let awaits_symbol = before.ends_with([',', ':', '=']) || before.ends_with("->") && self.is_letter(marker);
        let goes_on = rest.contains('|') || has_arrow(rest);
        let words = self.word_count(rest);
        let is_free = self.alphabet.is_some() && !self.is_letter(first_char(marker));
        let has_short_head =
            before.split(|c: char| !c.is_alphabetic()).next().is_some_and(|head| head.chars().count() <= 1);
        let begins_with_word = rest.split_whitespace().next().is_some_and(|chunk| self.is_word(chunk));
        let begins_with_symbol = rest.trim_start().starts_with(|c: char| !c.is_alphanumeric());
        match () {
            _ if awaits_symbol || begins_with_symbol => false,
            _ if is_free => words >= 2 || words == 1 && !goes_on,
            _ if self.alphabet.is_some_and(Alphabet::has_words) || !has_short_head => {
                marker == "#" && begins_with_word && words >= 2 && !goes_on && !self.is_letter(marker)
            }
            _ => begins_with_word && !goes_on,
        }
    }
}
