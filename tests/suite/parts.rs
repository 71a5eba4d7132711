//! Problems with parts, some of which work on the student's own earlier answer.

use crate::support::*;

const TO_TABLE: &str = "alphabet = 'ab'\ntarget.grammar = 'S -> a S b | a b'\n\
    [[part]]\nrequire.form = ['cnf']\n[[part]]\nkind = 'cyk'\nword = 'ab'\non = 'a'";
const TO_TRACE: &str = "alphabet = 'ab'\ntarget.grammar = 'S -> a T; T -> S b | ε'\n\
    [[part]]\nkind = 'first-follow'\n[[part]]\nkind = 'll-table'\non = 'a'\n\
    [[part]]\nkind = 'trace'\nmethod = 'll1'\nword = 'a'\non = 'b'";

/// The verdicts, and what is said of the last part. An empty answer is left out.
fn graded(exercise: &str, answers: &[&str]) -> (String, String) {
    let sandbox = Sandbox::new();
    let parts = answers.iter().zip('a'..).filter(|part| !part.0.is_empty());
    let text: String = parts.map(|(answer, label)| format!("### ({label})\n\n```\n{answer}\n```\n\n")).collect();
    sandbox.write("ex/1.toml", exercise).write("class/s/sheet.md", format!("## Task 1\n\n{text}"));
    let verdicts = Vec::from_iter(sandbox.verdicts().iter().map(|line| line.rsplit(' ').next().unwrap().to_owned()));
    (verdicts.join(" "), sandbox.results().last().unwrap()["checks"].to_string())
}

#[test]
fn a_table_is_graded_for_the_student_s_own_grammar() {
    let (right, wrong) = ("S -> A B | A C\nC -> S B\nA -> a\nB -> b", "S -> X Y\nX -> a\nY -> b");
    let (table, other) = ("a    b\n{A}  {B}\n{S}", "a    b\n{X}  {Y}\n{S}");
    assert_eq!(graded(TO_TABLE, &[right, table]).0, "correct correct");
    assert_eq!(graded(TO_TABLE, &[wrong, other]).0, "wrong correct");
    assert_eq!(graded(TO_TABLE, &[wrong, "a    b\n{X}  {Y}\n{}"]).0, "wrong wrong");
    assert_eq!(graded(TO_TABLE, &[right, ""]).0, "correct absent");
}

#[test]
fn a_missing_or_unfit_answer_leaves_the_later_part_to_a_person() {
    let table = "a    b\n{A}  {B}\n{S}";
    let (verdicts, said) = graded(TO_TABLE, &["", table]);
    assert!(verdicts == "absent review" && said.contains("`1.a`"), "{verdicts} {said}");
    let (verdicts, said) = graded(TO_TABLE, &["S -> a T b\nT -> a T b | ε", table]);
    assert!(verdicts == "wrong review" && said.contains("Chomsky"), "{verdicts} {said}");
}

#[test]
fn one_mistake_costs_once_along_a_chain() {
    let sets = "FIRST(S) = {a}\nFIRST(T) = {a, ε}\nFOLLOW(S) = {$}\nFOLLOW(T) = {$}";
    let table = "M[S, a] = S -> a T\nM[T, a] = T -> S b\nM[T, $] = T -> ε";
    let trace = "S $ | a $\na T $ | a $\nT $ | $\n$ | $";
    assert_eq!(graded(TO_TRACE, &[sets, table, trace]).0, "wrong correct correct");
    let right_sets = sets.replace("{$}", "{b, $}");
    assert_eq!(graded(TO_TRACE, &[&right_sets, table, trace]).0, "correct wrong correct");
}

#[test]
fn exercises_that_make_no_sense_are_refused_with_the_cause() {
    let left = "alphabet = 'ab'\ntarget.grammar = 'S -> S a | S S | b'";
    let exercises = [
        format!("kind = 'trace'\nmethod = 'll1'\nword = 'ba'\n{left}"),
        format!("kind = 'trace'\nmethod = 'lalr'\nword = 'ba'\n{left}"),
        format!("kind = 'll-table'\nk = 9\n{left}"),
        format!("kind = 'lr-table'\nmethod = 'll1'\n{left}"),
        format!("kind = 'decide'\nquestion = 'll1'\nholds = true\n{left}"),
        format!("kind = 'construction'\nmethod = 'subset'\n{left}"),
        format!("kind = 'steps'\nsteps = ['gnf', 'no-such-step']\n{left}"),
        format!("kind = 'operator-tree'\nword = 'bbb'\n{left}"),
        format!("kind = 'membership'\nwords = ['b', 'b']\n{left}"),
        format!("kind = 'word'\nlength = 0\n{left}"),
        "kind = 'choice'\noptions = ['b', 'a']\nright = ['a']".to_owned(),
        "kind = 'choice'\noptions = ['one', 'two']\nright = ['c']".to_owned(),
        format!("{left}\n[[part]]\non = 'b'\n[[part]]"),
    ];
    let cause = |exercise: String| {
        let run = Sandbox::new().write("e.toml", &exercise).run("check e.toml");
        assert_ne!(run.status, 0, "{exercise}");
        let lines = run.out.lines().chain(run.err.lines()).map(str::trim);
        Vec::from_iter(lines.filter(|line| line.starts_with("error") || line.starts_with("= help"))).join("\n")
    };
    insta::assert_snapshot!(exercises.map(cause).join("\n\n"));
}

#[test]
fn what_the_author_says_of_the_target_is_not_said_of_the_student_s_grammar() {
    let exercise = "alphabet = 'ab'\ntarget.grammar = 'S -> a S b | ε'\n\
        [[part]]\n[[part]]\nkind = 'decide'\nquestion = 'ambiguous'\nholds = false\non = 'a'";
    let evidence = "yes\nS => a S b => a b\nS => a b";
    assert_eq!(graded(exercise, &["S -> a S b | a b | ε", evidence]).0, "correct correct");
}

const AMBIGUOUS: &str = "kind = 'ambiguity'\nalphabet = 'ab'\ntarget.grammar = 'S -> a S | S b | a'\n";
const TWO_DERIVATIONS: &str = "S => aS => aSb => aab\n\nS => Sb => aSb => aab\n";

fn verdicts_of(exercise: &str, text: &str) -> Vec<String> {
    Sandbox::new().write("ex/1.toml", exercise).write("class/s/sheet.md", format!("## Task 1\n\n{text}")).verdicts()
}

#[test]
fn an_empty_part_does_not_borrow_the_next_part_s_answer() {
    let verdicts = verdicts_of(
        &format!("{AMBIGUOUS}[[part]]\n[[part]]"),
        &format!("a) trees\n\nb) derivations\n\n{TWO_DERIVATIONS}"),
    );
    assert_eq!(verdicts, ["s 1.a review", "s 1.b correct"]);

    let exercise =
        "kind = 'ambiguity'\nalphabet = 'xy'\ntarget.grammar = 'E -> E y E | x'\n[[part]]\n[[part]]\n[[part]]";
    let leftmost = "E => EyE => xyE => xyEyE => xyxyE => xyxyx\n\nE => EyE => EyEyE => xyEyE => xyxyE => xyxyx";
    let rightmost = "E => EyE => Eyx => EyEyx => Eyxyx => xyxyx\n\nE => EyE => EyEyE => EyEyx => Eyxyx => xyxyx";
    let verdicts = verdicts_of(exercise, &format!("a) trees\n\nb) left\n\n{leftmost}\n\nc) right\n\n{rightmost}"));
    assert_eq!(verdicts, ["s 1.a review", "s 1.b correct", "s 1.c correct"]);
}

#[test]
fn the_file_s_word_holds_for_ambiguity_unless_another_part_needs_it() {
    let answer = format!("a)\n\n{TWO_DERIVATIONS}");
    assert_eq!(verdicts_of(&format!("word = 'aabb'\n{AMBIGUOUS}[[part]]"), &answer), ["s 1.a wrong"]);
    assert_eq!(
        verdicts_of(&format!("word = 'aabb'\n{AMBIGUOUS}[[part]]\n[[part]]\nkind = 'tree'"), &answer)[0],
        "s 1.a correct"
    );
}

#[test]
fn one_part_may_ask_for_two_things() {
    let parts = "[[part]]\nlabel = 'a-i'\n[[part]]\nlabel = 'a-ii'\nkind = 'derivation'\nword = 'ab'\non = 'a-i'";
    let verdicts =
        verdicts_of(&format!("{ANBN}\n{parts}"), "a)\n\nT -> aTb | ε\n\nDerivation:\n\nT => aTb => ab\n\nb) No.");
    assert_eq!(verdicts, ["s 1.a-i correct", "s 1.a-ii correct"]);
}

#[test]
fn parts_that_share_a_title_are_told_apart_in_the_feedback() {
    let sandbox = Sandbox::new();
    sandbox
        .write("ex/1.toml", format!("title = 'Trees'\n{AMBIGUOUS}[[part]]\n[[part]]"))
        .write("class/s/a.md", "Nothing")
        .verdicts();
    assert!(sandbox.read("out/feedback/s.html").contains("<h2>Trees (1.b)</h2>"));
}
