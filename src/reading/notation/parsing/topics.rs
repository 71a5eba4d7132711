//! The sets that an answer can state, and the names by which it calls them.

use super::signs::Signs;
use crate::base::{OrderedMap, Slice, Word};
use crate::reading::notation::scan::run_of;
use crate::theory::grammar::parsing::{Prefixes, Sets};
use crate::theory::grammar::{Nonterminal, RuleId, Symbol};

/// What a set is about.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Topic {
    /// Its set is {ε} for yes, and empty for no.
    Nullable(Nonterminal),
    First(Vec<Symbol>),
    Follow(Nonterminal),
    /// The lookaheads on which a rule applies.
    Predict(RuleId),
}

/// The last that an answer says of each topic.
#[derive(Clone, Default)]
pub(crate) struct Stated(pub OrderedMap<Topic, Prefixes>);

impl Stated {
    /// `others`, with those sets replaced that are stated. Where nullable symbols are named, FIRST may leave out ε.
    pub fn over(&self, others: &Sets) -> Sets {
        let mut sets = others.clone();
        for (topic, set) in &self.0 {
            match topic {
                Topic::First(form) if let [Symbol::Nonterminal(one)] = form[..] => {
                    let vanishing = self.0.get(&Topic::Nullable(one)).filter(|_| self.omits_empty_word());
                    sets.first[one.index()] = set.iter().chain(vanishing.into_iter().flatten()).cloned().collect();
                }
                Topic::Follow(one) => sets.follow[one.index()].clone_from(set),
                _ => {}
            }
        }
        sets
    }

    pub fn omits_empty_word(&self) -> bool {
        self.0.keys().any(|topic| matches!(topic, Topic::Nullable(_)))
            && self.0.iter().all(|(topic, set)| !matches!(topic, Topic::First(_)) || !set.contains(&Word::new()))
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Family {
    Nullable,
    First,
    Follow,
    Predict,
}

/// The name of a family that a text begins with, perhaps with its k; and the rest.
pub(super) fn family_at(text: &str) -> Option<(Family, &str)> {
    const NAMES: [(Family, &str); 4] = [
        (Family::Nullable, "nullable nullables null eps anulable annulable nullierbar"),
        (Family::First, "first firsts fi primeros primero prim premier premiers primeiro erst"),
        (Family::Follow, "follow follows fo siguientes siguiente sig suivant suivants seguinte folge"),
        (Family::Predict, "predict select director lookahead la steuermenge"),
    ];
    let word = run_of(text, |c| c.is_ascii_alphabetic());
    // `FOLOW` is a slip, and `follows from` is a word.
    let is_slip = |name: &str| {
        word.len() > 4
            && strsim::osa_distance(name, &word.to_lowercase()) == 1
            && text.part(word.len()..).starts_with('(')
    };
    let family =
        NAMES.iter().find(|entry| entry.1.split(' ').any(|name| name.eq_ignore_ascii_case(word) || is_slip(name)))?.0;
    let rest = text.part(word.len()..);
    Some(match rest.strip_prefix('+').or(rest.strip_prefix("^+")).or(rest.strip_prefix("^{+}")) {
        Some(rest) if family == Family::First => (Family::Predict, rest),
        _ => (family, rest.strip_prefix("_k").unwrap_or(rest).trim_start_matches(['_', '1', '2', '3'])),
    })
}

/// The one family that a title or a heading names.
pub(super) fn family_in(text: &str) -> Option<Family> {
    let starts = word_starts(text).filter_map(|at| Some(family_at(text.part(at..))?.0));
    let families = Vec::from_iter(starts.take(4));
    families.first().copied().filter(|first| families.iter().all(|other| other == first))
}

/// Whether a line heads a table that has only sets.
pub(super) fn is_heading(line: &str) -> bool {
    let titles = Vec::from_iter(line.split(['\t', '|']).map(str::trim).filter(|title| !title.is_empty()));
    let named = titles.iter().filter(|title| title.len() < 30 && !title.contains('=') && family_in(title).is_some());
    named.count() >= 2.max(titles.len().saturating_sub(1))
}

pub(super) fn word_starts(text: &str) -> impl Iterator<Item = usize> {
    let is_letter = |c: char| c.is_ascii_alphabetic();
    text.match_indices(is_letter).map(|found| found.0).filter(move |&at| !text.part(..at).ends_with(is_letter))
}

pub(super) fn topic(signs: &Signs, family: Family, subject: &str) -> Option<Topic> {
    let rule = || signs.rule(subject).filter(|&id| id != signs.added_rule());
    match family {
        Family::Nullable => signs.nonterminal(subject).map(Topic::Nullable),
        Family::Follow => signs.nonterminal(subject).map(Topic::Follow),
        Family::Predict => rule().map(Topic::Predict),
        Family::First => {
            let form = signs.nonterminal(subject).map(|one| vec![one.into()]).or_else(|| signs.form(subject));
            form.or_else(|| Some(signs.grammar.rule(rule()?).body.clone())).map(Topic::First)
        }
    }
}
