//! Finds the source of each drawing, and hands it to the reader of its package.

use super::Engine;
use super::tokens::{Kind, Token, lex, spelled};
use crate::reading::document::include_figure;
use crate::reading::drawing::syntax::Typeset;
use crate::reading::drawing::{Drawing, brackets, graphviz, pstricks, tikz};
use crate::reading::limits;

/// Packages whose drawings only a person can read.
const PICTURES: &str = "picture tikzcd circuitikz xy mpost asy dot2tex pgfpicture axis";

impl Engine<'_, '_> {
    /// Returns false if the environment is no drawing.
    pub(super) fn drawing_environment(&mut self, name: &str) -> bool {
        let reader: fn(&str, Typeset) -> Drawing = match name {
            "tikzpicture" => tikz::read,
            "forest" => brackets::forest,
            "pspicture" | "psmatrix" => return self.pstricks(name),
            _ if PICTURES.split(' ').any(|known| known == name) => |_, _| Drawing::Picture,
            _ => return false,
        };
        let tokens = self.body_of(name);
        let styles = if name == "tikzpicture" { self.state.styles.clone() } else { String::new() };
        self.draw(&styles, tokens, reader);
        true
    }

    /// Returns false if the command has nothing to do with drawings.
    pub(super) fn drawing_command(&mut self, name: &str) -> bool {
        match name {
            "includegraphics" | "includesvg" | "includepdf" | "epsfig" | "includestandalone" => {
                self.input().star();
                self.input().option();
                let file = self.input().word();
                if !self.state.is_hidden {
                    include_figure(&file, self.folder, self.out);
                }
            }
            "tikzset" | "tikzstyle" => {
                let first = self.input().word();
                let key = if self.input().take(&Kind::Char('+')) { "append style" } else { "style" };
                self.input().take(&Kind::Char('='));
                let style = match self.input().option().filter(|_| name == "tikzstyle") {
                    Some(options) => format!("\\tikzset{{{first}/.{key}={{{}}}}}", spelled(&options)),
                    None => format!("\\tikzset{{{first}}}"),
                };
                const MOST_BYTES: usize = 20_000;
                self.state.styles += if self.state.styles.len() + style.len() < MOST_BYTES { &style } else { "" };
            }
            "Tree" if self.input().take(&Kind::Char('[')) => {
                let mut depth = 1usize;
                let tokens = self.gather(|token| {
                    depth += usize::from(token.kind == Kind::Char('['));
                    depth -= usize::from(token.kind == Kind::Char(']'));
                    depth == 0
                });
                self.draw("[", tokens, brackets::qtree);
            }
            "pstree" => {
                self.input().option();
                let source = format!("\\pstree{{{}}}{{{}}}", self.input().word(), self.input().word());
                self.draw("", lex(&source, self.out.place, false), pstricks::tree);
            }
            "psmatrix" => return self.pstricks(name),
            "digraph" => {
                self.input().option();
                self.input().argument();
                let source = format!("digraph {{{}}}", self.input().word());
                graphviz::read(&source).into_iter().for_each(|graph| self.out.drawing(graph));
            }
            "tikz" | "xymatrix" => {
                let options = self.input().option().map_or(String::new(), |options| format!("[{}]", spelled(&options)));
                let tokens = match self.input().take(&Kind::Open) {
                    true => self.input().until(&Kind::Close),
                    false => self.gather(|token| token.kind == Kind::Char(';')),
                };
                self.draw(
                    &(self.state.styles.clone() + &options),
                    tokens,
                    if name == "tikz" { tikz::read } else { |_, _| Drawing::Picture },
                );
            }
            _ => return false,
        }
        true
    }

    /// The arrows of a `psmatrix` may follow its end, so the drawing lasts while commands of PSTricks do.
    fn pstricks(&mut self, name: &str) -> bool {
        let (mut is_closed, mut depth) = (false, 0usize);
        let mut tokens = self.gather(|token| {
            let goes_on = match &token.kind {
                Kind::Open | Kind::Char('[') => {
                    depth += 1;
                    true
                }
                Kind::Close | Kind::Char(']') => depth.checked_sub(1).map(|less| depth = less).is_some(),
                _ if depth > 0 => true,
                Kind::Command(command) if !is_closed => {
                    is_closed = command.starts_with("end");
                    true
                }
                Kind::Command(command) => {
                    command.starts_with(['n', 't']) && command.ends_with("put")
                        || ["nc", "ps", "footnotesize", "small"].iter().any(|start| command.starts_with(start))
                }
                Kind::Char('$') => !is_closed,
                Kind::Char(_) | Kind::Space | Kind::Newline | Kind::Paragraph | Kind::Verbatim(_) => true,
            };
            !goes_on
        });
        tokens.pop().into_iter().for_each(|next| self.input().put_back(next));
        self.draw(&format!("\\{name} "), tokens, pstricks::automaton);
        true
    }

    /// Tokens up to and with the first that ends the drawing. A drawing that has no end is given back.
    fn gather(&mut self, mut ends: impl FnMut(&Token) -> bool) -> Vec<Token> {
        let mut tokens = Vec::new();
        while let Some(token) = self.input().next().filter(|_| !self.state.input.is_exhausted()) {
            let is_last = ends(&token);
            tokens.push(token);
            if is_last {
                return tokens;
            }
        }
        if !tokens.iter().any(|token| token.is_command("endpsmatrix") || token.is_command("ncline")) {
            self.input().unread(std::mem::take(&mut tokens));
        }
        tokens
    }

    fn body_of(&mut self, name: &str) -> Vec<Token> {
        let mut tokens = Vec::new();
        while let Some(token) = self.input().next().filter(|_| !self.state.input.is_exhausted()) {
            if token.is_command("end") {
                let closed = self.input().word();
                if closed == name {
                    return tokens;
                } else if self.state.macros.expand(&format!("end {closed}"), token.place, &mut self.state.input) {
                    // A student's own environment may end the drawing.
                    continue;
                }
                tokens.extend(lex(&format!("\\end{{{closed}}}"), token.place, false));
            } else if tokens.len() > limits::MACRO_STEPS {
                self.input().put_back(token);
                break;
            } else if let Kind::Command(command) = &token.kind
                && self.state.macros.is_defined(command)
            {
                self.state.macros.expand(command, token.place, &mut self.state.input);
            } else {
                tokens.push(token);
            }
        }
        self.input().unread(tokens);
        Vec::new()
    }

    fn draw(&mut self, prefix: &str, tokens: Vec<Token>, reader: fn(&str, Typeset) -> Drawing) {
        if self.state.is_hidden || tokens.is_empty() {
            return;
        }
        let place = self.out.place;
        let is_heading = |token: &Token| token.is_command("chapter") || token.is_command("section");
        if let Some(heading) = tokens.iter().position(is_heading) {
            // The drawing only frames a heading.
            let mut depth = 0;
            let framed = tokens[heading..].iter().take_while(|token| {
                depth += i32::from(token.kind == Kind::Open) - i32::from(token.kind == Kind::Close);
                depth >= 0
            });
            let framed = framed.cloned().collect();
            return self.input().insert(framed);
        }
        let source = format!("{prefix}{}", spelled(&tokens));
        let was_math = std::mem::take(&mut self.state.is_math);
        let drawing = reader(&source, &mut |label| self.lines_of(lex(label, place, false)));
        self.state.is_math = was_math;
        self.out.place = place;
        self.out.drawing(drawing);
    }
}
