//! Counts cells, sets or states, so that one which follows from a mistake is not another one.

use super::say;
use crate::grading::marking::Share;
use crate::grading::outcome::Finding;
use crate::wording::Message;

#[derive(Clone, Default)]
pub(in crate::grading::kinds) struct Tally {
    right: usize,
    /// They differ from the right ones, but follow rightly from what the student has.
    inherited: usize,
    /// They are missing because of a mistake elsewhere. That is no further mistake, but no work either.
    unearned: usize,
    wrong: usize,
    first_wrong: Option<Message>,
    first_inherited: Option<Message>,
    remark: Option<Message>,
    is_doubtful: bool,
}

impl Tally {
    pub fn right(&mut self) {
        self.right += 1;
    }

    pub fn wrong(&mut self, why: impl FnOnce() -> Message) {
        self.wrong += 1;
        self.first_wrong.get_or_insert_with(why);
    }

    /// `why` is said if mistakes only back each other up.
    pub fn inherited(&mut self, why: impl FnOnce() -> Message) {
        self.inherited += 1;
        self.first_inherited.get_or_insert_with(why);
    }

    pub fn unearned(&mut self, count: usize) {
        self.unearned += count;
    }

    fn all(&self) -> usize {
        self.right + self.inherited + self.unearned + self.wrong
    }

    /// For choosing among readings, and among the results of different books.
    pub fn faults(&self) -> usize {
        self.all() - self.right
    }

    /// This tally against the right table, or `own` against the one that follows from an earlier part, if that is better.
    pub fn or_after_earlier_part(self, mut own: Self) -> Self {
        if own.faults() >= self.faults() {
            return self;
        }
        // So little may be left of the task that to solve it shows nothing.
        own.is_doubtful = 2 * own.all() < self.all();
        own.unearned(if own.faults() > 0 { self.all().saturating_sub(own.all()) } else { 0 });
        Self { remark: Some(say::follows_from_earlier_part()), ..own }
    }

    /// The same for the sets or states that the answer itself shows. Their mistake counts as one.
    pub fn or_after_working(self, mut own: Self) -> Self {
        if own.faults() + 1 >= self.faults() || 2 * own.all() < self.all() {
            return self;
        }
        own.wrong += 1;
        Self { first_wrong: self.first_wrong, remark: Some(say::follows_from_working()), ..own }
    }

    pub fn finding(&self) -> Finding {
        let Some(first) = self.first_wrong.as_ref().or(self.first_inherited.as_ref()) else {
            return match self.is_doubtful {
                true => Finding::undecided(say::earlier_part_far_off()),
                false => Finding::passed(say::all_entries_right().and(self.remark.clone())),
            };
        };
        let others = (self.wrong > 1).then(|| say::more_mistakes(self.wrong - 1));
        let inherited = self.inherited - usize::from(self.wrong == 0);
        let inherited = (inherited > 0).then(|| say::inherited_entries(inherited));
        Finding::failed(first.clone().and(others).and(inherited).and(self.remark.clone()))
    }

    pub fn share<'a>(all: impl IntoIterator<Item = &'a Self>) -> Share {
        let earned = |it: &Self| it.right + it.inherited - usize::from(it.wrong == 0 && it.inherited > 0);
        let (right, all) = all.into_iter().fold((0, 0), |sum, it| (sum.0 + earned(it), sum.1 + it.all()));
        Share::of(right, all, say::by_entries)
    }
}
