use super::spans::Spans;
use crate::testing::*;

#[test]
fn spans_decide_as_plain_derivation_does() {
    let mut spans = Spans::default();
    for seed in 0..300 {
        let grammar = random_grammar(seed);
        let words = derivable(&grammar, 5);
        for word in all_words(5) {
            spans.fill(grammar.rules(), grammar.nonterminal_count(), &word, &mut plenty()).unwrap();
            assert_eq!(spans.derives_all(grammar.start), words.contains(&word), "seed {seed}, {word:?}");
        }
    }
}
