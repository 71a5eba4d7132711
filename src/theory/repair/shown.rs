//! A repair as it is shown: the answer's printed text before and after it.

use similar::algorithms::{Capture, Replace, lcs};

/// Beyond this many symbols, one edit is a small part of an answer.
const SHORT_ANSWER: usize = 12;

/// Whether most symbols of a repaired answer are the student's own. If not, the edit would give the solution away.
pub(crate) fn is_mostly_kept(before: &str, after: &str) -> bool {
    let symbols = |text| -> Vec<&str> { str::split_whitespace(text).filter(|it| !["->", "|"].contains(it)).collect() };
    let (before, after) = (symbols(before), symbols(after));
    let prefix = before.iter().zip(&after).take_while(|(a, b)| a == b).count();
    let suffix = before[prefix..].iter().rev().zip(after[prefix..].iter().rev()).take_while(|(a, b)| a == b).count();
    after.len() - prefix - suffix <= 1.max(after.len() / 3) || before.len() > SHORT_ANSWER
}

/// The lines of two texts, each behind `-`, `+` or a blank. Unchanged lines far from a change are left out.
pub(crate) fn diff(before: &str, after: &str) -> Vec<String> {
    const CONTEXT: usize = 2;
    let [before, after]: [Vec<&str>; 2] = [before, after].map(|text| text.lines().collect());
    // One algorithm by name: the general entry points compile all of them, which takes long.
    let mut edits = Replace::new(Capture::new());
    let Ok(()) = lcs::diff_deadline_raw(&mut edits, &before, 0..before.len(), &after, 0..after.len(), None);
    let groups = similar::group_diff_ops(edits.into_inner().into_ops(), CONTEXT);
    let changes = groups.iter().flatten().flat_map(|part| part.iter_changes(&before, &after));
    changes.map(|change| format!("{} {}", change.tag(), change.value().trim_end())).collect()
}
