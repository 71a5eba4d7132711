//! The tables in `docs/contributors/benchmarks.md`. Run with `cargo bench --features internals`; names after `--` choose parts.

mod cases;
mod class;
mod depth;
mod desk;
mod documents;
mod large;
mod load;
mod pairs;
mod peers;
mod process;
mod proofs;
mod repairs;

use std::path::{Path, PathBuf};

const PARTS: &[(&str, fn())] = &[
    ("peers", peers::run),
    ("depth", depth::run),
    ("class", class::run),
    ("tenfold", class::tenfold),
    ("documents", documents::run),
    ("try", class::latency),
    ("large", large::run),
    ("repairs", repairs::run),
    ("proofs", proofs::run),
    ("soundness", proofs::soundness),
    ("compiler", proofs::compiler),
    ("pairs", pairs::run),
    ("cyk", peers::cyk),
    ("load", load::run),
    ("desk", desk::run),
];

fn main() {
    rayon::ThreadPoolBuilder::new().num_threads(1).build_global().expect("no pool exists yet");
    let chosen: Vec<String> = std::env::args().skip(1).filter(|argument| !argument.starts_with('-')).collect();
    for (name, run) in PARTS.iter().filter(|part| chosen.is_empty() || chosen.iter().any(|name| name == part.0)) {
        println!("## {name}\n");
        run();
        println!();
    }
}

fn files_in(folder: &Path, extension: &str) -> Vec<PathBuf> {
    let files = folder.read_dir().expect("the folder exists").flatten().map(|entry| entry.path());
    let mut files: Vec<_> = files.filter(|file| file.extension().is_some_and(|found| found == extension)).collect();
    files.sort();
    files
}

/// The folder of other people's files, if `CFGRADE_PUBLIC` names one.
fn public() -> Option<PathBuf> {
    std::env::var_os("CFGRADE_PUBLIC").map(Into::into)
}
