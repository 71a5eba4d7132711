//! Things that are counted: `1 rule`, `2 rules`.

use super::{Message, Tongue};

macro_rules! nouns {
    ($($key:ident => $one:literal $many:literal / $ein:literal $viele:literal;)*) => {$(
        pub(crate) fn $key(number: usize) -> Message {
            Message::composed(|tongue| match (tongue, number) {
                (Tongue::English, 1) => format!("1 {}", $one),
                (Tongue::English, _) => format!("{number} {}", $many),
                (Tongue::German, 1) => format!("1 {}", $ein),
                (Tongue::German, _) => format!("{number} {}", $viele),
            })
        }
    )*};
}

nouns! {
    rules => "rule" "rules" / "Regel" "Regeln";
    nonterminals => "nonterminal" "nonterminals" / "Nichtterminal" "Nichtterminale";
    symbols => "symbol" "symbols" / "Symbol" "Symbole";
    states => "state" "states" / "Zustand" "Zustände";
    moves => "move" "moves" / "Übergang" "Übergänge";
    students => "student" "students" / "Person" "Personen";
    exercises => "exercise" "exercises" / "Aufgabe" "Aufgaben";
}

/// `1 point`, `2.5 points`; in German as after "von".
pub(crate) fn points(number: f64) -> Message {
    let [english, german] = if number == 1.0 { ["point", "Punkt"] } else { ["points", "Punkten"] };
    let noun = Message::composed(|tongue| if tongue == Tongue::German { german } else { english }.to_owned());
    Message::joined([super::decimal(number), noun], " ")
}
