//! Checks that need other programs. `.ci/external` installs those and runs these.

use std::process::Command;

use crate::support::*;

#[track_caller]
fn succeeds(command: &mut Command) -> String {
    let output = command.output().unwrap_or_else(|cause| panic!("{command:?}: {cause}"));
    assert!(
        output.status.success(),
        "{command:?}: {}",
        String::from_utf8_lossy(&[&output.stdout[..], &output.stderr].concat())
    );
    String::from_utf8(output.stdout).unwrap()
}

/// The schema is among the public files; without them, the XML need only be well-formed.
#[test]
#[ignore = "needs xmllint"]
fn xmllint_accepts_the_junit_files() {
    let sandbox = Sandbox::hostile_class();
    sandbox.verdicts();
    let schema = std::env::var("CFGRADE_PUBLIC").map(|folder| {
        ["--schema".to_owned(), project(&folder).join("junit-xsd/jenkins-xunit-junit-10.xsd").display().to_string()]
    });
    let files = files_in(&sandbox.path("out/junit"), ".xml");
    succeeds(
        Command::new("xmllint")
            .arg("--noout")
            .args(schema.iter().flatten())
            .arg(sandbox.path("out/junit.xml"))
            .args(files),
    );
}

#[test]
#[ignore = "needs pdflatex and dot"]
fn latex_and_dot_output_compiles() {
    let sandbox = Sandbox::new();
    sandbox.write("grammar", "S' -> [q,#,p] \"%\" X_{a&b} | ε\n[q,#,p] -> \"{\" <some thing> \"\\\\\"\nX_{a&b} -> \"_\" | \"^\"\n<some thing> -> \"ä\" | \"~\"");
    sandbox.write("pda", sandbox.run("convert grammar --to final-state").out);
    let commands = [
        "normalize grammar --to cnf --steps",
        "convert pda",
        "parse grammar %_ --table",
        "parse grammar {ä\\%^ --derivation",
        "parse pda {ä\\%^",
    ];
    let body = commands.map(|line| sandbox.run(&format!("{line} --format latex")).out);
    assert!(body.iter().all(|part| part.contains("\\begin")), "{:?}", body.map(|part| part.len()));
    sandbox.write(
        "all.tex",
        format!(
            "\\documentclass{{article}}\\usepackage{{amsmath}}\\begin{{document}}\n{}\\end{{document}}",
            body.join("\n")
        ),
    );
    succeeds(Command::new("pdflatex").args(["-halt-on-error", "all.tex"]).current_dir(sandbox.path("")));
    for line in ["convert pda", "parse grammar {ä\\%^ --tree"] {
        sandbox.write("graph.dot", sandbox.run(&format!("{line} --format dot")).out);
        assert!(succeeds(Command::new("dot").arg("-Tsvg").arg(sandbox.path("graph.dot"))).contains('ä'));
    }
}

#[test]
#[ignore = "needs Python with junitparser"]
fn a_third_party_parser_reads_the_junit_file() {
    let sandbox = Sandbox::hostile_class();
    sandbox.verdicts();
    let script = "import sys, junitparser\n\
        cases = [case for suite in junitparser.JUnitXml.fromfile(sys.argv[1]) for case in suite]\n\
        print(len(cases), sum(not case.result for case in cases if case.classname == 'right'), \
        all(fault.message == fault.text for case in cases for fault in case.result))";
    assert_eq!(
        succeeds(Command::new("python3").args(["-c", script]).arg(sandbox.path("out/junit.xml"))),
        "15 3 True\n"
    );
}

fn in_browser(script: &str) -> Command {
    let mut command = Command::new("python3");
    command.arg("-B").arg(project("tests/browser").join(script));
    command
}

#[test]
#[ignore = "needs Chromium, and Python with playwright"]
fn a_browser_shows_the_pages_and_hostile_text_stays_text() {
    let example = Sandbox::new();
    example.grade_example(&[]);
    let sheet =
        example.run_with(&["sheet", project("exercises").to_str().unwrap(), "--format", "html", "--solutions"], "");
    example.write("out/sheet.html", sheet.out);
    succeeds(in_browser("pages.py").arg(example.path("out")).arg("s08"));

    let (hostile, name) = (Sandbox::hostile_class(), "<img src=x onerror=alert(1)>");
    let statement = "title = '</title><script>alert(2)</script>'\nstatement = '<svg onload=alert(3)> ![x](x.png)'";
    hostile
        .write("ex/anbn.toml", format!("{statement}\n{ANBN}"))
        .write(&format!("class/{name}/anbn.txt"), "S -> <script> | a; <script> -> b");
    hostile.write("ex/pda.toml", format!("kind = 'pda'\n{ANBN}"));
    hostile.write("class/right/pda.txt", "start: q\nstack: #\naccept: q\nq, \"</text><script>alert(4)\", # -> q, #");
    hostile.verdicts();
    succeeds(in_browser("pages.py").arg(hostile.path("out")).args([
        name,
        "<script>alert(1)</script>",
        "alert(2)",
        "alert(3)",
        "alert(4)",
    ]));
}

#[test]
#[ignore = "needs Chromium, and Python with playwright"]
fn a_browser_goes_from_a_wrong_answer_to_a_right_one() {
    let sandbox = Sandbox::new();
    assert_eq!(["new ex/a --kind cyk", "new ex/blocks"].map(|line| sandbox.run(line).status), [0, 0]);
    let (_server, address) = sandbox.serve();
    succeeds(in_browser("practice.py").arg(address));
}

#[test]
#[ignore = "needs Chromium, and Python with playwright"]
fn a_browser_solves_an_exercise_with_each_editor() {
    let sandbox = Sandbox::new();
    for file in files_in(&project("exercises"), ".toml") {
        sandbox.write(&format!("ex/{}", file.file_name().unwrap().display()), std::fs::read(&file).unwrap());
    }
    sandbox.write("ex/own.toml", format!("vary = true\n{}", sandbox.read("ex/01-anbn.toml")));
    let (_server, address) = sandbox.serve();
    succeeds(in_browser("editors.py").arg(address));
}

#[test]
#[ignore = "needs Chromium, and Python with playwright"]
fn a_browser_checks_a_whole_pdf_by_keyboard() {
    let sandbox = Sandbox::new();
    for file in ["01-anbn.toml", "02-dyck.toml", "41-regex.toml"] {
        sandbox.write(&format!("ex/{file}"), std::fs::read(project("exercises").join(file)).unwrap());
    }
    let (_server, address) = sandbox.serve_with("--no-marks");
    succeeds(in_browser("hand_in.py").arg(address).arg(project("submissions-example/s12/sheet.pdf")));
}

#[test]
#[ignore = "needs Chromium, and Python with playwright"]
fn a_tutor_settles_twenty_reviews_by_keyboard() {
    const SCAN: &str = "%PDF-1.4\n1 0 obj<</Type/Catalog/Pages 2 0 R>>endobj\n2 0 obj<</Type/Pages/Kids[3 0 R]/Count 1>>endobj\n\
        3 0 obj<</Type/Page/Parent 2 0 R/MediaBox[0 0 99 99]>>endobj\ntrailer<</Root 1 0 R>>";
    let picture = std::fs::read(project("submissions-example/s08/08-either.png")).unwrap();
    let photo = |mark: u8| vec![("anbn.png", [&picture[..], &[mark]].concat())];
    let file = |name, text: &str| vec![(name, text.as_bytes().to_vec())];
    let two = |first, second| [file("anbn.txt", first), file("anbn (2).txt", second)].concat();
    let attempts = |first: &str, second: &str| file("anbn.txt", &format!("{first}\n\nOr:\n\n{second}"));
    let (wrong, prose) = ("S -> aSb | ab", "S -> aSb | ab\nSince n may be 0, the start symbol may also vanish.");
    let hostile = format!("<p>{prose} &lt;img src=x onerror=alert(4)&gt;</p><script>alert(3)</script>");
    // Each has its files, what the desk shows, the keys, and the mark out of 10.
    let cases: [(_, &str, &[&str], f64); 20] = [
        (photo(1), "img", &["f"], 10.0),
        (photo(2), "img", &["n"], 0.0),
        (photo(3), "img", &["m", "3", "Enter"], 7.5),
        (photo(4), "img", &["t", "=S -> aSb | eps", "Control+Enter"], 10.0),
        (photo(5), "img", &["t", "=S -> aSb", "Enter", "=S -> ab", "Control+Enter"], 6.68),
        (photo(6), "img", &["c", "=Please write larger.", "Enter", "n"], 0.0),
        (photo(7), "#equal-cases", &["f"], 10.0),
        (file("anbn.pdf", SCAN), "iframe", &["f"], 10.0),
        (file("anbn.pdf", &SCAN.replace("99", "98")), "iframe", &["m", "1", "Enter"], 2.5),
        (file("anbn.svg", crate::desk::SVG), "img", &["n"], 0.0),
        (file("anbn.html", &hostile), ".lines", &["f"], 10.0),
        (file("anbn.txt", prose), ".doubt", &["f"], 10.0),
        (
            file("anbn.txt", &format!("{RIGHT}\nWe also allow concatenation of S with itself.")),
            ".readings",
            &["1"],
            10.0,
        ),
        (attempts(RIGHT, wrong), ".readings", &["1"], 6.68),
        (attempts("S -> ε | aSb", wrong), ".readings", &["2"], 10.0),
        (attempts("S -> ε | aSb", "S -> b"), ".doubt", &["p", "ArrowDown", "Enter"], 0.0),
        (two(RIGHT, wrong), ".tabs", &["v", "f"], 10.0),
        (two(wrong, RIGHT), ".tabs", &["p", "Enter"], 10.0),
        (vec![("anbn.doc", b"\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1\0\0".to_vec())], ".note", &["n"], 0.0),
        (photo(8), "img", &["m", "2", "Enter"], 5.0),
    ];
    assert!(cases.iter().all(|case| case.2.len() <= 3 || case.2.iter().any(|key| key.starts_with('='))));

    let sandbox = Sandbox::new();
    let named = cases.iter().map(|case| ("Student", case.0.clone(), case.3));
    let others = [("Twin", photo(7), 10.0), ("Will Appeal", file("anbn.txt", wrong), 10.0)];
    let (mut sheet, mut marks) = (String::from("Identifier,Full name,Grade,Maximum grade\n"), Vec::new());
    for (id, (name, files, mark)) in (10..).zip(named.chain(others)) {
        for (file, content) in files {
            sandbox.write(&format!("class/{name}_{id}_assignsubmission_file/{file}"), content);
        }
        sheet += &format!("Participant {id},{name},,10\n");
        marks.push((format!("Participant {id}"), mark));
    }
    sandbox.write("ex/anbn.toml", format!("points = 4\n{ANBN}")).write("sheet.csv", sheet);
    let desk = crate::desk::Desk::open(&sandbox, " --worksheet sheet.csv");
    let script = Vec::from_iter((10..).zip(&cases).map(|(id, case)| (format!("({id})"), case.1, case.2)));
    succeeds(in_browser("desk.py").arg(desk.address()).arg(serde_json::to_string(&script).unwrap()));
    assert_eq!(Vec::from_iter(crate::lms::uploaded(&sandbox, "worksheet.csv")), marks);
}

#[test]
#[ignore = "needs pdflatex"]
fn sheets_compile() {
    let sandbox = Sandbox::new();
    let statement = "statement = '''100% of *a_b* & {x} \\\\ ~^ $a^n ≥ 1$ 語 Größe\n\n- [`#`](x)\n\n```\n[ a\n\n```'''";
    sandbox.write(
        "odd.toml",
        format!("title = '#_$%\\'\n{statement}\nalphabet = '#&'\ntarget = {{ regex = '(#|&)*', given = ['regex'] }}"),
    );
    for exercises in [project("exercises"), sandbox.path("odd.toml")] {
        let run = sandbox
            .run_with(&["sheet", exercises.to_str().unwrap(), "--format", "latex", "--solutions", "--lang", "de"], "");
        assert!(run.status == 0 && run.err.is_empty(), "{}", run.err);
        sandbox.write("sheet.tex", run.out);
        succeeds(Command::new("pdflatex").args(["-halt-on-error", "sheet.tex"]).current_dir(sandbox.path("")));
    }
}

#[test]
#[ignore = "needs pdflatex and typst"]
fn typeset_sets_compile() {
    let sandbox = Sandbox::new();
    for (number, set) in crate::sets::GIVEN_SETS.iter().enumerate() {
        sandbox.write(
            &format!("ex/{number}.toml"),
            format!("alphabet = 'ab#'\ntarget.given = ['set']\ntarget.set = '{set}'"),
        );
    }
    for (format, file) in [("latex", "sheet.tex"), ("typst", "sheet.typ")] {
        sandbox.write(file, sandbox.run(&format!("sheet ex --format {format}")).out);
        print(&sandbox, file);
    }
}

#[test]
#[ignore = "needs Python with jsonschema"]
fn the_schema_takes_the_library_and_refuses_slips() {
    let sandbox = Sandbox::new();
    sandbox
        .write("schema.json", sandbox.run("schema").out)
        .write("key.toml", format!("pionts = 1\n{ANBN}"))
        .write("form.toml", format!("require.form = ['cfn']\n{ANBN}"));
    let script = "import sys, json, tomllib, jsonschema\n\
        schema = jsonschema.Draft7Validator(json.load(open('schema.json')))\n\
        print(*[file for file in sys.argv[1:] if not schema.is_valid(tomllib.load(open(file, 'rb')))])";
    let mut command = Command::new("python3");
    command
        .args(["-c", script, "key.toml", "form.toml"])
        .args(files_in(&project("exercises"), ".toml"))
        .current_dir(sandbox.path(""));
    assert_eq!(succeeds(&mut command), "key.toml form.toml\n");
}

/// Makes a PDF of a source in a sandbox, the way that its authors would.
fn print(sandbox: &Sandbox, file: &str) -> String {
    let (stem, extension) = file.rsplit_once('.').unwrap();
    let target = format!("--print-to-pdf={stem}.pdf");
    let (program, arguments) = match extension {
        "tex" => ("pdflatex", vec!["-halt-on-error", file]),
        "typ" => ("typst", vec!["compile", file]),
        _ => ("chromium", vec!["--headless", "--no-sandbox", &target, file]),
    };
    succeeds(Command::new(program).args(arguments).current_dir(sandbox.path("")));
    format!("{stem}.pdf")
}

#[test]
#[ignore = "needs pdflatex and typst"]
fn the_pdf_of_a_template_needs_no_review() {
    for extension in ["tex", "typ"] {
        let sandbox = crate::templates::filled_in(extension);
        crate::templates::assert_graded(&sandbox, &print(&sandbox, &format!("sheet.{extension}")));
    }
}

#[test]
#[ignore = "needs pdflatex, typst and Chromium"]
fn pdfs_are_read_like_their_sources() {
    crate::documents::check_hand_ins("pdfs.toml", |sandbox, file| {
        std::fs::rename(sandbox.path(&format!("class/s/{file}")), sandbox.path(file)).unwrap();
        sandbox.write("class/s/sheet.pdf", std::fs::read(sandbox.path(&print(sandbox, file))).unwrap());
    });
}

#[test]
#[ignore = "needs pdflatex and typst"]
fn sample_solutions_pass_as_pdfs() {
    let samples = crate::samples::samples();
    for extension in ["tex", "typ"] {
        let (sandbox, expected) = crate::samples::filled_in(&samples, extension);
        print(&sandbox, &format!("sheet.{extension}"));
        sandbox.write("class/s/sheet.pdf", std::fs::read(sandbox.path("sheet.pdf")).unwrap());
        let (found, results) = (sandbox.verdicts(), sandbox.results());
        let others = found.iter().zip(results).filter(|found| !expected.contains(found.0));
        let others = Vec::from_iter(others.map(|found| format!("{}: {}", found.0, found.1["checks"])));
        assert!(others.is_empty() && found.len() == expected.len(), "{extension}: {}", others.join("\n"));
    }
}
