//! Shortens a grammar that a program has made, so that a person can read it.

use super::reduce;
use crate::base::{Meter, OrderedMap, OutOfWork};
use crate::theory::grammar::{Grammar, Nonterminal, Symbol, analysis};

type Bodies = Vec<Vec<Symbol>>;

/// The same language, without nonterminals that repeat another or only pass words on, and with plain names.
pub(crate) fn tidy(grammar: &Grammar, meter: &mut Meter) -> Result<Grammar, OutOfWork> {
    let mut grammar = reduce(grammar);
    loop {
        meter.charge(2 * grammar.size())?;
        let mut bodies: Vec<Bodies> = vec![Vec::new(); grammar.nonterminal_count()];
        let proper = grammar.rules().filter(|rule| rule.body != [rule.head.into()]);
        proper.for_each(|rule| bodies[rule.head.index()].push(rule.body.clone()));
        let start = shortened(&mut bodies, grammar.start, meter)?;
        let shorter = renamed(&grammar, &bodies, start, &analysis::bisimilar(&bodies, meter)?);
        if (shorter.nonterminal_count(), shorter.size()) == (grammar.nonterminal_count(), grammar.size()) {
            return Ok(shorter);
        }
        grammar = shorter;
    }
}

/// Puts the bodies of a nonterminal in its place if it has only one, or if its only use is as a whole body. Returns
/// the new start symbol.
fn shortened(bodies: &mut [Bodies], mut start: Nonterminal, meter: &mut Meter) -> Result<Nonterminal, OutOfWork> {
    let size: usize = bodies.iter().flatten().map(Vec::len).sum();
    for own in (0..bodies.len()).map(Nonterminal::new) {
        meter.charge(1 + size / 32)?;
        let symbol = Symbol::from(own);
        let mut uses = bodies.iter().flatten().filter(|body| body.contains(&symbol));
        let is_passed_on = uses.next().is_some_and(|body| body.len() == 1) && uses.next().is_none();
        let is_recursive = bodies[own.index()].iter().flatten().any(|it| *it == symbol);
        // The start symbol can go only if its one body is another nonterminal, which then takes over.
        let new_start = match &bodies[own.index()][..] {
            _ if own != start => Some(start),
            [only] if only.len() == 1 => only[0].nonterminal(),
            _ => None,
        };
        let Some(new_start) = new_start.filter(|_| !is_recursive && (is_passed_on || bodies[own.index()].len() == 1))
        else {
            continue;
        };
        let meaning = std::mem::take(&mut bodies[own.index()]);
        for others in bodies.iter_mut().filter(|others| others.iter().flatten().any(|it| *it == symbol)) {
            let with = |body: &Vec<Symbol>, own: &[Symbol]| {
                Vec::from_iter(
                    body.iter().flat_map(|it| if *it == symbol { own } else { std::slice::from_ref(it) }).copied(),
                )
            };
            let copies = |body: &Vec<Symbol>| if body.contains(&symbol) { meaning.len() } else { 1 };
            *others =
                others.iter().flat_map(|body| meaning.iter().take(copies(body)).map(|own| with(body, own))).collect();
            meter.charge(others.iter().map(Vec::len).sum())?;
        }
        start = new_start;
    }
    Ok(start)
}

/// One nonterminal for each group that is reached, named in the order of their first use.
fn renamed(old: &Grammar, bodies: &[Bodies], start: Nonterminal, groups: &[usize]) -> Grammar {
    const NAMES: &str = "ABCDFGHJKMNPQRTUVWXYZ";
    let mut grammar =
        Grammar::new(old.alphabet.clone(), &crate::base::fresh_name("S", |name| old.alphabet.contains(name)));
    // By group, its new nonterminal and a member.
    let mut kept = OrderedMap::from_iter([(groups[start.index()], (grammar.start, start))]);
    let mut copied = 0;
    while let Some((_, &(head, member))) = kept.get_index(copied) {
        copied += 1;
        for body in &bodies[member.index()] {
            let mut symbol = |symbol: &Symbol| {
                let Symbol::Nonterminal(old) = *symbol else { return *symbol };
                let name = NAMES.chars().nth(kept.len() - 1).map_or(format!("S_{}", kept.len()), String::from);
                kept.entry(groups[old.index()]).or_insert_with(|| (grammar.fresh(&name), old)).0.into()
            };
            let body = body.iter().map(&mut symbol).collect();
            grammar.add(head, body);
        }
    }
    grammar
}
