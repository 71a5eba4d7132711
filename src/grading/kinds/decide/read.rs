//! The yes or no of an answer.

use std::ops::Range;

use super::question::Question;
use crate::base::Slice;
use crate::reading::notation::Passage;
use crate::reading::notation::answer::conclusion::{REASONS, vote};
use crate::reading::notation::scan::without_label;
use crate::reading::notation::sentence::Sentence;
use crate::reading::notation::text::offset;

const LEADS: &str = "answer|antwort|solution|lösung|claim|behauptung|so|hence|thus|therefore|also|daher|somit|deshalb|:|,|\
    the|this|it|die|das|der|sie|language|grammar|word|string|sprache|grammatik|wort|ist|liegt|is|a|an|keine|eine|l|g|w|(|)";

/// Each decision that the answer makes, and the answer without them.
pub(super) fn claims(answer: &Passage, question: Question) -> (Vec<bool>, Passage) {
    let (text, phrases) = (answer.text.as_str(), question.phrases());
    let [yes, no] = phrases.each_ref().map(|all| Vec::from_iter(all.iter().map(String::as_str)));
    let (mut claims, mut kept, mut start) = (Vec::new(), Vec::<Range<usize>>::new(), 0);
    for line in text.lines().map(without_label) {
        let clauses = Vec::from_iter(
            line.split_inclusive(['.', ',', ':', ';', '!', '–', '—']).flat_map(|it| it.split_inclusive(" - ")),
        );
        for (index, clause) in clauses.iter().enumerate() {
            // A lone `no` decides only where a line begins, and `ab: no` is about something else.
            let is_opening = index < 3 && clauses[..index].iter().all(|it| is_only_lead(it));
            let bare = clause.trim_matches(|c: char| c.is_whitespace() || ".,:;!–—-*".contains(c));
            let by_word = vote(bare).filter(|_| is_opening && bare.chars().count() > 1);
            let (said, length) = match by_word {
                Some(said) => (said, clause.len()),
                None if let Some(found) = by_phrase(clause, [&yes, &no]) => found,
                None => continue,
            };
            claims.push(said);
            let from = offset(text, if is_opening { line } else { clause }).max(start);
            kept.push(start..from);
            start = offset(text, clause) + length;
        }
    }
    kept.push(start..text.len());
    (claims, answer.masked(&kept))
}

fn is_only_lead(clause: &str) -> bool {
    let sentence = Sentence::new(clause);
    sentence.past(0, LEADS) == sentence.len()
}

/// A plain claim such as `So L is not regular`, and how long it is. A reason may follow.
fn by_phrase(clause: &str, [yes, no]: [&[&str]; 2]) -> Option<(bool, usize)> {
    let sentence = Sentence::new(clause);
    let mut start = 0;
    // One name may stand for the subject, as in `L_2 is` or `aabb ∈ L`.
    let (mut has_name, mut is_denied) = (false, false);
    loop {
        let found = sentence
            .phrase_at(start, yes)
            .map(|end| (true, end))
            .or_else(|| Some((false, sentence.phrase_at(start, no)?)));
        if let Some((said, end)) = found {
            let next = sentence.past(end, "(|1|g|)|language|grammar|sprache|grammatik|.|,|:|;|!");
            let is_whole = next == sentence.len() || sentence.is(next, REASONS);
            let last = sentence.token(next - 1);
            return is_whole.then(|| (said != is_denied, offset(clause, last) + last.len()));
        } else if sentence.is(start, "not|nicht|non|isn't|kein|keine") {
            is_denied = !is_denied;
        } else if !sentence.is(start, LEADS) {
            let is_subject = sentence.is(start + 1, "is|ist|liegt|∈|∉")
                && !sentence.is(start, "if|assume|suppose|sei|angenommen|wenn");
            (is_subject
                && !std::mem::replace(&mut has_name, true)
                && !clause.part(..offset(clause, sentence.token(start))).contains('='))
            .then_some(())?;
        }
        start += 1;
    }
}
