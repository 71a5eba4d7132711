//! No verdict claims more than was shown.

use cfgrade::{Relation, Verdict};

use crate::support::*;

#[test]
fn a_budget_that_ends_early_means_review() {
    let outcome = grade(&format!("{ANBN}[budget]\neffort = 0.0000001"), RIGHT);
    assert_eq!((outcome.verdict, outcome.points), (Verdict::Review, None));
    assert_eq!(outcome.comparison.unwrap().relation, Relation::Unknown);
}

#[test]
fn a_rule_that_no_word_reached_means_review() {
    let doubling: String = (0..40).map(|level| format!("A{level} -> A{0} A{0}\n", level + 1)).collect();
    let outcome = grade(ANBN, format!("S -> a S b | ε | A0\n{doubling}A40 -> a"));
    assert_eq!(outcome.verdict, Verdict::Review, "{}", feedback(&outcome));
    assert!(feedback(&outcome).contains("none of the compared words"));
}

#[test]
fn two_readings_that_grade_differently_mean_review() {
    let exercise = "alphabet = \"01\"\ntarget.grammar = \"S -> 0 S 1 | ε\"";
    let outcome = grade(exercise, "S -> 0S1 | S1\nS1 -> ε");
    assert_eq!(outcome.verdict, Verdict::Review);
    insta::assert_snapshot!(feedback(&outcome));
    assert_eq!(grade(exercise, "S -> 0S1 | 0\nS1 -> 1").verdict, Verdict::Wrong);
}

#[test]
fn clashing_moves_are_named() {
    let answer =
        "start: q\nstack: S\naccept: empty stack\nq, ε, S -> q, aSb\nq, a, a -> q, ε\nq, b, b -> q, ε\nq, ε, S -> q, ε";
    assert_eq!(grade(&format!("kind = \"pda\"\n{ANBN}"), answer).verdict, Verdict::Correct);
    let outcome = grade(&format!("kind = \"dpda\"\n{ANBN}"), answer);
    assert_eq!(outcome.verdict, Verdict::Wrong);
    assert!(feedback(&outcome).contains("`q, ε, S -> q, a S b` (line 4) and `q, ε, S -> q, ε` (line 7)"));
}

#[test]
fn what_may_be_meant_otherwise_is_never_simply_wrong_or_right() {
    let pda = format!("kind = \"pda\"\n{ANBN}");
    let moves = "q, ε, S -> q, aSb\nq, ε, S -> q, ε\nδ(q, x, x) = (q, ε) for all x ∈ Σ\nq, ε, # -> f, #";
    assert_eq!(grade(&pda, format!("stack: S#\naccept: f\n{moves}")).verdict, Verdict::Correct);
    for (exercise, answer) in [
        (ANBN, "One way:\nS -> aSb | ε\nAnother:\nS -> aSb | SS | ε".to_owned()),
        (ANBN, "S -> aSb R1\nS -> ε R2".to_owned()),
        (ANBN, "S -> {aSb, ε}".to_owned()),
        (&pda, format!("stack: S#\naccept: f\n{moves}\nq is also a final state.")),
        (&pda, format!("start: begin\nstack: S#\naccept: f\n{moves}")),
        (&pda, format!("stack: S#\naccept: f\n{moves}\nδ(f, a, X) = ∅ for X ∈ Γ")),
    ] {
        assert_eq!(grade(exercise, &answer).verdict, Verdict::Review, "{answer}");
    }
}

const PALINDROMES: &str = "alphabet = \"ab\"\nbudget.proofs = false\ntarget.grammar = \"S -> aSa | bSb | a | b | ε\"";

#[test]
fn fingerprints_reach_beyond_the_slices() {
    let comparison = grade(PALINDROMES, "S -> aA | bB | ε\nA -> Sa | ε\nB -> Sb | ε").comparison.unwrap();
    assert!(comparison.exact_to < 40 && comparison.exhaustive_to >= 100, "{comparison:?}");
}

#[test]
fn one_missing_word_among_millions_is_found_without_samples() {
    // A chain follows one half of a word, and leaves out its end.
    let half = "abbabaabbaababbabaababbaab";
    let other = |letter| if letter == 'a' { 'b' } else { 'a' };
    let rule = |(n, x): (usize, char)| format!("A{n} -> {x} A{} {x} | {y} P {y} | a | b | ε\n", n + 1, y = other(x));
    let chain: String = half.chars().enumerate().map(rule).collect();
    let answer = format!("{chain}A26 -> a P a | b P b | a | b\nP -> a P a | b P b | a | b | ε");
    let comparison =
        grade(&format!("budget.samples = 0\nbudget.effort = 3\n{PALINDROMES}"), answer).comparison.unwrap();
    assert_eq!(comparison.missing[0].concat(), half.chars().chain(half.chars().rev()).collect::<String>());
}

#[test]
fn an_answer_gets_the_same_outcome_whatever_was_graded_before() {
    let answers =
        ["S -> aSa | T\nT -> bSb | a | ε", "X -> Y | aXa\nY -> ε | a | bXb", "S -> T | aSa\nT -> a | bSb | ε"];
    let shared = grader(PALINDROMES);
    for answer in answers {
        let [outcome, alone] = [shared.grade("answer.txt", answer.as_bytes()), grade(PALINDROMES, answer)];
        assert!(outcome.repair.as_ref().unwrap().starts_with(&answer[..1]));
        assert_eq!(serde_json::to_value(outcome).unwrap(), serde_json::to_value(alone).unwrap());
    }
}
