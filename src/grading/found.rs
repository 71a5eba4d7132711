//! Where in a hand-in an answer stands.

use serde::Serialize;

use crate::base::Digest;
use crate::reading::Position;
use crate::reading::document::{Document, Role};
use crate::wording::{self as say, Message, code};

const PICTURE: &str = "[…]";
const LONGEST_QUOTE: usize = 2_000;

#[derive(Clone, Debug, Serialize)]
pub(crate) struct Found {
    /// It may be one that the hand-in includes.
    pub file: String,
    pub(super) unit: Unit,
    pub first: usize,
    pub last: usize,
    /// As it was taken from the file, without markup.
    pub quote: String,
    /// Nothing else is in the file, so there is no need to point it out.
    #[serde(skip)]
    pub is_whole_file: bool,
    /// Of the part that it stands in, so that a change to another answer is none to this one.
    #[serde(skip)]
    pub digest: Option<Digest>,
    /// That part has nothing but text that was typed, so equal digests mean that a tutor sees the same.
    #[serde(skip)]
    pub is_all_text: bool,
}

#[derive(Clone, Copy, Debug, Serialize)]
#[serde(rename_all = "lowercase")]
pub(super) enum Unit {
    Line,
    Page,
    Paragraph,
}

impl Found {
    pub fn has_picture(&self) -> bool {
        self.quote.lines().any(|line| line == PICTURE)
    }

    /// From the first of some blocks to the last.
    pub fn new(document: &Document, blocks: &[usize]) -> Option<Self> {
        let shown = || blocks.iter().copied().filter(|&block| !document.blocks[block].is_empty());
        let (first, last) = (shown().min()?, shown().max()?);
        let place = document.blocks[first].place;
        let stretch = &document.blocks[first..=last];
        let end =
            stretch.iter().filter(|block| block.place.file == place.file).map(|block| block.place.position).max()?;
        let mut quote = String::new();
        for block in stretch {
            if quote.len() > LONGEST_QUOTE {
                break;
            }
            quote.extend([if block.role == Role::Picture { PICTURE } else { block.text.trim_end() }, "\n"]);
        }
        if quote.len() > LONGEST_QUOTE {
            quote.replace_range(quote.floor_char_boundary(LONGEST_QUOTE).., "…");
        }
        let mut others = document.blocks[..first].iter().chain(&document.blocks[last + 1..]);
        Some(Self {
            file: document.files[place.file].clone(),
            unit: match place.position {
                Position::Line(_) => Unit::Line,
                Position::Page(_) => Unit::Page,
                Position::Paragraph(_) => Unit::Paragraph,
            },
            first: place.position.number(),
            last: end.number(),
            quote: quote.trim_end().to_owned(),
            digest: None,
            is_all_text: false,
            is_whole_file: others.all(|block| block.is_empty()),
        })
    }

    /// Such as `` `hw3.pdf`, pages 2–3``.
    pub fn place(&self) -> Message {
        let position = match self.unit {
            Unit::Line => Position::Line,
            Unit::Page => Position::Page,
            Unit::Paragraph => Position::Paragraph,
        };
        say::place_in_file(code(&self.file), position(self.first).said_up_to(position(self.last)))
    }
}
