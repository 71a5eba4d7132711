//! Names that are part of the interface, such as those of checks, as people read them.

use super::{Message, Tongue};

const GERMAN: &[(&str, &str)] = &[
    ("correct", "richtig"),
    ("wrong", "falsch"),
    ("unreadable", "nicht lesbar"),
    ("absent", "nicht abgegeben"),
    ("review", "wird geprüft"),
    ("readable", "lesbar"),
    ("no extra words", "keine überzähligen Wörter"),
    ("no missing words", "keine fehlenden Wörter"),
    ("cnf", "Chomsky-Normalform"),
    ("strict-cnf", "strenge Chomsky-Normalform"),
    ("gnf", "Greibach-Normalform"),
    ("epsilon-free", "ε-frei"),
    ("unit-free", "keine Kettenregeln"),
    ("reduced", "reduziert"),
    ("no-left-recursion", "keine Linksrekursion"),
    ("left-linear", "linkslinear"),
    ("right-linear", "rechtslinear"),
    ("unambiguous", "eindeutig"),
    ("start in no body", "Startsymbol auf keiner rechten Seite"),
    ("max rules", "Zahl der Regeln"),
    ("max nonterminals", "Zahl der Nichtterminale"),
    ("max states", "Zahl der Zustände"),
    ("no stack", "kein Keller"),
    ("deterministic", "deterministisch"),
    ("total", "vollständig"),
    ("acceptance", "Akzeptanzart"),
    ("words inside", "Wörter in der Sprache"),
    ("words outside", "Wörter außerhalb"),
    ("no extra symbols", "keine überzähligen Symbole"),
    ("no missing symbols", "keine fehlenden Symbole"),
    ("cells", "Zellen"),
    ("steps", "Schritte"),
    ("word", "Wort"),
    ("order", "Reihenfolge"),
    ("nodes", "Knoten"),
    ("two trees", "zwei Bäume"),
    ("same word", "dasselbe Wort"),
    ("different", "verschieden"),
    ("start", "Anfang"),
    ("accepts", "akzeptiert"),
    ("parts", "Teile"),
    ("lengths", "Längen"),
    ("pumps", "pumpbar"),
    ("in the language", "in der Sprache"),
    ("long enough", "lang genug"),
    ("no split pumps", "keine Zerlegung pumpbar"),
    ("nullable", "löschbar"),
    ("productive", "produktiv"),
    ("reachable", "erreichbar"),
    ("useless", "nutzlos"),
];

pub(crate) fn term(name: &str) -> Message {
    let german = GERMAN.iter().find(|entry| entry.0 == name).map_or(name, |entry| entry.1);
    Message::composed(|tongue| if tongue == Tongue::German { german } else { name }.to_owned())
}

/// With at most two decimals, and the decimal sign of the tongue.
pub(crate) fn decimal(value: f64) -> Message {
    // Adding zero turns the −0 of an empty sum into 0.
    let text = ((value * 100.0).round() / 100.0 + 0.0).to_string();
    Message::composed(|tongue| if tongue == Tongue::German { text.replace('.', ",") } else { text.clone() })
}

/// A share from 0 to 1, with at most one decimal. Nothing less than 1 shows as 100%.
pub(crate) fn percent(share: f64) -> Message {
    let shown = (share * 1000.0).round().min(if share < 1.0 { 999.0 } else { 1000.0 });
    Message::joined([decimal(shown / 10.0), super::verbatim("%")], "")
}
