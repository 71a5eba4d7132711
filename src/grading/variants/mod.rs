//! `vary = true`: a task for each student, drawn from the seed, the file's name and the student's id.
//!
//! A variant is the exercise file with some strings replaced, so it is read and checked like any other.
//! Sheets are printed weeks before they are graded, so what is drawn must not change from one release to the next.

pub(crate) mod attribution;
mod cores;
mod item;
mod material;
mod options;
mod renaming;
pub(crate) mod sample;
mod student;
mod supply;
mod symbols;

pub(crate) use student::StudentId;

use std::sync::Arc;

use self::material::{Core, Material};
use self::renaming::Renaming;
use self::supply::Supply;
use super::Grader;
use super::exercise::Task;
use crate::Error;
use crate::base::{Digest, Random};

/// All variants of one file. Its parts share them, since they share letters, grammars and words.
pub(crate) struct Variety {
    material: Material,
    supply: Supply,
    /// The first is the author's.
    cores: Vec<Core>,
    seed: u64,
    file: String,
}

/// What makes one variant.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Draw {
    core: usize,
    renaming: Renaming,
    /// For each `choice`, the order of its options.
    orders: Vec<Vec<usize>>,
}

/// The task that an answer was graded against.
#[derive(Clone)]
pub(crate) struct Assignment {
    pub student: StudentId,
    pub task: Task,
    /// For the instructor only: the classmates whose task the answer solves, while it does not solve this one.
    pub fits_task_of: Vec<String>,
    /// The answers of the class do not bear out that the sheets were printed for these ids.
    pub is_in_doubt: bool,
}

impl Assignment {
    pub fn new(student: &StudentId, variant: &Grader) -> Self {
        Self { student: student.clone(), task: variant.task(), fits_task_of: Vec::new(), is_in_doubt: false }
    }
}

impl Variety {
    /// Gives it to those parts of a file that vary.
    pub(super) fn share_among(graders: &mut [Grader]) {
        let varied = Vec::from_iter(graders.iter().filter(|grader| grader.exercise.varies()));
        let Some(first) = varied.first().map(|first| &first.exercise) else { return };
        let (material, seed, file) = (Material::of(&varied), first.target.budget.seed, first.source.name());
        let cores = cores::find(&material, &varied, &mut Random::new(seed, Digest::of(file.bytes()).bits()));
        let variety = Arc::new(Self { supply: Supply::new(&material, &varied), material, cores, seed, file });
        let is_any_use = variety.count() > 1;
        for grader in graders.iter_mut().filter(|grader| grader.exercise.varies() && is_any_use) {
            grader.variety = Some(Arc::clone(&variety));
        }
    }

    /// How many different variants there are, at least.
    pub fn count(&self) -> usize {
        let factors = self.material.choices.iter().map(|choice| choice.pattern_count());
        factors.chain([self.cores.len(), self.supply.count()]).fold(1, usize::saturating_mul)
    }

    /// Each thing has a stream of its own, so that a change to one leaves the others as they were.
    fn draw(&self, student: &StudentId) -> Draw {
        let stream = |thing: &str| {
            let key = [&self.file, student.as_str(), thing].map(|text| Digest::of(text.bytes()));
            Random::new(self.seed, Digest::of_all(key).bits())
        };
        let mut renaming = self.supply.draw(&mut stream("letters"), &mut stream("names"));
        if !self.material.can_take(&renaming) {
            renaming.letters.clear();
        }
        let mut for_options = stream("options");
        Draw {
            core: stream("core").below(self.cores.len()),
            renaming,
            orders: self.material.choices.iter().map(|choice| choice.order(&mut for_options)).collect(),
        }
    }
}

impl Grader {
    pub(crate) fn varies(&self) -> bool {
        self.variety.is_some()
    }

    /// There is none if all students have the same task.
    pub(crate) fn variant(&self, student: &StudentId) -> Result<Option<Self>, Error> {
        let Some(variety) = &self.variety else { return Ok(None) };
        let Draw { core, renaming, orders } = variety.draw(student);
        let edits = variety.material.edits(&variety.cores[core], &renaming, &orders);
        let own = Self::new(self.exercise.source.edited(Arc::new(edits)), variety.seed)?;
        Ok(Some(own.speaking(Some(self.tongue))))
    }

    /// The student's variant, or else the task as it was written, for anyone.
    pub(crate) fn for_student(self, student: Option<&StudentId>) -> Result<Self, Error> {
        Ok(student
            .map(|student| self.variant(student))
            .transpose()?
            .flatten()
            .unwrap_or(Self { variety: None, ..self }))
    }

    /// Calls `work` with the grader of the task that a student had.
    pub(crate) fn as_assigned<T>(&self, assignment: Option<&Assignment>, work: impl FnOnce(&Self) -> T) -> T {
        let own = assignment.and_then(|assignment| self.variant(&assignment.student).ok()?);
        work(own.as_ref().unwrap_or(self))
    }
}
