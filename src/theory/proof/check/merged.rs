//! Both grammars of an inclusion as one, in which nonterminals with the same rules are one too.

use super::Inclusion;
use crate::base::{Meter, OrderedMap, OutOfWork, graph};
use crate::theory::grammar::{Grammar, Nonterminal, Rule, Symbol, analysis, transform};

/// A sentential form, which stands for the words that it derives.
pub(crate) type Form = Vec<Symbol>;

/// A nonterminal with one rule is replaced by its body, up to this length.
const LONGEST_INLINED: usize = 12;

/// A grammar in which `part` and `whole` derive what the two start symbols do.
pub(crate) struct Merged {
    pub grammar: Grammar,
    pub part: Form,
    pub whole: Form,
    /// The nonterminals before this one are those that the whole reaches.
    pub(super) first_of_part: usize,
}

impl Merged {
    /// Nonterminals become one if they have the same bodies, once all such groups are taken as one.
    pub fn new(inclusion: Inclusion, is_mirrored: bool, meter: &mut Meter) -> Result<Self, OutOfWork> {
        let (mut bodies, mut names, mut starts) = (Vec::new(), Vec::new(), Vec::new());
        for grammar in [inclusion.part, inclusion.whole] {
            meter.charge(4 * grammar.size())?;
            let (reduced, first) = (transform::reduce(grammar), bodies.len());
            let shifted = |symbol: Symbol| symbol.map_nonterminal(|one| Nonterminal::new(first + one.index()));
            names.extend(reduced.nonterminals().map(|one| reduced.name(one).to_owned()));
            bodies.resize(names.len(), Vec::new());
            for Rule { head, body } in reduced.rules().filter(|rule| rule.body != [rule.head.into()]) {
                let body = body.iter().copied().map(shifted);
                bodies[first + head.index()].push(if is_mirrored { body.rev().collect() } else { body.collect() });
            }
            starts.push(vec![shifted(reduced.start.into())]);
        }
        let meanings = inlined(&bodies);
        let inline = |form: &Form| substituted(form, |one| meanings[one.index()].clone());
        let bodies: Vec<Vec<Form>> = bodies.iter().map(|own| own.iter().map(inline).collect()).collect();
        let groups = analysis::bisimilar(&bodies, meter)?;

        let alphabet =
            std::cmp::max_by_key(&inclusion.part.alphabet, &inclusion.whole.alphabet, |alphabet| alphabet.len());
        let mut grammar = Grammar::new(alphabet.clone(), "");
        // By group, its nonterminal and a member. Only what is reached gets one.
        let mut kept: OrderedMap<usize, (Nonterminal, Nonterminal)> = OrderedMap::default();
        let rename = |form: &Form, grammar: &mut Grammar, kept: &mut OrderedMap<_, (Nonterminal, _)>| {
            substituted(form, |old| {
                vec![
                    kept.entry(groups[old.index()])
                        .or_insert_with(|| (grammar.fresh(&names[old.index()]), old))
                        .0
                        .into(),
                ]
            })
        };
        let mut visited = 0;
        let mut copy = |start: &Form| {
            let start = rename(&inline(start), &mut grammar, &mut kept);
            while let Some((_, &(head, member))) = kept.get_index(visited) {
                for body in &bodies[member.index()] {
                    let body = rename(body, &mut grammar, &mut kept);
                    grammar.add(head, body);
                }
                visited += 1;
            }
            (start, grammar.nonterminal_count())
        };
        let ((whole, first_of_part), (part, _)) = (copy(&starts[1]), copy(&starts[0]));
        Ok(Self { grammar, part, whole, first_of_part })
    }
}

fn substituted(form: &Form, mut meaning: impl FnMut(Nonterminal) -> Form) -> Form {
    form.iter().flat_map(|&symbol| symbol.nonterminal().map_or_else(|| vec![symbol], &mut meaning)).collect()
}

/// For each nonterminal, a form with the same words: its only body if it has just one, or else itself.
fn inlined(bodies: &[Vec<Form>]) -> Vec<Form> {
    let uses = |own: &Vec<Form>| {
        own.iter()
            .filter(|_| own.len() == 1)
            .flatten()
            .filter_map(|symbol| Some(symbol.nonterminal()?.index()))
            .collect()
    };
    let mut meanings: Vec<Form> = (0..bodies.len()).map(|index| vec![Nonterminal::new(index).into()]).collect();
    for index in graph::components(&bodies.iter().map(uses).collect::<Vec<_>>()).into_iter().flatten() {
        if let [only] = &bodies[index][..] {
            let meaning = substituted(only, |one| meanings[one.index()].clone());
            if meaning.len() <= LONGEST_INLINED {
                meanings[index] = meaning;
            }
        }
    }
    meanings
}
