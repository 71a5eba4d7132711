//! Sentences that say yes or no, or whether a word is in the language. Marks rest on them, so only plain ones count.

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

/// A line's last clause and its claim, if it has a lead such as `hence`, a name for the word, a claim, and nothing
/// else.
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

/// The words with which a reason begins.
pub(crate) const REASONS: &str = "because|since|as|weil|da|denn";

/// Whether a text takes a yes or no back, or leaves it open: `yes/no`, `no idea`, `yes, wait, no`.
pub(crate) fn wavers(text: &str) -> bool {
    const HEDGES: &[&str] = &[
        "no idea|doubt|clue",
        "not sure",
        "don't|dont know",
        "keine ahnung",
        "weiß|weiss nicht",
        "nicht sicher",
        "wait|actually|unsure|warte|doch",
    ];
    let sentence = Sentence::new(text);
    let says = |index: usize| vote(sentence.token(index));
    let is_either = |index: usize| {
        sentence.is(index + 1, "/|?|or|oder") && says(index).zip(says(index + 2)).is_some_and(|pair| pair.0 != pair.1)
    };
    sentence.has(HEDGES) || (0..sentence.len()).any(is_either)
}

/// Whether a text speaks against what it names: `not allowed: ab`, `too general: a*`.
pub(crate) fn denies(text: &str) -> bool {
    Sentence::new(text)
        .has(&["not|∉|≠|isn't|wrong|incorrect|too|complement|except|instead|nicht|falsch|kein|komplement|außer|statt"])
}
