//! A word on a student's own answer, step by step: the branches of an automaton, or the growing tree of a grammar.

use askama::Template;
use serde::Serialize;

use super::say;
use crate::base::{Letter, Meter, OutOfWork};
use crate::grading::evidence::show_word;
use crate::grading::figure::Figure;
use crate::reading::notation::{print, word};
use crate::report::pages::Voice;
use crate::report::pages::drawing::Picture;
use crate::report::pages::prose::Prose;
use crate::report::visible;
use crate::theory::automaton::Automaton;
use crate::theory::automaton::branches::{Branch, Branching, Fate, MOST_STAGES, Stage};
use crate::theory::grammar::Grammar;
use crate::theory::grammar::growth::{Approach, Growth};
use crate::theory::language::Description;
use crate::wording::{Message, Tongue, code};

const LONGEST_WORD: usize = 200;
const ALLOWANCE: u64 = 2_000_000;
/// Of an input or a stack.
const SYMBOLS_SHOWN: usize = 24;

/// This is also the JSON format.
#[derive(Default, Serialize)]
pub(crate) struct Frame {
    html: String,
    /// What to light up in a drawing.
    states: Vec<String>,
    arrows: Vec<[String; 2]>,
}

#[derive(Template)]
#[template(path = "practice/frame.html")]
struct FrameView {
    voice: Voice,
    has_stack: bool,
    rows: Vec<Row>,
    lines: Vec<Prose>,
    picture: Option<Picture>,
}

struct Row {
    name: String,
    step: String,
    state: String,
    input: String,
    stack: String,
    tone: &'static str,
    fate: String,
}

impl FrameView {
    fn saying(lines: impl IntoIterator<Item = Message>, voice: Voice) -> Self {
        let lines = lines.into_iter().map(|line| voice.prose(line)).collect();
        Self { voice, has_stack: false, rows: Vec::new(), lines, picture: None }
    }

    fn frame(&self) -> Frame {
        Frame { html: self.to_string(), ..Frame::default() }
    }
}

/// Where there is nothing to step through, one frame says why.
pub(crate) fn frames(answer: Option<&Description>, typed: &str, tongue: Tongue) -> Vec<Frame> {
    let (voice, meter) = (Voice(tongue), &mut Meter::new(ALLOWANCE));
    let too_long = |_: OutOfWork| say::too_long_to_step();
    let mut walk = || {
        let answer = answer.ok_or_else(say::nothing_to_step)?;
        let word = word::read(typed, answer.alphabet()).map_err(|_| say::not_over_alphabet(code(typed)))?;
        match answer {
            _ if word.len() > LONGEST_WORD => Err(say::too_long_to_step()),
            Description::Automaton(automaton) => of_automaton(automaton, &word, meter, voice).map_err(too_long),
            Description::Grammar(grammar) => of_grammar(grammar, &word, meter, voice).map_err(too_long),
            Description::Set(_) => Err(say::nothing_to_step()),
        }
    };
    walk().unwrap_or_else(|reason| vec![FrameView::saying([reason], voice).frame()])
}

fn shortened<T>(symbols: &[T], show: impl Fn(&[T]) -> String) -> String {
    visible(&show(&symbols[..symbols.len().min(SYMBOLS_SHOWN)]))
        + if symbols.len() > SYMBOLS_SHOWN { " …" } else { "" }
}

fn of_automaton(
    automaton: &Automaton,
    word: &[Letter],
    meter: &mut Meter,
    voice: Voice,
) -> Result<Vec<Frame>, OutOfWork> {
    let (branching, shown) = (Branching::new(automaton, word, meter)?, show_word(&automaton.alphabet, word));
    let end = if branching.is_accepted { say::some_branch_accepts(shown) } else { say::no_branch_accepts(shown) };
    let end = end.and(branching.is_cut_short().then(say::more_steps_follow));
    let name = |state| automaton.state_name(state).to_owned();
    let row = |Branch { number, origin, now, fate }: &Branch| {
        let (tone, fate) = match fate {
            Fate::GoesOn => ("", say::verbatim("")),
            Fate::Accepts => ("correct", say::branch_accepts()),
            Fate::Dies if now.input.is_empty() => ("wrong", say::branch_ends()),
            Fate::Dies => ("wrong", say::branch_dies()),
            Fate::Repeats => ("absent", say::branch_repeats()),
        };
        let parent = origin.map(|origin| origin.0).filter(|parent| parent != number);
        Row {
            name: parent.map_or(number.to_string(), |parent| voice.of(say::branch_from(*number, parent))),
            step: origin.map_or(String::new(), |(_, id)| visible(&print::label(automaton, automaton.step(id)))),
            state: visible(automaton.state_name(now.state)),
            input: shortened(&now.input, |input| automaton.alphabet.spell(input)),
            stack: shortened(&now.stack, |stack| print::stack(automaton, stack)),
            tone,
            fate: voice.of(fate),
        }
    };
    let frame = |(Stage { branches, left_out }, count): (&Stage, usize)| {
        let lines = [
            (*left_out > 0).then(|| say::branches_left_out(*left_out)),
            (count == branching.stages.len()).then(|| end.clone()),
        ];
        let rows = branches.iter().map(row).collect();
        let moves = branches.iter().filter_map(|branch| Some(automaton.step(branch.origin?.1)));
        Frame {
            states: branches.iter().map(|branch| name(branch.now.state)).collect(),
            arrows: moves.map(|step| [step.from, step.to].map(name)).collect(),
            ..FrameView {
                has_stack: !automaton.is_finite(),
                rows,
                ..FrameView::saying(lines.into_iter().flatten(), voice)
            }
            .frame()
        }
    };
    Ok(branching.stages.iter().zip(1..).map(frame).collect())
}

fn of_grammar(grammar: &Grammar, word: &[Letter], meter: &mut Meter, voice: Voice) -> Result<Vec<Frame>, OutOfWork> {
    let (Approach { rules, stops_after }, shown) =
        (Approach::new(grammar, word, meter)?, show_word(&grammar.alphabet, word));
    let end = match stops_after {
        None => say::grammar_derives(shown),
        Some(_) if word.is_empty() => say::grammar_cannot_derive(shown),
        Some(0) => say::grammar_cannot_derive(shown).and(say::no_form_begins(show_word(&grammar.alphabet, &word[..1]))),
        Some(length) if length == word.len() => say::grammar_cannot_derive(shown).and(say::attempt_cannot_stop()),
        Some(length) => {
            let [matched, next] = [length, length + 1].map(|end| show_word(&grammar.alphabet, &word[..end]));
            say::grammar_cannot_derive(shown).and(say::attempt_matches(matched)).and(say::no_form_begins(next))
        }
    };
    let (end, last) = (end.and((rules.len() > MOST_STAGES).then(say::more_steps_follow)), rules.len().min(MOST_STAGES));
    let mut growth = Growth::new(grammar);
    let frame = |step: usize| {
        let rule = step.checked_sub(1).map(|index| rules[index]).filter(|&rule| growth.apply_leftmost(rule).is_some());
        meter.charge(growth.nodes().len())?;
        let form = code(print::form(grammar, &growth.form()));
        let first = rule
            .map_or(say::begin_with(&form), |id| say::rule_gives(code(print::rule(grammar, grammar.rule(id))), &form));
        let picture = Figure::of_growth(grammar, &growth).and_then(|figure| Picture::of(&figure, voice));
        Ok(FrameView {
            picture,
            ..FrameView::saying([first].into_iter().chain((step == last).then(|| end.clone())), voice)
        }
        .frame())
    };
    (0..=last).map(frame).collect()
}
