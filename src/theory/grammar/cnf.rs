//! Chomsky normal form, as the comparison engine wants it: numbers only, and each distinct pair
//! of nonterminals once, however many heads share it.

use rustc_hash::FxHashMap;

use super::{Grammar, Nonterminal, Shortest, Symbol, analysis};
use crate::base::{Letter, Meter, OrderedSet, OutOfWork, id};

id! {
    /// A body of two nonterminals: its position in a [`Cnf`].
    PairId
}

/// The bodies of one nonterminal.
#[derive(Clone, Debug, Default)]
pub(crate) struct Bodies {
    pub letters: Vec<Letter>,
    pub pairs: Vec<PairId>,
}

/// How far a language goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Extent {
    Empty,
    /// The length saturates.
    Finite {
        longest: u64,
    },
    Infinite,
}

/// A reduced grammar in Chomsky normal form. Only its start symbol can be without bodies.
#[derive(Clone, Debug)]
pub(crate) struct Cnf {
    bodies: Vec<Bodies>,
    pairs: Vec<[Nonterminal; 2]>,
    accepts_empty: bool,
    margins: Vec<usize>,
}

impl Cnf {
    pub const START: Nonterminal = Nonterminal::new(0);

    /// At most quadratic in the size of the grammar.
    pub fn new(grammar: &Grammar, meter: &mut Meter) -> Result<Self, OutOfWork> {
        meter.charge(grammar.size())?;
        // Splitting comes first: a body with k nullable symbols would yield 2^k variants.
        let short = split_long_bodies(grammar);
        let (solid, accepts_empty) = drop_empty_bodies(&short);
        let mut cnf = drop_unit_rules(&solid, meter)?;
        cnf.accepts_empty = accepts_empty;
        Ok(cnf)
    }

    pub fn accepts_empty(&self) -> bool {
        self.accepts_empty
    }

    pub fn nonterminal_count(&self) -> usize {
        self.bodies.len()
    }

    pub fn nonterminals(&self) -> impl Iterator<Item = Nonterminal> + use<> {
        (0..self.bodies.len()).map(Nonterminal::new)
    }

    pub fn bodies(&self, head: Nonterminal) -> &Bodies {
        &self.bodies[head.index()]
    }

    pub fn pair_count(&self) -> usize {
        self.pairs.len()
    }

    pub fn pair(&self, id: PairId) -> [Nonterminal; 2] {
        self.pairs[id.index()]
    }

    /// The fewest letters around a nonterminal. Within words of length n, it matters only up to
    /// length n − margin.
    pub fn margin(&self, nonterminal: Nonterminal) -> usize {
        self.margins[nonterminal.index()]
    }

    /// In this form every cycle pumps, so the language is finite exactly when there is none.
    pub fn extent(&self) -> Extent {
        let parts = |head: Nonterminal| self.bodies(head).pairs.iter().map(|&pair| self.pair(pair));
        let mut users = vec![Vec::new(); self.nonterminal_count()];
        for head in self.nonterminals() {
            parts(head).flatten().for_each(|part| users[part.index()].push(head));
        }
        let mut waiting: Vec<usize> = self.bodies.iter().map(|bodies| 2 * bodies.pairs.len()).collect();
        let mut ready: Vec<Nonterminal> = self.nonterminals().filter(|head| waiting[head.index()] == 0).collect();
        let mut longest = vec![0u64; self.nonterminal_count()];
        while let Some(head) = ready.pop() {
            let sums = parts(head).map(|[left, right]| longest[left.index()].saturating_add(longest[right.index()]));
            longest[head.index()] = sums.max().unwrap_or(u64::from(!self.bodies(head).letters.is_empty()));
            for &user in &users[head.index()] {
                waiting[user.index()] -= 1;
                ready.extend((waiting[user.index()] == 0).then_some(user));
            }
        }
        match longest[Self::START.index()] {
            _ if waiting[Self::START.index()] > 0 => Extent::Infinite,
            0 if !self.accepts_empty => Extent::Empty,
            longest => Extent::Finite { longest },
        }
    }

    /// The nonterminals by falling margin. Tables that grow by one length at a time can be filled
    /// in this order: each entry at n − margin needs only earlier ones.
    pub fn innermost_first(&self) -> Vec<Nonterminal> {
        let mut order: Vec<_> = self.nonterminals().collect();
        order.sort_by_key(|&nonterminal| std::cmp::Reverse(self.margin(nonterminal)));
        order
    }
}

/// Afterwards a body is ε, one symbol, or two nonterminals. Equal suffixes share their helper.
/// Every word keeps its number of trees.
pub(crate) fn split_long_bodies(grammar: &Grammar) -> Grammar {
    let useful = analysis::useful(grammar);
    let mut result = grammar.without_rules();
    let mut helpers: FxHashMap<Vec<Symbol>, Symbol> = FxHashMap::default();
    let mut helper = |result: &mut Grammar, body: Vec<Symbol>| match body[..] {
        [only @ Symbol::Nonterminal(_)] => only,
        _ => *helpers.entry(body).or_insert_with_key(|body| {
            let head = result.fresh_helper();
            result.add(head, body.clone());
            head.into()
        }),
    };
    for rule in grammar.rules().filter(|rule| useful.contains(rule.head)) {
        let mut body = rule.body.clone();
        if body.len() > 1 {
            body = body.iter().map(|&symbol| helper(&mut result, vec![symbol])).collect();
        }
        while body.len() > 2 {
            let suffix = body.split_off(body.len() - 2);
            body.push(helper(&mut result, suffix));
        }
        result.add(rule.head, body);
    }
    result
}

/// Afterwards no body is ε. Also tells whether the language held ε.
fn drop_empty_bodies(grammar: &Grammar) -> (Grammar, bool) {
    let nullable = analysis::nullable(grammar);
    let mut result = grammar.without_rules();
    for rule in grammar.rules().filter(|rule| !rule.body.is_empty()) {
        result.add(rule.head, rule.body.clone());
        if let [Symbol::Nonterminal(left), Symbol::Nonterminal(right)] = rule.body[..] {
            for (dropped, kept) in [(left, right), (right, left)] {
                if nullable.contains(dropped) {
                    result.add(rule.head, vec![kept.into()]);
                }
            }
        }
    }
    (result, nullable.contains(grammar.start))
}

/// Gives each nonterminal the bodies of all that it reaches by unit rules, keeping only what is useful.
fn drop_unit_rules(grammar: &Grammar, meter: &mut Meter) -> Result<Cnf, OutOfWork> {
    let shortest = Shortest::new(grammar);
    let rules = grammar.rules_by_head();
    let mut kept = OrderedSet::from_iter([grammar.start]);
    let mut pairs = OrderedSet::default();
    let mut all_bodies = Vec::new();
    while let Some(&head) = kept.get_index(all_bodies.len()) {
        let mut bodies = Bodies::default();
        let mut reached = OrderedSet::from_iter([head]);
        let mut visited = 0;
        while let Some(&source) = reached.get_index(visited) {
            visited += 1;
            meter.charge(rules[source.index()].len())?;
            for body in rules[source.index()].iter().map(|&id| &grammar.rule(id).body) {
                match body[..] {
                    _ if shortest.length_of(body).is_none() => {}
                    [Symbol::Letter(letter)] => bodies.letters.push(letter),
                    [Symbol::Nonterminal(next)] => drop(reached.insert(next)),
                    [Symbol::Nonterminal(left), Symbol::Nonterminal(right)] => {
                        let pair = [left, right].map(|part| Nonterminal::new(kept.insert_full(part).0));
                        bodies.pairs.push(PairId::new(pairs.insert_full(pair).0));
                    }
                    _ => unreachable!("bodies were split and emptied"),
                }
            }
        }
        bodies.letters.sort_unstable();
        bodies.letters.dedup();
        bodies.pairs.sort_unstable();
        bodies.pairs.dedup();
        all_bodies.push(bodies);
    }
    // A margin through a unit rule may be smaller than any in the normal form, which is harmless
    // as long as a part's margin never exceeds its head's plus its sibling's shortest word.
    let margin = |&old: &Nonterminal| usize::try_from(shortest.length_around(old).unwrap_or(0)).unwrap_or(usize::MAX);
    Ok(Cnf {
        bodies: all_bodies,
        pairs: pairs.into_iter().collect(),
        accepts_empty: false,
        margins: kept.iter().map(margin).collect(),
    })
}
