//! The start symbol that the lines around a grammar declare.

use super::pieces::Piece;
use crate::reading::attempt::lines::{Region, arrows, squeezed};
use crate::reading::notation::declaration::{Key, declarations, grammar_tuple};
use crate::reading::notation::grammar::start::named_in;

/// A line `start: S`, from the last declaration at or after block `since` that names one of the grammar's heads.
pub(super) fn declared(region: &Region, since: usize, grammar: &Piece) -> Option<(usize, String)> {
    let head = |name: &str| {
        let name = squeezed(name);
        grammar.rules.iter().find(|rule| rule.head == name)?.source.split(" ->").next()
    };
    let lines =
        region.lines.iter().rev().filter(|line| line.block >= since && line.is_text() && arrows(&line.text).is_empty());
    let mut declared = lines.filter_map(|line| {
        let text = &line.text;
        let spelled_out = declarations(text)
            .into_iter()
            .find(|it| it.key == Key::Start && it.is_spelled_out)
            .and_then(|it| head(it.value.trim_end_matches('.')));
        let assigned = || {
            let equations = region.formulas(text).into_iter().flat_map(|formula| formula.text.split([',', ';']));
            let value = equations.filter_map(|part| part.split_once('=')).find(|sides| sides.0.trim() == "S")?.1;
            head(value.split('∈').next()?.trim_end_matches(['.', ' '])).filter(|_| head("S").is_none())
        };
        // In `(V, Σ, P, S)`, `P` and `R` are the rules unless nothing else is a head.
        let in_tuple = || {
            let mut last_two = grammar_tuple(text)?.split_off(2);
            last_two.sort_by_key(|name| ["P", "R"].contains(name));
            head(last_two[0])
        };
        let in_sentence = || named_in(text, |name| head(name).is_some()).and_then(head);
        Some((line.block, format!("start: {}", spelled_out.or_else(assigned).or_else(in_tuple).or_else(in_sentence)?)))
    });
    declared.next()
}
