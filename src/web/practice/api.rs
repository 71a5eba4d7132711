//! What the routes reply.

use serde::Deserialize;
use serde_json::{Value, json};

use crate::Grader;
use crate::grading::evidence::show_word;
use crate::grading::exercise::schema::{Level, spelled};
use crate::grading::submission::{Person, Sheet};
use crate::reading::files::File;
use crate::reading::notation::{Passage, word};
use crate::report::pages::hand_in::{self, Guide, Proofread, Standing};
use crate::report::pages::practice;
use crate::wording::{self as say, Message, Phrase, Tongue, code};

const FILE: &str = "answer";

#[derive(Clone, Copy)]
pub(super) enum Action {
    Read,
    Word,
    Grade,
}

impl Action {
    pub fn named(name: &str) -> Option<Self> {
        [("read", Self::Read), ("word", Self::Word), ("grade", Self::Grade)]
            .into_iter()
            .find(|entry| entry.0 == name)
            .map(|entry| entry.1)
    }
}

pub(super) struct Question {
    answer: Vec<u8>,
    word: String,
}

impl Question {
    /// A body that is not JSON is the answer's file.
    pub fn new(body: &[u8], is_json: bool) -> Result<Self, Message> {
        #[derive(Deserialize)]
        #[serde(deny_unknown_fields)]
        struct Fields {
            #[serde(default)]
            answer: String,
            #[serde(default)]
            word: String,
        }
        if !is_json {
            return Ok(Self { answer: body.to_vec(), word: String::new() });
        }
        let Fields { answer, word } =
            serde_json::from_slice(body).map_err(|cause| say::malformed_request(cause.to_string()))?;
        Ok(Self { answer: answer.into(), word })
    }
}

pub(super) fn exercises(graders: &[Grader]) -> Value {
    let entry = |grader: &Grader| {
        let (task, example) = (grader.task(), grader.example());
        json!({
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
        })
    };
    json!({ "exercises": graders.iter().map(entry).collect::<Value>() })
}

pub(super) fn reply(grader: &Grader, action: Action, question: &Question) -> Value {
    match action {
        Action::Read => read(grader, &question.answer),
        Action::Word => test_word(grader, question),
        Action::Grade => {
            let outcome = grader.grade(FILE, &question.answer).for_student();
            let mut entry = json!(outcome);
            entry["html"] = practice::outcome(&outcome).into();
            entry
        }
    }
}

/// `sheet` has blind graders.
pub(super) fn hand_in(sheet: &Sheet, guides: &[Guide], name: &str, content: &[u8], tongue: Tongue) -> Value {
    let marks = sheet.grade(&Person::default(), &File::of_bytes(name, content));
    let all = Vec::from_iter(guides.iter().zip(marks.outcomes()).map(|(guide, outcome)| Proofread { guide, outcome }));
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

fn read(grader: &Grader, answer: &[u8]) -> Value {
    let document = Passage::open(answer, Some(&grader.exercise.alphabet))
        .map_err(|refusal| refusal.message().said_in(grader.tongue));
    let text = document.as_ref().ok().map(|document| document.text.clone());
    match document.and_then(|document| grader.preview(FILE, &document)).map(|preview| preview.details) {
        Ok(details) => {
            json!({ "readable": true, "text": text, "read_as": details.read_as, "messages": details.assumptions, "html": practice::reading(&details) })
        }
        Err(errors) => {
            json!({ "readable": false, "text": text, "read_as": null, "messages": [errors], "html": practice::errors(&errors) })
        }
    }
}

fn test_word(grader: &Grader, Question { answer, word: typed }: &Question) -> Value {
    let exercise = &grader.exercise;
    let reply = |in_language: Option<bool>, in_answer: Option<bool>, message: Message| json!({ "in_language": in_language, "in_answer": in_answer, "html": practice::line(message, grader.tongue) });
    let Ok(word) = word::read(typed, &exercise.alphabet) else {
        return reply(None, None, say::not_over_alphabet(code(typed)));
    };
    let shown = show_word(&exercise.alphabet, &word);
    let Ok(is_member) = exercise.target.side.recogniser().decide(&word) else {
        return reply(None, None, say::too_long_to_decide(code(typed)));
    };
    let in_language = (exercise.keys.feedback > Level::Verdict && !exercise.is_blind).then_some(is_member);
    let description = Passage::open(answer, Some(&grader.exercise.alphabet))
        .ok()
        .and_then(|document| grader.preview(FILE, &document).ok()?.description);
    let in_answer =
        description.and_then(|description| description.over(&exercise.alphabet).recogniser().decide(&word).ok());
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
