//! Sentences that change an answer, such as "and the same for b". They cannot be read, but they can be noticed.
//!
//! Right answers are often followed by long explanations, so it takes plainer words to stand in the way of `correct`.

use crate::reading::notation::sentence::Sentence;

/// They leave a part to the reader, or add to it, wherever they stand.
const LEAVING_OUT: &[&str] = &[
    "similarly|likewise|analogously|analogous|symmetrically|analog|entsprechend|usw|etc",
    "same for",
    "and so on",
    "vice versa",
    "other than",
    "except|excluding|außer|salvo|excepto",
    "and|plus|und the|das empty|leere",
    "and|plus|und ε|λ",
    "together with",
];

/// They begin like those, but join the steps of a proof.
const ARGUING: &[&str] = &[
    "together with the first|second|other|previous|base part|direction|inclusion|case|claim",
    "together with the induction|inductive",
    "together with lemma|claim|theorem",
];

/// They say that a part of the answer is somewhere else.
const POINTING_AWAY: &[&str] = &[
    "attached|attachment|photo|photograph|screenshot|scan|anhang|angehängt|foto",
    "my|the note|notes below|above",
    "other|separate|second file|sheet",
];

/// They bring in a notation of the student's own.
const OWN_NOTATION: &[&str] = &[
    "stands|steht for|für",
    "my|our notation|convention",
    "end|endmarker marker",
    "endmarker|blank|wildcard",
    "so far",
];

/// They change what stands above them, if the sentence is about a part of it.
const CHANGING: &[&str] = &[
    "also|too|plus|additionally|add|auch|außerdem|zusätzlich|también|además",
    "as well",
    "so|as is|are",
    "replace|replaced|swap|exchange|exchanged|delete|remove|ersetze|ersetzen|vertausche|streiche",
    "should|must be",
    "if we had",
    "would be",
    "loop|loops|jump|jumps|stay|stays|vanish",
];
const PARTS: &[&str] = &[
    "rule|rules|move|moves|state|states|transition|transitions|symbol|middle|regel|regeln|zustand|zustände|übergang",
    "empty word|string|input",
];

/// They plainly take back or extend what stands above them.
const CORRECTING: &[&str] = &[
    "correction|edit|update|erratum|korrektur|nachtrag :",
    "delete|ignore it|this|that",
    "delete|ignore|remove the last|first line|rule|move",
    "we|i also allow|make",
    "other|remaining transitions|moves also",
];

/// Beside a line of the answer, they take back that line, or a word of its language.
const DISOWNING: &[&str] = &[
    "not needed|necessary",
    "be|is|ist wrong|falsch",
    "ignore|unnecessary|superfluous",
    "without|except|excluding|ohne|außer ε|λ",
    "without|except|excluding|ohne|außer the|das empty|leere",
];

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Amendment {
    /// It may make a wrong answer right.
    Possible,
    /// It may as well make a right one wrong.
    Plain,
}

/// Where a line stands to the answer. `Used` is a line of the answer itself.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Place {
    Above,
    Used,
    Below,
}

pub(super) fn of(line: &str, place: Place, has_symbols: bool) -> Option<Amendment> {
    let sentence = Sentence::new(line);
    let is_about_answer = || has_symbols || sentence.has(PARTS);
    if place != Place::Above && sentence.affirms(CORRECTING) || place == Place::Used && sentence.has(DISOWNING) {
        Some(Amendment::Plain)
    } else {
        // In German, `also` means thus.
        let concludes = sentence.has(&["also ist|sind|gilt|liegt|wird|gehört"]);
        let changes = !concludes && place != Place::Above && sentence.has(CHANGING) && is_about_answer();
        let leaves_out = sentence.affirmed(LEAVING_OUT).any(|words| sentence.phrase_at(words.start, ARGUING).is_none())
            && (place != Place::Above || has_symbols);
        (changes
            || leaves_out
            || sentence.affirms(POINTING_AWAY)
            || sentence.affirms(OWN_NOTATION) && is_about_answer())
        .then_some(Amendment::Possible)
    }
}
