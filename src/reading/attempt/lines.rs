//! The lines of a region, and the formulas in them. A word is whatever cannot be symbols, in any language.

use rustc_hash::FxHashSet;

use super::{Shape, Wanted};
use crate::base::Slice;
use crate::reading::document::{Block, Role};
use crate::reading::notation::prose::Prose;
use crate::reading::notation::scan::{around, find_unquoted, name_at_end};
use crate::reading::notation::spelling::{ARROWS, DOUBLE_ARROWS, EMPTY_NAMES, is_empty_word};
use crate::reading::notation::{stretch, unified};
use crate::reading::outline::{is_marked_row, without_marks};

#[derive(Clone)]
pub(super) struct Line<'a> {
    pub block: usize,
    pub role: &'a Role,
    /// Without bullets and numbers, and with one spelling for each character.
    pub text: String,
}

impl Line<'_> {
    pub fn is_text(&self) -> bool {
        matches!(self.role, Role::Text { .. } | Role::Heading { .. } | Role::Item { .. } | Role::Row)
    }

    pub fn is_blank(&self) -> bool {
        *self.role == Role::Blank
            || self.text.trim().is_empty() && matches!(self.role, Role::Text { .. } | Role::Item { .. })
    }
}

pub(super) struct Region<'a> {
    pub lines: Vec<Line<'a>>,
    pub wanted: &'a Wanted,
    /// Nonterminals, which may look like words.
    names: FxHashSet<String>,
}

/// A stretch of a line that has no words.
#[derive(Clone, Copy)]
pub(super) struct Formula<'t> {
    pub text: &'t str,
    /// The rest of the line on either side.
    pub lead: &'t str,
    pub trail: &'t str,
}

impl<'a> Region<'a> {
    pub fn new(blocks: &'a [Block], region: &[usize], wanted: &'a Wanted) -> Self {
        let line = |&block: &usize| {
            let Block { role, text, .. } = &blocks[block];
            let is_marked = blocks[block].is_text() && (*role != Role::Row || is_marked_row(text));
            Line { block, role, text: unified(if is_marked { without_marks(text) } else { text }, &wanted.alphabet) }
        };
        let mut lines: Vec<Line> = region.iter().map(line).collect();
        if wanted.shape == Shape::Grammar && lines.iter().all(|line| arrows(&line.text).is_empty()) {
            lines
                .iter_mut()
                .for_each(|line| line.text = pairs_as_rules(&line.text).unwrap_or(std::mem::take(&mut line.text)));
            equations_as_rules(&mut lines);
        }
        let heads = lines.iter().filter(|line| line.is_text()).filter_map(|line| {
            let before = around(&line.text, arrows(&line.text).first()?).0.trim();
            name_at_end(before).filter(|name| name.len() == before.len())
        });
        let given = wanted.given.iter().flat_map(|given| given.nonterminals().map(|name| given.name(name)));
        Self { names: heads.chain(given).map(str::to_owned).collect(), lines, wanted }
    }

    pub fn split_at(&self, line: usize) -> (Self, Self) {
        let part = |lines: &[Line<'a>]| Self { lines: lines.to_vec(), wanted: self.wanted, names: self.names.clone() };
        (part(&self.lines[..line]), part(&self.lines[line..]))
    }

    pub fn prose(&self) -> Prose<'_> {
        Prose { alphabet: Some(&self.wanted.alphabet) }
    }

    pub fn is_word(&self, chunk: &str) -> bool {
        let bare = chunk.trim_matches(|c: char| c.is_ascii_punctuation());
        (chunk.starts_with(is_caseless)
            || self.prose().is_word(chunk.trim_start_matches(['"', '¿', '¡']).trim_end_matches('"')))
            && !self.names.contains(bare)
            && !self.prose().is_letter(bare)
            && !EMPTY_NAMES.iter().any(|name| name.eq_ignore_ascii_case(bare))
            && !self.is_glued(bare)
    }

    /// `Expr+Term` and `ifS` are symbols without blanks between them.
    fn is_glued(&self, mut chunk: &str) -> bool {
        const LONGEST: usize = 40;
        while !chunk.is_empty() && chunk.len() < LONGEST {
            let is_symbol = |name: &str| self.names.contains(name) || self.prose().is_letter(name);
            let rests = (1..=chunk.len()).rev().filter_map(|length| chunk.split_at_checked(length));
            let Some((_, rest)) = rests.into_iter().find(|split| is_symbol(split.0)) else { break };
            chunk = rest;
        }
        chunk.is_empty()
    }

    pub fn word_count(&self, text: &str) -> usize {
        chunks(text).filter(|chunk| self.is_word(chunk)).count()
    }

    pub fn formulas<'t>(&self, text: &'t str) -> Vec<Formula<'t>> {
        let chunks: Vec<(&str, bool)> = chunks(text).map(|chunk| (chunk, self.is_word(chunk))).collect();
        let runs = chunks.chunk_by(|a, b| a.1 == b.1).filter(|run| !run[0].1);
        let formula = |run: &[(&'t str, bool)]| {
            let own = stretch(text, run[0].0, run[run.len() - 1].0);
            let (lead, trail) = around(text, own);
            Formula { text: own, lead: lead.trim_end(), trail }
        };
        runs.map(formula).collect()
    }

    pub fn is_formal(&self, line: &str) -> bool {
        let has_sign = |text: &str| !arrows(text).is_empty() || text.contains(['|', '=', '{', '⊢', '\t', '∈', '∉']);
        let is_symbols = |text: &str| {
            text.chars().filter(|c| c.is_alphanumeric()).count() > 1 && !text.chars().all(|c| c.is_uppercase())
        };
        let line = unified(without_marks(line), &self.wanted.alphabet);
        let stands_alone = |it: &Formula| {
            it.trail.is_empty()
                && (it.lead.is_empty() || it.lead.ends_with(':') && self.wanted.shape.is_left_to_reader())
        };
        self.formulas(&line).iter().any(|it| has_sign(it.text) || stands_alone(it) && is_symbols(it.text))
    }
}

/// `R = {(S, aSb), (S, ε)}`, as books define the rules to be a relation.
fn pairs_as_rules(line: &str) -> Option<String> {
    let set = line.split_once('=')?.1.trim().trim_end_matches('.').strip_prefix('{')?.strip_suffix('}')?;
    let pairs = set.trim().strip_prefix('(')?.strip_suffix(')')?.replace("), (", "),(");
    let rule = |pair: &str| {
        let (head, body) = pair.split_once(',')?;
        (name_at_end(head) == Some(head) && head.starts_with(char::is_uppercase))
            .then(|| format!("{head} -> {}", body.trim()))
    };
    Some(pairs.split("),(").map(rule).collect::<Option<Vec<_>>>()?.join("; "))
}

/// `E = 0 | 1 E` is a rule where nothing has an arrow, and so are the equations next to it. Sets are not.
fn equations_as_rules(lines: &mut [Line]) {
    let is_equation = |line: &Line| {
        line.text.split_once('=').is_some_and(|(head, body)| {
            let (head, body) = (head.trim(), body.trim());
            line.is_text()
                && name_at_end(head) == Some(head)
                && !body.starts_with(['{', '='])
                && !body.ends_with([';', '.'])
                && body.contains(|c: char| !"'\"`".contains(c))
        })
    };
    for run in lines.chunk_by_mut(|a, b| is_equation(a) && is_equation(b)) {
        if is_equation(&run[0]) && run.iter().any(|line| line.text.contains('|')) {
            run.iter_mut().for_each(|line| line.text = line.text.replacen('=', "->", 1));
        }
    }
}

/// Scripts such as Chinese and Hebrew have no capitals, and may put no blank before a formula.
fn is_caseless(character: char) -> bool {
    character.is_alphabetic() && !character.is_lowercase() && !character.is_uppercase()
        || "。、「」".contains(character)
}

pub(super) fn chunks(text: &str) -> impl Iterator<Item = &str> {
    text.split_whitespace().flat_map(|mut rest| {
        std::iter::from_fn(move || {
            let kind = is_caseless(rest.chars().next()?);
            let chunk;
            (chunk, rest) = rest.halves(rest.find(|c| is_caseless(c) != kind).unwrap_or(rest.len()));
            Some(chunk)
        })
    })
}

/// Single and double ones, in their order.
pub(super) fn arrows(text: &str) -> Vec<&str> {
    if !text.contains(['→', '⇒', '>', '=']) {
        return Vec::new();
    }
    find_unquoted(text, &[ARROWS, DOUBLE_ARROWS].concat())
}

pub(super) fn is_double(arrow: &str) -> bool {
    DOUBLE_ARROWS.contains(&arrow)
}

/// Symbols without all that does not tell them apart, so that copies are equal.
pub(super) fn squeezed(text: &str) -> String {
    let text = text.trim();
    if is_empty_word(text) {
        return String::new();
    }
    text.chars().filter(|&c| !c.is_whitespace() && !"_\"ελ".contains(c)).collect()
}
