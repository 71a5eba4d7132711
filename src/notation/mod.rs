//! From bytes to models, and from models back to text.
//!
//! Reading has five stages, each of which keeps spans into the student's text: [`container`] finds
//! the text in the bytes, [`markup`] unwraps it, [`prose`] drops its comments, [`shorthand`] spells
//! out ranges and schemas, and [`grammar`], [`automaton`], [`expression`] or [`answer`] finds its
//! own among what is left and cuts it into symbols.

pub(crate) mod answer;
mod automaton;
mod characters;
pub(crate) mod container;
mod declaration;
mod diagnostic;
mod expression;
mod grammar;
mod jflap;
pub(crate) mod limits;
mod markup;
pub(crate) mod print;
mod prose;
mod reader;
mod scan;
mod shorthand;
mod spelling;
#[cfg(test)]
mod tests;
mod text;
pub(crate) mod word;
pub(crate) mod write;

pub(crate) use automaton::unstated::name_of as acceptance_name;
pub(crate) use diagnostic::{Diagnostic, Severity, Span, render_all, shortlist};
pub(crate) use expression::explain as explain_unsupported;
pub(crate) use reader::{Doubt, Pick, ReadResult, Reading, Standing, other_picks};

use self::prose::Prose;
use self::reader::Reader;
use self::text::Text;
use crate::automaton::{Acceptance, Automaton};
use crate::base::Alphabet;
use crate::grammar::Grammar;
use crate::language::Description;
use crate::set::{Clause, Set};
use crate::wording as say;

/// The text of a file. Spans point into it.
#[derive(Clone, Debug)]
pub(crate) struct Document {
    /// With `\n` for line ends, and composed accents.
    pub text: String,
    pub format: Format,
    /// What was assumed to get at the text.
    pub notes: Vec<Diagnostic>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Format {
    Text,
    Jflap,
    /// Text that may be garbled or incomplete: from a PDF, or from a document that also has pictures.
    Unreliable,
}

/// What the exercise tells a reader.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Expect<'a> {
    pub alphabet: Option<&'a Alphabet>,
    /// The mode of an automaton that states none.
    pub acceptance: Option<Acceptance>,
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
enum Prepared {
    /// Some notations need `#` and `%` for themselves, so their comments stay.
    Unwrapped,
    WithoutComments,
    SpelledOut,
}

impl Document {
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

    pub fn set(&self, expect: Expect) -> ReadResult<Set> {
        self.read_with(expect, Prepared::Unwrapped, expression::set)
    }

    /// The finite automaton of a regular expression.
    pub fn regex(&self, expect: Expect) -> ReadResult<Automaton> {
        self.read_with(expect, Prepared::Unwrapped, expression::regex)
    }

    /// A word in terms of one number.
    pub fn word_family(&self, expect: Expect) -> ReadResult<Clause> {
        self.read_with(expect, Prepared::Unwrapped, expression::word_family)
    }

    /// Whatever description of a language the document holds. A regular expression follows `regex:`.
    pub fn description(&self, expect: Expect) -> ReadResult<Placed<Description>> {
        let unplaced = |value| Placed { value, places: Vec::new() };
        if self.text.trim_start().starts_with("regex:") {
            Ok(self.regex(expect)?.map(Description::Automaton).map(unplaced))
        } else if markup::unwrap(&self.text, expect.alphabet).is_ok_and(|text| expression::is_set(text.as_str())) {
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
                Format::Jflap => jflap::read(reader, expect.acceptance)?,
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
    fn read_with<T>(
        &self,
        expect: Expect,
        prepared: Prepared,
        read: impl FnOnce(&mut Reader) -> Option<T>,
    ) -> ReadResult<T> {
        let mut notes = self.notes.clone();
        let mut text = match self.format {
            Format::Jflap if prepared == Prepared::SpelledOut => Text::new(&self.text),
            _ => markup::unwrap(&self.text, expect.alphabet).map_err(|error| vec![error])?,
        };
        if prepared >= Prepared::WithoutComments && self.format != Format::Jflap {
            text = Prose { alphabet: expect.alphabet }.without_comments(&text);
        }
        if let (Prepared::SpelledOut, Format::Text | Format::Unreliable, Some(alphabet)) =
            (prepared, self.format, expect.alphabet)
        {
            text = shorthand::spell_out(&text, alphabet, &mut notes);
        }
        let mut reader = Reader::new(&text, expect.alphabet, expect.picks);
        notes.into_iter().for_each(|note| reader.add(note));
        if self.text.contains(characters::is_ignorable) {
            reader.note(say::dropped_control_characters(), None);
        }
        let value = read(&mut reader);
        reader.finish(value)
    }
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
