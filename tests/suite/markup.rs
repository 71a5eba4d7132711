//! Typst, LaTeX and Markdown are read as their own programs would print them.

use crate::documents::check_hand_ins;
use crate::support::*;

#[test]
fn markup_is_read_as_it_would_be_printed() {
    check_hand_ins("markup.toml", |_, _| {});
}

#[test]
fn typst_that_grows_without_end_spoils_only_its_part() {
    let grader = grader(&format!("label = '2'\n{ANBN}"));
    for code in [
        "while true { [a] }",
        "let f(x) = f(x) + f(x); f(1)",
        "let x = \"ab\"; for i in range(99) { x += x }; x",
        "let x = (1,); for i in range(99) { x += x }; x",
        "let x = [a]; for i in range(99) { x = [#x#x] }; x",
        "let x = [a]; for i in range(20000) { x = emph(x) }; x",
        "let f = () => 1; for i in range(9000) { f = () => f() }; f()",
        "let s = \"eval(s, scope: (s: s))\"; eval(s, scope: (s: s))",
        "let f() = context f(); f()",
        "\"a\" * 9999999999",
        "range(9999999999).join()",
    ] {
        let text = format!("= Problem 1\n#{{ {code} }}\n= Problem 2\n$S -> a S b | epsilon$\n");
        let outcome = grader.grade("sheet.typ", text.as_bytes());
        assert_eq!(outcome.verdict, cfgrade::Verdict::Correct, "{code}: {}", feedback(&outcome));
    }
}

#[test]
fn a_run_of_typst_s_signs_leaves_work_for_the_next_part() {
    let grader = grader(&format!("label = '2'\n{ANBN}"));
    for sign in ["^", "_", "/ "] {
        let text = format!("= Problem 1\n$a{} b$\n= Problem 2\n$S -> a S b | epsilon$\n", sign.repeat(40));
        assert_eq!(grader.grade("sheet.typ", text.as_bytes()).verdict, cfgrade::Verdict::Correct, "{sign}");
    }
}
