//! .rtf files.

use super::*;

fn rtf(body: &str) -> String {
    let fonts = r"{\fonttbl{\f0 Arial;}{\f1\fcharset2 Symbol;}{\f2\fcharset2 Wingdings;}}";
    format!(r"{{\rtf1\ansi\deff0{fonts}{}}}", body.replace('→', r"\u8594?").replace('ε', r"\u949?"))
}

#[test]
fn text_is_read_as_it_shows() {
    for body in [
        r#"S {\field{\*\fldinst SYMBOL 224 \\f "Wingdings" \\s 12}{\fldrslt\f2}} aSb | ε"#,
        r#"S → {\field{\*\fldinst HYPERLINK "x"}{\fldrslt aSb}} | ε"#,
        r"S \f1\'ae\plain  aSb | ε",
        r"{\headerr S → b\par}S → aSb | ε",
        r"S → aS{\deleted\strike0 a\par}b | ε",
        r"S → aS{\*\cs7 b} | ε",
        r"S {\upr{?}{\*\ud{→}}} aSb | ε",
        r"S \u8594\emdash  aSb | ε",
    ] {
        assert_eq!(read(rtf(body)), "S→aSb|ε", "{body}");
    }
    assert_eq!(read(rtf(r"S → \u949\par S → aSb\uc0\u8232 S \u8594  ab")), "S→ε\nS→aSb\nS→ab");
}

#[test]
fn a_footnote_stands_after_its_paragraph() {
    assert_eq!(verdict(rtf(r"S → aS{\footnote\chftn As in the lecture.}b | ε\par")), Verdict::Correct);
}

#[test]
fn only_pictures_in_the_text_go_to_a_person() {
    for (picture, expected) in [
        (r"{\*\listtable{\*\listpicture{\pict 00}}}", Verdict::Wrong),
        (r"{\header{\pict 00}}", Verdict::Wrong),
        (r"{\*\shppict{\pict 00}}", Verdict::Review),
        (r"{\*\do\dpellipse}", Verdict::Review),
    ] {
        assert_eq!(verdict(rtf(&format!(r"S → aS | ε\par{picture}"))), expected, "{picture}");
    }
}

#[test]
fn cells_stay_in_their_columns() {
    assert_eq!(
        rows(rtf(r"\intbl M\cell a\cell b\cell $\cell\row\intbl S\cell S\tab →aSb\par\cell S→ε\cell S→ε\cell\row")),
        ROWS
    );
}
