//! The rate of bit-sliced CYK.

use cfgrade::bench::cyk_rates;

const GRAMMARS: [(&str, &str); 4] = [
    ("balanced words", "S -> a S b S | ε"),
    ("as many a as b", "S -> a S b S | b S a S | ε"),
    ("palindromes", "S -> a S a | b S b | a | b | ε"),
    ("expressions", "E -> E + T | T; T -> T * F | F; F -> ( E ) | v"),
];

pub fn run() {
    println!("CYK on words of length 40, in words per second\n");
    println!("| grammar | instructions | bit-sliced | one word at a time | ratio |\n|---|---|--:|--:|--:|");
    for (name, grammar) in GRAMMARS {
        let (plain, sliced) = cyk_rates(grammar, 40);
        for (instructions, rate) in sliced {
            println!("| {name} | {instructions} | {rate:.0} | {plain:.0} | {:.0} |", rate / plain);
        }
    }
}
