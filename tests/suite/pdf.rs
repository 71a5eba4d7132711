//! PDFs that are built here, each around one feature of the format. The task is aⁿbⁿ, as problem 2 of three.

use cfgrade::Verdict::{self, Absent, Correct, Review, Wrong};

use crate::support::*;

const GOOD: &str = "S -> aSb | eps";
const BAD: &str = "S -> aSb | ab";
/// Around the line at the height of 600.
const PLACE: &str = "/Rect[70 596 300 612]";

/// Objects 1 to 4 are the catalog, the page tree, the page and its content. The `objects` follow, from 5 on.
#[derive(Default)]
struct Sheet {
    catalog: &'static str,
    page: String,
    /// Beside `/F`, which is Courier. At size 10, each of its glyphs is 6 wide.
    fonts: String,
    resources: &'static str,
    content: String,
    objects: Vec<String>,
}

fn stream(entries: &str, data: &str) -> String {
    format!("<<{entries}/Length {}>>\nstream\n{data}\nendstream", data.len())
}

fn line(height: u32, text: &str) -> String {
    format!("BT /F 10 Tf 72 {height} Td ({text}) Tj ET ")
}

/// Appends objects and their table, as a first version of a file or as an edit.
fn append(mut file: String, objects: &[(usize, String)]) -> String {
    let previous = file.rfind("\nxref").map_or(String::new(), |at| format!("/Prev {}", at + 1));
    let mut table = String::new();
    for (number, object) in objects {
        table += &format!("{number} 1\n{:010} 00000 n \n", file.len());
        file += &format!("{number} 0 obj\n{object}\nendobj\n");
    }
    format!("{file}xref\n{table}trailer\n<</Root 1 0 R/Size 99{previous}>>\nstartxref\n{}\n%%EOF\n", file.len())
}

impl Sheet {
    fn new(content: impl Into<String>) -> Self {
        Self { content: content.into(), ..Self::default() }
    }

    fn annotated(content: impl Into<String>, annotation: &str) -> Self {
        Self { page: format!("/Annots[null<<{annotation}>>]"), ..Self::new(content) }
    }

    fn with(mut self, object: impl Into<String>) -> Self {
        self.objects.push(object.into());
        self
    }

    fn using(self, resources: &'static str) -> Self {
        Self { resources, ..self }
    }

    /// `sign` is set in the font, after `S -> aSb | `.
    fn ending_in(sign: &str, font: &str) -> Self {
        let content = format!("BT /F 10 Tf 72 600 Td (S -> aSb | ) Tj /G 10 Tf {sign} ET");
        Self { fonts: format!("/G<<{font}>>"), ..Self::new(content) }
    }

    fn whole_content(&self) -> String {
        let (first, last) =
            (line(700, "Problem 1") + &line(680, "The claim is true."), line(520, "The claim is false."));
        format!("{first}{}{}{last}{}", line(640, "Problem 2"), line(540, "Problem 3"), self.content)
    }

    fn file(&self) -> String {
        let Self { catalog, page, fonts, resources, .. } = self;
        let contents = if page.contains("/Contents[") { "" } else { "/Contents 4 0 R" };
        let own = [
            format!("<</Type/Catalog/Pages 2 0 R{catalog}>>"),
            format!(
                "<</Type/Pages/Kids[3 0 R]/Count 1/MediaBox[0 0 600 800]\
                 /Resources<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Courier>>{fonts}>>{resources}>>>>"
            ),
            format!("<</Type/Page/Parent 2 0 R{contents}{page}>>"),
            stream("", &self.whole_content()),
        ];
        append("%PDF-1.7\n".to_owned(), &Vec::from_iter((1..).zip(own.into_iter().chain(self.objects.clone()))))
    }
}

fn check_files<const N: usize>(cases: [(&str, Verdict, String); N]) {
    let grader = grader(&format!("label = \"2\"\n{ANBN}"));
    let failures = cases.into_iter().filter_map(|(name, due, file)| {
        let outcome = grader.grade("sheet.pdf", file.as_bytes());
        (outcome.verdict != due).then(|| format!("{name}: {} for {due}\n{}", outcome.verdict, feedback(&outcome)))
    });
    let failures: Vec<String> = failures.collect();
    assert!(failures.is_empty(), "{}", failures.join("\n\n"));
}

fn check<const N: usize>(cases: [(&str, Verdict, Sheet); N]) {
    check_files(cases.map(|(name, due, sheet)| (name, due, sheet.file())));
}

#[test]
fn a_plain_sheet_gets_a_verdict() {
    check([
        ("right", Correct, Sheet::new(line(600, GOOD))),
        ("wrong", Wrong, Sheet::new(line(600, BAD))),
        ("empty", Absent, Sheet::new("")),
    ]);
}

#[test]
fn annotations_and_fields_hold_answers() {
    let typed = |kind: &str, shown: &str| {
        let look = stream("/Subtype/Form/BBox[0 0 230 16]", &format!("BT /F 10 Tf 2 4 Td ({shown}) Tj ET"));
        Sheet::annotated("", &format!("{kind}{PLACE}/AP<</N 5 0 R>>")).with(look)
    };
    let field = |value: &str| format!("/Subtype/Widget/Parent<</V({value})>>");
    check([
        ("typed text", Correct, typed("/Subtype/FreeText", GOOD)),
        ("wrong typed text", Review, typed("/Subtype/FreeText", BAD)),
        ("hidden typed text", Absent, typed("/Subtype/FreeText/F 2", GOOD)),
        ("field", Correct, typed(&field(GOOD), GOOD)),
        ("field that shows an old value", Review, typed(&field(BAD), GOOD)),
        ("field that is not drawn", Review, Sheet::annotated("", &format!("{}{PLACE}", field(GOOD)))),
        ("empty field", Absent, typed(&field(""), "")),
        ("ink", Review, Sheet::annotated("", &format!("/Subtype/Ink{PLACE}"))),
        ("ink beside several parts", Review, Sheet::annotated("", "/Subtype/Ink/Rect[400 300 500 720]")),
        ("ink in another part", Wrong, Sheet::annotated(line(600, BAD), "/Subtype/Ink/Rect[70 300 500 500]")),
    ]);
}

#[test]
fn text_that_an_editor_adds_does_not_spoil_the_last_part() {
    let added = "BT /F 10 Tf 300 670 Td (S -> ba) Tj ET";
    let content = line(700, "Problem 1") + &line(640, "Problem 2") + &line(620, GOOD) + added;
    check_files([("far from all lines", Review, append(Sheet::new("").file(), &[(4, stream("", &content))]))]);
}

#[test]
fn annotations_take_back_answers() {
    let marked = |text: &str, mark: &str| Sheet::annotated(line(600, text), &format!("{mark}{PLACE}"));
    let last_struck = "/Subtype/StrikeOut/QuadPoints[174 610 186 610 174 597 186 597]";
    check([
        ("struck out", Review, marked(GOOD, "/Subtype/StrikeOut")),
        ("one alternative struck out", Correct, marked("S -> aSb | eps | ba", last_struck)),
        ("scribbled over", Review, marked(GOOD, "/Subtype/Ink")),
        ("filled box", Review, marked(GOOD, "/Subtype/Square/IC[1 1 1]")),
        ("note", Review, marked(BAD, "/Subtype/Text/Contents(I mean eps)")),
        ("frame", Correct, marked(GOOD, "/Subtype/Square")),
        ("highlight", Wrong, marked(BAD, "/Subtype/Highlight")),
        ("link", Wrong, marked(BAD, "/Subtype/Link")),
    ]);
}

#[test]
fn what_cannot_be_seen_is_no_answer() {
    let unseen = |setting: &str| Sheet::new(format!("q {setting} {} Q", line(600, GOOD)));
    let layered = |content: String| Sheet {
        catalog: "/OCProperties<</OCGs[5 0 R]/D<</OFF[5 0 R]>>>>",
        ..Sheet::new(content).with("<</Type/OCG/Name(draft)>>").using("/Properties<</L 5 0 R>>/XObject<</X 6 0 R>>")
    };
    let form = |entries: &str| stream(&format!("/Subtype/Form{entries}"), &line(600, GOOD));
    check([
        ("white", Review, unseen("1 g")),
        ("white on black", Correct, unseen("60 590 300 30 re f 1 g")),
        ("full ink", Correct, unseen("/C cs 1 scn").using("/ColorSpace<</C[/Separation/Black/DeviceGray null]>>")),
        ("no paint", Review, unseen("3 Tr")),
        ("transparent", Review, unseen("/T gs").using("/ExtGState<</T<</ca 0>>>>")),
        ("transparent on its shapes", Correct, unseen("72 600 90 7 re f /T gs").using("/ExtGState<</T<</ca 0>>>>")),
        ("clipped", Review, unseen("0 0 600 100 re W n")),
        ("too long for its box", Correct, unseen("0 0 100 800 re W n")),
        ("outside its form", Review, Sheet::new("/X Do").using("/XObject<</X 5 0 R>>").with(form("/BBox[0 0 9 9]"))),
        ("layer", Review, layered(format!("/OC /L BDC /P BMC EMC {} EMC", line(600, GOOD)))),
        ("after a layer", Correct, layered(format!("/OC /L BDC {} EMC {}", line(588, "S -> ba"), line(600, GOOD)))),
        ("form in a layer", Review, layered("/X Do".to_owned()).with(form("/OC<</Type/OCMD/OCGs[5 0 R]>>"))),
    ]);
}

#[test]
fn what_is_painted_over_is_taken_back() {
    let over = |text: &str, paint: &str| Sheet::new(format!("{} q {paint} Q", line(600, text)));
    let edge: String = (0..62).map(|step| format!("{} {} l ", 72 + 3 * step, 601 + step / 20)).collect();
    let (white_out, pixel) = ("1 g 70 596 200 14 re f", "BI /IM true /W 1 /H 1 /F /AHx ID 00> EI");
    check([
        ("white box", Review, over(GOOD, white_out)),
        ("white box and new text", Correct, over("S -> bSa | ba", &format!("{white_out} 0 g {}", line(600, GOOD)))),
        (
            "highlighter",
            Correct,
            over(GOOD, "/M gs 1 1 0 rg 70 596 200 14 re f").using("/ExtGState<</M<</BM/Multiply>>>>"),
        ),
        ("pen", Review, over(GOOD, "70 598 m 170 609 l S")),
        ("pen as a filled shape", Review, over(GOOD, &format!("70 601 m {edge} 70 602 l f"))),
        (
            "rule through an index",
            Correct,
            over("S -> aSb | eps | b", "BT /F 7 Tf 180 598 Td (1) Tj ET 174 602.5 m 185 602.5 l S"),
        ),
        ("rule as a picture", Correct, over("S -> aSb | eps | ba", &format!("12 0 0 0.4 174 602.5 cm {pixel}"))),
    ]);
}

#[test]
fn pictures_go_to_a_person() {
    let pixel = stream("/Subtype/Image/Width 1/Height 1", "0");
    let strips: String = (0..20).map(|strip| format!("q 200 0 0 1 72 {} cm /X Do Q ", 590 + strip)).collect();
    let tile = stream("/PatternType 1/Resources<</XObject<</X 5 0 R>>>>", "/X Do");
    let tiled = Sheet::new("/Pattern cs /P scn 72 590 200 20 re f").using("/Pattern<</P 6 0 R>>");
    check([
        ("strips", Review, Sheet::new(strips).using("/XObject<</X 5 0 R>>").with(&pixel)),
        ("pattern", Review, tiled.with(&pixel).with(tile)),
    ]);
    // Problem 2 is the last on its page, and its answer the first thing on the next.
    let sheet = Sheet::new("").using("/XObject<</X 5 0 R>>").with(&pixel).with("<</Type/Page/Contents 7 0 R>>");
    let next = stream("", &format!("q 200 0 0 14 72 714 cm /X Do Q {}", line(680, "Problem 3")));
    let file = sheet.with(next).file().replace("[3 0 R]", "[3 0 R 6 0 R]");
    let first = stream("", &(line(700, "Problem 1") + &line(680, "The claim is true.") + &line(640, "Problem 2")));
    check_files([("top of a page", Review, append(file, &[(4, first)]))]);
}

#[test]
fn what_is_damaged_is_not_taken_for_empty() {
    let after = |slip: &str| Sheet::new(format!("{slip} {}", line(600, GOOD)));
    let parts = |listed: &str| Sheet { page: format!("/Contents[{listed}]"), ..Sheet::new("") };
    check([
        ("stray bracket", Review, after(")")),
        ("too many operands", Review, after(&"1 ".repeat(40))),
        ("missing form", Review, Sheet::new("/X Do")),
        ("missing stream", Review, parts("4 0 R 9 0 R 5 0 R").with(stream("", &line(600, GOOD)))),
        (
            "empty stream",
            Correct,
            parts("4 0 R 5 0 R 6 0 R").with(stream("/Filter/FlateDecode", "")).with(stream("", &line(600, GOOD))),
        ),
        ("preview", Correct, after("").with(stream("/Filter/DCTDecode/Width 1/Height 1", "0"))),
        ("portfolio", Review, Sheet { catalog: "/Collection<<>>", ..Sheet::new("") }),
    ]);
    let edit = [(4, stream("", &Sheet::new(line(600, GOOD)).whole_content()))];
    let edited = append(Sheet::new(line(600, BAD)).file(), &edit);
    check_files([
        ("missing page", Review, Sheet::new("").file().replace("[3 0 R]/Count 1", "[3 0 R 9 0 R]/Count 2")),
        ("edit that breaks off", Review, edited[..edited.len() - 150].to_owned()),
        ("edit", Correct, edited),
    ]);
}

#[test]
fn glyphs_stand_where_they_are_seen() {
    let thrice = "BT /F 10 Tf 72 600 Td [(S -> a) 580 (a) 580 (aSb | eps)] TJ ET";
    let by_state = Sheet::new(format!("BT /S gs 72 600 Td ({GOOD}) Tj ET"));
    let by_state = Sheet { fonts: "/G 5 0 R".to_owned(), ..by_state }.using("/ExtGState<</S<</Font[5 0 R 10]>>>>");
    let (small, large) = (line(600, GOOD).replace(" 10 ", " 0.1 "), line(600, GOOD));
    check([
        ("printed thrice", Correct, Sheet::new(thrice)),
        ("spacing reset by a quote", Correct, Sheet::new(format!("BT /F 10 Tf -6 Tc 72 600 Td 0 0 ({GOOD}) \" ET"))),
        ("font in the state", Correct, by_state.with("<</Type/Font/Subtype/Type1/BaseFont/Courier>>")),
        ("too small", Review, Sheet::new(small)),
        ("on its side", Wrong, Sheet { page: "/Rotate 90".to_owned(), ..Sheet::new(line(600, BAD)) }),
        ("upside down", Correct, Sheet { page: "/Rotate 180".to_owned(), ..Sheet::new(large) }),
    ]);
}

fn composite(name: &str, widths: &str) -> String {
    format!(
        "/Subtype/Type0/BaseFont/{name}/Encoding/Identity-H/ToUnicode 5 0 R/DescendantFonts[<</DW 600/W[{widths}]>>]"
    )
}

fn map(pairs: &str) -> String {
    stream("", &format!("1 beginbfchar {pairs} endbfchar"))
}

#[test]
fn fonts_that_say_little_are_understood() {
    let ending = |codes: &str, name: &str, pairs: &str| Sheet::ending_in(codes, &composite(name, "")).with(map(pairs));
    let plain = "<0001> <0061> <0002> <0062>";
    let ligature = "/Span <</ActualText <FEFF00610062>>> BDC <0009> Tj EMC";
    let nameless =
        Sheet { content: "BT /G 10 Tf 72 600 Td <0005000600070008> Tj ET".to_owned(), ..ending("", "A", plain) };
    let own_codes = "/Subtype/TrueType/BaseFont/A/FontDescriptor<</Flags 4/FontFile2 5 0 R>>";
    check([
        (
            "doubled letters of Word",
            Wrong,
            ending("<073D073E> Tj", "CambriaMath", "<073D> <D835DC4ED835DC4E> <073E> <D835DC4ED835DC4E>"),
        ),
        ("blank of Quartz", Wrong, ending("<000100030002> Tj", "A", &format!("{plain} <0003> <0009000D002000A0>"))),
        (
            "bar of Symbol",
            Correct,
            ending("<000100020003> Tj /F 10 Tf ( eps) Tj", "SymbolMT", &format!("{plain} <0003> <F0BD>")),
        ),
        ("stated ligature", Wrong, ending(ligature, "A", plain)),
        ("stated text that differs", Wrong, ending("/Span <</ActualText (eps)>> BDC <00010002> Tj EMC", "A", plain)),
        ("nameless glyphs", Review, nameless),
        ("codes that are not ASCII", Review, Sheet::ending_in("(ab) Tj", own_codes).with(stream("", "0"))),
    ]);
}

#[test]
fn small_files_that_ask_for_much_go_to_a_person() {
    let in_font = |font: &str| Sheet::ending_in("(abababab) Tj", font).with(map("<0001> <0061>"));
    let looping = stream("/Subtype/Form", "/X Do /X Do");
    check([
        ("range of widths", Review, in_font(&composite("A", "0 4000000000 500"))),
        ("first code", Review, in_font("/Subtype/Type1/BaseFont/A/FirstChar 4000000000/LastChar 4000000000/Widths[1]")),
        ("ends of a picture", Review, Sheet::new(format!("BI /W 1 /H 1 ID {}", "EI ) ".repeat(400_000)))),
        ("form that draws itself", Review, Sheet::new("/X Do").using("/XObject<</X 5 0 R>>").with(looping)),
    ]);
}

fn at(x: u32, y: u32, text: &str) -> String {
    format!("BT /F 10 Tf {x} {y} Td ({text}) Tj ET ")
}

#[test]
fn a_sign_that_is_set_later_goes_into_its_gap() {
    check([("arrow", Wrong, Sheet::new(at(72, 600, "S") + &at(102, 600, "aSb | ab") + &at(84, 600, "->")))]);
}

#[test]
fn nodes_that_stand_close_stay_apart_or_go_to_a_person() {
    let grader = grader("label = '2'\nkind = 'tree'\nalphabet = '-v'\nword = 'v-v'\ntarget.grammar = 'E -> v - v'");
    let verdict = |leaves: String| {
        let lines = "103 616 m 91 600 l S 103 616 m 103 600 l S 103 616 m 123 600 l S ";
        let content = at(100, 620, "E") + &leaves + &at(120, 590, "v") + lines;
        grader.grade("sheet.pdf", Sheet::new(content).file().as_bytes()).verdict
    };
    assert_eq!(verdict(at(100, 590, "-") + &at(88, 590, "v")), Correct);
    assert_ne!(verdict(at(88, 590, "v") + &at(100, 590, "-")), Wrong);
}
