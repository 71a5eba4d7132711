//! The commands that work on single files.

use crate::support::*;

fn files() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("anbn.toml", ANBN).write("anbn.txt", RIGHT).write("dyck.txt", "S -> SS | aSb | ε");
    sandbox.write("slip.txt", "Name: Ada Example\nS -> aSb | ab | T | ba").write("broken.txt", "S -> aA\nA aA | \\foo");
    sandbox.write("pda.txt", "start: q\nstack: #\naccept: empty stack\nqε# → q\nqa# → qA\nqaA → qAA\nqbA → p\npbA → p");
    sandbox
}

#[test]
fn try_explains_its_verdict() {
    insta::assert_snapshot!(files().transcript(&[
        "try anbn.toml anbn.txt",
        "try anbn.toml slip.txt",
        "try anbn.toml broken.txt",
        "try anbn.toml pda.txt",
        "try anbn.toml missing.txt",
        "try anbn.toml dyck.txt --json",
    ]));
}

#[test]
fn compare_finds_words_or_says_how_far_it_looked() {
    insta::assert_snapshot!(files().transcript(&[
        "compare dyck.txt anbn.txt",
        "compare pda.txt anbn.txt",
        "compare pda.txt anbn.txt --length 300 --samples 0 --no-proof",
        "compare pda.txt anbn.txt --length 1 --samples 0 --no-proof",
    ]));
}

#[test]
fn words_and_properties() {
    insta::assert_snapshot!(files().transcript(&[
        "words dyck.txt --count 5",
        "words dyck.txt --length 12 --count 3 --random",
        "words pda.txt --length 3",
        "parse dyck.txt abab",
        "parse dyck.txt abc",
        "parse pda.txt aabb",
        "inspect slip.txt",
        "inspect pda.txt",
    ]));
}

#[test]
fn a_dash_reads_standard_input() {
    assert_eq!(files().run_with(&["try", "anbn.toml", "-"], RIGHT).status, 0);
}

#[test]
fn constructions() {
    let sandbox = files();
    sandbox.write("sums.txt", "E -> E + T | T\nT -> ( E ) | id").write("ends.txt", "regex: (a|b)*b");
    insta::assert_snapshot!(sandbox.transcript(&[
        "normalize anbn.txt --to cnf --steps",
        "normalize sums.txt --to gnf --alphabet=id,+,(,)",
        "normalize dyck.txt --to right-linear",
        "convert ends.txt --to dfa --format dot",
        "convert pda.txt --to complement",
        "convert pda.txt --to final-state --format latex",
        "parse dyck.txt ab --tree --count 2",
        "parse anbn.txt aab --table",
    ]));
}

#[test]
fn what_is_written_for_other_programs_reads_back() {
    let sandbox = files();
    sandbox
        .write("names.txt", "S -> X_a <rest> | ε\n<rest> -> S S' \nX_a -> a\nS' -> b")
        .write("ends.txt", "regex: (a|b)*b");
    for file in ["names.txt", "pda.txt", "ends.txt"] {
        for format in ["text", "latex", "jflap"] {
            sandbox.write("copy", sandbox.run(&format!("convert {file} --format {format}")).out);
            let run = sandbox.run(&format!("compare copy {file}"));
            assert_eq!(run.status, 0, "{}\n{}{}", sandbox.read("copy"), run.out, run.err);
        }
    }
}

#[test]
#[cfg(not(feature = "lti"))]
fn a_build_without_lti_says_how_to_get_it() {
    let run = Sandbox::new().run("serve ex --lti lti.toml --state state");
    assert!(run.status == 2 && run.err.contains("--features lti"), "{}", run.err);
}
