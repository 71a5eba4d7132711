//! Models back to plain notation. What is printed reads back as the same model.

use super::answer::{Chain, Stride};
pub(crate) use super::expression::print::{pattern, set};
use super::{Expect, Passage};
use crate::base::{Letter, OrderedSet};
use crate::theory::automaton::{Acceptance, Automaton, Configuration, Move, StackSymbol};
use crate::theory::grammar::{Grammar, Nonterminal, Rule, Symbol, Table, Tree};
use crate::theory::language::Description;

/// Which terminals stand in quotes. Quotes are ugly, so the first level that reads back is used.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Quoting {
    None,
    Unusual,
    All,
}

impl Quoting {
    fn apply(self, name: &str) -> String {
        let is_usual =
            name.len() == 1 && name.starts_with(|c: char| c.is_ascii_lowercase() && c != 'e' || c.is_ascii_digit());
        match self {
            Self::None => name.to_owned(),
            Self::Unusual if is_usual => name.to_owned(),
            _ => format!("\"{}\"", name.replace('\\', "\\\\").replace('"', "\\\"")),
        }
    }
}

pub(crate) fn description(description: &Description) -> String {
    match description {
        Description::Grammar(model) => grammar(model),
        Description::Automaton(model) => automaton(model),
        Description::Set(model) => set(model),
    }
}

fn spaced(parts: impl Iterator<Item = String>) -> String {
    Some(parts.collect::<Vec<_>>().join(" ")).filter(|text| !text.is_empty()).unwrap_or_else(|| "ε".to_owned())
}

fn form_with(grammar: &Grammar, form: &[Symbol], quoting: Quoting) -> String {
    spaced(form.iter().map(|&symbol| match symbol {
        Symbol::Letter(_) => quoting.apply(grammar.name(symbol)),
        Symbol::Nonterminal(_) => grammar.name(symbol).to_owned(),
    }))
}

/// A sentential form, for people.
pub(crate) fn form(grammar: &Grammar, form: &[Symbol]) -> String {
    form_with(grammar, form, Quoting::None)
}

/// One rule, for people.
pub(crate) fn rule(grammar: &Grammar, rule: &Rule) -> String {
    format!("{} -> {}", grammar.name(rule.head), form(grammar, &rule.body))
}

/// The heads in the order of printing: the start symbol, then the others as their rules come.
pub(crate) fn heads(grammar: &Grammar) -> OrderedSet<Nonterminal> {
    let start = grammar.rules().map(|rule| rule.head).find(|&head| head == grammar.start);
    start.into_iter().chain(grammar.rules().map(|rule| rule.head)).collect()
}

pub(crate) fn grammar(grammar: &Grammar) -> String {
    let exact = grammar_with(grammar, Quoting::All);
    let reads_back = |text: &String| {
        [None, Some(&grammar.alphabet)].into_iter().all(|alphabet| {
            let reading = Passage::of_text(text, None).grammar(Expect { alphabet, ..Expect::default() });
            reading.is_ok_and(|reading| grammar_with(&reading.value.value, Quoting::All) == exact)
        })
    };
    let is_obvious = |symbol: Symbol| {
        let name = grammar.name(symbol);
        name.len() == 1
            && if symbol.letter().is_some() {
                Quoting::Unusual.apply(name) == name
            } else {
                name.starts_with(|c: char| c.is_ascii_uppercase())
            }
    };
    if grammar.alphabet.letters().map(Symbol::from).chain(grammar.nonterminals().map(Symbol::from)).all(is_obvious) {
        return grammar_with(grammar, Quoting::None);
    }
    [Quoting::None, Quoting::Unusual]
        .into_iter()
        .map(|quoting| grammar_with(grammar, quoting))
        .find(reads_back)
        .unwrap_or(exact)
}

fn grammar_with(grammar: &Grammar, quoting: Quoting) -> String {
    let heads = heads(grammar);
    let mut text = String::new();
    if !heads.contains(&grammar.start) || super::grammar::start::by_convention(grammar, |_| false) != grammar.start {
        text += &format!("start: {}\n", grammar.name(grammar.start));
    }
    let rules = grammar.rules_by_head();
    let bodies = |head: &Nonterminal| rules[head.index()].iter().map(|&id| grammar.rule(id));
    let without_rules: OrderedSet<&str> = heads
        .iter()
        .flat_map(bodies)
        .flat_map(Rule::nonterminals)
        .chain([grammar.start])
        .filter(|used| !heads.contains(used))
        .map(|used| grammar.name(used))
        .collect();
    if without_rules
        .iter()
        .any(|name| name.len() > 1 || !name.starts_with(char::is_uppercase) || grammar.alphabet.contains(name))
    {
        text += &format!("nonterminals: {}\n", without_rules.into_iter().collect::<Vec<_>>().join(" "));
    }
    for head in &heads {
        let alternatives: Vec<String> = bodies(head).map(|rule| form_with(grammar, &rule.body, quoting)).collect();
        text += &format!("{} -> {}\n", grammar.name(*head), alternatives.join(" | "));
    }
    text
}

/// Fields of a move need quotes only around the notation's own signs.
pub(crate) fn field_symbol(name: &str, is_letter: bool) -> String {
    let is_sign = name.contains([',', ';', '|', '"', '\\', '/', '%', '`', '{', '}', ' '])
        || name.starts_with('\'')
        || ["e", "_", "-", "*", "~", ".", "&"].contains(&name);
    let is_long = is_letter && name.chars().nth(1).is_some();
    if is_sign || is_long || super::spelling::is_empty_word(name) { Quoting::All.apply(name) } else { name.to_owned() }
}

pub(crate) fn stack(automaton: &Automaton, symbols: &[StackSymbol]) -> String {
    let names = || symbols.iter().map(|&symbol| automaton.stack_name(symbol));
    // Before a word, `#` would begin a comment.
    let has_words = names().any(|name| name.chars().filter(|c| c.is_alphabetic()).count() > 1);
    spaced(
        names().map(|name| if name == "#" && has_words { Quoting::All.apply(name) } else { field_symbol(name, false) }),
    )
}

pub(crate) fn input(automaton: &Automaton, word: &[Letter]) -> String {
    spaced(word.iter().map(|&letter| field_symbol(automaton.alphabet.name(letter), true)))
}

pub(crate) fn step(automaton: &Automaton, step: &Move) -> String {
    let (from, read, to) =
        (automaton.state_name(step.from), input(automaton, &step.read), automaton.state_name(step.to));
    match automaton.is_finite() {
        true => format!("{from}, {read} -> {to}"),
        false => format!("{from}, {read}, {} -> {to}, {}", stack(automaton, &step.pop), stack(automaton, &step.push)),
    }
}

/// What a move's arrow is labelled with in a diagram.
pub(crate) fn label(automaton: &Automaton, step: &Move) -> String {
    match automaton.is_finite() {
        true => input(automaton, &step.read),
        false => format!(
            "{}, {} → {}",
            input(automaton, &step.read),
            stack(automaton, &step.pop),
            stack(automaton, &step.push)
        ),
    }
}

pub(crate) fn configuration(automaton: &Automaton, now: &Configuration) -> String {
    let (state, input) = (automaton.state_name(now.state), automaton.alphabet.spell(&now.input));
    match automaton.is_finite() {
        true => format!("({state}, {input})"),
        false => format!("({state}, {input}, {})", stack(automaton, &now.stack)),
    }
}

/// All that are used, if one of them has several characters. Else a reader needs no list.
pub(crate) fn symbols_to_declare(automaton: &Automaton) -> Vec<StackSymbol> {
    let in_moves = automaton.moves().flat_map(|step| step.pop.iter().chain(&step.push));
    let used: OrderedSet<StackSymbol> = automaton.initial_stack.iter().chain(in_moves).copied().collect();
    let has_long_name = used.iter().any(|&symbol| automaton.stack_name(symbol).chars().nth(1).is_some());
    used.into_iter().filter(|_| has_long_name).collect()
}

/// The line that says how an automaton accepts.
pub(crate) fn accepting(acceptance: Acceptance, finals: &str) -> String {
    match acceptance {
        Acceptance::EmptyStack => "accept: empty stack".to_owned(),
        Acceptance::Both if finals.is_empty() => "accept: final state and empty stack".to_owned(),
        Acceptance::Both => format!("accept: {finals} and empty stack"),
        Acceptance::FinalState => format!("accept: {finals}").trim_end().to_owned(),
    }
}

pub(crate) fn automaton(automaton: &Automaton) -> String {
    let mut lines = vec![format!("start: {}", automaton.state_name(automaton.start))];
    if !automaton.is_finite() {
        lines.push(format!("stack: {}", stack(automaton, &automaton.initial_stack)));
    }
    let declared = symbols_to_declare(automaton);
    lines.extend((!declared.is_empty()).then(|| format!("stack symbols: {}", stack(automaton, &declared))));
    let finals = automaton.finals.iter().map(|&state| automaton.state_name(state)).collect::<Vec<_>>().join(", ");
    lines.push(accepting(automaton.acceptance, &finals));
    lines.extend(automaton.moves().map(|found| step(automaton, found)));
    lines.join("\n") + "\n"
}

/// A tree as a term, from its nodes in preorder with their depths.
pub(crate) fn term<'a>(nodes: impl Iterator<Item = (&'a str, usize)>) -> String {
    let (mut text, mut last) = (String::new(), 0);
    for (name, depth) in nodes {
        text +=
            &if depth > last { "(".to_owned() } else { ")".repeat(last - depth) + if depth > 0 { ", " } else { "" } };
        text += &if name.contains(['(', ')', ',', ';']) && name.len() == 1 {
            Quoting::All.apply(name)
        } else {
            name.to_owned()
        };
        last = depth;
    }
    text + &")".repeat(last)
}

pub(crate) fn tree(grammar: &Grammar, tree: &Tree) -> String {
    term(tree.nodes(grammar).iter().map(|node| (node.label.map_or("ε", |symbol| grammar.name(symbol)), node.depth)))
}

pub(crate) fn derivation(grammar: &Grammar, forms: impl Iterator<Item = impl AsRef<[Symbol]>>) -> String {
    forms.map(|symbols| form(grammar, symbols.as_ref())).collect::<Vec<_>>().join(" => ")
}

pub(crate) fn run(automaton: &Automaton, run: &[Configuration]) -> String {
    format!("   {}", run.iter().map(|now| configuration(automaton, now)).collect::<Vec<_>>().join("\n|- "))
}

/// A step on each line.
pub(crate) fn chain<T>(chain: &Chain<T>, arrow: &str, show: impl Fn(&T) -> String) -> String {
    let line = |(index, (stride, item)): (usize, &(Stride, T))| match stride {
        _ if index == 0 => format!("   {}", show(item)),
        Stride::One => format!("{arrow} {}", show(item)),
        Stride::Counted(count) => format!("{arrow}^{count} {}", show(item)),
        Stride::Open => format!("{arrow}^* {}", show(item)),
    };
    chain.links.iter().enumerate().map(line).collect::<Vec<_>>().join("\n")
}

pub(crate) fn members<'a>(grammar: &Grammar, members: impl IntoIterator<Item = &'a Nonterminal>) -> String {
    format!("{{{}}}", members.into_iter().map(|&member| grammar.name(member)).collect::<Vec<_>>().join(", "))
}

/// A line per length, below the word's letters.
pub(crate) fn table(grammar: &Grammar, word: &[Letter], table: &Table) -> String {
    let mut rows = vec![grammar.alphabet.names_of(word)];
    rows.resize(word.len() + 1, Vec::new());
    table.cells().for_each(|cell| rows[cell.length].push(members(grammar, &table[cell])));
    columns(&rows, usize::MAX)
}

/// Rows in columns. The first `left_aligned` columns are flush left, the others flush right.
pub(crate) fn columns(rows: &[Vec<String>], left_aligned: usize) -> String {
    let columns = rows.iter().map(Vec::len).max().unwrap_or(0);
    let width = |column: usize| {
        rows.iter().filter_map(|row| row.get(column)).map(|cell| cell.chars().count()).max().unwrap_or(0)
    };
    let widths: Vec<usize> = (0..columns).map(width).collect();
    let line = |row: &Vec<String>| {
        let cell = |(column, (cell, &width)): (usize, (&String, &usize))| {
            let padding = " ".repeat(width - cell.chars().count());
            if column < left_aligned { format!("{cell}{padding}") } else { format!("{padding}{cell}") }
        };
        row.iter().zip(&widths).enumerate().map(cell).collect::<Vec<_>>().join("  ").trim_end().to_owned()
    };
    rows.iter().map(line).collect::<Vec<_>>().join("\n")
}
