//! An automaton as states with places, and moves whose fields are text as it was typed.

use serde::{Deserialize, Serialize};

use crate::base::{OrderedSet, Word};
use crate::grading::exercise::Exercise;
use crate::reading::notation::convention::End;
use crate::reading::notation::print;
use crate::theory::automaton::{Acceptance, Automaton, StackSymbol, State};

const MOST_STATES: usize = 60;
const MOST_MOVES: usize = 300;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Drawing {
    pub states: Vec<Circle>,
    start: usize,
    moves: Vec<Arrow>,
    /// A finite automaton has none.
    stack: Option<Stack>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Circle {
    pub name: String,
    /// In pixels, from the top left.
    pub at: [i32; 2],
    is_final: bool,
}

/// An empty field is ε.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct Arrow {
    from: usize,
    to: usize,
    read: String,
    pop: String,
    push: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct Stack {
    first: String,
    acceptance: Acceptance,
    /// As the course has it.
    is_top_on_right: bool,
    /// The symbols of the text that it was made from, if some have several characters.
    symbols: String,
}

impl Drawing {
    pub(super) fn blank(exercise: &Exercise, has_stack: bool) -> Self {
        let (expect, convention) = (exercise.expect(&[]), &exercise.convention);
        let stack = has_stack.then(|| Stack {
            first: convention.bottom.clone().unwrap_or("Z".to_owned()),
            acceptance: expect.acceptance.or(convention.acceptance).unwrap_or(Acceptance::FinalState),
            is_top_on_right: convention.top == Some(End::Right),
            symbols: String::new(),
        });
        Self { states: Vec::new(), start: 0, moves: Vec::new(), stack }
    }

    pub(super) fn of(automaton: &Automaton, exercise: &Exercise) -> Option<Self> {
        (automaton.state_count() <= MOST_STATES && automaton.moves().len() <= MOST_MOVES).then_some(())?;
        let is_top_on_right = exercise.convention.top == Some(End::Right);
        let automaton = &if is_top_on_right { automaton.with_top_on_right() } else { automaton.clone() };
        let stacked = |symbols: &[StackSymbol]| match symbols {
            [] => String::new(),
            _ => print::stack(automaton, symbols),
        };
        let read = |word: &Word| match word[..] {
            [] => String::new(),
            [letter] if exercise.alphabet.contains(automaton.alphabet.name(letter)) => automaton.alphabet.spell(word),
            _ => print::input(automaton, word),
        };
        let circle = |(state, at): (State, [i32; 2])| Circle {
            name: automaton.state_name(state).to_owned(),
            at,
            is_final: automaton.finals.contains(&state),
        };
        let moves = automaton.moves().map(|step| Arrow {
            from: step.from.index(),
            to: step.to.index(),
            read: read(&step.read),
            pop: stacked(&step.pop),
            push: stacked(&step.push),
        });
        let stack = (!automaton.is_finite()).then(|| Stack {
            first: stacked(&automaton.initial_stack),
            acceptance: automaton.acceptance,
            is_top_on_right,
            symbols: stacked(&print::symbols_to_declare(automaton)),
        });
        let states = automaton.states().zip(places(automaton)).map(circle).collect();
        Some(Self { states, start: automaton.start.index(), moves: moves.collect(), stack })
    }

    /// In plain notation. What was typed into a field is left for the reader to judge.
    pub(super) fn text(&self, exercise: &Exercise) -> String {
        let name = |state: usize| self.states.get(state).map(|circle| field(&circle.name));
        let Some(start) = name(self.start) else { return String::new() };
        let finals = Vec::from_iter(self.states.iter().filter(|it| it.is_final).map(|it| field(&it.name))).join(", ");
        let mut lines = vec![format!("start: {start}")];
        if let Some(stack) = &self.stack {
            lines.push(format!("stack: {}", field(&stack.first)));
            lines.extend((!stack.symbols.is_empty()).then(|| format!("stack symbols: {}", field(&stack.symbols))));
            lines.extend(exercise.convention.departures(if stack.is_top_on_right { End::Right } else { End::Left }));
        }
        lines.push(print::accepting(self.stack.as_ref().map_or(Acceptance::FinalState, |it| it.acceptance), &finals));
        for Arrow { from, to, read, pop, push } in &self.moves {
            let Some((from, to)) = name(*from).zip(name(*to)) else { continue };
            let is_letter = |text: &str| exercise.alphabet.contains(text.trim());
            // On one arrow, `a, b` is a move for each.
            for read in
                if is_letter(",") || read.contains('"') { vec![read.as_str()] } else { read.split(',').collect() }
            {
                let read = if is_letter(read) { print::field_symbol(read.trim(), true) } else { field(read) };
                lines.push(match self.stack {
                    Some(_) => format!("{from}, {read}, {} -> {to}, {}", field(pop), field(push)),
                    None => format!("{from}, {read} -> {to}"),
                });
            }
        }
        lines.join("\n") + "\n"
    }
}

fn field(typed: &str) -> String {
    Some(Vec::from_iter(typed.split_whitespace()).join(" ")).filter(|text| !text.is_empty()).unwrap_or("ε".to_owned())
}

/// Left to right in the order in which states are reached, and at the end of a row back again.
fn places(automaton: &Automaton) -> Vec<[i32; 2]> {
    const PER_ROW: usize = 4;
    const FIRST: [usize; 2] = [80, 130];
    const SPACING: [usize; 2] = [190, 170];
    let (moves, mut order) = (automaton.moves_by_state(), OrderedSet::from_iter([automaton.start]));
    for index in 0.. {
        let Some(&state) = order.get_index(index) else { break };
        order.extend(moves[state.index()].iter().map(|&id| automaton.step(id).to));
    }
    let place = |state: State| {
        let rank = order.insert_full(state).0;
        let (row, column) = (rank / PER_ROW, rank % PER_ROW);
        let column = if row % 2 == 0 { column } else { PER_ROW - 1 - column };
        [FIRST[0] + SPACING[0] * column, FIRST[1] + SPACING[1] * row].map(|pixels| pixels as i32)
    };
    automaton.states().map(place).collect()
}
