//! An automaton as a TikZ picture, with what a picture cannot show in lines below it.

use super::{Places, latex};
use crate::base::OrderedMap;
use crate::reading::notation::print;
use crate::theory::automaton::{Acceptance, Automaton, State};

const PIXELS_PER_CENTIMETRE: f64 = 55.0;

/// `remarks` are further lines for a pushdown automaton.
pub(crate) fn automaton(automaton: &Automaton, places: Places, remarks: &[String]) -> String {
    let mut arrows: OrderedMap<[State; 2], Vec<String>> = OrderedMap::default();
    for step in automaton.moves() {
        let (read, stack) = (latex::input(automaton, &step.read), |symbols| latex::stack(automaton, symbols));
        arrows.entry([step.from, step.to]).or_default().push(match automaton.is_finite() {
            true => format!("${read}$"),
            false => format!(r"${read}, {} \to {}$", stack(&step.pop), stack(&step.push)),
        });
    }
    let node = |state: State| {
        let name = automaton.state_name(state);
        let [x, y] = super::place(name, state.index(), places).map(|pixels| f64::from(pixels) / PIXELS_PER_CENTIMETRE);
        let initial = if state == automaton.start { ", initial" } else { "" };
        let is_final = automaton.finals.contains(&state) && automaton.acceptance != Acceptance::EmptyStack;
        let accepting = if is_final { ", accepting" } else { "" };
        format!(
            r"  \node[state{initial}{accepting}] (n{}) at ({x:.1}, {:.1}) {{${}$}};",
            state.index(),
            -y,
            latex::name(name)
        )
    };
    let edge = |(&[from, to], labels): (&[State; 2], &Vec<String>)| {
        let is_straight = !arrows.contains_key(&[to, from]) && from.index().abs_diff(to.index()) == 1;
        let shape = if from == to {
            "[loop above]"
        } else if is_straight {
            ""
        } else {
            "[bend left]"
        };
        format!(
            r"  \path (n{}) edge{shape} node[align=center] {{{}}} (n{});",
            from.index(),
            labels.join(r" \\ "),
            to.index()
        )
    };
    let mut lines = vec![
        r"% The preamble needs \usepackage{tikz} and \usetikzlibrary{automata}.".to_owned(),
        r"\begin{tikzpicture}[->, >=stealth, auto, initial text=]".to_owned(),
    ];
    lines.extend(automaton.states().map(node).chain(arrows.iter().map(edge)));
    lines.push(r"\end{tikzpicture}".to_owned());
    let mut below = Vec::new();
    if !automaton.is_finite() {
        below.push(format!("stack: ${}$", latex::stack(automaton, &automaton.initial_stack)));
        let declared = print::symbols_to_declare(automaton);
        below
            .extend((!declared.is_empty()).then(|| format!("stack symbols: ${}$", latex::stack(automaton, &declared))));
        below.extend_from_slice(remarks);
    }
    let finals =
        Vec::from_iter(automaton.finals.iter().map(|&it| format!("${}$", latex::name(automaton.state_name(it)))));
    let is_plain = automaton.is_finite() && !finals.is_empty();
    below.extend((!is_plain).then(|| print::accepting(automaton.acceptance, &finals.join(", "))));
    lines.extend(below.into_iter().map(|line| format!("\n{line}")));
    lines.join("\n") + "\n"
}
