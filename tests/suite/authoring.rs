//! `new`, `check`, `sheet`, `try --watch`, and what is generated for editors and shells.

use std::fs;
use std::io::{BufRead, BufReader};

use toml::Table;

use crate::support::*;

pub const KINDS: &str = "grammar pda dpda nfa dfa set words symbols cyk derivation tree ambiguity run pumping-split pumping-word \
    regex word membership choice decide operator-tree construction steps first-follow ll-table lr-items lr-table trace";

#[track_caller]
fn assert_flawless(sandbox: &Sandbox, folder: &str) {
    let run = sandbox.run_with(&["check", folder], "");
    assert!(run.status == 0 && run.out.ends_with("With errors: 0. Warnings: 0.\n"), "{}{}", run.out, run.err);
}

#[test]
fn the_library_passes_its_check() {
    assert_flawless(&Sandbox::new(), project("exercises").to_str().unwrap());
}

#[test]
fn scaffolds_and_random_exercises_pass_the_check() {
    let sandbox = Sandbox::new();
    let mut lines: Vec<String> = KINDS.split(' ').map(|kind| format!("--kind {kind}")).collect();
    let random = ["cyk", "derivation", "tree", "symbols", "symbols --property useless", "symbols --property reachable"];
    for (seed, size) in [3, 6, 12].into_iter().enumerate() {
        lines.extend(random.map(|kind| format!("--random --seed {seed} --size {size} --kind {kind}")));
    }
    lines.extend(
        ["--random --size 3", "--random --size 3 --form gnf", "--random --size 5 --form unit-free"].map(String::from),
    );
    for (number, line) in lines.iter().enumerate() {
        let run = sandbox.run(&format!("new ex/e{number} {line}"));
        assert_eq!(run.status, 0, "{line}: {}", run.err);
    }
    assert_flawless(&sandbox, "ex");
    assert_eq!(sandbox.run("new ex/e0.toml").status, 2);

    let drawn = |seed| {
        sandbox.run(&format!("new - --random --kind cyk --seed {seed}")).out.split_once('\n').unwrap().1.to_owned()
    };
    assert!(drawn(1) == drawn(1) && drawn(1) != drawn(2));
}

#[test]
fn a_wrong_reference_is_shown_up_by_the_true_description() {
    let sandbox = Sandbox::new();
    let mut count = 0;
    for file in files_in(&project("tests/cases/languages"), ".toml") {
        let case: Table = fs::read_to_string(&file).unwrap().parse().unwrap();
        let wrong = case["answer"]
            .as_array()
            .unwrap()
            .iter()
            .filter(|answer| answer.get("missing").or(answer.get("extra")).is_some());
        for answer in wrong {
            let key = if answer.get("kind").is_some() { "pda" } else { "grammar" };
            for (name, truth) in
                case["exercise"]["target"].as_table().unwrap().iter().filter(|entry| entry.0 != "grammar")
            {
                count += 1;
                let alphabet = &case["exercise"]["alphabet"];
                sandbox.write(
                    &format!("ex/e{count}.toml"),
                    format!("alphabet = {alphabet}\n[target]\n{key} = {}\n{name} = {truth}", answer["text"]),
                );
            }
        }
    }
    let run = sandbox.run("check ex --json");
    assert!(run.status == 1 && count > 60);
    for review in run.json()["exercises"].as_array().unwrap() {
        assert!(
            review["faults"].to_string().contains("disagree: `"),
            "{review:#}\n{}",
            sandbox.read(review["file"].as_str().unwrap())
        );
    }
}

#[test]
fn check_says_what_it_found_and_where() {
    let sandbox = Sandbox::new();
    let files = [
        (
            "sound",
            format!("statement = 'Do.'\n{ANBN}set = '{{ a^n b^n }}'\n[[answer]]\ntext = 'S -> ε'\nverdict = 'wrong'"),
        ),
        ("dead", "alphabet = 'abc'\n[target]\ngrammar = '''\nS -> a S b | ε\nT -> c\n'''".to_owned()),
        ("empty", "alphabet = 'a'\ntarget = { grammar = 'S -> a S', given = ['grammar'] }".to_owned()),
        ("shallow", format!("{ANBN}given = ['grammar']\n[budget]\nmax_length = 3\nsamples = 0")),
        ("solution", format!("solution = 'S -> a S b | ε'\n{ANBN}given = ['grammar']\n[require]\nform = ['cnf']")),
        ("plain", format!("kind = 'ambiguity'\n{ANBN}")),
        ("strict", format!("{ANBN}given = ['grammar']\n[require]\nform = ['strict-cnf']")),
        ("stiff", format!("kind = 'pumping-split'\nword = 'aabb'\npumping_length = 1\n{ANBN}given = ['grammar']")),
        ("newer", format!("format = 2\nnovelty = 1\n{ANBN}")),
    ];
    files.iter().for_each(|(name, text)| _ = sandbox.write(&format!("ex/{name}.toml"), text));
    insta::assert_snapshot!(sandbox.transcript(&["check ex", "check nowhere"]));
}

#[test]
fn a_sheet_shows_solutions_only_when_asked() {
    let sandbox = Sandbox::new();
    sandbox.write("ex/1.toml", "statement = 'Think.'\nalphabet = 'ab'\ntarget.grammar = 'SECRET -> a SECRET b | ε'");
    sandbox.write(
        "ex/2.toml",
        "alphabet = 'ab'\nrequire.form = ['cnf']\ntarget = { grammar = 'S -> a S b | a', given = ['grammar'] }",
    );
    for format in ["markdown", "html", "latex"] {
        let [plain, solved] =
            ["", " --solutions"].map(|flag| sandbox.run(&format!("sheet ex --format {format}{flag}")).out);
        assert!(plain.contains("Think.") && !plain.contains("SECRET") && solved.contains("SECRET"));
    }
    insta::assert_snapshot!(sandbox.run("sheet ex --solutions").out);
}

#[test]
fn a_new_course_passes_its_check_and_is_graded() {
    let sandbox = Sandbox::new();
    assert_eq!(sandbox.run("new course --course").status, 0);
    assert_flawless(&sandbox, "course/exercises");
    assert!(
        sandbox.run("grade course/exercises course/submissions --out out").out.contains("2 students on 2 exercises")
    );
}

#[test]
fn watching_grades_again_after_each_save() {
    let sandbox = Sandbox::new();
    sandbox.write("anbn.toml", ANBN).write("answer", "S -> ε");
    let mut process = sandbox.spawn("try anbn.toml answer --watch");
    let lines = BufReader::new(process.0.stdout.take().unwrap()).lines().map(Result::unwrap);
    let mut verdicts = lines.filter(|line| line.starts_with("anbn: "));
    assert!(verdicts.next().unwrap().contains("wrong"));
    sandbox.write("answer", RIGHT);
    assert!(verdicts.any(|line| line.contains("correct")));
}

#[test]
fn shells_and_man_know_the_commands() {
    let sandbox = Sandbox::new();
    for line in ["completions bash", "completions fish", "man"] {
        let text = sandbox.run(line).out;
        assert!(text.contains("worksheet") && text.contains("solutions"), "{line}");
    }
}
