use super::saving::FileFormat;
use super::*;
use crate::base::Random;
use crate::grading::authoring::solution;
use crate::grading::exercise::exercise_files;
use crate::reading::notation::{Passage, print};
use crate::testing::{all_words, random_nfa, random_pda};
use crate::theory::automaton::{Acceptance, Automaton};
use crate::{Verdict, base};

fn view_of(grader: &Grader, text: &str) -> Option<View> {
    let passage = Passage::of_text(text, Some(&grader.exercise.alphabet));
    grader.view(&grader.editor()?, &grader.preview(&passage).ok()?)
}

fn read(grader: &Grader, text: &str) -> Automaton {
    let passage = Passage::of_text(text, Some(&grader.exercise.alphabet));
    match grader.preview(&passage).map(|preview| preview.description) {
        Ok(Some(Description::Automaton(automaton))) => automaton,
        other => panic!("{text}\n{:?}", other.err()),
    }
}

/// Texts of automata, each with a grader: in the usual convention, and in one that turns everything around.
fn random_answers() -> impl Iterator<Item = (std::rc::Rc<Grader>, String)> {
    ["", "convention = { top = 'right', label = 'pop-read-push' }"].into_iter().flat_map(|convention| {
        let file = format!("kind = 'pda'\nalphabet = 'ab'\ntarget.regex = 'a'\n{convention}");
        let grader = std::rc::Rc::new(Grader::from_toml("e.toml", &file, 0).unwrap());
        (0..150).flat_map(|seed| [random_nfa(seed), random_pda(seed)]).map(move |automaton| {
            let text = print::automaton(&automaton);
            let text = if automaton.is_finite() { text } else { format!("top: left\nlabels: read, pop, push\n{text}") };
            // Names of several characters need a declaration.
            let is_long = Random::new(base::Digest::of(text.bytes()).bits(), 0).below(3) == 0;
            (grader.clone(), if is_long { text.replace('A', "A1") } else { text })
        })
    })
}

#[test]
fn text_to_drawing_and_back_keeps_the_automaton() {
    for (grader, text) in random_answers() {
        let view = view_of(&grader, &text).unwrap_or_else(|| panic!("{text}"));
        let sent: View = serde_json::from_str(&serde_json::to_string(&view).unwrap()).unwrap();
        let back = grader.written(&grader.editor().unwrap(), &sent).unwrap();
        let printed = |text: &str| {
            let mut automaton = read(&grader, text);
            automaton.finals.sort_unstable();
            print::automaton(&automaton)
        };
        assert_eq!(printed(&back), printed(&text), "{back}");
    }
}

#[test]
fn a_saved_drawing_reads_back_with_its_language() {
    for (grader, text) in random_answers() {
        let (Some(View::Drawing(drawing)), own) = (view_of(&grader, &text), read(&grader, &text)) else {
            panic!("{text}")
        };
        if own.finals.is_empty() && own.acceptance != Acceptance::EmptyStack {
            continue;
        }
        for format in [FileFormat::Text, FileFormat::Jflap, FileFormat::Tikz] {
            let file = grader.saved(&drawing, format).unwrap();
            let [saved, own] = [read(&grader, &file), own.clone()].map(|it| Description::Automaton(it).recogniser());
            assert!(all_words(5).all(|word| saved.decide(&word) == own.decide(&word)), "{text}\n{file}");
        }
    }
}

#[test]
fn every_editor_holds_the_sample_solution_and_writes_it_back() {
    let mut graders =
        Grader::load_all(&exercise_files(concat!(env!("CARGO_MANIFEST_DIR"), "/exercises").as_ref()).unwrap(), 0)
            .unwrap();
    let expressions =
        "alphabet = ['id', '+', '|', '(', ')']\ntarget.grammar = \"E -> E + T | T; T -> T '|' F | F; F -> ( E ) | id\"";
    let two = "alphabet = 'ab'\ntarget.grammar = 'S -> a b S | a a | ε'";
    for file in [
        format!("kind = 'first-follow'\nsets = ['nullable', 'first', 'bodies', 'follow', 'predict']\n{expressions}"),
        format!("kind = 'first-follow'\nsets = ['nullable', 'follow']\nk = 2\n{two}"),
        format!("kind = 'll-table'\n{expressions}"),
        format!("kind = 'll-table'\nk = 2\n{two}"),
        format!("kind = 'll-table'\nblanks = ['S, b', 'S, $']\n{two}"),
        format!("kind = 'lr-table'\nmethod = 'lr0'\n{expressions}"),
        format!("kind = 'lr-table'\nmethod = 'lr2'\n{two}"),
        format!("kind = 'lr-table'\nmethod = 'slr'\nblanks = ['0, id', '0, T', '0, +']\n{expressions}"),
        format!("kind = 'derivation'\norder = 'rightmost'\nword = 'id + ( id )'\n{expressions}"),
        format!("kind = 'tree'\nword = 'id + ( id )'\n{expressions}"),
        "kind = 'cyk'\nword = 'aab'\nblanks = ['1, 3', '2, 3']\nalphabet = 'ab'\ntarget.grammar = 'S -> A S | b; A -> a'".to_owned(),
    ] {
        graders.push(Grader::from_toml("e.toml", &file, 0).unwrap());
    }
    assert!(graders.iter().filter_map(Grader::editor).count() > 25);
    for grader in &graders {
        let sample = solution::find(grader).unwrap().unwrap().answer.text;
        assert!(grader.preview(&Passage::of_text(&sample, Some(&grader.exercise.alphabet))).is_ok(), "{sample}");
        let Some(editor) = grader.editor() else { continue };
        let back = grader.written(&editor, &view_of(grader, &sample).unwrap_or_else(|| panic!("{sample}"))).unwrap();
        assert_eq!(grader.grade("answer", back.as_bytes()).verdict, Verdict::Correct, "{back}");
        assert_eq!(grader.written(&editor, &grader.blank_view(&editor)).unwrap(), "");
    }
}
