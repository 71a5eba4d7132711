//! .docx files.

use super::*;

/// The tags are written without prefixes, and `[text]` is a run.
fn xml(root: &str, content: &str) -> Vec<u8> {
    format!("<{root}>{}</{root}>", content.replace('[', "<r><t>").replace(']', "</t></r>")).into_bytes()
}

fn docx_with(body: &str, kind: &str, definitions: &str) -> Vec<u8> {
    zip(&[("word/document.xml", &xml("document", body)), (&format!("word/{kind}.xml"), &xml(kind, definitions))])
}

fn docx(body: &str) -> Vec<u8> {
    docx_with(body, "styles", "")
}

fn equation(content: &str) -> String {
    read(docx(&format!("<p><oMath>[S→]{content}</oMath></p>")))
}

fn item(list: usize, depth: usize, text: &str) -> String {
    format!("<p><pPr><numPr><ilvl val='{depth}'/><numId val='{list}'/></numPr></pPr>[{text}]</p>")
}

fn level(depth: usize, format: &str) -> String {
    format!("<lvl ilvl='{depth}'><start val='1'/><numFmt val='{format}'/><lvlText val='%{}.'/></lvl>", depth + 1)
}

/// The lists 1 and 2, which share a definition.
fn lists(overrides: &str) -> String {
    format!(
        "<abstractNum abstractNumId='0'><styleLink val='Numbered'/>{}{}</abstractNum>\
         <num numId='1'><abstractNumId val='0'/></num><num numId='2'><abstractNumId val='0'/>{overrides}</num>",
        level(0, "decimal"),
        level(1, "lowerLetter")
    )
}

const ANSWER: &str = "<p>[S → aSb | ε]</p>";
const MISTAKE: &str = "<p>[S → aS | ε]</p>";

/// Each item is a task with an answer, and that of the last is `S → bb`.
fn tasks(items: &[(usize, usize)]) -> String {
    items.iter().map(|&(list, depth)| item(list, depth, "My grammar:")).collect::<Vec<_>>().join(MISTAKE)
        + "<p>[S → bb]</p>"
}

#[test]
fn parts_are_found_by_their_relationships() {
    let link =
        |kind: &str, target: &str| xml("Relationships", &format!("<Relationship Type='x/{kind}' Target='{target}'/>"));
    let document = zip(&[
        ("[Content_Types].xml", b""),
        ("_rels/.rels", &link("officeDocument", "/word/Document22.xml")),
        ("word\\document22.xml", &xml("document", "<p>[S → aSb]<r><rPr><rStyle val='x'/></rPr><t>b</t></r></p>")),
        ("word/_rels/document22.xml.rels", &link("styles", "styles2.xml")),
        ("word/styles2.xml", &xml("styles", "<style styleId='x'><rPr><strike/></rPr></style>")),
    ]);
    assert_eq!(read(document), "S→aSb");
}

#[test]
fn styles_are_inherited_and_overruled() {
    let styles = "<style styleId='child'><basedOn val='gone'/></style><style styleId='gone'><rPr><strike/></rPr></style>\
                  <style styleId='low'><rPr><vertAlign val='subscript'/></rPr></style>";
    for (paragraph, run, expected) in [
        ("", "<rStyle val='child'/>", "S→a"),
        ("", "<rStyle val='gone'/><strike val='0'/>", "S→ab"),
        ("", "<vanish val='off'/>", "S→ab"),
        ("", "<rStyle val='low'/><vertAlign val='baseline'/>", "S→ab"),
        ("<pStyle val='gone'/>", "<rStyle val='gone'/>", "S→ab"),
    ] {
        let body = format!(
            "<p><pPr>{paragraph}</pPr><r><rPr><strike val='0'/></rPr><t>S→a</t></r><r><rPr>{run}</rPr><t>b</t></r></p>"
        );
        assert_eq!(read(docx_with(&body, "styles", styles)), expected, "{run}");
    }
}

#[test]
fn tracked_changes_are_accepted() {
    assert_eq!(read(docx("<p><pPr><rPr><del/></rPr></pPr>[S → aS]</p><p>[b | ε]</p>")), "S→aSb|ε");
    assert_eq!(equation("<d><dPr><ctrlPr><del/></ctrlPr></dPr><e>[ab]</e></d>"), "S→ab");
    let deleted = "<p><pPr><numPr><numId val='1'/></numPr><rPr><del/></rPr></pPr><del>[Old]</del></p>";
    assert!(stands_under("2", docx_with(&format!("{deleted}{}", tasks(&[(1, 0), (1, 0)])), "numbering", &lists(""))));
}

#[test]
fn lists_restart_and_override_their_levels() {
    let restart =
        |depth: usize, at: usize| format!("<lvlOverride ilvl='{depth}'><startOverride val='{at}'/></lvlOverride>");
    let linked = "<abstractNum abstractNumId='7'><numStyleLink val='Numbered'/></abstractNum>\
                  <num numId='3'><abstractNumId val='7'/></num>";
    for (label, numbering, items) in [
        ("3", lists(&(restart(0, 1) + &restart(1, 1))), &[(1, 0), (1, 0), (2, 1), (1, 0)][..]),
        ("1c", lists(&(restart(0, 1) + &restart(1, 3))), &[(1, 0), (2, 1)]),
        (
            "1.ii",
            lists(&format!("<lvlOverride ilvl='1'>{}</lvlOverride>", level(1, "lowerRoman"))),
            &[(2, 0), (2, 1), (2, 1)],
        ),
        ("2", lists("") + linked, &[(3, 0), (3, 0)]),
    ] {
        assert!(stands_under(label, docx_with(&tasks(items), "numbering", &numbering)), "{label}");
    }
}

#[test]
fn a_picture_for_bullets_is_no_picture_in_the_text() {
    assert_eq!(verdict(docx_with(MISTAKE, "numbering", "<numPicBullet><pict/></numPicBullet>")), Verdict::Wrong);
}

#[test]
fn equations_keep_their_signs() {
    for (content, expected) in [
        ("<acc><accPr><chr val='\u{305}'/></accPr><e>[A]</e></acc>", "Ā"),
        ("<acc><e>[A]</e></acc>", "Â"),
        ("<bar><barPr><pos val='top'/></barPr><e>[A]</e></bar>", "Ā"),
        ("<f><num>[aSb]</num><den>[ε]</den></f>", "aSb/ε"),
        ("<f><fPr><type val='noBar'/></fPr><num>[a]</num><den>[S→b]</den></f>", "a\nS→b"),
        ("<sSup><e>[a]</e><sup><sSup><e>[2]</e><sup>[n]</sup></sSup></sup></sSup>", "a^{2^{n}}"),
        ("<nary><naryPr><chr val='⋃'/></naryPr><sub>[i]</sub><sup/><e>[a]</e></nary>", "⋃_{i}a"),
        ("<limLow><e><groupChr><e>[aa]</e></groupChr></e><lim>[n]</lim></limLow>[b]", "aab"),
        ("[a]<phant><phantPr><show val='0'/></phantPr><e>[b]</e></phant>", "a"),
        ("[a|]<borderBox><borderBoxPr><strikeBLTR/></borderBoxPr><e>[b]</e></borderBox>", "a"),
    ] {
        assert_eq!(equation(content), format!("S→{expected}"), "{content}");
    }
}

#[test]
fn signs_of_symbol_fonts_are_read() {
    let field = "<fldChar fldCharType='begin'/><instrText>SYMBOL 1</instrText><instrText>74 \\f \"Symbol\"</instrText>\
                 <fldChar fldCharType='end'/>";
    let choice =
        "<AlternateContent><Choice><symEx char='2192'/></Choice><Fallback><t>→</t></Fallback></AlternateContent>";
    for arrow in [field, choice, "<sym font='Wingdings 3' char='F022'/>"] {
        assert_eq!(read(docx(&format!("<p>[S]<r>{arrow}</r>[a]</p>"))), "S→a", "{arrow}");
    }
    assert_eq!(
        read(docx("<p>[S→]<r><sym font='Symbol' char='F061'/><sym font='Symbol' char='F0C8'/></r>[a]</p>")),
        "S→α∪a"
    );
}

#[test]
fn what_is_not_read_goes_to_a_person() {
    for unread in
        ["<contentPart/>", "<altChunk/>", "<fldSimple instr='EQ \\o(a,b)'/>", "<sym font='Webdings' char='F061'/>"]
    {
        assert_eq!(verdict(docx(&format!("{MISTAKE}<p><r>{unread}</r></p>"))), Verdict::Review, "{unread}");
    }
}

#[test]
fn a_footnote_is_not_lost() {
    let note = "<footnote id='2'><p>[I forgot the rule S → ε here.]</p></footnote>";
    assert_ne!(
        verdict(docx_with("<p>[S → aSb | ab]<r><footnoteReference id='2'/></r></p>", "footnotes", note)),
        Verdict::Wrong
    );
}

#[test]
fn a_floating_shape_does_not_cut_its_line() {
    assert_eq!(read(docx("<p>[S → aS]<r><drawing><anchor/></drawing></r>[b | ε]</p>")), "S→aSb|ε\n[…]");
}

#[test]
fn a_floating_shape_belongs_to_the_tasks_that_it_may_stand_in() {
    for (offset, first) in [(0, "wrong"), (-900_000, "review")] {
        let position = format!("<positionV relativeFrom='paragraph'><posOffset>{offset}</posOffset></positionV>");
        let body = format!(
            "<p>[Task 1]</p>{MISTAKE}<p><r><drawing><anchor>{position}</anchor></drawing></r>[Task 2]</p>{MISTAKE}"
        );
        let sandbox = Sandbox::new();
        sandbox.write("ex/1.toml", ANBN).write("ex/2.toml", ANBN).write("class/s/sheet.docx", docx(&body));
        assert_eq!(sandbox.verdicts(), [format!("s 1 {first}"), "s 2 review".to_owned()]);
    }
}

#[test]
fn a_table_of_contents_numbers_no_task() {
    let styles = "<style styleId='c'><name val='toc 1'/></style>";
    let line = "<p><pPr><pStyle val='c'/></pPr><hyperlink>[S → b]</hyperlink></p>";
    assert_eq!(read(docx_with(&format!("{line}{ANSWER}"), "styles", styles)), "S→aSb|ε");
}

#[test]
fn cells_stay_in_their_columns() {
    let cell = |text: &str| format!("<tc><p>[{text}]</p></tc>");
    let wide = |text: &str| format!("<tc><tcPr><gridSpan val='2'/></tcPr><p>[{text}]</p></tc>");
    let head = ["M", "a", "b", "$"].map(cell).concat();
    let table = |row: String| rows(docx(&format!("<tbl><tr>{head}</tr><tr>{row}</tr></tbl>")));
    let (start, rest) = (cell("S"), cell("S→ε").repeat(2));
    for first in [
        format!("<sdt><sdtContent>{}</sdtContent></sdt>", cell("S→aSb")),
        "<tc><p>[S]<r><tab/></r>[→aSb]</p><p/><bookmarkEnd/></tc><bookmarkEnd/>".to_owned(),
        wide("S→aSb"),
    ] {
        assert_eq!(table(format!("{start}{first}{rest}")), ROWS, "{first}");
    }
    assert_eq!(table([start, wide("S→aSb"), cell("S→ε")].concat()), "M,a,b,$\nS,S→aSb,,S→ε");
}

#[test]
fn an_underlined_state_may_be_a_final_one() {
    let exercise = "kind = 'nfa'\nalphabet = 'a'\ntarget.regex = 'a*'";
    let verdict = |line: &str| {
        let state = format!("<r><rPr><u val='{line}'/></rPr><t>p</t></r>");
        grade(exercise, docx(&format!("<p>[start: p]</p><p>[accept: q]</p><p>{state}[, a → q]</p><p>[q, a → q]</p>")))
            .verdict
    };
    assert_eq!([verdict("single"), verdict("none")], [Verdict::Review, Verdict::Wrong]);
}
