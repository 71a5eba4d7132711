//! The burden of proof. A witness shows only that our reading is wrong, so each verdict has to be earned.
//!
//! A wrong reading is almost never right by accident. So doubts stand in the way of `wrong`, and only what the
//! student adds or takes back stands in the way of `correct`.

use super::evidence::indented;
use super::found::Found;
use super::kinds::Judgement;
use super::{Grader, Outcome, Verdict, readings, remarks};
use crate::base::Digest;
use crate::reading::attempt::{self, Account, Attempt, Cut, Shape};
use crate::reading::document::{Damage, Document, Role};
use crate::reading::notation::{Cause, Diagnostic, Passage, ReadResult, Reading, Severity, render_all};
use crate::reading::outline::without_marks;
use crate::wording::{self as say, Message, code};

/// So many other attempts are graded for one answer.
const MOST_RIVALS: usize = 24;
/// And so many are offered to a tutor.
const MOST_CHOICES: usize = 6;

/// Blocks in which an answer is sought.
#[derive(Clone, Debug)]
pub(super) struct Region {
    /// Rising.
    pub blocks: Vec<usize>,
    pub claim: Claim,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Claim {
    /// It is a file of its own, so all of it is the answer.
    Own,
    /// It is the space that a template leaves. Its type has one width, so even a PDF of it is exact.
    Prompted,
    /// It stands under the exercise's number or name, perhaps with the task and some discussion.
    Labelled,
    /// It also holds answers to other tasks. Any attempt in it may be ours, for this reason.
    Shared(Message),
}

impl Claim {
    pub fn is_all_answer(&self) -> bool {
        matches!(self, Self::Own | Self::Prompted)
    }
}

/// A region that has been cut into attempts.
pub(super) struct Site<'a> {
    pub grader: &'a Grader,
    pub document: &'a Document,
    pub region: Region,
    pub cut: Cut,
    /// The first result is all of the region, since nothing in it had to be told apart.
    is_uncut: bool,
}

pub(super) struct Graded {
    pub outcome: Outcome,
    /// Those of the attempt that it is about.
    pub blocks: Vec<usize>,
}

/// One attempt as it was first read.
struct Tried<'t> {
    attempt: &'t Attempt,
    passage: Passage,
    read: ReadResult<Judgement>,
}

impl Tried<'_> {
    fn verdict(&self) -> Verdict {
        self.read.as_ref().map_or(Verdict::Unreadable, |reading| reading.value.verdict())
    }
}

impl<'a> Site<'a> {
    pub fn new(grader: &'a Grader, document: &'a Document, region: Region) -> Self {
        let mut cut = attempt::cut(&document.blocks, &region.blocks, &grader.wanted);
        let is_own = region.claim.is_all_answer();
        let blocks = || region.blocks.iter().map(|&index| (index, &document.blocks[index]));
        let left = || {
            blocks().filter(|block| {
                block.0 >= cut.replaced_until && cut.quoted.binary_search(&block.0).is_err()
                    || is_own && cut.results.is_empty() && grader.wanted.shape == Shape::Grammar
            })
        };
        let has_prose = !is_own && left().any(|(_, block)| block.is_text() && grader.wanted.has_prose(&block.text));
        let is_drawn = blocks().any(|(_, block)| matches!(block.role, Role::Drawing { .. }));
        let is_single = cut.drafts.is_empty()
            && (cut.results.len() < 2 || grader.wanted.shape == Shape::Grammar)
            && cut.quoted.is_empty()
            && (cut.rivals.is_empty() || grader.wanted.shape == Shape::Grammar)
            && !is_drawn;
        let has_formula = left()
            .any(|(_, block)| block.role == Role::Jflap || block.is_text() && grader.wanted.is_formal(&block.text));
        let is_all_prose =
            !has_formula && left().all(|(_, block)| block.is_empty() || grader.wanted.has_prose(&block.text));
        let is_uncut = match cut.results.is_empty() {
            true => {
                is_own || has_formula || grader.wanted.shape.is_left_to_reader() && left().any(|it| !it.1.is_empty())
            }
            false => is_single && !has_prose,
        };
        if is_uncut {
            let opening = region.blocks.first().copied().filter(|_| !is_own);
            let lines = left().map(|(index, block)| {
                (
                    index,
                    if Some(index) == opening {
                        without_marks(&block.text).to_owned()
                    } else {
                        block.as_typed().into_owned()
                    },
                )
            });
            let unknown =
                (has_prose && (is_all_prose || !grader.wanted.shape.is_left_to_reader())).then(say::form_unknown);
            let doubt = cut.results.first().and_then(|result| result.doubt.clone()).filter(|_| !is_own).or(unknown);
            let whole = Attempt { lines: lines.collect(), doubt };
            cut.results.insert(0, whole);
        }
        // The sign that a PDF's font most often has no name for is ε.
        let guessed = cut
            .results
            .iter()
            .filter(|result| document.is_inferred && result.lines.iter().any(|line| line.1.contains('\u{FFFD}')));
        let guess = |line: &(usize, String)| (line.0, line.1.replace("\u{FFFD}(", "δ(").replace('\u{FFFD}', "ε"));
        let guessed: Vec<Attempt> =
            guessed.map(|result| Attempt { lines: result.lines.iter().map(guess).collect(), doubt: None }).collect();
        cut.results.extend(guessed);
        let mut site = Self { grader, document, region, cut, is_uncut };
        // What has no known shape is an attempt only if it is right, or stands alone and reads without any oddity.
        if !is_own && site.cut.results.len() == 1 && (is_uncut || site.cut.is_tentative) {
            let tried = site.tried(&site.cut.results[0]);
            let is_plain =
                |reading: &Reading<Judgement>| reading.remarks.iter().all(|remark| remark.severity == Severity::Note);
            let is_task = grader.wanted.shape == Shape::Grammar && tried.passage.text.contains('{');
            let is_attempt = match &tried.read {
                _ if tried.verdict() == Verdict::Correct => true,
                Ok(reading) => {
                    grader.wanted.shape.is_left_to_reader() || is_uncut && !has_prose && !is_task && is_plain(reading)
                }
                Err(_) => false,
            };
            if !is_attempt {
                site.cut.results.clear();
            }
        }
        site
    }

    pub fn has_attempt(&self) -> bool {
        !self.cut.results.is_empty()
    }

    fn is_inferred(&self) -> bool {
        let is_garbled =
            || self.region.blocks.iter().any(|&block| self.document.blocks[block].text.contains('\u{FFFD}'));
        self.document.is_inferred && (self.region.claim != Claim::Prompted || is_garbled())
    }

    fn passage(&self, attempt: &Attempt) -> Passage {
        self.document.passage(attempt.lines.iter().map(|(block, text)| (self.document.blocks[*block].place, text)))
    }

    fn tried<'t>(&self, attempt: &'t Attempt) -> Tried<'t> {
        let passage = self.passage(attempt);
        Tried { read: self.grader.kind.judge(&self.grader.exercise, &passage, &[]), attempt, passage }
    }

    /// The first of some attempts that is right. What is wrong with `first` is tried on each before a full comparison.
    fn right_among<'t>(
        &self,
        attempts: impl Iterator<Item = &'t Attempt>,
        first: Option<&Judgement>,
    ) -> Option<Tried<'t>> {
        let Grader { kind, exercise, .. } = self.grader;
        let open = attempts
            .filter(|attempt| first.is_none_or(|first| !kind.is_refuted(exercise, &self.passage(attempt), &[], first)));
        open.take(MOST_RIVALS).map(|attempt| self.tried(attempt)).find(|tried| tried.verdict() == Verdict::Correct)
    }

    /// Grades an attempt from elsewhere in the document, if it is right.
    pub fn if_right(&self, attempts: &[Attempt]) -> Option<Graded> {
        let Tried { attempt, passage, read } = self.right_among(attempts.iter(), None)?;
        let graded = self.concluded(attempt, &passage, read.ok()?);
        Some(graded).filter(|graded| graded.outcome.verdict == Verdict::Correct)
    }

    /// Something in the region that was not read at all: a picture, or a part that is broken.
    pub fn unread(&self) -> Option<Message> {
        let blocks = || self.region.blocks.iter().map(|&block| &self.document.blocks[block]);
        let picture = || blocks().any(|block| block.role == Role::Picture).then(say::picture_in_part);
        blocks().find_map(|block| block.damage()).map(|cause| say::part_is_broken(cause.said())).or_else(picture)
    }

    /// An outcome about the region as a whole.
    pub fn ungraded(&self, verdict: Verdict, reason: Message) -> Graded {
        let found = self.found(&self.region.blocks).filter(|_| verdict != Verdict::Absent);
        Graded {
            outcome: Outcome { found, ..self.grader.ungraded(verdict, reason) },
            blocks: self.region.blocks.clone(),
        }
    }

    fn found(&self, blocks: &[usize]) -> Option<Found> {
        let part = if blocks.iter().all(|block| self.region.blocks.binary_search(block).is_ok()) {
            &self.region.blocks
        } else {
            blocks
        };
        let digest =
            (self.region.claim != Claim::Own).then(|| Digest::of(self.document.source_of(part).trim().bytes()));
        let is_all_text = !self.document.is_inferred
            && part.iter().map(|&it| &self.document.blocks[it]).all(|it| it.is_text() || it.is_empty());
        Found::new(self.document, blocks).map(|found| Found { digest, is_all_text, ..found })
    }

    fn graded(&self, attempt: &Attempt, outcome: Outcome) -> Graded {
        let blocks: Vec<usize> = attempt.blocks().collect();
        Graded { outcome: Outcome { found: self.found(&blocks), ..outcome }, blocks }
    }

    fn concluded(&self, attempt: &Attempt, passage: &Passage, reading: Reading<Judgement>) -> Graded {
        let Self { document, region, grader, cut, .. } = self;
        let account = |reading: &Reading<Judgement>| {
            attempt::account(&document.blocks, &region.blocks, &grader.wanted, cut, attempt, reading)
        };
        self.graded(attempt, grader.conclude(passage, reading, account))
    }

    fn review(&self, tried: &Tried, reason: Message) -> Graded {
        let shown = match &tried.read {
            Ok(reading) => say::read_as(indented(&reading.value.read_as)),
            Err(errors) => render_all(errors, &self.document.files[0], &tried.passage),
        };
        let others = self.cut.results.iter().chain(&self.cut.rivals).chain(self.cut.drafts.iter().rev());
        let own = tried.read.iter().map(|reading| reading.value.read_as.clone());
        let choices = own.chain(others.take(MOST_CHOICES).map(|attempt| self.passage(attempt).text)).collect();
        self.graded(tried.attempt, self.grader.hesitating(Message::joined([reason, shown], "\n"), choices))
    }

    pub fn grade(&self) -> Graded {
        let file = &self.document.files[0];
        let damage = self.region.blocks.iter().find_map(|&block| self.document.blocks[block].damage());
        let (first, others) = match (damage, self.cut.results.split_first()) {
            (Some(cause @ Damage::TooDeep), _) if self.region.claim.is_all_answer() => {
                let errors = [Diagnostic::error(cause.said(), None)];
                return self.ungraded(Verdict::Unreadable, render_all(&errors, file, &Passage::verbatim("")));
            }
            (None, Some(results)) => results,
            _ => return self.ungraded(Verdict::Review, self.unread().unwrap_or_else(say::form_unknown)),
        };
        let mut tried = self.tried(first);
        if matches!(tried.verdict(), Verdict::Wrong | Verdict::Unreadable) {
            let shared = self.cut.drafts.iter().rev().filter(|_| matches!(self.region.claim, Claim::Shared(_)));
            // Where all was read as one, leaving something out needs to be beyond doubt.
            let others =
                others.iter().filter(|other| !self.is_uncut || other.doubt.is_none() && self.cut.gap.is_none());
            if let Some(right) = self.right_among(others.chain(shared), tried.read.as_ref().ok().map(|it| &it.value)) {
                tried = right;
            }
        }
        let obstacle = match (&tried.read, tried.verdict()) {
            (Ok(_), Verdict::Correct) if self.is_uncut && std::ptr::eq(tried.attempt, first) => None,
            (Ok(_), Verdict::Correct) => self.cut.gap.clone().or_else(|| self.spoiling_addition()),
            (Ok(reading), Verdict::Wrong) => {
                self.doubt_about_place(first).or_else(|| self.doubt_about_reading(&tried, reading))
            }
            (Ok(_), _) => None,
            (Err(errors), _) => self.doubt_about_place(first).or_else(|| self.doubt_about_slip(&tried.passage, errors)),
        };
        match (obstacle, tried) {
            (Some(reason), tried) => self.review(&tried, reason),
            (None, Tried { attempt, passage, read: Ok(reading) }) => self.concluded(attempt, &passage, reading),
            (None, Tried { attempt, passage, read: Err(errors) }) => {
                self.graded(attempt, self.grader.ungraded(Verdict::Unreadable, render_all(&errors, file, &passage)))
            }
        }
    }

    /// A rule that a later sentence names, and that would change the language.
    fn spoiling_addition(&self) -> Option<Message> {
        let spoils = |attempt: &Attempt| {
            let reading = self.tried(attempt).read;
            reading
                .is_ok_and(|reading| reading.value.compared.is_some_and(|compared| !compared.evidence.extra.is_empty()))
        };
        self.cut
            .additions
            .iter()
            .take(MOST_RIVALS)
            .find(|addition| spoils(&addition.0))
            .map(|it| say::later_rule(code(&it.1)))
    }

    fn doubt_about_place(&self, result: &Attempt) -> Option<Message> {
        match &self.region.claim {
            Claim::Shared(reason) => Some(reason.clone()),
            Claim::Own | Claim::Prompted | Claim::Labelled => self.unread().or(result.doubt.clone()),
        }
    }

    fn doubt_about_reading(&self, tried: &Tried, reading: &Reading<Judgement>) -> Option<Message> {
        let (wanted, is_own) = (&self.grader.wanted, self.region.claim.is_all_answer());
        let letters = reading.value.compared.as_ref().map_or(0, |compared| compared.evidence.alphabet.len());
        let foreign = letters.saturating_sub(wanted.alphabet.len());
        // These signs are markup or names that we have not understood, far more often than letters.
        let added =
            reading.value.compared.iter().flat_map(|it| it.evidence.alphabet.names().skip(wanted.alphabet.len()));
        let has_notation = added.into_iter().any(|name| name.chars().all(|c| "⟨⟩<>[]{}^_\\=".contains(c)));
        // One stray letter is a slip. More oddities suggest that we garbled it, or that it answers another task.
        let slips = if self.is_inferred() || has_notation {
            0
        } else if is_own || self.is_uncut {
            usize::MAX
        } else {
            foreign.min(1)
        };
        let mut warnings = remarks(&tried.passage, &reading.remarks, Severity::Warning);
        let is_far_off = matches!(wanted.shape, Shape::Table | Shape::AmongRules)
            && (!is_own || self.is_inferred())
            && !reading.value.is_layout_sure
            && reading.value.share.as_ref().is_some_and(|share| share.value < 0.5);
        if let Some(warning) = warnings.nth(slips) {
            return Some(say::odd_reading(warning));
        } else if matches!(wanted.shape, Shape::Automaton | Shape::TwoTrees)
            && self.document.has_underlining(&Vec::from_iter(tried.attempt.blocks()))
        {
            return Some(say::underlining_lost());
        } else if is_far_off {
            return Some(say::table_far_off());
        } else if self.cut.drafts.len() + self.cut.rivals.len() > MOST_RIVALS {
            return Some(say::too_many_attempts(MOST_RIVALS));
        }
        let is_withdrawn = |draft: &&Attempt| {
            self.cut.is_retracted && !self.is_inferred() && draft.blocks().all(|block| block < self.cut.replaced_until)
        };
        let drafts = self.cut.drafts.iter().rev().filter(|draft| !is_withdrawn(draft));
        let rivals = self.cut.results[1..].iter().chain(&self.cut.rivals).chain(drafts);
        let rival = self.right_among(
            rivals.filter(|rival| self.is_uncut || !self.cut.results.contains(rival)),
            Some(&reading.value),
        )?;
        let rival_blocks: Vec<usize> = rival.attempt.blocks().collect();
        let is_united = self.cut.drafts.iter().any(|draft| draft.blocks().all(|block| rival_blocks.contains(&block)))
            && rival.attempt.lines.len() > tried.attempt.lines.len();
        Some(if is_united {
            say::attempts_together()
        } else {
            say::other_attempt(Found::new(self.document, &rival_blocks)?.place())
        })
    }

    /// Only a slip that can be pointed at, in an answer that stands alone, makes it unreadable.
    fn doubt_about_slip(&self, passage: &Passage, errors: &[Diagnostic]) -> Option<Message> {
        let is_drawn = !self.is_uncut
            && self.region.blocks.iter().any(|&block| matches!(self.document.blocks[block].role, Role::Drawing { .. }));
        let mut lines =
            self.region.blocks.iter().map(|&block| &self.document.blocks[block]).filter(|it| !it.is_empty());
        let gives_up = lines.clone().any(|line| attempt::gives_up(&line.text))
            && lines.all(|line| line.is_text() && !self.grader.wanted.is_formal(&line.text))
            && self.region.blocks.len() < 5;
        // Words on the line, or just above it, may say that it is no part of the answer.
        let is_explained = |error: &Diagnostic| {
            let line = error.span.map_or(0, |span| span.line(&passage.text));
            line > 1 && passage.text.lines().take(line).skip(line - 2).any(|near| self.grader.wanted.has_words(near))
        };
        let is_ours = errors.iter().any(|error| error.cause == Cause::UnknownForm || is_explained(error)) && !gives_up;
        (is_ours || is_drawn || self.is_inferred() || !self.region.claim.is_all_answer()).then(say::form_unknown)
    }
}

impl Grader {
    /// The only way from a reading to an outcome. It is a review if the notation leaves another reading open that
    /// grades differently, or if the account of the lines stands against the verdict.
    fn conclude(
        &self,
        passage: &Passage,
        reading: Reading<Judgement>,
        account: impl FnOnce(&Reading<Judgement>) -> Account,
    ) -> Outcome {
        let unaccounted = || {
            let objection = match reading.value.verdict() {
                Verdict::Wrong => account(&reading).against_wrong(),
                Verdict::Correct => account(&reading).against_correct(),
                _ => None,
            }?;
            Some(Message::joined([objection, say::read_as(indented(&reading.value.read_as))], "\n"))
        };
        let rival = readings::find_rival(self, passage, &reading);
        let other = rival.as_ref().and_then(|rival| rival.read_as().cloned());
        match rival.map(|rival| rival.reason(&reading.value)).or_else(unaccounted) {
            None => self.graded(passage, reading),
            Some(reason) => Outcome {
                hints: self.said(remarks(passage, &reading.remarks, Severity::Warning)),
                ..self.hesitating(reason, std::iter::once(reading.value.read_as).chain(other).collect())
            },
        }
    }
}
