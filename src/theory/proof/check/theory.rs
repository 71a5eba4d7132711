//! What an induction may take for granted about the forms of a [`Merged`] grammar: which derive ε, which are lighter than
//! others, and their derivatives. A derivative is a first letter with a form for what can follow it.

use super::merged::{Form, Merged};
use crate::base::{Letter, Meter, OrderedSet, OutOfWork, graph};
use crate::theory::grammar::{Grammar, Nonterminal, Symbol, analysis};

/// A merged grammar, with the derivatives of its nonterminals.
pub(crate) struct Theory {
    pub grammar: Grammar,
    pub part: Form,
    pub whole: Form,
    nullable: analysis::Rounds,
    /// By nonterminal, whether it belongs to the part alone.
    is_heavy: Vec<bool>,
    /// The words of a nonterminal other than ε are exactly those of the forms `letter rest`.
    derivatives: Vec<Vec<(Letter, Form)>>,
}

/// A symbol that yields the first letter of a word, and what follows that symbol.
type Corner = (Symbol, Form);

fn corners(form: &[Symbol], nullable: &analysis::Rounds) -> Vec<Corner> {
    (0..analysis::leading(form, nullable).len()).map(|place| (form[place], form[place + 1..].to_vec())).collect()
}

fn all_corners(grammar: &Grammar, nullable: &analysis::Rounds) -> Vec<Vec<Corner>> {
    let mut table = vec![Vec::new(); grammar.nonterminal_count()];
    grammar.rules().for_each(|rule| table[rule.head.index()].extend(corners(&rule.body, nullable)));
    table
}

impl Theory {
    /// In the tree of a word of X, follow the corners from the root to the first letter. Where they can run in
    /// circles, the path leaves X's component at some last member W. What hangs to the right of the path from X
    /// down to W is derived by a new nonterminal `X/W`, so X can skip to W's corners outside the component.
    pub fn new(
        Merged { mut grammar, part, whole, first_of_part }: Merged,
        meter: &mut Meter,
    ) -> Result<Self, OutOfWork> {
        let mut is_heavy: Vec<bool> = (0..grammar.nonterminal_count()).map(|index| index >= first_of_part).collect();
        let old = all_corners(&grammar, &analysis::nullable(&grammar));
        let edges: Vec<Vec<usize>> = old
            .iter()
            .map(|own| own.iter().filter_map(|corner| Some(corner.0.nonterminal()?.index())).collect())
            .collect();
        let mut skips: Vec<(usize, Vec<Corner>)> = Vec::new();
        for members in graph::components(&edges).into_iter().filter(|members| graph::is_cyclic(members, &edges)) {
            for (own, &top) in members.iter().enumerate() {
                let name = |grammar: &Grammar, below: usize| {
                    [top, below].map(|index| grammar.name(Nonterminal::new(index))).join("/")
                };
                let rests: Vec<Nonterminal> =
                    members.iter().map(|&below| grammar.fresh(&name(&grammar, below))).collect();
                grammar.add(rests[own], Form::new());
                is_heavy.resize(grammar.nonterminal_count(), is_heavy[top]);
                let mut exits = Vec::new();
                for (&member, &rest) in members.iter().zip(&rests) {
                    for (first, tail) in &old[member] {
                        meter.charge(8 + tail.len())?;
                        let tail = [&tail[..], &[rest.into()]].concat();
                        match first.nonterminal().and_then(|one| members.binary_search(&one.index()).ok()) {
                            Some(below) => _ = grammar.add(rests[below], tail),
                            None => exits.push((*first, tail)),
                        }
                    }
                }
                skips.push((top, exits));
            }
        }
        let nullable = analysis::nullable(&grammar);
        let mut corners = all_corners(&grammar, &nullable);
        skips.into_iter().for_each(|(top, exits)| corners[top] = exits);

        // The only circles left are among the new nonterminals, with nothing to their right, so this ends.
        let mut derivatives = Vec::new();
        for own in &corners {
            let (mut found, mut visited): (OrderedSet<Corner>, usize) = (own.iter().cloned().collect(), 0);
            while let Some((first, tail)) = found.get_index(visited).cloned() {
                for (inner, middle) in first.nonterminal().map_or(&[][..], |one| &corners[one.index()]) {
                    meter.charge(2 + (middle.len() + tail.len()) / 4)?;
                    found.insert((*inner, [&middle[..], &tail].concat()));
                }
                visited += 1;
            }
            derivatives.push(found.into_iter().filter_map(|(first, tail)| Some((first.letter()?, tail))).collect());
        }
        Ok(Self { grammar, part, whole, nullable, is_heavy, derivatives })
    }

    /// A form weighs more than its pieces, and loses weight when a piece gives way to a lighter one. Putting the
    /// whole's symbols in place of the part's counts as lighter, however many they are.
    pub fn weight(&self, form: &[Symbol]) -> (usize, usize) {
        (
            form.iter().filter(|symbol| symbol.nonterminal().is_some_and(|one| self.is_heavy[one.index()])).count(),
            form.len(),
        )
    }

    pub fn is_nullable(&self, form: &[Symbol]) -> bool {
        form.iter().all(|symbol| symbol.nonterminal().is_some_and(|one| self.nullable.contains(one)))
    }

    /// The words of a form other than ε are exactly those of the forms `letter rest`.
    pub fn derivatives(&self, form: &[Symbol]) -> OrderedSet<(Letter, Form)> {
        let mut found = OrderedSet::default();
        for (first, tail) in corners(form, &self.nullable) {
            match first {
                Symbol::Letter(letter) => _ = found.insert((letter, tail)),
                Symbol::Nonterminal(one) => found.extend(
                    self.derivatives[one.index()]
                        .iter()
                        .map(|(letter, middle)| (*letter, [&middle[..], &tail].concat())),
                ),
            }
        }
        found
    }

    /// Whether `next` is `form` with one nonterminal replaced by a body or a derivative of it, or by ε if it is nullable.
    pub fn narrows(&self, form: &[Symbol], next: &[Symbol]) -> bool {
        (0..form.len()).any(|place| {
            let middle = next.strip_prefix(&form[..place]).and_then(|rest| rest.strip_suffix(&form[place + 1..]));
            form[place].nonterminal().zip(middle).is_some_and(|(head, middle)| match middle {
                [] => self.nullable.contains(head),
                [Symbol::Letter(letter), rest @ ..]
                    if self.derivatives[head.index()].iter().any(|known| known.0 == *letter && known.1 == rest) =>
                {
                    true
                }
                _ => self.grammar.find(head, middle).is_some(),
            })
        })
    }
}
