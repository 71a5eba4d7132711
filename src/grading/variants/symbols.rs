//! Tells the letters and names in a text from its words.

use std::ops::Range;

use unicode_normalization::UnicodeNormalization;

use crate::base::Slice;

/// Words of formulas.
const KEYWORDS: &str =
    "and or not in mod eps epsilon lambda where with und oder nicht mit even odd gerade ungerade min max";
/// What follows the article `a` in a task. Before any other word, it may be the letter.
const AFTER_ARTICLE: &str = "grammar context pushdown deterministic nondeterministic non finite regular total minimal \
    complete word derivation leftmost rightmost tree parse syntax table set language shortest run split reason proof \
    right left linear reduced simple short long single suitable description parser predictive formal state stack \
    cfg pda dpda dfa nfa cyk ll lr slr lalr";
/// They stand for words, as in `wcw`.
pub(super) const WORD_VARIABLES: &str = "uvwxyz";
const EXPONENTS: &str = "ijkmn";
/// The words with which a task is set.
const PLAIN_WORDS: &str = "a an the this these following given below above of for in into on to with and or each every all \
    its it is are be by from as if whether which what that your you using use please then also both how not does do there \
    give compute calculate determine find construct build fill complete show decide say state write draw list name apply run \
    parse derive split check answer result step steps algorithm method table tables set sets item items states parser parsing \
    grammar automaton pushdown word words string strings input language belongs belong generated derived accepted accepting \
    leftmost rightmost derivation tree trees operator syntax nonterminal nonterminals variable variables symbol symbols rule rules \
    first follow predict nullable productive reachable useless empty cyk ll lr slr lalr action goto canonical collection stack \
    der die das den dem des ein eine einen einer für von in im zu zum zur mit und oder alle aller jedes jede jeden ob welche ist sind \
    diese dieser dieses folgende folgenden gegebene gegebenen gegeben sei sie an aus auf nach durch bitte liegt liegen werden wird \
    geben berechnen bestimmen konstruieren erstellen füllen zeigen entscheiden prüfen wenden zeichnen leiten ab führen \
    algorithmus tabelle menge mengen grammatik automat automaten wort wörter wortes sprache ableitung linksableitung \
    rechtsableitung ableitungsbaum syntaxbaum nichtterminale nichtterminal variablen symbole lauf schritte";

/// The runs of ASCII letters, without commands of LaTeX, and with an exponent apart from what follows it.
pub(super) fn runs(text: &str) -> Vec<Range<usize>> {
    let (mut runs, mut end) = (Vec::new(), 0);
    while let Some(start) = text.part(end..).find(|c: char| c.is_ascii_alphabetic()).map(|at| end + at) {
        end = text.part(start..).find(|c: char| !c.is_ascii_alphabetic()).map_or(text.len(), |at| start + at);
        let is_latin = |c: char| ('À'..='ÿ').contains(&c) && c.is_alphabetic();
        match text.part(..start).chars().next_back() {
            Some('\\') => {}
            before if before.is_some_and(is_latin) || text.part(end..).starts_with(is_latin) => {}
            Some('^') if end > start + 1 => runs.extend([start..start + 1, start + 1..end]),
            _ => runs.push(start..end),
        }
    }
    runs
}

fn is_keyword(run: &str) -> bool {
    KEYWORDS.split_whitespace().any(|keyword| keyword == run)
}

/// Whether a run is a string of these letters, capitals and variables.
pub(super) fn is_string_of(run: &str, letters: &str) -> bool {
    let is_symbol = |c: char| letters.contains(c) || c.is_ascii_uppercase() || WORD_VARIABLES.contains(c);
    let is_in_capitals = run.len() > 3 && !run.contains(|c: char| c.is_ascii_lowercase());
    run.len() == 1 || run.chars().all(is_symbol) && !is_keyword(run) && !is_in_capitals
}

/// The capital of a name such as `E`, `E'` or `A1`.
pub(super) fn stem(name: &str) -> Option<char> {
    name.chars().next().filter(|first| first.is_ascii_uppercase() && !name.part(1..).contains(char::is_alphabetic))
}

/// The pieces of a statement, each with whether it is a formula: in backticks, between dollars, or in braces.
pub(super) fn pieces(text: &str) -> Vec<(&str, bool)> {
    let (mut pieces, mut rest) = (Vec::new(), text);
    while let Some(start) = rest.find(['`', '$', '{']) {
        let (before, from) = rest.halves(start);
        let mut depth = 0;
        let closes = |c: char| {
            depth += i32::from(c == '{') - i32::from(c == '}');
            depth == 0
        };
        let fence = from.part(..from.len() - from.trim_start_matches(from.chars().next().unwrap_or('`')).len());
        let length = match from.starts_with('{') {
            true => from.find(closes).map(|at| at + 1),
            false => from.part(fence.len()..).find(fence).map(|at| at + 2 * fence.len()),
        };
        let Some(length) = length else { break };
        pieces.extend([(before, false), (from.part(..length), true)]);
        rest = from.part(length..);
    }
    pieces.push((rest, false));
    pieces
}

/// Whether a statement says only what to do. One that says "the palindrome" holds for some words and not for others.
pub(super) fn only_sets_task(statement: &str) -> bool {
    let words = statement.split(|c: char| !c.is_alphabetic()).filter(|word| word.chars().count() > 1);
    words.map(str::to_lowercase).all(|word| PLAIN_WORDS.split_whitespace().any(|plain| plain == word))
}

/// How a statement speaks of some letters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Mention {
    None,
    /// Only in formulas, where they can be replaced.
    Clear,
    /// A replacement might miss one, or hit a word.
    Unclear,
}

pub(super) fn mention(text: &str, letters: &str) -> Mention {
    let is_letter = |c: char| letters.contains(c);
    // A digit may be a number, and `ₐ` is not replaced.
    let is_disguised = |c: char| {
        c.is_ascii_digit() && is_letter(c) || !c.is_ascii() && c.nfkd().all(|it| is_letter(it) && !it.is_ascii_digit())
    };
    let in_formula = |formula: &str| {
        let runs =
            Vec::from_iter(runs(formula).into_iter().map(|run| formula.part(run)).filter(|run| !is_keyword(run)));
        match (runs.iter().any(|run| run.contains(is_letter)), runs.iter().all(|run| is_string_of(run, letters))) {
            (false, _) => Mention::None,
            (true, true) => Mention::Clear,
            (true, false) => Mention::Unclear,
        }
    };
    let in_prose = |prose: &str| {
        let is_mention = |run: Range<usize>| {
            let (after, run) = (prose.part(run.end..), prose.part(run));
            let next = after.strip_prefix([' ', '\n']).and_then(|it| it.split(|c: char| !c.is_alphabetic()).next());
            let is_article = run == "a"
                && next.is_some_and(|next| AFTER_ARTICLE.split_whitespace().any(|it| it.eq_ignore_ascii_case(next)));
            let is_symbol = |c: char| {
                is_letter(c) || c.is_ascii_uppercase() || run.len() > 2 && (EXPONENTS.contains(c) || c == 'w')
            };
            // The plural, as in "more as than bs", cannot be told from the word "as".
            let stem = run.strip_suffix('s').filter(|stem| stem.len() == 1 && run != "as").unwrap_or(run);
            stem.chars().all(is_symbol) && stem.contains(is_letter) && !is_article
        };
        if runs(prose).into_iter().any(is_mention) { Mention::Unclear } else { Mention::None }
    };
    let each = pieces(text)
        .into_iter()
        .map(|(piece, is_formula)| if is_formula { in_formula(piece) } else { in_prose(piece) });
    if text.contains(is_disguised) { Mention::Unclear } else { each.max().unwrap_or(Mention::None) }
}

#[test]
fn letters_are_replaced_only_where_that_is_certain() {
    for (text, expected) in [
        ("Give a context-free grammar for the palindromes.", Mention::None),
        ("Geben Sie eine Grammatik für Wörter gerader Länge an.", Mention::None),
        ("Give a grammar for { aⁿbⁿ | n ≥ 0 and n is even }.", Mention::Unclear),
        ("Give a grammar for { aⁿbⁿ | n ≥ 0 }.", Mention::Clear),
        (r"Give a PDA for $\{ a^nb^m \mid n \bmod 2 = \#_a(w) \}$ without `ab`.", Mention::Clear),
        ("The words that end in a.", Mention::Unclear),
        ("The words in which a occurs twice.", Mention::Unclear),
        ("The words with more as than bs.", Mention::Unclear),
        ("The language anbn.", Mention::Unclear),
        ("{ w | w is a palindrome }", Mention::Unclear),
        ("{ w | |w|ₐ = 2 }", Mention::Unclear),
        ("It costs 5 $ to write aab", Mention::Unclear),
    ] {
        assert_eq!(mention(text, "ab"), expected, "{text}");
    }
}

#[test]
fn a_statement_that_describes_its_word_does_more_than_set_the_task() {
    assert!(
        ["Fill in the CYK table for $w$.", "Berechnen Sie die FIRST-Mengen der Grammatik G."]
            .into_iter()
            .all(only_sets_task)
    );
    assert!(!["Derive the palindrome.", "The last word is in the language."].into_iter().any(only_sets_task));
}
