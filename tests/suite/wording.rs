//! Headings say what is the case, and all that students read is in their language.

use std::fs;
use std::path::Path;

use cfgrade::Verdict;

use crate::support::*;

/// Where messages are made that only instructors read.
const FOR_INSTRUCTORS: [&str; 32] = [
    "cli/",
    "library/",
    "lms/",
    "web/desk/",
    "report/text.rs",
    "reading/error.rs",
    "reading/files/listing.rs",
    "reading/files/spreadsheet/",
    "reading/notation/write/argument.rs",
    "reading/notation/write/jflap.rs",
    "grading/authoring/",
    "grading/overrides/",
    "grading/threads.rs",
    "grading/variants/attribution.rs",
    "grading/variants/sample.rs",
    // Faults that show when an exercise is loaded, whatever a student has answered to an earlier part.
    "grading/exercise/combine.rs",
    "grading/exercise/folder.rs",
    "grading/exercise/letters.rs",
    "grading/exercise/parts.rs",
    "grading/exercise/source.rs",
    "grading/exercise/terms.rs",
    "grading/marking.rs",
    "grading/mod.rs",
    "grading/parts.rs",
    // Starting the server, posting scores, and the instructor's own pages.
    "web/lti/class.rs",
    "web/lti/config.rs",
    "web/lti/course.rs",
    "web/lti/key.rs",
    "web/lti/outbox.rs",
    "web/lti/platform.rs",
    "web/lti/store/",
    "report/pages/templates/lti/course.html",
];

#[test]
fn a_message_without_german_is_used_only_for_instructors() {
    let files = files_below(&project("src"));
    let keys = |file: &Path| {
        let text = fs::read_to_string(file).unwrap();
        let entries = text.lines().filter(|line| line.starts_with(char::is_alphabetic));
        Vec::from_iter(entries.map(|line| line.split(' ').next().unwrap().replace('-', "_")))
    };
    let mut untranslated = Vec::new();
    for english in files.iter().filter(|file| file.ends_with("en.ftl")) {
        let german = keys(&english.with_file_name("de.ftl"));
        untranslated.extend(keys(english).into_iter().filter(|key| !german.contains(key)));
    }
    let mut leaks = Vec::new();
    for file in files.iter().filter(|file| file.extension().is_some_and(|it| it == "rs" || it == "html")) {
        let name = file.strip_prefix(project("src")).unwrap();
        if !FOR_INSTRUCTORS.iter().any(|place| name.starts_with(place)) {
            let code = fs::read_to_string(file).unwrap();
            let used = code
                .split("say::")
                .skip(1)
                .filter_map(|rest| rest.split(|c: char| !c.is_alphanumeric() && c != '_').next());
            let english = used.filter(|key| untranslated.iter().any(|other| other == key));
            leaks.extend(english.map(|key| format!("{}: {key}", name.display())));
        }
    }
    assert!(!untranslated.is_empty() && leaks.is_empty(), "{leaks:#?}");
}

fn headings(exercise: &str, answer: &str) -> Vec<String> {
    let sandbox = Sandbox::new();
    let told = sandbox.write("task.toml", exercise).write("answer.txt", answer).run("try task.toml answer.txt").out;
    told.lines().filter(|line| line.starts_with(['✓', '✗', '?'])).map(str::to_owned).collect()
}

#[test]
fn a_heading_says_what_is_the_case_and_no_more_than_was_shown() {
    let read = "✓ The answer could be read";
    assert_eq!(headings(ANBN, "S -> aSb | ab"), ["✗ Words are missing", read, "✓ There are no extra words"]);
    assert_eq!(headings(ANBN, "S -> aSb | ε | ba"), ["✗ There are extra words", read, "✓ No word is missing"]);
    assert_eq!(headings(ANBN, "S -> aA\nA aA | \\foo"), ["✗ The answer could not be read"]);
    assert_eq!(headings(&format!("lang = 'de'\n{ANBN}"), "S -> aSb | ab")[0], "✗ Es fehlen Wörter");
    assert_eq!(
        headings(&format!("require.form = ['ll1']\n{ANBN}"), "S -> aSb | ab | ε")[0],
        "✗ The grammar is not LL(1)"
    );
    let copies = "kind = 'set'\nalphabet = 'ab'\ntarget.set = '{ ww | w in {a,b}* }'";
    assert_eq!(headings(copies, "{ uv | u = v }"), [read, "✓ No extra word was found", "✓ No missing word was found"]);
}

#[test]
fn a_mark_of_the_instructor_is_not_shown_as_a_finding() {
    let sandbox = Sandbox::new();
    sandbox.write("ex/anbn.toml", ANBN).write("class/ada.txt", RIGHT).write("class/bo.txt", "S -> aSb | ab");
    sandbox.write("marks.csv", "student,exercise,points,comment\nada,anbn,0.5,\nbo,anbn,1,\n");
    sandbox.run("grade ex class --overrides marks.csv --out out");
    let [lowered, raised] = ["ada", "bo"].map(|name| sandbox.read(&format!("out/feedback/{name}.html")));
    assert!(lowered.contains("The instructor has not given full points") && !lowered.contains("Words are missing"));
    assert!(!raised.contains("Your answer is missing") && !raised.contains("No word is missing"));
}

#[test]
fn a_german_sample_solution_has_german_words_and_is_correct() {
    for (keys, solution) in [
        ("kind = 'membership'\nwords = ['ab', 'ba']", "ab: ja\nba: nein"),
        ("kind = 'decide'\nquestion = 'empty'", "nein\nε"),
        ("kind = 'first-follow'\nsets = ['nullable']", "nullable(S) = ja"),
        ("kind = 'steps'\nsteps = ['new-start']", "Schritt 1:\nS' -> S\nS -> a S b | ε"),
    ] {
        let exercise = format!("lang = 'de'\n{keys}\n{ANBN}");
        let sheet = Sandbox::new().write("task.toml", &exercise).run("sheet task.toml --solutions").out;
        assert!(sheet.contains(solution.lines().next().unwrap()), "{sheet}");
        assert!(!["yes", "Step "].iter().any(|english| sheet.contains(english)), "{sheet}");
        assert_eq!(grade(&exercise, solution).verdict, Verdict::Correct, "{solution}");
    }
}

#[test]
fn the_cause_of_an_unfit_earlier_answer_is_in_german() {
    let parts = "[[part]]\n[[part]]\nkind = 'cyk'\non = 'a'\nword = 'ab'";
    let target = "target.grammar = 'S -> A B\\nA -> a\\nB -> b'".replace('\'', "\"");
    let sandbox = Sandbox::new();
    sandbox.write("1.toml", format!("lang = 'de'\nalphabet = 'ab'\n{target}\n{parts}"));
    let told = sandbox.write("answer.txt", "a)\nS -> a b\n\nb)\n{A} {B}\n{S}").run("try 1.toml answer.txt").out;
    assert!(told.contains("die Grammatik einer CYK-Aufgabe muss in Chomsky-Normalform sein"), "{told}");
}

#[test]
fn people_read_exercise_2_before_exercise_10_and_programs_keep_their_order() {
    let sandbox = Sandbox::new();
    for id in ["task2", "task10"] {
        sandbox.write(&format!("ex/{id}.toml"), ANBN).write(&format!("class/ada/{id}.txt"), RIGHT);
    }
    let summary = sandbox.run("grade ex class --out out").out;
    let is_by_number = |text: &str| text.find("task2").unwrap() < text.find("task10").unwrap();
    assert!(is_by_number(&summary));
    let files = ["report.html", "feedback/ada.html", "grades.csv", "results.json"];
    assert_eq!(files.map(|file| is_by_number(&sandbox.read(&format!("out/{file}")))), [true, true, false, false]);
}
