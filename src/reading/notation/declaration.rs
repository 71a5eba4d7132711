//! What stands around rules and moves: lines such as `start: S`, and tuples such as `G = (V, Σ, P, S)`.
//!
//! [`statements`] sets these apart where they share a line with rules.

use super::scan::{find_unquoted, name_at_end, split_outside_braces, without_label};
use super::spelling::{ARROWS, DOUBLE_ARROWS};
use super::text::offset;
use crate::base::Slice;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::reading) enum Key {
    Start,
    Nonterminals,
    Letters,
    /// A heading above rules or moves.
    Rules,
    States,
    InitialStack,
    StackSymbols,
    Accept,
}

/// Keys in lower case, without blanks, hyphens and underscores.
const WORD_KEYS: &[(Key, &str)] = &[
    (
        Key::Start,
        "start startsymbol startvariable startnonterminal axiom startstate startstates initial initialstate initialstates",
    ),
    (Key::Start, "startzustand startzustände anfangszustand"),
    (
        Key::Nonterminals,
        "nonterminals nonterminalsymbols variables variablen nichtterminale nichtterminalsymbole nonterminale",
    ),
    (
        Key::Letters,
        "terminals terminalsymbols alphabet inputalphabet inputsymbols sigma terminale terminalsymbole eingabealphabet",
    ),
    (Key::Rules, "rules productions productionrules grammar regeln produktionen grammatik transitions moves delta"),
    (Key::Rules, "transitionfunction übergänge anweisungen übergangsfunktion überführungsfunktion"),
    (Key::States, "states zustände zustandsmenge"),
    (
        Key::InitialStack,
        "stack initialstack initialstacksymbol stackstart startstack startstacksymbol stackstartsymbol",
    ),
    (
        Key::InitialStack,
        "bottom stackbottom bottomsymbol bottomofstack bottommarker keller kellerboden kellerbodensymbol",
    ),
    (
        Key::InitialStack,
        "kellerbodenzeichen kellerstartsymbol kelleranfangszeichen kelleranfangssymbol anfangskellersymbol",
    ),
    (Key::StackSymbols, "stacksymbols stackalphabet gamma kelleralphabet kellersymbole"),
    (
        Key::Accept,
        "accept accepts accepting acceptance acceptby acceptstate acceptstates acceptingstate acceptingstates",
    ),
    (Key::Accept, "final finals finalstate finalstates end endstate endstates endzustand endzustände finalzustand"),
    (Key::Accept, "finalzustände akzeptanz akzeptierend akzeptierendezustände akzeptierenderzustand"),
];

/// Letters from formulas. All but the first few count only before a set in braces.
const SYMBOL_KEYS: &[(Key, &str)] = &[
    (Key::Start, "q0 q_0 s"),
    (Key::InitialStack, "Z0 Z_0 z0"),
    (Key::Rules, "δ Δ"),
    (Key::Letters, "Σ T V_T VT"),
    (Key::Nonterminals, "V N V_N VN"),
    (Key::States, "Q Z"),
    (Key::StackSymbols, "Γ"),
    (Key::Accept, "F E Z_end"),
    (Key::Rules, "P R K"),
];
/// The rows for `q0`, `Z0` and `δ`.
const SYMBOL_KEYS_WITHOUT_SET: usize = 3;

#[derive(Clone, Copy, Debug)]
pub(in crate::reading) struct Declaration<'a> {
    pub key: Key,
    /// The key is a word, not a letter that might as well be a symbol.
    pub is_spelled_out: bool,
    pub value: &'a str,
    pub source: &'a str,
}

pub(in crate::reading) fn word_key(text: &str) -> Option<Key> {
    const LONGEST_KEY: usize = 40;
    // `Start variable (S)` is `startvariable`.
    let words = text.split('(').next().filter(|words| words.len() <= LONGEST_KEY)?;
    let squeezed: String = words.chars().filter(|c| !" -_#".contains(*c)).flat_map(char::to_lowercase).collect();
    WORD_KEYS.iter().find(|entry| entry.1.split(' ').any(|name| name == squeezed)).map(|entry| entry.0)
}

fn declaration(text: &str) -> Option<Declaration<'_>> {
    let source = without_label(text).trim_end();
    let (name, value) = source.split_once([':', '='])?;
    let value = value.trim_start_matches('=').trim();
    // `delta(q, a) = p` is a move.
    if value.starts_with([':', '>']) || name.contains('(') && name.contains(',') {
        return None;
    }
    if let Some(key) = word_key(name) {
        return Some(Declaration { key, is_spelled_out: true, value, source });
    }
    let name = name.trim().trim_start_matches('#');
    let (index, &(key, _)) =
        SYMBOL_KEYS.iter().enumerate().find(|(_, entry)| entry.1.split(' ').any(|key| key == name))?;
    let fits =
        index < SYMBOL_KEYS_WITHOUT_SET || value.starts_with(['{', '∅']) || key == Key::Rules && value.is_empty();
    // `s` may as well be the head of a rule.
    let is_rule = name == "s" && (value.is_empty() || value.contains([' ', '\'', '"']));
    (fits && !is_rule).then_some(Declaration { key, is_spelled_out: false, value, source })
}

/// The declarations of a line that begins with one. Later ones follow `,`, `;` or a wide gap.
pub(in crate::reading) fn declarations(line: &str) -> Vec<Declaration<'_>> {
    let mut starts: Vec<usize> = vec![0];
    for part in split_outside_braces(line, |c| ",;\t".contains(c)).into_iter().flat_map(|part| part.split("  ")).skip(1)
    {
        if declaration(part).is_some() && !line.part(..offset(line, part)).trim().is_empty() {
            starts.push(offset(line, part));
        }
    }
    let ends = starts.iter().skip(1).copied().chain([line.len()]);
    let parts = starts.iter().zip(ends).map(|(&start, end)| match line.part(start..end) {
        part if end < line.len() => part.trim_end().trim_end_matches([',', ';']),
        part => part,
    });
    parts.map_while(declaration).collect()
}

/// The lines of a text, with declarations set apart from rules or moves, as in `Σ = {a}; S -> aS | a; start: S`.
pub(in crate::reading) fn statements(text: &str) -> impl Iterator<Item = &str> {
    text.lines().flat_map(|line| {
        let [before, rules, after] = set_apart(line).unwrap_or(["", line, ""]);
        let unless_empty = |part| Some(part).filter(|part: &&str| !part.is_empty());
        unless_empty(before).into_iter().chain([rules]).chain(unless_empty(after))
    })
}

/// The declarations that open a line, its rules or moves, and the declarations that close it.
fn set_apart(line: &str) -> Option<[&str; 3]> {
    let has_colon = line.part(line.find([':', '='])?..).starts_with(':');
    let parts = split_outside_braces(line, |c| ",;".contains(c));
    let equations = find_unquoted(line, &["δ(", "delta("]);
    let arrows = [ARROWS, DOUBLE_ARROWS].into_iter().flat_map(|spellings| find_unquoted(line, spellings));
    // `start = a; a = b;` is EBNF, so `=` makes a rule only after a declaration with a colon.
    let arrowless = parts.iter().copied().filter(|part| opens_tuple(part) || has_colon && is_rule_with_equals(part));
    let signs = arrows.chain(equations.iter().copied()).chain(arrowless);
    let signs: Vec<usize> = signs.map(|sign| offset(line, sign)).collect();
    let (first, last) = (*signs.iter().min()?, *signs.iter().max()?);

    // A rule begins with its head, but a move may have commas before its arrow.
    let beginnings = [
        parts.iter().map(|part| offset(line, part)).rfind(|&start| start <= first),
        name_at_end(line.part(..first).trim_end()).map(|head| offset(line, head)),
        line.part(..first).rfind(';').map(|semicolon| semicolon + 1),
        equations.first().map(|_| first),
    ];
    let start = beginnings.into_iter().flatten().find(|&start| only_declares(line.part(..start))).unwrap_or(0);
    let closing = parts.iter().find(|part| offset(line, part) > last && declaration(part).is_some());
    let (rules, after) = match closing.map(|part| offset(line, part)).filter(|&end| only_declares(line.part(end..))) {
        Some(end) => (line.part(start..end).trim_end().strip_suffix([',', ';'])?, line.part(end..)),
        None => (line.part(start..), ""),
    };
    Some([unpunctuated(line.part(..start)), rules, unpunctuated(after)])
}

/// `(q` or `d(q`: a move, up to its first comma.
fn opens_tuple(part: &str) -> bool {
    part.strip_prefix('d').unwrap_or(part).starts_with('(') && !part.contains(')')
}

/// `A = a B`, but not `start = A`.
fn is_rule_with_equals(part: &str) -> bool {
    let head = part.split_once('=').map(|sides| sides.0.trim_end());
    head.is_some_and(|head| name_at_end(head) == Some(head)) && declaration(part).is_none()
}

fn unpunctuated(text: &str) -> &str {
    text.trim_end_matches([',', ';', '.', ' ', '\t'])
}

/// Whether the text declares names or sets, unlike a remark such as `Start: we need two rules`.
fn only_declares(text: &str) -> bool {
    let is_plain = |&Declaration { key, value, .. }: &Declaration| {
        // `accept: empty stack` has two.
        let most_words = if key == Key::Accept { 2 } else { 1 };
        let is_name = |item: &str| (1..=most_words).contains(&item.split_whitespace().count());
        let is_list = !value.contains([';', '(', ')', '{', '}']) && value.split(',').all(is_name);
        key != Key::Rules && (is_list || value.starts_with('{') && value.ends_with('}'))
    };
    let found = declarations(unpunctuated(text));
    !found.is_empty() && found.iter().all(is_plain)
}

/// The components of `(V, Σ, P, S)`.
pub(in crate::reading) fn grammar_tuple(text: &str) -> Option<Vec<&str>> {
    tuple(text, 4..=4)
}

/// The components of `(Q, Σ, δ, q0, F)`, of `(Q, Σ, Γ, δ, q0, Z, F)`, or of the latter without one of its last two.
pub(in crate::reading) fn automaton_tuple(text: &str) -> Option<Vec<&str>> {
    tuple(text, 5..=7)
}

/// The components of the first tuple in `text` that has a fitting number of them.
fn tuple(text: &str, sizes: std::ops::RangeInclusive<usize>) -> Option<Vec<&str>> {
    const MOST_CANDIDATES: usize = 32;
    let is_named =
        |before: &str| before.trim_end_matches(' ').ends_with(['=', 'G', 'M', ':']) || before.trim().is_empty();
    let openings = text.match_indices(['(', '⟨', '<', '{']).filter(|(position, _)| is_named(text.part(..*position)));
    openings.take(MOST_CANDIDATES).find_map(|(position, opening)| {
        let inside = text.part(position + opening.len()..);
        let mut depth = 0;
        let end = inside.find(|c: char| {
            depth += i32::from(c == '{') - i32::from(c == '}');
            depth < 0 || depth == 0 && ")⟩>".contains(c)
        })?;
        let components = split_outside_braces(inside.part(..end), |c| c == ',' || c == ';');
        let is_tuple = opening != "{" || components[0].starts_with('{');
        (is_tuple && sizes.contains(&components.len())).then_some(components)
    })
}
