//! How deep the default budget reaches, and at what cost.

use std::time::Instant;

use cfgrade::Comparison;

pub fn run() {
    println!("The default budget; depths are the least among the right answers\n");
    println!(
        "| language | answers | ms per answer | every word up to | longer words | longest |\n|---|--:|--:|--:|--:|--:|"
    );
    let (mut all_answers, mut all_seconds) = (0, 0.0);
    for case in crate::cases::all() {
        let grader = case.grader("grammar", "");
        let start = Instant::now();
        let outcomes: Vec<_> =
            case.of_kind("grammar").map(|answer| (answer.is_right, grader.grade("", answer.text.as_bytes()))).collect();
        let seconds = start.elapsed().as_secs_f64();
        let right = outcomes.iter().filter(|outcome| outcome.0).filter_map(|outcome| outcome.1.comparison.as_ref());
        let least = |figure: fn(&Comparison) -> usize| right.clone().map(figure).min().unwrap_or(0);
        println!(
            "| {} | {} | {:.1} | {} | {} | {} |",
            case.name,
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
