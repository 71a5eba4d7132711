//! The two checks that rest on comparing languages, in words.

use super::outcome::{Criterion, Finding};
use crate::base::{Alphabet, Letter, Slice};
use crate::reading::notation::print;
use crate::theory::compare::{Direction, Evidence, Gap};
use crate::theory::language::Description;
use crate::wording::{self as say, Message, code};

pub(crate) const CHECK_NAMES: [&str; 2] = ["no extra words", "no missing words"];

pub(super) fn checks() -> [Criterion; 2] {
    let [extra, missing] = CHECK_NAMES;
    [Criterion::new(extra, say::check_extra_words()), Criterion::new(missing, say::check_missing_words())]
}

pub(super) fn findings(evidence: &Evidence, answer: &Description) -> [Finding; 2] {
    [Direction::Extra, Direction::Missing].map(|direction| {
        let mut words = evidence.witnesses(direction).iter().map(|word| show_word(&evidence.alphabet, word));
        match (words.next(), gap(evidence, answer), direction) {
            (Some(first), _, _) => {
                let others = (words.len() > 0).then(|| Message::joined(words, ", "));
                let message =
                    if direction == Direction::Extra { say::extra_word(first) } else { say::missing_word(first) };
                Finding::failed(message.and(others.map(say::likewise)))
            }
            (None, _, Direction::Extra) if evidence.proof(direction).is_some() => {
                Finding::passed(say::proved_none_extra()).headed(say::proved_none_extra_heading())
            }
            (None, _, Direction::Missing) if evidence.proof(direction).is_some() => {
                Finding::passed(say::proved_none_missing()).headed(say::proved_none_missing_heading())
            }
            (None, Some(gap), _) => Finding::undecided(gap),
            (None, None, _) => {
                let tested = if direction == Direction::Extra {
                    say::none_extra(scope(evidence))
                } else {
                    say::none_missing(scope(evidence))
                };
                Finding::passed(
                    tested
                        .and((evidence.is_like_a_solution && evidence.relation().passes()).then(say::like_a_solution)),
                )
            }
        }
    })
}

/// A word is never cut short: the student has to be able to try it.
pub(crate) fn show_word(alphabet: &Alphabet, word: &[Letter]) -> Message {
    if word.is_empty() { say::the_empty_word() } else { say::verbatim(format_args!("`{}`", alphabet.show(word))) }
}

/// Which words were compared.
pub(crate) fn scope(evidence: &Evidence) -> Message {
    match evidence.sampled {
        0 => say::among_all(evidence.exhaustive_to),
        sampled => say::among_all_and_samples(evidence.exhaustive_to, sampled, evidence.longest_sampled),
    }
}

/// Why finding nothing would mean too little.
pub(crate) fn gap(evidence: &Evidence, answer: &Description) -> Option<Message> {
    let letters = |length: u64| if length == u64::MAX { say::very_many() } else { say::verbatim(length) };
    Some(match (evidence.gap?, answer) {
        (Gap::TooShallow { wanted }, _) => say::too_shallow(evidence.exhaustive_to, wanted),
        (Gap::UntriedRule { rule: Some(id), shortest }, Description::Grammar(grammar)) => {
            say::untried_rule(code(print::rule(grammar, grammar.rule(id))), letters(shortest))
        }
        (Gap::UntriedRule { shortest, .. }, _) => say::untried_part(letters(shortest)),
        (Gap::UntriedTargetRule, _) => say::untried_target(),
        (Gap::Unconfirmed, _) => say::unconfirmed(),
    })
}

/// Whether a witness against one reading of an answer also tells against another.
pub(super) fn tells_against(evidence: &Evidence, other: &Description) -> bool {
    let recogniser = other.over(&evidence.alphabet).recogniser();
    let fails =
        |words: &[Vec<Letter>], accepted: bool| words.iter().any(|word| recogniser.decide(word) == Ok(accepted));
    fails(&evidence.missing, false) || fails(&evidence.extra, true)
}

/// A text set off from the message around it. LMSs cut messages at about 20,000 characters.
pub(super) fn indented(text: &str) -> String {
    const LONGEST: usize = 6_000;
    let shown = text.part(..text.floor_char_boundary(LONGEST));
    let lines = shown.lines().chain((shown.len() < text.len()).then_some("…"));
    lines.map(|line| format!("    {line}")).collect::<Vec<_>>().join("\n")
}
