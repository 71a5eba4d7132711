//! Measurements that need the engine's internals. Not part of the stable interface.

use std::hint::black_box;
use std::time::{Duration, Instant};

use crate::base::{Letter, Meter, Random};
use crate::compare::cyk::{Batch, LANES, Plan, instruction_sets};
use crate::compare::{Budget, Census, Side};
use crate::grammar::Cnf;
use crate::language::Description;
use crate::notation::{Document, Expect};

/// Words per second of a one-word bitset CYK, and of bit-sliced CYK on each instruction set.
/// Every second word is in the language. Turning words into bit planes is part of the time.
pub fn cyk_rates(grammar: &str, length: usize) -> (f64, Vec<(&'static str, f64)>) {
    let grammar = Document::of_text(grammar).grammar(Expect::default()).expect("a grammar").value.value;
    let letter_count = grammar.alphabet.len();
    let cnf = Cnf::new(&grammar, &mut Meter::new(u64::MAX)).expect("no limit");
    let side = Side::new(Description::Grammar(grammar), &Budget::default()).expect("a small grammar");
    // Some languages have no words of even length.
    let length = if side.has_words(length) == Some(true) { length } else { length + 1 };
    let mut random = Random::new(0, 0);
    let mut words: Vec<_> = (0..LANES).filter_map(|_| side.random_word(length, &mut random)).collect();
    for word in words.iter_mut().step_by(2) {
        word[random.below(length)] = Letter::new(random.below(letter_count));
    }

    let one_word = OneWordCyk::new(&cnf);
    let expected: Vec<bool> = words.iter().map(|word| one_word.accepts(word)).collect();
    let plain = rate(|| words.iter().filter(|word| one_word.accepts(word)).count());
    let census = Census::new(&cnf, length, &mut Meter::new(u64::MAX));
    let plan = Plan::new(&cnf, &census, length, letter_count).expect("a small table");
    let mut batch = Batch::new(words.clone(), letter_count);
    let sliced = instruction_sets().into_iter().map(|(name, level)| {
        let accepted = plan.run_on(level, &batch);
        assert!((0..LANES).all(|lane| accepted.contains(lane) == expected[lane]));
        let rate = rate(|| {
            batch.forget_planes();
            plan.run_on(level, &batch)
        });
        (name, rate)
    });
    (plain, sliced.collect())
}

/// Different slips of a grammar or automaton, in plain notation. Some may have the same language.
pub fn slips(text: &str, letters: &str, count: usize, seed: u64) -> Vec<String> {
    let alphabet = crate::exercise::letters_of(letters).into_iter().collect();
    let reading = Document::of_text(text).description(Expect { alphabet: Some(&alphabet), ..Expect::default() });
    let (description, mut random) = (reading.expect("a description").value.value, Random::new(seed, 0));
    let mut found = crate::base::OrderedSet::default();
    for _ in 0..20 * count {
        if found.len() < count {
            found.extend(
                crate::mutation::slip(&description, &mut random).map(|slip| crate::notation::print::description(&slip)),
            );
        }
    }
    found.into_iter().collect()
}

/// The time that the search for a repair takes on a wrong answer, with the comparisons that confirm it.
pub fn repair_time(grader: &crate::Grader, text: &str) -> Duration {
    let (exercise, target) = (&grader.exercise, &grader.exercise.target);
    let answer = Document::of_text(text).description(exercise.expect(&[])).expect("a description").value.value;
    let evidence = target.compare(&answer);
    let start = Instant::now();
    black_box(crate::repair::find(target, &answer.over(&evidence.alphabet), &evidence, &|_| true));
    start.elapsed()
}

/// Proofs by method, and the false ones among them, on so many mutants and random pairs. Each family holds
/// grammars for one language, and its letters.
pub fn proof_trial(families: &[(String, Vec<String>)], seeds: std::ops::Range<u64>) -> ([usize; 4], Vec<String>) {
    let read = |(letters, texts): &(String, Vec<String>)| {
        let alphabet = crate::exercise::letters_of(letters).into_iter().collect();
        let expect = Expect { alphabet: Some(&alphabet), ..Expect::default() };
        texts
            .iter()
            .map(|text| Document::of_text(text).grammar(expect).expect("a grammar").value.value.over(&alphabet))
            .collect()
    };
    let families: Vec<_> = families.iter().map(read).collect();
    let mut trial = crate::proof::trial::Trial::default();
    for (answer, reference) in seeds.map(|seed| crate::proof::trial::pair(&families, seed)) {
        trial.hold(&answer, &reference, &Budget::default());
    }
    (trial.proofs, trial.false_proofs)
}

/// The letters of a grammar in any notation, and the grammar in plain notation.
pub fn plain(text: &str, letters: Option<&[String]>) -> (Vec<String>, String) {
    let alphabet = letters.map(|letters| letters.iter().collect());
    let grammar = Document::of_text(text)
        .grammar(Expect { alphabet: alphabet.as_ref(), ..Expect::default() })
        .expect("a grammar")
        .value
        .value;
    (grammar.alphabet.names().map(String::from).collect(), crate::notation::print::grammar(&grammar))
}

/// `job` handles one batch of words.
fn rate<T>(mut job: impl FnMut() -> T) -> f64 {
    let (start, mut batches) = (Instant::now(), 0);
    while start.elapsed() < Duration::from_millis(300) {
        black_box(job());
        batches += 1;
    }
    (batches * LANES) as f64 / start.elapsed().as_secs_f64()
}

/// The usual CYK: a cell is a set of nonterminals, held in one machine word.
struct OneWordCyk {
    letters: Vec<(u64, Letter)>,
    /// The head, the left part and the right part, a bit each.
    pairs: Vec<[u64; 3]>,
}

impl OneWordCyk {
    fn new(cnf: &Cnf) -> Self {
        let (mut letters, mut pairs) = (Vec::new(), Vec::new());
        for head in cnf.nonterminals() {
            letters.extend(cnf.bodies(head).letters.iter().map(|&letter| (1 << head.index(), letter)));
            let parts = cnf.bodies(head).pairs.iter().map(|&pair| cnf.pair(pair));
            pairs.extend(parts.map(|[left, right]| [head, left, right].map(|one| 1 << one.index())));
        }
        Self { letters, pairs }
    }

    fn accepts(&self, word: &[Letter]) -> bool {
        let length = word.len();
        let mut table = vec![0u64; length * length];
        for (cell, letter) in table.iter_mut().zip(word) {
            *cell = self.letters.iter().filter(|rule| rule.1 == *letter).fold(0, |set, rule| set | rule.0);
        }
        for span in 1..length {
            for start in 0..length - span {
                let mut cell = 0;
                for split in 0..span {
                    let (left, right) =
                        (table[split * length + start], table[(span - split - 1) * length + start + split + 1]);
                    if left != 0 && right != 0 {
                        let fitting = self.pairs.iter().filter(|rule| left & rule[1] != 0 && right & rule[2] != 0);
                        cell = fitting.fold(cell, |set, rule| set | rule[0]);
                    }
                }
                table[span * length + start] = cell;
            }
        }
        table[(length - 1) * length] & 1 << Cnf::START.index() != 0
    }
}
