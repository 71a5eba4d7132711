//! Runs that are killed, cannot write, or lose their reader.

use std::fs;
use std::process::{Command, Stdio};
use std::time::Duration;

use crate::support::*;

fn class(students: usize) -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("ex/anbn.toml", ANBN);
    (0..students).for_each(|student| _ = sandbox.write(&format!("class/s{student}/anbn.txt"), RIGHT));
    sandbox
}

#[test]
fn a_run_killed_while_writing_leaves_whole_files_and_can_be_repeated() {
    let sandbox = class(300);
    let is_writing = || {
        let entries = fs::read_dir(sandbox.path("out")).into_iter().flatten().flatten();
        entries.into_iter().any(|entry| entry.path().join("0").exists() || entry.file_name() == "results.json")
    };
    let mut process = sandbox.spawn("grade ex class --out out");
    while !is_writing() && process.0.try_wait().unwrap().is_none() {
        std::thread::sleep(Duration::from_millis(1));
    }
    drop(process);
    assert!(!sandbox.path("out/results.json").exists() || sandbox.results().len() == 300);
    assert_eq!(sandbox.verdicts().len(), 300);
    assert!(files_in(&sandbox.path("out"), "").iter().all(|file| !file.to_str().unwrap().contains("staging")));
}

#[cfg(unix)]
#[test]
fn a_write_that_fails_leaves_the_earlier_results() {
    let sandbox = class(40);
    sandbox.verdicts();
    let earlier = sandbox.read("out/grades.csv");
    sandbox.write("class/s0/anbn.txt", "S -> a");
    // A limit on the size of files fails a write halfway, as a full disk does.
    let script = "trap '' XFSZ; ulimit -f 16; exec \"$0\" grade ex class --out out";
    let output = Command::new("sh")
        .args(["-c", script, env!("CARGO_BIN_EXE_cfgrade")])
        .current_dir(sandbox.path(""))
        .output()
        .unwrap();
    assert_eq!(output.status.code(), Some(2));
    assert!(String::from_utf8(output.stderr).unwrap().contains("cannot write here"));
    assert_eq!((sandbox.read("out/grades.csv"), sandbox.results().len()), (earlier, 40));
}

#[test]
fn an_output_folder_that_cannot_be_made_is_named() {
    let run = class(1).run("grade ex class --out ex/anbn.toml/out");
    assert!(run.status == 2 && run.err.contains("anbn.toml/out"), "{}", run.err);
}

#[test]
fn results_inside_the_submissions_are_no_student() {
    let sandbox = class(2);
    for out in ["class/out", "class/out", "class/s0/out", "out"] {
        assert_eq!(sandbox.run(&format!("grade ex class --out {out}")).status, 0);
        assert_eq!(
            sandbox.read(&format!("{out}/grades.csv")).lines().skip(1).collect::<Vec<_>>(),
            ["s0,1,1,1,,,", "s1,1,1,1,,,"]
        );
    }
}

#[test]
fn a_closed_pipe_is_no_error() {
    let sandbox = class(1);
    let lines = [
        "words class/s0/anbn.txt",
        "try ex/anbn.toml class/s0/anbn.txt",
        "grade ex class --out out",
        "sheet ex",
        "schema",
        "man",
        "completions bash",
    ];
    for line in lines {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let mut command = Command::new(env!("CARGO_BIN_EXE_cfgrade"));
        let output = command
            .args(line.split(' '))
            .current_dir(sandbox.path(""))
            .stdout(writer)
            .stderr(Stdio::piped())
            .output()
            .unwrap();
        assert_eq!(
            (output.status.code(), String::from_utf8(output.stderr).unwrap()),
            (Some(0), String::new()),
            "{line}"
        );
    }
}
