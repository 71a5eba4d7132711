//! `cfgrade sheet --template`, filled in and handed in.

use std::fs;

use crate::support::*;

/// One exercise of each form of answer. The last one is left untouched.
pub const ANSWERS: [(&str, &str); 14] = [
    ("01-anbn", "S -> a S b | eps"),
    (
        "09-twice",
        "start: q\nstack: Z\naccept: f\nq, a, eps -> q, A A\nq, eps, eps -> p, eps\np, b, A -> p, eps\np, eps, Z -> f, Z",
    ),
    ("14-nfa", "start: p\naccept: r\np, a -> p\np, b -> p\np, a -> q\nq, a -> r\nq, b -> r"),
    ("16-set", "{ a^n b^m | n <= m <= 2n }"),
    ("17-words", "in: eps, aab, baa\nout: ab, a"),
    ("18-nullable", "{A, B, S}"),
    ("19-cyk", "{A} {A} {B} {B}\n{} {S} {}\n{} {C}\n{S}"),
    ("20-derivation", "S => aSbS => abS => abaSbS => ababS => abab"),
    ("21-tree", "S(a, S(a, S(eps), b, S(eps)), b, S(eps))"),
    ("22-ambiguity", "E(E(E(v), +, E(v)), +, E(v))\nE(E(v), +, E(E(v), +, E(v)))"),
    ("23-run", "(q, aabb, #) |- (q, abb, A) |- (q, bb, AA)\n|- (p, b, A) |- (p, eps, eps)"),
    ("24-split", "u = aa; v = ab; w = eps; x = b; y = b"),
    ("25-pumping", "a^n b^n a^n b^n"),
    ("26-brackets", ""),
];

/// Writes `sheet.EXTENSION` as a student would hand it in.
pub fn filled_in(extension: &str) -> Sandbox {
    let sandbox = Sandbox::new();
    for (id, _) in ANSWERS {
        sandbox.write(&format!("ex/{id}.toml"), fs::read(project(&format!("exercises/{id}.toml"))).unwrap());
    }
    fill(&sandbox, extension, ANSWERS[..ANSWERS.len() - 1].iter().map(|answer| answer.1));
    sandbox
}

/// Writes the template for `ex` as `sheet.EXTENSION`, with the answers in its first spaces.
pub fn fill<'a>(sandbox: &Sandbox, extension: &str, answers: impl Iterator<Item = &'a str>) {
    let mut sheet = sandbox.run(&format!("sheet ex --template --format {extension}")).out;
    let (open, close) = match extension {
        "tex" => ("\\begin{verbatim}\n", "\n\\end{verbatim}"),
        "md" => ("```text\n", "\n```"),
        _ => ("*\n```\n", "\n```"),
    };
    for answer in answers {
        sheet = sheet.replacen(&format!("{open}{close}"), &format!("{open}{answer}{close}"), 1);
    }
    sandbox.write(&format!("sheet.{extension}"), sheet);
}

#[track_caller]
pub fn assert_graded(sandbox: &Sandbox, file: &str) {
    sandbox.write(&format!("class/s/{file}"), fs::read(sandbox.path(file)).unwrap());
    let expected = ANSWERS.map(|(id, _)| match id {
        "24-split" => format!("s {id} wrong"),
        "26-brackets" => format!("s {id} absent"),
        _ => format!("s {id} correct"),
    });
    assert_eq!(sandbox.verdicts(), expected, "{file}");
}

#[test]
fn a_template_that_is_filled_in_needs_no_review() {
    for extension in ["tex", "typ", "md"] {
        assert_graded(&filled_in(extension), &format!("sheet.{extension}"));
    }
}

#[test]
fn an_untouched_template_is_absent_throughout() {
    let sandbox = filled_in("md");
    for extension in ["tex", "typ", "md"] {
        let template = sandbox.run(&format!("sheet ex --template --format {extension}")).out;
        sandbox.write(&format!("class/{extension}/sheet.{extension}"), template);
    }
    let verdicts = sandbox.verdicts();
    assert!(
        verdicts.len() == 3 * ANSWERS.len() && verdicts.iter().all(|line| line.ends_with(" absent")),
        "{verdicts:?}"
    );
}
