//! Random sets, and their grammars held against their own membership.

use crate::base::{Alphabet, Meter, Random};
use crate::reading::notation::{Expect, Passage};
use crate::theory::grammar::{Cnf, ShortWords};
use crate::theory::set::Set;

fn pick(random: &mut Random, options: &str) -> String {
    (*random.pick(&Vec::from_iter(options.split(';')))).to_owned()
}

fn sum(random: &mut Random, numbers: &[String]) -> String {
    let [one, other] = [(); 2].map(|()| random.pick(numbers).clone());
    let form = pick(
        random,
        "X;X;X;X;X;2 * X;3 * X;X + 1;X - 1;X + Y;X + Y;X - Y;2 * X + Y;X / 2;min(X, Y);max(X, 2);|X - Y|;X % 2",
    );
    form.replace('X', &one).replace('Y', &other)
}

fn condition(random: &mut Random, numbers: &[String], words: &[&str], depth: usize) -> String {
    match random.below(if depth == 0 { 9 } else { 13 }) {
        0..=3 => format!("{} {} {}", sum(random, numbers), pick(random, "=;=;!=;<;<=;>="), sum(random, numbers)),
        4 => {
            format!("{} {}", sum(random, numbers), pick(random, ">= 1;>= 2;< 3;= 0;is even;≡ 1 (mod 3);= 2h + 1;> 2h"))
        }
        5 => format!("{0} <= {1} <= 2 * {0}", random.pick(numbers), random.pick(numbers)),
        6..=8 if words.is_empty() => format!("{} = {}", random.pick(numbers), random.pick(numbers)),
        6..=8 => {
            let forms = "X in {a,b}*;X in {a,b}*;X in a*b*;X contains ab;X ends with a;X != ε;X != Y;X != Y^R;X = Y^R;X in {a,c}^+;\
                X^R is a prefix of Y;X in {a^n b^n | n > 0};X not in {a^n b^n | n >= 0};#a(u) >= #b(u) for every prefix u of X";
            let [one, other] = [(); 2].map(|()| *random.pick(words));
            pick(random, forms).replace('X', one).replace('Y', other)
        }
        _ => {
            let [one, other] = [(); 2].map(|()| condition(random, numbers, words, depth - 1));
            pick(random, "(X and Y);(X and Y);(X or Y);(X ⇒ Y);not (X)").replace('X', &one).replace('Y', &other)
        }
    }
}

fn clause(random: &mut Random) -> String {
    let factors = "a^i;a^i;b^j;b^j;c^k;a^k;b^i;(ab)^j;b^(i+j);c^(2k);a^(i-1);a;b;c;x;x;x;y;y;x^R;y^R;x^2";
    let pattern = Vec::from_iter((0..1 + random.below(4)).map(|_| pick(random, factors))).join(" ");
    let words = Vec::from_iter(["x", "y"].into_iter().filter(|name| pattern.contains(name)));
    let counts = words.iter().flat_map(|name| ["|X|", "|X|", "#a(X)", "#b(X)"].map(|form| form.replace('X', name)));
    let counters = ["i", "j", "k"].into_iter().filter(|name| pattern.contains(name)).map(String::from);
    let numbers = Vec::from_iter(counts.chain(counters));
    if numbers.is_empty() || random.below(8) == 0 {
        return format!("{{ {pattern} }}");
    }
    let conditions = Vec::from_iter((0..1 + random.below(2)).map(|_| condition(random, &numbers, &words, 1)));
    format!("{{ {pattern} | {} }}", conditions.join(", "))
}

/// It may be one that cfgrade refuses.
pub(crate) fn random_set(seed: u64) -> String {
    let random = &mut Random::new(seed, 11);
    let form = pick(random, "X;X;X;X;X;X;X;X ∪ Y;X · Y;X^*;X^R;Σ* ∖ X;Σ* ∖ X;X ∖ Y;X ∩ Y;X ∖ a*b*");
    form.replace('X', &clause(random)).replace('Y', &clause(random))
}

/// Whether the set's grammar has just its words, among all up to six letters and some longer ones. `None` without a grammar.
pub(crate) fn compiles_rightly(text: &str) -> Option<bool> {
    let alphabet: Alphabet = ["a", "b", "c"].into_iter().collect();
    let expect = Expect { alphabet: Some(&alphabet), ..Expect::default() };
    let set: Set = Passage::of_text(text, None).set(expect).ok()?.value;
    let meter = &mut Meter::new(u64::MAX);
    let cnf = Cnf::new(&set.to_grammar()?, meter).ok()?;
    // Over two letters, the short words are longer.
    Some([3, 2].into_iter().all(|letters| {
        let words = ShortWords::new(alphabet.letters().take(letters).collect());
        let derived = words.derived(&cnf, meter).expect("no limit").swap_remove(Cnf::START.index());
        derived.iter().enumerate().all(|(position, &has)| set.accepts(&words.word(position), meter) == Ok(has))
    }))
}
