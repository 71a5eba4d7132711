//! MathML, as OpenDocument's formulas and the equation editors of web pages hold it.
//!
//! The walk recurses, which is safe because [`super::xml::parse`] bounds the depth.

use roxmltree::Node;

use super::{Composer, formula};

pub(super) fn write(node: Node, out: &mut Composer) {
    if out.is_full() {
        return;
    }
    out.is_bold = false;
    let parts: Vec<Node> = node.children().filter(Node::is_element).collect();
    let has = |name: &str, word: &str| node.attribute(name).is_some_and(|value| value.contains(word));
    match (node.tag_name().name(), &parts[..]) {
        ("annotation" | "annotation-xml" | "mphantom", _) => {}
        ("mglyph" | "merror" | "mmultiscripts" | "mstack" | "mlongdiv" | "apply", _) => out.picture(),
        ("mspace" | "mo", []) if has("linebreak", "newline") && node.text().is_none() => out.break_line(),
        ("mspace", _) => out.push(" "),
        ("mi" | "mo" | "mn" | "mtext" | "ms", _) => token(node, out),
        ("menclose", _) if has("notation", "strike") => out.strike(),
        ("semantics" | "maction", [shown, ..]) => write(*shown, out),
        ("mfenced", _) => fenced(node, &parts, out),
        ("mover", [base, above]) => {
            let (base, above) = (text(*base, out), text(*above, out));
            match formula::accent(&above).filter(|_| !formula::is_arrow(&base)) {
                Some(mark) => formula::accented(&base, mark, out),
                None => {
                    out.push(&base);
                    if !formula::is_brace(&above) && !parts.first().is_some_and(is_braced) {
                        out.script('^', &above);
                    }
                }
            }
        }
        ("munder", [base, below]) if is_braced(&node) || is_braced(base) || is_line(below) => write(*base, out),
        (name @ ("msub" | "munder" | "msup" | "msubsup" | "munderover"), [base, scripts @ ..]) => {
            write(*base, out);
            for (index, script) in scripts.iter().enumerate() {
                let script = text(*script, out);
                out.script(if name == "msup" || index > 0 { '^' } else { '_' }, &script);
            }
        }
        ("mfrac", [above, below]) if !is_stack(node) => formula::fraction(&text(*above, out), &text(*below, out), out),
        ("mroot", [radicand, degree]) => formula::root(&text(*degree, out), &text(*radicand, out), out),
        ("msqrt", _) => formula::root("", &parts.iter().map(|part| text(*part, out)).collect::<String>(), out),
        (name, _) => {
            for (index, part) in parts.iter().enumerate() {
                match name {
                    "mtable" | "mfrac" if index > 0 => out.break_line(),
                    "mtr" | "mlabeledtr" if index > 0 => out.space(),
                    _ => {}
                }
                write(*part, out);
            }
        }
    }
}

fn text(node: Node, out: &mut Composer) -> String {
    let mut part = Composer::default();
    write(node, &mut part);
    formula::flattened(part, out)
}

/// Blanks at the ends only lay out the source, except in text.
fn token(node: Node, out: &mut Composer) {
    let text: String = node.descendants().filter(Node::is_text).filter_map(|it| it.text()).collect();
    let text = text.replace(['\n', '\t'], " ");
    match node.tag_name().name() {
        "mtext" => out.push(&text),
        "ms" => out.push(&format!("\"{}\"", text.trim_matches(' '))),
        _ => out.push(text.trim_matches(' ')),
    }
}

fn fenced(node: Node, parts: &[Node], out: &mut Composer) {
    let mut separators = node.attribute("separators").unwrap_or(",").chars().filter(|sign| !sign.is_whitespace());
    let mut separator = None;
    out.push(node.attribute("open").unwrap_or("("));
    for (index, part) in parts.iter().enumerate() {
        if index > 0 {
            separator = separators.next().or(separator);
            out.push(&String::from_iter(separator));
        }
        write(*part, out);
    }
    out.push(node.attribute("close").unwrap_or(")"));
}

fn is_braced(node: &Node) -> bool {
    ["mover", "munder"].contains(&node.tag_name().name())
        && node.last_element_child().and_then(|sign| sign.text()).is_some_and(|sign| formula::is_brace(sign.trim()))
}

fn is_line(node: &Node) -> bool {
    node.text().is_some_and(|sign| ["_", "\u{332}", "¯", "‾", "―"].contains(&sign.trim()))
}

/// A fraction without a line.
fn is_stack(node: Node) -> bool {
    node.attribute("linethickness").is_some_and(|width| width.trim_end_matches(char::is_alphabetic) == "0")
}
