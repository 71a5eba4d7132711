//! PDF. A page holds glyphs and curves at positions, so all else is inferred from the geometry.
//!
//! [`content`] and [`annotations`] list what a page shows, [`phrases`] joins glyphs that stand close, [`figures`] takes
//! out the drawings, [`lines`] orders the rest, and [`flow`] makes blocks of the lines of all pages.

mod annotations;
mod content;
mod figures;
mod flow;
mod fonts;
mod layers;
mod lines;
mod phrases;
mod shown;
mod signs;
mod state;
mod streams;
mod text;

use hayro_font::hayro_syntax::Pdf;
use hayro_font::hayro_syntax::object::Dict;
use memchr::memmem;

use self::content::Interpreter;
use self::layers::Layers;
use super::Composer;
use crate::reading::limits;
use crate::wording::{self as say, Message};

pub(super) fn read(bytes: &[u8], out: &mut Composer) -> Result<(), Message> {
    let unusable = || say::needs_eyes(say::a_pdf_without_text());
    if breaks_off(bytes) || !streams::are_tame(bytes) {
        return Err(unusable());
    }
    let pdf = Pdf::new(bytes.to_vec()).map_err(|_| unusable())?;
    if pdf.pages().len() > limits::PAGES {
        return Err(say::too_many_pages(limits::PAGES));
    }
    let catalog = pdf.xref().get::<Dict>(pdf.xref().root_id()).unwrap_or_default();
    // The crate skips a page that it cannot find. The pages of a portfolio are only the cover of its files.
    let promised = catalog.get::<Dict>("Pages").map(|tree| tree.get::<usize>("Count").unwrap_or(0));
    if promised.is_none_or(|count| count > pdf.pages().len()) || catalog.contains_key("Collection") {
        return Err(unusable());
    }
    let mut interpreter = Interpreter::new(Layers::new(&catalog));
    let (mut pages, mut logos) = (Vec::new(), None);
    for page in pdf.pages().iter() {
        let mut shown = interpreter.page(page);
        let logos = logos.get_or_insert_with(|| shown.logos());
        shown.drop_logos(logos);
        pages.push(lines::arrange(shown));
    }
    if pages.iter().all(|page| page.lines.iter().all(|line| line.is_picture())) {
        return Err(unusable());
    }
    flow::write(pages, out);
    Ok(())
}

/// Edits are appended to a file. If the last is not whole, the crate reads the file as it was before.
fn breaks_off(bytes: &[u8]) -> bool {
    memmem::rfind(bytes, b"%%EOF").is_some_and(|end| memmem::find(&bytes[end..], b" 0 obj").is_some())
}
