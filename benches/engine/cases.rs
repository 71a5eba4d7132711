//! The model-written cases in `tests/cases/languages`.

use std::path::Path;

use cfgrade::Grader;
use toml::Table;

pub struct Case {
    pub name: String,
    /// Separated by blanks.
    pub letters: String,
    pub reference: String,
    pub answers: Vec<Answer>,
}

pub struct Answer {
    pub text: String,
    pub kind: String,
    pub is_right: bool,
}

pub fn all() -> Vec<Case> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cases/languages");
    crate::files_in(&folder, "toml").iter().map(|file| read(file)).collect()
}

fn read(file: &Path) -> Case {
    let case: Table = std::fs::read_to_string(file).expect("readable").parse().expect("TOML");
    let text = |value: &toml::Value| value.as_str().expect("a text").to_owned();
    let letters: Vec<String> = match &case["exercise"]["alphabet"] {
        toml::Value::Array(letters) => letters.iter().map(text).collect(),
        letters => text(letters).chars().map(String::from).collect(),
    };
    let answer = |answer: &toml::Value| Answer {
        text: text(&answer["text"]),
        kind: answer.get("kind").map_or("grammar".to_owned(), text),
        is_right: text(&answer["verdict"]) == "correct",
    };
    Case {
        name: file.file_stem().unwrap_or_default().display().to_string(),
        letters: letters.join(" "),
        reference: text(&case["exercise"]["target"]["grammar"]),
        answers: case["answer"].as_array().into_iter().flatten().map(answer).collect(),
    }
}

impl Case {
    /// `keys` are further lines of the exercise file.
    pub fn exercise(&self, kind: &str, keys: &str) -> String {
        format!("kind = {kind:?}\nalphabet = {:?}\ntarget.grammar = {:?}\n{keys}", self.letters, self.reference)
    }

    pub fn grader(&self, kind: &str, keys: &str) -> Grader {
        Grader::from_toml(&self.name, &self.exercise(kind, keys), 0).expect("a sound exercise")
    }

    pub fn of_kind(&self, kind: &str) -> impl Iterator<Item = &Answer> {
        self.answers.iter().filter(move |answer| answer.kind == kind)
    }
}
