//! Runs and conversions against a search through all configurations.

use super::*;
use crate::testing::*;

#[test]
fn runs_and_the_grammar_agree_with_a_plain_simulation() {
    let mut decided = [0, 0];
    for seed in 0..600 {
        let pda = if seed % 2 == 0 { random_pda(seed) } else { random_dpda(seed) };
        let runner = Runner::new(&pda);
        let generated = derivable(&pda.to_grammar(&mut plenty()).unwrap(), 4);
        for word in all_words(4) {
            let accepted = runner.accepts(&word, &mut plenty()).unwrap();
            assert_eq!(generated.contains(&word), accepted, "seed {seed}, {word:?}");
            if let Some(expected) = simulate(&pda, &word) {
                assert_eq!(accepted, expected, "seed {seed}, {word:?}");
                decided[usize::from(expected)] += 1;
            }
        }
    }
    assert!(decided.iter().all(|&count| count > 1000), "{decided:?}");
}

#[test]
fn an_accepting_run_can_be_replayed() {
    for seed in 0..400 {
        let pda = random_pda(seed);
        let runner = Runner::new(&pda);
        for word in all_words(4) {
            let run = runner.accepting_run(&word, &mut plenty()).unwrap();
            assert_eq!(run.is_some(), runner.accepts(&word, &mut plenty()).unwrap());
            let Some(run) = run else { continue };
            let last = run.iter().fold(pda.first_configuration(&word), |now, &id| now.after(pda.step(id)).unwrap());
            assert!(pda.accepts_at(&last), "seed {seed}, {word:?}");
        }
    }
}

#[test]
fn moves_clash_exactly_when_some_configuration_allows_both() {
    for seed in 0..300 {
        let pda = random_pda(seed);
        let stacks = || all_words(2).map(|word| word.iter().map(|letter| StackSymbol::new(letter.index())).collect());
        let has_choice = pda.states().any(|state| {
            all_words(2)
                .flat_map(|input| stacks().map(move |stack| Configuration { state, input: input.clone(), stack }))
                .any(|now| pda.moves().filter(|step| now.after(step).is_some()).count() > 1)
        });
        assert_eq!(pda.clash().is_some(), has_choice, "seed {seed}");
    }
}
