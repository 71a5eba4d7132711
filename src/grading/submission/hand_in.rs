//! Grades one document on every exercise: first where each stands, then by what is left over.

use std::panic::{AssertUnwindSafe, catch_unwind};

use rayon::prelude::*;
use rustc_hash::FxHashSet;

use super::regions::{Map, Whereabouts};
use crate::grading::burden::{Claim, Graded, Region, Site};
use crate::grading::found::Found;
use crate::grading::{Grader, Verdict};
use crate::reading::attempt::{self, Attempt, Shape};
use crate::reading::document::{Document, Role};
use crate::reading::outline::Strength;
use crate::wording as say;

/// What one document has for one exercise.
pub(super) struct Offer {
    pub graded: Graded,
    pub evidence: Evidence,
}

/// How well the document shows that it is about the exercise.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Evidence {
    None,
    /// It has the exercise's number or name, with no attempt under it.
    Heading,
    /// It has a right answer somewhere.
    Content,
    /// It has an attempt in the exercise's place.
    Place,
}

/// `named` are the exercises that the file is named after. `is_only` says that the student handed in nothing else.
pub(super) fn grade(document: &Document, graders: &[&Grader], named: &[usize], is_only: bool) -> Vec<(usize, Offer)> {
    let whole = |exercise: usize| {
        let has_all_parts = named.len() > 1 && graders[exercise].exercise.source.part().is_some();
        let claim = if has_all_parts { Claim::Shared(say::parts_not_numbered()) } else { Claim::Own };
        Site::new(graders[exercise], document, Region { blocks: (0..document.blocks.len()).collect(), claim })
    };
    // In a file for one exercise, only the heading of a task counts as one.
    let map = Map::new(document, graders, if named.len() == 1 { Strength::Task } else { Strength::Worded });
    let find = |exercise: usize| map.find(exercise, named.contains(&exercise));
    let mut places: Vec<Whereabouts> = if named.len() == 1 {
        (0..graders.len()).map(find).collect()
    } else {
        (0..graders.len()).into_par_iter().map(find).collect()
    };

    let is_answered = |place: &Whereabouts| matches!(place, Whereabouts::Answered(_));
    let owners = if named.is_empty() && is_only && graders.len() == 1 { &[0][..] } else { named };
    let has_others = places
        .iter()
        .enumerate()
        .any(|(exercise, place)| is_answered(place) && (owners.len() > 1 || !owners.contains(&exercise)));
    let is_own_file = !owners.is_empty() && !has_others && !map.is_sheet();
    if is_own_file {
        let is_in_template = |place: &Whereabouts| matches!(place, Whereabouts::Unanswered(site) if site.region.claim == Claim::Prompted);
        for &owner in owners {
            // A file that is named after its exercise answers it whole, whatever its heading.
            if !is_in_template(&places[owner])
                && (!is_answered(&places[owner]) || !named.is_empty() && !has_prompt(&places[owner]))
            {
                places[owner] = Whereabouts::Answered(vec![whole(owner)]);
            }
        }
    }
    let at_place = |(place, grader): (&Whereabouts, &&Grader)| match place {
        Whereabouts::Answered(sites) => Some(guarded(grader, || grade_sites(sites))),
        _ => None,
    };
    let mut placed: Vec<Option<Graded>> = places.par_iter().zip(graders).map(at_place).collect();
    take_back_borrowed(&places, &mut placed);
    if is_own_file && owners.iter().all(|&owner| placed[owner].is_some()) {
        let offer = |(exercise, graded): (usize, Option<Graded>)| {
            Some((exercise, Offer { graded: graded?, evidence: Evidence::Place }))
        };
        return placed.into_iter().enumerate().filter_map(offer).collect();
    }

    let leftovers = Leftovers::new(&map, &places, &placed);
    let offer = |(exercise, (place, graded)): (usize, (Whereabouts, Option<Graded>))| match (place, graded) {
        (Whereabouts::Answered(sites), Some(graded)) => {
            Offer { graded: leftovers.recheck(&sites[0], graded), evidence: Evidence::Place }
        }
        (Whereabouts::Unanswered(site), _) => leftovers.search(*site, true),
        _ => leftovers.search(
            Site::new(graders[exercise], document, Region { blocks: Vec::new(), claim: Claim::Labelled }),
            false,
        ),
    };
    places.into_par_iter().zip(placed).enumerate().map(|one| (one.0, offer(one))).collect()
}

/// A bug that one answer triggers must not stop a class, nor cost the student a mark.
fn guarded(grader: &Grader, grade: impl FnOnce() -> Graded) -> Graded {
    let failed = |_| Graded { outcome: grader.ungraded(Verdict::Review, say::internal_error()), blocks: Vec::new() };
    catch_unwind(AssertUnwindSafe(grade)).unwrap_or_else(failed)
}

/// What stands under other parts' labels is not also the answer of a part that asks for the same and has none of its own.
fn take_back_borrowed(places: &[Whereabouts], placed: &mut [Option<Graded>]) {
    let is_shared = |site: &Site| matches!(site.region.claim, Claim::Shared(_));
    let answered = |exercise: usize| match (&places[exercise], &placed[exercise]) {
        (Whereabouts::Answered(sites), Some(graded)) => Some((&sites[0], graded)),
        _ => None,
    };
    let review = |exercise: usize| {
        let (site, own) =
            answered(exercise).filter(|it| is_shared(it.0) && it.1.outcome.verdict == Verdict::Correct)?;
        let is_lender = |(other, its): &(&Site, &Graded)| {
            !is_shared(other)
                && other.grader.wanted.shape == site.grader.wanted.shape
                && its.blocks.last().is_some_and(|block| own.blocks.contains(block))
        };
        let lenders = Vec::from_iter((0..places.len()).filter_map(answered).filter(is_lender).map(|it| &it.1.outcome));
        let lent: FxHashSet<&str> = lenders.iter().flat_map(|lender| lender.details.read_as.lines()).collect();
        let place = lenders.first()?.found.as_ref()?.place();
        let is_borrowed = own.outcome.details.read_as.lines().all(|line| lent.contains(line));
        is_borrowed.then(|| (exercise, site.ungraded(Verdict::Review, say::right_elsewhere(place))))
    };
    let reviews: Vec<(usize, Graded)> = (0..places.len()).filter_map(review).collect();
    reviews.into_iter().for_each(|(exercise, review)| placed[exercise] = Some(review));
}

fn has_prompt(place: &Whereabouts) -> bool {
    matches!(place, Whereabouts::Answered(sites) if sites.iter().any(|site| site.region.claim == Claim::Prompted))
}

/// A label that comes twice marks the task and the answer, or answers to two sheets.
fn grade_sites(sites: &[Site]) -> Graded {
    let mut graded: Vec<Graded> = sites.iter().map(Site::grade).collect();
    let right = graded.iter().rposition(|one| one.outcome.verdict == Verdict::Correct);
    let places: Vec<_> = graded.iter().filter_map(|one| Some(one.outcome.found.as_ref()?.place())).collect();
    match right {
        Some(right) if right + 1 == sites.len() || sites.iter().all(|site| !site.region.claim.is_all_answer()) => {
            graded.swap_remove(right)
        }
        _ if graded.len() == 1 => graded.swap_remove(0),
        _ => sites[sites.len() - 1].ungraded(Verdict::Review, say::several_places(say::Message::joined(places, "; "))),
    }
}

/// What no exercise has used.
struct Leftovers<'a> {
    map: &'a Map<'a>,
    /// For each block.
    uses: Vec<Use>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Use {
    None,
    /// It stands in the region of an exercise.
    Around,
    /// It is an exercise's answer.
    Graded,
    Right,
}

impl<'a> Leftovers<'a> {
    fn new(map: &'a Map<'a>, places: &[Whereabouts], placed: &[Option<Graded>]) -> Self {
        let mut uses = vec![Use::None; map.document.blocks.len()];
        let mut mark = |blocks: &[usize], now: Use| blocks.iter().for_each(|&block| uses[block] = uses[block].max(now));
        for place in places {
            let sites = match place {
                Whereabouts::Answered(sites) => &sites[..],
                Whereabouts::Unanswered(site) => std::slice::from_ref(&**site),
                Whereabouts::Unknown => &[],
            };
            sites
                .iter()
                .filter(|site| !matches!(site.region.claim, Claim::Shared(_)))
                .for_each(|site| mark(&site.region.blocks, Use::Around));
            sites
                .iter()
                .filter(|site| site.region.claim.is_all_answer())
                .for_each(|site| mark(&site.region.blocks, Use::Right));
        }
        map.printed().for_each(|(_, range)| mark(&(range.start..=range.end).collect::<Vec<_>>(), Use::Right));
        for (place, graded) in places.iter().zip(placed) {
            let (Whereabouts::Answered(sites), Some(graded)) = (place, graded) else { continue };
            // What stands between a task's heading and its result is that task's working.
            if let ([site], Verdict::Correct | Verdict::Wrong) = (&sites[..], graded.outcome.verdict)
                && site.region.claim == Claim::Labelled
                && site.region.blocks.iter().any(|block| graded.blocks.contains(block))
                && !map.has_parts(site.grader)
            {
                let working = site.region.blocks.iter().copied().take_while(|block| !graded.blocks.contains(block));
                mark(&working.collect::<Vec<_>>(), Use::Graded);
            }
            mark(&graded.blocks, if graded.outcome.verdict == Verdict::Correct { Use::Right } else { Use::Graded });
        }
        Self { map, uses }
    }

    /// The attempts at an exercise in the blocks that are used less than this, the last first.
    fn attempts(&self, site: &Site, below: Use) -> Vec<Attempt> {
        const MOST_SECTIONS: usize = 200;
        let (document, outline) = (self.map.document, &self.map.outline);
        let first = outline.sections.first().map_or(document.blocks.len(), |first| first.blocks.start);
        let sections = outline
            .sections
            .iter()
            .take(MOST_SECTIONS)
            .filter(|section| !section.is_formula)
            .map(|section| section.blocks.clone());
        let whole = outline
            .sections
            .first()
            .filter(|section| section.strength < Strength::SetOff)
            .map(|_| 0..document.blocks.len());
        let mut attempts: Vec<Attempt> = Vec::new();
        for range in std::iter::once(0..first).chain(sections).chain(whole) {
            let blocks: Vec<usize> = range.filter(|&block| self.uses[block] < below).collect();
            let cut = attempt::cut(&document.blocks, &blocks, &site.grader.wanted);
            let lines =
                Vec::from_iter(blocks.iter().map(|&block| (block, document.blocks[block].as_typed().into_owned())));
            let is_whole = site.grader.wanted.shape == Shape::AmongRules
                && lines.iter().any(|it| site.grader.wanted.may_be_answer(&it.1));
            for attempt in
                cut.drafts.into_iter().chain(cut.results).chain(is_whole.then_some(Attempt { lines, doubt: None }))
            {
                attempts.extend((!attempts.contains(&attempt)).then_some(attempt));
            }
        }
        attempts.reverse();
        attempts
    }

    /// A wrong answer stays wrong only if no right one stands elsewhere, where the numbering may have misled us.
    fn recheck(&self, site: &Site, graded: Graded) -> Graded {
        if graded.outcome.verdict != Verdict::Wrong || site.region.claim.is_all_answer() {
            return graded;
        }
        let mut attempts = self.attempts(site, Use::Right);
        attempts.retain(|attempt| attempt.blocks().any(|block| site.region.blocks.binary_search(&block).is_err()));
        // The next heading may only have looked like one.
        let after = site.region.blocks.last().map_or(0, |last| last + 1);
        let next = self
            .map
            .outline
            .sections
            .iter()
            .find(|section| section.blocks.start == after && section.strength < Strength::Task);
        if let Some(next) = next.filter(|next| next.blocks.clone().all(|block| self.uses[block] == Use::None)) {
            let joined: Vec<usize> = site.region.blocks.iter().copied().chain(next.blocks.clone()).collect();
            attempts.splice(..0, attempt::cut(&self.map.document.blocks, &joined, &site.grader.wanted).results);
        }
        match site.if_right(&attempts).and_then(|right| right.outcome.found) {
            Some(elsewhere) => Graded {
                outcome: crate::Outcome {
                    found: graded.outcome.found,
                    ..site.grader.ungraded(Verdict::Review, say::other_attempt(elsewhere.place()))
                },
                blocks: graded.blocks,
            },
            None => graded,
        }
    }

    /// For an exercise with no attempt in its place. It is absent only if nothing is left that could be its answer.
    fn search(&self, site: Site, has_heading: bool) -> Offer {
        let (document, wanted) = (self.map.document, &site.grader.wanted);
        let evidence = if has_heading { Evidence::Heading } else { Evidence::None };
        let review = |reason| Offer { graded: site.ungraded(Verdict::Review, reason), evidence };
        if let Some(unread) = site.unread() {
            return Offer { evidence: Evidence::Place, ..review(unread) };
        } else if site.region.claim.is_all_answer() {
            return Offer { graded: site.ungraded(Verdict::Absent, say::part_left_empty()), evidence };
        }
        if let Some(right) = site.if_right(&self.attempts(&site, Use::Right)) {
            // LaTeX moves drawings. Anything else that stands under another number may be what that task gives.
            let is_drawn =
                right.blocks.iter().all(|&block| matches!(document.blocks[block].role, Role::Drawing { .. }));
            let is_misplaced = (has_heading && !is_drawn || wanted.shape == Shape::Set && self.map.is_sheet())
                && !self.map.are_in_one_task(site.region.blocks.first().copied(), right.blocks[0]);
            return match right.outcome.found.as_ref().filter(|_| is_misplaced) {
                Some(found) => review(say::right_elsewhere(found.place())),
                None => Offer { graded: right, evidence: Evidence::Content },
            };
        }
        let is_left = |&block: &usize| {
            let text = &document.blocks[block].text;
            !document.blocks[block].is_empty()
                && !crate::reading::outline::without_marks(text).is_empty()
                && site.cut.quoted.binary_search(&block).is_err()
                && !site.grader.names.is_restated_in(text)
        };
        if site.region.blocks.iter().any(is_left) {
            return review(say::no_answer_recognised());
        }
        let unused = (0..self.uses.len()).filter(|&block| self.uses[block] == Use::None).find(|&block| {
            let block = &document.blocks[block];
            !block.is_empty()
                && !matches!(block.role, Role::Heading { .. })
                && (!block.is_text() || wanted.may_be_answer(&block.text))
        });
        let attempt = self.attempts(&site, Use::Graded).pop().map(|attempt| attempt.blocks().collect());
        match attempt.or(unused.map(|block| vec![block])).and_then(|blocks: Vec<usize>| Found::new(document, &blocks)) {
            Some(found) => {
                let mut offer = review(say::maybe_elsewhere(found.place()));
                offer.graded.outcome.found = Some(found);
                offer
            }
            None => Offer {
                graded: site.ungraded(
                    Verdict::Absent,
                    if has_heading { say::part_left_empty() } else { say::nothing_handed_in() },
                ),
                evidence,
            },
        }
    }
}
