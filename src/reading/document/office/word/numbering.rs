//! Word's lists. Those that share a definition share its count, and each may override some of its levels.

use roxmltree::Node;
use rustc_hash::FxHashMap;

use super::properties::{flag, value};
use crate::reading::document::office::counter::{Counter, LEVELS, LONGEST_PATTERN, Level, numeral};
use crate::reading::document::office::{attribute, child, children, count, key, name, number};

struct List<'x> {
    definition: &'x str,
    overrides: Vec<Level>,
    /// The levels that begin anew at their first item in this list, and with which number.
    restarts: Vec<(usize, i64)>,
}

#[derive(Default)]
pub(super) struct Numbering<'x> {
    definitions: FxHashMap<&'x str, Vec<Level>>,
    lists: FxHashMap<&'x str, List<'x>>,
    counters: FxHashMap<&'x str, Counter>,
}

impl<'x> Numbering<'x> {
    pub fn new(root: Node<'x, 'x>) -> Self {
        let definitions = || children(root, "abstractNum").filter_map(|it| Some((key(it, "abstractNumId")?, it)));
        // A definition may only name a list style, which another one defines. Pages writes all its lists so.
        let styles: FxHashMap<&str, &str> =
            definitions().filter_map(|(id, it)| Some((value(it, "styleLink")?, id))).collect();
        let links: FxHashMap<&str, &str> =
            definitions().filter_map(|(id, it)| Some((id, *styles.get(value(it, "numStyleLink")?)?))).collect();
        let list = |list: Node<'x, 'x>| {
            let overrides = || children(list, "lvlOverride").take(LEVELS);
            let restart = |it: Node| Some((count(it, "ilvl")?, number(child(it, "startOverride")?, "val")?));
            let definition = key(child(list, "abstractNumId")?, "val")?;
            let found = List {
                definition: links.get(definition).copied().unwrap_or(definition),
                overrides: overrides().filter_map(|it| Some(level(child(it, "lvl")?, count(it, "ilvl")?))).collect(),
                restarts: overrides().filter_map(restart).collect(),
            };
            Some((key(list, "numId")?, found))
        };
        let levels = |definition: Node| {
            let levels = children(definition, "lvl").take(LEVELS).enumerate();
            levels.map(|(index, it)| level(it, count(it, "ilvl").unwrap_or(index))).collect()
        };
        Self {
            definitions: definitions().map(|(id, definition)| (id, levels(definition))).collect(),
            lists: children(root, "num").filter_map(list).collect(),
            counters: FxHashMap::default(),
        }
    }

    /// The number of a list's next item, if there is such a list.
    pub fn next(&mut self, list: &str, depth: usize) -> Option<String> {
        let list = self.lists.get_mut(list)?;
        let counter = self.counters.entry(list.definition).or_default();
        if let Some(index) = list.restarts.iter().position(|restart| restart.0 == depth) {
            counter.restart(depth, list.restarts.remove(index).1);
        }
        let levels = self.definitions.get(list.definition).map_or(&[][..], Vec::as_slice);
        Some(counter.next(depth, |depth| list.overrides.iter().chain(levels).find(|level| level.depth == depth)))
    }
}

fn level(level: Node, depth: usize) -> Level {
    // A custom format comes with a plain one for older programs, which stands last.
    let format = level.descendants().rfind(|&it| name(it) == "numFmt").and_then(|it| attribute(it, "val"));
    Level {
        depth,
        numeral: numeral(format.unwrap_or("decimal")),
        pattern: value(level, "lvlText").unwrap_or_default().chars().take(LONGEST_PATTERN).collect(),
        start: child(level, "start").and_then(|start| number(start, "val")).unwrap_or(0),
        restarts_above: child(level, "lvlRestart").and_then(|it| count(it, "val")).unwrap_or(depth),
        is_all_arabic: flag(level, "isLgl") == Some(true),
    }
}
