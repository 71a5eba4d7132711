//! The sample solution of every kind passes in every template, and no slip in it does.

use std::fs;

use cfgrade::Verdict;

use crate::support::*;

/// The examples from here on have the kinds that these tests are about.
const FIRST: &str = "41";

/// Each one's id, file and sample solution.
pub fn samples() -> Vec<(String, String, String)> {
    let files = files_in(&project("exercises"), ".toml").into_iter();
    let examples =
        files.map(|file| (file.file_stem().unwrap().to_str().unwrap().to_owned(), fs::read_to_string(file).unwrap()));
    let grammar = "alphabet = ['id', '+', '*', '(', ')']\ntarget.grammar = ";
    let left = format!("{grammar}'E -> E + T | T; T -> T * F | F; F -> ( E ) | id'");
    let right = format!("{grammar}\"E -> T E'; E' -> + T E' | ε; T -> F T'; T' -> * F T' | ε; F -> ( E ) | id\"");
    let pda = "alphabet = 'ab'\ntarget.pda = \"start: p\\nstack: Z\\naccept: empty stack\\np, a, Z -> p, A\\np, a, A -> p, A A\\np, b, A -> q, ε\\nq, b, A -> q, ε\"";
    let two = "alphabet = 'ab'\ntarget.grammar = 'S -> a b S | a a | ε'";
    let others = [
        format!("kind = 'first-follow'\nsets = ['nullable', 'first', 'bodies', 'follow', 'predict']\n{right}"),
        format!("kind = 'first-follow'\nk = 2\n{two}"),
        format!("kind = 'll-table'\n{right}"),
        format!("kind = 'll-table'\n{left}"),
        format!("kind = 'll-table'\nk = 2\n{two}"),
        format!("kind = 'll-table'\nblanks = [\"E', )\", 'F, id']\n{right}"),
        format!("kind = 'lr-items'\nmethod = 'lalr'\n{left}"),
        format!("kind = 'lr-items'\nmethod = 'lr2'\n{two}"),
        format!("kind = 'lr-table'\nmethod = 'lr0'\n{left}"),
        format!("kind = 'lr-table'\nmethod = 'lr1'\n{left}"),
        format!("kind = 'lr-table'\nmethod = 'lr2'\n{two}"),
        format!("kind = 'lr-table'\nmethod = 'slr'\nblanks = ['0, id', '0, T', '2, +']\n{left}"),
        format!("kind = 'trace'\nmethod = 'll1'\nword = 'id * ( id )'\n{right}"),
        format!("kind = 'trace'\nmethod = 'lalr'\nword = 'id + * id'\n{left}"),
        format!("kind = 'trace'\nmethod = 'top-down'\nword = 'id + id'\n{left}"),
        format!("kind = 'decide'\nquestion = 'll1'\n{left}"),
        format!("kind = 'decide'\nquestion = 'lr0'\n{left}"),
        format!("kind = 'decide'\nquestion = 'slr'\n{left}"),
        format!("kind = 'construction'\nmethod = 'pda'\n{two}"),
        format!("kind = 'construction'\nmethod = 'grammar'\n{pda}"),
        format!("kind = 'construction'\nmethod = 'final-state'\n{pda}"),
    ];
    let examples = examples.filter(|example| example.0.as_str() >= FIRST && !example.1.contains("[[part]]"));
    let others = others.into_iter().zip(60..).map(|(file, number)| (format!("{number}-further"), file));
    let solved = |(id, file): (String, String)| {
        let sheet = Sandbox::new().write("e.toml", &file).run("sheet e.toml --solutions");
        let solution =
            sheet.out.split_once("### Solution").and_then(|it| it.1.rsplit_once("```text\n")?.1.split_once("\n```"));
        let solution = solution.unwrap_or_else(|| panic!("{file}\n{}{}", sheet.out, sheet.err)).0.to_owned();
        (id, file, solution)
    };
    examples.chain(others).map(solved).collect()
}

/// Writes `sheet.EXTENSION` with the sample solutions, and tells what grading it has to yield.
pub fn filled_in(samples: &[(String, String, String)], extension: &str) -> (Sandbox, Vec<String>) {
    let sandbox = Sandbox::new();
    samples.iter().for_each(|(id, file, _)| _ = sandbox.write(&format!("ex/{id}.toml"), file));
    crate::templates::fill(&sandbox, extension, samples.iter().map(|sample| sample.2.as_str()));
    (sandbox, samples.iter().map(|sample| format!("s {} correct", sample.0)).collect())
}

#[test]
fn sample_solutions_pass_in_every_template() {
    let samples = samples();
    for extension in ["tex", "typ", "md"] {
        let (sandbox, expected) = filled_in(&samples, extension);
        sandbox.write(&format!("class/s/sheet.{extension}"), sandbox.read(&format!("sheet.{extension}")));
        assert_eq!(sandbox.verdicts(), expected, "{extension}");
    }
}

/// The text with one line dropped, and with one symbol or number changed into another that it has.
fn mutants(text: &str) -> Vec<String> {
    let lines = Vec::from_iter(text.lines());
    let without = (0..lines.len())
        .filter(|_| lines.len() > 1)
        .map(|index| [&lines[..index], &lines[index + 1..]].concat().join("\n"));
    let swaps = [
        ("a", "b"),
        ("b", "a"),
        ("c", "a"),
        ("S", "T"),
        ("T", "E"),
        ("+", "*"),
        ("v", "+"),
        ("id", "("),
        ("$", "a"),
        ("yes", "no"),
        ("no", "yes"),
        ("r1", "r2"),
        ("r2", "r1"),
        ("s2", "s3"),
        ("s4", "s5"),
        ("p", "q"),
    ];
    let is_part_of_word = |text: &str, at: usize, length: usize| {
        let is_letter = |c: char| c.is_ascii_lowercase() && !"abc".contains(c);
        text.split_at_checked(at).unwrap().0.ends_with(is_letter)
            || text.split_at_checked(at + length).unwrap().1.starts_with(is_letter)
    };
    let changed = swaps.into_iter().flat_map(|(old, new)| {
        let places = text.match_indices(old).filter(move |found| !is_part_of_word(text, found.0, old.len()));
        places.map(move |(at, _)| {
            let mut mutant = text.to_owned();
            mutant.replace_range(at..at + old.len(), new);
            mutant
        })
    });
    without.chain(changed).filter(|mutant| mutant.split_whitespace().ne(text.split_whitespace())).collect()
}

#[test]
fn a_slip_in_a_sample_solution_does_not_pass() {
    let (mut counts, mut passed) = ([0; 3], Vec::new());
    for (id, file, solution) in samples() {
        let (grader, all) = (grader(&file), mutants(&solution));
        for mutant in all.iter().step_by(all.len() / 60 + 1) {
            match grader.grade("answer.txt", mutant.as_bytes()).verdict {
                Verdict::Correct => {
                    let lines = solution.lines().zip(mutant.lines().chain([""]));
                    passed.extend(lines.into_iter().find(|pair| pair.0 != pair.1).map(|(old, new)| {
                        match solution.lines().count() == mutant.lines().count() {
                            true => format!("{id}: `{}` for `{}`", new.trim(), old.trim()),
                            false => format!("{id}: without `{}`", old.trim()),
                        }
                    }));
                    counts[0] += 1;
                }
                Verdict::Review => counts[1] += 1,
                _ => counts[2] += 1,
            }
        }
    }
    // Each that passes is listed, since it has to be a change that does no harm.
    insta::assert_snapshot!(format!("passed, sent to review, failed: {counts:?}\n{}", passed.join("\n")));
}
