//! The search for one small edit that makes a wrong answer right, or for two.
//!
//! Edits are made from the answer alone; the target only says which words are in it. A guess must first
//! get the known witnesses right. One that does is compared on short words, which yields either another
//! witness or a reason to run the full comparison.
//!
//! The first of two edits has to get the shortest witness right, and its own first mistake has to be one of the answer's.

mod automaton;
mod grammar;
mod shown;

pub(crate) use shown::{diff, is_mostly_kept};

use crate::base::{Memo, Meter, OutOfWork, Word};
use crate::theory::automaton::MoveId;
use crate::theory::compare::{Direction, Evidence, Side, Target};
use crate::theory::grammar::{Nonterminal, RuleId};
use crate::theory::language::{Canonical, Description, Recogniser, Structure};

/// Guesses are compared up to this length before they are compared in full.
const SCREENED_LENGTH: usize = 14;
const STEPS_PER_SCREENING: u64 = 8_000;
const MOST_COMPARISONS: usize = 3;
const MOST_FIRST_EDITS: usize = 6;
/// The search for first edits, and each for a second one, get this share of the work for one edit.
const SHARE_OF_TWO: u64 = 12;

/// Where in an answer an edit is made.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Site {
    Rule(RuleId),
    NewRule(Nonterminal),
    StartSymbol,
    Move(MoveId),
    NewMove(crate::theory::automaton::State),
    StartState,
    Acceptance,
}

#[derive(Clone)]
pub(crate) struct Repair {
    /// Of the first edit.
    pub site: Site,
    pub has_two_edits: bool,
    pub repaired: Description,
}

/// The repairs for one exercise. Answers that differ only in names and order share one search.
#[derive(Default)]
pub(crate) struct Repairs(Memo<Structure, Option<Repair>>);

impl Repairs {
    /// `answer` is over the evidence's alphabet. `is_allowed` tells whether a guess meets the other requirements.
    pub fn find(
        &self,
        target: &Target,
        answer: &Description,
        evidence: &Evidence,
        is_allowed: &dyn Fn(&Description) -> bool,
    ) -> Option<Repair> {
        let canonical = Canonical::of(answer)?;
        let search = || search(target, &canonical.description, evidence, is_allowed);
        let Repair { site, has_two_edits, repaired } =
            self.0.get(&canonical.structure, canonical.structure.size(), search)?;
        let site = match site {
            Site::Rule(id) => Site::Rule(canonical.original_rule(id)),
            Site::NewRule(head) => Site::NewRule(canonical.original_nonterminal(head)),
            Site::Move(id) => Site::Move(canonical.original_move(id)),
            Site::NewMove(from) => Site::NewMove(canonical.original_state(from)),
            Site::StartSymbol | Site::StartState | Site::Acceptance => site,
        };
        Some(Repair { site, has_two_edits, repaired: canonical.restore(&repaired) })
    }
}

fn search(
    target: &Target,
    answer: &Description,
    evidence: &Evidence,
    is_allowed: &dyn Fn(&Description) -> bool,
) -> Option<Repair> {
    let examples = |direction: Direction| {
        evidence.witnesses(direction).iter().map(move |word| Example::new(direction, word.clone()))
    };
    let mut examples: Vec<Example> = examples(Direction::Missing).chain(examples(Direction::Extra)).collect();
    examples.sort_by_key(|example| example.word.len());
    let with = |examples: Vec<Example>, share: u64| {
        let meter = Meter::new(target.budget.repair().left() / share);
        Search { target, is_allowed, examples, meter, comparisons: 0, first_edits: None }
    };
    if let Some(repair) = with(examples.clone(), 1).run(answer) {
        return Some(repair);
    }
    // No one edit was found. Collect some that get the shortest example right, and search on from each.
    let first_edits = Some(FirstEdits { answer: answer.recogniser(), found: Vec::new() });
    let mut first = Search { first_edits, ..with(examples.get(..1)?.to_vec(), SHARE_OF_TWO) };
    if let Some(repair) = first.run(answer) {
        return Some(repair);
    }
    first.first_edits?.found.into_iter().find_map(|(edit, mistake)| {
        let known = [&[mistake], &examples[..], &first.examples].concat();
        Some(Repair { repaired: with(known, SHARE_OF_TWO).run(&edit.repaired)?.repaired, ..edit })
    })
}

/// Why a search stops before it has tried everything.
enum End {
    Found(Box<Repair>),
    /// It is out of work, or has had as many comparisons or first edits as it may.
    Spent,
}

impl From<OutOfWork> for End {
    fn from(_: OutOfWork) -> Self {
        Self::Spent
    }
}

/// A word that the answer, or some guess, got wrong.
#[derive(Clone)]
struct Example {
    word: Word,
    is_member: bool,
}

impl Example {
    fn new(direction: Direction, word: Word) -> Self {
        Self { word, is_member: direction == Direction::Missing }
    }
}

struct Search<'a> {
    target: &'a Target,
    is_allowed: &'a dyn Fn(&Description) -> bool,
    examples: Vec<Example>,
    meter: Meter,
    comparisons: usize,
    /// Only while the first of two edits is sought.
    first_edits: Option<FirstEdits>,
}

struct FirstEdits {
    answer: Recogniser,
    /// Each with the first word that it gets wrong.
    found: Vec<(Repair, Example)>,
}

impl Search<'_> {
    fn run(&mut self, answer: &Description) -> Option<Repair> {
        let end = match answer {
            Description::Grammar(grammar) => grammar::search(self, grammar),
            Description::Automaton(automaton) => automaton::search(self, automaton),
            Description::Set(_) => Ok(()),
        };
        if let Err(End::Found(repair)) = end { Some(*repair) } else { None }
    }

    /// Whether `decide` gets the chosen examples right. One that it fails on is tried earlier next time.
    fn agrees(
        &mut self,
        is_chosen: impl Fn(&Example) -> bool,
        mut decide: impl FnMut(&Word, &mut Meter) -> Result<bool, OutOfWork>,
    ) -> Result<bool, OutOfWork> {
        for index in 0..self.examples.len() {
            let example = &self.examples[index];
            if is_chosen(example) && decide(&example.word, &mut self.meter)? != example.is_member {
                self.examples[..=index].rotate_right(1);
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Tests a guess that gets all examples right.
    fn propose(&mut self, site: Site, repaired: Description, size: usize) -> Result<(), End> {
        self.meter.charge(200 + 30 * size)?;
        let Ok(side) = Side::new(repaired, &self.target.budget) else { return Ok(()) };
        let mut meter = Meter::new(STEPS_PER_SCREENING);
        let difference = self.target.first_difference(&side, SCREENED_LENGTH, &mut meter);
        self.meter.charge((STEPS_PER_SCREENING - meter.left()) as usize)?;
        if let Ok(Some((direction, word))) = difference {
            let example = Example::new(direction, word);
            if let Some(FirstEdits { answer, found }) = &mut self.first_edits
                && answer.accepts(&example.word, &mut self.meter)? != example.is_member
            {
                found.push((Repair { site, has_two_edits: true, repaired: side.description().clone() }, example));
                return if found.len() < MOST_FIRST_EDITS { Ok(()) } else { Err(End::Spent) };
            }
            self.examples.insert(0, example);
            return Ok(());
        } else if !(self.is_allowed)(side.description()) {
            return Ok(self.meter.charge(STEPS_PER_SCREENING as usize)?);
        }

        let evidence = self.target.compare(side.description());
        if evidence.relation().passes() {
            return Err(End::Found(Box::new(Repair {
                site,
                has_two_edits: false,
                repaired: side.description().clone(),
            })));
        }
        for direction in Direction::BOTH {
            self.examples
                .extend(evidence.witnesses(direction).first().map(|word| Example::new(direction, word.clone())));
        }
        self.comparisons += 1;
        if self.comparisons < MOST_COMPARISONS { Ok(()) } else { Err(End::Spent) }
    }
}
