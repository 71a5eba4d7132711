//! Extreme answers get their true verdict or a clear refusal, and the class goes on.

use std::io::Write;

use crate::support::*;

fn levels(rule: impl Fn(usize, usize) -> String) -> String {
    (1..150).map(|level| rule(level, level + 1) + "\n").collect()
}

pub fn extreme_class() -> Sandbox {
    let long_rules: String = (1..=60).map(|n| format!("S -> {}{}\n", "a".repeat(n), "b".repeat(n))).collect();
    let mut bomb = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    bomb.start_file("anbn.txt", zip::write::SimpleFileOptions::default().compression_level(Some(1))).unwrap();
    (0..300).for_each(|_| bomb.write_all(&[b' '; 1 << 20]).unwrap());
    let nested = |open: &str, close: &str| format!("S -> {}a{}", open.repeat(100_000), close.repeat(100_000));
    let answers = [
        ("correct-doubling", format!("S -> a S b | A_1\n{}A_150 -> ε", levels(|a, b| format!("A_{a} -> A_{b} A_{b}")))),
        (
            "correct-units",
            format!(
                "S -> A_1 | B_1\n{}A_150 -> a S b\nB_150 -> ε",
                levels(|a, b| format!("A_{a} -> A_{b} | B_{b}\nB_{a} -> A_{b} | B_{b}"))
            ),
        ),
        ("correct-nullable", format!("S -> a {}S b | ε\nN -> ε", "N ".repeat(60))),
        ("wrong-nullable", format!("S -> a S b | {}\nN -> a | ε", "N ".repeat(60))),
        ("correct-long-body", format!("{RIGHT} | {}{}", "a".repeat(900), "b".repeat(900))),
        ("wrong-long-body", format!("{RIGHT} | {}{}", "a".repeat(901), "b".repeat(899))),
        ("correct-long-rules", format!("{RIGHT}\n{long_rules}")),
        ("wrong-long-rules", format!("S -> ε\n{long_rules}")),
        ("unreadable-large", "S -> a\n".repeat(7_200_000)),
        ("unreadable-braces", nested("{", "}")),
        ("unreadable-latex", nested("\\text{", "}")),
        ("unreadable-html", format!("<html>{}</html>", nested("<b>", "</b>"))),
        ("unreadable-rtf", format!("{{\\rtf1 {}", nested("{", "}"))),
        ("unreadable-jflap", format!("<structure>{}</structure>", nested("<a>", "</a>"))),
    ];
    let sandbox = Sandbox::new();
    sandbox.write("ex/anbn.toml", ANBN).write("class/unreadable-bomb.zip", bomb.finish().unwrap().into_inner());
    for (student, text) in answers {
        sandbox.write(&format!("class/{student}.txt"), text);
    }
    sandbox
}

#[test]
fn extreme_answers_get_the_verdict_in_their_name() {
    let verdicts = extreme_class().verdicts();
    let is_right = |line: &String| line.split('-').next() == line.rsplit(' ').next();
    assert!(verdicts.len() == 15 && verdicts.iter().all(is_right), "{verdicts:#?}");
}

#[test]
fn a_pdf_that_unpacks_without_end_is_left_to_a_person() {
    let mut packed = flate2::write::ZlibEncoder::new(Vec::new(), flate2::Compression::fast());
    packed.write_all(&vec![b' '; 40 << 20]).unwrap();
    let sound = std::fs::read(project("tests/documents/pdflatex.pdf")).unwrap();
    let object =
        [b"99 0 obj\n<</Filter/FlateDecode>>\nstream\n", &packed.finish().unwrap()[..], b"\nendstream"].concat();
    assert_eq!(grade(ANBN, [sound, object].concat()).verdict.to_string(), "review");
}

#[test]
fn moves_past_the_limit_are_refused_even_if_a_sign_stands_for_several() {
    let moves: String = (0..5_001).map(|n| format!("q{}, Σ -> q{}\n", n / 100, n % 100)).collect();
    let outcome =
        grade("kind = 'nfa'\nalphabet = 'ab'\ntarget.regex = '(a|b)*'", format!("start: q0\naccept: q0\n{moves}"));
    assert!(outcome.verdict.to_string() == "unreadable" && outcome.checks[0].message.contains("10000"), "{outcome:?}");
}
