//! Fuzzes the reader that `READER` names. `run` starts it.
#![no_main]

use std::sync::LazyLock;
use std::{env, fs};

use toml::Value;

static READER: LazyLock<fn(&[u8])> = LazyLock::new(|| {
    env::var("READER").ok().and_then(|name| cfgrade::internals::readers::named(&name)).expect("READER names a reader")
});

fn texts(value: &Value) -> Vec<&str> {
    match value {
        Value::String(text) => vec![text],
        Value::Array(values) => values.iter().flat_map(texts).collect(),
        Value::Table(table) => table.values().flat_map(texts).collect(),
        _ => Vec::new(),
    }
}

/// Starts the folder `CORPUS` with each text in the TOML files of the tests that `CASES` lists.
fn unpack_cases() {
    let [corpus, cases] = ["CORPUS", "CASES"].map(|name| env::var(name).unwrap_or_default());
    for (number, file) in cases.split_whitespace().enumerate() {
        let table = fs::read_to_string(file).expect("a file of cases").parse().expect("TOML");
        for (index, text) in texts(&Value::Table(table)).into_iter().enumerate() {
            fs::write(format!("{corpus}/case-{number}-{index}"), text).expect("room for the corpus");
        }
    }
}

libfuzzer_sys::fuzz_target!(init: unpack_cases(), |bytes: &[u8]| READER(bytes));
