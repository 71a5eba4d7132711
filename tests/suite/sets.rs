//! Targets that are sets: how they are shown and proved, and what wrong answers are told.

use cfgrade::Verdict;
use serde_json::Value;

use crate::support::*;

fn pairs() -> Vec<(Value, String)> {
    let text = std::fs::read_to_string(project("tests/cases/pairs.jsonl")).unwrap();
    let with_head = |line: &str| {
        let pair: Value = line.parse().unwrap();
        let head = format!("kind = {}\nalphabet = {}\n", pair["kind"], pair["alphabet"]);
        (pair, head)
    };
    text.lines().map(with_head).collect()
}

fn graded(pair: &Value, head: &str) -> cfgrade::Outcome {
    let (key, text) = pair["target"].as_object().unwrap().iter().next().unwrap();
    grade(&format!("{head}target.{key} = {text}"), pair["answer"].as_str().unwrap())
}

#[test]
fn right_answers_are_proved_against_sets_and_rules() {
    for (is_set, least_share) in [(true, 0.8), (false, 0.95)] {
        let right = pairs()
            .into_iter()
            .filter(|(pair, _)| pair["equal"] == true && pair["target"]["set"].is_string() == is_set);
        let outcomes = Vec::from_iter(right.map(|(pair, head)| graded(&pair, &head)));
        assert!(outcomes.iter().all(|outcome| outcome.verdict == Verdict::Correct));
        let proved = outcomes.iter().filter(|outcome| outcome.comparison.as_ref().unwrap().proof.is_some()).count();
        assert!(proved as f64 >= least_share * outcomes.len() as f64, "{proved} of {}", outcomes.len());
    }
}

#[test]
fn wrong_answers_are_repaired_or_described_and_each_description_is_theirs() {
    let (mut wrong, mut helped, mut descriptions) = (0, 0, std::collections::BTreeSet::new());
    for (pair, head) in pairs().into_iter().filter(|(pair, _)| pair["equal"] == false) {
        let outcome = graded(&pair, &head);
        assert_eq!(outcome.verdict, Verdict::Wrong);
        wrong += 1;
        helped += usize::from(outcome.repair.is_some() || outcome.described.is_some());
        if let Some(repaired) = outcome.repair {
            assert_eq!(
                graded(&serde_json::json!({ "target": pair["target"], "answer": repaired }), &head).verdict,
                Verdict::Correct
            );
        }
        if let Some(set) = outcome.described {
            let again = grade(&format!("{head}target.set = '{set}'"), pair["answer"].as_str().unwrap());
            assert_eq!(again.verdict, Verdict::Correct, "{set}");
            descriptions.insert(set);
        }
    }
    assert!(100 * helped >= 85 * wrong, "{helped} of {wrong}");
    insta::assert_snapshot!(Vec::from_iter(descriptions).join("\n"));
}

#[test]
fn descriptions_read_like_a_textbook_s() {
    let target = "alphabet = 'abc'\ntarget.regex = 'ccc'";
    for (answer, described) in [
        ("S -> aSb | Sb | ε", "{ a^n b^m | n ≤ m }"),
        ("S -> aSb | ab", "{ a^n b^n | n ≥ 1 }"),
        ("S -> aSbb | c", "{ a^n c b^(2n) | n ≥ 0 }"),
        ("S -> abS | ε", "{ (ab)^n | n ≥ 0 }"),
        ("S -> ab | aabb | ε", "{ ε, ab, aabb }"),
        ("S -> aSbS | bSaS | ε", "{ w ∈ {a,b}* | #a(w) = #b(w) }"),
        ("S -> aS | bS | ε", "{a,b}*"),
    ] {
        assert_eq!(grade(target, answer).described.as_deref(), Some(described));
    }
}

#[test]
fn a_description_is_a_hint_and_names_a_group_of_the_class() {
    let (answer, set) = ("S -> aSb | Sb | ε", "{ a^n b^m | n ≤ m }");
    for (level, is_told) in [("verdict", false), ("witnesses", false), ("hints", true)] {
        let shown = grade(&format!("feedback = '{level}'\n{ANBN}"), answer).for_student();
        assert_eq!(
            [shown.described.is_some(), feedback(&shown).contains(&format!("Your grammar generates `{set}`."))],
            [is_told; 2]
        );
    }
    assert_eq!(grade(ANBN, RIGHT).described, None);

    let sandbox = Sandbox::new();
    sandbox
        .write("ex/a.toml", ANBN)
        .write("class/x/a.txt", answer)
        .write("class/y/a.txt", "S -> T | Sb; T -> aTb | ε")
        .verdicts();
    assert!(
        sandbox.results()[0]["described"] == set
            && sandbox.read("out/report.html").contains(&format!("2 ×</b> <code>{set}"))
    );
}

#[test]
fn two_edits_are_found_where_one_fails() {
    let outcome = grade("alphabet = 'ab'\ntarget.set = '{ w | w = w^R }'", "S -> aSa | bSb | ε");
    assert!(feedback(&outcome).contains("Two changes make your answer correct."), "{}", feedback(&outcome));
    assert_eq!(outcome.repair.unwrap().trim_end(), "S -> a S a | b S b | ε | a | b");
}

#[test]
fn an_author_sees_how_a_set_was_read_and_what_toml_did_to_it() {
    let sandbox = Sandbox::new();
    let head = "statement = 'Do it.'\nalphabet = '{a,b}'\ntarget.given = ['set']\ntarget.set = ";
    sandbox.write("good.toml", format!(r"{head}'\{{ a^i b^j \mid i \neq j \}}'"));
    sandbox.write("eaten.toml", format!(r#"{head}"{{ a^i b^j | i \neq j }}""#));
    sandbox.write("escape.toml", format!(r#"{head}"{{ a^i b^j \mid i < j }}""#));
    sandbox.write("mark.toml", format!(r"{head}'\{{ u \hat{{u}} \mid u \in \{{a,b\}}^* \}}'"));
    insta::assert_snapshot!(sandbox.transcript(&[
        "check good.toml",
        "check eaten.toml",
        "check escape.toml",
        "check mark.toml"
    ]));
}

pub const GIVEN_SETS: [&str; 5] = [
    r"L = \{ a^{2n+1} b^n \mid n \in \mathbb{N} \setminus \{0\} \}",
    "{ w in {a,b}* | #a(w) <= 2 * |w|_b and |w| % 2 != 0 }",
    "{ x#x^R | x contains ab or x ends with b } ∪ {ε}",
    "{ (ab)^n a^2n | n is a multiple of 3 }^*",
    "{a,b}+ \\ { a^n b^m | n = 0 => m >= 1 }",
];

#[test]
fn a_given_set_is_typeset_and_gets_a_sample_solution() {
    let (sandbox, mut shown) = (Sandbox::new(), Vec::new());
    for set in GIVEN_SETS {
        sandbox.write("a.toml", format!("alphabet = 'ab#'\ntarget.given = ['set']\ntarget.set = '{set}'"));
        for (format, sign) in [("latex", "$"), ("typst", "#align"), ("html", "class=\"formula")] {
            let sheet = sandbox.run(&format!("sheet a.toml --format {format}")).out;
            shown.push(sheet.lines().find(|line| line.contains(sign)).unwrap_or_else(|| panic!("{sheet}")).to_owned());
        }
        assert!(sandbox.run("check a.toml").out.contains("worked out"), "{set}");
    }
    insta::assert_snapshot!(shown.join("\n"));
}
