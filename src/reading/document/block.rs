//! What documents are made of.

use std::borrow::Cow;

use crate::reading::{Position, limits};
use crate::wording::{self as say, Message};

/// One line as a reader sees it, or one drawing. Indices are spelled `_{…}` and `^{…}`.
#[derive(Clone, Debug)]
pub(crate) struct Block {
    pub role: Role,
    pub text: String,
    pub place: Place,
    /// Set by word processors. In other formats, the source shows it.
    pub has_underlining: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Place {
    /// An index into the document's files.
    pub file: usize,
    pub position: Position,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    /// A line of prose, mathematics or code. `indent` is from the layout, beyond any blanks in the text.
    Text {
        begins_bold: bool,
        indent: usize,
    },
    /// `number` is what the format prints before the text, and may be empty. Smaller levels are higher.
    Heading {
        level: usize,
        number: String,
    },
    /// The first line of a list's item. A bullet has no `number`.
    Item {
        depth: usize,
        number: String,
    },
    /// A table's row, with tabs between the cells.
    Row,
    Blank,
    /// The text is the drawing in plain notation. With a `doubt`, it may not be what was drawn.
    Drawing {
        of: Drawn,
        doubt: Option<Message>,
    },
    /// The text is a JFLAP file.
    Jflap,
    /// Something that only a person can read.
    Picture,
    /// Something is missing here, and why.
    Damage(Damage),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Drawn {
    Automaton,
    Tree,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Damage {
    /// Past the limit on nesting.
    TooDeep,
    Other(Message),
}

impl From<Message> for Damage {
    fn from(cause: Message) -> Self {
        Self::Other(cause)
    }
}

impl Damage {
    pub fn said(&self) -> Message {
        match self {
            Self::TooDeep => say::nested_too_deep(limits::NESTING),
            Self::Other(cause) => cause.clone(),
        }
    }
}

impl Role {
    pub const PLAIN: Self = Self::Text { begins_bold: false, indent: 0 };
}

impl Block {
    pub fn is_empty(&self) -> bool {
        matches!(self.role, Role::Text { .. } | Role::Row | Role::Blank)
            && self.text.trim_matches(|c: char| c.is_whitespace() || c == '\u{FEFF}').is_empty()
    }

    pub fn is_text(&self) -> bool {
        matches!(self.role, Role::Text { .. } | Role::Heading { .. } | Role::Item { .. } | Role::Row)
    }

    pub fn damage(&self) -> Option<&Damage> {
        if let Role::Damage(cause) = &self.role { Some(cause) } else { None }
    }

    /// As someone would type it in plain text.
    pub fn as_typed(&self) -> Cow<'_, str> {
        match &self.role {
            Role::Heading { .. } => format!("# {}", self.text).into(),
            _ => Cow::Borrowed(&self.text),
        }
    }
}
