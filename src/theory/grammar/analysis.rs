//! What the rules alone tell of a grammar. Finding its productive, nullable or reachable nonterminals takes linear time.

use std::collections::{BTreeSet, VecDeque};

use super::{Grammar, Nonterminal, Rule, Symbol};
use crate::base::{Meter, OrderedSet, OutOfWork};

/// A set of nonterminals that grew round by round, as it does in a textbook.
#[derive(Clone, Debug)]
pub(crate) struct Rounds {
    joined_in: Vec<Option<usize>>,
}

impl Rounds {
    pub fn contains(&self, nonterminal: Nonterminal) -> bool {
        self.joined_in[nonterminal.index()].is_some()
    }

    /// The nonterminals that each round added.
    pub fn rounds(&self) -> Vec<Vec<Nonterminal>> {
        let count = self.joined_in.iter().flatten().max().map_or(0, |last| last + 1);
        let mut rounds = vec![Vec::new(); count];
        for (index, round) in self.joined_in.iter().enumerate() {
            if let Some(round) = round {
                rounds[*round].push(Nonterminal::new(index));
            }
        }
        rounds
    }
}

/// The nonterminals that derive some word.
pub(crate) fn productive(grammar: &Grammar) -> Rounds {
    finishing(grammar, |_| true)
}

/// The nonterminals that derive ε.
pub(crate) fn nullable(grammar: &Grammar) -> Rounds {
    finishing(grammar, |rule| rule.nonterminals().count() == rule.body.len())
}

/// The nonterminals that occur in some sentential form.
pub(crate) fn reachable(grammar: &Grammar) -> Rounds {
    reachable_from(grammar, grammar.start, |_| true)
}

/// The nonterminals that take part in the derivation of some word.
pub(crate) fn useful(grammar: &Grammar) -> Rounds {
    let productive = productive(grammar);
    if !productive.contains(grammar.start) {
        return Rounds { joined_in: vec![None; grammar.nonterminal_count()] };
    }
    reachable_from(grammar, grammar.start, |rule| rule.nonterminals().all(|used| productive.contains(used)))
}

/// The symbols that a form can begin with once those before them have vanished: all up to the first that is not nullable.
pub(crate) fn leading<'a>(form: &'a [Symbol], nullable: &Rounds) -> &'a [Symbol] {
    let stays = |symbol: &Symbol| symbol.nonterminal().is_none_or(|one| !nullable.contains(one));
    form.iter().position(stays).map_or(form, |last| &form[..=last])
}

/// Whether the language has a word of even length, and one of odd length.
pub(crate) fn parities(grammar: &Grammar) -> [bool; 2] {
    let uses = grammar.rules_by_use();
    let mut found = vec![[false; 2]; grammar.nonterminal_count()];
    let mut pending: Vec<&Rule> = grammar.rules().collect();
    while let Some(rule) = pending.pop() {
        let sum = rule.body.iter().fold([true, false], |[even, odd], symbol| {
            let part = symbol.nonterminal().map_or([false, true], |one| found[one.index()]);
            [even && part[0] || odd && part[1], even && part[1] || odd && part[0]]
        });
        let known = &mut found[rule.head.index()];
        let joined = [known[0] || sum[0], known[1] || sum[1]];
        if std::mem::replace(known, joined) != joined {
            pending.extend(uses[rule.head.index()].chunk_by(|a, b| a == b).map(|same| grammar.rule(same[0])));
        }
    }
    found[grammar.start.index()]
}

pub(crate) fn reachable_from(grammar: &Grammar, source: Nonterminal, allowed: impl Fn(&Rule) -> bool) -> Rounds {
    let rules = grammar.rules_by_head();
    let mut joined_in = vec![None; grammar.nonterminal_count()];
    let mut queue = VecDeque::from([(source, 0)]);
    while let Some((head, round)) = queue.pop_front() {
        if joined_in[head.index()].is_none() {
            joined_in[head.index()] = Some(round);
            let rules = rules[head.index()].iter().map(|&id| grammar.rule(id)).filter(|rule| allowed(rule));
            queue.extend(rules.flat_map(Rule::nonterminals).map(|used| (used, round + 1)));
        }
    }
    Rounds { joined_in }
}

/// The nonterminals that can be rewritten away with allowed rules. Each rule counts the
/// nonterminals that it still waits for, as in Horn satisfiability.
fn finishing(grammar: &Grammar, allowed: impl Fn(&Rule) -> bool) -> Rounds {
    let uses = grammar.rules_by_use();
    let mut waiting: Vec<usize> = grammar.rules().map(|rule| rule.nonterminals().count()).collect();
    let mut joined_in = vec![None; grammar.nonterminal_count()];
    let mut queue: VecDeque<(&Rule, usize)> =
        grammar.rules().filter(|rule| rule.nonterminals().next().is_none()).map(|rule| (rule, 0)).collect();
    while let Some((rule, round)) = queue.pop_front() {
        if joined_in[rule.head.index()].is_some() || !allowed(rule) {
            continue;
        }
        joined_in[rule.head.index()] = Some(round);
        for &user in &uses[rule.head.index()] {
            waiting[user.index()] -= 1;
            if waiting[user.index()] == 0 {
                queue.push_back((grammar.rule(user), round + 1));
            }
        }
    }
    Rounds { joined_in }
}

/// For each nonterminal, the number of its group. Groups are split until all members have the same bodies.
/// By induction on the height of trees, the members of a group derive the same words.
pub(crate) fn bisimilar(bodies: &[Vec<Vec<Symbol>>], meter: &mut Meter) -> Result<Vec<usize>, OutOfWork> {
    let mut groups = vec![0; bodies.len()];
    loop {
        meter.charge(bodies.iter().flatten().map(|body| 1 + body.len() / 4).sum())?;
        let grouped = |&symbol: &Symbol| symbol.map_nonterminal(|one| Nonterminal::new(groups[one.index()]));
        let mut signatures: OrderedSet<(usize, BTreeSet<Vec<Symbol>>)> = OrderedSet::default();
        let signature = |index: usize| {
            (groups[index], bodies[index].iter().map(|body| body.iter().map(grouped).collect()).collect())
        };
        let finer: Vec<usize> = (0..bodies.len()).map(|index| signatures.insert_full(signature(index)).0).collect();
        if finer == groups {
            return Ok(groups);
        }
        groups = finer;
    }
}
