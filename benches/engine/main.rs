//! The figures in `docs/benchmarks.md`. Run with `cargo bench --features bench`; names after `--` choose parts.

mod cases;
mod cyk;
mod depth;
mod repairs;

const PARTS: [(&str, fn()); 3] = [("cyk", cyk::run), ("depth", depth::run), ("repairs", repairs::run)];

fn main() {
    rayon::ThreadPoolBuilder::new().num_threads(1).build_global().expect("no pool exists yet");
    let chosen: Vec<String> = std::env::args().skip(1).filter(|argument| !argument.starts_with('-')).collect();
    for (_, run) in PARTS.into_iter().filter(|part| chosen.is_empty() || chosen.iter().any(|name| name == part.0)) {
        run();
        println!();
    }
}
