//! Reads the descriptions of a language, and makes sure that they agree.

use std::collections::BTreeMap;
use std::ops::Range;

use toml::Spanned;
use unicode_normalization::UnicodeNormalization;

use super::Source;
use super::schema::{DescriptionKey, Descriptions, LanguageTable, Setting, spelled, value};
use crate::Error;
use crate::base::{Alphabet, Word};
use crate::reading::files;
use crate::reading::notation::convention::Convention;
use crate::reading::notation::expression::Piece;
use crate::reading::notation::sentence::Sentence;
use crate::reading::notation::{Cause, Diagnostic, Expect, Passage, Placed, Severity, Standing, print, word};
use crate::theory::compare::{Budget, Evidence, Target};
use crate::theory::language::Description;
use crate::wording::{self as say, code};

/// One description of a language, as the author gave it.
pub(crate) struct Described {
    pub key: DescriptionKey,
    pub description: Description,
    pub place: Range<usize>,
    /// Of each rule or move, if the description stands in the exercise file itself.
    pub parts: Vec<Range<usize>>,
    /// Likely slips, which are faults here: one in a target marks a class wrongly.
    slips: Option<Error>,
    /// As written, for what has no plain notation of its own: a regular expression or a formula.
    pub written: Option<String>,
    /// A set as written.
    pub formula: Option<Vec<Piece>>,
}

pub(super) struct TargetReader<'a> {
    pub source: &'a Source,
    pub languages: &'a BTreeMap<String, Spanned<LanguageTable>>,
    pub alphabet: &'a Alphabet,
    pub budget: &'a Budget,
    pub convention: &'a Convention,
    pub statement: &'a str,
}

impl TargetReader<'_> {
    /// A table with examples, such as `[target]`. `users` are the languages that are being combined from it.
    pub fn read(
        &self,
        name: &str,
        table: &Spanned<LanguageTable>,
        users: &[&str],
    ) -> Result<(Target, Vec<Described>), Error> {
        let keys = table.get_ref();
        let (target, described) =
            self.agreeing(name, table.span(), keys.descriptions(), keys.ignore_empty_word, users)?;
        if let Some(given) = keys.given.iter().find(|given| described.iter().all(|one| one.key != *given.get_ref())) {
            return Err(self.source.fault(say::given_is_missing(code(spelled(given.get_ref()))), given.span()));
        }
        if keys.diagram && described.iter().all(|one| one.key != DescriptionKey::Grammar) {
            return Err(self.source.fault(say::diagram_needs_grammar(), table.span()));
        }
        let examples = keys.accept.iter().map(|word| (word, true)).chain(keys.reject.iter().map(|word| (word, false)));
        Error::gather(examples.map(|(word, expected)| self.check_example(&target, word, expected)))?;
        Ok((target, described))
    }

    /// A table under `[languages]`. `users` are the languages that are being combined from it.
    pub fn language(
        &self,
        name: &str,
        table: &Spanned<LanguageTable>,
        users: &[&str],
    ) -> Result<(Target, Vec<Described>), Error> {
        self.read(&format!("languages.{name}"), table, &[users, &[name]].concat())
    }

    /// An answer to an earlier part, as a target.
    pub fn handed_on(&self, description: &Description) -> Result<(Target, Described), Error> {
        let place = self.source.earlier().map_or(0..0, |earlier| earlier.1);
        let target = Target::new(description.clone(), self.budget.clone())
            .map_err(|_| self.source.fault(say::description_too_large(), place.clone()))?;
        let key = match description {
            Description::Grammar(_) => DescriptionKey::Grammar,
            Description::Automaton(automaton) if automaton.is_finite() => DescriptionKey::Nfa,
            Description::Automaton(_) => DescriptionKey::Pda,
            Description::Set(_) => DescriptionKey::Set,
        };
        let description = description.clone();
        Ok((
            target,
            Described { key, description, place, parts: Vec::new(), slips: None, written: None, formula: None },
        ))
    }

    /// The first description, prepared for comparing; and all of them.
    pub fn agreeing(
        &self,
        name: &str,
        place: Range<usize>,
        keys: Descriptions,
        ignore_empty_word: bool,
        users: &[&str],
    ) -> Result<(Target, Vec<Described>), Error> {
        let described =
            Error::gather(keys.into_iter().filter_map(|(key, text, file)| self.description(key, text, file, users)))?;
        let Some((first, others)) = described.split_first() else {
            return Err(self.source.fault(say::missing_description(code(format_args!("[{name}]"))), place));
        };
        let mut target = Target::new(first.description.clone(), self.budget.clone())
            .map_err(|_| self.source.fault(say::description_too_large(), first.place.clone()))?;
        target.ignore_empty_word = ignore_empty_word;

        let slips = described.iter().filter_map(|one| one.slips.clone());
        let differences = others
            .iter()
            .filter_map(|other| disagreement(self.source, &target.adopt(&other.description), first, other));
        Error::gather(slips.chain(differences).map(Err::<(), _>))?;
        Ok((target, described))
    }

    fn check_example(&self, target: &Target, example: &Spanned<String>, expected: bool) -> Result<(), Error> {
        let word = read_word(self.source, example, self.alphabet)?;
        let shown = code(self.alphabet.show(&word));
        let message = match target.side.recogniser().decide(&word) {
            Ok(holds) if holds == expected || word.is_empty() && target.ignore_empty_word => return Ok(()),
            Ok(true) => say::example_not_rejected(shown),
            Ok(false) => say::example_not_accepted(shown),
            Err(_) => say::word_too_costly(),
        };
        Err(self.source.fault(message, example.span()))
    }

    pub fn description(
        &self,
        key: DescriptionKey,
        text: &Setting<String>,
        file: &Setting<String>,
        users: &[&str],
    ) -> Option<Result<Described, Error>> {
        let read = match (text, file) {
            (None, None) => return None,
            (Some(_), Some(file)) => Err(self.source.fault(say::both_text_and_file(spelled(key)), file.span())),
            (Some(text), None) if let Some((message, place)) = self.source.swallowed_command(text) => {
                Err(self.source.fault(message, place))
            }
            (Some(text), None) if key == DescriptionKey::Combine => {
                self.combined(text, users).map(|description| (description, Vec::new(), None))
            }
            (Some(text), None) => {
                let passage = self.passage(key, text.get_ref());
                // Once markup is taken off, a place in the passage is none in the file.
                let is_as_typed = passage.text.trim_end() == text.get_ref().trim_end();
                let located = |faults: Vec<Diagnostic>| {
                    let faults = faults
                        .into_iter()
                        .map(|fault| Diagnostic { span: fault.span.filter(|_| is_as_typed), ..fault });
                    self.source.faults_within(text, faults.collect())
                };
                self.model(key, &passage).map_err(located).map(|(placed, slips)| {
                    let part = |&span| if is_as_typed { self.source.within(text, span) } else { text.span() };
                    let parts = placed.places.iter().map(part).collect();
                    (placed.value, parts, (!slips.is_empty()).then(|| located(slips)))
                })
            }
            (None, Some(file)) => self.document(file).and_then(|document| {
                let path = self.source.path.with_file_name(file.get_ref());
                let located = |faults: Vec<Diagnostic>| Error::within(&path, &document, &faults);
                let (placed, slips) = self.model(key, &document).map_err(located)?;
                Ok((placed.value, Vec::new(), (!slips.is_empty()).then(|| located(slips))))
            }),
        };
        let place = text.as_ref().or(file.as_ref())?.span();
        let written = match key {
            DescriptionKey::Regex | DescriptionKey::Combine => {
                value(text).or_else(|| Some(self.document(file.as_ref()?).ok()?.text))
            }
            _ => None,
        };
        let set = text.as_ref().filter(|_| key == DescriptionKey::Set);
        let formula = set.and_then(|text| self.passage(key, text.get_ref()).formula(self.alphabet));
        Some(read.map(|(description, parts, slips)| Described {
            key,
            description,
            place,
            parts,
            slips,
            written,
            formula,
        }))
    }

    fn passage(&self, key: DescriptionKey, text: &str) -> Passage {
        let passage = Passage::of_text(text, Some(self.alphabet));
        match mirror_mark(self.statement).filter(|_| key == DescriptionKey::Set) {
            Some(mark) if passage.text.nfd().any(|own| own == mark) => {
                Passage::verbatim(&String::from_iter(passage.text.nfd()).replace(mark, "^R").nfc().collect::<String>())
            }
            _ => passage,
        }
    }

    fn document(&self, file: &Spanned<String>) -> Result<Passage, Error> {
        let path = self.source.path.with_file_name(file.get_ref());
        let bytes =
            files::read_limited(&path).map_err(|cause| self.source.fault(say::cannot_read(cause), file.span()))?;
        Passage::open(&bytes, Some(self.alphabet)).map_err(|refusal| Error::about(&path, refusal.message().clone()))
    }

    /// The description, and what would be warnings for a student.
    fn model(
        &self,
        key: DescriptionKey,
        document: &Passage,
    ) -> Result<(Placed<Description>, Vec<Diagnostic>), Vec<Diagnostic>> {
        let expect = Expect { alphabet: Some(self.alphabet), convention: Some(self.convention), ..Expect::default() };
        let unplaced = |value| Placed { value, places: Vec::new() };
        let reading = match key {
            DescriptionKey::Grammar => document.grammar(expect)?.map(|placed| placed.map(Description::Grammar)),
            DescriptionKey::Pda | DescriptionKey::Dpda | DescriptionKey::Nfa => {
                document.automaton(expect)?.map(|placed| placed.map(Description::Automaton))
            }
            DescriptionKey::Regex => document.regex(expect)?.map(Description::Automaton).map(unplaced),
            DescriptionKey::Set | DescriptionKey::Combine => document.set(expect)?.map(Description::Set).map(unplaced),
        };
        let slips = reading.remarks.into_iter().filter(|remark| remark.cause == Cause::StrayName);
        let doubts = reading.doubts.into_iter().filter(|doubt| doubt.standing == Standing::Open);
        let mut faults: Vec<Diagnostic> = slips
            .map(|slip| Diagnostic { severity: Severity::Error, ..slip })
            .chain(doubts.map(|doubt| Diagnostic::error(doubt.message.with_help(say::settle_doubt()), doubt.span)))
            .collect();
        let Placed { value: description, places } = reading.value;
        if let (DescriptionKey::Dpda, Description::Automaton(automaton)) = (key, &description)
            && let Some(clash) = automaton.clash()
        {
            let [first, second] = clash.map(|id| code(print::step(automaton, automaton.step(id))));
            faults.push(Diagnostic::error(say::not_deterministic(first, second), places[clash[1].index()]));
        }
        if key == DescriptionKey::Nfa
            && !matches!(&description, Description::Automaton(automaton) if automaton.is_finite())
        {
            faults.push(Diagnostic::error(say::nfa_has_stack(), places.first().copied()));
        }
        Ok((Placed { value: description, places }, faults))
    }
}

/// The accent of a word that stands for its mirror image, if the statement says so, as in "û is u backwards".
fn mirror_mark(statement: &str) -> Option<char> {
    const MIRROR: &[&str] =
        &["backwards|reverse|reversed|reversal|mirror|mirrored|rückwärts|gespiegelt|spiegelbild|spiegelwort|umkehrung"];
    let text = Passage::of_text(statement, None).text;
    let mark = |sentence: &str| {
        let accented = Vec::from_iter(sentence.nfd().filter(|mark| "\u{302}\u{303}\u{304}".contains(*mark)));
        accented
            .first()
            .copied()
            .filter(|first| accented.iter().all(|mark| mark == first) && Sentence::new(sentence).affirms(MIRROR))
    };
    text.split(['.', ';', '\n']).find_map(mark)
}

/// The fault that two descriptions differ, if the evidence shows that. `first` was its target.
pub(crate) fn disagreement(
    source: &Source,
    evidence: &Evidence,
    first: &Described,
    other: &Described,
) -> Option<Error> {
    let missing = evidence.missing.first().map(|word| (word, first, other));
    let (word, holder, lacker) = missing
        .into_iter()
        .chain(evidence.extra.first().map(|word| (word, other, first)))
        .min_by_key(|found| found.0.len())?;
    let shown = format!("`{}`", evidence.alphabet.show(word));
    Some(source.fault(say::descriptions_differ(shown, spelled(holder.key), spelled(lacker.key)), first.place.clone()))
}

pub(crate) fn read_word(source: &Source, text: &Spanned<String>, alphabet: &Alphabet) -> Result<Word, Error> {
    let in_latex = |foreign| {
        word::read(&Passage::of_text(&format!("${}$", text.get_ref().trim_matches('$')), Some(alphabet)).text, alphabet)
            .ok()
            .ok_or(foreign)
    };
    word::read(text.get_ref(), alphabet)
        .or_else(|foreign| if text.get_ref().contains(['\\', '$']) { in_latex(foreign) } else { Err(foreign) })
        .map_err(|foreign| source.fault(say::foreign_in_word(code(foreign)), text.span()))
}
