//! What sentences declare about an automaton.
//!
//! A sentence declares something only if nothing but linking words stand between a role and its holder. So `q0 is the
//! start state` does, and `in q1 we start to pop` does not.

use std::ops::Range;

use crate::reading::notation::convention::{End, LabelOrder};
use crate::reading::notation::sentence::Sentence;
use crate::theory::automaton::Acceptance;

const STATE: &str = "state|states|zustand|zustände|estado|estados";

pub(super) const START: &[&str] = &["start|starts|starting|initial|begin|begins|inicial|startzustand|anfangszustand"];
pub(super) const FINAL: &[&str] = &["final|finals|accept|accepts|accepting|acceptance|finales|\
    endzustand|endzustände|finalzustand|finalzustände|akzeptierend|akzeptierende|akzeptierender"];
pub(super) const EMPTY_STACK: &[&str] = &["empty|null stack|store", "leerer|leerem|leeren keller|stack|stapel"];
pub(super) const FINAL_STATE: &[&str] = &["final|accepting state|states", "endzustand|endzustände"];

/// The states to which a sentence gives a role.
pub(super) fn states<'a>(sentence: &Sentence<'a>, role: &[&str], is_state: &dyn Fn(&str) -> bool) -> Vec<&'a str> {
    const AFTER_ROLE: &str =
        "state|states|set|is|are|be|will|should|must|the|only|in|at|from|:|=|{|(|`|zustand|zustände|ist|sind|im|es|son";
    const BEFORE_ROLE: &str = "is|are|be|the|a|an|as|our|my|only|also|both|all|being|(|=|:|-|}|`|ist|sind|der|die|ein|als|einzige|es|el|estado";
    let is_state = |index: usize| is_state(sentence.token(index));
    // Each next member of a list is one or two steps on, past a comma or `and`.
    let list = |first: usize, step: isize, is_plural: bool| {
        let next = |&index: &usize| {
            let mut ahead = (1..=3).map_while(|count| index.checked_add_signed(count * step));
            ahead.find(|&it| !sentence.is(it, ",|and|or|und|y")).filter(|&it| is_plural && is_state(it))
        };
        std::iter::successors(Some(first), next).map(|index| sentence.token(index)).collect::<Vec<_>>()
    };
    let is_plural = |range: Range<usize>| {
        range.into_iter().any(|it| sentence.is(it, "states|finals|are|{|}|sind|zustände|endzustände|finales|son"))
    };
    let holders = |place: Range<usize>| {
        let (after, before) = (sentence.past(place.end, AFTER_ROLE), sentence.back_past(place.start, BEFORE_ROLE));
        // `q0 is initial and final`.
        let other_role =
            before.checked_sub(1).filter(|&and| sentence.is(and, "and|und")).map(|and| sentence.back_past(and, STATE));
        let other_role = other_role
            .and_then(|end| end.checked_sub(1))
            .filter(|&it| sentence.is(it, "initial|start|final|accepting"));
        let before = other_role.map_or(before, |it| sentence.back_past(it, BEFORE_ROLE));
        // In `q1 starts to pop` and `q1 is the final step`, the role is another one.
        let ends_claim =
            !sentence.is_name(place.end) || sentence.is(place.end, STATE) || sentence.is(place.end, "and|und");
        match before.checked_sub(1).filter(|&last| ends_claim && is_state(last)) {
            _ if is_state(after) && (!sentence.is(place.end, "is|ist") || before == place.start) => {
                list(after, 1, is_plural(place.start..after))
            }
            Some(last) => list(last, -1, is_plural(before..place.end + 1)).into_iter().rev().collect(),
            None if is_state(after) => list(after, 1, is_plural(place.start..after)),
            None => Vec::new(),
        }
    };
    // With these words, a sentence names the states that do not have the role.
    if sentence.has(&["except|außer|excepto|salvo", "other than", "all|state|states but"]) {
        return Vec::new();
    }
    let mut named: Vec<&str> = sentence.affirmed(role).flat_map(holders).collect();
    let further = sentence.places(&["so|as is"]).map(|place| place.end).filter(|&it| role == FINAL && is_state(it));
    if !named.is_empty() {
        named.extend(further.map(|index| sentence.token(index)));
    }
    named
}

/// The only state of a sentence that speaks of a role in some other way. That may or may not declare it.
pub(super) fn hinted_state<'a>(
    sentence: &Sentence<'a>,
    role: &[&str],
    is_state: &dyn Fn(&str) -> bool,
) -> Option<&'a str> {
    let mut named = (0..sentence.len()).map(|index| sentence.token(index)).filter(|name| is_state(name));
    let first = named.next().filter(|_| sentence.affirms(role))?;
    named.all(|name| name == first).then_some(first)
}

/// `with an empty stack` only describes how a run ends, if there are final states.
pub(super) fn acceptance(sentence: &Sentence, has_finals: bool) -> Option<Acceptance> {
    const ACCEPTS: &[&str] =
        &["accept|accepts|accepted|accepting|acceptance|akzeptiert|akzeptieren|akzeptanz|akzeptierung"];
    let leads = if has_finals { "by|via|per|durch" } else { "by|via|per|durch|with|on|when|through|:|mit|bei" };
    let led = |mode: &'static [&'static str]| {
        let is_led = |place: &Range<usize>| {
            sentence.is(sentence.back_past(place.start, "a|an|the|its|both").wrapping_sub(1), leads)
        };
        sentence.affirmed(mode).find(is_led).filter(|_| sentence.affirms(ACCEPTS))
    };
    let goes_on = |place: &Range<usize>, other: &[&str]| {
        sentence.is(place.end, "and|und")
            && sentence.phrase_at(sentence.past(place.end + 1, "by|a|an"), other).is_some()
    };
    match (led(EMPTY_STACK), led(FINAL_STATE)) {
        (Some(place), _) if goes_on(&place, FINAL_STATE) => Some(Acceptance::Both),
        (_, Some(place)) if goes_on(&place, EMPTY_STACK) => Some(Acceptance::Both),
        (Some(_), None) => Some(Acceptance::EmptyStack),
        (None, Some(_)) => Some(Acceptance::FinalState),
        // It speaks of two automata.
        (Some(_), Some(_)) | (None, None) => None,
    }
}

/// What is on the stack at first, which may be nothing.
/// A bottom symbol may also be pushed by the automaton itself, so that word counts only if the symbol `is_given`.
pub(super) fn bottom<'a>(sentence: &Sentence<'a>, is_given: &dyn Fn(&str) -> bool) -> Option<&'a str> {
    const FIRST: &[&str] = &[
        "initial|start stack symbol|content|contents",
        "initial stack",
        "stack start symbol",
        "stack initially|starts|begins",
        "stack is initially",
        "initially the stack",
        "initially , the stack",
        "stack is initialized|initialised",
        "kellerstartsymbol|kelleranfangssymbol|kelleranfangszeichen|anfangskellersymbol",
    ];
    let is_symbol = |name: &str| {
        let is_sign = |c: char| c.is_uppercase() && c != 'I' || "$#⊥".contains(c);
        name.strip_prefix(is_sign).is_some_and(|index| index.chars().all(|c| c == '_' || c.is_numeric()))
            || is_given(name)
    };
    let content = |place: Range<usize>, is_stacked: &dyn Fn(&str) -> bool| {
        let after = sentence.past(place.end, "is|contains|holds|has|with|as|only|just|out|the|symbol|:|=|`|ist");
        let before = sentence.back_past(place.start, "is|the|as|our|`|ist|das").checked_sub(1);
        let named = [Some(after), before].into_iter().flatten().map(|index| sentence.token(index));
        let empty = sentence.is(after, "empty|leer").then(|| sentence.token(after).trim_matches(char::is_alphabetic));
        empty.or_else(|| named.into_iter().find(|name| !name.is_empty() && is_stacked(name)))
    };
    let on_stack = sentence.places(&["on the stack"]).filter_map(|place| place.start.checked_sub(2));
    let mut started_with =
        on_stack.filter(|&with| sentence.is(with, "with") && sentence.affirms(&["start|starts|begin|begins"]));
    (sentence.affirmed(FIRST).find_map(|place| content(place, &is_symbol)))
        .or_else(|| Some(sentence.token(started_with.next()? + 1)).filter(|name| is_symbol(name)))
        .or_else(|| {
            sentence
                .affirmed(&["bottom symbol|marker", "bottom"])
                .find_map(|place| content(place, is_given))
                .filter(|it| !it.is_empty())
        })
}

/// Which end of a pushed word is the top: `top: right`, `the top is on the right`, `the leftmost symbol is on top`.
pub(super) fn top(sentence: &Sentence) -> Option<End> {
    const TOP: &[&str] = &["top|topmost|oben|oberste|oberstes|obere"];
    const LINKS: &str = "of|the|stack|is|on|at|to|symbol|end|side|hand|written|becomes|a|pushed|word|string|:|=|\
        des|kellers|stapels|ist|steht|das|die|der|zeichen|kellersymbol|kellerzeichen|ende|seite|am|auf";
    const NOUNS: &str = "end|side|hand|symbol|of|most|ende|seite|zeichen";
    let side = |index: usize| {
        let sides =
            [(End::Left, "left|leftmost|links|linke|linken"), (End::Right, "right|rightmost|rechts|rechte|rechten")];
        sides.into_iter().find(|side| sentence.is(index, side.1)).map(|side| side.0)
    };
    // `right` has other meanings: `the top is right`, `the right number`, `right at the top`.
    let is_place = |index: usize| sentence.is(index, "leftmost|rightmost") || sentence.is(index + 1, NOUNS);
    let end = |place: Range<usize>| {
        let (after, before) = (sentence.past(place.end, LINKS), sentence.back_past(place.start, LINKS));
        let is_led = (place.end..after).any(|it| sentence.is(it, ":|=|on|at|to|stack|steht|ist|am|auf"));
        let follows = is_place(after) && after > place.end || is_led && !sentence.is_name(after + 1);
        let precedes = |&it: &usize| before < place.start && (is_place(it) || sentence.is(it, "links|rechts"));
        side(after).filter(|_| follows).or_else(|| side(before.checked_sub(1).filter(precedes)?))
    };
    let grows = || side(sentence.past(sentence.affirmed(&["stack|keller grows|wächst"]).next()?.end, "to|the|nach"));
    sentence.affirmed(TOP).find_map(end).or_else(grows)
}

/// A legend such as `pop, read / push`: the three words, with a sign between each two.
pub(super) fn label_order(sentence: &Sentence) -> Option<LabelOrder> {
    const READ: &str = "read|input|letter|eingabe|lesen";
    const POP: &str = "pop|popped|top|stack|keller";
    const PUSH: &str = "push|pushed|write|schreiben";
    let is_legend = |parts: [&str; 3]| {
        let phrase = parts.join(" ,|;|/|:|->|→ ");
        sentence.has(&[&phrase])
    };
    let orders = [
        (LabelOrder::ReadPopPush, [READ, POP, PUSH]),
        (LabelOrder::PopReadPush, [POP, READ, PUSH]),
        (LabelOrder::ReadPushPop, [READ, PUSH, POP]),
    ];
    orders.into_iter().find(|order| is_legend(order.1)).map(|order| order.0)
}

pub(in crate::reading) fn has_legend(line: &str) -> bool {
    label_order(&Sentence::new(line)).is_some()
}

/// Whether a line says how the automaton is to be read, so that it matters beside a drawing too.
pub(in crate::reading) fn tells_convention(line: &str) -> bool {
    Sentence::all_in(line).iter().any(|it| {
        top(it).is_some()
            || label_order(it).is_some()
            || acceptance(it, false).is_some()
            || bottom(it, &|_| false).is_some()
    })
}
