//! `pumping-split`: split a word so that it can be pumped.

mod read;
pub(super) mod say;

use schemars::JsonSchema;
use serde::Deserialize;

use self::read::Split;
use super::{Definition, Draft, Judgement, Kind};
use crate::Error;
use crate::base::{Alphabet, Letter, Meter, OutOfWork, Word};
use crate::grading::evidence::show_word;
use crate::grading::exercise::Exercise;
use crate::grading::exercise::bounded;
use crate::grading::exercise::schema::Setting;
use crate::grading::outcome::{Criterion, Finding};
use crate::reading::notation::{Passage, Pick, Prepared, ReadResult};
use crate::theory::language::Recogniser;
use crate::wording::Message;
use crate::wording::code;

pub(super) const DEFINITION: Definition = Definition {
    shared_keys: &["word"],
    own_keys: &["pumping_length"],
    schema: Some(Keys::json_schema),
    reserved: "pvxz",
    ..Definition::new(
        |exercise| Ok(Box::new(PumpingSplitKind::new(exercise)?)),
        "u = ①; v = ①②; w = eps; x = ②; y = ②",
        include_str!("scaffold.toml"),
    )
};

#[derive(Deserialize, JsonSchema)]
struct Keys {
    /// For `pumping-split`: the most letters that v, w and x may have together.
    #[schemars(with = "Option<usize>")]
    pumping_length: Setting<usize>,
}

struct PumpingSplitKind {
    word: Word,
    pumping_length: usize,
}

const LONGEST_WORD: usize = 200;

impl PumpingSplitKind {
    fn new(exercise: &Exercise) -> Result<Self, Error> {
        let setting = &exercise.own_keys::<Keys>()?.pumping_length;
        exercise.needs(setting, "pumping_length = 4")?;
        let (word, pumping_length) = (
            exercise.member()?,
            bounded(&exercise.source, "pumping_length", setting, 1..=usize::MAX >> 1)?.unwrap_or(1),
        );
        if !(1..=LONGEST_WORD).contains(&word.len()) {
            return Err(exercise.fault_of_word(say::word_length_outside(1usize, LONGEST_WORD)));
        }
        Ok(Self { word, pumping_length })
    }
}

fn pumped([u, v, w, x, y]: [&[Letter]; 5], times: usize) -> Word {
    [u, &v.repeat(times), w, &x.repeat(times), y].concat()
}

/// The largest exponent that is tried. A split of `a b^20` under i ≠ j fails only at 20.
pub(super) fn last_exponent(word_length: usize) -> usize {
    word_length + 2
}

/// The first exponent that leads out of the language.
pub(super) fn failing_exponent(
    parts: [&[Letter]; 5],
    language: &Recogniser,
    meter: &mut Meter,
) -> Result<Option<usize>, OutOfWork> {
    for times in (0..=last_exponent(parts.iter().map(|part| part.len()).sum())).filter(|&times| times != 1) {
        let word = pumped(parts, times);
        meter.charge(1 + word.len() / 32)?;
        if !language.accepts(&word, meter)? {
            return Ok(Some(times));
        }
    }
    Ok(None)
}

/// A split with vx ≠ ε and |vwx| ≤ n that stays in the language for every exponent tried.
pub(super) fn find_split(
    exercise: &Exercise,
    word: &[Letter],
    n: usize,
    meter: &mut Meter,
) -> Result<Option<Split>, OutOfWork> {
    // Within a run of one letter, moving a split changes no pumped word.
    let is_new = |&start: &usize| {
        start == 0 || word[start - 1..word.len().min(start + n)].iter().any(|&letter| letter != word[start])
    };
    for start in (0..word.len()).filter(is_new) {
        // A split with an empty v is also one with an empty x.
        for end in start + 1..=word.len().min(start + n) {
            for (first, second) in (start + 1..=end).flat_map(|first| (first..=end).map(move |second| (first, second)))
            {
                let parts =
                    [&word[..start], &word[start..first], &word[first..second], &word[second..end], &word[end..]];
                if failing_exponent(parts, exercise.target.side.recogniser(), meter)?.is_none() {
                    return Ok(Some(Split { names: ['u', 'v', 'w', 'x', 'y'], parts: parts.map(<[Letter]>::to_vec) }));
                }
            }
        }
    }
    Ok(None)
}

pub(super) fn spelled(split: &Split, alphabet: &Alphabet) -> String {
    split
        .names
        .iter()
        .zip(&split.parts)
        .map(|(name, part)| format!("{name} = {}", alphabet.show(part)))
        .collect::<Vec<_>>()
        .join("; ")
}

impl Kind for PumpingSplitKind {
    fn statement(&self) -> Message {
        say::ask_split()
    }

    fn facts(&self) -> Vec<Message> {
        vec![say::fact_pumping_length(self.pumping_length)]
    }

    fn checks(&self) -> Vec<Criterion> {
        vec![
            Criterion::new("parts", say::check_parts()),
            Criterion::new("lengths", say::check_lengths()),
            Criterion::new("pumps", say::check_pumps()),
        ]
    }

    fn drafts(&self, exercise: &Exercise) -> Result<Vec<Draft>, Message> {
        match find_split(exercise, &self.word, self.pumping_length, &mut exercise.target.budget.coverage()) {
            Ok(Some(split)) => Ok(vec![spelled(&split, &exercise.alphabet).into()]),
            Ok(None) => Err(say::no_split_pumps()),
            Err(OutOfWork) => Ok(Vec::new()),
        }
    }

    fn judge(&self, exercise: &Exercise, answer: &Passage, picks: &[Pick]) -> ReadResult<Judgement> {
        Ok(answer
            .read_with(exercise.expect(picks), Prepared::WithoutComments, |reader| read::read(reader, &self.word))?
            .map(|split| {
                let show = |word: &[Letter]| show_word(&exercise.alphabet, word);
                let parts @ [_, v, w, x, _] = split.parts.each_ref().map(Vec::as_slice);
                let [pumped_names, middle_names] = [&[1, 3][..], &[1, 2, 3]]
                    .map(|places| code(places.iter().map(|&place| split.names[place]).collect::<String>()));
                let (whole, middle) = (parts.concat(), v.len() + w.len() + x.len());
                let too_long = (middle > self.pumping_length)
                    .then(|| say::middle_too_long(&middle_names, middle, self.pumping_length));
                let lengths = (v.is_empty() && x.is_empty()).then(|| say::nothing_pumped(&pumped_names)).or(too_long);
                let pumps = match failing_exponent(
                    parts,
                    exercise.target.side.recogniser(),
                    &mut exercise.target.budget.coverage(),
                ) {
                    _ if whole != self.word || v.is_empty() && x.is_empty() => Finding::not_run(),
                    Ok(Some(times)) => Finding::failed(say::pumps_out(times, show(&pumped(parts, times)))),
                    Ok(None) => Finding::passed(say::pumps_up_to(last_exponent(whole.len()))),
                    Err(OutOfWork) => Finding::undecided(say::too_long_to_pump()),
                };
                let findings = [
                    Finding::unless(
                        (whole != self.word).then(|| say::parts_differ(show(&whole), show(&self.word))),
                        say::parts_spell(show(&self.word)),
                    ),
                    Finding::unless(lengths, say::lengths_fit(&pumped_names, &middle_names, self.pumping_length)),
                    pumps,
                ];
                Judgement::new(spelled(&split, &exercise.alphabet), findings)
            }))
    }
}
