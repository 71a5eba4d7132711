//! Says in terms of patterns, numbers and regular languages that two words differ, or that a word is not in a set.

use std::sync::Arc;

use super::case::{self, Case, Item};
use super::conditions::{Literal, conjunctions};
use super::linear::{Constraint, Demand, Quantity, Sum};
use crate::base::{Alphabet, Letter, Meter};
use crate::theory::automaton::Regex;
use crate::theory::set::{Clause, Condition, Draft, Factor, Nested, Number, Operator, Pattern, reversed};

const STEPS_PER_AUTOMATON: u64 = 100_000;

/// The clause's pattern under these literals, of which one is said more simply. There is none if none can be.
pub(super) fn simpler(clause: &Clause, literals: &[Literal], alphabet: &Alphabet) -> Option<Draft> {
    let stated = |&(condition, is_negated): &Literal| if is_negated { !condition.clone() } else { condition.clone() };
    (0..literals.len()).find_map(|index| {
        let mut rewriter = Rewriter { draft: clause.written.clone(), letters: clause.letters(), alphabet };
        let mut conditions = Vec::from_iter(literals.iter().map(stated));
        conditions[index] = match literals[index] {
            (Condition::Same(left, right), is_negated) => rewriter.comparison(left, right, is_negated)?,
            (Condition::Member(word, nested), is_negated) => rewriter.membership(word, nested, is_negated)?,
            _ => return None,
        };
        // New variables would range over the whole alphabet.
        conditions.push(Condition::Over(clause.written.pattern.clone(), clause.letters()));
        Some(Draft { condition: Condition::All(conditions), ..rewriter.draft })
    })
}

struct Rewriter<'a> {
    draft: Draft,
    letters: Vec<Letter>,
    alphabet: &'a Alphabet,
}

fn length(pattern: &[Factor]) -> Number {
    Number::Count(None, pattern.to_vec())
}

fn is_variable(pattern: &[Factor]) -> bool {
    matches!(pattern, [Factor::Variable { .. }])
}

/// That a variable, perhaps reversed, has this value. In this form it moves into the pattern.
fn defined(variable: &[Factor], value: Pattern) -> Condition {
    match variable {
        [Factor::Variable { is_reversed: true, .. }] => Condition::Same(reversed(variable), reversed(&value)),
        _ => Condition::Same(variable.to_vec(), value),
    }
}

fn spelled(word: &[Letter]) -> Regex {
    Regex::Sequence(word.iter().copied().map(Regex::Letter).collect())
}

impl Rewriter<'_> {
    fn variable(&mut self) -> Factor {
        Factor::variable(self.draft.new_variable("x"))
    }

    fn matches(&self, word: &[Factor], regex: Regex) -> Option<Condition> {
        let meter = &mut Meter::new(STEPS_PER_AUTOMATON);
        let dfa = regex.to_automaton(self.alphabet, meter).and_then(|automaton| automaton.to_dfa(meter)).ok()?;
        Some(Condition::Matches(word.to_vec(), Arc::new(dfa), String::new()))
    }

    fn comparison(&mut self, left: &Pattern, right: &Pattern, is_negated: bool) -> Option<Condition> {
        if let Some((word, other)) = case::word(left).zip(Some(right)).or(case::word(right).zip(Some(left))) {
            let same = self.matches(other, spelled(&word))?;
            return Some(if is_negated { !same } else { same });
        }
        let is_backwards = |side: &Pattern| match side[..] {
            [Factor::Variable { name, .. }] => Some(self.draft.pattern.iter().any(|factor| {
                matches!(factor, Factor::Variable { name: own, .. } if *own == name) && *factor != side[0]
            })),
            _ => None,
        };
        let (are_opposite, is_one) = (is_backwards(left)? != is_backwards(right)?, *left == reversed(right));
        (is_negated && left != right).then_some(())?;
        // They differ in length, or at some position. Where they face each other, the first such position will do.
        let [before, other_before, after, other_after] = [(); 4].map(|()| self.variable());
        let mut ways = Vec::from_iter((!is_one).then(|| !Condition::Equal(length(left), length(right))));
        for (&one, &other) in self.letters.iter().flat_map(|one| self.letters.iter().map(move |other| (one, other))) {
            let first = vec![before.clone(), Factor::Letter(one), after.clone()];
            let second = |before: &Factor| vec![before.clone(), Factor::Letter(other), other_after.clone()];
            let starts = [&before, &other_before].map(|start| length(std::slice::from_ref(start)));
            ways.extend((one != other).then(|| match (is_one, are_opposite) {
                (true, _) => defined(left, [&first[..], &reversed(&second(&before)[..2])].concat()),
                (_, true) => Condition::All(vec![defined(left, first), defined(right, second(&before))]),
                _ => Condition::All(vec![
                    defined(left, first),
                    defined(right, second(&other_before)),
                    Condition::Equal(starts[0].clone(), starts[1].clone()),
                ]),
            }));
        }
        Some(Condition::Any(ways))
    }

    fn membership(&mut self, word: &Pattern, nested: &Arc<Nested>, is_negated: bool) -> Option<Condition> {
        // A variable that is in a set gets that set's own grammar.
        let is_alone = is_variable(word) && !is_negated && self.draft.pattern != *word;
        (!nested.is_starred && !is_alone).then_some(())?;
        let mut parts = Vec::new();
        for clause in &nested.set.clauses {
            let split = (is_negated && is_variable(word)).then(|| self.outside(word, clause)).flatten();
            let whole = || self.inside(word, clause).map(|inside| if is_negated { !inside } else { inside });
            parts.push(split.or_else(whole)?);
        }
        Some(if is_negated { Condition::All(parts) } else { Condition::Any(parts) })
    }

    /// That a word is in a clause, in a way that can also be negated.
    fn inside(&self, word: &Pattern, clause: &Clause) -> Option<Condition> {
        let Draft { pattern, condition, .. } = &clause.written;
        if let [Factor::Variable { name, is_reversed: false }] = pattern[..] {
            let own = Condition::All(vec![Condition::Over(pattern.clone(), clause.letters()), condition.clone()]);
            let said = Draft { condition: own, ..clause.written.clone() };
            return (!said.has_counters()).then(|| said.substituted(name, word).condition);
        }
        let (row, own) = (case::items(pattern)?, case::items(word));
        let items = Vec::from_iter(row.iter().map(|item| item.0.clone()));
        if let Some(own) = own.filter(|own| own.iter().map(|item| &item.0).eq(&items) && is_unambiguous(&items)) {
            return on_exponents(clause, &|place| own[place].1.cloned());
        }
        // A letter that only one power has tells its exponent.
        let exponent = |place: usize| {
            let Item::Power(base) = &items[place] else { return None };
            let in_powers = |letter: &Letter| {
                items
                    .iter()
                    .filter_map(|item| if let Item::Power(base) = item { Some(base) } else { None })
                    .flatten()
                    .filter(|it| *it == letter)
                    .count()
            };
            let &letter = base.iter().find(|letter| in_powers(letter) == 1)?;
            let fixed = items.iter().filter(|item| **item == Item::Letter(letter)).count() as u32;
            Some(Number::Count(Some(letter), word.clone()).apply(Operator::Subtract, Number::Constant(fixed)))
        };
        Some(Condition::All(vec![self.matches(word, skeleton(&items)?)?, on_exponents(clause, &exponent)?]))
    }

    /// That a variable is not in a clause: it lacks the clause's form, or has the form and fails in its details.
    fn outside(&mut self, word: &Pattern, clause: &Clause) -> Option<Condition> {
        let items = Vec::from_iter(case::items(&clause.written.pattern)?.into_iter().map(|item| item.0));
        let Some(form) = skeleton(&items) else { return self.outside_of_copies(word, clause) };
        let mut factor = |item: &Item| match item {
            Item::Letter(letter) => Factor::Letter(*letter),
            Item::Power(base) => Factor::Power(
                base.iter().copied().map(Factor::Letter).collect(),
                Number::Counter(self.draft.new_counter("n")),
            ),
            Item::Variable { .. } | Item::Piece(_) => unreachable!("a skeleton has none"),
        };
        let pattern: Pattern = is_unambiguous(&items).then(|| items.iter().map(&mut factor).collect())?;
        let details = !self.inside(&pattern, clause)?;
        Some(Condition::Any(vec![!self.matches(word, form)?, Condition::All(vec![defined(word, pattern), details])]))
    }

    /// The same for palindromes, and for `x x`, `x x^R`, `x # x` and `x # x^R`.
    fn outside_of_copies(&mut self, word: &Pattern, clause: &Clause) -> Option<Condition> {
        let [literals] = &conjunctions(&clause.written.condition, false)?[..] else { return None };
        let [case] = &Case::all(clause, literals)?[..] else { return None };
        let [Item::Variable { name, is_reversed: false }, ref middle @ .., Item::Variable { name: last, is_reversed }] =
            case.items[..]
        else {
            return None;
        };
        (name == last && case.regulars.is_empty() && case.members.is_empty() && case.floors.is_empty()).then_some(())?;
        let letters = case.domain(name);
        let (foreign, unmirrored) =
            (!Condition::Over(word.clone(), letters.clone()), !Condition::Same(word.clone(), reversed(word)));
        let odd = !Condition::Equal(length(word).apply(Operator::Remainder, Number::Constant(2)), Number::Constant(0));
        let [first, second] = [(); 2].map(|()| vec![self.variable()]);
        let halves = |middle: &[Factor], also: Condition| {
            let copy = if is_reversed { reversed(&second) } else { second.clone() };
            let domain = Condition::Over([&first[..], &second].concat(), letters.clone());
            Condition::All(vec![
                defined(word, [&first[..], middle, &second].concat()),
                domain,
                also,
                !Condition::Same(first.clone(), copy),
            ])
        };
        match (middle, &case.constraints[..]) {
            (&[Item::Variable { name: middle, .. }], [short])
                if is_reversed && middle != name && case.domain(middle) == letters =>
            {
                let weights = letters.iter().map(|&letter| (Quantity::Letters(middle, letter), -1)).collect();
                (*short == Demand::AtLeastZero.of(Sum { weights, constant: 1 }))
                    .then(|| Condition::Any(vec![foreign, unmirrored]))
            }
            ([], []) if is_reversed => Some(Condition::Any(vec![foreign, odd, unmirrored])),
            ([], []) => {
                Some(Condition::Any(vec![foreign, odd, halves(&[], Condition::Equal(length(&first), length(&second)))]))
            }
            (&[Item::Letter(mark)], []) if !letters.contains(&mark) => {
                let any = Regex::Choice(letters.iter().copied().map(Regex::Letter).collect()).star();
                let form = self.matches(word, Regex::Sequence(vec![any.clone(), Regex::Letter(mark), any]))?;
                Some(Condition::Any(vec![!form, halves(&[Factor::Letter(mark)], Condition::All(Vec::new()))]))
            }
            _ => None,
        }
    }
}

/// All words of a row of letters and powers.
fn skeleton(items: &[Item]) -> Option<Regex> {
    let regex = |item: &Item| match item {
        Item::Letter(letter) => Some(Regex::Letter(*letter)),
        Item::Power(base) => Some(spelled(base).star()),
        Item::Variable { .. } | Item::Piece(_) => None,
    };
    items.iter().map(regex).collect::<Option<_>>().map(Regex::Sequence)
}

/// Whether a word tells the exponents: between two powers that share a letter stands a letter that no power has.
fn is_unambiguous(items: &[Item]) -> bool {
    let is_in_power =
        |letter: &Letter| items.iter().any(|item| matches!(item, Item::Power(base) if base.contains(letter)));
    let mut stretches = items.split(|item| matches!(item, Item::Letter(letter) if !is_in_power(letter)));
    let shares = |one: &Item, other: &Item| match (one, other) {
        (Item::Power(one), Item::Power(other)) => one.iter().any(|letter| other.contains(letter)),
        _ => false,
    };
    skeleton(items).is_some()
        && stretches.all(|row| (0..row.len()).all(|at| row[..at].iter().all(|earlier| !shares(earlier, &row[at]))))
}

/// What a clause of letters and powers asks of its exponents, said of other numbers.
fn on_exponents(clause: &Clause, exponent: &dyn Fn(usize) -> Option<Number>) -> Option<Condition> {
    let said = |Constraint { sum, demand }: &Constraint| {
        let mut total = Number::Constant(0);
        let terms = sum.weights.iter().map(|(&quantity, &weight)| match quantity {
            Quantity::Repeats(place) => Some((exponent(place)?, weight)),
            _ => None,
        });
        for term in terms.chain([Some((Number::Constant(1), sum.constant))]) {
            let (number, weight) = term?;
            let operator = if weight < 0 { Operator::Subtract } else { Operator::Add };
            total =
                total.apply(operator, number.apply(Operator::Multiply, Number::Constant(weight.unsigned_abs() as u32)));
        }
        Some(match *demand {
            Demand::Zero => Condition::Equal(total, Number::Constant(0)),
            Demand::AtLeastZero => !Condition::Less(total, Number::Constant(0)),
            Demand::MultipleOf(modulus) => Condition::Equal(
                total.apply(Operator::Remainder, Number::Constant(modulus as u32)),
                Number::Constant(0),
            ),
        })
    };
    let mut ways = Vec::new();
    for literals in conjunctions(&clause.written.condition, false)? {
        for case in Case::all(clause, &literals)? {
            case.regulars.is_empty().then_some(())?;
            let zeros =
                case.zeros().filter(|it| matches!(it, Quantity::Repeats(_))).map(|it| Demand::Zero.of(Sum::of(it)));
            let constraints = case.constraints.iter().cloned().chain(zeros);
            ways.push(Condition::All(constraints.map(|it| said(&it)).collect::<Option<_>>()?));
        }
    }
    Some(Condition::Any(ways))
}
