//! Sets, states and tables as plain text that reads back.

use std::collections::BTreeSet;

use super::signs::Signs;
use super::topics::{Stated, Topic};
use crate::base::{Letter, OrderedSet, Word};
use crate::reading::notation::print;
use crate::theory::grammar::parsing::trace::{Step, Trace};
use crate::theory::grammar::parsing::{Action, Collection, Column, Item, LlTable, Lr, LrTable, Prefixes};
use crate::theory::grammar::{Nonterminal, RuleId, Symbol};

/// Cells between bars, in columns.
pub(crate) fn table(rows: &[Vec<String>]) -> String {
    let barred = |row: &Vec<String>| row.iter().map(|cell| format!("| {cell}")).chain(["|".to_owned()]).collect();
    print::columns(&rows.iter().map(barred).collect::<Vec<_>>(), usize::MAX).replace("  |", " |")
}

impl Signs {
    /// A letter that is also a sign of these notations stands in quotes.
    pub fn show_symbol(&self, symbol: impl Into<Symbol>) -> String {
        let name = self.grammar.name(symbol);
        if name.contains(['|', ',', '{', '}', '.']) { format!("\"{name}\"") } else { name.to_owned() }
    }

    pub fn show_form(&self, form: &[Symbol]) -> String {
        if form.is_empty() {
            "ε".to_owned()
        } else {
            Vec::from_iter(form.iter().map(|&it| self.show_symbol(it))).join(" ")
        }
    }

    /// With a dot in it, it is an item.
    pub fn show_rule(&self, id: RuleId, dot: Option<usize>) -> String {
        let mut grammar = &self.as_given;
        let augmented;
        if id == self.added_rule() {
            let mut copy = grammar.clone();
            let root = copy.fresh_like(grammar.start);
            copy.add(root, vec![grammar.start.into()]);
            augmented = copy;
            grammar = &augmented;
        }
        let rule = grammar.rule(id);
        let mut body = Vec::from_iter(rule.body.iter().map(|&symbol| self.show_symbol(symbol)));
        if let Some(dot) = dot {
            body.insert(dot, if self.is_letter(".") { "•" } else { "." }.to_owned());
        }
        format!("{} -> {}", grammar.name(rule.head), if body.is_empty() { "ε".to_owned() } else { body.join(" ") })
    }

    pub fn numbered_rules(&self) -> String {
        let line = |(id, _): (RuleId, _)| format!("({}) {}", id.index() + 1, self.show_rule(id, None));
        Vec::from_iter(self.grammar.numbered_rules().map(line)).join("\n")
    }

    fn letters(&self, word: &[Letter], is_ended: bool) -> String {
        let names = word.iter().map(|&letter| self.show_symbol(letter)).chain(is_ended.then(|| self.end.clone()));
        Vec::from_iter(names).join(if self.grammar.alphabet.has_words() { " " } else { "" })
    }

    pub fn show_ahead(&self, word: &[Letter], k: usize) -> String {
        self.letters(word, word.len() < k)
    }

    /// In a FIRST set, a short word is all that is derived. Elsewhere the input ends after it.
    pub fn show_member(&self, topic: &Topic, word: &[Letter], k: usize) -> String {
        match topic {
            Topic::First(_) | Topic::Nullable(_) if word.is_empty() => "ε".to_owned(),
            Topic::First(_) => self.letters(word, false),
            _ => self.show_ahead(word, k),
        }
    }

    /// What a set belongs to.
    pub fn show_subject(&self, topic: &Topic) -> String {
        match topic {
            Topic::Nullable(one) | Topic::Follow(one) => self.grammar.name(*one).to_owned(),
            Topic::First(form) => self.show_form(form),
            Topic::Predict(id) => self.show_rule(*id, None),
        }
    }

    pub fn show_topic(&self, topic: &Topic) -> String {
        let name = match topic {
            Topic::Nullable(_) => "nullable",
            Topic::First(_) => "FIRST",
            Topic::Follow(_) => "FOLLOW",
            Topic::Predict(_) => "PREDICT",
        };
        format!("{name}({})", self.show_subject(topic))
    }

    pub fn show_sets(&self, stated: &Stated, k: usize) -> String {
        let line = |(topic, set): (&Topic, &Prefixes)| {
            let members = Vec::from_iter(end_last(set.iter()).map(|word| self.show_member(topic, word, k)));
            let value = match topic {
                Topic::Nullable(_) => if set.is_empty() { "no" } else { "yes" }.to_owned(),
                _ => format!("{{{}}}", members.join(", ")),
            };
            format!("{} = {value}", self.show_topic(topic))
        };
        Vec::from_iter(stated.0.iter().map(line)).join("\n")
    }

    /// For one letter of lookahead all of them, and else those that are needed.
    fn titles<'w>(&self, needed: impl Iterator<Item = &'w Word>, k: usize) -> Vec<Word> {
        let letters = self.grammar.alphabet.letters().filter(|&letter| k == 1 && Some(letter) != self.marker);
        let all: BTreeSet<Word> =
            letters.map(|letter| vec![letter]).chain(needed.cloned()).chain([Word::new()]).collect();
        end_last(all.iter()).cloned().collect()
    }

    /// Every lookahead, needed or not, unless they are too many for a table.
    pub fn all_titles(&self, k: usize) -> Option<Vec<String>> {
        const MOST: usize = 100;
        let letters = Vec::from_iter(self.grammar.alphabet.letters().filter(|&letter| Some(letter) != self.marker));
        (letters.len().checked_pow(k as u32)? <= MOST).then_some(())?;
        let longer = |words: &Vec<Word>| {
            Some(words.iter().flat_map(|word| letters.iter().map(|&letter| [&word[..], &[letter]].concat())).collect())
        };
        let words = Vec::from_iter(std::iter::successors(Some(vec![Word::new()]), longer).take(k + 1).flatten());
        Some(self.titles(words.iter(), k).iter().map(|word| self.show_ahead(word, k)).collect())
    }

    /// `cell` gives the text of each cell.
    pub fn show_ll_table(&self, table: &LlTable, k: usize, cell: impl Fn(&(Nonterminal, Word)) -> String) -> String {
        let titles = self.titles(table.0.keys().map(|cell| &cell.1), k);
        let heading = std::iter::once(String::new()).chain(titles.iter().map(|word| self.show_ahead(word, k)));
        let heads: OrderedSet<Nonterminal> =
            print::heads(&self.grammar).into_iter().chain(table.0.keys().map(|it| it.0)).collect();
        let row = |head: Nonterminal| {
            std::iter::once(self.show_symbol(head))
                .chain(titles.iter().map(|word| cell(&(head, word.clone()))))
                .collect()
        };
        self::table(&Vec::from_iter(std::iter::once(heading.collect()).chain(heads.into_iter().map(row))))
    }

    pub fn show_column(&self, column: &Column, k: usize) -> String {
        match column {
            Column::Ahead(word) => self.show_ahead(word, k),
            Column::Goto(one) => self.show_symbol(*one),
        }
    }

    /// `cell` gives the text of each cell.
    pub fn show_lr_table(
        &self,
        table: &LrTable,
        names: &[String],
        k: usize,
        cell: impl Fn(usize, &Column) -> String,
    ) -> String {
        let used = || table.0.iter().flat_map(|row| row.keys());
        let words = used().filter_map(|column| if let Column::Ahead(word) = column { Some(word) } else { None });
        let gotos = BTreeSet::from_iter(used().filter(|column| matches!(column, Column::Goto(_))).cloned());
        let columns = Vec::from_iter(self.titles(words, k).into_iter().map(Column::Ahead).chain(gotos));
        let heading = std::iter::once(String::new()).chain(columns.iter().map(|column| self.show_column(column, k)));
        let row = |(state, name): (usize, &String)| {
            std::iter::once(name.clone()).chain(columns.iter().map(|column| cell(state, column))).collect()
        };
        self::table(&Vec::from_iter(std::iter::once(heading.collect()).chain(names.iter().enumerate().map(row))))
    }

    /// The entries of a cell, with states under their `names`. `rule` shows those that have no number.
    pub fn show_actions(
        &self,
        (column, actions): (&Column, Option<&BTreeSet<Action>>),
        names: &[String],
        rule: impl Fn(RuleId) -> String,
    ) -> String {
        let show = |action: &Action| match *action {
            Action::Enter(state) if matches!(column, Column::Goto(_)) => names[state].clone(),
            Action::Enter(state) => format!("s{}", names[state]),
            Action::Reduce(id) if id < self.added_rule() => format!("r{}", id.index() + 1),
            Action::Reduce(id) => format!("r {}", rule(id)),
            Action::Accept => "acc".to_owned(),
        };
        Vec::from_iter(actions.into_iter().flatten().map(show)).join("/")
    }

    pub fn show_item(&self, item: Item, ahead: &Prefixes, k: usize) -> String {
        let words = Vec::from_iter(end_last(ahead.iter()).map(|word| self.show_ahead(word, k)));
        let rule = self.show_rule(item.rule, Some(item.dot));
        if words.is_empty() { rule } else { format!("{rule}, {{{}}}", words.join(", ")) }
    }

    pub fn show_states(&self, lr: &Lr, collection: &Collection, names: &[String]) -> String {
        let mut lines = Vec::new();
        for ((items, edges), name) in collection.states.iter().zip(&collection.edges).zip(names) {
            lines.push(format!("I{name}:"));
            let listed = lr.in_order(items).into_iter();
            lines.extend(
                listed.map(|(item, ahead)| format!("  {}", self.show_item(item, ahead, lr.method.lookahead()))),
            );
            let mut edges = Vec::from_iter(edges);
            edges.sort_by_key(|edge| edge.1);
            lines.extend(
                edges.into_iter().map(|(&on, &to)| format!("  on {} goto I{}", self.show_symbol(on), names[to])),
            );
        }
        lines.join("\n")
    }

    /// The top of the stack is on the left for a top-down parser, and else on the right.
    pub fn show_trace(&self, trace: &Trace, word: &[Letter], is_top_down: bool) -> String {
        let heading = ["stack", "input", "action"].map(String::from).to_vec();
        let row = |now: &crate::theory::grammar::parsing::trace::Moment| {
            let action = match now.next {
                Step::Read if is_top_down => "match".to_owned(),
                Step::Read => "shift".to_owned(),
                Step::Apply(id) => {
                    format!(
                        "{}({}) {}",
                        if is_top_down { "" } else { "reduce " },
                        id.index() + 1,
                        self.show_rule(id, None)
                    )
                }
                Step::Accept => "accept".to_owned(),
                Step::Reject => "error".to_owned(),
            };
            vec![self.show_stack(&now.stack, is_top_down), self.show_input(&word[now.read..]), action]
        };
        table(&Vec::from_iter(std::iter::once(heading).chain(trace.iter().map(row))))
    }

    pub fn show_stack(&self, stack: &[Symbol], is_top_left: bool) -> String {
        let mut names =
            Vec::from_iter(std::iter::once(self.end.clone()).chain(stack.iter().map(|&it| self.show_symbol(it))));
        if is_top_left {
            names.reverse();
        }
        names.join(" ")
    }

    pub fn show_input(&self, rest: &[Letter]) -> String {
        Vec::from_iter(rest.iter().map(|&letter| self.show_symbol(letter)).chain([self.end.clone()])).join(" ")
    }
}

/// As books do, ε and the end come last.
fn end_last<'w>(words: impl Iterator<Item = &'w Word>) -> impl Iterator<Item = &'w Word> {
    let (empty, others): (Vec<&Word>, Vec<&Word>) = words.partition(|word| word.is_empty());
    others.into_iter().chain(empty)
}
