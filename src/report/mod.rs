//! Outcomes to files and to text.

mod formula;
mod grades;
pub(crate) mod json;
mod junit;
mod order;
pub(crate) mod pages;
pub(crate) mod parsers;
pub(crate) mod properties;
pub(crate) mod sheet;
pub(crate) mod text;

pub(crate) use grades::{inert, starter, table};
pub(crate) use pages::Site;

use std::io::{self, Cursor, Write};

use rustc_hash::FxHashSet;

use crate::base::Slice;
use crate::grading::submission::{Marks, Person};

/// One file of a run. Its path is known before anything is graded.
pub(crate) struct Artifact<'a> {
    pub path: String,
    pub render: Box<Render<'a>>,
}

type Render<'a> = dyn Fn(&[Marks], &mut dyn Write) -> io::Result<()> + Send + Sync + 'a;

impl<'a> Artifact<'a> {
    pub fn new(
        path: impl Into<String>,
        render: impl Fn(&[Marks], &mut dyn Write) -> io::Result<()> + Send + Sync + 'a,
    ) -> Self {
        Self { path: path.into(), render: Box::new(render) }
    }
}

/// The files that every run writes.
pub(crate) fn artifacts<'a>(site: &'a Site) -> Vec<Artifact<'a>> {
    let mut all = vec![
        Artifact::new(json::FILE, json::write),
        Artifact::new("grades.csv", grades::write),
        Artifact::new("junit.xml", junit::write),
        Artifact::new("report.html", |class, out| pages::report(site, class, out)),
    ];
    for (index, name) in site.file_names.iter().enumerate() {
        all.push(Artifact::new(format!("junit/{name}.xml"), move |class, out| {
            junit::write(&class[index..=index], out)
        }));
        all.push(Artifact::new(format!("feedback/{name}.html"), move |class, out| {
            pages::feedback(site, &class[index], &class[index].student, out)
        }));
    }
    all
}

/// A name that is safe on every system, and leads nowhere.
pub(crate) fn safe_name(name: &str) -> String {
    const LONGEST_BYTES: usize = 120;
    let is_safe = |c: char| c.is_alphanumeric() || " -_.,+@()'".contains(c);
    let safe: String = name.chars().map(|c| if is_safe(c) { c } else { '_' }).collect();
    let safe = safe.part(..safe.floor_char_boundary(LONGEST_BYTES)).trim_matches([' ', '.']);
    // Windows takes `CON`, `con .txt` and `COM¹` for devices.
    let device = safe.split('.').next().unwrap_or(safe).trim_end().trim_end_matches(char::is_numeric).to_lowercase();
    let needs_prefix = safe.is_empty() || ["con", "prn", "aux", "nul", "com", "lpt"].contains(&device.as_str());
    format!("{}{safe}", if needs_prefix { "_" } else { "" })
}

/// For each student a safe name, distinct even where case is ignored.
pub(crate) fn file_names<'p>(people: impl Iterator<Item = &'p Person>) -> Vec<String> {
    let mut taken = FxHashSet::default();
    let name = |person: &Person| {
        let base = safe_name(&person.label());
        let mut candidates = std::iter::once(base.clone()).chain((2..).map(|number| format!("{base}~{number}")));
        candidates.find(|name| taken.insert(name.to_lowercase())).unwrap_or_default()
    };
    people.map(name).collect()
}

/// Text in which every character that could steer a terminal or break XML is spelled out.
pub(crate) fn visible(text: &str) -> String {
    let is_unsafe = |c: char| {
        c.is_control() && c != '\n' && c != '\t'
            || matches!(c, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}' | '\u{FFFE}' | '\u{FFFF}')
    };
    let mut result = String::with_capacity(text.len());
    for character in text.chars() {
        match is_unsafe(character) {
            true => result += &format!("<U+{:04X}>", u32::from(character)),
            false => result.push(character),
        }
    }
    result
}

/// A word from the names of its letters. Blanks part them if some name has several characters.
pub(crate) fn joined_letters(letters: &[String]) -> String {
    letters.join(if letters.iter().all(|letter| letter.chars().count() == 1) { "" } else { " " })
}

/// A mark as programs read it.
pub(crate) fn number(points: f64) -> String {
    crate::wording::decimal(points).to_string()
}

/// Its entries have a fixed date, so that equal runs give equal bytes.
pub(crate) fn zipped(entries: impl IntoIterator<Item = io::Result<(String, Vec<u8>)>>) -> io::Result<Vec<u8>> {
    let mut writer = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for entry in entries {
        let (path, content) = entry?;
        writer.start_file(path, zip::write::SimpleFileOptions::default().last_modified_time(zip::DateTime::DEFAULT))?;
        writer.write_all(&content)?;
    }
    Ok(writer.finish()?.into_inner())
}
