//! What a line is that no reader used: working, a remark, or perhaps a lost piece of the answer.
//!
//! The lines that were used tell what a lost one would look like. Below `S -> aSb`, the line `S => ab` is working, but
//! `A -> b` is unknown.

use rustc_hash::FxHashSet;

use super::Shape;
use super::lines::{Region, squeezed};
use crate::reading::notation::lexer::{Class, Token, names, open_brackets, tokens};

/// What the ledger has a line down as.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Entry {
    Used,
    Quotation,
    Working,
    Remark,
    Unknown,
}

/// Where a line stands to those that were used.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Distance {
    Within,
    Beside,
    Apart,
}

/// What kind of statement a formula makes, as far as its signs show.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Form {
    /// `S → aSb`, `q, a → p`.
    Arrow,
    Derivation,
    Run,
    /// `δ(q, a) = p`, `V[1,2] = {S}`.
    Assignment,
    /// `L = {…}`, `|w| ≤ n`, `ab ∈ L`.
    Relation,
}

/// The lines that were used.
pub(super) struct Answer<'a> {
    region: &'a Region<'a>,
    names: FxHashSet<&'a str>,
    forms: FxHashSet<Form>,
    /// In a spelling that finds citations, and with the task's rules.
    text: String,
}

impl<'a> Answer<'a> {
    pub fn new(region: &'a Region<'a>) -> Self {
        Self { region, names: FxHashSet::default(), forms: FxHashSet::default(), text: String::new() }
    }

    /// A sentence may cite the task's rules too.
    pub fn add_given_rules(&mut self) {
        self.text.extend(self.region.wanted.given_rules().map(|(head, body)| comparable(&format!("{head}->{body}"))));
    }

    pub fn add(&mut self, line: &'a str) {
        self.names.extend(names(line));
        self.forms.extend(forms(line).into_iter().filter(|&form| form != Form::Relation));
        self.text += &comparable(line);
    }

    fn is_symbols(&self, token: &Token) -> bool {
        let is_symbol = |c: char| c.is_uppercase() || "ελ_".contains(c) || self.region.prose().is_letter_char(c);
        token.class == Class::Name && (self.names.contains(token.text) || token.text.chars().all(is_symbol))
    }

    pub fn has_symbols(&self, line: &str) -> bool {
        self.region.formulas(line).iter().flat_map(|formula| tokens(formula.text)).any(|token| self.is_symbols(&token))
    }

    fn is_letter(&self, name: &str) -> bool {
        self.region.prose().is_letter(name)
    }

    /// Whether a text makes the same kind of statement as a line of the answer.
    pub fn has_own_form(&self, text: &str) -> bool {
        let opening: Vec<Token> = tokens(text).take(2).collect();
        let has_other_meaning = match self.region.wanted.shape {
            // A grammar's rule beside an automaton.
            Shape::Automaton => matches!(opening[..], [head, arrow] if arrow.class == Class::Arrow
                && head.text.starts_with(char::is_uppercase) && !self.names.contains(head.text)),
            // A derivation with the arrows of rules.
            Shape::Grammar => forms(text).len() > 1 && !text.contains(['|', ',', ';']) && is_whole(text),
            _ => false,
        };
        !has_other_meaning && forms(text).iter().any(|form| self.forms.contains(form))
    }

    fn is_cited(&self, formula: &str) -> bool {
        const LONGEST_SEARCHED: usize = 20_000;
        is_whole(formula) && self.text.len() < LONGEST_SEARCHED && self.text.contains(&comparable(formula))
    }

    /// What a line is that was not used. The nearer it stands to the answer, the more it takes to set it aside.
    pub fn entry(&self, line: &str, distance: Distance) -> Entry {
        let (words, formulas) = (self.region.word_count(line), self.region.formulas(line));
        let (is_apart, shape) = (distance == Distance::Apart, &self.region.wanted.shape);
        let has_symbols = self.has_symbols(line);
        let begins_with_symbol = formulas.first().is_some_and(|first| first.lead.is_empty()) && has_symbols;
        let is_sentence = words > if begins_with_symbol && !is_apart { 2 } else { 1 };
        let adds = |formula: &str| match is_sentence {
            true => is_whole(formula) && !self.is_cited(formula),
            false => !self.is_cited(formula) || words == 0 && !is_apart,
        };
        if formulas.iter().any(|formula| self.has_own_form(formula.text) && adds(formula.text)) {
            return Entry::Unknown;
        } else if is_sentence {
            return Entry::Remark;
        }
        let is_sound = is_whole(line) && open_brackets(line, |name| self.is_letter(name)) == Some(0);
        let has_capital = line.trim_start().starts_with(char::is_uppercase);
        // `Solution`, `Done.`, `Example: aabb`.
        let is_title = words == 1
            && (line.trim_end().ends_with([':', '.', '!'])
                || has_capital && line.trim().len() > 3 && distance != Distance::Within);
        let has_label = has_capital && line.split_once(':').is_some_and(|sides| self.region.is_word(sides.0.trim()));
        match () {
            _ if !has_symbols && (is_title || is_apart && is_sound) => Entry::Remark,
            _ if !is_sound => Entry::Unknown,
            _ if has_label && !shape.is_left_to_reader() || is_title && is_apart => Entry::Remark,
            _ if defines_name(line) || is_apart && !forms(line).is_empty() => Entry::Working,
            // A condition may go on below a set.
            _ if *shape == Shape::Set && !is_apart => Entry::Unknown,
            _ if self.is_side_remark(line) && (words == 0 || has_capital) => Entry::Working,
            _ if is_set_builder(line) || self.is_language(line) && (is_apart || line.contains(['{', '^'])) => {
                Entry::Working
            }
            // A date, or the number of a page.
            _ if !has_symbols
                && distance == Distance::Beside
                && line.trim().len() > 1
                && line.chars().all(|c| !c.is_lowercase() || "ivx".contains(c)) =>
            {
                Entry::Remark
            }
            _ => Entry::Unknown,
        }
    }

    /// A statement that no damage makes of a line of the answer, such as `|vx| ≥ 1`, or a derivation below a grammar.
    fn is_side_remark(&self, line: &str) -> bool {
        let is_broken_arrow = |token: Token| token.text == ">" && !self.forms.is_empty();
        let is_broken_cell =
            |token: Token| token.text == "=" && self.forms.contains(&Form::Assignment) && line.contains(['[', 'δ']);
        !forms(line).is_empty() && !tokens(line).any(|token| is_broken_arrow(token) || is_broken_cell(token))
    }

    /// Words of a language, or a set of them.
    fn is_language(&self, line: &str) -> bool {
        let is_word = |name: &str| name.chars().all(|c| "ελ".contains(c) || self.region.prose().is_letter_char(c));
        line.contains('^') || names(line).all(|name| is_word(name) || self.is_letter(name))
    }
}

/// `Σ = {a, b}`, `G = (V, Σ, P, S)`.
fn defines_name(line: &str) -> bool {
    matches!(tokens(line).take(3).collect::<Vec<_>>()[..], [name, sign, value]
        if name.class == Class::Name && ["=", ":="].contains(&sign.text) && value.class == Class::Open)
}

fn is_set_builder(line: &str) -> bool {
    line.trim()
        .strip_prefix('{')
        .is_some_and(|inside| inside.trim_end_matches('.').ends_with('}') && inside.contains(['|', ':']))
}

pub(super) fn forms(text: &str) -> Vec<Form> {
    let tokens: Vec<Token> = tokens(text).collect();
    // The arguments of `δ(q, a)` and `V[1,2]` are several, unlike that of `L(G)`.
    let has_arguments = |end: usize| {
        const LONGEST_ARGUMENTS: usize = 16;
        let mut inside = tokens[..end].iter().rev().take(LONGEST_ARGUMENTS).take_while(|it| it.class != Class::Open);
        end > 0 && tokens[end - 1].class == Class::Close && inside.any(|it| it.text == ",")
    };
    let form = |(index, token): (usize, &Token)| match token.class {
        Class::Arrow => Some(Form::Arrow),
        Class::DoubleArrow => Some(Form::Derivation),
        Class::Turnstile => Some(Form::Run),
        Class::Relation if token.text == "=" && has_arguments(index) => Some(Form::Assignment),
        Class::Relation => Some(Form::Relation),
        _ => None,
    };
    tokens.iter().enumerate().filter_map(form).collect()
}

/// Whether no sign lacks what it joins. A derivation or a run may go on from the line above.
fn is_whole(text: &str) -> bool {
    let dangles = |token: Token| matches!(token.class, Class::Arrow | Class::Relation);
    !tokens(text).next().is_some_and(|first| dangles(first) || [",", ";"].contains(&first.text))
        && !tokens(text).last().is_some_and(dangles)
}

/// Without all that may differ between a line and a sentence that cites it.
fn comparable(text: &str) -> String {
    squeezed(&text.replace("eps", "").replace('→', "->").replace('⇒', "=>"))
        .replace(['(', ')', '{', '}', ',', '.', ';', ':', '`'], "")
}
