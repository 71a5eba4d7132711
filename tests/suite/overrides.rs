//! The instructor has the last word.

use crate::support::*;

fn class() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox
        .write("ex/anbn.toml", format!("points = 4\n{ANBN}"))
        .write("class/007/anbn.png", b"\x89PNG")
        .write("class/b/anbn.txt", "S -> a");
    sandbox
}

#[test]
fn the_starter_follows_the_reviews_until_it_is_edited() {
    let sandbox = class();
    assert_eq!(sandbox.verdicts(), ["007 anbn review", "b anbn wrong"]);
    sandbox.write("class/c/anbn.png", b"\x89PNG").verdicts();
    let starter = sandbox.read("out/overrides.csv");
    assert_eq!(starter.lines().count(), 3);

    let edited = starter.replace("007,anbn,,", "7,anbn,\"2,5\",Nearly <right>") + "b,anbn,4,\n";
    sandbox.write("out/overrides.csv", &edited);
    assert_eq!(sandbox.verdicts(), ["007 anbn wrong", "b anbn correct", "c anbn review"]);
    assert_eq!(sandbox.read("out/overrides.csv"), edited);
    assert_eq!(sandbox.results()[0]["override"]["original_verdict"], "review");
    assert!(sandbox.read("out/grades.csv").contains("007,2.5,2.5,4,,anbn,"));
    assert!(sandbox.read("out/junit/007.xml").contains("set this mark. Nearly &lt;right&gt;"));
    assert!(!sandbox.read("out/junit/b.xml").contains("<failure"));

    assert_eq!(sandbox.run("grade ex class --out out").err, "");
    sandbox.write("class/007/anbn.png", b"\x89PNG, new").write("class/b/anbn.txt", "S -> b");
    for _ in 0..2 {
        assert_eq!(sandbox.run("grade ex class --out out").err.matches("has changed").count(), 2);
    }
}

#[test]
fn a_slip_in_the_file_is_never_passed_over() {
    let sandbox = class();
    for (row, status, said) in [
        ("b;anbn;5;", 2, "from 0 to 4"),
        ("b;anbn;two;", 2, "o.csv:2:8"),
        ("b;dyck;1;", 2, "no exercise `dyck`"),
        ("b;anbn;1;\nb;anbn;2;", 2, "contradicts"),
        ("nobody;anbn;1;", 0, "`nobody`"),
    ] {
        sandbox.write("o.csv", format!("Student;Exercise;Points;Comment\n{row}"));
        let run = sandbox.run("grade ex class --out out --overrides o.csv");
        assert!(run.status == status && run.err.contains(said), "{row}: {}", run.err);
    }
}

#[test]
fn a_student_s_repository_cannot_bring_its_own_overrides() {
    let sandbox = class();
    sandbox.write("class/b/out/overrides.csv", "student,exercise,points\nb,anbn,4");
    assert_eq!(sandbox.run("grade ex class/b --single --strict --out class/b/out").status, 1);
}

#[test]
fn a_transcript_is_graded_like_a_file_unless_points_are_given() {
    let sandbox = class();
    for student in ["c", "d", "e"] {
        sandbox.write(&format!("class/{student}/anbn.png"), b"\x89PNG");
    }
    let rows = "007,anbn,,S -> a\nc,anbn,,\"S -> aSb\nS -> eps\"\nd,anbn,1,S -> aSb | eps\ne,anbn,,illegible";
    sandbox.write("out/overrides.csv", format!("student,exercise,points,transcript\n{rows}"));
    assert_eq!(
        sandbox.verdicts(),
        ["007 anbn wrong", "b anbn wrong", "c anbn correct", "d anbn wrong", "e anbn review"]
    );
    let results = sandbox.results();
    for field in ["points", "checks", "hints", "comparison"] {
        assert_eq!(results[0][field], results[1][field]);
    }
    assert!(results[0]["override"]["transcript"] == "S -> a" && results[3]["points"] == 1.0);
}

#[test]
fn a_row_applies_only_if_it_is_certain_whom_it_names() {
    let sandbox = class();
    sandbox.write("class/07/anbn.png", b"\x89PNG").write("out/overrides.csv", "student,exercise,points\n7,anbn,4");
    assert_eq!(sandbox.verdicts(), ["007 anbn review", "07 anbn review", "b anbn wrong"]);
    assert!(sandbox.run("grade ex class --out out").err.contains("`007`, `07`"));
}
