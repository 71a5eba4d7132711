//! Reads a grammar from plain text, in stages: find the rules among prose ([`survey`]), cut their bodies into tokens
//! ([`lexicon`]), settle what the punctuation means ([`dialect`]), and build the rules ([`body`]).

mod body;
mod dialect;
mod lexicon;
mod lines;
mod remarks;
pub(in crate::reading) mod start;
mod survey;
mod walk;

pub(super) use lexicon::aliases_of;

use self::lexicon::{Kind, Lexicon, Token};
use self::lines::{Arrow, Line, RawRule, Splitter, looks_like_nonterminal};
use super::declaration::{grammar_tuple, statements};
use super::prose::Prose;
use super::reader::{Reader, Standing};
use super::scan::{canonical_name, list_items};
use super::{Diagnostic, Placed};
use crate::reading::limits;
use crate::theory::grammar::Grammar;
use crate::wording::{self as say, code};

pub(super) fn read<'a>(reader: &mut Reader<'a>) -> Option<Placed<Grammar>> {
    let text = reader.text.as_str();
    let survey = survey::survey(reader);
    let lexicon = &survey.lexicon;
    survey.declarations.iter().for_each(|declaration| reader.uses(declaration.source));
    let declared_start = start::declared(&survey, reader);
    let first_head = survey.rules.first().map(|rule| canonical_name(rule.head));
    // Without rules, whatever was skipped is probably the rules.
    let is_plausible = first_head.is_some() || !reader.has_skipped();
    let Some(start) = declared_start.clone().or(first_head).filter(|_| is_plausible) else {
        if !reader.has_errors() {
            reader.unknown_form(say::no_rules_found(), text.lines().map(str::trim).find(|line| !line.is_empty()));
        }
        return None;
    };
    if let Arrow::Weak(arrow) = survey.arrow {
        reader.note(say::read_as_arrow(code(arrow)), None);
    }
    if survey.rules.len() > limits::RULES {
        reader.error(say::too_many(say::rules(limits::RULES)), survey.rules[limits::RULES].head);
        return None;
    }

    let mut bodies = Vec::new();
    let mut symbols = 0;
    for rule in &survey.rules {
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
    for rule in &survey.rules {
        grammar.intern(&canonical_name(rule.head));
    }
    // `E` and `L` may yet turn out to mean ε.
    for token in bodies.iter().flatten() {
        if let Kind::Nonterminal(name) | Kind::Undefined(name) = &token.kind
            && !["E", "L"].contains(&name.as_str())
        {
            grammar.intern(name);
        }
    }
    let dialect = dialect::Dialect::new(lexicon, survey.arrow, text, &bodies);
    let frame = survey.frame.join("\n");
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
    for (rule, tokens) in survey.rules.iter().zip(&bodies) {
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
        let part = remarks::stripped(part, lexicon, reader);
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
