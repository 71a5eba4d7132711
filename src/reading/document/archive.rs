//! Zip archives, read within limits. Nothing is ever unpacked to disk.

use std::io::{Cursor, Read};

use super::Refusal;
use crate::reading::limits::{self, MIB};
use crate::wording as say;

pub(crate) fn is_zip(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"PK\x05\x06")
}

pub(crate) struct Archive<'a> {
    zip: zip::ZipArchive<Cursor<&'a [u8]>>,
}

pub(crate) struct Entry {
    pub index: usize,
    /// Only a label. It may hold `..` or anything else.
    pub name: String,
    pub is_link: bool,
}

/// An upload that broke off is no slip of the student's, and other programs may get something out of it.
fn broken(cause: impl std::fmt::Display) -> Refusal {
    Refusal::NeedsEyes(say::broken_file("zip", cause.to_string()))
}

/// An entry's name. macOS writes UTF-8 without saying so; other names are CP437, as `decoded` is.
pub(crate) fn entry_name(raw: &[u8], decoded: &str) -> String {
    super::normalised(std::str::from_utf8(raw).unwrap_or(decoded)).replace('\\', "/")
}

impl<'a> Archive<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self, Refusal> {
        let zip = zip::ZipArchive::new(Cursor::new(bytes)).map_err(broken)?;
        if zip.len() > limits::ENTRIES {
            return Err(say::too_many_entries(limits::ENTRIES).into());
        }
        Ok(Self { zip })
    }

    /// Whether it is a document that happens to be zipped, rather than a folder of files.
    pub fn is_document(&self) -> bool {
        let signs = ["[Content_Types].xml", "word/document.xml", "mimetype", "content.xml", "Index/Document.iwa"];
        self.names().any(|name| signs.iter().any(|sign| sign.eq_ignore_ascii_case(&name)))
    }

    /// Those of all entries, in the order of their indices.
    pub fn names(&self) -> impl Iterator<Item = String> {
        self.zip.file_names_raw().map(|name| String::from_utf8_lossy(name).replace('\\', "/"))
    }

    /// The entries that are not folders.
    pub fn entries(&mut self) -> Result<Vec<Entry>, Refusal> {
        let mut entries = Vec::new();
        for index in 0..self.zip.len() {
            let file = self.zip.by_index_raw(index).map_err(broken)?;
            if !file.is_dir() {
                entries.push(Entry {
                    index,
                    name: entry_name(file.name_raw(), &file.name().map_err(broken)?),
                    is_link: file.is_symlink(),
                });
            }
        }
        Ok(entries)
    }

    /// An entry's content, paid from `allowance`, which began as `limit`. The size that the archive states is not trusted.
    pub fn read(&mut self, index: usize, allowance: &mut usize, limit: usize) -> Result<Vec<u8>, Refusal> {
        let too_large = || Refusal::Unreadable(say::unpacks_too_large(limit / MIB));
        let file = self.zip.by_index(index).map_err(broken)?;
        if file.size() > *allowance as u64 {
            return Err(too_large());
        }
        let mut bytes = Vec::new();
        let outcome = file.take(*allowance as u64 + 1).read_to_end(&mut bytes);
        let left = allowance.checked_sub(bytes.len());
        *allowance = left.unwrap_or(0);
        outcome.map_err(broken).and(left.ok_or_else(too_large)).map(|_| bytes)
    }
}
