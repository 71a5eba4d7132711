//! Random exercises. Grammars are drawn until one makes a task that is worth doing.

use std::ops::RangeInclusive;

use crate::base::{Letter, OrderedSet, Random, Word};
use crate::grading::exercise::schema::spelled;
use crate::grading::kinds::KindName;
use crate::grading::kinds::symbols::Property;
use crate::reading::notation::print;
use crate::theory::compare::{Budget, Side};
use crate::theory::construct;
use crate::theory::grammar::form::Form;
use crate::theory::grammar::transform::{self, Textbook};
use crate::theory::grammar::{Extent, Forest, Grammar, Nonterminal, Order, Symbol, Table, analysis};
use crate::theory::language::Description;
use crate::wording::{self as say, Message};

pub(crate) const SIZES: RangeInclusive<usize> = 3..=12;
const NAMES: [&str; 12] = ["S", "A", "B", "C", "D", "F", "G", "H", "J", "K", "L", "M"];
const ATTEMPTS: usize = 200_000;

pub(crate) struct Wish {
    pub kind: KindName,
    /// The word's length, or the number of nonterminals where there is no word.
    pub size: usize,
    pub form: Form,
    pub property: Property,
    pub seed: u64,
}

/// The keys of an exercise above `[target]`, its grammar, and the lines below.
type Parts = (String, Grammar, String);

type Draw = fn(&Wish, &mut Random) -> Option<Parts>;

/// The text of an exercise file.
pub(crate) fn exercise(wish: &Wish) -> Result<String, Message> {
    let (title, draw): (&str, Draw) = match wish.kind {
        KindName::Cyk => ("A CYK table", cyk),
        KindName::Derivation => ("A derivation", derivation),
        KindName::Tree => ("A parse tree", derivation),
        KindName::Symbols => ("A set of symbols", symbols),
        KindName::Grammar if [Form::Cnf, Form::Gnf, Form::EpsilonFree, Form::UnitFree].contains(&wish.form) => {
            ("A normal form", normal_form)
        }
        KindName::Grammar => return Err(say::not_a_random_form()),
        other => return Err(say::not_random(spelled(other))),
    };
    let mut random = Random::new(wish.seed, 0);
    let (keys, grammar, rest) =
        (0..ATTEMPTS).find_map(|_| draw(wish, &mut random)).ok_or_else(say::nothing_generated)?;
    Ok(format!(
        "# Drawn with --size {} --seed {}.\nformat = 1\ntitle = \"{title}\"\nkind = \"{}\"\npoints = 1\nalphabet = \"ab\"\n{keys}\n\n[target]\ngrammar = '''\n{}'''\n{rest}",
        wish.size,
        wish.seed,
        spelled(wish.kind),
        print::grammar(&grammar),
    ))
}

/// Every nonterminal has from one to three rules, and both letters occur in words.
fn grammar(
    nonterminals: usize,
    random: &mut Random,
    body: impl Fn(&mut Random, &[Nonterminal]) -> Vec<Symbol>,
) -> Option<Grammar> {
    let mut grammar = Grammar::new(["a", "b"].into_iter().collect(), NAMES[0]);
    let heads: Vec<Nonterminal> = NAMES[..nonterminals].iter().map(|name| grammar.intern(name)).collect();
    for &head in &heads {
        for _ in 0..*random.pick(&[1, 2, 2, 2, 3]) {
            let body = body(random, &heads);
            if body != [head.into()] {
                grammar.add(head, body);
            }
        }
    }
    let reduced = transform::reduce(&grammar);
    let letters: OrderedSet<Letter> =
        reduced.rules().flat_map(|rule| &rule.body).filter_map(|symbol| symbol.letter()).collect();
    (letters.len() == 2 && grammar.rules_by_head().iter().all(|rules| !rules.is_empty())).then_some(grammar)
}

fn letter(random: &mut Random) -> Symbol {
    Letter::new(random.below(2)).into()
}

fn any_body(random: &mut Random, heads: &[Nonterminal]) -> Vec<Symbol> {
    let symbol = |random: &mut Random| if random.below(5) < 2 { letter(random) } else { (*random.pick(heads)).into() };
    (0..*random.pick(&[0, 1, 1, 2, 2, 2, 3, 3])).map(|_| symbol(random)).collect()
}

/// The language of a reduced grammar, if it is infinite and far from holding every word.
fn lively(grammar: &Grammar) -> Option<Side> {
    const LENGTH: usize = 6;
    Form::Reduced.flaw(grammar).is_none().then_some(())?;
    let side = Side::new(Description::Grammar(grammar.clone()), &Budget::default()).ok()?;
    (side.extent() == Some(Extent::Infinite)
        && side.first_words(LENGTH..=LENGTH, 1 << LENGTH).0.len() <= 3 << (LENGTH - 2))
        .then_some(side)
}

fn mixed_word(side: &Side, length: usize, random: &mut Random) -> Option<Word> {
    side.random_word(length, random).filter(|word| word.iter().any(|&letter| letter != word[0]))
}

/// The table is neither sparse nor saturated, and some cell has several members.
fn cyk(wish: &Wish, random: &mut Random) -> Option<Parts> {
    let body = |random: &mut Random, heads: &[Nonterminal]| match random.below(3) {
        0 => vec![letter(random)],
        _ => vec![(*random.pick(heads)).into(), (*random.pick(heads)).into()],
    };
    let grammar = grammar(4, random, body)?;
    let word = mixed_word(&lively(&grammar)?, wish.size, random)?;
    let table = Table::new(&grammar, &word);
    let sizes: Vec<usize> = table.cells().filter(|cell| cell.length > 1).map(|cell| table[cell].len()).collect();
    let filled = sizes.iter().filter(|&&size| size > 0).count();
    let is_varied =
        2 * filled >= sizes.len() && filled < sizes.len() && sizes.iter().any(|&size| size > 1) && !sizes.contains(&4);
    is_varied.then(|| {
        (format!("word = \"{}\"\nindex = \"start-end\"", grammar.alphabet.spell(&word)), grammar, String::new())
    })
}

/// Even the shortest derivation found needs several rules, and the order of its steps matters.
fn derivation(wish: &Wish, random: &mut Random) -> Option<Parts> {
    let grammar = grammar(3, random, any_body)?;
    let word = mixed_word(&lively(&grammar)?, wish.size, random)?;
    let meter = &mut construct::allowance();
    let tree =
        Forest::new(&grammar, &word, meter).ok()?.trees(20, meter).ok()?.into_iter().min_by_key(|tree| tree.0.len())?;
    let has_order = !tree.derivation(&grammar, Order::Leftmost).eq(tree.derivation(&grammar, Order::Rightmost));
    let is_varied = OrderedSet::from_iter(&tree.0).len() >= 4 && tree.0.len() <= 2 * wish.size;
    let order = if wish.kind == KindName::Derivation { "\norder = \"leftmost\"" } else { "" };
    (has_order && is_varied)
        .then(|| (format!("word = \"{}\"{order}", grammar.alphabet.spell(&word)), grammar, String::new()))
}

/// Some nonterminals have the property and some lack it, and it takes several rounds to tell.
fn symbols(wish: &Wish, random: &mut Random) -> Option<Parts> {
    let grammar = grammar(wish.size, random, any_body)?;
    let rounds = match wish.property {
        Property::Nullable => analysis::nullable(&grammar),
        Property::Productive => analysis::productive(&grammar),
        Property::Reachable => analysis::reachable(&grammar),
        Property::Useless => analysis::useful(&grammar),
    };
    let (rounds, productive) = (rounds.rounds(), analysis::productive(&grammar));
    let members = rounds.concat().len();
    let has_both_reasons =
        wish.property != Property::Useless || grammar.nonterminals().any(|one| !productive.contains(one));
    let is_varied = rounds.len() >= (wish.size - 1).min(3) && members + wish.size / 3 <= wish.size && has_both_reasons;
    (is_varied && productive.contains(grammar.start))
        .then(|| (format!("property = \"{}\"", spelled(wish.property)), grammar, String::new()))
}

/// Every stage has work to do, and the result can still be written down.
fn normal_form(wish: &Wish, random: &mut Random) -> Option<Parts> {
    let grammar = grammar(wish.size, random, any_body)?;
    let has =
        |test: &dyn Fn(&[Symbol]) -> bool| grammar.rules().any(|rule| rule.head != grammar.start && test(&rule.body));
    let is_long = |body: &[Symbol]| body.len() > 2 && body.iter().any(|symbol| symbol.letter().is_some());
    (has(&<[Symbol]>::is_empty) && has(&is_long) && Form::UnitFree.flaw(&grammar).is_some()).then_some(())?;
    let (_, stages) = construct::normalize(lively(&grammar)?.description(), wish.form, Textbook::default()).ok()?;
    let statement = "statement = \"Give a grammar of the required form for the same language.\"".to_owned();
    let rest = format!("given = [\"grammar\"]\n\n[require]\nform = [\"{}\"]\n", spelled(wish.form));
    (stages.last()?.1.rules().len() <= 7 * wish.size).then_some((statement, grammar, rest))
}
