//! Cuts a line into what it can say about options.

use std::collections::BTreeSet;

use super::LETTERS;
use crate::reading::notation::answer::conclusion::{REASONS, vote};
use crate::reading::notation::sentence::Sentence;

#[derive(PartialEq)]
pub(super) enum Piece {
    Options(BTreeSet<usize>),
    TheRest,
    Vote(bool),
    Not,
    Reason,
    /// Of a sentence.
    End,
    Other,
}

const FILLERS: &[&str] = &[
    "as well as",
    "as well",
    "of them|these",
    ",|:|(|)|[|]|{|}|&|+|-|–|*|=|/|→|->|⇒|=>",
    "and|the|my|i|choose|answer|answers|option|options|choice|only|is|are|solution|statement|statements|both|too|also|\
     ones|following|so|therefore|hence|thus|it|final",
    "und|ich|wähle|antwort|antworten|lösung|nur|ist|sind|die|aussage|aussagen|auch|folgende|sowie|davon",
];

/// Options are compared without their blanks, case and the signs of Markdown.
fn squeezed(text: &str) -> String {
    let kept = text.trim_end_matches('.').chars().filter(|&c| !c.is_whitespace() && !"`$-".contains(c));
    kept.flat_map(char::to_lowercase).collect()
}

struct Line<'a> {
    sentence: Sentence<'a>,
    options: Vec<String>,
}

impl Line<'_> {
    fn letter(&self, name: &str) -> Option<usize> {
        LETTERS.find(&name.to_lowercase()).filter(|&index| name.len() == 1 && index < self.options.len())
    }

    /// The longest option whose own words begin at a token, and where they end.
    fn quotation(&self, start: usize) -> Option<(usize, usize)> {
        let (mut text, mut found) = (String::new(), None);
        for end in start..self.sentence.len() {
            let token = self.sentence.token(end);
            text += &if token == "." { token.to_owned() } else { squeezed(token) };
            if !self.options.iter().any(|option| option.starts_with(&text)) || text.is_empty() {
                break;
            }
            found = self.options.iter().position(|option| *option == text).map(|it| (it, end + 1)).or(found);
        }
        found
    }

    /// `a–c`, `a)..c)`, `a to c`. A hyphen between letters is no token.
    fn range(&self, start: usize) -> Option<(Piece, usize)> {
        let first = self.letter(self.sentence.token(start))?;
        let end = self.sentence.past(start + 1, ")|(|-|–|—|.|..|...|…|to|bis|through");
        let last = self.letter(self.sentence.token(end)).filter(|&last| last > first)?;
        let between = self.sentence.source(start..end + 1);
        let is_range = ["-", "–", "—", "..", "…", " to ", " bis ", " through "].iter().any(|it| between.contains(it));
        is_range.then(|| (Piece::Options((first..=last).collect()), end + 1))
    }

    fn vote(&self, index: usize) -> Option<bool> {
        let is_yes = self.sentence.is(index, "t|w|correct|right|richtig|korrekt|stimmt|stimmen");
        let is_no = self.sentence.is(index, "f|wrong|incorrect");
        vote(self.sentence.token(index)).or((is_yes || is_no).then_some(is_yes))
    }

    /// The piece at a token, unless that is a filler, and where the next begins.
    fn piece(&self, at: usize) -> (Option<Piece>, usize) {
        let (sentence, token) = (&self.sentence, self.sentence.token(at));
        let is_not = |index: usize| sentence.is(index, "not|nicht");
        let one = |option: usize| Piece::Options([option].into());
        let glued = token.chars().map(|c| self.letter(&c.to_string())).collect::<Option<Vec<_>>>();
        let glued = glued.filter(|letters| letters.is_sorted_by(|a, b| a < b));
        let (piece, end) = match () {
            _ if let Some(range) = self.range(at) => range,
            // A statement that is copied out has its yes or no after its full stop.
            _ if let Some((option, end)) = self.quotation(at) => {
                (one(option), end + usize::from(sentence.is(end, ".") && self.vote(end + 1).is_some()))
            }
            // The full stop of a label ends no sentence.
            _ if let Some(option) = self.letter(token) => {
                (one(option), at + 1 + usize::from(at == 0 && sentence.is(1, ".")))
            }
            _ if let Some(end) = sentence.phrase_at(at, &["{ }", "none|keine|nothing|∅"]) => {
                (Piece::Options([].into()), end)
            }
            _ if let Some(end) = sentence.phrase_at(at, FILLERS) => return (None, end),
            _ if token == "|" => return (None, at + 1),
            _ if is_not(at) && self.vote(at + 1) == Some(true) => (Piece::Vote(false), at + 2),
            _ if sentence.is(at, "stimmt|stimmen") && is_not(at + 1) => (Piece::Vote(false), at + 2),
            _ if let Some(vote) = self.vote(at) => (Piece::Vote(vote), at + 1),
            _ if is_not(at) => (Piece::Not, at + 1),
            _ if sentence.is(at, "all|alle") => (Piece::Options((0..self.options.len()).collect()), at + 1),
            _ if sentence.is(at, "rest|others|anderen|übrigen") => (Piece::TheRest, at + 1),
            _ if sentence.is(at, REASONS) => (Piece::Reason, at + 1),
            _ if sentence.is(at, ".|;|!") => (Piece::End, at + 1),
            _ => (glued.map_or(Piece::Other, |letters| Piece::Options(letters.into_iter().collect())), at + 1),
        };
        (Some(piece), end)
    }
}

pub(super) fn pieces(text: &str, options: &[String]) -> Vec<Piece> {
    let line = Line { sentence: Sentence::new(text), options: options.iter().map(|it| squeezed(it)).collect() };
    let (mut pieces, mut at) = (Vec::new(), 0);
    while at < line.sentence.len() {
        let (piece, end) = line.piece(at);
        pieces.extend(piece);
        at = end;
    }
    // In `b) None of them`, the letter is that of a part of the task.
    let label = usize::from(line.sentence.is(0, "("));
    let has_words = line.sentence.token(label + 2).len() > 1 && !line.sentence.is(label + 2, "and|und");
    if has_words
        && line.sentence.is(label + 1, ")")
        && matches!(&pieces[..], [Piece::Options(_), Piece::Options(_), ..])
    {
        pieces.remove(0);
    }
    pieces
}
