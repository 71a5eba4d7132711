//! Downloads from Moodle, Canvas and ILIAS, through to uploads that keep the importers' rules.

use std::io::Read;

use super::cells;
use crate::support::*;

const GOOD: &[u8] = RIGHT.as_bytes();
const BAD: &[u8] = b"S -> \"a\" S | \\";
const PICTURE: &[u8] = b"\x89PNG";
const ONLINE: &[u8] =
    b"<!DOCTYPE html><html><head><meta charset=\"UTF-8\"></head><body><p>S -&gt; aSb | &epsilon;</p></body></html>";

fn download(entries: &[(&str, &[u8])]) -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("ex/ex1.toml", format!("points = 4\n{ANBN}")).write("class.zip", zip(entries));
    for (path, content) in entries.iter().filter(|entry| !entry.0.contains("..")) {
        sandbox.write(&format!("class/{path}"), content);
    }
    sandbox
}

/// Grades the download zipped and unpacked, which must agree, and lists `student verdict`.
#[track_caller]
fn graded(sandbox: &Sandbox, flags: &str, system: &str) -> (Vec<String>, Run) {
    let [unpacked, zipped] = ["class", "class.zip"].map(|class| {
        let run = sandbox.run(&format!("grade ex {class} --out out{flags}"));
        assert!(run.status == 0 && run.out.contains(system), "{}{}", run.out, run.err);
        let lines: Vec<String> = sandbox
            .results()
            .iter()
            .map(|entry| format!("{} {}", entry["student"], entry["verdict"]).replace('"', ""))
            .collect();
        (lines, run)
    });
    assert_eq!(unpacked.0, zipped.0);
    zipped
}

fn unzipped(bytes: Vec<u8>) -> Vec<(String, Vec<u8>)> {
    let mut archive = zip::ZipArchive::new(std::io::Cursor::new(bytes)).unwrap();
    let count = archive.len();
    let entry = |index| {
        let (mut file, mut content) = (archive.by_index(index).unwrap(), Vec::new());
        file.read_to_end(&mut content).unwrap();
        (file.name().unwrap().to_string(), content)
    };
    (0..count).map(entry).collect()
}

fn feedback_files(sandbox: &Sandbox) -> Vec<(String, Vec<u8>)> {
    unzipped(std::fs::read(sandbox.path("out/feedback.zip")).unwrap())
}

fn feedback_names(sandbox: &Sandbox) -> Vec<String> {
    feedback_files(sandbox).into_iter().map(|file| file.0).collect()
}

fn moodle() -> Sandbox {
    download(&[
        ("Ada Example_11_assignsubmission_file/ex1.txt", GOOD),
        ("Ada Example_12_assignsubmission_file_/sub/ex1.txt", BAD),
        ("Example, Bo_13_assignsubmission_file_my_answer.txt", GOOD),
        ("Mu\u{308}ller_14_assignsubmission_onlinetext/onlinetext.html", ONLINE),
        ("Participant_15_assignsubmission_file/ex1.png", PICTURE),
        ("Unlisted_19_assignsubmission_onlinetext_onlinetext.html", ONLINE),
        ("__MACOSX/Ada Example_11_assignsubmission_file/._ex1.txt", BAD),
    ])
}

#[test]
fn moodle_s_worksheet_changes_only_in_grades_and_comments() {
    let english = "\u{FEFF}Identifier,\"Full name\",Grade,\"Maximum Grade\",\"Grade can be changed\",\"Last modified (grade)\",\"Feedback comments\"\n";
    let german = "ID;Vollständiger Name;Bewertung;Bestwertung;Bewertung kann geändert werden;Zuletzt geändert (Bewertung);Feedback als Kommentar\r\n";
    let rows = [
        (11, "Ada Example", "", ""),
        (12, "Ada Example", "3", "old"),
        (13, "Example, Bo", "", ""),
        (14, "Müller", "", ""),
        (15, "Cy", "5", "keep"),
        (16, "Di", "", ""),
        (17, "Ed", "9", "excused"),
    ];
    let sheet = |header: &str, row: &dyn Fn(u32, &str, &str, &str) -> String| {
        header.to_owned() + &rows.map(|(id, name, grade, comment)| row(id, name, grade, comment)).concat()
    };
    let english = sheet(english, &|id, name, grade, comment| {
        format!("\"Participant {id}\",\"{name}\",{grade},7.50,Yes,-,{comment}\n")
    });
    let german = sheet(german, &|id, name, grade, comment| {
        format!("Teilnehmer/in{id};{name};{grade};7,50;Ja;\"Montag, 4. Mai\";{comment}\r\n")
    });
    for (text, separator, encoding) in [(english, b',', encoding_rs::UTF_8), (german, b';', encoding_rs::WINDOWS_1252)]
    {
        let sandbox = moodle();
        sandbox.write("sheet.csv", encoding.encode(&text).0);
        let (results, run) = graded(&sandbox, " --worksheet sheet.csv --overwrite", "Moodle");
        assert_eq!(
            results,
            [
                "Ada Example (11) correct",
                "Ada Example (12) wrong",
                "Di (16) absent",
                "Ed (17) absent",
                "Example, Bo (13) correct",
                "Müller (14) correct",
                "Participant (15) review",
                "Unlisted (19) correct",
            ]
        );
        assert!(run.err.contains("no row") && run.err.contains("Unlisted (19)"), "{}", run.err);

        let bytes = std::fs::read(sandbox.path("out/worksheet.csv")).unwrap();
        let written = encoding.decode_without_bom_handling(&bytes).0;
        assert_eq!(written.lines().next(), text.lines().next());
        assert_eq!(written.matches("\r\n").count(), if text.contains('\r') { 6 } else { 0 });
        let (mut before, after) = (cells(&text, separator), cells(&written, separator));
        before.retain(|row| !["Cy", "Ed"].contains(&row[1].as_str()));
        assert_eq!(after.iter().skip(1).map(|row| &row[2]).collect::<Vec<_>>(), ["7.5", "0.34", "7.5", "7.5", "0"]);
        for (old, new) in before.iter().zip(&after).skip(1) {
            assert!([0, 1, 3, 4, 5].iter().all(|&column| old[column] == new[column]));
            assert!(new[6].starts_with("<p>") && !new[6].contains(['\\', '"']), "{new:?}");
        }
        for name in feedback_names(&sandbox) {
            let parts: Vec<&str> = name.splitn(5, '_').collect();
            assert!(
                parts[1].parse::<u32>().is_ok()
                    && parts[2..4] == ["assignsubmission", "file"]
                    && parts[4].starts_with("/feedback"),
                "{name}"
            );
        }
        assert_eq!(feedback_names(&sandbox).len(), 6);
    }
}

#[test]
fn moodle_s_groups_are_joined_by_name_even_if_their_number_is_a_participant_s() {
    let sandbox = download(&[
        ("Team A_2_assignsubmission_file/ex1.txt", GOOD),
        ("Default group_assignsubmission_file/ex1.txt", BAD),
    ]);
    let rows = "Participant 1,Ada,Team_A,,4\nParticipant 2,Bo,Team B,,4\nParticipant 3,Cy,Team_A,,4\nParticipant 4,Di,Default group,,4";
    sandbox.write("sheet.csv", format!("Identifier,Full name,Group,Grade,Maximum grade\n{rows}"));
    let (results, _) = graded(&sandbox, " --worksheet sheet.csv", "Moodle");
    assert_eq!(
        results,
        ["Ada (1, Team A) correct", "Bo (2) absent", "Cy (3, Team A) correct", "Di (4, Default group) wrong"]
    );
    assert!(matches!(&feedback_names(&sandbox)[..], [only] if only.starts_with("Team A_2_assignsubmission_file_/")));
}

#[test]
fn canvas_gets_a_gradebook_and_feedback_in_each_file_s_format() {
    let entry = b"<html><head><title>S -> a: Bo</title></head><body><h1>S -> a: Bo</h1><div><p>S -&gt; aSb | eps</p></div></body></html>";
    let packed = zip(&[("ex1.txt", GOOD)]);
    let sandbox = download(&[
        ("doejane_12_345_ex1-1.txt", GOOD),
        ("doejane_LATE_13_346_work.zip", &packed),
        ("bo_14_text.html", entry),
        ("team_3_1500_3470_ex1-0a1b2c3d-0000-4000-8000-123456789abc.rtf", BAD),
        ("2024_16_link.html", b"<html><a href=x>x</a></html>"),
        ("LATE_anon_xY12z_348_ex1.txt", GOOD),
    ]);
    let rows =
        "\"Doe, Jane\",12,,A,1,\n=cmd,13,,A,,\nBo,14,,A,,\nTeam,1500,,A,,\nCy,16,,A,,4\nDi,17,,A,,\nEd,18,,A,,EX";
    sandbox.write(
        "export.csv",
        format!("Student,ID,SIS Login ID,Section,Quiz (1),Sheet (555)\n    Points Possible,,,,2,10\n{rows}"),
    );
    let (results, run) = graded(&sandbox, " --roster export.csv --assignment Sheet", "Canvas");
    assert_eq!(results.len(), 8, "{results:?}");
    assert_eq!(
        cells(&sandbox.read("out/gradebook.csv"), b',').iter().map(|row| row.join("|")).collect::<Vec<_>>(),
        [
            "Student|ID|Section|Sheet (555)",
            "Points Possible|||10",
            "'=cmd|13||10",
            "Bo|14||10",
            "Doe, Jane|12||10",
            "Team|1500||0.45",
        ]
    );
    assert!(
        sandbox.read("out/grades.csv").contains("'=cmd (13),4,4,4,,,late") && run.err.contains("`Bo (14)`"),
        "{}",
        run.err
    );
    let files = feedback_files(&sandbox);
    let content = |name: &str| files.iter().find(|file| file.0.starts_with(name)).expect(name).1.clone();
    assert!(
        content("doejane_12_345_ex1-1.txt").starts_with(b"ex1: correct")
            && content("team_3_1500_3470_").starts_with(b"{\\rtf1")
    );
    let (name, page) = &unzipped(content("doejane_LATE_13_346_work.zip"))[0];
    assert!(name == "feedback.html" && String::from_utf8_lossy(page).contains("ex1"));
    assert!(!content("LATE_anon_xY12z_348_").is_empty() && files.len() == 4);
}

#[test]
fn ilias_gets_a_folder_per_member() {
    let sandbox = download(&[
        ("Blatt_1_WS_26/Abgaben/Example_Ada_ada_e_11/Verspaetete Abgabe - ex1.txt", GOOD),
        ("Blatt_1_WS_26/Abgaben/Team 7/Example_Bo_bo_12/ex1 (2).txt", GOOD),
        ("Blatt_1_WS_26/Abgaben/Team 7/Example_Cy_cy_13/README.md", b"Hello"),
        ("Blatt_1_WS_26/Feedback_files/to_Example_Bo_bo_12/from_Example_Ada_ada_e_11/ex1.txt", BAD),
    ]);
    sandbox.write(
        "members.csv",
        "Nachname;Vorname;Benutzername\nExample;Ada;ada_e\nExample;Bo;bo\nExample;Cy;cy\nExample;Di;di",
    );
    let (results, _) = graded(&sandbox, " --roster members.csv", "ILIAS");
    assert_eq!(
        results,
        [
            "Ada Example (11) correct",
            "Bo Example (12, Team 7) correct",
            "Cy Example (13, Team 7) correct",
            "Di Example (di) review"
        ]
    );
    let folders: Vec<String> = feedback_names(&sandbox)
        .iter()
        .map(|name| name.rsplit_once('/').unwrap().0.replace("multi_feedback_Blatt_1_WS_26/", ""))
        .collect();
    assert_eq!(folders, ["Example_Ada_ada_e_11", "Example_Bo_bo_12", "Example_Cy_cy_13"]);
}

#[test]
fn names_without_the_utf8_flag_are_read_as_utf8_or_cp437() {
    let mut bytes =
        zip(&[("M##ller_1_assignsubmission_file/ex1.txt", GOOD), ("M%ller_2_assignsubmission_file/ex1.txt", GOOD)]);
    for (old, new) in [(&b"M##ller"[..], &b"M\xC3\xBCller"[..]), (b"M%ller", b"M\x81ller")] {
        while let Some(at) = bytes.windows(old.len()).position(|window| window == old) {
            bytes[at..at + old.len()].copy_from_slice(new);
        }
    }
    let sandbox = Sandbox::new();
    sandbox.write("ex/ex1.toml", ANBN).write("class", bytes);
    assert_eq!(sandbox.verdicts(), ["Müller (1) ex1 correct", "Müller (2) ex1 correct"]);
}

#[test]
fn a_roster_matches_either_spelling_of_an_umlaut_and_names_never_steer_paths() {
    let sandbox = download(&[
        ("mu\u{308}ller/ex1.txt", GOOD),
        ("007/ex1.txt", GOOD),
        ("con/ex1.txt", GOOD),
        ("a..\\..\\b/ex1.txt", GOOD),
    ]);
    sandbox.write("roster.csv", "\u{FEFF}Name,Login\n\"Müller, A\",müller\nB,7\nC,../../x\n");
    assert_eq!(sandbox.run("grade ex class.zip --roster roster.csv --out out").status, 0);
    let names: Vec<_> = files_in(&sandbox.path("out/junit"), "")
        .iter()
        .map(|file| file.file_name().unwrap().display().to_string())
        .collect();
    assert_eq!(names, ["007.xml", "_.._x.xml", "_con.xml", "a.xml", "müller.xml"]);
}

#[test]
fn test_names_stay_short_and_differ_in_more_than_punctuation() {
    let sandbox = Sandbox::new();
    sandbox
        .write("ex/accepts_(.toml", ANBN)
        .write("ex/accepts_).toml", ANBN)
        .write(&format!("long/{}.toml", "x".repeat(200)), ANBN);
    sandbox
        .write("class/a/x.txt", "S -> a")
        .write(&format!("good/{}.toml", "x".repeat(100)), format!("{ANBN}accept = ['a^300 b^300']"));
    assert_eq!(
        ["ex", "long", "good"].map(|folder| sandbox.run(&format!("grade {folder} class --out out")).status),
        [2, 2, 0]
    );
    let xml = sandbox.read("out/junit.xml");
    assert!(
        roxmltree::Document::parse(&xml)
            .unwrap()
            .descendants()
            .filter_map(|node| node.attribute("name"))
            .all(|name| name.len() <= 255)
    );
}

#[test]
fn a_quiz_s_report_of_all_tries_is_refused() {
    let sandbox = Sandbox::new();
    let first = "Last name,First name,Email address,State,Grade/10.00,Response 1\nQuill,Ada,ada@example.org,,,S -> a";
    for name in [",", "Quill,Ada"] {
        sandbox.write("ex/a.toml", ANBN).write("r.csv", format!("{first}\n{name},,Finished,Not yet graded,{RIGHT}"));
        let run = sandbox.run("grade ex r.csv --out out");
        assert!(run.status == 2 && run.err.contains("r.csv:3") && run.err.contains("Last try"), "{}", run.err);
    }
}

#[test]
fn a_quiz_s_questions_are_exercises_by_number_and_attempts_that_differ_go_to_a_person() {
    let sandbox = Sandbox::new();
    let rows = [
        "Nom,Prénom,Adresse de courriel,État,\"Note/8,00\",Question 1,Réponse 1,Question 2,Réponse 2",
        "Quill,Ada,ada@example.org,Terminée,Pas encore noté,Give one.,S -> aSb   S -> eps,Again.,-",
        "Roth,Ben,ben@example.org,Terminée,Pas encore noté,Give one.,S -> a,Again.,-",
        "Roth,Ben,ben@example.org,Terminée,Pas encore noté,Give one.,S -> aSb | eps,Again.,-",
    ];
    sandbox.write("ex/1.toml", format!("points = 3\n{ANBN}")).write("ex/2.toml", ANBN).write("r.csv", rows.join("\n"));
    assert_eq!(sandbox.run("grade ex r.csv --out out").status, 0);
    assert_eq!(Vec::from_iter(super::uploaded(&sandbox, "gradebook.csv")), [("ada@example.org".to_owned(), 6.0)]);
    assert_eq!(sandbox.results()[2]["verdict"], "review");
}

#[test]
fn lists_that_went_through_a_spreadsheet_say_the_same() {
    let sandbox = download(&[("Ada_1_assignsubmission_file/ex1.txt", GOOD)]);
    let rows = "Participant 1,Ada,,4,Submitted for grading\nParticipant 2,Bo,,4,No submission – Until: 4 May 2026 9:15";
    sandbox.write("sheet.csv", format!("Identifier,Full name,Grade,Maximum grade,Status\n{rows}"));
    assert_eq!(graded(&sandbox, " --worksheet sheet.csv", "extension").0, ["Ada (1) correct", "Bo (2) review"]);

    let sandbox = download(&[("ada_1_901_ex1.txt", GOOD)]);
    sandbox.write("export.csv", "ID,Student,Sheet (5)\n,Points\u{A0}Possible,10\n1,Ada,");
    graded(&sandbox, " --roster export.csv", "Canvas");
    assert_eq!(super::uploaded(&sandbox, "gradebook.csv")["1"], 10.0);

    let sandbox = download(&[("1/ex1.txt", GOOD), ("3/ex1.txt", GOOD)]);
    sandbox
        .write("list.csv", "```csv\n# Exported, today\n# by a script\nid,name,marks\n1.0,Ada,3\n2,Bo,4\nTotal,,7\n```");
    assert_eq!(graded(&sandbox, " --roster list.csv", "per student").0, ["1 correct", "2 absent", "3 correct"]);
    assert_eq!(sandbox.run("sheet ex --roster list.csv").out.matches("Exercises for").count(), 2);
}

#[test]
fn whoever_has_no_row_in_moodle_s_gradebook_is_named() {
    let sandbox =
        download(&[("Ada_1_assignsubmission_file/ex1.txt", GOOD), ("Bo_2_assignsubmission_file/ex1.txt", GOOD)]);
    let rows = "Participant 1,Ada,a@example.edu,,4\nParticipant 2,Bo,,,4";
    sandbox.write("sheet.csv", format!("Identifier,Full name,Email address,Grade,Maximum grade\n{rows}"));
    let warnings = graded(&sandbox, " --worksheet sheet.csv", "Moodle").1.err;
    assert!(warnings.contains("gradebook.csv has no row") && warnings.contains("Bo (2)"), "{warnings}");
}

#[test]
fn another_assignment_s_worksheet_gives_no_zeros() {
    let sandbox = download(&[("Ada_1_assignsubmission_file/ex1.txt", GOOD)]);
    sandbox.write("sheet.csv", "Identifier,Full name,Status,Grade,Maximum grade\nParticipant 11,Ada,No submission,,4");
    graded(&sandbox, " --worksheet sheet.csv", "belong to another assignment");
    assert!(super::uploaded(&sandbox, "worksheet.csv").is_empty());
}

#[test]
fn a_quiz_never_gives_a_mark_that_no_attempt_earned() {
    let sandbox = download(&[("ada1_question_7_901_ex1.txt", GOOD)]);
    sandbox.write("ex/ex2.toml", ANBN);
    assert_eq!(graded(&sandbox, "", "Canvas").0, ["ada (1) correct", "ada (1) review"]);

    let rows = format!(
        "Quill,Ada,ada@example.org,Not yet graded,{RIGHT},-\nQuill,Ada,ada@example.org,Not yet graded,-,{RIGHT}"
    );
    sandbox.write("r.csv", format!("Last name,First name,Email address,Grade/10.00,Response 1,Response 2\n{rows}"));
    sandbox
        .write("list.csv", "Email address\nada@example.org\nben@example.org")
        .run("grade ex r.csv --roster list.csv --out out");
    assert_eq!(Vec::from_iter(super::uploaded(&sandbox, "gradebook.csv")), [("ben@example.org".to_owned(), 0.0)]);
}
