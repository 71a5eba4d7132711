//! Commands that do more than show their arguments: they include files, shift to mathematics, or end a row.

use super::Engine;
use super::tokens::{Kind, lex, spelled};
use crate::reading::document::{Damage, Place};
use crate::reading::limits;
use crate::wording as say;

impl Engine<'_, '_> {
    pub(super) fn structure(&mut self, name: &str) {
        match name {
            "begin" | "end" => {
                let environment = self.input().word();
                if name == "begin" { self.begin(&environment) } else { self.end(&environment) }
            }
            "(" | ")" | "[" | "]" => self.shift_math(["(", "["].contains(&name), ["[", "]"].contains(&name)),
            "\\" | "tabularnewline" | "cr" => self.end_row(),
            "sb" => self.script('_'),
            "sp" => self.script('^'),
            "not" => {
                let negated = self.text_of_argument();
                self.push(&(negated + "\u{338}"));
            }
            "multicolumn" => {
                let span = self.input().word().parse::<u8>().unwrap_or(1);
                self.input().argument();
                let content = self.text_of_argument();
                self.push(&content);
                (1..span).for_each(|_| self.next_cell());
            }
            "documentclass" | "usepackage" | "RequirePackage" | "LoadClass" => {
                self.input().option();
                let extension = if ["usepackage", "RequirePackage"].contains(&name) { ".sty" } else { ".cls" };
                let files = self.input().word();
                files.rsplit(',').for_each(|file| _ = self.include(file, &[extension]));
            }
            "input" | "include" | "subfile" | "import" | "subimport" => {
                let mut file = match self.input().peek() {
                    Some(Kind::Space) if name == "input" => {
                        self.input().next();
                        spelled(&Vec::from_iter(std::iter::from_fn(|| self.input().next().filter(|it| !it.is_blank()))))
                    }
                    _ => self.input().word(),
                };
                file += &if name.ends_with("import") { self.input().word() } else { String::new() };
                self.input().fault = self.include(&file, &[".tex", ""]).err().map(Damage::Other);
            }
            "endinput" => self.input().leave_file(),
            "char" | "symbol" => {
                let character = self.input().character();
                self.push(character.encode_utf8(&mut [0; 4]));
            }
            "foreach" | "whiledo" | "forloop" | "multido" | "loop" if !self.state.is_hidden => self.out.picture(),
            "verbatiminput" | "lstinputlisting" | "VerbatimInput" | "inputminted" => {
                let options = self.input().option().map_or(String::new(), |options| spelled(&options));
                // Only a part of the file may show.
                if ["firstline", "lastline", "linerange"].iter().any(|key| options.contains(key))
                    && !self.state.is_hidden
                {
                    self.out.picture();
                }
                self.skip_arguments(usize::from(name == "inputminted"));
                let file = self.input().word();
                match self.folder.open_text(&file, &[""]) {
                    Ok((file, text)) if !self.state.is_hidden => {
                        self.out.place = Place { file, ..Place::default() };
                        self.verbatim(&(text + "\n"));
                    }
                    opened => self.input().fault = opened.err().map(Damage::Other),
                }
            }
            _ if self.list_command(name) || self.declaration(name) || self.drawing_command(name) => {}
            // In the middle of a formula or a line, an unknown command may be a symbol.
            _ if self.state.is_math || self.state.is_loose || !self.out.line().trim().is_empty() => {
                self.push(&format!("\\{name}"));
                if self.input().peek() == Some(Kind::Open) && !self.state.is_loose {
                    self.push(" ");
                }
            }
            _ => {}
        }
    }

    fn include(&mut self, name: &str, extensions: &[&str]) -> Result<(), say::Message> {
        let (file, text) = self.folder.open_text(name, extensions)?;
        if self.input().is_reading(file) {
            return Err(say::includes_itself(say::code(name)));
        } else if self.input().is_exhausted() {
            return Err(say::endless_macro(limits::MACRO_STEPS));
        }
        self.input().enter_file(file, lex(&text, Place { file, ..Place::default() }, false));
        Ok(())
    }
}
