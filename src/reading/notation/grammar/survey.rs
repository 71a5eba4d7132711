//! Finds the rules of a whole text among its prose.
//!
//! The lines with arrows come first, since they tell the heads. With the heads known, each other
//! line can be judged by whether it consists of symbols.

use rustc_hash::FxHashSet;

use super::lexicon::Lexicon;
use super::lines::{Arrow, Line, RawRule, Splitter, looks_like_nonterminal, pairs};
use super::walk::Walk;
use crate::base::{OrderedSet, Slice};
use crate::reading::notation::declaration::{Declaration, Key, declarations, statements};
use crate::reading::notation::reader::Reader;
use crate::reading::notation::scan::{is_name_char, list_items};
use crate::reading::notation::spelling::has_arrow;

pub(super) struct Survey<'a> {
    pub arrow: Arrow,
    pub rules: Vec<RawRule<'a>>,
    pub declarations: Vec<Declaration<'a>>,
    /// All text outside the rules, where a tuple or a sentence may name the start symbol.
    pub frame: Vec<&'a str>,
    pub lexicon: Lexicon<'a>,
}

pub(super) fn survey<'a>(reader: &mut Reader<'a>) -> Survey<'a> {
    let text = reader.text.as_str();
    let sources: Vec<&str> = statements(text).collect();
    let found_arrow = Arrow::of_file(&sources);
    let arrow = found_arrow.unwrap_or(Arrow::Single);
    let splitter = Splitter::new(arrow, reader.prose(), &sources);

    let mut declared = Vec::new();
    let mut lines: Vec<(&str, Option<Line>)> = Vec::new();
    for (index, &source) in sources.iter().enumerate() {
        let found = declarations_in(source, sources.get(index + 1).copied(), arrow);
        lines.push((source, found.is_empty().then(|| splitter.split(source))));
        declared.extend(found);
    }
    demote_sentences(&mut lines, &declared, arrow, reader);
    if arrow == Arrow::Weak(":") {
        join_lone_heads(&mut lines);
    }
    let paired = if found_arrow.is_none() { pairs(text) } else { Vec::new() };

    let standing = lines.iter().flat_map(|line| standing_rules(&line.1)).chain(&paired);
    let standing_heads: FxHashSet<&str> = standing.clone().map(|rule| rule.head).collect();
    let bodies: Vec<&str> = standing.clone().map(|rule| rule.parts[0]).collect();
    let is_needed = |head: &str| bodies.is_empty() || head == "S" || bodies.iter().any(|body| body.contains(head));
    let asides: OrderedSet<&str> = lines.iter().flat_map(|line| aside_rules(&line.1)).map(|rule| rule.head).collect();
    let adopted: FxHashSet<&str> = asides
        .into_iter()
        .filter(|head| looks_like_nonterminal(head) && !standing_heads.contains(head))
        .take(MOST_ADOPTED)
        .filter(|head| is_needed(head))
        .collect();

    let heads = standing.map(|rule| rule.head).chain(adopted.iter().copied());
    let lexicon = Lexicon::new(heads, &bodies, &declared, reader.alphabet);
    let (rules, frame) = Walk::new(reader, &lexicon, arrow, adopted, paired).collect(lines);
    Survey { arrow, rules, declarations: declared, frame, lexicon }
}

/// Heads that only sentences define. Each costs a search through all bodies.
const MOST_ADOPTED: usize = 200;

fn standing_rules<'l, 'a>(line: &'l Option<Line<'a>>) -> &'l [RawRule<'a>] {
    if let Some(Line::Rules { rules, .. }) = line { rules } else { &[] }
}

fn aside_rules<'l, 'a>(line: &'l Option<Line<'a>>) -> &'l [RawRule<'a>] {
    if let Some(Line::Asides(rules)) = line { rules } else { &[] }
}

/// The declarations of a line that holds no rule.
fn declarations_in<'a>(line: &'a str, next_line: Option<&'a str>, arrow: Arrow) -> Vec<Declaration<'a>> {
    let mut found = declarations(line);
    let is_rule = |declaration: &Declaration| match (declaration.key, arrow) {
        _ if has_arrow(declaration.source) => true,
        (_, Arrow::Weak(_)) if next_line.is_some_and(|next| next.trim_start().starts_with([';', '|'])) => true,
        (Key::Start, Arrow::Weak(_)) => {
            !declaration.is_spelled_out || declaration.value.ends_with(';') || list_items(declaration.value).len() > 1
        }
        (Key::Start, _) => false,
        (Key::Rules, Arrow::Weak(":"))
            if next_line.is_some_and(|next| !next.trim().is_empty() && !next.contains(':')) =>
        {
            true
        }
        (Key::Rules, _) => !declaration.value.is_empty(),
        (Key::Letters | Key::Nonterminals, _) => declaration.value.ends_with(';') && arrow == Arrow::Weak("="),
        _ => matches!(arrow, Arrow::Weak(_)),
    };
    if found.iter().any(is_rule) {
        return Vec::new();
    }
    for declaration in found.iter_mut().filter(|found| found.key == Key::Start && found.value.is_empty()) {
        declaration.value = next_line.map(str::trim).filter(|next| !next.contains(' ')).unwrap_or(declaration.value);
    }
    found
}

/// `Name: Ada Example` and `Idea -> first a, then b` only look like rules: nothing uses their heads.
fn demote_sentences<'a>(
    lines: &mut [(&'a str, Option<Line<'a>>)],
    declared: &[Declaration<'a>],
    arrow: Arrow,
    reader: &Reader<'a>,
) {
    let rules: Vec<&RawRule> = lines.iter().flat_map(|line| standing_rules(&line.1)).collect();
    let listed = declared.iter().filter(|found| matches!(found.key, Key::Nonterminals | Key::Start));
    let listed: FxHashSet<&str> = listed.flat_map(|found| list_items(found.value)).collect();
    let heads: FxHashSet<&str> = rules.iter().map(|rule| rule.head).chain(listed.iter().copied()).collect();
    let names = |text: &'a str| text.split(|c| !is_name_char(c) && c != '-');
    let continued = lines.iter().filter(|line| matches!(line.1, Some(Line::Arrowless))).map(|line| line.0);
    let is_terminated = lines.iter().any(|line| line.0.trim() == ";");
    let continued = continued.filter(|line| is_terminated || line.trim_start().starts_with('|'));
    let bodies = rules.iter().map(|rule| rule.parts[0]).chain(continued);
    let used: FxHashSet<&str> = bodies.flat_map(names).chain(listed).collect();
    let has_letter_heads = heads.iter().any(|head| looks_like_nonterminal(head));
    let is_sentence = |rule: &RawRule<'a>| {
        let body = rule.parts[0];
        let stands_apart =
            !looks_like_nonterminal(rule.head) && !used.contains(rule.head) && !body.contains(['|', '"', '\'']);
        let words =
            body.split_whitespace().filter(|chunk| reader.prose().is_word(chunk) && !heads.contains(chunk)).count();
        let uses_heads = names(body).any(|name| heads.contains(name));
        stands_apart
            && match arrow {
                Arrow::Weak(_) => words >= 2 && has_letter_heads || !uses_heads && (heads.len() > 1 || words > 0),
                _ => has_letter_heads && words > usize::from(reader.alphabet.is_none() || uses_heads),
            }
    };
    let sentences: Vec<bool> =
        lines.iter().map(|line| matches!(standing_rules(&line.1), [rule] if is_sentence(rule))).collect();
    let is_bare: Vec<bool> = lines.iter().map(|line| line.0.trim_end().ends_with([':', '='])).collect();
    for (index, _) in sentences.iter().enumerate().filter(|entry| *entry.1) {
        let goes_on = lines.get(index + 1).is_some_and(|next| {
            let is_body = is_bare[index] && next.0.starts_with([' ', '\t']) && matches!(next.1, Some(Line::Arrowless));
            is_body && is_terminated || next.0.trim_start().starts_with(['|', ';'])
        });
        if !goes_on {
            lines[index].1 = Some(Line::Arrowless);
        }
    }
}

/// yacc lets the head stand on a line of its own, above the colon.
fn join_lone_heads<'a>(lines: &mut [(&'a str, Option<Line<'a>>)]) {
    for index in 1..lines.len() {
        let head = lines[index - 1].0.trim();
        if let Some(Line::Headless { body, .. }) = lines[index].1
            && !head.is_empty()
            && head.chars().all(is_name_char)
        {
            lines[index - 1].1 = None;
            lines[index].1 = Some(Line::Rules { lead: body.part(..0), rules: vec![RawRule::new(head, body)] });
        }
    }
}
