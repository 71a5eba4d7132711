//! Cases such as `a^n b^m c^(n+m)` and `w c w^R`. Their words are rows of blocks, whose sizes form a [`Cone`]. There is a
//! grammar if each period lengthens at most two blocks, and no two such pairs cross (Ginsburg and Spanier, 1966).

use super::case::{Case, Item};
use super::cone::{Cone, Vector, is_sum, plus};
use super::linear::{Constraint, Quantity};
use super::monitor;
use super::tags::Tags;
use crate::base::{Letter, Meter, OrderedSet};
use crate::theory::grammar::{Grammar, Symbol};
use crate::theory::set::WordVariable;

type Form = Vec<Symbol>;

/// Some number of copies of one unit.
struct Block {
    unit: Form,
    /// The number is their sum. Without any, it is one.
    quantities: Vec<Quantity>,
    /// For a word that comes again in reverse: that block, and the pairs of tags that stand opposite each other.
    mirror: Option<(usize, Vec<[Letter; 2]>)>,
}

pub(super) fn grammar(case: &Case, tags: &Tags, meter: &mut Meter) -> Option<Grammar> {
    case.floors.is_empty().then_some(())?;
    let tells_letters_apart = |constraint: &Constraint| {
        constraint.sum.weights.iter().any(|(quantity, &weight)| match *quantity {
            Quantity::Letters(name, _) => case
                .domain(name)
                .into_iter()
                .any(|letter| constraint.sum.weight(Quantity::Letters(name, letter)) != weight),
            _ => false,
        })
    };
    let (monitored, solved): (Vec<_>, Vec<_>) =
        case.constraints.iter().partition(|it| it.is_regular() && tells_letters_apart(it));
    let is_monitored = !monitored.is_empty() || !case.regulars.is_empty();

    let mut grammar = tags.empty_grammar();
    let blocks = blocks(case, tags, &solved, is_monitored, &mut grammar)?;
    let Cone { bases, periods } = with_short_periods(sizes(&blocks, &solved, meter)?, meter)?;
    let mirrors =
        Vec::from_iter(blocks.iter().enumerate().filter_map(|(first, it)| Some([first, it.mirror.as_ref()?.0])));
    for periods in uncrossed(periods, &mirrors, meter)? {
        for base in &bases {
            let size = periods.iter().chain([base]).flat_map(|it| it.iter().zip(&blocks));
            meter.charge(size.map(|(&times, block)| 4 + 20 * times as usize * block.unit.len()).sum()).ok()?;
            let mut writer =
                Writer { grammar: &mut grammar, blocks: &blocks, base: base.clone(), periods: periods.clone() };
            let body = writer.stretch(0, blocks.len());
            grammar.add(grammar.start, body);
        }
    }
    match is_monitored {
        true => monitor::automaton(case, tags, &monitored, meter)?.restrict(&grammar, meter).ok(),
        false => Some(grammar),
    }
}

/// The letters of a variable that the constraints count, if each of them weighs all of those alike.
fn counted(case: &Case, name: WordVariable, constraints: &[&Constraint]) -> Option<Vec<Letter>> {
    let weights = |letter| Vec::from_iter(constraints.iter().map(|it| it.sum.weight(Quantity::Letters(name, letter))));
    let mut letters = case.domain(name);
    if letters.iter().flat_map(|&letter| weights(letter)).any(|weight| weight != 0) {
        letters.retain(|&letter| weights(letter).iter().any(|&weight| weight != 0));
    }
    letters.iter().all(|&letter| weights(letter) == weights(letters[0])).then_some(letters)
}

/// The case's items as blocks, with rules for their units. There are none if a variable of several letters comes again,
/// unless it does so once and in reverse.
fn blocks(
    case: &Case,
    tags: &Tags,
    constraints: &[&Constraint],
    is_monitored: bool,
    grammar: &mut Grammar,
) -> Option<Vec<Block>> {
    let mut blocks: Vec<Block> = Vec::new();
    let (mut block_of, mut last_kind) = (Vec::new(), None);
    for (place, item) in case.items.iter().enumerate() {
        let own = tags.of(place);
        let mut block =
            Block { unit: own.iter().map(|&tag| tag.into()).collect(), quantities: Vec::new(), mirror: None };
        // Neighbours of one kind are one block.
        let mut kind = None;
        match *item {
            Item::Power(ref base) if !own.is_empty() => {
                block.quantities.push(Quantity::Repeats(place));
                kind = Some((base.clone(), base.len() > 1));
            }
            Item::Variable { name, .. } if !own.is_empty() => {
                let (domain, letters) = (case.domain(name), counted(case, name, constraints)?);
                block.quantities.push(Quantity::Letters(name, letters[0]));
                let is_counted = |index: &usize| letters.contains(&domain[*index]);
                let (choices, fillers): (Vec<usize>, Vec<usize>) = (0..own.len()).partition(is_counted);
                let (choice, filling) = (grammar.fresh_helper(), grammar.fresh_helper());
                choices.iter().for_each(|&index| _ = grammar.add(choice, vec![own[index].into()]));
                fillers.iter().for_each(|&index| _ = grammar.add(filling, vec![own[index].into(), filling.into()]));
                grammar.add(filling, Vec::new());
                block.unit = vec![choice.into(), filling.into()];
                match case.places(name)[..] {
                    [_] if !fillers.is_empty() => {
                        blocks.push(Block { unit: vec![filling.into()], quantities: Vec::new(), mirror: None });
                    }
                    [_] => kind = Some((domain, false)),
                    _ if domain.len() == 1 => {}
                    [(first, one), (_, other)] if one != other && fillers.is_empty() => {
                        if first < place {
                            let pairs = tags.of(first).into_iter().zip(own).map(<[Letter; 2]>::from).collect();
                            let (opening, here): (usize, usize) = (block_of[first], blocks.len());
                            blocks[opening].mirror = Some((here, pairs));
                        }
                    }
                    _ => return None,
                }
            }
            _ => {}
        }
        match blocks.last_mut() {
            Some(last) if kind.is_some() && kind == last_kind && !is_monitored => {
                last.quantities.extend(block.quantities)
            }
            _ => blocks.push(block),
        }
        block_of.push(blocks.len() - 1);
        last_kind = kind;
    }
    Some(blocks)
}

/// All that the blocks' numbers can be.
fn sizes(blocks: &[Block], constraints: &[&Constraint], meter: &mut Meter) -> Option<Cone> {
    // One letter of a variable stands for all that are counted.
    let hidden =
        constraints.iter().flat_map(|it| it.sum.weights.keys()).filter(|it| matches!(it, Quantity::Counter(_)));
    let quantities: OrderedSet<Quantity> = blocks.iter().flat_map(|it| &it.quantities).chain(hidden).copied().collect();
    let mut cone = Cone::everything(quantities.len());
    for Constraint { sum, demand } in constraints {
        let weights = Vec::from_iter(quantities.iter().map(|&quantity| sum.weight(quantity)));
        cone = cone.restricted(&weights, sum.constant, *demand, meter).ok()?;
    }
    let by_block = |vectors: Vec<Vector>, fixed: i64| {
        let size = |vector: &Vector, block: &Block| match block.quantities[..] {
            [] => fixed,
            _ => block.quantities.iter().filter_map(|it| quantities.get_index_of(it)).map(|index| vector[index]).sum(),
        };
        vectors.iter().map(|vector| blocks.iter().map(|block| size(vector, block)).collect()).collect()
    };
    Cone::new(by_block(cone.bases, 1), by_block(cone.periods, 0), meter).ok()
}

/// The blocks that a period lengthens.
fn support(period: &Vector) -> Vec<usize> {
    (0..period.len()).filter(|&block| period[block] > 0).collect()
}

/// A period of more than two blocks moves into the bases, if a few times that period is a sum of the others.
fn with_short_periods(mut cone: Cone, meter: &mut Meter) -> Option<Cone> {
    const MOST_TIMES: i64 = 6;
    while let Some(index) = cone.periods.iter().position(|period| support(period).len() > 2) {
        let period = cone.periods.remove(index);
        let times = (2..=MOST_TIMES)
            .find(|times| is_sum(plus(&period, times - 1, &period), &cone.periods, meter) == Ok(true))?;
        let bases =
            (0..times).flat_map(|times| cone.bases.iter().map(|base| plus(base, times, &period)).collect::<Vec<_>>());
        cone = Cone::new(bases.collect(), cone.periods.clone(), meter).ok()?;
    }
    Some(cone)
}

/// Choices of periods without a crossing, whose sums together are all sums. Of two that cross, one is enough if
/// others add up to both.
fn uncrossed(periods: Vec<Vector>, mirrors: &[[usize; 2]], meter: &mut Meter) -> Option<Vec<Vec<Vector>>> {
    meter.charge(periods.len() * periods.len()).ok()?;
    let arcs = Vec::from_iter(periods.iter().map(support).chain(mirrors.iter().map(|arc| arc.to_vec())));
    let crosses = |&(one, other): &(usize, usize)| match (&arcs[one][..], &arcs[other][..]) {
        ([a, b], [c, d]) => a < c && c < b && b < d,
        _ => false,
    };
    let mut pairs = (0..arcs.len()).flat_map(|one| (0..arcs.len()).map(move |other| (one, other)));
    let Some((one, other)) = pairs.find(crosses) else { return Some(vec![periods]) };
    let without = |dropped: &[usize]| {
        Vec::from_iter((0..periods.len()).filter(|index| !dropped.contains(index)).map(|index| periods[index].clone()))
    };
    is_sum(plus(periods.get(one)?, 1, periods.get(other)?), &without(&[one, other]), meter).ok()?.then_some(())?;
    Some([uncrossed(without(&[one]), mirrors, meter)?, uncrossed(without(&[other]), mirrors, meter)?].concat())
}

/// It uses up the base and the periods as it writes their rules.
struct Writer<'a> {
    grammar: &'a mut Grammar,
    blocks: &'a [Block],
    base: Vector,
    periods: Vec<Vector>,
}

impl Writer<'_> {
    /// A form for the blocks from `at` to before `end`, with all that is left of the periods among them.
    fn stretch(&mut self, mut at: usize, end: usize) -> Form {
        let (mut form, blocks) = (Form::new(), self.blocks);
        while at < end {
            let partners =
                self.periods.iter().map(support).filter(|it| it[0] == at).filter_map(|it| it.get(1).copied());
            let partner = blocks[at].mirror.as_ref().map(|it| it.0).or(partners.filter(|&last| last < end).max());
            let own = Vec::from_iter([at].into_iter().chain(partner));
            let periods = Vec::from_iter(self.periods.extract_if(.., |period| support(period) == own));
            let head = self.grammar.fresh_helper();
            for period in periods {
                let body = self.around(vec![head.into()], &own, &period);
                self.grammar.add(head, body);
            }
            let (innermost, next) = match partner {
                Some(last) if blocks[at].mirror.is_some() => {
                    let inside = self.stretch(at + 1, last);
                    (self.around(inside, &own, &self.base.clone()), last + 1)
                }
                // The last block may be the first of another pair.
                Some(last) => (self.stretch(at, last + 1), last),
                None => (blocks[at].unit.repeat(std::mem::take(&mut self.base[at]) as usize), at + 1),
            };
            self.grammar.add(head, innermost);
            form.push(head.into());
            at = next;
        }
        form
    }

    /// A form with so many units of one block before it, and of another after it.
    fn around(&mut self, inside: Form, own: &[usize], sizes: &Vector) -> Form {
        let units = |block: &usize| self.blocks[*block].unit.repeat(sizes[*block] as usize);
        let Some((_, pairs)) = &self.blocks[own[0]].mirror else {
            return [units(&own[0]), inside, own.get(1).map(units).unwrap_or_default()].concat();
        };
        (0..sizes[own[0]]).fold(inside, |inside, _| {
            let head = self.grammar.fresh_helper();
            for &[left, right] in pairs {
                self.grammar.add(head, [&[left.into()], &inside[..], &[right.into()]].concat());
            }
            vec![head.into()]
        })
    }
}
