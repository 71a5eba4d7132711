//! Faults in exercise files, as their authors see them.

use cfgrade::Grader;

use crate::support::*;

#[test]
fn faults_name_the_place_and_the_cure() {
    let texts = [
        "alphabet = \"ab\"".to_owned(),
        "[target]\ngrammar = \"S -> a\"".to_owned(),
        format!("kind = \"gramar\"\n{ANBN}"),
        format!("points = -1\n{ANBN}"),
        format!("points = \"two\"\n{ANBN}"),
        format!("{ANBN}accept = [\"ab\", \"ba\"]"),
        format!("{ANBN}[require]\nmax_states = 3"),
        format!("{ANBN}dpda = \"start: q\\nstack: Z\\naccept: q\\nq, a, Z -> q, Z\""),
        "alphabet = \"ab\"\n[target]\ngrammar = \"\"\"\nS -> a T\nT -> S c | U\n\"\"\"".to_owned(),
        "alphabet = \"ab\"\n[target]\ngrammar = \"S -> a\nS -> b\"".to_owned(),
    ];
    let faults = texts.map(|text| Grader::from_toml("task.toml", &text, 0).err().expect(&text).to_string());
    insta::assert_snapshot!(faults.join("\n\n"));
}

#[test]
fn a_file_from_windows_or_a_word_processor_loads() {
    let sandbox = Sandbox::new();
    let text = format!("\u{FEFF}{}", ANBN.replace('\n', "\r\n").replace("->", "→"));
    sandbox.write("wide.toml", text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<u8>>());
    sandbox.write("curly.toml", "alphabet = “ab”\ntarget.grammar_file = “g.txt”").write("g.txt", RIGHT);
    assert_eq!([sandbox.run("try wide.toml g.txt").status, sandbox.run("try curly.toml g.txt").status], [0, 0]);
}
