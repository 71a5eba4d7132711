//! From source to values. All work is counted, and nothing is read but the student's own files.

mod code;
mod functions;
mod library;
mod markup;
mod operators;
mod states;

pub(super) use operators::equal;

use std::rc::Rc;

use rustc_hash::FxHashMap;
use typst_syntax::ast::Expr;
use typst_syntax::{SyntaxKind, SyntaxNode};

use super::value::{Arguments, Entries, Value};
use crate::reading::document::{Damage, Folder, Place};
use crate::reading::{Position, limits};
use crate::wording as say;

pub(super) struct Evaluator<'e, 'a> {
    pub folder: &'e mut Folder<'a>,
    /// Counters and states by their keys, as far as the document is set.
    states: FxHashMap<Rc<str>, Value>,
    /// They are kept, since `places` knows their nodes by address.
    trees: Vec<SyntaxNode>,
    places: FxHashMap<*const SyntaxNode, Place>,
    /// The files that are being read, each with its folder.
    reading: Vec<(usize, String)>,
    /// The names of each open block, outermost first.
    scopes: Vec<Entries>,
    /// Within a definition, whose lines are not where its content shows.
    is_defined: bool,
    leaving: Option<Leaving>,
    depth: usize,
    steps: usize,
    /// The step at which the call or loop that is under way is given up.
    deadline: usize,
}

enum Leaving {
    Round,
    Loop,
    Function(Option<Value>),
}

impl<'e, 'a> Evaluator<'e, 'a> {
    pub fn new(folder: &'e mut Folder<'a>) -> Self {
        Self {
            folder,
            states: FxHashMap::default(),
            trees: Vec::new(),
            places: FxHashMap::default(),
            reading: Vec::new(),
            scopes: Vec::new(),
            is_defined: false,
            leaving: None,
            depth: 0,
            steps: 0,
            deadline: usize::MAX,
        }
    }

    /// A file's content, and the names that it defines.
    pub fn file(&mut self, file: usize, path: &str, text: &str) -> (Value, Entries) {
        let root = typst_syntax::parse(text);
        let (mut line, mut pending) = (1, vec![root.children()]);
        while let Some(siblings) = pending.last_mut() {
            match siblings.next() {
                Some(node) => {
                    self.places.insert(node, Place { file, position: Position::Line(line) });
                    line += node.leaf_text().matches('\n').count();
                    pending.push(node.children());
                }
                None => drop(pending.pop()),
            }
        }
        self.charge(text.len() / 4);
        self.trees.push(root.clone());
        self.reading.push((file, path.rsplit_once('/').map_or("", |split| split.0).to_owned()));
        let outer = std::mem::replace(&mut self.scopes, vec![Entries::default()]);
        let content = self.markup(&root);
        self.reading.pop();
        (content, std::mem::replace(&mut self.scopes, outer).pop().unwrap_or_default())
    }

    /// Returns false once the steps are spent.
    pub fn charge(&mut self, steps: usize) -> bool {
        self.steps = self.steps.saturating_add(steps);
        self.steps <= self.deadline.min(limits::DOCUMENT_STEPS)
    }

    /// Work that may never end spoils only its own result.
    fn limited(&mut self, work: impl FnOnce(&mut Self) -> Value) -> Value {
        let outer = self.deadline;
        self.deadline = outer.min(self.steps + limits::MACRO_STEPS);
        let value = work(self);
        let has_ended = self.charge(0);
        self.deadline = outer;
        if has_ended { value } else { Value::endless() }
    }

    fn scoped(&mut self, work: impl FnOnce(&mut Self) -> Value) -> Value {
        self.scopes.push(Entries::default());
        let value = work(self);
        self.scopes.pop();
        value
    }

    fn get(&self, name: &str) -> Option<&Value> {
        self.scopes.iter().rev().find_map(|scope| scope.get(name))
    }

    fn bind(&mut self, name: &str, value: Value) {
        if let Some(scope) = self.scopes.last_mut() {
            scope.insert(name.into(), value);
        }
    }

    fn place(&self, node: &SyntaxNode) -> Option<Place> {
        self.places.get(&std::ptr::from_ref(node)).copied().filter(|_| !self.is_defined)
    }

    fn evaluate(&mut self, node: &SyntaxNode) -> Value {
        let has_arguments = |child: &&SyntaxNode| matches!(child.kind(), SyntaxKind::Args | SyntaxKind::MathArgs);
        let parts = || node.children().chain(node.children().filter(has_arguments).flat_map(SyntaxNode::children));
        // Comments and long names take time as well.
        if !self.charge(0) || !self.charge(1 + parts().map(|part| 4 + part.leaf_text().len()).sum::<usize>() / 32) {
            return Value::endless();
        } else if self.depth > 2 * limits::NESTING {
            return Value::broken(Damage::TooDeep);
        } else if let Some(slip) = parts().find_map(slip)
            && matches!(node.kind(), SyntaxKind::MathAttach | SyntaxKind::MathFrac)
        {
            // With one side missing, the parser gives the other for both, and `a^^^` would double at each sign.
            return slip;
        }
        self.depth += 1;
        let value = match node.cast::<Expr>() {
            Some(expression) => self.content(expression).unwrap_or_else(|| self.code(expression)),
            None if node.kind() == SyntaxKind::Markup => self.scoped(|this| this.markup(node)),
            None if node.kind() == SyntaxKind::Space => Value::Space(node.leaf_text().contains('\n')),
            None => slip(node).unwrap_or_default(),
        };
        self.depth -= 1;
        match (node.kind(), parts().find_map(slip)) {
            (SyntaxKind::Strong | SyntaxKind::Emph | SyntaxKind::Markup | SyntaxKind::Math, _) | (_, None) => value,
            (SyntaxKind::Equation, Some(_)) => Value::sequence(vec![value, Value::broken(say::never_closed())]),
            (_, Some(slip)) => Value::sequence(vec![slip, value]),
        }
    }

    /// The index, path and text of a file that the current one names.
    fn open(&mut self, name: &str) -> Result<(usize, String, String), say::Message> {
        let path = self.path_of(name);
        let (file, text) = self.folder.open_text(&path, &[""])?;
        match self.reading.iter().any(|open| open.0 == file) {
            true => Err(say::includes_itself(say::code(name))),
            false => Ok((file, path, text)),
        }
    }

    /// A path leads from the file in which it is written.
    fn path_of(&self, name: &str) -> String {
        match self.reading.last().filter(|open| !open.1.is_empty() && !name.starts_with('/')) {
            Some((_, folder)) => format!("{folder}/{name}"),
            None => name.to_owned(),
        }
    }

    pub fn apply(&mut self, function: &Value, listed: impl IntoIterator<Item = Value>) -> Value {
        self.call(function, Arguments::of(listed), None)
    }
}

/// What is left of a part that did not parse.
fn slip(node: &SyntaxNode) -> Option<Value> {
    (node.kind() == SyntaxKind::Error).then(|| Value::broken(say::broken_file("Typst", say::code(node.leaf_text()))))
}
