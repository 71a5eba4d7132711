//! Numbers, and names that are part of the interface, as people read them.

use super::catalogue::COMMON;
use super::{Message, Phrase, decimal_sign, points_counted};

/// The name of a verdict, or of a property of symbols.
pub(crate) fn term(name: &str) -> Message {
    let key = format!("term_{name}");
    Message::composed(|tongue| COMMON.part(tongue, &key, None, &[]).unwrap_or_else(|| name.to_owned()))
}

macro_rules! counted {
    ($($key:ident),*) => {$(
        pub(crate) fn $key(number: usize) -> Message {
            Message::of(&COMMON, stringify!($key), &[("number", &number)])
        }
    )*};
}

counted!(rules, nonterminals, symbols, states, moves, students, exercises);

/// `1 point`, `2.5 points`; in German as after "von".
pub(crate) fn points(number: f64) -> Message {
    points_counted(decimal(number))
}

/// With at most two decimals, and the decimal sign of the tongue.
pub(crate) fn decimal(value: f64) -> Message {
    // Adding zero turns the −0 of an empty sum into 0.
    let text = ((value * 100.0).round() / 100.0 + 0.0).to_string();
    Message::composed(|tongue| text.replace('.', &decimal_sign().said_in(tongue)))
}

/// A share from 0 to 1, with at most one decimal. Nothing less than 1 shows as 100%.
pub(crate) fn percent(share: f64) -> Message {
    let shown = (share * 1000.0).round().min(if share < 1.0 { 999.0 } else { 1000.0 });
    Message::joined([decimal(shown / 10.0), super::verbatim("%")], "")
}
