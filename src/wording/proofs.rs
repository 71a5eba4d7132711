//! What is said of proofs.

super::catalogue! {
    proved_none_extra() => "Every word of your answer is in the language. This is proved, for words of any length."
        / "Jedes Wort Ihrer Antwort gehört zur Sprache. Das ist bewiesen, für Wörter jeder Länge.";
    proved_none_missing() => "Your answer has every word of the language. This is proved, for words of any length."
        / "Ihre Antwort hat jedes Wort der Sprache. Das ist bewiesen, für Wörter jeder Länge.";
    proved_too_narrow() => "Your answer is too narrow: every word that it has is right, but some are missing."
        / "Ihre Antwort ist zu eng: Jedes ihrer Wörter stimmt, aber es fehlen welche.";
    proved_too_wide() => "Your answer is too wide: it has every word of the language, but others too."
        / "Ihre Antwort ist zu weit: Sie hat jedes Wort der Sprache, aber auch andere.";
    like_a_solution() => "Your answer is proved equal to a sample solution, which itself was only tested against the language."
        / "Ihre Antwort ist nachweislich gleichwertig zu einer Musterlösung, die selbst nur gegen die Sprache getestet wurde.";
    group_proved() => "correct, and proved" / "richtig, bewiesen";
    group_tested() => "correct as far as tested" / "richtig, soweit getestet";

    proved_equal(method) => "The languages are equal. This is proved (method: {method}).";
    proved_within(part, whole, method) => "Every word of {part} is in {whole}. This is proved (method: {method}).";
    descriptions_equal(first, other, method) => "`{first}` and `{other}`: proved equal (method: {method})";

    by_renaming() => "The grammars are the same, once useless rules are dropped, nonterminals with one rule are inlined, and nonterminals with the same rules are merged.";
    by_simulation() => "Each nonterminal of the first grammar has a stand-in in the second that derives all its bodies, with stand-ins for their nonterminals; where not at once, then after one of those is replaced by each of its own bodies. The second start symbol stands in for the first.";
    by_automaton() => "The second language is regular, since no nonterminal recurses on both sides. Running the rules of the first through its automaton leads only to final states.";
    by_tuples(blocks) => "The first language lies within {blocks}, so a word is known by its exponents. Those of both languages form semilinear sets, and an automaton over binary numbers shows that one lies within the other.";
    by_counting(weights) => "Let a word's height be the sum of its letters, with {weights}. The rules of the first grammar allow only some heights for its words and their prefixes. The second derives every word with such heights, by induction on length: wherever the heights lead, the word can be cut to match a rule.";
    by_chain(first, second) => "The first language lies within a third, by {first}, and that within the second, by {second}.";
    read_backwards() => "All words and rules are read backwards here.";
    by_induction(rules) => "These are the rules of both, cleaned up; `X/Y` derives what can follow a leading Y in X.\n{rules}\nThe claims below hold together, by induction on the length of a word and then on the size of a claim. The empty word is decided apart.";
    claim_line(number, form, bounds, reason) => "  {number}. {form}  ⊆  {bounds}    ({reason})";
    step_fewer() => "less suffices";
    step_derive() => "by the first letter";
    step_peel(form, bounds) => "matching {form} with {bounds}";
    step_replace(part, by) => "replacing {part} by {by}";
    with_claims(numbers) => "with {numbers}";
}
