//! How fast and how deep the comparison is. Run with `cargo bench --features bench`.

use std::path::Path;
use std::time::Instant;

use cfgrade::bench::cyk_rates;
use cfgrade::{Grader, Verdict};
use toml::Table;

const GRAMMARS: [(&str, &str); 4] = [
    ("balanced words", "S -> a S b S | ε"),
    ("as many a as b", "S -> a S b S | b S a S | ε"),
    ("palindromes", "S -> a S a | b S b | a | b | ε"),
    ("expressions", "E -> E + T | T; T -> T * F | F; F -> ( E ) | v"),
];

fn main() {
    rayon::ThreadPoolBuilder::new().num_threads(1).build_global().expect("no pool exists yet");
    cyk();
    default_budget();
}

fn cyk() {
    println!("CYK on words of length 40, in words per second\n");
    println!("| grammar | instructions | bit-sliced | one word at a time | ratio |\n|---|---|--:|--:|--:|");
    for (name, grammar) in GRAMMARS {
        let (plain, sliced) = cyk_rates(grammar, 40);
        for (instructions, rate) in sliced {
            println!("| {name} | {instructions} | {rate:.0} | {plain:.0} | {:.0} |", rate / plain);
        }
    }
}

/// Every answer of the language cases, against its target's grammar.
fn default_budget() {
    println!("\nThe default budget; depths are the least among the right answers\n");
    println!(
        "| language | answers | ms per answer | every word up to | longer words | longest |\n|---|--:|--:|--:|--:|--:|"
    );
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cases/languages");
    let mut files: Vec<_> = folder.read_dir().expect("the cases exist").flatten().map(|entry| entry.path()).collect();
    files.sort();
    let (mut all_answers, mut all_seconds) = (0, 0.0);
    for file in files {
        let case: Table = std::fs::read_to_string(&file).expect("readable").parse().expect("TOML");
        let exercise = &case["exercise"];
        let toml = format!("alphabet = {}\ntarget.grammar = {}", exercise["alphabet"], exercise["target"]["grammar"]);
        let answers = case["answer"].as_array().into_iter().flatten().filter(|answer| answer.get("kind").is_none());
        let grader = Grader::from_toml(&file, &toml, 0).expect("a sound exercise");
        // The target's side is prepared on first use, once per class.
        grader.grade("warm-up", exercise["target"]["grammar"].as_str().unwrap_or_default().as_bytes());

        let start = Instant::now();
        let outcomes: Vec<_> = answers
            .map(|answer| grader.grade("answer", answer["text"].as_str().unwrap_or_default().as_bytes()))
            .collect();
        let seconds = start.elapsed().as_secs_f64();
        let right = outcomes.iter().filter(|outcome| outcome.verdict == Verdict::Correct);
        let least = |figure: fn(&cfgrade::Comparison) -> usize| {
            right.clone().filter_map(|outcome| outcome.comparison.as_ref()).map(figure).min().unwrap_or(0)
        };
        println!(
            "| {} | {} | {:.1} | {} | {} | {} |",
            file.file_stem().unwrap_or_default().display(),
            outcomes.len(),
            1e3 * seconds / outcomes.len() as f64,
            least(|comparison| comparison.exhaustive_to),
            least(|comparison| comparison.sampled),
            least(|comparison| comparison.longest_sampled),
        );
        all_answers += outcomes.len();
        all_seconds += seconds;
    }
    println!("| all | {all_answers} | {:.1} | | | |", 1e3 * all_seconds / all_answers as f64);
}
