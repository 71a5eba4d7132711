//! The text of .docx and .odt documents, with their equations.
//!
//! The walk recurses, which is safe because [`xml::parse`] bounds the depth.

use roxmltree::Node;
use rustc_hash::FxHashMap;

use super::archive::Archive;
use super::{Extract, Refusal, symbol_font, xml};
use crate::notation::limits::{self, MIB};
use crate::wording::{self as say, Message};

pub(super) fn extract(bytes: &[u8]) -> Result<Extract, Refusal> {
    let archive = Archive::open(bytes)?;
    let main = ["word/document.xml", "word/document2.xml", "content.xml"]
        .into_iter()
        .find(|name| archive.find(name).is_some());
    let main = main.ok_or_else(|| Refusal::needs_eyes(say::an_unsupported_document()))?;
    let mut walk = Walk {
        archive,
        allowance: limits::XML_BYTES,
        styles: FxHashMap::default(),
        out: Extract::default(),
        in_cell: false,
        in_object: false,
    };
    walk.part(main)?;
    Ok(walk.out)
}

/// What formatting does to the meaning of text.
#[derive(Clone, Default)]
struct Look {
    /// `_` or `^`.
    script: Option<char>,
    /// Crossed out or hidden.
    is_gone: bool,
    font: String,
}

struct Walk<'a> {
    archive: Archive<'a>,
    allowance: usize,
    /// OpenDocument's automatic styles.
    styles: FxHashMap<String, Look>,
    out: Extract,
    in_cell: bool,
    in_object: bool,
}

/// An attribute, whatever its namespace.
fn attribute<'x>(node: Node<'x, '_>, name: &str) -> Option<&'x str> {
    node.attributes().find(|attribute| attribute.name() == name).map(|attribute| attribute.value())
}

fn child<'x, 'i>(node: Node<'x, 'i>, name: &str) -> Option<Node<'x, 'i>> {
    node.children().find(|child| child.tag_name().name() == name)
}

impl Walk<'_> {
    fn part(&mut self, name: &str) -> Result<(), Message> {
        let Some(index) = self.archive.find(name) else {
            self.out.has_pictures = true;
            return Ok(());
        };
        let bytes = self.archive.read(index, &mut self.allowance).map_err(|refusal| match refusal.key {
            "unpacks_too_large" => say::unpacks_too_large(limits::XML_BYTES / MIB),
            _ => refusal,
        })?;
        let (text, _) = super::decode(&bytes)?;
        // Old formula parts name a document type, which the parser refuses.
        let text = match text.split_once("<!DOCTYPE").and_then(|(_, rest)| rest.split_once('>')) {
            Some((_, content)) => content,
            None => &text,
        };
        let document = xml::parse(text, "document").map_err(|error| error.message)?;
        self.node(document.root_element(), &Look::default())
    }

    fn children(&mut self, node: Node, look: &Look) -> Result<(), Message> {
        node.children().try_for_each(|child| self.node(child, look))
    }

    fn write(&mut self, text: &str, look: &Look) {
        let shown: String = text.chars().map(|character| symbol_font::shown(character, &look.font)).collect();
        match look.script.filter(|_| !shown.trim().is_empty()) {
            _ if look.is_gone => {}
            Some(mark) => super::push_script(&mut self.out.text, mark, &shown),
            None => self.out.text += &shown,
        }
    }

    fn node(&mut self, node: Node, look: &Look) -> Result<(), Message> {
        if self.out.text.len() > limits::TEXT_BYTES {
            return Err(say::text_too_large(limits::TEXT_BYTES / MIB));
        }
        if node.is_text() {
            let parent = node.parent_element().map_or("", |parent| parent.tag_name().name());
            let is_word = node
                .parent_element()
                .and_then(|parent| parent.tag_name().namespace())
                .is_some_and(|space| !space.contains("opendocument"));
            if ["t", "mi", "mo", "mn", "mtext"].contains(&parent)
                || !is_word && ["p", "h", "span", "a"].contains(&parent)
            {
                self.write(node.text().unwrap_or(""), look);
            }
            return Ok(());
        }
        let line_end = if self.in_cell { " " } else { "\n" };
        let nth = |index: usize| node.children().filter(Node::is_element).nth(index);
        match node.tag_name().name() {
            // Deleted text, properties, comments, and second copies of the same content.
            "del" | "moveFrom" | "tracked-changes" | "pPr" | "annotation" | "note" | "Fallback" | "image"
                if node.tag_name().name() != "image" || self.follows_object(node) => {}
            "style" => self.remember_style(node),
            "r" => self.children(node, &word_look(node))?,
            "span" => {
                let own = attribute(node, "style-name").and_then(|name| self.styles.get(name)).cloned();
                self.children(node, own.as_ref().unwrap_or(look))?;
            }
            "p" | "h" | "oMathPara" | "mtr" | "mr" => {
                if self.in_cell
                    && !self.out.text.ends_with(['\t', '\n'])
                    && node.prev_sibling_element().is_some_and(|previous| previous.tag_name() == node.tag_name())
                {
                    // A cell that holds whole rules is layout, not a table of values.
                    let is_layout = node
                        .descendants()
                        .filter_map(|inner| inner.text())
                        .any(|text| text.contains(['→', '>', '\u{F0E0}']));
                    self.out.text += if is_layout { "\n" } else { "" };
                }
                self.children(node, look)?;
                self.out.text += line_end;
            }
            "oMath" if node.next_sibling_element().is_some_and(|next| next.tag_name() == node.tag_name()) => {
                self.children(node, look)?;
                self.out.text += line_end;
            }
            "e" if node.parent_element().is_some_and(|parent| parent.tag_name().name() == "eqArr") => {
                let start = self.out.text.len();
                self.children(node, look)?;
                let row = self.out.text.split_off(start).replace('&', " ");
                self.out.text += &(row + "\n");
            }
            "br" | "cr" | "line-break" => self.out.text.push('\n'),
            "tab" => self.out.text.push('\t'),
            "s" | "mspace" => self.out.text += if attribute(node, "c").is_some() { "  " } else { " " },
            "noBreakHyphen" => self.write("-", look),
            "sym" => {
                let code = attribute(node, "char").and_then(|hex| char::from_u32(u32::from_str_radix(hex, 16).ok()?));
                self.write(
                    &String::from_iter(code),
                    &Look { font: attribute(node, "font").unwrap_or("").to_owned(), ..look.clone() },
                );
            }
            "tr" | "table-row" => {
                self.children(node, look)?;
                self.out.text.truncate(self.out.text.trim_end_matches('\t').len());
                self.out.text.push('\n');
            }
            "tc" | "table-cell" => {
                let outer = std::mem::replace(&mut self.in_cell, true);
                self.children(node, look)?;
                self.in_cell = outer;
                self.out.text.truncate(self.out.text.trim_end_matches(' ').len());
                self.out.text.push('\t');
            }
            name @ ("sub" | "sup") => self.script(if name == "sub" { '_' } else { '^' }, Some(node), look)?,
            name @ ("msub" | "msup") => {
                nth(0).map_or(Ok(()), |base| self.node(base, look))?;
                self.script(if name == "msub" { '_' } else { '^' }, nth(1), look)?;
            }
            "d" => self.delimited(node, look)?,
            "object" if !self.in_object && attribute(node, "href").is_some() => {
                self.in_object = true;
                self.part(&format!(
                    "{}/content.xml",
                    attribute(node, "href").unwrap_or("").trim_start_matches("./").trim_end_matches('/')
                ))?;
                self.in_object = false;
            }
            "drawing" | "pict" | "object" | "image" | "custom-shape" | "connector" => {
                self.out.has_pictures = true;
                self.children(node, look)?;
            }
            _ => self.children(node, look)?,
        }
        Ok(())
    }

    /// A formula comes with a picture of itself.
    fn follows_object(&self, image: Node) -> bool {
        image.prev_sibling_element().is_some_and(|previous| previous.tag_name().name() == "object")
    }

    fn script(&mut self, mark: char, content: Option<Node>, look: &Look) -> Result<(), Message> {
        let start = self.out.text.len();
        content.map_or(Ok(()), |content| self.children(content, look))?;
        let script = self.out.text.split_off(start.min(self.out.text.len()));
        super::push_script(&mut self.out.text, mark, &script);
        Ok(())
    }

    /// Word's equation editor stores brackets and bars as properties of what they enclose.
    fn delimited(&mut self, node: Node, look: &Look) -> Result<(), Message> {
        let sign = |name: &str, default: &'static str| {
            child(node, "dPr").and_then(|properties| attribute(child(properties, name)?, "val")).unwrap_or(default)
        };
        self.out.text += sign("begChr", "(");
        for (index, part) in node.children().filter(|part| part.tag_name().name() == "e").enumerate() {
            self.out.text += if index > 0 { sign("sepChr", "|") } else { "" };
            self.children(part, look)?;
        }
        self.out.text += sign("endChr", ")");
        Ok(())
    }

    fn remember_style(&mut self, style: Node) {
        let (Some(name), Some(properties)) = (attribute(style, "name"), child(style, "text-properties")) else {
            return;
        };
        let script = attribute(properties, "text-position").and_then(|position| match position {
            _ if position.starts_with("sub") || position.starts_with('-') => Some('_'),
            _ => (!position.starts_with('0')).then_some('^'),
        });
        let is_gone = attribute(properties, "text-line-through-style").is_some_and(|style| style != "none");
        let font =
            attribute(properties, "font-name").unwrap_or("").trim_end_matches(|c: char| c.is_ascii_digit()).to_owned();
        self.styles.insert(name.to_owned(), Look { script, is_gone, font });
    }
}

fn word_look(run: Node) -> Look {
    let property = |name: &str| {
        run.children().filter(|child| child.tag_name().name() == "rPr").find_map(|properties| child(properties, name))
    };
    let is_on =
        |name: &str| property(name).is_some_and(|flag| !["0", "false"].contains(&attribute(flag, "val").unwrap_or("")));
    Look {
        script: match property("vertAlign").and_then(|align| attribute(align, "val")) {
            Some("subscript") => Some('_'),
            Some("superscript") => Some('^'),
            _ => None,
        },
        is_gone: ["strike", "dstrike", "vanish"].into_iter().any(is_on),
        font: property("rFonts").and_then(|fonts| attribute(fonts, "ascii")).unwrap_or("").to_owned(),
    }
}
