//! Claims that words are in a language or not: `ab: yes`, `ab, aabb ∈ L`, `out: ba`, a table, or just yes and no in turn.

use super::say;
use crate::base::{Alphabet, OrderedMap, Slice, Word};
use crate::reading::notation::answer::conclusion::{REASONS, vote, wavers};
use crate::reading::notation::answer::grid::{is_ruling, split};
use crate::reading::notation::answer::lines;
use crate::reading::notation::reader::Reader;
use crate::reading::notation::scan::without_label;
use crate::reading::notation::sentence::Sentence;
use crate::reading::notation::word;

const LINKS: &str = ":|-|=|→|->|=>|⇒|is|are|ist|sind|liegt|liegen|wird|does|do|can|be|it|a|an|ein";
const JOINTS: &[&str] = &[",", ";", ". ", " and ", " und ", " but ", " aber ", " while "];
const YES: &[&str] = &[
    "∈|in|inside|accepted|accept|generated|derivable|derived|member|belong|belongs|gehört|element|akzeptiert|ableitbar|erzeugt|enthalten",
];
const NO: &[&str] = &["∉|out|outside|rejected|reject|cannot|abgelehnt|verworfen", "not|nicht|kein|isn't|doesn't"];

/// What a text begins by saying. A reason may follow.
fn claim(text: &str) -> Option<bool> {
    let sentence = Sentence::new(text.trim_start_matches(['|', '\t', ' ', '(']));
    let start = sentence.past(0, LINKS);
    let is_among = |phrases| sentence.phrase_at(start, phrases).is_some();
    vote(sentence.token(start)).or(is_among(NO).then_some(false)).or(is_among(YES).then_some(true))
}

struct Scanner<'w> {
    alphabet: &'w Alphabet,
    words: &'w OrderedMap<Word, bool>,
    claims: Vec<(usize, bool)>,
    /// Claims that name no word.
    in_turn: Vec<bool>,
    /// Words whose claim is still to come, or was made by a heading.
    waiting: Vec<usize>,
    heading: Option<bool>,
    /// What is said of all other words.
    of_the_rest: Option<bool>,
    says_only: bool,
    /// A piece of the line was not understood.
    has_leftover: bool,
}

/// For each word, what is said of it.
pub(super) fn read(
    reader: &mut Reader,
    alphabet: &Alphabet,
    words: &OrderedMap<Word, bool>,
) -> Option<Vec<Option<bool>>> {
    let mut scanner = Scanner {
        alphabet,
        words,
        claims: Vec::new(),
        in_turn: Vec::new(),
        waiting: Vec::new(),
        heading: None,
        of_the_rest: None,
        says_only: false,
        has_leftover: false,
    };
    let mut skipped = None;
    for line in lines(reader) {
        if wavers(line) {
            reader.unknown_form(say::answer_wavers(), line);
        }
        if is_ruling(line) && !alphabet.contains(line.trim()) || scanner.line(line) {
            reader.uses(line);
            skipped = skipped.or(std::mem::take(&mut scanner.has_leftover).then_some(line));
        } else {
            skipped = skipped.or(Some(line));
            reader.skip(say::skipped_line(), line);
        }
    }
    if scanner.claims.is_empty() && scanner.in_turn.len() == words.len() {
        scanner.claims.extend(std::mem::take(&mut scanner.in_turn).into_iter().enumerate());
    }
    let opposite = scanner.claims.first().filter(|_| scanner.says_only).map(|first| !first.1);
    let (mut claims, first) = (vec![None; words.len()], lines(reader).next());
    for (word, claim) in scanner.claims {
        if claims[word].replace(claim) == Some(!claim) {
            reader.unknown_form(say::word_decided_twice(), first);
        }
    }
    let is_blank = claims.iter().all(Option::is_none);
    claims.iter_mut().for_each(|claim| *claim = claim.or(scanner.of_the_rest).or(opposite));
    if is_blank {
        reader.unknown_form(say::no_decisions_found(), first);
    } else if claims.contains(&None) {
        let is_left = !scanner.in_turn.is_empty() || !scanner.waiting.is_empty();
        skipped.or(first.filter(|_| is_left)).into_iter().for_each(|line| reader.mistrusts(line));
    }
    Some(claims)
}

impl Scanner<'_> {
    /// `ab`, `w_2` or `w_2 = ab`.
    fn word(&self, text: &str) -> Option<usize> {
        let text =
            text.trim().trim_matches(|c: char| "`{}|.".contains(c) && !self.alphabet.contains(&c.to_string())).trim();
        let spelled = |text: &str| {
            self.words.get_index_of(&word::read(text, self.alphabet).ok().filter(|_| !text.trim().is_empty())?)
        };
        let numbered =
            || text.strip_prefix(['w', 'x', 'u', 's'])?.trim_start_matches('_').parse::<usize>().ok()?.checked_sub(1);
        spelled(text)
            .or_else(|| spelled(text.rsplit_once('=')?.1))
            .or_else(|| numbered().filter(|&it| it < self.words.len()))
    }

    /// Whether it was understood.
    fn line(&mut self, line: &str) -> bool {
        let cells = if line.contains('\t') { split(line, '\t') } else { split(line, '|') };
        // A table may have the words in one row, and the answers in the next.
        let votes = Vec::from_iter(cells.iter().filter_map(|cell| vote(cell)));
        if votes.len() > 1 && votes.len() == self.waiting.len() {
            self.claims.extend(self.waiting.drain(..).zip(votes));
            return true;
        } else if let words @ [_, _, ..] = &Vec::from_iter(cells.iter().filter_map(|cell| self.word(cell)))[..]
            && votes.is_empty()
        {
            self.waiting = words.to_vec();
            return true;
        }
        let is_label = line.split_once(':').is_none_or(|sides| self.word(sides.0).is_none());
        let mut clauses = vec![if is_label { without_label(line) } else { line }];
        for joint in JOINTS.iter().filter(|joint| !self.alphabet.contains(joint.trim())) {
            clauses = clauses.into_iter().flat_map(|clause| clause.split(joint)).collect();
        }
        let mut is_used = false;
        for clause in clauses.into_iter().map(str::trim).filter(|clause| !clause.is_empty()) {
            let is_understood = self.clause(clause, !is_used || self.claims.is_empty());
            self.has_leftover |= !is_understood && !Sentence::new(clause).is(0, REASONS);
            self.says_only |= is_understood && Sentence::new(clause).is(0, "only|nur");
            is_used |= is_understood;
        }
        if let Some(claim) = self.heading {
            self.claims.extend(self.waiting.drain(..).map(|word| (word, claim)));
        }
        is_used
    }

    fn clause(&mut self, text: &str, may_be_bare: bool) -> bool {
        const LONGEST_WORD: usize = 400;
        let sentence = Sentence::new(text);
        let start = sentence.past(0, "and|und|but|aber|only|nur|the|die|das|word|words|wort|wörter|all|alle");
        if start == sentence.len() {
            return false;
        }
        let text = sentence.source(start..sentence.len());
        if sentence.is(start, "others|rest|anderen|übrigen") {
            self.of_the_rest = claim(text.part(sentence.token(start).len()..));
            return self.of_the_rest.is_some();
        }
        let cuts =
            text.match_indices([' ', '\t', ':', '∈', '∉', '|']).map(|found| text.halves(found.0)).take(LONGEST_WORD);
        let said = Vec::from_iter(cuts.filter_map(|(word, rest)| Some((self.word(word)?, claim(rest)?)))).pop();
        if let Some((word, claim)) = said {
            self.claims.extend(self.waiting.drain(..).chain([word]).map(|word| (word, claim)));
        } else if let Some(word) = self.word(text) {
            self.waiting.push(word);
        } else if let Some((title, list)) = text.split_once(':').filter(|sides| claim(sides.0).is_some()) {
            let before = self.heading.replace(claim(title) == Some(true));
            self.claims.extend(self.waiting.drain(..).filter_map(|word| Some((word, before?))));
            return list.trim().is_empty() || self.clause(list, false);
        } else if let Some(votes) = text
            .split_whitespace()
            .map(|it| vote(it.trim_end_matches('.')))
            .collect::<Option<Vec<_>>>()
            .filter(|_| may_be_bare)
        {
            self.in_turn.extend(votes);
        } else {
            return false;
        }
        true
    }
}
