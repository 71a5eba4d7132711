//! A student's own work as the desk shows it: their files, and the pictures within their documents.

use std::borrow::Cow;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::Path;

use crate::base::Alphabet;
use crate::grading::found::Found;
use crate::grading::submission::Marks;
use crate::reading::document::archive::Archive;
use crate::reading::document::{Context, Document, Refusal, Role, decode, is_text, normalised, xml_root};
use crate::reading::files::File;
use crate::reading::limits;
use crate::report::pages::desk::{Line, Shown, Work};
use crate::wording::{self as say, Message};

/// So many lines are shown on each side of the place in doubt.
const LINES_AROUND: usize = 1_500;
const MOST_EXHIBITS: usize = 200;

/// What a browser may be told that some bytes are. Nothing is ever served as a page.
pub(super) enum Media {
    Pdf,
    Picture(&'static str),
    Other,
}

impl Media {
    pub fn of(bytes: &[u8]) -> Self {
        let head = &bytes[..bytes.len().min(1024)];
        match bytes {
            [0x89, b'P', b'N', b'G', ..] => Self::Picture("image/png"),
            [0xFF, 0xD8, 0xFF, ..] => Self::Picture("image/jpeg"),
            [b'G', b'I', b'F', b'8', ..] => Self::Picture("image/gif"),
            [b'B', b'M', _, _, _, _, 0, 0, 0, 0, ..] => Self::Picture("image/bmp"),
            _ if bytes.get(8..12) == Some(b"WEBP") => Self::Picture("image/webp"),
            _ if bytes.get(4..12) == Some(b"ftypavif") => Self::Picture("image/avif"),
            _ if !bytes.starts_with(b"PK") && head.windows(5).any(|window| window == b"%PDF-") => Self::Pdf,
            _ if xml_root(&String::from_utf8_lossy(head)) == Some("svg") => Self::Picture("image/svg+xml"),
            _ => Self::Other,
        }
    }
}

pub(super) struct Exhibit<'a> {
    name: String,
    file: &'a File<'a>,
    /// The entry of a picture within a Word or ODT file.
    picture: Option<usize>,
}

impl Exhibit<'_> {
    pub fn read(&self) -> Result<Vec<u8>, Refusal> {
        let bytes = self.file.read()?;
        let Some(entry) = self.picture else { return Ok(bytes.into_owned()) };
        Archive::open(&bytes)?.read(entry, &mut { limits::UNPACKED_BYTES }, limits::UNPACKED_BYTES)
    }
}

pub(super) fn list<'a>(files: &'a [File<'a>]) -> Vec<Exhibit<'a>> {
    let with_pictures = |file: &'a File<'a>| {
        let is_office = [".docx", ".odt"].iter().any(|ending| file.path.to_lowercase().ends_with(ending));
        let bytes = if is_office { file.read().unwrap_or_default() } else { Cow::default() };
        let entries = Archive::open(&bytes).and_then(|mut archive| archive.entries()).unwrap_or_default();
        let pictures = entries.into_iter().filter_map(|entry| {
            let name = entry.name.strip_prefix("word/media/").or(entry.name.strip_prefix("Pictures/"))?;
            Some(Exhibit { name: format!("{}/{name}", file.path), file, picture: Some(entry.index) })
        });
        Vec::from_iter([Exhibit { name: file.path.clone(), file, picture: None }].into_iter().chain(pictures))
    };
    files.iter().flat_map(with_pictures).take(MOST_EXHIBITS).collect()
}

/// Which of a student's files to show, and how.
#[derive(Clone, Copy, Default, serde::Deserialize)]
pub(super) struct Wanted {
    /// By default, the one in doubt.
    pub exhibit: Option<usize>,
    /// The text that cfgrade took from the file, instead of the file.
    #[serde(default)]
    pub as_read: bool,
}

pub(super) fn work(
    files: &[File],
    marks: &Marks,
    exercise: usize,
    letters: &Alphabet,
    address: &str,
    wanted: Wanted,
) -> Work {
    let (all, mark) = (list(files), &marks.results[exercise]);
    let found = mark.outcome.found.as_ref();
    let named = |name: &String| all.iter().position(|exhibit| exhibit.name == *name);
    let is_spare = |it: &Exhibit| {
        !it.file.is_by_product() && marks.results.iter().all(|mark| mark.file.as_ref() != Some(&it.name))
    };
    let in_doubt = found.and_then(|found| included_picture(&all, found).or(named(&found.file)));
    let in_doubt = in_doubt.or(mark.file.as_ref().and_then(named));
    let in_doubt = in_doubt.or(marks.unmatched.iter().find_map(named)).or(all.iter().position(is_spare));
    let chosen = wanted.exhibit.filter(|&index| index < all.len()).or(in_doubt).unwrap_or(0);
    let names = all.iter().map(|exhibit| exhibit.name.clone()).collect();
    let Some(exhibit) = all.get(chosen) else {
        return Work { names, chosen, address: None, shown: Shown::Nothing(say::no_files()), is_as_read: false };
    };
    let found = found.filter(|found| found.file == exhibit.name);
    let as_read = |bytes: &[u8]| {
        let context = Context { path: &exhibit.name, letters: Some(letters), files: Some(&files) };
        match catch_unwind(AssertUnwindSafe(|| Document::open(bytes, context))) {
            Ok(Ok(document)) => lines_of(&document, found),
            Ok(Err(refusal)) => Shown::Nothing(refusal.message().clone()),
            Err(_) => Shown::Nothing(say::internal_error()),
        }
    };
    let (shown, is_as_read) = match exhibit.read() {
        Err(refusal) => (Shown::Nothing(refusal.message().clone()), false),
        Ok(bytes) if wanted.as_read => (as_read(&bytes), true),
        Ok(bytes) => match (Media::of(&bytes), source(&exhibit.name, &bytes)) {
            (Media::Pdf, _) => (Shown::Pdf { page: found.map_or(1, |found| found.first) }, false),
            (Media::Picture(_), _) => (Shown::Picture, false),
            (Media::Other, Some(text)) => {
                let line = |(index, text): (usize, &str)| Line {
                    text: text.to_owned(),
                    is_in_doubt: is_within(found, index + 1),
                };
                (around_doubt(text.lines().enumerate().map(line).collect()), false)
            }
            (Media::Other, None) => (as_read(&bytes), true),
        },
    };
    let name = crate::report::safe_name(exhibit.name.rsplit('/').next().unwrap_or_default());
    Work { names, chosen, address: Some(format!("{address}/{chosen}/{name}")), shown, is_as_read }
}

/// The picture that stands in a source in place of an answer.
fn included_picture(all: &[Exhibit], found: &Found) -> Option<usize> {
    let own = all.iter().find(|it| it.name == found.file).filter(|_| found.has_picture())?;
    let text = source(&own.name, &own.read().ok()?)?;
    let lines = Vec::from_iter(text.lines().zip(1..).filter(|line| is_within(Some(found), line.1)).map(|line| line.0));
    all.iter().position(|exhibit| {
        // LaTeX needs no extension.
        let stem = Path::new(&exhibit.name).file_stem().unwrap_or_default().to_string_lossy();
        lines.iter().any(|line| line.contains(&format!("{stem}.")) || line.contains(&format!("{stem}}}")))
            && exhibit.read().is_ok_and(|bytes| !matches!(Media::of(&bytes), Media::Other))
    })
}

/// The text of a file that its author typed as text.
fn source(name: &str, bytes: &[u8]) -> Option<String> {
    let is_generated = [".html", ".htm", ".jff"].iter().any(|ending| name.to_lowercase().ends_with(ending));
    (is_text(bytes) && !is_generated).then(|| Some(normalised(&decode(bytes).ok()?.0)))?
}

fn is_within(found: Option<&Found>, position: usize) -> bool {
    found.is_some_and(|found| (found.first..=found.last).contains(&position))
}

fn lines_of(document: &Document, found: Option<&Found>) -> Shown {
    let mut lines = Vec::new();
    for block in &document.blocks {
        let said = |message: Message| format!("[{message}]");
        let text = match &block.role {
            Role::Picture => said(say::a_picture()),
            Role::Damage(cause) => said(cause.said()),
            Role::Heading { number, .. } | Role::Item { number, .. } => {
                format!("{number} {}", block.text).trim().to_owned()
            }
            _ => block.text.clone(),
        };
        // A page holds more than the passage.
        let is_quoted =
            |found: &Found| !document.is_inferred || !block.is_empty() && found.quote.contains(block.text.trim());
        let is_in_doubt =
            block.place.file == 0 && is_within(found, block.place.position.number()) && found.is_some_and(is_quoted);
        lines.extend(text.trim_end().split('\n').map(|line| Line { text: line.to_owned(), is_in_doubt }));
    }
    around_doubt(lines)
}

fn around_doubt(mut lines: Vec<Line>) -> Shown {
    let (middle, all) = (lines.iter().position(|line| line.is_in_doubt).unwrap_or(0), lines.len());
    lines.truncate(middle + LINES_AROUND);
    lines.drain(..middle.saturating_sub(LINES_AROUND));
    Shown::Lines { is_cut: lines.len() < all, lines }
}
