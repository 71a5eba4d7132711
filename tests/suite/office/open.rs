//! .odt files and their formulas.

use super::*;

fn odt_with(body: &str, formula: &str) -> Vec<u8> {
    let content = format!(
        "<document-content xmlns='x:opendocument:text:1.0' xmlns:d='x:opendocument:drawing:1.0'>{body}</document-content>"
    );
    zip(&[("content.xml", content.as_bytes()), ("Object 1/content.xml", formula.as_bytes())])
}

fn odt(body: &str) -> Vec<u8> {
    odt_with(body, "")
}

const OBJECT: &str = "<d:frame><d:object href='./Object 1'/><d:image/></d:frame>";
const MISTAKE: &str = "<p>S → aS | ε</p>";

#[test]
fn fields_show_their_text() {
    assert_eq!(read(odt("<p>S → <text-input>aSb</text-input>\n| <meta>ε</meta></p>")), "S→aSb|ε");
}

#[test]
fn styles_are_inherited() {
    let styles = "<style name='child' parent-style-name='gone'><text-properties font-weight='bold'/></style>\
                  <style name='gone'><text-properties text-line-through-style='solid'/></style>\
                  <style name='hidden'><text-properties display='none'/></style>";
    for style in ["child", "hidden"] {
        assert_eq!(read(odt(&format!("{styles}<p>S → a<span style-name='{style}'>b</span></p>"))), "S→a");
    }
}

#[test]
fn lists_go_on_where_they_say() {
    let style = "<list-style name='L'><list-level-style-number level='1' num-format='1' num-suffix='.'/></list-style>";
    let list = |attributes: &str, items: &str| format!("<list style-name='L' {attributes}>{items}</list>");
    let other = format!("<list-item><p>My grammar:</p>{MISTAKE}</list-item>");
    let sought = |attributes: &str| {
        format!("<list-item {attributes}><soft-page-break/><p>My grammar:</p><p>S → bb</p></list-item>")
    };
    for (label, lists) in [
        ("2", list("", &(other.clone() + &sought("")))),
        ("4", list("", &(other.clone() + &sought("start-value='4'")))),
        ("3", list("id='x'", &other.repeat(2)) + &list("", &other) + &list("continue-list='x'", &sought(""))),
    ] {
        assert!(stands_under(label, odt(&format!("{style}{lists}"))), "{label}");
    }
}

#[test]
fn shapes_and_charts_go_to_a_person() {
    for shape in ["<d:ellipse/>", "<d:g><d:line/></d:g>", "<d:frame><d:object-ole/></d:frame>", OBJECT] {
        assert_eq!(verdict(odt_with(&format!("{MISTAKE}<p>{shape}</p>"), "<chart/>")), Verdict::Review, "{shape}");
    }
}

#[test]
fn repeated_cells_fill_their_columns() {
    let cell = |text: &str| format!("<table-cell><p>{text}</p></table-cell>");
    let (head, start) = (["M", "a", "b", "$"].map(cell).concat(), ["S", "S→aSb"].map(cell).concat());
    let rest = "<table-cell number-columns-repeated='2'><p>S→ε</p></table-cell>";
    assert_eq!(
        rows(odt(&format!("<table><table-row>{head}</table-row><table-row>{start}{rest}</table-row></table>"))),
        ROWS
    );
}

#[test]
fn formulas_keep_their_signs_in_documents_and_pages() {
    for (content, expected) in [
        ("<mfenced><mi>S</mi></mfenced>", "(S)"),
        ("<msubsup><mi>A</mi><mn>1</mn><mo>'</mo></msubsup>", "A_{1}^{'}"),
        ("<mover><mi>A</mi><mo>¯</mo></mover>", "Ā"),
        ("<mi>a</mi><mspace linebreak='newline'/><mi>S</mi><mo>→</mo><mi>b</mi>", "a\nS→b"),
        ("<mi>a</mi><mphantom><mi>b</mi></mphantom><menclose notation='horizontalstrike'><mi>b</mi></menclose>", "a"),
        ("<semantics><mi>a</mi><annotation-xml><mi>a</mi></annotation-xml></semantics>", "a"),
        ("<mfrac><mi>a</mi><mi>b</mi></mfrac>", "a/b"),
    ] {
        let formula = format!("<math><mi>S</mi><mo>→</mo>{content}</math>");
        let page = format!("<p>{}</p>", formula.replace('→', "&rarr;"));
        for document in [odt_with(&format!("<p>{OBJECT}</p>"), &formula), page.into_bytes()] {
            assert_eq!(read(document), format!("S→{expected}"), "{content}");
        }
    }
}
