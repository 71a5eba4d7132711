//! Where an exercise stands in a document: under its label, else under its name, else under its restated task.

use std::ops::Range;
use std::sync::LazyLock;

use super::names::{Heading, best};
use crate::grading::Grader;
use crate::grading::burden::{Claim, Region, Site};
use crate::reading::attempt::Shape;
use crate::reading::document::{Block, Document, Role};
use crate::reading::notation::sentence::Sentence;
use crate::reading::outline::{Label, Match, Number, Numeral, Outline, Section, Strength, without_marks};
use crate::wording::{self as say, Message, Tongue};

/// These count within a table or a transformation, and not on the sheet.
const PIECES_OF_ANSWERS: &str = "step|stage|state|schritt|zustand";

pub(super) struct Map<'a> {
    pub document: &'a Document,
    graders: &'a [&'a Grader],
    pub outline: Outline,
    /// The lines that name an exercise, or that end a task without naming ours.
    named: Vec<(usize, Option<usize>)>,
    /// The lines that restate the task of just one exercise.
    restated: Vec<(usize, usize)>,
    /// Weaker marks may number the rules or steps of one answer.
    weakest: Strength,
}

/// What was found of an exercise.
pub(super) enum Whereabouts<'a> {
    /// A region with an attempt in it. There are several if the label comes more than once.
    Answered(Vec<Site<'a>>),
    /// Its region has no attempt.
    Unanswered(Box<Site<'a>>),
    Unknown,
}

/// Whether it is what a template prints above each answer, in any language.
fn is_prompt(block: &Block) -> bool {
    static PROMPT: LazyLock<Message> = LazyLock::new(say::answer_prompt);
    Tongue::ALL.into_iter().any(|tongue| block.text.trim_start().starts_with(PROMPT.text(tongue)))
}

impl<'a> Map<'a> {
    pub fn new(document: &'a Document, graders: &'a [&'a Grader], weakest: Strength) -> Self {
        let labels: Vec<&Label> = graders.iter().filter_map(|grader| grader.exercise.label.as_ref()).collect();
        let mut named: Vec<(usize, Option<usize>, bool)> = Vec::new();
        // In a template, nothing but its own headings names an exercise.
        let is_template = document.blocks.iter().any(is_prompt);
        let lines =
            document.blocks.iter().enumerate().filter(|it| !is_template || matches!(it.1.role, Role::Heading { .. }));
        for (index, heading) in lines.filter_map(|it| Some((it.0, Heading::of(it.1)?))) {
            match best(graders, |grader| grader.names.fit_of_heading(&heading))[..] {
                [exercise] => named.push((index, Some(exercise), heading.may_be_formula)),
                _ if heading.is_extra() => named.push((index, None, false)),
                _ => {}
            }
        }
        // Among real headings, a bare `a^n b^n` is an answer, even if it is also an exercise's title.
        let has_headings = named.iter().any(|line| !line.2);
        let named = named.into_iter().filter(|line| !(has_headings && line.2)).map(|line| (line.0, line.1)).collect();
        let restating = |(index, block): (usize, &Block)| match best(graders, |grader| {
            grader.names.is_restated_in(&block.text).then_some(())
        })[..]
        {
            [exercise] => Some((index, exercise)),
            _ => None,
        };
        let restated = document.blocks.iter().enumerate().filter(|_| !is_template).filter_map(restating).collect();
        Self { outline: Outline::of(&document.blocks, &labels), document, graders, named, restated, weakest }
    }

    /// Whether the document is divided into tasks, be they ours or not.
    pub fn is_sheet(&self) -> bool {
        let tasks = self
            .outline
            .sections
            .iter()
            .filter(|it| it.strength == Strength::Task || it.strength == Strength::SetOff && it.parent.is_none());
        tasks.count() > 1
    }

    /// `is_named` says that the file is named after the exercise, so that it need not repeat the task's number.
    pub fn find(&self, exercise: usize, is_named: bool) -> Whereabouts<'a> {
        let grader = self.graders[exercise];
        if let Some(region) = self.under_prompt(exercise) {
            let site = Site::new(grader, self.document, region);
            return if site.region.blocks.is_empty() {
                Whereabouts::Unanswered(site.into())
            } else {
                Whereabouts::Answered(vec![site])
            };
        }
        let label = grader.exercise.label.as_ref().map_or(&[][..], |label| self.as_numbered(label, is_named));
        let matches = self.matches(label, exercise);
        let labelled = matches
            .chunk_by(|a, b| a.cost == b.cost)
            .map(|tier| tier.iter().map(|found| self.labelled(found, exercise)).collect());
        let by_words = [Self::under_name, Self::under_task].into_iter().map(|regions| regions(self, exercise));
        let mut unanswered: Vec<usize> = Vec::new();
        let mut has_heading = false;
        for tier in labelled.chain(by_words) {
            let sites = tier.into_iter().map(|region: Region| Site::new(grader, self.document, region));
            let (answered, empty): (Vec<Site>, Vec<Site>) = sites.partition(Site::has_attempt);
            if !answered.is_empty() {
                return Whereabouts::Answered(
                    answered.into_iter().map(|site| self.among_siblings(site, &matches)).collect(),
                );
            }
            has_heading |= !empty.is_empty();
            unanswered.extend(empty.iter().flat_map(|site| &site.region.blocks));
            // The picture is likely the answer.
            if empty.iter().any(|site| site.unread().is_some()) {
                break;
            }
        }
        unanswered.sort_unstable();
        unanswered.dedup();
        let own = Site::new(grader, self.document, Region { blocks: unanswered, claim: Claim::Labelled });
        match own.unread().is_none().then(|| self.within_parent(label, exercise)).flatten() {
            Some(site) if site.has_attempt() => Whereabouts::Answered(vec![site]),
            Some(site) if !has_heading => Whereabouts::Unanswered(site.into()),
            _ if has_heading => Whereabouts::Unanswered(own.into()),
            _ => Whereabouts::Unknown,
        }
    }

    /// A sheet with a single task, or a file for one, may number only the parts.
    fn as_numbered<'l>(&self, label: &'l Label, is_named: bool) -> &'l [Number] {
        let is_only_task =
            self.graders.iter().filter_map(|other| other.exercise.label.as_ref()).all(|other| other.0[0] == label.0[0]);
        let has_task = !self.outline.find(&label.0[..1]).is_empty()
            || self.outline.sections.iter().any(|it| {
                it.strength == Strength::Task && label.0.get(1).is_some_and(|part| part.numeral != Numeral::Arabic)
            });
        if label.0.len() > 1 && !has_task && (is_named || is_only_task) { &label.0[1..] } else { &label.0 }
    }

    fn matches(&self, label: &[Number], exercise: usize) -> Vec<Match> {
        const MOST_MATCHES: usize = 8;
        let is_ours = |found: &Match| {
            let section = &self.outline.sections[found.section];
            let strongest = std::iter::successors(Some(section), |it| Some(&self.outline.sections[it.parent?]))
                .map(|it| it.strength)
                .max();
            let is_others = |line: &(usize, Option<usize>)| {
                line.0 == section.blocks.start
                    && line.1.is_some_and(|other| other != exercise && !self.is_within(exercise, other))
            };
            let opening = Sentence::new(&self.document.blocks[section.blocks.start].text);
            strongest >= Some(self.weakest)
                && !(self.graders[exercise].wanted.shape == Shape::AmongRules && opening.is(0, PIECES_OF_ANSWERS))
                && !(section.is_formula
                    && (self.graders.len() == 1
                        || section.parent.is_some() && section.number.numeral == Numeral::Arabic))
                && !self.named.iter().any(is_others)
        };
        self.outline.find(label).into_iter().filter(is_ours).take(MOST_MATCHES).collect()
    }

    /// Whether an exercise is a part of another, or shares a label with it that neither heading spells out.
    fn is_within(&self, exercise: usize, other: usize) -> bool {
        let [own, its] = [exercise, other].map(|index| self.graders[index].exercise.label.as_ref());
        own.zip(its).is_some_and(|(own, its)| {
            own.0.starts_with(&its.0) && !self.named.iter().any(|line| line.1 == Some(exercise))
        })
    }

    /// The blocks of a stretch, up to a line that names or restates another task, and without a heading that is only that.
    fn region(&self, range: Range<usize>, exercise: usize, claim: Claim) -> Region {
        let later = self.named.iter().filter(|line| line.0 > range.start && line.1 != Some(exercise));
        let is_others = |line: &&(usize, usize)| {
            line.0 > range.start + 1 && line.1 != exercise && !matches!(claim, Claim::Shared(_))
        };
        let restated = self.restated.iter().find(is_others).map(|line| line.0);
        let end = later.map(|line| line.0).take(1).chain(restated).fold(range.end, usize::min);
        let opening = &self.document.blocks[range.start];
        let is_title =
            matches!(opening.role, Role::Heading { .. }) || self.named.iter().any(|line| line.0 == range.start);
        let has_answer =
            opening.text.rsplit_once(':').map_or(without_marks(&opening.text), |it| it.1).contains(['→', '>', '⇒'])
                || !matches!(opening.role, Role::Heading { .. }) && Heading::has_answer(opening);
        Region { blocks: (range.start + usize::from(is_title && !has_answer)..end).collect(), claim }
    }

    fn labelled(&self, found: &Match, exercise: usize) -> Region {
        let own = self.graders[exercise];
        let is_rival =
            |other: &&&Grader| other.exercise.label == own.exercise.label && other.wanted.shape == own.wanted.shape;
        let start = self.outline.sections[found.section].blocks.start;
        let claim = match self.graders.iter().filter(is_rival).count() {
            _ if self.named.contains(&(start, Some(exercise))) => Claim::Labelled,
            1 => Claim::Labelled,
            _ => Claim::Shared(say::label_shared()),
        };
        self.region(self.outline.sections[found.section].blocks.clone(), exercise, claim)
    }

    /// Where the tasks are restated first, all the answers follow the last of them.
    fn among_siblings(&self, mut site: Site<'a>, matches: &[Match]) -> Site<'a> {
        let holds = |section: &usize| {
            site.region.blocks.first().is_some_and(|block| self.outline.sections[*section].blocks.contains(block))
        };
        let Some(own) = matches.iter().map(|found| found.section).find(holds).filter(|_| !site.cut.drafts.is_empty())
        else {
            return site;
        };
        let siblings: Vec<usize> = self.outline.children(self.outline.sections[own].parent).collect();
        let is_task = |&section: &usize| {
            self.document.blocks[self.outline.sections[section].blocks.clone()]
                .iter()
                .filter(|block| !block.is_empty())
                .count()
                < 3
        };
        if let [before @ .., last] = &siblings[..]
            && *last == own
            && !before.is_empty()
            && self.outline.sections[own].parent.is_some()
            && before.iter().all(is_task)
        {
            site.region.claim = Claim::Shared(say::parts_not_numbered());
        }
        site
    }

    /// Up to the next numbered line that is not below a named one.
    fn extent(&self, start: usize) -> Range<usize> {
        let blocks = &self.document.blocks;
        let level = |block: &Block| if let Role::Heading { level, .. } = block.role { Some(level) } else { None };
        let own = self.outline.sections.iter().find(|section| section.blocks.start == start);
        let ends = |section: &&Section| match (level(&blocks[start]), level(&blocks[section.blocks.start])) {
            (Some(own), Some(its)) => its <= own && section.strength != Strength::Worded,
            _ => section.strength == Strength::Task,
        };
        let next = self.outline.sections.iter().filter(|section| section.blocks.start > start).find(ends);
        start..own.map(|own| own.blocks.end).or(next.map(|next| next.blocks.start)).unwrap_or(blocks.len())
    }

    fn under_name(&self, exercise: usize) -> Vec<Region> {
        let starts = self.named.iter().filter(|line| line.1 == Some(exercise)).map(|line| line.0);
        let mut regions: Vec<Region> =
            starts.take(8).map(|start| self.region(self.extent(start), exercise, Claim::Labelled)).collect();
        // A name may come again within its own region.
        regions.dedup_by(|later, earlier| later.blocks.last() == earlier.blocks.last());
        regions
    }

    fn under_task(&self, exercise: usize) -> Vec<Region> {
        let start = self.restated.iter().find(|line| line.1 == exercise);
        Vec::from_iter(start.map(|line| self.region(self.extent(line.0), exercise, Claim::Labelled)))
    }

    /// What a template has printed: all from each heading to its prompt.
    pub fn printed(&self) -> impl Iterator<Item = (Option<usize>, Range<usize>)> {
        let ends = self.named.iter().skip(1).map(|next| next.0).chain([self.document.blocks.len()]);
        self.named.iter().zip(ends).filter_map(|(line, end)| {
            Some((line.1, line.0..(line.0..end).find(|&block| is_prompt(&self.document.blocks[block]))?))
        })
    }

    /// Whether other exercises are parts of the same task, which a student may answer under one heading.
    pub fn has_parts(&self, grader: &Grader) -> bool {
        let task = |grader: &Grader| grader.exercise.label.as_ref().map(|label| label.0[0]);
        self.graders.iter().filter(|other| task(other) == task(grader)).count() > 1
    }

    pub fn are_in_one_task(&self, first: Option<usize>, second: usize) -> bool {
        let holds_both =
            |blocks: &Range<usize>| first.is_some_and(|first| blocks.contains(&first)) && blocks.contains(&second);
        self.outline
            .sections
            .iter()
            .any(|section| holds_both(&section.blocks) && self.outline.children(section.parent).count() > 1)
    }

    /// In a template, all that follows the prompt is the answer.
    fn under_prompt(&self, exercise: usize) -> Option<Region> {
        let (line, printed) = self.printed().find(|printed| printed.0 == Some(exercise))?;
        let (prompt, blocks) = (printed.end, &self.document.blocks);
        let is_task = |section: &&Section| section.blocks.start > prompt && section.strength == Strength::Task;
        let end = self.outline.sections.iter().find(is_task).map_or(blocks.len(), |next| next.blocks.start);
        let mut region = self.region(prompt..end, line?, Claim::Prompted);
        region.blocks.retain(|&block| block > prompt || !blocks[block].text.trim_end().ends_with(':'));
        if region.blocks.iter().all(|&block| blocks[block].is_empty()) {
            region.blocks.clear();
        }
        Some(region)
    }

    /// The student may not have numbered a task's parts.
    fn within_parent(&self, label: &[Number], exercise: usize) -> Option<Site<'a>> {
        let grader = self.graders[exercise];
        let (length, found) = (1..label.len()).rev().find_map(|length| {
            let matches = self.matches(&label[..length], exercise);
            let cheapest = matches.first()?.cost;
            Some((length, matches.into_iter().rfind(|found| found.cost == cheapest)?))
        })?;
        let part = label[length];
        let region = self.region(
            self.outline.sections[found.section].blocks.clone(),
            exercise,
            Claim::Shared(say::parts_not_numbered()),
        );
        let mut site = Site::new(grader, self.document, region);
        let parts: Vec<Range<usize>> =
            (self.outline.children(Some(found.section)).map(|child| &self.outline.sections[child]))
                .filter(|child| child.number.numeral == part.numeral && !child.is_formula)
                .map(|child| child.blocks.clone())
                .collect();
        let is_alike = |other: &&&Grader| {
            other.wanted.shape == grader.wanted.shape
                && other.exercise.label.as_ref().zip(grader.exercise.label.as_ref()).is_some_and(|(its, own)| {
                    its.0.len() == own.0.len() && its.0[..its.0.len() - 1] == own.0[..own.0.len() - 1]
                })
        };
        let alike = self.graders.iter().filter(is_alike).count();
        let attempts = site.cut.drafts.len() + usize::from(site.has_attempt());
        let starts =
            site.cut.drafts.iter().chain(site.cut.results.first()).filter_map(|attempt| attempt.blocks().max());
        let is_in_other_part =
            starts.clone().any(|block| parts[..parts.len().saturating_sub(1)].iter().any(|part| part.contains(&block)));
        let is_after_own_part = parts.len() >= part.value;
        match attempts {
            _ if is_in_other_part => {}
            1 if alike == 1 && (parts.is_empty() || is_after_own_part) => site.region.claim = Claim::Labelled,
            _ if attempts > 1
                && (attempts == alike || attempts == parts.len())
                && (1..=attempts).contains(&part.value) =>
            {
                site.cut.choose(part.value - 1);
                site.region.claim = Claim::Labelled;
            }
            _ => {}
        }
        if is_in_other_part || attempts == 0 && !parts.is_empty() {
            return None;
        } else if attempts == 0 {
            site.region.claim = Claim::Labelled;
        }
        Some(site)
    }
}
