//! Whole classes through `cfgrade grade`, with repairs and every output.

use std::path::Path;

use cfgrade::internals::{disguised, distinct_answers};

use crate::cases::Case;
use crate::process::{self, write};

const LANGUAGES: [&str; 5] = ["anbn", "dyck", "equal-ab", "palindromes", "brackets"];
const STUDENTS: usize = 1_000;
/// How many different answers a realistic class has to each exercise. The n-th comes 1/n as often as the first.
const USUAL_ANSWERS: usize = 150;

pub fn run() {
    heading();
    let folder = tempfile::tempdir().expect("a temporary folder");
    let answers = prepare(folder.path());
    hand_in(folder.path(), "distinct", STUDENTS, &answers, |_, answers, student| answers[10 * student].clone());
    hand_in(folder.path(), "realistic", STUDENTS, &answers, |case, answers, student| {
        let rank = (USUAL_ANSWERS as f64 + 1.0).powf(student as f64 / STUDENTS as f64) as usize;
        disguised(&answers[rank - 1], &case.letters, student as u64)
    });
    for (class, jobs) in [("distinct", "1"), ("distinct", "2"), ("realistic", "1")] {
        grade(folder.path(), class, jobs);
    }
}

pub fn tenfold() {
    heading();
    let folder = tempfile::tempdir().expect("a temporary folder");
    let answers = prepare(folder.path());
    hand_in(folder.path(), "distinct", 10 * STUDENTS, &answers, |_, answers, student| answers[student].clone());
    grade(folder.path(), "distinct", "2");
}

fn heading() {
    println!("| class | answers | wrong | repaired | threads | seconds | CPU ms per answer | peak MB |");
    println!("|---|--:|--:|--:|--:|--:|--:|--:|");
}

/// Writes the exercises, and makes answers for the largest class. Smaller ones take a part of the same.
fn prepare(folder: &Path) -> Vec<(Case, Vec<String>)> {
    let cases = crate::cases::all().into_iter().filter(|case| LANGUAGES.contains(&case.name.as_str()));
    let prepared = cases.map(|case| {
        write(&folder.join(format!("exercises/{}.toml", case.name)), &case.exercise("grammar", ""));
        let right = case.of_kind("grammar").filter(|answer| answer.is_right).map(|answer| answer.text.as_str());
        let answers = distinct_answers(&right.collect::<Vec<_>>(), &case.letters, 10 * STUDENTS);
        (case, answers)
    });
    prepared.collect()
}

fn hand_in(
    folder: &Path,
    class: &str,
    students: usize,
    answers: &[(Case, Vec<String>)],
    answer: impl Fn(&Case, &[String], usize) -> String,
) {
    assert_eq!(answers.len(), LANGUAGES.len());
    for (case, answers) in answers {
        for student in 0..students {
            write(&folder.join(format!("{class}/s{student}/{}.txt", case.name)), &answer(case, answers, student));
        }
    }
}

fn grade(folder: &Path, class: &str, jobs: &str) {
    let out = format!("out-{class}-{jobs}");
    let run = process::run(folder, &["grade", "exercises", class, "--out", &out, "--jobs", jobs]);
    let results = std::fs::read_to_string(folder.join(out).join("results.json")).expect("results");
    let [all, wrong, repaired] =
        ["\"verdict\": ", "\"verdict\": \"wrong\"", "\"repair\": \""].map(|key| results.matches(key).count());
    let each = 1e3 * run.cpu_seconds / all as f64;
    println!(
        "| {class} | {all} | {wrong} | {repaired} | {jobs} | {:.1} | {each:.2} | {:.0} |",
        run.seconds, run.peak_megabytes
    );
}

/// `cfgrade try` on each course exercise, with its solution and the example class's files of its name.
pub fn latency() {
    let (project, folder) = (Path::new(env!("CARGO_MANIFEST_DIR")), tempfile::tempdir().expect("a temporary folder"));
    let start_up = process::median_milliseconds(folder.path(), &["--version"]);
    let mut times = Vec::new();
    for file in crate::files_in(&project.join("exercises"), "toml") {
        let id = file.file_stem().unwrap_or_default().display().to_string();
        // A problem with parts is no single exercise.
        let Ok(grader) = cfgrade::Grader::load(&file, 0) else { continue };
        let solution = cfgrade::internals::solution(&grader);
        let students = project.join("submissions-example").read_dir().expect("the class exists").flatten();
        let handed_in =
            students.filter_map(|student| std::fs::read_to_string(student.path().join(format!("{id}.txt"))).ok());
        for answer in handed_in.chain(solution) {
            write(&folder.path().join("answer.txt"), &answer);
            let time = process::median_milliseconds(folder.path(), &["try", &file.to_string_lossy(), "answer.txt"]);
            times.push((time - start_up, id.clone()));
        }
    }
    times.sort_by(|a, b| a.0.total_cmp(&b.0));
    let (quick, slowest) = (times.iter().filter(|time| time.0 <= 30.0).count(), &times[times.len() - 1]);
    println!("| answers | within 30 ms of `--version` | median ms beyond it | slowest |\n|--:|--:|--:|---|");
    println!("| {} | {quick} | {:.0} | {:.0} ({}) |", times.len(), times[times.len() / 2].0, slowest.0, slowest.1);
}
