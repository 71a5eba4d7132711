//! From a TOML file to an exercise whose target is ready for comparing.

mod combine;
mod course;
mod edits;
mod folder;
mod lenience;
mod letters;
mod mistake;
mod parts;
pub(crate) mod schema;
mod source;
mod target;
mod task;
mod terms;

pub(crate) use edits::{Edits, Place};
pub(crate) use folder::exercise_files;
pub(crate) use letters::letters_of;
pub(crate) use mistake::Mistake;
pub(crate) use source::Source;
pub(crate) use target::{Described, disagreement, read_word};
pub(crate) use task::{Given, Task};

use std::fmt::Display;
use std::ops::RangeInclusive;

use self::schema::{BudgetTable, DescriptionKey, ExerciseFile, Expected, Setting, spelled, value};
use self::target::TargetReader;
use self::terms::Terms;
use crate::Error;
use crate::base::{Alphabet, OrderedSet, Word};
use crate::grading::groundwork::{Groundwork, Worked};
use crate::grading::kinds::{DEFINITIONS, KindName};
use crate::reading::notation::convention::{Convention, End};
use crate::reading::notation::{Expect, Passage, Pick};
use crate::reading::outline::Label;
use crate::theory::automaton::Automaton;
use crate::theory::compare::{Budget, Target};
use crate::theory::grammar::Grammar;
use crate::theory::language::Description;
use crate::wording::{self as say, Message, code};

pub(crate) struct Exercise {
    pub id: String,
    /// Its number on the sheet.
    pub label: Option<Label>,
    pub points: f64,
    pub terms: Terms,
    pub alphabet: Alphabet,
    pub target: Target,
    /// All descriptions of the target.
    pub descriptions: Vec<Described>,
    given: Vec<Given>,
    pub mistakes: Vec<Mistake>,
    /// The earlier answer that it works on, if any.
    pub groundwork: Groundwork,
    /// Its target only stands in for the real one, since answers are read and not graded.
    pub is_blind: bool,
    pub convention: Convention,
    /// The keys as written, for the kind to pick its own from.
    pub keys: ExerciseFile,
    pub source: Source,
}

const LONGEST_ID: usize = 100;
const MOST_POINTS: f64 = 1e6;

impl Exercise {
    pub fn new(mut source: Source, seed: u64, groundwork: Groundwork) -> Result<Self, Error> {
        let id = source.part().map_or(source.name(), |part| format!("{}.{}", source.name(), part.name));
        if !id.contains(char::is_alphanumeric) || id.chars().count() > LONGEST_ID {
            return Err(Error::about(&source.path, say::bad_id()));
        }
        let of_kinds: OrderedSet<&str> = DEFINITIONS.iter().flat_map(|kind| kind.own_keys).copied().collect();
        let (keys, kinds_keys) = source.parse::<ExerciseFile>(&Vec::from_iter(of_kinds))?;
        let keys = ExerciseFile { kinds_keys, ..keys };
        let stated = keys
            .label
            .as_ref()
            .map(|label| Label::parse(label.get_ref()).ok_or_else(|| source.fault(say::bad_label(), label.span())));
        let of_file = stated.transpose()?.or_else(|| Label::at_start_of(&source.name()));
        let numbers =
            Vec::from_iter(of_file.iter().chain(source.part().map(|it| &it.label)).flat_map(|it| it.0.clone()));
        let label = (!numbers.is_empty()).then_some(Label(numbers));
        let points = bounded(&source, "points", &keys.points, 0.0..=MOST_POINTS)?.unwrap_or(1.0);
        let definition = keys.kind().definition();
        let is_about_nothing = !definition.needs_target && keys.target.is_none();
        let alphabet = match &groundwork.description {
            Some(description) => description.alphabet().clone(),
            None if is_about_nothing => Alphabet::default(),
            None => letters::alphabet(&source, &keys)?,
        };
        let budget = budget(&source, &keys.budget, seed)?;
        let convention = convention(&source, &keys)?;
        let statements = source.lead().into_iter().chain(keys.statement.as_deref());
        let reader = TargetReader {
            source: &source,
            alphabet: &alphabet,
            budget: &budget,
            languages: &keys.languages,
            convention: &convention,
            statement: &Vec::from_iter(statements).join("\n"),
        };
        let (mut target, descriptions, given) = match (&groundwork.description, &keys.target) {
            (Some(description), _) => {
                let (mut target, described) = reader.handed_on(description)?;
                target.ignore_empty_word = keys.target.as_ref().is_some_and(|table| table.get_ref().ignore_empty_word);
                (target, vec![described], Vec::new())
            }
            (None, Some(table)) => {
                let (target, described) = reader.read("target", table, &[])?;
                let given = task::given(&reader, definition.works_on, table.get_ref(), &described)?;
                (target, described, given)
            }
            (None, None) if is_about_nothing => (
                reader.handed_on(&Description::Grammar(Grammar::new(alphabet.clone(), "S")))?.0,
                Vec::new(),
                Vec::new(),
            ),
            (None, None) => return Err(source.fault(say::missing_target(), None)),
        };
        solutions(&keys, &alphabet, &convention).for_each(|solution| _ = target.adopt(&solution));
        // Expected mistakes are about the author's language.
        let expected = keys.mistake.iter().filter(|_| groundwork.description.is_none());
        let mistakes = Error::gather(expected.map(|table| Mistake::read(table, &reader, &target, points)))?;
        Ok(Self {
            id,
            label,
            points,
            terms: Terms::read(&source, &keys)?,
            alphabet,
            target,
            descriptions,
            given,
            mistakes,
            groundwork,
            is_blind: false,
            convention,
            keys,
            source,
        })
    }

    /// The same with another target: the description that students are shown, or else all words.
    pub fn blind(&self, shown: &[Given]) -> Result<Self, Error> {
        let is_shown = |one: &&Described| {
            let is_drawn = |given: &Given| !given.diagrams.is_empty() && one.key == DescriptionKey::Grammar;
            shown.iter().any(|given| given.name.is_none() && (given.key == Some(one.key) || is_drawn(given)))
        };
        let mut all_words = Grammar::new(self.alphabet.clone(), "S");
        for letter in self.alphabet.letters() {
            all_words.add(all_words.start, vec![letter.into(), all_words.start.into()]);
        }
        all_words.add(all_words.start, Vec::new());
        let description = self.descriptions.iter().find(is_shown).map(|one| one.description.clone());
        let groundwork =
            Groundwork { description: description.or(Some(Description::Grammar(all_words))), worked: None };
        let exercise = Self::new(self.source.clone(), self.target.budget.seed, groundwork)?;
        Ok(Self { given: self.given.clone(), is_blind: true, ..exercise })
    }

    fn reader(&self) -> TargetReader<'_> {
        TargetReader {
            source: &self.source,
            alphabet: &self.alphabet,
            budget: &self.target.budget,
            languages: &self.keys.languages,
            convention: &self.convention,
            statement: "",
        }
    }

    /// The descriptions of a table under `[languages]`, if there is one of this name.
    pub fn language(&self, name: &str) -> Option<Result<(Target, Vec<Described>), Error>> {
        Some(self.reader().language(name, self.keys.languages.get(name)?, &[]))
    }

    /// The descriptions of `[languages]` and of the expected mistakes.
    pub fn further_descriptions(&self) -> Vec<Described> {
        let languages = self.keys.languages.values().map(|table| table.get_ref().descriptions());
        let all = languages.chain(self.keys.mistake.iter().map(|table| table.get_ref().descriptions())).flatten();
        all.filter_map(|(key, text, file)| self.reader().description(key, text, file, &[])?.ok()).collect()
    }

    pub fn varies(&self) -> bool {
        value(&self.keys.vary).unwrap_or(false)
    }

    /// Compares the target's descriptions in full. Reading the exercise only glanced at them.
    pub fn cross_check(&self) -> Result<(), Error> {
        let Some((first, others)) = self.descriptions.split_first() else { return Ok(()) };
        let faults = others
            .iter()
            .filter_map(|other| disagreement(&self.source, &self.target.compare(&other.description), first, other));
        Error::gather(faults.map(Err::<(), _>)).map(drop)
    }

    pub fn kind(&self) -> KindName {
        self.keys.kind()
    }

    /// Those that the kind reads itself.
    pub fn own_keys<T: serde::de::DeserializeOwned>(&self) -> Result<T, Error> {
        self.source.keys()
    }

    /// What a reader of answers is told.
    pub fn expect<'a>(&'a self, picks: &'a [Pick<'a>]) -> Expect<'a> {
        let forbids_repetition = self.given.iter().any(|given| given.key == Some(DescriptionKey::Regex));
        Expect {
            alphabet: Some(&self.alphabet),
            acceptance: value(&self.keys.require.acceptance),
            convention: Some(&self.convention),
            forbids_repetition,
            picks,
        }
    }

    /// What cfgrade prints has the top of the stack on the left, and says so where the course has it on the right.
    pub fn with_top_stated(&self, printed: String) -> String {
        if self.convention.top == Some(End::Right) { format!("top: left\n{printed}") } else { printed }
    }

    /// A fault of the exercise as a whole, shown at its kind.
    pub fn fault(&self, message: Message) -> Error {
        self.source.fault(message, self.keys.kind.as_ref().map(toml::Spanned::span))
    }

    /// A key that the kind cannot do without. `example` is a line that sets it.
    pub fn needs<'a, T>(&self, setting: &'a Setting<T>, example: &str) -> Result<&'a toml::Spanned<T>, Error> {
        setting.as_ref().ok_or_else(|| self.fault(say::kind_needs_key(spelled(self.kind()), example)))
    }

    pub fn word(&self) -> Result<Word, Error> {
        if let Some(Worked::Word(word)) = &self.groundwork.worked {
            return Ok(word.clone());
        }
        read_word(&self.source, self.needs(&self.keys.word, "word = \"aabb\"")?, &self.alphabet)
    }

    pub fn fault_of_word(&self, message: Message) -> Error {
        self.source.fault(message, self.keys.word.as_ref().map(toml::Spanned::span))
    }

    /// The word, which has to be in the language for the task to have a solution.
    pub fn member(&self) -> Result<Word, Error> {
        let word = self.word()?;
        match self.target.side.recogniser().decide(&word) {
            Ok(true) => Ok(word),
            Ok(false) => Err(self.fault_of_word(say::word_not_in_target())),
            Err(_) => Err(self.fault_of_word(say::word_too_costly())),
        }
    }

    /// The grammar that the task is about.
    pub fn grammar(&self) -> Result<Grammar, Error> {
        match self.descriptions.first() {
            Some(Described { key: DescriptionKey::Grammar, description: Description::Grammar(grammar), .. }) => {
                Ok(grammar.clone())
            }
            _ => Err(self.fault(say::kind_needs_description(spelled(self.kind()), "`grammar`"))),
        }
    }

    /// The automaton that the task is about.
    pub fn automaton(&self) -> Result<Automaton, Error> {
        let written = self.descriptions.iter().find_map(|one| match (one.key, &one.description) {
            (DescriptionKey::Dpda | DescriptionKey::Pda | DescriptionKey::Nfa, Description::Automaton(automaton)) => {
                Some(automaton.clone())
            }
            _ => None,
        });
        written.ok_or_else(|| {
            self.fault(say::kind_needs_description(spelled(self.kind()), say::either("`pda`, `dpda`", "`nfa`")))
        })
    }
}

/// The target shows how an exercise writes a stack, if it says so.
fn convention(source: &Source, keys: &ExerciseFile) -> Result<Convention, Error> {
    let written = keys.target.iter().flat_map(|table| table.get_ref().descriptions()).filter_map(|it| it.1.as_ref());
    let top = written.into_iter().find_map(|text| Passage::verbatim(text.get_ref()).declared_top());
    let own =
        keys.convention.clone().or(Convention { top: top.filter(|&top| top == End::Right), ..Convention::default() });
    Ok(own.or(course::convention_for(&source.path)?))
}

/// The grammars and automata that the author lists as right.
fn solutions<'a>(
    keys: &'a ExerciseFile,
    alphabet: &'a Alphabet,
    convention: &'a Convention,
) -> impl Iterator<Item = Description> + 'a {
    let listed = keys.answer.iter().filter(|answer| answer.verdict == Expected::Correct).map(|answer| &answer.text);
    let expect = Expect {
        alphabet: Some(alphabet),
        acceptance: value(&keys.require.acceptance),
        convention: Some(convention),
        ..Expect::default()
    };
    let texts = keys.solution.iter().chain(listed).filter(|_| keys.kind().definition().asks_for_language);
    texts.filter_map(move |text| {
        Some(Passage::of_text(text.get_ref(), Some(alphabet)).description(expect).ok()?.value.value)
    })
}

/// A number that must lie in a range.
pub(crate) fn bounded<T: Copy + PartialOrd + Display>(
    source: &Source,
    key: &str,
    setting: &Setting<T>,
    range: RangeInclusive<T>,
) -> Result<Option<T>, Error> {
    match setting {
        Some(number) if !range.contains(number.get_ref()) => Err(source.fault(
            say::out_of_range(code(key), format_args!("from {} to {}", range.start(), range.end())),
            number.span(),
        )),
        _ => Ok(value(setting)),
    }
}

fn budget(source: &Source, table: &BudgetTable, seed: u64) -> Result<Budget, Error> {
    let default = Budget::default();
    let max_length = bounded(source, "max_length", &table.max_length, 0..=Budget::LONGEST_SLICE)?;
    let min_length = bounded(source, "min_length", &table.min_length, 0..=max_length.unwrap_or(Budget::LONGEST_SLICE))?
        .unwrap_or(default.min_length.min(max_length.unwrap_or(usize::MAX)));
    Ok(Budget {
        effort: bounded(source, "effort", &table.effort, 0.0..=Budget::MOST_EFFORT)?.unwrap_or(default.effort),
        min_length,
        max_length: max_length.unwrap_or(default.max_length.max(min_length)),
        samples: bounded(source, "samples", &table.samples, 0..=Budget::MOST_SAMPLES)?.unwrap_or(default.samples),
        seed,
        proves: table.proofs.unwrap_or(default.proves),
        ..default
    })
}
