//! Parses a file, once, into blocks. Later stages know nothing of formats.

pub(crate) mod archive;
mod block;
mod composer;
mod encoding;
mod field;
mod folder;
mod format;
mod formula;
mod html;
mod latex;
mod markdown;
mod mathml;
mod office;
mod page;
#[cfg(feature = "pdf")]
mod pdf;
#[cfg(not(feature = "pdf"))]
#[path = "pdf/left_out.rs"]
mod pdf;
mod rtf;
mod spans;
mod symbol_font;
mod typst;
pub(super) mod xml;

pub(crate) use block::{Block, Damage, Drawn, Place, Role};
pub(crate) use encoding::{decode, normalised};
pub(crate) use folder::Files;
#[cfg(feature = "web")]
pub(crate) use xml::root_name as xml_root;

use self::composer::Composer;
use self::folder::Folder;
use self::format::{Binary, Markup};
use super::drawing;
use super::limits::{self, MIB};
use super::notation::{Diagnostic, Format, Passage};
use crate::base::Alphabet;
use crate::wording::{self as say, Message};

/// Whether some bytes are none of the binary formats.
pub(crate) fn is_text(bytes: &[u8]) -> bool {
    format::binary(bytes).is_none()
}

#[derive(Debug)]
pub(crate) struct Document {
    pub blocks: Vec<Block>,
    /// The file itself, then those that it includes.
    pub files: Vec<String>,
    /// The text was pieced together from glyphs on a page, so it may be garbled.
    pub is_inferred: bool,
    /// What was assumed to get at the text.
    notes: Vec<Diagnostic>,
    /// That of a text file.
    source: String,
}

/// What a file is opened with, beside its bytes.
#[derive(Clone, Copy, Default)]
pub(crate) struct Context<'a> {
    /// Within the student's folder. Its extension counts only where the content leaves the format open.
    pub path: &'a str,
    /// A letter such as `*` or `$` is not taken for markup.
    pub letters: Option<&'a Alphabet>,
    pub files: Option<&'a dyn Files>,
}

/// Why a file yields no document.
#[derive(Clone, Debug)]
pub(crate) enum Refusal {
    Unreadable(Message),
    /// It may hold a good answer, for human eyes.
    NeedsEyes(Message),
}

impl Refusal {
    pub fn message(&self) -> &Message {
        let (Self::Unreadable(message) | Self::NeedsEyes(message)) = self;
        message
    }

    fn needs_eyes(format: Message) -> Self {
        Self::NeedsEyes(say::needs_eyes(format))
    }
}

impl From<Message> for Refusal {
    fn from(message: Message) -> Self {
        Self::Unreadable(message)
    }
}

impl Document {
    pub fn open(bytes: &[u8], context: Context) -> Result<Self, Refusal> {
        let (mut out, mut folder) = (Composer::default(), Folder::new(context));
        let (mut notes, mut source) = (Vec::new(), String::new());
        let binary = format::binary(bytes);
        match binary {
            Some(Binary::Picture) => return Err(Refusal::needs_eyes(say::a_picture())),
            _ if bytes.len() > limits::CONTAINER_BYTES => {
                let refusal = say::file_too_large(limits::CONTAINER_BYTES / MIB);
                return Err(if binary == Some(Binary::Pdf) { Refusal::NeedsEyes(refusal) } else { refusal.into() });
            }
            Some(Binary::Unsupported) => return Err(Refusal::needs_eyes(say::an_unsupported_document())),
            Some(Binary::Pdf) => pdf::read(bytes, &mut out).map_err(Refusal::NeedsEyes)?,
            Some(Binary::Zip) => office::read(bytes, &mut out)?,
            Some(Binary::Rtf) => rtf::read(bytes, &mut out)?,
            None => {
                let (text, guess) = decode(bytes)?;
                notes.extend(guess.map(|guess| Diagnostic::note(guess, None)));
                source = normalised(&text);
                read_text(&source, &mut folder, &mut out)?;
            }
        }
        let blocks = out.finish().ok_or_else(text_too_large)?;
        let shown = || blocks.iter().filter(|block| !block.is_empty());
        if shown().next().is_none() {
            return Err(say::empty_file().into());
        } else if shown().all(|block| block.role == Role::Picture) {
            return Err(Refusal::needs_eyes(say::a_picture()));
        }
        Ok(Self { blocks, files: folder.into_paths(), is_inferred: binary == Some(Binary::Pdf), notes, source })
    }

    /// Lines, each with the place of the block that it comes from, as one text for the notations.
    pub fn passage<S: AsRef<str>>(&self, lines: impl IntoIterator<Item = (Place, S)>) -> Passage {
        let mut passage = Passage { notes: self.notes.clone(), ..Passage::verbatim("") };
        for (index, (place, text)) in lines.into_iter().enumerate() {
            passage.text.extend((index > 0).then_some('\n'));
            passage.text += text.as_ref();
            passage.positions.extend(text.as_ref().split('\n').map(|_| place.position));
            if place.file > 0 && passage.included.is_none() && !text.as_ref().is_empty() {
                passage.included = self.files.get(place.file).cloned();
            }
        }
        if self.blocks.iter().any(|block| block.role == Role::Jflap)
            && xml::root_name(&passage.text) == Some("structure")
        {
            passage.format = Format::Jflap;
            passage.positions.clear();
        }
        passage
    }

    /// Whether something in these blocks was underlined, which their text does not show.
    pub fn has_underlining(&self, blocks: &[usize]) -> bool {
        let source = self.source_of(blocks);
        ["\\underline", "underline(", "<u>"].iter().any(|markup| source.contains(markup))
            || blocks.iter().any(|&block| self.blocks[block].has_underlining)
    }

    /// What was typed for some blocks, with their markup, from below the block before them to above the next.
    pub fn source_of(&self, blocks: &[usize]) -> String {
        let line = |index: usize| {
            self.blocks.get(index).filter(|block| block.place.file == 0).map(|block| block.place.position.number())
        };
        let is_typed = !self.source.is_empty() && blocks.iter().all(|&block| line(block).is_some());
        match (blocks.first(), blocks.last()) {
            (Some(&first), Some(&last)) if is_typed => {
                let skipped = first.checked_sub(1).and_then(line).unwrap_or(0).min(line(first).unwrap_or(1) - 1);
                let end = line(last + 1).map_or(usize::MAX, |next| next - 1).max(line(last).unwrap_or(0));
                self.source.lines().take(end).skip(skipped).collect::<Vec<_>>().join("\n")
            }
            _ => blocks.iter().map(|&block| self.blocks[block].text.as_str()).collect::<Vec<_>>().join("\n"),
        }
    }

    /// The file as one text, for commands that take a single grammar or automaton.
    pub fn whole(&self) -> Result<Passage, Refusal> {
        match self.blocks.iter().find_map(Block::damage) {
            Some(cause) => Err(cause.said().into()),
            None => Ok(self.passage(self.blocks.iter().map(|block| (block.place, block.as_typed())))),
        }
    }
}

impl Passage {
    /// A file that holds one description.
    pub fn open(bytes: &[u8], letters: Option<&Alphabet>) -> Result<Self, Refusal> {
        Document::open(bytes, Context { letters, ..Context::default() })?.whole()
    }

    /// A description that is typed into another file. If its markup leads nowhere, its reader gets it as it is.
    pub fn of_text(text: &str, letters: Option<&Alphabet>) -> Self {
        Self::open(text.as_bytes(), letters).unwrap_or_else(|_| Self::verbatim(&normalised(text)))
    }
}

fn text_too_large() -> Message {
    say::text_too_large(limits::TEXT_BYTES / MIB)
}

fn read_text(text: &str, folder: &mut Folder, out: &mut Composer) -> Result<(), Refusal> {
    match format::markup(text, folder.context) {
        Markup::Picture => out.picture(),
        Markup::Svg => out.drawing(drawing::svg::read(text)),
        // These two may carry pictures within their text.
        Markup::Html => html::read(text, folder, out)?,
        Markup::Markdown if text.contains(";base64,") => markdown::read(&markdown::without_data(text), folder, out),
        _ if text.len() > limits::TEXT_BYTES => return Err(text_too_large().into()),
        Markup::Jflap => out.block(Role::Jflap, text),
        Markup::Graphviz => drawing::graphviz::read(text).into_iter().for_each(|graph| out.drawing(graph)),
        Markup::Latex => latex::read(text, folder, out),
        Markup::Typst => typst::read(text, folder, out),
        Markup::Markdown => markdown::read(text, folder, out),
    }
    Ok(())
}

/// Shows the file that a document names as a picture. A drawing is read; all else is left to a person.
fn include_figure(name: &str, folder: &mut Folder, out: &mut Composer) {
    let found = folder.open(name, &["", ".pdf", ".svg", ".png", ".jpg", ".jpeg", ".eps"]).ok();
    let figure = found.and_then(|(_, bytes)| match format::binary(&bytes) {
        Some(Binary::Pdf) => {
            let mut own = Composer::default();
            pdf::read(&bytes, &mut own).ok().and_then(|()| own.finish())
        }
        Some(_) => None,
        None => {
            let text = decode(&bytes).ok()?.0;
            let mut own = Composer::default();
            match format::markup(&text, Context::default()) {
                Markup::Svg => own.drawing(drawing::svg::read(&text)),
                Markup::Graphviz => drawing::graphviz::read(&text).into_iter().for_each(|graph| own.drawing(graph)),
                _ => return None,
            }
            own.finish()
        }
    });
    // Text in a figure is not known to be read whole, so only a figure that is all drawing counts.
    let is_drawn = |block: &Block| matches!(block.role, Role::Drawing { .. } | Role::Blank);
    match figure.filter(|blocks| !blocks.is_empty() && blocks.iter().all(is_drawn)) {
        Some(blocks) => blocks.into_iter().for_each(|block| out.block(block.role, &block.text)),
        None => out.picture(),
    }
}
