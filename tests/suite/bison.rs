//! LALR(1) and canonical LR(1) tables of seeded random grammars, against those of Bison.

use std::collections::{BTreeMap, BTreeSet};
use std::process::Command;

use rand::rngs::Xoshiro256PlusPlus;
use rand::{RngExt, SeedableRng};

use crate::support::*;

/// For each state and symbol: `s` and the next state, `r` and a rule, or `acc`. There are several in a conflict.
type Table = Vec<BTreeMap<String, BTreeSet<String>>>;

/// Each nonterminal is reached from the one before it and derives a word, so Bison drops none.
fn random_rules(seed: u64) -> Vec<(char, String)> {
    let random = &mut Xoshiro256PlusPlus::seed_from_u64(seed);
    let heads = &['S', 'A', 'B', 'C'][..random.random_range(1..=4)];
    let symbols = [&['a', 'b', 'c'], heads].concat();
    let mut rules = Vec::new();
    for (index, &head) in heads.iter().enumerate() {
        let mut body = |among: &[char], most: usize| {
            Vec::from_iter((0..random.random_range(0..=most)).map(|_| among[random.random_range(0..among.len())]))
        };
        let onward = [body(&symbols, 1), Vec::from_iter(heads.get(index + 1).copied()), body(&symbols, 2)].concat();
        let bodies = BTreeSet::from([onward, body(&symbols[..3], 2), body(&symbols, 3)]);
        rules.extend(bodies.iter().map(|body| (head, body.iter().map(|symbol| format!("{symbol} ")).collect())));
    }
    rules
}

fn own_table(printed: &str) -> Table {
    let rows = Vec::from_iter(printed.lines().map(|line| Vec::from_iter(line.split('|').map(str::trim).skip(2))));
    let entry = |text: &str| if text.starts_with(char::is_numeric) { format!("s{text}") } else { text.to_owned() };
    let cells = |row: &Vec<&str>| {
        let filled = rows[0].iter().zip(row).filter(|cell| !cell.1.is_empty());
        filled.map(|(title, cell)| (title.to_string(), cell.split('/').map(entry).collect())).collect()
    };
    rows[1..].iter().map(cells).collect()
}

/// Bison shifts the end of the input, where the textbook accepts. The entries that lose a conflict are in brackets.
fn bison_table(report: &str) -> Table {
    let mut table = Table::new();
    for line in report.lines().skip_while(|line| *line != "State 0") {
        let words = Vec::from_iter(line.split_whitespace().map(|word| word.trim_matches(['[', ']'])));
        let (symbol, entry) = match words[..] {
            ["State", _] => {
                table.push(BTreeMap::new());
                continue;
            }
            ["$end", "shift,", ..] => ("$", "acc".to_owned()),
            [symbol, "shift,", .., state] | [symbol, "go", "to", "state", state] => (symbol, format!("s{state}")),
            [symbol, "reduce", "using", "rule", rule, _] => (symbol, format!("r{rule}")),
            _ => continue,
        };
        table.last_mut().unwrap().entry(symbol.replace("$end", "$")).or_default().insert(entry);
    }
    table
}

/// With the states numbered as a search meets them. That leaves out Bison's state after the end.
fn renumbered(table: &Table) -> Table {
    let (mut order, mut result) = (vec![0], Table::new());
    while let Some(&state) = order.get(result.len()) {
        let mut entry = |text: &String| match text.strip_prefix('s').map(|number| number.parse().unwrap()) {
            Some(next) => {
                order.extend((!order.contains(&next)).then_some(next));
                format!("s{}", order.iter().position(|&known| known == next).unwrap())
            }
            None => text.clone(),
        };
        result.push(
            table[state].iter().map(|(symbol, cell)| (symbol.clone(), cell.iter().map(&mut entry).collect())).collect(),
        );
    }
    result
}

#[test]
#[ignore = "needs bison"]
fn states_and_conflicts_agree_with_bison() {
    let (sandbox, mut with_conflicts) = (Sandbox::new(), [0; 2]);
    for seed in 0..300 {
        let rules = random_rules(seed);
        let text = |arrow: &str, empty: &str, end: &str| -> String {
            let rule = |(head, body): &(char, String)| {
                format!("{head} {arrow} {}{end}\n", if body.is_empty() { empty } else { body })
            };
            rules.iter().map(rule).collect()
        };
        sandbox
            .write("g.txt", text("->", "ε", ""))
            .write("g.y", format!("%token a b c\n%%\n{}", text(":", "%empty", ";")));
        let own = sandbox.run("inspect g.txt --parser lalr,lr1 --json").json();
        for (title, kind) in [("LALR(1) table", "lalr"), ("LR(1) table", "canonical-lr")] {
            let flags =
                format!("-Dlr.type={kind} -Dlr.default-reduction=accepting -Dlr.keep-unreachable-state -Wnone -v g.y");
            let run =
                Command::new("bison").args(flags.split(' ')).env("LC_ALL", "C").current_dir(sandbox.path("")).status();
            assert!(run.unwrap().success());
            let (own, bison) =
                (own_table(own["tables"][title].as_str().unwrap()), bison_table(&sandbox.read("g.output")));
            assert_eq!(own.len() + 1, bison.len(), "{title} of {rules:?}");
            assert_eq!(renumbered(&own), renumbered(&bison), "{title} of {rules:?}");
            with_conflicts[usize::from(own.iter().flat_map(BTreeMap::values).any(|cell| cell.len() > 1))] += 1;
        }
    }
    assert!(with_conflicts.iter().all(|&count| count > 50), "{with_conflicts:?}");
}
