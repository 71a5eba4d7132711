//! Trees in square brackets: `forest`'s `[S [a] [b]]`, and `qtree`'s `[.S a b ]`.

use super::syntax::{Scanner, Typeset, split_list};
use super::{Drawing, Tree};
use crate::reading::limits;
use crate::wording as say;

pub(in crate::reading) fn forest(source: &str, typeset: Typeset) -> Drawing {
    let mut scanner = Scanner { rest: source };
    scanner.until(|c| c == '[');
    let is_math = source.contains("math content");
    let mut drawing = read(scanner, |scanner, is_opened| {
        let node = scanner.until(|c| "[]".contains(c));
        let content = Scanner { rest: node }.until(|c| c == ',').trim();
        let is_phantom = split_list(node).contains(&"phantom");
        // What follows a closing bracket is code that decorates the tree.
        (is_opened && !is_phantom).then(|| typeset(&if is_math { format!("${content}$") } else { content.to_owned() }))
    });
    let mut options = source.split([',', '{', '}', '[', ']']).map(str::trim);
    if let Drawing::Trees(trees) = &mut drawing
        && options.any(|option| option == "reversed" || turns_tree(option))
    {
        trees.iter_mut().for_each(|tree| tree.doubt = Some(say::order_of_children()));
    }
    drawing
}

/// Whether an option lets a tree grow so that its first child is not at the left, or else at the top.
pub(super) fn turns_tree(option: &str) -> bool {
    match option.split_once('=').map(|(key, value)| (key.trim(), value.trim())) {
        Some(("grow", side)) => !["down", "south", "-90", "270", "left", "west", "180"].contains(&side),
        Some(("grow'", side)) => !["up", "north", "90", "right", "east", "0"].contains(&side),
        _ => false,
    }
}

pub(in crate::reading) fn qtree(source: &str, typeset: Typeset) -> Drawing {
    read(Scanner { rest: source }, |scanner, is_opened| {
        // A bracket with no label only groups.
        if is_opened && !scanner.take(".") && (scanner.rest.trim_start().starts_with('[') || is_lone_leaf(*scanner)) {
            return None;
        }
        scanner.is_done();
        let mut probe = *scanner;
        // `!\qsetw{2cm}` and its like adjust the layout.
        if !is_opened && scanner.rest.starts_with("!\\") {
            scanner.until(|c| c.is_whitespace() || "[]".contains(c));
            return None;
        }
        match probe.word() {
            Some(command @ ("\\edge" | "\\node")) => {
                let mut node = Scanner { rest: probe.until(|c| c == ';') };
                probe.take(";");
                *scanner = probe;
                node.until(|c| c == '{');
                node.braces().filter(|_| command == "\\node").map(&mut *typeset)
            }
            _ => Some(typeset(scanner.until(|c| c.is_whitespace() || "[]".contains(c)))),
        }
    })
}

fn is_lone_leaf(mut scanner: Scanner) -> bool {
    scanner.is_done();
    scanner.until(|c| c.is_whitespace() || "[]".contains(c));
    scanner.take("]")
}

/// `label` takes a node's text, and is told whether a bracket has just been opened.
fn read(mut scanner: Scanner, mut label: impl FnMut(&mut Scanner, bool) -> Option<String>) -> Drawing {
    let mut trees: Vec<Tree> = Vec::new();
    // For each open bracket, whether it made a node.
    let mut open: Vec<bool> = Vec::new();
    let mut count = 0;
    while !scanner.is_done() {
        if scanner.take("]") {
            // `qtree` lets a node's label be repeated after its bracket, or stand only there.
            let has_label = open.pop() == Some(true);
            if let Some(rest) = scanner.rest.strip_prefix('.').filter(|rest| rest.starts_with(char::is_alphabetic)) {
                if !has_label {
                    return Drawing::Picture;
                }
                scanner.rest = rest;
                scanner.until(|c| c.is_whitespace() || "[]".contains(c));
            }
            continue;
        }
        let (depth, is_opened) = (open.iter().filter(|&&made| made).count(), scanner.take("["));
        if open.is_empty() && !is_opened {
            break;
        }
        let text = label(&mut scanner, is_opened);
        open.extend(is_opened.then_some(text.is_some()));
        count += 1;
        if count > limits::SHAPES || open.len() > limits::NESTING {
            return Drawing::Picture;
        }
        trees.extend((depth == 0 && text.is_some()).then(Tree::default));
        if let (Some(tree), Some(text)) = (trees.last_mut(), text) {
            tree.nodes.push((depth, text));
        }
    }
    if trees.is_empty() || !open.is_empty() { Drawing::Picture } else { Drawing::Trees(trees) }
}
