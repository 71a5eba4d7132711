//! What Windows and macOS do otherwise than Linux: names of files, open files, and the main thread's stack.

use crate::support::*;

fn graded(students: &[&str]) -> Sandbox {
    let (sandbox, files) = (Sandbox::new(), Vec::from_iter(students.iter().map(|name| format!("{name}/anbn.txt"))));
    let entries = Vec::from_iter(files.iter().map(|file| (file.as_str(), RIGHT.as_bytes())));
    sandbox.write("ex/anbn.toml", ANBN).write("class.zip", zip(&entries));
    assert_eq!(sandbox.run("grade ex class.zip --out out").status, 0);
    sandbox
}

fn pages(sandbox: &Sandbox) -> Vec<String> {
    let files = files_in(&sandbox.path("out/feedback"), "");
    files.iter().map(|file| file.file_name().unwrap().to_str().unwrap().to_owned()).collect()
}

#[test]
fn no_page_is_named_like_a_device_or_like_another_page() {
    let long = "x".repeat(200);
    let sandbox = graded(&["Con", "aux .b", "COM¹", "a:b?", "Ada", "ada", &long]);
    let expected = ["Ada", "_COM¹", "_Con", "_aux .b", "a_b_", "ada~2", &long[..120]];
    assert_eq!(pages(&sandbox), expected.map(|name| format!("{name}.html")));
}

#[test]
fn a_name_that_changes_its_case_keeps_one_page() {
    let sandbox = graded(&["Ada", "bob"]);
    sandbox.write("class.zip", zip(&[("ada/anbn.txt", RIGHT.as_bytes()), ("bob/anbn.txt", RIGHT.as_bytes())]));
    assert_eq!(sandbox.run("grade ex class.zip --out out").status, 0);
    assert_eq!(pages(&sandbox), ["ada.html", "bob.html"]);
}

#[test]
fn an_exercise_with_a_hidden_second_ending_is_not_left_out_silently() {
    let sandbox = graded(&["ada"]);
    assert_eq!(sandbox.write("ex/anbn.toml.txt", ANBN).run("check ex").status, 0);
    let run = sandbox.write("ex/2.toml.txt", ANBN).run("grade ex class.zip --out out");
    assert!(run.status == 2 && run.err.contains("2.toml.txt"), "{}", run.err);
}

/// Windows PowerShell garbles what goes through `>`.
#[test]
fn a_sheet_is_written_without_the_shell_and_over_no_other_file() {
    let sandbox = graded(&["ada"]);
    assert_eq!(sandbox.run("sheet ex --solutions --out sheet.md").status, 0);
    assert_eq!(sandbox.read("sheet.md").trim_end(), sandbox.run("sheet ex --solutions").out.trim_end());
    assert_eq!(sandbox.run("sheet ex --out sheet.md").status, 2);
}

#[cfg(unix)]
#[test]
fn a_small_main_stack_does_no_harm() {
    let sandbox = Sandbox::new();
    sandbox.write("a.txt", format!("\\documentclass{{a}}\n$S \\to {}a{}$", "\\text{".repeat(45), "}".repeat(45)));
    let mut shell = std::process::Command::new("sh");
    shell.args(["-c", "ulimit -s 64; exec \"$0\" inspect a.txt", env!("CARGO_BIN_EXE_cfgrade")]);
    assert!(shell.current_dir(sandbox.path("")).output().unwrap().status.success());
}

#[cfg(windows)]
#[test]
fn a_file_that_excel_holds_open_changes_no_result() {
    use std::os::windows::fs::OpenOptionsExt;
    const SHARE_READING: u32 = 1;
    let sandbox = graded(&["ada", "bob"]);
    let hold = |file| std::fs::File::options().read(true).share_mode(SHARE_READING).open(sandbox.path(file)).unwrap();
    sandbox.write("class.zip", zip(&[("ada/anbn.txt", RIGHT.as_bytes()), ("bob/anbn.txt", b"S -> a")]));

    let (before, grades) = (sandbox.read("out/results.json"), hold("out/grades.csv"));
    let run = sandbox.run("grade ex class.zip --out out");
    assert!(run.status == 2 && run.err.contains("grades.csv") && run.err.contains("Excel"), "{}", run.err);
    assert_eq!(sandbox.read("out/results.json"), before);
    drop(grades);

    let _overrides = hold("out/overrides.csv");
    let run = sandbox.run("grade ex class.zip --out out");
    assert!(run.status == 0 && run.err.contains("overrides.csv"), "{}", run.err);
    assert_ne!(sandbox.read("out/results.json"), before);
}
