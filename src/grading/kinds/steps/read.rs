//! Cuts an answer into its stages.

use std::ops::Range;

use crate::base::{Alphabet, Slice};
use crate::reading::notation::Passage;
use crate::reading::notation::lexer::{Class, tokens};
use crate::reading::notation::prose::Prose;
use crate::reading::notation::scan::{around, name_at_end};
use crate::reading::notation::sentence::Sentence;
use crate::reading::notation::text::offset;

const UNCHANGED: &[&str] = &[
    "unchanged|unverändert|entfällt|skip|skipped",
    "no|keine change|changes|änderung|änderungen",
    "nothing|nichts to|zu do|tun",
    "nothing changes",
    "stays|remains|bleibt the|gleich",
    "same as",
    "there are none|no",
];

#[derive(PartialEq)]
pub(super) struct Split {
    /// The lines of each. There are none where the answer says that nothing changes.
    pub stages: Vec<Option<Vec<Range<usize>>>>,
    /// No rule stands in a sentence, and no other way to cut is as likely.
    pub is_clear: bool,
}

/// What parts two stages, from the surest on.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Gap {
    Heading,
    Blank,
    /// A nonterminal gets rules for the second time.
    Repetition,
    None,
}

/// The ways to cut it, the likeliest first.
pub(super) fn splits(answer: &Passage, alphabet: &Alphabet, wanted: usize) -> Vec<Split> {
    let (text, prose) = (answer.text.as_str(), Prose { alphabet: Some(alphabet) });
    // Each line of rules with the gap before it; `None` says that nothing changes.
    let mut lines: Vec<(Gap, Option<Range<usize>>)> = Vec::new();
    let (mut gap, mut heads, mut is_clear) = (Gap::Heading, Vec::<&str>::new(), true);
    for line in text.lines() {
        let arrow = tokens(line).find(|token| token.class == Class::Arrow).map(|token| around(line, token.text).0);
        let title = arrow
            .and_then(|before| before.rfind(':'))
            .filter(|&colon| !line.part(colon..).starts_with("::="))
            .map_or(0, |it| it + 1);
        let lead = arrow.map(|before| before.part(title..).trim_end());
        let head = lead
            .and_then(name_at_end)
            .filter(|head| lead.is_some_and(|lead| prose.word_count(lead.part(..lead.len() - head.len())) == 0));
        let is_rule = head.is_some() && !line.trim_start().starts_with(['#', '/']);
        let goes_on = line.trim_start().starts_with('|') || line.trim_start().to_lowercase().starts_with("start:");
        if !is_rule && !goes_on {
            is_clear &= arrow.is_none();
            if Sentence::new(line).has(UNCHANGED)
                && lines.last().is_none_or(|last| last.1.is_some() || gap == Gap::Heading)
            {
                lines.push((Gap::Heading, None));
            }
            let own = if line.contains(char::is_alphanumeric) { Gap::Heading } else { Gap::Blank };
            gap = if own < gap { own } else { gap };
            continue;
        }
        if title > 0 && line.part(..title).contains(char::is_numeric) {
            gap = Gap::Heading;
        } else if gap == Gap::None
            && head.is_some_and(|head| heads.contains(&head) && (heads.last() != Some(&head) || line.contains(';')))
        {
            gap = Gap::Repetition;
        }
        heads.truncate(if gap == Gap::None && heads.len() < 1000 { usize::MAX } else { 0 });
        heads.extend(head);
        lines.push((
            std::mem::replace(&mut gap, Gap::None),
            Some(offset(text, line) + title..offset(text, line) + line.len()),
        ));
    }

    let cut = |weakest: Gap| {
        let mut stages: Vec<Option<Vec<Range<usize>>>> = Vec::new();
        for (gap, line) in lines.iter().cloned() {
            match (stages.last_mut(), line) {
                (Some(Some(last)), Some(line)) if gap > weakest => last.push(line),
                (_, line) => stages.push(line.map(|line| vec![line])),
            }
        }
        // "Nothing changes" may stand above a copy of the grammar.
        if stages.len() > wanted && stages.iter().flatten().count() >= wanted {
            stages.retain(Option::is_some);
        }
        stages
    };
    let mut all = [Gap::Heading, Gap::Blank, Gap::Repetition].map(cut).to_vec();
    all.dedup();
    all.retain(|stages| stages.iter().any(Option::is_some) && stages.len() <= 3 * wanted + 2);
    let fits = |stages: &Vec<_>| (wanted..=wanted + 1).contains(&stages.len());
    all.sort_by_key(|stages| !fits(stages));
    let is_clear = is_clear && (all.len() == 1 || all.iter().filter(|stages| fits(stages)).count() == 1);
    all.into_iter().map(|stages| Split { stages, is_clear }).collect()
}
