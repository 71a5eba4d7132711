//! Which nonterminal is the start symbol.

use std::ops::Range;

use super::survey::Survey;
use crate::base::OrderedSet;
use crate::reading::notation::declaration::{Key, declarations, grammar_tuple};
use crate::reading::notation::lexer::names;
use crate::reading::notation::reader::Reader;
use crate::reading::notation::scan::{canonical_name, list_items};
use crate::reading::notation::sentence::Sentence;
use crate::theory::grammar::{Grammar, Nonterminal, analysis};
use crate::wording::{self as say, code};

/// The start symbol that the text names: in a declaration, a tuple or a sentence.
pub(super) fn declared<'a>(survey: &Survey<'a>, reader: &mut Reader<'a>) -> Option<String> {
    let lexicon = &survey.lexicon;
    let head = |name: &str| lexicon.resolve(name.trim()).map(str::to_owned);
    let mut starts = survey.declarations.iter().filter(|declaration| declaration.key == Key::Start);
    if let Some(declaration) = starts.next() {
        let value = declaration.value.trim_end_matches(['.', ',', ';']);
        let Some(&first) = list_items(value).first() else {
            reader.error(say::empty_declaration(), declaration.source);
            return None;
        };
        if let Some(other) = starts.find(|other| other.value != declaration.value) {
            reader.error(say::conflicting_declaration(), other.source);
        }
        return head(value).or_else(|| head(first)).or_else(|| {
            reader.warn_of_name(say::start_without_rules(code(first)), first);
            Some(canonical_name(first))
        });
    }
    // In `(V, Σ, P, S)` and `(V, Σ, S, P)`, `P` may happen to be a head too.
    let frame = survey.frame.join("\n");
    let in_tuple = grammar_tuple(&frame).and_then(|components| {
        let mut named: Vec<&str> = components[2..].iter().rev().copied().collect();
        named.sort_by_key(|name| ["P", "R"].contains(name));
        named.into_iter().find_map(head)
    });
    let in_sentence = || {
        survey.frame.iter().filter(|line| declarations(line).is_empty() || line.contains('=')).find_map(|&line| {
            let equations = line.split([',', ';']).filter_map(|part| part.split_once('='));
            let assigned = equations.filter(|sides| sides.0.trim() == "S").find_map(|sides| head(sides.1));
            let sure = assigned.or_else(|| named_in(line, |name| head(name).is_some()).and_then(head));
            let hinted = || {
                let mut heads = names(line).filter_map(head);
                heads.next().filter(|_| heads.next().is_none() && Sentence::new(line).affirms(ROLES))
            };
            let (is_sure, found) = (sure.is_some(), sure.or_else(hinted)?);
            reader.uses(line);
            (is_sure != reader.falls_back(say::doubt_start(code(&found)), line)).then(|| {
                reader.note(say::assumed_start(code(&found)), line.trim());
                found
            })
        })
    };
    in_tuple.or_else(in_sentence)
}

const ROLES: &[&str] = &[
    "start|starting|initial symbol|variable|nonterminal|rule|state",
    "start|starting|initial non terminal",
    "símbolo|simbolo|symbole|variable|variável inicial|iniziale|initial",
    "símbolo|symbole|variável de partida|départ",
    "start|starts|starting|startsymbol|startvariable|axiom|axioma|axiome",
];

/// The head that a sentence calls the start, with only linking words between the two.
pub(in crate::reading) fn named_in(line: &str, is_head: impl Fn(&str) -> bool) -> Option<&str> {
    const LINKS: &str = "is|be|will|the|as|our|my|being|new|here|with|from|at|:|=|(|`|ist|sei|das|die|als|neue|\
        es|el|como|é|o|est|le|l|è|il";
    Sentence::all_in(line).iter().find_map(|sentence| {
        let head = |range: Range<usize>| Some(sentence.source(range)).filter(|name| is_head(name));
        // A name in angle brackets is three tokens.
        let from = |start: usize| {
            [3, 1].into_iter().filter(|it| start + it <= sentence.len()).find_map(|it| head(start..start + it))
        };
        let up_to = |end: usize| [3, 1].into_iter().find_map(|length| head(end.checked_sub(length)?..end));
        sentence.affirmed(ROLES).find_map(|place| {
            // In `T starts the second half`, the word has another meaning.
            let ends_claim =
                place.len() > 1 || !sentence.is(place.start, "start|starts|starting") || !sentence.is_name(place.end);
            let before = || up_to(sentence.back_past(place.start, LINKS)).filter(|_| ends_claim);
            from(sentence.past(place.end, LINKS)).or_else(before)
        })
    })
}

/// The first head, except that `S` or a new start symbol such as `S0` wins if it reaches the first head and is not
/// reached by it.
pub(crate) fn by_convention(grammar: &Grammar, mut falls_back: impl FnMut(&str) -> bool) -> Nonterminal {
    let first = grammar.start;
    let named =
        |name: &str| grammar.nonterminal(name).filter(|&s| s != first && grammar.rules().any(|rule| rule.head == s));
    let reaches = |from, to| analysis::reachable_from(grammar, from, |_| true).contains(to);
    let mut new_starts =
        ["S0", "S_0", "S'"].into_iter().filter_map(named).filter(|&new| grammar.first_use(new).is_none());
    if let Some(new) = new_starts.find(|&new| reaches(new, first)) {
        return new;
    }
    let usual = match named("S").map(|s| (s, reaches(first, s), reaches(s, first))) {
        None | Some((_, true, false)) => first,
        Some((s, false, true)) => s,
        Some((s, ..)) if falls_back("S") => s,
        Some(_) => first,
    };
    // A grammar may be built from its parts upwards. Then it starts at its last head, or at one that no rule uses.
    const MOST_TRIED: usize = 3;
    let heads: OrderedSet<Nonterminal> = grammar.rules().map(|rule| rule.head).collect();
    let used: OrderedSet<Nonterminal> = grammar
        .rules()
        .flat_map(|rule| rule.body.iter().filter_map(|symbol| symbol.nonterminal()).filter(|&it| it != rule.head))
        .collect();
    let unused = heads.iter().filter(|head| !used.contains(*head)).take(MOST_TRIED);
    let mut tops = heads.last().into_iter().chain(unused).copied();
    tops.find(|&top| !reaches(usual, top) && reaches(top, usual) && falls_back(grammar.name(top))).unwrap_or(usual)
}
