//! Trees: as terms `S(a, S(ε), b)`, in brackets `[S a [S ε] b]`, or as an indented outline.

use super::vocabulary::Vocabulary;
use crate::base::Slice;
use crate::reading::notation::Span;
use crate::reading::notation::reader::Reader;
use crate::reading::notation::scan::{first_char, run_of, without_label};
use crate::reading::notation::spelling::{ARROWS, DOUBLE_ARROWS, empty_word_at, is_empty_word};
use crate::reading::notation::text::offset;
use crate::theory::grammar::{Grammar, Symbol};
use crate::wording::{self as say, Message, code};

/// A tree as it was drawn, whether or not it fits the grammar. Its nodes are in preorder.
pub(crate) struct Sketch(pub Vec<Drawn>);

pub(crate) struct Drawn {
    pub label: Symbol,
    /// `None` for a leaf. Leaves ε are left out.
    pub children: Option<Vec<Symbol>>,
    pub place: Span,
}

/// The trees of a text, and the lines that belong to none.
pub(super) fn read<'a>(
    reader: &mut Reader<'a>,
    grammar: &Grammar,
    vocabulary: &Vocabulary<Symbol>,
) -> (Vec<Sketch>, Vec<&'a str>) {
    let (mut sketches, mut others) = (Vec::new(), Vec::new());
    let mut rest = reader.text.as_str();
    while !rest.is_empty() {
        let (line, next) = rest.split_once('\n').unwrap_or((rest, rest.part(rest.len()..)));
        let is_step = |line: &str| {
            ARROWS.iter().chain(DOUBLE_ARROWS).any(|arrow| line.contains(arrow) && !reader.is_letter(arrow))
        };
        let lead =
            line.find(['(', '[']).and_then(|bracket| line.part(..bracket).rfind([':', '='])).map_or(0, |sign| sign + 1);
        let unlabelled = without_label(line.part(lead..)).trim_start_matches([' ', ',', ';']);
        let mut builder = Builder { reader, vocabulary, nodes: Vec::new(), open: Vec::new() };
        let from_here = rest.part(offset(rest, unlabelled)..);
        let parsed = match builder.root_at(unlabelled) {
            _ if is_step(line) => None,
            Some(true) => Some(builder.bracketed(from_here)),
            Some(false)
                if (unlabelled.trim() == grammar.name(grammar.start) || next.starts_with(['└', '├']))
                    && indent(next) > indent(line)
                    && !is_step(next.lines().next().unwrap_or("")) =>
            {
                Some(builder.outline(rest))
            }
            _ => None,
        };
        let nodes = builder.nodes;
        rest = match parsed {
            Some(Ok(after)) => {
                reader.uses(rest.strip_suffix(after).unwrap_or(rest).trim_end());
                sketches.push(Sketch(nodes));
                after
            }
            Some(Err((message, place))) => {
                // A label of several parts is another way to draw a tree.
                if place.contains(' ') && place.contains(['─', '-']) {
                    reader.unknown_form(message, place)
                } else {
                    reader.error(message, place)
                }
                return (sketches, Vec::new());
            }
            None => {
                others.extend(Some(line).filter(|line| !line.trim().is_empty()));
                next
            }
        };
    }
    (sketches, others)
}

/// The blanks and lines that stand before a node of an outline.
fn branches(line: &str) -> &str {
    let marks = run_of(line, |c| " \t|│├└─+`\\-*•".contains(c));
    // The node may be a letter that looks like a line itself.
    if marks.len() < line.trim_end().len() {
        marks
    } else {
        marks.part(..marks.trim_end().rfind(' ').map_or(0, |blank| blank + 1))
    }
}

fn indent(text: &str) -> usize {
    branches(text.lines().next().unwrap_or("")).chars().count()
}

struct Builder<'b, 'a> {
    reader: &'b Reader<'a>,
    vocabulary: &'b Vocabulary<Symbol>,
    nodes: Vec<Drawn>,
    /// The nodes whose children are being read.
    open: Vec<usize>,
}

type Rest<'a> = Result<&'a str, (Message, &'a str)>;

impl<'a> Builder<'_, 'a> {
    fn nonterminal_at(&self, text: &str) -> Option<usize> {
        self.vocabulary.first(text).filter(|found| found.0.nonterminal().is_some()).map(|found| found.1)
    }

    /// If a tree can begin here: whether it has brackets.
    fn root_at(&self, text: &str) -> Option<bool> {
        match self.nonterminal_at(text) {
            Some(length) => Some(text.part(length..).trim_start().starts_with(['(', '['])),
            None => self.nonterminal_at(text.strip_prefix(['(', '['])?.trim_start_matches([' ', '.'])).map(|_| true),
        }
    }

    /// Adds the symbol or ε that a text begins with, and returns what follows.
    fn leaf(&mut self, text: &'a str) -> Rest<'a> {
        let known = self.vocabulary.first(text);
        let empty = empty_word_at(text).or(text.get(..1).filter(|sign| known.is_none() && ["e", "_"].contains(sign)));
        let found = known.filter(|found| empty.is_none_or(|empty| found.1 >= empty.len()));
        let length = found.map(|found| found.1).or(empty.map(str::len));
        let length = length.ok_or_else(|| (say::not_a_symbol(code(first_char(text))), first_char(text)))?;
        if let Some(&parent) = self.open.last() {
            self.nodes[parent].children.get_or_insert_default().extend(found.map(|found| found.0));
        }
        self.nodes.extend(found.map(|(label, _)| Drawn {
            label,
            children: None,
            place: self.reader.text.span(text.part(..length)),
        }));
        Ok(text.part(length..))
    }

    fn bracketed(&mut self, whole: &'a str) -> Rest<'a> {
        let is_term = self.nonterminal_at(whole).is_some();
        let opener = whole
            .find(['(', '['])
            .filter(|_| !is_term)
            .map_or_else(|| whole.part(self.nonterminal_at(whole).unwrap_or(0)..).trim_start(), |at| whole.part(at..));
        let (open, close) = if opener.starts_with('[') { ('[', ']') } else { ('(', ')') };
        let mut rest = whole;
        // A separator was just passed, so a sign that is also a letter is meant as one.
        let mut wants_child = false;
        loop {
            rest = rest.trim_start();
            let is_letter = wants_child && self.vocabulary.first(rest).is_some();
            wants_child = false;
            if rest.is_empty() {
                return Err((say::ends_too_early(), whole.lines().next().unwrap_or(whole)));
            } else if !is_letter && rest.starts_with([',', ';']) {
                (rest, wants_child) = (rest.part(1..), true);
            } else if !is_letter && rest.starts_with(close) {
                self.open.pop();
                rest = rest.part(1..);
            } else if !is_term && rest.starts_with(open) && self.nonterminal_at(rest).is_none() {
                let inside = rest.part(1..).trim_start_matches([' ', '.']);
                rest = self.leaf(inside)?;
                match rest.trim_start().strip_prefix(close) {
                    Some(after) if self.nonterminal_at(inside).is_none() => rest = after,
                    _ if self.nonterminal_at(inside).is_some() => self.open_last(),
                    _ => return Err((say::letter_with_children(), first_char(inside))),
                }
            } else {
                let is_nonterminal = self.nonterminal_at(rest).is_some();
                rest = self.leaf(rest)?;
                if let Some(inside) = rest.trim_start().strip_prefix(open).filter(|_| is_term && is_nonterminal) {
                    self.open_last();
                    (rest, wants_child) = (inside, !inside.starts_with(close));
                }
            }
            if self.open.is_empty() {
                return Ok(rest);
            }
        }
    }

    fn open_last(&mut self) {
        self.open.push(self.nodes.len() - 1);
        if let Some(node) = self.nodes.last_mut() {
            node.children = Some(Vec::new());
        }
    }

    /// A node per line, below the last one that is indented less.
    fn outline(&mut self, whole: &'a str) -> Rest<'a> {
        let mut indents: Vec<usize> = Vec::new();
        for line in whole.lines().filter(|line| line.contains(|c: char| !" |│".contains(c))) {
            let depth = indent(line);
            if indents.first().is_some_and(|&root| depth <= root) {
                return Ok(whole.part(offset(whole, line)..));
            }
            indents.truncate(indents.partition_point(|&outer| outer < depth));
            self.open.truncate(indents.len());
            let label = line.part(branches(line).len()..).trim();
            let mut after = self.leaf(label)?;
            if !after.is_empty() {
                // Letters may share a leaf.
                if self.vocabulary.cut(label).is_err() || self.nonterminal_at(label).is_some() {
                    return Err((say::not_a_symbol(code(label)), label));
                }
                while !after.trim().is_empty() {
                    after = self.leaf(after.trim_start())?;
                }
            } else if !is_empty_word(label) && self.nonterminal_at(label).is_some() {
                indents.push(depth);
                self.open.push(self.nodes.len() - 1);
            }
        }
        Ok(whole.part(whole.len()..))
    }
}
