//! Reads a grammar from plain text, in stages: find the rules among prose ([`outline`]), cut their
//! bodies into tokens ([`lexicon`]), settle what the punctuation means ([`dialect`]), and build the
//! rules ([`body`]).

mod body;
mod dialect;
mod lexicon;
mod lines;
mod outline;
pub(in crate::reading) mod start;

pub(super) use lexicon::aliases_of;

use self::lexicon::{Kind, Lexicon, Token};
use self::lines::{Arrow, Line, RawRule, Splitter, looks_like_nonterminal};
use super::declaration::{grammar_tuple, statements};
use super::limits::NAME_BYTES;
use super::prose::Prose;
use super::reader::{Reader, Standing};
use super::scan::{canonical_name, list_items, without_number};
use super::spelling::{OR_WORDS, is_empty_word};
use super::text::offset;
use super::{Diagnostic, Placed, limits};
use crate::base::Slice;
use crate::theory::grammar::Grammar;
use crate::wording::{self as say, code};

pub(super) fn read<'a>(reader: &mut Reader<'a>) -> Option<Placed<Grammar>> {
    let text = reader.text.as_str();
    let outline = outline::outline(reader);
    let lexicon = &outline.lexicon;
    outline.declarations.iter().for_each(|declaration| reader.uses(declaration.source));
    let declared_start = start::declared(&outline, reader);
    let first_head = outline.rules.first().map(|rule| canonical_name(rule.head));
    // Without rules, whatever was skipped is probably the rules.
    let is_plausible = first_head.is_some() || !reader.has_skipped();
    let Some(start) = declared_start.clone().or(first_head).filter(|_| is_plausible) else {
        if !reader.has_errors() {
            reader.unknown_form(say::no_rules_found(), text.lines().map(str::trim).find(|line| !line.is_empty()));
        }
        return None;
    };
    if let Arrow::Weak(arrow) = outline.arrow {
        reader.note(say::read_as_arrow(code(arrow)), None);
    }
    if outline.rules.len() > limits::RULES {
        reader.error(say::too_many(say::rules(limits::RULES)), outline.rules[limits::RULES].head);
        return None;
    }

    let mut bodies = Vec::new();
    let mut symbols = 0;
    for rule in &outline.rules {
        check_head(rule.head, lexicon, reader);
        std::iter::once(&rule.head).chain(&rule.parts).for_each(|piece| reader.uses(piece));
        symbols += rule.parts.iter().map(|part| part.chars().filter(|c| !c.is_whitespace()).count()).sum::<usize>();
        if symbols > limits::SYMBOLS {
            reader.error(say::too_many(say::symbols(limits::SYMBOLS)), rule.head);
            return None;
        }
        bodies.push(tokens(rule, lexicon, reader));
    }

    // All names are known before the first helper asks for a free one.
    let mut grammar = Grammar::new(reader.alphabet.cloned().unwrap_or_default(), &start);
    for rule in &outline.rules {
        grammar.intern(&canonical_name(rule.head));
    }
    for token in bodies.iter().flatten() {
        if let Kind::Nonterminal(name) | Kind::Undefined(name) = &token.kind
            && !["E", "L"].contains(&name.as_str())
        {
            grammar.intern(name);
        }
    }
    let dialect = dialect::Dialect::new(lexicon, outline.arrow, text, &bodies);
    let frame = outline.frame.join("\n");
    let listed = grammar_tuple(&frame)
        .map_or(Vec::new(), |parts| list_items(parts[0]).into_iter().map(canonical_name).collect());
    let mut builder = body::Builder {
        reader,
        lexicon,
        dialect: &dialect,
        grammar,
        places: Vec::new(),
        listed,
        suggestions: 0,
        helpers: Vec::new(),
    };
    for (rule, tokens) in outline.rules.iter().zip(&bodies) {
        builder.add_rule(rule.head, tokens);
    }
    let body::Builder { mut grammar, places, .. } = builder;
    if let Some(&place) = places.get(limits::RULES) {
        reader.add(Diagnostic::error(say::too_many(say::rules(limits::RULES)), place));
    }
    if declared_start.is_none() {
        grammar.start = start::by_convention(&grammar, |name| reader.falls_back(say::doubt_start(code(name)), None));
        let name = grammar.name(grammar.start);
        if name != "S" && grammar.nonterminal_count() > 1 || name != start {
            reader.note(say::assumed_start(code(name)), None);
        }
    }
    Some(Placed { value: grammar, places })
}

/// How many lines hold rules for what looks like a nonterminal.
pub(super) fn count_rule_lines<'t>(text: &'t str, prose: Prose<'t>) -> usize {
    let lines: Vec<&str> = statements(text).collect();
    let Some(arrow) = Arrow::of_file(&lines) else { return 0 };
    let splitter = Splitter::new(arrow, prose, &lines);
    let first_rule = |line: &&'t str| match splitter.split(line) {
        Line::Rules { mut rules, .. } => Some(rules.swap_remove(0)),
        _ => None,
    };
    let rules: Vec<RawRule> = lines.iter().filter_map(first_rule).collect();
    // `ifPart -> IF cond` could be a move in the glued notation, but no move's left side is used by another.
    let words: rustc_hash::FxHashSet<&str> = rules.iter().flat_map(|rule| rule.parts[0].split_whitespace()).collect();
    let is_used = |rule: &RawRule| rule.head.len() > 2 && words.contains(rule.head);
    let start = rules.first().filter(|_| rules.iter().any(is_used)).map(|rule| rule.head);
    let is_rule = |rule: &&RawRule| {
        let is_named = match arrow {
            Arrow::Weak(_) => rule.parts[0].is_empty() && text.contains(';'),
            _ => {
                let is_name = rule.head.chars().skip(1).take_while(|c| c.is_lowercase()).count() >= 2;
                is_name && (rule.parts[0].contains(['\'', '"']) || !rule.parts[0].contains([':', ',']))
            }
        };
        looks_like_nonterminal(rule.head)
            || rule.parts[0].contains('|')
            || is_named
            || is_used(rule)
            || Some(rule.head) == start
    };
    rules.iter().filter(is_rule).count()
}

/// `aS -> Sa` is no rule for a nonterminal named `aS`.
fn check_head<'a>(head: &'a str, lexicon: &Lexicon<'a>, reader: &mut Reader<'a>) {
    let is_letter = |c: char| lexicon.is_letter_char(c);
    let is_head = |c: char| lexicon.is_head(c.encode_utf8(&mut [0; 4]));
    let is_form =
        head.starts_with(is_letter) && head.contains(is_head) && head.chars().all(|c| is_letter(c) || is_head(c));
    if lexicon.is_letter(head) {
        reader.warn(say::head_is_letter(code(head)), head);
    } else if is_form {
        reader.error(say::not_context_free(code(head)), head);
    }
}

/// A rule's body as tokens, without rule numbers and remarks.
fn tokens<'a>(rule: &RawRule<'a>, lexicon: &Lexicon<'a>, reader: &mut Reader<'a>) -> Vec<Token<'a>> {
    let mut tokens = Vec::new();
    for &part in &rule.parts {
        let part = without_remark(without_rule_number(part, lexicon), lexicon, reader);
        if lexicon.alphabet.is_none() && !lexicon.has_words {
            let is_split = |chunk: &&str| {
                reader.prose().is_word(chunk) && !lexicon.is_letter(chunk) && !lexicon.mentions_head(chunk)
            };
            if let Some(word) = part.split_whitespace().find(is_split) {
                reader.note(say::cut_into_characters(code(word)), word);
            }
        }
        tokens.extend(lexicon.cut(part, &mut |longest, options| {
            let chunk =
                part.split_whitespace().find(|chunk| chunk.as_bytes().as_ptr_range().contains(&longest.as_ptr()));
            reader.choose(Standing::Fallback, options, say::doubt_cut(code(chunk.unwrap_or(longest))), longest)
        }));
    }
    tokens
}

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
