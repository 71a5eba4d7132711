//! Looks for faults in an exercise, since a wrong reference marks a whole class wrongly.

use std::ops::Range;
use std::path::Path;

use serde::Serialize;

use super::mutants::{self, Mutants};
use super::solution;
use crate::base::{OrderedSet, Word};
use crate::grading::evidence::{gap, indented, scope};
use crate::grading::exercise::schema::{DescriptionKey, Expected, spelled};
use crate::grading::exercise::{Described, Exercise, Source, disagreement};
use crate::grading::kinds::KindName;
use crate::grading::variants::{self, Variety};
use crate::reading::notation::print;
use crate::theory::compare::{Budget, Target};
use crate::theory::grammar::{Extent, analysis, transform};
use crate::theory::language::Description;
use crate::theory::mutation::neighbours;
use crate::wording::{self as say, Message, codes};
use crate::{Comparison, Grader};

const WORDS_SHOWN: usize = 6;

/// What was found out about one exercise file. This is also the JSON format.
#[derive(Default, Serialize)]
pub(crate) struct Review {
    pub file: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub part: Option<String>,
    pub sound: bool,
    /// Rendered with their places, as are the warnings.
    pub faults: Vec<String>,
    pub warnings: Vec<String>,
    /// What was confirmed, a line each.
    pub findings: Vec<String>,
    inside: Vec<Vec<String>>,
    outside: Vec<Vec<String>>,
    /// Words outside that are one edit away from a word inside.
    near_misses: Vec<Vec<String>>,
    /// Each description in plain notation.
    read_as: Vec<String>,
    /// Of the target with itself, which shows how deep the budget reaches.
    depth: Option<Comparison>,
    mutants: Option<Mutants>,
}

/// One for each part, or one for a file that has none.
pub(crate) fn reviews(path: &Path, seed: u64) -> Vec<Review> {
    let sources = Source::read(path).and_then(Source::exercises);
    let sources = sources.map_or_else(|fault| vec![Err(fault)], |all| all.into_iter().map(Ok).collect());
    let (mut reviews, mut graders) = (Vec::new(), Vec::new());
    for source in sources {
        let part = source.as_ref().ok().and_then(|source| Some(source.part()?.name.clone()));
        let mut review = Review { file: path.display().to_string(), part, ..Review::default() };
        match source.and_then(|source| Grader::new(source, seed)?.cross_checked()) {
            Ok(grader) => graders.push(grader),
            Err(fault) => review.faults.push(fault.to_string()),
        }
        reviews.push(review);
    }
    if graders.len() == reviews.len() {
        Variety::share_among(&mut graders);
    }
    for (review, grader) in reviews.iter_mut().filter(|review| review.faults.is_empty()).zip(&graders) {
        Checker { exercise: &grader.exercise, grader, review }.run();
        review.sound = review.faults.is_empty();
    }
    reviews
}

struct Checker<'a> {
    grader: &'a Grader,
    exercise: &'a Exercise,
    review: &'a mut Review,
}

impl Checker<'_> {
    fn run(mut self) {
        let target = &self.exercise.target;
        let thorough = target.with_budget(target.budget.much_larger());
        let thorough = thorough.as_ref().unwrap_or(target);
        // The earlier part answers for the description that it hands on.
        if self.exercise.groundwork.description.is_none() && !self.exercise.descriptions.is_empty() {
            self.readings();
            self.descriptions(thorough);
            self.dead_parts();
            self.first_words();
        }
        self.listed_answers();
        self.solvability();
        if self.exercise.kind().definition().asks_for_language {
            self.budget(thorough);
        }
        if let Some(vary) = self.exercise.keys.vary.as_ref().filter(|vary| *vary.get_ref()) {
            match variants::sample::try_on(self.grader) {
                Ok(Some(finding)) => self.found(finding),
                Ok(None) => self.warn(say::nothing_varies(), vary.span()),
                Err(fault) => self.fault(fault, vary.span()),
            }
        }
    }

    fn first_place(&self) -> Range<usize> {
        self.exercise.descriptions.first().map_or(0..0, |first| first.place.clone())
    }

    fn fault(&mut self, message: Message, place: Range<usize>) {
        self.review.faults.push(self.exercise.source.fault(message, place).to_string());
    }

    fn warn(&mut self, message: Message, place: Range<usize>) {
        self.review.warnings.push(self.exercise.source.warning(message, place));
    }

    fn found(&mut self, message: Message) {
        self.review.findings.push(message.to_string());
    }

    fn readings(&mut self) {
        let Exercise { descriptions, keys, source, target, .. } = self.exercise;
        for (index, Described { key, description, written, .. }) in descriptions.iter().enumerate() {
            let text = written
                .clone()
                .filter(|_| !matches!(description, Description::Set(_)))
                .unwrap_or_else(|| print::description(description));
            self.found(say::description_read_as(spelled(key), indented(text.trim_end())));
            self.review.read_as.push(text);
            if index == 0 && matches!(description, Description::Set(_)) {
                self.found(if target.side.grammar().is_some() {
                    say::set_has_grammar()
                } else {
                    say::set_is_only_tested()
                });
            }
        }
        #[derive(serde::Deserialize)]
        struct Statement {
            statement: toml::Spanned<String>,
        }
        let statement = keys.statement.as_ref().and_then(|_| source.keys::<Statement>().ok());
        if let Some((message, place)) = statement.and_then(|it| source.swallowed_command(&it.statement)) {
            self.warn(message, place);
        }
    }

    /// One for each of some words that are long enough to show a pattern.
    fn near_misses(&self) -> Vec<Word> {
        const SHORTEST: usize = 4;
        let Exercise { target, alphabet, .. } = self.exercise;
        let mut misses = OrderedSet::default();
        for (index, word) in target.side.first_words(SHORTEST..=64, 2 * WORDS_SHOWN).0.into_iter().enumerate() {
            let letters = Vec::from_iter(alphabet.letters());
            let mut near = Vec::from_iter(neighbours(&word, &letters).filter(|other| !misses.contains(other)));
            // Each word is changed at another place.
            let first = index * near.len() / WORDS_SHOWN % near.len().max(1);
            near.rotate_left(first);
            misses.extend(near.into_iter().find(|other| target.side.recogniser().decide(other) == Ok(false)));
        }
        misses.into_iter().take(WORDS_SHOWN).collect()
    }

    fn descriptions(&mut self, thorough: &Target) {
        let Some((first, others)) = self.exercise.descriptions.split_first() else { return };
        for other in others {
            let evidence = thorough.compare(&other.description);
            match disagreement(&self.exercise.source, &evidence, first, other) {
                Some(fault) => self.review.faults.push(fault.to_string()),
                None => self.found(match evidence.methods() {
                    Some(methods) => say::descriptions_equal(spelled(first.key), spelled(other.key), methods),
                    None => say::descriptions_agree(spelled(first.key), spelled(other.key), scope(&evidence)),
                }),
            }
        }
        let is_secret = self.grader.task().given.is_empty();
        // A description that students are given is the task, and so cannot be wrong.
        match others {
            [] if is_secret => self.warn(say::only_one_description(), self.first_place()),
            [] => self.found(say::only_given_description()),
            _ => {}
        }
        let has_lead = self.exercise.source.lead().is_some();
        if is_secret && self.exercise.keys.statement.is_none() && !has_lead {
            self.warn(say::nothing_tells_the_task(), self.first_place());
        }
    }

    fn dead_parts(&mut self) {
        let exercise = self.exercise;
        if exercise.target.side.extent() == Some(Extent::Empty)
            || exercise.target.side.extent().is_none() && self.inside(1).is_empty()
        {
            return self.warn(say::target_is_empty(), self.first_place());
        }
        // In a task on symbols or on reducing a grammar, useless ones are the point.
        let asks_for_them = exercise.kind() == KindName::Symbols
            || exercise.keys.require.form.is_some() && !self.grader.task().given.is_empty();
        for Described { description, place, parts, .. } in
            exercise.descriptions.iter().filter(|one| one.key == DescriptionKey::Grammar && !asks_for_them)
        {
            let Description::Grammar(grammar) = description else { continue };
            let useful = analysis::useful(grammar);
            let first = grammar.rules().position(|rule| !useful.contains(rule.head));
            let names = codes(grammar.nonterminals().filter(|&one| !useful.contains(one)).map(|one| grammar.name(one)));
            first
                .into_iter()
                .for_each(|rule| self.warn(say::useless_symbols(&names), parts.get(rule).unwrap_or(place).clone()));
        }
        let used: OrderedSet<_> = match exercise.target.side.grammar().map(transform::reduce) {
            Some(grammar) => grammar.rules().flat_map(|rule| &rule.body).filter_map(|symbol| symbol.letter()).collect(),
            None => exercise.target.slices().dag.letters().collect(),
        };
        let unused: Vec<&str> = exercise
            .alphabet
            .letters()
            .filter(|letter| !used.contains(letter))
            .map(|letter| exercise.alphabet.name(letter))
            .collect();
        if let Some(alphabet) = exercise.keys.alphabet.as_ref().filter(|_| !unused.is_empty()) {
            self.warn(say::unused_letters(codes(unused)), alphabet.span());
        }
    }

    fn inside(&self, count: usize) -> Vec<Word> {
        self.exercise.target.side.first_words(0..=Budget::LONGEST_SLICE, count).0
    }

    fn first_words(&mut self) {
        let alphabet = &self.exercise.alphabet;
        let lists = [self.inside(WORDS_SHOWN), self.exercise.target.first_outside(WORDS_SHOWN), self.near_misses()];
        let [inside, outside, near_misses] = lists.each_ref().map(|words| match words.is_empty() {
            true => say::none_found(),
            false => Message::joined(words.iter().map(|word| alphabet.show(word)), ", "),
        });
        self.found(say::words_inside(inside));
        self.found(say::words_outside(outside));
        self.found(say::words_near(near_misses));
        [self.review.inside, self.review.outside, self.review.near_misses] =
            lists.map(|words| words.iter().map(|word| alphabet.names_of(word)).collect());
    }

    fn listed_answers(&mut self) {
        let keys = &self.exercise.keys;
        let listed = keys.answer.iter().map(|answer| (&answer.text, answer.verdict));
        let faults_before = self.review.faults.len();
        for (text, wanted) in keys.solution.iter().map(|text| (text, Expected::Correct)).chain(listed) {
            let outcome = self.grader.grade_alone("answer", text.get_ref());
            if outcome.verdict.to_string() != spelled(wanted) {
                let failed = outcome.checks.iter().find(|check| !check.passed()).or(outcome.checks.last());
                let why = failed.and_then(|check| check.message.lines().next()).unwrap_or_default();
                self.fault(say::verdict_differs(outcome.verdict.to_string(), spelled(wanted), why), text.span());
            }
        }
        if self.review.faults.len() == faults_before {
            keys.solution.iter().for_each(|_| self.found(say::solution_is_correct()));
            (!keys.answer.is_empty()).then(|| self.found(say::answers_confirmed(keys.answer.len())));
        }
    }

    fn solvability(&mut self) {
        let keys = &self.exercise.keys;
        let place = keys
            .word
            .as_ref()
            .map(|word| word.span())
            .or(keys.require.form.as_ref().map(|form| form.span()))
            .unwrap_or(self.first_place());
        match keys.solution.is_none().then(|| solution::find(self.grader)) {
            None => {}
            Some(Ok(Some(_))) => self.found(say::solution_worked_out()),
            Some(Ok(None)) => self.warn(say::not_shown_solvable(), place),
            Some(Err(reason)) => self.fault(say::unsolvable(reason), place),
        }
    }

    fn budget(&mut self, thorough: &Target) {
        let (target, reference) = (&self.exercise.target, &self.exercise.descriptions[0].description);
        // The depth matters for the answers that no proof settles.
        let testing = target.with_budget(Budget { proves: false, ..target.budget.clone() });
        let evidence = testing.as_ref().unwrap_or(target).compare(reference);
        self.found(say::budget_reaches(scope(&evidence)));
        self.review.depth = Some(Comparison::from(&evidence));
        if let Some(why) = gap(&evidence, reference) {
            return self.fault(say::budget_too_small(why), self.first_place());
        }
        let (mutants, fault) = mutants::try_on(reference, target, thorough);
        let Mutants { tried, caught, alike, undecided, passed } = mutants;
        (tried > 0).then(|| self.found(say::mutants_tried(tried, caught, alike, undecided, passed)));
        fault.into_iter().for_each(|fault| self.fault(fault, self.first_place()));
        self.review.mutants = Some(mutants);
    }
}
