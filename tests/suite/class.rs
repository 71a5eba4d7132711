//! `cfgrade grade`, and the files that it writes.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use crate::support::*;

/// Every file below a folder, by its path.
fn contents(folder: &Path) -> BTreeMap<String, Vec<u8>> {
    let mut files = BTreeMap::new();
    for path in files_in(folder, "") {
        let name = path.file_name().unwrap().to_str().unwrap().to_owned();
        if path.is_dir() {
            files.extend(contents(&path).into_iter().map(|(inner, bytes)| (format!("{name}/{inner}"), bytes)));
        } else {
            files.insert(name, fs::read(path).unwrap());
        }
    }
    files
}

#[test]
fn the_example_class_gives_the_same_bytes_on_any_number_of_threads() {
    let [one, two] = ["1", "2"].map(|jobs| {
        let sandbox = Sandbox::new();
        let run = sandbox.grade_example(&["--jobs", jobs]);
        (sandbox, run.out)
    });
    assert!(contents(&one.0.path("out")) == contents(&two.0.path("out")));
    insta::assert_snapshot!("example_grades", one.0.read("out/grades.csv"));
    let readme = fs::read_to_string(project("README.md")).unwrap();
    let shown = readme.split("```text\n").nth(1).unwrap().split("```").next().unwrap();
    for line in shown.lines().filter(|line| *line != "…") {
        assert!(one.1.contains(line), "the README shows `{line}`, but the output is\n{}", one.1);
    }
}

#[test]
fn everyone_has_the_same_tests_and_hostile_text_stays_text() {
    let sandbox = Sandbox::hostile_class();
    sandbox.verdicts();
    let xml = sandbox.read("out/junit.xml");
    let document = roxmltree::Document::parse(&xml).unwrap();
    let suites: Vec<_> = document.descendants().filter(|node| node.has_tag_name("testsuite")).collect();
    assert_eq!(suites.len(), 5);
    for suite in &suites {
        let cases: Vec<_> = suite.children().filter(|node| node.has_tag_name("testcase")).collect();
        let names: Vec<&str> = cases.iter().map(|case| case.attribute("name").unwrap()).collect();
        assert_eq!(names, ["anbn_readable", "anbn_no_extra_words", "anbn_no_missing_words"]);
        let faults: Vec<_> = suite.descendants().filter(|node| node.has_attribute("message")).collect();
        assert_eq!(faults.is_empty(), suite.attribute("name") == Some("right"));
        for fault in faults {
            let body: String = fault.children().filter_map(|node| node.text()).collect();
            assert_eq!(fault.attribute("message").unwrap(), body);
        }
    }
    assert!(xml.contains("&#10;") && !xml.contains('\u{1B}'));
    assert!(sandbox.read("out/grades.csv").contains("\n'=1+1"));
}

#[test]
fn a_run_replaces_its_own_files_and_no_others() {
    let sandbox = Sandbox::new();
    sandbox.write("ex/anbn.toml", ANBN).write("class/a.txt", RIGHT).write("class/b.txt", RIGHT);
    sandbox.write("out/grades.csv", "mine");
    let refused = sandbox.run("grade ex class --out out");
    assert!(refused.status == 2 && refused.err.contains("grades.csv"), "{}", refused.err);
    assert_eq!(contents(&sandbox.path("out")).into_values().collect::<Vec<_>>(), [b"mine"]);

    fs::rename(sandbox.path("out/grades.csv"), sandbox.path("out/notes.txt")).unwrap();
    assert_eq!(sandbox.verdicts().len(), 2);
    fs::remove_file(sandbox.path("class/b.txt")).unwrap();
    assert_eq!(sandbox.verdicts(), ["a anbn correct"]);
    assert!(!sandbox.path("out/junit/b.xml").exists());
    assert_eq!(sandbox.read("out/notes.txt"), "mine");
}

#[test]
fn a_faulty_exercise_stops_the_run_before_anything_is_written() {
    let sandbox = Sandbox::new();
    sandbox
        .write("ex/good.toml", ANBN)
        .write("ex/bad.toml", format!("pionts = 2\n{ANBN}"))
        .write("class/a/good", RIGHT);
    let run = sandbox.run("grade ex class --out out");
    assert!(run.status == 2 && run.err.contains("bad.toml:1:1") && run.err.contains("`points`"), "{}", run.err);
    assert!(!sandbox.path("out").exists());
}

#[test]
fn a_repository_is_graded_with_the_exercises_and_results_inside_it() {
    let sandbox = Sandbox::new();
    sandbox.write("repo/ex/anbn.toml", ANBN).write("repo/README.md", "Hello").write("repo/.git/anbn", "junk");
    sandbox.write("repo/src/anbn.txt", RIGHT);
    for _ in 0..2 {
        assert_eq!(sandbox.run("grade repo/ex repo --single --out repo/out").status, 0);
        assert!(sandbox.read("repo/out/grades.csv").contains("repo,1,1,1,"));
        assert!(sandbox.read("repo/out/junit/repo.xml").contains("anbn_readable"));
    }
}
