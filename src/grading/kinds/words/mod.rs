//! `words`: name words inside and outside the target.

mod read;
pub(super) mod say;

use schemars::JsonSchema;
use serde::Deserialize;

use self::read::Listed;
use super::{Definition, Draft, Judgement, Kind};
use crate::Error;
use crate::base::{Meter, OrderedSet};
use crate::grading::evidence::show_word;
use crate::grading::exercise::Exercise;
use crate::grading::exercise::bounded;
use crate::grading::exercise::schema::Setting;
use crate::grading::marking::Share;
use crate::grading::outcome::{Criterion, Finding};
use crate::reading::notation::{Passage, Pick, Prepared, ReadResult};
use crate::theory::compare::Budget;
use crate::theory::language::Recogniser;
use crate::wording::Message;
use crate::wording::code;

pub(super) const DEFINITION: Definition = Definition {
    own_keys: &["inside", "outside"],
    schema: Some(Keys::json_schema),
    reserved: "xz",
    ..Definition::new(
        |exercise| Ok(Box::new(WordsKind::new(exercise)?)),
        "in: ①②, ①①②\nout: eps, ②①",
        include_str!("scaffold.toml"),
    )
};

#[derive(Deserialize, JsonSchema)]
struct Keys {
    /// For `words`: how many words of the language are asked for.
    #[schemars(with = "Option<usize>")]
    inside: Setting<usize>,
    /// For `words`: how many words outside it are asked for.
    #[schemars(with = "Option<usize>")]
    outside: Setting<usize>,
}

struct WordsKind {
    /// How many words are wanted inside, and outside.
    wanted: [usize; 2],
}

const MOST_WORDS: usize = 1_000;

impl WordsKind {
    fn new(exercise: &Exercise) -> Result<Self, Error> {
        let (keys, source) = (exercise.own_keys::<Keys>()?, &exercise.source);
        if keys.outside.is_none() {
            exercise.needs(&keys.inside, "inside = 3")?;
        }
        let [inside, outside] = [("inside", &keys.inside), ("outside", &keys.outside)]
            .map(|(key, count)| bounded(source, key, count, 0..=MOST_WORDS));
        Ok(Self { wanted: [inside?.unwrap_or(0), outside?.unwrap_or(0)] })
    }
}

fn check(exercise: &Exercise, list: &[Listed], wanted: usize, is_inside: bool) -> Finding {
    let mut meter = exercise.target.budget.coverage();
    let mut distinct = OrderedSet::default();
    for listed in list {
        let word = match listed {
            Ok(word) => word,
            Err(text) => return Finding::failed(say::not_over_alphabet(code(text))),
        };
        let shown = show_word(&exercise.alphabet, word);
        match exercise.target.side.recogniser().accepts(word, &mut meter) {
            Err(_) => return Finding::undecided(say::too_long_to_decide(shown)),
            Ok(true) if !is_inside => return Finding::failed(say::wrongly_outside(shown)),
            Ok(false) if is_inside => return Finding::failed(say::wrongly_inside(shown)),
            Ok(_) => distinct.insert(word),
        };
    }
    Finding::unless(
        (distinct.len() < wanted).then(|| say::too_few_words(distinct.len(), wanted)),
        say::enough_words(distinct.len(), wanted),
    )
}

/// The right words, up to as many as are wanted; and the wanted ones, or more if wrong ones were given besides.
fn counts(exercise: &Exercise, list: &[Listed], wanted: usize, is_inside: bool) -> [usize; 2] {
    let mut meter = Meter::new(Recogniser::STEPS_FOR_ONE_WORD);
    let distinct: OrderedSet<&Listed> = list.iter().collect();
    let words = distinct.iter().filter_map(|listed| listed.as_ref().ok());
    let right =
        words.filter(|word| exercise.target.side.recogniser().accepts(word, &mut meter) == Ok(is_inside)).count();
    [right.min(wanted), wanted.max(right.min(wanted) + distinct.len() - right)]
}

impl Kind for WordsKind {
    fn statement(&self) -> Message {
        say::ask_words(self.wanted[0], self.wanted[1])
    }

    fn checks(&self) -> Vec<Criterion> {
        vec![
            Criterion::new("words inside", say::check_words_inside()),
            Criterion::new("words outside", say::check_words_outside()),
        ]
    }

    fn drafts(&self, exercise: &Exercise) -> Result<Vec<Draft>, Message> {
        let inside = exercise.target.side.first_words(0..=Budget::LONGEST_SLICE, self.wanted[0]).0;
        let outside = exercise.target.first_outside(self.wanted[1]);
        if inside.len() < self.wanted[0] || outside.len() < self.wanted[1] {
            return Err(say::too_few_words_exist(inside.len(), outside.len()));
        }
        let lines =
            [("in", inside), ("out", outside)].into_iter().filter(|line| !line.1.is_empty()).map(|(label, words)| {
                format!(
                    "{label}: {}",
                    words.iter().map(|word| exercise.alphabet.spell(word)).collect::<Vec<_>>().join(", ")
                )
            });
        Ok(vec![lines.collect::<Vec<_>>().join("\n").into()])
    }

    fn judge(&self, exercise: &Exercise, answer: &Passage, picks: &[Pick]) -> ReadResult<Judgement> {
        let only = self.wanted.iter().position(|&count| count == 0).map(|unwanted| 1 - unwanted);
        Ok(answer.read_with(exercise.expect(picks), Prepared::WithoutComments, |reader| read::read(reader, only))?.map(
            |lists| {
                let spell =
                    |listed: &Listed| listed.as_ref().map_or_else(String::clone, |word| exercise.alphabet.show(word));
                let [inside, outside] =
                    lists.each_ref().map(|list| list.iter().map(spell).collect::<Vec<_>>().join(", "));
                let findings = [0, 1].map(|list| check(exercise, &lists[list], self.wanted[list], list == 0));
                let [first, second] = [0, 1].map(|list| counts(exercise, &lists[list], self.wanted[list], list == 0));
                Judgement {
                    share: Some(Share::of(first[0] + second[0], first[1] + second[1], say::by_words)),
                    marked_lines: (0..2)
                        .filter(|&list| findings[list].status == crate::grading::Status::Failed)
                        .collect(),
                    ..Judgement::new(format!("in: {inside}\nout: {outside}"), findings)
                }
            },
        ))
    }
}
