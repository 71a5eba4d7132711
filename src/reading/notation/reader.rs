//! The state of one attempt at reading a text: what was remarked, and what was in doubt.
//!
//! Where a text can be read in several ways, a reader asks [`Reader::choose`]. The first attempt
//! takes the first option everywhere and lists the doubts; later attempts are told other picks.

use std::ops::Range;

use super::convention::Convention;
use super::prose::Prose;
use super::text::offset;
use super::{Diagnostic, Expect, Severity, Span, Text};
use crate::base::Alphabet;
use crate::wording::{self as say, Message, code};

/// How the other options of a doubt stand to the first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Standing {
    /// The notation's rules choose the first. The others matter only if it is not correct.
    Fallback,
    /// Any of them may be meant.
    Open,
}

#[derive(Clone, Debug)]
pub(crate) struct Doubt {
    pub standing: Standing,
    pub message: Message,
    pub span: Option<Span>,
    pub options: usize,
}

/// An option other than the first, for one doubt.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Pick<'a> {
    pub doubt: &'a Doubt,
    pub option: usize,
}

/// What a text was read as.
#[derive(Clone, Debug)]
pub(crate) struct Reading<T> {
    pub value: T,
    /// Warnings, and notes on what was assumed.
    pub remarks: Vec<Diagnostic>,
    pub doubts: Vec<Doubt>,
    /// Where each line begins of which the reader has claimed nothing. Rising.
    unused: Vec<usize>,
    misgiving: Option<String>,
}

/// An unreadable text yields its errors, and its warnings with them.
pub(crate) type ReadResult<T> = Result<Reading<T>, Vec<Diagnostic>>;

impl<T> Reading<T> {
    pub fn map<U>(self, convert: impl FnOnce(T) -> U) -> Reading<U> {
        Reading {
            value: convert(self.value),
            remarks: self.remarks,
            doubts: self.doubts,
            unused: self.unused,
            misgiving: self.misgiving,
        }
    }

    /// The readings of several maskings of one passage, as one.
    pub fn joined(all: Vec<Self>) -> Reading<Vec<T>> {
        let mut whole =
            Reading { value: Vec::new(), remarks: Vec::new(), doubts: Vec::new(), unused: Vec::new(), misgiving: None };
        for Self { value, remarks, doubts, unused, misgiving } in all {
            whole.value.push(value);
            whole
                .remarks
                .extend(remarks.into_iter().filter(|remark| !whole.remarks.contains(remark)).collect::<Vec<_>>());
            let is_new =
                |doubt: &Doubt| whole.doubts.iter().all(|it| (it.span, &it.message) != (doubt.span, &doubt.message));
            whole.doubts.extend(doubts.into_iter().filter(is_new).collect::<Vec<_>>());
            whole.unused.extend(unused);
            whole.misgiving = whole.misgiving.or(misgiving);
        }
        whole.unused.sort_unstable();
        whole
    }

    /// A piece that was read, but may well mean something else.
    pub(in crate::reading) fn misgiving(&self) -> Option<&str> {
        self.misgiving.as_deref()
    }

    /// Whether a line of the passage was left aside.
    pub(in crate::reading) fn leaves_unused(&self, line: Range<usize>) -> bool {
        self.unused.get(self.unused.partition_point(|&start| start < line.start)).is_some_and(|it| line.contains(it))
    }
}

/// Skipped lines are noted one by one up to here, and counted from there on.
const MOST_SKIPS_NOTED: usize = 5;

pub(crate) struct Reader<'a> {
    pub text: &'a Text,
    pub alphabet: Option<&'a Alphabet>,
    pub convention: Convention,
    pub forbids_repetition: bool,
    picks: &'a [Pick<'a>],
    diagnostics: Vec<Diagnostic>,
    doubts: Vec<Doubt>,
    said: rustc_hash::FxHashSet<String>,
    skipped: usize,
    used: Vec<Range<usize>>,
    misgiving: Option<String>,
}

impl<'a> Reader<'a> {
    pub fn new(text: &'a Text, Expect { alphabet, picks, convention, forbids_repetition, .. }: Expect<'a>) -> Self {
        Self {
            text,
            alphabet,
            convention: convention.cloned().unwrap_or_default(),
            forbids_repetition,
            picks,
            diagnostics: Vec::new(),
            doubts: Vec::new(),
            said: Default::default(),
            skipped: 0,
            used: Vec::new(),
            misgiving: None,
        }
    }

    pub fn prose(&self) -> Prose<'a> {
        Prose { alphabet: self.alphabet }
    }

    pub fn is_letter(&self, name: &str) -> bool {
        self.prose().is_letter(name)
    }

    /// `place` is a slice of the text. Only errors are repeated for each place.
    fn report<'p>(&mut self, severity: Severity, message: Message, place: impl Into<Option<&'p str>>) {
        if severity == Severity::Error || self.said.insert(message.to_string()) {
            let span = place.into().map(|place| self.text.span(place));
            self.diagnostics.push(Diagnostic { severity, ..Diagnostic::error(message, span) });
        }
    }

    /// A slip that can be pointed at.
    pub fn error<'p>(&mut self, message: Message, place: impl Into<Option<&'p str>>) {
        self.report(Severity::Error, message, place);
    }

    /// What cannot be read, though nothing shows that the fault is the student's.
    pub fn unknown_form<'p>(&mut self, message: Message, place: impl Into<Option<&'p str>>) {
        self.add(Diagnostic::unknown_form(message, place.into().map(|place| self.text.span(place))));
    }

    /// Says that a slice of the text is part of the answer, or working whose meaning is clear.
    pub fn uses(&mut self, piece: &str) {
        let start = offset(self.text.as_str(), piece);
        // Even an empty piece has its line.
        self.used.push(if piece.is_empty() { start.saturating_sub(1)..start } else { start..start + piece.len() });
    }

    /// Says that a piece may mean something that no reading covers. The answer then counts only if it is right.
    pub fn mistrusts(&mut self, piece: &str) {
        self.misgiving.get_or_insert_with(|| piece.to_owned());
    }

    fn unused(&mut self) -> Vec<usize> {
        self.used.sort_by_key(|range| range.start);
        let (text, mut used, mut reach) = (self.text.as_str(), self.used.iter().peekable(), 0);
        let mut is_used = |line: &str| {
            while let Some(range) = used.next_if(|range| range.start < offset(text, line) + line.len()) {
                reach = reach.max(range.end);
            }
            reach > offset(text, line)
        };
        let lines = text.lines().map(str::trim).filter(|line| !line.is_empty() && !is_used(line));
        let mut unused: Vec<usize> = lines.map(|line| self.text.span(line).start).collect();
        unused.sort_unstable();
        unused
    }

    pub fn add(&mut self, diagnostic: Diagnostic) {
        self.diagnostics.push(diagnostic);
    }

    pub fn warn<'p>(&mut self, message: Message, place: impl Into<Option<&'p str>>) {
        self.report(Severity::Warning, message, place);
    }

    pub fn warn_of_name(&mut self, message: Message, place: &str) {
        if self.said.insert(message.to_string()) {
            self.add(Diagnostic::stray_name(message, self.text.span(place)));
        }
    }

    pub fn note<'p>(&mut self, message: Message, place: impl Into<Option<&'p str>>) {
        self.report(Severity::Note, message, place);
    }

    /// Notes a line that was not read.
    pub fn skip(&mut self, message: Message, line: &str) {
        if line.contains(char::is_alphanumeric) {
            self.skipped += 1;
            if self.skipped <= MOST_SKIPS_NOTED {
                self.diagnostics.push(Diagnostic::note(message, self.text.span(line.trim())));
            }
        }
    }

    /// Names a symbol that is not in the alphabet, if there is one to go by.
    pub fn warn_if_foreign(&mut self, name: &str, place: &str, suggestion: Option<&str>) {
        if let Some(strange) = name.chars().find(|&c| c.is_control() || matches!(c, '\u{FFFD}'..='\u{FFFF}')) {
            self.error(say::strange_character(format_args!("{:04X}", u32::from(strange))), place);
        } else if let Some(alphabet) = self.alphabet.filter(|alphabet| !alphabet.contains(name)) {
            let letters = alphabet.names().take(30).collect::<Vec<_>>().join(", ");
            let help = suggestion.map(|name| say::did_you_mean(code(name)));
            self.warn_of_name(say::foreign_letter(code(name), letters).with_help(help), place);
        }
    }

    pub fn has_skipped(&self) -> bool {
        self.skipped > 0
    }

    pub fn has_errors(&self) -> bool {
        self.diagnostics.iter().any(|diagnostic| diagnostic.severity == Severity::Error)
    }

    /// Which of `options` to take. Doubts with one message and no place are one doubt.
    pub fn choose<'p>(
        &mut self,
        standing: Standing,
        options: usize,
        message: Message,
        place: impl Into<Option<&'p str>>,
    ) -> usize {
        let span = place.into().map(|place| self.text.span(place));
        let is_same = |doubt: &Doubt| doubt.span == span && doubt.message == message;
        let option = self.picks.iter().find(|pick| is_same(pick.doubt)).map_or(0, |pick| pick.option.min(options - 1));
        if options > 1 && self.said.insert(format!("{span:?}{message}")) {
            self.doubts.push(Doubt { standing, message, span, options });
        }
        option
    }

    /// Whether to take the other of two options, which the rules do not prefer.
    pub fn falls_back<'p>(&mut self, message: Message, place: impl Into<Option<&'p str>>) -> bool {
        self.choose(Standing::Fallback, 2, message, place) == 1
    }

    /// Without a value, an error must have been reported.
    pub fn finish<T>(mut self, value: Option<T>) -> ReadResult<T> {
        if self.skipped > MOST_SKIPS_NOTED {
            self.note(say::skipped_lines(self.skipped - MOST_SKIPS_NOTED), None);
        }
        match value.filter(|_| !self.has_errors()) {
            Some(value) => Ok(Reading {
                value,
                unused: self.unused(),
                misgiving: self.misgiving,
                remarks: super::shortlist(self.diagnostics),
                doubts: self.doubts,
            }),
            None => {
                self.diagnostics.retain(|diagnostic| diagnostic.severity != Severity::Note);
                Err(super::shortlist(self.diagnostics))
            }
        }
    }
}

/// Every way to pick otherwise, with the fewest departures from the first reading first.
pub(crate) fn other_picks(doubts: &[Doubt]) -> impl Iterator<Item = Vec<Pick<'_>>> {
    let all_at_once = (doubts.len() > 2).then(|| doubts.iter().map(|doubt| Pick { doubt, option: 1 }).collect());
    // Each entry holds some picks, and the first doubt that may still be added to them.
    let mut queue = std::collections::VecDeque::from([(Vec::new(), 0, 1)]);
    all_at_once.into_iter().chain(std::iter::from_fn(move || {
        loop {
            let (picks, index, option): (Vec<Pick<'_>>, usize, usize) = queue.pop_front()?;
            let Some(doubt) = doubts.get(index) else { continue };
            let longer = [&picks[..], &[Pick { doubt, option }]].concat();
            queue.push_front(if option + 1 < doubt.options {
                (picks, index, option + 1)
            } else {
                (picks, index + 1, 1)
            });
            queue.push_back((longer.clone(), index + 1, 1));
            return Some(longer);
        }
    }))
}
