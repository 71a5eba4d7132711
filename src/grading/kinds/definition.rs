//! What a kind has to supply.

use schemars::{Schema, SchemaGenerator};

use super::Judgement;
use crate::Error;
use crate::grading::editors::Editor;
use crate::grading::exercise::schema::{DescriptionKey, spelled};
use crate::grading::exercise::{Exercise, Task};
use crate::grading::groundwork::Worked;
use crate::grading::outcome::Criterion;
use crate::reading::attempt::{Shape, Wanted};
use crate::reading::notation::{Passage, Pick, ReadResult};
use crate::theory::grammar::Grammar;
use crate::theory::language::Description;
use crate::wording::{self as say, Message, Tongue, code};

type Prepare = fn(&Exercise) -> Result<Box<dyn Kind>, Error>;

/// What holds for a kind, whatever the exercise.
pub(crate) struct Definition {
    pub(super) prepare: Prepare,
    /// Which it takes of the keys that the exercise reads for some kinds, such as `word` and those of `[require]`.
    pub(super) shared_keys: &'static [&'static str],
    /// The keys that it reads itself, and their schema.
    pub own_keys: &'static [&'static str],
    pub schema: Option<fn(&mut SchemaGenerator) -> Schema>,
    /// Students are shown the first of these descriptions that the target has.
    pub works_on: &'static [DescriptionKey],
    /// Answers describe a language, and so are compared with the target.
    pub asks_for_language: bool,
    /// Without a target, there is no alphabet either.
    pub needs_target: bool,
    /// Which answers to an earlier part it can work on, beside descriptions of a language, and words.
    pub builds_on: fn(&Worked) -> bool,
    /// Small letters that its answers use for other things, such as states. No variant has them in its alphabet.
    pub reserved: &'static str,
    /// Its task is about the rules of a grammar and not about its language, so a variant may have other rules.
    pub is_about_rules: bool,
    /// The form of an answer, with `①` and `②` for letters.
    pub example: &'static str,
    /// A commented, working exercise.
    pub scaffold: &'static str,
}

impl Definition {
    pub(super) const fn new(prepare: Prepare, example: &'static str, scaffold: &'static str) -> Self {
        Self {
            prepare,
            shared_keys: &[],
            own_keys: &[],
            schema: None,
            works_on: &[],
            asks_for_language: false,
            needs_target: true,
            builds_on: |_| false,
            reserved: "",
            is_about_rules: false,
            example,
            scaffold,
        }
    }

    pub fn takes(&self, key: &str) -> bool {
        self.shared_keys.contains(&key) || self.own_keys.contains(&key)
    }
}

/// A kind, prepared for one exercise.
pub(in crate::grading) trait Kind: Send + Sync {
    /// The task, for an exercise that has no statement of its own.
    fn statement(&self) -> Message;

    /// What students need to know of its own keys.
    fn facts(&self) -> Vec<Message> {
        Vec::new()
    }

    /// Adds what else students have to see, such as options or numbered rules.
    fn complete(&self, _task: &mut Task) {}

    /// The form of an answer, if this exercise has another than its [`Definition`].
    fn example(&self) -> Option<&'static str> {
        None
    }

    /// What students may use on the practice page, in place of typing.
    fn editor(&self) -> Option<Editor> {
        None
    }

    /// What an answer looks like among other things on a page.
    fn shape(&self) -> Shape {
        Shape::Other
    }

    /// Its checks after `readable`.
    fn checks(&self) -> Vec<Criterion>;

    /// An answer in plain notation, with words such as `yes` in this tongue. It is read just as before.
    fn translated(&self, answer: String, _tongue: Tongue) -> String {
        answer
    }

    /// Reads an answer in one way, and checks it.
    fn judge(&self, exercise: &Exercise, answer: &Passage, picks: &[Pick]) -> ReadResult<Judgement>;

    /// Answers that may be correct, the best first; or why there can be none.
    fn drafts(&self, exercise: &Exercise) -> Result<Vec<Draft>, Message>;

    /// Whether a description that was not handed in, such as a repair, passes the checks of `[require]`.
    fn meets_requirements(&self, _exercise: &Exercise, _description: &Description) -> bool {
        true
    }

    /// Whether another reading is surely wrong too, if that is much cheaper to see than to judge.
    fn is_refuted(&self, _exercise: &Exercise, _answer: &Passage, _picks: &[Pick], _first: &Judgement) -> bool {
        false
    }
}

/// An answer that cfgrade has worked out.
pub(crate) struct Draft {
    pub text: String,
    /// The steps that lead to it, each perhaps with the grammar that it yields.
    pub work: Vec<(Message, Option<Grammar>)>,
}

impl From<String> for Draft {
    fn from(text: String) -> Self {
        Self { text, work: Vec::new() }
    }
}

pub(in crate::grading) fn prepare(exercise: &Exercise) -> Result<Box<dyn Kind>, Error> {
    let definition = exercise.kind().definition();
    let kind = (definition.prepare)(exercise)?;
    match exercise.keys.special_keys().find(|(key, _)| !definition.takes(key)) {
        Some((key, place)) => {
            Err(exercise.source.fault(say::key_needs_other_kind(code(key), spelled(exercise.kind())), place))
        }
        None => Ok(kind),
    }
}

pub(in crate::grading) fn wanted(exercise: &Exercise, kind: &dyn Kind) -> Wanted {
    let shape = kind.shape();
    // A target's grammar that would pass is the reference, and to write it down is to solve the task.
    let is_task = |grammar: &Grammar| {
        shape != Shape::Grammar || !kind.meets_requirements(exercise, &Description::Grammar(grammar.clone()))
    };
    Wanted { given: exercise.grammar().ok().filter(is_task), alphabet: exercise.alphabet.clone(), shape }
}
