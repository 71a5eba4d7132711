//! What the readers refuse. Each limit is far above real use; `docs/instructors/limits.md` lists them.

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
/// Steps that one use of a macro or function may take, and those of a whole document.
pub(crate) const MACRO_STEPS: usize = 200_000;
pub(crate) const DOCUMENT_STEPS: usize = 4_000_000;
/// Files that one document includes.
pub(crate) const INCLUDES: usize = 200;
pub(crate) const PAGES: usize = 100;
/// Lines, curves and labels of one drawing, or of all drawings on one page.
pub(crate) const SHAPES: usize = 3_000;
