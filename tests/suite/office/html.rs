//! Web pages, and what the editors of an LMS store.

use super::*;

#[test]
fn text_is_read_as_it_shows() {
    for page in [
        "<style>.c1{text-decoration:line-through}</style><p>S → aSb<span class='c0 c1'>b</span> | ε</p>",
        "<p>S → aSb<span hidden>b</span><span style='display: none'>b</span> | ε</p>",
        "<p>S <span style='font-family:Wingdings'>&agrave;</span> aSb | <font face=Symbol>e</font></p>",
        "<p style='font-family:Symbol'>S → aSb | ε</p>",
        "<div><script>x = '</div>S → b'</script><my-rule title='a > b'>S → aSb | ε</my-rule></div>",
        r#"<p><span class="MathJax">S→aSb|ε</span><script type="math/tex">S \to aSb | ε</script></p>"#,
        r#"<p><img alt="<" data-equation-content='S \to aSb | ε'><span class="hidden-readable"><math><mi>S</mi></math></span></p>"#,
    ] {
        assert_eq!(read(page), "S→aSb|ε", "{page}");
    }
    for (page, expected) in [
        ("<p>S → A<span style='vertical-align:sub'>1</span></p>", "S→A_{1}"),
        ("<p>S → a<sup>2<sup>n</sup></sup></p>", "S→a^{2^{n}}"),
        ("<div><figure>S → a</figure><footer>S → b</footer></div>", "S→a\nS→b"),
        ("<div style='white-space: pre'>S → a\n| b</div>", "S→a\n|b"),
    ] {
        assert_eq!(read(page), expected, "{page}");
    }
}

#[test]
fn lists_count_as_a_browser_does() {
    let (other, sought) = ("<p>My grammar:</p><p>S → aS | ε</p>", "<p>My grammar:</p><p>S → bb</p>");
    let sheet = r#"<style>.lst-kix_x-1>li:before{content:"" counter(lst-ctn-kix_x-1,lower-latin) ". "}</style>"#;
    for (label, page) in [
        ("4", format!("<ol><li>{other}<li value=4>{sought}</ol>")),
        ("4", format!("<OL START=3><LI>{other}<LI>{sought}</OL>")),
        ("1.ii", format!("<ol><li>Both:<ol style='list-style-type: lower-roman'><li>{other}<li>{sought}</ol></ol>")),
        (
            "1b",
            format!(
                "{sheet}<ol class='lst-kix_x-0'><li>Both:</ol><ol class='lst-kix_x-1'><li>{other}<li>{sought}</ol>"
            ),
        ),
    ] {
        assert!(stands_under(label, &page), "{page}");
    }
}

#[test]
fn end_tags_may_be_left_out() {
    let page = format!("<html><ul>{}</ul><p>S → aSb | ε</html>", "<li><p>This is a remark.".repeat(60));
    assert_eq!(verdict(page), Verdict::Correct);
}

#[test]
fn cells_stay_in_their_columns() {
    for first in ["<p>S→aSb</p>\n", "S→aSb<br>", "<table><tr><td>S<td>→<td>aSb</table>"] {
        let page = format!("<table><tr><td>M<td>a<td>b<td>$<tr><td>S<td>{first}<td>S→ε<td>S→ε</table>");
        let expected = if first.contains("<table>") { "M,a,b,$\nS,S→aSb\n,,S→ε,S→ε" } else { ROWS };
        assert_eq!(rows(page), expected, "{first}");
    }
}

#[test]
fn embedded_content_goes_to_a_person() {
    assert_eq!(verdict("<p>S → aS | ε</p><iframe src='x.pdf'></iframe>"), Verdict::Review);
}
