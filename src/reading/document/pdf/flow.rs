//! From the lines of all pages to blocks: without heads and feet, with paragraphs joined and tables aligned.

use rustc_hash::{FxHashMap, FxHashSet};

use super::lines::{Line, Page, usual_size};
use super::phrases::Phrase;
use crate::reading::document::{Composer, Role};
use crate::reading::drawing::Drawing;
use crate::reading::outline::begins_with_number;
use crate::reading::{Position, limits};
use crate::wording as say;

pub(super) fn write(mut pages: Vec<Page>, out: &mut Composer) {
    let em = usual_size(pages.iter().flat_map(|page| &page.lines).flat_map(|line| &line.phrases));
    drop_furniture(&mut pages, em);
    for (index, page) in pages.into_iter().enumerate() {
        out.at(Position::Page(index + 1));
        let text = || page.lines.iter().filter(|line| line.figure.is_none()).map(|line| line.area);
        let margins =
            (text().map(|area| area.x0).fold(f64::INFINITY, f64::min), text().map(|area| area.x1).fold(0.0, f64::max));
        let mut lines = page.lines;
        let mut start = 0;
        while start < lines.len() {
            let previous = start.checked_sub(1).map(|previous| &lines[previous]);
            let is_apart = previous.is_some_and(|previous| previous.area.y0 - lines[start].area.y1 > 1.15 * em);
            let is_wrapped = previous.is_some_and(|previous| !is_apart && wraps(previous, &lines[start], margins, em));
            if is_apart {
                out.end_paragraph();
            }
            let rows = table_length(&lines[start..], em);
            let fixed = lines[start..].iter().take_while(|line| is_listing(line)).count();
            start += match lines[start].figure.take() {
                Some(_) if lines[start].is_over_text => {
                    out.damage(say::a_picture());
                    1
                }
                Some(drawing) => figure(drawing, lines.get(start + 1), out),
                None if fixed > 0 && !is_wrapped => listing(&lines[start..start + fixed], out),
                None if !is_wrapped
                    && lines[start..start + rows].iter().filter(|row| row.phrases.len() > 1).count() > 1 =>
                {
                    table(&lines[start..start + rows], out)
                }
                None => {
                    paragraph(&lines[start], is_wrapped, margins.0, em, out);
                    1
                }
            };
            // Each part on a page that was cut short may lack something.
            if page.is_cut_short {
                out.damage(say::page_too_full(limits::SHAPES));
            }
        }
        if page.is_cut_short {
            out.damage(say::page_too_full(limits::SHAPES));
        }
        out.end_line();
    }
}

fn text_of(line: &Line) -> String {
    line.phrases.iter().map(|phrase| phrase.text.as_str()).collect::<Vec<_>>().join("  ")
}

/// Page numbers, running heads and feet with their logos, and the table of contents.
fn drop_furniture(pages: &mut [Page], em: f64) {
    // How many pages have each line at an edge, and how many have any line of several parts at that height.
    let mut counts: FxHashMap<(i64, Option<String>), usize> = FxHashMap::default();
    let keys = |line: &Line| {
        let words = text_of(line).replace(|c: char| c.is_numeric() || c == ' ', "");
        [Some(words), None].map(|words| (line.area.y0.round() as i64, words))
    };
    let edges: Vec<Vec<bool>> =
        pages.iter().map(|page| page.lines.iter().map(|line| is_at_edge(line, page, em)).collect()).collect();
    for (page, edges) in pages.iter().zip(&edges) {
        let lines = page.lines.iter().zip(edges).filter(|line| *line.1).map(|line| line.0);
        FxHashSet::from_iter(lines.flat_map(keys)).into_iter().for_each(|key| *counts.entry(key).or_default() += 1);
    }
    let page_count = pages.len();
    for (index, (page, edges)) in pages.iter_mut().zip(edges).enumerate() {
        let (mut edges, height) = (edges.into_iter(), page.height);
        page.lines.retain(|line| {
            let text = text_of(line);
            let is_body = text.contains(['→', '⇒', '=', '>'])
                || line.is_over_text
                || is_heading(line, em)
                || is_listing(line)
                || line.phrases.len() == 1 && line.phrases[0].is_bold && begins_with_number(&text);
            let is_furniture = edges.next() == Some(true) && !is_body && {
                let [alike, beside] = keys(line).map(|key| counts[&key]);
                let has_own_number =
                    text.split(|c: char| !c.is_numeric()).any(|number| number == (index + 1).to_string());
                let is_page_number = word_count(&text) < 3
                    && !text.ends_with([')', '.'])
                    && has_own_number
                    && line.area.y1 < 0.15 * height;
                let is_running =
                    line.phrases.len() > 1 && beside > 1 && beside + 1 >= page_count && line.area.y0 > 0.9 * height;
                alike > if line.figure.is_some() { 1.max(page_count.saturating_sub(2)) } else { 1.max(page_count / 3) }
                    && !text.ends_with([')', ':'])
                    || is_page_number
                    || is_running
                    || text == (index + 1).to_string()
            };
            !(is_furniture || index < 3 && is_in_contents(line, &text, em))
        });
    }
}

/// Whether at most one other line is nearer to the top or to the bottom of the page, and it lies in that margin.
fn is_at_edge(line: &Line, page: &Page, em: f64) -> bool {
    let is_outer = |is_beyond: &dyn Fn(&Line) -> bool| {
        page.lines.iter().filter(|other| other.figure.is_none() && is_beyond(other)).nth(1).is_none()
    };
    match line.figure {
        // A logo.
        Some(Drawing::Picture) => line.area.y1 < 0.15 * page.height || line.area.y0 > 0.84 * page.height,
        Some(_) => false,
        None => {
            line.area.y1 < 0.25 * page.height && is_outer(&|other| other.area.y1 < line.area.y1 - 0.5 * em)
                || line.area.y0 > 0.84 * page.height && is_outer(&|other| other.area.y0 > line.area.y0 + 0.5 * em)
        }
    }
}

fn is_in_contents(line: &Line, text: &str, em: f64) -> bool {
    let ends_in_number = text.rsplit(' ').next().is_some_and(|last| last.parse::<u8>().is_ok());
    let is_far = matches!(&line.phrases[..], [.., before, last] if last.area.x0 - before.area.x1 > 12.0 * em && before.is_bold && last.text.len() < 3);
    ends_in_number && (text.contains(". . . . .") || text.contains(".....") || is_far)
}

fn word_count(text: &str) -> usize {
    let is_word = |word: &&str| {
        word.chars().filter(|c| c.is_alphabetic() && !c.is_uppercase() && !"abcdxyzε".contains(*c)).count() > 1
    };
    text.split(' ').filter(is_word).count()
}

/// Whether a line goes on with the sentence of the one before it, which had no room for its first word.
fn wraps(previous: &Line, line: &Line, margins: (f64, f64), em: f64) -> bool {
    let (Some(last), Some(first)) = (previous.phrases.last(), line.phrases.first()) else { return false };
    let word = first.text.split(' ').next().unwrap_or_default().chars().count() as f64;
    previous.area.x1 + 0.5 * em * word + 0.3 * em > margins.1
        && previous.area.width() > 0.6 * (margins.1 - margins.0)
        && line.area.x0 < previous.area.x0 + 3.0 * em
        && previous.area.y0 - line.area.y1 < 0.85 * em
        && (last.size - first.size).abs() < 0.1 * em
        && word_count(&last.text) > 2
        && !last.text.ends_with([':', '.', '?', '。', '：'])
        && !(begins_with_number(&text_of(line))
            && first.text.len() > 1
            && (first.is_bold && !last.is_bold
                || !first.text.starts_with(char::is_alphabetic)
                || line.area.x0 < previous.area.x0 + 0.5 * em))
}

/// It is set larger, or in bold after a number as LaTeX prints it.
fn is_heading(line: &Line, em: f64) -> bool {
    let Some(first) = line.phrases.first() else { return false };
    let is_section = matches!(&line.phrases[..], [_, title] if title.is_bold && first.is_bold && first.text.split('.').all(|part| part.parse::<u8>().is_ok()) && title.text.chars().count() > 3);
    is_section || first.size > 1.12 * em && !text_of(line).contains(['→', '⇒'])
}

fn is_row(line: &Line) -> bool {
    let is_cell = |phrase: &Phrase| word_count(&phrase.text) < 2 && !phrase.text.contains(['→', '⇒', '=']);
    let text = text_of(line);
    !line.phrases.is_empty()
        && (line.phrases.iter().all(is_cell)
            || line.phrases.len() > 2 && word_count(&text) < 3 && line.phrases[1..].iter().all(is_cell))
        && !(begins_with_number(&text) && line.phrases[0].text.ends_with(['.', ')']))
        && (line.phrases.len() > 1 || word_count(&text) == 0)
}

/// Only its head tells where the next of several tables begins.
fn table_length(lines: &[Line], em: f64) -> usize {
    let head = text_of(&lines[0]);
    let is_head = |line: &Line| line.phrases.len() > 2 && text_of(line) == head;
    let rows = lines
        .iter()
        .enumerate()
        .take_while(|(index, line)| is_row(line) && !is_heading(line, em) && (*index < 3 || !is_head(line)));
    rows.count()
}

fn is_listing(line: &Line) -> bool {
    line.phrases.iter().any(|phrase| phrase.pitch.is_some())
        && line
            .phrases
            .iter()
            .all(|phrase| phrase.pitch.is_some() || !phrase.text.contains(|c: char| c.is_ascii_alphanumeric()))
}

fn figure(mut drawing: Drawing, next: Option<&Line>, out: &mut Composer) -> usize {
    // LaTeX moves a figure with a caption to where it fits, which may be another task.
    let caption = next
        .map(text_of)
        .filter(|text| text.starts_with(char::is_alphabetic) && text.contains(':') && begins_with_number(text));
    let floats = caption.filter(|_| next.is_some_and(|line| !line.phrases[0].is_bold)).map(|_| say::floating_figure());
    match &mut drawing {
        Drawing::Automaton(diagram) => diagram.doubt = diagram.doubt.take().or(floats),
        Drawing::Trees(trees) => trees.iter_mut().for_each(|tree| tree.doubt = tree.doubt.take().or(floats.clone())),
        Drawing::Words(_) | Drawing::Picture => {}
    }
    out.drawing(drawing);
    1
}

fn paragraph(line: &Line, is_wrapped: bool, left: f64, em: f64, out: &mut Composer) {
    let (first, mut phrases) = (&line.phrases[0], &line.phrases[..]);
    let is_number =
        first.text.split('.').all(|part| part.parse::<u8>().is_ok() || part.is_empty()) && phrases.len() > 1;
    if is_wrapped {
        out.space();
    } else if is_heading(line, em) {
        let number =
            phrases.split_off_first().filter(|_| is_number).map_or(String::new(), |number| number.text.clone());
        phrases = if is_number { phrases } else { &line.phrases };
        // Larger type is a higher level.
        out.begin(Role::Heading { level: 200usize.saturating_sub((first.size / em * 10.0).round() as usize), number });
    } else {
        out.begin(Role::Text {
            begins_bold: first.is_bold,
            indent: (2.0 * (line.area.x0 - left) / em).round() as usize,
        });
    }
    for (index, phrase) in phrases.iter().enumerate() {
        out.push(if index > 0 { "  " } else { "" });
        out.push(&phrase.text);
    }
}

/// Lines in a font of one width keep their columns.
fn listing(lines: &[Line], out: &mut Composer) -> usize {
    let left = lines.iter().map(|line| line.area.x0).fold(f64::INFINITY, f64::min);
    for (index, line) in lines.iter().enumerate() {
        let pitch = line.phrases.iter().find_map(|phrase| phrase.pitch).unwrap_or(1.0);
        if index > 0 && lines[index - 1].area.y0 - line.area.y1 > 1.15 * line.phrases[0].size {
            out.end_paragraph();
        }
        out.begin(Role::Text { begins_bold: line.phrases[0].is_bold, indent: 0 });
        let mut right = left;
        for phrase in &line.phrases {
            out.push(&" ".repeat((((phrase.area.x0 - right) / pitch).round() as usize).min(200)));
            out.push(&phrase.text);
            right = phrase.area.x1;
        }
    }
    out.end_line();
    lines.len()
}

/// A column is a stretch of the page's width that cells cover without a gap.
fn table(rows: &[Line], out: &mut Composer) -> usize {
    let mut spans: Vec<(f64, f64)> =
        rows.iter().flat_map(|row| &row.phrases).map(|cell| (cell.area.x0, cell.area.x1)).collect();
    spans.sort_by(|a, b| a.0.total_cmp(&b.0));
    spans.dedup_by(|next, column| (next.0 <= column.1).then(|| column.1 = column.1.max(next.1)).is_some());
    out.end_paragraph();
    for row in rows {
        let mut cells = vec![String::new(); spans.len()];
        for phrase in &row.phrases {
            let column = spans.partition_point(|span| span.0 <= phrase.area.x0).saturating_sub(1);
            cells[column] = format!("{} {}", cells[column], phrase.text).trim().to_owned();
        }
        out.open_table();
        out.push(&cells.join("\t"));
        out.close_table();
    }
    rows.len()
}
