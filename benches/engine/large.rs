//! Grammars of programming languages, from the folder that `CFGRADE_PUBLIC` names.

use cfgrade::internals::{Injection, injected};
use serde_json::Value;

use crate::process::{self, write};

const ERRORS_PER_GRAMMAR: u64 = 13;
const PAIRS: [[&str; 2]; 4] = [
    ["AntlrCGrammar", "CGrammar2"],
    ["AntlrJSGrammar", "MozillaJSGrammar"],
    ["AntlrJavaGrammar", "OracleJavaGrammar"],
    ["AntlrPascalGrammar", "PascalGrammar1"],
];

pub fn run() {
    let Some(grammars) = crate::public().map(|folder| folder.join("large-grammars")) else {
        return println!("Skipped: CFGRADE_PUBLIC is not set.");
    };
    println!("| pair | letters of the witness each way | seconds |\n|---|---|--:|");
    for [first, second] in PAIRS {
        let run = process::run(&grammars, &["compare", "--json", &format!("{first}.gram"), &format!("{second}.gram")]);
        let found: Value = serde_json::from_str(&run.output).expect("JSON");
        let lengths = ["extra", "missing"]
            .map(|key| found[key][0].as_array().map_or("none".to_owned(), |word| word.len().to_string()));
        println!("| {first}, {second} | {} | {:.2} |", lengths.join(", "), run.seconds);
    }

    println!(
        "\n| error | injected | found | proved harmless | missed | mean seconds | slowest | peak MB |\n|---|--:|--:|--:|--:|--:|--:|--:|"
    );
    let folder = tempfile::tempdir().expect("a temporary folder");
    let kinds = [
        (Injection::Rule, "a rule dropped"),
        (Injection::Symbol, "a symbol dropped"),
        (Injection::RuleInContext, "a rule dropped in one context"),
    ];
    for (injection, name) in kinds {
        let mut runs = Vec::new();
        for file in crate::files_in(&grammars, "gram") {
            let text = std::fs::read_to_string(&file).expect("readable");
            for seed in 0..ERRORS_PER_GRAMMAR {
                write(&folder.path().join("faulty.txt"), &injected(&text, injection, seed));
                runs.push(process::run(folder.path(), &["compare", "--json", "faulty.txt", &file.to_string_lossy()]));
            }
        }
        let count = |relation: &str| {
            runs.iter().filter(|run| run.output.contains(&format!("\"relation\": \"{relation}\""))).count()
        };
        let most = |figure: fn(&process::Run) -> f64| runs.iter().map(figure).fold(0.0, f64::max);
        let (all, found, harmless) = (runs.len(), count("different"), count("equal"));
        println!(
            "| {name} | {all} | {found} | {harmless} | {} | {:.2} | {:.1} | {:.0} |",
            all - found - harmless,
            runs.iter().map(|run| run.seconds).sum::<f64>() / all as f64,
            most(|run| run.seconds),
            most(|run| run.peak_megabytes),
        );
    }
}
