//! What punctuation means in one file: a letter, a separator, or EBNF.
//!
//! The alphabet settles most doubts. A mark that it holds is a letter, unless the file puts that
//! mark in quotes elsewhere. Any other mark may be punctuation.

use rustc_hash::FxHashSet;

use super::lexicon::{Kind, Lexicon, Token};
use super::lines::Arrow;
use crate::reading::notation::reader::Reader;
use crate::reading::notation::spelling::LONE_EMPTY_WORDS;
use crate::wording::{self as say, code};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Role {
    Symbol,
    /// Separates alternatives.
    Bar,
    /// Means nothing: a terminator, or a comma between symbols.
    Ignored,
    Open,
    Close(Repeat),
    Postfix(Repeat),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Repeat {
    Once,
    Optional,
    Any,
    AtLeastOnce,
}

const ARITHMETIC: &str = "+-*/";

pub(super) struct Dialect<'d, 'a> {
    lexicon: &'d Lexicon<'a>,
    /// The punctuation that stands in quotes somewhere.
    quoted: FxHashSet<char>,
    is_quoting: bool,
    /// The arrow is that of EBNF, BNF or yacc.
    is_formal: bool,
    is_iso: bool,
    has_bars: bool,
    spells_empty_word: bool,
    /// The mark that ends every rule, if any.
    common_end: Option<char>,
    /// Unquoted symbols that have a neighbour in their alternative.
    accompanied: FxHashSet<&'a str>,
}

fn mark(token: &Token) -> Option<char> {
    if let Kind::Mark(mark) = token.kind { Some(mark) } else { None }
}

impl<'d, 'a> Dialect<'d, 'a> {
    pub fn new(lexicon: &'d Lexicon<'a>, arrow: Arrow, text: &str, bodies: &[Vec<Token<'a>>]) -> Self {
        let tokens = || bodies.iter().flatten();
        let quotes =
            || tokens().filter_map(|token| if let Kind::Quoted(content) = &token.kind { Some(content) } else { None });
        let mut ends = bodies.iter().map(|body| body.last().and_then(mark));
        let first_end = ends.next().flatten();
        let alternatives =
            bodies.iter().flat_map(|body| body.split(|token| mark(token).is_some_and(|c| "|,;./()".contains(c))));
        Self {
            lexicon,
            quoted: quotes().filter_map(|content| content.parse().ok()).filter(char::is_ascii_punctuation).collect(),
            is_quoting: quotes().next().is_some(),
            is_formal: matches!(arrow, Arrow::Weak("=" | ":")) || text.contains("::="),
            is_iso: arrow == Arrow::Weak("="),
            has_bars: tokens().any(|token| mark(token) == Some('|')),
            spells_empty_word: tokens().any(|token| token.kind == Kind::Empty),
            common_end: first_end.filter(|_| ends.all(|end| end == first_end)),
            accompanied: alternatives.filter(|symbols| symbols.len() > 1).flatten().map(|token| token.source).collect(),
        }
    }

    fn is_letter(&self, mark: char) -> bool {
        self.lexicon.is_letter_char(mark)
    }

    fn has_alphabet(&self) -> bool {
        self.lexicon.alphabet.is_some()
    }

    /// Whether a bare mark is surely not a terminal of the target.
    fn is_free(&self, mark: char) -> bool {
        self.quoted.contains(&mark) || self.has_alphabet() && !self.is_letter(mark)
    }

    /// In a grammar for expressions, a stray `/` is one operator too many, not punctuation.
    fn passes_for_letter(&self, mark: char, family: &str) -> bool {
        !self.is_quoting && family.contains(mark) && family.chars().any(|relative| self.is_letter(relative))
    }

    /// Whether a symbol that is a whole alternative stands for ε.
    pub fn is_lone_empty_word(&self, token: &Token<'a>, reader: &mut Reader<'a>) -> bool {
        let source = token.source;
        let may_be_unknown = matches!(token.kind, Kind::Foreign | Kind::Mark(_) | Kind::Letter | Kind::Undefined(_));
        if !may_be_unknown || self.lexicon.is_letter(source) {
            return false;
        }
        let is_usual = match self.has_alphabet() {
            true => {
                LONE_EMPTY_WORDS.contains(&source)
                    && !mark(token).is_some_and(|c| self.passes_for_letter(c, ARITHMETIC))
            }
            false => ["_", "~", "$", "&"].contains(&source) && !self.lexicon.has_words,
        };
        if is_usual && (!self.spells_empty_word || source == "e") && !self.accompanied.contains(source) {
            return true;
        }
        let is_conceivable =
            ["e", "E", "L"].contains(&source) || !source.starts_with(|c: char| c.is_ascii_alphanumeric());
        is_conceivable && self.has_alphabet() && reader.falls_back(say::doubt_empty_word(code(source)), None)
    }

    pub fn roles(&self, tokens: &[Token<'a>], reader: &mut Reader<'a>) -> Vec<Role> {
        let mut roles = vec![Role::Symbol; tokens.len()];
        let mut end = tokens.len();
        if let Some(last) = tokens.last().filter(|last| self.is_terminator(last, tokens.len())) {
            if !self.has_alphabet() && !self.is_formal {
                reader.note(say::dropped_terminator(code(last.source)), last.source);
            }
            end -= 1;
            roles[end] = Role::Ignored;
        }
        let tokens = &tokens[..end];
        self.find_groups(tokens, &mut roles, reader);
        let has_bar = tokens.iter().any(|token| mark(token) == Some('|'));
        for (index, token) in tokens.iter().enumerate() {
            let follows_operand = index > 0
                && match roles[index - 1] {
                    Role::Symbol => mark(&tokens[index - 1]).is_none_or(|previous| self.is_letter(previous)),
                    role => matches!(role, Role::Close(_) | Role::Postfix(_)),
                };
            let follows_group = index > 0 && matches!(roles[index - 1], Role::Close(_));
            let precedes_blank = tokens.get(index + 1).is_none_or(|next| next.is_spaced);
            let role = match token.kind {
                _ if roles[index] != Role::Symbol => continue,
                Kind::Mark('|') => {
                    roles[index] = Role::Bar;
                    continue;
                }
                Kind::Or => Role::Bar,
                Kind::Undefined(_) | Kind::Foreign
                    if ["I", "l"].contains(&token.source)
                        && !self.has_bars
                        && reader.falls_back(say::doubt_punctuation(code(token.source)), None) =>
                {
                    Role::Bar
                }
                Kind::Mark(',' | ';') => self.separator(token, has_bar, precedes_blank, reader),
                Kind::Mark(mark @ ('/' | '+'))
                    if self.is_alternative_mark(mark, token.is_spaced && precedes_blank, reader) =>
                {
                    Role::Bar
                }
                Kind::Mark(mark @ ('*' | '+')) if reader.forbids_repetition && !self.is_letter(mark) => {
                    reader.warn(say::repetition_not_allowed(code(mark)), token.source);
                    Role::Symbol
                }
                Kind::Mark(mark @ ('*' | '+' | '?'))
                    if follows_operand && self.is_postfix(mark, token, follows_group, precedes_blank) =>
                {
                    Role::Postfix(match mark {
                        '*' => Repeat::Any,
                        '+' => Repeat::AtLeastOnce,
                        _ => Repeat::Optional,
                    })
                }
                _ => Role::Symbol,
            };
            if role == Role::Bar {
                reader.note(say::read_as_alternatives(code(token.source)), token.source);
            }
            roles[index] = role;
        }
        roles
    }

    fn is_terminator(&self, last: &Token, length: usize) -> bool {
        let Some(mark) = mark(last) else { return false };
        let ends_all = self.common_end == Some(mark);
        match mark {
            '*' => ends_all && last.is_spaced && self.is_free(mark) && !self.is_quoting && length > 1,
            ';' | '.' if self.is_formal && ends_all && (self.is_quoting || !self.is_letter(mark)) => true,
            ';' | '.' | ',' if self.has_alphabet() => self.is_free(mark),
            ';' | ',' => !last.is_spaced && !self.is_letter(mark) || self.is_free(mark),
            '.' => !last.is_spaced && !self.lexicon.has_words,
            _ => false,
        }
    }

    fn separator(&self, token: &Token<'a>, has_bar: bool, precedes_blank: bool, reader: &mut Reader<'a>) -> Role {
        let mark = mark(token).unwrap_or(',');
        let is_listed =
            !self.has_bars && !self.lexicon.has_words && !token.is_spaced && precedes_blank && !self.is_letter(mark);
        if self.is_iso && mark == ',' && (self.is_quoting || self.lexicon.has_words && !self.is_letter(mark)) {
            return Role::Ignored;
        }
        if !self.has_alphabet() {
            return if is_listed { Role::Bar } else { Role::Symbol };
        }
        if self.is_letter(mark) {
            return Role::Symbol;
        }
        if (mark == ',' && has_bar) == reader.falls_back(say::doubt_punctuation(code(mark)), None) {
            return Role::Bar;
        }
        reader.note(say::read_as_sequence(code(mark)), token.source);
        Role::Ignored
    }

    fn is_alternative_mark(&self, mark: char, has_blanks: bool, reader: &mut Reader<'a>) -> bool {
        if !self.has_alphabet() || self.is_letter(mark) || self.passes_for_letter(mark, ARITHMETIC) {
            return false;
        }
        (mark == '/' || has_blanks && !self.has_bars) || reader.falls_back(say::doubt_punctuation(code(mark)), None)
    }

    fn is_postfix(&self, mark: char, token: &Token, follows_group: bool, precedes_blank: bool) -> bool {
        if self.has_alphabet() && !self.is_letter(mark) {
            return !self.passes_for_letter(mark, ARITHMETIC);
        }
        let is_plausible =
            !self.has_alphabet() && (follows_group || self.lexicon.has_words && (precedes_blank || self.is_quoting));
        !token.is_spaced && (self.is_free(mark) || is_plausible)
    }

    /// Marks the matching brackets that are EBNF.
    fn find_groups(&self, tokens: &[Token<'a>], roles: &mut [Role], reader: &mut Reader<'a>) {
        for (open, close, repeat) in [('(', ')', Repeat::Once), ('[', ']', Repeat::Optional), ('{', '}', Repeat::Any)] {
            // Each open bracket, and whether a bar stands inside it.
            let mut pending: Vec<(usize, bool)> = Vec::new();
            for (index, token) in tokens.iter().enumerate() {
                match (mark(token), pending.last_mut()) {
                    (Some(mark), _) if mark == open => pending.push((index, false)),
                    (Some('|'), Some(innermost)) => innermost.1 = true,
                    (Some(mark), Some(&mut (start, has_bar))) if mark == close => {
                        pending.pop();
                        if self.is_group([open, close], has_bar, tokens.get(index + 1), reader) {
                            // `{aSb, ε}` may be the set of alternatives.
                            let is_whole = open == '{' && start == 0 && index + 1 == tokens.len();
                            let is_set = is_whole && reader.falls_back(say::doubt_punctuation("`{`"), None);
                            (roles[start], roles[index]) =
                                (Role::Open, Role::Close(if is_set { Repeat::Once } else { repeat }));
                        }
                    }
                    _ => {}
                }
            }
        }
    }

    fn is_group(&self, [open, close]: [char; 2], has_bar: bool, next: Option<&Token>, reader: &mut Reader<'a>) -> bool {
        let is_quoted = self.quoted.contains(&open) || self.quoted.contains(&close);
        let is_letter = self.is_letter(open) || self.is_letter(close);
        let operator = next
            .filter(|next| !next.is_spaced || self.has_alphabet())
            .and_then(mark)
            .filter(|mark| "*+?".contains(*mark));
        let is_technical = self.is_quoting || self.lexicon.has_words;
        let is_likely = match (self.has_alphabet(), open) {
            (false, '(') => {
                return is_quoted || is_technical && operator.is_some() || self.is_formal && self.is_quoting;
            }
            (false, _) => return self.is_formal && is_technical && !is_letter,
            (true, _) if is_letter && !is_quoted => {
                return open == '(' && self.is_quoting && operator.is_some_and(|mark| self.is_free(mark));
            }
            (true, _) if is_quoted => true,
            (true, _) if self.passes_for_letter(open, "([{") => false,
            (true, '(') => has_bar || is_technical || operator.is_some_and(|mark| self.is_free(mark)),
            (true, _) => true,
        };
        is_likely != reader.falls_back(say::doubt_punctuation(code(format_args!("{open} {close}"))), None)
    }
}
