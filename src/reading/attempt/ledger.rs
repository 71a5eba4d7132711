//! Accounts for every line of a region, in one way for all kinds.
//!
//! A line is used only if a reader has said so, and is set aside only if it is recognised. So a reader that overlooks
//! a line, or a new one that claims nothing, can cause a review and never a false `wrong`.

use rustc_hash::FxHashSet;

use super::amendment::{self, Amendment, Place};
use super::leftover::{Answer, Distance, Entry, forms};
use super::lines::{Line, Region};
use super::{Attempt, Cut, Shape, Wanted};
use crate::reading::document::{Block, Role};
use crate::reading::notation::Reading;
use crate::wording::{self as say, Message, code};

/// Only [`account`] makes one, and no answer is called right or wrong without one.
pub(crate) struct Account {
    /// A line that was neither used nor recognised.
    unknown: Option<String>,
    amendment: Option<(Amendment, String)>,
}

impl Account {
    /// Why the answer must not be called wrong, if anything speaks against that.
    pub fn against_wrong(self) -> Option<Message> {
        let amended = self.amendment.map(|found| say::amended_in_words(code(found.1.trim())));
        self.unknown.map(|line| say::line_not_understood(code(line.trim()))).or(amended)
    }

    pub fn against_correct(self) -> Option<Message> {
        self.amendment
            .filter(|found| found.0 == Amendment::Plain)
            .map(|found| say::amended_in_words(code(found.1.trim())))
    }
}

/// `attempt` is a part of `region`, which `cut` is about, and `reading` is of its lines.
pub(crate) fn account<T>(
    blocks: &[Block],
    region: &[usize],
    wanted: &Wanted,
    cut: &Cut,
    attempt: &Attempt,
    reading: &Reading<T>,
) -> Account {
    let region = Region::new(blocks, region, wanted);
    let (mut used, mut unused, mut start) = (FxHashSet::default(), Vec::new(), 0);
    let mut answer = Answer::new(&region);
    for (block, text) in attempt.lines.iter().flat_map(|line| line.1.split('\n').map(move |text| (line.0, text))) {
        if reading.leaves_unused(start..start + text.len()) {
            unused.push((block, text));
        } else {
            used.insert(block);
            answer.add(text);
        }
        start += text.len() + 1;
    }
    answer.add_given_rules();
    // No line of a drawing is a remark.
    let drawn = unused.iter().find(|it| matches!(blocks[it.0].role, Role::Drawing { .. }) && !forms(it.1).is_empty());

    let others = cut.drafts.iter().chain(&cut.results).flat_map(Attempt::blocks).chain(cut.working.iter().copied());
    // What the reader was given and has left cannot pass for another attempt.
    let own: FxHashSet<usize> = attempt.blocks().collect();
    let working: FxHashSet<usize> = others.filter(|block| !own.contains(block)).collect();
    let is_filled = |line: &&Line| {
        line.is_text()
            && (blocks[line.block].text.contains(char::is_alphanumeric) || ["...", "⋮"].contains(&line.text.trim()))
    };
    let lines: Vec<&Line> = region.lines.iter().filter(|line| used.contains(&line.block) || is_filled(line)).collect();
    let is_used =
        |index: Option<usize>| index.and_then(|it| lines.get(it)).is_some_and(|line| used.contains(&line.block));
    let entry = |index: usize| {
        let line = lines[index];
        let distance = match (is_used(index.checked_sub(1)), is_used(Some(index + 1))) {
            (true, true) => Distance::Within,
            (false, false) => Distance::Apart,
            _ => Distance::Beside,
        };
        match () {
            _ if used.contains(&line.block) => Entry::Used,
            _ if cut.quoted.binary_search(&line.block).is_ok() => Entry::Quotation,
            _ if working.contains(&line.block) => Entry::Working,
            _ if matches!(line.role, Role::Heading { .. }) && forms(&line.text).is_empty() => Entry::Remark,
            // A table of something else, such as a run.
            _ if *line.role == Role::Row
                && distance == Distance::Apart
                && !matches!(wanted.shape, Shape::Table | Shape::AmongRules | Shape::Other)
                && !answer.has_own_form(&line.text) =>
            {
                Entry::Working
            }
            // It is only a label, such as `b)`.
            _ if line.text.trim().is_empty() && !is_used(index.checked_sub(1)) => Entry::Remark,
            _ if !line.text.contains(char::is_alphanumeric) => Entry::Unknown,
            _ => answer.entry(&line.text, distance),
        }
    };
    let unknown = (0..lines.len()).find(|&index| entry(index) == Entry::Unknown);
    let unknown = unknown.map(|index| blocks[lines[index].block].text.as_str());

    let first = used.iter().min().copied().unwrap_or(0);
    let amendment = |line: &&Line| {
        let place = match () {
            _ if used.contains(&line.block) => Place::Used,
            _ if line.block > first => Place::Below,
            _ => Place::Above,
        };
        Some((amendment::of(&line.text, place, answer.has_symbols(&line.text))?, line.text.clone()))
    };
    let is_own_word = |line: &&&Line| {
        line.is_text()
            && line.block >= cut.replaced_until
            && cut.quoted.binary_search(&line.block).is_err()
            && region.word_count(&line.text) > 0
    };
    Account {
        unknown: drawn.map(|line| line.1).or(unknown).or(reading.misgiving()).map(str::to_owned),
        amendment: lines.iter().filter(is_own_word).filter_map(amendment).rev().max_by_key(|found| found.0),
    }
}
