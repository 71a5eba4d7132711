//! What the readers refuse. Each limit is far above real use; `docs/limits.md` lists them.

pub(crate) const MIB: usize = 1 << 20;

/// Bytes of text in one answer.
pub(crate) const TEXT_BYTES: usize = MIB;
/// Bytes of a document, picture or archive.
pub(crate) const CONTAINER_BYTES: usize = 20 * MIB;
/// Bytes that one document, or all archives of one student, may unpack to.
pub(crate) const UNPACKED_BYTES: usize = 32 * MIB;
/// Bytes of the XML inside a document.
pub(crate) const XML_BYTES: usize = 8 * MIB;
/// Entries of one archive, and files of one student.
pub(crate) const ENTRIES: usize = 2_000;
/// Levels of markup, braces or brackets.
pub(crate) const NESTING: usize = 100;
/// Rules of a grammar, or moves of an automaton.
pub(crate) const RULES: usize = 10_000;
/// Symbols in all rules or moves together.
pub(crate) const SYMBOLS: usize = 200_000;
pub(crate) const STATES: usize = 2_000;
/// Bytes of one symbol's name.
pub(crate) const NAME_BYTES: usize = 120;
