//! The model-written cases in `tests/cases`.

use std::fs;

use cfgrade::{Grader, Verdict};
use toml::{Table, Value};

use crate::support::*;

const DESCRIPTIONS: [&str; 3] = ["grammar", "dpda", "set"];

/// The exercise once with each description of its target alone.
fn variants(exercise: &Table) -> Vec<Table> {
    let target = exercise["target"].as_table().unwrap();
    let alone = |kept: &str| {
        let mut variant = exercise.clone();
        variant["target"].as_table_mut().unwrap().retain(|key, _| key == kept || !DESCRIPTIONS.contains(&key));
        variant
    };
    let variants: Vec<Table> = DESCRIPTIONS.into_iter().filter(|key| target.contains_key(*key)).map(alone).collect();
    if variants.is_empty() { vec![exercise.clone()] } else { variants }
}

fn check_folder(folder: &str) {
    let mut failures = Vec::new();
    for file in files_in(&project(folder), ".toml") {
        let case: Table = fs::read_to_string(&file).unwrap().parse().unwrap();
        for mut exercise in variants(case["exercise"].as_table().unwrap()) {
            let own_kind = exercise.get("kind").cloned().unwrap_or("grammar".into());
            let mut graders = std::collections::BTreeMap::new();
            for answer in case["answer"].as_array().unwrap() {
                let kind = answer.get("kind").unwrap_or(&own_kind);
                exercise.insert("kind".into(), kind.clone());
                let grader = graders.entry(kind.to_string()).or_insert_with(|| grader(&exercise.to_string()));
                if let Err(fault) = check_answer(grader, answer) {
                    failures.push(format!("{}\n{}\n{}\n{fault}", file.display(), exercise["target"], answer["text"]));
                }
            }
        }
    }
    assert!(failures.is_empty(), "{}", failures.join("\n\n"));
}

fn check_answer(grader: &Grader, answer: &Value) -> Result<(), String> {
    let outcome = grader.grade("answer.txt", answer["text"].as_str().unwrap().as_bytes());
    if outcome.verdict.to_string() != answer["verdict"].as_str().unwrap() {
        return Err(format!("{}: {}", outcome.verdict, feedback(&outcome)));
    }
    let expected = ["missing", "extra"].map(|key| answer.get(key).map(|word| word.as_str().unwrap().chars().count()));
    let Some(comparison) = outcome.comparison.filter(|_| expected != [None, None]) else { return Ok(()) };
    let found = [&comparison.missing, &comparison.extra].map(|words| words.first().map(Vec::len));
    // For a late fault, the listed witness is just some witness.
    let is_late = answer.get("late").is_some();
    let fits =
        found == expected || is_late && found.map(|length| length.is_some()) == expected.map(|length| length.is_some());
    if fits { Ok(()) } else { Err(format!("witnesses of lengths {found:?}, not {expected:?}")) }
}

#[test]
fn languages() {
    check_folder("tests/cases/languages");
}

#[test]
fn kinds() {
    check_folder("tests/cases/kinds");
}

#[test]
fn traps() {
    check_folder("tests/cases/traps");
}

#[test]
fn notations() {
    for answer in
        files_in(&project("tests/cases/notations"), "").iter().filter(|file| file.extension().unwrap() != "toml")
    {
        let outcome =
            Grader::load(answer.with_extension("toml"), 0).unwrap().grade("answer", &fs::read(answer).unwrap());
        assert_eq!(outcome.verdict, Verdict::Correct, "{}: {}", answer.display(), feedback(&outcome));
    }
}

/// Each `[[case]]` lists answers under their verdict. Those under `…_or_review` need only not get a false one.
fn check_answers(file: &str) {
    let cases: Table = fs::read_to_string(project(file)).unwrap().parse().unwrap();
    let (sandbox, mut failures) = (Sandbox::new(), Vec::new());
    for case in cases["case"].as_array().unwrap().iter().map(|case| case.as_table().unwrap()) {
        sandbox.write("task.toml", case["exercise"].as_str().unwrap());
        let part = case.get("part").map_or(String::new(), |part| format!(" --part {}", part.as_str().unwrap()));
        for (label, answers) in case.iter().filter_map(|(label, answers)| Some((label, answers.as_array()?))) {
            for text in answers.iter().map(|text| text.as_str().unwrap()) {
                let found =
                    sandbox.write("answer.txt", text).run(&format!("try task.toml answer.txt --json{part}")).json();
                let verdict =
                    found["verdict"].as_str().unwrap().replace("unreadable", "wrong").replace("absent", "wrong");
                if !label.split("_or_").any(|allowed| allowed == verdict) {
                    failures
                        .push(format!("{}\n{text}\nis {verdict}, not {label}: {}", case["exercise"], found["checks"]));
                }
            }
        }
    }
    assert!(failures.is_empty(), "{}", failures.join("\n\n"));
}

#[test]
fn short_answers_and_constructions() {
    check_answers("tests/cases/short-answers.toml");
}

#[test]
fn parser_tables() {
    check_answers("tests/cases/parser-tables.toml");
}
