//! Other words, or other rules, that make a task as hard as the author's.
//!
//! A candidate must have the same profile, and a sample solution of nearly the same size in every part.

use std::sync::Arc;

use super::item::Item;
use super::material::{Core, Material};
use super::renaming::Renaming;
use crate::base::{Letter, OrderedSet, Random, Word};
use crate::grading::Grader;
use crate::grading::exercise::{Exercise, Place};
use crate::theory::construct;
use crate::theory::grammar::form::Form;
use crate::theory::grammar::parsing::{self, Method};
use crate::theory::grammar::{Forest, Grammar, Rule, Symbol, analysis};
use crate::theory::mutation::neighbours;

const MOST_CORES: usize = 24;
/// So many candidates are drawn, and so many of them are solved.
const MOST_DRAWN: usize = 600;
const MOST_SOLVED: usize = 100;
const PERCENT_OF_SIZE: usize = 10;
/// Longer words and larger grammars stay as they are.
const LONGEST_WORD: usize = 40;
const MOST_RULES: usize = 30;

/// The author's comes first.
pub(super) fn find(material: &Material, graders: &[&Grader], random: &mut Random) -> Vec<Core> {
    let mut cores = vec![Core::default()];
    let Some(wanted) = sizes(material, graders, &cores[0]).filter(|_| !material.is_specific) else { return cores };
    let grammar = only_grammar(material, graders).map(|(place, grammar)| (place, grammar, profile(grammar)));
    let draw = |_| match &grammar {
        Some((place, grammar, wanted)) => {
            let grammar = Some(other_rules(grammar, random)).filter(|other| profile(other) == *wanted)?;
            Some(Core::from_iter([(*place, Item::Grammar { grammar, is_shown: true })]))
        }
        None => Some(other_words(material, graders, random)),
    };
    let texts = |core: &Core| {
        let edits = material.edits(core, &Renaming::default(), &[]);
        Vec::from_iter(material.items.keys().map(|place| edits.texts.get(place).cloned()))
    };
    let mut seen = OrderedSet::from_iter([texts(&cores[0])]);
    let is_alike = |core: &Core| {
        let is_near = |(own, wanted): (&usize, &usize)| 100 * own.abs_diff(*wanted) <= PERCENT_OF_SIZE * wanted;
        sizes(material, graders, core).is_some_and(|sizes| sizes.iter().zip(&wanted).all(is_near))
    };
    let candidates = (0..MOST_DRAWN).filter_map(draw).filter(|core| !core.is_empty() && seen.insert(texts(core)));
    cores.extend(candidates.take(MOST_SOLVED).filter(is_alike).take(MOST_CORES - 1));
    cores
}

/// For each part, the number of symbols and numbers in its sample solution.
fn sizes(material: &Material, graders: &[&Grader], core: &Core) -> Option<Vec<usize>> {
    let edits = Arc::new(material.edits(core, &Renaming::default(), &[]));
    let has_other_rules = core.values().any(Item::is_grammar);
    let size = |grader: &&Grader| {
        let Exercise { source, groundwork, target, .. } = &grader.exercise;
        let (source, seed) = (source.edited(Arc::clone(&edits)), target.budget.seed);
        let own = match grader.exercise.kind().definition() {
            definition if definition.asks_for_language => return Some(0),
            // What an earlier part hands on is costly to find, and here it stays the same.
            _ if !has_other_rules => Exercise::new(source, seed, groundwork.clone()).and_then(Grader::of),
            _ => Grader::new(source, seed),
        };
        let drafts = own.ok()?.drafts().ok()?;
        Some(
            drafts
                .first()
                .map_or(0, |it| it.text.split(|c: char| !c.is_alphanumeric()).filter(|it| !it.is_empty()).count()),
        )
    };
    graders.iter().map(size).collect()
}

/// The grammar, if nothing else in the file depends on it, and its letters mean nothing, as brackets and operators do.
fn only_grammar<'m>(material: &'m Material, graders: &[&Grader]) -> Option<(Place, &'m Grammar)> {
    let mut others =
        material.items.iter().filter(|it| !matches!(it.1, Item::Letters(_) | Item::Title(_) | Item::Prose(_)));
    let (&place, Item::Grammar { grammar, .. }) = others.next()? else { return None };
    let is_free = others.next().is_none() && graders.iter().all(|it| it.exercise.kind().definition().is_about_rules);
    let is_abstract = grammar.alphabet.len() == material.letters.len();
    (is_free && is_abstract && (1..=MOST_RULES).contains(&grammar.rules().len())).then_some((place, grammar))
}

/// Each rule keeps its head and its numbers of letters and of nonterminals.
fn other_rules(grammar: &Grammar, random: &mut Random) -> Grammar {
    let mut rules = Vec::from_iter(grammar.rules().cloned());
    for _ in 0..2 + random.below(4) {
        let chosen = random.below(rules.len());
        let body = &mut rules[chosen].body;
        let place = random.below(body.len());
        match body.get(place) {
            Some(_) if place > 0 && random.below(3) == 0 => body.swap(place - 1, place),
            Some(Symbol::Letter(_)) => body[place] = Letter::new(random.below(grammar.alphabet.len())).into(),
            Some(_) => body[place] = (*random.pick(&Vec::from_iter(grammar.nonterminals()))).into(),
            None => {}
        }
    }
    let mut other = grammar.without_rules();
    rules
        .into_iter()
        .filter(|rule| rule.body != [rule.head.into()])
        .for_each(|Rule { head, body }| _ = other.add(head, body));
    other
}

/// What a student meets in a grammar: its size, the rounds of each analysis, left recursion, and which parsers suit it.
fn profile(grammar: &Grammar) -> impl PartialEq + use<> {
    let letters = OrderedSet::from_iter(grammar.rules().flat_map(|rule| &rule.body).filter_map(|it| it.letter())).len();
    let analyses = [analysis::nullable, analysis::productive, analysis::reachable, analysis::useful];
    let rounds = analyses.map(|analyse| analyse(grammar).rounds()).map(|rounds| (rounds.len(), rounds.concat().len()));
    let parsers = [Method::Ll(1), Method::Lr0, Method::Slr, Method::Lalr, Method::Lr(1)];
    let suits = parsers.map(|method| method.suits(grammar, &mut parsing::allowance()).ok());
    (grammar.rules().len(), letters, rounds, Form::NoLeftRecursion.flaw(grammar).is_some(), suits)
}

/// The words of a list also change places, or its answers would be the same for everyone.
fn other_words(material: &Material, graders: &[&Grader], random: &mut Random) -> Core {
    let mut core = Core::default();
    for (index, grader) in graders.iter().enumerate() {
        let (mut places, mut items) = (Vec::new(), Vec::new());
        for (&place, item) in &material.items {
            if let Item::Word { word, alphabet, part, is_asked: true } = item
                && *part == index
            {
                let word = other_word(&grader.exercise, word, random).unwrap_or_else(|| word.clone());
                places.push(place);
                items.push(Item::Word { word, alphabet: alphabet.clone(), part: index, is_asked: true });
            }
        }
        random.shuffle(&mut items);
        core.extend(places.into_iter().zip(items));
    }
    core
}

/// It is as long, has as many different letters, and has no tree, one or several if `word` has. One that is outside the
/// language is a slip away from one inside.
fn other_word(exercise: &Exercise, word: &[Letter], random: &mut Random) -> Option<Word> {
    (word.len() <= LONGEST_WORD).then_some(())?;
    let (side, grammar) = (&exercise.target.side, exercise.grammar().ok());
    let profile = |word: &[Letter]| {
        let meter = &mut construct::allowance();
        let trees =
            grammar.as_ref().and_then(|it| Some(Forest::new(it, word, meter).ok()?.trees(2, meter).ok()?.len()));
        Some((side.recogniser().decide(word).ok()?, word.len(), OrderedSet::from_iter(word).len(), trees))
    };
    let wanted = profile(word)?;
    let other = match wanted.0 {
        true => side.random_word(word.len(), random)?,
        false => {
            let member = side.random_word((word.len() + random.below(3)).saturating_sub(1), random)?;
            let letters = Vec::from_iter(exercise.alphabet.letters());
            let near = Vec::from_iter(neighbours(&member, &letters).filter(|other| other.len() == word.len()));
            near.get(random.below(near.len()))?.clone()
        }
    };
    (profile(&other)? == wanted).then_some(other)
}
