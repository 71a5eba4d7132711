//! Checks on other people's files, which are not part of the repository. They run with
//! `CFGRADE_PUBLIC=folder cargo test -- --ignored`.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use serde_json::{Value, json};

use crate::support::*;

fn public(folder: &str) -> PathBuf {
    Path::new(&std::env::var("CFGRADE_PUBLIC").expect("CFGRADE_PUBLIC names the folder"))
        .canonicalize()
        .unwrap()
        .join(folder)
}

fn inspect(file: &Path, alphabet: Option<&str>) -> Run {
    let flag = alphabet.map(|letters| format!("--alphabet={letters}"));
    let arguments = ["inspect", "--json", file.to_str().unwrap()].into_iter().chain(flag.as_deref());
    Sandbox::new().run_with(&arguments.collect::<Vec<_>>(), "")
}

fn strings(list: &Value) -> Vec<&str> {
    list.as_array().unwrap().iter().map(|item| item.as_str().unwrap()).collect()
}

#[test]
#[ignore = "needs the public files"]
fn typed_grammars_are_read_as_labelled() {
    let plain = |name: &str| name.replace('’', "'").trim_matches(|c| "<>\"".contains(c) && name.len() > 2).to_owned();
    let mut failures = Vec::new();
    for file in files_in(&public("typed-grammars"), ".txt") {
        let label: Value = serde_json::from_slice(&fs::read(file.with_extension("json")).unwrap()).unwrap();
        let rules: Vec<(&str, Vec<&str>)> = label["rules"]
            .as_array()
            .unwrap()
            .iter()
            .map(|rule| (rule[0].as_str().unwrap(), strings(&rule[1])))
            .collect();
        let is_head = |name: &str| rules.iter().any(|rule| rule.0 == name);
        let letters: BTreeSet<&str> =
            rules.iter().flat_map(|rule| rule.1.clone()).filter(|name| !is_head(name)).collect();
        let alphabet = letters.into_iter().collect::<Vec<_>>().join(" ");
        let run = inspect(
            &file,
            Some(&format!("{alphabet} {alphabet}")).filter(|letters| !letters.trim().is_empty()).map(String::as_str),
        );
        if run.status != 0 {
            failures.push(format!("{} is refused: {}", file.display(), run.err));
            continue;
        }
        let found = run.json();
        let lines = found["read_as"].as_str().unwrap().lines().filter_map(|line| line.split_once(" -> "));
        let read: BTreeSet<(String, Vec<String>)> = lines
            .flat_map(|(head, bodies)| {
                bodies
                    .split(" | ")
                    .map(|body| (plain(head), body.split(' ').filter(|&name| name != "ε").map(plain).collect()))
            })
            .collect();
        let labelled =
            rules.iter().map(|(head, body)| (plain(head), body.iter().map(|name| plain(name)).collect())).collect();
        if read != labelled || plain(found["start"].as_str().unwrap()) != plain(label["start"].as_str().unwrap()) {
            failures.push(format!("{} is misread: {}", file.display(), found["read_as"]));
        }
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

#[test]
#[ignore = "needs the public files"]
fn typed_automata_are_read_rightly_or_refused() {
    let from_one = json!([0, 0, 1, 0, 1, 0, 1]);
    // Words by length, worked out from the moves as they are written. The other samples are refused.
    let expected = [
        ("001", json!([1, 0, 1, 0, 1, 0, 1])),
        ("002", json!([1, 0, 0, 3, 0, 0, 15])),
        ("003", json!([0, 0, 1, 0, 0, 0, 0])),
        ("005", json!([1, 0, 2, 0, 6, 0, 20])),
        ("006", from_one.clone()),
        ("012", from_one.clone()),
        ("013", from_one.clone()),
        ("015", from_one),
    ];
    for file in files_in(&public("typed-automata"), ".txt") {
        let run = inspect(&file, None);
        match expected.iter().find(|entry| file.file_stem().unwrap() == entry.0) {
            Some((name, counts)) => assert_eq!(
                json!(run.json()["words_by_length"].as_array().unwrap()[..7]),
                *counts,
                "{name}: {}",
                run.out
            ),
            None => assert!(run.status == 2 && run.err.contains("help:"), "{}: {}", file.display(), run.out),
        }
    }
}

#[test]
#[ignore = "needs the public files"]
fn jflap_files_match_their_word_counts() {
    let mut failures = Vec::new();
    for line in fs::read_to_string(public("jflap/index.tsv")).unwrap().lines().skip(1) {
        let fields: Vec<&str> = line.split('\t').collect();
        let run = inspect(&public("jflap").join(fields[0]), None);
        if fields[1].is_empty() {
            assert!(run.status == 0 || run.err.contains("help:"), "{}: {}", fields[0], run.err);
            continue;
        }
        let counts =
            if run.status == 0 { run.json()["words_by_length"].to_string().replace(']', ",") } else { String::new() };
        if !counts.starts_with(&format!("[{},", fields[1])) {
            failures.push(format!("{}: {counts} for {} {}", fields[0], fields[1], run.err));
        }
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

#[test]
#[ignore = "needs the public files"]
fn yacc_and_large_grammars_load_with_all_their_heads() {
    for (folder, extension, arrow) in [("ambiguity", ".y", ":"), ("large-grammars", ".gram", "->")] {
        for file in files_in(&public(folder), extension) {
            let found = inspect(&file, None).json();
            let text = fs::read_to_string(&file).unwrap();
            let heads = text.lines().filter_map(|line| line.split_once(arrow)).map(|split| split.0.trim());
            for head in heads.filter(|head| !head.is_empty() && head.chars().all(|c| c.is_alphanumeric() || c == '_')) {
                assert!(strings(&found["nonterminals"]).contains(&head), "{}: {head}", file.display());
            }
            assert_eq!(found["empty"], false, "{}", file.display());
        }
    }
}

fn records(name: &str) -> Vec<Value> {
    fs::read_to_string(public("students").join(name))
        .unwrap()
        .lines()
        .map(|line| serde_json::from_str(line).unwrap())
        .collect()
}

/// Compares with the label, which speaks only of words up to `checked_to`.
fn check_label(record: &Value, reference: &Value) {
    let sandbox = Sandbox::new();
    sandbox.write("answer", record["text"].as_str().unwrap()).write("target", reference["text"].as_str().unwrap());
    let own = sandbox.run("inspect --json target").json();
    // Without an alphabet, the reference's words would be cut into letters.
    let words =
        reference["text"].as_str().unwrap().split_whitespace().filter(|chunk| ["ID", "Int", "=>", "$"].contains(chunk));
    let mut letters: Vec<&str> = strings(&own["terminals"]).into_iter().chain(words.clone()).collect();
    letters.retain(|letter| !words.clone().any(|word| word != *letter && word.contains(letter)));
    let alphabet = format!("--alphabet={0} {0}", letters.join(" "));
    let found = sandbox.run_with(&["compare", "answer", "target", "--json", &alphabet], "").json();
    for direction in ["missing", "extra"] {
        let length = |word: &Value| word.as_array().map(Vec::len).or(word.as_str().map(str::len));
        let witness =
            length(&found[direction][0]).filter(|&length| length as u64 <= record["checked_to"].as_u64().unwrap());
        assert_eq!(witness, length(&record[direction]), "{direction}: {record}\n{found}");
    }
    assert_ne!(found["relation"], "unknown", "{record}");
}

#[test]
#[ignore = "needs the public files"]
fn students_grammars_get_their_labels() {
    let epfl = records("epfl.jsonl");
    for record in epfl.iter().filter(|record| record["role"] == "answer") {
        check_label(
            record,
            epfl.iter().find(|other| other["quiz"] == record["quiz"] && other["role"] == "reference").unwrap(),
        );
    }
    // These have no references, so an answer that is labelled as agreeing stands in.
    let racso = records("racso.jsonl");
    for record in &racso {
        check_label(
            record,
            racso.iter().find(|other| other["exercise"] == record["exercise"] && other["agrees"] == true).unwrap(),
        );
    }
}

#[test]
#[ignore = "needs the public files"]
fn ambiguous_grammars_are_caught_with_a_short_word() {
    let (mut ambiguous, mut missed) = (0, Vec::new());
    for line in fs::read_to_string(public("ambiguity/expected.tsv")).unwrap().lines().skip(1) {
        let fields: Vec<&str> = line.split('\t').collect();
        let file = public("ambiguity").join(fields[0]);
        let letters = inspect(&file, None).json()["terminals"].to_string();
        let exercise =
            format!("alphabet = {letters}\ntarget.grammar_file = {}\nrequire.form = ['unambiguous']", json!(file));
        let outcome = grade(&exercise, fs::read(&file).unwrap());
        let check = outcome.checks.last().unwrap();
        let is_caught = check.message.contains("has two parse trees.\n");
        if fields[2] == "true" || line.contains("actually ambiguous") {
            ambiguous += 1;
            missed.extend((!is_caught).then_some(fields[0].to_owned()));
        } else if is_caught {
            // Upstream searched up to the listed length only.
            let word = check.message.split('`').nth(1).unwrap();
            assert!(word.split(' ').count() > fields[1].parse().unwrap(), "{line}: {word}");
        }
    }
    assert!(10 * missed.len() <= ambiguous, "of {ambiguous}, these were missed: {missed:?}");
}
