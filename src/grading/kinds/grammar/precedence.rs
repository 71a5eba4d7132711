//! `precedence`: the trees of a grammar have to group operators as given.

use super::say;
use crate::Error;
use crate::base::{Meter, OutOfWork, Word};
use crate::grading::evidence::show_word;
use crate::grading::exercise::Exercise;
use crate::grading::figure::Figure;
use crate::grading::outcome::Finding;
use crate::reading::notation::print;
use crate::theory::grammar::operators::{Associativity, Precedence};
use crate::theory::grammar::{Forest, Grammar, Symbol};
use crate::wording::{Message, code, codes};

const MOST_OPERATORS: usize = 20;
/// So many of the language's first words are tried, beside those that are made for the purpose.
const FIRST_WORDS: usize = 300;
const MOST_TREES: usize = 16;

pub(super) struct Grouping {
    precedence: Precedence,
    /// Words of the language, the shortest first.
    trials: Vec<Word>,
    /// What students are told.
    pub fact: Message,
}

impl Grouping {
    pub fn new(exercise: &Exercise) -> Result<Option<Self>, Error> {
        let Some(levels) = &exercise.keys.require.precedence else { return Ok(None) };
        let (alphabet, side) = (&exercise.alphabet, &exercise.target.side);
        let mut precedence = Precedence(Vec::new());
        for level in levels.get_ref() {
            let mut names = level.get_ref().split_whitespace().peekable();
            let side = names.next_if(|name| ["left", "right"].contains(name));
            let fault = |name: &str| exercise.source.fault(say::bad_operator(code(name), MOST_OPERATORS), level.span());
            precedence.0.push((
                side.map(|it| if it == "left" { Associativity::Left } else { Associativity::Right }),
                Vec::new(),
            ));
            for name in names {
                let known = || precedence.0.iter().flat_map(|level| &level.1);
                let letter =
                    alphabet.letter(name).filter(|new| known().all(|it| it != new) && known().count() < MOST_OPERATORS);
                let letter = letter.ok_or_else(|| fault(name))?;
                precedence.0.last_mut().into_iter().for_each(|last| last.1.push(letter));
            }
        }
        let mut trials = side.first_words(1..=15, FIRST_WORDS).0;
        trials.extend(trials.first().map(|operand| precedence.trials(alphabet, operand)).unwrap_or_default());
        trials.retain(|word| {
            precedence.groups(alphabet, word).is_some_and(|it| it.len() > 1)
                && side.recogniser().decide(word) == Ok(true)
        });
        trials.sort_by(|a, b| (a.len(), a).cmp(&(b.len(), b)));
        trials.dedup();
        match trials.is_empty() {
            true => Err(exercise.source.fault(say::precedence_never_matters(), levels.span())),
            false => Ok(Some(Self { fact: Self::fact(&precedence, exercise), precedence, trials })),
        }
    }

    fn fact(precedence: &Precedence, exercise: &Exercise) -> Message {
        let level = |(side, operators): &(Option<Associativity>, Word)| {
            let operators = codes(exercise.alphabet.names_of(operators));
            match side {
                Some(Associativity::Left) => say::grouped_left(operators),
                Some(Associativity::Right) => say::grouped_right(operators),
                None => say::verbatim(operators),
            }
        };
        say::fact_precedence(Message::joined(precedence.0.iter().map(level), "; "))
    }

    pub fn check(&self, grammar: &Grammar, meter: &mut Meter) -> Finding {
        self.fault(grammar, meter).unwrap_or_else(|_| Finding::undecided(say::grouping_too_costly()))
    }

    fn fault(&self, grammar: &Grammar, meter: &mut Meter) -> Result<Finding, OutOfWork> {
        for word in &self.trials {
            let groups = self.precedence.groups(&grammar.alphabet, word).unwrap_or_default();
            for tree in Forest::new(grammar, word, meter)?.trees(MOST_TREES, meter)? {
                let stretches = tree.stretches(grammar);
                if let Some(group) = groups.iter().find(|group| !stretches.contains(&(group.start, group.end))) {
                    let [whole, part] = [word, &word[group.clone()]].map(|word| show_word(&grammar.alphabet, word));
                    let fault = say::grouped_otherwise(whole, part, code(print::tree(grammar, &tree)));
                    return Ok(Finding {
                        figures: Vec::from_iter(Figure::of_tree(grammar, &tree)),
                        ..Finding::failed(fault)
                    });
                }
            }
        }
        Ok(Finding::passed(say::grouped_rightly(self.trials.len())))
    }

    /// The textbook's grammar with a nonterminal for each level, from one whose start symbol has rules `E -> E op E`.
    pub fn layered(&self, flat: &Grammar) -> Grammar {
        let (mut result, start) = (flat.without_rules(), Symbol::from(flat.start));
        let mut head = flat.start;
        for (side, operators) in &self.precedence.0 {
            let next = result.fresh(&format!(
                "{}_{}",
                flat.name(flat.start),
                result.nonterminal_count() + 1 - flat.nonterminal_count()
            ));
            let [left, right] = if *side == Some(Associativity::Right) { [next, head] } else { [head, next] };
            operators
                .iter()
                .for_each(|&operator| _ = result.add(head, vec![left.into(), operator.into(), right.into()]));
            result.add(head, vec![next.into()]);
            head = next;
        }
        for rule in flat.rules() {
            let is_binary =
                matches!(rule.body[..], [left, Symbol::Letter(_), right] if left == start && right == start);
            match rule.head == flat.start {
                true if is_binary => {}
                true => _ = result.add(head, rule.body.clone()),
                false => _ = result.add(rule.head, rule.body.clone()),
            }
        }
        result
    }
}
