//! The worked examples of four German courses: from Berlin, Hamburg and Trier, and a chapter on CYK.

use std::collections::BTreeSet;

use crate::support::*;

const BERLIN: &str = "S → aY, bX, Z; Y → bS, aYY; T → U; X → aS, bXX; Z → ε, S, T, cZ; U → abc.";
const BERLIN_CNF: &str =
    "S → AS', AY, BX, CS, c; S' → BC; X → AS, BX', a; X' → XX; Y → BS, AY', b; Y' → YY; A → a; B → b; C → c";
const BERLIN_PDA: &str =
    "M = ({p,q}, {a,b}, {A,#}, δ, p, #)\nδ: pε# → qε (1)  pa# → pA (2)  paA → pAA (3)\npbA → qε (4)  qbA → qε (5)";
const BERLIN_DPDA: &str = "M = ({q0,q1,q2}, {a,b,c}, {A,B,#}, δ, q0, #, {q2})\n\
    δ\tq0,#\tq0,A\tq0,B\tq1,#\tq1,A\tq1,B\tq2,#\n\
    ε\t—\t—\t—\tq2\t—\t—\tq2#\n\
    a\tq0A#\tq0AA\tq0AB\t—\tq1\t—\t—\n\
    b\tq0B#\tq0BA\tq0BB\t—\t—\tq1\t—\n\
    c\t—\tq1A\tq1B\t—\t—\t—\t—";

/// What a command prints for these files, which are called `1`, `2`, ….
#[track_caller]
fn run(line: &str, files: &[&str]) -> String {
    let sandbox = Sandbox::new();
    for (index, text) in files.iter().enumerate() {
        sandbox.write(&(index + 1).to_string(), text);
    }
    let run = sandbox.run(line);
    assert!(run.status < 2, "{line}: {}", run.err);
    run.out
}

/// The rules of a text in plain notation, without blanks.
fn rules(text: &str) -> BTreeSet<String> {
    let lines = text.split(['\n', ';']).filter_map(|line| line.split_once("->"));
    lines
        .flat_map(|(head, bodies)| bodies.split('|').map(move |body| format!("{head}->{body}").replace(' ', "")))
        .collect()
}

#[track_caller]
fn check_rules(line: &str, files: &[&str], expected: &str) {
    assert_eq!(rules(&run(line, files)), rules(expected), "{line}");
}

#[track_caller]
fn check_language(text: &str, set: &str) {
    let result = run("compare 1 2 --alphabet=abc", &[text, set]);
    assert!(is_alike(&result), "{result}");
}

fn is_alike(comparison: &str) -> bool {
    comparison.starts_with("No difference") || comparison.starts_with("The languages are equal")
}

fn table(grammar: &str, word: &str) -> Vec<String> {
    let text = run(&format!("parse 1 {word} --table"), &[grammar]).replace(", ", ",");
    text.lines().skip(2).map(|line| line.split_whitespace().collect::<Vec<_>>().join(" ")).collect()
}

#[test]
fn berlin_normal_forms() {
    let steps = run("normalize 1 --to strict-cnf --order hopcroft-ullman --steps", &[BERLIN]);
    let stages: Vec<&str> = steps.split("\n\n").collect();
    assert!(stages[1].contains("nullable nonterminals, round by round: {Z}, {S}"), "{steps}");
    assert_eq!(rules(stages[1]), rules("S->aY|bX|Z; Y->b|bS|aYY; T->U; X->a|aS|bXX; Z->c|S|T|cZ; U->abc"));
    let result = stages[stages.len() - 1];
    assert!(is_alike(&run("compare 1 2", &[result, BERLIN_CNF])));
    assert!(run("inspect 1", &[result]).contains("cnf, strict-cnf"));
}

#[test]
fn trier_normal_form() {
    let expected = "S -> X_a T | T C_1 | c; T -> c | X_a T | T C_1; X_a -> a; X_b -> b; C_1 -> X_b T";
    check_rules("normalize 1 --to strict-cnf --order units-last", &["P = {S → aT | TbT | T, T → S | c}"], expected);
}

#[test]
fn the_chapter_s_normal_form_keeps_the_empty_word() {
    let expected = "S' -> X_a C_1 | ε; S -> X_a C_1; C_1 -> S X_b | b; X_a -> a; X_b -> b";
    check_rules("normalize 1 --to cnf", &["S → ε und S → aSb."], expected);
}

#[test]
fn hamburg_reductions() {
    check_rules("normalize 1 --to reduced", &["S → AB | λ, A → a"], "S -> ε");
    check_rules("normalize 1 --to reduced", &["S → AS | BA, A → BAB | SB, B → b"], "");
    let variants = "aABAbC | aBAbC | aAAbC | aAbC | aABbC | aBbC | abC";
    check_rules(
        "normalize 1 --to epsilon-free",
        &["S → aABAbC; A → a | λ; B → b | λ; C → c"],
        &format!("S -> {variants}; A->a; B->b; C->c"),
    );
    // The course drops `A -> v`, which has to stay.
    check_rules("normalize 1 --to no-left-recursion", &["A → Aa | Ab | c"], "A -> c | cA'; A' -> a | b | aA' | bA'");
}

#[test]
fn cyk_tables() {
    assert_eq!(table(BERLIN_CNF, "abb"), ["{X,A} {Y,B} {Y,B}", "{S} {Y'}", "{Y}"]);
    assert_eq!(
        table(BERLIN_CNF, "aababb")[1..],
        ["{X'} {S} {S} {S} {Y'}", "{X} {X} {Y} {Y}", "{X'} {S} {Y'}", "{X} {Y}", "{S}"]
    );
    // Trier's table has lost its columns in print.
    assert_eq!(
        table("S → AX, X → SB, S → c, A → a, B → b", "aacbb"),
        ["{A} {A} {S} {B} {B}", "{} {} {X} {}", "{} {S} {}", "{} {X}", "{S}"]
    );
    // The chapter names the word abcabc, but works out aabcbc.
    let chapter = "S → AD | FG; A → a; B → b; C → c; D → SE | BC; E → BC; F → AF | a; G → BG | CG | b";
    assert_eq!(
        table(chapter, "aabcbc")[1..],
        ["{F} {S} {D,E} {G} {D,E}", "{S} {S} {G} {}", "{} {S} {}", "{S} {D}", "{S}"]
    );
    for (index, cell) in [("start-end", "V[3,4]"), ("start-length", "V[3,2]"), ("length-start", "V[2,3]")] {
        assert!(
            run(&format!("parse 1 aabcbc --table --index {index}"), &[chapter]).contains(&format!("{cell} = {{D, E}}"))
        );
    }
}

#[test]
fn derivations_and_trees() {
    let last_lines = |line: &str, grammar: &str| {
        run(line, &[grammar]).replace(' ', "").lines().skip(1).map(String::from).collect::<Vec<_>>()
    };
    assert_eq!(
        last_lines("parse 1 aabb --derivation --count 9", "S → aSbS, ε"),
        ["S=>aSbS=>aaSbSbS=>aabSbS=>aabbS=>aabb"]
    );
    assert_eq!(last_lines("parse 1 aabb --derivation=rightmost", "S → aSbS, ε"), ["S=>aSbS=>aSb=>aaSbSb=>aaSbb=>aabb"]);
    assert_eq!(last_lines("parse 1 ab --derivation --count 9", "S → aSbS, ab, ε"), ["S=>ab", "S=>aSbS=>abS=>ab"]);
    let hamburg = "kind = 'ambiguity'\nalphabet = 'ab'\ntarget.grammar = 'S → SS | aSb | λ'";
    let terms = "t_1 := S(S(a, S(a, S(Λ), b), b), S(Λ)) und\nt_2 := S(S(Λ), S(a, S(a, S(Λ), b), b))";
    assert_eq!(grade(hamburg, terms).verdict.to_string(), "correct");
    // Trier's derivation drops brackets that its rules demand.
    let trier = "E → (E) | -(E) | (E+E) | (E-E) | (E*E) | (E/E) | v";
    assert_eq!(last_lines("parse 1 ((v*v)+(v-v)) --derivation", trier)[0].matches("=>").count(), 7);
    assert!(run("parse 1 -((-v)*v+(v-v))", &[trier]).contains("not in the language"));
}

#[test]
fn berlin_automata() {
    let configurations =
        |automaton: &str, word: &str| run(&format!("parse 1 {word}"), &[automaton]).replace([' ', '\n'], "");
    assert!(configurations(BERLIN_PDA, "aabb").ends_with("(p,aabb,#)|-(p,abb,A)|-(p,bb,AA)|-(q,b,A)|-(q,ε,ε)"));
    let useful = "S -> [p,#,q]; [p,#,q] -> ε | a[p,A,q]; [p,A,q] -> b | a[p,A,q][q,A,q]; [q,A,q] -> b";
    check_rules("convert 1 --to grammar", &[BERLIN_PDA], useful);

    let parser = run("convert 1 --to pda", &["S → aSbS (1), S → a (2)."]);
    assert_eq!(rules(&parser), rules("q,ε,S->q,aSbS; q,ε,S->q,a; q,a,a->q,ε; q,b,b->q,ε"));
    assert!(
        configurations(&parser, "aaba")
            .contains("(q,aaba,S)|-(q,aaba,aSbS)|-(q,aba,SbS)|-(q,aba,abS)|-(q,ba,bS)|-(q,a,S)|-(q,a,a)|-(q,ε,ε)")
    );

    let total = run("convert 1 --to dpda", &[BERLIN_DPDA]);
    check_language(&total, "{ x c x^R | x in {a,b}+ }");
    assert!(
        ["q0, c, # -> trap, #", "q1, a, B -> trap, B", "q2, a, □ -> trap, □"].iter().all(|step| total.contains(step)),
        "{total}"
    );
    let complement = run("convert 1 --to complement", &[BERLIN_DPDA]);
    check_language(&run("convert 1 --to complement", &[&complement]), "{ x c x^R | x in {a,b}+ }");
    assert_eq!(run("words 1 --count 5", &[&complement]), "ε\na\nb\nc\naa\n");
}

#[test]
fn closure_constructions() {
    let parts = ["S -> aSb | ε", "S -> cS | ε"];
    check_rules("convert 1 --to union --with 2", &parts, "S -> S_1 | S_2; S_1 -> aS_1b | ε; S_2 -> cS_2 | ε");
    check_rules("convert 1 --to star", &parts, "S -> S_1 S | ε; S_1 -> aS_1b | ε");
    check_language(&run("convert 1 --to concat --with 2", &parts), "{ a^n b^n c^m }");
    let hamburg = "S_6 → ABC | A'B'C; A → aA | a; B → aBb | λ; A' → aA'b | λ; B' → bB' | b; C → cC | λ";
    check_language(hamburg, "{ a^r b^s c^t | r ≠ s, r, s, t ∈ ℕ }");
    check_language(
        &run("convert 1 --to intersect --with 2 --alphabet=abc", &[hamburg, "regex: a b* c"]),
        "{ a b^s c | s ≠ 1 }",
    );
    check_language(&run("convert 1 --to left-linear --alphabet=abc", &["regex: (ab)*c"]), "{ (ab)^n c }");
}

#[test]
fn names_of_the_constructions() {
    check_language("S → ⟨⟨a⟩S⟩⟨b⟩ | λ\n⟨⟨a⟩S⟩ → ⟨a⟩S\n⟨a⟩ → a\n⟨b⟩ → b", "{ a^n b^n }");
    check_language("S -> <<a>S><b> | λ\n<<a>S> -> <a>S\n<a> -> a\n<b> -> b", "{ a^n b^n }");
    check_language("S → X_{p#q}\nX_{p#q} → ε, aX_{pAq}\nX_{pAq} → b, aX_{pAq}X_{qAq}\nX_{qAq} → b", "{ a^n b^n }");
}

#[test]
fn arrows_for_several_steps() {
    let derivation = "kind = 'derivation'\nword = 'abab'\norder = 'leftmost'\ntarget.grammar = 'S -> a S b S | ε'";
    let run = format!("kind = 'run'\nword = 'aabb'\ntarget.pda = '''{BERLIN_PDA}'''");
    // With `skip_steps` true, false and missing.
    for (task, answer, expected) in [
        (derivation, "S ⇒ aSbS ⇒² abaSbS ⇒* abab", "correct wrong review"),
        (derivation, "S => aSbS => ... => abab", "correct wrong review"),
        (derivation, "$S \\Rightarrow aSbS \\xRightarrow{*} abaSbS \\Rightarrow^2 abab$", "correct wrong review"),
        (derivation, "These are the steps.\nS ⇒ aSbS ⇒^*\nabaSbS ⇒² abab\nSo S ⇒* abab holds.", "correct wrong review"),
        (derivation, "S ⇒^1 aSbS ⇒^2 abS ⇒^1 abaSbS ⇒^2 ababS ⇒* abab", "correct correct correct"),
        (derivation, "S ⇒ aSbS ⇒³ abaSbS ⇒* abab", "review wrong review"),
        (derivation, "S ⇒ aSbS ⇒* aSbaSbS ⇒* abab", "wrong wrong wrong"),
        (derivation, "S ⇒ aSbS ⇒* aabbS ⇒* abab", "wrong wrong wrong"),
        (derivation, "S ⇒* abab", "wrong wrong wrong"),
        (&run, "(p, aabb, #) ⊢² (p, bb, AA) ⊢* (q, ε, ε)", "correct wrong review"),
        (&run, "(p, aabb, #) ⊢* (p, bb, A) ⊢* (q, ε, ε)", "wrong wrong wrong"),
    ] {
        let verdict = |key| grade(&format!("alphabet = 'ab'\n{key}\n{task}"), answer).verdict.to_string();
        assert_eq!(["skip_steps = true", "skip_steps = false", ""].map(verdict).join(" "), expected, "{answer}");
    }
}

#[test]
fn pumping() {
    let verdict = |keys: &str, set: &str, answer: &str| {
        grade(&format!("{keys}\nalphabet = 'abc'\ntarget.set = '{set}'"), answer).verdict.to_string()
    };
    let word = "kind = 'pumping-word'";
    assert_eq!(verdict(word, "{ a^k b^k c^k | k ∈ ℕ }", "z = a^l b^l c^l"), "correct");
    assert_eq!(verdict(word, "{ a^k b^{k^2} | k ∈ ℕ }", "z := a^n b^{n^2}"), "correct");
    assert_eq!(verdict(word, "{ a^n b^n | n ≥ 0 }", "a^n b^n"), "wrong");
    let split = "kind = 'pumping-split'\nword = 'a^4 b^4'\npumping_length = 2";
    assert_eq!(verdict(split, "{ a^n b^n | n ≥ 0 }", "u = a^3, v = a, w = ε, x = b, y = b^3"), "correct");
    for (answer, expected) in [
        ("$u = a^{n-1}$, $v = a$, $w = \\varepsilon$, $x = b$, $y = b^{n-1}$.", "correct"),
        ("u = aⁿ⁻¹; v = a; w = ε; x = ε; y = bⁿ", "wrong"),
        ("u = a^i, v = a^j, w = ε, x = b^j, y = b^k", "review"),
    ] {
        assert_eq!(verdict(split, "{ a^n b^n | n ≥ 0 }", answer), expected, "{answer}");
    }
}

#[track_caller]
fn check_passes(exercise: &str, answer: &str) {
    let outcome = grade(exercise, answer);
    assert_eq!(outcome.verdict, cfgrade::Verdict::Correct, "{}", feedback(&outcome));
}

fn stages(alphabet: &str, steps: &str, grammar: &str) -> String {
    format!("kind = 'steps'\nalphabet = '{alphabet}'\nsteps = {steps}\ntarget.grammar = \"{grammar}\"")
}

#[test]
fn berlin_merges_cycles_before_it_removes_unit_rules() {
    let others = "Y → b, bS, aYY; X → a, aS, bXX; U → abc";
    let exercise = stages("abc", "['empty-rules', 'unit-cycles', 'unit-rules']", BERLIN);
    let answer = format!(
        "S → aY, bX, Z; Z → c, S, T, cZ; T → U; {others}\n\nS → aY, bX, c, T, cS; T → U; {others}\n\n\
         S → aY, bX, c, abc, cS; T → abc; {others}"
    );
    check_passes(&format!("{exercise}\ntarget.ignore_empty_word = true"), &answer);
    let steps = run("normalize 1 --to strict-cnf --order merge-cycles --steps", &[BERLIN]);
    let merged = rules("S->aY|bX|c|T|cS; Y->b|bS|aYY; T->U; X->a|aS|bXX; U->abc");
    assert!(steps.split("\n\n").any(|stage| rules(stage) == merged), "{steps}");
}

#[test]
fn the_chapter_s_five_steps_pass() {
    let exercise =
        stages("ab", "['new-start', 'terminals', 'long-bodies', 'empty-rules', 'unit-rules']", "S → ε | aSb");
    let answer = "Schritt 0:\nS' → S; S → ε | aSb\nSchritt 1:\nS' → S; S → ε | ASB; A → a; B → b\n\
        Schritt 2:\nS' → S; S → ε | AX; A → a; B → b; X → SB\nSchritt 3:\nS' → S | ε; S → AX; A → a; B → b; X → SB | B\n\
        Schritt 4:\nS' → AX | ε; S → AX; A → a; B → b; X → SB | b";
    check_passes(&exercise, answer);
}

#[test]
fn berlin_s_triple_construction_in_full() {
    let exercise = format!(
        "kind = 'construction'\nmethod = 'grammar'\nalphabet = 'ab'\ntarget.pda = {}",
        toml::Value::from(BERLIN_PDA)
    );
    let answer = "S → X_{p#p} | X_{p#q}\nX_{p#q} → ε | a X_{pAq}\nX_{p#p} → a X_{pAp}\n\
        X_{pAp} → a X_{pAp} X_{pAp} | a X_{pAq} X_{qAp}\nX_{pAq} → a X_{pAp} X_{pAq} | a X_{pAq} X_{qAq} | b\nX_{qAq} → b";
    check_passes(&exercise, answer);
    assert_eq!(rules(&run("convert 1 --to grammar --full", &[BERLIN_PDA])).len(), 11);
}

#[test]
fn berlin_s_top_down_automaton_cites_its_rules() {
    let exercise =
        "kind = 'trace'\nmethod = 'top-down'\nalphabet = 'ab'\nword = 'aaba'\ntarget.grammar = 'S → aSbS | a'";
    let answer = "(q, aaba, S) ⊢_(1') (q, aaba, aSbS) ⊢_(0) (q, aba, SbS) ⊢_(2') (q, aba, abS)\n\
        ⊢_(0) (q, ba, bS) ⊢_(0') (q, a, S) ⊢_(2') (q, a, a) ⊢_(0) (q, ε, ε)";
    check_passes(exercise, answer);
}

#[test]
fn trier_s_operator_tree() {
    let grammar = "E → (E) | -(E) | (E+E) | (E-E) | (E*E) | (E/E) | v";
    let exercise =
        format!("kind = 'operator-tree'\nalphabet = 'v+-*/()'\nword = '((v*v)+(v-v))'\ntarget.grammar = '{grammar}'");
    check_passes(&exercise, "[+ [* v v] [- v v]]");
}

#[test]
fn hamburg_s_syntax_diagrams() {
    let grammar = "<identifier> ::= <letter> | <identifier><letter> | <identifier><digit>\n\
        <digit> ::= 0 | 1 | 2\n<letter> ::= x | y";
    insta::assert_snapshot!(run("convert 1 --format diagram", &[grammar]));
}
