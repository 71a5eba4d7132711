//! How many slips of right answers are repaired, and at what cost.

use cfgrade::Verdict;
use cfgrade::internals::{repair_time, slips};

const SLIPS_PER_ANSWER: usize = 25;

pub fn run() {
    println!("Repairs of random one-edit slips; each is graded again with another seed and five times the effort\n");
    println!(
        "| kind | wrong slips | repaired | repairs that are right | mean ms of a search | slowest |\n|---|--:|--:|--:|--:|--:|"
    );
    for kind in ["grammar", "pda"] {
        let (mut repaired, mut right, mut times) = (0, 0, Vec::new());
        for case in crate::cases::all() {
            let grader = case.grader(kind, "");
            let judge = cfgrade::Grader::from_toml("judge", &case.exercise(kind, "budget.effort = 5"), 1)
                .expect("a sound exercise");
            let mut verdicts = std::collections::BTreeMap::new();
            let answers = case.of_kind(kind).filter(|answer| answer.is_right);
            for slip in answers.flat_map(|answer| slips(&answer.text, &case.letters, SLIPS_PER_ANSWER, 0)) {
                let outcome = grader.grade("", slip.as_bytes());
                if outcome.verdict == Verdict::Wrong {
                    times.push(1e3 * repair_time(&grader, &slip).as_secs_f64());
                }
                if let Some(repair) = outcome.repair {
                    repaired += 1;
                    let verdict =
                        verdicts.entry(repair).or_insert_with_key(|repair| judge.grade("", repair.as_bytes()).verdict);
                    right += usize::from(*verdict == Verdict::Correct);
                }
            }
        }
        let (share, mean) =
            (100.0 * repaired as f64 / times.len() as f64, times.iter().sum::<f64>() / times.len() as f64);
        let slowest = times.iter().copied().fold(0.0, f64::max);
        println!("| {kind} | {} | {repaired} ({share:.1}%) | {right} | {mean:.1} | {slowest:.0} |", times.len());
    }
}
