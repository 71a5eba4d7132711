//! The text of RTF, as TextEdit, WordPad and Word save it.

use encoding_rs::Encoding;
use rustc_hash::FxHashMap;

use super::page::{Look, Page};
use super::symbol_font::Font;
use super::{Composer, field};
use crate::reading::limits;
use crate::wording::{self as say, Message};

/// Groups that hold no text of the document, or a second copy of it.
const HIDDEN: &str = "colortbl stylesheet info listtable listoverridetable header headerl headerr headerf \
    footer footerl footerr footerf nonshppict xe tc";
const PICTURES: &str = "pict shppict object NeXTGraphic mmath";
/// Pictures that hang on a paragraph, and do not stand in its line.
const FLOATS: &str = "shp shpgrp do";
const SIGNS: &[(&str, &str)] = &[
    ("endash", "-"),
    ("emdash", "-"),
    ("enspace", " "),
    ("emspace", " "),
    ("qmspace", " "),
    ("lquote", "'"),
    ("rquote", "'"),
    ("ldblquote", "\""),
    ("rdblquote", "\""),
    ("bullet", "•"),
];
/// The code page of each `\fcharset`. Symbol fonts have one byte for each sign.
const CHARSETS: &[(i32, i32)] = &[
    (2, 1252),
    (77, 10000),
    (128, 932),
    (129, 949),
    (134, 936),
    (136, 950),
    (161, 1253),
    (162, 1254),
    (163, 1258),
    (177, 1255),
    (178, 1256),
    (186, 1257),
    (204, 1251),
    (222, 874),
    (238, 1250),
];

/// Where the text of a group goes.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Destination {
    #[default]
    Page,
    FontName,
    Instruction,
    Note,
    /// It has a copy in Unicode, which follows within the same group.
    Duplicate,
    Nowhere,
}

/// What a group inherits and may change.
#[derive(Clone, Copy, Default)]
struct Group {
    destination: Destination,
    style: Style,
    /// How many characters follow a `\u` for readers that know no Unicode.
    fallback: i32,
    is_field: bool,
}

/// What `\plain` resets.
#[derive(Clone, Copy, Default)]
struct Style {
    font: Option<i32>,
    script: Option<char>,
    is_bold: bool,
    is_underlined: bool,
    is_struck: bool,
    is_struck_twice: bool,
    is_hidden: bool,
    is_deleted: bool,
}

#[derive(Default)]
struct Face {
    name: String,
    font: Font,
    encoding: Option<&'static Encoding>,
}

struct Scanner<'a> {
    group: Group,
    faces: FxHashMap<i32, Face>,
    default_font: i32,
    encoding: &'static Encoding,
    /// Bytes in the current font's encoding, and UTF-16 units, that are not yet written.
    bytes: Vec<u8>,
    units: Vec<u16>,
    to_skip: i32,
    /// After `\*`, a control word that is not known hides its group.
    is_optional: bool,
    /// That of the field that is open, until the field has shown something.
    instruction: String,
    /// The text of notes, which is shown after their paragraph.
    notes: String,
    /// Cells have ended. Each is a new column only if the row goes on.
    owed_cells: usize,
    page: Page<'a>,
}

pub(super) fn read(mut rest: &[u8], out: &mut Composer) -> Result<(), Message> {
    let mut scanner = Scanner {
        group: Group { fallback: 1, ..Group::default() },
        faces: FxHashMap::default(),
        default_font: 0,
        encoding: encoding_rs::WINDOWS_1252,
        bytes: Vec::new(),
        units: Vec::new(),
        to_skip: 0,
        is_optional: false,
        instruction: String::new(),
        notes: String::new(),
        owed_cells: 0,
        page: Page::new(out),
    };
    scanner.page.begin_paragraph(None);
    let mut outer = Vec::new();
    while let Some((&byte, after)) = rest.split_first() {
        rest = after;
        match byte {
            b'{' if outer.len() >= limits::NESTING => return Err(say::nested_too_deep(limits::NESTING)),
            b'{' => {
                outer.push(scanner.group);
                scanner.enter(Group { is_field: false, ..scanner.group });
            }
            b'}' => {
                let is_field = scanner.group.is_field;
                scanner.enter(outer.pop().unwrap_or(scanner.group));
                if is_field {
                    scanner.end_field();
                }
            }
            b'\\' => rest = scanner.control(rest),
            b'\t' => scanner.word("tab", None),
            b'\r' | b'\n' | 0 => {}
            _ => scanner.byte(byte),
        }
    }
    scanner.flush();
    scanner.show_notes();
    scanner.page.show_unread();
    Ok(())
}

fn is_among(names: &str, name: &str) -> bool {
    names.split(' ').any(|known| known == name)
}

impl<'a> Scanner<'a> {
    fn enter(&mut self, group: Group) {
        self.flush();
        (self.group, self.to_skip, self.is_optional) = (group, 0, false);
    }

    fn byte(&mut self, byte: u8) {
        if self.to_skip > 0 {
            self.to_skip -= 1;
        } else if self.group.destination != Destination::Nowhere {
            if !self.units.is_empty() {
                self.flush();
            }
            self.bytes.push(byte);
        }
    }

    fn face(&mut self) -> &mut Face {
        self.faces.entry(self.group.style.font.unwrap_or(self.default_font)).or_default()
    }

    fn look(&mut self) -> Look {
        let Style { script, is_bold, is_struck, is_struck_twice, is_hidden, is_deleted, .. } = self.group.style;
        let is_gone = is_struck || is_struck_twice || is_hidden || is_deleted;
        Look { script, is_bold, is_gone, is_underlined: self.group.style.is_underlined, font: self.face().font }
    }

    /// The page, at the cell that is written to next.
    fn page(&mut self) -> &mut Page<'a> {
        (0..std::mem::take(&mut self.owed_cells)).for_each(|_| self.page.next_cell());
        &mut self.page
    }

    fn flush(&mut self) {
        if self.bytes.is_empty() && self.units.is_empty() {
            return;
        }
        let (bytes, units) = (std::mem::take(&mut self.bytes), std::mem::take(&mut self.units));
        let encoding = self.face().encoding.unwrap_or(self.encoding);
        let text = encoding.decode_without_bom_handling(&bytes).0.into_owned() + &String::from_utf16_lossy(&units);
        let look = self.look();
        self.write(&text, look);
    }

    fn write(&mut self, text: &str, look: Look) {
        const LONGEST_NAME: usize = 64;
        match self.group.destination {
            Destination::Page => {
                self.instruction.clear();
                self.page().write(text, look);
            }
            Destination::FontName => {
                let face = self.face();
                face.name += text.trim_end().trim_end_matches(';');
                face.name.truncate(face.name.floor_char_boundary(LONGEST_NAME));
                face.font = Font::named(&face.name);
            }
            Destination::Instruction => self.instruction += text,
            Destination::Note if !look.is_gone => {
                let shown: String = text.chars().map(|it| look.font.shown(it).unwrap_or('\u{FFFD}')).collect();
                self.notes += &look.script.map_or(shown.clone(), |mark| format!("{mark}{{{shown}}}"));
            }
            _ => {}
        }
    }

    /// Word stores a sign of a symbol font as a field without a result.
    fn end_field(&mut self) {
        let (instruction, look) = (std::mem::take(&mut self.instruction), self.look());
        if self.group.destination == Destination::Page && !instruction.is_empty() {
            field::show(&instruction, look, self.page());
        }
    }

    fn show_notes(&mut self) {
        for line in std::mem::take(&mut self.notes).lines().filter(|line| !line.trim().is_empty()) {
            self.page.out().end_line();
            self.page.write(line, Look::default());
            self.page.end_paragraph();
        }
    }

    /// Handles what follows a backslash, and returns the rest.
    fn control<'t>(&mut self, text: &'t [u8]) -> &'t [u8] {
        let (name, rest) = text.split_at(text.iter().take_while(|byte| byte.is_ascii_alphabetic()).count());
        if name.is_empty() {
            let Some((&symbol, rest)) = text.split_first() else { return text };
            match symbol {
                b'\'' => {
                    let (hex, rest) = rest.split_at(rest.len().min(2));
                    self.byte(u8::from_str_radix(&String::from_utf8_lossy(hex), 16).unwrap_or(b'?'));
                    return rest;
                }
                b'*' => self.is_optional = true,
                b'\n' | b'\r' => self.word("par", None),
                b'~' => self.byte(b' '),
                b'_' => self.byte(b'-'),
                b'\\' | b'{' | b'}' => self.byte(symbol),
                _ => {}
            }
            return rest;
        }
        let digits = rest
            .iter()
            .enumerate()
            .take_while(|&(index, byte)| byte.is_ascii_digit() || index == 0 && *byte == b'-')
            .count();
        let number: Option<i32> = String::from_utf8_lossy(&rest[..digits]).parse().ok();
        let rest = if number.is_some() { &rest[digits..] } else { rest };
        let rest = rest.strip_prefix(b" ").unwrap_or(rest);
        if name == b"bin" {
            return rest.get(number.unwrap_or(0).max(0) as usize..).unwrap_or_default();
        }
        self.word(&String::from_utf8_lossy(name), number);
        rest
    }

    fn word(&mut self, name: &str, number: Option<i32>) {
        let sign = SIGNS.iter().find(|sign| sign.0 == name);
        if name == "u" {
            // Negative numbers wrap around.
            self.units.extend(number.map(|unit| unit as u16));
            return self.to_skip = self.group.fallback;
        } else if self.to_skip > 0 && sign.is_some() {
            return self.to_skip -= 1;
        } else if name == "uc" {
            return self.group.fallback = number.unwrap_or(1);
        }
        self.flush();
        // Some programs leave out what should follow a `\u`.
        self.to_skip = 0;
        let is_optional = std::mem::take(&mut self.is_optional);
        match (self.group.destination, name) {
            (Destination::Duplicate, "ud") => self.group.destination = Destination::Page,
            (Destination::Nowhere | Destination::Duplicate, _) => {}
            (_, "fonttbl") => self.group.destination = Destination::FontName,
            (_, "field") => self.group.is_field = true,
            (Destination::Page, "upr") => self.group.destination = Destination::Duplicate,
            (Destination::Page, "fldinst") => self.group.destination = Destination::Instruction,
            (Destination::Page, "footnote") => {
                self.group.destination = Destination::Note;
                self.group.style.script = None;
                self.notes.push('\n');
            }
            _ if is_among(PICTURES, name) || is_among(FLOATS, name) => {
                match () {
                    _ if self.group.style.is_deleted => {}
                    _ if is_among(FLOATS, name) || self.group.destination != Destination::Page => self.page.unread(),
                    _ => self.page().out().picture(),
                }
                self.group.destination = Destination::Nowhere;
            }
            // OpenOffice marks the style of a run as optional.
            _ if is_optional && name != "cs" || name == "fldinst" || is_among(HIDDEN, name) => {
                self.group.destination = Destination::Nowhere;
            }
            _ if let Some(sign) = sign => {
                let look = Look { font: Font::Text, ..self.look() };
                self.write(sign.1, look);
            }
            (Destination::Note, "par" | "line") => self.notes.push('\n'),
            (destination, _) => {
                self.set(name, number.unwrap_or(1));
                if destination == Destination::Page {
                    self.lay_out(name);
                }
            }
        }
    }

    fn set(&mut self, name: &str, value: i32) {
        let (style, is_on) = (&mut self.group.style, value != 0);
        match name {
            "deff" => self.default_font = value,
            "mac" => self.encoding = encoding_rs::MACINTOSH,
            "ansicpg" => self.encoding = code_page(value).unwrap_or(self.encoding),
            "fcharset" => {
                self.face().encoding = CHARSETS.iter().find(|it| it.0 == value).and_then(|it| code_page(it.1))
            }
            "cpg" if let Some(encoding) = code_page(value) => self.face().encoding = Some(encoding),
            "f" => style.font = Some(value),
            "b" => style.is_bold = is_on,
            "ul" | "uldb" | "ulw" => style.is_underlined = is_on,
            "ulnone" => style.is_underlined = false,
            "sub" => style.script = is_on.then_some('_'),
            "super" => style.script = is_on.then_some('^'),
            "nosupersub" => style.script = None,
            "strike" => style.is_struck = is_on,
            "striked" => style.is_struck_twice = is_on,
            "v" => style.is_hidden = is_on,
            "deleted" => style.is_deleted = is_on,
            "plain" => *style = Style::default(),
            _ => {}
        }
    }

    fn lay_out(&mut self, name: &str) {
        match name {
            "par" | "line" if self.group.style.is_deleted || self.group.style.is_hidden => {}
            "par" | "line" | "page" | "sect" | "column" => {
                self.page().end_paragraph();
                self.next_paragraph();
            }
            "tab" => self.page().tab(),
            "nestcell" => self.page().out().space(),
            "intbl" if !self.page.in_table() => self.page.open_table(),
            "cell" if self.page.in_table() => self.owed_cells += 1,
            "cell" => self.page.tab(),
            "row" => {
                self.owed_cells = self.owed_cells.saturating_sub(1);
                self.page().close_table();
                self.next_paragraph();
            }
            _ => {}
        }
    }

    fn next_paragraph(&mut self) {
        if !self.page.in_table() {
            self.show_notes();
        }
        self.page.begin_paragraph(None);
    }
}

fn code_page(number: i32) -> Option<&'static Encoding> {
    let label = match number {
        932 => "shift_jis".to_owned(),
        936 => "gbk".to_owned(),
        949 => "euc-kr".to_owned(),
        950 => "big5".to_owned(),
        10000 => "macintosh".to_owned(),
        65001 => "utf-8".to_owned(),
        _ => format!("windows-{number}"),
    };
    Encoding::for_label(label.as_bytes())
}
