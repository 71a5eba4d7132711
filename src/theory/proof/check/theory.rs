//! Both grammars of an inclusion as one, and what each symbol can begin with.

use super::Inclusion;
use crate::base::{Letter, Meter, OrderedMap, OrderedSet, OutOfWork, graph};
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
    first_of_part: usize,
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
