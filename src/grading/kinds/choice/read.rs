//! Ticked options: a list of letters or of the options' own words, boxes, or a yes or no for each.

use std::collections::{BTreeMap, BTreeSet};

use super::pieces::{Piece, pieces};
use super::say;
use crate::reading::notation::answer::conclusion::wavers;
use crate::reading::notation::answer::lines;
use crate::reading::notation::reader::Reader;

type Ticked = BTreeSet<usize>;

const TICKED_BOXES: &[&str] = &["[x]", "[X]", "(x)", "☒", "☑"];
const EMPTY_BOXES: &[&str] = &["[ ]", "[]", "( )", "☐"];

/// What an answer says, so far.
#[derive(Clone, Default)]
struct Statements {
    claims: Vec<(usize, bool)>,
    /// Options that are just named, by sentence.
    lists: Vec<Ticked>,
    /// Each yes or no that names no option.
    in_turn: Vec<bool>,
    /// As in `False:`, above a list.
    heading: Option<bool>,
    of_the_rest: Option<bool>,
}

impl Statements {
    /// Takes a sentence in, and returns the remark at its end. There is none if it was not understood.
    fn add<'p>(&mut self, sentence: &'p [Piece], tick: Option<bool>) -> Option<&'p [Piece]> {
        let (mut named, mut lead, mut means_rest) = (None::<Ticked>, None, false);
        let (mut is_decided, mut rest) = (false, sentence);
        while let [piece, after @ ..] = rest {
            match (piece, after) {
                (Piece::Not, [Piece::Options(denied), ..]) => {
                    self.claims.extend(denied.iter().map(|&option| (option, false)));
                    (is_decided, rest) = (true, &after[1..]);
                    continue;
                }
                (Piece::Options(options), _) => named.get_or_insert_default().extend(options),
                (Piece::TheRest, _) => means_rest = true,
                (&Piece::Vote(vote), _) if means_rest => (self.of_the_rest, means_rest) = (Some(vote), false),
                (&Piece::Vote(vote), _) => match (named.take(), lead) {
                    (Some(options), before) => {
                        self.claims.extend(options.iter().map(|&option| (option, before.unwrap_or(vote))));
                        (lead, is_decided) = (before.and(Some(vote)), true);
                    }
                    (None, _) => {
                        self.in_turn.push(vote);
                        lead = Some(vote);
                    }
                },
                (Piece::Reason, _) => break,
                // What follows a yes or no, or a box, explains it.
                _ if is_decided && named.is_none() || named.is_some() && tick.is_some() => break,
                _ => return None,
            }
            rest = after;
        }
        match (named, tick.or(lead).or(self.heading)) {
            (Some(options), Some(vote)) => self.claims.extend(options.iter().map(|&option| (option, vote))),
            (Some(options), None) => self.lists.push(options),
            // `a true, false` says two things.
            (None, _) if is_decided && lead.is_some() => return None,
            (None, _) => self.heading = lead.or(self.heading),
        }
        (!means_rest).then_some(rest)
    }

    /// The ticks, and whether they were all said outright. There are none if the statements disagree.
    fn ticks(mut self, count: usize) -> Option<(Ticked, bool)> {
        if self.claims.is_empty() && self.lists.is_empty() && self.in_turn.len() == count {
            self.claims.extend(self.in_turn.into_iter().enumerate());
        }
        let mut votes = BTreeMap::new();
        self.claims.iter().all(|&(option, vote)| votes.insert(option, vote) != Some(!vote)).then_some(())?;
        for (option, vote) in (0..count).filter_map(|option| Some(option).zip(self.of_the_rest)) {
            votes.entry(option).or_insert(vote || self.lists.iter().any(|list| list.contains(&option)));
        }
        let affirmed = Ticked::from_iter(votes.iter().filter(|vote| *vote.1).map(|vote| *vote.0));
        self.lists.dedup();
        let listed = Ticked::from_iter(self.lists.iter().flatten().copied());
        // Options that are all copied out may be marked in some way that was lost, such as in bold.
        let is_copy = self.lists.len() > 1 && (0..count).all(|it| listed.contains(&it) || votes.contains_key(&it));
        match &self.lists[..] {
            [] if votes.is_empty() => None,
            _ if is_copy => (!affirmed.is_empty()).then_some((affirmed, true)),
            [] if affirmed.is_empty() => {
                Some(((0..count).filter(|it| !votes.contains_key(it)).collect(), votes.len() == count))
            }
            [] => Some((affirmed, true)),
            [_, _, ..] if self.lists.iter().any(|list| list.len() != 1) => None,
            _ => (affirmed.is_subset(&listed) && listed.iter().all(|it| votes.get(it) != Some(&false)))
                .then_some((listed, self.lists.len() == 1)),
        }
    }
}

fn without_box(line: &str) -> (&str, Option<bool>) {
    let line = line.trim_matches([' ', '|', '\t']).trim_start_matches(['-', '•', ' ']);
    let mut boxes = TICKED_BOXES.iter().map(|it| (it, true)).chain(EMPTY_BOXES.iter().map(|it| (it, false)));
    let found = boxes.find_map(|(sign, tick)| Some((line.strip_prefix(sign).or(line.strip_suffix(sign))?, Some(tick))));
    found.unwrap_or((line, None))
}

pub(super) fn read(reader: &mut Reader, options: &[String]) -> Option<Ticked> {
    const LONGEST_TEXT: usize = 20_000;
    let (mut said, is_short) = (Statements::default(), reader.text.as_str().trim().len() <= LONGEST_TEXT);
    for line in lines(reader).filter(|_| is_short) {
        let (text, tick) = without_box(line);
        let pieces = pieces(text, options);
        let mut is_used = false;
        for sentence in pieces.split(|piece| *piece == Piece::End).filter(|sentence| !sentence.is_empty()) {
            let mut with_it = said.clone();
            let remark = with_it.add(sentence, tick);
            if remark.is_some() {
                (said, is_used) = (with_it, true);
            }
            let unread = remark.unwrap_or(sentence);
            if unread.first() != Some(&Piece::Reason) && unread.iter().any(|it| matches!(it, Piece::Options(_))) {
                reader.mistrusts(line);
            }
            // It may say of the list below that those are the false ones.
            if remark.is_none() && text.ends_with(':') && sentence.contains(&Piece::Vote(false)) {
                said.heading = Some(false);
            }
        }
        if wavers(line) && (is_used || matches!(pieces.first(), Some(Piece::Options(_)))) {
            reader.unknown_form(say::answer_wavers(), line);
        }
        if is_used { reader.uses(line) } else { reader.skip(say::skipped_line(), line) }
    }
    let first = lines(reader).next();
    let Some((ticked, is_outright)) = said.ticks(options.len()) else {
        reader.unknown_form(say::no_options_found(), first);
        return None;
    };
    first.filter(|_| !is_outright).into_iter().for_each(|line| reader.mistrusts(line));
    Some(ticked)
}
