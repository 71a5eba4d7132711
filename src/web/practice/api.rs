//! What the routes reply.

use std::sync::Arc;

use serde::Deserialize;
use serde_json::{Value, json};

use super::slips::slips;
use super::stations::{Earlier, Station};
use crate::grading::editors::saving::FileFormat;
use crate::grading::editors::{Editor, View};
use crate::grading::evidence::show_word;
use crate::grading::exercise::schema::Level;
use crate::grading::preview::Preview;
use crate::grading::submission::{self, Person};
use crate::reading::files::File;
use crate::reading::notation::{Passage, render_all, word};
use crate::report::pages::hand_in::{self, Proofread, Standing};
use crate::report::pages::practice::{self, stepping};
use crate::report::{joined_letters, safe_name};
use crate::theory::language::Description;
use crate::wording::{self as say, Message, Phrase, Tongue, code};
use crate::{Grader, Outcome};

const FILE: &str = "answer";

#[derive(Clone, Copy, PartialEq)]
pub(in crate::web) enum Action {
    Read,
    Word,
    Steps,
    Save,
    Grade,
}

impl Action {
    pub fn named(name: &str) -> Option<Self> {
        [
            ("read", Self::Read),
            ("word", Self::Word),
            ("steps", Self::Steps),
            ("save", Self::Save),
            ("grade", Self::Grade),
        ]
        .into_iter()
        .find(|entry| entry.0 == name)
        .map(|entry| entry.1)
    }
}

#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields, default)]
pub(in crate::web) struct Question {
    answer: String,
    /// It takes the place of `answer`.
    view: Option<View>,
    word: String,
    format: Option<FileFormat>,
    pub earlier: Option<Earlier>,
    #[serde(skip)]
    file: Option<Vec<u8>>,
}

impl Question {
    /// A body that is not JSON is the answer's file.
    pub fn new(body: &[u8], is_json: bool) -> Result<Self, Message> {
        match is_json {
            true => serde_json::from_slice(body).map_err(|cause| say::malformed_request(cause.to_string())),
            false => Ok(Self { file: Some(body.to_vec()), ..Self::default() }),
        }
    }

    /// With its view written out as the answer. A view that is not of the exercise's editor is dropped.
    pub fn put_to(self, grader: &Grader) -> Self {
        let written = self.view.as_ref().and_then(|view| grader.written(&grader.editor()?, view));
        Self { view: self.view.filter(|_| written.is_some()), answer: written.unwrap_or(self.answer), ..self }
    }

    pub fn content(&self) -> &[u8] {
        self.file.as_deref().unwrap_or(self.answer.as_bytes())
    }

    fn description(&self, grader: &Grader) -> Option<Description> {
        grader.preview(&Passage::open(self.content(), Some(&grader.exercise.alphabet)).ok()?).ok()?.description
    }
}

/// Fails with the reason for a refusal.
pub(in crate::web) fn reply(grader: &Grader, action: Action, question: &Question) -> Result<Value, Message> {
    Ok(match action {
        Action::Read => read(grader, question),
        Action::Word => test_word(grader, question),
        Action::Steps => {
            json!({ "frames": stepping::frames(question.description(grader).as_ref(), &question.word, grader.tongue) })
        }
        Action::Save => save(grader, question)?,
        Action::Grade => graded(grader, &grade(grader, question)),
    })
}

/// As students may see it.
pub(in crate::web) fn grade(grader: &Grader, question: &Question) -> Outcome {
    grader.grade(FILE, question.content()).for_student()
}

pub(in crate::web) fn graded(grader: &Grader, outcome: &Outcome) -> Value {
    let firsts = outcome.comparison.iter().flat_map(|found| [found.missing.first(), found.extra.first()]).flatten();
    let mut entry = json!(outcome);
    entry["html"] = practice::outcome(outcome).into();
    entry["witnesses"] = firsts.filter(|_| grader.has_steps()).map(|word| joined_letters(word)).collect();
    entry
}

pub(in crate::web) fn hand_in(stations: &[Arc<Station>], name: &str, content: &[u8], tongue: Tongue) -> Value {
    let graders = Vec::from_iter(stations.iter().map(|station| &*station.blind));
    let marks = submission::grade(&graders, &Person::default(), &File::of_bytes(name, content));
    let all =
        stations.iter().zip(marks.outcomes()).map(|(station, outcome)| Proofread { guide: &station.guide, outcome });
    let all = Vec::from_iter(all);
    let entry = |one: &Proofread| {
        json!({
            "id": one.outcome.exercise,
            "standing": one.standing(),
            "message": one.message(),
            "found": one.outcome.found,
            "read_as": (one.standing() == Standing::Read).then_some(&one.outcome.details.read_as),
        })
    };
    json!({ "exercises": all.iter().map(entry).collect::<Value>(), "html": hand_in::report(&all, tongue) })
}

fn read(grader: &Grader, question: &Question) -> Value {
    let tongue = grader.tongue;
    let document = Passage::open(question.content(), Some(&grader.exercise.alphabet));
    let read = document.as_ref().map(|document| (document, grader.preview(document)));
    let unread = |errors: String| json!({ "readable": false, "read_as": null, "html": practice::errors(&errors), "messages": [errors] });
    let mut reply = match &read {
        Ok((_, Ok(Preview { details, .. }))) => {
            json!({ "readable": true, "read_as": details.read_as, "messages": details.assumptions, "html": practice::reading(details) })
        }
        Ok((document, Err(errors))) => unread(render_all(errors, FILE, document).said_in(tongue)),
        Err(refusal) => unread(refusal.message().said_in(tongue)),
    };
    let marked = read.iter().flat_map(|(document, preview)| {
        slips(&question.answer, document, preview.as_ref().map_or_else(|errors| errors, |it| &it.remarks), tongue)
    });
    let preview = read.as_ref().ok().and_then(|read| read.1.as_ref().ok());
    reply["slips"] = json!(Vec::from_iter(marked));
    reply["text"] =
        json!(question.view.as_ref().map(|_| &question.answer).or(document.as_ref().ok().map(|it| &it.text)));
    reply["editor"] = json!(grader.editor().map(|editor| {
        let is_blank = question.content().trim_ascii().is_empty();
        let view = question.view.clone().or_else(|| if is_blank { None } else { grader.view(&editor, preview?) });
        let holds_answer = view.is_some() || is_blank;
        editor_with(&editor, &view.unwrap_or_else(|| grader.blank_view(&editor)), holds_answer, tongue)
    }));
    reply
}

/// What the page needs to show an editor.
fn editor_with(editor: &Editor, view: &View, holds_answer: bool, tongue: Tongue) -> Value {
    let mut entry = json!({ "view": view, "holds_answer": holds_answer });
    match (editor, view) {
        (Editor::Grid(grid), _) => entry["grid"] = json!(grid),
        (Editor::Builder(builder), View::Builder { trees }) => {
            let tree = |(form, figure): (_, Option<_>)| json!({ "form": form, "html": practice::picture(figure.as_ref(), tongue) });
            entry["trees"] = builder.offers(trees).into_iter().map(tree).collect();
        }
        _ => {}
    }
    entry
}

fn save(grader: &Grader, question: &Question) -> Result<Value, Message> {
    let (Some(View::Drawing(drawing)), Some(format)) = (&question.view, question.format) else {
        return Err(say::malformed_request("`save` takes the `view` of a drawing, and a `format`"));
    };
    let name = format!("{}.{}", safe_name(&grader.exercise.id), format.extension());
    Ok(json!({ "name": name, "content": grader.saved(drawing, format)? }))
}

fn test_word(grader: &Grader, question: &Question) -> Value {
    let (exercise, typed) = (&grader.exercise, &question.word);
    let reply = |in_language: Option<bool>, in_answer: Option<bool>, message: Message| json!({ "in_language": in_language, "in_answer": in_answer, "html": practice::line(message, grader.tongue) });
    let Ok(word) = word::read(typed, &exercise.alphabet) else {
        return reply(None, None, say::not_over_alphabet(code(typed)));
    };
    let shown = show_word(&exercise.alphabet, &word);
    let Ok(is_member) = exercise.target.side.recogniser().decide(&word) else {
        return reply(None, None, say::too_long_to_decide(code(typed)));
    };
    let in_language = (exercise.keys.feedback > Level::Verdict && !exercise.is_blind).then_some(is_member);
    let in_answer =
        question.description(grader).and_then(|it| it.over(&exercise.alphabet).recogniser().decide(&word).ok());
    let first = match in_language {
        Some(true) => say::in_language(shown),
        Some(false) => say::not_in_language(shown),
        None => say::withheld(),
    };
    reply(
        in_language,
        in_answer,
        first.and(in_answer.map(|has| if has { say::in_answer() } else { say::not_in_answer() })),
    )
}
