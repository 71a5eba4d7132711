//! Cuts what is popped and pushed into stack symbols.
//!
//! Blanks separate symbols. Without them each character is one, but for longer names that are
//! declared, and for indexed names such as `Z0` that stand alone somewhere.

use super::header::Header;
use super::moves::indexed_name;
use super::raw::RawMove;
use crate::base::{OrderedMap, OrderedSet, Slice};
use crate::reading::limits::NAME_BYTES;
use crate::reading::notation::reader::Reader;
use crate::reading::notation::scan::{first_char, quoted_at, unquote, without_number, without_quotes};
use crate::reading::notation::spelling::is_empty_word;
use crate::wording::{self as say, code};

/// Signs that stand for nothing when they are a whole field, in a file that has no ε.
pub(super) const LONE_SIGNS: &[&str] = &["e", "_", "-", "*", "~", "€", "∈"];

pub(super) const RARE_SIGNS: &[&str] = &["E", "&", "^", "∅", "null", "nil"];

pub(super) struct StackLexicon<'a> {
    /// What is popped, or is on the stack at first.
    alone: OrderedSet<&'a str>,
    long_names: OrderedSet<&'a str>,
    /// Those by their names without `_`. `Z0` and `Z_0` are one symbol, under the spelling that came first.
    first_spellings: OrderedMap<String, &'a str>,
    empty_signs: Vec<String>,
}

impl<'a> StackLexicon<'a> {
    pub fn new(header: &Header<'a>, moves: &[RawMove<'a>], reader: &Reader<'a>) -> Self {
        let stacks = || moves.iter().filter_map(|found| found.stack);
        let alone: OrderedSet<&str> = stacks().map(|[pop, _]| pop).chain(header.stack).collect();
        let all = || stacks().flatten().chain(header.stack);
        let spaced: OrderedSet<&str> =
            all().filter(|field| field.contains(' ')).flat_map(str::split_whitespace).collect();
        let is_indexed = |name: &str| {
            name.starts_with(char::is_alphabetic) && indexed_name(name) == name
                || name.starts_with("#") && name.contains('_')
        };
        let letters = reader.alphabet.into_iter().flat_map(|alphabet| alphabet.names());
        let popped = alone.iter().flat_map(|field| field.split_whitespace());
        let popped = popped.filter(|name| is_indexed(name) || spaced.contains(name) || reader.prose().is_word(name));
        let declared = header.stack_symbols.iter().copied().map(without_quotes);
        let mut long_names: OrderedSet<&str> =
            declared.chain(popped).chain(letters.filter(|name| alone.contains(name))).collect();
        long_names.retain(|name| !is_empty_word(name) && name.len() <= NAME_BYTES);

        let has_epsilon = moves.iter().map(|found| found.read).chain(all()).any(is_empty_word);
        let is_symbol = |sign: &str| {
            reader.is_letter(sign) && sign == "e"
                || header.stack_symbols.contains(&sign)
                || spaced.contains(sign)
                || all().any(|field| {
                    field != sign
                        && field.contains(sign)
                        && !long_names.iter().any(|name| *name != sign && field.contains(name))
                        && reader.prose().word_count(field) == 0
                })
        };
        let guessed = LONE_SIGNS.iter().copied().filter(|sign| !has_epsilon && !is_symbol(sign));
        let stated = reader.convention.empty.as_deref().filter(|sign| !header.stack_symbols.contains(sign));
        // These are symbols more often than not, unless a move reads one and it is no letter.
        let is_read = |sign: &&str| {
            reader.alphabet.is_some() && !reader.is_letter(sign) && moves.iter().any(|found| found.read == *sign)
        };
        let rare = RARE_SIGNS.iter().copied().filter(|sign| !has_epsilon && is_read(sign));
        let empty_signs = guessed.chain(rare).chain(stated).map(str::to_owned).collect();
        let first_spellings = long_names.iter().rev().map(|&name| (name.replace('_', ""), name)).collect();
        Self { alone, long_names, first_spellings, empty_signs }
    }

    pub fn is_empty_sign(&self, field: &str) -> bool {
        self.empty_signs.iter().any(|sign| sign == field)
    }

    /// Some write what happens to the stack, as `push A`, `pop` or `nop`, instead of what replaces its top.
    pub fn popped_and_pushed(&self, pop: &'a str, push: &'a str, reader: &mut Reader<'a>) -> [Vec<String>; 2] {
        let popped = self.cut(pop, reader);
        let (verb, object) =
            push.split_once([' ', '(']).map_or((push, ""), |(verb, object)| (verb, object.trim_end_matches(')')));
        let pushed = match verb {
            _ if self.long_names.contains(verb) => None,
            "push" if !object.is_empty() => Some([self.cut(object, reader), popped.clone()].concat()),
            "pop" => Some(Vec::new()),
            "nop" | "skip" | "none" | "unchanged" => Some(popped.clone()),
            _ => None,
        };
        if pushed.is_some() {
            reader.note(say::spelled_out(code(push)), push);
        }
        let pushed = pushed.unwrap_or_else(|| self.cut(self.without_remark(push, reader), reader));
        // A dot that is never on top only joins symbols.
        let is_joint =
            |name: &String| name == "." && push.len() > 2 && !push.contains('"') && !self.alone.contains(".");
        [popped, pushed.into_iter().filter(|name| !is_joint(name)).collect()]
    }

    /// A pushed string without the number or remark after it.
    fn without_remark(&self, push: &'a str, reader: &mut Reader<'a>) -> &'a str {
        let (push, remark) = reader.prose().split_remark(without_number(push), |name| self.long_names.contains(name));
        if let Some(remark) = remark {
            reader.skip(say::skipped_remark(code(remark)), remark);
        }
        without_number(push)
    }

    pub fn cut(&self, field: &'a str, reader: &mut Reader<'a>) -> Vec<String> {
        if self.is_empty_sign(field) {
            reader.note(say::read_as_empty_word(code(field)), field);
            return Vec::new();
        }
        let mut symbols = Vec::new();
        for mut chunk in field.split_whitespace().filter(|chunk| !is_empty_word(chunk)) {
            while !chunk.is_empty() {
                let (length, name) = match (quoted_at(chunk), self.known_at(chunk)) {
                    (Some(quoted), _) => (quoted.len(), unquote(quoted)),
                    (None, Some((length, name))) => (length, name.to_owned()),
                    (None, None) => {
                        let has_index = chunk.part(first_char(chunk).len()..).starts_with(['_', '\''])
                            && chunk.starts_with(char::is_alphabetic);
                        let name = if has_index { indexed_name(chunk) } else { first_char(chunk) };
                        (name.len(), name.to_owned())
                    }
                };
                if chunk.starts_with('\\') && length == 1 && chunk.len() > 1 {
                    reader.unknown_form(say::unknown_command(code(chunk)), chunk);
                } else if name.contains(char::is_control) {
                    reader.warn_if_foreign(&name, chunk, None);
                }
                chunk = chunk.part(length..);
                let times = take_exponent(&mut chunk);
                let is_joint = name == "·" && !self.alone.contains("·");
                symbols.extend(std::iter::repeat_n(name.clone(), times).filter(|_| name != "ε" && !is_joint));
            }
        }
        symbols
    }

    /// The longest known name that `text` begins with, with or without the `_` of its index.
    fn known_at(&self, text: &str) -> Option<(usize, &'a str)> {
        (1..=text.len().min(NAME_BYTES)).rev().filter(|_| !self.long_names.is_empty()).find_map(|length| {
            let typed = text.get(..length)?;
            let respelled = || {
                let (stem, index) = typed.halves(first_char(typed).len());
                let other =
                    index.strip_prefix('_').map_or_else(|| format!("{stem}_{index}"), |index| format!("{stem}{index}"));
                self.long_names.get(other.as_str()).filter(|_| index.ends_with(|c: char| c.is_ascii_digit()))
            };
            let name = self.long_names.get(typed).or_else(|| (length <= 4).then(respelled)?)?;
            Some((length, if length <= 4 { self.first_spellings[&name.replace('_', "")] } else { name }))
        })
    }
}

/// How often the symbol before `^2` or `^{2}` stands there.
fn take_exponent(text: &mut &str) -> usize {
    let exponent = text.strip_prefix('^').and_then(|after| {
        let (digit, rest) = after.strip_prefix('{').map_or(Some(after.halves(1)), |inside| inside.split_once('}'))?;
        Some((digit.parse().ok().filter(|times| (2..10).contains(times))?, rest))
    });
    let (times, rest) = exponent.unwrap_or((1, text));
    *text = rest;
    times
}
