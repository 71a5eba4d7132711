//! The figures in `docs/benchmarks.md`. Run with `cargo bench --features bench`; names after `--` choose parts.

mod cases;
mod cyk;
mod depth;
mod load;
mod proofs;
mod repairs;

const PARTS: &[(&str, fn())] = &[
    ("load", load::run),
    ("cyk", cyk::run),
    ("depth", depth::run),
    ("repairs", repairs::run),
    ("proofs", proofs::run),
    ("soundness", proofs::soundness),
];

fn main() {
    rayon::ThreadPoolBuilder::new().num_threads(1).build_global().expect("no pool exists yet");
    let chosen: Vec<String> = std::env::args().skip(1).filter(|argument| !argument.starts_with('-')).collect();
    for (_, run) in PARTS.iter().filter(|part| chosen.is_empty() || chosen.iter().any(|name| name == part.0)) {
        run();
        println!();
    }
}

/// Of a running process, as Linux tells it; elsewhere it is not a number.
fn peak_megabytes(process: u32) -> f64 {
    let status = std::fs::read_to_string(format!("/proc/{process}/status")).unwrap_or_default();
    let kilobytes =
        status.lines().find_map(|line| line.strip_prefix("VmHWM:")?.split_whitespace().next()?.parse::<f64>().ok());
    kilobytes.map_or(f64::NAN, |kilobytes| kilobytes / 1000.0)
}

/// The folder of other people's files, if `CFGRADE_PUBLIC` names one.
fn public() -> Option<std::path::PathBuf> {
    std::env::var_os("CFGRADE_PUBLIC").map(Into::into)
}
