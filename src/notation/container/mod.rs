//! Finds the text in a file's bytes. The format is told by content, never by the file's name.

pub(crate) mod archive;
mod encoding;
mod html;
mod office;
mod pdf;
mod rtf;
mod symbol_font;
pub(super) mod xml;

pub(crate) use encoding::decode;

use unicode_normalization::UnicodeNormalization;

use super::limits::{self, MIB};
use super::{Diagnostic, Document, Format};
use crate::wording::{self as say, Message};

/// Why a file yields no text.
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

/// What a document shows. Paragraphs are lines, and the cells of tables are separated by tabs.
#[derive(Default)]
struct Extract {
    text: String,
    /// It also shows something that is not in `text`.
    has_pictures: bool,
}

const PICTURES: &[&[u8]] = &[b"\x89PNG", b"\xFF\xD8\xFF", b"GIF87a", b"GIF89a", b"II*\0", b"MM\0*"];
/// Old Word files, and archives other than zip.
const OTHER_DOCUMENTS: &[&[u8]] = &[b"\xD0\xCF\x11\xE0", b"\x1F\x8B", b"7z\xBC\xAF", b"Rar!", b"\xFD7zXZ", b"%!PS"];

fn is_picture(bytes: &[u8]) -> bool {
    let tag = |at: usize| bytes.get(at..at + 4);
    let is_bitmap = bytes.starts_with(b"BM") && tag(6) == Some(&[0; 4]);
    PICTURES.iter().any(|magic| bytes.starts_with(magic))
        || is_bitmap
        || tag(4) == Some(b"ftyp")
        || tag(8) == Some(b"WEBP")
}

impl Document {
    pub fn open(bytes: &[u8]) -> Result<Self, Refusal> {
        let head = &bytes[..bytes.len().min(1024)];
        let is_pdf = head.windows(5).any(|window| window == b"%PDF-");
        if is_picture(bytes) {
            return Err(Refusal::needs_eyes(say::a_picture()));
        } else if bytes.len() > limits::CONTAINER_BYTES {
            let refusal = say::file_too_large(limits::CONTAINER_BYTES / MIB);
            return Err(if is_pdf { Refusal::NeedsEyes(refusal) } else { refusal.into() });
        } else if OTHER_DOCUMENTS.iter().any(|magic| bytes.starts_with(magic)) || bytes.get(257..262) == Some(b"ustar")
        {
            return Err(Refusal::needs_eyes(say::an_unsupported_document()));
        }
        let mut notes = Vec::new();
        let mut format = Format::Text;
        let extract = if is_pdf {
            let text = pdf::extract(bytes).ok_or_else(|| Refusal::needs_eyes(say::a_pdf_without_text()))?;
            Extract { text, has_pictures: true }
        } else if archive::is_zip(bytes) {
            office::extract(bytes)?
        } else if head.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(head).trim_ascii_start().starts_with(b"{\\rtf") {
            rtf::extract(bytes)?
        } else {
            let (text, guess) = decode(bytes)?;
            notes.extend(guess.map(|guess| Diagnostic::note(guess, None)));
            match xml::root_name(&text) {
                Some("structure") if text.contains("</structure>") || text.trim_start().starts_with("<?xml") => {
                    format = Format::Jflap;
                    Extract { text, has_pictures: false }
                }
                Some("svg" | "mxfile") => return Err(Refusal::needs_eyes(say::a_picture())),
                _ if html::is_html(&text) => html::extract(&text)?,
                _ => Extract {
                    has_pictures: ["\\includegraphics", "{tikzpicture}", "{forest}", "!["]
                        .iter()
                        .any(|sign| text.contains(sign)),
                    text,
                },
            }
        };
        if extract.text.len() > limits::TEXT_BYTES {
            return Err(say::text_too_large(limits::TEXT_BYTES / MIB).into());
        }
        if extract.text.trim_matches(|c: char| c.is_whitespace() || c == '\u{FEFF}').is_empty() {
            return Err(if extract.has_pictures {
                Refusal::needs_eyes(say::a_picture())
            } else {
                say::empty_file().into()
            });
        }
        let format = if extract.has_pictures { Format::Unreliable } else { format };
        Ok(Self { format, notes, ..Self::of_text(&extract.text) })
    }

    /// Text that needs no decoding.
    pub fn of_text(text: &str) -> Self {
        Self { text: normalised(text), format: Format::Text, notes: Vec::new() }
    }
}

/// With `\n` for line ends, and composed accents.
pub(crate) fn normalised(text: &str) -> String {
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    if text.is_ascii() { text } else { text.nfc().collect() }
}

/// Appends `_{…}` or `^{…}`. Editors cut one index into several runs, which are joined again.
fn push_script(text: &mut String, mark: char, script: &str) {
    const LONGEST_SCRIPT: usize = 32;
    let tail = &text[text.ceil_char_boundary(text.len().saturating_sub(LONGEST_SCRIPT))..];
    let goes_on = tail
        .strip_suffix('}')
        .and_then(|open| open.rsplit_once('{'))
        .is_some_and(|(before, inside)| before.ends_with(mark) && !inside.contains('}'));
    if goes_on {
        text.pop();
    } else {
        text.extend([mark, '{']);
    }
    *text += script.trim();
    *text += if script.ends_with(' ') { "} " } else { "}" };
}
