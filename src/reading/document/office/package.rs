//! The parts of a zipped document.

use roxmltree::Document;
use rustc_hash::FxHashMap;

use super::attribute;
use crate::reading::document::archive::Archive;
use crate::reading::document::{Refusal, decode, xml};
use crate::reading::limits;

pub(super) struct Package<'a> {
    archive: Archive<'a>,
    /// By [`comparable`] name.
    parts: FxHashMap<String, usize>,
    allowance: usize,
}

/// The names of parts ignore case, and some programs zip them with backslashes.
fn comparable(path: &str) -> String {
    let path = path.to_ascii_lowercase().replace("%20", " ");
    let mut steps = Vec::new();
    for step in path.split(['/', '\\']) {
        match step {
            "" | "." => {}
            ".." => _ = steps.pop(),
            _ => steps.push(step),
        }
    }
    steps.join("/")
}

impl<'a> Package<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self, Refusal> {
        let archive = Archive::open(bytes)?;
        let parts = archive.names().enumerate().map(|(index, name)| (comparable(&name), index)).collect();
        Ok(Self { archive, parts, allowance: limits::XML_BYTES })
    }

    pub fn has(&self, path: &str) -> bool {
        self.parts.contains_key(&comparable(path))
    }

    pub fn text(&mut self, path: &str) -> Result<Option<String>, Refusal> {
        let Some(&index) = self.parts.get(&comparable(path)) else { return Ok(None) };
        let bytes = self.archive.read(index, &mut self.allowance, limits::XML_BYTES)?;
        // A part that is no text has a password, as a rule.
        let (text, _) = decode(&bytes).map_err(|_| super::unsupported())?;
        // Old formula parts name a document type, which the parser refuses.
        let content = text.split_once("<!DOCTYPE").and_then(|(_, rest)| rest.split_once('>'));
        Ok(Some(content.map(|split| split.1.to_owned()).unwrap_or(text)))
    }

    /// The part that `source` refers to as its `kind`, such as `styles`. The package itself is the source `""`.
    pub fn related(&mut self, source: &str, kind: &str) -> Result<Option<String>, Refusal> {
        let (folder, file) = source.rsplit_once('/').unwrap_or(("", source));
        let text = self.text(&format!("{folder}/_rels/{file}.rels"))?.unwrap_or_default();
        let Ok(list) = parse(&text) else { return Ok(None) };
        let is_wanted = |link: &str| link.rsplit('/').next() == Some(kind);
        let link = list.root_element().children().find(|&link| attribute(link, "Type").is_some_and(is_wanted));
        let path = link.and_then(|link| attribute(link, "Target")).map(|target| match target.starts_with('/') {
            true => comparable(target),
            false => comparable(&format!("{folder}/{target}")),
        });
        Ok(path.filter(|path| self.has(path)))
    }
}

/// No student types this XML, so a fault in it is not theirs, and other programs may get past it.
pub(super) fn parse(text: &str) -> Result<Document<'_>, Refusal> {
    xml::parse(text, "document").map_err(|error| match xml::is_too_deep(text) {
        true => Refusal::Unreadable(error.message),
        false => Refusal::NeedsEyes(error.message),
    })
}
