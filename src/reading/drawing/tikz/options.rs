//! Options in square brackets, with the styles among them spelled out.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use crate::reading::drawing::syntax::{Scanner, split_list, unwrapped};

/// Keys and their values, which are empty if there is none. The key of a label in quotes is [`QUOTED`].
#[derive(Clone, Default)]
pub(super) struct Options(Vec<(String, String)>);

pub(super) const QUOTED: &str = "\"";

/// No list of options is longer, unless a style uses itself.
const MOST: usize = 200;

/// The words of those of TikZ's keys and colours that take no value.
const PLAIN_WORDS: &str = "state initial accepting by arrow double with without output above below left right \
    centered auto swap sloped bend loop midway near very at start end circle ellipse rectangle diamond coordinate \
    split rounded sharp corners draw fill thin thick semithick ultra solid dashed dotted dash dot dashdotted densely \
    loosely on grid chain transform shape overlay remember picture matrix of math nodes in empty cells decorate drop \
    shadow relative text ragged cloud star regular polygon trapezium mid base ' transparent semitransparent nearly \
    opaque black white gray darkgray lightgray red green blue cyan magenta yellow orange violet purple brown pink \
    olive lime teal";

/// Keys that draw further lines or nodes.
const DRAWING_KEYS: [&str; 6] = ["join", "after node path", "append after command", "insert path", "pin", UNREAD];

/// Stands for what a style does that is code, or has several arguments.
const UNREAD: &str = ".code";

impl Options {
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = (&str, &str)> {
        self.0.iter().map(|(key, value)| (key.as_str(), value.as_str()))
    }

    pub fn get(&self, key: &str) -> Option<&str> {
        self.iter().rev().find(|option| option.0 == key).map(|option| option.1)
    }

    pub fn has_any(&self, keys: &[&str]) -> bool {
        self.iter().any(|option| keys.contains(&option.0))
    }

    /// Whether the key stands alone or with a side, as in `initial above`. `initial text` says something else.
    pub fn has_sided(&self, word: &str) -> bool {
        let sides = ["", " above", " below", " left", " right", " by arrow", " by double", " by diamond"];
        self.iter().any(|option| option.0.strip_prefix(word).is_some_and(|side| sides.contains(&side)))
    }

    /// Whether `draw` or `fill` shows, if it is set.
    pub fn paints(&self, key: &str) -> Option<bool> {
        self.get(key).map(|colour| !["none", "white"].contains(&colour))
    }

    pub fn is_final(&self) -> bool {
        let doubling = self.iter().rev().find(|option| ["double", "double distance", "accepting"].contains(&option.0));
        doubling.map_or_else(|| self.has_sided("accepting"), |option| option.1 != "none")
    }

    pub fn extend(&mut self, more: Self) {
        self.0.extend(more.0);
        self.0.drain(..self.0.len().saturating_sub(MOST));
    }
}

pub(super) struct Styles {
    defined: FxHashMap<String, Rc<str>>,
    /// What each definition replaced, for the end of its scope.
    replaced: Vec<(String, Option<Rc<str>>)>,
    /// How many more bytes of options may be read. `None` once that was not enough.
    budget: Option<usize>,
}

impl Styles {
    pub fn new(budget: usize) -> Self {
        let state = "circle, draw, every state";
        let known = [("state", state), ("state with output", state), ("pre", "<-"), ("post", "->")];
        let defined = known.into_iter().map(|(name, options)| (name.to_owned(), options.into())).collect();
        Self { defined, replaced: Vec::new(), budget: Some(budget) }
    }

    pub fn is_exhausted(&self) -> bool {
        self.budget.is_none()
    }

    fn spend(&mut self, bytes: usize) -> bool {
        self.budget = self.budget.and_then(|left| left.checked_sub(bytes));
        self.budget.is_some()
    }

    pub fn define(&mut self, name: &str, options: &str) {
        self.replaced.push((name.to_owned(), self.defined.insert(name.to_owned(), options.into())));
    }

    pub fn append(&mut self, name: &str, options: &str) {
        let earlier = self.defined.get(name).cloned().unwrap_or_default();
        if self.spend(earlier.len()) {
            self.define(name, &format!("{earlier},{options}"));
        }
    }

    pub fn mark(&self) -> usize {
        self.replaced.len()
    }

    /// Takes back the definitions that were made since a mark.
    pub fn restore(&mut self, mark: usize) {
        for (name, earlier) in self.replaced.drain(mark.min(self.replaced.len())..).rev() {
            match earlier {
                Some(options) => self.defined.insert(name, options),
                None => self.defined.remove(&name),
            };
        }
    }

    /// Remembers the styles that a list defines, and returns its other options.
    pub fn read(&mut self, list: &str) -> Options {
        let items = |list: &str| split_list(list).into_iter().rev().map(str::to_owned).collect::<Vec<_>>();
        let (mut options, mut pending) = (Vec::new(), items(list));
        while let Some(option) = pending.pop().filter(|option| self.spend(option.len())) {
            let (key, value) = key_and_value(&option);
            match key.rsplit_once("/.").map(|(name, handler)| (name.trim(), handler)) {
                Some((name, "style")) => self.define(name, value),
                Some((name, "append style" | "prefix style")) => self.append(name, value),
                Some((_, "default")) => self.define(&key, value),
                Some((name, handler)) if handler.starts_with("style") || handler.starts_with("code") => {
                    self.define(name, UNREAD);
                }
                Some(_) => {}
                None if key == "nodes" => self.append("every node", value),
                None if key == "style" => pending.extend(items(value)),
                None => {
                    pending.extend(self.expansion(&key, value).map_or(Vec::new(), |style| items(&style)));
                    options.push((key, value.to_owned()));
                }
            }
            self.budget = self.budget.filter(|_| options.len() < MOST);
        }
        Options(options)
    }

    /// Those of all the brackets that come next.
    pub fn take(&mut self, scanner: &mut Scanner, options: &mut Options) {
        while let Some(list) = scanner.options() {
            options.extend(self.read(list));
        }
    }

    fn expansion(&mut self, name: &str, value: &str) -> Option<String> {
        let style = self.defined.get(name)?.clone();
        let default = self.defined.get(&format!("{name}/.default")).filter(|_| value.is_empty()).cloned();
        let value = default.as_deref().unwrap_or(value);
        self.spend(style.len() + style.matches("#1").count() * value.len()).then(|| style.replace("#1", value))
    }

    /// An option that may draw something which is not read, such as a style from a file that was not handed in.
    pub fn unknown<'a>(&self, options: &'a Options) -> Option<&'a str> {
        let is_plain = |key: &str| {
            let is_word = |word: &str| PLAIN_WORDS.split(' ').any(|known| known == word);
            self.defined.contains_key(key)
                || ["every ", "row ", "column "].iter().any(|start| key.starts_with(start))
                || key.contains(['!', '"'])
                || heads(key).is_some()
                || key.split(' ').all(is_word)
        };
        let takes_text = |key: &str| ["text", "label", "font"].iter().any(|end| key.ends_with(end));
        let is_unknown = |&(key, value): &(&str, &str)| {
            DRAWING_KEYS.contains(&key)
                || key == "to path" && value.replace("\\tikztonodes", "").contains("node")
                || value.is_empty() && !takes_text(key) && !is_plain(key)
        };
        options.iter().find(is_unknown).map(|option| option.0)
    }
}

fn key_and_value(option: &str) -> (String, &str) {
    if let Some(rest) = option.strip_prefix('"') {
        return (QUOTED.to_owned(), unwrapped(Scanner { rest }.until(|c| c == '"')));
    }
    let mut scanner = Scanner { rest: option };
    let key = scanner.until(|c| c == '=').trim_start_matches("/tikz/");
    scanner.take("=");
    (key.split_whitespace().collect::<Vec<_>>().join(" "), unwrapped(scanner.rest))
}

/// Which ends of a line have an arrowhead, if the option is a pair of tips such as `|->` or `-{Stealth[round]}`.
pub(super) fn heads(option: &str) -> Option<[bool; 2]> {
    const HEADS: [&str; 9] = ["latex", "stealth", "to", "triangle", "angle", "implies", "barb", "rightarrow", "kite"];
    const OTHERS: [&str; 9] = ["o", "bar", "circle", "square", "diamond", "hooks", "bracket", "cap", "parenthesis"];
    let mut scanner = Scanner { rest: option };
    let first = scanner.until(|c| c == '-');
    scanner.take("-").then_some(())?;
    let is_head = |tip: &str, outwards: char| {
        let tip = tip.to_lowercase();
        let names = || tip.split(|c: char| !c.is_alphabetic()).filter(|name| !name.is_empty());
        let is_named_head = names().any(|name| HEADS.contains(&name));
        let is_tip = is_named_head || names().next().is_none() || names().any(|name| OTHERS.contains(&name));
        is_tip.then(|| tip.contains(outwards) || is_named_head && !tip.contains("reversed"))
    };
    Some([is_head(first, '<')?, is_head(scanner.rest, '>')?])
}
