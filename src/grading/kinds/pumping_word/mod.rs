//! `pumping-word`: name a word, in terms of the pumping length, that no split can pump.

pub(super) mod say;

use schemars::JsonSchema;
use serde::Deserialize;

use super::pumping_split::{failing_exponent, find_split, last_exponent, spelled};
use super::{Definition, Draft, Judgement, Kind};
use crate::base::{Letter, OrderedSet, Word};
use crate::base::{Meter, OutOfWork};
use crate::grading::evidence::show_word;
use crate::grading::exercise::Exercise;
use crate::grading::outcome::{Criterion, Finding};
use crate::reading::notation::{Family, Numbers, Passage, Pick, ReadResult, print};
use crate::theory::language::Description;
use crate::theory::set::{Clause, Factor};
use crate::wording::{Message, code};

pub(super) const DEFINITION: Definition = Definition {
    own_keys: &["lemma"],
    schema: Some(Keys::json_schema),
    reserved: "pvxz",
    ..Definition::new(
        |exercise| Ok(Box::new(PumpingWordKind(exercise.own_keys::<Keys>()?.lemma.unwrap_or_default()))),
        "①^(2n) ② ①^n",
        include_str!("scaffold.toml"),
    )
};

#[derive(Deserialize, JsonSchema)]
struct Keys {
    /// For `pumping-word`: which pumping lemma. The default is that for context-free languages.
    lemma: Option<Lemma>,
}

#[derive(Clone, Copy, Default, PartialEq, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub(super) enum Lemma {
    #[default]
    ContextFree,
    Regular,
}

pub(super) struct PumpingWordKind(pub Lemma);

impl Lemma {
    /// A split that stays in the language for every exponent tried.
    fn split(
        self,
        exercise: &Exercise,
        word: &[Letter],
        n: usize,
        meter: &mut Meter,
    ) -> Result<Option<String>, OutOfWork> {
        let alphabet = &exercise.alphabet;
        if self == Self::ContextFree {
            return Ok(find_split(exercise, word, n, meter)?.map(|split| spelled(&split, alphabet)));
        }
        for (start, end) in (1..=n.min(word.len())).flat_map(|end| (0..end).map(move |start| (start, end))) {
            let [x, y, z] = [&word[..start], &word[start..end], &word[end..]];
            if failing_exponent([x, y, &[], &[], z], exercise.target.side.recogniser(), meter)?.is_none() {
                return Ok(Some(format!(
                    "x = {}; y = {}; z = {}",
                    alphabet.show(x),
                    alphabet.show(y),
                    alphabet.show(z)
                )));
            }
        }
        Ok(None)
    }
}

/// The word has to work for all large n, so a fault counts only from this far into the range on.
const LEEWAY: usize = 3;
/// The range begins here, or as soon as the word means something: `a^(n-10)` does from 10 on.
const FIRST: usize = 4;
const LATEST_START: usize = 16;
const LONGEST_START: usize = 200;
const RANGE: usize = 9;

/// The checks, by their position.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Check {
    Member,
    Long,
    Unpumpable,
}

fn fault_at(
    exercise: &Exercise,
    lemma: Lemma,
    family: &Clause,
    n: usize,
    meter: &mut Meter,
) -> Result<Option<(Check, Message)>, OutOfWork> {
    let at = say::for_length(family.written.counters.first().map_or("n", String::as_str), n);
    let Some(word) = family.instance(n) else {
        return if family.has_whole_exponents(n) {
            Err(OutOfWork)
        } else {
            Ok(Some((Check::Member, say::no_word_for(at))))
        };
    };
    let shown = show_word(&exercise.alphabet, &word);
    Ok(if !exercise.target.side.recogniser().accepts(&word, meter)? {
        Some((Check::Member, say::family_leaves_language(at, shown)))
    } else if word.len() < n {
        Some((Check::Long, say::family_too_short(at, shown, word.len())))
    } else {
        let split = lemma.split(exercise, &word, n, meter)?;
        split.map(|split| (Check::Unpumpable, say::family_pumps(at, code(split), last_exponent(word.len()))))
    })
}

/// The first length that is beyond every constant of the word and of the language. A block of fixed length may only
/// pump once the window is wider than it.
fn beyond_constants(exercise: &Exercise, family: &Clause) -> usize {
    let sets = exercise.descriptions.iter().filter_map(|one| match &one.description {
        Description::Set(set) => Some(&set.clauses),
        _ => None,
    });
    let fixed = family.written.pattern.split(|factor| !matches!(factor, Factor::Letter(_))).map(<[_]>::len);
    sets.flatten().chain([family]).map(Clause::largest_constant).chain(fixed).max().unwrap_or(0) + 2
}

fn allows(numbers: Numbers, n: usize) -> bool {
    match numbers {
        Numbers::All | Numbers::Unknown => true,
        Numbers::Primes => (2..n).all(|divisor| !n.is_multiple_of(divisor)),
        Numbers::Even => n.is_multiple_of(2),
        Numbers::Odd => !n.is_multiple_of(2),
    }
}

fn findings(exercise: &Exercise, lemma: Lemma, Family { word: family, numbers }: &Family) -> [Finding; 3] {
    let only = |check: Check, finding: Finding| {
        [Check::Member, Check::Long, Check::Unpumpable]
            .map(|own| if own == check { finding.clone() } else { Finding::not_run() })
    };
    let least = beyond_constants(exercise, family).max(FIRST);
    if least > LONGEST_START {
        return only(Check::Unpumpable, Finding::undecided(say::too_long_to_pump()));
    }
    let first = (least..least + LATEST_START).find(|&n| family.has_whole_exponents(n)).unwrap_or(least);
    let length = |n: usize| family.instance(n).map(|word| word.len());
    if length(first + LEEWAY).is_some_and(|early| length(first + 10 * RANGE).is_some_and(|late| late <= early)) {
        return only(Check::Long, Finding::failed(say::family_does_not_grow()));
    }
    let mut meter = exercise.target.budget.coverage();
    let mut passed = first..first;
    for n in (first..first + RANGE).filter(|&n| allows(*numbers, n)) {
        match fault_at(exercise, lemma, family, n, &mut meter) {
            Ok(None) => passed.end = n + 1,
            Ok(Some(_)) if n < first + LEEWAY => passed = n + 1..n + 1,
            Ok(Some((check, _))) if *numbers == Numbers::Unknown => {
                return only(check, Finding::undecided(say::condition_not_read()));
            }
            Ok(Some((check, fault))) => return only(check, Finding::failed(fault)),
            Err(OutOfWork) if passed.len() >= LEEWAY => break,
            Err(OutOfWork) => return only(Check::Unpumpable, Finding::undecided(say::too_long_to_pump())),
        }
    }
    if passed.is_empty() {
        return only(Check::Unpumpable, Finding::undecided(say::condition_not_read()));
    }
    let range = say::for_lengths(passed.start, passed.end - 1);
    [say::family_in_language(&range), say::family_long_enough(&range), say::family_does_not_pump(&range)]
        .map(Finding::passed)
}

impl Kind for PumpingWordKind {
    fn statement(&self) -> Message {
        say::ask_pumping_word().and((self.0 == Lemma::Regular).then(say::lemma_is_regular))
    }

    fn checks(&self) -> Vec<Criterion> {
        vec![
            Criterion::new("in the language", say::check_in_language()),
            Criterion::new("long enough", say::check_long_enough()),
            Criterion::new("no split pumps", say::check_unpumpable()),
        ]
    }

    fn drafts(&self, exercise: &Exercise) -> Result<Vec<Draft>, Message> {
        // A word of the language with its runs stretched to n letters is what most proofs use.
        const FIRST_WORDS: usize = 60;
        let words = exercise.target.side.first_words(1..=16, FIRST_WORDS).0;
        let stretched = |word: &Word| {
            word.chunk_by(|a, b| a == b)
                .map(|run| format!("{}^n", exercise.alphabet.name(run[0])))
                .collect::<Vec<_>>()
                .join(" ")
        };
        Ok(words.iter().map(stretched).collect::<OrderedSet<_>>().into_iter().map(Draft::from).collect())
    }

    fn judge(&self, exercise: &Exercise, answer: &Passage, picks: &[Pick]) -> ReadResult<Judgement> {
        Ok(answer.word_family(exercise.expect(picks))?.map(|family| {
            Judgement::new(
                print::pattern(&exercise.alphabet, &family.word.written),
                findings(exercise, self.0, &family),
            )
        }))
    }
}
