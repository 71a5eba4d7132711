//! How deep the default budget reaches on right answers when proofs are off.

use std::time::Instant;

pub fn run() {
    let (mut depths, mut seconds) = (Vec::new(), 0.0);
    for case in crate::cases::all() {
        for kind in ["grammar", "pda"] {
            let grader = case.grader(kind, "budget.proofs = false");
            for answer in case.of_kind(kind).filter(|answer| answer.is_right) {
                let start = Instant::now();
                let comparison = grader.grade("", answer.text.as_bytes()).comparison.expect("it is readable");
                seconds += start.elapsed().as_secs_f64();
                depths.push(comparison.exhaustive_to);
            }
        }
    }
    depths.sort_unstable();
    let (all, deep) = (depths.len(), depths.iter().filter(|&&depth| depth >= 64).count());
    println!("| right answers | every word up to 64 | least depth | median | mean ms |\n|--:|--:|--:|--:|--:|");
    let (share, each) = (100.0 * deep as f64 / all as f64, 1e3 * seconds / all as f64);
    println!("| {all} | {deep} ({share:.0}%) | {} | {} | {each:.0} |", depths[0], depths[all / 2]);
}
