//! JFLAP's classic files, in which every symbol is one character.

use html_escape::{encode_double_quoted_attribute, encode_text};

use super::Places;
use crate::base::{Alphabet, OrderedSet, Word};
use crate::reading::notation::print;
use crate::theory::automaton::{Acceptance, Automaton, Move, StackSymbol};
use crate::theory::grammar::{Grammar, Symbol};
use crate::wording::{self as say, Message, code};

fn file(kind: &str, content: &str) -> String {
    format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>\n<structure>\n  <type>{kind}</type>\n{content}</structure>\n"
    )
}

fn element(name: &str, text: &str) -> String {
    if text.is_empty() { format!("<{name}/>") } else { format!("<{name}>{}</{name}>", encode_text(text)) }
}

fn check_letters(alphabet: &Alphabet, is_allowed: impl Fn(char) -> bool) -> Result<(), Message> {
    let misfit = alphabet.names().find(|name| !name.parse().is_ok_and(&is_allowed));
    misfit.map_or(Ok(()), |name| Err(say::jflap_cannot_spell(code(name))))
}

/// A character for each name: its own if it is one character that `stays`, else the next free one of `supply`.
fn characters<'a>(
    names: impl Iterator<Item = &'a str>,
    supply: &str,
    stays: impl Fn(char) -> bool,
) -> Result<Vec<char>, Message> {
    let own: Vec<Option<char>> = names.map(|name| name.parse().ok().filter(|&c| stays(c))).collect();
    let mut free = supply.chars().filter(|&c| !own.contains(&Some(c)));
    own.iter().map(|own| own.or_else(|| free.next()).ok_or_else(|| say::jflap_too_many_names(supply.len()))).collect()
}

pub(crate) fn grammar(grammar: &Grammar) -> Result<String, Message> {
    check_letters(&grammar.alphabet, |c| !c.is_uppercase())?;
    let heads = print::heads(grammar);
    if !heads.contains(&grammar.start) {
        return Err(say::jflap_needs_rules());
    }
    let used: OrderedSet<_> =
        heads.iter().copied().chain(grammar.rules().flat_map(|rule| rule.nonterminals())).collect();
    let names = characters(used.iter().map(|&one| grammar.name(one)), "ABCDEFGHIJKLMNOPQRSTUVWXYZ", |c| {
        c.is_ascii_uppercase()
    })?;
    let spell = |&symbol: &Symbol| match symbol.nonterminal().and_then(|one| used.get_index_of(&one)) {
        Some(index) => names[index].to_string(),
        None => grammar.name(symbol).to_owned(),
    };
    let rules = grammar.rules_by_head();
    let rows = heads.iter().flat_map(|head| &rules[head.index()]).map(|&id| grammar.rule(id)).map(|rule| {
        let body: String = rule.body.iter().map(spell).collect();
        format!(
            "  <production>{}{}</production>\n",
            element("left", &spell(&rule.head.into())),
            element("right", &body)
        )
    });
    Ok(file("grammar", &rows.collect::<String>()))
}

pub(crate) fn automaton(automaton: &Automaton) -> Result<String, Message> {
    placed_automaton(automaton, &|_| None)
}

/// JFLAP stores no acceptance mode and always starts with `Z` on the stack. So the file accepts by
/// final state, and a first move sets up any other stack.
pub(crate) fn placed_automaton(automaton: &Automaton, places: Places) -> Result<String, Message> {
    check_letters(&automaton.alphabet, |_| true)?;
    let mut automaton =
        if automaton.acceptance == Acceptance::FinalState { automaton.clone() } else { automaton.by_final_state() };
    if !automaton.is_finite() {
        let bottom = automaton.intern_stack_symbol("Z");
        if automaton.initial_stack != [bottom] {
            let (first, push) = (automaton.fresh_state("init"), automaton.initial_stack.clone());
            automaton.add(Move { pop: vec![bottom], push, ..Move::finite(first, Word::new(), automaton.start) });
            automaton.start = first;
        }
    }
    let names = automaton.stack_symbols().map(|symbol| automaton.stack_name(symbol));
    let names =
        characters(names, "ABCDEFGHIJKLMNOPQRSTUVWXY0123456789abcdefghijklmnopqrstuvwxy", |c| c.is_ascii_graphic())?;
    let stack = |symbols: &[StackSymbol]| symbols.iter().map(|symbol| names[symbol.index()]).collect::<String>();

    let states = automaton.states().map(|state| {
        let (id, name) = (state.index(), encode_double_quoted_attribute(automaton.state_name(state)));
        let [x, y] = super::place(automaton.state_name(state), id, places);
        let initial = if state == automaton.start { "<initial/>" } else { "" };
        let last = if automaton.finals.contains(&state) { "<final/>" } else { "" };
        format!("    <state id=\"{id}\" name=\"{name}\"><x>{x}.0</x><y>{y}.0</y>{initial}{last}</state>\n")
    });
    let moves = automaton.moves().map(|step| {
        let mut fields = element("read", &automaton.alphabet.names_of(&step.read).concat());
        if !automaton.is_finite() {
            fields += &(element("pop", &stack(&step.pop)) + &element("push", &stack(&step.push)));
        }
        format!("    <transition><from>{}</from><to>{}</to>{fields}</transition>\n", step.from.index(), step.to.index())
    });
    let content = format!("  <automaton>\n{}  </automaton>\n", states.chain(moves).collect::<String>());
    Ok(file(if automaton.is_finite() { "fa" } else { "pda" }, &content))
}
