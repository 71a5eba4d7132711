//! .docx and .odt documents, with their equations and their automatic numbers.
//!
//! The walks recurse, which is safe because [`super::xml::parse`] bounds the depth.

mod counter;
mod open;
mod package;
mod styles;
mod word;

use roxmltree::Node;

use self::package::Package;
use super::page::Page;
use super::{Composer, Refusal};
use crate::wording as say;

pub(super) fn read(bytes: &[u8], out: &mut Composer) -> Result<(), Refusal> {
    let (mut package, mut page) = (Package::open(bytes)?, Page::new(out));
    match word::main_part(&mut package)? {
        Some(main) => word::read(&main, &mut package, &mut page)?,
        None => open::read(&mut package, &mut page)?,
    }
    page.show_unread();
    Ok(())
}

fn unsupported() -> Refusal {
    Refusal::needs_eyes(say::an_unsupported_document())
}

/// An element's name, whatever its namespace. Strict and transitional files differ only in that.
fn name<'x>(node: Node<'x, 'x>) -> &'x str {
    node.tag_name().name()
}

fn attribute<'x>(node: Node<'x, 'x>, name: &str) -> Option<&'x str> {
    node.attributes().find(|attribute| attribute.name() == name).map(|attribute| attribute.value())
}

/// An attribute that names a style or a list. It is looked up for each paragraph, so it must be short.
fn key<'x>(node: Node<'x, 'x>, name: &str) -> Option<&'x str> {
    const LONGEST_KEY: usize = 256;
    attribute(node, name).filter(|key| key.len() <= LONGEST_KEY)
}

fn number(node: Node, name: &str) -> Option<i64> {
    attribute(node, name)?.trim().parse::<i32>().ok().map(i64::from)
}

fn count(node: Node, name: &str) -> Option<usize> {
    number(node, name)?.try_into().ok()
}

fn child<'x>(node: Node<'x, 'x>, wanted: &str) -> Option<Node<'x, 'x>> {
    children(node, wanted).next()
}

fn children<'x>(node: Node<'x, 'x>, wanted: &str) -> impl Iterator<Item = Node<'x, 'x>> {
    node.children().filter(move |&child| name(child) == wanted)
}
