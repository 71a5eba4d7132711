//! Cuts bodies into symbols: the heads and the alphabet's letters, longest first.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::base::{Alphabet, OrderedSet, Slice};
use crate::reading::limits::NAME_BYTES;
use crate::reading::notation::declaration::{Declaration, Key};
use crate::reading::notation::prose::Prose;
use crate::reading::notation::scan::{
    bracketed_at, canonical_name, first_char, is_name_char, list_items, quoted_at, run_of, unquote,
};
use crate::reading::notation::spelling::{EMPTY_NAMES, LONE_EMPTY_WORDS, OR_WORDS, empty_word_at, is_empty_word};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    /// A head, or a declared nonterminal.
    Nonterminal(String),
    /// Looks like a nonterminal, but has no rules.
    Undefined(String),
    /// A letter of the alphabet. Without an alphabet, whatever is left over.
    Letter,
    Quoted(String),
    /// Punctuation. The file's dialect decides whether it is a letter.
    Mark(char),
    Empty,
    /// Neither known nor like a nonterminal.
    Foreign,
    Or,
    UnclosedQuote,
    /// A LaTeX command that was not understood.
    Command,
}

#[derive(Clone, Debug)]
pub(super) struct Token<'a> {
    pub kind: Kind,
    pub source: &'a str,
    /// A blank stands before it, or nothing.
    pub is_spaced: bool,
}

/// What a cut costs. The cheapest cut of a body wins, and among those the one with the longest
/// symbols first.
const KNOWN: u32 = 0;
const ALIAS: u32 = 1;
const LEFTOVER: u32 = 4;

pub(super) struct Lexicon<'a> {
    pub alphabet: Option<&'a Alphabet>,
    /// Heads are words, such as `expr`, so unknown words stay whole.
    pub has_words: bool,
    /// Blanks stand between all symbols, so no cut is in doubt.
    pub is_spaced: bool,
    nonterminals: OrderedSet<String>,
    /// Other spellings of nonterminals: `S0` for `S_0`, `S` for `<S>`.
    aliases: FxHashMap<String, String>,
    /// Terminals that the file declares. They stand in for a missing alphabet.
    declared_letters: FxHashSet<&'a str>,
    /// The lengths of all known names, falling.
    lengths: Vec<usize>,
    /// The opening brackets that heads have.
    brackets: FxHashSet<char>,
}

impl<'a> Lexicon<'a> {
    pub fn new(
        heads: impl Iterator<Item = &'a str>,
        bodies: &[&'a str],
        declarations: &[Declaration<'a>],
        alphabet: Option<&'a Alphabet>,
    ) -> Self {
        let declared = |key: Key| {
            let lists = declarations.iter().filter(move |declaration| declaration.key == key);
            lists.flat_map(|declaration| list_items(declaration.value)).filter(|name| name.len() <= NAME_BYTES)
        };
        let declared_letters: FxHashSet<&str> =
            declared(Key::Letters).filter(|name| alphabet.is_none() && !is_empty_word(name)).collect();
        // Some books count the terminals among the variables.
        let could_be_letter = |name: &str| {
            !name.starts_with(char::is_uppercase) && (Prose { alphabet }.is_letter(name) || name.len() == 1)
                || declared_letters.contains(name)
        };
        let declared_nonterminals = declared(Key::Nonterminals).filter(|name| !could_be_letter(name));
        let nonterminals: OrderedSet<String> = heads.chain(declared_nonterminals).map(canonical_name).collect();
        let aliases: FxHashMap<String, String> = nonterminals
            .iter()
            .flat_map(|name| aliases_of(name).into_iter().map(move |alias| (alias, name.clone())))
            .collect();

        let letters = alphabet.into_iter().flat_map(Alphabet::names).chain(declared_letters.iter().copied());
        let mut lengths: Vec<usize> =
            nonterminals.iter().chain(aliases.keys()).map(String::len).chain(letters.map(str::len)).collect();
        lengths.sort_unstable_by(|a, b| b.cmp(a));
        lengths.dedup();
        let brackets =
            nonterminals.iter().filter_map(|name| name.chars().next()).filter(|c| "<⟨[".contains(*c)).collect();
        let mut lexicon = Self {
            alphabet,
            has_words: false,
            is_spaced: false,
            nonterminals,
            aliases,
            declared_letters,
            lengths,
            brackets,
        };

        let alternatives = || bodies.iter().flat_map(|body| body.split('|'));
        let chunks = || alternatives().flat_map(str::split_whitespace);
        lexicon.has_words =
            lexicon.nonterminals.iter().any(|name| is_word(name)) && !chunks().any(|chunk| lexicon.is_glued(chunk));
        lexicon.is_spaced = alternatives().any(|body| body.trim().contains(' '))
            && chunks().all(|chunk| {
                lexicon.is_head(chunk)
                    || lexicon.is_letter(chunk)
                    || is_empty_word(chunk)
                    || chunk.len() == 1
                    || quoted_at(chunk) == Some(chunk)
            });
        lexicon
    }

    pub fn nonterminals(&self) -> impl Iterator<Item = &str> {
        self.nonterminals.iter().map(String::as_str)
    }

    pub fn is_head(&self, name: &str) -> bool {
        self.nonterminals.contains(name) || name.contains(' ') && self.nonterminals.contains(&canonical_name(name))
    }

    /// The nonterminal that `name` spells, exactly or by an alias.
    pub fn resolve(&self, name: &str) -> Option<&str> {
        self.nonterminals.get(&canonical_name(name)).or(self.aliases.get(name)).map(String::as_str)
    }

    pub fn is_letter(&self, name: &str) -> bool {
        self.alphabet.map_or_else(|| self.declared_letters.contains(name), |alphabet| alphabet.contains(name))
    }

    pub fn is_letter_char(&self, character: char) -> bool {
        self.is_letter(character.encode_utf8(&mut [0; 4]))
    }

    /// `aSb`: one-letter heads glued to small letters.
    fn is_glued(&self, chunk: &str) -> bool {
        let mut capitals = chunk.match_indices(char::is_uppercase);
        chunk.chars().all(char::is_alphanumeric)
            && !self.is_head(chunk)
            && !self.is_letter(chunk)
            && capitals.clone().all(|(_, capital)| self.is_head(capital))
            && capitals.any(|(at, _)| (1..=2).contains(&run_of(chunk, |c| !c.is_uppercase()).len()) && at <= 2)
    }

    /// Whether a text consists of known symbols and ordinary punctuation.
    pub fn is_clean(&self, text: &str) -> bool {
        let tokens = self.cut(text, &mut |_, _| 0);
        let fits = |token: &Token| match token.kind {
            Kind::Mark(mark) => {
                self.is_letter(token.source)
                    || "|,;.()[]{}*+?/".contains(mark)
                    || self.alphabet.is_none() && mark != ':' && mark != '='
            }
            Kind::Nonterminal(_) | Kind::Letter | Kind::Quoted(_) | Kind::Empty => true,
            _ => LONE_EMPTY_WORDS.contains(&token.source) && (token.source == text.trim() || text.contains('|')),
        };
        let is_symbol = |token: &Token| !matches!(token.kind, Kind::Mark(_)) || self.is_letter(token.source);
        let has_no_words =
            || text.split_whitespace().all(|chunk| self.is_head(chunk) || !Prose { alphabet: None }.is_word(chunk));
        tokens.iter().all(fits) && tokens.iter().any(is_symbol) && (self.alphabet.is_some() || has_no_words())
    }

    pub fn mentions_head(&self, text: &str) -> bool {
        self.cut(text, &mut |_, _| 0).iter().any(|token| matches!(token.kind, Kind::Nonterminal(_)))
    }

    /// Where known symbols allow several cuts, `choose` is given the longest symbol and the number
    /// of options, and picks one.
    pub fn cut<'t>(&self, text: &'t str, choose: &mut dyn FnMut(&'t str, usize) -> usize) -> Vec<Token<'t>> {
        let mut costs = vec![0; text.len() + 1];
        for (position, character) in text.char_indices().rev() {
            costs[position] = match character.is_whitespace() {
                true => costs[position + character.len_utf8()],
                false => self
                    .options(text, position)
                    .iter()
                    .map(|(cost, token)| cost + costs[position + token.source.len()])
                    .min()
                    .unwrap_or(0),
            };
        }
        let mut tokens = Vec::new();
        let mut position = text.len() - text.trim_start().len();
        while position < text.len() {
            let mut best = self.options(text, position);
            best.retain(|(cost, token)| cost + costs[position + token.source.len()] == costs[position]);
            best.sort_by_key(|(_, token)| std::cmp::Reverse(token.source.len()));
            best.dedup_by_key(|(_, token)| token.source.len());
            let known = best.iter().take_while(|(cost, _)| *cost == KNOWN).count();
            let choice = if known > 1 && !self.is_spaced { choose(best[0].1.source, known) } else { 0 };
            let (_, token) = best.swap_remove(choice);
            position = text.len() - text.part(position + token.source.len()..).trim_start().len();
            tokens.push(token);
        }
        tokens
    }

    /// The tokens that can begin at a position, with their costs. Of equally long ones, the first counts.
    fn options<'t>(&self, text: &'t str, position: usize) -> Vec<(u32, Token<'t>)> {
        let (before, ahead) = text.halves(position);
        let single = first_char(ahead);
        let is_identifier_char = |c: char| c.is_alphanumeric() || c == '_';
        let is_mid_word = before.ends_with(is_identifier_char) && single.starts_with(is_identifier_char);
        let is_spaced = before.is_empty() || before.ends_with(char::is_whitespace);
        let mut options = Vec::new();
        let mut offer =
            |cost: u32, kind: Kind, source: &'t str| options.push((cost, Token { kind, source, is_spaced }));
        let mark = single.chars().next().filter(char::is_ascii_punctuation);

        for (name, rest) in self.lengths.iter().filter_map(|&length| ahead.split_at_checked(length)) {
            let splits_a_word =
                is_mid_word || name.ends_with(is_identifier_char) && rest.starts_with(is_identifier_char);
            if self.has_words && self.alphabet.is_none() && splits_a_word {
                continue;
            } else if self.nonterminals.contains(name) {
                offer(KNOWN, Kind::Nonterminal(name.to_owned()), name);
            } else if self.is_letter(name) {
                offer(KNOWN, mark.filter(|_| name == single).map_or(Kind::Letter, Kind::Mark), name);
            } else if let Some(meant) = self.aliases.get(name) {
                offer(ALIAS, Kind::Nonterminal(meant.clone()), name);
            }
        }
        if let Some(name) = bracketed_at(ahead) {
            if self.is_head(name) {
                offer(KNOWN, Kind::Nonterminal(canonical_name(name)), name);
            } else if name.starts_with(|c| self.brackets.contains(&c))
                && !name.part(single.len()..).starts_with(' ')
                && !self.is_letter(single)
                && !is_empty_word(name)
            {
                offer(ALIAS, Kind::Undefined(canonical_name(name)), name);
            }
        }
        if let Some(spelling) = empty_word_at(ahead).filter(|spelling| !is_mid_word || !spelling.is_ascii()) {
            offer(KNOWN, Kind::Empty, spelling);
        } else if let Some(quoted) = quoted_at(ahead) {
            // After a name, `'` is a prime unless it plainly quotes something.
            let content = unquote(quoted);
            let may_be_prime = single == "'" && before.ends_with(|c: char| c.is_alphanumeric() || "]⟩".contains(c));
            if !may_be_prime
                || self.is_letter(&content)
                || content.chars().all(|c| c.is_ascii_punctuation() && c != '|')
            {
                // What lies between two quoted letters is no quotation, however much it would explain.
                let is_between =
                    single == "'" && self.alphabet.is_some() && content.contains(' ') && !self.is_letter(&content);
                let for_length = if is_between { LEFTOVER * quoted.len() as u32 } else { 0 };
                offer(u32::from(may_be_prime) + for_length, Kind::Quoted(content), quoted);
            }
        }

        let identifier = if is_mid_word { single } else { identifier_at(ahead) };
        let leftover = if self.alphabet.is_some() { Kind::Foreign } else { Kind::Letter };
        match mark {
            Some('\\') if ahead.part(1..).starts_with(|c: char| c.is_ascii_alphabetic()) => {
                offer(
                    LEFTOVER,
                    Kind::Command,
                    ahead.part(..1 + run_of(ahead.part(1..), |c| c.is_ascii_alphabetic()).len()),
                );
            }
            Some('"') if quoted_at(ahead).is_some() => {}
            Some('"') => offer(2 * LEFTOVER, Kind::UnclosedQuote, single),
            Some('_') if self.has_words && identifier.len() > 1 => offer(LEFTOVER, leftover, identifier),
            Some(mark) => offer(if mark == '|' { KNOWN } else { LEFTOVER }, Kind::Mark(mark), single),
            None if self.alphabet.is_some() && EMPTY_NAMES.contains(&identifier) => {
                offer(ALIAS, Kind::Empty, identifier)
            }
            None if self.alphabet.is_some() && OR_WORDS.contains(&identifier) && is_spaced => {
                offer(ALIAS, Kind::Or, identifier)
            }
            None if self.has_words && !is_mid_word && !identifier.is_empty() => {
                let is_capitalised = single.starts_with(char::is_uppercase);
                let is_nonterminal = is_capitalised && (self.alphabet.is_some() || identifier == single);
                offer(
                    LEFTOVER,
                    if is_nonterminal { Kind::Undefined(identifier.to_owned()) } else { leftover },
                    identifier,
                );
            }
            None if single.starts_with(char::is_uppercase) => {
                let name = self.capital_at(ahead);
                offer(LEFTOVER, Kind::Undefined(name.to_owned()), name);
            }
            None if self.alphabet.is_none() && single.starts_with(|c: char| c.is_ascii_digit()) && !self.has_words => {
                offer(KNOWN, leftover, single)
            }
            None => offer(LEFTOVER, leftover, single),
        }
        options
    }

    /// A capital with its index and primes.
    fn capital_at<'t>(&self, text: &'t str) -> &'t str {
        let rest = text.part(first_char(text).len()..);
        let is_foreign_digit = |c: char| c.is_ascii_digit() && self.alphabet.is_some() && !self.is_letter_char(c);
        let rest = match rest.strip_prefix('_') {
            Some(index) if index.starts_with('{') => {
                index.bytes().take(NAME_BYTES).position(|byte| byte == b'}').map_or(rest, |end| index.part(end + 1..))
            }
            Some(index) if index.starts_with(|c: char| c.is_ascii_digit()) => {
                index.trim_start_matches(|c: char| c.is_ascii_digit())
            }
            Some(index) if index.starts_with(char::is_alphabetic) => {
                // Beside `X_pAq`, which has rules, `X_qAp` is one name too.
                const MOST_NAMES: usize = 16;
                let whole = run_of(index, char::is_alphanumeric);
                let is_alike = |name: &String| {
                    name.strip_prefix(text.part(..text.len() - index.len())).is_some_and(|its| its.len() == whole.len())
                };
                let is_one =
                    whole.contains(char::is_uppercase) && self.nonterminals.iter().take(MOST_NAMES).any(is_alike);
                index.part(if is_one { whole.len() } else { first_char(index).len() }..)
            }
            _ => rest.trim_start_matches(is_foreign_digit),
        };
        text.part(
            ..text.len() - rest.trim_start_matches(|c: char| is_name_char(c) && !c.is_alphanumeric() && c != '_').len(),
        )
    }
}

/// Letters, digits and underscores, with hyphens inside and primes at the end.
fn identifier_at(text: &str) -> &str {
    let text = text.part(..text.floor_char_boundary(NAME_BYTES));
    let stem = run_of(text, |c| c.is_alphanumeric() || c == '_');
    let primes = run_of(text.part(stem.len()..), |c| c == '\'');
    let is_prime = !stem.is_empty()
        && !text.part(stem.len() + primes.len()..).starts_with(|c: char| !c.is_whitespace() && c != '|');
    text.part(..stem.len() + if is_prime { primes.len() } else { 0 })
}

/// `expr`, `NP` and `<term>` are words; `S_ab`, `[Sb]` and `<a>` are not.
fn is_word(name: &str) -> bool {
    match name.strip_prefix(['<', '⟨']) {
        Some(inside) => run_of(inside, char::is_alphabetic).chars().filter(|c| c.is_lowercase()).count() >= 3,
        None if name.starts_with(char::is_lowercase) => name.chars().filter(|c| c.is_alphabetic()).count() >= 2,
        None => run_of(name, char::is_alphabetic).chars().count() >= 2,
    }
}

/// Other spellings of a name: `S0` for `S_0`, `S` for `<S>`.
pub(in crate::reading::notation) fn aliases_of(name: &str) -> Vec<String> {
    if let Some(inside) = name.strip_prefix(['<', '⟨']).and_then(|rest| rest.strip_suffix(['>', '⟩'])) {
        let bare = inside.starts_with(char::is_uppercase).then(|| inside.trim_end().to_owned());
        return [format!("<{inside}>"), format!("⟨{inside}⟩")].into_iter().chain(bare).collect();
    }
    let stem = run_of(name, char::is_alphabetic);
    match (name.part(stem.len()..).strip_prefix('_'), name.part(stem.len()..)) {
        (Some(index), _) if !index.is_empty() => vec![format!("{stem}{}", index.trim_matches(['{', '}']))],
        (None, index) if index.starts_with(|c: char| c.is_ascii_digit()) => vec![format!("{stem}_{index}")],
        _ => Vec::new(),
    }
}
