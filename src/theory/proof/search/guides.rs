//! Guesses what a language counts and remembers, and which profiles its nonterminals derive. Short words decide.

use std::collections::BTreeSet;
use std::sync::Arc;

use crate::base::{Letter, Meter, OutOfWork, Word};
use crate::theory::automaton::Dfa;
use crate::theory::grammar::{Cnf, ShortWords};
use crate::theory::proof::check::{self, Block, Blocks, Counting, FAR, Guide, Heights, Inclusion, Profile};

const MOST_LETTERS: usize = 4;
const MOST_STATES: usize = 12;
const MOST_GUESSES: usize = 3;
/// Most guides fail on words of this length.
const FIRST_LENGTH: usize = 4;
/// What a claim may ask of the prefixes. Wider ones come first.
const SHAPES: [Heights; 9] = [
    Heights::ALL,
    Heights::between(-2, FAR),
    Heights::between(-1, FAR),
    Heights::between(0, FAR),
    Heights::between(1, FAR),
    Heights::between(-FAR, 2),
    Heights::between(-FAR, 1),
    Heights::between(-FAR, 0),
    Heights::between(-FAR, -1),
];

/// What both grammars make of the short words over the part's letters.
pub(in crate::theory::proof) struct Survey {
    cnfs: [Cnf; 2],
    letter_count: usize,
    words: ShortWords,
    in_part: Vec<bool>,
    /// By nonterminal.
    in_whole: Vec<Vec<bool>>,
}

/// One way to weigh a word.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Path {
    /// Its position among the short words.
    word: usize,
    /// The state that it leads to.
    to: usize,
    height: i8,
    /// The heights of its proper prefixes.
    inner: Heights,
}

impl Survey {
    pub fn new(inclusion: Inclusion, meter: &mut Meter) -> Result<Option<Self>, OutOfWork> {
        let part = Cnf::new(inclusion.part, meter)?;
        let letters: BTreeSet<Letter> =
            part.nonterminals().flat_map(|head| part.bodies(head).letters.clone()).collect();
        if !(2..=MOST_LETTERS).contains(&letters.len()) {
            return Ok(None);
        }
        let (whole, words) = (Cnf::new(inclusion.whole, meter)?, ShortWords::new(letters.into_iter().collect()));
        let (in_part, in_whole) =
            (words.derived(&part, meter)?.swap_remove(Cnf::START.index()), words.derived(&whole, meter)?);
        Ok(Some(Self { cnfs: [part, whole], letter_count: inclusion.letter_count(), words, in_part, in_whole }))
    }

    /// Letters in an order that all words have which the whole lacks, as for the complement of `a^n b^n`.
    pub fn order_of_gaps(&self) -> Option<Vec<Block>> {
        let mut order: Vec<Word> = Vec::new();
        for position in (1..self.words.count()).rev().filter(|&position| !self.in_whole[Cnf::START.index()][position]) {
            let mut runs = self.words.word(position);
            runs.dedup();
            order = Some(super::blocks::merge(order, runs.into_iter().map(|letter| vec![letter])))
                .filter(|it| it.len() <= MOST_LETTERS)?;
        }
        (!order.is_empty() && order.len() < self.words.longest()).then(|| Block::all_repeated(&order))
    }

    /// What a language may remember, simplest first: nothing, the part's own automaton, the order of gaps, the last letter,
    /// and the parity of the length.
    fn automata(&self, meter: &mut Meter) -> Result<Vec<Dfa>, OutOfWork> {
        let (letters, count) = (&self.words.letters, self.letter_count);
        let remembering = |states: usize, next: &dyn Fn(usize, usize) -> usize| Dfa {
            next: (0..states).map(|state| (0..count).map(|letter| next(state, letter)).collect()).collect(),
            accepts: vec![true; states],
        };
        let last_letter = |_, letter| letters.iter().position(|own| own.index() == letter).map_or(0, |index| index + 1);
        let mut all = vec![remembering(1, &|_, _| 0)];
        all.extend(check::automaton(&self.cnfs[0], count, meter)?);
        if let Some(blocks) = self.order_of_gaps().and_then(|order| Blocks::new(&order)) {
            all.push(Blocks::to_dfa(&[blocks], count, meter)?.minimal(meter)?);
        }
        all.extend([remembering(1 + letters.len(), &last_letter), remembering(2, &|state, _| 1 - state)]);
        all.retain(|dfa| dfa.next.len() <= MOST_STATES);
        Ok(all)
    }

    pub fn countings(&self, meter: &mut Meter) -> Result<Vec<Counting>, OutOfWork> {
        let mut found = Vec::new();
        for automaton in self.automata(meter)?.into_iter().map(Arc::new) {
            for weights in weights(self.words.letters.len(), automaton.next.len() == 1) {
                let guide = Guide {
                    automaton: automaton.clone(),
                    weights: self.words.letters.iter().copied().zip(weights).collect(),
                };
                if self.is_promising(&guide, FIRST_LENGTH, meter)?
                    && self.is_promising(&guide, self.words.longest(), meter)?
                {
                    // Unfolding multiplies the matches, so the first attempt does it only where it must.
                    let thorough = self.counting(guide, meter)?;
                    let is_unfolded = Vec::from_iter(thorough.claims.iter().map(Vec::is_empty));
                    found.extend(
                        (is_unfolded != thorough.is_unfolded).then(|| Counting { is_unfolded, ..thorough.clone() }),
                    );
                    found.push(thorough);
                }
                if found.len() >= MOST_GUESSES {
                    return Ok(found);
                }
            }
            if !found.is_empty() {
                break;
            }
        }
        Ok(found)
    }

    /// Those of all words but ε, from one state, in the order of the words.
    fn paths(&self, guide: &Guide, from: usize, longest: usize, meter: &mut Meter) -> Result<Vec<Path>, OutOfWork> {
        let (mut paths, mut starts) =
            (vec![Path { word: 0, to: from, height: 0, inner: Heights::default() }], vec![0, 1]);
        // Choices multiply the paths.
        let longest = longest.min(self.words.longest() - if guide.has_choices() { 2 } else { 0 });
        for position in 1..self.words.starts[longest + 1] {
            let (shorter, letter) = self.words.split_last(position);
            let ([least, greatest], mut own) = (guide.weights[&letter], Vec::new());
            for &Path { to, height, inner, .. } in &paths[starts[shorter]..starts[shorter + 1]] {
                let inner = if shorter == 0 { inner } else { inner.or(Heights::only(height)) };
                let to = guide.automaton.after(to, &[letter]);
                own.extend((least..=greatest).map(|weight| Path {
                    word: position,
                    to,
                    height: height + weight,
                    inner,
                }));
            }
            own.sort_unstable();
            own.dedup();
            meter.charge(own.len())?;
            paths.extend(own);
            starts.push(paths.len());
        }
        Ok(paths.split_off(1))
    }

    /// Whether the whole has each short word that fits a profile of the part's short words.
    fn is_promising(&self, guide: &Guide, longest: usize, meter: &mut Meter) -> Result<bool, OutOfWork> {
        let paths = self.paths(guide, 0, longest, meter)?;
        let mut goals = vec![Profile::default(); guide.automaton.next.len()];
        for own in paths.chunk_by(|one, other| one.word == other.word).filter(|own| self.in_part[own[0].word]) {
            let Path { to, height, inner, .. } = own[0];
            let (height, inner) = if guide.has_choices() { (0, Heights::ALL) } else { (height, inner) };
            if own.iter().all(|path| path.height != height) {
                return Ok(false);
            }
            goals[to] = Profile {
                ends: goals[to].ends.or(Heights::only(height)),
                inner: goals[to].inner.or(inner),
                ..goals[to]
            };
        }
        let fits = |&&Path { to, height, inner, .. }: &&Path| {
            goals[to].ends.contains(Heights::only(height)) && goals[to].inner.contains(inner)
        };
        Ok(paths.iter().filter(fits).all(|path| self.in_whole[Cnf::START.index()][path.word]))
    }

    /// Each nonterminal claims the widest profiles of which it has all short words.
    fn counting(&self, guide: Guide, meter: &mut Meter) -> Result<Counting, OutOfWork> {
        let (states, possible) = (guide.automaton.next.len(), guide.profiles(&self.cnfs[1], meter)?);
        let (mut claims, mut is_unfolded) = (vec![Vec::<Profile>::new(); possible.len()], vec![false; possible.len()]);
        for from in 0..states {
            let paths = self.paths(&guide, from, usize::MAX, meter)?;
            let shapes = Vec::from_iter(paths.iter().map(|path| SHAPES.map(|shape| shape.contains(path.inner))));
            let is_long = |path: &Path| path.word >= self.words.starts[2];
            for (head, has) in
                self.in_whole.iter().enumerate().filter(|it| it.1[self.words.starts[2]..].contains(&true))
            {
                meter.charge(paths.len() / 8)?;
                // By state and shape, the ends of the words that it lacks, and of the longer ones that it has.
                let mut ends = vec![[[Heights::default(); 2]; SHAPES.len()]; states];
                for (path, shapes) in paths.iter().zip(&shapes).filter(|it| !has[it.0.word] || is_long(it.0)) {
                    for (both, _) in ends[path.to].iter_mut().zip(shapes).filter(|it| *it.1) {
                        both[usize::from(has[path.word])] =
                            both[usize::from(has[path.word])].or(Heights::only(path.height));
                    }
                }
                let own = &mut claims[head];
                for (to, ends) in ends.iter().enumerate() {
                    for (&inner, &[lacked, had]) in SHAPES.iter().zip(ends) {
                        let wider = own.iter().filter(|it| (it.from, it.to) == (from, to) && it.inner.contains(inner));
                        let open = wider.fold(possible[head][from * states + to].ends.without(lacked), |open, it| {
                            open.without(it.ends)
                        });
                        own.extend((open.without(had) != open).then_some(Profile { from, to, ends: open, inner }));
                    }
                }
                let is_claimed = |&Path { to, height, inner, .. }: &Path| {
                    own.iter().any(|it| {
                        (it.from, it.to) == (from, to)
                            && it.ends.contains(Heights::only(height))
                            && it.inner.contains(inner)
                    })
                };
                let mut derived =
                    paths.chunk_by(|one, other| one.word == other.word).filter(|it| has[it[0].word] && is_long(&it[0]));
                is_unfolded[head] |= derived.any(|paths| !paths.iter().any(is_claimed));
            }
        }
        is_unfolded.iter_mut().zip(&claims).for_each(|(is_unfolded, own)| *is_unfolded |= own.is_empty());
        Ok(Counting { guide, claims, is_unfolded })
    }
}

/// No weights, then lists with both signs, lightest first, and then those in which one letter has a choice. Multiples
/// and negatives of others would add nothing.
fn weights(letters: usize, is_thorough: bool) -> Vec<Vec<[i8; 2]>> {
    let heaviest: i8 = if is_thorough { 5 - letters as i8 } else { 1 };
    let longer = |list: Vec<i8>| (-heaviest..=heaviest).map(move |weight| [&list[..], &[weight]].concat());
    let mut lists = (0..letters).fold(vec![Vec::new()], |lists, _| lists.into_iter().flat_map(longer).collect());
    lists.retain(|list: &Vec<i8>| {
        list.iter().find(|&&weight| weight != 0).is_some_and(|&first| first > 0)
            && list.iter().any(|&weight| weight < 0)
            && (2..=heaviest).all(|factor| list.iter().any(|weight| weight % factor != 0))
    });
    lists.sort_by_key(|list| list.iter().map(|weight| weight.abs()).sum::<i8>());
    let mut all = vec![vec![[0; 2]; letters]];
    all.extend(lists.iter().map(|list| Vec::from_iter(list.iter().map(|&weight| [weight; 2]))));
    for [least, greatest] in [[1, 2], [1, 3], [2, 3]].into_iter().filter(|_| is_thorough && letters == 2) {
        for other in [[-1; 2], [-2; 2]] {
            all.extend([vec![[least, greatest], other], vec![other, [least, greatest]]]);
        }
    }
    all
}
