//! The downloads in `tests/cases/lms`. Each shows a way in which a real system differs from what one would expect.

use super::uploaded;
use crate::support::*;

const MOODLE: &str = "download.zip --worksheet grades.csv";
const CANVAS: &str = "download.zip --roster gradebook.csv --assignment 555";

fn run(case: &str, arguments: &str) -> (Sandbox, Run) {
    let sandbox = Sandbox::new();
    sandbox.write("ex/anbn.toml", ANBN);
    for file in files_in(&project("tests/cases/lms").join(case), "") {
        sandbox.write(file.file_name().unwrap().to_str().unwrap(), std::fs::read(&file).unwrap());
    }
    let run = sandbox.run(&format!("grade ex {arguments} --out out"));
    (sandbox, run)
}

/// `marks` are all that the upload has, and `said` is in a warning or in the reconciliation.
#[track_caller]
fn check(case: &str, arguments: &str, marks: &[(&str, f64)], said: &[&str]) -> Sandbox {
    let (sandbox, run) = run(case, arguments);
    assert_eq!(run.status, 0, "{}", run.err);
    let upload = uploaded(&sandbox, if arguments.contains("--worksheet") { "worksheet.csv" } else { "gradebook.csv" });
    assert_eq!(
        Vec::from_iter(upload.iter().map(|(key, mark)| (key.trim_start_matches("Participant").trim(), *mark))),
        marks
    );
    let all = run.out + &run.err;
    assert!(said.iter().all(|words| all.contains(words)), "{all}");
    sandbox
}

#[test]
fn moodle_s_groups_are_found_under_their_cleaned_names() {
    let marks = [("501", 10.0), ("502", 10.0), ("503", 10.0), ("504", 10.0), ("505", 10.0), ("83", 0.0)];
    check("moodle-group-name-cleaned", MOODLE, &marks, &[]);
}

#[test]
fn a_submission_that_the_download_lacks_gets_no_mark_and_neither_does_an_extension() {
    let case = "moodle-submitted-but-not-downloaded";
    let sandbox = check(case, MOODLE, &[("501", 10.0), ("504", 0.0)], &[]);
    let transcript = sandbox.transcript(&[&format!("grade ex {MOODLE} --out out")]);
    insta::assert_snapshot!("reconciliation", transcript + &sandbox.read("out/reconciliation.csv"));
}

#[test]
fn a_tutor_s_grade_stays_unless_a_flag_says_otherwise() {
    check("moodle-hand-grade-replaced", MOODLE, &[], &["Ada Quill (501)", "--overwrite"]);
    check("moodle-hand-grade-replaced", &format!("{MOODLE} --overwrite"), &[("501", 6.7)], &[]);
}

#[test]
fn the_row_of_a_review_is_left_out() {
    check("moodle-review-row-erases-comment", MOODLE, &[("502", 10.0)], &["under review: `Ada Quill (501)`"]);
}

#[test]
fn late_work_and_drafts_are_told_from_the_status() {
    let sandbox = check("moodle-late-and-draft", MOODLE, &[("501", 10.0), ("502", 10.0)], &["draft"]);
    let flags = sandbox.results().into_iter().map(|entry| [entry["late"] == true, entry["draft"] == true]);
    assert_eq!(Vec::from_iter(flags), [[true, false], [false, true]]);
    assert!(sandbox.read("out/grades.csv").contains("Ada Quill (501),1,1,1,,,late"));
}

#[test]
fn a_french_worksheet_is_filled_in_and_gives_a_table_for_the_gradebook() {
    let sandbox = check("moodle-french", "download.zip --worksheet notes.csv", &[("501", 10.0)], &[]);
    assert_eq!(Vec::from_iter(uploaded(&sandbox, "gradebook.csv")), [("ada@example.org".to_owned(), 10.0)]);
}

#[test]
fn a_moodle_quiz_gives_a_table_for_the_gradebook() {
    check("moodle-quiz-responses", "responses.csv", &[("ada@example.org", 10.0)], &[]);
}

#[test]
fn whoever_is_excused_in_canvas_stays_so() {
    for flag in ["", " --overwrite"] {
        check("canvas-excused", &format!("{CANVAS}{flag}"), &[], &["excused in the LMS: `Quill, Ada (4101)`"]);
    }
}

#[test]
fn a_number_in_a_canvas_group_s_name_is_no_user_s() {
    check("canvas-group-name-number", "download.zip", &[("4101", 1.0), ("4103", 0.67)], &[]);
}

#[test]
fn a_canvas_team_is_marked_on_the_column_s_scale_and_its_other_members_get_no_zero() {
    check("canvas-group-unscaled", CANVAS, &[("4101", 10.0), ("4103", 10.0)], &["Roth, Ben", "a team member may have"]);
    check("canvas-group-unscaled", "download.zip --assignment Sheet", &[], &["points are not known", "--roster"]);
}

#[test]
fn the_files_of_a_canvas_quiz_go_to_their_users() {
    check("canvas-quiz-files", CANVAS, &[("4101", 10.0), ("4102", 6.7)], &[]);
}

#[test]
fn a_canvas_column_that_is_ambiguous_or_has_no_points_is_refused() {
    let named = |title: &str| format!("download.zip --roster gradebook.csv --assignment {title}");
    for (case, arguments, said) in [
        ("canvas-two-columns-one-title", named("Homework"), "`Homework (555)`, `Homework (556)`"),
        ("canvas-zero-points", named("555"), "`0.00`"),
    ] {
        let (sandbox, run) = run(case, &arguments);
        assert!(run.status == 2 && run.err.contains(said) && !sandbox.path("out").exists(), "{}", run.err);
    }
    check("canvas-two-columns-one-title", &named("556"), &[("4101", 20.0)], &["excused"]);
    check("canvas-two-columns-one-title", &named("Other"), &[("4101", 1.0), ("4102", 0.0)], &["`Other`", "(556)"]);
}

#[test]
fn in_ilias_someone_without_a_folder_may_be_a_team_s_partner() {
    let (sandbox, run) = run("ilias-team-partner", "download.zip --roster members.csv");
    assert!(run.err.contains("Ben Roth") && run.err.contains("a team member may have"), "{}", run.err);
    let points = Vec::from_iter(sandbox.results().iter().map(|entry| entry["points"].as_f64()));
    assert_eq!(points, [Some(1.0), None]);
}
