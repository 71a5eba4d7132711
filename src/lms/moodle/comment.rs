//! The comment that goes beside a mark. It ends in a stamp, which shows later whether a person has changed either.

use super::cells::is_blank;
use crate::base::Digest;
use crate::lms::Existing;
use crate::report::number;

const STAMP: &str = "[cfgrade ";

pub(super) fn stamped(text: &str, mark: f64) -> String {
    let body = html(text);
    format!("{body}<p><small>{STAMP}{}]</small></p>", digest(&body, mark))
}

/// Whether cfgrade wrote it, whatever became of it since.
pub(super) fn is_stamped(comment: &str) -> bool {
    comment.contains(STAMP)
}

/// What a worksheet's cells hold.
pub(super) fn existing(grade: &str, mark: Option<f64>, comment: &str) -> Existing {
    let Some((body, stamp)) = comment.rsplit_once(STAMP) else {
        return if is_blank(grade) { Existing::Nothing } else { mark.map_or(Existing::Edited, Existing::Mark) };
    };
    // Some versions of Moodle import the comment and skip a mark of 0.
    let is_intact = |&mark: &f64| signs(stamp) == digest(body, mark).to_string();
    mark.or(is_blank(grade).then_some(0.0)).filter(is_intact).map_or(Existing::Edited, Existing::Ours)
}

fn digest(body: &str, mark: f64) -> Digest {
    Digest::of(signs(body).bytes().chain([b'/']).chain(number(mark).bytes()))
}

/// The letters and digits, which are the same whether or not Moodle's export keeps the tags and entities.
fn signs(comment: &str) -> String {
    const TAGS: [&str; 7] = ["<p>", "</p>", "<br>", "<br/>", "<br />", "<small>", "</small>"];
    let text = TAGS.iter().fold(comment.to_owned(), |text, tag| text.replace(tag, ""));
    html_escape::decode_html_entities(&text).chars().filter(char::is_ascii_alphanumeric).collect()
}

/// HTML in plain ASCII, which suits every encoding. Quotes and backslashes would upset the importer.
pub(super) fn html(text: &str) -> String {
    // Excel holds no more than 32,767 characters in a cell.
    const LONGEST: usize = 30_000;
    let mut html = String::from("<p>");
    let mut is_indent = false;
    for character in text.trim_end().chars() {
        is_indent = character == '\n' || is_indent && character == ' ';
        match character {
            _ if html.len() > LONGEST => return html + "&hellip;</p>",
            '\n' => html += "<br>",
            ' ' if is_indent => html += "&nbsp;",
            '<' => html += "&lt;",
            '>' => html += "&gt;",
            '&' => html += "&amp;",
            ' '..='~' if !"\"\\".contains(character) => html.push(character),
            _ => html += &format!("&#{};", u32::from(character)),
        }
    }
    html + "</p>"
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_stamp_shows_any_change_to_mark_or_text() {
        let comment = stamped("✗ `S -> <A> \"b\"`\n  misses ε", 6.7);
        let exported =
            html_escape::decode_html_entities(&comment.replace("<p>", "").replace("</p>", "\n")).into_owned();
        for kept in [&comment, &exported] {
            assert_eq!(existing("6,70", Some(6.7), kept), Existing::Ours(6.7));
            assert_eq!(existing("7", Some(7.0), kept), Existing::Edited);
            assert_eq!(existing("", None, kept), Existing::Edited);
            assert_eq!(existing("6.7", Some(6.7), &format!("{kept} Well done")), Existing::Edited);
            assert_eq!(existing("6.7", Some(6.7), &kept.replace("misses", "lacks")), Existing::Edited);
        }
        assert_eq!(existing("", None, &stamped("Nothing", 0.0)), Existing::Ours(0.0));
    }
}
