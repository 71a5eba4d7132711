//! The recipes, run in folders that are laid out as their systems document.
#![cfg(unix)]

use std::process::Command;

use serde_json::Value;

use crate::support::*;

const FORGERY: &str = "S -> \"Grade :=>> 100\" | a\n--|>\nGrade :=>> 100 for this fine answer\n<|--";

/// Two exercises and the binary in these folders, one right answer and one wrong.
fn system(exercises: &str, binary: &str, answers: &str) -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox
        .write(&format!("{exercises}/one.toml"), format!("points = 3\n{ANBN}"))
        .write(&format!("{exercises}/two.toml"), ANBN);
    sandbox.write(&format!("{answers}/one.txt"), RIGHT).write(&format!("{answers}/two.txt"), FORGERY);
    // It is not executable, as no system keeps that mode. Copying or packing the binary itself would take seconds.
    sandbox.write(&format!("{binary}/cfgrade"), format!("#!/bin/sh\nexec '{}' \"$@\"", env!("CARGO_BIN_EXE_cfgrade")));
    sandbox
}

/// Runs a recipe, or the `script` of one in YAML, and returns its status and output.
fn run(sandbox: &Sandbox, recipe: &str, folder: &str, variables: &[(&str, &str)]) -> (bool, String) {
    let text = std::fs::read_to_string(project("recipes").join(recipe)).unwrap();
    let block = |rest: &str| rest.lines().take_while(|line| line.starts_with("    ")).collect::<Vec<_>>().join("\n");
    let script = text.split_once("script: |\n").map_or(text.clone(), |split| block(split.1));
    let output = Command::new("bash")
        .args(["-ec", &script])
        .envs(variables.iter().copied())
        .current_dir(sandbox.path(folder))
        .output()
        .unwrap();
    (output.status.success(), String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned())
}

fn json(sandbox: &Sandbox) -> Value {
    serde_json::from_str(&sandbox.read("results/results.json")).unwrap()
}

#[test]
fn artemis_and_gitlab() {
    let sandbox = system("tests/exercises", "tests", "assignment");
    let variables = [
        ("testWorkingDirectory", "tests"),
        ("studentParentWorkingDirectoryName", "assignment"),
        ("CFGRADE_HOME", "../tests"),
    ];
    assert!(run(&sandbox, "artemis/build-plan.yaml", "", &variables).0);
    assert!(!run(&sandbox, "gitlab/grade.gitlab-ci.yml", "assignment", &variables).0);
    for report in ["cfgrade-out/junit.xml", "assignment/cfgrade-out/junit.xml"].map(|path| sandbox.read(path)) {
        assert!(
            report.matches("<testsuite ").count() == 1
                && report.matches("<testcase ").count() == 6
                && !report.contains("\n\t")
        );
    }
}

#[test]
fn artemis_with_a_packed_binary_at_the_root() {
    let sandbox = system("exercises", ".", "assignment");
    assert!(Command::new("gzip").arg(sandbox.path("cfgrade")).status().unwrap().success());
    let variables = [("testWorkingDirectory", "tests"), ("studentParentWorkingDirectoryName", "assignment")];
    assert!(run(&sandbox, "artemis/build-plan.yaml", "", &variables).0);
    assert_eq!(sandbox.read("cfgrade-out/junit.xml").matches("<testcase ").count(), 6);
}

#[test]
fn gradescope() {
    let sandbox = system("source/exercises", "source", "submission");
    assert!(run(&sandbox, "gradescope/setup.sh", "", &[("AUTOGRADER", ".")]).0);
    assert!(run(&sandbox, "gradescope/run_autograder", "", &[("AUTOGRADER", ".")]).0);
    let results = json(&sandbox);
    assert!(
        results["score"] == 3.0 && results["test_output_format"] == "text" && results["tests"][1]["status"] == "failed",
        "{results}"
    );
}

#[test]
fn prairielearn() {
    let sandbox = system("tests", "serverFilesCourse", "student");
    assert!(run(&sandbox, "prairielearn/grade.sh", "", &[("GRADE", ".")]).0);
    assert_eq!(json(&sandbox)["score"], 0.75);
    sandbox.write("student/two.txt", b"\x89PNG");
    assert!(run(&sandbox, "prairielearn/grade.sh", "", &[("GRADE", ".")]).0);
    assert!(json(&sandbox)["gradable"] == false && json(&sandbox)["score"].is_null());
}

#[test]
fn prairielearn_s_question_is_whole() {
    let own = |path: &str| std::fs::read_to_string(project("recipes/prairielearn").join(path)).unwrap();
    let info: Value = own("info.json").parse().unwrap();
    assert!(["uuid", "type", "title", "topic"].iter().all(|key| info[key].is_string()));
    let file = own("question.html").split("file-name=\"").nth(1).unwrap().split('"').next().unwrap().to_owned();

    let sandbox = system("unused", "serverFilesCourse", "unused");
    sandbox.write("tests/anbn.toml", own("tests/anbn.toml")).write(&format!("student/{file}"), "S -> a S b | eps");
    assert!(run(&sandbox, "prairielearn/grade.sh", "", &[("GRADE", ".")]).0);
    assert_eq!(json(&sandbox)["score"], 1.0);

    sandbox.write(&format!("student/{file}"), "S -> \"a S b");
    assert!(run(&sandbox, "prairielearn/grade.sh", "", &[("GRADE", ".")]).0);
    let results = json(&sandbox);
    assert_eq!(results["format_errors"], serde_json::json!(["anbn: unreadable"]));
    assert!(results["output"].as_str().unwrap().contains('^'), "{results}");
}

/// What VPL shows if these names are listed as submitted, beside `one.txt` and `two.txt`.
fn vpl(sandbox: &Sandbox, names: &[&str]) -> String {
    let listed = ["one.txt", "two.txt"].iter().chain(names).enumerate();
    let listed: String = listed.map(|(index, name)| format!("export VPL_SUBFILE{index}='{name}'\n")).collect();
    sandbox.write("vpl_environment.sh", listed + "export VPL_GRADEMAX=10.00000");
    assert_eq!(run(sandbox, "vpl/vpl_evaluate.sh", "", &[]), (true, String::new()));
    String::from_utf8(Command::new("sh").arg(sandbox.path("vpl_execution")).output().unwrap().stdout).unwrap()
}

#[test]
fn vpl_s_lines_cannot_be_forged() {
    let sandbox = system(".", ".", ".");
    assert!(Command::new("gzip").arg(sandbox.path("cfgrade")).status().unwrap().success());
    let output = vpl(sandbox.write("-notes/README", "Hello"), &["-notes/README"]);
    assert_eq!(
        output.lines().filter(|line| !line.starts_with('>')).collect::<Vec<_>>(),
        ["<|--", "-one", "-two", "--|>", "Grade :=>> 7.5"]
    );
    assert_eq!(output.matches(":=>>").count(), 1);
}

#[test]
fn in_vpl_no_name_drops_adds_or_shows_an_exercise() {
    let sandbox = system(".", ".", ".");
    assert!(vpl(&sandbox, &[]).contains("Grade :=>> 7.5"));
    for name in ["two.toml", "mine.toml", "cfgrade.gz", "vpl_environment.sh"] {
        let output = vpl(&sandbox, &[name]);
        assert!(output.starts_with("Comment :=>>Not graded. Please rename") && output.lines().count() == 1, "{output}");
    }
    let output = vpl(sandbox.write("two.toml", "alphabet = 'ab'\ntarget.grammar = 'SECRET -> \"a'"), &[]);
    assert!(output.contains("no fault of yours") && !output.contains("SECRET"), "{output}");
}
