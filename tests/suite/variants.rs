//! `vary = true`, from the sheets to the marks.

use std::collections::BTreeSet;
use std::fs;

use serde_json::Value;

use crate::support::*;

const BLOCKS: &str = "vary = true\nstatement = 'Give a grammar for { aⁿbⁿ | n ≥ 0 }.'\nalphabet = 'ab'\ntarget.grammar = 'S -> a S b | ε'";
const TABLE: &str = "vary = true\nkind = 'cyk'\nword = 'aababb'\nalphabet = 'ab'\ntarget.grammar = 'S -> A B | A C | S S; C -> S B; A -> a; B -> b'";
const SETS: &str =
    "vary = true\nkind = 'first-follow'\nalphabet = 'abc'\ntarget.grammar = 'S -> A B c; A -> a A | ε; B -> b S | A b'";
const CHOICE: &str =
    "vary = true\nkind = 'choice'\noptions = ['red', 'green', 'blue', 'black', 'white']\nright = ['a', 'blue']";

/// The sample solutions on a sheet in Markdown.
fn solutions(sheet: &str) -> Vec<String> {
    let last_block =
        |part: &str| Some(part.split("\n## ").next()?.rsplit_once("```text\n")?.1.split_once("\n```")?.0.to_owned());
    sheet.split("### Solution").skip(1).map(|part| last_block(part).unwrap_or_else(|| panic!("{sheet}"))).collect()
}

fn solved(sandbox: &Sandbox, student: &str) -> Vec<String> {
    solutions(&sandbox.run(&format!("sheet ex --solutions --student {student}")).out)
}

fn hand_in(answers: &[String]) -> String {
    answers.iter().zip(1..).map(|(answer, task)| format!("# Task {task}\n\n```\n{answer}\n```\n\n")).collect()
}

fn with(exercises: &[&str]) -> Sandbox {
    let sandbox = Sandbox::new();
    exercises.iter().zip(1..).for_each(|(file, task)| _ = sandbox.write(&format!("ex/{task}.toml"), file));
    sandbox
}

/// A sheet that was printed with one release is graded with a later one, so this snapshot must never change in what it draws.
#[test]
fn what_is_drawn_stays_the_same() {
    let prose = "vary = true\nstatement = 'Give an automaton for the binary numbers that are even.'\nkind = 'dfa'\nalphabet = '01'\ntarget.regex = '(0|1)*0'";
    let words = "vary = true\nkind = 'membership'\nwords = ['aabbb', 'abab', 'aabbbb', 'aaabb']\nalphabet = 'ab'\ntarget.set = '{ a^n b^m | n <= m <= 2n }'\ntarget.given = ['set']";
    let sandbox = with(&[BLOCKS, TABLE, SETS, CHOICE, prose, words]);
    let [first, same] =
        ["4711", "Participant 04711"].map(|id| sandbox.run_with(&["sheet", "ex", "--student", id], "").out);
    assert_eq!(first.split_once('\n').unwrap().1, same.split_once('\n').unwrap().1);
    assert_ne!(first, sandbox.run("sheet ex --student 4711 --seed 1").out);
    let check = sandbox.run("check ex").out;
    let counts = Vec::from_iter(check.lines().filter(|line| line.contains("variants")));
    insta::assert_snapshot!(sandbox.transcript(&["sheet ex --student 4711", "sheet ex/4.toml"]) + &counts.join("\n"));
}

#[test]
fn every_example_can_vary_and_its_solution_passes() {
    let sandbox = Sandbox::new();
    let examples = files_in(&project("exercises"), ".toml");
    for file in &examples {
        let name = file.file_name().unwrap().to_str().unwrap();
        sandbox.write(&format!("ex/{name}"), format!("vary = true\n{}", fs::read_to_string(file).unwrap()));
    }
    sandbox.write("roster.csv", "id\ns1\ns2\ns3\ns4\n");
    let run = sandbox.run("sheet ex --solutions --roster roster.csv --out sheets");
    assert!(run.status == 0 && run.err.is_empty(), "{}", run.err);
    let tasks = |student: &str| {
        let sheet = sandbox.read(&format!("sheets/{student}.md"));
        Vec::from_iter(sheet.split("\n## ").skip(1).map(String::from))
    };
    let all = ["s1", "s2", "s3", "s4"].map(tasks);
    let is_fixed = |&index: &usize| all.iter().all(|own| own[index] == all[0][index]);
    let fixed = Vec::from_iter((0..all[0].len()).filter(is_fixed).map(|index| all[0][index].lines().next().unwrap()));
    // Brackets and `id` have a meaning, and stay.
    assert_eq!(fixed, ["7. Arithmetic expressions", "26. Two kinds of brackets"]);
}

#[test]
fn a_class_of_200_is_graded_from_a_moodle_download() {
    let sandbox = with(&[BLOCKS, TABLE, SETS, CHOICE]);
    let ids = 4700..4900;
    let rows: String = ids.clone().map(|id| format!("Participant {id},Student {id},,10\n")).collect();
    sandbox.write("sheet.csv", format!("Identifier,Full name,Grade,Maximum grade\n{rows}"));
    assert_eq!(sandbox.run("sheet ex --solutions --roster sheet.csv --out sheets").status, 0);
    let own = |id: usize| solutions(&sandbox.read(&format!("sheets/Student {id} ({id}).md")));
    assert!(BTreeSet::from_iter(ids.clone().map(own)).len() == 200);

    // One in ten loses ε, has it in a set and ticks one option too few; one in ten copies a neighbour's grammar and table.
    let (mut files, mut expected) = (Vec::new(), Vec::new());
    for id in ids {
        let (mut answers, mut verdicts) = (own(id), ["correct"; 4]);
        if id % 10 == 3 {
            answers[0] =
                answers[0].replace('ε', &answers[0].replace("S -> ", "").replace(" S ", " ").replace(" | ε", ""));
            answers[2] = answers[2].replacen("FIRST(S) = {", "FIRST(S) = {ε, ", 1);
            answers[3].truncate(1);
            verdicts = ["wrong", "correct", "wrong", "wrong"];
        } else if id % 10 == 7 {
            for task in (0..2).filter(|&task| own(id + 1)[task] != own(id)[task]) {
                (answers[task], verdicts[task]) = (own(id + 1)[task].clone(), "review");
            }
        }
        files.push((format!("Student {id}_{id}_assignsubmission_file/sheet.md"), hand_in(&answers)));
        expected.extend(verdicts.map(|verdict| (id, verdict)));
    }
    sandbox.write("class.zip", zip(&Vec::from_iter(files.iter().map(|file| (file.0.as_str(), file.1.as_bytes())))));
    let run = sandbox.run("grade ex class.zip --worksheet sheet.csv --out out");
    assert!(run.status == 0 && run.err.contains("solve a classmate's task"), "{}", run.err);
    let results = sandbox.results();
    assert_eq!(results.len(), 800);
    for (result, (id, verdict)) in results.iter().zip(expected) {
        assert!(result["verdict"] == verdict && result["variant"].as_str() == Some(&id.to_string()), "{result}");
        let neighbour = Value::from(format!("Student {0} ({0})", id + 1));
        assert_eq!(
            result["fits_task_of"].as_array().is_some_and(|all| all.contains(&neighbour)),
            verdict == "review",
            "{result}"
        );
    }
    let uploaded = crate::lms::uploaded(&sandbox, "worksheet.csv");
    assert!(
        uploaded["Participant 4700"] == 10.0
            && uploaded["Participant 4703"] < 10.0
            && !uploaded.contains_key("Participant 4707")
    );
    let feedback = sandbox.read("out/feedback/Student 4707 (4707).html");
    assert!(
        !feedback.contains("4708")
            && !feedback.contains("aⁿbⁿ")
            && sandbox.read("out/report.html").contains("Solves the task of")
    );
}

#[test]
fn sheets_for_other_ids_fail_no_one() {
    let sandbox = with(&[BLOCKS, TABLE, SETS, CHOICE]);
    let rows: String = (10..30).map(|id| format!("Participant {id},Student,s{id}@example.edu,,10\n")).collect();
    sandbox.write("sheet.csv", format!("Identifier,Full name,Email address,Grade,Maximum grade\n{rows}"));
    for id in 10..30 {
        let answers = solved(&sandbox, &format!("s{id}@example.edu"));
        sandbox.write(&format!("class/Student_{id}_assignsubmission_file/sheet.md"), hand_in(&answers));
    }
    let run = sandbox.run("grade ex class --out out");
    assert!(run.err.contains("Most answers do not fit"), "{}", run.err);
    let is_safe =
        |result: &Value| result["verdict"] == "review" || result["verdict"] == "correct" && result["exercise"] != "4";
    assert!(sandbox.results().iter().all(is_safe));

    // The worksheet also knows them by their addresses.
    assert_eq!(sandbox.run("grade ex class --worksheet sheet.csv --out out").status, 0);
    assert!(sandbox.results().iter().all(|result| result["verdict"] == "correct"));
}

#[test]
fn one_student_with_another_sheet_gets_no_mark_for_any_of_it() {
    let sandbox = with(&[BLOCKS, CHOICE]);
    for id in 1..=8 {
        sandbox.write(&format!("class/s{id}/sheet.md"), hand_in(&solved(&sandbox, &format!("s{}", id.max(2)))));
    }
    assert_eq!(sandbox.verdicts()[..4], ["s1 1 review", "s1 2 review", "s2 1 correct", "s2 2 correct"]);
}

#[test]
fn a_team_may_work_on_the_sheet_of_any_member() {
    let sandbox = with(&[BLOCKS, TABLE]);
    let members = "Participant 1,Ann,Team A,,10\nParticipant 2,Ben,Team A,,10\nParticipant 3,Cem,Team B,,10\n";
    sandbox.write("sheet.csv", format!("Identifier,Full name,Group,Grade,Maximum grade\n{members}"));
    sandbox.write("class/Team A_71_assignsubmission_file/sheet.md", hand_in(&solved(&sandbox, "2")));
    sandbox.write("class/Team B_72_assignsubmission_file/sheet.md", hand_in(&solved(&sandbox, "3")));
    assert_eq!(sandbox.run("grade ex class --worksheet sheet.csv --out out").status, 0);
    let seen = |result: &Value| ["variant", "verdict"].map(|key| result[key].as_str().unwrap()).join(" ");
    assert_eq!(Vec::from_iter(sandbox.results().iter().step_by(2).map(seen)), ["2 correct", "2 correct", "3 correct"]);
}

#[test]
fn one_student_is_graded_on_the_id_that_is_stated() {
    let sandbox = with(&[BLOCKS]);
    sandbox.write("submission/1.txt", &solved(&sandbox, "ada")[0]);
    let verdict = |flags: &str| {
        sandbox.run(&format!("grade ex submission --single --out out{flags}"));
        sandbox.results()[0]["verdict"].clone()
    };
    assert_eq!([" --student ada", " --student bob", ""].map(verdict), ["correct", "wrong", "review"]);
    assert_eq!(
        ["ada", "bob"].map(|id| sandbox.run(&format!("try ex/1.toml submission/1.txt --student {id}")).status),
        [0, 1]
    );
    assert!(sandbox.run("try ex/1.toml submission/1.txt").err.contains("--student"));

    // A transcript is graded against the task that the student had.
    sandbox.write("class/ada/1.png", b"\x89PNG\r\n\x1a\n");
    sandbox.write(
        "out2/overrides.csv",
        format!("student,exercise,points,transcript\nada,1,,{}\n", solved(&sandbox, "ada")[0]),
    );
    sandbox.run("grade ex class --out out2");
    assert!(sandbox.read("out2/results.json").contains(r#""verdict": "correct""#));
}

#[test]
fn parts_that_work_on_each_other_vary_together() {
    let parts = "alphabet = 'ab'\ntarget.grammar = 'S -> a S b | b'\npart = [{ require.form = ['cnf'] }, { kind = 'cyk', word = 'abb', on = 'a', vary = true }]";
    assert!(with(&[parts]).run("check ex").out.contains("only one of the two varies"));
    let fixed = "vary = true\nalphabet = '()'\nstatement = 'Balance them.'\ntarget.grammar = 'S -> ( S ) S | ε'";
    assert!(with(&[fixed]).run("check ex").out.contains("Nothing in this exercise can vary"));
}
