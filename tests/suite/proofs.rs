//! What is proved, and how it is told apart from what is tested.

use std::fs;

use cfgrade::Relation;

use crate::support::*;

#[test]
fn most_right_grammars_are_proved_and_no_wrong_one() {
    let (mut right, mut proved) = (0, 0);
    for file in files_in(&project("tests/cases/languages"), ".toml") {
        let case: toml::Table = fs::read_to_string(&file).unwrap().parse().unwrap();
        let exercise = &case["exercise"];
        let grader =
            grader(&format!("alphabet = {}\ntarget.grammar = {}", exercise["alphabet"], exercise["target"]["grammar"]));
        for answer in case["answer"].as_array().unwrap().iter().filter(|answer| answer.get("kind").is_none()) {
            let comparison = grader.grade("", answer["text"].as_str().unwrap().as_bytes()).comparison.unwrap();
            assert!(answer.get("missing").is_none() || comparison.proof_none_missing.is_none(), "{answer}");
            assert!(answer.get("extra").is_none() || comparison.proof_none_extra.is_none(), "{answer}");
            right += usize::from(answer["verdict"].as_str() == Some("correct"));
            proved += usize::from(comparison.relation == Relation::Equal);
        }
    }
    assert!(100 * proved >= 90 * right, "{proved} of {right}");
}

#[test]
fn a_listed_solution_carries_a_proof_only_as_far_as_it_is_proved_itself() {
    let tested =
        grade("solution = 'T -> a T b | ε'\nalphabet = 'ab'\ntarget.set = '{ a^n b^m | n * n = m * m }'", RIGHT);
    assert!(feedback(&tested).contains("but not proved"));
    assert_eq!(tested.comparison.unwrap().relation, Relation::Indistinguishable);

    let target = "alphabet = 'ab'\ntarget.grammar = 'S -> a S b S | b S a S | ε'";
    let far = "S -> a B S | b A S | ε; A -> a | b A A; B -> b | a B B";
    let relation = |keys: &str| grade(&format!("{keys}\n{target}"), far).comparison.unwrap().relation;
    assert_eq!(relation("budget.proofs = false"), Relation::Indistinguishable);
    assert_eq!(relation(""), Relation::Equal);
}

#[test]
fn compare_prints_the_argument() {
    let sandbox = Sandbox::new();
    sandbox.write("pairs", "S -> S S | a S b | ε").write("nested", "T -> a T b T | ε").write("blocks", RIGHT);
    sandbox.write("outer", "S -> a S b | a S b b | ε").write("inner", "S -> a S b b | T; T -> a T b | ε");
    sandbox.write("sums", "S -> S p S | x | l S r").write("terms", "start: T\nT -> F p T | F\nF -> x | l T r");
    insta::assert_snapshot!(sandbox.transcript(&[
        "compare outer inner --explain",
        "compare sums terms --explain",
        "compare pairs nested --explain",
        "compare blocks nested --explain",
        "compare pairs nested --no-proof"
    ]));
}
