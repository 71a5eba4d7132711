//! The tokens still to be read, and the ways in which commands take their arguments from them.

use super::tokens::{Kind, Token, spelled};
use crate::reading::document::Damage;
use crate::reading::limits;
use crate::wording as say;

#[derive(Default)]
struct Frame {
    /// A file's tokens. Text that is set apart, such as an index, has none.
    source: Option<(usize, std::vec::IntoIter<Token>)>,
    /// What macros have put before them, last first.
    pending: Vec<Token>,
}

#[derive(Default)]
pub(super) struct Input {
    frames: Vec<Frame>,
    /// Tokens that were put back since one was read from a file, and in all.
    burst: usize,
    spent: usize,
    /// Why some tokens were lost, until that is reported.
    pub fault: Option<Damage>,
}

impl Input {
    pub fn enter_file(&mut self, file: usize, tokens: Vec<Token>) {
        self.spent += tokens.len() / 2;
        self.frames.push(Frame { source: Some((file, tokens.into_iter())), pending: Vec::new() });
    }

    pub fn is_reading(&self, file: usize) -> bool {
        self.frames.iter().any(|frame| frame.source.as_ref().is_some_and(|source| source.0 == file))
    }

    pub fn leave_file(&mut self) {
        self.frames.pop_if(|frame| frame.source.is_some());
    }

    /// The input ends after these tokens, until [`Self::rejoin`] is called with what this returns.
    pub fn set_apart(&mut self, tokens: Vec<Token>) -> usize {
        let depth = self.frames.len();
        self.frames.push(Frame::default());
        if depth > limits::NESTING {
            self.abandon(Damage::TooDeep);
        } else {
            self.insert(tokens);
        }
        depth
    }

    pub fn rejoin(&mut self, depth: usize) {
        self.frames.truncate(depth);
    }

    pub fn is_exhausted(&self) -> bool {
        self.spent > limits::DOCUMENT_STEPS
    }

    pub fn next(&mut self) -> Option<Token> {
        loop {
            let frame = self.frames.last_mut()?;
            if let Some(token) = frame.pending.pop() {
                return Some(token);
            } else if let Some(token) = frame.source.as_mut()?.1.next() {
                self.burst = 0;
                return Some(token);
            } else if self.frames.len() == 1 {
                return None;
            }
            self.frames.pop();
        }
    }

    pub fn put_back(&mut self, token: Token) {
        self.frames.last_mut().into_iter().for_each(|frame| frame.pending.push(token.clone()));
    }

    /// Makes these the next tokens, unless a macro seems never to end.
    pub fn insert(&mut self, tokens: Vec<Token>) {
        self.burst += tokens.len() + 1;
        self.spent += tokens.len() + 1;
        if self.burst > limits::MACRO_STEPS || self.is_exhausted() {
            return self.abandon(say::endless_macro(limits::MACRO_STEPS));
        }
        if let Some(frame) = self.frames.last_mut() {
            frame.pending.extend(tokens.into_iter().rev());
        }
    }

    /// Drops all that macros have made, and goes on in the file.
    pub fn abandon(&mut self, cause: impl Into<Damage>) {
        self.frames.iter_mut().for_each(|frame| frame.pending.clear());
        self.fault = Some(cause.into());
    }

    pub fn peek(&mut self) -> Option<Kind> {
        self.next().inspect(|token| self.put_back(token.clone())).map(|token| token.kind)
    }

    /// Takes this token, if only blanks stand before it.
    pub fn take(&mut self, kind: &Kind) -> bool {
        const MOST_BLANKS: usize = 4;
        let mut seen = Vec::new();
        while let Some(token) = self.next() {
            if token.kind == *kind {
                return true;
            }
            let is_blank = token.is_blank();
            seen.push(token);
            if !is_blank || seen.len() > MOST_BLANKS {
                break;
            }
        }
        seen.into_iter().rev().for_each(|token| self.put_back(token));
        false
    }

    pub fn star(&mut self) -> bool {
        self.peek() == Some(Kind::Char('*')) && self.next().is_some()
    }

    /// What stands in braces, or else one token.
    pub fn argument(&mut self) -> Vec<Token> {
        if self.take(&Kind::Open) {
            return self.until(&Kind::Close);
        }
        match std::iter::from_fn(|| self.next()).find(|token| !token.is_blank()) {
            Some(token) if matches!(token.kind, Kind::Close | Kind::Paragraph) => {
                self.put_back(token);
                Vec::new()
            }
            token => Vec::from_iter(token),
        }
    }

    pub fn word(&mut self) -> String {
        spelled(&self.argument()).trim().to_owned()
    }

    /// Drops a length such as `=-1.5em`.
    pub fn length(&mut self) {
        self.take(&Kind::Char('='));
        let mut has_digits = false;
        while let Some(token) = self.next() {
            match token.kind {
                Kind::Char('0'..='9' | '.' | ',' | '-' | '+') => has_digits = true,
                Kind::Space => {}
                // A unit has two letters, or is a command.
                Kind::Char('a'..='z') if has_digits => return drop(self.next()),
                Kind::Command(name) if has_digits || name.ends_with("skip") || name.ends_with("indent") => return,
                _ => return self.put_back(token),
            }
        }
    }

    /// What follows `\char`: a code such as `124` or `"7C`, or a backtick and the character.
    pub fn character(&mut self) -> char {
        let mut code = self.word();
        if code == "`" {
            code += &self.word();
        }
        let radix = if code.starts_with('"') {
            16
        } else if code.starts_with('\'') {
            8
        } else {
            10
        };
        while let Some(Kind::Char(digit)) = self.peek()
            && digit.is_digit(radix)
            && code.len() < if radix == 8 { 4 } else { 3 }
            && !code.starts_with('`')
        {
            code.push(digit);
            self.next();
        }
        let numbered = || char::from_u32(u32::from_str_radix(code.trim_start_matches(['"', '\'']), radix).ok()?);
        let character = code.strip_prefix('`').map_or_else(numbered, |sign| sign.chars().last());
        character.filter(char::is_ascii_graphic).unwrap_or('\u{FFFD}')
    }

    /// What stands in square brackets.
    pub fn option(&mut self) -> Option<Vec<Token>> {
        self.take(&Kind::Char('[')).then(|| self.until(&Kind::Char(']')))
    }

    /// All up to a token outside braces, which is dropped. If it never comes, nothing is taken.
    pub fn until(&mut self, end: &Kind) -> Vec<Token> {
        let (mut tokens, mut depth) = (Vec::new(), 0usize);
        while let Some(token) = self.next().filter(|_| !self.is_exhausted()) {
            match token.kind {
                _ if depth == 0 && token.kind == *end => return tokens,
                Kind::Open => depth += 1,
                Kind::Close => depth = depth.saturating_sub(1),
                _ => {}
            }
            tokens.push(token);
        }
        self.unread(tokens);
        Vec::new()
    }

    /// Gives back what was read in search of an end that never came.
    pub fn unread(&mut self, tokens: Vec<Token>) {
        self.spent += tokens.len();
        self.fault = Some(say::never_closed().into());
        // As part of a file, they survive the next macro that has to be abandoned.
        match self.frames.last_mut() {
            Some(Frame { source: Some((_, source)), pending }) if source.len() == 0 && pending.is_empty() => {
                *source = tokens.into_iter();
            }
            Some(frame) => frame.pending.extend(tokens.into_iter().rev()),
            None => {}
        }
    }
}
