//! A sentence that says whether a word is in the language. Only its plainest forms count, since a mark rests on it.

use crate::reading::notation::sentence::Sentence;

const FILLERS: &str = "so|hence|thus|therefore|answer|also|daher|somit|deshalb|the|word|string|das|wort|ist";
const CLAIMS: [(&[&str], bool); 2] = [
    (&["is in the language", "is in l", "is accepted", "∈ l", "liegt in der sprache", "in der sprache"], true),
    (
        &[
            "is not in the language",
            "is not in l",
            "is not accepted",
            "is rejected",
            "∉ l",
            "liegt nicht in der sprache",
            "nicht in der sprache",
            "gehört nicht zur sprache",
        ],
        false,
    ),
];

/// A line's last clause and its claim, if it has a lead such as `hence`, a name for the word, a claim, and nothing else.
pub(in crate::reading) fn read(line: &str) -> Option<(&str, bool)> {
    let clause = line.rsplit(['.', ',', ';', ':']).find(|clause| !clause.trim().is_empty())?;
    let sentence = Sentence::new(clause);
    let ends = |end: usize| sentence.phrase_at(end, &["( g )"]).unwrap_or(end) == sentence.len();
    let claim_at = |start: usize| CLAIMS.iter().find(|claim| sentence.phrase_at(start, claim.0).is_some_and(ends));
    let start = sentence.past(0, FILLERS);
    let claim = claim_at(start).or_else(|| claim_at(start + 1))?;
    (!Sentence::new(line).has(&["if|whether|wenn|falls|ob"])).then_some((clause, claim.1))
}

/// A word or a sign for yes or no.
pub(crate) fn vote(text: &str) -> Option<bool> {
    let is_among = |votes: &str| votes.split(' ').any(|vote| vote == text.to_lowercase());
    let is_yes = is_among("yes y true ja wahr sí si oui sim ✓ ✔ ✅ √");
    (is_yes || is_among("no n false nein falsch non não ✗ ✘ ❌ ×")).then_some(is_yes)
}
