//! Which task did each student have? Nothing records the ids that the sheets were printed for, so the answers have to show it.
//!
//! An answer *bears out* a task if it is right for it, or has its letters or names. An answer is marked wrong only if most
//! answers of the class bear out their tasks, and nothing in it points to another.

use rayon::prelude::*;

use super::renaming::Trace;
use super::{Draw, StudentId};
use crate::base::OrderedMap;
use crate::grading::submission::{Mark, Marks, Person, Sheet};
use crate::grading::{Grader, Verdict};
use crate::reading::files::File;
use crate::wording::{self as say, Message};

/// One answer is held against so many tasks of classmates.
const MOST_TRIED: usize = 24;
/// The ways in which a class can be known: by its list, the LMS's number, the login, and the gradebook's key.
pub(crate) const SCHEMES: usize = 4;

/// A class, as far as its variants matter.
pub(crate) struct Cohort<'a> {
    pub sheet: &'a Sheet,
    pub members: Vec<(&'a Person, [Option<StudentId>; SCHEMES])>,
    /// The instructor has named the ids, so they need no evidence.
    pub are_ids_stated: bool,
    pub files: &'a (dyn Fn(usize) -> Vec<File<'a>> + Sync),
    /// Grades a member on the variants of an id.
    pub grade: &'a (dyn Fn(usize, Option<&StudentId>) -> Marks + Sync),
}

/// An answer to a task that varies.
struct Exhibit<'m> {
    mark: &'m Mark,
    draw: Draw,
    trace: Trace,
    /// Its task has letters or names of its own. Without any, a right answer may be chance.
    is_telling: bool,
}

impl<'m> Exhibit<'m> {
    fn new(grader: &Grader, mark: &'m Mark) -> Option<Self> {
        let draw = grader.variety.as_ref()?.draw(&mark.assignment.as_ref()?.student);
        let text = Self::text(mark)?;
        let is_telling = !draw.renaming.is_empty() && grader.exercise.kind().definition().needs_target;
        Some(Self {
            mark,
            trace: if is_telling { draw.renaming.trace_in(text) } else { Trace::Neither },
            is_telling,
            draw,
        })
    }

    fn text(mark: &Mark) -> Option<&str> {
        let own = mark.outcome.found.as_ref().map_or(&mark.outcome.details.read_as, |found| &found.quote);
        (mark.outcome.verdict != Verdict::Absent && !own.trim().is_empty()).then_some(own)
    }

    fn bears_out(&self) -> bool {
        self.mark.outcome.verdict == Verdict::Correct || self.trace == Trace::Own
    }
}

impl Cohort<'_> {
    /// In the order of the members. `on_graded` is called once for each.
    pub fn grade(&self, on_graded: impl Fn() + Sync) -> Vec<Marks> {
        let ids = |scheme: usize| Vec::from_iter(self.members.iter().map(|member| &member.1[scheme]));
        let is_new =
            |&scheme: &usize| ids(scheme).iter().any(|id| id.is_some()) && (0..scheme).all(|it| ids(it) != ids(scheme));
        let mut schemes = (0..SCHEMES).filter(is_new);
        let mut class = self.grade_by(schemes.next().unwrap_or(0), &on_graded);
        let mut is_sure = self.are_ids_stated || self.is_borne_out(&class);
        // The sheets may have been printed for ids of another scheme.
        if !is_sure && let Some(other) = schemes.map(|it| self.grade_by(it, &|| {})).find(|it| self.is_borne_out(it)) {
            (class, is_sure) = (other, true);
        }

        let tasks = Vec::from_iter((0..self.sheet.graders.len()).map(|exercise| self.tasks(&class, exercise)));
        class.par_iter_mut().enumerate().for_each(|(member, marks)| self.settle(member, marks, &tasks, is_sure));
        class
    }

    /// Sends to review what may be for another task. `is_sure` says that the ids fit the class as a whole.
    fn settle(&self, member: usize, marks: &mut Marks, tasks: &[Tasks], is_sure: bool) {
        let own =
            Vec::from_iter(self.sheet.graders.iter().zip(&marks.results).map(|(it, mark)| Exhibit::new(it, mark)));
        let others = own.iter().zip(&self.sheet.graders).zip(tasks).map(|((exhibit, grader), tasks)| {
            exhibit.as_ref().filter(|_| is_sure).map_or(Vec::new(), |it| self.whose_task(member, grader, it, tasks))
        });
        let others = Vec::from_iter(others);
        let is_borne_out = own.iter().flatten().any(|it| it.is_telling && it.bears_out());
        let has_foreign =
            !self.are_ids_stated && own.iter().flatten().any(|it| it.trace == Trace::Foreign && !it.bears_out());
        let has_other_sheet = has_foreign || others.iter().any(|it| !it.is_empty());
        let is_known = is_sure && (is_borne_out || marks.person.group.is_empty() && !has_other_sheet);
        let doubt = |(exhibit, others): (&Option<Exhibit>, &Vec<String>)| {
            let exhibit = exhibit.as_ref()?;
            self.doubt(exhibit, is_known, !others.is_empty() || has_other_sheet && exhibit.trace != Trace::Own)
        };
        let doubts = Vec::from_iter(own.iter().zip(&others).map(doubt));
        for (((mark, grader), others), doubt) in
            marks.results.iter_mut().zip(&self.sheet.graders).zip(others).zip(doubts)
        {
            if let Some(assignment) = &mut mark.assignment {
                (assignment.fits_task_of, assignment.is_in_doubt) = (others, !is_sure);
            }
            doubt.into_iter().for_each(|doubt| mark.outcome = grader.put_aside(&mark.outcome, doubt));
        }
    }

    /// A team may have worked on the sheet of any member, or on one of its own.
    fn grade_by(&self, scheme: usize, on_graded: &(dyn Fn() + Sync)) -> Vec<Marks> {
        let grade = |(index, (person, ids)): (usize, &(&Person, [Option<StudentId>; SCHEMES]))| {
            let team = self.members.iter().filter(|other| !person.group.is_empty() && other.0.group == person.group);
            let of_team = team.filter_map(|other| other.1[scheme].clone()).chain(StudentId::new(&person.group));
            let graded = of_team.map(|id| (self.grade)(index, Some(&id)));
            let best = graded.max_by_key(|marks| {
                let is_right = |it: &Exhibit| it.mark.outcome.verdict == Verdict::Correct;
                self.exhibits(marks)
                    .filter(|it| it.is_telling && it.bears_out())
                    .map(|it| 1 + usize::from(is_right(&it)))
                    .sum::<usize>()
            });
            best.unwrap_or_else(|| (self.grade)(index, ids[scheme].as_ref().or(ids.iter().flatten().next())))
        };
        self.members.par_iter().with_max_len(1).enumerate().map(grade).inspect(|_| on_graded()).collect()
    }

    fn exhibits<'m>(&'m self, marks: &'m Marks) -> impl Iterator<Item = Exhibit<'m>> {
        self.sheet.graders.iter().zip(&marks.results).filter_map(|(grader, mark)| Exhibit::new(grader, mark))
    }

    fn is_borne_out(&self, class: &[Marks]) -> bool {
        let mut all = Vec::from_iter(class.iter().flat_map(|marks| self.exhibits(marks)));
        if all.iter().any(|it| it.is_telling) {
            all.retain(|it| it.is_telling);
        }
        all.is_empty() || 2 * all.iter().filter(|it| it.bears_out()).count() > all.len()
    }

    fn doubt(&self, exhibit: &Exhibit, is_sure: bool, may_be_for_another: bool) -> Option<Message> {
        let verdict = exhibit.mark.outcome.verdict;
        let is_strange = verdict == Verdict::Unreadable && exhibit.trace != Trace::Own;
        match verdict {
            Verdict::Correct if is_sure || exhibit.is_telling => None,
            Verdict::Review | Verdict::Absent => None,
            _ if !is_sure => Some(say::task_is_unknown()),
            _ => (may_be_for_another || is_strange && !self.are_ids_stated).then(say::maybe_other_task),
        }
    }

    /// Each task that the class has for an exercise, with one id that has it, and all who do.
    fn tasks(&self, class: &[Marks], exercise: usize) -> Tasks {
        let mut tasks = Tasks::default();
        for marks in class {
            let (variety, assignment) = (&self.sheet.graders[exercise].variety, &marks.results[exercise].assignment);
            if let Some((variety, assignment)) = variety.as_ref().zip(assignment.as_ref()) {
                let entry =
                    tasks.entry(variety.draw(&assignment.student)).or_insert((assignment.student.clone(), Vec::new()));
                entry.1.push(marks.student.clone());
            }
        }
        tasks
    }

    /// The classmates whose task an answer solves. Among the options of a `choice`, that happens by chance.
    fn whose_task(&self, member: usize, grader: &Grader, exhibit: &Exhibit, tasks: &Tasks) -> Vec<String> {
        let definition = grader.exercise.kind().definition();
        let Some(text) = Exhibit::text(exhibit.mark)
            .filter(|_| exhibit.mark.outcome.verdict != Verdict::Correct && definition.needs_target)
        else {
            return Vec::new();
        };
        let may_fit = |other: &Draw| {
            let has_same_language =
                definition.asks_for_language && other.renaming.letters == exhibit.draw.renaming.letters;
            *other != exhibit.draw
                && !has_same_language
                && (!exhibit.is_telling || other.renaming.trace_in(text) == Trace::Own)
        };
        let candidates =
            Vec::from_iter(tasks.iter().filter(|task| may_fit(task.0)).map(|task| task.1).take(MOST_TRIED));
        let files = if candidates.is_empty() { Vec::new() } else { (self.files)(member) };
        let fits = |id: &StudentId| {
            grader.variant(id).ok().flatten().is_some_and(|it| it.grade_files(&files).verdict == Verdict::Correct)
        };
        candidates.into_iter().filter(|task| fits(&task.0)).flat_map(|task| task.1.clone()).collect()
    }
}

type Tasks = OrderedMap<Draw, (StudentId, Vec<String>)>;

/// What the instructor has to know of a class's variants.
pub(crate) fn warnings(class: &[Marks]) -> Vec<Message> {
    let assignments = || class.iter().flat_map(|marks| &marks.results).filter_map(|mark| mark.assignment.as_ref());
    let fitting = assignments().filter(|it| !it.fits_task_of.is_empty()).count();
    let unknown = assignments().any(|it| it.is_in_doubt).then(say::tasks_do_not_fit);
    unknown.into_iter().chain((fitting > 0).then(|| say::answers_fit_classmates(fitting))).collect()
}
