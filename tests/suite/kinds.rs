//! Answers of every kind, as people type them, and what they are told.

use crate::support::*;

const DYCK: &str = "grammar = 'S -> a S b S | ε'";
const EXPRESSIONS: &str = "grammar = 'E -> E + T | T; T -> ( E ) | id'";
const PDA: &str = "pda = \"start: q0\\nstack: Z0\\naccept: f\\nq0, a, ε -> q0, A\\nq0, b, A -> q1, ε\\nq1, b, A -> q1, ε\\nq1, ε, Z0 -> f, Z0\"";
const CYK: &str = "grammar = 'S -> A X | c; X -> S B; A -> a; B -> b; F -> a'";

fn exercise(kind: &str, keys: &str, target: &str) -> String {
    let alphabet = match () {
        _ if target == EXPRESSIONS => "['id', '+', '(', ')']",
        _ if target.contains('c') && target != PDA => "'abc'",
        _ => "'ab'",
    };
    format!("kind = '{kind}'\nalphabet = {alphabet}\n{keys}\n[target]\n{target}")
}

#[track_caller]
fn check(exercise: &str, verdict: &str, answers: &[&str]) {
    let grader = grader(exercise);
    let outcomes = answers.iter().map(|answer| (answer, grader.grade("answer", answer.as_bytes())));
    let faults = outcomes.filter(|(_, outcome)| outcome.verdict.to_string() != verdict);
    let report: Vec<String> =
        faults.map(|(answer, outcome)| format!("{answer:?} is {}: {}", outcome.verdict, feedback(&outcome))).collect();
    assert!(report.is_empty(), "{}", report.join("\n\n"));
}

#[test]
fn what_is_left_to_the_reader_is_left_to_a_person() {
    let palindromes = "alphabet = 'ab'\ntarget.set = '{ w | w = w^R }'";
    check(palindromes, "wrong", &["S -> aSa | a | ε\nThe letter a goes on both ends."]);
    check(
        palindromes,
        "review",
        &["S -> aSa | a | ε\nAnd the same for b.", "S -> aSa | a | ε\n...", "Put equal letters on both ends."],
    );
    check(palindromes, "unreadable", &["I have no idea.", ""]);
}

#[test]
fn word_lists() {
    let task = exercise("words", "inside = 2\noutside = 2", DYCK);
    check(
        &task,
        "correct",
        &[
            "in: λ, ab\nout: a, b",
            "In L: {e, ab}; Not in L: {a, ba}.",
            "In the language:\n- ab\n- a^2 b^2\nNot in the language:\n- b\n- ba",
            "ab, aabb ∈ L\nba, a ∉ L",
            "Name: Ada\nout: b a\nin: \"\" ab abab",
            "In der Sprache: ab und aabb\nNicht in der Sprache: a (nie geschlossen), b",
            "$\\epsilon, ab \\in L$\n\n$a, b \\notin L$",
            "Words in L:\nab\naabb\n\nWords not in L:\na\nb",
        ],
    );
    check(&task, "wrong", &["in: ab, a b\nout: a, b", "in: ε, ab\nout: a, c", "in: ε, ab", "in: ε, ab, ba\nout: a, b"]);
    check(&task, "review", &["ab, aabb, a, b"]);
}

#[test]
fn sets_of_symbols() {
    let grammar = "grammar = 'S_0 -> A B | a; A -> a; B -> b B; C -> ε'";
    let task = exercise("symbols", "property = 'useless'", grammar);
    check(
        &task,
        "correct",
        &[
            "A, B, C",
            "U = {C, b, B, A}",
            "The useless symbols are A, B and C.",
            "- A\n- B\n- C",
            "$\\{A, B, C\\}$",
            "ABC",
            "produktiv: {S0, A, C}\nnutzlos: {A; B; C}",
            "{A, B, C}\nB never finishes, because of B -> bB.",
        ],
    );
    check(&task, "wrong", &["{B, C}", "∅", "{S₀, A, B, C}", "none"]);
    check(&task, "correct", &["useless: {A, B, C}\nuseful: {S_0}", "useless: {A, B, C}\nnot useless: {S_0}"]);
    check(&task, "review", &["{A, B, C}\n{S_0}"]);
    check(
        &exercise("symbols", "property = 'nullable'", "grammar = 'S -> a'"),
        "correct",
        &["{}", "∅", "$\\emptyset$", "{ }", "keine", "N = {}"],
    );
}

#[test]
fn tables() {
    let task = exercise("cyk", "word = 'acb'\nindex = 'start-end'", CYK);
    check(
        &task,
        "correct",
        &[
            "A,F  S  B\n-  X\nS",
            "A, F   S   B\n       X\nS",
            "{A,F}{S}{B}\n∅ {X}\n{S}",
            "{A, F}, {S}, {B}\n{}, {X}\n{S}",
            "  S\n ∅ X\nAF S B\na c b",
            "| | a | c | b |\n|---|---|---|---|\n| 1 | A, F | S | B |\n| 2 | | X | |\n| 3 | S | | |",
            "| a | c | b |\n|---|---|---|\n| A, F | S | B |\n| | X |\n| S |",
            "| i\\j | 1 | 2 | 3 |\n|-|--|--|--|\n| 1 | {A,F} | ∅ | {S} |\n| 2 | | {S} | {X} |\n| 3 | | | {B} |",
            "a,c,b\n\"A,F\",S,B\n,X,\nS,,",
            "3;S;;\n2;;X;\n1;A,F;S;B\n;a;c;b",
            "S\n\tX\nA F\tS\tB",
            "\\begin{tabular}{|c|c|c|}\\hline\n$\\{S\\}$ \\\\ \\hline\n$\\emptyset$ & $\\{X\\}$ \\\\\n$\\{A,F\\}$ & $\\{S\\}$ & $\\{B\\}$ \\\\\na & c & b\n\\end{tabular}",
            "Length 1: {A,F} {S} {B}\nLength 2: {} {X}\nLength 3: {S}\nSo acb is in the language.",
            "T[1,1] = {A, F}, T[2,2] = {S}, T[3,3] = {B}\nT[2,3] = {X}\nT[1,3] = {S}\nS ∈ T[1,3]",
            "$V_{1,1} = \\{A,F\\}$, $V_{2,2} = \\{S\\}$, $V_{3,3} = \\{B\\}$\n$V_{1,2} = \\emptyset$; $V_{2,3} = \\{X\\}$\nV₁₃ = S",
            "V(0,1): A,F\nV(1,2): S\nV(2,3): B\nV(1,3): X\nV(0,3): S",
            "<table><tr><td>A, F</td><td>S</td><td>B</td></tr><tr><td></td><td>X</td></tr><tr><td>S</td></tr></table>",
        ],
    );
    check(&task, "wrong", &["{A} {S} {B}\n{} {X}\n{S}", "A,F | S | B\nX | -\nS", "V[1,3] = {S}", "{S}"]);
    check(&task, "unreadable", &["{A,Q} {S} {B}\n{} {X}\n{S}", "V[4,9] = {S}"]);
    check(&task, "review", &["{A} {S} {B} {B}\n{} {X}\n{S}", "It is in the language."]);
}

#[test]
fn derivations() {
    let task = exercise("derivation", "word = 'ab'\norder = 'leftmost'", DYCK);
    check(
        &task,
        "correct",
        &[
            "S -> aSbS -> abS -> ab",
            "S ⇒_lm a S b S ⇒_lm a ε b S = a b S ⇒_lm ab.",
            "S => aSbS\naSbS => abS\nabS => ab",
            "S\naSbS\nabS\nab",
            "Rules: S -> aSbS | ε\nDerivation: S => aSbS   (S -> aSbS)\n => abS   (S -> ε)\n => ab   by rule 2",
            "S =>\naSbS =>\nabS => aεb => ab",
            "\\begin{align*} \\underline{S} &\\Rightarrow_L a\\underline{S}bS \\\\ &\\stackrel{(2)}{\\Rightarrow} abS \\xRightarrow{2} ab \\end{align*}",
            "1. S\n2. aSbS\n3. abS\n4. ab",
            "Die Ableitung ist S => aSbS => abS => ab ∈ L(G)",
        ],
    );
    check(&task, "wrong", &["S =>* ab", "aSbS => abS => ab", "S => aSbS => abS", "S => aSbS => aSb => ab"]);
    check(
        &exercise("derivation", "word = '(id) + id'\norder = 'rightmost'", EXPRESSIONS),
        "correct",
        &[
            "E => E+T => E+id => T+id => (E)+id => (T)+id => (id)+id",
            "E => E + T (E -> E + T)\n=> E + id\n=> T + id\n=> ( E ) + id (T -> (E))\n=> ( T ) + id\n=> ( id ) + id",
        ],
    );
    let digits = "kind = 'derivation'\nalphabet = '01'\nword = '01'\ntarget.grammar = 'S -> 0 S 1 | S1; S1 -> ε'";
    check(digits, "correct", &["S => 0S1 => 0S11 => 01"]);
}

#[test]
fn trees() {
    let task = exercise("tree", "word = 'ab'", DYCK);
    check(
        &task,
        "correct",
        &[
            "t := S(a; S(Λ); b; S(Λ))",
            "S(a S() b S(e))",
            "[S a [S ε] b [S ε]]",
            "(S a (S eps) b (S eps))",
            "S[a, S[ε], b, S[ε]].",
            "S(\n  a,\n  S(ε),\n  b,\n  S(ε)\n)",
            "\\begin{forest} [S [a] [S [$\\varepsilon$]] [b] [S [$\\varepsilon$]]] \\end{forest}",
            "My tree:\nS\n├── a\n├── S\n│   └── ε\n├── b\n└── S\n    └── ε",
            "- S\n  - a\n  - S\n    - ε\n  - b\n  - S\n    - ε",
        ],
    );
    check(&task, "wrong", &["S(a, S, b, S)", "S(a, b)", "S(a, S(ε), b)", "S(ε)"]);
    check(&task, "unreadable", &["S(a, S(ε), b, S(ε)", "S(a, Q(ε))"]);
    check(&task, "review", &["S => aSbS => abS => ab"]);
    check(
        &exercise("tree", "word = '(id)'", EXPRESSIONS),
        "correct",
        &["E(T((, E(T(id)), )))", "E(T(\"(\", E(T(id)), \")\"))", "[E [T ( [E [T id]] )]]"],
    );
}

#[test]
fn ambiguity() {
    let task = exercise("ambiguity", "", "grammar = 'S -> S S | a'");
    check(
        &task,
        "correct",
        &[
            "The word aaa:\nTree 1: S(S(S(a), S(a)), S(a))\nTree 2: S(S(a), S(S(a), S(a)))",
            "S(S(S(a), S(a)), S(a))\nS => SS => aS => aSS => aaS => aaa",
            "1) S => SS => SSS => SSa => Saa => aaa\n2) S => SS => Sa => SSa => Saa => aaa",
        ],
    );
    check(
        &task,
        "wrong",
        &["S(S(a), S(a))", "S(S(a), S(a))\nS => SS => aS => aa", "S => SS => aS => aa\nS => SS => Sa => aa"],
    );
}

#[test]
fn runs() {
    let task = exercise("run", "word = 'ab'", PDA);
    check(
        &task,
        "correct",
        &[
            "(q₀, ab, Z₀) ⊢ (q₀, b, AZ₀) ⊢ (q₁, λ, Z₀) ⊢ (f, λ, Z₀) accepted",
            "(q0,ab,Z0)\n|- (q0,b,A Z0)   by δ(q0,a,ε) = (q0,A)\n|- (q1,,Z0)\n|- (f,e,Z0)",
            "$(q_0, ab, Z_0) \\vdash_{(1)} (q_0, b, AZ_0) \\underset{(2)}{\\vdash} (q_1, \\epsilon, Z_0) \\vdash (f, \\epsilon, Z_0)$",
            "| step | state | input | stack |\n|--|--|--|--|\n| 0 | q0 | ab | Z0 |\n| 1 | q0 | b | AZ0 |\n| 2 | q1 | ε | Z0 |\n| 3 | f | ε | Z0 |",
            "(q0, ab, Z0) -> (q0, b, AZ0) -> (q1, ε, Z0) -> (f, ε, Z0)",
        ],
    );
    check(&task, "review", &["(q0, ab, Z0) |- (q0, b, Z0A) |- (q1, ε, Z0) |- (f, ε, Z0)"]);
    check(&task, "wrong", &["(q0, ab, Z0) |- (q0, b, AZ0) |- (f, ε, Z0)", "(q0, b, AZ0) |- (q1, ε, Z0) |- (f, ε, Z0)"]);
    check(
        &exercise("run", "word = 'aa'", "nfa = \"start: p\\naccept: p\\np, a -> q\\nq, a -> p\""),
        "correct",
        &["(p, aa) |- (q, a) |- (p, ε)"],
    );
}

#[test]
fn pumping() {
    let task = exercise("pumping-split", "word = 'aabb'\npumping_length = 2", "set = '{ a^n b^n }'");
    check(
        &task,
        "correct",
        &[
            "u=a, v=a, w=, x=b, y=b",
            "z = uvwxy with\nu = v = a\nw = λ\nx = y = b",
            "w = aabb = uvxyz\nu = a, v = a, x = ε, y = b, z = b.",
            "(u, v, w, x, y) = (a, a, ε, b, b)",
            "$u = a^1$ and $v = a$, $w = \\varepsilon$, $x = b$, $y = b$, so $|vwx| = 2$",
        ],
    );
    let late = exercise("pumping-split", "word = 'a b^20'\npumping_length = 5", "set = '{ a^i b^j | i != j }'");
    check(&late, "wrong", &["u = ε; v = a; w = ε; x = ε; y = b^20"]);

    let task = exercise("pumping-word", "", "set = '{ ww | w in {a,b}* }'");
    check(
        &task,
        "correct",
        &["Let p be the pumping length.\nChoose z = aᵖbᵖaᵖbᵖ ∈ L.", "(a^n b^n)^2", "$s = a^{l+1} b^l a^{l+1} b^l$"],
    );
    check(&task, "wrong", &["a^n b a^n b", "a^2n", "a^100 b^100 a^100 b^100", "(a^(n/2) b^n)^2"]);
    check(&exercise("pumping-word", "", "set = '{ a^(2^k) }'"), "correct", &["a^(2^n)"]);
}

#[test]
fn descriptions_in_plain_words_or_with_far_constants() {
    let task = exercise("set", "", "grammar = 'S -> a S b | ε'");
    check(&task, "review", &["{ w | w is some a followed by as many b }", "{ a^n b^n | n < 5000000 }"]);
    check(&task, "wrong", &["{ a^n b^n | n <= 1000 }", "{ a^n b^n | n != 777 }", "{ a^n b^n } ∪ { a^900 }"]);
    check(&exercise("set", "", "grammar = 'S -> a S b | a b'"), "review", &["{ a^n b^n | n ∈ ℕ }"]);
}

#[test]
fn combined_and_regular_targets() {
    let languages = "[languages.A]\ndpda = \"start: q\\nstack: Z\\naccept: q\\nq, a, Z -> p, Z\\np, b, Z -> q, Z\"\n\
        [languages.B]\nset = '{ a^n b^n }'\nignore_empty_word = true\n[languages.R]\ngrammar = 'S -> a S | ε'";
    for (formula, answer) in [
        ("intersect(complement(A), star(R))", "S -> a S | a"),
        ("reverse(concat(B, R))", "S -> a S | T; T -> b T a | b a"),
        ("union(A, complement(R))", "S -> ε | X b X; X -> a X | b X | ε"),
    ] {
        check(&format!("alphabet = 'ab'\ntarget.combine = '{formula}'\n{languages}"), "correct", &[answer]);
    }
    for regex in ["(a+b)*b", "(a|b)*b+", "Σ* · b", "(a ∪ b)^* b^1 (ε + ∅)", "{a,b}*bb?"] {
        check(
            &exercise("dfa", "require.total = true", &format!("regex = '{regex}'")),
            "correct",
            &["δ | a | b\n→p | p | q\n*q | p | q"],
        );
    }
}

#[test]
fn a_wrong_answer_is_told_where_and_why() {
    let form = |form: &str| exercise("grammar", &format!("require.form = ['{form}']"), DYCK);
    let cases = [
        (form("cnf"), "S -> A T | ε\nT -> S U\nU -> B S\nA -> a\nB -> b"),
        (form("no-left-recursion"), "S -> N T | ε\nT -> S a S b\nN -> ε"),
        (form("unambiguous"), "S -> a S b S | a b | ε"),
        (form("ll1"), "S -> S a S b | ε"),
        (form("lr1"), "S -> S S | a S b | ε"),
        (exercise("dfa", "require.total = true", "regex = 'a*'"), "start: p\naccept: p\np, a -> p\np, ε -> q"),
        (exercise("symbols", "property = 'nullable'", "grammar = 'S -> A A | B; A -> ε; B -> b'"), "{A, B}"),
        (exercise("cyk", "word = 'acb'", CYK), "{A,F} {S} {B}\n{} {}\n{}"),
        (exercise("derivation", "word = 'ab'\norder = 'leftmost'", DYCK), "S => aSbS => aSb => abb"),
        (exercise("tree", "word = 'ab'", DYCK), "S(a, S(ε), b)"),
        (exercise("run", "word = 'ab'", PDA), "(q0, ab, Z0) |- (q0, b, A) |- (q1, ε, ε)"),
        (exercise("pumping-word", "", "set = '{ ww }'"), "a^n b a^n b"),
    ];
    let told = cases.map(|(task, answer)| {
        let outcome = grade(&task, answer);
        let failed = outcome.checks.iter().filter(|check| !check.passed());
        failed.map(|check| format!("{}: {}\n", check.name, check.message)).collect::<String>()
    });
    insta::assert_snapshot!(told.join("\n"));
}

#[test]
fn the_examples_of_the_reference_page_are_right() {
    let page = std::fs::read_to_string(project("docs/instructors/kinds.md")).unwrap().replace("\\|", "¦");
    let rows = page.lines().map(|line| line.split('|').map(str::trim).collect::<Vec<_>>());
    let examples: Vec<_> = rows.filter(|cells| cells.len() == 8 && cells[5].starts_with('`')).collect();
    assert_eq!(examples.len(), 20);
    for cells in examples {
        let exercise =
            std::fs::read_to_string(project(&format!("exercises/{}.toml", cells[4].trim_matches('`')))).unwrap();
        check(&exercise, "correct", &[&cells[5].trim_matches('`').replace('¦', "|")]);
    }
}

#[test]
fn a_conclusion_below_a_table_counts_only_where_it_is_plain() {
    let task = exercise("cyk", "word = 'ab'", "grammar = 'S -> A B; A -> a; B -> b'");
    let below = |sentence: &str| format!("{{A}} {{B}}\n{{S}}\n{sentence}");
    for sentence in ["So ab is in the language.", "If S were missing, the word is not in the language.", "Not hard."] {
        check(&task, "correct", &[&below(sentence)]);
    }
    for sentence in
        ["Therefore w ∉ L(G).", "S is at the top, so the string is rejected.", "Also ist ab nicht in der Sprache."]
    {
        check(&task, "wrong", &[&below(sentence)]);
    }
}

#[test]
fn derivations_in_a_free_order_show_ambiguity_only_with_two_trees() {
    let task = exercise("ambiguity", "", "grammar = 'S -> X Y | Y X; X -> a; Y -> a | b'");
    check(&task, "correct", &["S => XY => aY => aa\nS => YX => Ya => aa"]);
    check(&task, "wrong", &["S => XY => aY => aa\nS => XY => Xa => aa"]);
}

#[test]
fn a_pumping_word_is_tried_beyond_its_constants_and_within_its_condition() {
    let copies = exercise("pumping-word", "", "set = '{ w w | w in {a,b}* }'");
    check(&copies, "wrong", &["a^n bbbbbbbbbbbb a^n bbbbbbbbbbbb"]);
    let primes = exercise("pumping-word", "", "set = '{ a^n | n is prime }'");
    check(&primes, "correct", &["z = a^p for a prime p"]);
    check(&primes, "wrong", &["a^p", "a^p where p is odd"]);
    check(&primes, "review", &["a^p where p is not divisible by anything"]);
}
