//! OpenDocument's lists, and the numbers of its headings.

use roxmltree::Node;
use rustc_hash::FxHashMap;

use crate::reading::document::office::counter::{Counter, LEVELS, LONGEST_PATTERN, Level, numeral};
use crate::reading::document::office::{attribute, count, key, name, number};

/// The style that numbers headings.
pub(super) const OUTLINE: &str = "Outline";

/// A list that is open.
#[derive(Clone, Copy)]
pub(super) struct List<'x> {
    /// Without one, the paragraph's style names it.
    pub style: Option<&'x str>,
    pub depth: usize,
    counter: usize,
}

impl List<'_> {
    /// The list that a heading of this level is in, unless it stands in another.
    pub fn of_headings(level: usize) -> Self {
        Self { style: Some(OUTLINE), depth: level.saturating_sub(1), counter: 0 }
    }
}

pub(super) struct Lists<'x> {
    styles: FxHashMap<&'x str, Vec<Level>>,
    /// The first is that of the headings.
    counters: Vec<Counter>,
    /// The counters that a later list may go on with.
    by_id: FxHashMap<&'x str, usize>,
    by_style: FxHashMap<Option<&'x str>, usize>,
}

impl<'x> Lists<'x> {
    pub fn new(definitions: &[Node<'x, 'x>]) -> Self {
        let style = |&style: &Node<'x, 'x>| {
            let title = match name(style) {
                "outline-style" => OUTLINE,
                "list-style" => key(style, "name")?,
                _ => return None,
            };
            Some((title, style.children().filter(Node::is_element).take(LEVELS).enumerate().map(level).collect()))
        };
        Self {
            styles: definitions.iter().filter_map(style).collect(),
            counters: vec![Counter::default()],
            by_id: FxHashMap::default(),
            by_style: FxHashMap::default(),
        }
    }

    pub fn open(&mut self, list: Node<'x, 'x>, outer: Option<List<'x>>) -> List<'x> {
        let style = key(list, "style-name");
        if let Some(outer) = outer {
            return List { style: style.or(outer.style), depth: outer.depth + 1, ..outer };
        }
        let earlier = match attribute(list, "continue-list") {
            Some(id) => self.by_id.get(id).or(self.by_style.get(&style)),
            None => self.by_style.get(&style).filter(|_| attribute(list, "continue-numbering") == Some("true")),
        };
        let counter = earlier.copied().unwrap_or_else(|| {
            self.counters.push(Counter::default());
            self.counters.len() - 1
        });
        self.by_id.extend(attribute(list, "id").map(|id| (id, counter)));
        self.by_style.insert(style, counter);
        List { style, depth: 0, counter }
    }

    /// The number of the next item, which may be given as `start`.
    pub fn next(&mut self, list: List, start: Option<i64>) -> String {
        let counter = &mut self.counters[list.counter];
        start.into_iter().for_each(|start| counter.restart(list.depth, start));
        let levels = list.style.and_then(|style| self.styles.get(style)).map_or(&[][..], Vec::as_slice);
        counter.next(list.depth, |depth| levels.iter().find(|level| level.depth == depth))
    }
}

fn level((index, level): (usize, Node)) -> Level {
    let text = |name: &str| attribute(level, name).unwrap_or_default();
    let own = count(level, "level").unwrap_or(index + 1).clamp(1, LEVELS);
    let shown = count(level, "display-levels").unwrap_or(1).clamp(1, own);
    let numbers: Vec<String> = (own + 1 - shown..=own).map(|at| format!("%{at}")).collect();
    let pattern = [text("num-prefix"), &numbers.join("."), text("num-suffix")].concat();
    Level {
        depth: own - 1,
        numeral: numeral(text("num-format")),
        pattern: pattern.chars().take(LONGEST_PATTERN).collect(),
        start: number(level, "start-value").unwrap_or(1),
        restarts_above: own - 1,
        is_all_arabic: false,
    }
}
