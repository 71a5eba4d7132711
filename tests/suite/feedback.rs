//! What students are told, and what they are not.

use std::fs;

use cfgrade::Verdict;

use crate::support::*;

#[test]
fn the_example_class_is_told_why_in_both_languages() {
    for lang in ["en", "de"] {
        let sandbox = Sandbox::new();
        sandbox.grade_example(&["--lang", lang]);
        let mut told = Vec::new();
        for entry in sandbox.results().iter().filter(|entry| entry["verdict"] != "correct") {
            let failed = entry["checks"].as_array().unwrap().iter().filter(|check| check["passed"] == false);
            let texts = failed
                .map(|check| &check["message"])
                .chain(entry["hints"].as_array().unwrap())
                .chain([&entry["marking"]]);
            let text = texts.filter_map(|text| text.as_str()).collect::<Vec<_>>().join("\n");
            if told.iter().all(|earlier: &String| !earlier.ends_with(&text)) {
                told.push(format!("## {} {}\n{text}", entry["student"], entry["exercise"]));
            }
        }
        insta::assert_snapshot!(lang, told.join("\n\n"));
    }
}

#[test]
fn a_repair_is_the_answer_after_one_edit() {
    let pda = "kind = 'pda'\n".to_owned() + ANBN;
    let moves = "start: q\nstack: #\naccept: f\nq, a, ε -> q, A\nq, ε, ε -> p, ε\np, b, A -> p, ε\np, ε, # -> f, #\n";
    for (exercise, answer, repaired) in [
        (ANBN, "T -> a T b | a b", "T -> a T b | a b | ε\n"),
        (ANBN, "S -> a S b b | ε", "S -> a S b | ε\n"),
        (ANBN, "S -> a S b | b a | ε", "S -> a S b | ε\n"),
        (ANBN, "S -> a b | ε", "S -> a S b | ε\n"),
        (ANBN, "start: B\nB -> S b\nS -> a B | ε", "S -> a B | ε\nB -> S b\n"),
        (ANBN, "S -> b b S a a | ε", "S -> a S b | ε\n"),
        (&pda, &moves.replace("accept: f", "accept: f, p"), moves),
        (&pda, &moves.replace("b, A -> p", "b, A -> q"), moves),
        (&pda, &moves.replace("p, ε, # -> f, #\n", ""), &moves.replace("f, #", "f, ε")),
    ] {
        assert_eq!(grade(exercise, answer).repair.as_deref(), Some(repaired), "{answer}");
        assert_eq!(grade(exercise, repaired).verdict, Verdict::Correct);
    }
    // Adding `S -> ε` would give the right words, but break the requirement.
    assert_eq!(grade(&format!("require.max_rules = 2\n{ANBN}"), "S -> a S b | a b").repair, None);
}

#[test]
fn patterns_are_named() {
    let palindromes = "alphabet = 'ab'\ntarget.grammar = 'S -> a S a | b S b | a | b | ε'";
    for (answer, pattern) in [
        ("S -> aSa | bSb | a | b | aa | bb", "only the empty word"),
        ("S -> aSa | bSb | ε", "no word of odd length"),
        ("S -> aSa | a | ε", "has the letter `b`"),
        ("S -> aSa | a | b | ε", "too few words"),
        ("S -> aS | bS | ε", "too many words"),
        ("S -> a | b | aba", "no word longer than 3"),
        ("S -> aSa | T; T -> bTb", "`S`, `T` never finishes"),
        ("S -> aSa | ε; T -> bTb | ε", "`T` are never used"),
        ("S -> aSa | bTb | ε", "`T` has no rules"),
    ] {
        let hints = grade(palindromes, answer).hints.join("\n");
        assert!(hints.contains(pattern), "{answer}: {hints}");
    }
}

/// All that `--single` writes, for a wrong answer to an exercise with these keys.
fn seen_by_student(keys: &str) -> String {
    let sandbox = Sandbox::new();
    let target = "[target]\ngrammar = 'SECRET -> a SECRET b | ε'\nset = '{ a^k b^k | k >= 0 }'\ngiven = ['set']";
    sandbox
        .write("ex/anbn.toml", format!("{keys}\nalphabet = 'ab'\n{target}"))
        .write("me/anbn.txt", "S -> a S b b | ε");
    let run = sandbox.run("grade ex me --single --format gradescope --out out");
    assert!(sandbox.results()[0]["repair"].is_null());
    let files = ["results.json", "junit.xml", "report.html", "feedback/me.html", "gradescope/results.json"];
    files.map(|file| sandbox.read(&format!("out/{file}"))).join("\n") + &run.out
}

#[test]
fn the_exercise_chooses_how_much_students_see() {
    let signs = ["a^k b^k", "abb", "Look at the rule", "a S b | ε", "SECRET"];
    for (level, shown) in [("verdict", 1), ("witnesses", 2), ("hints", 3), ("repair", 4)] {
        let seen = seen_by_student(&format!("feedback = '{level}'"));
        assert_eq!(signs.map(|sign| seen.contains(sign)), std::array::from_fn(|index| index < shown), "{level}");
    }
    assert!(seen_by_student("lang = 'de'").contains("Sehen Sie sich die Regel"));
}

#[test]
fn the_report_groups_answers_by_their_language() {
    let sandbox = Sandbox::new();
    sandbox.write("ex/anbn.toml", ANBN).write("class/right.txt", RIGHT).write("class/other.txt", "S -> a S b b | ε");
    for (student, answer) in [("a", "S -> aSb | ab"), ("b", "S -> aTb; T -> aTb | ε"), ("c", "X -> aY; Y -> Xb | b")] {
        sandbox.write(&format!("class/{student}.txt"), answer);
    }
    sandbox.verdicts();
    let report = sandbox.read("out/report.html");
    let sizes: Vec<&str> = report.split("<summary><b>").skip(1).map(|rest| &rest[..1]).collect();
    assert_eq!(sizes, ["3", "1", "1"]);
    assert!(report.contains("<ins>+ S -&#62; a S b | a b | ε</ins>"));
    assert!(!fs::read_to_string(sandbox.path("out/feedback/a.html")).unwrap().contains("a b | ε"));
}

#[test]
fn a_nearly_empty_answer_is_not_repaired_into_the_solution() {
    let told = |answer: &str| feedback(&grade(&format!("feedback = 'repair'\n{ANBN}"), answer));
    assert!(told("S -> aSa | ε").contains("+ S -> a S b | ε"));
    for answer in ["S -> ε", "S -> bbbbbb | ε"] {
        assert!(!told(answer).contains("a S b"), "{}", told(answer));
    }
}
