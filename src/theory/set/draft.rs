//! From a clause as it was written to clauses that can be searched.

use super::walk::{Inventory, Part, Visitor, atoms, conjuncts, reversed, visit_condition, visit_number, visit_pattern};
use super::{Clause, Condition, Counter, Factor, Number, Operator, Pattern, WordVariable};
use crate::base::{Alphabet, Letter, OrderedMap, fresh_name};

/// A clause with the names of its variables.
#[derive(Clone, Debug)]
pub(crate) struct Draft {
    pub pattern: Pattern,
    pub condition: Condition,
    pub counters: Vec<String>,
    pub variables: Vec<String>,
}

/// Why a clause has no meaning that can be searched.
#[derive(Clone, Debug)]
pub(crate) enum Unsupported {
    /// Only the condition mentions this variable, and no equation fixes it.
    Unbound(String),
    TooLarge,
}

impl Draft {
    pub fn new() -> Self {
        Self { pattern: Vec::new(), condition: Condition::All(Vec::new()), counters: Vec::new(), variables: Vec::new() }
    }

    pub fn names(&self) -> impl Iterator<Item = &String> {
        self.counters.iter().chain(&self.variables)
    }

    pub fn has_counters(&self) -> bool {
        !Inventory::of(&self.condition).counters.is_empty()
    }

    pub(super) fn size(&self) -> usize {
        1 + Inventory::of(&self.condition).size + Inventory::of_pattern(&self.pattern).size
    }

    fn free_name(&self, base: &str) -> String {
        fresh_name(base, |name| self.names().any(|taken| taken == name))
    }

    pub fn new_counter(&mut self, name: &str) -> Counter {
        self.counters.push(self.free_name(name));
        Counter::new(self.counters.len() - 1)
    }

    pub fn new_variable(&mut self, name: &str) -> WordVariable {
        self.variables.push(self.free_name(name));
        WordVariable::new(self.variables.len() - 1)
    }

    pub fn require(&mut self, condition: Condition) {
        self.condition = Condition::All(conjuncts(Condition::All(vec![self.condition.clone(), condition])));
    }

    pub(super) fn visit(&mut self, visitor: &mut Visitor) {
        visit_pattern(&mut self.pattern, visitor);
        visit_condition(&mut self.condition, visitor);
    }

    pub(super) fn substituted(mut self, variable: WordVariable, value: &[Factor]) -> Self {
        let replace = |factor: &Factor| match *factor {
            Factor::Variable { name, is_reversed } if name == variable => {
                if is_reversed {
                    reversed(value)
                } else {
                    value.to_vec()
                }
            }
            _ => vec![factor.clone()],
        };
        self.visit(&mut |part| {
            if let Part::Pattern(pattern) = part {
                *pattern = pattern.iter().flat_map(replace).collect();
            }
        });
        self
    }

    /// Equations that define a word variable move into the pattern, where they prune the search.
    /// `None` if there is no such equation.
    pub(super) fn unfolded(&self) -> Option<Vec<Self>> {
        let parts = conjuncts(self.condition.clone());
        (0..parts.len()).find_map(|index| {
            let mut others = parts.clone();
            let part = others.remove(index);
            let mut rest = Self { condition: Condition::All(others), ..self.clone() };
            match part {
                Condition::Same(left, right) => {
                    [(&left, &right), (&right, &left)].into_iter().find_map(|(side, value)| {
                        let [Factor::Variable { name, is_reversed: false }] = side[..] else { return None };
                        if *value == reversed(side) {
                            let [half, middle] = ["x", "m"].map(|name| vec![Factor::variable(rest.new_variable(name))]);
                            rest.require(Condition::Less(Number::Count(None, middle.clone()), Number::Constant(2)));
                            return Some(vec![
                                rest.clone().substituted(name, &[&half[..], &middle, &reversed(&half)].concat()),
                            ]);
                        }
                        (!Inventory::of_pattern(value).variables.contains(&name))
                            .then(|| vec![rest.clone().substituted(name, value)])
                    })
                }
                Condition::Any(options)
                    if options.iter().flat_map(atoms).any(|atom| matches!(atom, (Condition::Same(..), false))) =>
                {
                    let with = |option: Condition| {
                        let mut case = rest.clone();
                        case.require(option);
                        case
                    };
                    Some(options.into_iter().map(with).collect())
                }
                _ => None,
            }
        })
    }

    /// A variable that is not in the pattern means "for some value". That cannot be searched for a
    /// word variable, and is not what `n != 2k` is meant to say.
    fn unbound(&self, shown: &Inventory) -> Option<&String> {
        atoms(&self.condition).into_iter().find_map(|(atom, is_negated)| {
            let used = Inventory::of(atom);
            let cannot_fix = matches!(
                (atom, is_negated),
                (Condition::Equal(..), true)
                    | (Condition::Same(..) | Condition::Matches(..) | Condition::Member(..), _)
            );
            let counter = used.counters.iter().find(|counter| cannot_fix && !shown.counters.contains(counter));
            let variable = used.variables.iter().find(|variable| !shown.variables.contains(variable));
            variable
                .map(|variable| &self.variables[variable.index()])
                .or(counter.map(|counter| &self.counters[counter.index()]))
        })
    }

    /// Adds the condition that each exponent is a natural number, and notes what a search needs to know of the clause.
    pub(super) fn finished(mut self, alphabet: &Alphabet) -> Result<Clause, Unsupported> {
        let shown = Inventory::of_pattern(&self.pattern);
        if let Some(name) = self.unbound(&shown) {
            return Err(Unsupported::Unbound(name.clone()));
        }
        let mut all = Inventory::of(&Condition::All(vec![
            self.condition.clone(),
            Condition::Over(self.pattern.clone(), Vec::new()),
        ]));
        all.constants.sort_unstable();
        all.constants.dedup();
        for exponent in shown.exponents {
            let mut operators = Vec::new();
            visit_number(&mut exponent.clone(), &mut |part| {
                if let Part::Number(Number::Apply(operator, _)) = part {
                    operators.push(*operator);
                }
            });
            if operators.contains(&Operator::Subtract) {
                self.require(!Condition::Less(exponent.clone(), Number::Constant(0)));
            }
            if operators.contains(&Operator::Divide) {
                self.require(Condition::Equal(
                    exponent.apply(Operator::Remainder, Number::Constant(1)),
                    Number::Constant(0),
                ));
            }
        }

        let atoms = atoms(&self.condition);
        let mut classes: OrderedMap<(Option<Letter>, Vec<bool>), Vec<Letter>> = OrderedMap::default();
        for letter in alphabet.letters() {
            let domains = atoms.iter().filter_map(|atom| {
                if let Condition::Over(_, letters) = atom.0 { Some(letters.contains(&letter)) } else { None }
            });
            classes
                .entry((all.counted.contains(&letter).then_some(letter), domains.collect()))
                .or_default()
                .push(letter);
        }
        let uses = |variable: WordVariable| {
            shown.variables.iter().chain(&shown.repeated).filter(|&&used| used == variable).count()
        };
        Ok(Clause {
            classes: classes.into_values().collect(),
            is_visible: (0..self.counters.len()).map(|index| shown.counters.contains(&Counter::new(index))).collect(),
            uses: (0..self.variables.len()).map(WordVariable::new).map(uses).collect(),
            may_vanish: (0..self.variables.len()).map(|it| shown.repeated.contains(&WordVariable::new(it))).collect(),
            compares_words: atoms
                .iter()
                .any(|atom| matches!(atom.0, Condition::Same(..) | Condition::Matches(..) | Condition::Member(..))),
            constants: all.constants,
            length: Number::Count(None, self.pattern.clone()),
            written: self,
        })
    }

    /// This clause's words followed by another's, whose variables are renamed apart.
    pub(super) fn followed_by(&self, other: &Self) -> Self {
        let (mut result, mut other) = (self.clone(), other.clone());
        let counters: Vec<Counter> = other.counters.iter().map(|name| result.new_counter(name)).collect();
        let variables: Vec<WordVariable> = other.variables.iter().map(|name| result.new_variable(name)).collect();
        other.visit(&mut |part| match part {
            Part::Number(Number::Counter(counter)) => *counter = counters[counter.index()],
            Part::Number(_) => {}
            Part::Pattern(pattern) => {
                for factor in pattern {
                    if let Factor::Variable { name, .. } = factor {
                        *name = variables[name.index()];
                    }
                }
            }
        });
        result.pattern.extend(other.pattern);
        result.require(other.condition);
        result
    }
}
