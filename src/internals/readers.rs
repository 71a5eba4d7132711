//! Every reader, as a function of arbitrary bytes that must neither panic nor hang. `fuzz/` calls these.

use std::io::{Cursor, Write};
use std::sync::LazyLock;

use crate::base::Alphabet;
use crate::grading::exercise::Source;
use crate::grading::overrides::Overrides;
use crate::grading::submission::Sheet;
use crate::lms::{Class, Layout, List};
use crate::reading::notation::{Expect, Passage, ReadResult, print, render_all};
use crate::{Grader, Language};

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
pub fn notations(bytes: &[u8]) {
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
pub fn expressions(bytes: &[u8]) {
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

/// The kinds whose answers describe no language, graded in full.
pub fn answers(bytes: &[u8]) {
    static GRADERS: LazyLock<Vec<Grader>> = LazyLock::new(|| {
        let of_word = ["cyk", "derivation", "tree"].map(|kind| format!("kind = '{kind}'\nword = 'aabb'"));
        let others = [
            "kind = 'words'\ninside = 2\noutside = 1",
            "kind = 'symbols'\nproperty = 'productive'",
            "kind = 'ambiguity'",
            "kind = 'pumping-split'\nword = 'aabb'\npumping_length = 4",
        ];
        let keys = of_word.iter().map(String::as_str).chain(others);
        keys.map(|keys| grader("task", keys, GRAMMAR))
            .chain([grader("task", "kind = 'run'\nword = 'ab'", AUTOMATON)])
            .collect()
    });
    GRADERS.iter().for_each(|grader| drop(grader.grade("file", bytes)));
}

/// Documents. A fuzzer would never get a checksum right, so the bytes are also tried as the inside of each.
pub fn containers(bytes: &[u8]) {
    let wrapped = [
        zip([("word/document.xml", bytes), ("[Content_Types].xml", b"")]),
        zip([("mimetype", &b"application/vnd.oasis.opendocument.text"[..]), ("content.xml", bytes)]),
        [b"{\\rtf1 ", bytes].concat(),
        [b"<html><body>", bytes].concat(),
    ];
    wrapped.iter().map(Vec::as_slice).chain([bytes]).for_each(|bytes| drop(Passage::open(bytes, None)));
}

/// Whole hand-ins in each markup, with their outline, attempts and drawings.
pub fn hand_ins(bytes: &[u8]) {
    static GRADERS: LazyLock<[Grader; 2]> =
        LazyLock::new(|| [grader("1", "", GRAMMAR), grader("2b", "kind = 'pda'", AUTOMATON)]);
    let names = ["a.tex", "a.typ", "a.md", "a.svg", "a.dot"];
    GRADERS.iter().for_each(|grader| drop(grader.grade(names[bytes.len() % names.len()], bytes)));
}

/// The inside of a JFLAP file.
pub fn jflap(bytes: &[u8]) {
    notations(&[b"<?xml version=\"1.0\"?><structure", bytes, b"</structure>"].concat());
}

static SHEET: LazyLock<Sheet> = LazyLock::new(|| {
    let keys = "kind = 'symbols'\nproperty = 'productive'\ntitle = 'First one'";
    Sheet::new(vec![grader("ex1", keys, GRAMMAR), grader("dyck", &format!("{keys}\nfiles = ['task2*']"), GRAMMAR)])
});

/// A download whose entries are named by the lines, and each hold all the bytes.
pub fn layouts(bytes: &[u8]) {
    let names = String::from_utf8_lossy(bytes);
    let file = saved(&zip(names.lines().take(12).map(|name| (name, bytes))));
    for layout in [None, Some(Layout::Moodle), Some(Layout::Canvas), Some(Layout::Ilias)] {
        if let Ok(class) = Class::open(file.path(), &[], layout, None, &SHEET) {
            class.submissions.iter().for_each(|one| drop(SHEET.grade(&one.person, None, &class.files(one))));
        }
    }
}

/// Rosters, worksheets and overrides.
pub fn spreadsheets(bytes: &[u8]) {
    let file = saved(bytes);
    let _ = (Overrides::open(file.path(), &SHEET), Class::open(file.path(), &[], None, None, &SHEET));
    let download = saved(&zip([("A_1_assignsubmission_file/ex1.txt", &b"S"[..]), ("a_1_200_ex1.txt", b"S")]));
    for (layout, list) in [(Layout::Moodle, List::worksheet(file.path())), (Layout::Canvas, List::any(file.path()))] {
        let _ = Class::open(download.path(), &[], Some(layout), list.ok(), &SHEET);
    }
}

/// Exercise files, but for those that would read other files or ask for much work.
pub fn exercises(bytes: &[u8]) {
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
