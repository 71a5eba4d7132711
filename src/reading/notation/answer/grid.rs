//! Tables whose rows and columns have labels, however their cells are set apart.

use crate::base::Slice;
use crate::reading::notation::scan::split_unquoted;
use crate::reading::notation::text::{offset, stretch};

pub(crate) struct Grid<'a, R, C> {
    pub rows: Vec<R>,
    pub columns: Vec<C>,
    /// Each with its row and its column. A cell that goes on below comes again.
    pub cells: Vec<(usize, usize, &'a str)>,
    /// From the heading to the last row.
    pub source: &'a str,
    /// Something that stands in no known column.
    pub stray: Option<&'a str>,
    /// Something whose column had to be guessed.
    pub guessed: Option<&'a str>,
}

/// What a label means, if it is one.
pub(crate) type Labels<'f, T> = &'f dyn Fn(&str) -> Option<T>;

const SEPARATORS: [char; 6] = ['\t', '|', '║', '&', ';', ','];
/// Wider lines are no headings.
const MOST_COLUMNS: usize = 500;

/// Takes the tables out of `lines`, which are slices of `text`. They may also be turned, with the rows' labels on top.
pub(crate) fn take<'a, R, C>(
    text: &'a str,
    lines: &mut Vec<&'a str>,
    (row, column): (Labels<R>, Labels<C>),
) -> Vec<Grid<'a, R, C>> {
    let (mut grids, mut others, mut index) = (Vec::new(), Vec::new(), 0);
    while let Some(&line) = lines.get(index) {
        let rest = &lines[index..];
        let turned = || {
            at(text, rest, column, row)
                .filter(|found| found.0.rows.len() > 1 && found.0.columns.len() > 1)
                .map(|it| (it.0.turned(), it.1))
        };
        match at(text, rest, row, column).or_else(turned) {
            Some((grid, length)) => {
                grids.push(grid);
                index += length;
            }
            None => {
                others.push(line);
                index += 1;
            }
        }
    }
    *lines = others;
    grids
}

impl<'a, R, C> Grid<'a, R, C> {
    fn turned(self) -> Grid<'a, C, R> {
        let Self { rows, columns, cells, source, stray, guessed } = self;
        let cells = cells.into_iter().map(|(row, column, text)| (column, row, text)).collect();
        Grid { rows: columns, columns: rows, cells, source, stray, guessed }
    }
}

/// A blank line, or one that is only drawn.
pub(crate) fn is_ruling(line: &str) -> bool {
    line.chars().all(|c| c.is_whitespace() || "-=_+|:".contains(c) || matches!(c, '\u{2500}'..='\u{257F}'))
}

/// The cells between signs. A bar at either end is the table's edge.
pub(crate) fn split(line: &str, sign: char) -> Vec<&str> {
    let is_bar = "|║".contains(sign);
    let inside = line.trim_matches(' ').trim_end_matches("\\\\");
    let inside = inside.strip_prefix(sign).filter(|_| is_bar).map_or(inside, |it| it.strip_suffix(sign).unwrap_or(it));
    split_unquoted(inside, sign).into_iter().map(str::trim).collect()
}

/// The table whose heading is the first line, and how many lines it has.
fn at<'a, R, C>(
    text: &'a str,
    lines: &[&'a str],
    row: Labels<R>,
    column: Labels<C>,
) -> Option<(Grid<'a, R, C>, usize)> {
    let heading = lines[0];
    let signs = SEPARATORS.into_iter().filter(|&sign| heading.contains(sign)).map(Some);
    signs.chain([None]).find_map(|sign| {
        let titles = sign.map_or_else(|| chunks(heading).collect(), |sign| split(heading, sign));
        // The title of a group of columns may stand above one of them.
        let below_caption = |title: &str| {
            title
                .split_once([' ', ':'])
                .filter(|it| it.0.chars().all(char::is_alphabetic) && it.0.len() > 3)
                .and_then(|it| column(it.1))
        };
        let meaning = |title: &&str| column(title).or_else(|| below_caption(title));
        let meanings: Vec<Option<C>> = titles.iter().take(MOST_COLUMNS).map(meaning).collect();
        let named = meanings.iter().flatten().count();
        let unnamed = || titles.iter().zip(&meanings).skip(1).filter(|it| it.1.is_none() && !it.0.is_empty());
        // Without signs between the cells, only the corner may be something else.
        let is_heading = match sign {
            Some('\t' | '|' | '║' | '&') => named > unnamed().count(),
            _ => meanings.iter().skip_while(|it| it.is_none()).all(Option::is_some) && named > unnamed().count().max(1),
        };
        (is_heading && titles.len() <= MOST_COLUMNS).then_some(())?;
        Layout { text, heading, titles, sign }.read(&lines[1..], meanings, row)
    })
}

struct Layout<'a> {
    text: &'a str,
    heading: &'a str,
    titles: Vec<&'a str>,
    /// Without one, cells stand below their titles.
    sign: Option<char>,
}

/// A row's label, and its other cells, each with the position of its title and whether that is certain.
type Row<'a> = (&'a str, Vec<(usize, &'a str, bool)>);

impl<'a> Layout<'a> {
    fn read<R, C>(
        &self,
        lines: &[&'a str],
        meanings: Vec<Option<C>>,
        row: Labels<R>,
    ) -> Option<(Grid<'a, R, C>, usize)> {
        let mut filled = lines.iter().enumerate().filter(|line| !is_ruling(line.1));
        let first = *filled.clone().next()?.1;
        // The heading may lack its corner, or the corner may look like a title.
        let is_repeated = self.titles[1..].contains(&self.titles[0]);
        let is_wider = |sign| split(first, sign).len() != self.titles.len();
        let lacks_corner = meanings[0].is_some() && !is_repeated && self.sign.is_none_or(is_wider);
        let start = match self.sign {
            _ if lacks_corner => 0,
            Some(_) => 1,
            None => meanings.iter().position(Option::is_some)?.max(1),
        };
        let (mut columns, mut places) = (Vec::new(), Vec::new());
        for (title, meaning) in meanings.into_iter().enumerate() {
            let meaning = meaning.filter(|_| title >= start);
            places.push(meaning.is_some().then_some(columns.len()));
            columns.extend(meaning);
        }
        let mut grid =
            Grid { rows: Vec::new(), columns, cells: Vec::new(), source: self.heading, stray: None, guessed: None };
        // Tabs that only push text to the right separate nothing.
        let has_gaps = self.sign == Some('\t') && self.titles[start..].iter().filter(|it| it.is_empty()).count() > 1;
        grid.guessed = has_gaps.then_some(self.heading);
        let mut length = 0;
        while let Some((index, (label, cells))) = filled.next().and_then(|it| Some((it.0, self.cut(it.1, start)?))) {
            let goes_on = label.is_empty() && length > 0 && (self.sign.is_some() || index == length);
            let is_next_heading =
                cells.iter().filter(|it| self.titles.get(it.0) == Some(&it.1) && !it.1.is_empty()).count()
                    == grid.columns.len()
                    && label == self.titles[0].part(..if start == 0 { 0 } else { self.titles[0].len() });
            match row(label).filter(|_| !label.is_empty()) {
                _ if is_next_heading => break,
                Some(meaning) => grid.rows.push(meaning),
                None if goes_on => {}
                None => break,
            }
            for (title, cell, is_certain) in cells {
                match places.get(title).copied().flatten() {
                    Some(column) => grid.cells.push((grid.rows.len() - 1, column, cell)),
                    None => grid.stray = grid.stray.or(Some(cell).filter(|cell| !cell.is_empty())),
                }
                grid.guessed = grid.guessed.or(Some(cell).filter(|_| !is_certain));
            }
            (length, grid.source) = (index + 1, stretch(self.text, self.heading, lines[index]));
        }
        (!grid.cells.is_empty()).then_some((grid, length + 1))
    }

    /// `start` is the position of the first title that is not the corner.
    fn cut(&self, line: &'a str, start: usize) -> Option<Row<'a>> {
        let Some(sign) = self.sign else { return self.aligned(line, start) };
        let cells = split(line, sign);
        let (label, rest) = cells.split_first().filter(|_| line.contains(sign) || !line.trim().contains(' '))?;
        Some((label, rest.iter().zip(start..).map(|(&cell, title)| (title, cell, true)).collect()))
    }

    fn aligned(&self, line: &'a str, start: usize) -> Option<Row<'a>> {
        let extent = |line: &str, piece: &str| {
            let before = line.part(..offset(line, piece)).chars().count();
            (before, before + piece.chars().count())
        };
        let titles: Vec<(usize, usize)> =
            self.titles[start..].iter().map(|title| extent(self.heading, title)).collect();
        let words: Vec<&str> = chunks(line).take(8 * MOST_COLUMNS).collect();
        let has_label = start == 0 && titles[0].0 == 0 || extent(line, words.first()?).0 < titles[0].0;
        let (label, words) = if has_label { (*words.first()?, &words[1..]) } else { (line.part(..0), &words[..]) };
        // One blank goes on within a cell, unless a title begins there. Where each cell is one word, counting will do.
        let is_counted = words.len() == titles.len() && !line.contains(['>', '→', ',', '{']);
        let mut cells: Vec<&str> = Vec::new();
        for &word in words {
            let left = extent(line, word).0;
            match cells.last_mut() {
                Some(last)
                    if !is_counted && extent(line, last).1 + 1 == left && titles.iter().all(|it| it.0 != left) =>
                {
                    *last = stretch(line, last, word);
                }
                _ => cells.push(word),
            }
        }
        let place = |(index, &cell): (usize, &&'a str)| {
            let (left, right) = extent(line, cell);
            let misfit = |&(from, to): &(usize, usize)| {
                from.abs_diff(left).min(to.abs_diff(right)).min((from + to).abs_diff(left + right) / 2)
            };
            // A long cell may end by chance where a later title does.
            let nearest = (0..titles.len()).min_by_key(|&title| (titles[title].0 != left, misfit(&titles[title])))?;
            Some(if cells.len() == titles.len() {
                (start + index, cell, true)
            } else {
                (start + nearest, cell, misfit(&titles[nearest]) == 0)
            })
        };
        Some((label, cells.iter().enumerate().map(place).collect::<Option<_>>()?))
    }
}

/// Bars may set off groups of columns.
fn chunks(line: &str) -> impl Iterator<Item = &str> {
    line.split_whitespace().filter(|chunk| !["|", "||", "║"].contains(chunk))
}
