//! The lines and figures of one page, in reading order.

use kurbo::Rect;

use super::figures::{self, Figure};
use super::phrases::{self, Phrase};
use super::shown::{Shown, Unread};
use crate::reading::drawing::Drawing;
use crate::reading::limits;
use crate::reading::outline::begins_with_number;

pub(super) struct Page {
    pub lines: Vec<Line>,
    pub height: f64,
    /// Something on it is missing, or was too much to look at.
    pub is_cut_short: bool,
}

pub(super) struct Line {
    /// From left to right. A figure has none.
    pub phrases: Vec<Phrase>,
    pub figure: Option<Drawing>,
    pub area: Rect,
    /// It is a picture that may take back or change the text at its place.
    pub is_over_text: bool,
}

impl Line {
    fn of_figure(drawing: Drawing, area: Rect) -> Self {
        Self { phrases: Vec::new(), figure: Some(drawing), area, is_over_text: false }
    }

    /// Whether it looks like one more rule of a grammar.
    fn adds_rule(&self) -> bool {
        self.phrases.iter().any(Phrase::has_arrow_or_bar) && !begins_with_number(&self.phrases[0].text)
    }

    pub fn is_picture(&self) -> bool {
        matches!(self.figure, Some(Drawing::Picture))
    }

    fn takes(&self, phrase: &Phrase) -> bool {
        self.phrases.last().is_some_and(|last| {
            (last.baseline - phrase.baseline).abs() < 0.45 * last.size.max(phrase.size)
                && phrase.area.x0 > last.area.x1 - last.size
        })
    }

    /// Where a phrase fits between two others. LibreOffice sets the signs of a second font after the rest of their line.
    fn gap_for(&self, phrase: &Phrase) -> Option<usize> {
        let slack = 0.1 * phrase.size;
        let fits = |pair: &[Phrase]| {
            (pair[0].baseline - phrase.baseline).abs() < slack
                && pair[0].area.x1 < phrase.area.x0 + slack
                && phrase.area.x1 < pair[1].area.x0 + slack
        };
        self.phrases.windows(2).position(fits).map(|before| before + 1)
    }

    /// Whether it is read after another line: it is below it in the same column, or right beside it.
    fn follows(&self, other: &Line) -> bool {
        let em = other.phrases.first().map_or(10.0, |phrase| phrase.size);
        let shares_column = self.area.x0 < other.area.x1 + 4.0 * em && other.area.x0 < self.area.x1 + 4.0 * em;
        let is_beside = self.phrases.first().is_some_and(|first| other.takes(first));
        shares_column && (is_beside || self.area.y1 < other.area.y1 - 0.6 * em)
    }
}

/// The size that most of the text has.
pub(super) fn usual_size<'p>(phrases: impl Iterator<Item = &'p Phrase>) -> f64 {
    let mut sizes: Vec<(f64, usize)> = phrases.map(|phrase| (phrase.size, phrase.glyphs.len())).collect();
    sizes.sort_by(|a, b| a.0.total_cmp(&b.0));
    let mut left = sizes.iter().map(|size| size.1).sum::<usize>() / 2;
    let median = sizes.iter().find(|size| left.checked_sub(size.1).map(|rest| left = rest).is_none());
    median.map_or(10.0, |size| size.0)
}

pub(super) fn arrange(shown: Shown) -> Page {
    let Shown { glyphs, own_glyphs, canvas, pictures, mut unread, height, mut is_cut_short, .. } = shown;
    let mut phrases = phrases::cut(&glyphs);
    is_cut_short |= phrases.len() > limits::SHAPES;
    phrases.truncate(limits::SHAPES);
    let em = usual_size(phrases.iter());
    is_cut_short |= canvas.is_full();
    let mut strokes = if is_cut_short { Vec::new() } else { canvas.strokes };
    let mut figures = figures::take(&mut strokes, &mut phrases, &mut unread, em);
    unread.extend(phrases.iter().filter_map(nameless));
    // Ghostscript draws TeX's rules as pictures.
    let (pictures, thin): (Vec<Rect>, Vec<Rect>) = pictures.into_iter().partition(|it| it.size().min_side() > 0.4 * em);
    figures.extend(pictures.into_iter().map(|area| Figure { area, drawing: Drawing::Picture }));

    let rules = strokes.iter().map(|stroke| stroke.area).chain(thin);
    let rules: Vec<Rect> = rules.filter(|area| area.height() < 0.15 * em).collect();
    let mut lines: Vec<Line> = Vec::new();
    for mut phrase in phrases {
        let crossing: Vec<Rect> =
            rules.iter().copied().filter(|rule| rule.overlaps(phrase.area.inflate(0.0, 0.2 * em))).collect();
        if !crossing.is_empty() {
            phrase = Phrase::new(&glyphs, phrase.glyphs, &crossing);
        }
        match lines.last_mut().and_then(|last| Some((last.gap_for(&phrase)?, last))) {
            Some((place, last)) => last.phrases.insert(place, phrase),
            None => {
                add(&mut lines, Line { area: phrase.area, phrases: vec![phrase], figure: None, is_over_text: false })
            }
        }
    }
    // Programs mostly write in reading order, which keeps columns apart. Numbers and boxes may come late.
    let mut ordered: Vec<Line> = Vec::new();
    for line in lines {
        // Annotations come last, wherever they stand.
        if line.phrases[0].glyphs.start >= own_glyphs {
            let em = line.phrases[0].size;
            let is_later = |other: &Line| other.area.y1 < line.area.y1 - 0.6 * em || line.takes(&other.phrases[0]);
            ordered.insert(ordered.iter().position(is_later).unwrap_or(ordered.len()), line);
            continue;
        }
        let place = ordered.iter().rposition(|earlier| line.follows(earlier)).map_or(0, |last| last + 1);
        let overtaken = ordered[place..].iter().position(|later| later.follows(&line));
        // A column begins beside another. Text that begins beside nothing was put there later, by an editor.
        let is_level = |other: &Line| (other.area.y1 - line.area.y1).abs() < em;
        if let Some(last) = ordered.last().filter(|last| last.area.y1 < line.area.y1 && !line.follows(last))
            && overtaken.is_none()
            && line.phrases.iter().any(Phrase::has_arrow_or_bar)
            && !ordered.iter().any(is_level)
        {
            unread.extend([line.area, last.area].map(|area| Unread { area, is_over_text: false }));
        }
        ordered.insert(overtaken.map_or(ordered.len(), |first| place + first), line);
    }
    let mut lines = Vec::new();
    ordered.into_iter().for_each(|line| add(&mut lines, line));
    figures.sort_by(|a, b| a.area.x0.total_cmp(&b.area.x0));
    for Figure { area, drawing } in figures {
        let is_below = |line: &Line| line.area.y1 < if line.figure.is_some() { area.y0 } else { area.center().y };
        let place = lines.iter().position(is_below).unwrap_or(lines.len());
        lines.insert(place, Line::of_figure(drawing, area));
    }
    Page { lines: with_unread(lines, &unread, em), height, is_cut_short }
}

/// One sign without a name is later taken for ε. Several in a row may be anything, such as a whole answer.
fn nameless(phrase: &Phrase) -> Option<Unread> {
    let is_over_text = phrase.has_arrow_or_bar();
    let run = "\u{FFFD}".repeat(if is_over_text { 2 } else { 4 });
    phrase.text.contains(&run).then_some(Unread { area: phrase.area, is_over_text })
}

/// Puts a picture after each line that something unread is beside, as it may reach over several parts.
fn with_unread(lines: Vec<Line>, unread: &[Unread], em: f64) -> Vec<Line> {
    // What stands before each line, and after the last.
    let mut gaps: Vec<Option<Unread>> = vec![None; lines.len() + 1];
    for mark in unread {
        let top = mark.area.center().y.max(mark.area.y1 - em);
        let first = lines.iter().position(|line| line.area.y1 < top).unwrap_or(lines.len());
        let is_beside = |line: &usize| (mark.area.y0..mark.area.y1).contains(&lines[*line].area.center().y);
        for gap in (0..lines.len()).filter(is_beside).map(|line| line + 1).chain([first]) {
            gaps[gap].get_or_insert(*mark).is_over_text |= mark.is_over_text;
        }
    }
    let (mut all, mut waiting) = (Vec::new(), None::<Unread>);
    for (gap, line) in gaps.into_iter().zip(lines.into_iter().map(Some).chain([None])) {
        let is_over_text = gap.iter().chain(&waiting).any(|mark| mark.is_over_text);
        waiting = gap.or(waiting).map(|mark| Unread { is_over_text, ..mark });
        // A picture between two rules would make two attempts of one grammar.
        let is_within_rules = line.as_ref().is_some_and(Line::adds_rule) && all.last().is_some_and(Line::adds_rule);
        let mark = waiting.take_if(|_| !is_within_rules);
        all.extend(mark.map(|mark| Line { is_over_text, ..Line::of_figure(Drawing::Picture, mark.area) }));
        all.extend(line);
    }
    all
}

fn add(lines: &mut Vec<Line>, line: Line) {
    match lines.last_mut().filter(|last| last.takes(&line.phrases[0])) {
        Some(last) => {
            last.area = last.area.union(line.area);
            last.phrases.extend(line.phrases);
        }
        None => lines.push(line),
    }
}
