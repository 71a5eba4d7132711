//! PSTricks: automata of named nodes with `\nc…` between them, and `\pstree`.

use super::graph::Graph;
use super::syntax::{Scanner, Typeset, split_list, value_of};
use super::{Drawing, Tree};
use crate::base::Slice;
use crate::reading::limits;
use crate::wording as say;

pub(in crate::reading) fn automaton(source: &str, typeset: Typeset) -> Drawing {
    let (mut graph, mut scanner) = (Graph::default(), Scanner { rest: source });
    scanner.word();
    let mut usual_arrows = value_of(&split_list(scanner.options().unwrap_or_default()), "arrows");
    let (mut is_usually_double, mut last_line, mut follows_line) = (false, 0, false);
    while !scanner.is_done() && !graph.is_full() {
        if let Some(options) = scanner.options() {
            let text = Scanner { rest: head(scanner.rest) }.until(|c| c == '&');
            let text = ["\\\\", "\\end", "\\nc"].iter().fold(text, |text, end| text.split(end).next().unwrap_or(text));
            if let Some(name) = value_of(&split_list(options), "name") {
                let is_final = is_double(&split_list(options)).unwrap_or(is_usually_double);
                state(&mut graph, name, &typeset(text), is_final, false);
            }
            continue;
        }
        let Some(command) = scanner.word() else {
            let is_label = follows_line && (scanner.take("_") || scanner.take("^"));
            // Any other group is entered, since `\rput` sets nodes in one.
            match is_label.then(|| scanner.braces()) {
                Some(label) => add_label(&mut graph, last_line, &typeset(label.unwrap_or_default())),
                None => scanner.skip(),
            }
            follows_line = is_label;
            continue;
        };
        let command = command.trim_start_matches('\\');
        follows_line = command.starts_with("nc") || command.starts_with(['n', 't']) && command.ends_with("put");
        if command == "rput" && !head(scanner.rest).split('}').next().is_some_and(|it| it.contains("node")) {
            graph.suspect(say::stray_line);
        }
        if command == "psset" {
            let settings = split_list(scanner.braces().unwrap_or_default());
            usual_arrows = value_of(&settings, "arrows").or(usual_arrows);
            is_usually_double = is_double(&settings).unwrap_or(is_usually_double);
        } else if ["psline", "pscurve", "psbezier", "psarc", "pscircle", "uput", "nput"].contains(&command) {
            graph.suspect(say::stray_line);
            continue;
        }
        if !(command.starts_with("nc") || command.ends_with("put") || command.ends_with("node")) || command == "rput" {
            continue;
        }
        scanner.take("*");
        let options = split_list(scanner.options().unwrap_or_default());
        let is_final = is_double(&options).unwrap_or(is_usually_double);
        let mut arguments = Vec::new();
        while let Some(argument) = scanner.braces().map(Some).or_else(|| scanner.group('(', ')').map(|_| None)) {
            arguments.extend(argument);
        }
        if command.starts_with("nc") && !command.ends_with("put") {
            last_line = graph.links.len();
        }
        let arrow =
            arguments.first().copied().filter(|first| first.contains('-') && first.chars().all(|c| "<->|".contains(c)));
        match (command, &arguments[usize::from(arrow.is_some())..]) {
            ("cnodeput" | "circlenode" | "ovalnode" | "rnode" | "Rnode", [.., name, text]) => {
                state(&mut graph, name, &typeset(text), is_final, !command.eq_ignore_ascii_case("rnode"));
            }
            ("cnode" | "Cnode", [.., name]) => state(&mut graph, name, "", is_final, true),
            (_, [.., label]) if command.ends_with("put") => add_label(&mut graph, last_line, &typeset(label)),
            _ if value_of(&options, "linestyle") == Some("none") => return Drawing::Picture,
            ("nccircle", [node, ..]) => link(&mut graph, [node, node], None),
            (_, [from, to, ..]) if command.starts_with("nc") => {
                link(&mut graph, [from, to], arrow.or(value_of(&options, "arrows")).or(usual_arrows));
            }
            _ => {}
        }
    }
    graph.into_drawing()
}

/// As much as is looked at ahead, which is more than a node takes.
fn head(text: &str) -> &str {
    const BYTES: usize = 500;
    text.part(..text.floor_char_boundary(BYTES))
}

fn is_double(options: &[&str]) -> Option<bool> {
    value_of(options, "doubleline").map(|value| value == "true").or(options.contains(&"doubleline").then_some(true))
}

fn state(graph: &mut Graph, name: &str, text: &str, is_final: bool, is_outlined: bool) {
    let node = graph.node(name.trim());
    graph.nodes[node].is_hidden = text.is_empty() && !is_outlined;
    graph.nodes[node].state.name = text.to_owned();
    graph.nodes[node].state.is_final = is_final;
}

/// A name that is not known is a cell of the matrix, from which the start arrow comes.
fn link(graph: &mut Graph, ends: [&str; 2], arrows: Option<&str>) {
    let ends = ends.map(|name| graph.nodes.get_index_of(name.trim()).unwrap_or_else(|| graph.loose_end()));
    let (first, last) = arrows.and_then(|arrows| arrows.split_once('-')).unwrap_or_default();
    graph.arrow(ends, [first.contains('<'), last.contains('>')], "");
}

/// `since` is the first link of the last line. One with two heads made two.
fn add_label(graph: &mut Graph, since: usize, label: &str) {
    for link in graph.links.iter_mut().skip(since).filter(|_| !label.is_empty()) {
        link.label.extend([if link.label.is_empty() { "" } else { "\n" }, label]);
    }
}

pub(in crate::reading) fn tree(source: &str, typeset: Typeset) -> Drawing {
    let mut tree = Tree::default();
    let mut pending = vec![Scanner { rest: source }];
    while let Some(scanner) = pending.last_mut() {
        let Some(command) = scanner.word() else {
            scanner.skip();
            pending.pop_if(Scanner::is_done);
            continue;
        };
        scanner.options();
        let (node, children) = match command {
            "\\pstree" => {
                let mut root = Scanner { rest: scanner.braces().unwrap_or_default() };
                root.word();
                root.options();
                (root.braces(), scanner.braces())
            }
            _ => (scanner.braces().filter(|_| command.starts_with("\\T")), None),
        };
        tree.nodes.extend(node.map(|text| (pending.len() - 1, typeset(text))));
        pending.extend(children.map(|rest| Scanner { rest }));
        if pending.len() > limits::NESTING || tree.nodes.len() > limits::SHAPES {
            return Drawing::Picture;
        }
    }
    if tree.nodes.len() < 2 { Drawing::Picture } else { Drawing::Trees(vec![tree]) }
}
