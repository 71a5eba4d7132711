//! The symbols of a grammar and the end of the input, as students write them.

use crate::base::{Letter, Slice, Word};
use crate::reading::notation::answer::Vocabulary;
use crate::reading::notation::scan::first_char;
use crate::reading::notation::spelling::{LONE_EMPTY_WORDS, NOTHING, empty_word_at};
use crate::theory::grammar::parsing::Prefixes;
use crate::theory::grammar::{Grammar, Nonterminal, Symbol};

/// The first that is no letter is printed.
const ENDS: [&str; 14] = ["$", "#", "⊣", "$$", "§§", "\\$", "EOF", "eof", "<EOF>", "$end", "⊥", "-|", "＄", "end"];

pub(crate) struct Signs {
    /// Without the marker, if it has one.
    pub grammar: Grammar,
    pub as_given: Grammar,
    /// A letter that ends the start symbol's only rule and stands nowhere else, as in `S -> E $`. It is the end itself.
    pub marker: Option<Letter>,
    pub end: String,
    /// `None` is the end.
    vocabulary: Vocabulary<Option<Symbol>>,
}

impl Signs {
    /// Every letter stays one.
    pub fn new(grammar: &Grammar) -> Self {
        Self::with(grammar, None)
    }

    /// For a parser that runs, to which the grammar's own marker is the end.
    pub fn ending_at_marker(grammar: &Grammar) -> Self {
        Self::with(grammar, Self::marker_of(grammar))
    }

    pub fn marker_of(grammar: &Grammar) -> Option<Letter> {
        let [only] = grammar.rules_by_head()[grammar.start.index()][..] else { return None };
        let last =
            grammar.rule(only).body.last()?.letter().filter(|&letter| ENDS[..3].contains(&grammar.name(letter)))?;
        let uses = grammar.rules().flat_map(|rule| &rule.body).filter(|symbol| symbol.letter() == Some(last));
        (uses.count() == 1 && grammar.first_use(grammar.start).is_none()).then_some(last)
    }

    fn with(as_given: &Grammar, marker: Option<Letter>) -> Self {
        let mut grammar = as_given.without_rules();
        let is_kept = |symbol: &Symbol| marker.is_none() || symbol.letter() != marker;
        as_given
            .rules()
            .for_each(|rule| _ = grammar.add(rule.head, rule.body.iter().copied().filter(is_kept).collect()));
        let symbols = grammar.nonterminals().map(Symbol::from).chain(grammar.alphabet.letters().map(Symbol::from));
        let mut names: Vec<(String, Option<Symbol>)> =
            symbols.map(|symbol| (grammar.name(symbol).to_owned(), Some(symbol).filter(is_kept))).collect();
        // Books that print names in angle brackets are copied with them or without.
        for one in grammar.nonterminals() {
            let bare = grammar.name(one).trim_matches(['<', '>', '⟨', '⟩']);
            let spellings = [bare.to_owned(), format!("<{bare}>"), format!("⟨{bare}⟩"), format!("⟨{bare} ⟩")];
            names.extend(spellings.map(|spelling| (spelling, Some(one.into()))));
        }
        let is_free = |end: &&str| !grammar.alphabet.contains(end) && grammar.nonterminal(end).is_none();
        let end =
            marker.map(|letter| grammar.name(letter)).or(ENDS.into_iter().find(is_free)).unwrap_or("⊣").to_owned();
        names.extend(ENDS.into_iter().filter(is_free).map(|end| (end.to_owned(), None)));
        let vocabulary = Vocabulary::new(names.iter().map(|(name, meaning)| (name.as_str(), *meaning)));
        Self { as_given: as_given.clone(), marker, end, vocabulary, grammar }
    }

    pub fn is_letter(&self, sign: &str) -> bool {
        self.grammar.alphabet.contains(sign)
    }

    pub fn is_letter_char(&self, character: char) -> bool {
        self.is_letter(character.encode_utf8(&mut [0; 4]))
    }

    /// The longest symbol or end that a text begins with, and its length.
    pub fn first(&self, text: &str) -> Option<(Option<Symbol>, usize)> {
        self.vocabulary.first(text)
    }

    /// A text without the signs for the end that it begins or ends with.
    pub fn without_ends<'t>(&self, text: &'t str) -> &'t str {
        let ends = || ENDS.into_iter().filter(|end| self.first(end) == Some((None, end.len())));
        let text = ends().find_map(|end| text.trim().strip_prefix(end)).unwrap_or(text).trim();
        ends().filter_map(|end| text.strip_suffix(end)).min_by_key(|rest| rest.len()).unwrap_or(text).trim()
    }

    /// Without any sign for the end.
    pub fn form(&self, text: &str) -> Option<Vec<Symbol>> {
        Some(self.vocabulary.cut(text).ok()?.into_iter().flatten().collect())
    }

    pub fn nonterminal(&self, text: &str) -> Option<Nonterminal> {
        let text = text.trim().trim_end_matches(':');
        self.first(text).filter(|found| found.1 == text.len())?.0?.nonterminal()
    }

    pub fn word(&self, text: &str) -> Option<Word> {
        self.form(text)?.into_iter().map(Symbol::letter).collect()
    }

    /// The title of a column.
    pub fn lookahead(&self, text: &str, k: usize) -> Option<Word> {
        let (word, rest) = self.prefix(text, k)?;
        rest.trim().is_empty().then_some(word)
    }

    /// The lookahead that a text begins with. Books write the end as ε too.
    fn prefix<'t>(&self, text: &'t str, k: usize) -> Option<(Word, &'t str)> {
        let (mut word, mut rest, mut has_ended) = (Word::new(), text.trim_start(), false);
        let known = self.first(rest).map_or(0, |found| found.1);
        let lone =
            Some(first_char(rest)).filter(|sign| known == 0 && ["e", "€", "∈", "∊", "Ɛ", "&", "~"].contains(sign));
        if let Some(empty) = empty_word_at(rest).filter(|empty| empty.len() > known).or(lone) {
            return Some((word, rest.part(empty.len()..)));
        }
        for place in 0..k {
            let ahead = if self.grammar.alphabet.has_words() { rest.trim_start() } else { rest };
            match self.first(ahead) {
                Some((Some(Symbol::Letter(letter)), _)) if place > 0 && self.grammar.name(letter) == "," => break,
                Some((Some(Symbol::Letter(letter)), length)) if !has_ended => {
                    word.push(letter);
                    rest = ahead.part(length..);
                }
                Some((None, length)) => (rest, has_ended) = (ahead.part(length..), true),
                _ if place == 0 => return None,
                _ => break,
            }
        }
        Some((word, rest))
    }

    /// A set, with or without braces.
    pub fn lookaheads(&self, text: &str, k: usize) -> Option<Prefixes> {
        let text = text.trim();
        if text.is_empty() || NOTHING.contains(&text) && !self.is_letter(text) || ["{ }", "φ", "ϕ", "Φ"].contains(&text)
        {
            return Some(Prefixes::new());
        }
        let within = |(open, close): (&str, &str)| {
            let inside =
                text.strip_prefix(open)?.strip_suffix(close).filter(|_| open == "{" || !self.is_letter(open))?;
            self.list(inside, k)
        };
        [("{", "}"), ("[", "]"), ("(", ")")].into_iter().find_map(within).or_else(|| self.list(text, k))
    }

    fn list(&self, text: &str, k: usize) -> Option<Prefixes> {
        // A sign that is also a letter separates only if it stands between all items.
        let between = |separator: &str| {
            let (mut set, mut rest) = (Prefixes::new(), text);
            loop {
                let (word, after) = self.prefix(rest, k)?;
                set.insert(word);
                match after.trim_start().strip_prefix(separator) {
                    Some(next) => rest = next,
                    None => return after.trim().is_empty().then_some(set),
                }
            }
        };
        let may_separate = |sign: &&str| *sign == "," || !self.is_letter(sign) || !text.trim().contains(' ');
        [",", "/", "|", ";"].into_iter().filter(may_separate).find_map(between).or_else(|| {
            let is_gap = |c: char| c.is_whitespace() || ",;/|、".contains(c) && !self.is_letter_char(c);
            let (mut set, mut rest) = (Prefixes::new(), text.trim());
            while !rest.is_empty() {
                let (word, after) = self.prefix(rest, k)?;
                set.insert(word);
                rest = after.trim_start_matches(is_gap);
            }
            Some(set)
        })
    }

    /// Whether a cell says that it is empty.
    pub fn is_blank(&self, cell: &str) -> bool {
        const WORDS: [&str; 8] = ["error", "err", "fehler", "sync", "synch", "n/a", "x", "."];
        let is_sign = NOTHING.contains(&cell) || WORDS.contains(&cell.to_lowercase().as_str()) || cell == "_";
        cell.is_empty() || is_sign && self.first(cell).is_none_or(|found| found.1 < cell.len())
    }

    /// Whether a body is only a sign for the empty word that is rarely one elsewhere.
    pub(super) fn is_lone_empty(&self, text: &str) -> bool {
        LONE_EMPTY_WORDS.contains(&text) && self.first(text).is_none()
    }
}
