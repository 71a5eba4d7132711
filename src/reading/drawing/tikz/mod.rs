//! TikZ: automata of named nodes, trees of `child`ren, and the bare coordinates that editors export.

mod macros;
mod matrix;
mod node;
mod options;
mod path;
mod settings;

use rustc_hash::{FxHashMap, FxHashSet};

use self::options::Styles;
use self::settings::Settings;
use super::geometry::Canvas;
use super::graph::Graph;
use super::syntax::{Scanner, Typeset};
use super::{Drawing, Tree, brackets};
use crate::reading::limits;
use crate::wording::{self as say, code};

/// All that a picture's statements have drawn so far.
struct Picture<'a> {
    typeset: Typeset<'a>,
    styles: Styles,
    settings: Settings,
    /// For each open scope, the settings and the mark of the styles outside it.
    outer: Vec<(Settings, usize)>,
    graph: Graph,
    /// A name that is given again belongs to the later node from then on.
    names: FxHashMap<String, usize>,
    /// The nodes that need no line, since they are plainly states, frames or roots.
    standing_alone: FxHashSet<usize>,
    /// Lines that are not drawn, and only carry a label.
    carriers: Vec<([usize; 2], String)>,
    /// A node has a shape that is more than a frame around rules or items.
    has_outlines: bool,
    /// It has a loop or a matrix. Those make tables and ornaments more often than answers.
    is_generated: bool,
    is_in_matrix: bool,
    trees: Vec<Tree>,
    canvas: Canvas,
}

/// Commands that draw nothing, and the beginnings of further ones.
const SILENT: &str = "usetikzlibrary definecolor colorlet color label caption centering relax \
    par noindent tiny scriptsize footnotesize small normalsize large Large LARGE huge Huge sffamily ttfamily rmfamily \
    bfseries itshape sf tt rm bf it fontsize selectfont hspace vspace hfill quad qquad newline pause newlength \
    newcounter newdimen shorthandoff";
const SILENT_BEGINNINGS: [&str; 5] = ["pgfmath", "pgfset", "pgfdeclare", "pgfresetboundingbox", "set"];

pub(in crate::reading) fn read(source: &str, typeset: Typeset) -> Drawing {
    // Loops and styles multiply what is written.
    const GROWTH: usize = 50;
    let budget = |source: &str| 4 * source.len() + (GROWTH * source.len()).min(limits::MACRO_STEPS);
    let Some(expanded) = macros::expanded(source, budget(source)) else { return Drawing::Picture };
    let mut picture = Picture {
        typeset,
        styles: Styles::new(GROWTH * source.len() + budget(&expanded)),
        settings: Settings::default(),
        outer: Vec::new(),
        graph: Graph::default(),
        names: FxHashMap::default(),
        standing_alone: FxHashSet::default(),
        carriers: Vec::new(),
        has_outlines: false,
        is_generated: source.contains("\\foreach"),
        is_in_matrix: false,
        trees: Vec::new(),
        canvas: Canvas::default(),
    };
    picture.statements(&expanded).map_or(Drawing::Picture, |()| picture.finish())
}

impl Picture<'_> {
    /// Here and in all that this calls, `None` means that something is drawn which only a person can read.
    fn statements(&mut self, source: &str) -> Option<()> {
        let mut scanner = Scanner { rest: source };
        while !scanner.is_done() {
            if let Some(options) = scanner.options() {
                self.set(options);
            } else if scanner.take("{") {
                self.open_scope()?;
            } else if scanner.take("}") {
                self.close_scope();
            } else {
                match scanner.word().map(|word| word.strip_prefix('\\')) {
                    Some(Some(command)) => self.command(command, &mut scanner)?,
                    Some(None) => {}
                    None => scanner.skip(),
                }
            }
            self.has_room()?;
        }
        Some(())
    }

    fn has_room(&self) -> Option<()> {
        let is_full = self.graph.is_full() || self.canvas.is_full() || self.carriers.len() > limits::SHAPES;
        (!is_full && !self.styles.is_exhausted()).then_some(())
    }

    fn command(&mut self, command: &str, scanner: &mut Scanner) -> Option<()> {
        match command {
            "tikzset" => self.set(scanner.braces().unwrap_or_default()),
            "tikzstyle" => {
                let name = scanner.braces().unwrap_or_else(|| scanner.until(|c| "+=[".contains(c))).trim();
                let change = if scanner.take("+") { Styles::append } else { Styles::define };
                scanner.take("=");
                change(&mut self.styles, name, scanner.options().unwrap_or_default());
            }
            "begin" => {
                scanner.braces().filter(|name| ["scope", "pgfonlayer"].contains(name))?;
                self.open_scope()?;
            }
            "scope" => self.open_scope()?,
            "end" | "endscope" => self.close_scope(),
            operation @ ("node" | "coordinate" | "matrix") => {
                self.path("path", Some(operation), scanner.statement())?
            }
            kind @ ("path" | "draw" | "fill" | "filldraw" | "shade" | "shadedraw") => {
                self.path(kind, None, scanner.statement())?;
            }
            "Tree" => {
                let source = format!("[{}]", scanner.options()?);
                let Drawing::Trees(trees) = brackets::qtree(&source, self.typeset) else { return None };
                let doubt = self.settings.is_turned.then(say::order_of_children);
                self.trees.extend(trees.into_iter().map(|tree| Tree { doubt: doubt.clone(), ..tree }));
            }
            "clip" | "useasboundingbox" => drop(scanner.statement()),
            name if SILENT.split(' ').any(|silent| silent == name)
                || SILENT_BEGINNINGS.iter().any(|start| name.starts_with(start)) =>
            {
                // These take the macro that they set for their first argument.
                if name.ends_with("macro") || name.ends_with("length") || name == "newdimen" {
                    scanner.word();
                }
                // A group with statements in it is no argument.
                let mut probe = *scanner;
                while probe.options().or_else(|| probe.braces()).is_some_and(|group| !group.contains(';')) {
                    *scanner = probe;
                }
            }
            _ => return None,
        }
        Some(())
    }

    fn set(&mut self, options: &str) {
        self.settings = self.settings.with(&self.styles.read(options));
    }

    fn open_scope(&mut self) -> Option<()> {
        self.outer.push((self.settings, self.styles.mark()));
        (self.outer.len() < limits::NESTING).then_some(())
    }

    fn close_scope(&mut self) {
        if let Some((settings, mark)) = self.outer.pop() {
            self.settings = settings;
            self.styles.restore(mark);
        }
    }

    fn finish(mut self) -> Drawing {
        let nodes = &self.graph.nodes;
        let joins_nodes = self.graph.links.iter().any(|link| !nodes[link.from].is_hidden && !nodes[link.to].is_hidden);
        if !joins_nodes && self.trees.is_empty() {
            let texts = nodes.values().filter(|node| !node.is_hidden).map(|node| node.state.name.as_str());
            return match () {
                _ if self.is_generated || !self.carriers.is_empty() => Drawing::Picture,
                _ if self.has_outlines || !self.canvas.strokes.is_empty() || !self.graph.links.is_empty() => {
                    self.canvas.read_whole()
                }
                _ => Drawing::Words(texts.collect::<Vec<_>>().join("\n")),
            };
        }
        self.note_strays();
        if !self.trees.is_empty() {
            let doubt = self.graph.doubt.or(joins_nodes.then(say::stray_line));
            self.trees.iter_mut().for_each(|tree| tree.doubt = tree.doubt.take().or(doubt.clone()));
            return Drawing::Trees(self.trees);
        }
        match self.graph.into_drawing() {
            Drawing::Automaton(diagram) if self.is_generated && diagram.states.iter().all(|it| !it.is_start) => {
                Drawing::Picture
            }
            Drawing::Trees(trees) if self.is_generated && trees.iter().any(|it| it.doubt.is_some()) => Drawing::Picture,
            drawing => drawing,
        }
    }

    /// Labels and nodes that no line accounts for.
    fn note_strays(&mut self) {
        for (ends, label) in std::mem::take(&mut self.carriers) {
            match self.graph.links.iter().any(|link| [link.from, link.to] == ends) {
                true => self.graph.link(ends[0], ends[1], &label),
                false => self.graph.suspect(|| say::stray_label(code(&label))),
            }
        }
        let linked: FxHashSet<usize> = self.graph.links.iter().flat_map(|link| [link.from, link.to]).collect();
        let nodes = self.graph.nodes.values().enumerate().filter(|node| !node.1.is_hidden);
        let mut strays = nodes.filter(|node| !linked.contains(&node.0) && !self.standing_alone.contains(&node.0));
        if let Some(text) = strays.next().map(|node| node.1.state.name.clone()) {
            self.graph.suspect(|| if text.is_empty() { say::stray_line() } else { say::stray_label(code(&text)) });
        }
    }
}
