//! Every reader, as a function of arbitrary bytes that must neither panic nor hang. `fuzz/` calls these.

use std::io::{Cursor, Write};
use std::sync::LazyLock;

use crate::base::Alphabet;
use crate::grading::exercise::{Source, exercise_files};
use crate::grading::overrides::Overrides;
use crate::grading::submission::Sheet;
use crate::lms::{Class, Layout, List};
use crate::reading::notation::{Expect, Passage, ReadResult, print, render_all};
use crate::{Grader, Language};

/// The reader of that name. `fuzz/run` lists them.
pub fn named(name: &str) -> Option<fn(&[u8])> {
    Some(match name {
        "notations" => notations,
        "expressions" => expressions,
        "answers" => answers,
        "parsers" => parsers,
        "jflap" => jflap,
        "hand-ins" => hand_ins,
        "latex" => |bytes| document("a.tex", &[b"\\documentclass{article}\n", bytes].concat()),
        "typst" => |bytes| document("a.typ", bytes),
        "drawings" => |bytes| document("a", bytes),
        "pdf" => |bytes| document("a.pdf", bytes),
        "office" => office,
        "rich-text" => rich_text,
        "layouts" => layouts,
        "spreadsheets" => spreadsheets,
        "exercises" => exercises,
        _ => return None,
    })
}

const GRAMMAR: &str = "alphabet = 'ab'\ntarget.grammar = 'S -> A B | S S; A -> a; B -> b | S B'";
const AUTOMATON: &str =
    "alphabet = 'ab'\ntarget.pda = \"start: p\\nstack: Z\\naccept: q\\np, a, ε -> p, A\\np, b, A -> q, ε\"";

fn grader(id: &str, keys: &str, target: &str) -> Grader {
    Grader::from_toml(id, &format!("{keys}\n{target}"), 0).expect("a sound exercise")
}

/// Every message has to point to a place that can be shown.
fn shown<T>(document: &Passage, read: ReadResult<T>) -> Option<T> {
    let (value, remarks) = read.map_or_else(|errors| (None, errors), |reading| (Some(reading.value), reading.remarks));
    render_all(&remarks, "file", document).to_string();
    value
}

/// Grammars and automata, with and without an alphabet to go by.
fn notations(bytes: &[u8]) {
    let Ok(document) = Passage::open(bytes, None) else { return };
    let alphabets: [Alphabet; 2] =
        [["a", "b"].into_iter().collect(), ["id", "+", "(", ")", "0", "#"].into_iter().collect()];
    let expect = Expect { alphabet: alphabets.get(bytes.len() % 3), ..Expect::default() };
    if let Some(placed) = shown(&document, document.description(expect)) {
        print::description(&placed.value);
    }
    shown(&document, document.automaton(expect));
}

/// Sets, regular expressions and pumping words.
fn expressions(bytes: &[u8]) {
    let Ok(document) = Passage::open(bytes, None) else { return };
    let alphabet: Alphabet = ["a", "b", "c"].into_iter().collect();
    let expect = Expect { alphabet: Some(&alphabet), ..Expect::default() };
    shown(&document, document.regex(expect));
    shown(&document, document.word_family(expect));
    if shown(&document, document.set(expect)).is_some()
        && let Ok(language) = Language::read(&document.text)
    {
        let _ = (language.to_string(), language.contains("aabb"));
    }
}

/// Some of the example exercises, by their numbers.
fn examples(numbers: impl IntoIterator<Item = u8>) -> Vec<Grader> {
    let files = exercise_files(concat!(env!("CARGO_MANIFEST_DIR"), "/exercises").as_ref()).expect("the examples");
    let chosen = Vec::from_iter(numbers.into_iter().map(|number| files[usize::from(number) - 1].clone()));
    Grader::load_all(&chosen, 0).expect("sound exercises")
}

fn grade_with_each(graders: &[Grader], name: &str, bytes: &[u8]) {
    graders.iter().for_each(|grader| drop(grader.grade(name, bytes)));
}

/// The kinds whose answers describe no language, graded in full.
fn answers(bytes: &[u8]) {
    static GRADERS: LazyLock<Vec<Grader>> = LazyLock::new(|| examples((17..=25).chain(42..=48)));
    grade_with_each(&GRADERS, "file", bytes);
}

/// FIRST and FOLLOW, item sets, tables and traces, graded in full.
fn parsers(bytes: &[u8]) {
    static GRADERS: LazyLock<Vec<Grader>> = LazyLock::new(|| examples(49..=53));
    grade_with_each(&GRADERS, "file", bytes);
}

fn two_tasks() -> [Grader; 2] {
    [grader("1", "", GRAMMAR), grader("2b", "kind = 'pda'", AUTOMATON)]
}

/// Whole hand-ins in Markdown or plain text, with their outline and attempts, graded in full.
fn hand_ins(bytes: &[u8]) {
    static GRADERS: LazyLock<[Grader; 2]> = LazyLock::new(two_tasks);
    grade_with_each(&*GRADERS, "a.md", bytes);
}

/// Finds and reads the answers in a document. Blind graders leave the time to the reader.
fn document(name: &str, bytes: &[u8]) {
    static GRADERS: LazyLock<[Grader; 2]> =
        LazyLock::new(|| two_tasks().map(|grader| grader.blind().expect("a sound exercise")));
    grade_with_each(&*GRADERS, name, bytes);
}

/// Word and OpenDocument. A fuzzer would never get a checksum right, so the bytes are the XML inside.
fn office(bytes: &[u8]) {
    let word = ["word/document.xml", "word/numbering.xml", "word/styles.xml"].into_iter();
    let parts = || bytes.split(|&byte| byte == 0);
    document("a.docx", &zip(word.zip(parts()).chain([("[Content_Types].xml", &b""[..])])));
    let mimetype = ("mimetype", &b"application/vnd.oasis.opendocument.text"[..]);
    let writer = ["content.xml", "styles.xml", "Object 1/content.xml"].into_iter();
    document("a.odt", &zip([mimetype].into_iter().chain(writer.zip(parts()))));
}

fn rich_text(bytes: &[u8]) {
    document("a.rtf", &[b"{\\rtf1 ", bytes].concat());
    document("a.html", &[b"<html><body>", bytes].concat());
}

/// The inside of a JFLAP file.
fn jflap(bytes: &[u8]) {
    notations(&[b"<?xml version=\"1.0\"?><structure", bytes, b"</structure>"].concat());
}

static SHEET: LazyLock<Sheet> = LazyLock::new(|| {
    let keys = "kind = 'symbols'\nproperty = 'productive'\ntitle = 'First one'";
    Sheet::new(vec![grader("ex1", keys, GRAMMAR), grader("dyck", &format!("{keys}\nfiles = ['task2*']"), GRAMMAR)])
});

/// A download whose entries are named by the lines, and each hold all the bytes.
fn layouts(bytes: &[u8]) {
    let names = String::from_utf8_lossy(bytes);
    let file = saved(&zip(names.lines().take(12).map(|name| (name, bytes))));
    for layout in [None, Some(Layout::Moodle), Some(Layout::Canvas), Some(Layout::Ilias)] {
        if let Ok(class) = Class::open(file.path(), &[], layout, None, &SHEET) {
            class.submissions.iter().for_each(|one| drop(SHEET.grade(&one.person, None, &class.files(one))));
        }
    }
}

/// Rosters, worksheets and overrides.
fn spreadsheets(bytes: &[u8]) {
    let file = saved(bytes);
    let _ = (Overrides::open(file.path(), &SHEET), Class::open(file.path(), &[], None, None, &SHEET));
    let download = saved(&zip([("A_1_assignsubmission_file/ex1.txt", &b"S"[..]), ("a_1_200_ex1.txt", b"S")]));
    for (layout, list) in [(Layout::Moodle, List::worksheet(file.path())), (Layout::Canvas, List::any(file.path()))] {
        let _ = Class::open(download.path(), &[], Some(layout), list.ok(), &SHEET);
    }
}

/// Exercise files, but for those that would read other files or ask for much work.
fn exercises(bytes: &[u8]) {
    let text = String::from_utf8_lossy(bytes);
    if !["_file", "budget", "\\u", "\\x"].iter().any(|key| text.contains(key)) {
        let _ = Grader::new(Source::new("task".as_ref(), &text), 0);
    }
}

fn zip<'a>(entries: impl IntoIterator<Item = (&'a str, &'a [u8])>) -> Vec<u8> {
    let mut writer = zip::ZipWriter::new(Cursor::new(Vec::new()));
    let options = zip::write::SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored);
    for (name, content) in entries {
        // A name may not come twice.
        if writer.start_file(name, options).is_ok() {
            writer.write_all(content).expect("memory takes everything");
        }
    }
    writer.finish().expect("memory takes everything").into_inner()
}

fn saved(bytes: &[u8]) -> tempfile::NamedTempFile {
    let mut file = tempfile::NamedTempFile::new().expect("a temporary file");
    file.write_all(bytes).expect("room for it");
    file
}
