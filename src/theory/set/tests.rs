//! Sets as people type them, against their meaning in plain code.

use crate::base::{Random, Slice, Word};
use crate::reading::notation::{Expect, Passage, print};
use crate::testing::*;
use crate::theory::compare::{Budget, Side};
use crate::theory::language::Description;

fn read(text: &str) -> Description {
    let reading = Passage::of_text(text, None).set(Expect { alphabet: Some(&ab()), ..Expect::default() });
    Description::Set(reading.unwrap_or_else(|errors| panic!("{text}: {}", errors[0].message)).value)
}

/// Membership, slices, random words and the printed form must all agree with `meaning`.
#[track_caller]
fn check(meaning: impl Fn(&str) -> bool, texts: &[&str]) {
    let holds = |word: &Word| meaning(&ab().names_of(word).concat());
    let expected: Vec<Word> = all_words(8).filter(holds).collect();
    for text in texts.iter().flat_map(|&text| [text.to_owned(), print::description(&read(text))]) {
        let side = Side::new(read(&text), &Budget::default()).unwrap();
        let accepted: Vec<Word> = all_words(8).filter(|word| side.recogniser().decide(word).unwrap()).collect();
        assert!(
            accepted == expected,
            "{text} accepts {:?}",
            accepted.iter().take(8).map(|word| ab().spell(word)).collect::<Vec<_>>()
        );
        assert!(side.first_words(0..=8, usize::MAX).0 == expected, "{text} is listed wrongly");
        assert!(
            (20..40).filter_map(|length| side.random_word(length, &mut Random::new(0, 0))).all(|word| holds(&word)),
            "{text}"
        );
    }
}

/// The test for words `a^i b^j`.
fn blocks(test: impl Fn(usize, usize) -> bool) -> impl Fn(&str) -> bool {
    move |word| !word.contains("ba") && test(word.matches('a').count(), word.matches('b').count())
}

fn mirrored(word: &str) -> String {
    word.chars().rev().collect()
}

#[test]
fn a_variable_under_the_exponent_0_is_any_word_that_is_allowed() {
    check(|word| !word.contains("ab") && !word.contains("ba"), &["{ x^n | x in {a,b}, n >= 0 }", "{ x^n | |x| = 1 }"]);
    let repeats = |word: &str| ["ab", "ba"].iter().any(|unit| word == unit.repeat(word.len() / 2));
    check(repeats, &["{ x^n | x in {ab, ba} }", "{ x^n | |x| = 2, x != x^R }"]);
    check(|word| word.strip_suffix('b').is_some_and(repeats), &["{ x^n b | x in {ab, ba} }"]);
}

#[test]
fn exponents() {
    check(
        blocks(|i, j| i == j),
        &[
            "{ a^n b^n | n >= 0 }",
            "L = {aⁿbⁿ : n ∈ ℕ₀}.",
            "{a^nb^n}",
            "$L(G) = \\{ a^{n} b^{m} \\mid n = m,\\ n, m \\in \\mathbb{N} \\}$",
            "{ a^(n-3) b^(n-3) | n >= 3 }",
            "{ε} ∪ {a^n b^n | n > 0}",
            "{ w | w = a^k b^k for some k ≥ 0 }",
            "{ w in a*b* | |w|_a = |w|_b }",
            "Σ = {a, b}\nThe language is\n{ a^(n/2) b^(n/2) | n is even }\nsince each step adds a pair.",
            "{ a^i b^j | i <= j and not (i < j) }",
        ],
    );
    check(
        blocks(|i, j| i <= j && j <= 2 * i),
        &["{ a^n b^m | 0 <= n <= m <= 2n }", "{ a^(i+j) b^i b^2j | i, j ≥ 0 }", "{a^n b^m | m/2 ≤ n ≤ m}"],
    );
    check(
        blocks(|i, j| i != j),
        &[
            "{ a^i b^j | i != j }",
            "{ a^i b^j | i < j ∨ i > j }",
            "{ a^i b^j | |i - j| ≥ 1 }",
            "{a^i b^j | i<j} u {a^i b^j | i>j}",
        ],
    );
    check(
        blocks(|i, j| j == i * i),
        &["{ a^k b^(k^2) | k >= 0 }", "{ a^k (b^k)^k }", "{ a^k b^{k·k} }", "{a^n b^m | m = n²}"],
    );
    check(
        blocks(|i, j| i % 2 == 1 && j >= 1),
        &[
            "{ a^n b^m | n odd, m >= 1 }",
            "{ a^(2n+1) b^+ }",
            "{ a^n b^m | ∃k: n = 2k + 1 ∧ m > 0 }",
            "{a}{aa}*{b}+",
            "a(aa)*bb*",
            "{ a^n b^m | n ≡ 1 (mod 2), m ∈ N+ }",
            "{ a^n b^m | n mod 2 ≠ 0 und m ≥ 1 }",
        ],
    );
    check(
        blocks(|i, j| j == 0 && i.is_power_of_two()),
        &["{ a^(2^n) }", "{ a^n | n = 2^k }", "{ a^n | n is a power of 2 }"],
    );
    check(blocks(|_, j| j % 2 == 0), &["{ a* b^n | n = 2k }", "{ a* b^n | n = 2 k for some k }"]);
    check(blocks(|i, j| j == 0 && i > 1 && (2..i).all(|d| i % d != 0)), &["{ a^p | p is prime }"]);
    check(blocks(|i, j| i == j && i > 0), &["{ a^n b^n } ∖ {ε}", "{ a^n b^m | 1 ≤ n, m, n = m }"]);
}

#[test]
fn word_variables() {
    check(
        |word| word == mirrored(word),
        &["{ w in {a,b}* | w = w^R }", "{ x y x^R | x ∈ Σ*, y ∈ {a, b, ε} }", "{ w ∈ {a,b}^* : w is a palindrome }"],
    );
    check(|word| word != mirrored(word), &["{ w in {a,b}* | w != w^R }"]);
    check(|word| word.contains("aba"), &["{ x aba y | x, y in {a,b}* }", "{a,b}* {aba} {a,b}*", "{ w | w = uabav }"]);
    check(
        |word| word.part(..word.len() / 2) == word.part(word.len() / 2..),
        &["{ ww | w ∈ {a,b}* }", "{ w^2 }", "{ xy | x = y }"],
    );
    check(
        |word| word.matches('a').count() == 2 * word.matches('b').count() && word.len() % 2 == 0,
        &[
            "{ w in {a,b}* | #a(w) = 2 * #b(w), |w| % 2 = 0 }",
            "{w | #_a(w) = 2#_b(w) and |w| is even}",
            "{ w : n_a(w) = 2 n_b(w) ∧ |w| gerade }",
        ],
    );
    check(
        |word| word.starts_with('a') || word.ends_with('b'),
        &["{ w | w = ax or w = xb }", "{ w | w ∈ a(a|b)* or w ∈ Σ*b }", "{ w | w ∉ b{a,b}*a, w ≠ ε }"],
    );
    check(
        |word| word.len() % 2 == 0 && !word.part(..word.len() / 2).contains('b'),
        &["{ a^n w | w ∈ {a,b}^n }", "{ a^|w| w }", "{ a^n {a,b}^n }"],
    );
    check(|word| ["", "ab", "ba"].contains(&word), &["{ε, ab, ba}", "{ w ∈ (ab|ba)* | |w| < 4 }"]);
    check(|_| false, &["∅", "{}", "{ a^n | n < 0 }"]);
}

#[test]
fn what_has_no_clear_meaning_is_refused() {
    for text in [
        "{ a^n | n != 2k }",
        "{ w | w != xx }",
        "{ w | w has more a than b }",
        "{ (a*b^n)^m }",
        "{ab, aabb, ...}",
        "{ a^n b^n | n >= 0",
    ] {
        assert!(
            Passage::of_text(text, None).set(Expect { alphabet: Some(&ab()), ..Expect::default() }).is_err(),
            "{text}"
        );
    }
}

#[test]
fn numbers_as_textbooks_print_them() {
    check(
        blocks(|i, j| i == j && i % 3 == 0),
        &[
            "{ a^n b^n | n is a multiple of 3 }",
            "{ a^n b^n | n is divisible by 3 }",
            r"$\{ a^n b^n \mid 3 \mid n \}$",
            "{ a^n b^n : 3 divides n }",
            "{ a^n b^n | n ist durch 3 teilbar }",
            "{ a^n b^n | n = 0 mod 3 }",
            r"$\{ a^n b^n \mid n \equiv 0 \pmod{3} \}$",
            "{ a^n b^n | n ∈ {0, 3, 6, …} }",
            "a^n b^n, n = 0, 3, 6, ...",
        ],
    );
    check(
        blocks(|i, j| i % 2 == 1 && j == 0),
        &[r"$\{ a^n \mid 2 \nmid n \}$", "{ a^n | n is not even }", r"$\{ a^n \mid n \not\equiv 0 \pmod 2 \}$"],
    );
    check(
        blocks(|i, j| i >= 2 && (1..=3).contains(&j)),
        &[
            "{ a^n b^m | n ∈ ℕ ∖ {0, 1}, m ∈ {1, ..., 3} }",
            r"$\{ a^n b^m \mid n \in \mathbb{Z}_{\geq 2}, m \in [1, 3] \}$",
            "{ a^n b^m | n ∉ {0,1}, m ∈ ℤ^+, m < 4 }",
        ],
    );
    check(
        blocks(|i, j| i != 1 || j == 2),
        &[
            "{ a^i b^j | i = 1 ⇒ j = 2 }",
            "{ a^i b^j | i, j >= 0 and if i = 1, then j = 2 }",
            "{ a^i b^j | i = 1 -> j = 2 }",
            "{ a^i b^j | i = 1 => j = 2 }",
        ],
    );
    check(
        blocks(|i, j| (i == 0) == (j == 0)),
        &["{ a^i b^j | i = 0 ⇔ j = 0 }", "{ a^i b^j | i = 0 if and only if j = 0 }"],
    );
    check(
        blocks(|i, j| i > 0 && (i == j || j == 2 * i)),
        &["{ a^i b^j | i, j >= 1 and i = j or j = 2i }", "{ a^i b^j | i = j or j = 2i and i, j > 0 }"],
    );
}

#[test]
fn parts_of_words() {
    check(
        |word| word.contains("bb"),
        &[
            "{ w | w contains bb }",
            "{ w | bb is a substring of w }",
            "{ w | w has bb as a factor }",
            "{ w | w enthält bb }",
            r"$\{ w \mid |w|_{bb} > 0 \}$",
        ],
    );
    check(
        |word| !word.contains("bb"),
        &[
            "{ w | w does not contain the substring bb }",
            "{ w | w contains no bb }",
            "{ w | |w|_{bb} = 0 }",
            "{ w ∈ Σ* ∖ Σ*bbΣ* }",
        ],
    );
    check(
        |word| word.starts_with('a') && !word.ends_with("ab"),
        &["{ w | w starts with a and does not end with ab }", "{ w | a is a prefix of w, ab is not a suffix of w }"],
    );
    check(
        |word| (0..=word.len()).all(|end| 2 * word.part(..end).matches('a').count() >= end),
        &[
            "{ w | #a(u) >= #b(u) for every prefix u of w }",
            "{ w | for all prefixes v of w: |v|_a ≥ |v|_b }",
            "{ w | ∀ u prefix of w: #a(u) ≥ #b(u) }",
        ],
    );
    check(
        |word| {
            (0..word.len())
                .any(|at| word.part(at..).starts_with('b') && word.part(at + 1..).contains(&mirrored(word.part(..at))))
        },
        &["{ x b y | x^R is a substring of y }"],
    );
}

#[test]
fn sets_of_sets() {
    let is_pair = |word: &str| blocks(|i, j| i == j)(word);
    check(
        |word| !is_pair(word),
        &[
            r"$\{a,b\}^* \setminus \{ a^n b^n \mid n \geq 0 \}$",
            r"$\overline{\{ a^n b^n \mid n \geq 0 \}}$",
            "{ a^n b^n | n >= 0 }^c",
            "the complement of { a^n b^n | n >= 0 }",
            "{ w | w ∉ { a^n b^n | n >= 0 } }",
            "Σ* - {a^n b^n}",
        ],
    );
    check(|word| word != mirrored(word), &["Σ* ∖ { w | w = w^R }"]);
    check(|word| word.part(..word.len() / 2) != word.part(word.len() / 2..), &["{a,b}* ∖ { ww | w ∈ {a,b}* }"]);
    check(blocks(|i, j| i != j), &["{ a^i b^j | i, j >= 0 } ∖ { a^n b^n | n >= 0 }", "a*b* ∩ { w | #a(w) != #b(w) }"]);
    check(
        |word| (0..=word.len()).any(|cut| is_pair(word.part(..cut)) && is_pair(word.part(cut..))),
        &["{ a^n b^n | n >= 0 }^2", "{ xy | x, y ∈ { a^n b^n | n >= 0 } }", "({ b^n a^n | n >= 0 }^R)^2"],
    );
    check(
        |word| !word.is_empty() && word.replace("ba", "b a").split(' ').all(is_pair),
        &["{ a^n b^n | n >= 1 }^+", "{ a^n b^n | n >= 1 }* ∖ {ε}"],
    );
    check(
        |word| !word.is_empty() && word.len() % 2 == 0 && word == mirrored(word),
        &[r"$\{ u \overleftarrow{u} \mid u \in \Sigma^* \setminus \{\varepsilon\} \}$"],
    );
}

#[test]
fn a_mark_or_name_from_elsewhere_is_never_a_free_variable() {
    for text in [
        r"$\{ u \hat{u} \mid u \in \{a,b\}^* \}$",
        r"$\{ w \overline{w} \mid w \in \{a,b\}^* \}$",
        r"$\{ x \tilde{x} \}$",
        "{ w w' | w ∈ {a,b}* }",
        "{ w R | w ∈ {a,b}* }",
        "{ w | w ∈ L }",
        "{ a^i b^j | i = j o j = 2 }",
        "{ a^i b^j | i ≥ 1 y j ≥ 2 }",
        "{ a^i b^j | i < 4 et 2 < j }",
        "{ a^i b^j | i > 1 i j > 1 }",
        "{ a^n w | n > 1 e |w| > 1 }",
        "{ a^i b^j | i > 1 и j > 1 }",
        "{ a^i b^j | i=0或j=1 }",
        "{ w | |w|_{ab} = 2 }",
        "{ w | |w|_{ab} >= 10 }",
        "{ uv | u ∈ L, v ∈ L }",
        "(ab)^c",
        "{ a^n w | w ∈ { b^m | m < n } }",
        "{ w | w contains a b }",
        "{ w | w contains two a }",
        "{ a^n | n ∈ ℤ }",
        "{ a^n | n ∈ {1, 2, 4, ...} }",
        "{ a^i b^j | i, j >= 1 and i = j or i = 0 }",
    ] {
        assert!(
            Passage::of_text(text, None).set(Expect { alphabet: Some(&ab()), ..Expect::default() }).is_err(),
            "{text}"
        );
    }
}

#[test]
fn each_shape_has_a_grammar() {
    for text in [
        "{ a^i b^j c^k | j = i + k }",
        "{ a^i b^j a^k b^l | i + j = k + l }",
        "{ a^i b^j c^k | i + j = 2k }",
        "{ a^i b^j c^k | k = |i - j|, i is even }",
        "{ a^n w | w ∈ {a,b}*, #b(w) = n }",
        "{ x c x^R | x ∈ {a,b}*, #a(x) is even, x contains ab }",
        "{ x c y | x, y ∈ {a,b}*, x != y^R }",
        "{ w | #a(w) + #b(w) = 2 * #c(w) + 1, w ends with c }",
        "{ w | #a(w) <= #b(w) <= 3 * #a(w) }",
        "{ w | #a(w) = #b(w), #a(u) >= #b(u) for every prefix u of w }",
        "Σ* ∖ { a^n b^n c^n | n >= 0 }",
        "Σ* ∖ { a^n b a^n | n >= 0 }",
        "Σ* ∖ { x c x | x ∈ {a,b}* }",
        "({ a^n b^n | n >= 1 } c)^* ∪ { w | w = w^R }",
    ] {
        assert_eq!(sets::compiles_rightly(text), Some(true), "{text}");
    }
    for text in
        ["{ a^n b^n c^n }", "{ ww }", "{ a^n b^m a^n b^m }", "{ w | #a(w) = #b(w) = #c(w) }", "{ a^n w w^R | |w| = n }"]
    {
        assert_eq!(sets::compiles_rightly(text), None, "{text}");
    }
}

#[test]
fn the_grammar_of_a_random_set_has_just_its_words() {
    let results =
        Vec::from_iter((0..300).map(sets::random_set).filter_map(|text| Some((sets::compiles_rightly(&text)?, text))));
    let faulty = Vec::from_iter(results.iter().filter(|result| !result.0));
    assert!(faulty.is_empty() && results.len() > 120, "{} have a grammar; {faulty:#?}", results.len());
}
