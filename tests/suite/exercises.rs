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

#[test]
fn a_fence_and_quotes_that_leave_no_doubt_are_no_fault() {
    let file = "\n```toml\nformat = '1'\nlabel = 2\npoints = \"2.5\"\nalphabet = [0, 1]\nbudget.proofs = 'false'\n\
        target = { grammar = 'S -> 1 S 0 | ε', accept = [1100] }\nrequire.max_rules = '1'\n```\n";
    let outcome = grade(file, "S -> 1 S 0 | ε");
    assert_eq!((outcome.max_points, outcome.verdict), (2.5, cfgrade::Verdict::Wrong));
    assert!(outcome.checks.last().unwrap().message.contains("2 rules") && outcome.comparison.unwrap().proof.is_none());
    let fault = cfgrade::Grader::from_toml("e.toml", &file.replace("2.5", "two"), 0).err().unwrap();
    assert!(fault.to_string().contains("e.toml:5:10"), "{fault}");
}
