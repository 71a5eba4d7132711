//! From plain text to models, and from models back to text.
//!
//! [`Passage::read_with`] prepares a text in stages, each of which keeps spans into the passage:
//!
//! 1. [`characters`] gives each character one spelling, and [`yacc`] takes the rules out of such a file.
//! 2. [`prose`] drops comments.
//! 3. [`shorthand`] spells out ranges and schemas, and [`compounds`] makes names of states such as `{p, q}`.
//!
//! Then [`grammar`], [`automaton`], [`expression`], [`answer`] or [`parsing`] finds its own among what is left, and
//! cuts it into symbols. [`jflap`] gets its XML as it is. [`mod@print`] and [`mod@write`] go the other way.

pub(crate) mod answer;
pub(crate) mod automaton;
mod characters;
mod compounds;
pub(crate) mod convention;
pub(crate) mod declaration;
mod diagnostic;
pub(crate) mod expression;
pub(super) mod grammar;
mod jflap;
pub(crate) mod lexer;
pub(crate) mod parsing;
pub(crate) mod print;
pub(crate) mod prose;
pub(crate) mod reader;
pub(crate) mod scan;
pub(crate) mod sentence;
mod shorthand;
pub(crate) mod spelling;
#[cfg(test)]
mod tests;
pub(crate) mod text;
pub(crate) mod word;
pub(crate) mod write;
mod yacc;

pub(crate) use automaton::unstated::name_of as acceptance_name;
pub(crate) use diagnostic::{Cause, Diagnostic, Severity, Span, render_all, shortlist};
pub(crate) use expression::explain as explain_unsupported;
pub(crate) use expression::family::{Family, Numbers};
pub(crate) use reader::{Doubt, Pick, ReadResult, Reading, Standing, other_picks};

pub(super) use text::stretch;

use self::convention::{Convention, End};
use self::prose::Prose;
use self::reader::Reader;
use self::text::Text;
use super::Position;
use crate::base::Alphabet;
use crate::theory::automaton::{Acceptance, Automaton};
use crate::theory::grammar::Grammar;
use crate::theory::language::Description;
use crate::theory::set::Set;
use crate::wording as say;

/// Lines of a document, as plain text. Spans point into it.
#[derive(Clone, Debug)]
pub(crate) struct Passage {
    /// With `\n` for line ends, and composed accents.
    pub text: String,
    pub format: Format,
    /// What was assumed to get at the text.
    pub notes: Vec<Diagnostic>,
    /// Where each line stands in the file. Without any, the text is the file.
    pub positions: Vec<Position>,
    /// The file that it stands in, if that is one which the document includes.
    pub included: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Format {
    Text,
    Jflap,
}

/// What the exercise tells a reader.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Expect<'a> {
    pub alphabet: Option<&'a Alphabet>,
    /// The mode of an automaton that states none.
    pub acceptance: Option<Acceptance>,
    pub convention: Option<&'a Convention>,
    /// The task is to turn a regular expression into rules, so `*` and `+` in a rule repeat nothing.
    pub forbids_repetition: bool,
    /// Where to depart from the first reading.
    pub picks: &'a [Pick<'a>],
}

/// A model, and where each of its rules or moves stands in the document.
#[derive(Clone, Debug)]
pub(crate) struct Placed<T> {
    pub value: T,
    pub places: Vec<Span>,
}

impl<T> Placed<T> {
    pub fn map<U>(self, convert: impl FnOnce(T) -> U) -> Placed<U> {
        Placed { value: convert(self.value), places: self.places }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Shape {
    Grammar,
    Automaton,
}

/// How far a text is prepared for its reader. Each stage includes the ones before it.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(crate) enum Prepared {
    /// Characters have one spelling. Some notations need `#` and `%` for themselves, so their comments stay.
    Unwrapped,
    WithoutComments,
    /// Shorthands and compound names are replaced too, as grammars and automata need it.
    SpelledOut,
}

impl Passage {
    /// Text that has no markup.
    pub fn verbatim(text: &str) -> Self {
        Self { text: text.to_owned(), format: Format::Text, notes: Vec::new(), positions: Vec::new(), included: None }
    }

    /// With blanks in place of all that lies outside some ranges, so that every span keeps its meaning.
    pub fn masked(&self, kept: &[std::ops::Range<usize>]) -> Self {
        let mut text = String::with_capacity(self.text.len());
        let mut ranges = kept.iter().peekable();
        for (at, character) in self.text.char_indices() {
            while ranges.next_if(|range| range.end <= at).is_some() {}
            match character == '\n' || ranges.peek().is_some_and(|range| range.contains(&at)) {
                true => text.push(character),
                false => text.extend(std::iter::repeat_n(' ', character.len_utf8())),
            }
        }
        Self { text, ..self.clone() }
    }

    pub fn position(&self, span: Span) -> Position {
        let line = span.line(&self.text);
        self.positions.get(line - 1).copied().unwrap_or(Position::Line(line))
    }

    pub fn grammar(&self, expect: Expect) -> ReadResult<Placed<Grammar>> {
        self.read_model(expect, Some(Shape::Grammar), |description| match description {
            Description::Grammar(grammar) => Some(grammar),
            _ => None,
        })
    }

    pub fn automaton(&self, expect: Expect) -> ReadResult<Placed<Automaton>> {
        self.read_model(expect, Some(Shape::Automaton), |description| match description {
            Description::Automaton(automaton) => Some(automaton),
            _ => None,
        })
    }

    /// Which end of a pushed word the text says is the top of the stack.
    pub fn declared_top(&self) -> Option<End> {
        automaton::declared_top(&self.text)
    }

    pub fn set(&self, expect: Expect) -> ReadResult<Set> {
        self.read_with(expect, Prepared::Unwrapped, expression::set)
    }

    /// For typesetting, if it is a set and no more.
    pub fn formula(&self, alphabet: &Alphabet) -> Option<Vec<expression::Piece>> {
        expression::formula(plain(&self.text, Some(alphabet)).as_str(), alphabet)
    }

    /// The finite automaton of a regular expression.
    pub fn regex(&self, expect: Expect) -> ReadResult<Automaton> {
        self.read_with(expect, Prepared::Unwrapped, expression::regex)
    }

    /// A word in terms of one number.
    pub fn word_family(&self, expect: Expect) -> ReadResult<Family> {
        self.read_with(expect, Prepared::Unwrapped, expression::family::read)
    }

    /// Whatever description of a language the document holds. A regular expression follows `regex:`.
    pub fn description(&self, expect: Expect) -> ReadResult<Placed<Description>> {
        let unplaced = |value| Placed { value, places: Vec::new() };
        if self.text.trim_start().starts_with("regex:") {
            Ok(self.regex(expect)?.map(Description::Automaton).map(unplaced))
        } else if expression::is_set(plain(&self.text, expect.alphabet).as_str()) {
            Ok(self.set(expect)?.map(Description::Set).map(unplaced))
        } else {
            self.read_model(expect, None, Some)
        }
    }

    fn read_model<T>(
        &self,
        expect: Expect,
        wanted: Option<Shape>,
        unwrap: impl Fn(Description) -> Option<T>,
    ) -> ReadResult<Placed<T>> {
        self.read_with(expect, Prepared::SpelledOut, |reader| {
            let found = match self.format {
                Format::Jflap => {
                    reader.uses(reader.text.as_str());
                    jflap::read(reader, expect.acceptance)?
                }
                _ => match shape(reader.text.as_str(), reader.prose(), wanted) {
                    Shape::Grammar => grammar::read(reader)?.map(Description::Grammar),
                    Shape::Automaton => automaton::read(reader, expect.acceptance)?.map(Description::Automaton),
                },
            };
            let Placed { value, places } = found;
            let value = unwrap(value);
            if value.is_none() {
                let message =
                    if wanted == Some(Shape::Grammar) { say::expected_grammar() } else { say::expected_automaton() };
                reader.add(Diagnostic::error(message, places.first().copied()));
            }
            Some(Placed { value: value?, places })
        })
    }

    /// Runs the first stages, then `read`.
    pub fn read_with<T>(
        &self,
        expect: Expect,
        prepared: Prepared,
        read: impl FnOnce(&mut Reader) -> Option<T>,
    ) -> ReadResult<T> {
        let mut notes = self.notes.clone();
        let mut text = match self.format {
            Format::Jflap if prepared == Prepared::SpelledOut => Text::new(&self.text),
            _ => plain(&self.text, expect.alphabet),
        };
        if prepared >= Prepared::WithoutComments && self.format != Format::Jflap {
            text = Prose { alphabet: expect.alphabet }.without_comments(&text, automaton::sentences::tells_convention);
        }
        if let (Prepared::SpelledOut, Format::Text, Some(alphabet)) = (prepared, self.format, expect.alphabet) {
            text = shorthand::spell_out(&text, alphabet, &mut notes);
        }
        if prepared == Prepared::SpelledOut && self.format == Format::Text {
            text = compounds::named(text);
        }
        let mut reader = Reader::new(&text, expect);
        notes.into_iter().for_each(|note| reader.add(note));
        if self.text.contains(characters::is_ignorable) {
            reader.note(say::dropped_control_characters(), None);
        }
        let value = read(&mut reader);
        reader.finish(value)
    }
}

/// A text with one spelling for each character and each index.
fn plain(source: &str, alphabet: Option<&Alphabet>) -> Text {
    let text = yacc::unwrap(characters::unify(&Text::new(source), alphabet));
    characters::unify_indices(&characters::compose_accents(text))
}

/// [`plain`] for one line.
pub(super) fn unified(line: &str, alphabet: &Alphabet) -> String {
    let is_plain = line.chars().all(|c| c.is_ascii() && !"_^".contains(c) || "→ε⇒".contains(c));
    if is_plain { line.to_owned() } else { plain(line, Some(alphabet)).as_str().to_owned() }
}

/// A text is taken for the wanted shape unless it is plainly the other.
fn shape(text: &str, prose: Prose, wanted: Option<Shape>) -> Shape {
    let (rules, signs) = (grammar::count_rule_lines(text, prose), automaton::count_signs(text, prose));
    match wanted {
        Some(Shape::Grammar) if rules > 0 => Shape::Grammar,
        Some(Shape::Automaton) if signs > 0 || rules == 0 => Shape::Automaton,
        None if signs > 0 && rules == 0 => Shape::Automaton,
        _ if signs > rules && (signs > 1 || text.contains(',')) => Shape::Automaton,
        _ => Shape::Grammar,
    }
}
