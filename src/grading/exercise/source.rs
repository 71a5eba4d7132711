//! An exercise file's text, and faults that point into it.

use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use serde::de::DeserializeOwned;
use toml::Spanned;
use toml::de::DeTable;

use super::edits::{self, Edits, Place};
use super::lenience;
use super::parts::{Overview, Part};
use crate::Error;
use crate::base::{Slice, closest};
use crate::reading::document::{decode, normalised};
use crate::reading::files;
use crate::reading::limits;
use crate::reading::notation::{Diagnostic, Passage, Span};
use crate::wording::{self as say, Message, code, codes};

const FORMAT: u32 = 1;

/// Keys, with the places of their values.
pub(crate) type KeyPlaces = Vec<(&'static str, Range<usize>)>;

#[derive(Clone)]
pub(crate) struct Source {
    pub path: PathBuf,
    text: String,
    /// All parts of the file, and the one that is meant.
    parts: Option<(Arc<[Part]>, usize)>,
    /// A student's variant has some.
    edits: Option<Arc<Edits>>,
}

impl Source {
    pub fn read(path: &Path) -> Result<Self, Error> {
        let bytes = files::read_limited(path).map_err(Error::reading(path))?;
        if bytes.len() > limits::TEXT_BYTES {
            return Err(Error::about(path, say::text_too_large(limits::TEXT_BYTES / limits::MIB)));
        }
        let (text, _) = decode(&bytes).map_err(|message| Error::about(path, message))?;
        Ok(Self::new(path, &text))
    }

    pub fn new(path: &Path, text: &str) -> Self {
        Self { path: path.to_owned(), text: lenience::without_fence(normalised(text)), parts: None, edits: None }
    }

    /// The file itself, or each of its parts.
    pub fn exercises(mut self) -> Result<Vec<Self>, Error> {
        if !self.has_key("part") {
            return Ok(vec![self]);
        }
        let parts = self.parse::<Overview>(&[])?.0.parts().map_err(|(message, place)| self.fault(message, place))?;
        let parts: Arc<[Part]> = parts.into();
        let each = (0..parts.len()).map(|index| Self { parts: Some((parts.clone(), index)), ..self.clone() });
        Ok(if parts.is_empty() { vec![self] } else { each.collect() })
    }

    pub fn part(&self) -> Option<&Part> {
        self.parts.as_ref().map(|(all, index)| &all[*index])
    }

    /// The part whose answer this one works on, and the place that says so.
    pub fn earlier(&self) -> Option<(Self, Range<usize>)> {
        let (all, on) = (&self.parts.as_ref()?.0, self.part()?.on.as_ref()?);
        Some((Self { parts: Some((all.clone(), *on.get_ref())), ..self.clone() }, on.span()))
    }

    /// The file's stem.
    pub fn name(&self) -> String {
        let stem = normalised(&self.path.file_stem().unwrap_or_default().to_string_lossy());
        if stem == "-" { "exercise".to_owned() } else { stem }
    }

    fn table<'i>(&self, text: &'i str) -> Result<Spanned<DeTable<'i>>, toml::de::Error> {
        let mut table = DeTable::parse(text)?;
        lenience::settle_quotes(table.get_mut(), text);
        self.part().into_iter().for_each(|part| part.select(table.get_mut()));
        self.edits.iter().for_each(|edits| edits.apply(table.get_mut()));
        Ok(table)
    }

    pub fn edited(&self, edits: Arc<Edits>) -> Self {
        Self { edits: Some(edits), ..self.clone() }
    }

    /// The strings of a file that has been parsed, with their keys.
    pub fn strings(&self) -> Vec<(String, Spanned<String>)> {
        let lead = self.part().and_then(|part| part.lead.clone()).map(|lead| ("statement".to_owned(), lead));
        lead.into_iter()
            .chain(self.table(&self.text).iter().flat_map(|table| edits::strings(table.get_ref())))
            .collect()
    }

    /// The statement of the file, which comes before that of the part.
    pub fn lead(&self) -> Option<&str> {
        let lead = self.part()?.lead.as_ref()?;
        Some(self.edits.as_ref().and_then(|edits| edits.texts.get(&Place::of(lead))).unwrap_or(lead.get_ref()))
    }

    pub(super) fn legend(&self) -> &[[String; 2]] {
        self.edits.as_ref().map_or(&[], |edits| &edits.legend)
    }

    /// Whether a line begins with a key or a table of this name, even if the file has faults.
    pub fn has_key(&self, key: &str) -> bool {
        self.text
            .lines()
            .any(|line| line.trim_start_matches([' ', '[']).split(['.', '=', ']', ' ']).next() == Some(key))
    }

    /// Takes `set_aside` out before the rest is read, and returns those that it had, with the places of their values.
    pub fn parse<T: DeserializeOwned>(&mut self, set_aside: &[&'static str]) -> Result<(T, KeyPlaces), Error> {
        // A newer format may have keys that are unknown here, so its number is looked at first.
        #[derive(serde::Deserialize)]
        struct Versioned {
            format: Spanned<u32>,
        }
        if let Ok(Versioned { format }) = self.keys()
            && *format.get_ref() != FORMAT
        {
            return Err(self.fault(say::other_format(*format.get_ref() as usize, FORMAT as usize), format.span()));
        }
        let read = |text: &str| {
            let mut table = self.table(text)?;
            let found = set_aside.iter().filter_map(|&key| Some((key, table.get_mut().remove(key)?.span()))).collect();
            Ok::<_, toml::de::Error>((T::deserialize(toml::de::Deserializer::from(table))?, found))
        };
        let (file, text) = read(&self.text).map(|file| (file, None)).or_else(|fault| {
            // A word processor or a web page may have curled the quotes and frozen the blanks.
            let text =
                self.text.replace(['“', '”', '„'], "\"").replace(['‘', '’'], "'").replace(['\u{A0}', '\u{202F}'], " ");
            let text = text.replace(['\u{200B}', '\u{FEFF}', '\u{1A}', '\0'], "");
            let file = read(&text).map_err(|_| self.fault(explain(&fault, set_aside), fault.span()))?;
            Ok::<_, Error>((file, Some(text)))
        })?;
        text.into_iter().for_each(|text| self.text = text);
        Ok(file)
    }

    /// Some keys of a file that has been parsed.
    pub fn keys<T: DeserializeOwned>(&self) -> Result<T, Error> {
        let keys = self.table(&self.text).and_then(|table| T::deserialize(toml::de::Deserializer::from(table)));
        keys.map_err(|fault| self.fault(explain(&fault, &[]), fault.span()))
    }

    pub fn fault(&self, message: Message, place: impl Into<Option<Range<usize>>>) -> Error {
        let span = place.into().unwrap_or(0..0);
        Error::within(&self.path, &Passage::verbatim(&self.text), &[Diagnostic::error(message, Span::from(span))])
    }

    pub fn warning(&self, message: Message, place: Range<usize>) -> String {
        Error::within(&self.path, &Passage::verbatim(&self.text), &[Diagnostic::warning(message, Span::from(place))])
            .to_string()
    }

    /// A command of LaTeX in double quotes, whose start TOML has taken for a control character.
    pub fn swallowed_command(&self, string: &Spanned<String>) -> Option<(Message, Range<usize>)> {
        const COMMANDS: &str = "neq ne notin not neg nmid nleq ngeq to times text textbf texttt textit textrm tilde top \
            rightarrow rangle rbrace rbrack right rvert bar beta big bigcup bmod bot begin backslash boldsymbol binom \
            frac forall epsilon eps emptyset equiv exists ell end";
        let raw = Some(self.text.part(string.span())).filter(|raw| raw.starts_with('"'))?.replace("\\\\", "  ");
        raw.match_indices('\\').find_map(|(at, _)| {
            let rest = raw.part(at + 1..).trim_start_matches(|c: char| c.is_ascii_alphabetic());
            let name = raw.part(at + 1..raw.len() - rest.len());
            // After a line break, `e -> x` is a rule, and `e, a, Z` a move.
            let begins_line = name.starts_with('n')
                && ["->", "→", "::=", ",", ":"].iter().any(|sign| rest.trim_start().starts_with(sign));
            let start = string.span().start + at;
            (COMMANDS.split_whitespace().any(|command| command == name) && !begins_line)
                .then(|| (say::swallowed_command(code(format_args!("\\{name}"))), start..start + 1 + name.len()))
        })
    }

    /// Where a span of a string's value lies in the file.
    pub fn within(&self, string: &Spanned<String>, span: Span) -> Range<usize> {
        self.position(string, span.start)..self.position(string, span.end)
    }

    /// Faults whose spans point into the value of a string.
    pub fn faults_within(&self, string: &Spanned<String>, mut diagnostics: Vec<Diagnostic>) -> Error {
        for diagnostic in &mut diagnostics {
            let inner = diagnostic.span.map(|span| self.within(string, span));
            diagnostic.span = Some(inner.unwrap_or(string.span()).into());
        }
        Error::within(&self.path, &Passage::verbatim(&self.text), &diagnostics)
    }

    /// Where an offset into a string's value lies in the file, past quotes and escapes.
    fn position(&self, string: &Spanned<String>, offset: usize) -> usize {
        let raw = self.text.part(string.span());
        let has_escapes = raw.starts_with('"');
        let mut rest = match raw.starts_with("'''") || raw.starts_with("\"\"\"") {
            true => raw.part(3..).strip_prefix('\n').unwrap_or(raw.part(3..)),
            false => raw.part(1..),
        };
        for (_, character) in string.get_ref().char_indices().take_while(|&(at, _)| at < offset) {
            while has_escapes && rest.starts_with('\\') && rest.part(1..).starts_with(char::is_whitespace) {
                rest = rest.part(1..).trim_start();
            }
            let length = match rest.as_bytes() {
                [b'\\', b'u', ..] if has_escapes => 6,
                [b'\\', b'U', ..] if has_escapes => 10,
                [b'\\', b'x', ..] if has_escapes => 4,
                [b'\\', ..] if has_escapes => 2,
                _ => character.len_utf8(),
            };
            rest = rest.get(length..).unwrap_or(rest);
        }
        string.span().end - rest.len()
    }
}

/// serde words its complaints as "unknown field `x`, expected one of `a`, `b`".
fn explain(fault: &toml::de::Error, set_aside: &[&str]) -> Message {
    let text = fault.message();
    let mut names = text.split('`').skip(1).step_by(2);
    let (typed, mut known): (&str, Vec<&str>) = (names.next().unwrap_or(""), names.collect());
    if known.contains(&"alphabet") {
        known.extend(set_aside.iter().chain(&["part"]));
    }
    let message = match text {
        _ if text.starts_with("unknown field") && typed == "part" => return say::file_has_parts(),
        _ if text.starts_with("unknown field") && typed == "on" => return say::on_needs_part(),
        _ if text.starts_with("unknown field") => say::unknown_key(code(typed)),
        _ if text.starts_with("unknown variant") => say::unknown_value(code(typed)),
        _ if text.starts_with("missing field") => return say::toml_fault(text),
        _ if text.contains("expected a") || text.contains("must be") => return say::toml_fault(text),
        _ if text.starts_with("invalid type") || text.starts_with("invalid value") => {
            return say::toml_fault(text.replace("usize", "a whole number").replace("f64", "a number"));
        }
        _ if text.contains("escape") || text.contains("unicode value") => {
            return say::toml_fault(text.trim()).with_help(say::use_single_quotes());
        }
        _ => return say::toml_fault(text.trim()).with_help(say::toml_syntax_help()),
    };
    let near = closest(typed, known.iter().copied())
        .or_else(|| known.iter().copied().find(|name| typed.starts_with(name) || name.starts_with(typed)));
    message.with_help(near.map_or_else(|| say::use_one_of(codes(&known)), |near| say::did_you_mean(code(near))))
}
