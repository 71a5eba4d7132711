//! The exercises as each student has them.

use std::sync::Arc;

use serde_json::{Value, json};

use crate::base::{Memo, OrderedMap};
use crate::grading::exercise::schema::spelled;
use crate::grading::variants::StudentId;
use crate::report::pages::hand_in::Guide;
use crate::report::pages::practice;
use crate::wording::{self as say, Message, Phrase, Tongue};
use crate::{Error, Grader};

/// A few hundred graders are kept.
const WEIGHT_OF_GRADER: usize = 100;

/// One task, with all that the routes need for it.
pub(in crate::web) struct Station {
    /// There is none where no marks are given, so nothing secret is left to show.
    marking: Option<Arc<Grader>>,
    pub blind: Arc<Grader>,
    pub guide: Guide,
    /// In the list of exercises.
    pub entry: Value,
}

impl Station {
    fn new(grader: &Arc<Grader>, has_marks: bool, varies: bool) -> Result<Arc<Self>, Error> {
        let (task, example, lineage) = (grader.task(), grader.example(), grader.lineage());
        let entry = json!({
            "id": task.id,
            "title": task.title,
            "kind": spelled(grader.exercise.kind()),
            "points": task.points,
            "alphabet": grader.exercise.alphabet.names().collect::<Value>(),
            "statement": task.statement.said_in(grader.tongue),
            "given": task.given.iter().map(|given| given.text.as_str()).collect::<Value>(),
            "html": practice::task(&task, grader.tongue),
            "example": example,
            "example_html": practice::example(&example, grader.tongue),
            "signs": grader.signs(),
            "works_on": Vec::from_iter(lineage[..lineage.len() - 1].iter().map(|it| &it.exercise.id)),
            "has_steps": grader.has_steps(),
            "varies": varies,
        });
        let (marking, blind) = (has_marks.then(|| Arc::clone(grader)), Arc::new(grader.blind()?));
        Ok(Arc::new(Self { marking, blind, guide: Guide::of(grader), entry }))
    }
}

/// The answers to earlier parts, by their ids.
pub(in crate::web) type Earlier = OrderedMap<String, String>;

/// An exercise, whose variant it is, and the answers that it works on.
type LaterPart = (usize, Option<StudentId>, Vec<String>);

pub(crate) struct Practice {
    /// Each as it was written, and what its variants are drawn from, if it has any.
    exercises: Vec<(Arc<Station>, Option<Arc<Grader>>)>,
    variants: Memo<(usize, StudentId), Option<Arc<Station>>>,
    later_parts: Memo<LaterPart, Result<Arc<Grader>, Message>>,
    pub(in crate::web) has_marks: bool,
    pub(in crate::web) tongue: Tongue,
}

impl Practice {
    pub fn new(graders: Vec<Grader>, has_marks: bool) -> Result<Self, Error> {
        let tongue = graders.first().map_or(Tongue::English, |first| first.tongue);
        let exercise = |grader: Arc<Grader>| {
            Ok((Station::new(&grader, has_marks, grader.varies())?, grader.varies().then_some(grader)))
        };
        let exercises = Error::gather(graders.into_iter().map(Arc::new).map(exercise))?;
        Ok(Self { exercises, variants: Memo::default(), later_parts: Memo::default(), has_marks, tongue })
    }

    /// They show what is the same for all students: ids, points and keys.
    pub(in crate::web) fn as_written(&self) -> impl Iterator<Item = &Station> {
        self.exercises.iter().map(|exercise| &*exercise.0)
    }

    pub(in crate::web) fn position(&self, id: &str) -> Option<usize> {
        self.as_written().position(|station| station.blind.exercise.id == id)
    }

    pub(in crate::web) fn station(
        &self,
        exercise: usize,
        student: Option<&StudentId>,
    ) -> Result<Arc<Station>, Message> {
        let (as_written, original) = &self.exercises[exercise];
        let Some((original, student)) = original.as_ref().zip(student) else { return Ok(Arc::clone(as_written)) };
        let draw = || Station::new(&Arc::new(original.variant(student).ok()??), self.has_marks, true).ok();
        self.variants.get(&(exercise, student.clone()), WEIGHT_OF_GRADER, draw).ok_or_else(say::internal_error)
    }

    pub(in crate::web) fn stations(&self, student: Option<&StudentId>) -> Result<Vec<Arc<Station>>, Message> {
        (0..self.exercises.len()).map(|exercise| self.station(exercise, student)).collect()
    }

    /// Without `earlier`, a part that works on others has to find their answers in its own text.
    pub(in crate::web) fn grader(
        &self,
        exercise: usize,
        student: Option<&StudentId>,
        earlier: Option<&Earlier>,
    ) -> Result<Arc<Grader>, Message> {
        let station = self.station(exercise, student)?;
        let grader = station.marking.as_ref().unwrap_or(&station.blind);
        let Some(earlier) = earlier.filter(|_| grader.lineage().len() > 1) else { return Ok(Arc::clone(grader)) };
        let answer = |id: &str| earlier.get(id).map_or("", String::as_str);
        let answers = Vec::from_iter(grader.lineage().iter().map(|part| answer(&part.exercise.id).to_owned()));
        let weight = WEIGHT_OF_GRADER + answers.iter().map(String::len).sum::<usize>() / 1000;
        self.later_parts
            .get(&(exercise, student.cloned(), answers), weight, || grader.after_answers(&answer).map(Arc::new))
    }
}
