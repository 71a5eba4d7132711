//! What `inspect` tells about a grammar or automaton.

use serde_json::{Value, json};

use crate::grading::Status;
use crate::grading::exercise::schema::Demand;
use crate::grading::kinds::grammar::forms::Inspector;
use crate::reading::notation::print;
use crate::theory::automaton::Automaton;
use crate::theory::compare::{Budget, Side};
use crate::theory::grammar::{Extent, Grammar, analysis};
use crate::theory::language::Description;
use crate::wording::{self as say, code};

pub(crate) const COUNTED_LENGTHS: usize = 10;
const FIRST_WORDS: usize = 8;

/// Keys and values, in the order of showing. Null means that the budget did not suffice.
pub(crate) type Properties = Vec<(&'static str, Value)>;

/// Without a `side`, the description was too large to prepare.
pub(crate) fn of(description: &Description, side: Option<&Side>) -> Properties {
    let mut properties = match description {
        Description::Grammar(grammar) => of_grammar(grammar),
        Description::Automaton(automaton) => of_automaton(automaton),
        Description::Set(_) => vec![("kind", json!("set"))],
    };
    let alphabet = description.alphabet();
    properties.insert(1, ("terminals", alphabet.names().collect()));
    let extent = side.and_then(Side::extent);
    let first_words = side.map(|side| side.first_words(0..=Budget::LONGEST_SLICE, FIRST_WORDS).0);
    let counts = side.map(Side::slices).map(|slices| {
        let counts = slices.dag.counts();
        slices.by_length.iter().map_while(|slice| u64::try_from(counts[slice.index()]).ok()).collect::<Vec<_>>()
    });
    properties.extend([
        ("empty", json!(extent.map(|extent| extent == Extent::Empty))),
        ("finite", json!(extent.map(|extent| extent != Extent::Infinite))),
        (
            "first_words",
            json!(first_words.map(|words| words.iter().map(|word| alphabet.show(word)).collect::<Vec<_>>())),
        ),
        ("words_by_length", json!(counts)),
    ]);
    properties
}

fn of_grammar(grammar: &Grammar) -> Properties {
    let rounds = |set: analysis::Rounds| -> Value {
        set.rounds()
            .into_iter()
            .map(|round| round.into_iter().map(|one| grammar.name(one)).collect::<Value>())
            .collect()
    };
    let useful = analysis::useful(grammar);
    let rule = |id| say::verbatim(code(print::rule(grammar, grammar.rule(id))));
    let inspector = Inspector { grammar, rule: &rule, budget: &Budget { effort: 0.1, ..Budget::default() } };
    // More lookahead is slow to try, and is asked for with `--parser`.
    let is_listed = |demand: &Demand| match demand {
        Demand::Parser(method) => method.lookahead() == 1,
        _ => *demand != Demand::Unambiguous,
    };
    let forms = Demand::all().filter(is_listed).filter(|&demand| inspector.check(demand).status == Status::Passed);
    vec![
        ("kind", json!("grammar")),
        ("nonterminals", grammar.nonterminals().map(|one| grammar.name(one)).collect()),
        ("start", json!(grammar.name(grammar.start))),
        ("rules", json!(grammar.rules().len())),
        ("productive", rounds(analysis::productive(grammar))),
        ("reachable", rounds(analysis::reachable(grammar))),
        ("nullable", rounds(analysis::nullable(grammar))),
        ("useless", grammar.nonterminals().filter(|&one| !useful.contains(one)).map(|one| grammar.name(one)).collect()),
        ("forms", forms.map(Demand::name).collect()),
        ("ambiguity", json!(inspector.check(Demand::Unambiguous).message.to_string())),
    ]
}

fn of_automaton(automaton: &Automaton) -> Properties {
    let clash =
        automaton.clash().map(|moves| moves.map(|id| print::step(automaton, automaton.step(id))).join("  and  "));
    let mut properties = vec![
        ("kind", json!(if automaton.is_finite() { "nfa" } else { "pda" })),
        ("states", automaton.states().map(|state| automaton.state_name(state)).collect()),
        ("moves", json!(automaton.moves().len())),
        ("acceptance", json!(automaton.acceptance)),
        ("deterministic", json!(clash.is_none())),
    ];
    properties.extend(clash.map(|moves| ("clash", json!(moves))));
    properties
}
