//! The languages that automata and trees are drawn in.

use cfgrade::Verdict;

use crate::documents::check_hand_ins;
use crate::support::*;

#[test]
fn drawings_are_read_as_their_programs_draw_them() {
    check_hand_ins("drawing-languages.toml", |_, _| {});
}

#[test]
fn a_small_source_that_draws_a_lot_goes_to_review() {
    let tikz = |body: &str| {
        format!(
            r"\documentclass{{article}}\begin{{document}}\begin{{tikzpicture}}{body}\end{{tikzpicture}}\end{{document}}"
        )
    };
    let names = (0..50).map(|number| format!("n{number} ")).collect::<String>();
    let sources = [
        ("a.tex", tikz(r"\foreach \i in {1,...,2000000000} {\node {a};}")),
        ("a.tex", tikz(&format!(r"{} {{\node {{a}};}}", r"\foreach \i in {1,...,9} ".repeat(30)))),
        ("a.tex", tikz(&format!(r"\def\a{{aa}} {} \node {{\a}};", r"\def\a{\a\a}".repeat(60)))),
        ("a.tex", tikz(r"[a/.style={a={#1#1}}] \node[a=x] {a};")),
        ("a.tex", tikz(&format!(r"\node {{S}} {};", "child {".repeat(5_000) + &"}".repeat(5_000)))),
        ("a.dot", format!("digraph {{ {{{names}}} -> {{{names}}} [label={}] }}", "a".repeat(500_000))),
        ("a.tex", tikz(&(r"\endscope\endscope\matrix {".repeat(5_000) + &"};".repeat(5_000)))),
        ("a.md", format!("```mermaid\ngraph LR\n{0}a ~~~ {0}a\n```", "a & ".repeat(50_000))),
        ("a.dot", format!("digraph {}", "{".repeat(100_000))),
        (
            "a.svg",
            r#"<svg xmlns="http://www.w3.org/2000/svg"><path d="M0 0A1e70 1e70 0 1 1 1e70 0"/></svg>"#.to_owned(),
        ),
    ];
    let grader = grader("kind = 'nfa'\nalphabet = 'ab'\ntarget.regex = 'a*b'");
    for (index, (file, source)) in sources.iter().enumerate() {
        let outcome = grader.grade(file, source.as_bytes());
        assert_eq!(outcome.verdict, Verdict::Review, "{index}: {}", feedback(&outcome));
    }
}
