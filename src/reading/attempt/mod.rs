//! Cuts a task's region into attempts, and tells the result from the quoted task, the working and the drafts.
//!
//! [`cut`] has a module for each [`Shape`]. It only picks lines; `notation` makes a model of them. After that,
//! [`account`] checks that no line of the region was overlooked.

mod amendment;
mod automaton;
mod derivation;
mod grammar;
mod ledger;
mod leftover;
mod lines;
mod revision;
mod set;
mod table;
mod tree;

pub(crate) use ledger::{Account, account};
pub(crate) use revision::gives_up;

use self::lines::{Line, Region};
use self::revision::Revision;
use super::document::{Block, Role};
use super::notation::declaration::declarations;
use crate::base::Alphabet;
use crate::theory::grammar::{Grammar, Order};
use crate::wording::{self as say, Message, code};

/// What to look for.
pub(crate) struct Wanted {
    pub shape: Shape,
    pub alphabet: Alphabet,
    /// The grammar of the task, which students copy out.
    pub given: Option<Grammar>,
}

/// Words are spelled without blanks.
#[derive(Clone, PartialEq)]
pub(crate) enum Shape {
    Grammar,
    Automaton,
    Set,
    Derivation {
        word: String,
        order: Order,
    },
    Tree {
        word: String,
    },
    /// Two trees or derivations of any one word.
    TwoTrees,
    Table,
    /// Tables, states or stages, which cite the rules of the task. Its reader gets the whole region with those too.
    AmongRules,
    /// Nothing tells it from its working, so its reader gets the whole region.
    Other,
}

/// Lines that may be an answer.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Attempt {
    /// Each with the index of its block.
    pub lines: Vec<(usize, String)>,
    /// Why it may not be what the student wrote. It then counts only if it is right.
    pub doubt: Option<Message>,
}

/// All that a region holds, sorted by how it stands to the answer.
#[derive(Debug, Default)]
pub(crate) struct Cut {
    /// What the student stands by, in each way that it can be read. The first is the likeliest.
    pub results: Vec<Attempt>,
    /// Drafts and stages, in their order.
    pub drafts: Vec<Attempt>,
    /// What else the student may have meant, such as all attempts together.
    pub rivals: Vec<Attempt>,
    /// The result with a rule that only a later sentence names, and that rule.
    pub additions: Vec<(Attempt, String)>,
    /// A line that seems to belong to the result, and could not be made part of it.
    pub gap: Option<Message>,
    /// The result was pieced together from sentences, which may only discuss the task.
    pub is_tentative: bool,
    /// The blocks that only quote the task.
    pub quoted: Vec<usize>,
    /// Blocks that are in no attempt and yet are understood, such as a derivation of another word.
    pub working: Vec<usize>,
    /// The student has replaced all that stands before this block.
    pub replaced_until: usize,
    /// What was replaced is also called wrong, or a draft.
    pub is_retracted: bool,
}

/// `region` lists indices into `blocks`, rising.
pub(crate) fn cut(blocks: &[Block], region: &[usize], wanted: &Wanted) -> Cut {
    let mut region = Region::new(blocks, region, wanted);
    let quoted = if wanted.shape == Shape::AmongRules { Vec::new() } else { grammar::quotation(&region) };
    if wanted.shape != Shape::Grammar {
        region.lines.retain(|line| quoted.binary_search(&line.block).is_err());
    }
    let whole = cut_shape(&region, &quoted);
    let Some(Revision { line, is_retracted }) = revision::last(&region, &quoted) else {
        return Cut { quoted, ..whole };
    };
    let (earlier, later) = region.split_at(line);
    let Some(mut cut) = cut_revised(&earlier, &later, &quoted) else { return Cut { quoted, ..whole } };
    let Cut { mut drafts, results, .. } = cut_shape(&earlier, &quoted);
    let all_earlier = || Attempt::of(earlier.lines.iter().map(|line| (line.block, line.text.clone())));
    drafts.push(results.into_iter().next().unwrap_or_else(all_earlier));
    cut.drafts.splice(..0, drafts);
    cut.working.extend(earlier.lines.iter().map(|line| line.block));
    cut.rivals.extend(whole.results.into_iter().filter(|_| !is_retracted));
    Cut { quoted, replaced_until: later.lines[0].block, is_retracted, ..cut }
}

fn cut_shape(region: &Region, quoted: &[usize]) -> Cut {
    match &region.wanted.shape {
        Shape::Grammar => grammar::cut(region, quoted),
        Shape::Automaton => automaton::cut(region),
        Shape::Set => set::cut(region),
        Shape::Derivation { word, order } => derivation::cut(region, word, *order),
        Shape::Tree { word } => tree::cut(region, word),
        Shape::TwoTrees => tree::cut_pairs(region),
        Shape::Table => table::cut(region),
        Shape::AmongRules | Shape::Other => Cut::default(),
    }
}

/// `None` if the later part is only the last piece of an answer, or its conclusion.
fn cut_revised(earlier: &Region, later: &Region, quoted: &[usize]) -> Option<Cut> {
    match later.wanted.shape {
        Shape::AmongRules | Shape::Other => Some(Cut::default()),
        Shape::Grammar if grammar::draws_on(later, earlier) => None,
        Shape::Automaton => Some(automaton::cut_revised(earlier, later)).filter(|cut| !cut.results.is_empty()),
        _ => Some(cut_shape(later, quoted)).filter(|cut| !cut.results.is_empty()),
    }
}

impl Shape {
    /// Whether only its reader can tell it from what stands around it.
    pub fn is_left_to_reader(&self) -> bool {
        matches!(self, Self::AmongRules | Self::Other)
    }
}

impl Wanted {
    /// The head and body of each rule of the task, without blanks.
    fn given_rules(&self) -> impl Iterator<Item = (&str, String)> {
        self.given.iter().flat_map(|given| {
            given.rules().map(move |rule| (given.name(rule.head), rule.body.iter().map(|&it| given.name(it)).collect()))
        })
    }

    /// Whether a line holds a formula that could be part of an answer, and not only words.
    pub fn is_formal(&self, line: &str) -> bool {
        Region::new(&[], &[], self).is_formal(line)
    }

    /// Whether a line that belongs to no task is more than a name, a date or a title.
    pub fn may_be_answer(&self, line: &str) -> bool {
        self.is_formal(line) && line.contains(|c: char| !c.is_alphanumeric() && !" .-/:@#".contains(c))
    }

    /// Whether a line has words, beyond the key of a declaration.
    pub fn has_words(&self, line: &str) -> bool {
        Region::new(&[], &[], self).word_count(line) > 0 && declarations(line).is_empty()
    }

    pub fn has_prose(&self, line: &str) -> bool {
        Region::new(&[], &[], self).word_count(line) > 1
    }
}

impl Cut {
    /// The last attempt is the result.
    fn of(mut attempts: Vec<Attempt>) -> Self {
        Self { results: Vec::from_iter(attempts.pop()), drafts: attempts, ..Self::default() }
    }

    /// Takes the attempts for the answers to several parts, in their order, and makes one of them the result.
    pub fn choose(&mut self, index: usize) {
        if index < self.drafts.len() {
            let later = std::mem::replace(&mut self.results, vec![self.drafts.remove(index)]);
            (self.additions, self.gap) = (Vec::new(), None);
            self.drafts.extend(later);
        }
    }

    /// Lets no result count unless it is right.
    fn doubted(mut self, doubt: Option<Message>) -> Self {
        self.results.iter_mut().for_each(|result| result.doubt = result.doubt.take().or(doubt.clone()));
        self
    }
}

impl Attempt {
    fn of(lines: impl IntoIterator<Item = (usize, String)>) -> Self {
        Self { lines: lines.into_iter().collect(), doubt: None }
    }

    fn of_drawing(line: &Line) -> Self {
        let doubt = if let Role::Drawing { doubt, .. } = line.role { doubt.clone() } else { None };
        Self { doubt, ..Self::of([(line.block, line.text.clone())]) }
    }

    pub fn blocks(&self) -> impl Iterator<Item = usize> {
        self.lines.iter().map(|line| line.0)
    }
}

fn not_understood(line: &Line) -> Message {
    say::line_not_understood(code(line.text.trim()))
}
