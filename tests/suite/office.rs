//! What word processors and the editors of web pages write. Each document is built from a few model-written strings.

mod html;
mod open;
mod rtf;
mod word;

use cfgrade::{Outcome, Verdict};

use crate::support::*;

/// The lines that were read as the answer, without the blanks between signs.
fn quote(outcome: &Outcome) -> Option<String> {
    Some(serde_json::to_value(outcome).unwrap()["found"]["quote"].as_str()?.replace(' ', ""))
}

fn read(document: impl AsRef<[u8]>) -> String {
    let outcome = grade(ANBN, document);
    quote(&outcome).unwrap_or_else(|| feedback(&outcome))
}

fn verdict(document: impl AsRef<[u8]>) -> Verdict {
    grade(ANBN, document).verdict
}

/// Whether `S → bb` is graded under this label. A right answer would be found under any number, by its content.
fn stands_under(label: &str, document: impl AsRef<[u8]>) -> bool {
    let sandbox = Sandbox::new();
    sandbox.write(&format!("ex/{label}.toml"), ANBN).write("ex/9.toml", ANBN).write("class/s/sheet", document);
    sandbox.verdicts().contains(&format!("s {label} wrong")) && sandbox.results()[0]["found"]["quote"] == "S → bb"
}

/// The rows that were read as a parser's table, with commas between the cells.
fn rows(document: impl AsRef<[u8]>) -> String {
    let outcome = grade(&format!("kind = 'll-table'\n{ANBN}"), document);
    quote(&outcome).unwrap_or_default().replace('\t', ",")
}

const ROWS: &str = "M,a,b,$\nS,S→aSb,S→ε,S→ε";

#[test]
fn other_programs_documents_go_to_a_person() {
    let slides = zip(&[
        ("[Content_Types].xml", b""),
        (
            "_rels/.rels",
            br#"<Relationships><Relationship Type="x/officeDocument" Target="ppt/p.xml"/></Relationships>"#,
        ),
        ("ppt/p.xml", b"<presentation/>"),
    ]);
    let locked = zip(&[("content.xml", &Vec::from_iter((0..=255).cycle().take(4000)))]);
    let cut_off = zip(&[("word/document.xml", b"<document><body><p>")]);
    let flat = b"<?xml version=\"1.0\"?>\n<office:document><text:p>S -&gt; aSb</text:p></office:document>".to_vec();
    let web_archive = b"MIME-Version: 1.0\n\n<p>S -&gt; aSb | =\nab</p>".to_vec();
    for document in [slides, locked, cut_off, flat, web_archive, [&b"bplist00"[..], &[1; 99]].concat()] {
        assert_eq!(verdict(&document), Verdict::Review, "{}", String::from_utf8_lossy(&document));
    }
}

#[test]
fn xml_that_would_be_slow_to_parse_is_refused() {
    let attributes: String = (0..60_000).map(|index| format!(" a{index}=''")).collect();
    let level =
        |depth: usize| format!("<a{}>", String::from_iter((0..200).map(|at| format!(" xmlns:n{depth}x{at}='u'"))));
    let namespaces = String::from_iter((0..10).map(level)) + &"<b xmlns='v'/>".repeat(20_000) + &"</a>".repeat(10);
    for body in [format!("<a{attributes}/>"), namespaces] {
        let document = zip(&[("word/document.xml", format!("<document>{body}</document>").as_bytes())]);
        assert!(read(document).contains("attributes"));
    }
}

#[test]
fn a_stray_byte_spoils_no_long_arrow() {
    assert_eq!(verdict([b"// L\xF6sung\n", "S ⟶ aSb | ϵ".as_bytes()].concat()), Verdict::Correct);
}
