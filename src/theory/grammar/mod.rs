//! Context-free grammars: the model, its analyses, normal forms, and parsing of one word.

pub(crate) mod analysis;
mod cnf;
mod earley;
mod forest;
pub(crate) mod form;
pub(crate) mod growth;
pub(crate) mod operators;
pub(crate) mod parsing;
mod railway;
mod short_words;
mod shortest;
mod spans;
mod table;
#[cfg(test)]
mod tests;
pub(crate) mod transform;
mod tree;

pub(crate) use cnf::{Cnf, Extent, PairId, split_long_bodies};
pub(crate) use earley::Earley;
pub(crate) use forest::Forest;
pub(crate) use railway::Railway;
pub(crate) use short_words::ShortWords;
pub(crate) use shortest::Shortest;
pub(crate) use spans::{Positions, Spans};
pub(crate) use table::{Cell, Indexing, Table};
pub(crate) use tree::{Order, Tree};

use crate::base::{Alphabet, Letter, OrderedSet, fresh_name, id};

id! {
    /// A nonterminal's position in its grammar.
    Nonterminal
}

id! {
    /// A rule's position in its grammar.
    RuleId
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Symbol {
    Letter(Letter),
    Nonterminal(Nonterminal),
}

impl Symbol {
    pub fn nonterminal(self) -> Option<Nonterminal> {
        match self {
            Symbol::Nonterminal(nonterminal) => Some(nonterminal),
            Symbol::Letter(_) => None,
        }
    }

    pub fn letter(self) -> Option<Letter> {
        match self {
            Symbol::Letter(letter) => Some(letter),
            Symbol::Nonterminal(_) => None,
        }
    }

    /// A letter stays as it is.
    pub fn map_nonterminal(self, new: impl FnOnce(Nonterminal) -> Nonterminal) -> Self {
        self.nonterminal().map_or(self, |old| new(old).into())
    }
}

impl From<Letter> for Symbol {
    fn from(letter: Letter) -> Self {
        Symbol::Letter(letter)
    }
}

impl From<Nonterminal> for Symbol {
    fn from(nonterminal: Nonterminal) -> Self {
        Symbol::Nonterminal(nonterminal)
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Rule {
    pub head: Nonterminal,
    pub body: Vec<Symbol>,
}

impl Rule {
    /// The nonterminals of the body, with repetitions.
    pub fn nonterminals(&self) -> impl Iterator<Item = Nonterminal> {
        self.body.iter().filter_map(|symbol| symbol.nonterminal())
    }
}

/// A grammar as written. Its rules are a set, kept in the order of their first mention.
#[derive(Clone, Debug)]
pub(crate) struct Grammar {
    pub alphabet: Alphabet,
    pub start: Nonterminal,
    names: OrderedSet<String>,
    rules: OrderedSet<Rule>,
}

impl Grammar {
    /// A grammar without rules.
    pub fn new(alphabet: Alphabet, start: &str) -> Self {
        Self {
            alphabet,
            start: Nonterminal::new(0),
            names: OrderedSet::from_iter([start.to_owned()]),
            rules: OrderedSet::default(),
        }
    }

    /// The same symbols, without the rules.
    pub fn without_rules(&self) -> Self {
        Self {
            alphabet: self.alphabet.clone(),
            start: self.start,
            names: self.names.clone(),
            rules: OrderedSet::default(),
        }
    }

    pub fn intern(&mut self, name: &str) -> Nonterminal {
        self.nonterminal(name).unwrap_or_else(|| Nonterminal::new(self.names.insert_full(name.to_owned()).0))
    }

    /// A new nonterminal, named `base` or as close to it as is free.
    pub fn fresh(&mut self, base: &str) -> Nonterminal {
        let name = fresh_name(base, |name| self.names.contains(name) || self.alphabet.contains(name));
        self.intern(&name)
    }

    /// A new nonterminal whose name no one is meant to read.
    pub fn fresh_helper(&mut self) -> Nonterminal {
        self.fresh(&format!("H{}", self.nonterminal_count()))
    }

    /// A new nonterminal whose name recalls another's: `S'` for `S`.
    pub fn fresh_like(&mut self, model: Nonterminal) -> Nonterminal {
        let stem =
            self.name(model).trim_matches(|c: char| !c.is_alphanumeric()).replace(|c: char| !c.is_alphanumeric(), "_");
        self.fresh(if stem.starts_with(char::is_alphabetic) { &stem } else { "H" })
    }

    pub fn find(&self, head: Nonterminal, body: &[Symbol]) -> Option<RuleId> {
        self.rules.get_index_of(&Rule { head, body: body.to_vec() }).map(RuleId::new)
    }

    /// The first rule whose body holds a nonterminal.
    pub fn first_use(&self, used: Nonterminal) -> Option<RuleId> {
        self.numbered_rules().find(|(_, rule)| rule.body.contains(&used.into())).map(|(id, _)| id)
    }

    /// The same symbols, with the rules that pass.
    pub fn filtered(&self, keep: impl Fn(&Rule) -> bool) -> Self {
        Self { rules: self.rules().filter(|rule| keep(rule)).cloned().collect(), ..self.without_rules() }
    }

    pub fn add(&mut self, head: Nonterminal, body: Vec<Symbol>) -> RuleId {
        RuleId::new(self.rules.insert_full(Rule { head, body }).0)
    }

    pub fn nonterminal(&self, name: &str) -> Option<Nonterminal> {
        self.names.get_index_of(name).map(Nonterminal::new)
    }

    pub fn name(&self, symbol: impl Into<Symbol>) -> &str {
        match symbol.into() {
            Symbol::Letter(letter) => self.alphabet.name(letter),
            Symbol::Nonterminal(nonterminal) => &self.names[nonterminal.index()],
        }
    }

    pub fn nonterminal_count(&self) -> usize {
        self.names.len()
    }

    pub fn nonterminals(&self) -> impl Iterator<Item = Nonterminal> + use<> {
        (0..self.names.len()).map(Nonterminal::new)
    }

    pub fn rule(&self, id: RuleId) -> &Rule {
        &self.rules[id.index()]
    }

    pub fn rules(&self) -> impl ExactSizeIterator<Item = &Rule> + Clone {
        self.rules.iter()
    }

    pub fn numbered_rules(&self) -> impl Iterator<Item = (RuleId, &Rule)> {
        self.rules.iter().enumerate().map(|(index, rule)| (RuleId::new(index), rule))
    }

    /// For each nonterminal, its rules.
    pub fn rules_by_head(&self) -> Vec<Vec<RuleId>> {
        let mut table = vec![Vec::new(); self.nonterminal_count()];
        for (id, rule) in self.numbered_rules() {
            table[rule.head.index()].push(id);
        }
        table
    }

    /// For each nonterminal, the rules whose bodies hold it, once per occurrence.
    pub fn rules_by_use(&self) -> Vec<Vec<RuleId>> {
        let mut table = vec![Vec::new(); self.nonterminal_count()];
        for (id, rule) in self.numbered_rules() {
            for used in rule.nonterminals() {
                table[used.index()].push(id);
            }
        }
        table
    }

    /// The number of symbols in all rules, heads included.
    pub fn size(&self) -> usize {
        self.rules().map(|rule| 1 + rule.body.len()).sum()
    }

    /// The same rules with other names, which have to stay distinct.
    pub fn renamed(&self, alphabet: Alphabet, name: impl Fn(&str) -> String) -> Self {
        Self { alphabet, names: self.names.iter().map(|old| name(old)).collect(), ..self.clone() }
    }

    /// The same grammar over an extension of `alphabet`. Rules keep their ids.
    pub fn over(&self, alphabet: &Alphabet) -> Self {
        let mut result = self.without_rules();
        result.alphabet = alphabet.clone();
        let renamed = result.alphabet.absorb(&self.alphabet);
        for rule in self.rules() {
            let rename = |&symbol: &Symbol| symbol.letter().map_or(symbol, |letter| renamed[letter.index()].into());
            result.add(rule.head, rule.body.iter().map(rename).collect());
        }
        result
    }
}
