//! Checks a derivation step by step. `ambiguity` and `decide` take derivations too.

use super::say;
use crate::grading::kinds::leaps::Filled;
use crate::reading::notation::print;
use crate::theory::grammar::{Grammar, Order, RuleId, Symbol, Tree};
use crate::wording::{Message, code};

const LONGEST_FREE_DERIVATION: usize = 200;

/// What checking a derivation step by step found.
pub(in crate::grading::kinds) struct Followed {
    /// The rules of the steps that were right.
    pub rules: Vec<RuleId>,
    /// Where each of them was applied, if there is only one way.
    places: Vec<Option<usize>>,
    pub first_wrong: Option<Message>,
    pub first_out_of_order: Option<Message>,
    pub last: Vec<Symbol>,
    /// The forms before the first that is wrong or out of order.
    pub sound: Vec<Vec<Symbol>>,
}

impl Followed {
    /// The tree of a whole derivation in any order, if its steps leave no choice.
    pub fn tree(&self, grammar: &Grammar) -> Option<Tree> {
        // Each symbol of the form has its path from the root, and the paths in their order are the preorder.
        let (mut form, mut applied): (Vec<Vec<usize>>, Vec<_>) = (vec![Vec::new()], Vec::new());
        for (&rule, &place) in self.rules.iter().zip(&self.places).take(LONGEST_FREE_DERIVATION) {
            let (place, path) = (place?, form.get(place?)?.clone());
            form.splice(place..=place, (0..grammar.rule(rule).body.len()).map(|child| [&path[..], &[child]].concat()));
            applied.push((path, rule));
        }
        applied.sort_by(|a, b| a.0.cmp(&b.0));
        (applied.len() == self.rules.len()).then(|| Tree(applied.into_iter().map(|step| step.1).collect()))
    }
}

/// Goes on after a wrong step, so that the last form is known too.
pub(in crate::grading::kinds) fn follow(
    grammar: &Grammar,
    Filled { items: chain, written: numbers, .. }: &Filled<Vec<Symbol>>,
    order: Order,
) -> Followed {
    let show = |form: &[Symbol]| code(print::form(grammar, form));
    let mut now = chain[0].clone();
    let first_wrong =
        (now != [grammar.start.into()]).then(|| say::starts_elsewhere(show(&now), code(grammar.name(grammar.start))));
    let sound = Vec::from_iter(first_wrong.is_none().then(|| now.clone()));
    let mut followed = Followed {
        rules: Vec::new(),
        places: Vec::new(),
        first_wrong,
        first_out_of_order: None,
        last: Vec::new(),
        sound,
    };
    for (number, written) in chain.iter().enumerate().skip(1) {
        let next = recut(grammar, &now, written).unwrap_or_else(|| written.clone());
        let places = replaced_places(&now, &next);
        let rule_at =
            |place: usize| grammar.find(now[place].nonterminal()?, &next[place..next.len() - (now.len() - place - 1)]);
        let mut nonterminals = (0..now.len()).filter(|&place| now[place].nonterminal().is_some());
        let due = if order == Order::Rightmost { nonterminals.next_back() } else { nonterminals.next() };
        let in_order = due.filter(|due| places.contains(due)).and_then(rule_at);
        let step = || say::step_name(numbers[number], show(&now), show(&next));
        match in_order.or_else(|| places.clone().find_map(rule_at)) {
            Some(rule) => {
                let mut fitting = places.clone().filter(|&place| rule_at(place).is_some());
                followed.rules.push(rule);
                followed.places.push(fitting.next().filter(|_| fitting.next().is_none()));
                if in_order.is_none() && order != Order::Any {
                    let due = show(due.map_or(&[], |due| &now[due..=due]));
                    followed.first_out_of_order.get_or_insert_with(|| {
                        if order == Order::Leftmost {
                            say::not_leftmost(step(), due)
                        } else {
                            say::not_rightmost(step(), due)
                        }
                    });
                }
            }
            // As in `aεb => ab`, the same form is only written again.
            None if now == next => {}
            None => {
                followed.first_wrong.get_or_insert_with(|| {
                    match places.clone().find(|&place| now[place].nonterminal().is_some()) {
                        Some(place) => {
                            let body = print::form(grammar, &next[place..next.len() - (now.len() - place - 1)]);
                            say::step_without_rule(step(), code(format_args!("{} -> {body}", grammar.name(now[place]))))
                        }
                        None => say::step_does_more(step()),
                    }
                });
            }
        }
        if followed.first_wrong.is_none() && followed.first_out_of_order.is_none() {
            followed.sound.push(next.clone());
        }
        now = next;
    }
    Followed { last: now, ..followed }
}

/// The places in `now` such that all around them is still there in `next`.
fn replaced_places(now: &[Symbol], next: &[Symbol]) -> std::ops::Range<usize> {
    let prefix = now.iter().zip(next).take_while(|(a, b)| a == b).count();
    let suffix = now.iter().rev().zip(next.iter().rev()).take_while(|(a, b)| a == b).count();
    if next.len() + 1 < now.len() { 0..0 } else { now.len().saturating_sub(suffix + 1)..now.len().min(prefix + 1) }
}

/// `0S1` may have been cut into other symbols than were meant. This finds the successor that is spelled alike.
fn recut(grammar: &Grammar, now: &[Symbol], written: &[Symbol]) -> Option<Vec<Symbol>> {
    const LONGEST_FORM: usize = 100;
    let spelled = |form: &[Symbol]| form.iter().map(|&symbol| grammar.name(symbol)).collect::<String>();
    let has_long_names = written.iter().any(|&symbol| grammar.name(symbol).chars().nth(1).is_some());
    let text = (has_long_names && now.len() <= LONGEST_FORM).then(|| spelled(written))?;
    let successors = (0..now.len()).flat_map(|place| {
        grammar
            .rules()
            .filter(move |rule| now[place] == rule.head.into())
            .map(move |rule| [&now[..place], &rule.body, &now[place + 1..]].concat())
    });
    successors.filter(|form| spelled(form) == text).min_by_key(|form| form != written)
}
