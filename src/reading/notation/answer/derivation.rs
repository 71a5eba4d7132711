//! Derivations: sentential forms with arrows between them.

use super::chain::{Chain, Stride, is_ellipsis, stride_at};
use super::vocabulary::Vocabulary;
use crate::base::Slice;
use crate::reading::notation::reader::Reader;
use crate::reading::notation::scan::{around, find_unquoted, without_label};
use crate::reading::notation::spelling::{ARROWS, DOUBLE_ARROWS};
use crate::reading::notation::text::offset;
use crate::theory::grammar::{Grammar, Symbol};
use crate::wording::{self as say, code};

/// At least two sentential forms.
pub(crate) type Derivation = Chain<Vec<Symbol>>;

pub(super) fn read<'a>(
    lines: &[&'a str],
    reader: &mut Reader<'a>,
    grammar: &Grammar,
    vocabulary: &Vocabulary<Symbol>,
) -> Vec<Derivation> {
    let has = |arrows: &[&str]| lines.iter().any(|line| !find_unquoted(line, arrows).is_empty());
    let arrows = if has(DOUBLE_ARROWS) { DOUBLE_ARROWS } else { ARROWS };
    let is_one_per_line = !has(arrows);
    let start = vec![Symbol::from(grammar.start)];
    let mut chains: Vec<Derivation> = Vec::new();
    // Of an arrow that still lacks its form.
    let mut awaited: Option<Stride> = None;
    for (index, &line) in lines.iter().enumerate() {
        let (mut pieces, mut stride, mut rest) = (Vec::new(), Stride::One, line);
        for arrow in find_unquoted(line, arrows) {
            let (before, after) = around(line, arrow);
            pieces.push((stride, before.part((line.len() - rest.len()).min(before.len())..)));
            (stride, rest) = stride_at(after, reader.is_letter("*"));
        }
        pieces.push((stride, rest));
        let is_rule = arrows == ARROWS && line.contains('|') && !reader.is_letter("|");
        let first = opening_form(pieces[0].1, vocabulary, reader);
        let continues = without_label(pieces[0].1).is_empty() && !chains.is_empty();
        let is_continued =
            || lines.get(index + 1).is_some_and(|next| arrows.iter().any(|it| next.trim_start().starts_with(it)));
        let stands_alone = pieces.len() == 1
            && awaited.is_none()
            && !is_one_per_line
            && !(first.as_ref() == Some(&start) && is_continued());
        if is_rule || stands_alone || first.is_none() && !continues {
            reader.skip(say::skipped_line(), line);
            continue;
        }
        reader.uses(line);
        if let Some(first) = first.filter(|_| !continues) {
            let repeats_last = chains.last().is_some_and(|chain| chain.items().next_back() == Some(&first));
            if chains.is_empty() || awaited.is_none() && !repeats_last && (first == start || pieces.len() > 2) {
                chains.push(Chain { links: Vec::new() });
            }
            if !repeats_last || awaited.is_some() {
                push(&mut chains, awaited.take().unwrap_or(Stride::One), first);
            }
        }
        for &(stride, piece) in &pieces[1..] {
            let stride = awaited.take().filter(|&earlier| earlier == Stride::Open).unwrap_or(stride);
            match form(piece, vocabulary, reader) {
                _ if is_ellipsis(piece) => awaited = Some(Stride::Open),
                _ if piece.trim().is_empty() && std::ptr::eq(piece, rest) => awaited = Some(stride),
                Ok(symbols) => push(&mut chains, stride, symbols),
                Err(unknown) => reader.error(say::not_a_symbol(code(unknown)), unknown),
            }
        }
    }
    // Rules that were copied out look like derivations of one step.
    let is_copied_rule =
        |chain: &Derivation| matches!(&chain.links[..], [head, _] if head.1.len() == 1) && arrows == ARROWS;
    let longer = chains.iter().filter(|chain| chain.links.len() > 2).count();
    chains.retain(|chain| {
        chain.links.len() > 1 && (longer < 2 || !is_copied_rule(chain)) && (longer == 0 || !chain.is_summary())
    });
    chains
}

fn push(chains: &mut [Derivation], stride: Stride, form: Vec<Symbol>) {
    if let Some(chain) = chains.last_mut() {
        chain.links.push((stride, form));
    }
}

/// The form that a line begins with, perhaps after a label or a lead-in.
fn opening_form(text: &str, vocabulary: &Vocabulary<Symbol>, reader: &Reader) -> Option<Vec<Symbol>> {
    let after_lead = text.rsplit([':', '=']).next().unwrap_or(text);
    let last_chunk = text.split_whitespace().next_back().filter(|_| reader.prose().word_count(text) > 0);
    let candidates = [text, without_label(text), after_lead].into_iter().chain(last_chunk);
    candidates.filter(|text| !text.trim().is_empty()).find_map(|text| vocabulary.cut(text).ok())
}

/// A form, without the rule number before it or the remark after it.
fn form<'a>(text: &'a str, vocabulary: &Vocabulary<Symbol>, reader: &Reader) -> Result<Vec<Symbol>, &'a str> {
    const MOST_REMARK_STARTS: usize = 32;
    vocabulary.cut(text).or_else(|unknown| {
        let text = without_label(text).trim_end().trim_end_matches(['.', ',', ';', '✓']);
        let is_remark =
            |chunk: &&str| chunk.starts_with(['(', '[', '=', '|', '∈', '-', '#', '%']) || reader.prose().is_word(chunk);
        let is_outside_brackets = |chunk: &&str| {
            let remark = text.part(offset(text, chunk)..);
            remark.matches(')').count() <= remark.matches('(').count()
        };
        let remarks =
            text.split_whitespace().skip(1).filter(is_remark).take(MOST_REMARK_STARTS).filter(is_outside_brackets);
        let mut shorter: Vec<&str> =
            remarks.map(|remark| around(text, remark).0.trim_end().trim_end_matches(',')).collect();
        shorter.push(text);
        shorter.into_iter().rev().find_map(|text| vocabulary.cut(text).ok()).ok_or(unknown)
    })
}
